import pytest

from gmdesk.files.finding.layout import Layout
from gmdesk.files.grid import Block, Sheet
from gmdesk.ui.editor.tables import Blocks, SheetTables
from tests.shared import shared_file
from tests.ui.desk import INEGI
from tests.ui.editor.hands import Hands, Key, open_lines


def test_a_tall_merged_header_stays_in_view(desk):
    desk.open(shared_file(INEGI))
    grid = Hands(desk).grid
    grid.go(300, 5)
    assert grid.headings.path(5, whole=True) == (
        "Condición de actividad económica",
        "Población económicamente activa",
        "Ocupada",
    )
    assert grid.headings.height() < 2 * grid.rowHeight(0)
    grid.go(0, 0)
    assert grid.headings.path(5) == ()


def test_each_table_has_its_own_headings(desk):
    body = [(age, 900 - age, 800 - age) for age in range(40)]
    hands = open_lines(desk, [("Age", "Men", "Women"), *body, (), ("Age", "Town", "Farm"), *body])
    for row, heading in ((20, "Men"), (60, "Town")):
        hands.grid.verticalScrollBar().setValue(row)
        assert hands.grid.headings.path(1) == (heading,)


def test_the_labels_stay_in_view_and_never_hide_the_cursor(desk):
    places = [f"Place {letter}{letter.lower()}" for letter in "ABCDEFGHIJKLMNOPQRSTUVWXYZ"]
    body = [(age, *(900 - age + n for n in range(26))) for age in range(20)]
    hands = open_lines(desk, [("Age", *places), *body])
    grid, pinned = hands.grid, hands.grid.pinned
    assert not pinned.isVisible()
    hands.click(3, 26)
    assert pinned.isVisible() and pinned.label(3) == "2"
    for column in range(25, -1, -1):
        hands.press(Key.Key_Left)
        assert grid.columnViewportPosition(column) >= grid.pinned_width()
    assert not pinned.isVisible()
    hands.click(3, 26)
    at = grid.visualRect(grid.cells.index(2, 26)).center()
    at = pinned.mapFromGlobal(grid.viewport().mapToGlobal(at))
    at.setX(5)
    desk.click(pinned, at)
    assert grid.spot == (2, 0)


def test_names_and_not_codes_are_pinned_beside_years_that_run_across(desk):
    body = [(n, name, *range(n, n + 30)) for n, name in enumerate(("Chile", "Peru", "Cuba"), 101)]
    hands = open_lines(desk, [("Code", "Country", *range(1990, 2020)), *body])
    hands.click(2, 31)
    assert hands.grid.pinned.label(2) == "Peru"


@pytest.mark.parametrize(
    ("upper", "expected"),
    [
        ({1: "Urban", 4: "Rural"}, ["Urban"] * 3 + ["Rural"] * 3),
        ({2: "Urban", 5: "Rural"}, [None, "Urban", None, None, "Rural", None]),
    ],
)
def test_an_unmerged_heading_is_spread_only_where_its_columns_are_known(upper, expected):
    sheet = Sheet("", {0: upper, 1: dict(enumerate(["Age", *["Total", "Men", "Women"] * 2]))})
    layout = Layout(Block(0, 0, 9, 6), (0, 1), (0,), labels=0)
    paths = SheetTables(sheet, Blocks(), [layout]).paths(layout)
    assert [paths[c][0] if len(paths[c]) > 1 else None for c in range(1, 7)] == expected
