"""A batch as tidy tables. Its settings are `single_ages`, `project_to` and `interval`."""

import functools
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from gmdesk.analyses.batch.lazy_rows import Row, in_blocks
from gmdesk.analyses.batch.listing import Listing, joined
from gmdesk.analyses.fit.section import axis_title
from gmdesk.analyses.projection.extrapolation import project, values_at
from gmdesk.analyses.single_ages.splitting import AS_RATES, METHODS, on_curve, single_ages
from gmdesk.core.fitting.batch import Batch
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Refusal, Term, Text, note, warning
from gmdesk.core.progress import Progress, part, silent
from gmdesk.core.sections import Column, Section, Table, Value
from gmdesk.core.series import Floats
from gmdesk.core.uncertainty import Uncertainty, estimate
from gmdesk.text.digits import alike, as_typed, printed


@dataclass(frozen=True, eq=False)
class _Answer:
    """One series' rows, kept as arrays: a label and some numbers in each, and what to doubt."""

    labels: Sequence[Value] = (None,)
    numbers: Floats | None = None
    said: Message | None = None


@dataclass(eq=False)
class _Question:
    """Something asked of every series. A series without an answer has one row, with the reason."""

    title: Term
    label: Column
    columns: tuple[Column, ...]
    ask: Callable[[Fit, Uncertainty | None], _Answer]
    answers: list[_Answer] = field(default_factory=list)
    by_parameter: bool = False
    """Whether a line is a parameter's value, its error and the ends of its interval."""

    def add(self, fit: Fit, uncertainty: Uncertainty | None) -> None:
        try:
            self.answers.append(self.ask(fit, uncertainty))
        except Refusal as refusal:
            self.answers.append(_Answer(said=refusal.message))

    def table(self, listing: Listing) -> Table:
        width = len(self.columns)

        def rows(index: int) -> list[Row]:
            answer, keys = self.answers[index], listing.keys(index)
            numbers: list[Any]
            numbers = [[None] * width] if answer.numbers is None else answer.numbers.tolist()
            if self.by_parameter and answer.numbers is not None:
                values = printed(listing.batch.fit(index))
                numbers = [
                    [values[str(key)], error, *alike(ends, values[str(key)])]
                    for key, (_, error, *ends) in zip(answer.labels, numbers, strict=True)
                ]
            return [
                (*keys, label, *line[:width], answer.said if row == 0 else None)
                for row, (label, line) in enumerate(zip(answer.labels, numbers, strict=True))
            ]

        said = Column(Term("Warnings or reason"), "text")
        counts = [len(answer.labels) for answer in self.answers]
        columns = (*listing.key_columns, self.label, *self.columns, said)
        return Table(self.title, columns, in_blocks(counts, rows))


def batch_section(
    batch: Batch, settings: Mapping[str, Any], progress: Progress = silent
) -> Section:
    """The first table has a row for each series, and the others are in long form."""
    listing = Listing(batch, part(progress, 0.0, 0.05))
    fitted = np.flatnonzero(~batch.refused)
    tables, messages = [listing.table()], [listing.summary()]
    if len(fitted):
        first, level = batch.fit(int(fitted[0])), settings.get("interval")
        tables.append(_fitted_table(listing, first))
        messages += [note("batch.formula", formula=batch.law.formula), *_steps(batch, first)]
        questions = _questions(first, settings)
        _ask(batch, questions, level, part(progress, 0.05, 1.0))
        tables += [question.table(listing) for question in questions]
        messages += _about(questions, settings, batch.refused.sum())
    return Section(Term("Batch"), tuple(tables), messages=tuple(messages))


def _steps(batch: Batch, first: Fit) -> list[Message]:
    """The preparation and the settings. The first series stands for the rest."""
    said = []
    if first.data.steps:
        said.append(note("batch.prepared", name=first.series.name, steps=joined(first.data.steps)))
    options = {option.key: option for option in (*batch.law.options, *batch.estimator.options)}
    for key, value in batch.recipe.settings.items():
        if key in batch.parameter_keys:
            said.append(note("batch.setting", name=key, value=as_typed(float(value))))
        elif key in options:
            shown = dict(options[key].choices).get(str(value), value)
            if options[key].kind == "flag":
                shown = Term("Yes") if first.options[key] else Term("No")
            said.append(note("batch.setting", name=options[key].title, value=shown))
    return said


def _axis(batch: Batch, first: Fit) -> Text:
    mixed = len({series.axis.kind for series in batch.series}) > 1
    return Term("Age or year") if mixed else axis_title(first.data)


def _fitted_table(listing: Listing, first: Fit) -> Table:
    batch, cumulated = listing.batch, first.data.cumulated

    def rows(index: int) -> list[Row]:
        fit, keys = batch.fit(index), listing.keys(index)
        data = fit.data
        numbers = [data.x, data.observed, fit.fitted, fit.percent_difference]
        numbers += [data.by_group, fit.by_group()] if cumulated else []
        lines = zip(data.axis.labels, np.transpose(numbers).tolist(), data.used, strict=True)
        return [
            (*keys, label, *line, None if used else Term("Left out")) for label, line, used in lines
        ]

    columns = (
        *listing.key_columns,
        Column(_axis(batch, first), "text"),
        Column("x", "plain"),
        Column(Term("Observed")),
        Column(Term("Fitted")),
        Column(Term("Difference, %"), "percent"),
        *([Column(Term("Group observed")), Column(Term("Group fitted"))] if cumulated else []),
        Column(Term("Note"), "text"),
    )
    counts = np.where(batch.refused, 0, batch.row_counts)
    return Table(Term("Batch fitted values"), columns, in_blocks(counts, rows))


