"""Excel workbooks (xlsx, xlsm), through openpyxl's parsers.

Its read-only sheets trust a declared size, and show neither merged ranges nor formulas without a
result. So the rows are streamed here, in one pass, and each cell is handed to its parser.
"""

import datetime
import warnings
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element, XMLPullParser
from zipfile import ZipFile

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Progress, part
from gmdesk.files.grid import Block, Cell, CellError, Sheet
from gmdesk.files.reading import limits, markup

_MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
_SMALLEST_CELL = len("<c><v>1</v></c>")


def read_xlsx(archive: ZipFile, progress: Progress) -> list[Sheet]:
    names = archive.namelist()
    if "xl/workbook.bin" in names:
        raise Refusal("reading.binary_workbook")
    waiting = part(progress, 0, 0)
    with warnings.catch_warnings(action="ignore", category=UserWarning):
        reader = _open(archive)
        listed = [
            (sheet, link.target)
            for sheet, link in reader.parser.find_sheets()
            if link.Type.endswith("/worksheet")
        ]
        sizes = [archive.getinfo(path).file_size for _, path in listed]
        if sum(sizes) > limits.CELLS * _SMALLEST_CELL:
            _count_cells(archive, [path for _, path in listed], waiting)
        parser = _cell_parser(archive, reader, waiting)
        sheets, done, whole = [], 0, sum(sizes) or 1
        for (sheet, path), size in zip(listed, sizes, strict=True):
            stage = part(progress, done / whole, (done + size) / whole)
            rows, merged = _cells(_elements(archive, path, stage), parser)
            sheets.append(Sheet(sheet.name, rows, merged, sheet.state != "visible"))
            done += size
    return sheets


def _open(archive: ZipFile) -> Any:
    from openpyxl.reader.excel import ExcelReader

    if "[Content_Types].xml" not in archive.namelist():
        raise Refusal("reading.not_a_table")
    for name in archive.namelist():
        if name.endswith((".xml", ".rels")):
            markup.refuse_entities(markup.pieces(archive, name))
    reader = ExcelReader(archive.fp, read_only=True, keep_links=False)
    try:
        reader.read_manifest()
        reader.read_workbook()
    except OSError as error:  # A package of another kind, such as a Word document.
        raise Refusal("reading.not_a_table") from error
    except (TypeError, AttributeError) as error:
        raise Refusal("reading.damaged") from error
    return reader


def _count_cells(archive: ZipFile, paths: list[str], progress: Progress) -> None:
    count = 0
    for path in paths:
        for piece in markup.pieces(archive, path, progress):
            values = piece.count(b"</v>") + piece.count(b"</is>")
            values += (piece.count(b":v>") + piece.count(b":is>")) // 2
            count += max(values, piece.count(b"<f") + piece.count(b":f>") // 2)
            limits.check_cells(count)


def _elements(archive: ZipFile, path: str, progress: Progress) -> Iterator[Element]:
    parser: Any = XMLPullParser()
    for piece in markup.pieces(archive, path, progress):
        parser.feed(piece)
        yield from (element for _, element in parser.read_events())
    parser.close()


def _cell_parser(archive: ZipFile, reader: Any, progress: Progress) -> Any:
    from openpyxl.worksheet._reader import WorkSheetParser
    from openpyxl.xml.constants import SHARED_STRINGS

    strings = []
    if table := reader.package.find(SHARED_STRINGS):
        for element in _elements(archive, table.PartName[1:], progress):
            if element.tag == _MAIN + "si":
                strings.append(_text(element))
                element.clear()
    dates = _date_styles(archive, progress) if "xl/styles.xml" in archive.namelist() else set()
    return WorkSheetParser(None, strings, data_only=True, epoch=reader.wb.epoch, date_formats=dates)


def _date_styles(archive: ZipFile, progress: Progress) -> set[int]:
    """Only number formats are looked at: many offices' fonts and fills fail openpyxl's checks."""
    from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format

    codes = dict(BUILTIN_FORMATS)
    for element in _elements(archive, "xl/styles.xml", progress):
        if element.tag == _MAIN + "numFmt":
            codes[int(element.get("numFmtId", 0))] = element.get("formatCode", "")
        elif element.tag == _MAIN + "cellXfs":
            formats = (codes.get(int(style.get("numFmtId", 0)), "") for style in element)
            return {
                index
                for index, code in enumerate(formats)
                if is_date_format(code) and "#" not in code and code.lower() != "standard"
            }
    return set()


def _text(string: Element) -> str:
    """Rich text as plain text, in which a raised footnote number stays raised."""
    from openpyxl.utils.escape import unescape

    runs = [string.findtext(_MAIN + "t", "")]
    for run in string.iterfind(_MAIN + "r"):
        raised = any(style.get("val") == "superscript" for style in run.iter(_MAIN + "vertAlign"))
        text = run.findtext(_MAIN + "t", "")
        runs.append(text.translate(markup.RAISED) if raised else text)
    return unescape("".join(runs))


def _cells(
    elements: Iterator[Element], parser: Any
) -> tuple[dict[int, dict[int, Cell]], tuple[Block, ...]]:
    from openpyxl.utils.cell import range_boundaries

    rows: dict[int, dict[int, Cell]] = {}
    merged = []
    row_tag, merge_tag = _MAIN + "row", _MAIN + "mergeCell"
    parser.row_counter = 0
    for element in elements:
        if element.tag == row_tag:
            parser.row_counter = int(float(element.get("r", parser.row_counter + 1)))
            parser.col_counter = 0
            for stored in element:
                if not len(stored) and "r" in stored.attrib:
                    continue
                cell = parser.parse_cell(stored)
                if (value := _value(cell["value"], cell["data_type"], stored)) is not None:
                    rows.setdefault(cell["row"] - 1, {})[cell["column"] - 1] = value
            element.clear()
        elif element.tag == merge_tag:
            left, top, right, bottom = range_boundaries(element.get("ref"))
            if top and left:
                merged.append(Block(top - 1, left - 1, bottom - 1, right - 1))
    return {row: rows[row] for row in sorted(rows)}, tuple(merged)


def _value(value: Any, kind: str, stored: Element) -> Cell:
    if value is None:
        formula = stored.findtext(_MAIN + "f") if kind != "str" else None
        return None if formula is None else CellError("=" + formula)
    if kind == "n":
        return value if abs(value) < 1e300 else CellError("#NUM!")
    if kind == "s":
        return value if value.strip() else None
    if kind == "e":
        return CellError(value)
    return value.date() if isinstance(value, datetime.datetime) else str(value).upper()
