"""A table in which one whole row is chosen at a time."""

from PySide6.QtCore import QItemSelection, Signal
from PySide6.QtWidgets import QTableView

from gmdesk.ui.widgets.tables import TableView


class RowTable(TableView):
    rowChosen = Signal(int)
    """The user chose this row, with the mouse or the keys."""

    def __init__(self, name: str) -> None:
        self._quiet = False
        super().__init__(name)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.horizontalHeader().setStretchLastSection(True)

    @property
    def chosen(self) -> int:
        """-1 is none."""
        spans = self.selectionModel().selection()
        return -1 if spans.isEmpty() else spans.at(0).top()

    def choose(self, row: int, *, reveal: bool = False) -> None:
        """Select a row, or none with -1, without a signal. Only `reveal` scrolls to it."""
        across, down = self.horizontalScrollBar(), self.verticalScrollBar()
        left, top = across.value(), down.value()
        self._quiet = True
        self.selectionModel().clear()
        self.selectRow(row)
        self._quiet = False
        across.setValue(left)
        down.setValue(top)
        if reveal and row >= 0:
            shown = self.shown.index(row, max(self.columnAt(0), 0))
            self.scrollTo(shown, QTableView.ScrollHint.PositionAtCenter)

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        super().selectionChanged(selected, deselected)
        if not self._quiet and self.chosen >= 0:
            self.rowChosen.emit(self.chosen)
