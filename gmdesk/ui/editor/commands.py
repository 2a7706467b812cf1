"""The commands that change cells, each as one undo step."""

import contextlib
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Literal

from PySide6.QtCore import QObject

from gmdesk.core.messages import Refusal, warning
from gmdesk.files.grid import Block, Cell
from gmdesk.files.project import editing, entry
from gmdesk.files.project.model import Shift
from gmdesk.text.words import tr
from gmdesk.ui.editor.grid import Grid
from gmdesk.ui.editor.source import CellSource
from gmdesk.ui.widgets import clipboard

Lines = Literal["rows", "columns"]


class Commands(QObject):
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
        value = entry.typed(text, self._decimal(row, column))
        with self.telling():
            self.source.set_cells(tr("Edit a cell"), {(row, column): value})
            self._grid.widen([row])

    def clear(self) -> None:
        with self.telling():
            changes = editing.cleared(self._cells.sheet, self._contents())
            self.source.set_cells(tr("Clear cells"), changes)

    def copy(self) -> None:
        with self.telling():
            self._copy()

    def cut(self) -> None:
        with self.telling():
            self._copy()
            changes = editing.cleared(self._cells.sheet, self._contents())
            self.source.set_cells(tr("Cut"), changes)

    def _copy(self) -> None:
        """Several ranges are closed up, as long as they line up."""
        blocks, sheet = self._contents(), self._cells.sheet
        rows, columns = (_runs(blocks, lines) for lines in ("rows", "columns"))
        height, width = sum(map(len, rows)), sum(map(len, columns))
        editing.check_area(height, width)
        spots = [[(r, c) for run in columns for c in run] for down in rows for r in down]
        if len(blocks) > 1 and not all(
            any(editing.holds(block, *spot) for block in blocks) for line in spots for spot in line
        ):
            raise Refusal("editor.ranges_apart")
        clipboard.put([[sheet.cell(*s) for s in line] for line in spots], self.source.found.decimal)

    def paste(self) -> None:
        blocks = self.chosen()
        top, left = min((block.top, block.left) for block in self._contents())
        rows, doubtful = clipboard.take(self.source.found.decimal, self._decimal(top, left))
        with self.telling():
            if not rows:
                raise Refusal("editor.nothing_to_paste")
            height, width = len(rows), len(rows[0])
            if not all(self._repeats(block, height, width) for block in blocks):
                blocks = [Block(top, left, top + height - 1, left + width - 1)]
            changes: dict[tuple[int, int], Cell] = {}
            for b in blocks:
                editing.check_area(b.bottom - b.top + 1, b.right - b.left + 1)
                changes |= {
                    (row, column): rows[(row - b.top) % height][(column - b.left) % width]
                    for row in range(b.top, b.bottom + 1)
                    for column in range(b.left, b.right + 1)
                }
            self.source.set_cells(tr("Paste"), changes)
            last = self._cells.columnCount() - 1
            self._grid.select(*(replace(b, right=min(b.right, last)) for b in blocks))
            self._grid.widen(range(top, top + height))
            if doubtful:
                message = warning("editor.pasted_mark", text=doubtful[0], value=doubtful[1])
                self.source.session.told.emit(message)

    def _repeats(self, block: Block, height: int, width: int) -> bool:
        """Whether what is pasted goes into the selection a whole number of times."""
        merge = self._cells.whole(block.top, block.left)
        if merge != Block(block.top, block.left, block.top, block.left):
            return False
        return not (
            (block.bottom - block.top + 1) % height or (block.right - block.left + 1) % width
        )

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
        runs = [run for run in _runs(self.chosen(), lines) if run.start < used]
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

    def _contents(self) -> list[Block]:
        """The chosen ranges, where a part of a merge stands for the cell that has its value."""
        blocks, merge = self.chosen(), self._cells.whole(*self._grid.spot)
        if blocks in ([merge], [Block(*self._grid.spot, *self._grid.spot)]):
            return [Block(merge.top, merge.left, merge.top, merge.left)]
        return blocks

    def _decimal(self, row: int, column: int) -> str:
        return entry.decimal_at(self._cells.sheet, row, column, self.source.found.decimal)


def _runs(blocks: Iterable[Block], lines: Lines) -> list[range]:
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
