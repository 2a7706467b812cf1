"""Rows of a table that are made only when they are read."""

import functools
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from gmdesk.core.sections import Value

Row = Sequence[Value]


class LazyRows(Sequence[Row]):
    """A view asks for a row once for each cell, so the latest rows are remembered."""

    def __init__(self, count: int, make: Callable[[int], Row]) -> None:
        self._numbers = range(count)
        self._make = functools.lru_cache(maxsize=256)(make)

    def __len__(self) -> int:
        return len(self._numbers)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return self._run(self._numbers[index])
        return self._make(self._numbers[index])

    def __iter__(self) -> Iterator[Row]:
        return map(self._make, self._numbers)

    def _run(self, numbers: range) -> list[Row]:
        return [*map(self._make, numbers)]


class BlockRows(LazyRows):
    """Blocks of rows, one after another. `make(i)` gives the `counts[i]` rows of block i."""

    def __init__(self, counts: ArrayLike, make: Callable[[int], Sequence[Row]]) -> None:
        ends = self._ends = np.cumsum(counts).tolist()
        block = self._block = functools.lru_cache(maxsize=2)(make)

        def row(number: int) -> Row:
            index = bisect_right(ends, number)
            return block(index)[number - ends[index]]

        super().__init__(ends[-1] if ends else 0, row)

    def _run(self, numbers: range) -> list[Row]:
        if numbers.step != 1:
            return super()._run(numbers)
        rows: list[Row] = []
        while wanted := numbers[len(rows) :]:
            index = bisect_right(self._ends, wanted.start)
            rows += self._block(index)[wanted.start - self._ends[index] :][: len(wanted)]
        return rows
