"""Excel 97-2003 workbooks, and the password-protected ones that share their container."""

import io
from typing import Any

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Cancelled, Progress
from gmdesk.files.grid import Block, Cell, CellError, Sheet
from gmdesk.files.reading import limits
from gmdesk.files.reading.markup import serial_date

_SMALLEST_CELL = 6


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
        return [_sheet(book, index, progress) for index in range(book.nsheets)]
    except (Cancelled, Refusal):
        raise
    except Exception as error:  # xlrd meets damage with whatever the faulty byte leads to.
        if "encrypted" in str(error):
            raise Refusal("reading.password") from error
        if "Can't find workbook" in str(error):
            raise Refusal("reading.not_a_table") from error
        raise Refusal("reading.damaged") from error


def _count_cells(stream: bytes, position: int, progress: Progress) -> None:
    """Count from the lengths of the records, of which only a run of numbers holds several cells."""
    run_of_numbers, single_cells = 0xBD, {0x06, 0xFD, 0x203, 0x204, 0x205, 0x27E}
    count = records = 0
    while position + 4 <= len(stream):
        kind = stream[position] | stream[position + 1] << 8
        length = stream[position + 2] | stream[position + 3] << 8
        count += length // _SMALLEST_CELL - 1 if kind == run_of_numbers else kind in single_cells
        position += 4 + length
        records += 1
        if records % 50_000 == 0:
            progress(0)
    limits.check_cells(count)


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
