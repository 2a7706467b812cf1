"""A heading that shows or hides what is under it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QToolButton, QVBoxLayout, QWidget


class Fold(QWidget):
    """Give `body` a layout."""

    def __init__(self, title: str) -> None:
        super().__init__()
        self.button = QToolButton(autoRaise=True)
        self.button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.button.setArrowType(Qt.ArrowType.RightArrow)
        self.button.clicked.connect(self._toggle)
        self.button.setText(title)
        self.button.setFixedHeight(self.fontMetrics().height() + 4)
        self.body = QWidget()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.button)
        layout.addWidget(self.body)
        self.body.hide()

    def _toggle(self) -> None:
        opening = self.body.isHidden()
        self.body.setVisible(opening)
        self.button.setArrowType(Qt.ArrowType.DownArrow if opening else Qt.ArrowType.RightArrow)
