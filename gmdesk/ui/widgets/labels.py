"""Labels that never take the user's text for markup, and small layout helpers."""

import html
from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QPaintEvent, QPalette
from PySide6.QtWidgets import QCheckBox, QFormLayout, QHBoxLayout, QLabel, QSizePolicy, QWidget


def label(text: str = "", *, wrap: bool = True) -> QLabel:
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setWordWrap(wrap)
    made.setText(text)
    if wrap:  # a long word must not widen the panel
        policy = made.sizePolicy()
        policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
        made.setSizePolicy(policy)
    return made


def hint(text: str = "", *, wrap: bool = True) -> QLabel:
    made = label(text, wrap=wrap)
    made.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return made


class Aside(QLabel):
    """A hint on one line, which is left out and not cut where there is no room for it."""

    def __init__(self, text: str) -> None:
        super().__init__(text, textFormat=Qt.TextFormat.PlainText)
        self.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self.setMinimumWidth(1)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.width() >= self.sizeHint().width():
            super().paintEvent(event)


def heading(text: str = "", *, scale: float = 1.0, wrap: bool = True) -> QLabel:
    made = label(text, wrap=wrap)
    font = made.font()
    font.setBold(True)
    font.setPointSizeF(font.pointSizeF() * scale)
    made.setFont(font)
    return made


def tip(text: str) -> str:
    """A tool tip that wraps and shows `text` as it is."""
    return f"<qt>{html.escape(text).replace(chr(10), '<br>')}</qt>" if text else ""


def literal(text: str) -> str:
    """Text for a button, menu or tab, where & would mark a shortcut."""
    return text.replace("&", "&&")


def on_tick(box: QCheckBox, slot: Callable[[bool], None]) -> None:
    """Tell `slot` of the user's clicks. Connected plainly, a partial would not get the state."""
    box.clicked.connect(lambda: slot(box.isChecked()))


class Form(QFormLayout):
    """A form whose fields take their accessible names from their labels."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setContentsMargins(0, 0, 0, 0)
        self.setVerticalSpacing(4)
        self.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)

    def add(self, title: str, field: QWidget) -> None:
        field.setAccessibleName(title)
        caption = label(title, wrap=False)
        caption.setMinimumWidth(
            max(caption.sizeHint().width(), caption.fontMetrics().horizontalAdvance("0" * 9))
        )  # so that the fields of neighbouring forms line up
        self.addRow(caption, field)

    def clear(self) -> None:
        """Remove every row; safe while one of its fields is emitting a signal."""
        while self.rowCount():
            taken = self.takeRow(0)
            for item in (taken.labelItem, taken.fieldItem):
                if item and (widget := item.widget()):
                    widget.hide()
                    widget.deleteLater()


def row(*widgets: QWidget | None) -> QWidget:
    """Widgets side by side; None is a stretch."""
    holder = QWidget()
    layout = QHBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        if widget is None:
            layout.addStretch()
        else:
            layout.addWidget(widget)
    return holder
