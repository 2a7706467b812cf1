"""Single ages as a section. Its settings are `method`, `whole`, `values` and `compare`."""

import contextlib
import functools
import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from gmdesk.analyses.declaration import Answer, Profile, by_position, distinct
from gmdesk.analyses.fit.section import AXIS_TITLES
from gmdesk.analyses.single_ages.splitting import (
    AS_RATES,
    DEFAULT_METHOD,
    METHODS,
    Groups,
    SingleAges,
    group_values,
    groups_of,
    observed_points,
    on_curve,
    single_ages,
)
from gmdesk.analyses.years import result_of
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Refusal, Term, note
from gmdesk.core.sections import Chart, Column, Section, Table, Trace, Value
from gmdesk.core.series import Axis, Floats, Series

if TYPE_CHECKING:
    from gmdesk.core.uncertainty import Uncertainty


class IntervalBand(NamedTuple):
    low: Floats
    high: Floats
    percent: float


def single_ages_answer(
    fit: Fit, settings: Mapping[str, Any], uncertainty: "Uncertainty | None" = None
) -> Answer:
    method, whole = settings.get("method", DEFAULT_METHOD), bool(settings.get("whole"))
    rates = AS_RATES.get(settings.get("values", "auto"))
    chosen = single_ages(fit, method, whole, rates=rates)

    @functools.cache
    def every() -> dict[str, SingleAges]:
        found = {method: chosen}
        for other in (key for key in METHODS if key != method):
            with contextlib.suppress(Refusal):
                found[other] = single_ages(fit, other, whole, rates=rates)
        return found

    band = _band(fit, chosen, uncertainty) if method == "curve" else None
    title = Term("Single years") if fit.data.axis.kind == "year" else Term("Single ages")
    values, groups = _values_table(fit, title, method, chosen, band), groups_of(fit)
    said = list(chosen.messages)
    if groups and not (chosen.rates or any(m.code == "ages.may_be_rates" for m in said)):
        said.append(note("ages.are_counts"))
    shown = every() if settings.get("compare") else {method: chosen}
    said += [m for one in shown.values() for m in one.messages if m.level == "warning"]
    said += _about(uncertainty) if method == "curve" else ()

    def lay_out() -> Section:
        tables = [values, _methods_table(fit, every())]
        tables += [_groups_table(fit, groups, chosen)] if groups else []
        charts, results = (_chart(fit, title, shown, band),), (_as_series(fit, title, chosen),)
        return Section(title, tuple(tables), charts, results=results)

    return Answer(
        messages=distinct(said),
        lay_out=lay_out,
        record=lambda: {"single_ages": by_position(chosen.ages.tolist(), chosen.values)},
        profile=Profile.of(values),
        rests_on_fit=method == "curve",
    )


def _band(fit: Fit, chosen: SingleAges, uncertainty: "Uncertainty | None") -> IntervalBand | None:
    if uncertainty is None:
        return None
    known = np.isfinite(on_curve(fit, rates=chosen.rates))
    ends = uncertainty.band(lambda p: on_curve(fit, p, rates=chosen.rates)[known])
    if ends is None:
        return None
    floor = np.where(fit.law.positive & (chosen.values >= 0), 0.0, -np.inf)
    return IntervalBand(np.maximum(ends[0], floor), ends[1], 100 * uncertainty.level)


def _about(uncertainty: "Uncertainty | None") -> tuple[Message, ...]:
    if uncertainty and uncertainty.reason:
        return (note("ages.no_band", reason=uncertainty.reason),)
    return uncertainty.messages if uncertainty else ()


def _age_column(fit: Fit) -> Column:
    return Column(AXIS_TITLES[fit.data.axis.kind], "plain")


