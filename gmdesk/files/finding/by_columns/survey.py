"""What kinds of cell each column holds, and a sample of rows that shows every kind."""

import re
from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.cancellation import check_in
from gmdesk.core.folding import fold
from gmdesk.core.series import Mask
from gmdesk.files.coded import STRIDE, CodedColumn, CodedRows, objects
from gmdesk.files.coded_texts import Numbers, in_order
from gmdesk.files.finding.tokens import CellShape, shape
from gmdesk.files.grid import Block, Cell

Lines = NDArray[np.intp]
_HEAD_CELLS, _HEAD, _TAIL = 6500, 200, 40
_RUNS, _RUN = 20, 25
_ODD = 300
"""Every blank or word of a column is sampled, if it has no more than this."""
_COVERED, _COVERED_WORDS = 150, 400
"""Every value of a column is sampled, if it has no more than this many different ones."""
_RARE, _FIRST_COLUMNS = 50, 12
_MOST_SELECTED = 20_000
_FIGURES = re.compile(
    r"(-?\d{1,15})|(-?[1-9]\d{0,2}\.\d{3})|(-?\d{1,15}\.\d+)|(-?[1-9]\d{0,2},\d{3})|(-?\d+,\d+)"
    r"|(\d+(?:\.\d{3})+)|(\d+(?:,\d{3})+)|(?=.*[^\W\d]{5})(.*)",
    re.ASCII,
)


class Notation(IntEnum):
    """How a cell is written. Those from `WHOLE` to `WORDS` are the groups of `_FIGURES`."""

    BLANK = 0
    WHOLE = 1
    POINT_OR_THOUSANDS = 2
    POINT = 3
    COMMA_OR_THOUSANDS = 4
    COMMA = 5
    POINTS = 6
    COMMAS = 7
    WORDS = 8
    SIGN = 9
    OTHER_FIGURE = 10


def _form(cell: Cell) -> int:
    if isinstance(cell, str) and (found := _FIGURES.fullmatch(cell)):
        return found.lastindex or 0
    forms = {
        CellShape.BLANK: Notation.BLANK,
        CellShape.NUMBER: Notation.OTHER_FIGURE,
        CellShape.SIGN: Notation.SIGN,
    }
    return forms.get(shape(cell), Notation.WORDS)


class Surveyed:
    """A column with its edits, along the sheet's filled rows. Each cell has one code."""

    def __init__(self, rows: CodedRows, number: int) -> None:
        column = rows.columns[number] if number < len(rows.columns) else None
        self._own = column.cells if column else objects([None])
        codes = np.zeros(max(rows.height, int(rows.filled[-1]) + 1), dtype=np.int32)
        if column:
            codes[: rows.height] = column.codes
        edits = {row: cells[number] for row, cells in rows.edits.items() if number in cells}
        self._typed: list[Cell] = []
        known = self._codes_of(column, set(edits.values())) if edits else {}
        for row, cell in edits.items():
            if cell not in known:
                known[cell] = len(self._own) + len(self._typed)
                self._typed.append(cell)
            if row < len(codes):
                codes[row] = known[cell]
        self.codes: Numbers = codes[rows.filled]
        self.packed = bool(column and column.packed)
        self.counts = np.bincount(self.codes, minlength=len(self._own) + len(self._typed))
        forms = [list(map(_form, cells)) for _, cells in self.pieces(np.arange(len(self.counts)))]
        self.forms = np.concatenate([np.array(piece, dtype=np.uint8) for piece in forms])

    def _codes_of(self, column: CodedColumn | None, cells: set[Cell]) -> dict[Cell, int]:
        own = self._own.tolist() if column and not column.packed else [None]
        return {cell: code for code, cell in enumerate(own) if cell in cells}

    def cells(self, codes: NDArray[Any]) -> list[Cell]:
        own = len(self._own)
        cells = self._own[np.minimum(codes, own - 1)].tolist()
        for index in np.flatnonzero((codes >= own) | (codes == 0)).tolist():
            cells[index] = self._typed[codes[index] - own] if codes[index] else None
        return cells

    def pieces(self, codes: NDArray[Any]) -> Iterator[tuple[NDArray[Any], list[Cell]]]:
        for start in range(0, len(codes), STRIDE):
            check_in()
            yield codes[start : start + STRIDE], self.cells(codes[start : start + STRIDE])

    def identities(self) -> Numbers:
        """Codes that are equal where the cells are, as those of a packed column are not."""
        if not self.packed:
            return self.codes
        pieces = self.pieces(self.codes)
        hashes = np.concatenate([np.fromiter(map(hash, cells), np.int64) for _, cells in pieces])
        numbers, lines = in_order(hashes, 2**63)
        return self.codes[lines][numbers]


class Survey:
    """`sampled` and `odd` run along `rows`. A row is odd if all that are like it are sampled."""

    def __init__(self, rows: CodedRows, wanted: Sequence[Block] = ()) -> None:
        self.rows = rows.filled
        self.columns = [Surveyed(rows, number) for number in range(rows.size()[1])]
        size = len(self.rows)
        self.sampled: Mask = np.zeros(size, dtype=bool)
        self.odd: Mask = np.zeros(size, dtype=bool)
        for number, column in enumerate(self.columns):
            self._add_forms(column)
            if not column.packed:
                self._add_values(column, number < _FIRST_COLUMNS)
        self.sampled |= self.odd
        self.sampled[1:] |= self.odd[:-1]
        self.sampled[:-1] |= self.odd[1:]
        self.sampled[: _HEAD + _HEAD_CELLS // len(self.columns)] = self.sampled[-_TAIL:] = True
        for start in range(0, size, size // _RUNS + 1):
            self.sampled[start : start + _RUN] = True
        for block in wanted:
            inside = (block.top - _TAIL <= self.rows) & (self.rows <= block.bottom)
            self.sampled[np.flatnonzero(inside)[:_MOST_SELECTED]] = True

    def _add_forms(self, column: Surveyed) -> None:
        forms = column.forms[column.codes]
        for form in np.unique(column.forms[column.counts > 0]).tolist():
            check_in()
            lines = np.flatnonzero(forms == form)
            if form in (Notation.BLANK, Notation.WORDS) and len(lines) <= _ODD:
                self.odd[lines] = True
            else:
                self.sampled[lines[:5]] = self.sampled[lines[-5:]] = True

    def _add_values(self, column: Surveyed, leading: bool) -> None:
        """Three rows of a value show that it is no slip; a rare one is shown with its likes."""
        used = column.counts > 0
        worded = 2 * np.count_nonzero(column.forms[used] == Notation.WORDS) > used.sum()
        rare = used & (column.counts <= 2)
        if used.sum() <= (_COVERED_WORDS if worded else _COVERED):
            shown = used
        elif (leading or worded) and 0 < rare.sum() <= _RARE:
            shown = rare | _spelt_like(column, rare) if worded else rare
        else:
            return
        if rare.sum() <= _RARE and (leading or worded):
            self.odd |= rare[column.codes]
        lines = np.flatnonzero(shown[column.codes])
        for _ in range(3):
            first = in_order(column.codes[lines], len(used))[1]
            self.sampled[lines[first]] = True
            lines = np.delete(lines, first)


def _spelt_like(column: Surveyed, rare: Mask) -> Mask:
    pieces = column.pieces(np.arange(len(rare)))
    folded = [fold(str(cell)).strip(". ") for _, cells in pieces for cell in cells]
    strays = {folded[code] for code in np.flatnonzero(rare).tolist()}
    return np.array([text in strays for text in folded])
