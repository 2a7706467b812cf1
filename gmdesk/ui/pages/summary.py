"""What a page says first, which never scrolls: its verdict, and at most three warnings."""

from collections.abc import Iterable

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from gmdesk.analyses.registry import ANALYSES
from gmdesk.core.messages import Message, Text
from gmdesk.text.words import say, tr
from gmdesk.ui.widgets.fold import Fold
from gmdesk.ui.widgets.labels import label
from gmdesk.ui.widgets.links import Links
from gmdesk.ui.widgets.messages import HelpButton, MessageList
from gmdesk.ui.widgets.theme import colours

_MOST = 3
_LEADS_TO = {"quality.heaped": "age-quality"}
"""Warnings whose remedy is on another page."""


class PageSummary(QWidget):
    """The rest of the messages are in `remarks`, which the page places among its controls."""

    wanted = Signal(str)
    """The key of a page that a warning leads to."""

    def __init__(self) -> None:
        super().__init__()
        self.headline = label()
        self.headline.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.headline.hide()
        self.warnings, self.rest, self.leads = MessageList(), MessageList(), Links()
        self.leads.chosen.connect(self.wanted)
        self.remarks = Fold("")
        self.remarks.hide()
        self.help = HelpButton()
        self.column = QVBoxLayout(self)
        self.column.addLayout(self.help.beside(self.headline))
        for layout, widgets in (
            (self.column, (self.warnings, self.leads)),
            (QVBoxLayout(self.remarks.body), (self.rest,)),
        ):
            layout.setContentsMargins(0, 0, 0, 0)
            layout.setSpacing(4)
            for widget in widgets:
                layout.addWidget(widget)

    def set_headline(self, text: Text, grade: str = "") -> None:
        """A grade (good, fair or poor) colours its edge; the words say the same."""
        self.headline.setText(say(text))
        style = (
            f"QLabel {{ background: {colours().base}; padding: 5px; font-weight: 600;"
            f" border-left: 6px solid {colours().grades.get(grade, colours().accent)} }}"
        )
        if style != self.headline.styleSheet():
            self.headline.setStyleSheet(style)
        self.headline.setVisible(bool(text))
        self.help.explain(text)

    def set_messages(self, messages: Iterable[Message]) -> None:
        said = list({say(message): message for message in messages}.values())
        grave = sorted((m for m in said if m.level != "note"), key=lambda m: m.level != "error")
        rest = [*grave[_MOST:], *(message for message in said if message.level == "note")]
        self.warnings.set_messages(grave[:_MOST])
        self.rest.set_messages(rest)
        title = tr("Remarks ({count})", count=len(rest))
        if more := len(grave[_MOST:]):
            title = tr("⚠ {count} more warning", plural="⚠ {count} more warnings", count=more)
        self.remarks.button.setText(title)
        self.remarks.setVisible(bool(rest) and self.remarks.parent() is not None)
        keys = dict.fromkeys(_LEADS_TO[m.code] for m in said if m.code in _LEADS_TO)
        self.leads.set_links([(key, f"▸ {say(ANALYSES[key].title)}", "") for key in keys])

    def text(self) -> str:
        return "\n".join(filter(None, (self.warnings.text(), self.rest.text())))
