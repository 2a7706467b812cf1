from dataclasses import replace

import numpy as np
import pytest

from gmdesk.analyses.trends.parameter_trends import Dated, Trend, cautions, mismatch
from gmdesk.analyses.trends.row_range import row_range
from gmdesk.core.fitting.recipe import Preparation
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.messages import Refusal
from gmdesk.core.series.siblings import families, guess_year, own_recipe
from tests.core.censuses import RECIPE, census, parameters


def dated(year, data_of=None, **recipe):
    return Dated(str(year), year, fit_series(census(data_of or year), replace(RECIPE, **recipe)))


@pytest.mark.parametrize("year", [1980, 1995, 2010, 2030])
def test_a_steady_trend_is_found_before_between_and_after(year):
    trend = Trend([dated(2010), dated(1990), dated(2000)])
    assert trend.at(year) == pytest.approx(parameters(year), rel=1e-6)
    assert trend.next_year == 2020 and trend.backtest() < 1e-3


def test_the_drift_of_the_last_two_forgets_the_first():
    trend = Trend([dated(1990, data_of=1950), dated(2000), dated(2010)])
    assert trend.at(2020, "last") == pytest.approx(parameters(2020), rel=1e-6)
    assert trend.at(2020, "all") == pytest.approx(parameters(2040), rel=1e-6)
    said = [message.code for message in trend.review(2090, trend.at(2090), "all")]
    assert {"trends.far", "trends.backtest_poor"} <= set(said)


@pytest.mark.parametrize(
    ("recipe", "code"),
    [
        ({"law": "gompertz"}, "laws_differ"),
        ({"preparation": Preparation()}, "scales_differ"),
        ({"preparation": Preparation(cumulation="cumulate", first=20)}, "origins_differ"),
        ({"preparation": Preparation(cumulation="cumulate", regroup=10)}, "steps_differ"),
    ],
)
def test_parameters_that_mean_different_things_make_no_trend(recipe, code):
    fits = [dated(1990), dated(2000, **recipe)]
    assert mismatch(fits).code == f"trends.{code}"
    with pytest.raises(Refusal, match="not_comparable"):
        Trend(fits)


def test_a_trend_needs_distinct_years_and_warns_of_mixed_estimators():
    one = dated(1990)
    for other, code in ((one, "same_year"), (one._replace(year=None), "no_year")):
        with pytest.raises(Refusal, match=code):
            Trend([one, other])
    assert cautions([one, dated(2000, estimator="groups")])[0].code == "trends.estimators_differ"


def test_families_differ_in_one_respect_and_years_come_first():
    every = [census(year, area) for area in ("North", "South", "East") for year in (1990, 2000)]
    found = families(every[0], [*every, census(1990, book="other")])
    assert [[family.name_of(one) for one in family.members] for family in found] == [
        ["1990", "2000"],
        ["North", "South", "East"],
        ["book", "other"],
    ]


def test_the_year_is_guessed_only_where_it_is_plain():
    bare = replace(census(1990), keys=())
    assert guess_year(census(1990), "Censo 1980") == 1980
    assert guess_year(replace(bare, book="cpv2020_b_eum_08.xlsx")) == 2020
    assert guess_year(replace(bare, title="Proyecciones 2010-2050, base 120000")) is None


def test_a_sibling_is_divided_by_its_own_population_or_not_at_all():
    deaths = [census(year, measure="Deaths") for year in (1990, 2000, 2010)]
    people = [census(1990), census(2000)]
    others = {one.id: one for one in deaths + people}
    recipe = replace(RECIPE, preparation=Preparation(divide_by=people[0].id))
    assert own_recipe(deaths[1], recipe, deaths[0], others).preparation.divide_by == people[1].id
    for orphan in (deaths[2], census(1990, measure="Deaths", book="other")):
        with pytest.raises(Refusal, match="no_partner"):
            own_recipe(orphan, recipe, deaths[0], others)


def test_a_parameters_range_is_that_of_a_random_walk_with_drift():
    trend = Trend([dated(1990), dated(2000, data_of=2003), dated(2010)])
    # d steps by 0.026 and 0.014: shocks of ±0.006 a decade, and Student's t of 3.078 on 1 degree.
    half = 3.0777 * (2 * 0.006**2 / 10 * (10 + 10**2 / 20)) ** 0.5
    centre = trend.at(2020)["d"]
    assert trend.interval(2020, "all", 0.8)["d"] == pytest.approx(
        (centre - half, centre + half), 1e-4
    )


def test_the_rows_range_holds_what_drifting_rows_later_reach():
    years, rng = np.arange(1970.0, 2021, 10), np.random.default_rng(2)
    values = 1000 * np.exp(np.cumsum(rng.normal(0.1, 0.05, (len(years), 2000)), axis=0))
    low, high = row_range(years[:-1], values[:-1], years[-1], 0.8)
    assert 0.72 < np.mean((low < values[-1]) & (values[-1] < high)) < 0.9


def test_a_curve_that_leaves_its_rows_behind_is_poor():
    trend = Trend([dated(1990), dated(2000), dated(2010)])
    steady = trend.at(2020)
    assert trend.implausible(2020, steady) == []
    said = trend.implausible(2020, {**steady, "K": 1.5 * steady["K"]})
    assert trend.latest.verdict.given(said).grade == "poor"


def test_parameters_that_run_away_give_way_to_the_drift_of_the_rows():
    steady = Trend([dated(1990), dated(2000)])
    assert steady.usual_drift(2010) == "all"
    first, last = (one.fit for one in steady.fits)
    unstable = replace(first, parameters={**first.parameters, "K": 1000.0})
    trend = Trend([Dated("1990", 1990, unstable), Dated("2000", 2000, last)])
    assert trend.usual_drift(2010) == "rows"
    expected = last.series.values**2 / first.series.values
    assert last.by_group(trend.at(2010, "rows")) == pytest.approx(expected, rel=0.01)
