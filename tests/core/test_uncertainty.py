import csv
import json
from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series, refit_many
from gmdesk.core.laws import LAWS
from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Cancelled
from gmdesk.core.series.labels import make_series
from gmdesk.core.uncertainty import NO_LIMIT, estimate
from gmdesk.core.uncertainty.linearisation import Linearisation
from gmdesk.text.words import say
from tests.benchmarks import bench_coverage as bench
from tests.core.published import CASES, codes, fit_case
from tests.core.registry import PAIRS, SPECIMENS
from tests.shared import shared_file
from tests.simulations import (
    CUMULATE,
    HUMP,
    coverage,
    cumulated,
    fertility,
    makeham,
    pliant,
    poisson,
    series_of,
)

SIMULATED = {case.name: case for case in bench.CASES}


def drawn(name, seed=0):
    return SIMULATED[name].fit(np.random.default_rng(seed))


def test_the_certified_standard_errors_of_nist_rat42():
    lines = shared_file("reference/nist-Rat42.dat").read_text().splitlines()
    y, x = np.loadtxt(lines[-9:]).T
    fit = fit_series(make_series("rat", [f"{v:g}" for v in x], y), Recipe("logistic"))
    found = estimate(fit)
    assert found.errors["k1"] == pytest.approx(1.7340283401, rel=1e-6)
    assert found.errors["b"] / fit.step == pytest.approx(3.4465663377e-3, rel=1e-6)
    # NIST's intercept is at x = 0 and ours at the first point.
    low, high = found.band(lambda p: np.array([p["a"] - p["b"] * fit.origin / fit.step]))
    t = stats.t.ppf(0.975, 6)
    assert (high - low) / 2 / t == pytest.approx(8.8295217536e-2, rel=1e-6)
    assert np.ptp(found.intervals["k1"]) / 2 / t == pytest.approx(1.7340283401, rel=1e-3)


def test_swedish_deaths_have_the_standard_error_of_r_and_a_warning():
    with shared_file("reference/sweden-deaths.csv").open(encoding="utf-8") as file:
        rows = [r for r in csv.DictReader(file) if (r["year"], r["sex"]) == ("2019", "men")]
    deaths, people = (
        series_of([float(r[name]) for r in rows[30:91]], 30, 1) for name in ("deaths", "pop")
    )
    fit = fit_series(deaths, Recipe("gompertz-hazard", "poisson", exposure="e"), {"e": people})
    found = estimate(fit)
    assert found.errors["C"] / fit.parameters["C"] == pytest.approx(0.000491296, rel=1e-4)
    assert np.ptp(np.log(found.intervals["C"])) == pytest.approx(2 * 1.96 * 0.000491296, rel=1e-4)
    # The deviance is 551 on 59 degrees of freedom.
    assert [m.code for m in found.doubts] == ["uncertainty.overdispersed", "uncertainty.drift"]


def test_a_straight_line_in_logarithms_has_the_intervals_of_a_regression():
    ages = np.arange(40, 90, 5) + 2.5
    rates = 2e-5 * 1.1**ages * np.exp(0.05 * np.array([1, -1, 1, 1, -1, -1, 1, -1, -1, 1]))
    line = stats.linregress(ages, np.log(rates))
    found = estimate(fit_series(series_of(rates, 40), Recipe("gompertz-hazard")), 0.9)
    assert np.mean(np.log(found.intervals["C"])) == pytest.approx(line.slope)
    # Other patterns of noise have a say, so the width is only near the textbook's.
    width = 2 * stats.t.ppf(0.95, 8) * line.stderr
    assert np.ptp(np.log(found.intervals["C"])) == pytest.approx(width, rel=0.25)


@pytest.mark.parametrize(
    "name",
    [
        "independent, Makeham, 16, 1%",
        "cumulated, Poisson, state, 16",
        "deaths, Gompertz, country",
    ],
)
def test_intervals_and_bands_cover(name):
    """The quick form of bench_coverage, which has more shapes, noises and estimators."""
    shares = coverage(SIMULATED[name], 600)
    assert shares.pop("given") == 1
    assert all(0.92 <= share <= 0.98 for share in shares.values()), shares


@pytest.mark.parametrize("name", ["state, 16", "groups", "pivots"])
def test_standard_errors_of_cumulated_counts_match_the_scatter_of_refits(name):
    case, rng = SIMULATED[f"cumulated, Poisson, {name}"], np.random.default_rng(3)
    fits = [case.fit(rng) for _ in range(30)]
    counts = rng.poisson(case.mean, (1000, 16)).cumsum(axis=1).astype(float)
    errors = np.sqrt(np.mean([np.square(list(estimate(f).errors.values())) for f in fits], axis=0))
    assert errors == pytest.approx(refit_many(fits[0], counts).std(axis=0), rel=0.2)


