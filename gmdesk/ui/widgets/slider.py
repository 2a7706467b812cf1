"""A slider that runs from −1 to 1 and speaks only when the user moves it."""

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QSlider

_NOTCHES = 200


class CentredSlider(QSlider):
    moved = Signal(float)

    def __init__(self, name: str = "") -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setAccessibleName(name)
        self.setRange(-_NOTCHES, _NOTCHES)
        self.setSingleStep(2)
        self.setPageStep(20)
        self.setTickInterval(_NOTCHES)
        self.setTickPosition(QSlider.TickPosition.TicksBelow)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.valueChanged.connect(self._changed)

    def set_position(self, position: float) -> None:
        if not self.isSliderDown():
            with QSignalBlocker(self):
                self.setValue(round(position * _NOTCHES))

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling a panel must not move the slider under the pointer."""
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()

    def _changed(self, notch: int) -> None:
        self.moved.emit(notch / _NOTCHES)
