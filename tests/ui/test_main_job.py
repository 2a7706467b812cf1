"""From a census workbook as published to an exported fit, through the widgets."""

import numpy as np
import openpyxl
import pytest
from PySide6.QtCore import QMimeData, QPoint, Qt, QUrl

from tests.shared import shared_file
from tests.ui.desk import INEGI

# Cells E79:E94 of sheet 02, and the parameters computed independently from them.
COUNTS = [5630, 33074, 51493, 55093, 49713, 46288, 42257, 38453, 32541, 24414, 15829, 9430]
COUNTS += [5121, 2574, 1012, 475]
LEAST_SQUARES = {"K": 473129, "a": 0.992758, "b": 0.036305, "d": 0.716013}
GROUPS = {"K": 461024, "a": 0.993906, "b": 0.021388, "d": 0.692537}
X = np.arange(16)


def makeham(x, K, a, b, d):
    return K * a**x * b ** (d**x)


def shown(page):
    return {key: spin.value() for key, spin in page.parameters.spins.items()}


def printed(parameters):
    return pytest.approx(parameters, rel=2e-6, abs=5e-7)


def test_open_fit_play_and_export(desk):
    window, workspace = desk.window, desk.workspace
    assert window.start.isVisible()

    dropped = QMimeData()
    dropped.setUrls([QUrl.fromLocalFile(str(shared_file(INEGI)))])
    desk.drop(dropped, window)
    assert workspace.editor.grid.isVisible()

    filters = workspace.series_list.filters.dimensions
    desk.choose(filters["Entidad federativa"], "01 Aguascalientes")
    desk.choose(filters["Sex"], "Hombres")
    desk.choose(filters["Measure"], "Población económicamente activa · Total")
    page = workspace.page("fit")
    assert "Aguascalientes · Hombres · Población económicamente activa" in workspace.title.text()
    assert page.messages.headline.text().startswith("Good fit.")
    desk.choose(page.method.law, "makeham")
    assert page.preparation.cumulation.key() == "cumulate"
    assert (page.method.law.key(), page.method.estimator.key()) == ("makeham", "least-squares")
    assert shown(page) == printed(LEAST_SQUARES)
    desk.choose(page.method.estimator, "groups")
    assert shown(page) == printed(GROUPS)
    desk.choose(page.method.estimator, "iterative")
    assert shown(page) == pytest.approx(LEAST_SQUARES, rel=2e-4)
    desk.choose(page.method.estimator, "least-squares")

    desk.click(page.cumulated)
    curve, residuals = page.plot.charts
    assert list(curve.traces[0].x) == list(range(15, 95, 5))
    assert list(curve.traces[0].y) == list(np.cumsum(COUNTS))
    expected = makeham(X, **LEAST_SQUARES)
    assert residuals.traces[0].y == pytest.approx(np.cumsum(COUNTS) - expected, abs=5)
    desk.click(page.cumulated)
    assert list(page.plot.charts[0].traces[0].y) == COUNTS
    desk.click(page.cumulated)
    assert desk.results()[-1][:3] == ["85 años y más", "15", "413\xa0397"]

    desk.lower(workspace.editor)
    grid = workspace.editor.grid
    cell = grid.model().index(78, 4)
    grid.scrollTo(cell)
    desk.click(grid.viewport(), grid.visualRect(cell).center())
    desk.qtbot.keyClick(grid, "9")
    desk.qtbot.keyClicks(grid.focusWidget(), "000")
    desk.qtbot.keyClick(grid.focusWidget(), Qt.Key.Key_Return)
    desk.settle()
    assert page.plot.charts[0].traces[0].y[0] == 9000
    assert shown(page) != printed(LEAST_SQUARES)
    desk.qtbot.keyClick(grid, "z", Qt.KeyboardModifier.ControlModifier)
    desk.settle()
    assert shown(page) == printed(LEAST_SQUARES)

    what_if = desk.tab("what-if")
    desk.type(what_if.spins["K"], "130 000 000")
    desk.type(what_if.spins["b"], "0,00002")
    moved = {**LEAST_SQUARES, "K": 130e6, "b": 2e-5}
    view = workspace.views.currentWidget()
    lines = [t for t in desk.charts(view)[0].traces if t.style in ("line", "dashed")]
    ends = sorted(trace.y[-1] for trace in lines)
    assert ends == pytest.approx([expected[-1], makeham(15, **moved)], rel=1e-5)
    slider = what_if.sliders["d"]
    desk.click(slider, QPoint(slider.width() * 4 // 5, slider.height() // 3))
    assert what_if.spins["d"].value() > LEAST_SQUARES["d"]
    desk.click(what_if.reset)
    assert {key: spin.value() for key, spin in what_if.spins.items()} == printed(LEAST_SQUARES)

    path = desk.export()
    assert path.name in window.status.text.text()
    book = openpyxl.load_workbook(path, data_only=True)
    rows = [row for sheet in book for row in sheet.iter_rows(values_only=True)]
    named = {row[0]: row[1] for row in book["Parameters"].iter_rows(values_only=True)}
    assert {key: named[key] for key in "Kabd"} == printed(LEAST_SQUARES)
    assert column(book["Data"], COUNTS)
    assert column(book["Fitted values"], np.cumsum(COUNTS))
    assert column(book["Fitted values"], expected, rel=2e-5)
    total = np.cumsum(COUNTS)
    r2 = 1 - np.sum((total - expected) ** 2) / np.sum((total - total.mean()) ** 2)
    assert next(row[1] for row in rows if row[0] == "R² of the cumulated values") == pytest.approx(
        r2, abs=1e-7
    )
    assert any(sheet._charts for sheet in book)


def column(sheet, values, rel=0):
    """Whether some column of the sheet holds this run of numbers."""
    for cells in sheet.iter_cols(values_only=True):
        numbers = [cell for cell in cells if isinstance(cell, int | float)]
        runs = (numbers[i : i + len(values)] for i in range(len(numbers)))
        if any(run == pytest.approx(list(values), rel=rel) for run in runs):
            return True
    return False
