import datetime

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gmdesk.core.messages import Refusal
from gmdesk.core.series.labels import make_series
from gmdesk.files.finding.result import Reading, Selection
from gmdesk.files.grid import Block, Book, Sheet
from gmdesk.files.project import editing, entry, kept, navigation
from gmdesk.files.project.model import Document, Project, Shift
from gmdesk.text.numbers import marks


def document(rows, merged=(), **fields):
    cells = {
        r: filled
        for r, line in enumerate(rows)
        if (filled := {c: value for c, value in enumerate(line) if value is not None})
    }
    return Document(Book("b", (Sheet("s", cells, merged, separator=";"),)), **fields)


def sheet(doc):
    return doc.book.sheet("s")


def test_the_first_original_is_kept_until_it_is_typed_back():
    start = document([["a", 1]])
    twice = editing.set_cells(editing.set_cells(start, "s", {(0, 1): 2}), "s", {(0, 1): 3})
    assert twice.originals["s"] == {(0, 1): 1}
    assert sheet(start).cell(0, 1) == 1 and sheet(twice).separator == ";"
    assert editing.set_cells(twice, "s", {(0, 1): 1}).originals["s"] == {}
    assert editing.set_cells(start, "s", {(0, 1): 1, (5, 5): None}) is start


def test_filling_an_empty_cell_is_an_edit_only_of_a_source_file():
    blank = document([])
    opened = Document(Book("b", blank.book.sheets, path="b.xlsx"))
    assert editing.set_cells(blank, "s", {(0, 0): 1}).originals["s"] == {}
    assert editing.set_cells(opened, "s", {(0, 0): 1}).originals["s"] == {(0, 0): None}


def test_a_merge_never_hides_a_value():
    start = document([["a"]], (Block(0, 0, 0, 2), Block(3, 0, 4, 0)))
    assert len(sheet(editing.set_cells(start, "s", {(0, 0): "b"})).merged) == 2
    assert sheet(editing.set_cells(start, "s", {(0, 1): "b"})).merged == (Block(3, 0, 4, 0),)


@given(st.sampled_from(["rows", "columns"]), st.integers(0, 5), st.integers(-6, 3))
def test_cells_move_as_in_a_dense_array(lines, at, count):
    dense = np.arange(1, 37).reshape(6, 6)
    axis = int(lines == "columns")
    moved = sheet(editing.shifted(document(dense.tolist()), "s", Shift(lines, at, count)))
    if count < 0:
        dense = np.delete(dense, range(at, min(at - count, 6)), axis)
    else:
        dense = np.insert(dense, [at] * count, 0, axis)
    cells = {(r, c): value for r, line in moved.rows.items() for c, value in line.items()}
    assert cells == {place: value for place, value in np.ndenumerate(dense) if value}
    assert list(cells) == sorted(cells)


def test_merges_marks_and_selections_move_along():
    chosen = Selection(Block(1, 1, 3, 1), (Block(1, 2, 3, 2),))
    start = document(
        [[], ["Men", "0-4", 1], [None, "5-9", 2], [None, "10-14", 3]],
        (Block(1, 0, 3, 0),),
        readings={"s": Reading(selections=(chosen,))},
        originals={"s": {(1, 2): 8, (3, 2): 9}},
    )
    wider = editing.shifted(start, "s", Shift("rows", 2, 2))
    assert sheet(wider).merged == (Block(1, 0, 5, 0),)
    assert wider.originals["s"] == {(1, 2): 8, (5, 2): 9}
    assert wider.readings["s"].selections[0].values == (Block(1, 2, 5, 2),)
    shorter = editing.shifted(start, "s", Shift("rows", 0, -2))
    assert sheet(shorter).merged == (Block(0, 0, 1, 0),)
    assert sheet(shorter).rows[0] == {0: "Men", 1: "5-9", 2: 2}
    assert shorter.originals["s"] == {(1, 2): 9}
    assert shorter.shifts["s"] == (Shift("rows", 0, -2),)
    assert editing.shifted(start, "s", Shift("columns", 2, -1)).readings["s"].selections == ()


def test_fill_down_and_its_limit():
    start = sheet(document([[1, "x"], [2, "y"]]))
    assert editing.filled_down(start, [Block(0, 0, 2, 0)]) == {(1, 0): 1, (2, 0): 1}
    assert editing.filled_down(start, [Block(2, 0, 2, 1)]) == {(2, 0): 2, (2, 1): "y"}
    with pytest.raises(Refusal):
        editing.filled_down(start, [Block(0, 0, 10**6, 100)])


