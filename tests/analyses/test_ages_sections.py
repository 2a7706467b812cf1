import contextlib
import json
import math
from dataclasses import replace

import numpy as np
import pytest

from gmdesk.analyses.single_ages.section import single_ages_answer
from gmdesk.analyses.subject import Member, Subject
from gmdesk.analyses.trends.section import trends_section
from gmdesk.analyses.what_if.scenarios import WhatIfScenario, case_key, with_case
from gmdesk.analyses.what_if.section import what_if_section
from gmdesk.analyses.what_if.views import view_titles
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.laws import LAWS
from gmdesk.core.messages import Message, Refusal
from gmdesk.core.series.labels import make_series
from gmdesk.core.uncertainty import estimate
from gmdesk.text.words import say
from tests.core.censuses import RECIPE, census, counts
from tests.core.life import life_series
from tests.core.published import CASES, codes, fit_case
from tests.core.registry import FITTED_LAWS

MEN = CASES["aguascalientes-1990-active-men"]


def single_ages_section(fit, settings, uncertainty=None):
    subject = Subject(fit.series, fit.recipe, outcome=fit, uncertainty=uncertainty)
    return single_ages_answer(subject, settings).section()


def example(law):
    """A published case of the law, or else a fit of it to a published series that suits it."""
    if case := next((case for case in CASES.values() if case["law"] == law), None):
        return fit_case(case)
    if law in ("siler", "heligman-pollard"):
        series = life_series("mx")
    elif LAWS[law].takes_exposure:
        ages = range(60, 95, 5)
        series = make_series(law, [f"{a}-{a + 4}" for a in ages], [3e-5 * 1.1**a for a in ages])
    else:
        case = CASES["chile-1960-survivors" if law == "brass-logit" else "us-1898-cohort-fertility"]
        series = make_series(law, case["labels"], case["values"])
    return fit_series(series, Recipe(law))


def check_whole(section):
    """Every text can be worded, and every table and trace has its shape."""
    texts = [section.title, *section.messages]
    for table in section.tables:
        texts += [table.title, *(column.title for column in table.columns)]
        assert table.rows and {len(row) for row in table.rows} == {len(table.columns)}
    for chart in section.charts:
        texts += [chart.title, chart.x_title, chart.y_title, *(t.name for t in chart.traces)]
        assert all(len(trace.x) == len(trace.y) for trace in chart.traces)
        assert np.isfinite(chart.traces[-1].y).any()
    assert not any("{" in say(text) for text in texts if isinstance(text, Message))
    assert all(len(series.axis) == len(series.values) for series in section.results)


def column(table, title):
    index = [say(one.title) for one in table.columns].index(title)
    return [row[index] for row in table.rows]


@pytest.mark.parametrize("law", FITTED_LAWS)
def test_every_law_has_single_ages_what_if_and_a_comparison(law):
    fit = example(law)
    for method in ("curve", "keep-totals"):
        check_whole(single_ages_section(fit, {"method": method, "compare": True}))
    with contextlib.suppress(Refusal):
        check_whole(single_ages_section(fit, {"method": "beers", "whole": True}))
    others = {"standard": fit.series} if fit.recipe.standard else {}
    members = [
        Member(str(y), str(y), y, Subject(fit.series, fit.recipe, others)) for y in (1990, 2000)
    ]
    for view in view_titles(fit):
        for plot in ("sweep", "effects"):
            section = what_if_section(fit, {"view": view, "plot": plot})
            check_whole(section)
        assert len(section.charts) == len(fit.parameters)
        if not others:
            for plot in ("fits", "parameters"):
                check_whole(trends_section(members, {"view": view, "plot": plot}))


def test_single_ages_add_back_and_chain_with_their_open_group():
    section = single_ages_section(fit_case(MEN), {})
    assert column(section.tables[2], "Sum of its ages") == pytest.approx(MEN["values"][:-1])
    (series,) = section.results
    assert series.values.sum() == pytest.approx(sum(MEN["values"]))
    assert series.axis.widths == (1,) * 53 + (math.inf,) and series.name.endswith("Single ages")


