"""Blocks of cells to and from the clipboard. Every table and list copies through `put`."""

import atexit
import csv
import html
import io
import json
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QEvent, QMimeData, QObject, Slot
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractItemView, QApplication, QWidget
from shiboken6 import isValid

from gmdesk.core.progress import Progress
from gmdesk.files.grid import Cell
from gmdesk.files.project import entry
from gmdesk.files.project.cells import decode_cell, encode_cell
from gmdesk.text.numbers import marks

_EXACT = "application/x-gmdesk-rows"
_WHOLE = re.compile("0|[1-9][0-9]{0,14}")  # as a number, a code such as 01 would lose its zero


class Packed(NamedTuple):
    """Cells in each form that the clipboard holds. `exact` is empty from another program."""

    text: str
    html: str = ""
    exact: bytes = b""


def put(rows: entry.Rows, decimal: str | None = None) -> None:
    """Copy cells. With a `decimal` mark, text that is a number written with it goes as one."""
    offer(packed(rows, decimal))


def packed(rows: Iterable[Sequence[Cell]], decimal: str | None) -> Packed:
    """The slow half of copying, which a worker may do."""
    text, table, exact = io.StringIO(), [], []
    writer = csv.writer(text, dialect="excel-tab", lineterminator="\n")
    for line in rows:
        plain = _as_numbers(line, decimal)
        if any(cell is not None for cell in plain):
            writer.writerow(map(entry.spelled, plain))
        else:
            text.write("\t" * (len(plain) - 1) + "\n")
        table.append(f"<tr>{''.join(map(_html, plain))}</tr>")
        exact.append(json.dumps([encode_cell(cell) for cell in line]))
    return Packed(
        text.getvalue(),
        '<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head><meta http-equiv='
        f'"content-type" content="text/html; charset=utf-8"></head><body><table>{"".join(table)}'
        "</table></body></html>",
        "\n".join([json.dumps(decimal), *exact]).encode(),
    )


def offer(cells: Packed) -> None:
    data = QMimeData()
    data.setText(cells.text)
    data.setHtml(cells.html)
    data.setData(_EXACT, cells.exact)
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


def _as_numbers(line: Sequence[Cell], decimal: str | None) -> Sequence[Cell]:
    if decimal is None:
        return line
    return [
        cell if (number := entry.marked_number(cell, decimal)) is None else number for cell in line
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


def held() -> Packed:
    """What is on the clipboard."""
    data = QGuiApplication.clipboard().mimeData()
    if data is not None and data.hasFormat(_EXACT):
        return Packed("", exact=bytes(data.data(_EXACT).data()))
    return Packed(data.text() if data else "")


def unpacked(cells: Packed, sheet_decimal: str, usual: str, progress: Progress) -> entry.Pasted:
    """For a sheet whose text numbers have `sheet_decimal`. A worker may do it."""
    if not cells.exact:
        return entry.pasted(cells.text, usual, progress)
    first, *lines = cells.exact.splitlines()
    decimal, rows = json.loads(first), []
    for number, line in enumerate(lines):
        progress(number / len(lines))
        row = [decode_cell(cell) for cell in json.loads(line)]
        rows.append(row if decimal == sheet_decimal else _as_numbers(row, decimal))
    return entry.Pasted(rows, None)
