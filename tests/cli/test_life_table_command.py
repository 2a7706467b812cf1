"""`gmdesk life-table`, with no choices made, on offices' files and on a known population."""

import shutil
import subprocess

import numpy as np
import openpyxl
import pytest

from tests.life_tables import ABRIDGED, alive, expectancy, labels, rates, years_lived
from tests.shared import shared_file

COLUMNS = ("mx", "qx", "ax", "lx", "dx", "Lx", "Tx", "ex")
E0 = float(expectancy(0))
PEOPLE = (1000 * years_lived(ABRIDGED)).round()


def printed(gmdesk, path, *selectors):
    """The ex columns of a file, by sheet and the rest of the name."""
    found = gmdesk("series", path, *selectors, "--json").json
    ours = [one for one in found if one["name"].endswith("ex")]
    return {(one["sheet"], one["name"][:-2]): one["values"] for one in ours}


def test_every_printed_ex_of_the_ons_is_met(gmdesk):
    path = shared_file("census/ons_nationallifetables3yearuk.xlsx")
    theirs, ours = printed(gmdesk, path), gmdesk("life-table", path, "--json").json
    assert len(ours) == 3 * len(theirs) == 228
    for one in ours:
        expected = theirs[one["sheet"], one["name"][:-2]]
        np.testing.assert_allclose(one["ex"][:101], expected, atol=0.01, rtol=0)
        assert one["name"].endswith("lx") or one["labels"][-2:] == ["100", "101+"]
    where = "--sheet", "1980-1982", "--where", "qx"
    by_law = gmdesk("life-table", path, *where, "--close", "kannisto", "--json").json
    assert [one["conventions"]["sex"] for one in by_law] == ["Male", "Female"]
    for one in by_law:
        expected = theirs[one["sheet"], one["name"][:-2]]
        np.testing.assert_allclose(one["ex"][:91], expected[:91], atol=0.01, rtol=0)


@pytest.mark.parametrize("name", ["cdc_lifetable.xlsx", "istat_lifetable.csv"])
def test_other_offices_tables(gmdesk, name):
    path = shared_file(f"census/offices/{name}")
    (expected,) = printed(gmdesk, path).values()
    run = gmdesk("life-table", path, "--json")
    assert run.code == 0 and {one["name"] for one in run.json} - {"Px"} == {"qx", "lx"}
    for one in run.json:
        np.testing.assert_allclose(one["ex"][:101], expected[:101], atol=0.01, rtol=0)


def test_every_danish_year_has_a_table(gmdesk):
    run = gmdesk("life-table", shared_file("census/hmd_Mx_1x1_Denmark.txt"), "--json")
    assert run.code == 0 and len(run.json) == 570
    assert all(one["labels"][-1] == "110+" and min(one["lx"]) >= 0 for one in run.json)
    by_name = {one["name"]: one["ex"][0] for one in run.json}
    assert by_name["1900 · Male"] == pytest.approx(50.2524, abs=0.005)  # MortCast 2.8
    assert by_name["1970 · Female"] == pytest.approx(75.9448, abs=0.02)


@pytest.mark.parametrize(
    ("head", "values"),
    [
        ("nMx", rates(ABRIDGED)),
        ("Tasa de mortalidad por mil", 1000 * rates(ABRIDGED)),
        ("Death rate per 100,000", 100_000 * rates(ABRIDGED)),
        ("nqx", -np.diff(alive(ABRIDGED), append=0) / alive(ABRIDGED)),
        ("lx", 100_000 * alive(ABRIDGED)),
    ],
)
def test_the_keys_of_the_json(gmdesk, table, head, values):
    path = table(labels(ABRIDGED), head="Age", **{head: values})
    (one,) = gmdesk("life-table", path, "--sex", "female", "--json").json
    assert one["name"] == head and one["labels"][:3] == ["0", "1-4", "5-9"]
    assert {len(one[key]) for key in COLUMNS} == {19} and one["lx"][0] == 100_000
    # Without a rate for 85+, the table rests on Kannisto's law, and the truth is Siler's.
    assert one["ex"][0] == pytest.approx(E0, abs=0.15 if head in ("nqx", "lx") else 0.03)


@pytest.fixture
def counted(table):
    deaths = (PEOPLE * rates(ABRIDGED)).round()
    return table(labels(ABRIDGED), head="Edad", Defunciones=deaths, Población=PEOPLE)


def test_deaths_find_their_population_or_are_told_it(gmdesk, table, counted):
    (found,) = gmdesk("life-table", counted, "--json").json
    assert found["ex_low"][0] < E0 < found["ex_high"][0] < E0 + 1.5
    assert any("both sexes" in words for words in found["warnings"])
    assert "Life expectancy at birth" in gmdesk("life-table", counted).out
    (wider,) = gmdesk("life-table", counted, "--interval", "0.99", "--json").json
    assert wider["ex_low"][0] < found["ex_low"][0]
    deaths = (PEOPLE * rates(ABRIDGED)).round()
    unnamed = table(labels(ABRIDGED), "unnamed.csv", "Edad", A=deaths, B=PEOPLE)
    (told,) = gmdesk("life-table", unnamed, "--exposure", "B", "--json").json
    assert told["ex"] == found["ex"]


