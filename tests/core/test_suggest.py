from dataclasses import replace

import numpy as np
import pytest

from gmdesk.core.fitting.examples import examples
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.fitting.suggest import first_fits, suggest, with_law
from gmdesk.core.laws import LAWS
from gmdesk.core.series.labels import make_series
from gmdesk.core.series.measure import Correction
from tests.core.mexico import ACTIVE_PEOPLE, INACTIVE_PEOPLE, WORKING_AGES
from tests.core.published import CASES, fit_case
from tests.core.simulated import groups_axis, points_axis, series_of

AGES = np.arange(101.0)
HAZARD = 5e-4 + 2e-5 * 1.1**AGES + 0.02 * np.exp(-2 * AGES)
SINGLE, CENSUSES = points_axis(101, kind="age"), points_axis(6, 1970, 10, "year")
COUNTS = series_of([56, 330, 514, 550, 497, 462, 422, 384, 325, 244], groups_axis(10))
SUMS = 9e4 * 1.08 ** np.arange(10) * 0.05 ** (0.5 ** np.arange(10))
RATES = series_of([0.11, 0.29, 0.33, 0.27, 0.19, 0.09, 0.02], groups_axis(7, 15))
PER_1000 = series_of([98, 263, 280, 240, 180, 80, np.nan], RATES.axis, title="Fertility rates")


def said(values, axis, kind, per=None):
    return series_of(values, axis, correction=Correction(kind, per))


@pytest.mark.parametrize(
    ("series", "law", "steps"),
    [
        (make_series("Activos", WORKING_AGES, ACTIVE_PEOPLE), "makeham-hump", {}),
        (make_series("Inactivos", WORKING_AGES, INACTIVE_PEOPLE), "makeham-hump", {}),
        (said(SUMS, COUNTS.axis, "cumulated"), "makeham", {"cumulation": "already"}),
        (
            replace(
                make_series("Inactivos", WORKING_AGES, 100 * np.cumsum(INACTIVE_PEOPLE)),
                correction=Correction("cumulated"),
            ),
            "makeham-hump",
            {"cumulation": "decumulate"},
        ),
        (RATES, "relational-gompertz", {}),
        (PER_1000, "relational-gompertz", {"divisor": 1000}),
        (said(HAZARD, SINGLE, "death-rates"), "siler", {}),
        (said(1e5 * HAZARD, SINGLE, "death-rates", 1e5), "siler", {"divisor": 1e5}),
        (
            said(HAZARD[15:], points_axis(86, 15, kind="age"), "death-rates"),
            "makeham-hazard",
            {"first": 30},
        ),
        (series_of([48e6, 67e6, 81e6, 97e6, 112e6, 126e6], CENSUSES), "recent-growth", {}),
        (series_of([48e6, 67e6], points_axis(2, 1970, 10, "year")), "recent-growth", {}),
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
    assert fit_series(series, recipe).verdict.grade == "good"


def test_a_parameter_must_earn_its_place():
    x = np.arange(18.0)
    plain = 1e6 * 0.97**x * 0.7 ** (0.5**x) * 0.99 ** (1.4**x)
    noise = np.random.default_rng(0).normal(1, 0.015, (40, 18))
    humped = plain * 1.3 ** np.exp(-0.5 * ((x - 9) / 1.5) ** 2)
    for truth, law in ((plain, "makeham-two-bends"), (humped, "makeham-hump")):
        found = first_fits([said(truth * line, groups_axis(18, 0), "counts") for line in noise])
        assert np.mean([first.recipe.law == law for first in found]) > 0.85


@pytest.mark.parametrize("per", [1, 100])
def test_a_proportion_near_the_whole_never_passes_it(per):
    rates = per * np.array([0.2, 0.6, 0.93, 0.99, 0.997, 0.998, 0.997, 0.99, 0.96, 0.8, 0.55, 0.3])
    series = said(rates, groups_axis(12), "proportions", per)
    assert fit_series(series, Recipe("makeham")).fitted.max() > per
    fit = fit_series(series, suggest(series))
    assert fit.curve(np.linspace(10, 70, 200)).max() < per and fit.verdict.grade == "good"


def test_survivors_start_at_their_radix_and_only_fall():
    lx = 1e5 * np.exp(-np.append(0, (6 * HAZARD[:-1].clip(max=0.1)).cumsum()))
    series = said(lx[:90], points_axis(90, kind="age"), "survivors")
    fitted = fit_series(series, suggest(series)).fitted
    assert fitted[0] == pytest.approx(1e5, rel=0.005) and (np.diff(fitted) < 0).all()


def test_the_steps_of_the_user_are_kept_and_change_the_measure():
    people = make_series("Población", WORKING_AGES, np.add(ACTIVE_PEOPLE, INACTIVE_PEOPLE))
    active = replace(
        make_series("Activos", WORKING_AGES, ACTIVE_PEOPLE),
        correction=Correction("counts", subject="people"),
    )
    base = Recipe(preparation=Preparation(divide_by="people", first=15))
    recipe = suggest(active, base, {"people": people})
    assert recipe.preparation == base.preparation
    assert recipe.settings in ({"N": 1}, {"k1": 1})


def test_a_handful_of_people_gets_a_simple_curve():
    series = said([0, 0, 1, 0, 2, 0, 0, 3, 1, 0, 0, 1, 0, 0, 0, 0], groups_axis(16), "counts")
    fit = fit_series(series, suggest(series))
    assert len(fit.free) <= 4 and fit.verdict.grade != "good"


@pytest.mark.parametrize("values", [[], [np.nan] * 5, [0] * 7, [3], [-1, 2, np.inf, 1, 1]])
@pytest.mark.parametrize("kind", ["age", "year"])
def test_there_is_always_a_suggestion(values, kind):
    assert suggest(series_of(values, points_axis(len(values), 15, 5, kind))).law in LAWS


@pytest.mark.parametrize(
    "name",
    ["Esperança (PB)", "La Esperanza", "Media Luna", "Tasquillo", "Educación media superior"],
)
def test_a_place_or_a_category_is_not_taken_for_a_rate(name):
    assert suggest(series_of(COUNTS.values, COUNTS.axis, name)) == suggest(COUNTS)


def test_many_series_each_get_their_own_suggestion():
    pair = series_of([48, 67], points_axis(2, 1970, 10, "year"))
    series = [RATES, COUNTS, pair, COUNTS, series_of(HAZARD, SINGLE)]
    found = first_fits(series)
    assert [first.recipe for first in found] == list(map(suggest, series))
    for one, first in zip(series, found, strict=True):
        alone = fit_series(one, first.recipe).fitted
        assert first.batch.fit(first.index).fitted == pytest.approx(alone, rel=1e-6)


def test_cumulated_makeham_is_one_choice_away_and_back():
    bends = Recipe("makeham-two-bends", "quasi-likelihood")
    classical = with_law(COUNTS, bends, "makeham")
    assert classical == Recipe(preparation=Preparation(cumulation="cumulate"))
    assert with_law(COUNTS, classical, bends.law) == bends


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
