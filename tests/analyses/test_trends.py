from dataclasses import replace

import pytest

from gmdesk.analyses.trends.parameter_trends import Dated, Trend, cautions, mismatch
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


def test_the_pace_of_the_last_two_forgets_the_first():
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
