import contextlib
import json
from dataclasses import replace
from itertools import pairwise

import numpy as np
import openpyxl
import pytest

from gmdesk.analyses.age_quality.heaping import heaping_warning
from gmdesk.analyses.age_quality.smoothing import FORMULAS
from gmdesk.cli import main
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.messages import Refusal
from gmdesk.core.series.measure import Correction
from gmdesk.core.series.sexes import SexIndex
from gmdesk.text.words import say
from tests.analyses.populations import SMOOTH, analysed, grouped, heaped, labels, series
from tests.shared import shared_file

ROUGH = heaped(SMOOTH, 0.1)


def _said(answer):
    return {message.code: say(message) for message in answer.messages}


def _table(answer, title):
    return next(table for table in answer.section().tables if say(table.title) == title)


def _sexes(people, names=None, **keys):
    return series(people, names, Sex="Men", **keys), series(
        people * 1.1, names, Sex="Women", **keys
    )


def test_heaped_ages_come_back_near_the_truth_and_keep_their_total():
    answer = analysed(series(ROUGH))
    (kept,) = answer.section().results
    assert answer.record()["smoothing"] == "carrier-farrag"
    assert kept.values.sum() == pytest.approx(SMOOTH.sum())
    assert np.abs(kept.values - SMOOTH).sum() < np.abs(ROUGH - SMOOTH).sum() / 8
    assert heaping_warning(series(ROUGH)) and not heaping_warning(kept)


def test_a_real_dent_is_neither_heaping_nor_smoothed_away():
    people = SMOOTH.copy()
    people[:5] *= 0.7
    people[40] *= 1.6
    record = analysed(series(people)).record()
    assert record["whipple"] > 105 and not heaping_warning(series(people))
    assert list(record["smoothed"].values()) == pytest.approx(grouped(people, 100))


def test_chance_in_small_places_is_not_taken_for_heaping():
    rng = np.random.default_rng(16)
    villages = [series(rng.poisson(SMOOTH / 2000)) for _ in range(300)]
    assert sum(bool(heaping_warning(one)) for one in villages) <= 2
    headlines = [say(analysed(one).headline) for one in villages[:40]]
    assert all(words.startswith("Too few cases") for words in headlines)


def test_deaths_under_five_keep_their_pattern():
    deaths = np.round(heaped(np.append([900, 90, 50, 30, 20], 15 * 1.05 ** np.arange(86)), 0.1))
    record = analysed(series(deaths, title="Deaths", Measure="Deaths")).record()
    assert list(record["smoothed_single_ages"].values())[:5] == pytest.approx(deaths[:5])


@pytest.mark.parametrize(
    "last, ages",
    [
        (100, {"whipple": "23-62", "myers": "10-89", "bachi": "23-77", "un_index": "0-74"}),
        (85, {"whipple": "23-62", "myers": "10-79", "bachi": "23-77", "un_index": "0-74"}),
        (65, {"whipple": "23-62", "myers": "10-59", "bachi": "23-57", "un_index": "0-64"}),
        (50, {"myers": "10-49"}),
    ],
)
def test_ages_that_stop_early_give_what_they_can_and_say_why(last, ages):
    answer = analysed(*_sexes(grouped(ROUGH, last, 1), labels(last)))
    assert answer.record()["index_ages"] == ages
    assert any(f"“{last}+”" in words for words in _said(answer).values()) == (last < 100)


def test_infants_apart_and_an_open_age_within_a_group_are_regrouped():
    names = ["0", "1-4", *labels(95, 5)[1:-1], "95-97", "98+"]
    people = np.add.reduceat(SMOOTH, [0, 1, *range(5, 96, 5), 98])
    answer = analysed(*_sexes(people, names), smooth="carrier-farrag")
    record = answer.record()
    assert list(record["smoothed"]) == [str(age) for age in range(0, 96, 5)]
    assert (record["smoothed"]["0"], record["smoothed"]["95"]) == (
        sum(SMOOTH[:5]),
        sum(SMOOTH[95:]),
    )
    assert record["whipple"] is None and record["un_index"] > 0
    assert "grouped" in _said(answer)["quality.lacking"]


def test_a_table_from_age_twelve_pairs_true_decades():
    people = np.add.reduceat(SMOOTH, [12, *range(15, 86, 5)])
    answer = analysed(series(people, ["12-14", *labels(85, 5)[3:]]), smooth="arriaga")
    smoothed = answer.record()["smoothed"]
    assert [smoothed["12"], smoothed["15"]] == list(people[:2]) and smoothed["20"] != people[2]
    assert smoothed["20"] + smoothed["25"] == pytest.approx(sum(SMOOTH[20:30]))
    strong = analysed(series(people, ["12-14", *labels(85, 5)[3:]]), smooth="strong")
    assert (
        strong.record()["smoothing"] is None
        and "no age 0" in _said(strong)["quality.cannot_smooth"]
    )


