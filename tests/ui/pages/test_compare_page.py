import numpy as np
import openpyxl
from PySide6.QtCore import Qt

from gmdesk.core.fitting.recipe import Recipe
from gmdesk.text.words import say
from tests.benchmarks.bench_coverage import SLOW
from tests.simulations import cumulated, poisson, series_of


def opened(desk):
    fit = cumulated("", {**SLOW, "K": 5e6}, 12, poisson).fit(np.random.default_rng(0))
    desk.show(fit.series, fit.recipe)
    return desk.tab("compare")


def click_row(desk, page, *words):
    model = page.table.shown
    row = next(r for r in range(model.rowCount()) if (model.text(r, 1), model.text(r, 2)) == words)
    page.table.scrollTo(model.index(row, 1))
    desk.click(page.table.viewport(), page.table.visualRect(model.index(row, 1)).center())


def test_opening_the_tab_ranks_the_laws_and_a_row_can_be_adopted(desk):
    page = opened(desk)
    assert page.view.isVisible() and page.table.shown.text(0, 0) == "1"
    assert "comes first" in page.messages.headline.text()
    assert "earns its place" in page.messages.text()
    assert "correlated" in page.messages.text()
    assert page.table.shown.text(page.table.chosen, 1) == "Makeham" and not page.adopt.isEnabled()
    click_row(desk, page, "Gompertz", "Pivots")
    assert say(page.view.charts[0].traces[-1].name) == "Gompertz · Pivots"
    assert desk.session.recipe.law == "makeham"
    desk.click(page.adopt)
    assert (desk.session.fit.law.key, desk.session.fit.estimator.key) == ("gompertz", "pivots")
    assert (
        desk.session.fit.data.cumulated and page.table.shown.text(page.table.chosen, 2) == "Pivots"
    )
    desk.session.history.stack.undo()
    desk.settle()
    assert desk.session.recipe.law == "makeham"


def test_a_law_that_does_not_apply_gives_its_reason_and_the_export_has_the_ranking(desk):
    page = opened(desk)
    click_row(desk, page, "Kannisto", "")
    assert "death rates" in page.view.placeholder and not page.adopt.isEnabled()
    desk.qtbot.keyClick(page.table, Qt.Key.Key_Return)
    assert desk.session.recipe.law == "makeham"
    book = openpyxl.load_workbook(desk.export())
    texts = {cell for sheet in book for row in sheet.values for cell in row}
    assert {"ΔAICc", "Backtest, %", "Kannisto", say(page.comparison.extension)} <= texts


def test_it_follows_the_series_even_where_the_recipe_is_refused(desk):
    page = opened(desk)
    desk.show(series_of([100, 121, 149], 2000, kind="year"), Recipe("makeham"))
    assert desk.session.fit is None
    assert page.view.charts[0].traces[0].y.tolist() == [100, 121, 149]
    click_row(desk, page, "Exponential", "Least squares")
    desk.click(page.adopt)
    assert desk.session.fit.law.key == "exponential"
