import numpy as np
import pytest

from gmdesk.core.fitting.examples import examples
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.fitting.suggest import suggest, suggest_many, with_law
from gmdesk.core.laws import LAWS
from tests.core.published import CASES, fit_case
from tests.core.simulated import groups_axis, points_axis, series_of

AGES = np.arange(101.0)
HAZARD = 5e-4 + 2e-5 * 1.1**AGES + 0.02 * np.exp(-2 * AGES)
SINGLE, CENSUSES = points_axis(101, kind="age"), points_axis(6, 1970, 10, "year")
COUNTS = series_of([56, 330, 514, 550, 497, 462, 422, 384, 325, 244], groups_axis(10))
RATES = series_of([0.11, 0.29, 0.33, 0.27, 0.19, 0.09, 0.02], groups_axis(7, 15))
PER_1000 = series_of([98, 263, 280, 240, 180, 80, np.nan], RATES.axis, title="Fertility rates")


@pytest.mark.parametrize(
    ("series", "law", "steps"),
    [
        (COUNTS, "makeham", {"cumulation": "cumulate"}),
        (series_of(COUNTS.values.cumsum(), COUNTS.axis), "makeham", {"cumulation": "already"}),
        (series_of(COUNTS.values / 6.1, COUNTS.axis, "Tasa de participación"), "makeham", {}),
        (series_of([5, 30, np.nan, 55, 49, 46, 30], groups_axis(7)), "makeham", {}),
        (RATES, "relational-gompertz", {}),
        (PER_1000, "relational-gompertz", {"divisor": 1000}),
        (series_of(HAZARD, SINGLE), "makeham-hazard", {"first": 30}),
        (
            series_of(1e5 * np.exp(HAZARD[0] - HAZARD.cumsum()), SINGLE),
            "makeham",
            {"ages": "exact", "first": 5},
        ),
        (series_of([48, 67, 81, 97, 112, 126], CENSUSES), "logistic", {}),
        (series_of([48, 67], points_axis(2, 1970, 10, "year")), "exponential", {}),
        (series_of([0.03, 0.025, 0.02, 0.016, 0.013, 0.009], CENSUSES), "logistic-rate", {}),
        (
            series_of([3, 2.5, 2, 1.6, 1.3, 0.9], CENSUSES, "Tasa de crecimiento"),
            "logistic-rate",
            {"divisor": 100},
        ),
    ],
)
def test_the_suggestion_suits_the_series_and_fits(series, law, steps):
    recipe = suggest(series)
    assert (recipe.law, recipe.preparation) == (law, Preparation(**steps))
    assert fit_series(series, recipe).goodness.r2 > 0.8


@pytest.mark.parametrize("values", [[], [np.nan] * 5, [0] * 7, [3], [-1, 2, np.inf, 1, 1]])
@pytest.mark.parametrize("kind", ["age", "year"])
def test_there_is_always_a_suggestion(values, kind):
    assert suggest(series_of(values, points_axis(len(values), 15, 5, kind))).law in LAWS


@pytest.mark.parametrize(
    "name",
    ["Esperança (PB)", "La Esperanza", "Media Luna", "Tasquillo", "Educación media superior"],
)
def test_a_place_or_a_category_is_not_taken_for_a_rate(name):
    assert suggest(series_of(COUNTS.values, COUNTS.axis, name)).preparation.cumulation == "cumulate"


def test_many_series_each_get_their_own_suggestion():
    pair = series_of([48, 67], points_axis(2, 1970, 10, "year"))
    laws = [r.law for r in suggest_many([RATES, COUNTS, pair, COUNTS, series_of(HAZARD, SINGLE)])]
    assert laws == ["relational-gompertz", "makeham", "exponential", "makeham", "makeham-hazard"]


def test_changing_the_law_keeps_what_applies():
    how = Preparation(first=15, cumulation="cumulate")
    recipe = Recipe("makeham", "pivots", how, {"first": 1, "a": 1.0})
    assert with_law(COUNTS, recipe, "gompertz") == Recipe("gompertz", "pivots", how, {"first": 1})
    relational = with_law(COUNTS, recipe, "relational-gompertz")
    assert relational == Recipe(
        "relational-gompertz", preparation=Preparation(first=15), standard="booth"
    )
    assert with_law(COUNTS, relational, "makeham") == Recipe(preparation=how)


def test_gompertz_cumulates_a_fertility_schedule():
    recipe = with_law(RATES, suggest(RATES), "gompertz")
    assert (recipe.preparation.cumulation, recipe.standard) == ("cumulate", None)
    total = {q.key: q.value for q in fit_series(RATES, recipe).derived()}["total_fertility"]
    assert total == pytest.approx(6.5, rel=0.02)


def test_a_divisor_becomes_the_exposure_and_back():
    recipe = Recipe(preparation=Preparation(divide_by="people"))
    hazard = with_law(COUNTS, recipe, "kannisto")
    assert hazard == Recipe("kannisto", exposure="people")
    assert with_law(COUNTS, hazard, "makeham") == recipe


def test_the_examples_are_the_published_cases():
    assert {example.key for example in examples()} == set(CASES)
    for example in examples():
        fit, case = fit_series(example.series, example.recipe, example.others), CASES[example.key]
        assert example.source == case["source"].removeprefix("computed; data from ")
        assert example.question in fit.law.questions or case["law"] == "makeham"
        if case["law"]:
            assert fit.parameters == pytest.approx(fit_case(case).parameters)
