"""Analyses of many series as sections: each answer's tables, and then the fits behind them."""

import numpy as np

from gmdesk.analyses.batch.answers import Listener, answers_section, profile_tables
from gmdesk.analyses.batch.lazy_rows import BlockRows, Row
from gmdesk.analyses.batch.listing import Listing, joined
from gmdesk.analyses.batch.subjects import MixedBatch, Subjects
from gmdesk.analyses.declaration import Asked, Profile
from gmdesk.analyses.fit.section import axis_title
from gmdesk.core.fitting.batch import Batch
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Term, note
from gmdesk.core.progress import Progress, part, silent
from gmdesk.core.sections import Column, Section, Table
from gmdesk.core.uncertainty import estimate
from gmdesk.text.digits import alike, as_typed, printed

_MOST_DESCRIBED = 8


def batch_sections(
    subjects: Subjects,
    asked: Asked,
    *,
    long_form: bool = False,
    progress: Progress = silent,
    heard: Listener = lambda *answered: None,
) -> tuple[Section, ...]:
    """The fit's section comes last. Beside another answer it has no table of fitted values."""
    ordered = sorted(asked, key=lambda pair: pair[0].key == "fit")
    start = 0.3 if any(analysis.needs == "fit" for analysis, _ in asked) else 0.0
    if start:
        subjects.fits(part(progress, 0.0, start))
    sections, share = [], (1 - start) / len(ordered)
    for number, (analysis, settings) in enumerate(ordered):
        stage = part(progress, start + number * share, start + (number + 1) * share)
        if analysis.key == "fit":
            sections.append(_fits_section(subjects.fits(), len(asked) == 1, long_form, stage))
        else:
            sections.append(answers_section(subjects, analysis, settings, long_form, stage, heard))
    return tuple(sections)


def _fits_section(fits: MixedBatch, alone: bool, long_form: bool, progress: Progress) -> Section:
    listing = Listing(fits, part(progress, 0.0, 0.05))
    tables, messages = [listing.table()], [listing.summary(), listing.tally()]
    if not fits.refused.all():
        if long_form:
            tables.append(_fitted_table(listing))
        elif alone:
            tables[:0] = _fitted_across(listing, part(progress, 0.05, 0.3))
        for batch in fits.batches[:_MOST_DESCRIBED]:
            messages += (m for m in _described(batch, len(fits.batches) > 1) if m not in messages)
        if level := fits.subjects.level:
            tables.append(_intervals(listing, level, part(progress, 0.3, 1.0)))
            messages.append(note("uncertainty.leaves_out"))
    return Section(Term("Batch"), tuple(tables), messages=tuple(messages))


def _described(batch: Batch, among_others: bool) -> list[Message]:
    """The formula, the preparation and the settings. The first series stands for the rest."""
    if batch.refused.all():
        return []
    first, law = batch.fit(int(batch.refused.argmin())), batch.law
    said = [note("batch.formula", law=law.title, formula=law.formula)]
    if first.data.steps:
        name, steps = first.series.name, joined(first.data.steps)
        if among_others:
            said.append(note("batch.prepared_like", count=len(batch), name=name, steps=steps))
        else:
            said.append(note("batch.prepared", name=name, steps=steps))
    options = {option.key: option for option in (*law.options, *batch.estimator.options)}
    for key, value in batch.recipe.settings.items():
        if key in batch.parameter_keys:
            said.append(note("batch.setting", name=key, value=as_typed(float(value))))
        elif key in options:
            shown = dict(options[key].choices).get(str(value), value)
            if options[key].kind == "flag":
                shown = Term("Yes") if first.options[key] else Term("No")
            said.append(note("batch.setting", name=options[key].title, value=shown))
    return said


def _fitted_across(listing: Listing, progress: Progress) -> list[Table]:
    """On the table's own scale."""
    fits, columns = listing.fits, (Column(Term("Fitted")), Column(Term("Observed")))

    def profile(index: int) -> Profile | None:
        progress(index / len(fits))
        if fits.refused[index]:
            return None
        fit = fits.fit(index)
        values = np.column_stack([fit.by_group(), fit.data.by_group])
        labels = fit.data.axis.labels
        return Profile(Term("Fitted values"), axis_title(fit.data), labels, columns, values)

    profiles = [profile(index) for index in range(len(fits))]
    return profile_tables(fits.subjects, listing.keys, profiles, False, part(progress, 1.0, 1.0))


def _fitted_table(listing: Listing) -> Table:
    fits = listing.fits
    firsts: list[Fit] = [
        b.fit(int(b.refused.argmin())) for b in fits.batches if not b.refused.all()
    ]
    cumulated = any(fit.data.cumulated for fit in firsts)

    def rows(index: int) -> list[Row]:
        fit, keys = fits.fit(index), listing.keys.of(index)
        data = fit.data
        numbers = [data.x, data.observed, fit.fitted, fit.percent_difference]
        numbers += [data.by_group, fit.by_group()] if cumulated else []
        lines = zip(data.axis.labels, np.transpose(numbers).tolist(), data.used, strict=True)
        return [
            (*keys, label, *line, None if used else Term("Left out")) for label, line, used in lines
        ]

    mixed = len({series.axis.kind for series in fits.series}) > 1
    columns = (
        *listing.keys.columns,
        Column(Term("Age or year") if mixed else axis_title(firsts[0].data), "text"),
        Column("x", "plain"),
        Column(Term("Observed")),
        Column(Term("Fitted")),
        Column(Term("Difference, %"), "percent"),
        *([Column(Term("Group observed")), Column(Term("Group fitted"))] if cumulated else []),
        Column(Term("Note"), "text"),
    )
    counts = np.where(fits.refused, 0, fits.gather(lambda batch: batch.row_counts)).astype(np.intp)
    return Table(Term("Batch fitted values"), columns, BlockRows(counts, rows))


def _intervals(listing: Listing, level: float, progress: Progress) -> Table:
    """A row for each parameter; a series without intervals has one row, with the reason."""
    fits = listing.fits

    def lines(index: int) -> list[Row]:
        progress(index / len(fits))
        outcome = fits.subjects[index].outcome
        if isinstance(outcome, Message):
            return [(*[None] * 5, outcome)]
        found = estimate(outcome, level)
        if found.reason:
            return [(*[None] * 5, found.reason)]
        said, shown = [joined(found.doubts), *[None] * len(found.errors)], printed(outcome)
        return [
            (key, shown[key], error, *alike(found.intervals[key], shown[key]), doubts)
            for (key, error), doubts in zip(found.errors.items(), said, strict=False)
        ]

    blocks = [lines(index) for index in range(len(fits))]
    low, high = note("fits.low", percent=100 * level), note("fits.high", percent=100 * level)
    columns = (
        *listing.keys.columns,
        Column(Term("Parameter"), "text"),
        *(Column(t, "parameter") for t in (Term("Value"), Term("Standard error"), low, high)),
        Column(Term("Warnings or reason"), "text"),
    )
    counts = [len(block) for block in blocks]
    rows = BlockRows(counts, lambda i: [(*listing.keys.of(i), *line) for line in blocks[i]])
    return Table(Term("Batch intervals"), columns, rows)
