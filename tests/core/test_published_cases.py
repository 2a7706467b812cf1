import csv
import json

import numpy as np
import pytest

from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.series.labels import make_series
from gmdesk.text.words import say
from tests.core.published import CASES, REFERENCE, codes, fit_case
from tests.shared import shared_file

RUNS = [
    pytest.param(case, estimator, id=f"{key}-{estimator}")
    for key, case in CASES.items()
    if case["law"]
    for estimator in [case["estimator"], *filter(None, [case.get("also_estimator")])]
]


@pytest.mark.parametrize(("case", "estimator"), RUNS)
def test_case(case, estimator):
    fit, expect = fit_case(case, estimator), case["expect"]
    for key, value in expect.get("parameters", case.get("given", {})).items():
        tolerance = expect.get("parameters_rtol", 0)
        assert fit.parameters[key] == pytest.approx(value, rel=tolerance, abs=2e-6)
    if "fitted" in expect:
        assert fit.fitted == pytest.approx(expect["fitted"], rel=expect["fitted_rtol"])
    if "squared_correlation" in expect:
        printed = expect["squared_correlation"]
        assert fit.goodness.squared_correlation == pytest.approx(printed, abs=1e-6)
    for age, value in expect.get("single_ages", {}).items():
        [single] = np.diff(fit.cumulative([int(age), int(age) + 1]))
        assert single == pytest.approx(value, rel=expect["single_ages_rtol"])
    for label, value in expect.get("rescaled", {}).items():
        rescaled = fit_case(case, estimator, rescale=True).fitted[case["labels"].index(label)]
        assert rescaled == pytest.approx(value, rel=expect["rescaled_rtol"])
    for year, value in expect.get("projection", {}).items():
        found = fit.population([int(year)])
        if found is None:
            found = np.diff(fit.curve([int(year) - fit.step, int(year)]))
        assert found[0] == pytest.approx(value, rel=expect["projection_rtol"])
    assert all(say(message) for message in (*fit.messages, *fit.data.steps))
    for table in fit.working:
        assert all(len(row) == len(table.columns) for row in table.rows)


@pytest.mark.parametrize("key", ["ecuador-two-asymptotes", "ecuador-linked-projections"])
def test_least_squares_does_as_well_as_printed_parameters(key):
    assert fit_case(CASES[key], given=False).goodness.sse <= fit_case(CASES[key]).goodness.sse


def test_the_working_has_the_printed_sums():
    case = CASES["aguascalientes-1990-active-men"]
    printed = case["expect"]["working_base_10"]
    _, sums, first, second, _ = zip(*fit_case(case).working[1].rows, strict=True)
    assert sums == pytest.approx(printed["S"], abs=1e-5)
    assert first[:3] == pytest.approx(printed["first_differences"], abs=1e-5)
    assert second[:2] == pytest.approx(printed["second_differences"], abs=1e-5)
    natural = fit_case(case, base="e").working[1].rows[0][1]
    assert natural == pytest.approx(printed["S"][0] * np.log(10), abs=1e-4)


def test_the_typo_is_named():
    fit = fit_case(CASES["aguascalientes-1990-children-born-typo"])
    [falls] = [message for message in fit.messages if message.code == "check.falls"]
    assert falls.row == 8
    assert "50-54" in say(falls)


def test_a_negative_d_is_reproduced_with_a_warning():
    case = CASES["aguascalientes-1990-inactive-men"]
    fit = fit_case(case)
    assert "fit.negative_d" in codes(fit)
    assert np.isnan(fit.curve([17.0])).all()
    assert fit_case(case, "least-squares").goodness.sse * 30 < fit.goodness.sse


def test_the_iterations_are_kept():
    fit = fit_case(CASES["mexico-1976-employed"], "iterative")
    sums = [row[-1] for row in fit.working[-1].rows]
    assert fit.converged
    assert len(sums) == 1 + 5
    assert sums == sorted(sums, reverse=True)


def test_derived_quantities():
    def derived(key, **change):
        return {q.key: q.value for q in fit_case(CASES[key]).derived(change)}

    printed = CASES["mexico-1980-2005-stationary"]["expect"]
    limit = derived("mexico-1980-2005-stationary")["limit_population"]
    assert limit / 67.4 == pytest.approx(printed["limit_over_P0"], rel=printed["projection_rtol"])
    assert derived("mexico-1973-linearised")["total_fertility"] == pytest.approx(6.447)
    assert derived("mexico-1973-relational")["peak"] == "Broad"
    scenarios = CASES["mexico-1988-fertility-scenarios"]
    for percent, total in scenarios["expect"]["total_fertility"].items():
        changed = {k: v * (1 + float(percent) / 100) for k, v in scenarios["given"].items()}
        found = derived(scenarios["id"], **changed)["total_fertility"]
        assert found == pytest.approx(total, abs=0.06)


