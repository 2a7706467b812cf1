"""Read-only tables of results, which copy to a spreadsheet at full precision."""

import math
from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QPersistentModelIndex,
    QSignalBlocker,
    Qt,
)
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QTableView, QVBoxLayout, QWidget

from gmdesk.core.messages import Message
from gmdesk.core.sections import Table, Value
from gmdesk.core.uncertainty import NO_LIMIT
from gmdesk.files.grid import Cell
from gmdesk.text.numbers import column_decimals, fixed, significant
from gmdesk.text.words import say, tr
from gmdesk.ui.widgets import clipboard
from gmdesk.ui.widgets.choice import Choice
from gmdesk.ui.widgets.labels import label, tip
from gmdesk.ui.widgets.labels import row as side_by_side

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_SAMPLE = 200  # rows looked at for a column's decimals
_LONG_PARAMETER = "-0.0000000000000"
_EMPTY = Table("", (), ())


class TableModel(QAbstractTableModel):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.table = _EMPTY
        self._decimals: list[int] = []

    def set_table(self, table: Table) -> bool:
        """Returns whether the shape changed; if not, the selection and scrolling stay."""
        reshaped = table.columns != self.table.columns or len(table.rows) != len(self.table.rows)
        if reshaped:
            self.beginResetModel()
        self.table = table
        count = len(table.rows)
        lined_up = any(column.format == "number" for column in table.columns)
        sample = [table.rows[row] for row in range(0, count * lined_up, count // _SAMPLE + 1)]
        self._decimals = [
            column_decimals(row[index] for row in sample) for index in range(len(table.columns))
        ]
        if reshaped:
            self.endResetModel()
        elif count:
            self.dataChanged.emit(self.index(0, 0), self.index(count - 1, len(table.columns) - 1))
        return reshaped

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(self.table.rows)

    def columnCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(self.table.columns)

    def text(self, row: int, column: int) -> str:
        value = self.table.rows[row][column]
        if isinstance(value, str | Message):
            return say(value)
        if value is None or math.isnan(value):
            return ""
        match self.table.columns[column].format:
            case "number":
                return fixed(value, self._decimals[column])
            case "whole":
                return fixed(value, 0)
            case "percent" | "years":
                return fixed(value, 2)
            case "plain":
                return significant(value, 7, grouped=False)
            case _:
                return significant(value, 7)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.DisplayRole:
            return self.text(index.row(), index.column())
        if role == Role.TextAlignmentRole:
            return self._alignment(index.column())
        if role == Role.ToolTipRole and len(text := self.text(index.row(), index.column())) > 24:
            return tip(text)
        return None

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        return _LEFT if self.table.columns[column].format == "text" else _RIGHT

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal:
            return say(self.table.columns[section].title)
        if role == Role.TextAlignmentRole and orientation == Qt.Orientation.Horizontal:
            return self._alignment(section)
        return None


def _copied(value: Value) -> Cell:
    if isinstance(value, str | Message):
        return say(value) or None
    if value is None or math.isnan(value):
        return None
    return float(value) if abs(value) < NO_LIMIT else significant(value)


class TableView(QTableView):
    def __init__(self, name: str = "") -> None:
        super().__init__()
        self.shown = TableModel(self)
        self.setModel(self.shown)
        self.setAccessibleName(name or tr("Table of results"))
        self.setAlternatingRowColors(True)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setHighlightSections(False)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        copy = QAction(tr("Copy"), self)
        copy.triggered.connect(self.copy)
        whole = QAction(tr("Copy the whole table"), self)
        whole.triggered.connect(self.copy_all)
        self.addActions([copy, whole])

    def set_table(self, table: Table | None) -> None:
        before, row = self.shown.table, self.currentIndex().row()
        reshaped = self.shown.set_table(table or _EMPTY)
        same = table and (before.title, len(before.rows)) == (table.title, len(table.rows))
        if reshaped and same and row >= 0:  # a column came or went
            self.selectRow(row)
        metrics, count = self.fontMetrics(), self.shown.rowCount()
        rows = {*range(0, count, count // 16 + 1), count - 1} - {-1}
        for index, column in enumerate(self.shown.table.columns):
            if column.format == "parameter" and count > _SAMPLE:
                own = [_LONG_PARAMETER]  # finding the digits of many would hold up the window
            else:
                own = [self.shown.text(row, index) for row in rows]
            texts = [say(column.title), *own]
            width = min(max(max(map(metrics.horizontalAdvance, texts)) + 14, 36), 420)
            if reshaped or width > self.columnWidth(index):
                self.setColumnWidth(index, width)

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        else:
            super().keyPressEvent(event)

    def copy(self) -> None:
        """The selected cells, or the whole table when none is selected."""
        spans = self.selectionModel().selection().toList()
        rows = sorted({r for s in spans for r in range(s.top(), s.bottom() + 1)})
        columns = sorted({c for s in spans for c in range(s.left(), s.right() + 1)})
        if rows:
            self._copy(rows, columns, titles=len(rows) == self.shown.rowCount())
        else:
            self.copy_all()

    def copy_all(self) -> None:
        self._copy(range(self.shown.rowCount()), range(self.shown.columnCount()), titles=True)

    def _copy(self, rows: Sequence[int], columns: Sequence[int], *, titles: bool) -> None:
        table = self.shown.table
        header: list[Sequence[Value]] = [[column.title for column in table.columns]]
        lines = [*(header if titles else ()), *(table.rows[row] for row in rows)]
        clipboard.put([[_copied(line[column]) for column in columns] for line in lines])


class TableStack(QWidget):
    """Several tables, one at a time. A hidden stack does no work until it is shown."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.tables: Sequence[Table] = ()
        self.view = TableView(name)
        self.bar = Choice(name=tr("Table"))
        self.bar.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        self.bar.currentIndexChanged.connect(self._show)
        self._chooser = side_by_side(label(tr("Table"), wrap=False), self.bar, None)
        self._chooser.hide()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 2, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self._chooser)
        layout.addWidget(self.view)

    def set_tables(self, tables: Sequence[Table]) -> None:
        self.tables = tables
        with QSignalBlocker(self.bar):
            self.bar.set_items((title, title) for title in (say(table.title) for table in tables))
        self._chooser.setVisible(len(tables) > 1)
        self._show()

    def showEvent(self, event: Any) -> None:
        self._show()

    def _show(self) -> None:
        if self.isVisible():
            self.view.set_table(self.tables[self.bar.currentIndex()] if self.tables else None)
