"""Scenarios under a logistic growth rate: each has its own k1, and refits a and b."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from gmdesk.analyses.growth.from_range import NAMES
from gmdesk.analyses.projection.extrapolation import values_at
from gmdesk.core.fitting.fitted_measure import are_sizes
from gmdesk.core.fitting.observations import Observations, of_series
from gmdesk.core.fitting.recipe import Recipe, Setting
from gmdesk.core.fitting.result import Fit
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.laws.growth import LOGISTIC_RATE
from gmdesk.core.messages import Refusal, Term
from gmdesk.core.series import Floats, Series
from gmdesk.core.series.census import growth_rates
from gmdesk.core.series.measure import RELATIVE, measure_of

Values = Literal["counts", "rates", "percent"]
Kept = Literal["k2", "upper"]

INDEX = 100.0
_APART = 0.005  # between the long-run rates of the scenarios on offer
_EDGE = 1e-12  # -0.01 + 0.035 exceeds 0.025 in binary, and is still no room
_STEADY = 0.7
_JUDGED_AFTER = 30.0  # years


@dataclass(frozen=True, slots=True, eq=False)
class GrowthHistory:
    """The growth that scenarios are fitted to. `whole` holds counts, or rates as fractions."""

    source: Series
    whole: Observations
    values: Values
    population: float | None = None
    """In the first year, when the values are rates."""
    trimmed: bool = False
    """Whether earlier censuses were set aside without being asked."""

    @property
    def counted(self) -> bool:
        return self.values == "counts"

    @property
    def base(self) -> Observations:
        return self.whole.where(self.whole.used)

    @property
    def rates(self) -> Floats:
        return self.rates_of(self.base)[1]

    def rates_of(self, seen: Observations) -> tuple[Floats, Floats]:
        """Years and rates; a rate between two censuses sits halfway."""
        at = seen.positions
        if not self.counted:
            return at, seen.values
        return (at[1:] + at[:-1]) / 2, growth_rates(at, seen.values)

    @property
    def trend(self) -> float:
        """The correlation of the rates with time; zero for a constant rate."""
        years, rates = self.rates_of(self.base)
        return float(np.corrcoef(years, rates)[0, 1]) if np.ptp(rates) > _EDGE else 0.0

    @property
    def steady(self) -> bool:
        """Whether the rates move one way, or not at all, as a logistic rate does."""
        return not 0 < abs(self.trend) < _STEADY


@dataclass(frozen=True, slots=True)
class Scenario:
    name: str
    k1: float


@dataclass(frozen=True, slots=True)
class Assumptions:
    """Every scenario has the same `value` of what is `kept`: k2, or the upper rate k1 + k2."""

    scenarios: tuple[Scenario, ...]
    value: float
    kept: Kept = "k2"

    def k2(self, scenario: Scenario) -> float:
        return self.value if self.kept == "k2" else round(self.value - scenario.k1, 12)

    def keeping(self, kept: Kept) -> "Assumptions":
        """Keep the other quantity instead, such that the middle scenario stays as it is."""
        if kept == self.kept:
            return self
        k1 = sorted(scenario.k1 for scenario in self.scenarios)[len(self.scenarios) // 2]
        value = self.value + (k1 if kept == "upper" else -k1)
        return replace(self, kept=kept, value=round(value, 12))


def kind_of(series: Series, recipe: Recipe) -> Values:
    """What the values seem to be, unless a recipe for this law says so."""
    settings = recipe.settings if recipe.law == LOGISTIC_RATE.key else {}
    if _in_percent(recipe):
        return "percent"
    if settings.get("input") == "counts":
        return "counts"
    if (measure := measure_of(series)).kind in RELATIVE and measure.per == 1:
        return "rates"
    said = settings.get("input") == "rates"
    return "percent" if said or not are_sizes(series, LOGISTIC_RATE.level in settings) else "counts"


def _in_percent(recipe: Recipe) -> bool:
    return recipe.law == LOGISTIC_RATE.key and recipe.preparation.divisor == 100


def observed(series: Series, recipe: Recipe, others: Mapping[str, Series]) -> Observations:
    """The series as its recipe prepares it. Raises `Refusal` if it could never have scenarios."""
    if series.axis.kind != "year":
        raise Refusal("growth.needs-years")
    if recipe.law == LOGISTIC_RATE.key and kind_of(series, recipe) == "counts":
        # There a row that is left out is an interval, which names no one census.
        recipe = replace(recipe, preparation=replace(recipe.preparation, left_out=()))
    if _in_percent(recipe):  # undone, as `Values` speaks of the numbers that the user sees
        recipe = replace(recipe, preparation=replace(recipe.preparation, divisor=None))
    return of_series(series, recipe, others)


def history_of(
    series: Series,
    recipe: Recipe,
    others: Mapping[str, Series],
    *,
    values: Values | None = None,
    first: float | None = None,
    population: float | None = None,
) -> GrowthHistory:
    """Without `first` or a range in the recipe, counts start where their rates last turned."""
    chosen = first is not None or recipe.preparation.first is not None
    if first is not None:
        recipe = replace(recipe, preparation=replace(recipe.preparation, first=first))
    whole = observed(series, recipe, others)
    values = values or kind_of(series, recipe)
    if values == "percent":
        whole = replace(whole, values=whole.values / 100)
    if values != "counts" and population is None and recipe.law == LOGISTIC_RATE.key:
        given = recipe.settings.get("P0")
        population = float(given) if isinstance(given, int | float) else None
    history = GrowthHistory(series, whole, values, population)
    if not history.counted:
        _check_rates(history.base)
        return history
    _check_counts(history.base)
    turn = 0 if chosen or recipe.law == LOGISTIC_RATE.key else _last_turn(history.rates)
    used = whole.used & (whole.positions >= history.base.positions[turn])
    trimmed = replace(history, whole=replace(whole, used=used), trimmed=True)
    return trimmed if turn and trimmed.steady else history


def _check_counts(base: Observations) -> None:
    if len(base.values) < 3:
        raise Refusal("growth.too-few-counts", count=len(base.values))
    if (base.values <= 0).any():
        raise Refusal("growth.bad-count", label=base.axis.labels[int((base.values <= 0).argmax())])


def _check_rates(base: Observations) -> None:
    if len(base.values) < 2:
        raise Refusal("growth.too-few-rates")
    if (beyond := np.abs(base.values) >= 1).any():
        raise Refusal("growth.not-rates", label=base.axis.labels[int(beyond.argmax())])


def _last_turn(rates: Floats) -> int:
    """The highest or the lowest rate, whichever is further from the latest: a logistic rate moves
    one way only. A turn needs two more rates after it, or one that undoes half of the way.
    """
    ends = (int(rates.argmax()), int(rates.argmin()))
    moved = np.abs(rates - rates[-1])
    turns = [
        row
        for row in ends
        if len(rates) - row >= 3 or (len(rates) - row == 2 and moved[row] > np.ptp(rates) / 2)
    ]
    steady = np.ptp(rates) < 1e-6
    return 0 if steady or len(rates) < 4 else max(turns, key=lambda row: moved[row], default=0)


def offered(history: GrowthHistory, recipe: Recipe) -> Assumptions:
    """Three possible scenarios. Where the rates head for zero, the middle one settles there.

    A recipe for this law that gives k1 and k2 has its own in the middle.
    """
    low, high = float(history.rates.min()), float(history.rates.max())
    margin = max((high - low) / 4, 0.001)
    if history.trend <= 0:
        lows = _long_run_rates(low)
        k2 = _up(high + margin - min(lows))
    else:
        uppers = [-rate for rate in _long_run_rates(-high)]
        k2 = _up(max(uppers) - low + margin)
        lows = [upper - k2 for upper in uppers]
    own = recipe.settings if recipe.law == LOGISTIC_RATE.key else {}
    if isinstance(own.get("k1"), int | float) and isinstance(own.get("k2"), int | float):
        k1, k2 = float(own["k1"]), float(own["k2"])
        below, above = (min(_APART, _down(0.9 * room)) for room in (k1 + k2 - high, low - k1))
        lows = [k1 + shift for shift in (above, 0, -below)] if min(below, above) > 0 else [k1]
    return Assumptions(_named(history, [round(k1, 12) + 0.0 for k1 in lows], k2), k2)


def _long_run_rates(lowest: float) -> list[float]:
    """Three rates under the lowest one observed."""
    if lowest >= 0.002:
        return [min(_APART, _down(0.6 * lowest)), 0.0, -_APART]
    top = _down(lowest - 0.001)
    return [top, top - _APART / 2, top - _APART]


def _named(history: GrowthHistory, lows: list[float], k2: float) -> tuple[Scenario, ...]:
    """Named by outcome, since refitting a and b can reverse the order of k1."""

    def outcome(k1: float) -> float:
        later = history.base.positions[-1:] + _JUDGED_AFTER
        return float(values_at(fit_scenario(history, k1, k2, anchored=True), later)[0])

    if len(lows) == 1:
        return (Scenario(Term("Middle"), lows[0]),)
    return tuple(map(Scenario, NAMES, sorted(lows, key=outcome, reverse=True)))


def _down(rate: float) -> float:
    return math.floor(rate * 2000 + 1e-9) / 2000


def _up(rate: float) -> float:
    return math.ceil(rate * 1000 - 1e-9) / 1000


def another_k1(history: GrowthHistory, assumptions: Assumptions) -> float:
    """A k1 for one more scenario: in the widest stretch that is possible and not yet taken."""
    top = float(history.rates.min())
    taken = [scenario.k1 for scenario in assumptions.scenarios]
    bottom = float(history.rates.max()) - assumptions.value
    if assumptions.kept == "upper" or bottom >= top:
        return _down(min(*taken, top) - _APART)
    edges = np.sort([bottom, top, *(k1 for k1 in taken if bottom < k1 < top)])
    widest = int(np.diff(edges).argmax())
    return round(float(edges[widest : widest + 2].mean()), 4)


def fit_scenario(
    history: GrowthHistory, k1: float, k2: float, *, anchored: bool = False, kept: Kept = "k2"
) -> Fit:
    """Regress a and b. `anchored` scales P0 so that the curve passes through the last census.

    Raises `Refusal`, with what k1 and k2 may be, unless every rate is between k1 and k1 + k2.
    """
    _check_room(history, k1, k2, kept)
    base = history.base
    series = Series(history.source.id, history.source.keys, base.axis, base.values)
    settings: dict[str, Setting] = {"k1": k1, "k2": k2, "input": "counts"}
    if not history.counted:
        settings |= {"input": "rates", "P0": history.population or INDEX}
    fit = fit_series(series, Recipe(LOGISTIC_RATE.key, "regression", settings=settings))
    if anchored and history.counted:
        scale = float(base.values[-1] / values_at(fit, base.positions[-1:])[0])
        fit = replace(fit, parameters={**fit.parameters, "P0": fit.parameters["P0"] * scale})
    return fit


def _check_room(history: GrowthHistory, k1: float, k2: float, kept: Kept) -> None:
    low, high = float(history.rates.min()), float(history.rates.max())
    if k1 < low - _EDGE and k1 + k2 > high + _EDGE:
        return
    if kept == "upper":
        raise Refusal("growth.outside-upper", low=low, high=high)
    if k2 <= high - low + _EDGE:
        raise Refusal("growth.narrow", low=low, high=high, least=high - low)
    if k1 >= low - _EDGE:
        raise Refusal("growth.k1-high", low=low, high=high, least=round(high - k2, 12), k2=k2)
    raise Refusal(
        "growth.k1-low", low=low, high=high, least=round(high - k2, 12), k2=k2, needed=high - k1
    )
