"""The cells of a long sheet, held by columns as codes. They read like any other sheet's rows."""

import itertools
from collections import defaultdict
from collections.abc import Callable, ItemsView, Iterable, Iterator, Mapping, Sequence, ValuesView
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.progress import Progress, silent

Codes = NDArray[np.unsignedinteger[Any]]
Row = dict[int, Any]

STRIDE = 4000
"""How many rows are worked on between two reports of progress."""
_MOST_CODES = 1500


@dataclass(frozen=True, eq=False)
class CodedColumn:
    """Row `r` holds `cells[codes[r]]`, and code 0 is a blank.

    `cells` is an array of objects in which each stands once or, where nearly every row differs, a
    packed array of text with an entry for each row.
    """

    codes: Codes
    cells: NDArray[Any]

    @property
    def packed(self) -> bool:
        return self.cells.dtype != object

    @cached_property
    def count(self) -> int:
        return int(np.count_nonzero(self.codes))

    def at(self, rows: slice | NDArray[Any]) -> list[Any]:
        """The cells of these rows, with None for a blank."""
        cells = self.cells[self.codes[rows]].tolist()
        return [cell or None for cell in cells] if self.packed else cells


class ColumnBuilder:
    """Takes a column a few thousand cells at a time. `clean` gives what a raw cell stands for."""

    def __init__(self, clean: Callable[[Any], Any] = lambda cell: cell, pack: bool = False) -> None:
        self._clean, self._pack = clean, pack
        self._numbers: dict[Any, int] = defaultdict(itertools.count().__next__)
        self._parts: list[NDArray[Any]] = []
        self._texts: list[NDArray[Any]] = []

    def add(self, cells: Sequence[Any], codes: NDArray[np.intp] | slice = slice(None)) -> None:
        """Add these cells or, with `codes`, those of them at these places."""
        if self._texts:
            self._add_texts(map(self._clean, cells), codes)
            return
        numbers = np.fromiter(map(self._numbers.__getitem__, cells), np.uint32, len(cells))
        self._parts.append(numbers.astype(np.min_scalar_type(len(self._numbers)))[codes])
        if self._pack and self._mostly_differ():
            so_far = self.finish()
            self._add_texts([""], slice(None))
            self._add_texts(so_far.cells, so_far.codes)
            self._numbers, self._parts = {}, []

    def _mostly_differ(self) -> bool:
        """Whether codes would save nothing. Figures show it sooner than words."""
        count, share = len(self._numbers), len(self._numbers) / sum(map(len, self._parts))
        figures = str(next(reversed(self._numbers)))[:1].isdigit()
        return count > _MOST_CODES * (1 if figures and share > 0.9 else 5) and share > 0.5

    def _add_texts(self, cells: Iterable[Any], codes: NDArray[Any] | slice) -> None:
        self._texts.append(np.array([cell or "" for cell in cells], np.dtypes.StringDType())[codes])

    def finish(self, progress: Progress = silent) -> CodedColumn:
        if self._texts:
            return self._packed(progress)
        numbers: dict[Any, int] = {None: 0}
        recoded = []
        for count, raw in enumerate(self._numbers):
            if count % STRIDE == 0:
                progress(1)
            recoded.append(numbers.setdefault(self._clean(raw), len(numbers)))
        codes = np.array(recoded, np.min_scalar_type(len(numbers)))[np.concatenate(self._parts)]
        return CodedColumn(codes, objects(numbers))

    def _packed(self, progress: Progress) -> CodedColumn:
        size = sum(map(len, self._texts))
        cells, codes = np.empty(size, np.dtypes.StringDType()), np.arange(size, dtype=np.uint32)
        start = 0
        for part in self._texts:
            progress(1)
            cells[start : start + len(part)] = part
            codes[start : start + len(part)] *= part != ""
            start += len(part)
        return CodedColumn(codes[1:], cells)


def objects(cells: Iterable[Any]) -> NDArray[Any]:
    return np.fromiter(cells, object)


