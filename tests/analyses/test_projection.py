import numpy as np
import pytest

from gmdesk.analyses.projection.base_periods import base_periods, disagreement
from gmdesk.analyses.projection.extrapolation import backtest, project
from gmdesk.core.fitting.observations import around
from gmdesk.core.messages import Refusal
from gmdesk.core.series.labels import make_series
from tests.core.published import CASES, codes, fit_case
from tests.core.time_series import MEXICO, by_year, fitted

DOUBLING = by_year([100, 200, 400, 800, 1600])
GROUPS = [f"{age}-{age + 4}" for age in range(40, 80, 5)]


@pytest.mark.parametrize("key", [k for k, case in CASES.items() if "projection" in case["expect"]])
def test_published_projections(key):
    expect = CASES[key]["expect"]
    projection = project(fit_case(CASES[key]), max(map(int, expect["projection"])))
    found = dict(zip(projection.labels, projection.values, strict=True))
    wanted = pytest.approx(expect["projection"], rel=expect["projection_rtol"])
    assert {year: found[year] for year in expect["projection"]} == wanted


def test_every_step_and_the_target_itself():
    fit = fitted(DOUBLING, "exponential")
    projection = project(fit, 2025)
    assert projection.years.tolist() == [2010, 2020, 2025]
    assert projection.values == pytest.approx([3200, 6400, 6400 * 2**0.5])
    assert project(fit, 2003, every=1).labels == ("2001", "2002", "2003")
    assert project(fit, None).years[-1] == 2030
    assert project(fit, 2010, {"a": 3}).values == pytest.approx([100 * 3**5])


def test_a_cumulated_year_off_the_step_is_still_a_whole_step_of_the_curve():
    fit = fitted(MEXICO, "makeham", "groups", first=1960, cumulation="cumulate")
    p = CASES["mexico-1960-1990"]["expect"]["parameters"]
    at = [p["K"] * p["a"] ** x * p["b"] ** p["d"] ** x for x in (3.5, 4.5)]
    assert project(fit, 2005).values[-1] == pytest.approx(at[1] - at[0], rel=1e-4)


def test_unevenly_spaced_censuses_are_projected_unless_they_were_cumulated():
    years = [1970, 1980, 1990, 1995, 2000, 2010]
    series = by_year([100 * 1.02 ** (year - 1970) for year in years], years=years)
    assert project(fitted(series, "exponential"), 2020).values == pytest.approx([100 * 1.02**50])
    cumulated = fitted(series, "makeham", cumulation="cumulate")
    for use in (lambda: project(cumulated, 2020), lambda: backtest(cumulated)):
        with pytest.raises(Refusal, match=r"uneven.*1990.*1995"):
            use()


def test_dated_censuses_are_projected_to_the_same_day():
    series = make_series("x", ["2001-06-30", "2011-06-30", "2021-06-30"], [100, 200, 400])
    projection = project(fitted(series, "exponential"), 2041)
    assert projection.labels == ("2031", "2041")
    assert projection.values == pytest.approx([800, 1600])
    assert "projection.day" in codes(projection)


def test_counts_under_a_logistic_rate_continue_from_the_last_census():
    fit = fitted(by_year([100, 130, 160, 185]), "logistic-rate", "regression")
    projection = project(fit, 2010)
    t = np.linspace(0, 50, 5001)
    p = fit.parameters
    integral = np.trapezoid(p["k1"] + p["k2"] / (1 + np.exp(p["a"] + p["b"] * t)), t)
    assert projection.labels == ("2000", "2010")
    assert projection.values[-1] == pytest.approx(100 * np.exp(integral))


def test_moving_the_base_period_from_under_a_given_population_is_flagged():
    rates = by_year([0.025, 0.022, 0.019, 0.016])
    fit = fitted(rates, "logistic-rate", "regression", {"P0": 67.4}, first=1970)
    assert "projection.base-moved" in codes(project(fit, 2000))


def test_death_rates_extend_to_older_groups_and_into_an_open_one():
    middles = np.arange(42.5, 85, 5)
    series = make_series("m", [*GROUPS, "80+"], 1e-4 * 1.1**middles)
    projection = project(fitted(series, "gompertz-hazard"), 102)
    assert projection.labels == ("80-84", "85-89", "90-94", "95-99", "100-104")
    assert projection.values == pytest.approx(1e-4 * 1.1 ** np.arange(82.5, 105, 5))


def test_a_cumulated_age_structure_extends_by_group():
    totals = 1000 * 0.1 ** (0.7 ** np.arange(10))
    series = make_series("x", [*GROUPS, "80+"], np.diff(totals[:9], prepend=0))
    projection = project(fitted(series, "gompertz", cumulation="cumulate", last=75), 85)
    assert projection.labels == ("80-84", "85-89")
    assert projection.values == pytest.approx(np.diff(totals)[-2:], rel=1e-6)