def test_a_missing_age_and_unknown_ages_are_named():
    answer = analysed(series(np.where(np.arange(101) == 31, np.nan, SMOOTH), unknown=9e4))
    assert answer.record()["whipple"] is None
    assert any("“31” has no value" in say(message) for message in answer.messages)
    assert [m.code for m in answer.messages if m.level == "warning"] == ["quality.unknown"]


@pytest.mark.parametrize("method", FORMULAS)
def test_no_negative_count_is_shown_and_no_total_changes_in_silence(method):
    rng, negatives = np.random.default_rng(5), 0
    for _ in range(40):
        people = rng.poisson(grouped(SMOOTH, 100) * 10 ** rng.uniform(-4.5, -2))
        answer = analysed(series(people, labels(100, 5)), smooth=method)
        smoothed, said = np.array(list(answer.record()["smoothed"].values())), _said(answer)
        told = bool({"quality.total", "quality.strong_total"} & set(said))
        assert (smoothed >= 0).all() and told == (abs(smoothed.sum() - people.sum()) > 1e-6)
        negatives += "quality.negative" in said
    assert bool(negatives) == (method != "carrier-farrag")


def test_rates_and_a_broken_range_are_refused():
    rates = series(1e-4 * 1.09 ** np.arange(91), title="Death rates", Measure="mx")
    for one, settings in ((rates, {}), (series(SMOOTH), {"myers_last": 84})):
        with pytest.raises(Refusal):
            analysed(one, **settings)


@pytest.mark.parametrize(
    "men, women",
    [
        ({"Sex": "Hombres"}, {"Sex": "Mujeres"}),
        ({"Sex": "M"}, {"Sex": "F"}),
        ({"Sex": "H"}, {"Sex": "M"}),
        ({"Measure": "Nombre d'hommes"}, {"Measure": "Nombre de femmes"}),
        ({"SEX": "MA", "Sex": "Males"}, {"SEX": "FE", "Sex": "Females"}),
        ({"sheet": "Males"}, {"sheet": "Females"}),
    ],
)
def test_the_other_sex_is_that_of_the_same_place(men, women):
    pool = [
        series(SMOOTH * size, Place=place, **sex)
        for place, sizes in (("Zone F", (1, 2, 3)), ("Zone H", (4, 5, 9)))
        for sex, size in zip((men, women, {"Measure": "Total"}), sizes, strict=True)
    ]
    index = SexIndex(pool)
    assert [index.pair(one) for one in pool] == [tuple(pool[:2])] * 3 + [tuple(pool[3:5])] * 3


def test_a_total_finds_its_sexes_under_any_heading():
    items = {"Male (Person)": 1, "Female (Person)": 2, "Population (Person)": 3}
    pool = [series(SMOOTH * size, Place="Seoul", Item=item) for item, size in items.items()]
    assert SexIndex(pool).pair(pool[2]) == tuple(pool[:2])


def test_waves_of_births_are_left_alone_where_single_ages_show_no_heaping():
    waves = SMOOTH * (1 + 0.1 * np.cos((np.arange(101) - 2) * np.pi / 5))
    assert analysed(series(waves)).record()["smoothing"] == "none"


def test_no_other_sex_is_taken_from_another_census_or_a_sum_that_fails():
    men, women = series(SMOOTH, sheet="Males 2010"), series(SMOOTH, sheet="Females 2020")
    assert SexIndex([men, women]).pair(men) is None
    whole = series(SMOOTH * 3, Sex="Total")
    assert SexIndex([whole, *_sexes(SMOOTH)]).pair(whole) is None


def test_a_second_place_is_laid_over_in_per_cent_of_its_own_total():
    here = _sexes(ROUGH, Place="North")
    there = _sexes(7 * grouped(SMOOTH, 85), labels(85, 5), Place="South")
    answer = analysed(*here, *there, second=there[1].id)
    men, women, *over = answer.section().charts[0].traces
    assert men.left and not women.left and list(men.labels) == labels(100, 5)
    assert men.y.sum() + women.y.sum() == pytest.approx(100)
    assert over[0].y[:17] == pytest.approx(100 * grouped(SMOOTH, 85)[:17] / SMOOTH.sum() / 2.1)
    assert "South" in say(over[0].name) and np.isnan(over[0].y[17:]).all()


