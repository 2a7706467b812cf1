"""The keys of many series as the first columns of a table."""

import re
from collections.abc import Sequence
from operator import attrgetter

import numpy as np

from gmdesk.core.checks.findings import Indices
from gmdesk.core.folding import fold
from gmdesk.core.messages import Term
from gmdesk.core.progress import Progress, silent
from gmdesk.core.sections import Column
from gmdesk.core.series import Series
from gmdesk.text.words import say

BETWEEN_REPORTS = 2000
_DIGITS = re.compile(r"\d+")


class KeyColumns:
    def __init__(self, series: Sequence[Series], progress: Progress = silent) -> None:
        self._keys = _key_columns(series, progress)
        self.columns = tuple(
            Column(title or Term("Series", context="one"), "text") for title, _ in self._keys
        )

    def of(self, index: int) -> list[str]:
        return [values[index] for _, values in self._keys]

    def ranks(self, progress: Progress) -> list[Indices]:
        return [_ranks(values, progress) for _, values in self._keys]


def _key_columns(series: Sequence[Series], progress: Progress) -> list[tuple[str, list[str]]]:
    """Titles and values: a column for each key, and the book, sheet and own name if they vary."""
    keys: dict[tuple[str, int], list[str]] = {}
    for index, one in enumerate(series):
        if not index % BETWEEN_REPORTS:
            progress(index / len(series))
        seen: dict[str, int] = {}
        for dimension, value in one.keys:
            seen[dimension] = turn = seen.get(dimension, 0) + 1  # two keys may share a heading
            if (dimension, turn) not in keys:
                keys[dimension, turn] = [""] * len(series)
            keys[dimension, turn][index] = value
    columns = [(dimension, values) for (dimension, _), values in keys.items()]
    for title, name in ((Term("Sheet"), "sheet"), (Term("Workbook"), "book")):
        if len(set(values := list(map(attrgetter(name), series)))) > 1:
            columns.insert(0, (title, values))
    if any(names := list(map(attrgetter("renamed"), series))):
        columns.append((Term("Name"), names))
    return columns


def _ranks(values: list[str], progress: Progress) -> Indices:
    """Alphabetical, without regard to case or accents, and with 9 before 10."""
    texts = {}
    for count, value in enumerate(dict.fromkeys(values)):
        if not count % BETWEEN_REPORTS:
            progress(1.0)
        texts[value] = _DIGITS.sub(lambda number: number[0].zfill(12), fold(say(value)))
    rank = {value: place for place, value in enumerate(sorted(texts, key=texts.__getitem__))}
    return np.fromiter(map(rank.__getitem__, values), np.intp, len(values))
