"""The window as a whole: language, theme, help, pictures, exporting and accessibility."""

import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QImage
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QScrollArea,
    QSlider,
    QWidget,
)

from gmdesk.ui.shell.window import MainWindow
from gmdesk.ui.widgets import dialogs
from tests.core.published import CASES

MEN = CASES["aguascalientes-1990-active-men"]
MEXICO = CASES["mexico-1920-1990-groups"]


@pytest.fixture
def source(desk):
    return desk.open_table(MEN["labels"], Men=MEN["values"])


def prefer(desk, text):
    before = desk.workspace
    desk.action(text).trigger()
    desk.qtbot.waitUntil(lambda: desk.workspace is not before)
    desk.settle()


def test_switching_language_and_decimal_mark_keeps_the_work(desk, source):
    desk.choose(desk.workspace.page("fit").method.law, "makeham")
    desk.choose(desk.workspace.page("fit").method.estimator, "groups")
    prefer(desk, "Español")
    prefer(desk, "Coma (0,5)")
    page = desk.workspace.page("fit")
    assert page.method.estimator.currentText() == "Grupos no superpuestos"
    assert page.parameters.spins["d"].text().startswith("0,56239")
    assert desk.window.menus.actions()[0].text() == "&Archivo"
    assert "Resumen" in openpyxl.load_workbook(desk.export()).sheetnames
    desk.session.history.stack.undo()
    desk.settle()
    assert page.method.estimator.currentText() == "Mínimos cuadrados"


def test_the_dark_theme(desk, source):
    assert desk.window.grab().toImage().pixelColor(700, 100).lightness() > 200
    prefer(desk, "Dark")
    assert desk.window.grab().toImage().pixelColor(700, 100).lightness() < 80
    assert desk.workspace.page("fit").plot.charts


@pytest.mark.parametrize(
    ("suffix", "mark"), [("png", b"\x89PNG"), ("svg", b">Fitted</text>"), ("pdf", b"%PDF")]
)
def test_the_plot_saves(desk, source, suffix, mark):
    desk.dialog_answer = desk.folder / f"plot.{suffix}"
    desk.click(desk.workspace.figure)
    desk.click(desk.workspace.figure_dialog.save)
    assert mark in desk.dialog_answer.read_bytes()


def test_plots_and_tables_copy(desk, source):
    desk.menu("Copy the figure")
    image = QGuiApplication.clipboard().image().convertToFormat(QImage.Format.Format_RGB32)
    assert image.width() > 1500 and not image.allGray()
    desk.lower(desk.workspace.results)
    desk.qtbot.keyClick(desk.workspace.results.view, "c", Qt.KeyboardModifier.ControlModifier)
    lines = [line.split("\t") for line in QGuiApplication.clipboard().text().splitlines()]
    assert (lines[0][2], lines[1][:3], len(lines)) == ("Observed", ["12-14", "0", "3802"], 13)
    QGuiApplication.clipboard().clear()


def test_a_workbook_open_in_excel_gets_another_try(desk, source, monkeypatch):
    target, asked = desk.folder / "busy.xlsx", []
    target.mkdir()  # cannot be replaced, by any user on any system

    def close_it(parent, text, *buttons):
        asked.append(text)
        target.rmdir()
        return True

    monkeypatch.setattr(dialogs, "ask", close_it)
    desk.export("busy.xlsx")
    assert len(asked) == 1 and "busy.xlsx" in asked[0]
    assert "Summary" in openpyxl.load_workbook(target).sheetnames


def test_the_source_is_never_overwritten(desk):
    book, path = openpyxl.Workbook(), desk.folder / "census.xlsx"
    for row in zip(["Age", *MEN["labels"]], ["Men", *MEN["values"]], strict=True):
        book.active.append(row)
    book.save(path)
    before = path.read_bytes()
    desk.open(path)
    desk.export("census.xlsx")
    assert path.read_bytes() == before
    assert "census.xlsx" in desk.window.banner.text.text()


def test_a_file_that_is_no_table_gets_a_sentence(desk):
    (desk.folder / "broken.xlsx").write_bytes(b"PK\x03\x04" + bytes(200))
    desk.open(desk.folder / "broken.xlsx")
    assert "broken.xlsx" in desk.window.banner.text.text() and desk.window.start.isVisible()


def test_the_layout_is_remembered(desk, source):
    desk.window.resize(780, 560)
    desk.workspace.lower_tabs.parent().setSizes([200, 300])
    desk.settle()
    height = desk.workspace.lower_tabs.height()
    assert desk.window.close()
    again = MainWindow(desk.window.settings)
    again.show()
    again.open_paths([str(source)])
    desk.qtbot.waitUntil(lambda: again.session.fit is not None)
    assert again.workspace.lower_tabs.height() == pytest.approx(height, abs=12)
    assert again.close()
    again.deleteLater()


@pytest.mark.parametrize("case", [MEN, MEXICO], ids=["ages", "years"])
def test_every_tab_fits_a_laptop_in_spanish_and_names_its_controls(desk, case):
    prefer(desk, "Español")
    desk.window.open_paths([str(desk.write_table(case["labels"], first="", Total=case["values"]))])
    desk.settle()
    fields = (QAbstractSpinBox, QComboBox, QLineEdit, QSlider, QAbstractItemView)
    for key in desk.workspace.offered:
        desk.tab(key)
        assert desk.window.minimumSizeHint().width() <= 1366
        assert desk.window.minimumSizeHint().height() <= 700
        for widget in desk.window.findChildren(QWidget):
            if not widget.isVisible() or isinstance(widget.parent(), fields):
                continue
            if isinstance(widget, QScrollArea):
                assert not widget.horizontalScrollBar().isVisible(), key
            elif isinstance(widget, fields) and not isinstance(widget, QHeaderView):
                assert widget.accessibleName(), (key, widget)
            elif isinstance(widget, QAbstractButton):
                assert widget.text() or widget.accessibleName(), (key, widget)
