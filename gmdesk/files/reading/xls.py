"""Excel 97-2003 workbooks, and the password-protected ones that share their container."""

import io
import struct
from collections.abc import Iterator
from typing import Any

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Cancelled, Progress
from gmdesk.files.grid import Block, Cell, CellError, Sheet
from gmdesk.files.reading import limits
from gmdesk.files.reading.markup import serial_date

_SMALLEST_CELL = 6
_FORMULA, _START = 0x06, 0x809
_EMPTY_RESULT = b"\3\0\0\0\0\0\xff\xff"


def read_xls(data: bytes, progress: Progress) -> list[Sheet]:
    import xlrd

    if "EncryptedPackage".encode("utf-16-le") in data:
        raise Refusal("reading.password")
    try:
        book = xlrd.open_workbook(
            file_contents=data,
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            ignore_workbook_corruption=True,
        )
        if len(data) > limits.CELLS * _SMALLEST_CELL:
            _count_cells(book.mem, book.base, progress)
        pending = _uncalculated(book.mem, book.base, progress) if _EMPTY_RESULT in data else {}
        return [
            _sheet(book, index, progress).with_cells(pending.get(index, {}))
            for index in range(book.nsheets)
        ]
    except (Cancelled, Refusal):
        raise
    except Exception as error:  # xlrd meets damage with whatever the faulty byte leads to.
        if "encrypted" in str(error):
            raise Refusal("reading.password") from error
        if "Can't find workbook" in str(error):
            raise Refusal("reading.not_a_table") from error
        raise Refusal("reading.damaged") from error


def _records(stream: bytes, position: int, progress: Progress) -> Iterator[tuple[int, int, int]]:
    """The kind, the start and the length of each record."""
    count = 0
    while position + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, position)
        yield kind, position + 4, length
        position += 4 + length
        count += 1
        if count % 50_000 == 0:
            progress(0)


def _count_cells(stream: bytes, position: int, progress: Progress) -> None:
    """Count from the lengths of the records, of which only a run of numbers holds several cells."""
    run_of_numbers, single_cells = 0xBD, {_FORMULA, 0xFD, 0x203, 0x204, 0x205, 0x27E}
    count = 0
    for kind, _, length in _records(stream, position, progress):
        count += length // _SMALLEST_CELL - 1 if kind == run_of_numbers else kind in single_cells
    limits.check_cells(count)


def _uncalculated(
    stream: bytes, position: int, progress: Progress
) -> dict[int, dict[tuple[int, int], Cell]]:
    """The formulas of each worksheet, if none in the workbook has a result.

    The format always stores one, so a program that does not calculate stores an empty text.
    """
    found: dict[int, dict[tuple[int, int], Cell]] = {}
    sheet = -1
    for kind, start, length in _records(stream, position, progress):
        if kind == _START and stream[start + 2 : start + 4] == b"\x10\0":
            sheet += 1
        elif kind == _FORMULA and length >= 14:
            row, column, _, result = struct.unpack_from("<HHH8s", stream, start)
            if result != _EMPTY_RESULT:
                return {}
            found.setdefault(sheet, {})[row, column] = CellError("=")
    return found


def _sheet(book: Any, index: int, progress: Progress) -> Sheet:
    import xlrd

    sheet = book.sheet_by_index(index)
    rows = {}
    for row in range(sheet.nrows):
        if row % 500 == 0:
            progress((index + row / sheet.nrows) / book.nsheets)
        cells: dict[int, Cell] = {}
        stored = zip(sheet.row_types(row), sheet.row_values(row), strict=True)
        for column, (kind, value) in enumerate(stored):
            if kind == xlrd.XL_CELL_NUMBER:
                cells[column] = int(value) if value.is_integer() and abs(value) < 1e15 else value
            elif kind == xlrd.XL_CELL_TEXT and value.strip():
                cells[column] = value
            elif kind == xlrd.XL_CELL_DATE:
                cells[column] = serial_date(value, bool(book.datemode))
            elif kind == xlrd.XL_CELL_ERROR:
                cells[column] = CellError(xlrd.error_text_from_code.get(value, "#N/A"))
            elif kind == xlrd.XL_CELL_BOOLEAN:
                cells[column] = "TRUE" if value else "FALSE"
        if cells:
            rows[row] = cells
    merged = tuple(
        Block(top, left, below - 1, beyond - 1) for top, below, left, beyond in sheet.merged_cells
    )
    book.unload_sheet(index)
    return Sheet(sheet.name, rows, merged, bool(sheet.visibility))
