"""Tables as people type them, with no choice made, against the life table that they came from."""

import json
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

import gmdesk
from gmdesk.analyses.older_ages.extension import older_ages
from gmdesk.analyses.single_ages.splitting import single_ages
from gmdesk.analyses.what_if.scenarios import case_of
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.fitting.suggest import first_fits, suggest
from gmdesk.core.series.labels import make_series
from gmdesk.core.series.measure import measure_of
from gmdesk.core.series.open_end import seems_open
from tests.core import life
from tests.core.life import ABRIDGED, FIVES, column, labels, life_series
from tests.core.published import codes

PEOPLE = life.YEARS * np.exp(-0.015 * life.AGES)
BEARING = labels(list(range(15, 50, 5)), open_end=False)


def first_fit(series):
    return fit_series(series, suggest(series))


def bare(name, starts, values):
    return make_series(name, [str(age) for age in starts], list(values), "age")


def warnings(found):
    return [message.code for message in found.messages if message.level == "warning"]


@pytest.mark.parametrize("starts", [ABRIDGED, FIVES[:16], list(range(86))])
@pytest.mark.parametrize("name", ["mx", "dx", "Lx"])
def test_a_bare_last_age_is_open_only_if_its_value_is(name, starts):
    longer = [*starts, 2 * starts[-1] - starts[-2]]
    assert seems_open(life_series(name, starts, bare=True))
    assert not seems_open(bare(name, starts, column(name, longer)[:-1]))


def test_chance_and_heaping_do_not_open_a_last_age():
    rng, closed = np.random.default_rng(0), np.add.reduceat(PEOPLE, [*FIVES, 90])[:-1]
    villages = rng.poisson(closed / closed.sum() * 2000, (200, len(FIVES)))
    assert sum(seems_open(bare("Población", FIVES, line)) for line in villages) <= 10
    heaped = PEOPLE[:81] * np.tile([2.3, 0.6, 0.9, 0.65, 0.65, 1.9, 0.75, 0.65, 0.95, 0.6], 9)[:81]
    assert not seems_open(bare("Población", range(81), heaped))


@pytest.mark.parametrize("name", ["dx", "Lx"])
def test_older_ages_stay_within_an_open_group_that_has_a_bare_label(name):
    fit = first_fit(life_series(name, bare=True))
    found = older_ages(fit, 120)
    assert "data.taken_as_open" in warnings(fit) and found.axis.starts[0] == 85
    assert found.values.sum() == pytest.approx(column(name, ABRIDGED)[-1], rel=0.05)


def test_a_named_law_keeps_a_bare_last_age_closed_and_says_that_it_may_be_open():
    recipe = Recipe("gompertz-hazard", preparation=Preparation(first=50))
    fit = fit_series(life_series("mx", bare=True), recipe)
    assert fit.data.used[-1] and warnings(fit) == ["check.may_be_open"]


@pytest.mark.parametrize("open_age", [30, 40, 65, 85])
def test_an_open_group_that_holds_over_a_third_is_said_to_hide_the_curve(open_age):
    starts = list(range(0, open_age + 1, 5))
    counts = np.round(np.add.reduceat(PEOPLE, starts) / PEOPLE.sum() * 1e6)
    fit = first_fit(make_series("Población", labels(starts), counts.tolist()))
    said = [m.values["share"] for m in fit.messages if m.code == "check.large_open_group"]
    share = 100 * PEOPLE[open_age:].sum() / PEOPLE.sum()
    assert said == pytest.approx([share] if share > 100 / 3 else [], abs=0.01)


def test_a_closed_last_rate_is_carried_on_and_not_spread():
    starts = [60, 65, 70, 75]
    fit = first_fit(bare("mx", starts, column("mx", [*starts, 80])[:-1]))
    found = single_ages(fit, open_age=100)
    assert found.values[found.ages == 85] == pytest.approx(life.MX[85], rel=0.05)
    assert not [code for code in codes(fit) if code.startswith("scope.")]


def test_a_closed_table_of_counts_is_given_no_empty_open_group():
    found = single_ages(first_fit(bare("Deaths", range(60, 100), life.DX[60:100])), open_age=100)
    assert found.open_value is None and "ages.no_open_group" in codes(found)


def test_the_rate_of_an_open_group_does_not_tilt_the_law_of_old_ages():
    fit = first_fit(life_series("mx", FIVES[12:]))
    assert fit.over(80, 5) == pytest.approx(column("mx", FIVES)[-2], rel=0.02)


@pytest.mark.parametrize("name", ["mx", "qx"])
def test_a_first_group_of_five_years_leaves_no_parameter_adrift(name):
    assert not warnings(first_fit(life_series(name, FIVES)))


def test_groups_of_uneven_width_are_fitted_as_areas():
    starts = [0, 15, 25, 45, 65]
    fit = first_fit(make_series("Población", labels(starts), np.add.reduceat(PEOPLE, starts)))
    found = single_ages(fit, "curve")
    assert found.values[5:60] == pytest.approx(PEOPLE[5:60], rel=0.02)


