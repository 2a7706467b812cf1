"""A combo box that speaks in keys, and only when the user chooses."""

from collections.abc import Iterable
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QStandardItem, QStandardItemModel, QWheelEvent
from PySide6.QtWidgets import QComboBox, QStyle, QStyleOptionComboBox, QStylePainter

from gmdesk.ui.widgets.labels import tip


class Choice(QComboBox):
    chosen = Signal(object)
    elide = Qt.TextElideMode.ElideMiddle
    """Long names tend to differ at both ends."""
    caption = ""
    """Stands before the chosen item's text, unless that is the first; it gives way to it."""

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
        self.view().setUniformItemSizes(True)  # type: ignore[attr-defined]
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

    def paintEvent(self, event: object) -> None:
        """A long name is shortened and not cut off."""
        option = QStyleOptionComboBox()
        self.initStyleOption(option)
        box, field = QStyle.ComplexControl.CC_ComboBox, QStyle.SubControl.SC_ComboBoxEditField
        room = self.style().subControlRect(box, option, field, self).width() - 4
        text = self.fontMetrics().elidedText(self.currentText(), self.elide, room)
        metrics = self.fontMetrics()
        if self.caption and self.currentIndex() > 0:
            spare = room - metrics.horizontalAdvance(f": {self.currentText()}")
            name = metrics.elidedText(
                self.caption, Qt.TextElideMode.ElideRight, max(spare, room // 3)
            )
            left = room - metrics.horizontalAdvance(f"{name}: ")
            text = f"{name}: {metrics.elidedText(self.currentText(), self.elide, left)}"
        option.currentText = text
        painter = QStylePainter(self)
        with painter:
            painter.drawComplexControl(box, option)
            painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)

    def showPopup(self) -> None:
        longest = max((text for _, text in self._items), key=len, default="")
        self.view().setMinimumWidth(min(self.fontMetrics().horizontalAdvance(longest) + 50, 900))
        self.view().setTextElideMode(self.elide)
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling a panel must not change the law under the pointer."""
        event.ignore()

    def _activated(self) -> None:
        self.chosen.emit(self.key())
