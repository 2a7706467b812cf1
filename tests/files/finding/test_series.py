"""What goes into a series and what stays out, and what is said about it."""

import datetime
import math

import pytest

from gmdesk.core.progress import Cancelled
from gmdesk.files.finding import find_series
from gmdesk.files.finding.result import Reading, Selection
from gmdesk.files.grid import Block, CellError, Sheet
from gmdesk.text.words import say
from tests.files.finding.layouts import codes, found_in, named, sheet_of

TABLE = """
Edad|Hombres|Mujeres
Total|105|100
0-4|40|40
5-9|30|30
10-14|20|20
15+|10|10
No especificado|5|-
"""


def column(labels, values, heading="Edad|Población"):
    return "\n".join([heading, *(f"{a}|{b}" for a, b in zip(labels, values, strict=True))])


def words(series):
    return " ".join(map(say, series.notes))


def test_total_and_unknown_age_are_set_aside_and_checked():
    men, women = found_in(TABLE).series
    assert (men.values.tolist(), men.unknown, men.total) == ([40, 30, 20, 10], 5, 105)
    assert codes(men) == ["total_agrees", "unknown_age"]
    assert "105 in B2" in words(men)
    assert (women.unknown, codes(women)) == (0, ["total_agrees"])
    assert (men.label_cells.ranges(), women.value_cells.ranges()) == ("A3:A6", "C3:C6")


@pytest.mark.parametrize(("typed", "said"), [(3, "27 less"), (3000, "2970 more")])
def test_a_total_that_differs_is_a_warning(typed, said):
    men = find_series(sheet_of(TABLE).with_cells({(3, 1): typed})).series[0]
    assert men.notes[0].level == "warning"
    assert said in words(men)


@pytest.mark.parametrize("total", ["0.2", "3.0"])
def test_a_rate_for_all_ages_is_no_total(total):
    (series,) = found_in(
        column(["15-19", "20-24", "25-29", "Total"], [0.1, 0.3, 0.2, total])
    ).series
    assert (series.total, codes(series)) == (None, ["total_not_a_sum"])


def test_subtotals_make_a_series_of_their_own():
    labels = ["0-2", 0, 1, 2, "3-5", 3, 4, 5, "6-8", 6, 7, 8, "9+", "0-5", "Edad mediana"]
    found = found_in(column(labels, [6, 1, 2, 3, 15, 4, 5, 6, 24, 7, 8, 9, 10, 21, 6]))
    assert named(found) == {
        "Población · Single ages": list(range(1, 11)),
        "Población · Age groups": [6, 15, 24, 10],
    }


def test_broad_groups_and_a_line_for_all_ages_stay_out():
    labels = ["15-49", "15-19", "20-24", "15-24", "25-49", "18 y más"]
    (series,) = found_in(column(labels, [60, 10, 20, 30, 30, 55])).series
    assert (series.axis.labels, series.total) == (("15-19", "20-24", "25-49"), 60)


@pytest.mark.parametrize(
    ("infants", "kept", "warned"),
    [
        (["Menos de 1 ano", "Menos de 1 mês", "1 a 11 meses"], ["Menos de 1 ano"], False),
        (["0 a 27 dias", "28 dias a 11 meses"], ["0 a 27 dias", "28 dias a 11 meses"], False),
        (["1 mês", "2 a 11 meses"], [], True),
    ],
)
def test_months_under_age_one(infants, kept, warned):
    years = ["1 ano", "2 anos", "3 anos"]
    (series,) = found_in(column(infants + years, range(11, 14 + len(infants)))).series
    assert list(series.axis.labels) == kept + years
    assert ("partial_first_year" in codes(series)) == warned


@pytest.mark.parametrize(
    "dates",
    [
        (datetime.date(2024, 9, 5), datetime.date(2014, 10, 1)),
        (datetime.date(2024, 5, 9), datetime.date(2024, 10, 14)),
        ("05-sep", "oct-14"),
        ("9-May", "14-Oct"),
        ("05/09/2024", "01/10/2014"),
    ],
)
@pytest.mark.parametrize("across", [False, True])
def test_labels_that_became_dates(dates, across):
    lines = [
        ("Edad", "Hombres"),
        *zip(["0-4", *dates, "15-19", "20+"], (51, 42, 33, 24, 15), strict=True),
    ]
    grid = zip(*lines, strict=True) if across else lines
    (series,) = find_series(
        Sheet("", {n: dict(enumerate(row)) for n, row in enumerate(grid)})
    ).series
    assert series.axis.labels == ("0-4", "5-9", "10-14", "15-19", "20+")
    assert codes(series) == ["date_recovered"] * 2


