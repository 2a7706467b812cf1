"""A mistyped key or label is named on its series, and its repair puts the table right."""

import pytest

from gmdesk.files.finding import find_series
from gmdesk.files.finding.ledger import Role
from gmdesk.files.finding.result import Reading
from gmdesk.files.grid import Block
from gmdesk.text.words import say
from tests.files.finding.layouts import codes, found_in, named, sheet_of

AGES = ["00-04 años", "05-09 años", "10-14 años", "15-19 años", "20-24 años", "25 y más"]
PLAIN = "Edad|Hombres|Mujeres\n" + "".join(f"{a}|{90 - n}|{80 - n}\n" for n, a in enumerate(AGES))
YEARS = "Año|Población\n" + "".join(f"{year}|{year * 7}\n" for year in range(1950, 2030, 10))
WIDE = f"Zona|{'|'.join(AGES)}\nNorte|9|8|7|6|5|4\nSur|19|18|17|16|15|14"
LONG = "Zona|Sexo|Edad|Población\n" + "".join(
    f"{zone}|{sex}|{age}|{len(zone) * 1000 + ord(sex[0]) * 10 + n}\n"
    for zone in ("Norte", "Sur")
    for sex in ("Hombres", "Mujeres")
    for n, age in enumerate(AGES)
)


@pytest.mark.parametrize(
    ("text", "cell", "typed", "code"),
    [
        (PLAIN, (1, 0), "O0-04 años", "unread_label"),
        (PLAIN, (1, 0), None, "blank_label"),
        (PLAIN, (2, 0), "10-14 años", "label_twice"),
        (PLAIN, (3, 0), "10-41 años", "label_overlaps"),
        (PLAIN, (3, 0), "10-13 años", "label_out_of_step"),
        (PLAIN, (6, 0), "2 y más", "label_overlaps"),
        (YEARS, (4, 0), 1890, "label_out_of_step"),
        (YEARS, (1, 0), 1850, "label_out_of_step"),
        (YEARS, (8, 0), "2O20", "unread_label"),
        (YEARS, (2, 1), "1372O", "not_a_number"),
        (WIDE, (0, 1), "O0-04 años", "unread_label"),
        (WIDE, (0, 3), None, "blank_label"),
        (LONG, (1, 1), "Hombre", "stray_key"),
        (LONG, (24, 0), "Sru", "stray_key"),
        (LONG, (9, 1), "Hombres", "stray_key"),
        (LONG, (7, 1), None, "blank_key"),
        (LONG, (12, 2), None, "blank_label"),
    ],
    ids=lambda value: str(value)[:12],
)
def test_a_slip_is_named_and_one_repair_undoes_it(text, cell, typed, code):
    clean = sheet_of(text)
    found = find_series(clean.with_cells({cell: typed}))
    (repair,) = found.repairs
    assert (repair.cell, repair.content) == (cell, clean.cell(*cell))
    assert str(repair.content) in say(repair.reason)
    assert list(found.problems) == [cell]
    right = {series.id: series.values.tolist() for series in find_series(clean).series}
    for series in found.series:
        changed = series.values.tolist() != right[series.id]
        assert (code in codes(series)) == (changed or code == "label_out_of_step")


@pytest.mark.parametrize(
    "labels",
    [
        [1895, 1900, 1910, 1921, 1930, 1940, 1950],
        [1900, 1950, 1960, 1970, 1980],
        [2020, 1990, 1995, 2000, 2005],
        [2020, 2015, 2010, 2005],
        ["0-4", "10-14", "15-19", "20-24", "5-9"],
        ["1-4", "5-9", "10-14", "15+", "Menos de 1"],
        ["0-4", "5-14", "15-24", "25-64", "65+"],
    ],
)
def test_uneven_or_unsorted_labels_are_no_slip(labels):
    found = found_in("|Población\n" + "".join(f"{x}|{70_000 + n}\n" for n, x in enumerate(labels)))
    (series,) = found.series
    assert len(series.axis) == len(labels)
    assert not (found.problems or found.omissions or series.notes)