def test_only_the_curve_has_a_band():
    fit = fit_case(MEN, "least-squares")
    uncertainty = estimate(fit)
    section = single_ages_section(fit, {"method": "curve"}, uncertainty)
    assert all(0 <= low < value < high for _, value, low, high in section.tables[0].rows[:-1])
    assert section.charts[0].traces[-1].style == "band"
    assert "uncertainty.leaves_out" in codes(section)
    assert len(single_ages_section(fit, {}, uncertainty).tables[0].columns) == 2
    given = fit_case(CASES["mexico-1988-fertility-scenarios"])
    section = single_ages_section(given, {"method": "curve"}, estimate(given))
    assert say(section.messages[-1]).startswith("There is no band.")


def test_what_if_tables_hold_values_shares_and_band_sums():
    fit = fit_case(MEN)
    K, fitted = fit.parameters["K"], MEN["expect"]["fitted"]
    half = WhatIfScenario("Half", {**fit.parameters, "K": K / 2})
    cases = with_case({}, case_key(fit), values={"K": 2 * K}, scenarios=[half])
    settings = json.loads(json.dumps({"cases": cases, "bands": "12-19; 20+"}))
    section = what_if_section(fit, settings)
    values, shares, bands, _ = section.tables
    assert column(values, "What-if") == pytest.approx(2 * np.array(fitted), rel=1e-5)
    assert column(shares, "Half")[0] == pytest.approx(100 * fitted[0] / fitted[-1], rel=1e-5)
    sums = np.array([fitted[1], fitted[-1] - fitted[1], fitted[-1]])
    assert column(bands, "Half") == pytest.approx(sums / 2, rel=1e-5)
    assert [one.values.sum() for one in section.results] == pytest.approx(
        [2 * fitted[-1], fitted[-1] / 2], rel=1e-5
    )


def test_what_if_values_stay_with_their_series_law_and_origin():
    fit = fit_case(MEN)
    cases = with_case(
        {}, case_key(fit), values={"K": 1.0}, scenarios=[WhatIfScenario("S", {"K": 1.0})]
    )
    later = replace(fit.recipe, preparation=replace(fit.recipe.preparation, first=20))
    for other in (
        fit_case(CASES["aguascalientes-1990-active-women"]),
        fit_series(fit.series, replace(fit.recipe, law="gompertz")),
        fit_series(fit.series, later),
    ):
        section = what_if_section(other, {"cases": cases})
        assert column(section.tables[0], "What-if") == column(section.tables[0], "Fitted")
        assert codes(section) == ["what-if.elsewhere"]


def test_a_curve_that_gives_negative_people_is_named():
    fit = fit_case(MEN)
    section = what_if_section(fit, {"cases": with_case({}, case_key(fit), values={"a": 0.9})})
    assert codes(section) == ["what-if.negative"]


def members(*years):
    return [Member(str(y), str(y), y, Subject(census(y), RECIPE)) for y in years]


def test_the_trend_gives_the_projected_structure_as_a_series():
    section = trends_section(members(1990, 2000, 2010), {"year": 2025})
    assert section.results[0].values == pytest.approx(counts(2025), rel=1e-5)
    assert section.results[0].name == "North · People · Projected structure · 2025"
    assert column(section.tables[1], "Projected to 2025") == pytest.approx(counts(2025), rel=1e-5)


def test_different_laws_are_overlaid_with_a_warning_and_no_projection():
    first, second = members(1990, 2000)
    other = Subject(second.subject.series, replace(RECIPE, law="gompertz"))
    section = trends_section([first, replace(second, subject=other)], {})
    check_whole(section)
    assert not section.results and section.messages[0].level == "warning"
    assert "Gompertz" in say(section.messages[0])


def test_a_series_without_a_fit_does_not_stop_the_rest():
    *good, bad = members(1990, 2000, 2010)
    series = bad.subject.series
    bad = replace(bad, subject=Subject(replace(series, values=series.values * np.nan), RECIPE))
    section = trends_section([*good, bad], {})
    assert codes(section) == ["trends.refused", "trends.range_of_two"]
    assert section.results[0].values == pytest.approx(counts(2010), rel=1e-5)