@pytest.mark.parametrize(
    ("texts", "values", "assumed"),
    [
        (["8.237", "1.445", "266", "42"], [8237, 1445, 266, 42], True),
        (["8.237", "1.445", "0.266", "42"], [8.237, 1.445, 0.266, 42], False),
        (["8.237", "1.445.000", "266", "42"], [8237, 1445000, 266, 42], False),
        (["8,237", "1,4", "266", "42"], [8.237, 1.4, 266, 42], False),
        (["8,237", "1,445.5", "266", "42"], [8237, 1445.5, 266, 42], False),
        (["8 237", "1\xa0445,5", "−2", "4'200"], [8237, 1445.5, -2, 4200], False),
        (["2.00 b", "12.5%", "3*", "1e-3"], [2, 12.5, 3, 0.001], False),
        (["..", ":", "n.d.", "1"], [None, None, None, 1], False),
        (["Unreliable", "No aplica", "3", "1"], [None, None, 3, 1], False),
        (["X", "*", "…", "1"], [None, None, None, 1], False),
    ],
)
def test_numbers_as_text(texts, values, assumed):
    found = found_in(column(["0-4", "5-9", "10-14", "15+"], texts))
    assert named(found) == {"Población": values}
    assert bool(found.assumptions) == assumed
    assert not found.problems


def test_each_table_has_its_own_decimal_mark():
    first = column(["0-4", "5-9", "10+"], ["1.234", "1.000.000", "5"], "Edad|A")
    second = column(["0-4", "5-9", "10+"], ["1.234", "0.5", "5"], "Edad|B")
    assert named(found_in(f"{first}\n\n{second}")) == {"A": [1234, 1e6, 5], "B": [1.234, 0.5, 5]}


@pytest.mark.parametrize(
    ("text", "before", "after"),
    [
        (column(["0-4", "5-9", "10+"], ["8.237", "1.445", "2.660"]), 8237, 8.237),
        (column(["0-4", "5-9", "10+"], ["-", 1, 2]), 0, None),
    ],
)
def test_one_click_changes_an_assumption(text, before, after):
    found = found_in(text)
    (assumption,) = found.assumptions
    ((_, reading),) = assumption.alternatives
    changed = find_series(sheet_of(text), reading)
    assert (named(found)["Población"][0], named(changed)["Población"][0]) == (before, after)
    assert len(changed.assumptions[0].alternatives) == 1


def test_children_are_not_ages_unless_the_user_says_so():
    text = column([0, 1, 2], [30, 20, 10], "Hijos|Mujeres")
    found = found_in(text)
    assert not found.series
    assert "Hijos" in say(found.assumptions[0].message)
    assert named(found_in(text, axis="duration"), "duration") == {"Mujeres": [30, 20, 10]}


@pytest.mark.parametrize(
    ("cell", "code"),
    [
        ("3o", "not_a_number"),
        ("(30)", "brackets"),
        ("treinta", "not_a_number"),
        ("5-9", "not_a_number"),
        (datetime.date(2020, 1, 1), "not_a_number"),
        (CellError("#DIV/0!"), "error_cell"),
        ("#N/A", "error_cell"),
        (CellError("=B3+1"), "formula_without_result"),
    ],
)
@pytest.mark.parametrize("row", [2, 3, 5])
@pytest.mark.parametrize("text", [TABLE, column(["Total", 0, 1, 2, 3], [100, 40, 30, 20, 10])])
def test_a_mistyped_cell_leaves_the_series_in_place(text, row, cell, code):
    before = found_in(text).series
    found = find_series(sheet_of(text).with_cells({(row, 1): cell}))
    assert [series.id for series in found.series] == [series.id for series in before]
    series = found.series[0]
    assert [math.isnan(value) for value in series.values] == [n == row for n in range(2, 6)]
    assert list(found.problems) == [(row, 1)]
    assert code in codes(series)
    assert f"B{row + 1}" in words(series)


