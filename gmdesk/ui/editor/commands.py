"""The commands that change cells, each as one undo step."""

import contextlib
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Literal

from PySide6.QtCore import QObject

from gmdesk.core.messages import Refusal
from gmdesk.files.finding.result import Reading, Repair
from gmdesk.files.grid import Block
from gmdesk.files.project import editing, entry
from gmdesk.files.project.model import Shift
from gmdesk.text.words import tr
from gmdesk.ui.editor.grid import Grid
from gmdesk.ui.editor.source import CellSource

Lines = Literal["rows", "columns"]


class EditCommands(QObject):
    def __init__(self, grid: Grid, source: CellSource) -> None:
        super().__init__(grid)
        self.source, self._grid, self._cells = source, grid, grid.cells
        self._cells.entered.connect(self.enter)

    @contextlib.contextmanager
    def telling(self) -> Iterator[None]:
        """Put a refusal on the banner."""
        try:
            yield
        except Refusal as refusal:
            self.source.session.told.emit(refusal.message)

    def enter(self, row: int, column: int, text: str) -> None:
        value = entry.typed(text, self.decimal(row, column))
        with self.telling():
            self.source.set_cells(tr("Edit a cell"), {(row, column): value})
            self._grid.widen([row])

    def repair(self, repair: Repair) -> None:
        """Not while a search is under way: what it offered may no longer be in that cell."""
        if self.source.searched:
            with self.telling():
                self.source.set_cells(tr("Repair a cell"), {repair.cell: repair.content})
                self._grid.go(*repair.cell)

    def read_as(self, reading: Reading) -> None:
        self.source.set_reading(tr("Change how the sheet is read"), reading)

    def clear(self) -> None:
        with self.telling():
            changes = editing.cleared(self._cells.sheet, self.contents())
            self.source.set_cells(tr("Clear cells"), changes)

    def fill_down(self) -> None:
        with self.telling():
            changes = editing.filled_down(self._cells.sheet, self.chosen())
            self.source.set_cells(tr("Fill down"), changes)

    def insert(self, lines: Lines) -> None:
        text = tr("Insert rows") if lines == "rows" else tr("Insert columns")
        self._shift(text, lines, 1)

    def delete(self, lines: Lines) -> None:
        text = tr("Delete rows") if lines == "rows" else tr("Delete columns")
        self._shift(text, lines, -1)

    def _shift(self, text: str, lines: Lines, sign: int) -> None:
        used = self._cells.used[lines == "columns"]
        runs = [run for run in runs_of(self.chosen(), lines) if run.start < used]
        with self.telling():
            self.source.shift(text, [Shift(lines, r.start, sign * len(r)) for r in reversed(runs)])

    def chosen(self) -> list[Block]:
        """The selected ranges; whole rows and columns end where the filled cells do."""
        cells = self._cells
        ends = cells.rowCount() - 1, cells.columnCount() - 1
        return [
            replace(
                b,
                bottom=max(cells.used[0] - 1, b.top) if b.bottom == ends[0] else b.bottom,
                right=max(cells.used[1] - 1, b.left) if b.right == ends[1] else b.right,
            )
            for b in self._grid.blocks()
        ]

    def contents(self) -> list[Block]:
        """The chosen ranges, where a part of a merge stands for the cell that has its value."""
        blocks, merge = self.chosen(), self._cells.whole(*self._grid.spot)
        if blocks in ([merge], [Block(*self._grid.spot, *self._grid.spot)]):
            return [Block(merge.top, merge.left, merge.top, merge.left)]
        return blocks

    def decimal(self, row: int, column: int) -> str:
        return entry.decimal_at(self._cells.sheet, row, column, self.source.found.decimal)


def runs_of(blocks: Iterable[Block], lines: Lines) -> list[range]:
    """The rows or columns that blocks cover, as ranges in order that do not touch."""
    runs: list[range] = []
    for first, last in sorted(
        (b.top, b.bottom) if lines == "rows" else (b.left, b.right) for b in blocks
    ):
        if runs and first <= runs[-1].stop:
            runs[-1] = range(runs[-1].start, max(runs[-1].stop, last + 1))
        else:
            runs.append(range(first, last + 1))
    return runs
