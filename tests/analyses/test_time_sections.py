"""The sections for projections, growth scenarios and census dates."""

import datetime
import json
import math

import numpy as np
import pytest

from gmdesk.analyses.census_dates.section import dates_section, with_entries
from gmdesk.analyses.growth.section import growth_section
from gmdesk.analyses.registry import ANALYSES
from gmdesk.analyses.subject import Subject
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.messages import Refusal
from gmdesk.core.series.labels import make_series
from gmdesk.core.uncertainty import estimate
from gmdesk.text.words import say, series_name
from tests.core.published import CASES, codes, fit_case
from tests.core.time_series import MEXICO, by_year, fitted, series_of


def projection_section(fit, settings, uncertainty=None):
    subject = Subject(fit.series, fit.recipe, outcome=fit, uncertainty=uncertainty)
    return ANALYSES["projection"].run(subject, settings).section()


def columns(table):
    return {say(c.title): [row[i] for row in table.rows] for i, c in enumerate(table.columns)}


def assert_whole(section):
    """Every sentence can be said, and every table and trace is square."""
    assert all(say(message) for message in section.messages)
    for table in section.tables:
        assert all(len(row) == len(table.columns) for row in table.rows)
        assert all(isinstance(say(column.title), str) for column in table.columns)
    for chart in section.charts:
        assert all(len(trace.x) == len(trace.y) for trace in chart.traces)
    assert all(len(series.axis) == len(series.values) for series in section.results)


@pytest.mark.parametrize("key", [key for key, case in CASES.items() if case["law"]])
def test_every_published_fit_has_a_projection_or_a_sentence(key):
    fit = fit_case(CASES[key])
    try:
        section = projection_section(fit, {})
    except Refusal as refusal:
        assert fit.law.needs_standard or fit.data.axis.kind != "year"
        assert say(refusal.message)
    else:
        assert_whole(section)
        closed = np.isfinite(fit.data.axis.widths)
        assert section.results[0].axis.starts[0] > np.array(fit.data.axis.starts)[closed][-1]


def test_censuses_outside_the_base_period_stay_and_judge_the_projection():
    fit = fitted(by_year([10, 100, 200, 400, 1000]), "exponential", first=1970, last=1990)
    section = projection_section(fit, {"to": 2010, "rate": 1})
    table = columns(section.tables[0])
    assert table["Projected"] == pytest.approx([800, 1600])
    assert table["Growth rate (% a year)"] == pytest.approx([10 * math.log(2)] * 2)
    assert table["Exponential at 1%"] == pytest.approx(400 * np.exp([0.1, 0.2]))
    assert table["Error (%)"] == pytest.approx([-20, math.nan], nan_ok=True)
    inside, outside = section.charts[0].traces[:2]
    assert (list(inside.x), list(outside.x)) == ([1970, 1980, 1990], [1960, 2000])
    assert series_name(section.results[0]) == "Total · Projection"


def test_a_law_of_births_has_the_band_of_its_parameters_and_says_what_it_leaves_out():
    fit = fitted(make_series("Births", MEXICO.axis.labels, MEXICO.values), "exponential")
    section = projection_section(fit, {"to": 2010}, estimate(fit))
    table = columns(section.tables[0])
    rows = zip(table["Low (95%)"], table["Projected"], table["High (95%)"], strict=True)
    assert all(0 < low < value < high for low, value, high in rows)
    band = section.charts[0].traces[-1]
    assert (band.style, band.upper[-1]) == ("band", pytest.approx(table["High (95%)"][-1]))
    assert "uncertainty.leaves_out" in codes(section)


def scenarios(series, *k1s, **own):
    named = [{"name": f"s{index}", "k1": k1} for index, k1 in enumerate(k1s)]
    return {"to": 2100, "series": {series.id: {"scenarios": named, "value": 0.035, **own}}}


