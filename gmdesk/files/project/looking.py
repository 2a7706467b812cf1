"""Finding one's way in a sheet. The work depends on the filled cells, not on how far they lie."""

import functools
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence

from gmdesk.core.cells import Cells, address
from gmdesk.core.progress import Progress, silent
from gmdesk.core.series import Series
from gmdesk.files.grid import Block, Sheet
from gmdesk.files.project.entry import spelled
from gmdesk.report.search import fold

Spot = tuple[int, int]
"""A row and a column."""


def range_name(block: Block) -> str:
    first, last = address(block.top, block.left), address(block.bottom, block.right)
    return first if first == last else f"{first}:{last}"


def edge(filled: Sequence[int], start: int, step: int, end: int) -> int:
    """Where Ctrl+arrow goes among sorted `filled` lines: the end of this run, or the next run."""
    index = bisect_right(filled, start) if step > 0 else bisect_left(filled, start) - 1
    if not 0 <= index < len(filled):
        return end
    here = index - step
    if 0 <= here < len(filled) and filled[here] == start and filled[index] == start + step:
        while 0 <= index + step < len(filled) and filled[index + step] == filled[index] + step:
            index += step
    return filled[index]


def find(
    sheet: Sheet, text: str, start: Spot, *, backwards: bool = False, progress: Progress = silent
) -> Spot | None:
    """The next cell that contains `text`, whatever its case and accents, going round the sheet."""
    wanted = fold(text)
    matches = functools.cache(lambda value: wanted in fold(spelled(value)))
    for row, column in _round(sheet, start, backwards, progress):
        if matches(sheet.rows[row][column]):
            return row, column
    return None


def _round(sheet: Sheet, start: Spot, backwards: bool, progress: Progress) -> Iterator[Spot]:
    rows = sorted(sheet.rows, reverse=backwards)
    sign = -1 if backwards else 1
    split = bisect_left(rows, sign * start[0], key=lambda row: sign * row)
    passed = []
    for count, row in enumerate(rows[split:] + rows[:split]):
        progress(count / len(rows))
        for column in sorted(sheet.rows[row], reverse=backwards):
            if row == start[0] and sign * column <= sign * start[1]:
                passed.append((row, column))
            else:
                yield row, column
    yield from passed


def series_at(candidates: Iterable[Series], row: int, column: int) -> list[Series]:
    """The series with a value in this cell; there are two where a table has ages and years."""

    def covers(cells: Cells | None) -> bool:
        if not cells:
            return False
        if len(cells.columns) == 1:
            return cells.columns[0] == column and row in cells.rows
        return row in cells.rows and (row, column) in cells

    return [series for series in candidates if covers(series.value_cells)]