@pytest.mark.parametrize(
    "case",
    [
        cumulated("rescaled", bench.STATE, 16, poisson, rescale=True),
        cumulated("held", bench.STATE, 16, poisson, d=0.716),
        cumulated("weighted", bench.STATE, 16, poisson, weights="poisson"),
        fertility("total fertility", "least-squares", 1e7),
        SIMULATED["deaths, Makeham, groups"],
    ],
    ids=lambda case: case.name,
)
def test_influence_is_what_refitting_shows(case):
    rng = np.random.default_rng(2)
    linear = Linearisation(replace(case, noise=lambda mean, rng: mean).fit(rng))
    y = linear.fit.data.y
    nudge = 1e-4 * y * rng.standard_normal(len(y))
    with np.errstate(all="ignore"):
        up, down = linear.refitted(np.array([y + nudge, y - nudge]), lambda _: None)
        assert linear.influence(lambda _: None) @ nudge == pytest.approx((up - down) / 2, rel=0.01)


def test_cumulated_shares_are_certain_to_end_at_one():
    counts = SIMULATED["cumulated, Poisson, town, 16"].fit(np.random.default_rng(0)).series
    widths = []
    for shares in (False, True):
        fit = fit_series(counts, Recipe(preparation=replace(CUMULATE, shares=shares)))
        low, high = estimate(fit).band(fit.at_rows)
        widths.append((high - low)[-1] / fit.fitted[-1])
    assert widths[1] < widths[0] / 4


def test_near_d_of_one_the_parameters_have_no_limit_and_the_band_stays_tame():
    x = np.arange(16)
    y = np.exp(5 + 0.4 * x - 0.015 * x**2) * (1 + 0.01 * np.random.default_rng(1).normal(size=16))
    fit = fit_series(
        series_of(y, kind="year", start=1900), Recipe(settings={"weights": "relative"})
    )
    found = estimate(fit)
    assert found.intervals["d"][0] < 1 < found.intervals["d"][1]
    assert found.intervals["K"][1] == NO_LIMIT and found.intervals["b"][0] == 0
    assert found.intervals["a"] == (0, NO_LIMIT)
    assert "uncertainty.unbounded" in codes(found)
    low, high = found.band(fit.at_rows)
    assert (high / low < 1.05).all() and (low < fit.fitted).all() and (fit.fitted < high).all()
    json.dumps([found.errors, found.intervals], allow_nan=False)


def test_a_ceiling_that_the_data_hardly_hold_has_no_intervals():
    assert "Give a value for k1" in say(estimate(drawn("free ceiling, 2%")).reason)


def test_a_higher_level_widens_the_intervals_and_units_do_not_matter():
    fit = drawn("cumulated, Poisson, town, 16")
    usual, wide = estimate(fit), estimate(fit, 0.99)
    for key, (low, high) in usual.intervals.items():
        assert wide.intervals[key][0] < low < fit.parameters[key] < high < wide.intervals[key][1]
    scaled = estimate(fit_series(replace(fit.series, values=fit.series.values / 7e5), fit.recipe))
    assert scaled.intervals["d"] == pytest.approx(usual.intervals["d"], rel=1e-5)
    assert scaled.errors["K"] * 7e5 == pytest.approx(usual.errors["K"], rel=1e-4)


def test_a_band_keeps_gaps_and_held_parameters_have_no_interval():
    fit = cumulated("", bench.STATE, 16, poisson, d=0.716).fit(np.random.default_rng(0))
    found = estimate(fit)
    assert set(found.intervals) == {"K", "a", "b"}
    assert "exact: d" in say(found.messages[-1])
    low, high = found.band(lambda p: np.array([np.nan, p["d"], p["K"]]))
    assert np.isnan([low[0], high[0]]).all() and low[1] == high[1] == 0.716
    assert (low[2], high[2]) == pytest.approx(found.intervals["K"], rel=0.002)


