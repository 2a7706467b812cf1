import pytest
from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMenu

from gmdesk.core.series.labels import make_series
from gmdesk.files.grid import Block
from gmdesk.text.numbers import marks
from tests.shared import shared_file
from tests.ui.desk import INEGI
from tests.ui.editor.hands import AGES, CONTROL, MEN, SHIFT, WOMEN, Hands, Key, Modifier


@pytest.fixture
def hands(desk):
    desk.open_table(AGES, Men=MEN, Women=WOMEN)
    return Hands(desk)


def test_an_edit_refits_is_marked_and_is_one_step(hands, desk):
    assert hands.cells.values == {(row, 1) for row in range(1, 9)}
    assert hands.cells.labels == {(row, 0) for row in range(1, 9)}
    before = desk.session.fit
    hands.click(1, 1)
    hands.type("950,5\n")
    assert hands.values == [950.5, *MEN[1:]] and desk.session.fit is not before
    assert "900" in hands.hover(1, 1) and hands.grid.spot == (2, 1) and hands.steps.count() == 1
    hands.press(Key.Key_Z, CONTROL)
    assert hands.values == MEN and not hands.hover(1, 1)


def test_an_invalid_cell_has_its_reason(hands):
    hands.click(3, 1)
    hands.type("8o0\n")
    assert set(hands.cells.problems) == {(3, 1)} and "8o0" in hands.hover(3, 1)
    hands.choose("Go to B4")
    assert hands.grid.spot == (3, 1)


def test_opening_a_cell_and_leaving_it_changes_nothing(hands):
    hands.click(12, 1)
    hands.type("0.00042\n'8.237\n5-9\n")
    for row in (1, 12, 13, 14):
        hands.click(row, 1)
        hands.press(Key.Key_F2)
        hands.type("\n")
    hands.type("7")
    hands.press(Key.Key_Escape)
    assert [hands.cell(row, 1) for row in (12, 13, 14, 15)] == [0.00042, "8.237", "5-9", None]
    assert hands.steps.count() == 3


def test_arrows_leave_a_cell_after_typing_but_not_after_f2(hands):
    hands.click(1, 1)
    hands.type("12")
    hands.press(Key.Key_Right)
    hands.press(Key.Key_F2)
    hands.press(Key.Key_Left)
    hands.type("5\n")
    assert (hands.cell(1, 1), hands.cell(1, 2)) == (12, 8950)


def test_moving_about(hands):
    hands.click(0, 0)
    for key, modifier, spot in (
        (Key.Key_Down, CONTROL, (8, 0)),
        (Key.Key_Right, CONTROL, (8, 2)),
        (Key.Key_Up, Modifier.NoModifier, (7, 2)),
        (Key.Key_Home, Modifier.NoModifier, (7, 0)),
        (Key.Key_End, CONTROL, (8, 2)),
        (Key.Key_Home, CONTROL, (0, 0)),
        (Key.Key_Tab, Modifier.NoModifier, (0, 1)),
    ):
        hands.press(key, modifier)
        assert hands.grid.blocks() == [Block(*spot, *spot)]
    hands.press(Key.Key_Down, CONTROL | SHIFT)
    hands.press(Key.Key_Right, SHIFT)
    assert hands.grid.blocks() == [Block(0, 1, 8, 2)]
    hands.desk.type(hands.pane.line.address, "ab5000")
    hands.type("1\n")
    assert hands.cell(4999, 27) == 1


def test_typing_a_blank_table_gives_a_fit(desk):
    desk.menu("New blank table")
    hands = Hands(desk)
    assert not desk.window.files.saver.unsaved and hands.pane.notices.isVisible()
    for line in zip(["Age", *AGES], ["Men", *MEN], strict=True):
        hands.type("{}\t{}\n".format(*line))
    assert hands.values == MEN and desk.session.fit and hands.grid.spot == (9, 0)


def test_copy_cut_and_paste(hands, monkeypatch):
    monkeypatch.setattr(marks, "decimal", ",")
    QGuiApplication.clipboard().setText("1,234\r\n0.125\r\n")
    hands.click(1, 1)
    hands.press(Key.Key_V, CONTROL)
    assert hands.values[:3] == [1234, 0.125, 850] and hands.steps.count() == 1
    hands.select(1, 0, 2, 1)
    hands.press(Key.Key_C, CONTROL)
    data = QGuiApplication.clipboard().mimeData()
    assert data.text() == "0-4\t1234\n5-9\t0,125\n" and 'sdval="0.125"' in data.html()
    hands.click(2, 1)
    hands.press(Key.Key_X, CONTROL)
    hands.select(1, 2, 3, 2)
    hands.press(Key.Key_V, CONTROL)
    assert [hands.cell(2, 1), hands.cell(1, 2), hands.cell(3, 2)] == [None, 0.125, 0.125]
    QGuiApplication.clipboard().setMimeData(QMimeData())
    hands.press(Key.Key_V, CONTROL)
    assert "no cells" in hands.desk.window.banner.text.text() and hands.steps.count() == 3


