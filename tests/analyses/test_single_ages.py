import numpy as np
import pytest

from gmdesk.analyses.single_ages.splitting import METHODS, single_ages
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.messages import Refusal
from gmdesk.core.series.labels import make_series
from tests.core.published import CASES, codes, fit_case

MEN = CASES["aguascalientes-1990-active-men"]
FIVES = [f"{age}-{age + 4}" for age in range(0, 110, 5)]


def fit_of(labels, values, law="makeham", settings=None, **how):
    recipe = Recipe(law, "least-squares", Preparation(**how), settings or {})
    return fit_series(make_series("s", labels, values), recipe)


def by_age(found):
    return dict(zip(found.ages.tolist(), found.values, strict=True))


def refusal(fit, method):
    with pytest.raises(Refusal) as raised:
        single_ages(fit, method)
    return raised.value.message


@pytest.mark.parametrize("key", [k for k, case in CASES.items() if "single_ages" in case["expect"]])
def test_published_single_ages(key):
    expect, found = CASES[key]["expect"], by_age(single_ages(fit_case(CASES[key]), "curve"))
    for age, value in expect["single_ages"].items():
        assert found[int(age)] == pytest.approx(value, rel=expect["single_ages_rtol"])


def test_counts_add_back_in_whole_numbers_and_the_open_group_stays_whole():
    found = single_ages(fit_case(MEN), whole=True)
    assert found.ages.tolist() == list(range(12, 65)) and found.open_value == 5503
    assert np.add.reduceat(found.values, [0, *range(3, 53, 5)]).tolist() == MEN["values"][:-1]
    assert (found.values == np.round(found.values)).all()


def test_other_parameters_give_other_ages():
    fit = fit_case(MEN)
    doubled = single_ages(fit, "curve", parameters={"K": 2 * fit.parameters["K"]})
    assert doubled.values == pytest.approx(2 * single_ages(fit, "curve").values)


@pytest.mark.parametrize("method", ["keep-totals", "sprague", "beers"])
@pytest.mark.parametrize(
    ("law", "cumulation"),
    [("linear-gompertz", "none"), ("makeham", "none"), ("gompertz", "cumulate")],
)
def test_rates_average_to_their_group(method, law, cumulation):
    case = CASES["mexico-1973-linearised"]
    series = make_series("Fertility rates", case["labels"], case["values"])
    fit = fit_series(series, Recipe(law, preparation=Preparation(cumulation=cumulation)))
    found = single_ages(fit, method, whole=True)
    assert found.values.reshape(7, 5).mean(axis=1) == pytest.approx(case["values"])
    assert "ages.not_rounded" in codes(found)
    assert single_ages(fit, "curve").values.sum() == pytest.approx(6.447, rel=0.05)


def test_counts_fitted_without_cumulating_are_shared_among_their_ages():
    counts = [round(50_000 * 0.8**step) for step in range(8)]
    fit = fit_of(FIVES[:8], counts, "exponential")
    assert by_age(single_ages(fit, "curve"))[7] == pytest.approx(40_000 / 5, rel=1e-4)
    assert single_ages(fit).values.sum() == pytest.approx(sum(counts))
    assert single_ages(fit, rates=True).values.mean() == pytest.approx(np.mean(counts))


@pytest.mark.parametrize("cumulation", ["none", "cumulate"])
@pytest.mark.parametrize(("name", "rates"), [("Tasas de fecundidad", True), ("Madres", False)])
def test_whole_numbers_are_rates_only_when_so_named(name, rates, cumulation):
    series = make_series(name, FIVES[3:10], [109, 287, 330, 270, 187, 89, 18])
    recipe = Recipe(preparation=Preparation(cumulation=cumulation))
    assert single_ages(fit_series(series, recipe)).table.measure.averages is rates


@pytest.mark.parametrize("cumulation", ["none", "cumulate"])
def test_unnamed_decimals_add_back_to_their_groups_with_a_warning(cumulation):
    millions = [36.5, 30.7, 21.6, 9.5, 2.4]
    fit = fit_of(FIVES[12:17], millions, cumulation=cumulation)
    found = single_ages(fit)
    assert found.values.reshape(5, 5).sum(axis=1) == pytest.approx(millions)
    assert "ages.may_be_rates" in codes(found)
    assert "ages.may_be_rates" not in codes(single_ages(fit, rates=False))


def test_death_rates_follow_the_hazard_at_the_middle_of_each_age():
    rates = [2e-5 * 1.1 ** (age + 2.5) for age in range(30, 90, 5)]
    found = single_ages(fit_of(FIVES[6:18], rates, "gompertz-hazard"), "curve")
    assert found.values == pytest.approx(2e-5 * 1.1 ** (np.arange(30, 90) + 0.5))


