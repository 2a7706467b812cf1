import datetime
import math

import numpy as np
import pytest

from gmdesk.core.messages import Refusal
from gmdesk.core.series.census import date_in, move_counts, read_date
from gmdesk.core.series.labels import make_series
from tests.core.published import CASES, codes

D = datetime.date


def test_mexican_censuses_move_to_the_published_mid_year_counts():
    case = CASES["mexico-censuses-to-mid-year"]
    series = make_series("Mexico", case["labels"], case["values"])
    moved = move_counts(series, years=[1920, *[None] * 7])
    found = {c.target.isoformat(): v for c, v in zip(moved.censuses, moved.values, strict=True)}
    assert found == pytest.approx(case["expect"]["moved"], rel=case["expect"]["moved_rtol"])
    assert not moved.messages


def test_a_count_moves_at_the_rate_of_the_interval_that_holds_its_target():
    series = make_series("x", ["2001", "2011", "2021"], [100, 200, 150])
    moved = move_counts(series, [D(2001, 1, 1), D(2011, 1, 1), D(2021, 1, 1)], day=(7, 1))
    up, down, half = math.log(2) / 10, math.log(0.75) / 10, 181 / 365
    assert moved.rates == pytest.approx([up, down])
    assert moved.doubling_times == pytest.approx([10, math.log(2) / down])
    assert moved.values == pytest.approx(
        [100, 200, 150] * np.exp(np.array([up, down, down]) * half)
    )
    late = move_counts(series, [D(2001, 12, 31), D(2011, 12, 31), D(2021, 12, 31)], day=(7, 1))
    assert late.used == pytest.approx([up, up, down])


def test_without_dates_nothing_moves_and_a_missing_count_is_passed_over():
    moved = move_counts(make_series("x", ["1990", "1995", "2010"], [100, None, 400]))
    assert moved.values.tolist() == [100, 400]
    assert moved.doubling_times == pytest.approx([10])
    assert codes(moved) == ["dates.no-count", "dates.none"]


def test_a_date_in_the_wrong_year_is_doubted():
    series = make_series("x", ["1990", "2000"], [100, 120])
    assert codes(move_counts(series, [D(1980, 3, 1), None])) == ["dates.far", "dates.some"]


@pytest.mark.parametrize(
    ("labels", "values", "options", "code"),
    [
        (["0-4", "5-9"], [5, 6], {}, "dates.needs-years"),
        (["1990", "2000"], [0.02, 0.01], {}, "dates.needs-counts"),
        (["1990", "2000"], [50, 0], {}, "dates.too-few"),
        (["1990", "2000"], [5, 6], {"dates": [D(2001, 1, 1), None]}, "dates.order"),
        (["1990", "2000"], [5, 6], {"years": [2000, None]}, "dates.target-order"),
    ],
)
def test_refusals(labels, values, options, code):
    with pytest.raises(Refusal, match=code):
        move_counts(make_series("x", labels, values), **options)


@pytest.mark.parametrize(
    "text", ["1990-03-12", "12/3/1990", "12/3", "12-03", "12 de marzo", "12 March 1990"]
)
def test_typed_dates(text):
    assert read_date(text, 1990) == D(1990, 3, 12)


@pytest.mark.parametrize("text", ["1990", "31/2", "soon", "12", "1990.5", "12/3/90"])
def test_what_is_not_a_date(text):
    with pytest.raises(Refusal, match="unreadable"):
        read_date(text, 1990)


def test_only_labels_that_are_dates_have_one():
    assert date_in("2020-01-01") == D(2020, 1, 1)
    assert date_in("1 de enero de 2020") == D(2020, 1, 1)
    assert date_in("2000-12-31") == D(2000, 12, 31)
    labels = ("1990", "Censo 1990", "1990-1995", "1990 to 1995", "Year 1990.5")
    assert [date_in(label) for label in labels] == [None] * 5
