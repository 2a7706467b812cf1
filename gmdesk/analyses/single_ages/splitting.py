"""Single ages, or single years, from a fit to groups or to points."""

import functools
import math
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gmdesk.analyses.single_ages import graduation
from gmdesk.analyses.single_ages.multipliers import FEWEST_GROUPS, WIDTH, multipliers
from gmdesk.core.fitting.fitted_measure import prepared_measure
from gmdesk.core.fitting.result import Fit, Overrides
from gmdesk.core.messages import Message, Refusal, Term, note, warning
from gmdesk.core.series import Axis, Floats

Whole = NDArray[np.int64]

METHODS: dict[str, Term] = {
    "keep-totals": Term("Keeping each group's total"),
    "curve": Term("As the curve gives them"),
    "sprague": Term("Sprague"),
    "beers": Term("Beers (ordinary)"),
}
DEFAULT_METHOD = "keep-totals"
"""The one that comes nearest to published single ages: see docs/single-ages.md."""

AS_RATES = {"auto": None, "counts": False, "rates": True}
"""The answers to what the values are, as `single_ages` takes them."""

_MOST_YEARS = 1000
_SLIGHT = 0.005


@dataclass(frozen=True, eq=False)
class SingleAges:
    """`ages` are completed ages when `grouped`, and otherwise exact ages or calendar years.

    Every value is finite; an age that has none is left out. An open last group is not among them.
    """

    ages: Whole
    values: Floats
    messages: tuple[Message, ...] = ()
    grouped: bool = False
    rates: bool = False
    """Whether a group is the mean of its ages, and not their sum."""
    open_value: float | None = None


class Groups(NamedTuple):
    """The closed groups of a table: their rows, bounds and single ages."""

    rows: Whole
    starts: Whole
    widths: Whole
    ages: Whole


def single_ages(
    fit: Fit,
    method: str = DEFAULT_METHOD,
    whole: bool = False,
    parameters: Overrides = None,
    *,
    rates: bool | None = None,
) -> SingleAges:
    """`whole` rounds and keeps the totals. `rates` overrules `holds_rates`. Raises `Refusal`."""
    if method not in METHODS:
        raise Refusal("ages.unknown_method", method=method, methods=tuple(METHODS))
    groups = groups_of(fit)
    said = list[Message]()
    rates = bool(groups) and _as_rates(fit, rates, said)
    ages = groups.ages if groups else _points(fit)
    values = on_curve(fit, parameters, rates=rates)
    if method == "curve":
        _review_curve(fit, groups, parameters, said)
    elif groups:
        values = _from_groups(fit, groups, method, values, rates, said)
    else:
        values = _through_points(fit, ages, method, values, parameters, said)
    known = np.isfinite(values)
    if not known.any():
        raise Refusal("ages.no_values")
    if not known.all():
        said.append(
            warning("ages.some_missing", method=METHODS[method], ages=_listed(ages[~known]))
        )
    if (values < 0).any() and fit.law.positive:
        said.append(_negative(method, _listed(ages[values < 0])))
    found = SingleAges(ages, values, (), bool(groups), rates)
    if groups and math.isinf(fit.data.axis.widths[-1]):
        last = (fit.by_group(parameters) if method == "curve" else fit.data.by_group)[-1]
        found = replace(found, open_value=None if np.isnan(last) else float(last))
        said.append(note("ages.open", label=fit.data.axis.labels[-1]))
    if whole and (rates or np.nanmax(np.abs(values)) < 1):
        said.append(note("ages.not_rounded"))
    elif whole:
        found = _rounded(found, groups)
    return replace(found, ages=ages[known], values=found.values[known], messages=tuple(said))


def _as_rates(fit: Fit, told: bool | None, said: list[Message]) -> bool:
    measure = prepared_measure(fit.series, fit.recipe)
    rates = not measure.adds_up if told is None else told
    if rates:
        said.append(note("ages.are_rates"))
    elif told is None and measure.assumed and (fit.data.widths != 1).any():
        said.append(warning("ages.may_be_rates"))
    return rates


def is_grouped(fit: Fit) -> bool:
    """False when the values belong to exact ages or to dates."""
    data = fit.data
    dated = data.axis.kind == "year" or fit.law.of_growth
    return not dated and bool(data.cumulated or data.widths.any())


def groups_of(fit: Fit) -> Groups | None:
    return _groups(fit.data.axis) if is_grouped(fit) else None