def _questions(first: Fit, settings: Mapping[str, Any]) -> list[_Question]:
    method, year, level = (settings.get(key) for key in ("single_ages", "project_to", "interval"))
    axis, found = axis_title(first.data), []

    def ends(form: Any = "number") -> tuple[Column, ...]:
        if not level:
            return ()
        low, high = note("fits.low", percent=100 * level), note("fits.high", percent=100 * level)
        return Column(low, form), Column(high, form)

    columns: tuple[Column, ...]
    if level:
        columns = (Column(Term("Value"), "parameter"), Column(Term("Standard error"), "parameter"))
        label = Column(Term("Parameter"), "text")
        columns += ends("parameter")
        found.append(
            _Question(Term("Batch intervals"), label, columns, _intervals, by_parameter=True)
        )
    if method:
        title = METHODS.get(method, Term("Value"))
        columns = (Column(title), *(ends() if method == "curve" else ()))
        ask = functools.partial(_single_ages, method, settings)
        found.append(_Question(Term("Batch single ages"), Column(axis, "plain"), columns, ask))
    if year is not None:
        columns, ask = (Column(Term("Projected")), *ends()), functools.partial(_projection, year)
        found.append(_Question(Term("Batch projection"), Column(axis, "text"), columns, ask))
    return found


def _ask(batch: Batch, questions: list[_Question], level: float | None, progress: Progress) -> None:
    for index in range(len(batch) if questions else 0):
        progress(index / len(batch))
        if batch.refused[index]:
            for question in questions:
                question.answers.append(_Answer(said=batch.refusal(index)))
            continue
        fit = batch.fit(index)
        uncertainty = estimate(fit, level) if level else None
        for question in questions:
            question.add(fit, uncertainty)


def _doubts(messages: Sequence[Message], uncertainty: Uncertainty | None = None) -> Message | None:
    reason = [uncertainty.reason] if uncertainty and uncertainty.reason else []
    return joined([*(m for m in messages if m.level == "warning"), *reason])


def _intervals(fit: Fit, uncertainty: Uncertainty | None) -> _Answer:
    assert uncertainty
    if uncertainty.reason:
        return _Answer(said=uncertainty.reason)
    keys = tuple(uncertainty.errors)
    lines = [(fit.parameters[k], uncertainty.errors[k], *uncertainty.intervals[k]) for k in keys]
    return _Answer(keys, np.array(lines), joined(uncertainty.doubts))


def _with_band(values: Floats, band: tuple[Floats, Floats] | None) -> Floats:
    return np.column_stack([values, *(band or [np.full(len(values), np.nan)] * 2)])


def _single_ages(
    method: str, settings: Mapping[str, Any], fit: Fit, uncertainty: Uncertainty | None
) -> _Answer:
    whole, rates = bool(settings.get("whole")), AS_RATES.get(settings.get("values", "auto"))
    found, band = single_ages(fit, method, whole, rates=rates), None
    uncertainty = uncertainty if method == "curve" else None
    if uncertainty:
        known = np.isfinite(on_curve(fit, rates=found.rates))
        band = uncertainty.band(lambda p: on_curve(fit, p, rates=found.rates)[known])
    labels: list[Value] = found.ages.tolist()
    numbers = _with_band(found.values, band) if method == "curve" else found.values[:, None]
    if found.open_value is not None:
        labels.append(fit.data.axis.labels[-1])
        numbers = np.vstack([numbers, [found.open_value, np.nan, np.nan][: numbers.shape[1]]])
    return _Answer(_shared(tuple(labels)), numbers, _doubts(found.messages, uncertainty))


def _projection(year: float, fit: Fit, uncertainty: Uncertainty | None) -> _Answer:
    found = project(fit, year)
    band = uncertainty.band(lambda p: values_at(fit, found.positions, p)) if uncertainty else None
    numbers = _with_band(found.values, band)
    return _Answer(_shared(found.labels), numbers, _doubts(found.messages, uncertainty))


@functools.lru_cache(maxsize=64)
def _shared(labels: tuple[Value, ...]) -> tuple[Value, ...]:
    """Thousands of series have the same labels, and one copy will do."""
    return labels


def _about(questions: list[_Question], settings: Mapping[str, Any], refused: int) -> list[Message]:
    said = []
    for question in questions:
        if count := sum(answer.numbers is None for answer in question.answers) - int(refused):
            said.append(warning("batch.unanswered", table=question.title, count=count))
    if settings.get("interval"):
        said.append(note("uncertainty.leaves_out"))
        if settings.get("single_ages") not in (None, "", "curve"):
            said.append(note("batch.no_age_band"))
    return said
