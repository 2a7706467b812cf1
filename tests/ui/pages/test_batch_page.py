import threading
from dataclasses import replace

import numpy as np
import openpyxl
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import silent
from gmdesk.text.words import say
from tests.benchmarks.bench_coverage import STATE
from tests.simulations import cumulated, poisson, series_of

MEAN = cumulated("", STATE, 16, poisson).mean


@pytest.fixture
def page(desk):
    rng = np.random.default_rng(0)
    columns = {f"Town {n}": poisson(MEAN, rng) for n in range(1, 9)}
    columns["Odd city"] = np.round(MEAN * np.linspace(0.2, 3, 16))
    columns["Empty city"] = np.zeros(16)
    desk.open_table(series_of(MEAN).axis.labels, **{k: v.astype(int) for k, v in columns.items()})
    desk.choose(desk.workspace.page("fit").method.law, "makeham")
    assert desk.session.fit.data.cumulated
    return desk.tab("batch")


def column(page, title):
    model = page.table.shown
    place = [say(c.title) for c in model.table.columns].index(title)
    return [model.text(row, place) for row in range(model.rowCount())]


def click_row(desk, page, name):
    index = page.table.shown.index(column(page, "Series").index(name), 0)
    page.table.scrollTo(index)
    desk.click(page.table.viewport(), page.table.visualRect(index).center())


def edit(desk, row, place, text):
    """Type into the sheet, and leave the Data tab on show."""
    desk.tab("fit")
    desk.lower(desk.workspace.editor)
    grid = desk.workspace.editor.grid
    desk.click(grid.viewport(), grid.visualRect(grid.model().index(row, place)).center())
    desk.qtbot.keyClick(grid, "0")
    desk.type(grid.focusWidget(), text)


def test_nothing_is_exported_before_a_run(page):
    assert page.fit_all.text() == "Fit all series (10)" and not page.fit_listed.isVisible()
    assert not page.settings.get("exported") and "click a button" in page.view.placeholder
    with pytest.raises(Refusal, match=r"batch\.none"):
        page.job()


def test_one_click_fits_the_listed_series_or_all(desk, page):
    desk.type(desk.workspace.series_list.search, "town")
    assert page.fit_listed.text() == "Fit the listed series (8)"
    desk.click(page.fit_listed)
    assert column(page, "Series") == [f"Town {n}" for n in range(1, 9)]
    assert [float(d) for d in column(page, "d")] == pytest.approx([STATE["d"]] * 8, abs=0.005)
    desk.click(page.fit_all)
    assert column(page, "Status")[-1] == "Refused" and column(page, "Warnings or reason")[-1]
    assert "9 series fitted" in page.summary.text() and "1 refused" in page.summary.text()
    desk.session.history.stack.undo()
    desk.settle()
    assert len(column(page, "Series")) == 8


def test_sorting(desk, page):
    desk.click(page.fit_all)
    desk.click(page.worst)
    assert column(page, "Series")[:2] == ["Empty city", "Odd city"]
    header = page.table.horizontalHeader()
    at = QPoint(header.sectionViewportPosition(3) + 20, 8)
    desk.click(header.viewport(), at)
    assert column(page, "Series")[-2:] == ["Odd city", "Empty city"] and not page.worst.isChecked()
    desk.click(header.viewport(), at)
    assert column(page, "Series")[0] == "Odd city"
    assert desk.session.series.name == column(page, "Series")[page.table.chosen] == "Town 1"


