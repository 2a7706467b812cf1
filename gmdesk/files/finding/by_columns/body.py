"""The whole of a table, of which a sample has been read: its keys as codes, and its figures."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.series import Floats
from gmdesk.files.coded import objects
from gmdesk.files.coded_texts import CodedTexts, in_order
from gmdesk.files.finding.assembly.values import State, read_values
from gmdesk.files.finding.by_columns.survey import Notation, Survey, Surveyed
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.cutting.panels import Panel
from gmdesk.files.finding.keys import Key, KeyCells, dimensions
from gmdesk.files.finding.tables import Mark
from gmdesk.files.finding.tokens import text_of
from gmdesk.files.grid import Cell


class Irregular(Exception):
    """The sample does not tell how the other rows are read."""


class Body:
    """`rows` are the table's, and `shown` are the places among them of the panel's own."""

    def __init__(self, survey: Survey, panel: Panel) -> None:
        self.survey, self.panel = survey, panel
        own = np.zeros(len(survey.rows), dtype=bool)
        own[np.searchsorted(survey.rows, panel.body)] = True
        between = (panel.body[0] <= survey.rows) & (survey.rows <= panel.body[-1])
        refused = between & survey.sampled & ~own
        unseen = ~between & ~survey.sampled
        if panel.sections or panel.scattered or (refused & ~survey.odd).any() or unseen.any():
            raise Irregular
        self._kept = between & ~refused
        self.rows: Sequence[int] = survey.rows[self._kept].data
        self.shown = np.flatnonzero(own[self._kept])

    def dimensions(self, keys: list[Key], size: int) -> list[Key]:
        """Those keys of the sample that matter in the whole table."""
        whole = [self.extended(key, roughly=True) for key in keys]
        kept = dimensions(whole, len(self.rows))
        return [key for key, extended in zip(keys, whole, strict=True) if extended in kept]

    def extended(self, key: Key, roughly: bool = False) -> Key:
        """A key of the sample for every row. `roughly`, row numbers and the like stay unread."""
        places = zip(key.cells, self.panel.body, strict=False)
        columns = Counter(column for (row, column), own in places if row == own)
        values: Any
        if not columns:  # It is written in a title.
            if len(set(key.values)) > 1:
                raise Irregular
            values = CodedTexts(objects(key.values[:1]), np.zeros(len(self.rows), dtype=np.int32))
            return replace(key, values=values, cells=list(key.cells[:1]) * len(self.rows))
        number = columns.most_common(1)[0][0]
        apart = {
            line: cell
            for line, cell, row in zip(self.shown.tolist(), key.cells, self.panel.body, strict=True)
            if cell != (row, number)
        }
        values = self._texts(key.values, self.survey.columns[number], roughly)
        if len(apart) > np.count_nonzero(self.survey.odd):
            raise Irregular
        return replace(key, values=values, cells=KeyCells(self.rows, number, apart))

    def _texts(self, shown: Sequence[str], column: Surveyed, roughly: bool) -> CodedTexts:
        codes = column.identities()[self._kept]
        counts = np.bincount(codes, minlength=len(column.counts))
        unseen = counts - np.bincount(codes[self.shown], minlength=len(counts))
        known: dict[int, str] = {}
        for code, text in zip(codes[self.shown].tolist(), shown, strict=True):
            if unseen[code] and known.setdefault(code, text) != text:
                raise Irregular
        if known.get(0):  # Blanks that take the key above.
            raise Irregular
        unseen[list(known)] = 0
        others = np.flatnonzero(unseen)
        if roughly and len(others) > len(codes) / 4:
            codes, lines = in_order(codes, len(counts))
            return CodedTexts(_Unread(column, column.codes[self._kept][lines]), codes)  # type: ignore[arg-type]
        numbers: dict[str, int] = {}
        recoded = np.zeros(len(counts), dtype=np.int32)
        recoded[list(known)] = [numbers.setdefault(text, len(numbers)) for text in known.values()]
        if len(others):
            read = _rule(column.cells(np.array(list(known), dtype=np.intp)), list(known.values()))
            for part, cells in column.pieces(others):
                recoded[part] = [numbers.setdefault(read(cell), len(numbers)) for cell in cells]
        codes = recoded[codes]
        codes[self.shown] = [numbers.setdefault(text, len(numbers)) for text in shown]
        ordered, lines = in_order(codes, len(numbers))
        return CodedTexts(objects(numbers)[codes[lines]], ordered)

    def figures(
        self, columns: Sequence[int], mark: Mark, context: Context
    ) -> tuple[Floats, NDArray[np.int8]]:
        """As `read_values` gives them. A cell that comes many times is read once."""
        values = np.empty((len(self.rows), len(columns)))
        states = np.empty(values.shape, dtype=np.int8)
        for index, number in enumerate(columns):
            column = self.survey.columns[number]
            codes = column.codes[self._kept]
            own_values, own_states = _figures(column, codes, mark, context)
            values[:, index], states[:, index] = own_values, own_states
        return values, states


class _Unread:
    """The texts of a column in which most differ, made only when one is looked at."""

    def __init__(self, column: Surveyed, codes: NDArray[Any]) -> None:
        self._column, self._codes = column, codes

    def __len__(self) -> int:
        return len(self._codes)

    def __getitem__(self, index: Any) -> Any:
        texts = objects(map(text_of, self._column.cells(np.atleast_1d(self._codes[index]))))
        return texts if np.ndim(index) else texts[0]


def _rule(cells: list[Cell], texts: list[str]) -> Callable[[Cell], str]:
    """How these cells gave these keys: as they stand, or as one of several packed in each."""
    written = list(map(text_of, cells))
    if written == texts:
        return text_of
    for mark in ",;|":
        parts = [[part.strip() for part in text.split(mark)] for text in written]
        fitting = [n for n, own in enumerate(zip(*parts, strict=False)) if list(own) == texts]
        if len(fitting) == 1:
            return lambda cell: _part(text_of(cell).split(mark), fitting[0], len(parts[0]))
    raise Irregular


def _part(parts: list[str], index: int, count: int) -> str:
    if len(parts) != count:
        raise Irregular
    return parts[index].strip()


def _figures(
    column: Surveyed, codes: NDArray[Any], mark: Mark, context: Context
) -> tuple[Floats, NDArray[np.int8]]:
    values = np.empty(len(column.forms))
    states = np.full(len(values), State.READ, dtype=np.int8)
    forms = (
        [Notation.WHOLE, Notation.POINT, Notation.POINT_OR_THOUSANDS]
        if mark == "."
        else [Notation.WHOLE]
    )
    plain = np.isin(column.forms, forms)
    for part, cells in column.pieces(np.flatnonzero(plain)):
        values[part] = np.array(cells, dtype=float)
    for part, cells in column.pieces(np.flatnonzero(~plain & (column.counts > 0))):
        if any(isinstance(cell, str) and cell[0] == "(" and cell[1:2].isdigit() for cell in cells):
            # What brackets mean depends on the rows that have them.
            every = [cell for _, piece in column.pieces(codes) for cell in piece]
            read = read_values([every], mark, context)
            return read[0][:, 0], read[1][:, 0]
        read = read_values([cells], mark, context)
        values[part], states[part] = read[0][:, 0], read[1][:, 0]
    return values[codes], states[codes]