def test_selected_values_are_cut_to_their_labels():
    down, across = Block(2, 1, 6, 1), Block(1, 2, 1, 6)
    assert editing.selection_of(down, [Block(0, 1, 99, 3)]).values == (Block(2, 2, 6, 3),)
    assert editing.selection_of(across, [Block(4, 0, 4, 9)]).values == (Block(4, 2, 4, 6),)
    for values in (down, Block(10, 2, 14, 2)):
        with pytest.raises(Refusal):
            editing.selection_of(down, [values])
    for blocks in ([Block(0, 0, 0, 0)], [Block(0, 0, 3, 3)], [down, across]):
        with pytest.raises(Refusal):
            editing.label_range(blocks)


@pytest.mark.parametrize(
    ("text", "cell"),
    [
        ("5-9", "5-9"),
        ("85+", "85+"),
        ("=1+1", "=1+1"),
        ("0,00042", 0.00042),
        ("2e-5", 0.00002),
        ("130 000 000", 130_000_000),
        ("'007", "007"),
        ("nan", "nan"),
        (" ", None),
        ("2020-03-15", datetime.date(2020, 3, 15)),
        ("2020-13-45", "2020-13-45"),
    ],
)
def test_typing(text, cell):
    assert entry.typed(text, ".") == cell


@pytest.mark.parametrize("mark", ".,")
@given(st.floats(allow_nan=False, allow_infinity=False))
def test_a_number_survives_being_spelled(mark, value):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(marks, "decimal", mark)
        assert entry.typed(entry.spelled(value), mark) == value


def test_a_typed_number_follows_the_numbers_around_it():
    spanish = sheet(document([["8.237", 7], ["950", 8], [1.234, 9]]))
    assert entry.decimal_at(spanish, 1, 0, ",") == ","
    assert entry.decimal_at(spanish, 1, 1, ",") == entry.decimal_at(spanish, 2, 0, ",") == "."


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("1.234\t0,5\r\n5-9\t2.000,25\r\n", [[1234, 0.5], ["5-9", 2000.25]]),
        ("1,234\t0.5\n\t1.234\n", [[1234, 0.5], [None, 1.234]]),
        ("1.234\n\n1.234.567\n", [[1234], [None], [1234567]]),
        ('"two\nlines"\t1\nshort', [["two\nlines", 1], ["short", None]]),
        ('"open\t1\n"a" b\t2', [['"open', 1], ['"a" b', 2]]),
    ],
)
@pytest.mark.parametrize("usual", ".,")
def test_a_pasted_block_settles_its_own_decimal_mark(text, rows, usual):
    assert entry.pasted(text, usual) == (rows, None)


def test_a_block_that_settles_nothing_says_what_was_assumed():
    assert entry.pasted("8.237\n7", ",") == ([[8237], [7]], ("8.237", 8237))


def test_edges_of_runs():
    filled = [2, 3, 4, 8, 9]
    assert [navigation.edge(filled, at, 1, 99) for at in (0, 1, 2, 4, 8, 9)] == [2, 2, 4, 8, 9, 99]
    assert [navigation.edge(filled, at, -1, 0) for at in (20, 9, 8, 4, 2)] == [9, 8, 4, 2, 0]


def test_find_goes_round_the_sheet_either_way():
    cells = sheet(document([["Año", None, "años"], [], [2020, "ANO"]]))
    assert navigation.find(cells, "ano", (0, 0)) == (0, 2)
    assert navigation.find(cells, "ano", (2, 1)) == (0, 0)
    assert navigation.find(cells, "ano", (0, 0), backwards=True) == (2, 1)
    assert navigation.find(cells, "202", (2, 0)) == (2, 0)
    assert navigation.find(cells, "mes", (1, 0)) is None


def test_a_kept_series_is_edited_as_a_sheet():
    series = make_series("k", ["5-9", "10-14"], [1, 2])
    project = kept.edited(Project(derived=(series,)), "k", {(1, 1): 7, (2, 0): "0-4", (2, 1): 3})
    (new,) = project.derived
    assert (new.axis.starts, list(new.values)) == ((0, 5, 10), [3, 1, 7])
    assert kept.originals(new, project.unedited["k"]) == {(0, 0): None, (0, 1): None, (2, 1): 2}
    for bad in ({(0, 1): "x"}, {(0, 0): None}, {(0, 0): "5-9"}, {(0, 0): "x"}, {(0, 2): 1}):
        with pytest.raises(Refusal):
            kept.edited(project, "k", bad)
