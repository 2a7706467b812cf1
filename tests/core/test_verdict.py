from dataclasses import replace

import numpy as np
import pytest

from gmdesk.core.fitting.batch import fit_batch
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.messages import warning
from gmdesk.core.series.measure import Correction
from gmdesk.text.words import say
from tests.core.simulated import groups_axis, points_axis, series_of

X = np.arange(16.0)
CUMULATE = Preparation(cumulation="cumulate")


def measured(values, kind="counts", axis=None, per=None):
    axis = axis or groups_axis(len(values))
    return series_of(values, axis, correction=Correction(kind, per))


def verdict_on(series, size, factor=0.9):
    """Of a curve that is given and not fitted, so that its error is known beforehand."""
    return fit_series(series, Recipe("exponential", settings={"K": size, "a": factor})).verdict


@pytest.mark.parametrize(("off", "grade"), [(3, "good"), (7, "fair"), (13, "poor")])
def test_the_grade_follows_the_error_of_the_groups(off, grade):
    verdict = verdict_on(measured(np.round(1e7 * 0.9**X)), 1e7 * (1 + off / 100))
    assert (verdict.grade, verdict.error) == (grade, pytest.approx(off, abs=1e-3))
    assert f"{off}%" in say(verdict.message)
    assert (verdict.message.level == "warning") == (grade == "poor")


def test_a_cumulated_fit_is_judged_by_its_groups_and_not_by_its_r2():
    groups = np.round(1e6 * np.exp(-0.5 * (X / 7) ** 2) * np.where(X % 4 < 2, 1.2, 0.8))
    fit = fit_series(measured(groups), Recipe(preparation=CUMULATE))
    by_hand = 100 * np.abs(np.diff(fit.fitted, prepend=0) - groups).sum() / groups.sum()
    assert fit.goodness.r2 > 0.99
    assert (fit.verdict.grade, fit.verdict.error) == ("poor", pytest.approx(by_hand))


def test_chance_in_small_counts_is_not_held_against_the_true_curve():
    counts = np.random.default_rng(1).poisson(30 * 0.9**X, (300, 16))
    recipe = Recipe("exponential", settings={"K": 30, "a": 0.9})
    batch = fit_batch([measured(line) for line in counts], recipe)
    assert np.median(batch.error) > 15
    assert (batch.ranks == 0).mean() > 0.93
    assert not (batch.ranks == 2).any()
    assert verdict_on(measured(counts[0] * 1000), 30_000).grade == "poor"
    assert verdict_on(measured(counts[0]), 60).grade == "poor"


def test_smooth_figures_in_thousands_are_not_excused_by_chance():
    verdict = verdict_on(measured(np.round(100 * 0.9**X)), 107)
    assert (verdict.grade, verdict.reason.code) == ("fair", "verdict.off")


def test_survivors_that_rise_are_named():
    lx = 1e5 - 3 * X**2
    verdict = verdict_on(measured(lx, "survivors", points_axis(16, kind="age")), 99_700, 1.0001)
    assert (verdict.grade, verdict.reason.code) == ("fair", "verdict.rising")


def test_a_handful_of_people_shows_no_shape():
    verdict = verdict_on(measured([2, 1, 3, 0, 1, 2, 0, 1, 0, 1]), 2)
    assert (verdict.grade, verdict.reason.code) == ("fair", "verdict.too_few")


def test_a_small_group_that_is_far_off_is_named():
    values = np.round(1e6 * 0.7**X)
    values[-1] = 300
    verdict = verdict_on(measured(values), 1e6, 0.7)
    assert verdict.grade == "fair"
    assert "at 85-89 it gives 4748 for 300" in say(verdict.reason)


def test_negative_people_make_a_fit_poor():
    groups = np.round(np.diff(1e6 * 0.99**X * 0.05 ** (0.6**X), prepend=0).clip(50))
    settings = {"K": 1e6, "a": 0.99, "b": 0.05, "d": 0.6}
    verdict = fit_series(measured(groups), Recipe(preparation=CUMULATE, settings=settings)).verdict
    assert (verdict.grade, verdict.reason.code) == ("poor", "verdict.negative")


@pytest.mark.parametrize("per", [1, 100])
def test_so_does_a_proportion_over_one(per):
    verdict = verdict_on(measured(0.99 * per * 0.9**X, "proportions", per=per), 1.002 * per)
    assert verdict.grade == "poor"
    assert f"gives {1.002 * per:g} at 10-14, where no value can pass {per}," in say(verdict.reason)


def test_heaping_is_told_apart_from_a_wrong_curve():
    ages = np.arange(80)
    heaps = np.array([1.6, 0.8, 0.9, 0.85, 0.85])[ages % 5]
    series = measured(np.round(1e6 * 0.98**ages * heaps), axis=groups_axis(80, 0, 1))
    verdict = verdict_on(series, 1e6, 0.98)
    assert (verdict.grade, verdict.reason.code) == ("fair", "verdict.heaped")
    assert verdict_on(series, 1.3e6, 0.98).grade == "poor"


def test_young_ages_count_as_much_as_old_ones_in_death_rates():
    rates = 1e-4 * 1.6**X + 1e-3
    assert np.abs(rates - 1e-4 * 1.6**X).sum() / rates.sum() < 0.06
    assert verdict_on(measured(rates, "death-rates"), 1e-4, 1.6).grade == "poor"


def test_a_curve_with_no_value_to_spare_is_not_called_good():
    series = series_of([48e6, 67e6], points_axis(2, 1970, 10, "year"))
    verdict = fit_series(series, Recipe("exponential")).verdict
    assert (verdict.grade, verdict.reason.code) == ("fair", "verdict.unchecked")


def test_a_law_of_growth_rates_is_judged_by_the_counts():
    counts = np.array([48, 67, 81, 97, 112, 126]) * 1e6
    series = series_of(counts, points_axis(6, 1970, 10, "year"))
    fit = fit_series(series, Recipe("logistic-rate", "regression"))
    misses = fit.population(series.axis.starts[1:]) - counts[1:]
    assert fit.verdict.error == pytest.approx(100 * np.abs(misses).sum() / counts[1:].sum())


def test_a_batch_has_the_verdict_of_each_fit():
    good = measured(np.round(1e5 * 0.9**X))
    poor = replace(good, values=np.round(1e5 * (1 + np.sin(X))))
    batch = fit_batch([good, replace(good, values=X * np.nan), poor], Recipe("exponential"))
    assert batch.ranks.tolist() == [0, 3, 2]
    assert batch.verdict(1) is None
    assert batch.verdict(2).reason == fit_series(poor, Recipe("exponential")).verdict.reason


def test_a_projection_that_runs_away_makes_a_close_fit_poor():
    verdict, said = verdict_on(measured(1e5 * 0.9**X), 1e5), warning("projection.runs-away")
    assert verdict.given([warning("check.stray")]).grade == "good"
    assert (verdict.given([said]).grade, verdict.given([said]).reason) == ("poor", said)
