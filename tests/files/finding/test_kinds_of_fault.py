"""Small tables, each with a trait on which a reader can go wrong, and the series that they hold."""

import json
import re

import pytest

from gmdesk.app.selection import Source
from gmdesk.core.folding import fold
from gmdesk.files.finding import find_series
from gmdesk.files.finding.sheets import across_sheets
from gmdesk.text.words import say
from tests.files.finding.layouts import A, B, C, D, check_layout, codes, found_in, named, sheet_of
from tests.shared import shared_file

# ruff: noqa: E501
BY_AGE = {
    "German, with upper limits left out": (
        "Alter|männlich|weiblich\nunter 5|10|11\n5 - 10|20|21\n10 - 15|30|31\nInsgesamt|60|63",
        {"männlich": A, "weiblich": B},
    ),
    "French": (
        "Groupe d'âges|Hommes\nMoins d'un an|10\n1 à 4 ans|20\n5 ans ou plus|30\nNon déclaré|1\nEnsemble|61",
        {"Hommes": A},
    ),
    "the first year in words, and ditto marks": (
        'Zone|Age|n\nNorth|In 1st year|10\n"|1 year|20\n"|2 "|30',
        {"North": A},
    ),
    "values first": ("n|Edad|Sexo\n10|0-4|H\n20|5-9|H\n30|10+|H\n11|0-4|M\n21|5-9|M\n31|10+|M", {"H": A, "M": B}),
    "the key on each panel's total row": (
        "Edad|2020\nUrbana|60\n0-4|10\n5-9|20\n10+|30\n\nEdad|2021\nRural|63\n0-4|11\n5-9|21\n10+|31",
        {"Urbana · 2020": A, "Rural · 2021": B},
    ),
    "places over their parts, beside a code": (
        "Cod|Lugar|0-4|5-9|10+\n11|Alfa|10|20|30\n11|Urbana|11|21|31\n11|Rural|12|22|32\n12|Beta|13|23|33\n12|Urbana|10|20|30\n12|Rural|11|21|31",
        {"Alfa": A, "Alfa · Urbana": B, "Alfa · Rural": C, "Beta": D, "Beta · Urbana": A, "Beta · Rural": B},
    ),
    "a name in the column of codes": (
        "Région||0-4|5-9|10+\n01|Ain|10|20|30\n02|Aisne|11|21|31\nFrance||12|22|32",
        {"Ain": A, "Aisne": B, "France": C},
    ),
    "a longitude is no key": (
        "MUN|NOM_MUN|LOC|NOM_LOC|LONGITUD|0-4|5-9|10+\n001|Alfa|01|Centro|101°12'1\" W|10|20|30\n002|Beta|01|Centro|101°15'2\" W|11|21|31",
        {"Alfa · Centro": A, "Beta · Centro": B},
    ),
    "a title over the ages": (
        "|RESIDENTS BY SINGLE YEAR OF AGE\nArea|Age|Males\nNorth|0|10\nNorth|1|20\nNorth|2|30",
        {"North · Males": A},
    ),
    "overlapping groups, of which some make a whole run": (
        "Región|0-14|15-64|65 +|15-59\nCosta|10|20|30|19",
        {"Costa": A},
    ),
    "a ratio with nothing to divide by": (
        "Edad|Índice de masculinidad\n0-4|100\n5-9|-\n10+|200\nTotal|212",
        {"Índice de masculinidad": [100, None, 200]},
    ),
    "calendar weeks": ("Año|Semana|n\n2019|Semana 1|5\n2019|Semana 2|6\n2019|Semana 3|7", {}),
}  # fmt: skip
BY_YEAR = {
    "years under the stages of a run": (
        "|Estimación||Proyección\nRegión|2010|2011|2012\nCosta|10|20|30",
        {"Costa": A},
    ),
    "two measures are no stages": (
        "|Nacimientos||Defunciones\n|2010|2011|2012|2013\nA|100|101|20|21",
        {"A · Nacimientos": [100, 101], "A · Defunciones": [20, 21]},
    ),
    "a cohort is no year": (
        "|Année 1994|Année 2004|Année 2014|Génération 1964\nNord|10|20|30|9",
        {"Nord": A},
    ),
    "a page with one line more": (
        "Zona|2010|2011\nA|10|20\nB|11|21\nC|12|22\n\nZona|2012|2013\nA|30|40\nB|31|41\nD|5|6\nC|32|42",
        {"A": [*A, 40], "B": [*B, 41], "C": [*C, 42], "D": [5, 6]},
    ),
    "counts headed like a key": (
        "Zona|Año|Área urbana|n\nA|2010|10|11\nA|2011|20|21\nA|2012|30|31\nB|2010|12|13\nB|2011|22|23\nB|2012|32|33",
        {"A · Área urbana": A, "A · n": B, "B · Área urbana": C, "B · n": D},
    ),
    "marks on years and on figures": (
        "Año|Tasa\n2019|┴ 10\n2020pr|20 [15-25]\n2021 (prov.)|30 ± 2",
        {"Tasa": A},
    ),
    "numbered weeks are keys": (
        "Año|Semana|Casos\n2019|1|1\n2019|2|2\n2019|3|3\n2020|1|4\n2020|2|5\n2020|3|6",
        {"Semana 1": [1, 4], "Semana 2": [2, 5], "Semana 3": [3, 6]},
    ),
}  # fmt: skip


