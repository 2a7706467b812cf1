"""How far the recommended projection has missed, as a width w: 80% of |ln(counted/projected)| < w.

The range at any level is projected · e^(±z·w). The constants come from
tests/benchmarks/bench_projection.py.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from gmdesk.core.forecast.slowing import carried_on, parameters_of
from gmdesk.core.series import Floats

USUAL_LEVEL, WIDE_LEVEL = 0.8, 0.95
FURTHEST_TRIED = 40
"""Years ahead, in the calibration."""
FEWEST_PEOPLE = 50
"""A smaller place has the width of one this size: nothing so small was tried."""
_TAILS = 3
"""Errors over their widths are distributed as Student's t with these degrees of freedom."""
_LEAST_ORIGINS = 5
_MOST_ORIGINS = 40
OWN_POWER = 0.75
"""Errors grow as the horizon to this: between a random walk's 1/2 and a wrong trend's 1."""


class Widths(NamedTuple):
    """For N people, h years ahead:

    w = (h/10)^power · ((base + growth·|r| + departure·|u|) · (N/10⁶)^−size + chance/√N)
    """

    power: float
    base: float
    growth: float
    departure: float
    size: float
    chance: float


WIDTHS = Widths(1.15, 0.029, 2.28, 4.54, 0.0893, 2.99)


def decade_width(
    p: Mapping[str, Any], unit: Floats | float = 1.0, widths: Widths = WIDTHS
) -> Floats:
    """The width ten years ahead, for a population of this size and recent growth."""
    people = np.maximum(p["P"] * unit, FEWEST_PEOPLE)
    million = widths.base + widths.growth * np.abs(p["r"]) + widths.departure * np.abs(p["u"])
    return np.asarray(million * (people / 1e6) ** -widths.size + widths.chance / np.sqrt(people))


def width_at(decade: Floats | float, ahead: Floats, power: float = WIDTHS.power) -> Floats:
    return decade * (ahead / 10) ** power


def multiplier(level: float) -> float:
    """z: 1 for the usual level, 1.94 for 95%."""
    if level == USUAL_LEVEL:
        return 1.0
    from scipy.special import stdtrit

    return float(stdtrit(_TAILS, (1 + level) / 2) / stdtrit(_TAILS, (1 + USUAL_LEVEL) / 2))


def own_decade_width(years: Floats, counts: Floats, unit: float = 1.0) -> float | None:
    """The width ten years ahead at `OWN_POWER`, from projecting one series from its earlier years.

    It serves totals that are not populations. None when the series is too short to tell.
    """
    origins = range(max(2, len(years) - _MOST_ORIGINS), len(years))
    if len(origins) < _LEAST_ORIGINS:
        return None
    scaled = []
    for kept in origins:
        ahead = years[kept:] - years[kept - 1]
        projected = carried_on(parameters_of(years[:kept], counts[:kept], unit), ahead)
        scaled.append(np.abs(np.log(counts[kept:] / projected)) / width_at(1.0, ahead, OWN_POWER))
    return float(np.quantile(np.concatenate(scaled), USUAL_LEVEL))
