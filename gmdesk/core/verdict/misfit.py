"""How far curves are from their tables, on the scale that the tables have their values.

The error of a series is 100 Σ w|f − y| / Σ w|y| over the rows that were fitted, never cumulated.
The weight w is 1, but for mortality by age, whose values span powers of ten: there it is
2/(f + y), and the error is the mean relative difference. An open group counts only where it adds
to the error.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.checks.findings import Indices
from gmdesk.core.fitting.prepared import Prepared, decumulated
from gmdesk.core.series import Floats, Mask
from gmdesk.core.series.measure import Measure

_MEAN_MISS = math.sqrt(2 / math.pi)
"""The mean absolute value of a standard normal variable."""
_FEWEST_SINGLE_AGES = 15
_SMOOTH = 0.3
_HEAPED = 1.05
_ROUNDING = 1e-9
_SLIGHT_RISE = 1e-5
_FLOWS = ("births", "deaths")


@dataclass(frozen=True, eq=False)
class Misfit:
    """`observed` and `fitted` are (series, rows), the rest (series,). A row of −1 is none."""

    observed: Floats
    fitted: Floats
    error: Floats
    """In per cent, as the next four are. NaN where every value is zero."""
    noise: Floats
    """The error that Poisson counts of this size would have about their true curve, else 0."""
    chance: Floats
    """The same about a fitted curve, which follows some of it."""
    chance_spread: Floats
    """The standard deviation of that error."""
    by_fives: Floats
    """For single ages, the error of their five-year groups; for other rows, `error` again."""
    heaped: Mask
    """Whether the ages that end in 0 or 5 hold more than the curve gives them."""
    worst_row: Indices
    """The row that adds most to the error."""
    wild_row: Indices
    """The row that is furthest off in proportion, if by a factor of 2 and by enough to matter."""
    impossible_row: Indices
    """The first row at which the curve is negative, or over `ceiling`, and the table is not."""
    rising_row: Indices
    """The row at which a curve of survivors rises most, if it rises where the table does not."""
    ceiling: Floats


def own_scale(data: Prepared, fitted: Floats) -> Floats:
    """The fitted values (series, rows) to set beside `data.by_group`."""
    if not data.cumulated:
        return fitted
    return decumulated(np.where(np.isnan(data.observed), np.nan, fitted))


@np.errstate(all="ignore")
def misfit_of(
    data: Prepared, observed: Floats, fitted: Floats, measures: Sequence[Measure], free: int
) -> Misfit:
    """`measures` are those of the prepared values: one for each series, or one for all."""
    known = data.used & np.isfinite(observed) & np.isfinite(fitted)
    y, f = np.where(known, observed, 0.0), np.where(known, fitted, 0.0)
    by_age = data.axis.kind == "age"
    relative = _column([by_age and spans_powers(measure) for measure in measures])
    both = np.abs(y) + np.abs(f)
    weights = np.where(relative, np.where(both > 0, 2 / both, 0.0), 1.0)
    sizes = np.where(relative, known, np.abs(y))
    counted = _counted(data, weights * np.abs(f - y), sizes)
    weights = weights * counted
    percent = np.where(y.any(axis=1), 100 / (sizes * counted).sum(axis=1), np.nan)
    misses = weights * (f - y)
    events = _events(data, y, measures)
    events = events * ~_too_smooth(y * events, f * events * np.isfinite(data.axis.widths))
    deviations = np.where(events > 0, weights * np.sqrt(np.maximum(f, 0) / events), 0.0)
    # An expected count under 1 is mostly 0, and so misses by twice itself at most.
    usual = np.minimum(_MEAN_MISS * deviations, 2 * weights * np.abs(f)).sum(axis=1)
    spare = max(1 - free / max(len(data.rows), 1), 0.0)
    ceiling = _column([measure.ceiling or np.inf for measure in measures])
    counts = _column([measure.adds_up for measure in measures])
    slight = np.where(relative | (events > 0), 0.0, np.where(counts, 0.001, 0.02))
    return Misfit(
        observed=observed,
        fitted=fitted,
        error=percent * np.abs(misses).sum(axis=1),
        noise=percent * usual,
        chance=percent * usual * math.sqrt(spare),
        chance_spread=percent * np.sqrt((1 - _MEAN_MISS**2) * (deviations**2).sum(axis=1)),
        by_fives=percent * np.abs(_by_fives(data, misses)).sum(axis=1),
        heaped=_heaped(data, y, f) & counts[:, 0],
        worst_row=np.abs(misses).argmax(axis=1),
        wild_row=_wild_row(y, f, events, slight),
        impossible_row=_impossible_row(y, f, ceiling, measures),
        rising_row=_rising_row(data, observed, fitted, measures),
        ceiling=np.broadcast_to(ceiling[:, 0], len(y)),
    )


def _counted(data: Prepared, misses: Floats, sizes: Floats) -> Mask:
    """Every row, but for an open group that would only water down the error of the others."""
    closed = np.isfinite(data.axis.widths)
    without = (misses @ closed) / (sizes @ closed)
    waters_down = (without > misses.sum(axis=1) / sizes.sum(axis=1)) & np.isfinite(without)
    return closed | ~waters_down[:, None]


def spans_powers(measure: Measure) -> bool:
    """Whether the values are risks of dying."""
    return measure.kind in ("death-rates", "probabilities") and measure.column not in ("px", "Sx")


def _column(values: Sequence[float]) -> NDArray[Any]:
    return np.array(values)[:, None]


def _events(data: Prepared, y: Floats, measures: Sequence[Measure]) -> Floats:
    """How many people or events one unit of each value stands for; 0 where they are not counted."""
    if data.exposures is not None:
        return np.nan_to_num(data.exposures)
    counted = [
        measure.column is None
        and (measure.adds_up or (measure.kind == "totals" and measure.subject in _FLOWS))
        for measure in measures
    ]
    whole = (y == np.rint(y)).all(axis=1, keepdims=True)
    return _column(counted) * whole * _column([measure.unit for measure in measures])


def _too_smooth(seen: Floats, expected: Floats) -> Mask:
    """Whether values (series, rows) vary far less than counts must: they are in thousands, or
    were smoothed. Second differences of Pearson's residuals have a variance of 6 by chance."""
    scores = np.where(expected >= 5, (seen - expected) / np.sqrt(expected), np.nan)
    squares = np.diff(scores, n=2) ** 2 / 6
    count = np.isfinite(squares).sum(axis=1, keepdims=True)
    # The 0.5% point of their mean, by Wilson and Hilferty: two of them make a degree of freedom.
    spread = 2 / (9 * np.maximum(count / 2, 1))
    least = np.minimum((1 - spread - 2.58 * np.sqrt(spread)) ** 3, _SMOOTH)
    return (count >= 4) & (np.nansum(squares, axis=1, keepdims=True) < least * count)