@pytest.mark.parametrize(
    ("case", "to", "code"),
    [
        ("mexico-1960-1990", 1990, "not-later"),
        ("mexico-1960-1990", 1e9, "too-late"),
        ("mexico-1960-1990", float("nan"), "too-late"),
        ("chile-1960-survivors", 2030, "by-age"),
        ("mexico-1973-relational", 60, "closed-schedule"),
        ("ecuador-linked-projections", 2020, "no-standard"),
    ],
)
def test_refusals(case, to, code):
    with pytest.raises(Refusal, match=code):
        project(fit_case(CASES[case]), to)


@pytest.mark.parametrize(
    ("values", "law", "steps", "to", "expected"),
    [
        ([100, 110, 121, 133, 146], "exponential", {}, 2030, []),
        ([100, 110, 121, 133, 146], "exponential", {}, 2290, ["runs-away", "long"]),
        ([100, 104, 114, 140, 215], "makeham", {}, 2030, ["runs-away", "impossible-rate"]),
        ([100, 90, 70, 45, 20], "makeham", {"cumulation": "cumulate"}, 2040, ["negative"]),
        ([100, 90, 70, 40, 12], "gompertz", {}, 2030, ["collapses"]),
        ([0.5, 0.6, 0.72, 0.86], "exponential", {}, 2010, ["over-one"]),
        ([100, 150, 180, 190, 192], "exponential", {}, 2010, ["starts-above"]),
    ],
)
def test_warnings(values, law, steps, to, expected):
    found = codes(project(fitted(by_year(values), law, **steps), to))
    assert {f"projection.{code}" for code in expected} <= set(found)
    assert bool(found) == bool(expected)


def test_a_backtest_never_sees_the_points_that_it_holds_back():
    test = backtest(fitted(by_year([100, 200, 400, 1000, 1000]), "exponential"), 2)
    assert test.labels == ("1990", "2000")
    assert test.predicted == pytest.approx([800, 1600])
    assert test.errors == pytest.approx([-20, 60])
    assert test.error == pytest.approx(40)


def test_a_backtest_compares_censuses_whatever_the_law_was_fitted_to():
    tests = [
        backtest(fitted(MEXICO, "makeham", cumulation="cumulate")),
        backtest(fitted(MEXICO, "logistic-rate", "regression")),
        backtest(fitted(MEXICO, "exponential")),
    ]
    for test in tests:
        assert test.labels == ("1980", "1990")
        assert test.observed == pytest.approx(MEXICO.values[-2:])
        assert 0 < test.error < 50


def test_a_backtest_by_age_passes_over_the_open_group():
    test = backtest(fit_case(CASES["aguascalientes-1990-active-men"], "least-squares"))
    assert test.labels == ("55-59", "60-64")


@pytest.mark.parametrize(
    ("case", "hold", "code"),
    [
        ("mexico-1960-1990", None, "too-few"),
        ("mexico-1920-1990-groups", 5, "hold"),
        ("mexico-1920-1990-printed-projection", None, "given"),
    ],
)
def test_backtest_refusals(case, hold, code):
    with pytest.raises(Refusal, match=f"backtest.{code}"):
        backtest(fit_case(CASES[case]), hold)


def periods_of(fit, year):
    return base_periods(fit, project(fit, year), around(fit, {}), {})


def test_mexico_shows_that_the_base_period_matters_more_than_r2():
    periods = periods_of(fit_case(CASES["mexico-1920-1990-groups"]), 2000)
    assert periods[0].chosen and periods[0].r2 > 0.9995 and periods[0].value > 121e6
    (message,) = disagreement(periods, "2000")
    assert message.values["first"] == "1960"
    assert message.values["other"] == pytest.approx(97_356_692, rel=1e-6)


def test_a_steady_series_gives_one_answer_and_a_held_scale_gives_no_comparison():
    periods = periods_of(fitted(DOUBLING, "exponential", first=1980), 2010)
    assert [period.first for period in periods] == ["1960", "1970", "1980", "1990"]
    assert not disagreement(periods, "2010")
    assert len(periods_of(fitted(DOUBLING, "exponential", settings={"K": 100}), 2010)) == 1


def test_a_projection_that_outruns_the_recent_trend_is_doubted():
    """Mexico grew 2.0% a year in the 1980s; 121.8 million in 2000 would take 4.0%."""
    long, short = (
        project(fit_case(CASES[key]), 2000)
        for key in ("mexico-1920-1990-printed-projection", "mexico-1960-1990")
    )
    (said,) = [message for message in long.messages if message.code == "projection.speeds-up"]
    assert (round(said.values["recent"], 1), round(said.values["rate"], 1)) == (2.0, 4.0)
    assert "projection.speeds-up" not in [message.code for message in short.messages]
