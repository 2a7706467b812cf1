"""A batch as one row for each series, and the orders in which those can be shown."""

from collections.abc import Sequence

import numpy as np

from gmdesk.analyses.batch.keys import BETWEEN_REPORTS, KeyColumns
from gmdesk.analyses.batch.lazy_rows import LazyRows, Row
from gmdesk.analyses.batch.subjects import MixedBatch
from gmdesk.core.checks.findings import Indices
from gmdesk.core.laws import LAWS
from gmdesk.core.messages import Message, Term, note
from gmdesk.core.progress import Progress, silent
from gmdesk.core.sections import Column, Table
from gmdesk.core.series import SEPARATOR, Floats
from gmdesk.text.digits import as_typed, in_full, printed_later
from gmdesk.text.words import say

_STATUS = (Term("Fitted"), Term("Warning"), Term("Refused"))


class Listing:
    """Whatever takes a pass over the series is done here once, so that sorting is quick."""

    def __init__(self, fits: MixedBatch, progress: Progress = silent) -> None:
        self.fits = fits
        self.keys = KeyColumns(fits.series, progress)
        self._warning_counts = np.nan_to_num(fits.gather(lambda batch: batch.warning_counts))
        for index in range(len(fits)):
            if not index % BETWEEN_REPORTS:
                progress(1.0)
            self._warning_counts[index] += len(fits.added_warnings(index))
        self._status = np.where(fits.refused, 2, self._warning_counts > 0)
        by_group = fits.gather(lambda batch: batch.by_group_error)
        worst = fits.gather(lambda batch: batch.worst_percent)
        cumulated = np.isfinite(by_group).any()
        self.error_title = Term("Error by group, %") if cumulated else Term("Largest difference, %")
        self.errors = by_group if cumulated else worst
        """The measure by which one fit is worse than another."""
        numbers: list[tuple[Column, Floats]] = [
            (Column(self.error_title, "percent"), self.errors),
            *((Column(key, "parameter"), fits.parameter(key)) for key in fits.parameter_keys),
            (Column(Term("Origin"), "plain"), fits.gather(lambda batch: batch.origins)),
            (Column(Term("Step"), "plain"), fits.gather(lambda batch: batch.steps)),
            (Column(Term("R²"), "parameter"), fits.gather(lambda batch: batch.r2)),
            (Column(Term("Sum of squares"), "parameter"), fits.gather(lambda batch: batch.sse)),
        ]
        if cumulated:
            numbers.append((Column(Term("Largest difference, %"), "percent"), worst))
        self._laws = list(dict.fromkeys(batch.law.title for batch in fits.batches))
        self._mixed = len(self._laws) > 1
        self.columns = (
            Column(Term("Status"), "text"),
            *([Column(Term("Law"), "text")] if self._mixed else []),
            *(column for column, _ in numbers),
            Column(Term("Warnings or reason"), "text"),
        )
        self._numbers = np.column_stack([values for _, values in numbers])
        self._ranks = self.keys.ranks(progress)
        self._names = np.argsort(np.lexsort([np.arange(len(fits)), *self._ranks[::-1]]))

    def table(self) -> Table:
        """For the export, with every digit: finding how few would do takes longer than writing."""
        rows = LazyRows(
            len(self.fits), lambda i: (*self.keys.of(i), *self._results(i, short=False))
        )
        return Table(Term("Batch parameters"), (*self.keys.columns, *self.columns), rows)

    def narrow_table(self, order: Indices) -> Table:
        """For the window: a name, in the keys that vary, leaves room to see the results."""
        varying = [place for place, ranks in enumerate(self._ranks) if ranks.any()]

        def row(number: int) -> Row:
            index = int(order[number])
            keys = self.keys.of(index)
            words = [keys[place] for place in varying] or keys
            return (SEPARATOR.join(map(say, filter(None, words))), *self._results(index), *keys)

        columns = (Column(Term("Series"), "text"), *self.columns, *self.keys.columns)
        return Table(Term("Batch parameters"), columns, LazyRows(len(order), row))

    def order(self, column: int, descending: bool = False) -> Indices:
        """By a column of the narrow table. Empty cells come last, and equals keep their order."""
        said = self._warning_counts + 1000 * self.fits.refused
        laws = [self.fits.gather(lambda batch: self._laws.index(batch.law.title))] * self._mixed
        values = [self._names, self._status, *laws, *self._numbers.T, said, *self._ranks][column]
        return np.argsort(-values if descending else values, kind="stable")

    def worst_first(self) -> Indices:
        """The refused series, and then the largest errors."""
        return np.argsort(-np.where(self.fits.refused, np.inf, self.errors), kind="stable")

    def summary(self) -> Message:
        fitted, doubted, refused = np.bincount(self._status, minlength=3).tolist()
        return note(
            "batch.summary",
            law=tuple(self._laws),
            estimator=tuple({batch.estimator.title: None for batch in self.fits.batches}),
            fitted=fitted + doubted,
            doubted=doubted,
            refused=refused,
        )

    def _results(self, index: int, *, short: bool = True) -> Row:
        numbers, keys = self._numbers[index].tolist(), self.fits.parameter_keys
        if not self.fits.refused[index]:
            batch, member = self.fits.place(index)
            values = dict(zip(batch.parameter_keys, batch.parameters[member].tolist(), strict=True))
            shown = printed_later(values, lambda: batch.fit(member))
            shown = shown if short else {key: as_typed(value) for key, value in values.items()}
            frame = in_full(batch.origins[member]), in_full(batch.steps[member])
            numbers[1 : len(keys) + 3] = [*map(shown.get, keys), *frame]
        law = [LAWS[self.fits.recipes[index].law].title] * self._mixed
        return (_STATUS[self._status[index]], *law, *numbers, self._said(index))

    def _said(self, index: int) -> Message | None:
        if not self._status[index]:
            return None
        subject = self.fits.subjects[index]
        if isinstance(subject.outcome, Message):
            return subject.outcome
        said = (*subject.fit_messages(), *subject.remarks)
        return joined([message for message in said if message.level != "note"])


def joined(messages: Sequence[Message]) -> Message | None:
    """Several sentences for one cell."""
    if len(messages) < 2:
        return next(iter(messages), None)
    return note("batch.joined", first=messages[0], rest=joined(messages[1:]))
