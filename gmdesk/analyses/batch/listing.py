"""A batch as one row for each series, and the orders in which those can be shown."""

import re
from collections.abc import Sequence
from operator import attrgetter

import numpy as np

from gmdesk.analyses.batch.lazy_rows import LazyRows, Row
from gmdesk.core.checks.findings import Indices
from gmdesk.core.fitting.batch import Batch
from gmdesk.core.folding import fold
from gmdesk.core.messages import Message, Term, note
from gmdesk.core.progress import Progress, silent
from gmdesk.core.sections import Column, Table
from gmdesk.core.series import SEPARATOR, Floats, Series
from gmdesk.text.digits import in_full, printed_later
from gmdesk.text.words import say

_STATUS = (Term("Fitted"), Term("Warning"), Term("Refused"))
_BETWEEN_REPORTS = 2000
_DIGITS = re.compile(r"\d+")


class Listing:
    """Whatever takes a pass over the series is done here once, so that sorting is quick."""

    def __init__(self, batch: Batch, progress: Progress = silent) -> None:
        self.batch = batch
        self._keys = _key_columns(batch.series, progress)
        self.key_columns = tuple(Column(title or Term("Series"), "text") for title, _ in self._keys)
        self._status = np.where(batch.refused, 2, np.minimum(batch.warning_counts, 1))
        cumulated = np.isfinite(batch.by_group_error).any()
        self.error_title = Term("Error by group, %") if cumulated else Term("Largest difference, %")
        self.errors = batch.by_group_error if cumulated else batch.worst_percent
        """The measure by which one fit is worse than another."""
        numbers: list[tuple[Column, Floats]] = [
            (Column(self.error_title, "percent"), self.errors),
            *zip(
                (Column(key, "parameter") for key in batch.parameter_keys),
                batch.parameters.T,
                strict=True,
            ),
            (Column(Term("Origin"), "plain"), batch.origins),
            (Column(Term("Step"), "plain"), batch.steps),
            (Column(Term("R²"), "parameter"), batch.r2),
            (Column(Term("Sum of squares"), "parameter"), batch.sse),
        ]
        if cumulated:
            numbers.append((Column(Term("Largest difference, %"), "percent"), batch.worst_percent))
        self.columns = (
            Column(Term("Status"), "text"),
            *(column for column, _ in numbers),
            Column(Term("Warnings or reason"), "text"),
        )
        self._numbers = np.column_stack([values for _, values in numbers])
        self._ranks = [_ranks(values, progress) for _, values in self._keys]
        self._names = np.argsort(np.lexsort([np.arange(len(batch)), *self._ranks[::-1]]))

    def keys(self, index: int) -> list[str]:
        return [values[index] for _, values in self._keys]

    def table(self) -> Table:
        rows = LazyRows(len(self.batch), lambda index: (*self.keys(index), *self._results(index)))
        return Table(Term("Batch parameters"), (*self.key_columns, *self.columns), rows)

    def narrow_table(self, order: Indices) -> Table:
        """For the window: a name, in the keys that vary, leaves room to see the results."""
        varying = [place for place, ranks in enumerate(self._ranks) if ranks.any()]

        def row(number: int) -> Row:
            index = int(order[number])
            keys = self.keys(index)
            words = [keys[place] for place in varying] or keys
            return (SEPARATOR.join(map(say, filter(None, words))), *self._results(index), *keys)

        columns = (Column(Term("Series"), "text"), *self.columns, *self.key_columns)
        return Table(Term("Batch parameters"), columns, LazyRows(len(order), row))

    def order(self, column: int, descending: bool = False) -> Indices:
        """By a column of the narrow table. Empty cells come last, and equals keep their order."""
        said = self.batch.warning_counts + 1000 * self.batch.refused
        values = [self._names, self._status, *self._numbers.T, said, *self._ranks][column]
        return np.argsort(-values if descending else values, kind="stable")

    def worst_first(self) -> Indices:
        """The refused series, and then the largest errors."""
        return np.argsort(-np.where(self.batch.refused, np.inf, self.errors), kind="stable")

    def summary(self) -> Message:
        batch = self.batch
        fitted, doubted, refused = np.bincount(self._status, minlength=3).tolist()
        return note(
            "batch.summary",
            law=batch.law.title,
            estimator=batch.estimator.title,
            fitted=fitted + doubted,
            doubted=doubted,
            refused=refused,
        )

    def _results(self, index: int) -> Row:
        batch, numbers = self.batch, self._numbers[index].tolist()
        if not batch.refused[index]:
            values = dict(zip(batch.parameter_keys, batch.parameters[index].tolist(), strict=True))
            frame = in_full(batch.origins[index]), in_full(batch.steps[index])
            curve = [*printed_later(values, lambda: batch.fit(index)).values(), *frame]
            numbers[1 : 1 + len(curve)] = curve
        return (_STATUS[self._status[index]], *numbers, self._said(index))

    def _said(self, index: int) -> Message | None:
        if self._status[index] != 1:
            return self.batch.refusal(index)
        return joined([m for m in self.batch.messages(index) if m.level == "warning"])


def joined(messages: Sequence[Message]) -> Message | None:
    """Several sentences for one cell."""
    if len(messages) < 2:
        return next(iter(messages), None)
    return note("batch.joined", first=messages[0], rest=joined(messages[1:]))


def _key_columns(series: Sequence[Series], progress: Progress) -> list[tuple[str, list[str]]]:
    """Titles and values: a column for each key, and the book, sheet and own name if they vary."""
    keys: dict[tuple[str, int], list[str]] = {}
    for index, one in enumerate(series):
        if not index % _BETWEEN_REPORTS:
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
        if not count % _BETWEEN_REPORTS:
            progress(1.0)
        texts[value] = _DIGITS.sub(lambda number: number[0].zfill(12), fold(say(value)))
    rank = {value: place for place, value in enumerate(sorted(texts, key=texts.__getitem__))}
    return np.fromiter(map(rank.__getitem__, values), np.intp, len(values))
