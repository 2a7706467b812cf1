"""The tables of a sheet: which one a cell is in, and what its rows and columns are headed."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from gmdesk.files.finding.layout import Layout
from gmdesk.files.grid import Block, Cell, Sheet
from gmdesk.files.numbers import parse_typed
from gmdesk.files.project.entry import shown, spelled

_SAMPLE = 40  # rows from which the column that names them is chosen
_TALLEST = 12  # header rows that go into a heading


def is_figure(value: Cell) -> bool:
    if isinstance(value, str):
        return len(value) < 24 and parse_typed(value) is not None
    return value is not None


class Blocks:
    """Many blocks, of which those in an area are found without a loop."""

    def __init__(self, blocks: Sequence[Block] = ()) -> None:
        self.blocks = blocks
        edges = [(b.top, b.left, b.bottom, b.right) for b in blocks]
        self._edges = np.array(edges, dtype=int).reshape(-1, 4).T.copy()

    def numbers_in(self, area: Block) -> list[int]:
        top, left, bottom, right = self._edges
        met = (top <= area.bottom) & (bottom >= area.top)
        return np.flatnonzero(met & (left <= area.right) & (right >= area.left)).tolist()

    def within(self, area: Block) -> list[Block]:
        return [self.blocks[number] for number in self.numbers_in(area)]


class SheetTables:
    """Headings are worked out for a table when it first comes into sight."""

    def __init__(self, sheet: Sheet, merges: Blocks, layouts: Sequence[Layout] = ()) -> None:
        self.sheet, self.layouts, self._merges = sheet, layouts, merges
        self._blocks = Blocks([layout.block for layout in layouts])
        self._paths: dict[Layout, dict[int, tuple[str, ...]]] = {}
        self._brief: dict[Layout, dict[int, tuple[str, ...]]] = {}
        self._stubs: dict[Layout, int | None] = {}

    def within(self, area: Block) -> list[Layout]:
        return [self.layouts[number] for number in self._blocks.numbers_in(area)]

    def at(self, row: int, column: int) -> Layout | None:
        return next(iter(self.within(Block(row, column, row, column))), None)

    def paths(self, layout: Layout) -> dict[int, tuple[str, ...]]:
        """Each column's headings, from the top down."""
        if layout not in self._paths:
            block = layout.block
            rows = layout.all_header_rows()[-_TALLEST:]
            levels = [self._level(Block(row, block.left, row, block.right)) for row in rows]
            for number in range(len(levels) - 2, -1, -1):
                _spread(levels[number], levels[number + 1], block.right)
            self._paths[layout] = {
                column: tuple(dict.fromkeys(one[column] for one in levels if column in one))
                for column in set().union(*levels)
            }
        return self._paths[layout]

    def brief(self, layout: Layout) -> dict[int, tuple[str, ...]]:
        """The same, but where columns end in one heading, without what else they all share."""
        if layout not in self._brief:
            paths = self.paths(layout)
            counts = Counter(path[-1] for path in paths.values())
            shared: dict[str, set[str]] = {}
            for *above, own in paths.values():
                if counts[own] > 1:
                    shared[own] = shared.get(own, set(above)).intersection(above)
            self._brief[layout] = {
                column: (*(text for text in above if text not in shared.get(own, ())), own)
                for column, (*above, own) in paths.items()
            }
        return self._brief[layout]

    def _level(self, line: Block) -> dict[int, str]:
        cells = dict(self.sheet.rows.get(line.top, {}))
        for merge in self._merges.within(line):
            columns = range(max(merge.left, line.left), min(merge.right, line.right) + 1)
            cells |= dict.fromkeys(columns, self.sheet.cell(merge.top, merge.left))
        texts = ((column, " ".join(spelled(cell).split())) for column, cell in cells.items())
        return {c: text for c, text in texts if text and line.left <= c <= line.right}

    def stub(self, layout: Layout) -> int | None:
        """The column that names the rows: the labels, or else the words that differ most."""
        if layout.direction == "down" and layout.labels is not None:
            return layout.labels
        if layout not in self._stubs:
            first = max(layout.all_header_rows(), default=layout.block.top - 1) + 1
            rows = [self.sheet.rows.get(row, {}) for row in range(first, first + _SAMPLE)]

            def variety(column: int) -> tuple[int, int]:
                cells = {row[column] for row in rows if column in row}
                return sum(not is_figure(cell) for cell in cells), len(cells)

            self._stubs[layout] = max(layout.all_key_columns(), key=variety, default=None)
        return self._stubs[layout]

    def text(self, row: int, column: int) -> str:
        """What a cell shows, or the merge that it is part of."""
        cell = Block(row, column, row, column)
        block = next(iter(self._merges.within(cell)), cell)
        return shown(self.sheet.cell(block.top, block.left)).strip()


def _spread(upper: dict[int, str], lower: dict[int, str], last: int) -> None:
    """Carry each unmerged heading over the run of repeating headings that it stands first in."""
    counts = Counter(lower.values())
    first = min((column for column in upper if counts[lower.get(column, "")] > 1), default=None)
    if first is None or (first - 1 not in upper and counts[lower.get(first - 1, "")] > 1):
        return  # nothing repeats, or the headings are centred and it is not known over what
    for column in range(first + 1, last + 1):
        if column not in upper and column - 1 in upper and counts[lower.get(column, "")] > 1:
            upper[column] = upper[column - 1]
