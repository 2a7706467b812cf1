from PySide6.QtWidgets import QMenu

from tests.ui.editor.hands import AGES, CONTROL, MEN, WOMEN, Key, open_lines

PLAIN = [("Age", "Men", "Women"), *zip(AGES, MEN, WOMEN, strict=True)]
STRAY = [(), (), ("Dwellings", "Owned", "Rented"), ("Houses", 51, 32), ("Flats", 17, 45)]


def long_table(**slips):
    lines = [["Sex", "Age", "Population"]]
    for sex, values in (("Hombres", MEN), ("Mujeres", WOMEN)):
        lines += [[sex, age, value] for age, value in zip(AGES, values, strict=True)]
    for text, row in slips.items():
        lines[row][0] = text
    return lines


def colours_in(hands, row, column):
    """Those of the left of a cell, where no figure is written."""
    index = hands.cells.index(row, column)
    hands.grid.scrollTo(index)
    rect, image = hands.grid.visualRect(index), hands.grid.viewport().grab().toImage()
    return {image.pixel(rect.left() + x, rect.center().y()) for x in range(4, 20)}


def test_a_clean_table_is_quiet(desk):
    hands = open_lines(desk, PLAIN)
    assert not hands.pane.notices.isVisible() and hands.pane.sheets.tabs.tabIcon(0).isNull()
    assert not any(hands.hover(row, column) for row in range(9) for column in range(3))
    hands.click(1, 1)
    hands.press(Key.Key_F8)
    assert "No cell" in desk.window.banner.text.text()


def test_a_slip_is_marked_and_repaired_in_one_undoable_click(desk):
    hands = open_lines(desk, long_table(Hombre=1))
    assert "Hombres" in hands.hover(1, 0) and "A2" in hands.hover(1, 2) and not hands.hover(2, 2)
    assert len(colours_in(hands, 1, 2)) > 1 == len(colours_in(hands, 10, 2))  # hatched
    assert not hands.pane.sheets.tabs.tabIcon(0).isNull()
    hands.choose("Change to “Hombres”")
    assert MEN in hands.series.values() and hands.steps.count() == 1
    assert not hands.pane.notices.isVisible() and hands.pane.sheets.tabs.tabIcon(0).isNull()
    hands.press(Key.Key_Z, CONTROL)
    desk.settle()
    assert hands.cell(1, 0) == "Hombre" and hands.pane.notices.isVisible()


def test_each_problem_is_visited_and_has_its_repair_beside_it(desk):
    hands = open_lines(desk, long_table(Hombre=3, Mujres=14))
    hands.click(0, 0)
    button, visited = hands.pane.repair_button, []
    assert not button.isVisible()
    for _ in range(3):
        hands.press(Key.Key_F8)
        visited.append(hands.grid.spot)
    assert visited == [(3, 0), (14, 0), (3, 0)]
    hands.choose("Next")
    cell = hands.grid.visualRect(hands.grid.currentIndex())
    assert hands.pane.notices.text.text().startswith("2 of 2") and button.y() == cell.y()
    assert hands.grid.viewport().rect().contains(cell)
    desk.click(button)
    assert hands.cell(14, 0) == "Mujeres"
    hands.click(3, 0)
    hands.grid.customContextMenuRequested.emit(hands.grid.rect().center())
    menu = hands.pane.findChild(QMenu)
    desk.click(menu, menu.actionGeometry(menu.actions()[0]).center())
    assert list(hands.series.values()) == [MEN, WOMEN]


def test_a_repair_is_not_applied_to_a_cell_that_has_moved(desk):
    hands = open_lines(desk, long_table(Hombre=3))
    hands.click(0, 0)
    desk.action("Insert rows").trigger()
    hands.pane.notices.buttons[0].click()
    desk.settle()
    assert hands.cell(4, 0) == "Hombre" and hands.steps.count() == 1


def test_an_unread_table_is_marked_until_it_is_set_aside(desk):
    hands = open_lines(desk, PLAIN + STRAY)
    assert "B13:C14" in hands.hover(13, 2) and not hands.hover(13, 0)
    hands.choose("Go to B13")
    assert hands.grid.spot == (12, 1)
    hands.choose("Correct…")
    assert "A12:C14" in hands.pane.layouts.title.text()
    hands.choose("Not a table")
    assert not hands.hover(13, 2) and list(hands.series.values()) == [MEN, WOMEN]
