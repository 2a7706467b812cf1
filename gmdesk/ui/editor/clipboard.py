"""Blocks of cells to and from the clipboard."""

import atexit
import csv
import html
import io
import json

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication
from shiboken6 import isValid

from gmdesk.files.grid import Cell
from gmdesk.files.project import entry
from gmdesk.files.project.cells import decode_cell, encode_cell

_EXACT = "application/x-gmdesk-cells"


def put(rows: entry.Rows, decimal: str) -> None:
    """Copy cells whose numbers, where they are stored as text, have this decimal mark."""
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
    if isinstance(cell, str) and not (cell.isascii() and cell.isdigit()):
        return f'<td style=\'mso-number-format:"\\@"\' sdnum="1033;0;@">{text}</td>'
    return f"<td>{text}</td>"


def _as_numbers(rows: entry.Rows, decimal: str) -> entry.Rows:
    return [
        [
            cell if (number := entry.marked_number(cell, decimal)) is None else number
            for cell in line
        ]
        for line in rows
    ]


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
