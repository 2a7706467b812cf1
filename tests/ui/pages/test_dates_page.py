import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QLineEdit, QMenu

from gmdesk.ui.pages.dates import DATE, YEAR
from tests.core.published import CASES
from tests.core.time_series import by_year, series_of

CASE = CASES["mexico-censuses-to-mid-year"]
PUBLISHED = pytest.approx(list(CASE["expect"]["moved"].values()), rel=CASE["expect"]["moved_rtol"])


def point(desk, grid, row, column):
    desk.click(grid.viewport(), grid.visualItemRect(grid.item(row, column)).center())


def enter(desk, grid, row, column, text):
    point(desk, grid, row, column)
    desk.qtbot.keyClick(grid, text[0])
    editor = next(one for one in grid.findChildren(QLineEdit) if one.isVisible())
    desk.qtbot.keyClicks(editor, text[1:])
    desk.qtbot.keyClick(editor, Qt.Key.Key_Return)
    desk.settle()


def test_dates_come_from_the_labels_and_the_census_of_1921_moves_to_1920(desk):
    desk.show(series_of(CASE["id"]))
    page = desk.tab("dates")
    assert page.calendar.item(0, DATE).text() == "1921-11-30"
    enter(desk, page.calendar, 0, YEAR, "1920")
    assert page.calendar.currentRow() == 1
    assert [row[3] for row in desk.results(1)] == list(CASE["expect"]["moved"])
    desk.click(page.keep)
    menu = page.findChild(QMenu)
    desk.click(menu, menu.actionGeometry(menu.actions()[0]).center())
    assert desk.session.series.axis.starts == tuple(range(1920, 2000, 10))
    assert desk.session.series.values.tolist() == PUBLISHED


def test_a_pasted_column_of_dates_serves_other_series_with_those_years(desk):
    years = [int(label[:4]) for label in CASE["labels"]]
    desk.show(by_year([value / 2 for value in CASE["values"]], years=years))
    page = desk.tab("dates")
    QGuiApplication.clipboard().setText("\r\n".join(CASE["labels"]) + "\r\n")
    point(desk, page.calendar, 0, DATE)
    desk.qtbot.keyClick(page.calendar, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    enter(desk, page.calendar, 0, YEAR, "1920")
    desk.show(by_year(CASE["values"], years=years))
    assert page.section.results[0].values.tolist() == PUBLISHED
    desk.show(by_year(CASE["values"], 1920))
    assert page.calendar.item(1, DATE).text() == ""


def test_a_bad_date_loses_nothing_and_delete_clears_a_good_one(desk):
    desk.show(by_year([100, 200]))
    page = desk.tab("dates")
    enter(desk, page.calendar, 1, DATE, "28/1")
    enter(desk, page.calendar, 1, DATE, "31/2")
    assert "“31/2” is not a date" in page.problem.text()
    assert page.calendar.item(1, DATE).text() == "1970-01-28"
    desk.choose(page.day, "01-01")
    assert desk.results(1)[1][3] == "1970-01-01"
    point(desk, page.calendar, 1, DATE)
    desk.qtbot.keyClick(page.calendar, Qt.Key.Key_Delete)
    desk.settle()
    assert page.section.results[0].values.tolist() == [100, 200]


def test_a_series_by_age_is_not_offered_census_dates(desk):
    desk.show(series_of("chile-1960-survivors"))
    assert "dates" not in desk.workspace.offered


def test_any_date_between_censuses_can_be_typed(desk):
    desk.show(by_year([1000, 4000]))
    page = desk.tab("dates")
    assert len(desk.results()) == 11
    desk.qtbot.keyClicks(page.on, "30/6/1965")
    desk.qtbot.keyClick(page.on, Qt.Key.Key_Return)
    desk.settle()
    assert page.section.tables[0].rows == [("1965-06-30", pytest.approx(2000, rel=1e-3))]
