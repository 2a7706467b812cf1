from dataclasses import replace

import numpy as np
import pytest

from gmdesk.core.fitting.batch import fit_batch
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Cancelled
from tests.core.published import codes
from tests.core.simulated import active_population, groups_axis, points_axis, series_of

RECIPE = Recipe(preparation=Preparation(cumulation="cumulate"))


def places(count):
    axis, counts = groups_axis(16), active_population(np.random.default_rng(4), count)
    return [series_of(line, axis, f"place {i}") for i, line in enumerate(counts)]


def test_a_batch_gives_the_answers_of_single_fits():
    series = places(3200)
    series[1].values[0] = np.nan
    series[2].values[5] *= 10
    series[3] = series_of(series[3].values[:12], groups_axis(12))
    batch = fit_batch(series, RECIPE)
    for i in [0, 1, 2, 3, *range(100, 3200, 200), -1]:
        fit = fit_series(series[i], RECIPE)
        assert batch.parameters[i] == pytest.approx(list(fit.parameters.values()), rel=1e-9)
        assert batch.sse[i] == pytest.approx(fit.goodness.sse)
        assert batch.by_group_error[i] == pytest.approx(fit.goodness.by_group_error)
        assert batch.origins[i] == fit.origin
        assert batch.fit(i).series is series[i]
        assert codes(batch.fit(i)) == [m.code for m in batch.messages(i)] == codes(fit)
        assert batch.warning_counts[i] == sum(m.level == "warning" for m in fit.messages)


def test_a_bad_series_stops_nothing():
    series = places(5)
    series[1].values[4] = np.nan
    series[2].values[:] = 0
    series[3] = series_of([1, 2], groups_axis(2))
    batch = fit_batch(series, RECIPE)
    reasons = [batch.refusal(i) and batch.refusal(i).code for i in range(5)]
    assert reasons == [None, "prepare.gap_in_sum", "fit.nothing_positive", "fit.too_few", None]
    assert np.isnan(batch.r2).tolist() == batch.refused.tolist() == [bool(r) for r in reasons]
    with pytest.raises(Refusal):
        batch.fit(2)
    assert len(fit_batch([], RECIPE)) == 0


def test_progress_and_cancel():
    seen = []
    fit_batch(places(3200), RECIPE, progress=seen.append)
    assert seen == sorted(seen)
    assert (seen[0], seen[-1], len(set(seen))) == (0, 1, 4)

    def stop(fraction):
        if fraction > 0:
            raise Cancelled

    with pytest.raises(Cancelled):
        fit_batch(places(3200), RECIPE, progress=stop)


def test_an_exposure_follows_each_series_by_its_keys():
    axis = groups_axis(8, 40)
    rates = 1e-4 * 1.08 ** np.arange(42.5, 80, 5)
    sizes = {"North": 1e4, "South": 3e5, "West": 5e4}
    deaths = [
        series_of(rates * size, axis, f"d{state}", keys=(("State", state), ("What", "Deaths")))
        for state, size in sizes.items()
    ]
    people = {
        state: series_of([size] * 8, axis, state, keys=(("Area", state), ("What", "People")))
        for state, size in sizes.items()
        if state != "West"
    }
    recipe = Recipe("gompertz-hazard", "poisson", exposure="North")
    batch = fit_batch(deaths, recipe, people, anchor=deaths[0])
    assert batch.parameters[:2] == pytest.approx(np.array([[1e-4, 1.08]] * 2))
    assert batch.fit(1).recipe == replace(recipe, exposure="South")
    assert batch.refusal(2).code == "prepare.no_partner"


def test_counts_and_rates_of_growth_in_one_batch():
    axis, recipe = points_axis(4, 1980, 10, "year"), Recipe("logistic-rate", "regression")
    lines = [100, 130, 160, 180], [0.03, 0.025, 0.02, 0.01], [100, np.nan, 160, 180]
    series = [series_of(line, axis) for line in lines]
    batch = fit_batch(series, recipe)
    for i, one in enumerate(series):
        assert batch.fit(i).parameters == pytest.approx(fit_series(one, recipe).parameters)