def are_single_ages(data: Prepared) -> bool:
    starts = np.array(data.axis.starts)[data.used]
    enough = data.axis.kind == "age" and len(starts) >= _FEWEST_SINGLE_AGES
    return enough and float(np.median(np.diff(starts))) == 1


def _by_fives(data: Prepared, misses: Floats) -> Floats:
    if not are_single_ages(data):
        return misses
    groups = np.array(data.axis.starts) // 5
    return np.add.reduceat(misses, np.flatnonzero(np.diff(groups, prepend=-1)), axis=1)


def _heaped(data: Prepared, y: Floats, f: Floats) -> Mask:
    starts = np.array(data.axis.starts)
    round_ages = (starts % 5 == 0) & (starts >= 20) & np.isfinite(data.axis.widths)
    return y @ round_ages > _HEAPED * (f @ round_ages)


def _wild_row(y: Floats, f: Floats, events: Floats, slight: Floats) -> Indices:
    """A miss that is under the share `slight` of the largest value is of no account."""
    larger, smaller = np.maximum(y, f), np.minimum(y, f)
    wild = (larger > 2 * smaller) & (smaller >= 0)
    wild &= larger - smaller > slight * np.abs(y).max(axis=1, keepdims=True)
    # On the scale of square roots, a Poisson count has a standard deviation of one half.
    beyond_chance = np.sqrt(events) * (np.sqrt(larger) - np.sqrt(smaller)) > 2.5
    wild &= np.where(events > 0, beyond_chance, smaller > 0)
    ratios = np.where(wild, larger / (smaller + 0.01 * larger), 0.0)
    return np.where(wild.any(axis=1), ratios.argmax(axis=1), -1)


def _impossible_row(y: Floats, f: Floats, ceiling: Floats, measures: Sequence[Measure]) -> Indices:
    signed = _column([measure.kind == "growth-rates" for measure in measures])
    signed = signed | (y < 0).any(axis=1, keepdims=True)
    negative = ~signed & (f < -_ROUNDING * np.abs(y).max(axis=1, keepdims=True))
    # Survivors start at their ceiling, so a curve through them passes it by its own small error.
    margin = _column([1e-3 if measure.kind == "survivors" else _ROUNDING for measure in measures])
    over = (f > ceiling * (1 + margin)) & (y <= ceiling).all(axis=1, keepdims=True)
    return np.where((negative | over).any(axis=1), (negative | over).argmax(axis=1), -1)


def _rising_row(data: Prepared, y: Floats, f: Floats, measures: Sequence[Measure]) -> Indices:
    survivors = _column([measure.kind == "survivors" for measure in measures])
    if not survivors.any():
        return np.full(len(y), -1)
    falls = (np.diff(y, prepend=np.nan) <= 0) & data.used & survivors
    rises = np.where(falls, np.diff(f, prepend=np.nan) / np.abs(f), 0.0)
    return np.where((rises > _SLIGHT_RISE).any(axis=1), np.nan_to_num(rises).argmax(axis=1), -1)
