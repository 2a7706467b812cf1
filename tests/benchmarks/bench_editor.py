"""Scrolling, editing and saving: `python -m tests.benchmarks.bench_editor WORKBOOK`.

Scrolling is set beside a stock QTableView of the same cells, and saving beside `json.dumps` of
them. A stall is the longest that another thread went without the interpreter.
"""

import json
import os
import sys
import tempfile
import threading
import time
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtWidgets import QApplication, QTableView

from gmdesk.files.finding import find_series
from gmdesk.files.grid import Block, Book, Sheet
from gmdesk.files.project import editing
from gmdesk.files.project.archive import Saved, read_project, write_project
from gmdesk.files.project.model import Document, Project, Shift
from gmdesk.files.reading import read_book
from gmdesk.ui.editor.grid import Grid

PAGES = 60


class Stock(QAbstractTableModel):
    def __init__(self, sheet):
        super().__init__()
        self.sheet, self.size = sheet, sheet.size()

    def rowCount(self, parent=None):
        return self.size[0]

    def columnCount(self, parent=None):
        return max(self.size[1], 12)

    def data(self, index, role=0):
        if role == Qt.ItemDataRole.DisplayRole:
            return str(self.sheet.cell(index.row(), index.column()) or "")
        return None


def cpu(work):
    start = time.process_time()
    work()
    return 1000 * (time.process_time() - start)


def page_time(view, rows):
    def scroll():
        for page in range(PAGES):
            view.verticalScrollBar().setValue(page * rows // PAGES)
            QApplication.processEvents()

    view.resize(720, 260)
    view.show()
    QApplication.processEvents()
    return cpu(scroll) / PAGES


def scrolling(name, sheet, found):
    grid, stock, model = Grid(), QTableView(), Stock(sheet)
    stock.setModel(model)
    stock.verticalHeader().setDefaultSectionSize(grid.verticalHeader().defaultSectionSize())
    opened = cpu(lambda: (grid.cells.reset(sheet), grid.fit_columns(), grid.go(0, 0)))
    grid.cells.set_found(found, ())
    grid.fit_headings(widen=True)
    ours, peer = page_time(grid, len(sheet.rows)), page_time(stock, len(sheet.rows))
    selecting = cpu(lambda: (grid.selectColumn(1), grid.selectAll()))
    selected = page_time(grid, len(sheet.rows))
    print(
        f"{name}: shown in {opened:.0f} ms; a page {ours:.1f} ms, {ours / peer:.2f} of stock;"
        f" all selected in {selecting:.0f} ms, then a page {selected:.1f} ms"
    )


def stall(work):
    worker, longest = threading.Thread(target=work), 0.0
    last = time.process_time()
    worker.start()
    while worker.is_alive():
        time.sleep(0.001)
        longest, last = max(longest, time.process_time() - last), time.process_time()
    return 1000 * longest


def saving(name, sheet):
    saved = Saved(Project((Document(Book("book", (sheet,))),)))
    peer = cpu(lambda: json.dumps(sheet.rows, default=str))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "project.gmdesk"
        for verb, work in (
            ("saved", lambda: write_project(path, saved)),
            ("opened", lambda: read_project(path)),
        ):
            took = cpu(work)
            print(
                f"{name}: {verb} in {took:.0f} ms, {took / peer:.1f} of json.dumps;"
                f" longest stall {stall(work):.0f} ms; {path.stat().st_size / 1e6:.1f} MB"
            )


def main():
    app = QApplication([])
    sheet = max(read_book(sys.argv[1]).sheets, key=lambda one: len(one.rows))
    count = sheet.size()[0]
    merges = tuple(Block(row, 0, row + 1, 0) for row in range(0, count, 2))
    found = find_series(sheet)
    scrolling(f"{count} rows", sheet, found)
    scrolling(f"{len(merges)} merges", Sheet("", sheet.rows, merges), found)
    scrolling("a cell at XFD1048576", sheet.with_cells({(1_048_575, 16_383): 1}), found)
    document = Document(Book("book", (sheet,)))
    edit = cpu(lambda: editing.set_cells(document, sheet.name, {(9, 1): -1}))
    insert = cpu(lambda: editing.shifted(document, sheet.name, Shift("columns", 0, 1)))
    print(f"editing a cell {edit:.0f} ms; inserting a column {insert:.0f} ms")
    saving(f"{count} rows", sheet)
    rows = {n * count + row: cells for n in range(10) for row, cells in sheet.rows.items()}
    saving("ten times that", Sheet("", rows))
    app.quit()


if __name__ == "__main__":
    main()
