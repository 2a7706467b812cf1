"""Projects and recipe files on the command line, and the doubts that every output carries."""

from dataclasses import replace

import openpyxl
import pytest

import gmdesk as api
from gmdesk.app.selection import Source
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.files.project import recipes
from gmdesk.files.project.archive import Saved, write_project

AGES = ["15-19", "20-24", "25-29", "30-34", "35-39", "40-44"]
ACTIVE, PEOPLE = [400, 700, 800, 780, 700, 600], [1000, 950, 900, 850, 800, 700]


@pytest.fixture
def census(tmp_path):
    def write(name, places, lacking=()):
        lines = ["Place,Age,Active,Population"]
        for place, factor in places.items():
            for age, active, people in zip(AGES, ACTIVE, PEOPLE, strict=True):
                lines.append(
                    f"{place},{age},{active},{'' if place in lacking else people * factor}"
                )
        (tmp_path / name).write_text("\n".join(lines))
        return tmp_path / name

    return write


def activity_rate(source):
    active, people = source.series[:2]
    return active, Recipe("makeham", preparation=Preparation(divide_by=people.id, first=20))


def test_a_recipe_runs_next_year_s_table(gmdesk, census, tmp_path):
    old = Source(str(census("2020.csv", {"North": 1, "South": 2})))
    path = tmp_path / "rates.gmrecipe"
    recipes.write_recipe(path, recipes.portable(*activity_rate(old), old.by_id, "Activity"))
    new = census("2021.csv", {"East": 2, "West": 4, "Isles": 1}, lacking=["Isles"])
    run = gmdesk("fit", new, "--recipe", path, "--json")
    east, west, isles = run.json
    for fit, factor in ((east, 2), (west, 4)):
        expected = [a / (p * factor) for a, p in zip(ACTIVE, PEOPLE, strict=True)][1:]
        assert fit["observed"] == pytest.approx(expected) and fit["law"] == "makeham"
    assert (run.code, isles["status"]) == (1, "refused") and "Isles" in isles["message"]
    assert gmdesk("fit", new, "--recipe", path, "--law", "gompertz").code == 2


def test_a_project_brings_its_edits_names_and_recipes(gmdesk, census, tmp_path):
    source = Source(str(census("2020.csv", {"North": 1, "South": 2})))
    active, recipe = activity_rate(source)
    (document,) = source.project.documents
    sheet = document.book.sheets[0].with_cells({(2, 2): 475.0})
    document = replace(document, book=replace(document.book, sheets=(sheet,)))
    project = replace(
        source.project,
        documents=(document,),
        names={active.id: "Mine"},
        recipes={active.id: recipe},
    )
    write_project(path := tmp_path / "work.gmdesk", Saved(project, (), ""))
    (fit,) = gmdesk("fit", path, "--where", "mine", "--json").json
    assert fit["labels"] == AGES[1:] and fit["observed"][0] == 475 / 950
    (afresh,) = gmdesk("fit", path, "--where", "mine", "--law", "gompertz", "--json").json
    assert afresh["observed"][:2] == [400, 475]
    assert len(gmdesk("series", path, "--json").json) == 4
    assert gmdesk("series", path, "--sheet", "none such").code == 2


def test_a_hyphen_finds_a_dash(gmdesk, table):
    path = table(range(2000, 2006), head="Year", **{"Aged 15–19": ACTIVE, "Aged 20–24": PEOPLE})
    found = gmdesk("series", path, "--by", "year", "--where", "15-19", "--json").json
    assert [one["values"] for one in found] == [ACTIVE]


def test_the_base_period_is_doubted_in_json_and_in_a_batch(gmdesk, table, tmp_path):
    counts = [14334780, 16552722, 19653552, 25791017, 34923129, 48225238, 66846833, 81249645]
    path = table(range(1920, 2000, 10), head="Year", Mexico=counts, Twin=counts)
    asked = "fit", path, "--law", "logistic", "--project-to", 2030
    assert "base period" in " ".join(gmdesk(*asked, "--json").json[0]["warnings"])
    gmdesk(*asked, "--out", tmp_path / "both.xlsx")
    rows = list(openpyxl.load_workbook(tmp_path / "both.xlsx")["Projection by series"].values)
    assert all("base period" in row[-1] for row in rows[1:])


def test_the_api_says_that_values_look_cumulated():
    labels = [f"{age}-{age + 4}" for age in range(15, 55, 5)]
    series = api.make_series("Cumulated", labels, [40, 110, 190, 268, 338, 390, 420, 431])
    assert any("cumulated" in said for said in api.fit(series, "makeham").warnings)


def test_a_batch_counts_the_reader_s_warnings(gmdesk, table, tmp_path):
    path = table(AGES, head="Age", Men=[*PEOPLE[:-1], "7OO"], Women=PEOPLE)
    gmdesk("fit", path, "--law", "exponential", "--out", tmp_path / "both.xlsx")
    book = openpyxl.load_workbook(tmp_path / "both.xlsx")
    men, women = list(book["Batch parameters"].values)[1:]
    assert "B7" in men[-1] and women[-1] is None
    assert any(", 1 with warnings" in str(row[0]) for row in book["Summary"].values)