def test_peak_and_turning_point_are_where_the_curve_turns():
    years = np.arange(1980, 2100, 0.01)
    fit = fit_case(CASES["mexico-1980-2005-shrinking"])
    derived = {q.key: q.value for q in fit.derived()}
    assert derived["peak_year"] == pytest.approx(years[fit.population(years).argmax()], abs=0.01)
    ages = np.arange(12, 50, 0.01)
    fit = fit_case(CASES["mexico-1952-fertility"])
    derived = {q.key: q.value for q in fit.derived()}
    assert derived["turning_point"] == pytest.approx(ages[fit.curve(ages).argmax()], abs=0.01)


def test_the_force_of_mortality_is_the_slope_of_log_survivors():
    fit = fit_case(CASES["chile-1960-survivors"])
    q = {q.key: q.value for q in fit.derived()}
    [slope] = np.diff(np.log(fit.curve([59.999, 60.001]))) / 0.002
    assert q["A"] + q["B"] * q["C"] ** 60 == pytest.approx(-slope, rel=1e-6)


def test_least_squares_reaches_every_known_optimum():
    missed = []
    for number, case in enumerate(json.loads((REFERENCE / "optimum.json").read_text())):
        y = np.array(case["values"], dtype=float)
        x = np.arange(len(y))
        fit = fit_series(make_series("y", [str(i) for i in x], y, "duration"), Recipe())
        K, a, b, d = fit.parameters.values()
        if not ((K * a**x * b ** (d**x) - y) ** 2).sum() <= case["lowest_sse"] * 1.001:
            missed.append((number, fit.goodness.sse / case["lowest_sse"]))
    assert not missed


def read(name):
    with shared_file(f"reference/{name}").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_swedish_deaths_agree_with_r():
    rows = [r for r in read("sweden-deaths.csv") if (r["year"], r["sex"]) == ("2019", "men")]
    deaths, people = (
        make_series(key, [r["age"] for r in rows], [float(r[key]) for r in rows])
        for key in ("deaths", "pop")
    )
    gompertz, makeham = (
        fit_series(
            deaths,
            Recipe(law, "poisson", Preparation(first=30, last=90), exposure="pop"),
            {"pop": people},
        )
        for law in ("gompertz-hazard", "makeham-hazard")
    )
    assert gompertz.parameters == pytest.approx({"B": 7.354065e-6, "C": 1.1162614}, rel=1e-7)
    assert gompertz.goodness.deviance == pytest.approx(550.680, abs=5e-4)
    assert gompertz.goodness.aic == pytest.approx(1016.00, abs=5e-3)
    expected = {"A": 5.00128e-4, "B": 3.52262e-6, "C": 1.126380}
    assert makeham.parameters == pytest.approx(expected, rel=1e-5)
    assert makeham.goodness.aic == pytest.approx(655.553, abs=5e-4)
    assert makeham.goodness.likelihood == gompertz.goodness.likelihood


def test_seychelles_survivors():
    rows = read("seychelles-survivors.csv")
    lx, ls = (
        make_series(key, [r["age"] for r in rows], [float(r[key]) for r in rows])
        for key in ("lx", "ls")
    )
    fit = fit_series(lx, Recipe("brass-logit", "regression", standard="ls"), {"ls": ls})
    assert fit.parameters == pytest.approx({"a": -0.6851507, "b": 1.193756, "radix": 1}, abs=5e-7)
    bundled = fit_series(lx, Recipe("brass-logit", "regression"))
    assert bundled.data.standard == pytest.approx(ls.values, abs=2e-3)


def test_nist_rat42_to_seven_digits():
    lines = shared_file("reference/nist-Rat42.dat").read_text().splitlines()[60:69]
    y, x = np.array([line.split() for line in lines], dtype=float).T
    fit = fit_series(make_series("y", [f"{t:g}" for t in x], y, "duration"), Recipe("logistic"))
    p = fit.parameters
    found = p["k1"], p["a"] - p["b"] * fit.origin / fit.step, -p["b"] / fit.step
    assert found == pytest.approx((72.462237576, 2.6180768402, 0.067359200066), rel=2e-8)
    assert fit.goodness.sse == pytest.approx(8.0565229338, rel=1e-9)
