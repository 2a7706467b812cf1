import pytest
from PySide6.QtGui import QGuiApplication

from tests.ui.editor.hands import CONTROL, Key, open_lines

LINES = [("Age", *(f"Place {n}" for n in range(60)))]
LINES += [(age, *(5000 - 9 * age + n for n in range(60))) for age in range(100)]


@pytest.fixture
def hands(desk):
    hands = open_lines(desk, LINES)
    QGuiApplication.clipboard().setText("earlier")
    hands.click(0, 0)
    hands.press(Key.Key_A, CONTROL)
    return hands


def test_a_large_paste_waits_for_its_copy_and_neither_holds_the_window(hands, desk):
    hands.press(Key.Key_C, CONTROL)
    assert desk.session.jobs.busy("copy")
    hands.grid.go(110, 0)
    hands.press(Key.Key_V, CONTROL)
    assert hands.steps.count() == 0
    desk.settle()
    assert QGuiApplication.clipboard().text().splitlines() == [
        "\t".join(map(str, line)) for line in LINES
    ]
    assert hands.cells.sheet.rows[210] == hands.cells.sheet.rows[100] and hands.steps.count() == 1


def test_a_large_cut_is_one_step(hands, desk):
    hands.press(Key.Key_X, CONTROL)
    desk.settle()
    assert not hands.cells.sheet.rows and hands.steps.count() == 1
    assert QGuiApplication.clipboard().text().startswith("Age\tPlace 0")


def test_an_edit_made_meanwhile_is_not_lost(hands, desk):
    hands.press(Key.Key_X, CONTROL)
    hands.pane.commands.enter(1, 1, "7")
    desk.settle()
    assert (hands.cell(0, 0), hands.cell(1, 1)) == ("Age", 7)
    assert "changed meanwhile" in desk.window.banner.text.text()
