"""Blocks of cells to and from the clipboard. Every table and list copies through `put`."""

import atexit
import csv
import html
import io
import json
import re

from PySide6.QtCore import QEvent, QMimeData, QObject, Slot
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractItemView, QApplication, QWidget
from shiboken6 import isValid

from gmdesk.files.grid import Cell
from gmdesk.files.project import entry
from gmdesk.files.project.cells import decode_cell, encode_cell
from gmdesk.text.numbers import marks

_EXACT = "application/x-gmdesk-cells"
_WHOLE = re.compile("0|[1-9][0-9]{0,14}")  # as a number, a code such as 01 would lose its zero


def put(rows: entry.Rows, decimal: str | None = None) -> None:
    """Copy cells. With a `decimal` mark, text that is a number written with it goes as one."""
    plain = _as_numbers(rows, decimal)
    text = io.StringIO()
    writer = csv.writer(text, dialect="excel-tab", lineterminator="\n")
    for line in plain:
        if any(cell is not None for cell in line):
            writer.writerow(map(entry.spelled, line))
        else:
            text.write("\t" * (len(line) - 1) + "\n")
    table = "".join(f"<tr>{''.join(map(_html, line))}</tr>" for line in plain)
    exact = {"decimal": decimal, "rows": [[encode_cell(cell) for cell in line] for line in rows]}
    data = QMimeData()
    data.setText(text.getvalue())
    data.setHtml(
        '<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head><meta http-equiv='
        f'"content-type" content="text/html; charset=utf-8"></head><body><table>{table}'
        "</table></body></html>"
    )
    data.setData(_EXACT, json.dumps(exact).encode())
    QGuiApplication.clipboard().setMimeData(data)
    atexit.unregister(_hand_over)
    atexit.register(_hand_over, data)


def _hand_over(data: QMimeData) -> None:
    """Qt crashes if it frees Python's object after Python has ended; plain text is its own."""
    if isValid(data) and QGuiApplication.instance():
        QGuiApplication.clipboard().setText(data.text())


def _html(cell: Cell) -> str:
    """Excel and LibreOffice are told each type, or they would make a date of "5-9"."""
    text = html.escape(entry.spelled(cell)).encode("ascii", "xmlcharrefreplace").decode()
    if isinstance(cell, int | float):
        return f'<td x:num="{cell}" sdval="{cell}" sdnum="1033;">{text}</td>'
    if isinstance(cell, str) and not _WHOLE.fullmatch(cell):
        return f'<td x:str style=\'mso-number-format:"\\@"\' sdnum="1033;0;@">{text}</td>'
    return f"<td>{text}</td>"


def _as_numbers(rows: entry.Rows, decimal: str | None) -> entry.Rows:
    if decimal is None:
        return rows
    return [
        [
            cell if (number := entry.marked_number(cell, decimal)) is None else number
            for cell in line
        ]
        for line in rows
    ]


def copy_from(view: QAbstractItemView) -> None:
    """The chosen cells of a table or list that has no `copy` of its own, as they are shown."""
    chosen = view.selectionModel().selectedIndexes() or [view.currentIndex()]
    texts = {(at.row(), at.column()): str(at.data() or "") for at in chosen if at.isValid()}
    if texts:
        rows, columns = (sorted(set(lines)) for lines in zip(*texts, strict=True))
        put([[_as_shown(texts.get((row, column), "")) for column in columns] for row in rows])


def _as_shown(text: str) -> Cell:
    """A number or a date only if nothing of the text is lost by that."""
    cell = entry.typed(text, marks.decimal)
    return cell if entry.spelled(cell) == text else text


class CopyKey(QObject):
    """Takes the Copy key from Qt's own tables and lists, which would copy a cell as bare text."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        app = QApplication.instance()
        assert isinstance(app, QApplication)
        app.focusChanged.connect(self._follow)

    @Slot(QWidget, QWidget)
    def _follow(self, _: QWidget | None, focus: QWidget | None) -> None:
        if isinstance(focus, QAbstractItemView) and not hasattr(focus, "copy"):
            focus.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        if event.matches(QKeySequence.StandardKey.Copy):
            assert isinstance(watched, QAbstractItemView)
            copy_from(watched)
            return True
        return False


def take(sheet_decimal: str, usual: str) -> entry.Pasted:
    """The cells on the clipboard, for a sheet whose text numbers have `sheet_decimal`."""
    data = QGuiApplication.clipboard().mimeData()
    if data is None:
        return entry.Pasted([], None)
    if not data.hasFormat(_EXACT):
        return entry.pasted(data.text(), usual)
    exact = json.loads(bytes(data.data(_EXACT).data()))
    rows = [[decode_cell(cell) for cell in line] for line in exact["rows"]]
    same = exact["decimal"] == sheet_decimal
    return entry.Pasted(rows if same else _as_numbers(rows, exact["decimal"]), None)
