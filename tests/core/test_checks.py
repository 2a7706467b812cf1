import numpy as np
import pytest

from gmdesk.core.fitting.batch import fit_batch
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from tests.core.published import CASES, fit_case
from tests.core.simulated import active_population, groups_axis, points_axis, series_of

MEN = np.array(CASES["aguascalientes-1990-active-men"]["values"], dtype=float)
SURVIVORS = np.array(CASES["chile-1960-survivors"]["values"], dtype=float)
CENSUSES = np.array(CASES["mexico-1920-1990-groups"]["values"], dtype=float)
FERTILITY = np.array(CASES["mexico-1973-linearised"]["values"])
FAULTS = {"stray", "far_off", "falls", "falls_if_cumulated", "cumulated_twice", "over_one"}


def warned(values, axis=None, name="y", law="makeham", **steps):
    fit = fit_series(series_of(values, axis, name), Recipe(law, preparation=Preparation(**steps)))
    return {m.code.removeprefix("check."): m.row for m in fit.messages if m.level == "warning"}


def mistyped(values, row, factor):
    return values * np.where(np.arange(len(values)) == row, factor, 1)


@pytest.mark.parametrize("factor", [10, 0.1])
@pytest.mark.parametrize(
    ("values", "axis", "cumulation", "rows"),
    [
        (MEN, groups_axis(12), "cumulate", range(1, 10)),
        (MEN, groups_axis(12), "none", range(1, 10)),
        (MEN.cumsum(), groups_axis(12), "already", range(1, 12)),
        (MEN.cumsum(), groups_axis(12), "none", range(1, 12)),
        (SURVIVORS, points_axis(14, 15, 5, "age"), "none", range(14)),
        (CENSUSES, points_axis(8, 1920, 10, "year"), "cumulate", range(8)),
        (CENSUSES[4:], points_axis(4, 1960, 10, "year"), "none", range(4)),
        (FERTILITY, groups_axis(7, 15), "none", range(1, 6)),
    ],
)
def test_a_slipped_digit_is_named_in_any_row(values, axis, cumulation, rows, factor):
    for row in rows:
        assert warned(mistyped(values, row, factor), axis, cumulation=cumulation)["stray"] == row


def test_a_smaller_departure_from_a_smooth_curve_is_named():
    assert warned(mistyped(SURVIVORS, 6, 1.2))["far_off"] == 6


@pytest.mark.parametrize("key", [k for k, c in CASES.items() if c["law"] and "typo" not in k])
def test_the_published_tables_raise_no_alarm(key):
    assert not {m.code.removeprefix("check.") for m in fit_case(CASES[key]).messages} & FAULTS


def test_chance_in_small_counts_raises_no_alarm():
    counts = active_population(np.random.default_rng(0), 300)
    recipe = Recipe(preparation=Preparation(cumulation="cumulate"))
    batch = fit_batch([series_of(values, groups_axis(16)) for values in counts], recipe)
    assert not [i for i in range(300) if batch.doubts_of_data(i)]


def test_sums_that_fall_a_little_are_named_whether_or_not_they_are_declared():
    sums = mistyped(MEN.cumsum(), 8, 0.94)
    assert warned(sums, groups_axis(12), cumulation="already")["falls"] == 8
    assert warned(sums, groups_axis(12))["falls_if_cumulated"] == 8


def test_a_series_cumulated_twice():
    for sums in (MEN.cumsum(), mistyped(MEN.cumsum(), 8, 0.01), np.r_[MEN[:7], [0] * 5].cumsum()):
        assert "cumulated_twice" in warned(sums, groups_axis(12), cumulation="cumulate")
    assert not warned(CENSUSES, points_axis(8, 1920, 10, "year"), cumulation="cumulate")


def test_a_probability_over_one():
    risks = [0.01, 0.02, 0.04, 0.09, 0.2, 0.4, 0.7, 1.2]
    assert warned(risks, name="qx")["over_one"] == 7
    assert "over_one" not in warned(risks, name="mx")


def test_a_first_share_just_over_one_does_not_raise_the_radix():
    shares = series_of([1.02, 0.94, 0.93, 0.92, 0.9, 0.88], points_axis(6, 5, 5, "age"))
    assert fit_series(shares, Recipe("brass-logit")).parameters["radix"] == 1


def test_deaths_without_their_population_are_not_taken_for_rates_in_silence():
    deaths, ages = np.array([40, 66, 101, 170, 260, 420]), groups_axis(6, 50)
    assert "deaths_not_rates" in warned(deaths, ages, law="gompertz-hazard")
    assert not warned(deaths / 9000, ages, law="gompertz-hazard")
