"""Single ages as an answer, with its tables and its chart."""

import contextlib
import functools
import math
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from gmdesk.analyses.age_quality.heaping import heaping_warning
from gmdesk.analyses.declaration import Answer, Profile, Record, Settings, by_position, distinct
from gmdesk.analyses.fit.section import AXIS_TITLES
from gmdesk.analyses.single_ages.curve import on_curve
from gmdesk.analyses.single_ages.groups import METHODS, additive, as_measured
from gmdesk.analyses.single_ages.splitting import AS_RATES, DEFAULT_METHOD, SingleAges, split
from gmdesk.analyses.single_ages.table import (
    AgeTable,
    Groups,
    observed_points,
    whole_points,
    whole_table,
    within_fit,
)
from gmdesk.analyses.subject import Subject
from gmdesk.analyses.years import result_of
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Refusal, Term, note
from gmdesk.core.sections import Chart, Column, Format, Section, Table, Trace, Value
from gmdesk.core.series import Axis, Floats, Series
from gmdesk.core.series.measure import Correction
from gmdesk.core.uncertainty import Uncertainty

_MANY = 100


class IntervalBand(NamedTuple):
    low: Floats
    high: Floats
    percent: float


def single_ages_answer(subject: Subject, settings: Settings) -> Answer:
    """A refused fit stops only the method `curve`."""
    method, open_age = settings.get("method", DEFAULT_METHOD), settings.get("open_age")
    by_curve, outcome = method == "curve", subject.outcome
    fit = subject.fit if by_curve or isinstance(outcome, Fit) else None
    rates, asked = AS_RATES.get(settings.get("values", "auto")), open_age is not None
    recipe = fit.recipe if fit else subject.recipe
    table = whole_table(
        subject.series,
        recipe,
        subject.others,
        fit,
        rates=rates,
        to_the_end=asked,
        prepared=subject.prepared,
    )
    by = functools.partial(split, table, fit, whole=bool(settings.get("whole")), open_age=open_age)
    chosen = by(method)

    @functools.cache
    def every() -> dict[str, SingleAges]:
        found = {method: chosen}
        for other in (key for key in METHODS if key != method and (fit or key != "curve")):
            with contextlib.suppress(Refusal):
                found[other] = by(other)
        return found

    uncertainty = subject.uncertainty if by_curve else None
    band = _band(fit, chosen, uncertainty) if fit and uncertainty else None
    title = Term("Single years") if table.axis.kind == "year" else Term("Single ages")
    profile = _profile(title, method, chosen, band)
    shown = every() if settings.get("compare") else {method: chosen}
    said = [*chosen.messages]
    said += [m for one in shown.values() for m in one.messages if m.level == "warning"]

    def lay_out() -> Section:
        tables = [_values_table(table, profile), _methods_table(table, every())]
        tables += [_groups_table(chosen, groups)] if (groups := chosen.table.groups) else []
        results = (_as_series(subject.series, title, chosen),)
        return Section(title, tuple(tables), (_chart(title, shown, band),), results=results)

    return Answer(
        messages=distinct((*heaping_warning(subject.series), *said, *_about(uncertainty))),
        lay_out=lay_out,
        headline=_headline(method, chosen),
        record=lambda: _record(chosen),
        profile=profile,
        rests_on_fit=by_curve,
    )


def _headline(method: str, found: SingleAges) -> Message:
    table, first = found.table, str(found.ages[0])
    last = str(found.ages[-1]) if found.open_value is None else found.open_label
    if method == "curve":
        code = "ages.headline_curve"
    elif table.groups is None:
        code = "ages.headline_points"
    else:
        code = "ages.headline_sums" if table.measure.adds_up else "ages.headline_rates"
    headline = note(code, first=first, last=last)
    if any(message.code in ("ages.open_spread", "ages.carried_on") for message in found.messages):
        return note("ages.headline_estimate", headline=headline, label=table.axis.labels[-1])
    return headline


def _record(found: SingleAges) -> Record:
    ages = by_position(found.ages.tolist(), found.values)
    return {"single_ages": ages | ({found.open_label: found.open_value} if found.open_age else {})}


def _band(fit: Fit, chosen: SingleAges, uncertainty: Uncertainty) -> IntervalBand | None:
    """At the ages that come from the curve."""
    own = within_fit(chosen.table, fit)
    ages = own.groups.ages if own.groups else whole_points(own.data)
    known = np.isfinite(on_curve(fit, own)) & np.isin(ages, chosen.ages)
    ends = uncertainty.band(lambda p: on_curve(fit, own, p)[known])
    if ends is None:
        return None
    low, high = np.full((2, len(chosen.ages)), np.nan)
    drawn = np.isin(chosen.ages, ages[known])
    low[drawn], high[drawn] = ends[0], ends[1]
    floor = np.where(fit.law.positive & (chosen.values >= 0), 0.0, -np.inf)
    return IntervalBand(np.maximum(low, floor), high, 100 * uncertainty.level)


def _about(uncertainty: Uncertainty | None) -> tuple[Message, ...]:
    if uncertainty and uncertainty.reason:
        return (note("ages.no_band", reason=uncertainty.reason),)
    return uncertainty.messages if uncertainty else ()


def _age_column(table: AgeTable) -> Column:
    return Column(AXIS_TITLES[table.axis.kind], "plain")


def _format(found: SingleAges) -> Format:
    """Whole people are split into whole people, to the eye, unless there are only a few."""
    counted = found.table.measure.adds_up and not (found.table.values % 1 > 0).any()
    return "whole" if counted and found.values.sum() >= _MANY * len(found.values) else "number"


