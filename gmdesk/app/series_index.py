"""The series of one sheet, indexed so that filtering tens of thousands takes milliseconds."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.folding import fold
from gmdesk.core.messages import Term
from gmdesk.core.series import AxisKind, Mask, Series
from gmdesk.files.finding.result import Found, Reading
from gmdesk.files.grid import Sheet
from gmdesk.text.words import say

Chosen = Mapping[str, str]
"""The value wanted of some dimensions."""


@dataclass(frozen=True, eq=False)
class Dimension:
    numbers: dict[str, int]
    """Each value's number, in the table's order."""
    taken: NDArray[np.intp]
    """The number of each series' value, or -1."""


@dataclass(frozen=True, eq=False)
class SeriesIndex:
    """The series of one place, under the user's names, with the text that a search looks in."""

    series: tuple[Series, ...]
    search_text: tuple[str, ...]
    kinds: Mapping[AxisKind, Mask]
    dimensions: Mapping[str, Dimension]
    """By their names as shown, so that one sheet's "Sexo" is another's Sex in Spanish."""
    found: Found = field(default_factory=Found)
    sheet: Sheet | None = None
    reading: Reading | None = None

    def having(self, kind: AxisKind, chosen: Chosen) -> Mask:
        none = np.zeros(len(self.series), dtype=bool)
        passing = self.kinds.get(kind, none)
        for name, value in chosen.items():
            dimension = self.dimensions.get(name)
            if dimension is None or value not in dimension.numbers:
                return none
            passing = passing & (dimension.taken == dimension.numbers[value])
        return passing

    def values(self, name: str, kind: AxisKind, chosen: Chosen) -> list[str]:
        """What a dimension takes among the series that have the chosen values."""
        if (dimension := self.dimensions.get(name)) is None:
            return []
        taken, every = dimension.taken[self.having(kind, chosen)], list(dimension.numbers)
        return [every[number] for number in np.bincount(taken[taken >= 0]).nonzero()[0].tolist()]

    def like(self, series: Series) -> list[Series]:
        """Those that differ from a series in one dimension at most."""
        differences = np.zeros(len(self.series), dtype=int)
        for name, value in keys_of(series).items():
            differences += ~self.having(series.axis.kind, {name: value})
        return [self.series[row] for row in (differences <= 1).nonzero()[0].tolist()]

    def matching(self, kind: AxisKind, chosen: Chosen, search: str) -> list[Series]:
        rows, text = self.having(kind, chosen).nonzero()[0].tolist(), self.search_text
        for word in fold(search).split():
            rows = [row for row in rows if word in text[row]]
        return [self.series[row] for row in rows]


def keys_of(series: Series) -> dict[str, str]:
    """A series' value of each dimension that has a name. Sheets have a box of their own."""
    keys: dict[str, str] = {}
    for name, value in series.keys:
        if name and not (isinstance(name, Term) and name == "Sheet"):
            keys.setdefault(say(name), value)
    return keys


def index_series(series: tuple[Series, ...], names: Mapping[str, str]) -> SeriesIndex:
    word = functools.lru_cache(maxsize=None, typed=True)(lambda value: fold(say(value)))
    named = tuple(replace(s, renamed=names[s.id]) if s.id in names else s for s in series)
    text = (" ".join([word(s.renamed), *(word(value) for _, value in s.keys)]) for s in named)
    kinds: dict[AxisKind, Mask] = {}
    dimensions: dict[str, Dimension] = {}
    for row, one in enumerate(series):
        if one.axis.kind not in kinds:
            kinds[one.axis.kind] = np.zeros(len(series), dtype=bool)
        kinds[one.axis.kind][row] = True
        for name, value in keys_of(one).items():
            if name not in dimensions:
                dimensions[name] = Dimension({}, np.full(len(series), -1))
            numbers = dimensions[name].numbers
            dimensions[name].taken[row] = numbers.setdefault(value, len(numbers))
    return SeriesIndex(named, tuple(text), kinds, dimensions)