def _values_table(
    fit: Fit, title: Term, method: str, chosen: SingleAges, band: IntervalBand | None
) -> Table:
    columns = [_age_column(fit), Column(METHODS[method])]
    if band:
        columns += [
            Column(note("fits.low", percent=band.percent)),
            Column(note("fits.high", percent=band.percent)),
        ]
    lines = (line.tolist() for line in (chosen.ages, chosen.values, *(band[:2] if band else ())))
    rows: list[tuple[Value, ...]] = list(zip(*lines, strict=True))
    if chosen.open_value is not None:
        rows.append((fit.data.axis.labels[-1], chosen.open_value, *[None] * (len(columns) - 2)))
    return Table(title, tuple(columns), rows)


def _methods_table(fit: Fit, every: Mapping[str, SingleAges]) -> Table:
    keys = [key for key in METHODS if key in every]
    by_age = [
        dict(zip(every[k].ages.tolist(), every[k].values.tolist(), strict=True)) for k in keys
    ]
    return Table(
        Term("Methods compared"),
        (_age_column(fit), *(Column(METHODS[key]) for key in keys)),
        [(age, *(one.get(age) for one in by_age)) for age in sorted(set().union(*by_age))],
    )


def _groups_table(fit: Fit, groups: Groups, chosen: SingleAges) -> Table:
    """The check that an office makes first: do the ages add back?"""
    rows = []
    for row, start, width, observed in zip(*groups[:3], group_values(fit, groups), strict=True):
        inside = chosen.values[(chosen.ages >= start) & (chosen.ages < start + width)]
        back = inside.sum() / (width if chosen.rates else 1) if len(inside) == width else math.nan
        difference = 100 * (back - observed) / observed if observed else math.nan
        rows.append((fit.data.axis.labels[row], float(observed), float(back), round(difference, 9)))
    back_title = Term("Mean of its ages") if chosen.rates else Term("Sum of its ages")
    columns = (
        Column(Term("Group"), "text"),
        Column(Term("Observed")),
        Column(back_title),
        Column(Term("Difference, %"), "percent"),
    )
    return Table(Term("Check against the groups"), columns, rows)


def _chart(
    fit: Fit, title: Term, shown: Mapping[str, SingleAges], band: IntervalBand | None
) -> Chart:
    chosen = next(iter(shown.values()))
    middle = 0.5 if chosen.grouped else 0.0
    traces = [_observed(fit, chosen.rates)]
    for method, found in shown.items():
        colour, labels = 1 + list(METHODS).index(method), [str(age) for age in found.ages]
        x = found.ages.astype(float) + middle
        traces.append(Trace(METHODS[method], x, found.values, colour=colour, labels=labels))
    if band:
        name = note("fits.band", percent=band.percent)
        traces.append(Trace(name, traces[1].x, band.low, "band", band.high, traces[1].colour))
    positive = all((trace.y[~np.isnan(trace.y)] > 0).all() for trace in traces)
    y_title = Term("Value at each age") if chosen.grouped else Term("Value")
    x_title = AXIS_TITLES[fit.data.axis.kind]
    return Chart(title, x_title, y_title, tuple(traces), fit.law.log_scale and positive)


def _observed(fit: Fit, rates: bool) -> Trace:
    groups = groups_of(fit)
    if groups is None:
        return Trace(Term("Observed"), *observed_points(fit), "points", colour=0)
    heights = group_values(fit, groups) / (1 if rates else groups.widths)
    edges = np.column_stack((groups.starts, groups.starts + groups.widths)).ravel().astype(float)
    labels = [fit.data.axis.labels[row] for row in np.repeat(groups.rows, 2)]
    name = Term("Observed, mean of each group")
    return Trace(name, edges, np.repeat(heights, 2), "dashed", colour=7, labels=labels)


def _as_series(fit: Fit, title: Term, found: SingleAges) -> Series:
    """With the open group at its end, so that the total stays whole."""
    source = fit.data.axis
    rows = [(str(age), float(age), float(found.grouped)) for age in found.ages]
    values = found.values
    if found.open_value is not None:
        rows.append((source.labels[-1], source.starts[-1], math.inf))
        values = np.append(values, found.open_value)
    labels, starts, widths = zip(*rows, strict=True)
    axis = Axis(source.kind, labels, starts, widths)
    return result_of(fit.series, "single-ages", title, axis, values)
