"""Recent growth, slowing: two Gompertz curves multiplied, which start at the last count.

    P(T + h) = P · exp(r (1 − e^(−k h))/k + u (1 − e^(−m h))/m)

r is the trend of the last twenty years and u how far the latest rate departs from it. The
constants come from tests/benchmarks/bench_projection.py. Counts are (..., years), a line per place.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from gmdesk.core.series import Floats

TREND_YEARS = 20.0
_DECADE = 10.0
_YEARLY = 2.0
"""Figures fewer years apart than this are estimates of one series, and not separate censuses."""
BOOM = 0.3
"""Fast growth slows sooner. Set, not fitted: the least that stops boom towns being overshot."""


class Damping(NamedTuple):
    """A year's damping: k = `trend` + BOOM·|r| of the trend, m = `fade` + `by_size`·|u| of u."""

    trend: float
    fade: float
    by_size: float

    def of(self, trend: Floats, departure: Floats) -> dict[str, Floats]:
        return {
            "k": self.trend + BOOM * np.abs(trend),
            "m": self.fade + self.by_size * np.abs(departure),
        }


DAMPING = Damping(0.0191, 0.0503, 3.85)


def interval_of(years: Floats, at: Floats) -> np.ndarray:
    """For each date, the count that opens its interval, or the nearest interval."""
    return np.clip(np.searchsorted(years, at, side="right") - 1, 0, len(years) - 2)


def between(years: Floats, counts: Floats, at: Floats) -> Floats:
    """Counts at (n,) other dates, at the constant rate of the interval that holds each: (..., n).

    Outside the counts it is the nearest interval's. Beside a zero, the line is straight.
    """
    row = interval_of(years, at)
    share = (at - years[row]) / (years[row + 1] - years[row])
    before, after = counts[..., row], counts[..., row + 1]
    positive = (before > 0) & (after > 0)
    ratio = np.where(positive, after, 1.0) / np.where(positive, before, 1.0)
    values = np.where(positive, before * ratio**share, before + (after - before) * share)
    return np.where(share == 1, after, values)


def first_of_run(counts: Floats) -> np.ndarray:
    """For each line, where its last unbroken run of counts above zero begins."""
    return counts.shape[-1] - np.cumprod(counts[..., ::-1] > 0, axis=-1).sum(axis=-1)


def windows(years: Floats) -> tuple[float, float]:
    """The years over which the trend and the latest rate are measured.

    The latest rate of yearly or monthly estimates is that of their last year. That of censuses
    spans ten years or more, as counts five years apart differ in coverage as much as by growth.
    """
    span, last = float(years[-1] - years[0]), float(years[-1] - years[-2])
    latest = max(last, 1.0 if last < _YEARLY else _DECADE)
    return min(max(TREND_YEARS, last), span), min(latest, span)


def rate_over(years: Floats, counts: Floats, span: float) -> Floats:
    """The mean yearly rate of the last `span` years: (..., 1)."""
    return np.log(counts[..., -1:] / between(years, counts, years[-1:] - span)) / span


def beyond_chance(rate: Floats, people: Floats, span: float) -> Floats:
    """What is left of a rate when a change of ±√(people · span) persons is put down to chance.

    The weight is the usual signal/(signal + noise), and is all but 1 in any sizeable place.
    """
    return rate**3 / (rate**2 + 1 / (people * span))


def parameters_of(years: Floats, counts: Floats, unit: Floats | float = 1.0) -> dict[str, Floats]:
    """P, r, k, u and m, each (..., 1), from two or more counts above zero of `unit` persons."""
    long, short = windows(years)
    last = counts[..., -1:]
    trend, latest = rate_over(years, counts, long), rate_over(years, counts, short)
    departure = beyond_chance(latest - trend, last * unit, short)
    trend = beyond_chance(trend, last * unit, long)
    return {"P": last, "r": trend, "u": departure, **DAMPING.of(trend, departure)}


def carried_on(p: Mapping[str, Any], ahead: Floats) -> Floats:
    """The total `ahead` years after the last count."""
    return p["P"] * np.exp(p["r"] * _lasting(p["k"], ahead) + p["u"] * _lasting(p["m"], ahead))


def _lasting(damping: Floats, ahead: Floats) -> Floats:
    """∫ e^(−damping·t) dt from 0 to `ahead`: the years' worth of a rate that is kept."""
    still = damping == 0
    return np.where(still, ahead, -np.expm1(-damping * ahead) / np.where(still, 1.0, damping))


def ruler_start(years: Floats) -> int:
    """The earliest count of the last ten years, or else the one before the last."""
    return min(int(np.argmax(years >= years[-1] - _DECADE)), len(years) - 2)


def ruler(years: Floats, counts: Floats, ahead: Floats) -> Floats:
    """The last ten years' change carried on: by equal amounts up, and by equal shares down."""
    row = ruler_start(years)
    last, before = counts[..., -1:], counts[..., row : row + 1]
    steps = ahead / (years[-1] - years[row])
    falling = last * np.minimum(last / before, 1.0) ** steps
    return np.where(last >= before, last + (last - before) * steps, falling)