@pytest.mark.parametrize("name", BY_AGE)
def test_by_age(name):
    check_layout(*BY_AGE[name], "age")


@pytest.mark.parametrize("name", BY_YEAR)
def test_by_year(name):
    check_layout(*BY_YEAR[name], "year")


def test_the_shared_cases():
    path = shared_file("cases/reading/cases.json")
    for case in json.loads(path.read_text(encoding="utf-8")):
        source = Source(str(path.parent / case["file"]))
        for want in case.get("expected", []):
            assert any(
                [None if value != value else value for value in one.values.tolist()]
                in (want["values"], want.get("or_values"))
                and all(fold(word) in fold(f"{one.sheet} {one.name}") for word in want["name_has"])
                for one in source.select(want["by"])
            ), case["file"]
        if "reported" in case:
            used = {(one.book, one.sheet) for one in source.series}
            said = (m for _, told in source.sheet_remarks(used) for m in told)
            assert re.search(case["reported"], " ".join(map(say, said))), case["file"]


def test_sexes_make_one_filter_whatever_their_heading():
    long = "Geschlecht|Alter|n\n" + "".join(
        f"{s}|{a}|7\n" for s in ("Männer", "Frauen") for a in range(3)
    )
    wide = "Edad|Hombres|Mujeres\n0|1|2\n1|3|4\n2|5|6"
    assert {dict(one.keys)["Sex"] for text in (long, wide) for one in found_in(text).series} == {
        *("Männer", "Frauen", "Hombres", "Mujeres")
    }


def test_titles_and_units_stay_with_the_series():
    text = "Cuadro 2. Población por edad\n(miles)\nEdad|Hombres\n0-4|1\n5-9|2\n10+|3"
    assert found_in(text).series[0].captions == ("Cuadro 2. Población por edad", "(miles)", "Edad")


def book_of(*texts):
    return [find_series(sheet_of(text, f"Sheet{n}")) for n, text in enumerate(texts, 1)]


@pytest.mark.parametrize(
    ("titles", "keys"),
    [
        (("Table 1. Residents, males, 2020", "Table 2. Residents, females, 2020"), ["males", "females"]),
        (("Cuadro 1.1 Población", "Cuadro 1.2 Población rural"), ["Norte", "rural"]),
        (("Cuadro 1. Población", "Cuadro 2. Población"), ["Norte", "Norte"]),
    ],
)  # fmt: skip
def test_sheets_with_the_same_names_are_told_apart_by_their_titles(titles, keys):
    alone = book_of(*(f"{title}\nZona|0-4|5-9|10+\nNorte|1|2|3" for title in titles))
    together = across_sheets(alone)
    assert [found.series[0].keys[-1][1] for found in together] == keys
    assert [found.series[0].id for found in together] == [found.series[0].id for found in alone]


def test_headings_spelt_differently_make_one_filter():
    founds = across_sheets(book_of(*(f"{h}|0-4|5-9|10+\nNorte|1|2|3" for h in ("Zona", "ZONA"))))
    assert {found.series[0].keys[0][0] for found in founds} == {"Zona"}


@pytest.mark.parametrize(
    ("second", "whole"), [("15-19|20-24|25+", [*A, *B]), ("20-24|25-29|30+", None)]
)
def test_a_series_that_goes_on_in_the_next_sheet_is_joined(second, whole):
    alone = book_of("Zona|0-4|5-9|10-14\nNorte|10|20|30", f"Zona|{second}\nNorte|11|21|31")
    first, last = across_sheets(across_sheets(alone))
    assert named(first)["Norte"] == (whole or A)
    assert ("part_of_series" in codes(last.series[0])) == bool(whole)
    assert {one.id for one in first.series} >= {one.id for one in alone[0].series}