def test_a_row_shows_its_fit_and_a_point_finds_its_row(desk, page):
    desk.session.set_recipe(replace(desk.session.recipe, law="gompertz", estimator="groups"))
    desk.settle()
    desk.click(page.fit_all)
    run = page.run
    click_row(desk, page, "Town 3")
    fit = desk.session.fit
    assert (fit.series.name, fit.law.key, fit.estimator.key) == ("Town 3", "gompertz", "groups")
    assert float(column(page, "d")[2]) == pytest.approx(fit.parameters["d"], rel=1e-6)
    assert page.view.charts[1].traces[0].y == pytest.approx(fit.series.values)
    desk.choose(page.parameter, "K")
    odd = page.view.charts[0].traces[1]
    assert odd.labels == ["Odd city"]
    scene = page.view.plots[0].vb.mapViewToScene(QPointF(odd.x[0], odd.y[0]))
    desk.click(page.view.viewport(), page.view.mapFromScene(scene))
    assert desk.session.series.name == column(page, "Series")[page.table.chosen] == "Odd city"
    click_row(desk, page, "Empty city")
    assert desk.session.fit is None and page.run is run and not page.messages.text()


def test_another_recipe_is_pointed_out_and_not_applied(desk, page):
    desk.click(page.fit_all)
    desk.session.set_recipe(replace(desk.session.recipe, law="gompertz"))
    desk.settle()
    assert "not fitted with the choices now on show" in page.messages.text()
    assert "Makeham" in say(page.job()(silent).messages[0])
    desk.click(page.fit_all)
    assert "Gompertz" in page.summary.text() and not page.messages.text()


def test_an_edit_never_leaves_stale_numbers(desk, page):
    desk.click(page.fit_all)
    before = column(page, "K")
    edit(desk, 1, 1, "99999")
    assert page.job()(silent).tables[1].rows[0][1] == 99999
    desk.workspace.open_tab("batch")
    assert "Out of date" in page.messages.text()
    desk.session.jobs.cancel()
    assert "Out of date" in page.messages.text() and column(page, "K") == before
    desk.click(page.fit_all)
    assert column(page, "K")[0] != before[0] and column(page, "K")[1:] == before[1:]
    assert not page.messages.text()


def test_cancelling_keeps_the_earlier_batch(desk, page):
    desk.click(page.fit_all)
    desk.session.set_recipe(replace(desk.session.recipe, law="gompertz"))
    desk.settle()
    gate = threading.Event()
    desk.session.jobs.submit("gate", lambda progress: gate.wait(5), lambda _: None, slow=True)
    desk.qtbot.mouseClick(page.fit_all, Qt.MouseButton.LeftButton)
    desk.session.jobs.cancel()
    gate.set()
    desk.settle()
    assert "Makeham" in page.summary.text() and page.settings["run"]["recipe"]["law"] == "makeham"


def test_the_export_has_what_was_ticked(desk, page):
    desk.tick_for_export("long_form")
    desk.click(page.fit_all)
    for box in (
        page.options.single_ages,
        page.options.projection,
        page.options.intervals,
    ):
        desk.click(box)
    desk.choose(page.options.method, "sprague")
    desk.type(page.options.year, "50")
    assert "85-89" in page.messages.text()
    desk.type(page.options.year, "95")
    assert not page.messages.text()
    book = openpyxl.load_workbook(desk.export())
    assert book["Batch parameters"].max_row == 11
    assert book["Batch fitted values"].max_row == 1 + 9 * 16
    assert book["Batch intervals"].max_row == 1 + 9 * 4 + 1
    assert book["Older ages"].max_row == 1 + 9 * 2
    ages = list(book["Single ages"].values)
    assert ages[0][2] == "Sprague"
    assert sum(row[2] for row in ages[1:6]) == pytest.approx(desk.session.series.values[0])


def test_a_project_gets_its_batch_back(desk, page):
    desk.type(desk.workspace.series_list.search, "town")
    desk.click(page.fit_listed)
    before = column(page, "K")
    desk.dialog_answer = path = desk.folder / "country.gmdesk"
    desk.menu("Save the project as…")
    desk.menu("New project")
    desk.open(path)
    assert column(desk.tab("batch"), "K") == before


def test_a_batch_that_cannot_be_read_is_explained(desk, page):
    page.change(run={"recipe": {"law": "of the future"}, "anchor": "", "series": None})
    desk.settle()
    assert "cannot be read" in page.messages.text()
