"""The series that stand beside another: its table's other columns, and the population at risk."""

import functools
from collections.abc import Callable, Iterable

import numpy as np

from gmdesk.core.folding import fold
from gmdesk.core.series import Series
from gmdesk.core.series.measure import measure_of
from gmdesk.core.series.partners import Pairing
from gmdesk.core.series.rows import as_groups, matching, summed
from gmdesk.core.series.sexes import SexIndex
from gmdesk.core.series.siblings import guess_year

_MANY_ROWS = 40
_NAMING = ("Sheet", "Measure", "Sex")
"""Keys of ours that two tables about the same people may word differently."""


class Neighbours:
    """`pool` is read, and indexed, at the first question."""

    def __init__(self, pool: Callable[[], Iterable[Series]]) -> None:
        self._pool = pool
        self._pairings: dict[str, Pairing] = {}

    def columns_beside(self, series: Series) -> list[Series]:
        """Those of the same table that differ from it in one key only."""
        found = (self._by_line.get(line, ()) for line in _lines(series))
        return [other for others in found for other in others if other.id != series.id]

    def population_of(self, series: Series) -> Series | None:
        """The one count of people beside it or, failing that, in a table with the same keys."""
        beside = [other for other in self.columns_beside(series) if _counts_people(other, series)]
        if len(beside) > 1:  # "Male deaths, Female deaths, Male population, Female population"
            beside = [other for other in beside if _sex(other) == _sex(series)]
        if not beside:
            year = guess_year(series)
            beside = [
                other
                for other in self._by_subject.get(_subject(series), ())
                if _counts_people(other, series) and guess_year(other) in (year, None)
                if _sex(other) == _sex(series)
            ]
            beside = [other for other in beside if other.book == series.book] or beside
        return beside[0] if len(beside) == 1 else None

    def counterpart(self, series: Series, anchor: Series, named: Series) -> Series | None:
        """What is to `series` as `named` is to `anchor`, if their keys tell the two apart."""
        if series.book != anchor.book or series.keys == anchor.keys:
            return None
        if anchor.id not in self._pairings:
            self._pairings[anchor.id] = Pairing(anchor, {}, self._pool())
        return self._pairings[anchor.id].partner(series, named)

    def sexes_of(self, series: Series) -> tuple[Series, Series] | None:
        """Men, then women: the series and its other sex, or the two that add up to it."""
        return self._by_sex.pair(series)

    def in_more_detail(self, series: Series) -> Series | None:
        """The same counts in narrower rows, in any table of its workbook."""
        for other in self._by_total.get((series.book, np.nansum(series.values)), ()):
            if len(other.axis) > 2 * len(series.axis) and other.axis.kind == series.axis.kind:
                joined = summed(other.values, matching(other.axis, as_groups(series.axis)))
                known = ~np.isnan(joined)
                if known.mean() > 0.5 and np.array_equal(joined[known], series.values[known]):
                    return other
        return None

    @functools.cached_property
    def _by_total(self) -> dict[tuple[str, float], list[Series]]:
        """Small places are left out, as two of them may agree by chance."""
        index: dict[tuple[str, float], list[Series]] = {}
        for series in self._pool():
            if len(series.axis) > _MANY_ROWS and (total := np.nansum(series.values)) > 100:
                index.setdefault((series.book, total), []).append(series)
        return index

    @functools.cached_property
    def _by_sex(self) -> SexIndex:
        return SexIndex(self._pool())

    @functools.cached_property
    def _by_line(self) -> dict[tuple[object, ...], list[Series]]:
        index: dict[tuple[object, ...], list[Series]] = {}
        for series in self._pool():
            for line in _lines(series):
                index.setdefault(line, []).append(series)
        return index

    @functools.cached_property
    def _by_subject(self) -> dict[frozenset[str], list[Series]]:
        index: dict[frozenset[str], list[Series]] = {}
        for series in self._pool():
            index.setdefault(_subject(series), []).append(series)
        return index


def _lines(series: Series) -> list[tuple[object, ...]]:
    """Its table and its keys, with each key left blank in turn."""
    table, keys = (series.book, series.sheet, series.title, series.axis.kind), series.keys
    return [(*table, keys[:at], keys[at + 1 :]) for at in range(len(keys))]


def _subject(series: Series) -> frozenset[str]:
    return frozenset(fold(value) for name, value in series.keys if name not in _NAMING)


def _sex(series: Series) -> str:
    return measure_of(series).sex or "both"


def _counts_people(other: Series, series: Series) -> bool:
    measure = measure_of(other)
    alike = other.id != series.id and other.axis.kind == series.axis.kind
    return alike and measure.kind == "counts" and measure.subject == "people" and not measure.column