@pytest.mark.parametrize("total", [60, 300, 3000])
def test_chance_seldom_earns_a_hump(total):
    truth = np.add.reduceat(PEOPLE, FIVES)
    counts = np.random.default_rng(total).poisson(truth / truth.sum() * total, (40, len(FIVES)))
    one = make_series("Población", labels(FIVES), truth)
    places = [replace(one, id=str(i), values=1.0 * line) for i, line in enumerate(counts)]
    fits = [first.batch.fit(first.index) for first in first_fits(places)]
    assert Counter(len(fit.free) for fit in fits)[9] <= 4
    assert np.mean([fit.by_group().sum() for fit in fits]) == pytest.approx(total, rel=0.08)


def test_smooth_thousands_with_an_open_group_are_not_excused_by_chance():
    truth = np.add.reduceat(PEOPLE, FIVES[:14])
    series = make_series("Total", labels(FIVES[:14]), np.round(truth / truth.sum() * 400))
    assert fit_series(series, Recipe("exponential")).verdict.grade != "good"


@pytest.mark.parametrize(
    ("title", "values", "kind", "per"),
    [
        ("Men", np.round(1e4 * column("mx", ABRIDGED), 1), "death-rates", 1e4),
        ("Mortalidad", np.round(1e5 * column("mx", ABRIDGED)), "death-rates", 1e5),
        ("Mortalidad", np.round(column("dx", ABRIDGED)), "counts", 1),
        ("Value", column("qx", [*ABRIDGED, 90])[:-1], "probabilities", 1),
    ],
)
def test_old_ages_tell_the_unit_of_mortality(title, values, kind, per):
    measure = measure_of(make_series(title, labels(ABRIDGED, title != "Value"), values))
    assert (measure.kind, measure.per) == (kind, per)


@pytest.mark.parametrize("law", ["makeham-two-bends", "makeham-hump"])
def test_a_curve_with_bends_gives_total_fertility(law):
    ages = np.arange(15, 50)
    rates = 1.8 * np.exp(-0.5 * ((ages + 0.5 - 31) / 5) ** 2) / (5 * np.sqrt(2 * np.pi))
    series = make_series("Fertility rate", labels(ages.tolist(), False), rates, "age")
    fit = fit_series(series, Recipe(law, "quasi-likelihood", Preparation(ages="completed")))
    derived = {quantity.key: quantity.value for quantity in fit.derived()}
    assert (derived["total_fertility"], derived["mean_age"]) == pytest.approx((1.8, 31), rel=0.005)


def test_seven_rates_of_fertility_get_few_parameters():
    for rates in (
        [6.1, 38.5, 104.2, 126.9, 69.8, 17.1, 1.2],
        [168.0, 262.1, 265.4, 232.0, 171.3, 88.2, 31.0],
    ):
        fit = first_fit(make_series("ASFR", BEARING, rates))
        derived = {quantity.key: quantity.value for quantity in fit.derived()}
        assert len(fit.free) <= 4
        assert derived["total_fertility"] == pytest.approx(5 * sum(rates) / 1000)


def test_a_curve_that_no_table_could_follow_is_not_carried_on_in_silence():
    young = make_series("Personas", labels(FIVES[:4], False), np.add.reduceat(PEOPLE, FIVES)[:4])
    assert "older.too_old" in warnings(older_ages(first_fit(young), 100))
    literate = [99, 99, 98, 97, 95, 93, 91, 89, 86, 82, 73]
    series = make_series("Taxa de alfabetização", labels(FIVES[3:14]), literate)
    found = older_ages(first_fit(series), 90)
    assert found.values.min() > 7.3 or "older.vanishes" in warnings(found)


def test_values_said_to_be_rates_average_to_their_groups():
    chances = life_series("qx", FIVES[6:])
    found = single_ages(fit_series(chances, Recipe("exponential")), rates=True)
    assert found.values[:5].mean() == pytest.approx(chances.values[0])
    sums = make_series("x", BEARING, np.cumsum([0.07, 0.125, 0.114, 0.08, 0.041, 0.011, 0.001]))
    fit = fit_series(sums, Recipe("gompertz", preparation=Preparation(cumulation="already")))
    assert single_ages(fit, rates=True).values[5:10].mean() == pytest.approx(0.125)
    alive = life_series("lx", FIVES, bare=True)
    found = single_ages(fit_series(alive, Recipe("makeham")), rates=True)
    assert found.values[::5] == pytest.approx(alive.values)


def test_heaped_ages_are_no_slips_but_a_slip_among_them_is():
    ages = np.arange(96)
    tens, fives = (ages % 10 == 0) & (ages >= 20), (ages % 10 == 5) & (ages >= 20)
    heaped = np.round(PEOPLE[:96] * (1 + tens * (ages / 85) ** 4 + fives * 0.25))
    assert not warnings(first_fit(bare("Población", ages, heaped)))
    heaped[43] *= 10
    assert first_fit(bare("Población", ages, heaped)).messages[0].row == 43