def _profile(title: Term, method: str, chosen: SingleAges, band: IntervalBand | None) -> Profile:
    shown, labels = _format(chosen), chosen.ages.tolist()
    columns = [Column(METHODS[method], shown)]
    values = np.full((len(labels) + (chosen.open_value is not None), 3 if band else 1), np.nan)
    values[: len(labels), 0] = chosen.values
    if band:
        columns += [
            Column(note("fits.low", percent=band.percent), shown),
            Column(note("fits.high", percent=band.percent), shown),
        ]
        values[: len(labels), 1:] = np.transpose([band.low, band.high])
    if chosen.open_value is not None:
        labels.append(chosen.open_label)
        values[-1, 0] = chosen.open_value
    return Profile(title, AXIS_TITLES[chosen.table.axis.kind], labels, tuple(columns), values)


def _values_table(table: AgeTable, profile: Profile) -> Table:
    lines = zip(profile.labels, profile.values.tolist(), strict=True)
    rows: list[tuple[Value, ...]] = [(label, *line) for label, line in lines]
    return Table(profile.title, (_age_column(table), *profile.columns), rows)


def _methods_table(table: AgeTable, every: Mapping[str, SingleAges]) -> Table:
    keys = [key for key in METHODS if key in every]
    by_age = [
        dict(zip(every[k].ages.tolist(), every[k].values.tolist(), strict=True)) for k in keys
    ]
    return Table(
        Term("Methods compared"),
        (_age_column(table), *(Column(METHODS[key]) for key in keys)),
        [(age, *(one.get(age) for one in by_age)) for age in sorted(set().union(*by_age))],
    )


def _groups_table(chosen: SingleAges, groups: Groups) -> Table:
    """The check that an office makes first: do the ages add back?"""
    table, ages, backs = chosen.table, chosen.ages, []
    measure, parts = table.measure, additive(table.measure, chosen.values, 1)
    for row, start, width in zip(*groups[:3], strict=True):
        inside = parts[(ages >= start) & (ages < start + width)]
        total = inside.sum(keepdims=True) if len(inside) == width else np.full(1, math.nan)
        backs.append((row, float(as_measured(measure, total, width)[0])))
    spread = table.is_open and (chosen.open_age or 0) > table.axis.starts[-1]
    if spread and measure.adds_up and chosen.open_value is not None:
        backs.append((-1, float(parts[ages >= table.axis.starts[-1]].sum() + chosen.open_value)))
    rows = []
    for at, back in backs:
        observed = float(table.values[at])
        difference = 100 * (back - observed) / observed if observed else math.nan
        rows.append((table.axis.labels[at], observed, back, round(difference, 9)))
    back_title = Term("Sum of its ages") if measure.adds_up else Term("Mean of its ages")
    columns = (
        Column(Term("Group"), "text"),
        Column(Term("Observed")),
        Column(Term("Its ages compounded") if measure.kind == "probabilities" else back_title),
        Column(Term("Difference, %"), "percent"),
    )
    return Table(Term("Check against the groups"), columns, rows)


def _chart(title: Term, shown: Mapping[str, SingleAges], band: IntervalBand | None) -> Chart:
    table = next(iter(shown.values())).table
    middle = 0.5 if table.groups else 0.0
    traces = [_observed(table)]
    for method, found in shown.items():
        colour, labels = 1 + list(METHODS).index(method), [str(age) for age in found.ages]
        x = found.ages.astype(float) + middle
        traces.append(Trace(METHODS[method], x, found.values, colour=colour, labels=labels))
    if band:
        name, at = note("fits.band", percent=band.percent), np.isfinite(band.low)
        line = traces[1]
        traces.append(Trace(name, line.x[at], band.low[at], "band", band.high[at], line.colour))
    positive = all((trace.y[~np.isnan(trace.y)] > 0).all() for trace in traces)
    logs = table.measure.kind in ("death-rates", "probabilities") and table.measure.column != "px"
    y_title = table.measure.axis_title
    x_title = AXIS_TITLES[table.axis.kind]
    return Chart(title, x_title, y_title, tuple(traces), logs and positive)


def _observed(table: AgeTable) -> Trace:
    groups, measure = table.groups, table.measure
    if groups is None:
        return Trace(Term("Observed"), *observed_points(table.data), "points", colour=0)
    yearly = additive(measure, table.group_values, groups.widths) / groups.widths
    edges = np.column_stack((groups.starts, groups.starts + groups.widths)).ravel().astype(float)
    labels = [table.axis.labels[row] for row in np.repeat(groups.rows, 2)]
    name, heights = Term("Observed, mean of each group"), as_measured(measure, yearly)
    return Trace(name, edges, np.repeat(heights, 2), "dashed", colour=7, labels=labels)


def _as_series(source: Series, title: Term, found: SingleAges) -> Series:
    """With the open group at its end, so that the total stays whole, and with its measure."""
    table, values = found.table, found.values
    rows = [(str(age), float(age), float(table.groups is not None)) for age in found.ages]
    if found.open_value is not None:
        rows.append((found.open_label, float(found.open_age or table.axis.starts[-1]), math.inf))
        values = np.append(values, found.open_value)
    labels, starts, widths = zip(*rows, strict=True)
    axis, measure = Axis(table.axis.kind, labels, starts, widths), table.measure
    result = result_of(source, "single-ages", title, axis, values)
    if table.data.from_counts or measure.assumed:
        return result
    return replace(result, correction=Correction.of(measure))
