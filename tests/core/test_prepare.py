from dataclasses import replace

import numpy as np
import pytest

from gmdesk.core.fitting.preparation import prepare
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.messages import Refusal
from gmdesk.core.series.cells import Cells
from gmdesk.core.series.labels import make_series
from gmdesk.text.words import say
from tests.core.published import codes

GROUPS = ["12-14", "15-19", "20-24", "25-29", "30 y más"]
COUNTS = make_series("counts", GROUPS, [10, 20, 30, 25, 15])
SINGLE = make_series("single", [*map(str, range(12, 32)), "32 y más"], [2] * 21)


def prepared(series=COUNTS, law="makeham", others=(), **steps):
    recipe = Recipe(law, preparation=Preparation(**steps))
    return prepare(series, recipe, {other.id: other for other in others})


def refusal(*args, **kwargs):
    with pytest.raises(Refusal) as raised:
        prepared(*args, **kwargs)
    assert say(raised.value.message)
    return raised.value.message


def test_cumulated_values_sit_at_upper_bounds():
    data = prepared(cumulation="cumulate")
    assert data.positions.tolist() == [15, 20, 25, 30, 35]
    assert (data.origin, data.step) == (15, 5)
    assert data.observed.tolist() == [10, 30, 60, 85, 100]
    assert data.by_group.tolist() == COUNTS.values.tolist()
    assert codes(data) == ["data.open_group"]


def test_other_values_sit_at_midpoints():
    assert prepared().positions.tolist() == [13.5, 17.5, 22.5, 27.5, 32.5]


@pytest.mark.parametrize(
    ("law", "steps", "first"),
    [
        ("makeham", {}, 20),
        ("makeham", {"ages": "completed"}, 22.5),
        ("makeham", {"cumulation": "cumulate"}, 25),
        ("makeham", {"cumulation": "already"}, 20),
        ("gompertz-hazard", {}, 22.5),
        ("brass-logit", {}, 20),
    ],
)
def test_bare_ages(law, steps, first):
    series = make_series("y", ["20", "25", "30"], [0.3, 0.2, 0.1])
    assert prepared(series, law, **steps).positions[0] == first


def test_survivors_printed_beside_groups_sit_at_their_starts():
    series = make_series("lx", ["0", "1-4", "5-9", "10 y más"], [1, 0.9, 0.85, 0.8])
    assert prepared(series, "brass-logit").positions.tolist() == [0, 1, 5, 10]


def test_a_row_left_out_stays_in_the_sum_and_moves_the_origin():
    data = prepared(cumulation="cumulate", left_out=(12,))
    assert data.used.tolist() == [False, True, True, True, True]
    assert (data.origin, data.observed[1]) == (20, 30)


def test_shares_are_taken_before_the_range():
    data = prepared(shares=True, first=15, last=25)
    assert data.observed.tolist() == [0.2, 0.3, 0.25]
    assert data.source_rows == ((1,), (2,), (3,))
    assert [step.code for step in data.steps] == ["step.shares", "step.range"]


def test_decumulating_undoes_cumulating():
    series = make_series("y", GROUPS, [10, 30, 60, 85, 100])
    assert prepared(series, cumulation="decumulate").observed.tolist() == [10, 20, 30, 25, 15]
    assert prepared(series, cumulation="already").by_group.tolist() == [10, 20, 30, 25, 15]


def test_regrouping():
    data = prepared(SINGLE, regroup=5)
    assert data.axis.labels == ("12-14", "15-19", "20-24", "25-29", "30+")
    assert data.observed.tolist() == [6, 10, 10, 10, 6]
    assert refusal(regroup=4).code == "prepare.regroup_splits"


def test_adding_spreading_and_dividing():
    data = prepared(replace(COUNTS, unknown=10), others=[COUNTS], add=("counts",), divisor=10)
    assert data.observed.tolist() == [2, 4, 6, 5, 3]
    assert prepared(
        replace(COUNTS, unknown=10), spread_unknown=True
    ).observed.sum() == pytest.approx(110)


def test_a_divisor_by_single_age_is_summed_to_the_rows():
    data = prepared(others=[SINGLE], divide_by="single")
    assert data.observed == pytest.approx([10 / 6, 2, 3, 2.5, 15 / 6])
    assert refusal(SINGLE, others=[COUNTS], divide_by="counts").code == "prepare.other_rows"
    assert refusal(divide_by="gone").code == "prepare.other_gone"


def test_a_zero_divisor_leaves_the_row_out_with_a_warning():
    women = make_series("women", GROUPS, [5, 0, 5, 5, 5])
    data = prepared(others=[women], divide_by="women")
    assert not data.used[1]
    assert "prepare.zero_divisor" in codes(data)


def test_a_gap_in_a_sum_is_refused_by_row_and_cell():
    series = make_series("y", GROUPS, [10, 20, None, 25, 15])
    series = replace(series, value_cells=Cells(range(78, 83), [4]))
    assert "20-24 (cell E81)" in say(refusal(series, cumulation="cumulate"))
    assert prepared(series).used.tolist() == [True, True, False, True, True]


def test_missing_ends_do_not_stop_a_sum():
    data = prepared(make_series("y", GROUPS, [None, 20, 30, 25, None]), cumulation="cumulate")
    assert data.y.tolist() == [20, 50, 75]
    assert data.origin == 20


def test_counts_become_rates_at_mid_interval():
    series = make_series("P", ["1990", "2000", "2005", "2010"], [100, 200, None, 300])
    data = prepared(series, "logistic-rate")
    assert data.observed == pytest.approx([np.log(2) / 10, np.log(1.5) / 10])
    assert (data.origin, data.step, data.positions.tolist()) == (1990, 1, [1995, 2005])


def test_booths_standard_is_read_at_upper_bounds():
    series = make_series("f", ["15-19", "20-24", "25-29"], [0.1, 0.3, 0.2])
    shares = prepared(series, "relational-gompertz").standard
    assert -np.log(-np.log(shares)) == pytest.approx([-0.69130, 0.02564, 0.70000])


@pytest.mark.parametrize(
    ("law", "steps", "code"),
    [
        ("makeham", {"first": 90}, "prepare.empty_range"),
        ("makeham", {"divisor": 0}, "prepare.bad_divisor"),
        ("makeham-ratio", {}, "standard.needed"),
        ("kannisto", {"cumulation": "cumulate"}, "prepare.law_not_cumulated"),
    ],
)
def test_refusals(law, steps, code):
    assert refusal(law=law, **steps).code == code