def test_rows_columns_fill_and_clear(hands, desk):
    hands.select(0, 0, 1, 0)
    desk.menu("Insert rows")
    hands.click(2, 1)
    desk.menu("Insert columns")
    assert hands.values == MEN and min(hands.cells.values) == (3, 2)
    hands.select(9, 0, 10, 0)
    hands.press(Key.Key_Minus, CONTROL)
    assert hands.values == MEN[:6]
    hands.select(3, 2, 5, 2)
    hands.press(Key.Key_D, CONTROL)
    assert hands.values == [900, 900, 900, *MEN[3:6]]
    hands.click(3, 3)
    hands.press(Key.Key_Space, CONTROL)
    hands.press(Key.Key_Delete)
    assert hands.cells.used == (9, 3) and hands.steps.count() == 5
    hands.steps.setIndex(0)
    assert hands.values == MEN


def test_keys_stay_with_the_box_that_has_the_focus(hands, desk):
    search = desk.workspace.series_list.search
    search.setFocus()
    hands.type("men")
    hands.press(Key.Key_A, CONTROL)
    desk.menu("Copy")
    hands.press(Key.Key_Delete)
    assert search.text() == "" and QGuiApplication.clipboard().text() == "men"
    desk.lower(desk.workspace.results)
    assert not desk.action("Delete rows").isEnabled() and hands.steps.count() == 0


def test_find_and_pick_a_series(hands, desk):
    hands.click(0, 0)
    hands.press(Key.Key_F, CONTROL)
    hands.type("845\n")
    assert hands.grid.spot == (3, 2)
    hands.type("9\n")
    assert hands.pane.finder.missing.isVisible()
    desk.click(hands.pane.pick_button)
    assert hands.values == WOMEN and hands.grid.spot == (3, 2)
    hands.click(5, 1)
    hands.grid.customContextMenuRequested.emit(hands.grid.rect().center())
    menu = hands.pane.findChild(QMenu)
    desk.click(menu, menu.actionGeometry(menu.actions()[0]).center())
    assert hands.values == MEN


def test_an_assumption_changes_with_one_click_and_back(desk):
    desk.open(shared_file("census/ine_espana_PoblacionINE.csv"))
    hands = Hands(desk)
    assert hands.values[0] == 8237
    hands.choose(hands.pane.notices.buttons[0].text())
    assert hands.values[0] == 8.237
    hands.choose("Read it automatically")
    hands.click(1, 5)
    hands.press(Key.Key_F2)
    hands.press(Key.Key_Backspace)
    hands.type("8\n")
    assert hands.values[0] == 8238


def test_series_from_selected_cells_where_none_is_found(desk):
    desk.open_table([1, 3, 4, 9, 11], first="Number of children", Women=[50, 40, 30, 9, 2])
    hands = Hands(desk)
    assert desk.session.series is None
    hands.choose("Select cells…")
    hands.select(1, 0, 5, 0)
    hands.choose("Next")
    hands.select(1, 1, 5, 1)
    hands.choose("Make series")
    assert hands.values == [50, 40, 30, 9, 2]
    hands.choose("Remove")
    assert not desk.session.others


def test_a_kept_series_can_be_edited(desk):
    desk.show(make_series("Kept", AGES, MEN))
    hands = Hands(desk)
    hands.click(0, 1)
    hands.type("901\nmany\n")
    assert "“many”" in desk.window.banner.text.text() and "900" in hands.hover(0, 1)
    hands.click(8, 0)
    hands.type("40-44\t400\n")
    hands.click(1, 0)
    desk.menu("Delete rows")
    assert hands.values == [901, *MEN[2:], 400]


def test_the_grid_follows_the_series_through_a_workbook(desk):
    desk.open(shared_file(INEGI))
    hands, session = Hands(desk), desk.session
    series = list(session.others.values())[-1]
    session.select(series.id)
    desk.settle()
    (row, column), sight = series.value_cells.at(0), hands.grid.in_sight()
    assert hands.cells.sheet.name == series.sheet and hands.cell(row, column) == series.values[0]
    assert sight.top <= row <= sight.bottom and sight.left <= column <= sight.right
    merge = next(
        b for b in session.project.documents[0].book.sheet("01").merged if b.bottom > b.top
    )
    hands.pane.show_cell(series.book, "01", merge.bottom, merge.left)
    assert hands.grid.rowSpan(merge.top, merge.left) == merge.bottom - merge.top + 1
    assert hands.pane.line.value.text() == hands.cell(merge.top, merge.left)
    desk.menu("Use the suggested fit")
    assert hands.cells.sheet.name == "01"