class CodedRows(Mapping[int, Row]):
    """Columns of one height, and over them the `edits`: cells by row and column, None if emptied.

    An edit shares the columns with the sheet before it, so undo steps cost next to nothing.
    """

    def __init__(
        self, columns: Sequence[CodedColumn], edits: Mapping[int, Row] | None = None
    ) -> None:
        self.columns, self.edits = tuple(columns), edits or {}
        self.height = len(columns[0].codes)

    def with_cells(self, changes: Mapping[tuple[int, int], Any]) -> "CodedRows":
        edits = dict(self.edits)
        for (row, column), cell in changes.items():
            edits[row] = {**edits.get(row, {}), column: cell}
        after = CodedRows(self.columns, edits)
        if all(bool(self._row(row)) == bool(after._row(row)) for row in {r for r, _ in changes}):
            after.filled = self.filled
        return after

    def with_rows_shifted(self, at: int, count: int, edits: Mapping[int, Row]) -> "CodedRows":
        """With `count` blank rows inserted before `at` or, if negative, deleted from there."""

        def shifted(codes: Codes) -> Codes:
            blank = np.zeros(max(count, 0) if at < self.height else 0, codes.dtype)
            left = np.concatenate([codes[:at], blank, codes[at - min(count, 0) :]])
            return left if len(left) else np.zeros(1, codes.dtype)

        return CodedRows([CodedColumn(shifted(c.codes), c.cells) for c in self.columns], edits)

    def with_columns_shifted(self, at: int, count: int, edits: Mapping[int, Row]) -> "CodedRows":
        blank = CodedColumn(np.zeros(self.height, np.uint8), objects([None]))
        added = [blank] * (count if at < len(self.columns) else 0)
        columns = [*self.columns[:at], *added, *self.columns[at - min(count, 0) :]]
        return CodedRows(columns or [blank], edits)

    @cached_property
    def filled(self) -> NDArray[np.int32]:
        """The numbers of the rows that hold anything, in rising order."""
        used = np.zeros(max(self.height, max(self.edits, default=0) + 1), dtype=bool)
        for column in self.columns:
            used[: self.height] |= column.codes != 0
        for row in self.edits:
            used[row] = bool(self._row(row))
        return np.flatnonzero(used).astype(np.int32)

    def size(self) -> tuple[int, int]:
        width = max((number + 1 for row in self.edits for number in self._row(row)), default=0)
        for number in range(len(self.columns) - 1, width - 1, -1):
            if self.columns[number].count > len(self.edits) or len(self.rows_with(number)):
                width = number + 1
                break
        return int(self.filled[-1]) + 1 if self else 0, width

    def rows_with(self, number: int, test: Callable[[Any], bool] | None = None) -> NDArray[np.intp]:
        """The rows in which a column is filled, with a cell that passes the test, if given."""
        found = np.zeros(max(self.height, max(self.edits, default=0) + 1), dtype=bool)
        if number < len(self.columns):
            column = self.columns[number]
            found[: self.height] = column.codes != 0
            if test:
                passing = (cell not in (None, "") and test(cell) for cell in column.cells)
                found[: self.height] &= np.fromiter(passing, bool)[column.codes]
        for row, cells in self.edits.items():
            if number in cells:
                found[row] = cells[number] is not None and (not test or test(cells[number]))
        return np.flatnonzero(found)

    def rows_differing(self, other: "CodedRows") -> list[int]:
        """Among these is the first row in which two states of a sheet differ, if any does."""
        rows = {*self.edits, *other.edits}
        if self.columns != other.columns:
            height = min(self.height, other.height)
            rows |= {*self.filled[:STRIDE].tolist(), height}
            for mine, theirs in zip(self.columns, other.columns, strict=False):
                rows.add(int(np.argmax(mine.codes[:height] != theirs.codes[:height])))
        return sorted(rows)

    def _row(self, row: int) -> Row:
        cells = {}
        if 0 <= row < self.height:
            for number, column in enumerate(self.columns):
                if code := column.codes.item(row):
                    cells[number] = column.cells[code]
        if row in self.edits:
            both = sorted((cells | self.edits[row]).items())
            return {number: cell for number, cell in both if cell is not None}
        return cells

    def take(self, rows: NDArray[Any]) -> Iterator[tuple[int, Row]]:
        """Some rows, in rising order, with their cells. It is much quicker than one at a time."""
        step = max(STRIDE * 4 // len(self.columns), 1)
        for start in range(0, len(rows), step):
            part = rows[start : start + step]
            inside = np.minimum(part, self.height - 1)
            lines = zip(*(column.at(inside) for column in self.columns), strict=True)
            for row, line in zip(part.tolist(), lines, strict=True):
                if row in self.edits:
                    yield row, self._row(row)
                else:
                    yield row, {n: cell for n, cell in enumerate(line) if cell is not None}

    def __getitem__(self, row: int) -> Row:
        if cells := self._row(row):
            return cells
        raise KeyError(row)

    def __len__(self) -> int:
        return len(self.filled)

    def __iter__(self) -> Iterator[int]:
        for start in range(0, len(self), STRIDE):
            yield from self.filled[start : start + STRIDE].tolist()

    def items(self) -> ItemsView[int, Row]:
        return _Items(self)

    def values(self) -> ValuesView[Row]:
        return _Values(self)


class _Items(ItemsView[int, Row]):
    _mapping: CodedRows

    def __iter__(self) -> Iterator[tuple[int, Row]]:
        return self._mapping.take(self._mapping.filled)


class _Values(ValuesView[Row]):
    _mapping: CodedRows

    def __iter__(self) -> Iterator[Row]:
        return (cells for _, cells in self._mapping.items())