def on_curve(fit: Fit, parameters: Overrides = None, *, rates: bool = False) -> Floats:
    """The curve's value for every single age or year, with NaN where it has none."""
    groups = groups_of(fit)
    if groups is None:
        return _at_points(fit, _points(fit), parameters)
    widths = np.repeat(groups.widths, groups.widths)
    bounds = np.concatenate((groups.ages, groups.ages + 1))
    reached = fit.cumulative(bounds, parameters)
    if reached is None:
        values = fit.over(groups.ages, 1.0, parameters)
    else:
        values = reached[len(widths) :] - reached[: len(widths)]
    if fit.data.cumulated:
        return values * widths if rates else values
    return values if rates else values / widths


def observed_points(fit: Fit) -> tuple[Floats, Floats]:
    """The dates or exact ages that were observed, and the values there, not cumulated."""
    data = fit.data
    if not data.from_counts:
        known = ~np.isnan(data.by_group)
        return data.positions[known], data.by_group[known]
    growth = np.cumsum(np.append(0.0, data.observed * data.widths))
    dates = np.append(data.axis.starts, data.axis.starts[-1] + data.widths[-1])
    return dates, data.level[0] * np.exp(growth)


def group_values(fit: Fit, groups: Groups) -> Floats:
    """The observed value of each closed group."""
    values = fit.data.by_group[groups.rows]
    if fit.recipe.preparation.cumulation == "already":
        # Unless it is the table's first, the first sum holds younger groups too.
        first = int(np.argmax(~np.isnan(fit.data.observed)))
        if fit.data.source_rows[first][0] > 0:
            values[groups.rows == first] = np.nan
    return values


@functools.lru_cache(maxsize=64)
def _groups(axis: Axis) -> Groups:
    starts, widths = np.array(axis.starts), np.array(axis.widths)
    if widths.any():
        rows = np.flatnonzero(np.isfinite(widths) & (widths > 0))
        starts, widths = starts[rows], widths[rows]
    else:  # cumulated to exact ages: a group is what lies between two of them
        rows, starts, widths = np.arange(1, len(axis)), starts[:-1], np.diff(starts)
    if not len(rows):
        raise Refusal("ages.no_groups")
    odd = (np.abs(starts - np.round(starts)) + np.abs(widths - np.round(widths))) > 1e-6
    if odd.any():
        row = int(rows[odd.argmax()])
        raise Refusal("ages.fractional", row=row, label=axis.labels[row])
    if widths.sum() > _MOST_YEARS:
        raise Refusal("ages.too_long", most=_MOST_YEARS)
    first, wide = np.round(starts).astype(np.int64), np.round(widths).astype(np.int64)
    ages = np.concatenate([np.arange(a, a + w) for a, w in zip(first, wide, strict=True)])
    return Groups(rows, first, wide, ages)


def _points(fit: Fit) -> Whole:
    ends = observed_points(fit)[0] if fit.data.from_counts else fit.data.positions
    first, last = math.ceil(ends[0] - 1e-9), math.floor(ends[-1] + 1e-9)
    if last < first:
        raise Refusal("ages.no_values")
    if last - first > _MOST_YEARS:
        raise Refusal("ages.too_long", most=_MOST_YEARS)
    return np.arange(first, last + 1)


def _at_points(fit: Fit, points: Floats | Whole, parameters: Overrides) -> Floats:
    if fit.data.from_counts and (counts := fit.population(points, parameters)) is not None:
        return counts
    values = fit.curve(points, parameters)
    return values - fit.curve(points - fit.step, parameters) if fit.data.cumulated else values


def _review_curve(
    fit: Fit, groups: Groups | None, parameters: Overrides, said: list[Message]
) -> None:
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


def _from_groups(
    fit: Fit, groups: Groups, method: str, guide: Floats, rates: bool, said: list[Message]
) -> Floats:
    totals = group_values(fit, groups) * (groups.widths if rates else 1)
    if method != "keep-totals":
        return _by_multipliers(groups, totals, method, said)
    if (totals < 0).any():
        row = int(groups.rows[np.argmax(totals < 0)])
        raise Refusal("ages.negative_group", row=row, place=fit.data.place(0, row))
    if len(groups.ages) == len(groups.rows):
        said.append(note("ages.already_single"))
    return _spread(groups, totals, guide)


def _spread(groups: Groups, totals: Floats, guide: Floats) -> Floats:
    values, edges = np.full(len(groups.ages), np.nan), np.append(0, np.cumsum(groups.widths))
    for first, end in _stretches(groups.starts, groups.widths, ~np.isnan(totals)):
        ages, widths = slice(edges[first], edges[end]), tuple(groups.widths[first:end].tolist())
        values[ages] = graduation.spread(totals[first:end], widths, guide[ages])
    return values