@pytest.mark.parametrize("method", ["keep-totals", "sprague", "beers"])
def test_survivors_pass_through_the_observed_and_never_rise(method):
    fit = fit_case(CASES["chile-1960-survivors"])
    found = single_ages(fit, method)
    assert [by_age(found)[age] for age in fit.data.positions] == pytest.approx(fit.data.observed)
    assert (np.diff(found.values) < 0).all() and (np.diff(found.ages) == 1).all()


def test_cumulated_censuses_give_each_year_as_a_difference_of_one_step():
    fit = fit_case(CASES["mexico-1960-1990"])
    K, a, b, d = fit.parameters.values()
    expected = K * a**1.5 * b ** (d**1.5) - K * a**0.5 * b ** (d**0.5)
    assert by_age(single_ages(fit, "curve"))[1975] == pytest.approx(expected)
    kept = by_age(single_ages(fit))
    assert [kept[year] for year in range(1960, 1991, 10)] == pytest.approx(fit.series.values)
    assert refusal(fit, "sprague").code == "ages.not_groups"


def test_a_law_of_growth_gives_the_population_of_each_year():
    counts = [48_225, 66_847, 81_250, 97_483, 112_337]
    fit = fit_of([str(year) for year in range(1970, 2011, 10)], counts, "logistic-rate")
    assert single_ages(fit).values[::10] == pytest.approx(counts)
    a, b, k1, k2, _ = fit.parameters.values()
    rates = k1 + k2 / (1 + np.exp(a + b * np.arange(0.005, 17, 0.01)))
    expected = counts[0] * np.exp(0.01 * rates.sum())
    assert by_age(single_ages(fit, "curve"))[1987] == pytest.approx(expected)


def test_a_falling_curve_is_named_and_does_not_spoil_the_kept_totals():
    given = {"K": 160_000, "a": 0.97, "b": 0.04, "d": 0.56}
    fit = fit_of(MEN["labels"], MEN["values"], settings=given, cumulation="cumulate")
    assert "ages.curve_falls" in codes(single_ages(fit, "curve"))
    kept = single_ages(fit)
    assert kept.values.min() > 0 and kept.values.sum() == pytest.approx(sum(MEN["values"][:-1]))


def test_the_steep_tail_warns_of_the_multipliers():
    fit = fit_of(FIVES[17:], [3650, 1070, 164, 5, 0.4], cumulation="cumulate")
    assert single_ages(fit).values.min() > 0
    assert "ages.negative" in codes(single_ages(fit, "sprague"))


def test_multipliers_join_an_abridged_start_and_leave_out_a_narrow_one():
    fit = fit_of(
        ["0", "1-4", *FIVES[1:6]], [20, 80, 100, 100, 100, 100, 100], cumulation="cumulate"
    )
    assert single_ages(fit, "beers").values == pytest.approx([20] * 30)
    found = single_ages(fit_case(MEN), "sprague")
    assert found.ages[0] == 15 and "ages.some_missing" in codes(found)


def test_a_missing_group_is_left_out_and_named():
    found = single_ages(fit_of(FIVES[:7], [900, 800, None, 560, 480, 300, 120]))
    assert 12 not in found.ages and found.values.sum() == pytest.approx(3160)
    assert found.messages[-1].values["ages"] == ("10-14",)


def test_a_cumulated_table_cut_short_does_not_pile_younger_ages_into_its_first_group():
    fit = fit_of(MEN["labels"], np.cumsum(MEN["values"]), cumulation="already", first=20)
    found = single_ages(fit)
    assert found.ages[0] == 25 and found.values[:5].sum() == pytest.approx(24011)


def test_refusals():
    falls = fit_of(FIVES[:6], [10, 30, 50, 45, 70, 80], cumulation="already")
    assert refusal(falls, "keep-totals").row == 3
    assert refusal(fit_of(FIVES[:4], [9, 8, 6, 3]), "beers").code == "ages.needs_five"
    months = fit_of(["0-5 meses", "6-11 meses", "1-4", "5-9"], [5, 5, 38, 45], "exponential")
    assert refusal(months, "curve").code == "ages.fractional"
    zigzag = fit_of(FIVES[:6], [9, 8, 7, 6, 5, 4], settings={"K": 9, "a": 0.9, "b": 1.1, "d": -0.5})
    assert refusal(zigzag, "curve").code == "ages.zigzag"
    assert refusal(falls, "spline").values["methods"] == tuple(METHODS)


def test_the_first_years_of_cumulated_censuses_are_said_to_be_low():
    case = CASES["mexico-1960-1990"]
    found, p = single_ages(fit_case(case), "curve"), case["expect"]["parameters"]
    before = p["K"] / p["a"] * p["b"] ** (1 / p["d"])
    assert found.values[0] == pytest.approx(case["values"][0] - before, rel=1e-3)
    assert "ages.low_start" in codes(found)


def test_a_curve_that_dies_away_does_not_stop_the_points_from_being_kept():
    values = 0.3 * np.exp(-((np.arange(10) - 2) ** 2) / 6)
    found = single_ages(fit_of([str(x) for x in range(10)], values.tolist(), "gompertz"))
    assert found.values == pytest.approx(values)
