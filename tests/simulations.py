"""Series drawn from known curves, to count how often the intervals hold the truth."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.laws import LAWS
from gmdesk.core.messages import Refusal
from gmdesk.core.series import Axis, Series
from gmdesk.core.series.measure import Correction
from gmdesk.core.uncertainty import estimate

CUMULATE = Preparation(cumulation="cumulate")
BENDS = {"K": 200.0, "a": 0.95, "b": 0.7, "d": 0.5, "c": 0.99, "e": 1.4}
HUMP = {**BENDS, "h": 2.0, "m": 5.0, "s": 1.2}


def series_of(values, start=10, width=5, kind="age", key="s", keys=None, correction=None):
    """Age groups, or points every `width` years when `kind` is not age."""
    starts = tuple(float(start + width * row) for row in range(len(values)))
    grouped = kind == "age"
    labels = tuple(f"{s:g}-{s + width - 1:g}" if grouped else f"{s:g}" for s in starts)
    axis = Axis(kind, labels, starts, (float(width * grouped),) * len(values))
    values = np.asarray(values, dtype=float)
    return Series(key, keys or (("Name", key),), axis, values, correction=correction)


def makeham(x, K, a=1.0, b=1.0, d=1.0):
    return K * a**x * b ** (d**x)


def additive(share):
    return lambda mean, rng: mean + share * mean.mean() * rng.standard_normal(len(mean))


def proportional(share):
    return lambda mean, rng: mean * (1 + share * rng.standard_normal(len(mean)))


def poisson(mean, rng):
    return rng.poisson(mean).astype(float)


def overdispersed(share):
    return lambda mean, rng: poisson(mean * rng.gamma(share**-2, share**2, len(mean)), rng)


@dataclass(frozen=True)
class Case:
    """`mean` is what the noise is added to: the groups, if the recipe cumulates."""

    name: str
    recipe: Recipe
    truth: dict
    mean: np.ndarray
    noise: Callable
    axis: dict = field(default_factory=dict)
    exposures: np.ndarray | None = None

    def fit(self, rng):
        series = series_of(self.noise(self.mean, rng), **self.axis)
        if self.exposures is None:
            return fit_series(series, self.recipe)
        return fit_series(series, self.recipe, {"e": series_of(self.exposures, **self.axis)})


def coverage(case, runs, seed=1):
    """The share of intervals that hold the truth: by parameter, and averaged along each band."""
    rng, held = np.random.default_rng(seed), defaultdict(list)
    for _ in range(runs):
        try:
            fit = case.fit(rng)
            found = estimate(fit)
        except Refusal:
            continue
        held["given"].append(found.reason is None)
        if found.reason:
            continue
        for key, (low, high) in found.intervals.items():
            held[key].append(low <= case.truth[key] <= high)
        ahead = fit.data.positions[-1:] + 2 * fit.step
        bands = {"curve": fit.at_rows}
        if fit.data.cumulated:
            bands["groups"] = fit.by_group
        elif not fit.law.sums_rows:
            bands["ahead"] = lambda parameters, fit=fit, ahead=ahead: fit.curve(ahead, parameters)
        for name, function in bands.items():
            (low, high), true = found.band(function), function(case.truth)
            held[name].append(np.mean((low <= true) & (true <= high)))
    return {name: float(np.mean(hits)) for name, hits in held.items()}


def independent(name, law, truth, points, noise, estimator="least-squares", **settings):
    x = np.arange(points)
    if law == "logistic":
        mean = truth["k1"] / (1 + np.exp(truth["a"] + truth["b"] * x))
    elif law == "makeham-asymptote":
        mean = truth["k1"] / (1 + makeham(x, *(truth[key] for key in "Kabd")))
    else:
        mean = makeham(x, **truth)
    recipe = Recipe(law, estimator, settings=settings)
    return Case(name, recipe, truth, mean, noise, {"kind": "year", "start": 1900})


def pliant(name, law, truth, points, noise, start=0, **fields):
    """A law of many parameters, on five-year groups. `fields` say what the series measures."""
    axis = {"start": start, "correction": Correction(**fields)}
    constants = {key: truth[key] for key in "N" if key in truth}
    recipe = Recipe(law, LAWS[law].estimators[0], settings=constants)
    exact = fit_series(series_of(np.ones(points), **axis), replace(recipe, settings=truth))
    return Case(name, recipe, truth, exact.fitted, noise, axis)


def binomial(people):
    return lambda mean, rng: rng.binomial(people, mean) / people


def cumulated(name, truth, points, noise, estimator="least-squares", **settings):
    groups = np.diff(makeham(np.arange(points), **truth), prepend=0.0)
    recipe = Recipe("makeham" if "a" in truth else "gompertz", estimator, CUMULATE, settings)
    return Case(name, recipe, truth, groups, noise)


def undeclared(name, case):
    """The same counts, handed over as running totals without a word."""
    return replace(
        case,
        name=name,
        recipe=replace(case.recipe, preparation=Preparation()),
        noise=lambda mean, rng: np.cumsum(case.noise(mean, rng)),
    )


def deaths(name, law, truth, people, noise=poisson, estimator="poisson", ages=(30, 91, 1)):
    middle = np.arange(*ages) + ages[2] / 2
    rates = truth["B"] * truth["C"] ** middle
    rates = rates / (1 + rates) if law == "kannisto" else rates + truth.get("A", 0)
    exposures = people * np.exp(-np.cumsum(rates) * ages[2])
    axis = {"start": ages[0], "width": ages[2]}
    recipe = Recipe(law, estimator, exposure="e")
    return Case(name, recipe, truth, rates * exposures, noise, axis, exposures)


def rates_alone(name, case):
    return replace(
        case,
        name=name,
        recipe=Recipe(case.recipe.law),
        noise=lambda mean, rng: case.noise(mean, rng) / case.exposures,
        exposures=None,
    )


def fertility(name, estimator, women):
    truth = {"a0": 3.3, "b0": -0.135, "TF": 4.0}
    reached = np.exp(-np.exp(truth["a0"] + truth["b0"] * np.arange(20, 50, 5)))
    births = women * truth["TF"] * np.diff(reached, prepend=0, append=1) / 5
    recipe = Recipe("linear-gompertz", estimator)
    return Case(name, recipe, truth, births, lambda m, rng: poisson(m, rng) / women, {"start": 15})


def growth_rates(name, estimator):
    truth, settings = {"a": -2.0, "b": 0.06}, {"k1": 0.0, "k2": 0.035, "P0": 1e6}
    rates = 0.035 / (1 + np.exp(-2.0 + 0.06 * 5 * np.arange(12)))
    recipe = Recipe("logistic-rate", estimator, settings=settings)
    return Case(name, recipe, truth, rates, additive(0.02), {"kind": "year", "start": 1960})


def survivors(name, estimator, cohort):
    """A cohort that dies by chance, at the pace of Brass's standard."""
    truth, axis = {"a": -0.4, "b": 1.1}, {"kind": "duration", "start": 5}
    recipe = Recipe("brass-logit", estimator, settings={"radix": cohort})
    exact = fit_series(
        series_of(np.ones(16), **axis), replace(recipe, settings={**recipe.settings, **truth})
    )
    dying = -np.diff(exact.fitted, prepend=cohort, append=0)

    def noise(mean, rng):
        return cohort - rng.multinomial(cohort, mean / cohort).cumsum()[:-1]

    return Case(name, recipe, truth, dying, noise, axis)