def _stretches(starts: Whole, widths: Whole, known: NDArray[np.bool_]) -> list[tuple[int, int]]:
    """The first index and the end of each run of groups that are known and adjoin."""
    joined = known[:-1] & known[1:] & (starts[:-1] + widths[:-1] == starts[1:])
    cuts = [0, *(np.flatnonzero(~joined) + 1).tolist(), len(starts)]
    return [(first, end) for first, end in pairwise(cuts) if known[first]]


def _by_multipliers(groups: Groups, totals: Floats, method: str, said: list[Message]) -> Floats:
    """Narrower groups, such as 0 and 1-4, are first joined into five-year ones."""
    usual = groups.starts[groups.widths == WIDTH]
    phase = int(usual[0]) % WIDTH if len(usual) else 0
    block = (groups.starts - phase) // WIDTH
    inside = (groups.starts + groups.widths - 1 - phase) // WIDTH == block
    blocks, member = np.unique(block, return_inverse=True)
    sums = np.bincount(member, np.where(inside, totals, np.nan))
    full = (np.bincount(member, groups.widths) == WIDTH) & ~np.isnan(sums)
    values = np.full(len(groups.ages), np.nan)
    for first, end in _stretches(blocks, np.ones_like(blocks), full):
        if end - first >= FEWEST_GROUPS:
            at = int(np.searchsorted(groups.ages, blocks[first] * WIDTH + phase))
            values[at : at + WIDTH * (end - first)] = (
                multipliers(method, end - first) @ sums[first:end]
            )
    if np.isnan(values).all():
        raise Refusal("ages.needs_five", method=METHODS[method])
    if (full[member] & (groups.widths < WIDTH)).any():
        said.append(note("ages.joined"))
    if np.isnan(values).any():
        said.append(note("ages.only_five", method=METHODS[method]))
    return values


def _through_points(
    fit: Fit, ages: Whole, method: str, curve: Floats, parameters: Overrides, said: list[Message]
) -> Floats:
    """Single years that pass through the observed values."""
    at, values = observed_points(fit)
    if len(at) < 2:
        raise Refusal("ages.no_values")
    said.append(note("ages.through_points"))
    changes = np.diff(values)
    steady = (changes <= 0).all() or (changes >= 0).all()
    if fit.data.axis.kind == "year" or not (steady and (at == np.round(at)).all()):
        if method != "keep-totals":
            raise Refusal("ages.not_groups", method=METHODS[method])
        return _bent_curve(at, values, ages, curve, _at_points(fit, at, parameters))
    # What is lost between two ages is a group's total: spreading it keeps survivors from rising.
    sign, inside = np.sign(changes.sum()), (ages >= at[0]) & (ages <= at[-1])
    groups = _groups(Axis("age", ("",) * len(at), tuple(at.tolist()), (0.0,) * len(at)))
    if method == "keep-totals":
        steps = sign * _spread(groups, np.abs(changes), sign * np.diff(curve[inside]))
    else:
        steps = _by_multipliers(groups, changes, method, [])
    bases = np.repeat(values[:-1], groups.widths)
    found = np.full(len(ages), np.nan)
    parts = np.split(steps, np.cumsum(groups.widths)[:-1])
    found[inside] = np.append(np.nan, bases + np.concatenate([np.cumsum(p) for p in parts]))
    found[np.searchsorted(ages, at)] = values
    return found


def _bent_curve(at: Floats, values: Floats, ages: Whole, curve: Floats, fitted: Floats) -> Floats:
    """The curve times a smooth factor that takes it through the points, if it is positive."""
    from scipy.interpolate import PchipInterpolator

    if (fitted > 1e-9 * np.abs(values).max()).all() and (curve > 0).all():
        return curve * PchipInterpolator(at, values / fitted, extrapolate=False)(ages)
    return PchipInterpolator(at, values, extrapolate=False)(ages)


def _rounded(found: SingleAges, groups: Groups | None) -> SingleAges:
    if not groups:
        return replace(found, values=np.round(found.values))
    rounded = graduation.round_within(np.nan_to_num(found.values), tuple(groups.widths.tolist()))
    last = None if found.open_value is None else float(round(found.open_value))
    return replace(found, values=np.where(np.isnan(found.values), np.nan, rounded), open_value=last)


def _negative(method: str, ages: tuple[str, ...]) -> Message:
    if method == "curve":
        return warning("ages.curve_falls", ages=ages)
    return warning("ages.negative", method=METHODS[method], ages=ages)


def _listed(ages: Whole) -> tuple[str, ...]:
    """Ages as runs, such as 12-14 and 97."""
    runs = np.split(ages, np.flatnonzero(np.diff(ages) > 1) + 1)
    return tuple(f"{run[0]}-{run[-1]}" if len(run) > 1 else f"{run[0]}" for run in runs)