def test_the_fitted_law_stands_beside_the_smoothings_and_over_both_sexes():
    men, women = _sexes(grouped(SMOOTH, 85), labels(85, 5))
    recipe = Recipe("makeham", "least-squares", Preparation(cumulation="cumulate"))
    answer = analysed(men, women, recipe=recipe, overlay="fitted")
    for one, outline in zip((men, women), answer.section().charts[0].traces[2:], strict=True):
        assert outline.y[:-1] == pytest.approx(fit_series(one, recipe).by_group()[:-1])
    titles = [say(column.title) for column in _table(answer, "Smoothings compared").columns]
    assert len(titles) == 8 and titles[-1].startswith("Fitted")


def test_a_wide_group_is_cut_so_that_areas_stay_true():
    people = np.add.reduceat(SMOOTH, [*range(0, 66, 5), 75])
    men, women = _sexes(people, [*labels(65, 5)[:-1], "65-74", "75+"])
    bars = analysed(men, women).section().charts[0].traces[0]
    assert list(bars.y[-3:-1]) == [sum(SMOOTH[65:75]) / 2] * 2 and bars.y.sum() == people.sum()


def test_places_are_listed_worst_first(tmp_path):
    shares = {"Mild": 0.02, "Worst": 0.2, "Clean": 0, "Bad": 0.1}
    columns = [np.round(heaped(SMOOTH, share)).astype(int) for share in shares.values()]
    lines = [["Age", *shares], *zip(labels(100), *columns, strict=True)]
    path, out = tmp_path / "population.csv", tmp_path / "out.xlsx"
    path.write_text("\n".join(",".join(map(str, line)) for line in lines), encoding="utf-8")
    assert main(["ages", str(path), "--out", str(out)]) == 0
    rows = list(openpyxl.load_workbook(out).active.values)
    assert [row[rows[0].index("Whipple (23-62)") - 1] for row in rows[1:]] == [
        "Worst", "Bad", "Mild", "Clean"
    ]  # fmt: skip


def test_kenya_with_no_choices(capsys):
    """The expected indices are worked out here from the file's own lines."""
    path = shared_file("census/offices/kenya_2019.csv")
    lines = [line.replace('"', "").split(",") for line in path.read_text().splitlines()]
    column = lines[0].index("Female")
    women = {line[0]: float(line[column]) for line in lines[1:]}
    whipple = 500 * sum(women[str(a)] for a in range(25, 61, 5))
    whipple /= sum(women[str(a)] for a in range(23, 63))
    assert main(["ages", str(path), "--where", "female", "--json"]) == 0
    single, by_group = json.loads(capsys.readouterr().out)
    assert single["whipple"] == pytest.approx(whipple) and by_group["whipple"] is None
    assert single["un_index"] == pytest.approx(by_group["un_index"])


@pytest.mark.filterwarnings("error")
def test_any_table_of_counts_gets_an_answer_or_a_refusal():
    rng, answered = np.random.default_rng(8), 0
    for _ in range(80):
        widths = rng.choice([[1] * 4, [5] * 4, [1, 4, 5, 10], [10] * 4][rng.integers(4)], 110)
        edges = np.cumsum([rng.choice([0, 0, 3, 15, 60]), *widths])
        edges = edges[edges <= min(edges[1] + rng.integers(2, 100), 110)]
        names = [f"{a}-{b - 1}" if b - a > 1 else str(a) for a, b in pairwise(edges)]
        names += [f"{edges[-1]}+"] * rng.integers(2)
        people = rng.poisson(10 ** rng.uniform(-1, 4), len(names)).astype(float)
        people[rng.random(len(names)) < rng.choice([0, 0.1])] = np.nan
        pool = [replace(s, correction=Correction("counts")) for s in _sexes(people, names)]
        settings = {"smooth": rng.choice([None, *FORMULAS]), "units": "percent"}
        with contextlib.suppress(Refusal):
            answer = analysed(*pool[: rng.integers(1, 3)], **settings)
            json.dumps(answer.record(), allow_nan=False)
            assert all(map(say, answer.messages)) and answer.section().charts
            assert all(
                value is None or value >= 0
                for value in answer.record().get("smoothed", {}).values()
            )
            answered += 1
    assert answered > 70


def test_the_other_sex_is_found_among_very_many_places(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr("gmdesk.app.catalog._AROUND", 5)
    rows = list(zip(labels(85, 5), grouped(SMOOTH, 85).astype(int), strict=True))
    lines = [
        f"Town {town}x,{sex},{label},{count + town}"
        for town in range(30)
        for sex in ("Men", "Women")
        for label, count in rows
    ]
    path = tmp_path / "towns.csv"
    path.write_text("\n".join(["Place,Sex,Age,Population", *lines]), encoding="utf-8")
    assert main(["ages", str(path), "--where", "29x", "--where", "women", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)[0]["un_index"] > 0
