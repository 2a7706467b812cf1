"""Refusals, warnings and notes, the gravest first."""

from collections.abc import Iterable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QVBoxLayout, QWidget

from gmdesk.core.messages import Level, Message
from gmdesk.text.words import say
from gmdesk.ui.widgets.labels import label
from gmdesk.ui.widgets.theme import colours

_ORDER: dict[Level, int] = {"error": 0, "warning": 1, "note": 2}


def dress(shown: QLabel, level: Level, text: str) -> None:
    """Make a label look like a message; the sign tells the level without colour."""
    shown.setText(text if level == "note" else f"⚠ {text}")
    fill = getattr(colours(), level)
    shown.setStyleSheet(f"QLabel {{ background: {fill}; color: {colours().text}; padding: 4px }}")
    shown.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)


class MessageList(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(4)
        self._labels: list[QLabel] = []
        self._shown: list[tuple[Level, str]] = []
        self.hide()

    def set_messages(self, messages: Iterable[Message]) -> None:
        ordered = sorted(messages, key=lambda message: _ORDER[message.level])
        shown = list(dict.fromkeys((message.level, say(message)) for message in ordered))
        if shown == self._shown:
            return
        self._shown = shown
        while len(self._labels) < len(shown):
            self._labels.append(label())
            self._layout.addWidget(self._labels[-1])
        for index, one in enumerate(self._labels):
            if index < len(shown):
                dress(one, *shown[index])
            one.setVisible(index < len(shown))
        self.setVisible(bool(shown))

    def text(self) -> str:
        return "\n".join(text for _, text in self._shown)