def test_a_mistyped_label_is_named():
    men = find_series(sheet_of(TABLE).with_cells({(3, 0): "5-o"})).series[0]
    assert men.axis.labels == ("0-4", "10-14", "15+")
    assert {"unread_label", "total_short"} <= set(codes(men))
    assert "“5-o” in A4" in words(men)


def test_a_value_without_a_label_is_a_total_or_is_named():
    (series,) = found_in(column([0, 1, 2, 3, ""], [40, 30, 20, 10, 100])).series
    assert (series.total, codes(series)) == (100, ["total_agrees"])
    (series,) = found_in(column([0, 1, "", 3, 4], [40, 30, 20, 10, 5])).series
    assert (series.axis.starts, codes(series)) == ((0, 1, 3, 4), ["blank_label"])


def test_ids_survive_inserted_rows():
    moved = "Título\n\n" + TABLE.strip().replace("5-9", "\n5-9")
    assert [s.id for s in found_in(moved).series] == [s.id for s in found_in(TABLE).series]


@pytest.mark.parametrize(("name", "shown"), [("Hoja1", False), ("02", False), ("Rural", True)])
def test_the_sheet_is_in_the_name_when_it_says_something(name, shown):
    assert (name in find_series(sheet_of(TABLE, name)).series[0].name) == shown


def test_a_hidden_sheet_is_searched_on_request():
    sheet = sheet_of(TABLE, hidden=True)
    found = find_series(sheet)
    assert not found.series
    assert len(find_series(sheet, found.assumptions[0].alternatives[0][1]).series) == 2


def test_a_selection_gives_series_where_detection_does_not():
    text = column([0, 1, 2], ["30|3", "20|2", "10|1"], "Hijos|Mujeres|Hombres")
    selection = Selection(Block(1, 0, 3, 0), (Block(1, 1, 3, 2),))
    assert named(found_in(text, selections=(selection,))) == {
        "Selected · Mujeres": [30, 20, 10],
        "Selected · Hombres": [3, 2, 1],
    }


def test_a_selection_across_may_have_its_values_elsewhere():
    selection = Selection(Block(0, 0, 0, 2), (Block(2, 1, 2, 3),))
    found = found_in("1990|2000|2010\n\nNorte|5|6|8", selections=(selection,))
    assert named(found, "year")["Selected · Norte"] == [5, 6, 8]


@pytest.mark.parametrize(
    ("selection", "code"),
    [
        (Selection(Block(2, 0, 5, 0), (Block(2, 1, 4, 1),)), "reading.selection_size"),
        (Selection(Block(0, 0, 0, 2), (Block(1, 0, 1, 2),)), "reading.selection_labels"),
        (Selection(Block(50, 0, 60, 0), (Block(50, 1, 60, 1),)), "reading.selection_labels"),
    ],
)
def test_an_unusable_selection_is_explained(selection, code):
    found = found_in(TABLE, selections=(selection,))
    (assumption,) = (one for one in found.assumptions if one.message.code == code)
    assert assumption.alternatives[0][1] == Reading()
    assert len(found.series) == 2


def test_a_stray_far_cell_changes_nothing():
    sheet = sheet_of(TABLE).with_cells({(1_048_575, 16_383): 1})
    found = find_series(sheet)
    assert named(found) == named(found_in(TABLE))
    assert [codes(series) for series in found.series] == list(map(codes, found_in(TABLE).series))


def test_a_search_can_be_cancelled():
    def cancel(fraction):
        raise Cancelled

    with pytest.raises(Cancelled):
        find_series(sheet_of(TABLE), progress=cancel)


@pytest.mark.parametrize(
    ("header", "dimension"),
    [
        ("Anos|2001|2011|2021", "Group"),
        ("Grupo de edad|0-4|5-9|10+", "Group"),
        ("Age group|0-4|5-9|10+", "Group"),
        ("Municipio|2001|2011|2021", "Municipio"),
    ],
)
def test_a_corner_that_names_the_labels_across_does_not_name_the_places(header, dimension):
    found = found_in(f"{header}\nNorte|300|310|320\nSur|200|210|220\nEste|100|110|120")
    assert [series.keys for series in found.series] == [
        ((dimension, place),) for place in ("Norte", "Sur", "Este")
    ]
