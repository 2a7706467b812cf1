"""Single years that pass through values at exact ages or at dates."""

import numpy as np

from gmdesk.analyses.single_ages.curve import at_points
from gmdesk.analyses.single_ages.groups import METHODS, by_multipliers, keeping_totals
from gmdesk.analyses.single_ages.table import AgeTable, Whole, closed_groups, observed_points
from gmdesk.core.fitting.result import Fit, Overrides
from gmdesk.core.messages import Message, Refusal, note
from gmdesk.core.series import Axis, Floats


def through_points(
    table: AgeTable,
    ages: Whole,
    method: str,
    fit: Fit | None,
    parameters: Overrides,
    said: list[Message],
) -> Floats:
    """A fit lends its shape between the points, where that helps."""
    from scipy.interpolate import PchipInterpolator

    at, values = observed_points(table.data)
    if len(at) < 2:
        raise Refusal("ages.no_values")
    said.append(note("ages.through_points"))
    curve = at_points(fit, ages, parameters) if fit else None
    changes = np.diff(values)
    steady = (changes <= 0).all() or (changes >= 0).all()
    if table.axis.kind != "year" and steady and (at == np.round(at)).all():
        return _by_changes(table, at, values, ages, method, curve, said)
    if method != "keep-totals":
        raise Refusal("ages.not_groups", method=METHODS[method])
    if fit and curve is not None and table.measure.column is None:
        fitted = at_points(fit, at, parameters)
        if (fitted > 1e-9 * np.abs(values).max()).all() and (curve > 0).all():
            return curve * PchipInterpolator(at, values / fitted, extrapolate=False)(ages)
    return PchipInterpolator(at, values, extrapolate=False)(ages)


def _by_changes(
    table: AgeTable,
    at: Floats,
    values: Floats,
    ages: Whole,
    method: str,
    curve: Floats | None,
    said: list[Message],
) -> Floats:
    """What is lost between two ages is a group's total, so survivors never rise."""
    changes = np.diff(values)
    sign, inside = np.sign(changes.sum()), (ages >= at[0]) & (ages <= at[-1])
    groups = closed_groups(Axis("age", ("",) * len(at), tuple(at.tolist()), (0.0,) * len(at)))
    if method == "keep-totals":
        guide = None if curve is None else sign * np.diff(curve[inside])
        steps = sign * keeping_totals(groups, np.abs(changes), guide, table.measure, said)
    else:
        steps = by_multipliers(groups, changes, method, [])
    bases = np.repeat(values[:-1], groups.widths)
    found = np.full(len(ages), np.nan)
    parts = np.split(steps, np.cumsum(groups.widths)[:-1])
    found[inside] = np.append(np.nan, bases + np.concatenate([np.cumsum(p) for p in parts]))
    found[np.searchsorted(ages, at)] = values
    return found
