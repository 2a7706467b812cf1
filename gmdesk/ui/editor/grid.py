"""The grid, and the keys that move about in it."""

import itertools
from collections.abc import Iterable
from typing import Any

from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QTableView

from gmdesk.files.grid import Block, Cell
from gmdesk.files.project.entry import shown
from gmdesk.files.project.navigation import Spot, edge
from gmdesk.text.words import tr
from gmdesk.ui.editor.headings import ColumnHeader, Header, PinnedColumn
from gmdesk.ui.editor.painting import PADDING, SPILL, CellBox, CellDelegate, Key, SheetView
from gmdesk.ui.editor.tables import is_figure
from gmdesk.ui.widgets.tables import Index

Modifier = Qt.KeyboardModifier
Select = QItemSelectionModel.SelectionFlag
Trigger = QTableView.EditTrigger
_STEPS: dict[int, Spot] = {
    Key.Key_Up: (-1, 0),
    Key.Key_Down: (1, 0),
    Key.Key_Left: (0, -1),
    Key.Key_Right: (0, 1),
}
_MEASURED_ROWS, _MEASURED_COLUMNS = 60, 400
_WIDE = 80  # columns from which fewer rows are measured


class Grid(SheetView):
    moved = Signal()
    """The cursor, or what is in sight, may have changed."""

    def __init__(self) -> None:
        super().__init__()
        self._blocks: list[Block] = []
        self._target: Spot | None = None
        self._tabbed_from: int | None = None
        self.headings = ColumnHeader(self)
        self.pinned = PinnedColumn(self, self.headings)
        self.setHorizontalHeader(self.headings)
        self.setVerticalHeader(Header(Qt.Orientation.Vertical, self))
        self.setModel(self.cells)
        self._delegate = CellDelegate(self)
        self._delegate.left.connect(self.keyPressEvent)
        self.setItemDelegate(self._delegate)
        self.setAccessibleName(tr("Cells of the sheet"))
        self.setShowGrid(False)
        self.setEditTriggers(Trigger.DoubleClicked | Trigger.AnyKeyPressed)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerItem)
        metrics = self.fontMetrics()
        self.verticalHeader().setMinimumSectionSize(metrics.height())
        self.verticalHeader().setDefaultSectionSize(metrics.height() + 4)
        self.horizontalHeader().setDefaultSectionSize(metrics.horizontalAdvance("0" * 10))
        self.horizontalHeader().sectionHandleDoubleClicked.disconnect()
        self.horizontalHeader().sectionHandleDoubleClicked.connect(self._fit_in_sight)
        self.horizontalHeader().sectionResized.connect(self.refresh)
        self.cells.modelReset.connect(self._forget)
        self.cells.dataChanged.connect(self.refresh)

    @property
    def spot(self) -> Spot:
        index = self.currentIndex()
        return max(index.row(), 0), max(index.column(), 0)

    def blocks(self) -> list[Block]:
        """The selected ranges, or else the cell under the cursor."""
        return self._blocks or [Block(*self.spot, *self.spot)]

    def go(self, row: int, column: int) -> None:
        self.cells.make_room(row, column)
        index = self.cells.index(row, min(column, self.cells.columnCount() - 1))
        self.selectionModel().setCurrentIndex(index, Select.ClearAndSelect)
        self.scrollTo(index)

    def select(self, *blocks: Block) -> None:
        self.go(blocks[0].top, blocks[0].left)
        selection = QItemSelection()
        for b in blocks:
            self.cells.make_room(b.bottom, b.right)
            selection.select(self.cells.index(b.top, b.left), self.cells.index(b.bottom, b.right))
        self.selectionModel().select(selection, Select.ClearAndSelect)

    def finish_typing(self) -> None:
        if box := self.indexWidget(self.currentIndex()):
            self.commitData(box)
            self.closeEditor(box, CellDelegate.EndEditHint.NoHint)

    def pinned_width(self) -> int:
        return 0 if self.pinned.column is None else self.pinned.width()

    def scrollTo(
        self, index: Index, hint: QTableView.ScrollHint = QTableView.ScrollHint.EnsureVisible
    ) -> None:
        """Also out from under the pinned column."""
        super().scrollTo(index, hint)
        self.pinned.follow()
        column, bar = self.pinned.column, self.horizontalScrollBar()
        if column is not None and index.column() >= column:
            edge = self.pinned_width() if index.column() > column else 0
            bar.setValue(bar.value() - max(edge - self.columnViewportPosition(index.column()), 0))

    def fit_headings(self, *, widen: bool) -> None:
        """Make room in the margin for the tables' headings."""
        widths = self.headings.measure()
        for column, width in widths.items() if widen else ():
            self.setColumnWidth(column, max(width, self.columnWidth(column)))
        self.updateGeometries()

    def refresh(self) -> None:
        """Hand Qt the merges that are in sight, and draw again."""
        self._redraw()
        if not (self.cells.sheet.merged or self.spans):
            return
        sight = self.in_sight()
        area = Block(sight.top - 1, sight.left - SPILL, sight.bottom + 1, sight.right + SPILL)
        spans, self.covered = {}, set()
        for b in self.cells.merges_in(area):
            rows = range(max(b.top, area.top), min(b.bottom, area.bottom) + 1)
            columns = range(max(b.left, area.left), min(b.right, area.right) + 1)
            inside = set(itertools.product(rows, columns))
            if self.covered.isdisjoint(inside):
                spans[b.top, b.left] = b
                self.covered |= inside
        if spans != self.spans:
            self.spans = spans
            self.clearSpans()
            for b in spans.values():
                if (b.top, b.left) != (b.bottom, b.right):
                    self.setSpan(b.top, b.left, b.bottom - b.top + 1, b.right - b.left + 1)

    def _forget(self) -> None:
        self.spans, self._blocks = {}, []
        self.clearSpans()
        self.updateGeometries()

    def fit_columns(self) -> None:
        """Size the columns from the first rows and a sample of the rest."""
        rows = self.cells.sheet.filled_rows()
        count = _MEASURED_ROWS if self.cells.used[1] < _WIDE else _MEASURED_ROWS // 4
        self.widen([*rows[:count], *rows[:: len(rows) // count + 1]])

    def widen(self, rows: Iterable[int]) -> None:
        """Make room for the figures in these rows, and for their texts within reason."""
        longest: dict[tuple[int, bool], tuple[int, Cell]] = {}
        for row in itertools.islice(rows, 2 * _MEASURED_ROWS + 1):
            filled = self.cells.sheet.rows.get(row, {})
            merges = self.cells.merges_in(Block(row, 0, row, _MEASURED_COLUMNS))
            wide = {block.left for block in merges if block.left < block.right}
            for column, value in itertools.islice(filled.items(), _MEASURED_COLUMNS):
                # Only the longest is worded properly, as a wide sheet has a great many.
                key = column, is_figure(value)
                length = len(f"{value:.10g}" if isinstance(value, int | float) else str(value))
                free = column in wide or (len(filled) == 1 and not key[1])  # a title runs on
                if not free and length > longest.get(key, (0,))[0]:
                    longest[key] = length, value
        for (column, figure), (_, value) in longest.items():
            most = 30 if figure else 15 if (column, True) in longest else 26
            self._widen(column, shown(value)[:most])

    def _widen(self, column: int, text: str) -> None:
        width = self.fontMetrics().horizontalAdvance(text) + 3 * PADDING
        if width > self.columnWidth(column):
            self.setColumnWidth(column, width)

    def _fit_in_sight(self, column: int) -> None:
        sight = self.in_sight()
        for row in range(sight.top, sight.bottom + 1):
            self._widen(column, shown(self.cells.sheet.cell(row, column))[:80])

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        self.refresh()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self.refresh()

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        ranges = self.selectionModel().selection().toList()
        self._blocks = [Block(r.top(), r.left(), r.bottom(), r.right()) for r in ranges]
        super().selectionChanged(selected, deselected)
        self._redraw()

    def currentChanged(self, current: Index, previous: Index) -> None:
        self._tabbed_from = None
        super().currentChanged(current, previous)
        block = self.cells.whole(*self.spot)
        self.framed = block.top, block.left
        self._redraw()

    def _redraw(self) -> None:
        for part in (self, self.horizontalHeader(), self.verticalHeader()):
            part.viewport().update()
        self.pinned.follow()
        self.moved.emit()

    def moveCursor(self, action: QTableView.CursorAction, modifiers: Modifier) -> QModelIndex:
        if self._target is None:
            return super().moveCursor(action, modifiers)
        return self.cells.index(*self._target)

    def mouseDoubleClickEvent(self, event: Any) -> None:
        super().mouseDoubleClickEvent(event)
        self._amend()

    def _amend(self) -> None:
        if isinstance(box := self.indexWidget(self.currentIndex()), CellBox):
            box.amending = True
            box.end(False)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, (row, column) = event.key(), self.spot
        shift = bool(event.modifiers() & Modifier.ShiftModifier)
        control = bool(event.modifiers() & Modifier.ControlModifier)
        self.cells.make_room(row, column)
        if key in (Key.Key_Return, Key.Key_Enter):
            self._advance(-1 if shift else 1, 0)
        elif key in (Key.Key_Tab, Key.Key_Backtab) and not control:
            self._advance(0, -1 if shift or key == Key.Key_Backtab else 1)
        elif key in (Key.Key_F2, Key.Key_Backspace):
            self.edit(self.currentIndex())
            self._amend()
            box = self.indexWidget(self.currentIndex())
            if key == Key.Key_Backspace and isinstance(box, CellBox):
                box.clear()
        elif key == Key.Key_Space and control:
            self.select(Block(0, column, self.cells.rowCount() - 1, column))
        elif key == Key.Key_Space and shift:
            self.select(Block(row, 0, row, self.cells.columnCount() - 1))
        elif target := self._destination(key, control):
            # Without Ctrl, which to Qt means moving the cursor and not the selection.
            self._target = target
            modifier = Modifier.ShiftModifier if shift else Modifier.NoModifier
            super().keyPressEvent(QKeyEvent(QEvent.Type.KeyPress, Key.Key_Home, modifier))
            self._target = None
        else:
            super().keyPressEvent(event)
            return
        event.accept()

    def _destination(self, key: int, control: bool) -> Spot | None:
        (row, column), cells = self.spot, self.cells
        if key == Key.Key_Home:
            return 0 if control else row, 0
        if key == Key.Key_End:
            last = cells.used[1] - 1 if control else max(cells.sheet.rows.get(row) or [0])
            return max(cells.used[0] - 1, 0) if control else row, max(last, 0)
        if key not in _STEPS:
            return None
        down, across = _STEPS[key]
        if not control:
            return self._beside(down, across)
        if down:
            filled = cells.sheet.filled_rows(column)
            return edge(filled, row, down, max(cells.used[0] - 1, row) if down > 0 else 0), column
        end = max(cells.used[1] - 1, column) if across > 0 else 0
        return row, edge(sorted(cells.sheet.rows.get(row, ())), column, across, end)

    def _beside(self, down: int, across: int) -> Spot:
        (row, column), block = self.spot, self.cells.whole(*self.spot)
        row = (block.top - 1, row, block.bottom + 1)[down + 1]
        column = (block.left - 1, column, block.right + 1)[across + 1]
        self.cells.make_room(row, column)
        return max(row, 0), min(max(column, 0), self.cells.columnCount() - 1)

    def _advance(self, down: int, across: int) -> None:
        """Enter and Tab: round a selected range, or else on, and back to where the Tabs began."""
        block, (row, column) = self.blocks()[0], self.spot
        if len(self.blocks()) == 1 and block not in (
            self.cells.whole(row, column),
            Block(row, column, row, column),
        ):
            height, width = block.bottom - block.top + 1, block.right - block.left + 1
            row, column = row - block.top, column - block.left
            if down:
                column, row = divmod((column * height + row + down) % (height * width), height)
            else:
                row, column = divmod((row * width + column + across) % (height * width), width)
            index = self.cells.index(block.top + row, block.left + column)
            self.selectionModel().setCurrentIndex(index, Select.NoUpdate)
            return
        began = column if self._tabbed_from is None else self._tabbed_from
        row, column = self._beside(down, across)
        self.go(row, began if down else column)
        self._tabbed_from = None if down else began
