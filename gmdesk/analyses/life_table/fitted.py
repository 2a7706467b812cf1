"""The mortality that a fitted law gives, and the life expectancy that follows from it."""

from dataclasses import replace

import numpy as np

from gmdesk.analyses.life_table.closing import LAST_AGE, Closing, close
from gmdesk.analyses.life_table.schedule import Schedule, age_groups, schedule_of
from gmdesk.analyses.life_table.separation import Separation
from gmdesk.analyses.life_table.table import NEARLY_CERTAIN, age_label
from gmdesk.core.fitting.fitted_measure import prepared_measure
from gmdesk.core.fitting.result import Fit, Overrides, Quantity
from gmdesk.core.messages import Message, Refusal, Text, note
from gmdesk.core.series import Series
from gmdesk.core.series.rows import closed_widths, select

MORTALITY = ("death-rates", "probabilities", "survivors")


def fitted_schedule(fit: Fit, parameters: Overrides = None, *, onward: bool = True) -> Schedule:
    """From the first fitted row. With `onward`, the law itself goes on to the end of life."""
    measure, data = prepared_measure(fit.series, fit.recipe), fit.data
    if measure.kind not in MORTALITY or data.axis.kind == "year" or data.cumulated:
        raise Refusal("life-table.fit_not_mortality")
    rows = list(range(data.rows[0], len(data.axis)))
    axis = select(data.axis, rows)
    if measure.kind == "survivors" or not (onward and fit.law.of_mortality):
        values = fit.by_group(parameters)[rows]
        if measure.kind != "survivors" and np.isinf(axis.widths[-1]):
            values[-1] = np.nan  # the law's value there is that of one more closed row
        return schedule_of(Series(fit.series.id, (), axis, values), measure)
    # A bare age that was fitted as a point stands for its whole row.
    points, last = not axis.widths[0], axis.starts[-1]
    axis = age_groups(axis)
    step = closed_widths(axis)[-1]
    edges = np.append(axis.starts, np.arange(axis.starts[-1] + step, LAST_AGE + step, step))
    widths = np.diff(edges)
    if points:
        inside = (last - axis.starts[-1]) / step
        values = fit.over(edges[:-1] + inside * widths, 0.0, parameters) / measure.per
    else:
        values = fit.over(edges[:-1], widths, parameters) / measure.per
    if measure.column == "px":
        values = 1 - values
    if (wrong := ~(values >= 0)).any() or not values[-1] > 0:
        row = int(wrong.argmax()) if wrong.any() else -1
        raise Refusal("life-table.fit_impossible", age=age_label(edges[:-1][row], widths[row]))
    nothing = np.full(len(values), np.nan)
    open_age = axis.starts[-1] + (0 if np.isinf(axis.widths[-1]) else step)
    if measure.kind == "death-rates":
        return Schedule(edges, values, nothing, open_age, values[-1])
    q = np.minimum(values, NEARLY_CERTAIN)
    return Schedule(edges, nothing, q, open_age, -np.log1p(-q[-1]) / step)


def after_observed(fitted: Schedule, observed: Schedule) -> Schedule:
    """With the observed rows in front, where the law was fitted from a later age."""
    rows = int(np.searchsorted(observed.edges[:-1], fitted.edges[0]))
    if not rows or observed.edges[rows] != fitted.edges[0]:
        return fitted
    return replace(
        fitted,
        edges=np.append(observed.edges[:rows], fitted.edges),
        m=np.append(observed.m[:rows], fitted.m),
        q=np.append(observed.q[:rows], fitted.q),
        radix=observed.radix,
        messages=(note("life-table.observed_below", age=fitted.edges[0]), *fitted.messages),
    )


def life_expectancy(fit: Fit, parameters: Overrides = None) -> Quantity | None:
    """At the first fitted age, by the default rules; None if the curve is not one of mortality."""
    measure = prepared_measure(fit.series, fit.recipe)
    if not (fit.law.of_mortality or measure.kind == "survivors"):
        return None
    try:
        schedule = fitted_schedule(fit, parameters)
        table = close(schedule, Separation(measure.sex or "both"), Closing()).table
    except Refusal:
        return None
    return Quantity("life_expectancy", expectancy_title(table.starts[0]), float(table.ex[0]))


def expectancy_sentence(fit: Fit, parameters: Overrides) -> Text:
    """Life expectancy under other parameters, with its change from the fit's; or nothing.

    A change of zero is written too, so that the sliders below do not jump when it appears.
    """
    own, moved = life_expectancy(fit), life_expectancy(fit, parameters)
    if not (own and isinstance(own.value, float)):
        return ""
    if not (moved and isinstance(moved.value, float)):
        return note("life-table.none", title=own.title)
    change = moved.value - own.value
    return note("life-table.moved", title=moved.title, years=moved.value, change=change)


def expectancy_title(age: float) -> Message:
    return note("life-table.at_age", age=float(age)) if age else note("life-table.at_birth")
