"""Whether a table's last row holds all the older ages, though its label is a bare number."""

import math

import numpy as np

from gmdesk.core.series import Axis, Series
from gmdesk.core.series.measure import measure_of

_YOUNGEST = {"counts": 60, "death-rates": 70}
_LEAST_EXCESS = {"counts": 1.25, "death-rates": 1.13}
"""At 85, an open group has about 1.5 times the people and 1.3 times the death rate of 85-89."""
_OF_SINGLE_AGES = 1.4
_ROWS = 9
_TIMES_USUAL = 3.0


def has_bare_end(axis: Axis) -> bool:
    """Whether it is for the values to show if the last row is open."""
    return axis.kind == "age" and len(axis) > 3 and not (axis.widths[-1] or axis.starts[-1] % 1)


def seems_open(series: Series) -> bool:
    """Whether a bare last age stands well above what the rows before it lead to.

    The excess is the last second difference of the logarithms, less any bend downwards in the one
    before. It must stand out among the earlier ones, which show chance, heaping and generations.
    """
    axis = series.axis
    if not has_bare_end(axis):
        return False
    kind, step = measure_of(series).kind, axis.starts[-1] - axis.starts[-2]
    if axis.starts[-1] < _YOUNGEST.get(kind, math.inf):
        return False
    values = series.values[-_ROWS:]
    steps = np.diff(axis.starts[-_ROWS:], append=axis.starts[-1] + step)
    regular = (values > 0) & np.isfinite(values) & (steps == step)
    values = values[np.flatnonzero(np.append(True, ~regular))[-1] :]
    if len(values) < 4:
        return False
    *earlier, last = np.diff(np.log(values), n=2).tolist()
    usual = float(np.median(np.abs(np.diff(earlier)))) if len(earlier) > 1 else 0.0
    if kind == "counts":
        last -= max(min(earlier[-1], 0.0), -0.2) * (step > 1)
        if not (values % 1).any():
            usual = max(usual, math.sqrt(np.array([1, 4, 1]) @ (1 / values[-3:])) / 2)
    least = _LEAST_EXCESS[kind] if step > 1 else _OF_SINGLE_AGES
    # More than the years that are left could hold, or a leap after a plunge, is a slipped digit.
    years = max(110 - axis.starts[-1], 5) * (1 if measure_of(series).subject == "deaths" else 0.6)
    possible = last < math.log(1 + years / step) and earlier[-1] > -1
    return possible and last > max(math.log(least), _TIMES_USUAL * usual)


def ends_open(series: Series) -> bool:
    """By its label or by its value."""
    return bool(len(series.axis)) and (math.isinf(series.axis.widths[-1]) or seems_open(series))
