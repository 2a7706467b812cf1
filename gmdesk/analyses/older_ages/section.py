"""Older ages as an answer. Its settings are `to`, the age, and `hold`, the rows to backtest on."""

from dataclasses import replace

import numpy as np

from gmdesk.analyses.declaration import Answer, Profile, Settings
from gmdesk.analyses.fit.section import AXIS_TITLES, value_title
from gmdesk.analyses.older_ages.extension import OlderAges, curve_over, older_ages
from gmdesk.analyses.projection.extrapolation import Backtest, backtest
from gmdesk.analyses.subject import Subject
from gmdesk.analyses.years import projection_record, result_of, size_format
from gmdesk.core.fitting.observations import Observations, around
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Refusal, Term, note, warning
from gmdesk.core.rounding import to_digits
from gmdesk.core.sections import Chart, Column, Section, Table, Trace
from gmdesk.core.series import Floats, rows
from gmdesk.core.series.measure import Correction
from gmdesk.core.uncertainty import Uncertainty

TITLE = Term("Older ages")
_CURVE, _GREY = 1, 7
_POOR_BACKTEST = 10.0  # per cent


def older_ages_answer(subject: Subject, settings: Settings) -> Answer:
    fit, uncertainty = subject.fit, subject.uncertainty
    found = older_ages(fit, settings.get("to"), subject.others)
    band = _band(fit, found, uncertainty) if uncertainty else None
    percent = 100 * uncertainty.level if uncertainty else 0.0
    table, said, test = _table(found, band, percent), list(found.messages), None
    if uncertainty and uncertainty.reason:
        said.append(note("ages.no_band", reason=uncertainty.reason))
    try:
        test = backtest(fit, settings.get("hold")) if found.on_curve.any() else None
    except Refusal as refusal:
        said.append(note("backtest.none", reason=refusal.message))
    said += [_tested(test)] if test else []

    def lay_out() -> Section:
        result = result_of(fit.series, "projection", TITLE, found.axis, found.values)
        chart = _chart(fit, around(fit, subject.others), found, band, percent)
        tables = (table, _backtest_table(test)) if test else (table,)
        kept = replace(result, correction=Correction.of(found.measure))
        return Section(TITLE, tables, (chart,), results=(kept,))

    return Answer(
        messages=tuple(said),
        lay_out=lay_out,
        headline=_headline(found),
        record=lambda: projection_record(found.axis.starts, found.values, band),
        profile=Profile.of(table),
    )


def _headline(found: OlderAges) -> Message:
    row = int(np.flatnonzero(np.isfinite(found.values))[-1])
    value = float(found.values[row])
    value = round(value) if found.measure.adds_up and value >= 100 else to_digits(value, 3)
    return note("older.headline", label=found.axis.labels[row], value=value)


def _band(fit: Fit, found: OlderAges, uncertainty: Uncertainty) -> Floats | None:
    """Low and high (2, n), at the rows that the curve gives."""
    ends = uncertainty.band(lambda p: curve_over(fit, found.axis, p))
    if ends is None or not found.on_curve.any():
        return None
    floor = 0.0 if (found.values >= 0).all() else None
    return np.where(found.on_curve, np.clip(np.array(ends), floor, found.measure.ceiling), np.nan)


def _tested(test: Backtest) -> Message:
    tell = warning if test.error > _POOR_BACKTEST else note
    return tell("older.backtest", first=test.labels[0], error=test.error)


def _table(found: OlderAges, band: Floats | None, percent: float) -> Table:
    shown = size_format(np.nanmax(found.values)) if found.measure.adds_up else "number"
    columns = [Column(AXIS_TITLES[found.axis.kind], "text"), Column(Term("Projected"), shown)]
    lines = [found.axis.labels, found.values.tolist()]
    if band is not None:
        columns += [Column(note(c, percent=percent), shown) for c in ("fits.low", "fits.high")]
        lines += band.tolist()
    return Table(TITLE, tuple(columns), list(zip(*lines, strict=True)))


def _backtest_table(test: Backtest) -> Table:
    shown = size_format(test.observed)
    columns = (
        Column(AXIS_TITLES[test.fit.data.axis.kind], "text"),
        Column(Term("Observed"), shown),
        Column(Term("Projected without it"), shown),
        Column(Term("Error (%)"), "percent"),
    )
    lines = (line.tolist() for line in (test.observed, test.predicted, test.errors))
    return Table(Term("Backtest"), columns, list(zip(test.labels, *lines, strict=True)))


def _chart(
    fit: Fit, whole: Observations, found: OlderAges, band: Floats | None, percent: float
) -> Chart:
    closed = np.isfinite(whole.axis.widths)
    parts = (
        (Term("Observed"), whole.where(whole.used & closed), 0),
        (Term("Not used"), whole.where(~whole.used & closed), _GREY),
    )
    traces = [
        Trace(name, part.positions, part.values, "points", colour=colour, labels=part.axis.labels)
        for name, part, colour in parts
        if len(part.values)
    ]
    fitted = fit.data.used & np.isfinite(fit.data.axis.widths)
    past = rows.positions_of(fit.data.axis, cumulated=False)[fitted]
    ahead, labels = rows.positions_of(found.axis, cumulated=False), found.axis.labels
    traces.append(Trace(Term("Fitted"), past, fit.by_group()[fitted], colour=_CURVE))
    traces.append(Trace(TITLE, ahead, found.values, "points", colour=2, labels=labels))
    if band is not None and (at := np.isfinite(band[0])).any():
        name = note("fits.band", percent=percent)
        traces.append(Trace(name, ahead[at], band[0][at], "band", band[1][at], 2))
    logs = found.measure.kind in ("death-rates", "probabilities") and (found.values > 0).all()
    return Chart(
        TITLE,
        AXIS_TITLES[found.axis.kind],
        value_title(fit.data, fit.recipe, True),
        tuple(traces),
        bool(logs),
    )