@pytest.mark.parametrize(
    ("values", "recipe", "level", "code"),
    [
        ([10, 30, 45, 52], Recipe(), 0.95, "no_spare_points"),
        (makeham(np.arange(8), 5, 1.2), Recipe("exponential", "groups"), 0.95, "exact"),
        ([1, 2, 5], Recipe("exponential", settings={"K": 1, "a": 2}), 0.95, "nothing_estimated"),
        ([1, 2, 5], Recipe("exponential"), 95, "level"),
    ],
)
def test_reasons_for_no_intervals(values, recipe, level, code):
    found = estimate(fit_series(series_of(values), recipe), level)
    assert found.reason.code == f"uncertainty.{code}" and say(found.reason)
    assert not found.errors and not found.intervals and found.band(lambda p: np.ones(1)) is None


def sound(fit):
    """Whether there are intervals; either they or the reason must be fit to show."""
    found = estimate(fit)
    assert all(say(message) for message in filter(None, (found.reason, *found.messages)))
    if found.reason:
        return False
    assert set(fit.free) <= set(found.intervals) == set(found.errors)
    json.dumps([found.errors, found.intervals], allow_nan=False)
    assert all(low <= fit.parameters[key] <= high for key, (low, high) in found.intervals.items())
    low, high = found.band(fit.at_rows)
    assert not (low > fit.fitted).any() and not (high < fit.fitted).any()
    return True


def test_every_law_and_estimator_has_intervals_on_some_published_table():
    standard = {"makeham-odds", "makeham-ratio"}
    wanted = set(PAIRS)
    published = [fit_case(c, given=False) for c in CASES.values() if c["law"] and c["estimator"]]
    rng = np.random.default_rng(0)
    simulated = [SIMULATED[name] for name in ("deaths, Makeham, country", "deaths, Kannisto")]
    tables = [(fit.series, fit.recipe.preparation, {}) for fit in published]
    tables += [
        (fit.series, Preparation(), {"e": series_of(case.exposures, **case.axis)})
        for case in simulated
        for fit in [case.fit(rng)]
    ]
    life = SPECIMENS["heligman-pollard"]
    deaths = life.series(rng.poisson(life.values(life.truth) * 1e5))
    tables.append((deaths, Preparation(), {"e": life.series(np.full(len(life.axis), 1e5))}))
    for series, how, others in tables:
        model = replace(
            series, values=series.values * np.linspace(1.2, 0.9, len(series.values)) ** 2
        )
        for law, estimator in sorted(wanted):
            recipe = Recipe(law, estimator, how, {}, "m" if law in standard else None, *others)
            try:
                fit = fit_series(series, recipe, {**others, "m": model})
            except Refusal:
                continue
            if sound(fit):
                wanted.remove((law, estimator))
    assert not wanted


@pytest.mark.parametrize("law", ["makeham", "gompertz", "logistic"])
def test_awkward_series_get_intervals_or_a_reason(law):
    awkward = (
        [5] * 9,
        [0, 0, 0, 1, 0, 0, 2, 0, 0],
        [3, 8, np.nan, 20, 26, 30, 31, 33, np.nan],
        [9, 1, 8, 2, 7, 3, 6, 4, 5],
        [1e-40, 1e-30, 1e-9, 1, 5, 1e9, 1e20, 1e21, 1e22],
        [-4, 2, 9, 15, 19, 22, 21, 25, 24],
    )
    with_intervals = []
    for values in awkward:
        for estimator in LAWS[law].estimators:
            for how in (Preparation(), CUMULATE, replace(CUMULATE, left_out=(20.0,))):
                try:
                    fit = fit_series(series_of(values), Recipe(law, estimator, how))
                except Refusal as refusal:
                    gap = refusal.message.code == "prepare.gap_in_sum"
                    assert gap or estimator != "least-squares", say(refusal.message)
                    continue
                with_intervals.append(sound(fit))
    assert set(with_intervals) == {True, False}


def test_it_can_be_cancelled():
    def stop(fraction):
        raise Cancelled

    with pytest.raises(Cancelled):
        estimate(drawn("cumulated, Poisson, groups"), progress=stop)


@pytest.mark.parametrize("case", ["makeham-hump, town", "makeham-proportion"])
def test_the_bands_of_laws_with_many_parameters_hold_the_truth(case):
    chosen = next(one for one in bench.CASES if one.name == f"pliant, {case}")
    assert 0.9 < coverage(chosen, 30)["curve"] < 0.995


def test_a_band_on_small_counts_is_about_as_wide_as_their_chance():
    case, rng = (
        pliant("", "makeham-hump", {**HUMP, "K": 8.0}, 18, poisson),
        np.random.default_rng(0),
    )
    for _ in range(15):
        fit = case.fit(rng)
        if band := estimate(fit).band(fit.at_rows):
            assert (band[1] - fit.fitted < 6 * np.sqrt(fit.fitted + 2)).all()