def test_an_impossible_scenario_does_not_stop_the_others():
    series = series_of("mexico-1980-2005-stationary")
    section = growth_section(series, Recipe(), scenarios(series, 0, 0.02, -0.005, P0=67.4))
    assert_whole(section)
    table = columns(section.tables[0])
    assert list(table) == ["Year", "s0", "s2"]
    assert (table["s0"][-1], table["s2"][-1]) == pytest.approx((120.159632, 79.98340961), rel=2e-4)
    assert "between -0.01 and 0.009" in say(section.messages[0])
    assert [series_name(one).split(" · ")[-1] for one in section.results] == ["s0", "s2"]
    nothing = growth_section(series, Recipe(), scenarios(series, 0.02))
    assert not nothing.tables and nothing.messages[0].level == "error"


def test_a_population_is_not_silently_moved_to_a_later_start():
    series = series_of("mexico-1980-2005-stationary")
    for first, flagged in ((1980, False), (1990, True)):
        section = growth_section(series, Recipe(), scenarios(series, 0, P0=67.4, first=first))
        assert ("projection.base-moved" in codes(section)) == flagged


def test_the_peak_is_the_top_of_the_path_and_the_factors_multiply_to_it():
    series = series_of("mexico-1980-2005-shrinking")
    section = growth_section(series, Recipe(), scenarios(series, -0.005, P0=67.4) | {"every": 1})
    path = section.results[0]
    summary = dict(section.tables[1].rows)
    assert summary["Population at the peak"] == pytest.approx(path.values.max(), rel=1e-4)
    assert round(summary["Year of the peak"]) == path.axis.starts[path.values.argmax()]
    factors = np.array([row[3:] for row in section.tables[3].rows])
    assert factors[:, :4].prod(axis=1) == pytest.approx(path.values)


@pytest.mark.parametrize(
    ("counts", "code"),
    [
        ([100, 200, 400], "projection.long"),
        ([157, 121, 109, 104], "growth.rising"),
        ([500, 430, 470], "growth.one-sided"),
        ([500, 430, 470, 380, 410, 395], "growth.unsteady"),
        ([100, 200, 400.01, 800], "growth.anchored"),
    ],
)
def test_awkward_counts_still_get_three_scenarios(counts, code):
    series = by_year(counts)
    section = growth_section(series, Recipe(), {"series": {series.id: {"basis": "logistic"}}})
    assert_whole(section)
    assert code in codes(section)
    assert len(section.results) == 3
    assert all((one.values > 0).all() for one in section.results)
    years = [row for row in section.tables[1].rows if row[0].startswith("Year")]
    assert all(1960 <= year < 2500 for row in years for year in row[1:] if year)


def test_dates_serve_every_series_with_those_years_and_no_other():
    one, same, other = by_year([100, 200]), by_year([50, 200]), by_year([100, 200], 1970)
    rows = [(datetime.date(1960, 1, 1), None), (datetime.date(1970, 1, 1), 1971)]
    settings = json.loads(
        json.dumps({"day": "01-01", "calendars": with_entries(one.axis, {}, rows)})
    )
    counts, rates, _ = dates_section(same, settings).results
    assert counts.axis.labels == ("1960", "1971")
    assert counts.values == pytest.approx([50, 200 * 4**0.1])
    assert (rates.axis.starts, rates.values[0]) == ((1965,), pytest.approx(math.log(4) / 10))
    assert dates_section(other, settings).results[0].values.tolist() == [100, 200]


def test_intercensal_rates_can_be_fitted_in_their_turn():
    section = dates_section(by_year([157, 121, 109, 112]), {})
    assert_whole(section)
    table = columns(section.tables[2])
    assert table["Years to halve"][0] == pytest.approx(10 * math.log(2) / math.log(157 / 121), 1e-3)
    assert table["Years to double"][:2] == [None, None]
    assert fit_series(section.results[1], Recipe("logistic-rate", "regression")).parameters["b"] < 0