def test_each_year_and_sex_takes_its_own_population(gmdesk):
    path = shared_file("reference/sweden-deaths.csv")
    values = {one["name"]: one["values"] for one in gmdesk("series", path, "--json").json}
    for flags in ((), ("--exposure", "pop")):
        found = gmdesk("life-table", path, *flags, "--json").json
        assert len(found) == len(values) / 2
        for one in found:
            m = np.divide(values[one["name"]], values[one["name"].replace("deaths", "pop")])
            np.testing.assert_allclose(one["mx"][:100], m[:100])


def test_a_named_law_gives_the_fitted_table(gmdesk, table):
    ages = list(range(40, 80))
    path = table(ages, head="Age", mx=rates([*ages, 80])[:-1])
    (one,) = gmdesk("life-table", path, "--law", "makeham-hazard", "--json").json
    assert one["ex"][0] == pytest.approx(expectancy(40), abs=0.03)
    assert "Makeham" in one["conventions"]["values"]


def cells(book):
    """The life table's sheet, the row of its first age, and its columns by heading."""
    for sheet in book:
        for row in sheet.iter_rows():
            if {"mx", "ex"} <= set(heads := [cell.value for cell in row]):
                return sheet, row[0].row + 1, {head: i + 1 for i, head in enumerate(heads)}
    raise AssertionError("no life table")


def test_the_workbook_recalculates_to_the_same_table_and_follows_an_edit(
    gmdesk, table, counted, tmp_path
):
    office = shutil.which("soffice") or pytest.skip("LibreOffice is not installed")
    ages, left = labels(ABRIDGED), alive(ABRIDGED)
    high = table(ages, "high.csv", "Age", mx=rates(ABRIDGED) * np.append(np.ones(17), [15, 15]))
    runs = {
        "counts": (counted,),
        "by-law": (counted, "--close", "gompertz", "--open-age", 110),
        "cut": (counted, "--open-age", 70),
        "expanded": (counted, "--single-ages"),
        "survivors": (table(ages, "lx.csv", "Age", lx=100_000 * left),),
        "high": (high,),
    }
    (bare := tmp_path / "bare").mkdir()
    for name, arguments in runs.items():
        assert gmdesk("life-table", *arguments, "--out", tmp_path / f"{name}.xlsx").code == 0
        book = openpyxl.load_workbook(tmp_path / f"{name}.xlsx")  # saving drops stored results
        sheet, top, columns = cells(book)
        assert sheet.cell(top, columns["ex"]).value.startswith("=")
        book.save(bare / f"{name}.xlsx")
        if name == "counts":
            sheet.cell(top + 1, columns["Deaths"]).value = 40
            book.save(bare / "edited.xlsx")
    deaths = (PEOPLE * rates(ABRIDGED)).round()
    deaths[1] = 40
    runs["edited"] = (table(ages, "edited.csv", "Edad", Defunciones=deaths, Población=PEOPLE),)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [office, profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "done"]
    subprocess.run([*command, *bare.iterdir()], check=True, capture_output=True, timeout=600)
    for name, arguments in runs.items():
        (expected,) = gmdesk("life-table", *arguments, "--json").json
        done = openpyxl.load_workbook(tmp_path / "done" / f"{name}.xlsx", data_only=True)
        sheet, top, columns = cells(done)
        heads = {key: key for key in COLUMNS} | {"ex_low": "ex, low", "ex_high": "ex, high"}
        for key in heads.keys() & expected.keys():
            got = [
                sheet.cell(top + i, columns[heads[key]]).value for i in range(len(expected[key]))
            ]
            got, wanted = np.array([got, expected[key]], dtype=float)
            np.testing.assert_allclose(got, wanted, rtol=1e-8, err_msg=f"{name}: {key}")


def test_a_batch_workbook_lists_each_life_expectancy(gmdesk, table, tmp_path):
    m = rates(ABRIDGED)
    path = table(labels(ABRIDGED), head="Age", **{"mx Males": m, "mx Females": m / 2})
    assert gmdesk("life-table", path, "--out", tmp_path / "all.xlsx").code == 0
    book = openpyxl.load_workbook(tmp_path / "all.xlsx")
    rows = list(book["ex"].iter_rows(values_only=True))
    assert rows[1][1] == pytest.approx(E0, abs=0.03) and rows[1][2] > E0 + 6
    heads = [next(sheet.iter_rows(values_only=True)) for sheet in book]
    assert any("Life expectancy at birth" in head for head in heads)
