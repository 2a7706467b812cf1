import numpy as np
import pytest

from gmdesk.analyses.growth.scenarios import (
    Assumptions,
    Scenario,
    another_k1,
    fit_scenario,
    history_of,
    offered,
)
from gmdesk.analyses.projection.extrapolation import project
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.messages import Refusal
from tests.core.published import CASES
from tests.core.time_series import BY_GROUPS, MEXICO, by_year, series_of

RATES = series_of("mexico-1980-2005-stationary")


def history(series, **options):
    return history_of(series, Recipe(), {}, **options)


@pytest.mark.parametrize("key", [k for k, case in CASES.items() if case["law"] == "logistic-rate"])
def test_published_scenarios(key):
    given, expect = CASES[key]["set"], CASES[key]["expect"]
    fit = fit_scenario(history(series_of(key), population=given["P0"]), given["k1"], given["k2"])
    for name, value in expect["parameters"].items():
        assert fit.parameters[name] == pytest.approx(value, rel=expect["parameters_rtol"])
    for year, value in expect.get("projection", {}).items():
        found = project(fit, int(year)).values[-1]
        assert found == pytest.approx(value, rel=expect["projection_rtol"])
    if "limit_over_P0" in expect:
        limit = next(q.value for q in fit.derived() if q.key == "limit_population")
        assert limit / given["P0"] == pytest.approx(
            expect["limit_over_P0"], rel=expect["parameters_rtol"]
        )


def test_rates_in_per_cent_are_the_same_rates():
    percent = by_year(100 * RATES.values, 1980, 5)
    assert history(percent, values="percent").rates == pytest.approx(RATES.values)
    divided = Recipe("logistic-rate", preparation=Preparation(divisor=100))
    for said in (None, "percent"):
        assert history_of(percent, divided, {}, values=said).rates == pytest.approx(RATES.values)
    assert history(by_year([1.0, 0.2, -0.4])).values == "percent"
    with pytest.raises(Refusal, match="not-rates"):
        history(percent, values="rates")


def test_counts_start_where_their_rates_turned_unless_told_otherwise():
    # Mexico grew fastest from 1960 to 1970.
    assert history_of(MEXICO, BY_GROUPS, {}).base.axis.labels[0] == "1960"
    assert history(MEXICO, first=1920).base.axis.labels[0] == "1920"
    assert not history(by_year([100, 130, 160, 185, 200])).trimmed


def test_a_scenario_meets_the_last_census_or_starts_from_the_first():
    past = history(MEXICO)
    assert fit_scenario(past, 0, 0.04).population(1960) == pytest.approx(34_996_872)
    assert fit_scenario(past, 0, 0.04, anchored=True).population(1990) == pytest.approx(81_631_840)


def test_three_possible_scenarios_in_order_are_offered_for_any_counts():
    random = np.random.default_rng(5)
    for _ in range(60):
        size = random.integers(3, 10)
        years = 1950 + np.cumsum(random.choice([5, 10], size))
        rates = random.uniform(-0.04, 0.04) + random.normal(0, 0.01, size).cumsum()
        counts = np.round(3000 * np.exp(np.cumsum(rates * np.diff(years, prepend=1950))))
        past = history(by_year(counts, years=years.tolist()))
        offer = offered(past, Recipe())
        fits = [fit_scenario(past, one.k1, offer.value, anchored=True) for one in offer.scenarios]
        high, middle, low = (float(fit.population(years[-1] + 30)) for fit in fits)
        assert high >= middle >= low > 0
        assert len({one.k1 for one in offer.scenarios}) == 3
        fit_scenario(past, another_k1(past, offer), offer.value)


@pytest.mark.parametrize("key", ["mexico-1980-2005-stationary", "jicotlan-1990-2000"])
def test_rates_that_head_for_zero_settle_in_the_middle_scenario(key):
    past = history(series_of(key))
    offer = offered(past, Recipe())
    ends = [fit_scenario(past, one.k1, offer.value).curve(3000) for one in offer.scenarios]
    assert ends == pytest.approx([0.005, 0, -0.005], abs=1e-9)


def test_the_constants_of_a_logistic_rate_recipe_are_the_middle_scenario():
    given = CASES["mexico-1980-2005-stationary"]["set"]
    recipe = Recipe("logistic-rate", "regression", settings=given)
    past = history_of(RATES, recipe, {})
    offer = offered(past, recipe)
    assert [one.k1 for one in offer.scenarios] == [0.005, 0, -0.005]
    assert (offer.value, past.population) == (0.035, 67.4)


def test_keeping_the_upper_rate_leaves_the_middle_scenario_as_it_is():
    scenarios = (Scenario("a", 0.0), Scenario("b", -0.002), Scenario("c", -0.005))
    upper = Assumptions(scenarios, 0.035).keeping("upper")
    assert [upper.k2(one) for one in scenarios] == [0.033, 0.035, 0.038]
    assert upper.keeping("k2") == Assumptions(scenarios, 0.035)


@pytest.mark.parametrize(
    ("k1", "k2", "code", "least"),
    [(0.009, 0.035, "k1-high", -0.01), (-0.01, 0.035, "k1-low", -0.01), (0, 0.01, "narrow", 0.016)],
)
def test_an_impossible_scenario_says_what_is_possible(k1, k2, code, least):
    with pytest.raises(Refusal, match=code) as refusal:
        fit_scenario(history(RATES), k1, k2)
    values = refusal.value.message.values
    assert (values["low"], values["high"], values["least"]) == pytest.approx((0.009, 0.025, least))


@pytest.mark.parametrize(
    ("series", "code"),
    [
        (series_of("chile-1960-survivors"), "needs-years"),
        (by_year([100, 120]), "too-few-counts"),
        (by_year([0, 100, 120]), "bad-count"),
        (by_year([0.01]), "too-few-rates"),
    ],
)
def test_refusals(series, code):
    with pytest.raises(Refusal, match=code):
        history(series)
