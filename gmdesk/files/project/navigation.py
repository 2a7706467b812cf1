"""Finding one's way in a sheet. The work depends on the filled cells, not on how far they lie."""

import functools
import itertools
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from weakref import WeakKeyDictionary

from gmdesk.core.folding import fold
from gmdesk.core.progress import Progress, silent
from gmdesk.core.series import Series
from gmdesk.files.coded import CodedRows
from gmdesk.files.grid import Cell, Sheet
from gmdesk.files.project.entry import spelled
from gmdesk.files.project.kept import as_sheet
from gmdesk.files.project.model import Project

Spot = tuple[int, int]
"""A row and a column."""
_sizes: WeakKeyDictionary[Sheet, tuple[int, int]] = WeakKeyDictionary()


def size_of(sheet: Sheet) -> tuple[int, int]:
    """Remembered, so that a worker can measure a large sheet before the window needs to."""
    if sheet not in _sizes:
        _sizes[sheet] = sheet.size()
    return _sizes[sheet]


def edge(filled: Sequence[int], start: int, step: int, end: int) -> int:
    """Where Ctrl+arrow goes among sorted `filled` lines: the end of this run, or the next run."""
    index = bisect_right(filled, start) if step > 0 else bisect_left(filled, start) - 1
    if not 0 <= index < len(filled):
        return end
    here = index - step
    if 0 <= here < len(filled) and filled[here] == start and filled[index] == start + step:
        # Along a run, a line's number less its place in the list stays the same.
        places, run = range(len(filled)), filled[index] - index
        if step > 0:
            index = bisect_right(places, run, key=lambda n: filled[n] - n) - 1
        else:
            index = bisect_left(places, run, key=lambda n: filled[n] - n)
    return filled[index]


def find(
    sheet: Sheet, text: str, start: Spot, *, backwards: bool = False, progress: Progress = silent
) -> Spot | None:
    """The next cell that contains `text`, whatever its case and accents, going round the sheet."""
    wanted = fold(text)
    calls = itertools.count()

    @functools.lru_cache(maxsize=2**14)
    def matches(value: Cell) -> bool:
        if next(calls) % 1000 == 0:
            progress(0)
        return wanted in fold(spelled(value))

    if isinstance(sheet.rows, CodedRows):
        near = (sheet.rows.rows_with(n, matches) for n in range(size_of(sheet)[1]))
        rows = sorted({row for found in near for row in _either_side(found.data, start[0])})
    else:
        rows = sorted(sheet.rows)
    for row, column in _round(sheet, rows, start, backwards, progress):
        if matches(sheet.rows[row][column]):
            return row, column
    return None


def _either_side(rows: Sequence[int], row: int) -> list[int]:
    """Those of some rising rows that a search from `row` can reach first."""
    split = bisect_left(rows, row)
    return [*rows[:1], *rows[max(split - 1, 0) : split + 2], *rows[-1:]]


def _round(
    sheet: Sheet, rows: list[int], start: Spot, backwards: bool, progress: Progress
) -> Iterator[Spot]:
    rows = rows[::-1] if backwards else rows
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


def first_change(before: Project, after: Project) -> tuple[str, str, int, int] | None:
    """The book, sheet, row and column of the first cell that differs."""
    old = _contents(before)
    for place, content in _contents(after).items():
        if old.get(place, content) is content:
            continue
        was, now = (
            (as_sheet(one) if isinstance(one, Series) else one).rows
            for one in (old[place], content)
        )
        if isinstance(was, CodedRows) and isinstance(now, CodedRows):
            changed = was.rows_differing(now)
        else:
            changed = sorted(n for n in itertools.chain(was, now) if was.get(n) is not now.get(n))
        for row in changed:
            first, second = was.get(row, {}), now.get(row, {})
            if columns := [c for c in {*first, *second} if first.get(c) != second.get(c)]:
                return *place, row, min(columns)
    return None


def _contents(project: Project) -> dict[tuple[str, str], Sheet | Series]:
    books = (document.book for document in project.documents)
    return {
        **{(book.name, sheet.name): sheet for book in books for sheet in book.sheets},
        **{("", series.id): series for series in project.derived},
    }
