"""Buttons that look like links, and a row of them that wraps."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QGridLayout, QPushButton, QSizePolicy, QWidget

from gmdesk.ui.widgets.labels import literal, tip
from gmdesk.ui.widgets.theme import colours

_ACROSS, _LETTERS = 3, 18
"""The columns of links, and the letters that one column holds."""


class Link(QPushButton):
    """Its text is shortened to the room that it gets."""

    def __init__(self, text: str = "") -> None:
        super().__init__()
        self.setFlat(True)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.setStyleSheet(
            f"QPushButton {{ border: none; padding: 2px 0; text-align: left;"
            f" color: {colours().accent} }}"
            "QPushButton:hover, QPushButton:focus { text-decoration: underline }"
        )
        self.set_words(text)

    def set_words(self, words: str) -> None:
        self._words = words
        self.setAccessibleName(words)
        self._shorten()
        self.updateGeometry()

    def sizeHint(self) -> QSize:
        return QSize(
            self.fontMetrics().horizontalAdvance(self._words) + 4, super().sizeHint().height()
        )

    def minimumSizeHint(self) -> QSize:
        return QSize(30, self.sizeHint().height())

    def resizeEvent(self, event: object) -> None:
        self._shorten()

    def _shorten(self) -> None:
        shown = self.fontMetrics().elidedText(
            self._words, Qt.TextElideMode.ElideMiddle, self.width()
        )
        self.setText(literal(shown))


class Links(QWidget):
    """`links` are by key, with as many to a line as a narrow panel holds."""

    chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.links: dict[str, Link] = {}
        self._shown: Sequence[tuple[str, str, str]] = ()
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(0)

    def set_links(self, links: Sequence[tuple[str, str, str]]) -> None:
        """Each is a key, its words and its tool tip."""
        if links == self._shown:
            return
        self._shown = links
        for link in self.links.values():
            self._grid.removeWidget(link)
            link.hide()
            link.deleteLater()
        self.links = {}
        line = used = 0
        for key, words, purpose in links:
            link = self.links[key] = Link(words)
            link.setToolTip(tip(purpose))
            link.clicked.connect(lambda checked=False, key=key: self.chosen.emit(key))
            span = min(len(words) // _LETTERS + 1, _ACROSS)
            if used + span > _ACROSS:
                line, used = line + 1, 0
            self._grid.addWidget(link, line, used, 1, span)
            used += span
        self.setVisible(bool(links))
