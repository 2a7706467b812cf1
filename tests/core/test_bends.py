"""Makeham with two bends on counts by age: groups of any width, open groups, and small numbers."""

from itertools import pairwise

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import minimize

from gmdesk.core.fitting.batch import fit_batch
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.fitting.suggest import suggest
from gmdesk.core.series.labels import make_series
from gmdesk.core.uncertainty import estimate
from gmdesk.files.finding import find_series
from gmdesk.files.reading import read_book
from tests.core.mexico import ACTIVE_PEOPLE, WORKING_AGES
from tests.shared import shared_file

BENDS = Recipe("makeham-two-bends", "quasi-likelihood")
EDGES = [0, 1, *range(5, 85, 5), 110]
LABELS = ["0", "1-4", *(f"{age}-{age + 4}" for age in range(5, 80, 5)), "80+"]


def by_year_of_age(age):
    return np.exp(9 - 0.01 * age - 0.4 * 0.8**age - 0.01 * 1.07**age)


GROUPS = np.array([quad(by_year_of_age, a, b)[0] for a, b in pairwise(EDGES)])


def people(values):
    return make_series("Población", LABELS, list(values))


@pytest.mark.parametrize("cumulation", ["none", "cumulate"])
def test_groups_of_any_width_and_an_open_one_are_areas_under_one_curve(cumulation):
    recipe = Recipe(BENDS.law, BENDS.estimator, Preparation(cumulation=cumulation))
    fit = fit_series(people(GROUPS), recipe)
    ages = np.array([0.2, 3, 50, 85, 100])
    assert fit.law.at(fit.parameters, fit.data, ages) == pytest.approx(by_year_of_age(ages), 1e-3)
    assert fit.parameters["e"] == pytest.approx(1.07**5, rel=1e-4)


def test_small_counts_and_zeros_do_not_pull_the_curve_down():
    """Weights of 1/y lose about one person from each group."""
    counts = np.random.default_rng(0).poisson(GROUPS * 90 / GROUPS.sum(), (150, len(GROUPS)))
    series = [people(line) for line in counts]
    assert (counts == 0).any(axis=1).mean() > 0.5

    def total(recipe):
        batch = fit_batch(series, recipe)
        return sum(batch.fit(index).fitted.sum() for index in range(len(batch))) / counts.sum()

    assert total(BENDS) == pytest.approx(1, abs=0.01)
    assert total(Recipe(BENDS.law, settings={"weights": "poisson"})) < 0.93


def test_no_descent_from_the_estimate_finds_a_lower_deviance():
    fit = fit_series(make_series("Activos", WORKING_AGES, ACTIVE_PEOPLE), BENDS)
    y, keys = np.add(ACTIVE_PEOPLE, 10), ["K", "a", "b", "d", "c"]

    def deviance(logs):
        f = fit.at_rows(dict(zip(keys, np.exp(logs), strict=True))) + 10
        return 4 * np.sum((np.sqrt(y) - np.sqrt(f)) ** 2 / np.sqrt(f))

    start = np.log([fit.parameters[key] for key in keys])
    assert minimize(deviance, start, method="Nelder-Mead").fun > deviance(start) * (1 - 1e-6)


def test_the_band_holds_the_true_curve_about_as_often_as_it_says():
    noise = np.random.default_rng(0).normal(size=(60, len(GROUPS)))
    batch = fit_batch([people(GROUPS + 0.25 * GROUPS**0.75 * line) for line in noise], BENDS)
    bands = [estimate(fit, 0.9).band(fit.at_rows) for fit in map(batch.fit, range(len(batch)))]
    assert 0.84 < np.mean([(low < GROUPS) & (high > GROUPS) for low, high in bands]) < 0.96


def test_guerreros_centenarians_and_the_nations_infants():
    book = read_book(shared_file("census/cpv2020_b_eum_01_poblacion.xlsx"))
    for sheet, place, row, within in (("02", "12 Guerrero", -1, 0.15), ("03", "Estados", 0, 0.05)):
        series = next(s for s in find_series(book.sheet(sheet)).series if s.name.startswith(place))
        fit = fit_series(series, suggest(series))
        assert fit.by_group()[row] == pytest.approx(series.values[row], rel=within)
        assert not [message for message in fit.messages if message.level == "warning"]
