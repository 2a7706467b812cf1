"""The keyboard, undo that can be seen, and tabs with nothing to show yet."""

import threading

import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from gmdesk.app import requests
from gmdesk.core.fitting.examples import examples
from tests.core.censuses import LABELS, counts


@pytest.fixture
def table(desk):
    desk.open_table(LABELS, Men=counts(1990), Women=counts(2000))


def type_in_cell(desk, row, column, text):
    grid = desk.workspace.editor.grid
    grid.go(row, column)
    desk.qtbot.keyClick(grid, text[0])
    desk.qtbot.keyClicks(grid.focusWidget(), text[1:])
    desk.qtbot.keyClick(grid.focusWidget(), Qt.Key.Key_Return)
    desk.settle()


def test_tab_follows_the_panel_after_its_controls_are_made_again(desk, table):
    page = desk.tab("fit")
    desk.choose(page.method.law, "gompertz")
    spins, held = page.parameters.spins, page.parameters.held
    expected = [page.method.estimator]
    expected += [widget for key in spins for widget in (spins[key], held[key])]
    expected += [page.preparation.divide_by]
    page.method.law.setFocus()
    for widget in expected:
        desk.qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
        assert QApplication.focusWidget() is widget


def test_f6_leaves_the_grid_and_goes_round_the_panes(desk, table):
    workspace = desk.workspace
    workspace.editor.grid.setFocus()
    visited = []
    for _ in range(4):
        desk.qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_F6)
        visited.append(QApplication.focusWidget())
    first_control = workspace.side.measure.kind
    search, grid = workspace.series_list.search, workspace.editor.grid
    assert visited == [first_control, search, workspace.tabs, grid]


def test_undo_and_redo_bring_the_change_into_sight(desk, table):
    stack, grid = desk.session.history.stack, desk.workspace.editor.grid
    type_in_cell(desk, len(LABELS), 2, "77")
    page = desk.tab("single-ages")
    desk.click(page.controls["whole"])
    desk.tab("fit")
    grid.go(0, 0)
    stack.undo()
    desk.settle()
    assert page.isVisible() and not page.controls["whole"].isChecked()
    stack.undo()
    desk.settle()
    assert grid.isVisible() and grid.spot == (len(LABELS), 2)
    assert grid.viewport().rect().contains(grid.visualRect(grid.currentIndex()).center())
    grid.go(0, 0)
    stack.redo()
    assert grid.spot == (len(LABELS), 2)


def test_a_redo_that_closes_a_tab_in_mid_turn_keeps_the_history_whole(desk, table):
    stack = desk.session.history.stack
    desk.click(desk.tab("single-ages").controls["whole"])
    stack.undo()
    page = desk.tab("what-if")
    page.spins["K"].stepBy(1)  # stored only after a pause, or when the tab is left
    stack.redo()
    desk.settle()
    assert desk.workspace.side_page.controls["whole"].isChecked()
    assert (stack.index(), stack.count(), stack.undoText()) == (1, 1, "Change a setting")


def test_the_export_lists_edits_of_a_kept_series(desk):
    example = examples()[0]
    desk.window.open_example(example)
    desk.settle()
    type_in_cell(desk, 0, 1, "4000")
    summary = openpyxl.load_workbook(desk.export())["Summary"]
    edits = next(row[1] for row in summary.values if row[0] == "Edits")
    assert edits.endswith(f"12-14: {example.series.values[0]:.0f} → 4000")


def test_a_blank_table_is_not_told_to_choose_from_an_empty_list(desk):
    desk.menu("New blank table")
    page = desk.workspace.page("fit")
    assert "no series yet" in page.plot.placeholder and not page.log_y.isVisible()


def test_a_series_that_cannot_be_prepared_is_still_drawn(desk):
    desk.open_table([1970, 1980, 1990, 2000, 2010], first="Year", People=[48, 67, 81, 97, 112])
    page = desk.tab("fit")
    desk.choose(page.method.law, "kannisto")
    assert "by age" in page.messages.text()
    assert list(page.plot.charts[0].traces[0].y) == [48, 67, 81, 97, 112]


def test_a_slow_tab_does_not_show_another_series_answer_meanwhile(desk, table):
    page = desk.tab("trends")
    assert page.view.charts
    meanwhile, view = [], desk.workspace.series_list.view
    desk.session.fitChanged.connect(lambda: meanwhile.append(page.view.charts))
    gate = threading.Event()  # holds the thread for slow work until the new series is fitted
    desk.session.jobs.submit("busy", lambda progress: gate.wait(30), id, slow=True)
    desk.session.fitChanged.connect(gate.set)
    desk.click(view.viewport(), view.visualRect(view.model().index(1)).center())
    assert meanwhile == [[]] and page.view.charts


def test_single_ages_for_every_listed_series_take_one_click(desk, table):
    page = desk.tab("single-ages")
    desk.choose(page.controls["method"], "sprague")
    desk.click(page.controls["whole"])
    desk.dialog_answer = desk.folder / "all.xlsx"
    desk.click(desk.workspace.side.for_listed)
    sheets = (list(sheet.values) for sheet in openpyxl.load_workbook(desk.dialog_answer))
    head, *rows = next(rows for rows in sheets if "Women" in rows[0])
    for sex, year in (("Men", 1990), ("Women", 2000)):
        column = [row[head.index(sex)] for row in rows]
        assert sum(column) == pytest.approx(sum(counts(year)), abs=len(LABELS) / 2)
        assert all(value == round(value) for value in column)


def test_they_reuse_the_fits_of_an_open_batch(desk, table, monkeypatch):
    desk.click(desk.tab("batch").fit_all)
    desk.tab("single-ages")
    sought, seek = [], requests.first_fits
    monkeypatch.setattr(
        requests, "first_fits", lambda series, *rest: sought.extend(series) or seek(series, *rest)
    )
    desk.dialog_answer = desk.folder / "all.xlsx"
    desk.click(desk.workspace.side.for_listed)
    head, *rows = openpyxl.load_workbook(desk.dialog_answer)["Single ages"].values
    assert sum(row[head.index("Men")] for row in rows) == pytest.approx(sum(counts(1990)))
    assert sought == []


def test_cancelling_that_batch_cancels_its_export(desk, table):
    desk.tab("single-ages")
    desk.dialog_answer = desk.folder / "all.xlsx"
    desk.workspace.side.for_listed.click()
    desk.window.status.cancel.click()
    desk.settle()
    assert not desk.dialog_answer.exists()


def test_a_change_of_language_waits_for_a_running_batch(desk, table):
    desk.tab("batch").fit_all.click()
    desk.window.prefer("language", "es")
    desk.settle()
    desk.qtbot.waitUntil(lambda: desk.workspace.export.text() == "Exportar a Excel…")
    desk.settle()
    assert desk.workspace.page("batch").table.shown.rowCount() == 2


@pytest.mark.parametrize(("excess", "panel"), [(0, "rest"), (5000, "warnings")])
def test_the_check_against_the_tables_total_is_shown_beside_the_fit(desk, excess, panel):
    values = [round(count) for count in counts(1990)]
    desk.open_table(["Total", *LABELS], Men=[sum(values) + excess, *values])
    assert "B2" in getattr(desk.workspace.page("fit").messages, panel).text()


def test_the_batch_tab_leaves_the_recipe_its_room_on_a_small_screen(desk, table):
    desk.window.resize(1090, 580)
    desk.settle()
    width = desk.workspace.side.width()
    desk.tab("batch")
    assert desk.workspace.side.width() == width
