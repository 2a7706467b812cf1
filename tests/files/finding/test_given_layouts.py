"""Tables read as the user says, and the rival readings that the reader scores."""

from dataclasses import replace

import pytest

from gmdesk.files.finding import find_series
from gmdesk.files.finding.layout import Layout, Steps
from gmdesk.files.finding.result import Reading
from gmdesk.files.grid import Block, Book
from gmdesk.files.project import editing
from gmdesk.files.project.model import Document, Shift
from gmdesk.files.project.values import decode, encode
from gmdesk.text.words import say
from tests.files.finding.layouts import A, B, found_in, named, sheet_of

ROMAN = "Fecundidad\nGrupo|Urbana|Rural\nI|10|11\nII|20|21\nIII|30|31\nTotal|60|63"
BY_RULE = Layout(Block(1, 0, 5, 2), (1,), (0,), "age", "down", 0, Steps(15, 5))


def test_a_table_with_no_series_has_a_layout_to_correct():
    assert found_in(ROMAN).layouts == (Layout(Block(1, 0, 5, 2), (1,), (0,), None),)


def test_ages_that_start_at_15_and_are_five_wide():
    found = found_in(ROMAN, layouts=(BY_RULE,))
    assert named(found) == {"Urbana": A, "Rural": B}
    urban = found.series[0]
    assert (urban.axis.labels, urban.total) == (("15-19", "20-24", "25-29"), 60)
    assert (urban.title, found.layouts, found.omissions) == ("Fecundidad", (BY_RULE,), ())


@pytest.mark.parametrize(
    ("steps", "axis", "labels"),
    [
        (Steps(0, 5, open_end=True, infants_apart=True), "age", ["0", "1-4", "5-9", "10+"]),
        (Steps(12, 1), "age", ["12", "13", "14", "15"]),
        (Steps(1950, 10), "year", ["1950", "1960", "1970", "1980"]),
    ],
)
def test_the_labels_of_a_rule(steps, axis, labels):
    assert steps.labels(4, axis) == labels


@pytest.mark.parametrize(
    ("text", "layout"),
    [
        (
            "Zona|a|b|c\nNorte|10|20|30\nSur|11|21|31",
            Layout(Block(0, 0, 2, 3), (0,), (0,), "age", "across", 0, Steps(0, 5)),
        ),
        (
            "Norte|10|20|30\nSur|11|21|31",
            Layout(Block(0, 0, 1, 3), (), (0,), "age", "across", None, Steps(0, 5)),
        ),
        (
            "Norte|10\n|20\n|30\nSur|11\n|21\n|31",
            Layout(Block(0, 0, 5, 1), (), (0,), "age", "down", None, Steps(0, 5)),
        ),
        (
            "Norte|Hijos|Sur\n10|0|11\n20|5|21\n30|10|31",
            Layout(Block(0, 0, 3, 2), (0,), (), "age", "down", 1),
        ),
    ],
    ids=["unreadable across", "none across", "none down", "in the middle"],
)
def test_a_layout_says_where_the_labels_are(text, layout):
    found = found_in(text, layouts=(layout,))
    assert named(found) == {"Norte": A, "Sur": B}
    assert found.series[0].axis.starts == (0, 5, 10)


def test_the_rest_of_the_sheet_is_read_as_before():
    text = ROMAN + "\n\nEdad|Total\n0-4|1\n5-9|2\n10+|3"
    found = found_in(text, layouts=(BY_RULE,))
    assert sorted(named(found).values()) == [[1, 2, 3], A, B]
    assert found_in(text).omissions
    assert not found_in(text, layouts=(replace(BY_RULE, axis=None),)).omissions


def test_a_layout_is_saved_replaced_and_moved_with_its_cells():
    reading = Reading().with_layout(replace(BY_RULE, steps=None)).with_layout(BY_RULE)
    assert decode(Reading, encode(reading)) == reading == Reading(layouts=(BY_RULE,))
    document = Document(Book("b", (sheet_of(ROMAN),)), {"Sheet1": reading})
    for shift in (Shift("rows", 0, 2), Shift("columns", 0, 1), Shift("rows", 1, -2)):
        document = editing.shifted(document, "Sheet1", shift)
    found = find_series(document.book.sheets[0], document.readings["Sheet1"])
    assert named(found) == {"Urbana": A, "Rural": B}


def test_the_runner_up_is_one_click_away():
    text = "Madre|Edad del padre\n|15-19|20-24|25-29\n15-19|1|2|3\n20-24|4|5|6\n25-29|7|8|9"
    found = found_in(text)
    assert found.series[0].values.tolist() == [1, 4, 7]
    ((label, reading),) = found.assumptions[0].alternatives
    assert say(label) == "Read it across the labels in row 2"
    assert find_series(sheet_of(text), reading).series[0].values.tolist() == [1, 2, 3]


def test_no_rival_wins_by_taking_counts_for_keys_or_years():
    found = found_in("Sexo|0-4|5 a  años|10 a 14 años|15-19|20+\nH|9|8|2166|6|5\nM|7|6|1576|4|3")
    assert named(found) == {"H": [9, 2166, 6, 5], "M": [7, 1576, 4, 3]}
    assert not found.assumptions


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "Sumas|60|63\n|7|9\nEdad|2020|2021\n0-4|10|11\n5-9|20|21\n10+|30|31",
            {"2020": A, "2021": B},
        ),
        (
            "|Men|Women\n\n\nAge|lx|lx\n0|10|11\n1|20|21\n2|30|31",
            {"Men · lx": A, "Women · lx": B},
        ),
        (
            "Edad|k|n\n0-4|1|10\n0-4|2|11\n5-9|1|20\n5-9|2|21\n10+|1|30\n10+|2|31",
            {"k 1": A, "k 2": B},
        ),
    ],
    ids=["a lower header", "a taller header", "one more key"],
)
def test_a_rival_with_better_names_wins(text, expected):
    assert named(found_in(text)) == expected
