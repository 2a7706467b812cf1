"""The series of a sheet, known by their keys. Each is built when it is first asked for."""

import functools
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import overload

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.progress import Progress, silent
from gmdesk.core.series import AxisKind, Mask, Series
from gmdesk.core.series.cells import Cells

_STRIDE = 2000


@dataclass(frozen=True, eq=False)
class KeyCodes:
    """One key of many series: series `n` has `values[taken[n]]`, or no such key if that is -1."""

    name: str
    values: Sequence[str]
    taken: NDArray[np.int32]

    def where(self, test: Callable[[str], bool]) -> Mask:
        """Which series have a value that passes a test."""
        return np.array([*map(test, self.values), False])[self.taken]


@dataclass(frozen=True, eq=False)
class Directory:
    """All that listing and filtering need to know. An edit of a value leaves it as it is."""

    ids: Sequence[str]
    positions: Mapping[str, int]
    kinds: Mapping[AxisKind, Mask]
    keys: Sequence[KeyCodes]
    names: Sequence[object] = ()
    """The id and the keys of each series, where it was made from the series themselves."""


class OnDemand(Sequence[Series]):
    """A sequence that needs only `__len__` and `at`."""

    def at(self, position: int) -> Series:
        raise NotImplementedError

    @overload
    def __getitem__(self, index: int) -> Series: ...
    @overload
    def __getitem__(self, index: slice) -> list[Series]: ...
    def __getitem__(self, index: int | slice) -> Series | list[Series]:
        chosen = range(len(self))[index]
        return self.at(chosen) if isinstance(chosen, int) else list(map(self.at, chosen))

    def __iter__(self) -> Iterator[Series]:
        return map(self.at, range(len(self)))


class Roster(OnDemand):
    """`build` makes the series at a position, and `find` lists those that may use a cell."""

    def __init__(
        self,
        directory: Directory,
        build: Callable[[int], Series],
        find: Callable[[int, int], Iterable[int]],
    ) -> None:
        self.directory, self.build, self.find = directory, build, find
        self.built: dict[int, Series] = {}

    def __len__(self) -> int:
        return len(self.directory.ids)

    def at(self, position: int) -> Series:
        # Two threads that ask at once must get the same object.
        return self.built.get(position) or self.built.setdefault(position, self.build(position))


def roster_of(
    series: Sequence[Series], progress: Progress = silent, like: Roster | None = None
) -> Roster:
    """`like` lends its directory if it lists the same series, whatever their figures."""
    if isinstance(series, Roster):
        return series
    names = [(one.id, one.keys) for one in series]
    if like and names == like.directory.names:
        return Roster(like.directory, series.__getitem__, _finder(series))
    kinds: dict[AxisKind, Mask] = {}
    keys: dict[tuple[type, str], tuple[dict[str, int], NDArray[np.int32]]] = {}
    positions = {}
    for position, one in enumerate(series):
        if position % _STRIDE == 0:
            progress(position / len(series))
        positions[one.id] = position
        if one.axis.kind not in kinds:
            kinds[one.axis.kind] = np.zeros(len(series), dtype=bool)
        kinds[one.axis.kind][position] = True
        for name, value in one.keys:
            if (type(name), name) not in keys:
                keys[type(name), name] = {}, np.full(len(series), -1, dtype=np.int32)
            numbers, taken = keys[type(name), name]
            taken[position] = numbers.setdefault(value, len(numbers))
    coded = [KeyCodes(name, list(numbers), taken) for (_, name), (numbers, taken) in keys.items()]
    directory = Directory([one.id for one in series], positions, kinds, coded, names)
    return Roster(directory, series.__getitem__, _finder(series))


def _finder(series: Sequence[Series]) -> Callable[[int, int], list[int]]:
    """Finds series by the rectangles round their values, which are measured when first needed."""

    @functools.cache
    def edges() -> NDArray[np.intp]:
        blocks = (one.value_cells or Cells((-1,), (-1,)) for one in series)
        found = [(min(c.rows), max(c.rows), min(c.columns), max(c.columns)) for c in blocks]
        return np.array(found, dtype=np.intp).reshape(-1, 4).T

    def find(row: int, column: int) -> list[int]:
        top, bottom, left, right = edges()
        inside = (top <= row) & (row <= bottom) & (left <= column) & (column <= right)
        return np.flatnonzero(inside).tolist()

    return find


def series_at(candidates: Sequence[Series], row: int, column: int) -> list[Series]:
    """The series with a value in this cell; there are two where a table has ages and years."""

    def covers(cells: Cells | None) -> bool:
        if not cells:
            return False
        if len(cells.columns) == 1:
            return cells.columns[0] == column and row in cells.rows
        return row in cells.rows and (row, column) in cells

    if isinstance(candidates, Roster):
        candidates = [candidates.at(position) for position in candidates.find(row, column)]
    return [series for series in candidates if covers(series.value_cells)]
