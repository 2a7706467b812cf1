"""Single ages, or single years, as a fitted curve gives them."""

import numpy as np

from gmdesk.analyses.single_ages.groups import additive, as_measured
from gmdesk.analyses.single_ages.table import AgeTable, Whole, whole_points
from gmdesk.core.fitting.result import Fit, Overrides
from gmdesk.core.messages import Message, Refusal, note, warning
from gmdesk.core.series import Floats

_SLIGHT = 0.005


def on_curve(fit: Fit, table: AgeTable, parameters: Overrides = None) -> Floats:
    """The curve's value for every single age or year of `table`, with NaN where it has none."""
    groups, measure = table.groups, table.measure
    if groups is None:
        return at_points(fit, whole_points(table.data), parameters)
    widths = np.repeat(groups.widths, groups.widths)
    reached = fit.cumulative(np.concatenate((groups.ages, groups.ages + 1)), parameters)
    if reached is not None:
        values = reached[len(widths) :] - reached[: len(widths)]
        if fit.data.cumulated:
            return values if measure.adds_up else values * widths
        return values / widths if measure.adds_up else values
    if not fit.data.widths.any():  # each group was fitted at the age that begins it
        values = fit.curve(groups.ages + (1 - widths) / 2, parameters)
    else:
        values = fit.over(groups.ages, 1.0, parameters)
        if fit.law.observed(fit.data).of_mean is not None:
            return values
    # The curve is of whole groups, so each age takes its part of the group centred on it.
    return as_measured(measure, additive(measure, values, widths) / widths)


def at_points(fit: Fit, points: Floats | Whole, parameters: Overrides = None) -> Floats:
    if fit.data.from_counts and (counts := fit.population(points, parameters)) is not None:
        return counts
    values = fit.curve(points, parameters)
    return values - fit.curve(points - fit.step, parameters) if fit.data.cumulated else values


def review(fit: Fit, table: AgeTable, parameters: Overrides, said: list[Message]) -> None:
    """What to know of single ages from this curve. Raises `Refusal` if it has none."""
    groups = table.groups
    if not fit.smooth(parameters):
        raise Refusal("ages.zigzag")
    if not groups:
        if fit.data.cumulated:
            before, after = fit.curve(fit.origin - np.array([fit.step, 0]), parameters)
            if before > _SLIGHT * after:
                said.append(warning("ages.low_start", share=100 * before / after))
        return
    said.append(note("ages.curve_totals"))
    if fit.data.cumulated and groups.rows[0] == 0:
        before, after = fit.curve(groups.starts[0] + np.array([0, groups.widths[0]]), parameters)
        if before > _SLIGHT * after:
            label, share = fit.data.axis.labels[0], 100 * before / after
            said.append(note("ages.before_first", label=label, share=share, age=groups.ages[0]))
