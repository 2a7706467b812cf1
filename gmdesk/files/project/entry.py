"""Cells as text, and typed or pasted text as cells."""

import contextlib
import csv
import datetime
import io
import re
from collections.abc import Sequence
from typing import NamedTuple

from gmdesk.core.progress import Progress, silent
from gmdesk.files.grid import Cell, CellError, Sheet
from gmdesk.files.numbers import parse_number, parse_typed
from gmdesk.text.numbers import marks, significant

Rows = Sequence[Sequence[Cell]]

_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_NEAR = 30  # rows above and below in which a column's way of writing numbers is looked for


def shown(value: Cell) -> str:
    """A cell in the grid: one line, and numbers to ten digits."""
    if isinstance(value, int | float):
        return significant(value, 10)
    return " ".join(spelled(value).splitlines())


def spelled(value: Cell) -> str:
    """A cell in full, for editing and copying."""
    if isinstance(value, int | float):
        return str(value).removesuffix(".0").replace(".", marks.decimal)
    if isinstance(value, CellError):
        return value.text
    return "" if value is None else str(value).removesuffix(" 00:00:00")


def typed(text: str, decimal: str) -> Cell:
    """What the user means by `text`. A leading apostrophe keeps it as text, as in Excel."""
    text = text.strip()
    if text.startswith("'"):
        return text[1:] or None
    return _cell(text, parse_typed(text, decimal))


def _cell(text: str, number: float | None) -> Cell:
    if number is not None:
        return int(number) if number.is_integer() and abs(number) < 2**53 else number
    if _ISO_DATE.fullmatch(text):
        with contextlib.suppress(ValueError):
            return datetime.date.fromisoformat(text)
    return text or None


def marked_number(value: Cell, decimal: str) -> float | None:
    """The number in a text that has a point or comma, and so depends on the convention."""
    if isinstance(value, str) and ("." in value or "," in value):
        return parse_number(value, decimal)
    return None


def decimal_at(sheet: Sheet, row: int, column: int, sheet_decimal: str) -> str:
    """The mark that settles a typed "8.237": that of the numbers which the user sees around it."""
    if isinstance(sheet.cell(row, column), float):
        return marks.decimal
    around = (sheet.cell(near, column) for near in range(row - _NEAR, row + _NEAR))
    written = any(marked_number(value, sheet_decimal) is not None for value in around)
    return sheet_decimal if written else marks.decimal


class Pasted(NamedTuple):
    rows: Rows
    doubtful: tuple[str, float] | None
    """A text that nothing in the block settles, and what it was taken for."""


def pasted(text: str, usual: str, progress: Progress = silent) -> Pasted:
    """A block from a spreadsheet. One decimal mark serves it all; `usual` when it gives no sign."""
    fields = [[field.strip() for field in line] for line in _fields(text)]
    marked = [field for line in fields for field in line if "." in field or "," in field]
    either = [(parse_number(field, "."), parse_number(field, ",")) for field in marked]
    points = sum(point is not None and comma is None for point, comma in either)
    commas = sum(point is None and comma is not None for point, comma in either)
    decimal = "." if points > commas else "," if commas > points else usual
    doubts = (
        (field, point if decimal == "." else comma)
        for field, (point, comma) in zip(marked, either, strict=True)
        if points == commas and point is not None and comma is not None and point != comma
    )
    width = max(map(len, fields), default=0)
    rows = []
    for number, line in enumerate(fields):
        progress(number / len(fields))
        cells = [_cell(field, parse_number(field, decimal)) for field in line]
        rows.append(cells + [None] * (width - len(line)))
    return Pasted(rows, next(doubts, None))


def _fields(text: str) -> list[list[str]]:
    """Spreadsheets quote a cell that has a line break, but leave other quotation marks bare."""
    try:
        lines = list(csv.reader(io.StringIO(text, newline=""), "excel-tab", strict=True))
    except csv.Error:
        lines = [line.split("\t") for line in text.splitlines()]
    return [line or [""] for line in lines]
