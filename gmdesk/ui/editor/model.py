"""One sheet as a Qt table, with what is marked on it."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt, Signal

from gmdesk.core.messages import Message
from gmdesk.core.series.cells import column_name
from gmdesk.files.grid import Block, Sheet
from gmdesk.files.project.editing import Changes
from gmdesk.files.project.entry import shown, spelled
from gmdesk.files.project.navigation import Spot, size_of
from gmdesk.text.words import say, tr
from gmdesk.ui.widgets.labels import tip
from gmdesk.ui.widgets.tables import Index, Role

SPARE_ROWS, SPARE_COLUMNS = 100, 12
_FLAGS = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable
_ROOT = QModelIndex()


class SheetModel(QAbstractTableModel):
    entered = Signal(int, int, str)
    """The user typed this in a cell. The model itself changes only by `set_sheet`."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.sheet = Sheet("")
        self.used = (0, 0)
        """The rows and columns that hold every filled cell."""
        self.titles: tuple[str, ...] = ()
        """The only columns, where they have names and not letters."""
        self.originals: Changes = {}
        self.problems: Mapping[Spot, Message] = {}
        self.labels: frozenset[Spot] = frozenset()
        self.values: frozenset[Spot] = frozenset()
        self._rows = self._columns = 0
        self._merges = np.zeros((4, 0), dtype=int)

    def reset(self, sheet: Sheet, titles: tuple[str, ...] = ()) -> None:
        """Show another sheet."""
        self.beginResetModel()
        self._take(sheet)
        self.titles = titles
        self._rows = self.used[0] + SPARE_ROWS
        self._columns = len(titles) or self.used[1] + SPARE_COLUMNS
        self.endResetModel()

    def set_sheet(self, sheet: Sheet) -> None:
        """Show the same sheet after a change; the cursor stays where it is."""
        self._take(sheet)
        self.make_room(self.used[0] - 1, self.used[1] - 1)
        self.dataChanged.emit(self.index(0, 0), self.index(self._rows - 1, self._columns - 1))

    def _take(self, sheet: Sheet) -> None:
        if sheet.merged is not self.sheet.merged:
            edges = [(b.top, b.left, b.bottom, b.right) for b in sheet.merged]
            self._merges = np.array(edges, dtype=int).reshape(-1, 4).T.copy()
        self.sheet, self.used = sheet, size_of(sheet)

    def make_room(self, row: int, column: int) -> None:
        """Keep empty rows and columns beyond this cell."""
        if row + SPARE_ROWS // 2 > self._rows:
            self.beginInsertRows(_ROOT, self._rows, row + SPARE_ROWS - 1)
            self._rows = row + SPARE_ROWS
            self.endInsertRows()
        if not self.titles and column + SPARE_COLUMNS // 2 > self._columns:
            self.beginInsertColumns(_ROOT, self._columns, column + SPARE_COLUMNS - 1)
            self._columns = column + SPARE_COLUMNS
            self.endInsertColumns()

    def merges_in(self, area: Block) -> list[Block]:
        top, left, bottom, right = self._merges
        met = (top <= area.bottom) & (bottom >= area.top)
        met &= (left <= area.right) & (right >= area.left)
        return [self.sheet.merged[index] for index in np.flatnonzero(met)]

    def whole(self, row: int, column: int) -> Block:
        """The merged block that this cell is part of, or else the cell."""
        cell = Block(row, column, row, column)
        return next(iter(self.merges_in(cell)), cell)

    def spelling(self, row: int, column: int) -> str:
        block = self.whole(row, column)
        return spelled(self.sheet.cell(block.top, block.left))

    def remark(self, row: int, column: int) -> str:
        """Why a cell is marked."""
        lines = [say(self.problems[row, column])] if (row, column) in self.problems else []
        if (row, column) in self.originals:
            was = spelled(self.originals[row, column])
            lines.append(
                tr("Edited. It was: {value}", value=was) if was else tr("Edited. It was empty.")
            )
        return "\n".join(lines)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._rows

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._columns

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _FLAGS

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        row, column = index.row(), index.column()
        if role == Role.DisplayRole:
            return shown(self.sheet.cell(row, column))
        if role == Role.EditRole:
            return self.spelling(row, column)
        if role == Role.ToolTipRole:
            text = self.spelling(row, column)[:1000]
            return tip(self.remark(row, column) or (text if len(text) > 14 else ""))
        return self.remark(row, column) if role == Role.AccessibleDescriptionRole else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        block = self.whole(index.row(), index.column())
        if str(value) != self.spelling(block.top, block.left):
            self.entered.emit(block.top, block.left, str(value))
        return True

    def heading(self, section: int, orientation: Qt.Orientation) -> str:
        if orientation == Qt.Orientation.Vertical:
            return str(section + 1)
        return self.titles[section] if self.titles else column_name(section)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        return self.heading(section, orientation) if role == Role.DisplayRole else None
