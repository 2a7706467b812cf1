"""A spin box for any size of number, in either decimal convention.

QDoubleSpinBox reads 2e-5 as 25, and 0.125 as 125 in a Spanish locale.
"""

import math

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QValidator, QWheelEvent
from PySide6.QtWidgets import QAbstractSpinBox, QSizePolicy, QToolTip

from gmdesk.files.numbers import parse_typed
from gmdesk.text.digits import as_typed
from gmdesk.text.numbers import Precise, digits_of, marks, significant
from gmdesk.text.words import tr
from gmdesk.ui.widgets.labels import tip


class NumberSpin(QAbstractSpinBox):
    """`edited` fires for the user's changes only. With a `blank` hint, empty means None.

    Without a `step`, one step changes the third significant digit.
    """

    edited = Signal(object)

    def __init__(
        self,
        value: float | None = None,
        *,
        minimum: float = -math.inf,
        maximum: float = math.inf,
        step: float | None = None,
        whole: bool = False,
        blank: str | None = None,
        name: str = "",
    ) -> None:
        super().__init__()
        self.minimum, self.maximum, self.whole = minimum, maximum, whole
        self.step = step or (1.0 if whole else None)
        self.start = 0.0
        """Where stepping begins when the box is empty."""
        self._optional = blank is not None
        self.setAccessibleName(name)
        self.setAccelerated(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.set_hint(blank or "")
        self._value: float | None = None
        self._digits = 7
        self.set_value(value)
        self.editingFinished.connect(self._read)

    def value(self) -> float | None:
        return self._value

    def set_value(self, value: float | None) -> None:
        """Show a value without emitting `edited`, and without disturbing what is being typed."""
        if value != self._value or not self.lineEdit().isModified():
            if value != self._value or isinstance(value, Precise):
                self._digits = digits_of(value)
            self._value = float(value) if isinstance(value, Precise) else value
            self._show()

    def set_hint(self, text: str) -> None:
        self.lineEdit().setPlaceholderText(text)

    def sizeHint(self) -> QSize:
        return QSize(self.fontMetrics().horizontalAdvance("0" * 14), super().sizeHint().height())

    def minimumSizeHint(self) -> QSize:
        return QSize(self.fontMetrics().horizontalAdvance("0" * 8), self.sizeHint().height())

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        return QValidator.State.Acceptable, text, position

    def stepEnabled(self) -> QAbstractSpinBox.StepEnabledFlag:
        flags = QAbstractSpinBox.StepEnabledFlag
        return flags.StepNone if self.isReadOnly() else flags.StepUpEnabled | flags.StepDownEnabled

    def stepBy(self, steps: int) -> None:
        self._read()
        value = self.start if self._value is None else self._value
        step = self.step or (10 ** (math.floor(math.log10(abs(value))) - 2) if value else 0.001)
        stepped = round(value + steps * step, 10 - math.floor(math.log10(step)))
        self._accept(min(max(stepped, self.minimum), self.maximum))

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()

    def _show(self) -> None:
        self._shown = "" if self._value is None else significant(self._value, self._digits)
        self.lineEdit().setText(self._shown)

    def _read(self) -> None:
        text = self.text().strip()
        if text == self._shown:
            return
        value = parse_typed(text, marks.decimal)
        if not text and self._optional:
            self._accept(None)
        elif value is None or not math.isfinite(value):
            self._reject(tr("“{text}” is not a number. Type it like 0.125 or 2e-5.", text=text))
        elif self.whole and value != round(value):
            self._reject(tr("Type a whole number."))
        elif value < self.minimum:
            self._reject(tr("The smallest value allowed is {limit}.", limit=self.minimum))
        elif value > self.maximum:
            self._reject(tr("The largest value allowed is {limit}.", limit=self.maximum))
        else:
            self._digits = digits_of(as_typed(value))
            self._accept(value)

    def _reject(self, reason: str) -> None:
        self._show()
        QToolTip.showText(self.mapToGlobal(self.rect().bottomLeft()), tip(reason), self)

    def _accept(self, value: float | None) -> None:
        if self.whole and value is not None:
            value = round(value)
        changed, self._value = value != self._value, value
        self._show()
        if changed:
            self.edited.emit(value)
