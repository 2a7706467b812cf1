"""The series of one sheet, indexed so that filtering a whole country takes milliseconds."""

import functools
import itertools
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.folding import fold
from gmdesk.core.messages import Term
from gmdesk.core.progress import Progress, silent
from gmdesk.core.series import AxisKind, Floats, Mask, Series
from gmdesk.core.series.measure import Correction
from gmdesk.files.finding.result import Found, Reading
from gmdesk.files.grid import Sheet
from gmdesk.files.roster import KeyCodes, OnDemand, Roster, roster_of
from gmdesk.text.words import say

Chosen = Mapping[str, str]
"""The value wanted of some dimensions."""
Positions = NDArray[np.intp]
FEW_VALUES = 20
"""A dimension with more values is not one of sexes."""


def meaning(value: str) -> str:
    """The same for "Hombres" and "Males", so that they are one choice of a filter."""
    from gmdesk.files.finding.vocabulary import sex_named  # The start screen needs no vocabulary.

    return sex_named(value) or value


@dataclass(frozen=True, eq=False)
class Dimension:
    numbers: dict[str, int]
    """Each value's number, in the table's order."""
    taken: NDArray[np.int32]
    """The number of each series' value, or -1."""

    def numbers_of(self, value: str) -> list[int]:
        """The number of a value or else, among a few, those of the same sex in other words."""
        if value in self.numbers or len(self.numbers) > FEW_VALUES:
            return [self.numbers[value]] if value in self.numbers else []
        return [number for own, number in self.numbers.items() if meaning(own) == meaning(value)]


@dataclass(frozen=True, eq=False)
class SeriesIndex:
    """The series of one place, as the user named them, with the words that a search looks in."""

    series: Roster
    words: Sequence[KeyCodes]
    dimensions: Mapping[str, Dimension]
    """By their names as shown, so that one sheet's "Sexo" is another's Sex in Spanish."""
    names: Mapping[int, str]
    """The user's names, folded, by position."""
    found: Found = field(default_factory=Found)
    sheet: Sheet | None = None
    reading: Reading | None = None

    @property
    def kinds(self) -> Mapping[AxisKind, Mask]:
        return self.series.directory.kinds

    def having(self, kind: AxisKind, chosen: Chosen) -> Mask:
        none = np.zeros(len(self.series), dtype=bool)
        passing = self.kinds.get(kind, none)
        for name, value in chosen.items():
            dimension = self.dimensions.get(name)
            if dimension is None or not (numbers := dimension.numbers_of(value)):
                return none
            passing = passing & np.logical_or.reduce([dimension.taken == n for n in numbers])
        return passing

    def values(self, name: str, kind: AxisKind, chosen: Chosen) -> list[str]:
        """What a dimension takes among the series that have the chosen values."""
        if (dimension := self.dimensions.get(name)) is None:
            return []
        taken, every = dimension.taken[self.having(kind, chosen)], list(dimension.numbers)
        return [every[number] for number in np.bincount(taken[taken >= 0]).nonzero()[0].tolist()]

    def like(self, series: Series) -> "Listed":
        """Those that differ from a series in one dimension at most."""
        differences = np.zeros(len(self.series), dtype=np.int8)
        for name, value in keys_of(series).items():
            differences += ~self.having(series.axis.kind, {name: value})
        return Listed([(self, np.flatnonzero(differences <= 1))])

    def matching(self, kind: AxisKind, chosen: Chosen, search: str) -> "Listed":
        return self.among(self.having(kind, chosen), search)

    def among(self, passing: Mask, search: str) -> "Listed":
        """Those that pass, and have each word of a search in their keys or their name."""
        for word in fold(search).split():
            passing = passing & self._containing(word)
        return Listed([(self, np.flatnonzero(passing))])

    def _containing(self, word: str) -> Mask:
        found = np.zeros(len(self.series), dtype=bool)
        found[[position for position, name in self.names.items() if word in name]] = True
        for key in self.words:
            found |= key.where(lambda text: word in text)
        return found

    def shared_with(self, series: Series, *, by_rarity: bool = False) -> Floats:
        """How many of its keys' values each has in common with a series.

        With `by_rarity`, the same place counts for more than the same sex, which half of all share.
        """
        shared, own = np.zeros(len(self.series)), {v for _, v in series.keys}
        for key in self.series.directory.keys:
            same = key.where(own.__contains__)
            shared += same * (1 - np.log(same.mean()) if by_rarity and same.any() else 1)
        return shared


