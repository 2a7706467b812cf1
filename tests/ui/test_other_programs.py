"""Beside Explorer and Excel: what is dropped on the window, and what is copied out of it."""

import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest
from PySide6.QtCore import QMimeData, Qt, QUrl
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QDialog, QFileDialog, QLineEdit, QListWidget, QVBoxLayout

from gmdesk.core.sections import Column, Table
from gmdesk.ui.project.notes import Notes
from gmdesk.ui.widgets.tables import TableView

AGES = [f"{age}-{age + 4}" for age in range(0, 40, 5)]
MEN = [900, 880, 850, 800, 720, 650, 560, 470]
COPY, MOVE = Qt.DropAction.CopyAction, Qt.DropAction.MoveAction
AS_TEXT = """x:str style='mso-number-format:"\\@"' sdnum="1033;0;@">"""


@pytest.fixture
def source(desk):
    return desk.open_table(AGES, **{"=1+1": MEN})


def dragged(path=None, text=None):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))]) if path else data.setText(text)
    return data


def notes(desk):
    desk.menu("Notes on the project")
    return desk.window.findChild(Notes)


def in_a_dialog(desk, widget):
    dialog = QDialog(desk.window)
    QVBoxLayout(dialog).addWidget(widget)
    dialog.show()
    dialog.activateWindow()
    widget.setFocus()
    desk.qtbot.waitUntil(widget.hasFocus)
    return widget


def copied(desk, view):
    view.setFocus()
    desk.qtbot.keyClick(view, "c", Qt.KeyboardModifier.ControlModifier)
    return QGuiApplication.clipboard().mimeData().html()


def test_a_file_dropped_anywhere_with_shift_is_opened_and_never_moved(desk, source):
    search, box = desk.workspace.series_list.search, notes(desk)
    for count, widget in enumerate((desk.window, search, box), 2):
        assert desk.drop(dragged(source), widget) == [COPY] * 3
        assert len(desk.session.project.documents) == count
    assert search.text() == box.toPlainText() == ""
    assert desk.drop(dragged(source), desk.window, MOVE) == [None] * 3


def test_text_and_dialogs_take_only_copies_too(desk, source):
    assert desk.drop(dragged(text="from Word"), notes(desk)) == [COPY] * 3
    assert desk.session.project.notes == "from Word"
    box = in_a_dialog(desk, QLineEdit())
    assert desk.drop(dragged(text=source.as_uri()), box) == [COPY] * 3


def test_results_and_lists_copy_with_their_types(desk, source):
    desk.lower(desk.workspace.results)
    html = copied(desk, desk.workspace.results.view)
    assert f"{AS_TEXT}5-9<" in html and 'x:num="900.0"' in html
    desk.lower(desk.workspace.editor)
    assert f"{AS_TEXT}=1+1<" in copied(desk, desk.workspace.series_list.view)
    QGuiApplication.clipboard().clear()
    desk.menu("Copy")
    assert QGuiApplication.clipboard().text() == "=1+1\n"
    stock = in_a_dialog(desk, QListWidget())
    stock.addItem("10-14")
    stock.setCurrentRow(0)
    assert f"{AS_TEXT}10-14<" in copied(desk, stock)


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_a_spreadsheet_reads_a_copied_table_unaltered(desk):
    rows = [("5-9", 0.99999999999999), ("=1+1", 1e-250), ("01", 3), ("1.10", None), ("Año", -2.5)]
    view = in_a_dialog(desk, TableView())
    view.set_table(Table("", (Column("10-14", "text"), Column("b", "parameter")), rows))
    page = desk.folder / "copied.html"
    page.write_text(copied(desk, view), encoding="utf-8")
    profile = f"-env:UserInstallation={(desk.folder / 'profile').as_uri()}"
    convert = ["--headless", "--infilter=HTML (StarCalc)", "--convert-to", "xlsx", page]
    subprocess.run(["soffice", profile, *convert], cwd=desk.folder, check=True)
    sheet = openpyxl.load_workbook(page.with_suffix(".xlsx")).active
    assert list(sheet.values) == [("10-14", "b"), *rows]
    assert {cell.data_type for cell in sheet["A"]} == {"s"}


def test_the_plot_is_offered_beside_the_workbook(desk, source, monkeypatch):
    offered = []
    monkeypatch.setattr(
        QFileDialog, "getSaveFileName", lambda *given: (offered.append(given[2]), "")
    )
    desk.click(desk.workspace.figure)
    desk.click(desk.workspace.figure_dialog.save)
    assert Path(offered[0]).parent == source.parent
