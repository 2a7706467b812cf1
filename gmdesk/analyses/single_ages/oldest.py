"""The ages inside an open group, from a model of mortality at the oldest ages.

The hazard is Kannisto's logistic, μ(x) = 1/(1 + e^(−a − b·x)) (Thatcher, Kannisto and Vaupel 1998).
Arrays run by single age from the open group's start to `OLDEST`.
"""

from collections.abc import Callable

import numpy as np

from gmdesk.core.series import Floats
from gmdesk.core.series.measure import Measure

OLDEST = 125
USUAL_SLOPE = 0.1
_LIKELY_SLOPE = (0.05, 0.17)
_LOGIT_AT_85 = -2.2
"""A hazard of 0.1."""
_GROWTH = 0.02
_GROWTH_STEP, _LOGIT_STEP = 0.03, 0.25
"""What makes an open group small is partly younger cohorts being larger, and partly mortality."""
_BASE_YEARS = 10


def _logistic(logits: Floats) -> Floats:
    return 1 / (1 + np.exp(-np.clip(logits, -40, 40)))


def _logit(hazard: float) -> float:
    hazard = min(max(hazard, 1e-9), 0.9)
    return float(np.log(hazard / (1 - hazard)))


def _root(miss: Callable[[float], float], low: float, high: float) -> float:
    """Of a falling function, or the end of the range that is nearest to one."""
    from scipy.optimize import brentq

    if miss(low) <= 0:
        return low
    return high if miss(high) >= 0 else float(brentq(miss, low, high, xtol=1e-11))


def years_lived(hazards: Floats) -> Floats:
    """At each age, by one who is alive at the first. The last age is open."""
    alive = np.exp(-np.append(0.0, np.cumsum(hazards[:-1])))
    hazards = np.maximum(hazards, 1e-12)
    return alive * np.append(-np.expm1(-hazards[:-1]), 1.0) / hazards


def counts(measure: Measure, starts: Floats, totals: Floats, age: int, held: float) -> Floats:
    """The `held` of an open group that starts at `age`, after closed groups with these totals.

    They are those of a stable population, N(x) ∝ e^(−r·x)·l(x), or its deaths, N(x)·μ(x). Growth
    and mortality move together until the open group stands to the last ten years as in the table.
    """
    first = int(starts[max(int(np.searchsorted(starts, age - _BASE_YEARS, "right")) - 1, 0)])
    base, ages = float(totals[starts >= first].sum()), np.arange(first, OLDEST + 1) + 0.5
    stationary = measure.column is not None

    def model(harshness: float) -> Floats:
        shift = harshness * (1.0 if stationary else _LOGIT_STEP)
        hazards = _logistic(_LOGIT_AT_85 + shift + USUAL_SLOPE * (ages - 85))
        growth = 0.0 if stationary else _GROWTH + _GROWTH_STEP * harshness
        logs = hazards / 2 - np.cumsum(hazards) - growth * (ages - first)
        return logs + np.log(hazards) if measure.subject == "deaths" else logs

    def miss(harshness: float) -> float:
        logs, cut = model(harshness), age - first
        ratio = np.logaddexp.reduce(logs[cut:]) - np.logaddexp.reduce(logs[:cut])
        return float(ratio - np.log(held / base))

    logs = model(_root(miss, -2.5, 40.0) if base > 0 and held > 0 else 0.0)[age - first :]
    return held * np.exp(logs - np.logaddexp.reduce(logs))


def hazards_with_expectancy(age: int, expectancy: float, before: float | None) -> Floats:
    """Hazards that give this life expectancy at `age`, going on from the hazard a year `before`.

    The slope is found first; where no likely slope will do, the level gives way.
    """
    years = np.arange(1.0, OLDEST - age + 2)

    def miss(level: float, slope: float) -> float:
        return float(years_lived(_logistic(level + slope * years)).sum() - expectancy)

    slope = _root(lambda b: miss(_logit(before), b), *_LIKELY_SLOPE) if before else USUAL_SLOPE
    if expectancy <= 1.05:
        return np.full(len(years), 1 / expectancy)
    return _logistic(_root(lambda a: miss(a, slope), -20.0, 10.0) + slope * years)


def hazards_after(age: int, earlier: Floats) -> Floats:
    """Hazards that carry on the trend of the last 15 of the `earlier` single ages."""
    recent = earlier[-15:]
    years = np.arange(-len(recent) + 1.0, 1.0)[recent > 0]
    logits = np.array([_logit(hazard) for hazard in recent[recent > 0]])
    if not len(logits):
        return np.full(OLDEST - age + 1, np.nan)
    slope = np.polyfit(years, logits, 1)[0] if len(years) > 4 else USUAL_SLOPE
    slope = float(np.clip(slope, 0.08, 0.14))
    level = (logits - slope * years)[-5:].mean()
    return _logistic(level + slope * np.arange(1.0, OLDEST - age + 2))
