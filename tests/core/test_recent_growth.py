"""The recommended law for totals by year, against its formula worked by hand."""

import math

import numpy as np
import pytest

from gmdesk.core.fitting.batch import fit_batch
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.forecast.slowing import BOOM, DAMPING, ruler
from gmdesk.core.messages import Refusal
from gmdesk.core.series.labels import make_series
from gmdesk.text.words import say
from tests.core.published import codes
from tests.core.time_series import CENSUSES, RECENT, by_year


def test_it_passes_through_the_counts_and_carries_on_their_growth():
    fit = fit_series(CENSUSES, RECENT)
    assert fit.fitted == pytest.approx(CENSUSES.values, rel=1e-12)
    trend = math.log(126014024 / 97483412) / 20
    departure = math.log(126014024 / 112336538) / 10 - trend
    assert (fit.parameters["r"], fit.parameters["u"]) == pytest.approx((trend, departure), rel=1e-3)
    k = DAMPING.trend + BOOM * trend
    m = DAMPING.fade + DAMPING.by_size * abs(departure)
    t = (np.arange(3000) + 0.5) / 100
    grown = (trend * np.exp(-k * t) + departure * np.exp(-m * t)).sum() / 100
    assert fit.curve([2050]) == pytest.approx(126014024 * math.exp(grown), rel=1e-4)
    assert fit.curve([2015]) == pytest.approx(math.sqrt(112336538 * 126014024))
    assert (fit.verdict.grade, codes(fit)) == ("good", [])


@pytest.mark.parametrize(
    ("years", "values"),
    [
        ([2010, 2020], [40000, 50000]),
        ([1981, 1993, 2007, 2017], [9000, 7000, 5200, 4100]),
        ([2000, 2010, 2020], [200, 100, 50]),
        (range(1960, 2021), np.round(1e6 * 1.02 ** np.arange(61))),
        ([1990, 2000, 2010, 2020], [0, 0, 3000, 4000]),
    ],
)
def test_growth_or_decline_goes_on_more_slowly(years, values):
    fit = fit_series(by_year(values, years=list(years)), RECENT)
    latest = math.log(values[-1] / values[-2]) / (years[-1] - years[-2])
    kept = np.diff(np.log(fit.curve(years[-1] + np.arange(0, 41, 10)))) / 10 / latest
    assert ((kept > 0) & (kept < 1)).all() and (np.diff(kept) < 0).all()


def test_ten_more_people_in_a_hamlet_are_mostly_chance():
    hamlet, city = (fit_series(by_year([50 * n, 60 * n]), RECENT) for n in (1, 10_000))
    assert city.parameters["r"] == pytest.approx(math.log(1.2) / 10, rel=1e-3)
    assert 0 < hamlet.parameters["r"] < city.parameters["r"] / 4


def test_dividing_the_counts_changes_only_the_level():
    thousands = Recipe(RECENT.law, RECENT.estimator, Preparation(divisor=1000.0))
    plain, divided = (fit_series(by_year([5000, 6000, 6500]), r) for r in (RECENT, thousands))
    assert 1000 * divided.curve([2000]) == pytest.approx(plain.curve([2000]))


def test_a_jump_in_the_last_count_is_named_and_marked_down():
    fit = fit_series(by_year([*range(50_000, 60_000, 500), 66_000], step=1), RECENT)
    assert "1980" in say(next(m for m in fit.messages if m.code == "recent.break"))
    assert fit.verdict.grade == "fair"
    assert fit_series(by_year([950_000, 1_100_000, 120_000]), RECENT).verdict.grade == "poor"


def test_a_batch_agrees_with_single_fits_and_refuses_only_what_has_no_count():
    lines = [[90, 100, 120, 150], [0, 0, 50, 80], [9e5, math.nan, 8e5, 7e5], [9, 8, 7, 0]]
    series = [by_year(line) for line in lines]
    batch = fit_batch(series, RECENT)
    for index in range(3):
        alone = fit_series(series[index], RECENT)
        assert batch.fit(index).parameters == pytest.approx(alone.parameters)
    assert "1990" in say(batch.refusal(3))
    with pytest.raises(Refusal, match="needs-totals"):
        fit_series(make_series("Men", ["0-4", "5-9", "10-14"], [9, 8, 7]), RECENT)


def test_the_ruler_adds_amounts_going_up_and_shares_going_down():
    years, counts = np.array([1990.0, 2000, 2005, 2010]), [[1, 100, 7, 150], [1, 100, 7, 50]]
    found = ruler(years, np.array(counts, dtype=float), np.array([20.0]))
    assert found.ravel() == pytest.approx([250, 12.5])
