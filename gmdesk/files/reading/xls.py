"""Excel 97-2003 workbooks, and the password-protected ones that share their container."""

import io
import itertools
import struct
from collections.abc import Iterator
from typing import Any

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Cancelled, Progress
from gmdesk.files.grid import Block, Cell, CellError, Sheet
from gmdesk.files.reading import limits
from gmdesk.files.reading.display import join_runs, number_format
from gmdesk.files.reading.filling import Filling
from gmdesk.files.reading.markup import serial_date

_SMALLEST_CELL = 6
_FORMULA, _START = 0x06, 0x809
_EMPTY_RESULT, _ZERO = b"\3\0\0\0\0\0\xff\xff", bytes(8)
_CALCULATE_ON_OPENING = 0x03
_SUPERSCRIPT = 1


def read_xls(data: bytes, progress: Progress) -> list[Sheet]:
    if "EncryptedPackage".encode("utf-16-le") in data:
        raise Refusal("reading.password")
    try:
        book = _open(data)
        if len(data) > limits.CELLS * _SMALLEST_CELL:
            _count_cells(book.mem, book.base, progress)
        pending = _uncalculated(book.mem, book.base, progress)
        sheets = (_sheet(book, index, progress) for index in range(book.nsheets))
        return [one.with_cells(pending[n]) if n in pending else one for n, one in enumerate(sheets)]
    except (Cancelled, Refusal):
        raise
    except Exception as error:  # xlrd meets damage with whatever the faulty byte leads to.
        if "encrypted" in str(error):
            raise Refusal("reading.password") from error
        if "Can't find workbook" in str(error):
            raise Refusal("reading.not_a_table") from error
        raise Refusal("reading.damaged") from error


def _open(data: bytes) -> Any:
    import xlrd
    from xlrd.compdoc import CompDocError

    def opened(contents: bytes, encoding: str | None = None) -> Any:
        return xlrd.open_workbook(
            file_contents=contents,
            logfile=io.StringIO(),
            encoding_override=encoding,
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            ignore_workbook_corruption=True,
        )

    try:
        return opened(data)
    except (CompDocError, AssertionError, struct.error, IndexError):
        return opened(_whole_stream(data))
    except (LookupError, UnicodeError):  # A code page that does not exist, or is not the one used.
        return opened(data, "cp1252")


def _whole_stream(data: bytes) -> bytes:
    """The workbook's chain of sectors, whatever size it declares. Redatam+SP has one to spare."""
    from xlrd.compdoc import CompDoc

    container = CompDoc(data, logfile=io.StringIO(), ignore_workbook_corruption=True)
    entries = {entry.name.lower(): entry for entry in container.dirlist}
    sector = (entries.get("workbook") or entries["book"]).first_SID
    size, sectors = container.sec_size, {}
    while sector >= 0 and sector not in sectors:
        sectors[sector] = data[(sector + 1) * size : (sector + 2) * size]
        sector = container.SAT[sector]
    return b"".join(sectors.values())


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

    The format always stores one, so a program that does not calculate stores an empty text, or
    a zero with a request to calculate it on opening.
    """
    found: dict[int, dict[tuple[int, int], Cell]] = {}
    sheet = -1
    for kind, start, length in _records(stream, position, progress):
        if kind == _START and stream[start + 2 : start + 4] == b"\x10\0":
            sheet += 1
        elif kind == _FORMULA and length >= 16:
            row, column, _, result, flags = struct.unpack_from("<HHH8sH", stream, start)
            if result != _EMPTY_RESULT and not (result == _ZERO and flags & _CALCULATE_ON_OPENING):
                return {}
            found.setdefault(sheet, {})[row, column] = CellError("=")
    return found


def _sheet(book: Any, index: int, progress: Progress) -> Sheet:
    import xlrd

    stored = book.sheet_by_index(index)
    sheet = Filling(stored.name, bool(stored.visibility))
    codes = {key: found.format_str or "" for key, found in book.format_map.items()}
    styles = {n: number_format(codes.get(xf.format_key, "")) for n, xf in enumerate(book.xf_list)}
    for row in range(stored.nrows):
        if row % 500 == 0:
            progress((index + row / stored.nrows) / book.nsheets)
        cells = zip(stored.row_types(row), stored.row_values(row), strict=True)
        for column, (kind, value) in enumerate(cells):
            if kind == xlrd.XL_CELL_NUMBER:
                number = int(value) if value.is_integer() and abs(value) < 1e15 else value
                style = styles.get(stored.cell_xf_index(row, column))
                sheet.put_shown(row, column, style.show(number) if style else (number, 1))
            elif kind == xlrd.XL_CELL_TEXT and value.strip():
                sheet.put(row, column, _text(book, stored, row, column))
            elif kind == xlrd.XL_CELL_DATE:
                sheet.put(row, column, serial_date(value, bool(book.datemode)))
            elif kind == xlrd.XL_CELL_ERROR:
                sheet.put(row, column, CellError(xlrd.error_text_from_code.get(value, "#N/A")))
            elif kind == xlrd.XL_CELL_BOOLEAN:
                sheet.put(row, column, "TRUE" if value else "FALSE")
    sheet.merged = [
        Block(top, left, below - 1, beyond - 1) for top, below, left, beyond in stored.merged_cells
    ]
    sheet.hidden_rows = {row for row, info in stored.rowinfo_map.items() if info.hidden}
    sheet.hidden_columns = [range(n, n + 1) for n, i in stored.colinfo_map.items() if i.hidden]
    book.unload_sheet(index)
    return sheet.sheet()


def _text(book: Any, stored: Any, row: int, column: int) -> str:
    text: str = stored.cell_value(row, column)
    if not (changes := stored.rich_text_runlist_map.get((row, column))):
        return text
    raised = {n for n, font in enumerate(book.font_list) if font.escapement == _SUPERSCRIPT}
    first = book.xf_list[stored.cell_xf_index(row, column)].font_index
    runs = itertools.pairwise([(0, first), *changes, (len(text), first)])
    return join_runs((text[start:end], font in raised) for (start, font), (end, _) in runs)