def test_a_few_deaths_behind_a_young_rate_are_no_slip():
    rates = life.MX[:100].copy()
    rates[12] /= 4
    assert not [code for code in codes(first_fit(bare("mx", range(100), rates))) if "check" in code]
    rates[60] /= 4
    assert first_fit(bare("mx", range(100), rates)).messages[0].row == 60


def test_growth_in_per_cent_is_divided_for_a_named_law():
    years = np.arange(1970, 2021, 10)
    rates = 3.5 / (1 + np.exp(-2 + 0.06 * (years - 1970)))
    series = gmdesk.make_series("Tasa de crecimiento (%)", years.tolist(), rates.tolist())
    fit = gmdesk.fit(series, "logistic-rate", settings={"k2": 0.035})
    assert fit.parameters["b"] == pytest.approx(0.06)


def test_each_sex_finds_its_own_population_and_fitted_rates_need_no_law(tmp_path):
    deaths, years = column("dx", ABRIDGED), column("Lx", ABRIDGED)
    lines = ["Edad,Defunciones hombres,Defunciones mujeres,Población hombres,Población mujeres"]
    for label, d, n in zip(labels(ABRIDGED), deaths, years, strict=True):
        lines.append(f"{label},{d:.0f},{2 * d:.0f},{n:.0f},{2 * n:.0f}")
    (path := tmp_path / "deaths.csv").write_text("\n".join(lines), encoding="utf-8")
    series = gmdesk.read_series(path)[:2]
    for values, within in (("observed", 0.1), ("fitted", 0.5)):
        tables = gmdesk.analyse(series, "life-table", options={"values": values})
        assert [one["ex"][0] for one in tables] == pytest.approx([life.TX[0] / 1e5] * 2, abs=within)


def test_ages_without_deaths_count_in_a_named_law_of_the_whole_of_life():
    people = np.add.reduceat(PEOPLE, ABRIDGED) / 500
    died = np.random.default_rng(2).poisson(people * column("mx", ABRIDGED))
    deaths = gmdesk.make_series("Deaths", labels(ABRIDGED), died.tolist())
    exposure = gmdesk.make_series("Population", labels(ABRIDGED), people.tolist())
    fit = gmdesk.fit(deaths, "siler", exposure=exposure)
    assert (died == 0).any()
    assert np.dot(fit.fitted[:-1], people[:-1]) == pytest.approx(died[:-1].sum(), rel=1e-3)


@pytest.mark.parametrize(
    ("name", "times", "headings"),
    [
        ("qx", 1e3, ["Probabilidade de morte (por mil)", "Risk of dying per 1000"]),
        ("qx", 1, ["Proportion dying", "Mortality quotient", "Risque de décès"]),
        ("mx", 1e5, ["ASMR", "TEM", "Tasa", "Defunciones/100.000 hab.", "Deaths per 100k"]),
        ("lx", 1, ["Number surviving", "Número de sobrevivientes"]),
        ("Tx", 1, ["Total de años por vivir", "Total number of person-years lived above age x"]),
        ("ex", 1, ["Vida media", "Remaining years of life"]),
    ],
)
def test_a_column_in_words_is_read_as_its_symbol_is(name, times, headings):
    values = (times * column(name, [*ABRIDGED, 90])[:-1]).round(0 if times == 1e5 else 5)
    by_symbol, *by_words = (
        measure_of(make_series(heading, labels(ABRIDGED, False), values))
        for heading in (name, *headings)
    )
    assert {(one.kind, one.per) for one in by_words} == {(by_symbol.kind, by_symbol.per)}
    assert by_symbol.per == (1e5 if name == "lx" else times)


def test_whole_rates_of_the_labour_force_are_not_people():
    rates = [42, 81, 95, 97, 98, 97, 96, 93, 86, 68, 35]
    for heading in ("Labour force participation rate", "Employment-to-population ratio"):
        assert measure_of(make_series(heading, labels(FIVES[3:14]), rates)).kind == "proportions"


@pytest.mark.parametrize("width", [5, 10])
def test_adult_probabilities_by_group_are_carried_on_as_their_hazard(width):
    starts = np.arange(30, 101, width)
    chances = 1 - np.exp(-5e-4 * width - 4e-5 * 1.1**starts * (1.1**width - 1) / np.log(1.1))
    known = starts < 80
    series = make_series("nqx", labels(starts[known].tolist(), False), chances[known])
    assert older_ages(first_fit(series), 100).values == pytest.approx(chances[~known], rel=0.01)


def test_scenarios_saved_on_counts_at_bare_ages_are_still_offered():
    series = bare("Población", FIVES[:10], np.add.reduceat(PEOPLE, FIVES)[:10].round())
    units = [None, None, False, [], False, None, None]
    key = json.dumps([series.id, "gompertz", 0.0, 5.0, False, *units], ensure_ascii=False)
    saved = {"cases": {key: {"scenarios": [{"name": "Alta", "parameters": {"K": 5e5}}]}}}
    assert case_of(fit_series(series, Recipe("gompertz")), saved).scenarios[0].name == "Alta"
