from dataclasses import replace

import openpyxl
import pytest
from PySide6.QtCore import Qt

from gmdesk.text.words import say
from tests.core.published import CASES, fit_case

MEN = CASES["aguascalientes-1990-active-men"]
LAST = MEN["expect"]["fitted"][-1]


def open_case(desk, case=MEN):
    fit = fit_case(case)
    desk.show(fit.series, fit.recipe)
    return desk.tab("what-if")


def curve(page):
    return page.view.charts[0].traces[-1].y


def last_row(page, title):
    table = page.section.tables[0]
    titles = [say(column.title) for column in table.columns]
    return table.rows[-1][titles.index(title)]


def test_a_turn_moves_the_curve_at_once_and_the_table_after_a_pause(desk):
    page = open_case(desk)
    fitted, before = page.view.charts[0].traces[1], page.section
    desk.qtbot.keyClick(page.sliders["K"], Qt.Key.Key_PageUp)
    K = page.spins["K"].value()
    assert curve(page)[-1] == pytest.approx(LAST * K / 122694.8, rel=1e-5) and K > 124_000
    assert page.view.charts[0].traces[1] is fitted and page.section is before

    desk.type(page.spins["K"], "300000")
    desk.qtbot.waitUntil(lambda: last_row(page, "What-if") == pytest.approx(391573.3, rel=1e-5))
    desk.choose(page.scale, "by-group")
    assert curve(page).sum() == pytest.approx(391573.3, rel=1e-5)

    desk.click(page.reset)
    assert curve(page).sum() == pytest.approx(LAST, rel=1e-5) and page.sliders["K"].value() == 0
    desk.session.history.stack.undo()
    desk.settle()
    assert page.spins["K"].value() == 300000


def test_extreme_values_either_decimal_mark_and_a_long_redraw(desk):
    page = open_case(desk)
    for key, text, value in (
        ("b", "0,00002", 2e-5),
        ("b", "3e-5", 3e-5),
        ("K", "130 000 000", 1.3e8),
    ):
        desk.type(page.spins[key], text)
        assert page.spins[key].value() == value
    assert curve(page)[0] == pytest.approx(1.3e8 * 3e-5)
    desk.type(page.spins["K"], "-5")
    assert page.spins["K"].value() == 1.3e8
    for notch in range(-150, 150):
        page.sliders["b"].setValue(notch)
        page.view.viewport().repaint()
    assert curve(page)[0] == pytest.approx(1.3e8 * page.spins["b"].value())


def test_values_never_pass_to_another_series_or_law(desk):
    page = open_case(desk)
    first, recipe = desk.session.series.id, desk.session.recipe
    page.sliders["K"].setValue(200)
    moved = page.spins["K"].value()
    open_case(desk, CASES["aguascalientes-1990-active-women"])
    assert page.spins["K"].value() == desk.session.fit.parameters["K"]
    desk.session.select(first)
    desk.settle()
    assert page.spins["K"].value() == moved
    desk.session.set_recipe(replace(recipe, law="gompertz"))
    desk.settle()
    assert {key: spin.value() for key, spin in page.spins.items()} == desk.session.fit.parameters


def test_sweep_effects_and_bands(desk):
    page = open_case(desk)
    desk.choose(page.plot, "sweep")
    desk.choose(page.swept, "a")
    desk.type(page.listed, "1,05; 1.1")
    assert last_row(page, "a = 1.05") == pytest.approx(208683.7, rel=1e-5)
    desk.type(page.listed, "1.05; much")
    assert "“much” is not a number" in page.answer.text()
    desk.choose(page.swept, "K")
    desk.type(page.percent, "10")
    assert last_row(page, "K -10%") == pytest.approx(0.9 * LAST, rel=1e-5)
    desk.choose(page.plot, "effects")
    assert [say(chart.title)[-1] for chart in page.view.charts] == ["K", "a", "b", "d"]
    desk.type(page.bands, "12-24; 25+")
    assert [row[0] for row in desk.results(2)] == ["12-24", "25+", "Total"]
    desk.type(page.bands, "12-22")
    assert "cuts through" in page.messages.text()


def test_shift_target_and_scenarios(desk):
    page = open_case(desk, CASES["mexico-1988-fertility-scenarios"])
    desk.type(page.shift, "-10")
    desk.click(page.add_scenario)
    assert page.spins["d"].value() == pytest.approx(0.9 * 0.338064)

    desk.choose(page.target.lever, "*")
    desk.type(page.target.value, "2.7")
    assert 5 * page.section.results[0].values.sum() == pytest.approx(2.7)
    assert page.shift.value() == pytest.approx(-7.5, abs=0.6) and "reached" in page.answer.text()
    desk.type(page.target.value, "-1")
    assert "cannot reach" in page.answer.text()

    item = page.scenarios.list.item(0)
    item.setText("Low")
    desk.settle()
    assert page.view.charts[0].traces[2].name == "Low"
    assert last_row(page, "Low") == pytest.approx(0.0037, rel=0.015)
    desk.click(page.scenarios.recall)
    assert last_row(page, "What-if") == last_row(page, "Low")
    item.setCheckState(Qt.CheckState.Unchecked)
    desk.settle()
    assert len(page.view.charts[0].traces) == 3
    desk.click(page.scenarios.remove)
    assert not page.scenarios.isVisible()


def test_the_export_has_the_last_turn_even_before_the_pause(desk):
    page = open_case(desk)
    desk.type(page.spins["K"], "300000")
    book = openpyxl.load_workbook(desk.export(), data_only=True)
    numbers = [v for row in book["What-if"].values for v in row if isinstance(v, float)]
    assert any(value == pytest.approx(391573.3, rel=1e-5) for value in numbers)
