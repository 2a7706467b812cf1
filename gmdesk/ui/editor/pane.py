"""The Data tab."""

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QTableView, QVBoxLayout, QWidget

from gmdesk.ui.session import Session


class EditorPane(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.grid = QTableView()
        self.edit_actions: list[QAction | None] = []
        QVBoxLayout(self).addWidget(self.grid)
