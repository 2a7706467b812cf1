"""A combo box that speaks in keys, and only when the user chooses."""

from collections.abc import Iterable
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QStandardItem, QStandardItemModel, QWheelEvent
from PySide6.QtWidgets import QComboBox

from gmdesk.ui.widgets.labels import tip


class Choice(QComboBox):
    chosen = Signal(object)

    def __init__(self, items: Iterable[tuple[Any, str]] = (), name: str = "") -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)
        self.setMaxVisibleItems(24)
        self.setStyleSheet("QComboBox { combobox-popup: 0; }")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._items: list[tuple[Any, str]] = []
        self.set_items(items)
        self.activated.connect(self._activated)

    def set_items(self, items: Iterable[tuple[Any, str]]) -> None:
        """Offer these (key, text) pairs, keeping the current key if it is among them."""
        items = list(items)
        if items != self._items:
            key, self._items = self.key(), items
            self.clear()
            self.addItems([text for _, text in items])
            self.setCurrentIndex(max(self.index_of(key), 0))

    def index_of(self, key: Any) -> int:
        return next((i for i, (one, _) in enumerate(self._items) if one == key), -1)

    def key(self) -> Any:
        return self._items[self.currentIndex()][0] if self.currentIndex() >= 0 else None

    def set_key(self, key: Any) -> None:
        self.setCurrentIndex(self.index_of(key))

    def item(self, key: Any) -> QStandardItem:
        model = self.model()
        assert isinstance(model, QStandardItemModel)
        return model.item(self.index_of(key))

    def explain(self, key: Any, text: str, *, enabled: bool = True) -> None:
        self.item(key).setEnabled(enabled)
        self.item(key).setToolTip(tip(text))

    def showPopup(self) -> None:
        self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0) + 30, 720))
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling a panel must not change the law under the pointer."""
        event.ignore()

    def _activated(self) -> None:
        self.chosen.emit(self.key())
