import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from gmdesk.core.fitting.recipe import Recipe
from gmdesk.text.words import say
from tests.core.time_series import BY_GROUPS, MEXICO, by_year, series_of


def last_row(page):
    table = page.section.tables[0]
    return {say(c.title): value for c, value in zip(table.columns, table.rows[-1], strict=True)}


def test_census_totals_get_three_scenarios_with_no_typing(desk):
    desk.show(MEXICO, BY_GROUPS)
    page = desk.tab("growth")
    recommended = last_row(page)
    assert recommended["High"] > 126e6 > recommended["Low"] > MEXICO.values[-1]  # as counted
    assert not page.add.isVisible()
    desk.choose(page.basis, "logistic")
    row = last_row(page)
    assert row["Year"] == "2020"
    assert row["High"] > row["Middle"] > row["Low"] > MEXICO.values[-1]
    assert "“Middle” settles at" in page.messages.text()
    assert page.first.currentText() == "1960"
    assert desk.session.recipe == BY_GROUPS
    desk.choose(page.first, 1950)
    desk.click(page.anchored)
    assert page.section.results[0].values[0] == pytest.approx(25_844_590)


def test_from_pasted_totals_to_a_workbook_with_three_scenarios(desk):
    rows = zip(MEXICO.axis.labels, MEXICO.values, strict=True)
    text = "Año\tPoblación\n" + "".join(f"{year}\t{count:.0f}\n" for year, count in rows)
    QGuiApplication.clipboard().setText(text)
    desk.menu("Paste a table")
    shown = last_row(desk.tab("growth"))
    cells = openpyxl.load_workbook(desk.export(), data_only=True)["Growth scenarios"].values
    exported = next(row for row in cells if str(row[0]) == "2020")
    assert exported[1:4] == pytest.approx([shown[name] for name in ("High", "Middle", "Low")])


def test_the_published_scenarios_typed_into_the_boxes(desk):
    desk.show(series_of("mexico-1980-2005-stationary"), Recipe("exponential"))
    page = desk.tab("growth")
    assert "Give P0" in page.messages.text()
    desk.type(page.population, "67,4")
    desk.type(page.value, "0.035")
    desk.type(page.to, "2100")
    desk.type(page.rows[2].name, "<b>Baja")
    assert last_row(page)["Middle"] == pytest.approx(120.159632, rel=2e-4)
    assert last_row(page)["<b>Baja"] == pytest.approx(79.98340961, rel=2e-4)

    desk.choose(page.kept, "upper")
    assert ("k2", 0.03, 0.035, 0.04) in page.section.tables[1].rows

    desk.type(page.rows[0].k1, "0.02")
    assert "“High” is impossible" in page.messages.text()
    assert list(last_row(page)) == ["Year", "Middle", "<b>Baja"]


def test_turning_adding_removing_and_resetting(desk):
    desk.show(by_year([157, 121, 109, 104], 1990, 5))
    page = desk.tab("growth")
    desk.choose(page.basis, "logistic")
    offered = last_row(page)
    desk.qtbot.keyClick(page.rows[1].k1, Qt.Key.Key_Up)
    desk.settle()
    assert last_row(page)["Middle"] > offered["Middle"]
    desk.click(page.add)
    desk.click(page.rows[0].remove)
    assert list(last_row(page)) == ["Year", "Middle", "Low", "Scenario 4", "Counted"]
    edited = desk.session.series.id
    desk.show(MEXICO)
    assert list(last_row(page)) == ["Year", "High", "Middle", "Low"]
    desk.session.select(edited)
    desk.settle()
    desk.click(page.reset)
    assert last_row(page) == offered


def test_a_refusal_leaves_the_control_that_mends_it(desk):
    desk.show(MEXICO)
    page = desk.tab("growth")
    desk.choose(page.basis, "logistic")
    desk.choose(page.first, 1980)
    assert "three censuses" in page.view.placeholder
    desk.choose(page.first, 1970)
    assert len(page.section.results) == 3
    desk.show(series_of("chile-1960-survivors"))
    assert desk.workspace.key == "fit" and not page.first.isVisible()