class Listed(OnDemand):
    """Some series of several indexes. Their number, ids and places are known without building."""

    def __init__(self, parts: Iterable[tuple[SeriesIndex, Positions]] = ()) -> None:
        self.parts = [(index, positions) for index, positions in parts if len(positions)]
        self._starts = [0, *itertools.accumulate(len(positions) for _, positions in self.parts)]

    @staticmethod
    def of(indexes: Iterable[SeriesIndex]) -> "Listed":
        return Listed((index, np.arange(len(index.series))) for index in indexes)

    @staticmethod
    def joined(several: Iterable["Listed"]) -> "Listed":
        return Listed(part for listed in several for part in listed.parts)

    def __len__(self) -> int:
        return self._starts[-1]

    def at(self, position: int) -> Series:
        part = bisect_right(self._starts, position) - 1
        index, positions = self.parts[part]
        return index.series.at(positions.item(position - self._starts[part]))

    def in_passing(self) -> Iterator[Series]:
        """Each series, without keeping those that had to be built for it."""
        for index, positions in self.parts:
            roster = index.series
            yield from (roster.built.get(n) or roster.build(n) for n in positions.tolist())

    def ids(self) -> list[str]:
        named = ((index.series.directory.ids, positions) for index, positions in self.parts)
        return [ids[position] for ids, positions in named for position in positions.tolist()]

    def row_of(self, series_id: str) -> int | None:
        for start, (index, positions) in zip(self._starts, self.parts, strict=False):
            position = index.series.directory.positions.get(series_id, -1)
            row = int(np.searchsorted(positions, position))
            if row < len(positions) and positions[row] == position:
                return start + row
        return None

    def __contains__(self, series: object) -> bool:
        return isinstance(series, Series) and self.row_of(series.id) is not None

    def index(self, series: Series, start: int = 0, stop: int | None = None) -> int:
        if (row := self.row_of(series.id)) is None:
            raise ValueError(series.id)
        return row

    def nearest(self, series: Series, count: int, *, by_rarity: bool = False) -> list[Series]:
        """Those that have the most keys in common with a series, the closest first."""
        shared = [index.shared_with(series, by_rarity=by_rarity)[at] for index, at in self.parts]
        order = np.argsort(-np.concatenate(shared), kind="stable")[:count].tolist() if self else []
        return [self.at(row) for row in order]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Listed):
            return NotImplemented
        return len(self.parts) == len(other.parts) and all(
            mine is theirs and np.array_equal(positions, others)
            for (mine, positions), (theirs, others) in zip(self.parts, other.parts, strict=True)
        )


def _is_dimension(name: str) -> bool:
    """Sheets have a box of their own."""
    return bool(name) and not (isinstance(name, Term) and name == "Sheet")


def keys_of(series: Series) -> dict[str, str]:
    """A series' value of each dimension that has a name."""
    keys: dict[str, str] = {}
    for name, value in series.keys:
        if _is_dimension(name):
            keys.setdefault(say(name), value)
    return keys


def index_series(
    series: Sequence[Series],
    names: Mapping[str, str],
    before: SeriesIndex | None = None,
    progress: Progress = silent,
    measures: Mapping[str, Correction] | None = None,
) -> SeriesIndex:
    """`before` lends its keys if they are those of the same directory."""
    plain = roster_of(series, progress, before.series if before else None)
    directory = plain.directory
    renamed = {directory.positions[key]: names[key] for key in names if key in directory.positions}

    said = {key: own for key, own in (measures or {}).items() if key in directory.positions}

    def named(position: int) -> Series:
        one = plain.at(position)
        one = replace(one, correction=said[one.id]) if one.id in said else one
        return replace(one, renamed=renamed[position]) if position in renamed else one

    roster = Roster(directory, named, plain.find) if renamed or said else plain
    own = {} if series is plain else {n: s.renamed for n, s in enumerate(series) if s.renamed}
    folded = {position: fold(say(name)) for position, name in (own | renamed).items()}
    if before and before.series.directory is directory:
        return SeriesIndex(roster, before.words, before.dimensions, folded)
    word = functools.lru_cache(maxsize=None, typed=True)(lambda value: fold(say(value)))
    words = [replace(key, values=list(map(word, key.values))) for key in directory.keys]
    return SeriesIndex(roster, words, _dimensions(directory.keys), folded)


def _dimensions(keys: Sequence[KeyCodes]) -> dict[str, Dimension]:
    dimensions: dict[str, Dimension] = {}
    for key in keys:
        if _is_dimension(key.name):
            known = dimensions.get(say(key.name)) or Dimension({}, np.full_like(key.taken, -1))
            numbers = [known.numbers.setdefault(value, len(known.numbers)) for value in key.values]
            taken = np.array([*numbers, -1], dtype=np.int32)[key.taken]
            np.copyto(known.taken, taken, where=known.taken < 0)
            dimensions[say(key.name)] = known
    return dimensions