def test_a_place_with_one_year_is_no_slip_for_its_neighbour():
    found = found_in("País|Año|n\nChile|1992|5\nChile|2002|6\nChile|2017|7\nCuba|2012|8")
    assert not found.repairs
    assert [omission.block for omission in found.omissions] == [Block(4, 2, 4, 2)]


def test_every_cell_has_its_role():
    found = found_in(
        """
        Cuadro 1. Población
        Zona|Edad|Hombres
        Norte|Total|60
        Norte|0-4|10
        Norte|5-9|20
        Norte|10+|30
        Norte||7
        Fuente: censo.
        """
    )
    roles = [[found.ledger.role(row, column) for column in range(3)] for row in range(8)]
    assert roles == [
        [Role.NOTE, None, None],
        [Role.KEY] * 3,
        [Role.KEY, Role.LABEL, Role.TOTAL],
        *[[Role.KEY, Role.LABEL, Role.VALUE]] * 3,
        [Role.KEY, None, Role.UNEXPLAINED],
        [Role.NOTE, None, None],
    ]
    assert "C7" in say(found.omissions[0].message)


@pytest.mark.parametrize(
    ("text", "cells"),
    [
        (PLAIN + "\nGrupo|Hombres|Mujeres\nI|1|2\nII|3|4\nIII|5|6", "B10:C12"),
        ("Edad|Hombres||Zona|Casas\n0-4|10||Alta|5\n5-9|12||Baja|6\n10+|14||Media|7", "E2:E4"),
        (PLAIN + "\n||||77\n||||78", "E9:E10"),
        ("Edad|A|B\n0-4|1|12 de 20\n5-9|2|13 de 21\n10-14|3|14 de 25\n15+|4|15 de 29", "C2:C5"),
    ],
    ids=["below", "beside", "loose", "text"],
)
def test_figures_that_are_not_read_do_not_vanish(text, cells):
    found = found_in(text)
    (omission,) = found.omissions
    assert found.series
    assert cells in say(omission.message)
    assert found.ledger.role(omission.block.top, omission.block.left) is Role.UNEXPLAINED


def test_an_index_sheet_is_no_unread_table():
    assert not found_in("Índice\n1|Por edad\n2|Por sexo\n3|Por zona\n4|Por año").omissions


def test_of_two_rows_with_one_label_the_visible_is_used():
    sheet = sheet_of("Edad|n\n0-4|999\n0-4|1\n5-9|2\n10+|3", hidden_rows=frozenset({1}))
    assert find_series(sheet).series[0].values.tolist() == [1, 2, 3]


@pytest.mark.parametrize(
    ("other", "reading", "blank"),
    [("4", {}, 0), ("4", {"blank": "missing"}, None), ("", {}, None), ("", {"blank": "zero"}, 0)],
)
def test_blanks_are_zeros_where_the_totals_prove_them_all(other, reading, blank):
    text = f"Edad|A|B\nTotal|5|9\n0-4|2|3\n5-9||{other}\n10+|3|2"
    found = find_series(sheet_of(text), Reading(**reading))
    assert named(found)["A"] == [2, blank, 3]
    assert named(found)["B"][1] == (4 if other else None)
    ((_, otherwise),) = found.assumptions[0].alternatives
    assert named(find_series(sheet_of(text), otherwise))["A"][1] == (0 if blank is None else None)


def test_a_misspelt_key_is_found_in_a_table_with_a_blank_value():
    found = find_series(sheet_of(LONG).with_cells({(1, 1): "Hombre", (9, 3): None}))
    assert [repair.content for repair in found.repairs] == ["Hombres"]


def test_a_name_that_is_common_is_no_misspelling_where_it_has_few_rows():
    years = {"Lima": range(2010, 2016), "Loma": range(2016, 2018)}
    rows = [f"{p}|H|{y}|7" for p in years for y in years[p]]
    rows += [f"{p}|M|{y}|8" for p in years for y in range(2010, 2018)]
    found = found_in("\n".join(["Lugar|Sexo|Año|n", *rows]))
    assert (len(found.series), found.repairs) == (4, ())
