"""Per how many a rate is given: as its table says, or else as its size suggests."""

import math

from gmdesk.core.series.measure_kinds import Column, Kind
from gmdesk.core.series.shapes import Shape

_USUAL = (1.0, 1e3, 1e5)
_HARSHEST = 4.0
"""No life table has this many times the usual mortality in old age."""
_HIGHEST_FERTILITY = 0.6
"""Births per woman in a year, at any age."""


def denominator(
    kind: Kind, column: Column | None, shape: Shape, stated: float | None
) -> tuple[float, bool]:
    """The denominator, and whether it is sure. A heading's may be that of another column."""
    if kind == "survivors":
        return _radix(shape), True
    if stated and _suits(kind, column, shape, stated):
        return stated, True
    if kind == "rates" or not shape.top:
        return 1.0, True
    if kind == "growth-rates":
        return (1.0, shape.top < 0.06) if shape.top < 0.1 else (100.0, shape.top < 8)
    if kind == "proportions" or column == "px":
        return next((per for per in (1.0, 1e2, 1e3) if shape.high <= per), 1e5), True
    if kind == "fertility-rates":
        return _of_fertility(shape)
    return _of_mortality(shape, kind == "probabilities")


def _suits(kind: Kind, column: Column | None, shape: Shape, per: float) -> bool:
    if kind == "rates":
        return column is None
    if kind == "growth-rates":
        return True
    if kind == "proportions" or column == "px":
        return shape.high <= per and (shape.top > 1 or column is None)
    if shape.axis.kind == "age" and kind == "fertility-rates":
        return 1e-3 < shape.top / per < 1
    if shape.axis.kind == "age" and shape.top <= 1:
        return shape.over_usual_mortality(probabilities=kind == "probabilities") > 15
    return shape.high <= 1.5 * per


def _radix(shape: Shape) -> float:
    if shape.count and shape.starts[0] == 0 and shape.axis.kind == "age" and shape.values[0] > 0:
        return float(shape.values[0])
    return 10.0 ** math.ceil(math.log10(shape.high) - 1e-9) if shape.high else 1.0


def _of_fertility(shape: Shape) -> tuple[float, bool]:
    """The peak of a schedule lies between about 0.05 and 0.45 births per woman."""
    peak = shape.high if shape.high < _HIGHEST_FERTILITY else shape.top
    if peak < _HIGHEST_FERTILITY:
        return 1.0, shape.axis.kind == "age"
    if not shape.is_fertility:
        return 1e3, False
    per = next((per for per in (1e2, 1e3, 1e4) if peak < (0.4 if per == 100 else 0.6) * per), 1e5)
    return per, False


def _of_mortality(shape: Shape, probabilities: bool) -> tuple[float, bool]:
    if shape.ages is None:
        per = next((per for per in _USUAL if shape.high <= (per / 3 if per > 1 else 1)), 1e5)
        return per, per == 1
    last = float(shape.values[-1])
    if probabilities and last == shape.top and last in (1, 100, 1e3, 1e4, 1e5):
        return last, True
    times = shape.over_usual_mortality(probabilities=probabilities)
    possible = [per for per in _USUAL if shape.high <= (1 if probabilities else 6) * per] or [1e5]
    per = min(possible, key=lambda per: abs(math.log(times / per)))
    if probabilities and shape.top <= 1:
        per = 1.0
    if per == 1e3 and shape.over_usual_in_old_age(probabilities=probabilities) > _HARSHEST * per:
        per = 1e4
    return per, per == 1
