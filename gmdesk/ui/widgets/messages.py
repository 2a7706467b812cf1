"""Refusals, warnings and notes, the gravest first."""

from collections.abc import Iterable, Iterator
from typing import Protocol, runtime_checkable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLabel, QToolButton, QVBoxLayout, QWidget

from gmdesk.core.messages import Level, Message, Text
from gmdesk.text.words import say, tr
from gmdesk.ui.widgets.labels import label
from gmdesk.ui.widgets.theme import colours

_ORDER: dict[Level, int] = {"error": 0, "warning": 1, "note": 2}


def dress(shown: QLabel, level: Level, text: str) -> None:
    """Make a label look like a message; the sign tells the level without colour."""
    shown.setText(text if level == "note" else f"⚠ {text}")
    fill = getattr(colours(), level)
    shown.setStyleSheet(f"QLabel {{ background: {fill}; color: {colours().text}; padding: 4px }}")
    shown.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)


@runtime_checkable
class _HasManual(Protocol):
    def show_manual(self, *topics: str) -> None: ...


def _codes(value: object) -> Iterator[str]:
    """Those of the messages that it quotes come first: they say what is the matter."""
    if isinstance(value, Message):
        yield from _codes(tuple(value.values.values()))
        yield value.code
    elif isinstance(value, tuple):
        for item in value:
            yield from _codes(item)


class HelpButton(QToolButton):
    """Opens the manual at what to do about a message. Hidden while there is none."""

    def __init__(self) -> None:
        super().__init__()
        self._topics: tuple[str, ...] = ()
        self.setText("?")
        self.setAutoRaise(True)
        self.setToolTip(tr("What to do about this"))
        self.setAccessibleName(self.toolTip())
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setStyleSheet(f"QToolButton {{ color: {colours().accent}; font-weight: bold }}")
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("?") * 3)
        self.clicked.connect(self._open)
        self.hide()

    def explain(self, text: Text | None) -> None:
        """A note needs no remedy."""
        grave = isinstance(text, Message) and text.level != "note"
        self._topics = (*_codes(text), "refusal") if grave else ()
        self.setVisible(grave)

    def beside(self, shown: QLabel) -> QHBoxLayout:
        line = QHBoxLayout()
        line.setSpacing(0)
        line.addWidget(shown, 1)
        line.addWidget(self, 0, Qt.AlignmentFlag.AlignTop)
        return line

    def _open(self) -> None:
        if isinstance(window := self.window(), _HasManual):
            window.show_manual(*self._topics)


class MessageList(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(4)
        self._labels: list[QLabel] = []
        self.buttons: list[HelpButton] = []
        self._shown: list[tuple[Level, str]] = []
        self.hide()

    def set_messages(self, messages: Iterable[Message]) -> None:
        ordered = sorted(messages, key=lambda message: _ORDER[message.level])
        said = {(message.level, say(message)): message for message in ordered}
        shown = list(said)
        if shown == self._shown:
            return
        self._shown = shown
        while len(self._labels) < len(shown):
            self._labels.append(label())
            self.buttons.append(HelpButton())
            self._layout.addLayout(self.buttons[-1].beside(self._labels[-1]))
        for index, one in enumerate(self._labels):
            if index < len(shown):
                dress(one, *shown[index])
            one.setVisible(index < len(shown))
            self.buttons[index].explain(said[shown[index]] if index < len(shown) else None)
        self.setVisible(bool(shown))

    def text(self) -> str:
        return "\n".join(text for _, text in self._shown)
