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
from gmdesk.core.verdict import GRADES
from gmdesk.text.digits import as_typed, in_full, printed_later
from gmdesk.text.words import say

_STATUS = (
    Term("Fitted", context="a series"),
    Term("Warning", context="a series"),
    Term("Refused"),
)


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
        self._warning_counts += fits.gather(lambda batch: batch.ranks) == list(GRADES).index("poor")
        self._status = np.where(fits.refused, 2, self._warning_counts > 0)
        self._grades = np.nan_to_num(fits.gather(lambda batch: batch.ranks), nan=len(GRADES))
        self.error_title = Term("Error, %")
        self.errors = fits.gather(lambda batch: batch.error)
        """On the table's own scale, as the verdict has it."""
        numbers: list[tuple[Column, Floats]] = [
            (Column(self.error_title, "percent"), self.errors),
            *((Column(key, "parameter"), fits.parameter(key)) for key in fits.parameter_keys),
            (Column(Term("Origin"), "plain"), fits.gather(lambda batch: batch.origins)),
            (Column(Term("Step"), "plain"), fits.gather(lambda batch: batch.steps)),
            (Column(Term("R²"), "parameter"), fits.gather(lambda batch: batch.r2)),
            (Column(Term("Sum of squares"), "parameter"), fits.gather(lambda batch: batch.sse)),
            (
                Column(Term("Largest difference, %"), "percent"),
                fits.gather(lambda batch: batch.worst_percent),
            ),
        ]
        self._laws = list(dict.fromkeys(batch.law.title for batch in fits.batches))
        self._mixed = len(self._laws) > 1
        self.columns = (
            Column(Term("Verdict"), "text"),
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

        columns = (Column(Term("Series", context="one"), "text"), *self.columns, *self.keys.columns)
        return Table(Term("Batch parameters"), columns, LazyRows(len(order), row))

    def order(self, column: int, descending: bool = False) -> Indices:
        """By a column of the narrow table. Empty cells come last, and equals keep their order."""
        said = self._warning_counts + 1000 * self.fits.refused
        laws = [self.fits.gather(lambda batch: self._laws.index(batch.law.title))] * self._mixed
        first = [self._names, self._grades, self._status, *laws]
        values = [*first, *self._numbers.T, said, *self._ranks][column]
        return np.argsort(-values if descending else values, kind="stable")

    def worst_first(self) -> Indices:
        """The refused series, then the poor and the fair, each with its largest errors first."""
        return np.lexsort((-np.nan_to_num(self.errors), -self._grades))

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

    def tally(self) -> Message:
        """How many fits got each verdict."""
        counts = np.bincount(self._grades.astype(int), minlength=len(GRADES)).tolist()
        return note("batch.verdicts", good=counts[0], fair=counts[1], poor=counts[2])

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
        grade = (*GRADES.values(), None)[int(self._grades[index])]
        return (grade, _STATUS[self._status[index]], *law, *numbers, self._said(index))

    def _said(self, index: int) -> Message | None:
        if not (self._status[index] or self._grades[index]):
            return None
        subject = self.fits.subjects[index]
        if isinstance(subject.outcome, Message):
            return subject.outcome
        verdict, said = subject.fit.verdict, (*subject.fit_messages(), *subject.remarks)
        reason = [] if verdict.grade == "good" else [verdict.reason]
        return joined([*reason, *(m for m in said if m.level != "note" and m != verdict.message)])


def joined(messages: Sequence[Message]) -> Message | None:
    """Several sentences for one cell."""
    if len(messages) < 2:
        return next(iter(messages), None)
    return note("batch.joined", first=messages[0], rest=joined(messages[1:]))
