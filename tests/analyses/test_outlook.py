"""The projection of totals by year: its range, its rivals and its verdict."""

import json
import math

import numpy as np
import pytest
from scipy import stats

from gmdesk.analyses.registry import ANALYSES
from gmdesk.analyses.subject import Subject
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.forecast.past_errors import decade_width, width_at
from gmdesk.core.forecast.slowing import carried_on, parameters_of, ruler
from gmdesk.core.messages import Refusal
from gmdesk.core.series.labels import make_series
from gmdesk.text.words import say
from tests.analyses.test_time_sections import assert_whole, columns
from tests.core.published import codes
from tests.core.time_series import BY_GROUPS, CENSUSES, MEXICO, RECENT
from tests.shared import shared_file

YEARS = [str(year) for year in range(1995, 2021)]
JUMPY = np.round(9000 * np.random.default_rng(4).lognormal(0, 0.25, len(YEARS)))


def answer(series, recipe=RECENT, level=None, key="projection", **settings):
    return ANALYSES[key].run(Subject(series, recipe, level=level), settings)


def test_on_real_places_it_beats_the_ruler_and_its_range_holds():
    ours, rulers, held = [], [], []
    for one in json.loads(shared_file("reference/projections.json").read_text(encoding="utf-8")):
        table, years = np.array(list(one["series"].values()), float), np.array(one["years"], float)
        counts, counted, ahead = table[:, :-1], table[:, -1:], one["target"] - years[-1]
        p = parameters_of(years, counts)
        misses = np.abs(np.log([carried_on(p, ahead), ruler(years, counts, ahead)] / counted))
        own, straight = np.minimum(misses, math.log(2)).mean(axis=(1, 2))
        assert own < 1.1 * straight, one["id"]
        ours.append(own)
        rulers.append(straight)
        held.append((misses[0] <= width_at(decade_width(p), ahead)).mean())
    assert sum(ours) < 0.93 * sum(rulers)
    assert 0.72 < np.mean(held) < 0.9


def test_mexico_grows_from_its_last_census_with_a_range_at_any_level():
    found = answer(CENSUSES, level=0.9, to=2030, every=1)
    assert_whole(found.section())
    record, table = found.record(), columns(found.section().tables[0])
    assert 126.5e6 < record["projection"]["2021"] < 128.2e6
    assert table["Low (80%)"][-1] > CENSUSES.values[-1]
    low, high = record["projection_range"]["2030"]
    assert low * high == pytest.approx(record["projection"]["2030"] ** 2)
    wider = math.log(high / low) / math.log(table["High (80%)"][-1] / table["Low (80%)"][-1])
    assert wider == pytest.approx(stats.t.ppf(0.95, 3) / stats.t.ppf(0.9, 3))
    assert table["Ruler"][-1] == pytest.approx(2 * 126014024 - 112336538)
    assert "range.populations" in codes(found) and say(found.headline).startswith("Good")


def test_the_range_is_wider_for_a_small_place_and_for_a_fast_one():
    def width(values):
        series = make_series("Population", ["2000", "2010", "2020"], values)
        low, high = answer(series, level=0.8, to=2030).record()["projection_range"]["2030"]
        return high / low

    assert width([50, 50, 50]) > width([5000] * 3) > width([5e6] * 3)
    assert width([2e6, 3.2e6, 5e6]) > width([5e6] * 3)


def test_a_named_law_stands_beside_the_others_and_can_meet_the_last_census():
    plain, met = (answer(CENSUSES, Recipe("exponential"), to=2021, anchored=a) for a in (0, 1))
    fit = Subject(CENSUSES, Recipe("exponential")).fit
    yearly = fit.parameters["a"] ** (1 / fit.step)
    assert plain.record()["projection"]["2021"] == pytest.approx(fit.curve([2021])[0])
    assert met.record()["projection"]["2021"] == pytest.approx(126014024 * yearly)
    compared = {say(name): rest for name, *rest in met.section().tables[1].rows}
    assert list(compared) == ["Exponential", "Recommended", "Ruler"]
    missed = 2 * 112336538 - 97483412 - 126014024
    assert compared["Ruler"][1] == pytest.approx(100 * missed / 126014024)
    assert None not in [error for _, error in compared.values()]


def test_a_close_fit_that_leaves_the_range_is_poor():
    found = answer(MEXICO, BY_GROUPS, level=0.8, to=2000)
    low, high = found.record()["projection_range"]["2000"]
    assert low < 97_483_412 < high == found.record()["projection"]["2000"]  # as counted in 2000
    assert say(found.headline).startswith("Poor")
    assert Subject(MEXICO, BY_GROUPS).fit.verdict.given(found.messages).grade == "poor"


@pytest.mark.parametrize(
    ("name", "count", "code"),
    [
        ("Homicides", 26, "range.own"),
        ("Marriages", 26, "range.own"),
        ("Jalisco", 26, "range.erratic"),
        ("Births", 4, "range.none"),
    ],
)
def test_what_is_not_a_population_does_not_get_a_populations_range(name, count, code):
    found = answer(make_series(name, YEARS[:count], JUMPY[:count]), level=0.8, to=2025)
    assert code in [message.code for message in found.messages if message.level == "warning"]
    assert "range.populations" not in codes(found)
    assert ("projection_range" in found.record()) == (code != "range.none")


def test_totals_that_nothing_names_are_said_to_be_taken_for_people():
    found = answer(make_series("Jalisco", ["2000", "2010"], [6322002, 7350682]), to=2020)
    assert "range.assumed" in codes(found)


def test_the_scenarios_on_offer_are_the_range_and_hold_the_census_that_followed():
    until_2010 = make_series("Population", CENSUSES.axis.labels[:-1], CENSUSES.values[:-1])
    scenarios = columns(answer(until_2010, Recipe(), key="growth", to=2020).section().tables[0])
    low, high = answer(until_2010, level=0.8, to=2020).record()["projection_range"]["2020"]
    assert (scenarios["Low"][-1], scenarios["High"][-1]) == pytest.approx((low, high))
    assert low < CENSUSES.values[-1] < high


def test_estimates_between_censuses_pass_through_the_counts():
    dated = make_series("Population", ["2010-06-12", "2020-03-15"], [112336538, 126014024])
    found = answer(dated, key="dates", on="30/6, 2020-03-15, 12/6/2010").record()["estimates"]
    assert (found["2010-06-12"], found["2020-03-15"]) == pytest.approx(list(dated.values), 1e-12)
    by_days = 112336538 * (126014024 / 112336538) ** (1844 / 3564)
    assert found["2015-06-30"] == pytest.approx(by_days, rel=1e-4)
    assert len(found) == 13
    with pytest.raises(Refusal, match="outside"):
        answer(dated, key="dates", on="2030-06-30")
