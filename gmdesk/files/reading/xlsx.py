"""Excel workbooks (xlsx, xlsm), Transitional or Strict, streamed in one pass.

openpyxl's read-only sheets trust a declared size, and show neither merged ranges, raised text nor
formulas without a result; it does not know Strict's names. So only its tables of formats are used.
"""

import functools
import posixpath
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any
from urllib.parse import unquote
from xml.etree.ElementTree import Element, XMLPullParser
from zipfile import ZipFile

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Progress, part
from gmdesk.files.grid import Block, Cell, CellError, Sheet
from gmdesk.files.reading import limits, markup
from gmdesk.files.reading.display import NumberFormat, join_runs, number_format
from gmdesk.files.reading.filling import Filling
from gmdesk.files.reading.formulas import Formulas, column_number

_SMALLEST_CELL = len("<c><v>1</v></c>")
_TRUE = ("1", "true")
_column = functools.lru_cache(maxsize=2**14)(column_number)


@dataclass
class _Workbook:
    """What the cells of every sheet refer to. Styles go by their number, as it is written."""

    strings: list[str]
    dates: set[str]
    formats: dict[str, NumberFormat]
    since_1904: bool
    formulas: Formulas


def read_xlsx(archive: ZipFile, progress: Progress) -> list[Sheet]:
    main = _main_part(archive)
    links = _links(archive, main)
    index = markup.elements(archive, main)
    settings = {k: v for tag, found in index if tag.endswith("Pr") for k, v in found.items()}
    listed = [
        (Filling(found["name"], found.get("state", "visible") != "visible"), links[found["id"]][1])
        for tag, found in index
        if tag == "sheet" and links.get(found.get("id", ""), ("",))[0] == "worksheet"
    ]
    if not any(tag == "workbook" for tag, _ in index):
        raise Refusal("reading.not_a_table")
    waiting = part(progress, 0, 0)
    sizes = [archive.getinfo(path).file_size for _, path in listed]
    if sum(sizes) > limits.CELLS * _SMALLEST_CELL:
        _count_cells(archive, [path for _, path in listed], waiting)
    parts = {kind: path for kind, path in links.values() if path in archive.namelist()}
    book = _Workbook(
        _strings(archive, parts.get("sharedStrings"), waiting),
        *_styles(archive, parts.get("styles"), waiting),
        settings.get("date1904") in _TRUE,
        Formulas(),
    )
    done, whole = 0, sum(sizes) or 1
    for (sheet, path), size in zip(listed, sizes, strict=True):
        stage = part(progress, done / whole, (done + size) / whole)
        _fill(sheet, _elements(archive, path, stage), book)
        done += size
    book.formulas.mark_uncalculated(settings.get("fullCalcOnLoad") in _TRUE)
    return [sheet.sheet() for sheet, _ in listed]


def _main_part(archive: ZipFile) -> str:
    main = dict(_links(archive, "").values()).get("officeDocument", "xl/workbook.xml")
    if main.endswith(".bin"):
        raise Refusal("reading.binary_workbook")
    return main


def _links(archive: ZipFile, source: str) -> dict[str, tuple[str, str]]:
    """The kind and the path of each part that another refers to, by its id."""
    names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
    folder, file = posixpath.split(source.replace("\\", "/"))
    listing = names.get(posixpath.join(folder, "_rels", file + ".rels").lower())
    links = {}
    for tag, found in markup.elements(archive, listing) if listing else []:
        if tag == "Relationship":
            target = unquote(found["Target"]).replace("\\", "/")
            path = posixpath.normpath(posixpath.join(folder, target)).lstrip("/")
            links[found["Id"]] = found["Type"].rpartition("/")[2], names.get(path.lower(), path)
    return links


def _count_cells(archive: ZipFile, paths: list[str], progress: Progress) -> None:
    count = 0
    for path in paths:
        for piece in markup.pieces(archive, path, progress):
            values = piece.count(b"</v>") + piece.count(b"</is>")
            values += (piece.count(b":v>") + piece.count(b":is>")) // 2
            count += max(values, piece.count(b"<f") + piece.count(b":f>") // 2)
            limits.check_cells(count)


def _elements(archive: ZipFile, path: str, progress: Progress) -> Iterator[Element]:
    markup.refuse_entities(markup.pieces(archive, path))
    parser: Any = XMLPullParser()
    for piece in markup.pieces(archive, path, progress):
        parser.feed(piece)
        yield from (element for _, element in parser.read_events())
    parser.close()


@functools.lru_cache(maxsize=512)
def _name(tag: str) -> str:
    """A tag without its namespace, which is all that differs in Strict Open XML."""
    return tag.rpartition("}")[2]


def _strings(archive: ZipFile, path: str | None, progress: Progress) -> list[str]:
    strings = []
    for element in _elements(archive, path, progress) if path else ():
        if _name(element.tag) == "si":
            strings.append(_text(element))
            element.clear()
    return strings


def _styles(
    archive: ZipFile, path: str | None, progress: Progress
) -> tuple[set[str], dict[str, NumberFormat]]:
    """The styles that show a date, and those that may change what a number means."""
    from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format

    codes = dict(BUILTIN_FORMATS)
    for element in _elements(archive, path, progress) if path else ():
        if _name(element.tag) == "numFmt":
            codes[int(element.get("numFmtId", 0))] = element.get("formatCode", "")
        elif _name(element.tag) == "cellXfs":
            used = {
                str(index): code
                for index, style in enumerate(element)
                if (code := codes.get(int(style.get("numFmtId", 0)), "")).lower() != "standard"
            }
            dates = {n for n, code in used.items() if is_date_format(code) and "#" not in code}
            return dates, {n: found for n, code in used.items() if (found := number_format(code))}
    return set(), {}


def _text(string: Element) -> str:
    from openpyxl.utils.escape import unescape

    runs = []
    for child in string:
        if _name(child.tag) == "t":
            runs.append((child.text or "", False))
        elif _name(child.tag) == "r":
            raised = any(style.get("val") == "superscript" for style in child.iter())
            runs.append((child.findtext("{*}t", ""), raised))
    text = runs[0][0] if len(runs) == 1 and not runs[0][1] else join_runs(runs)
    return unescape(text) if "_x" in text else text


def _fill(sheet: Filling, elements: Iterator[Element], book: _Workbook) -> None:
    from openpyxl.utils.cell import range_boundaries

    row = -1
    for element in elements:
        tag = _name(element.tag)
        if tag == "row":
            row = int(float(element.get("r", row + 2))) - 1
            if element.get("hidden") in _TRUE:
                sheet.hidden_rows.add(row)
            _fill_row(sheet, row, element, book)
            element.clear()
        elif tag == "mergeCell":
            left, top, right, bottom = range_boundaries(element.get("ref", ""))
            if top and left:
                sheet.merged.append(Block(top - 1, left - 1, bottom - 1, right - 1))
        elif tag == "col" and element.get("hidden") in _TRUE:
            first, last = int(element.get("min", 1)), int(element.get("max", 0))
            sheet.hidden_columns.append(range(first - 1, last))


def _fill_row(sheet: Filling, row: int, element: Element, book: _Workbook) -> None:
    space = element.tag.removesuffix("row")
    column = -1
    for stored in element:
        place = stored.get("r")
        column = _column(place.rstrip("0123456789")) if place else column + 1
        if not len(stored):
            continue
        cell, formula = _value(stored, space, book), stored.findtext(space + "f")
        if formula is not None:
            book.formulas.see(sheet, row, column, formula, cell)
            if cell is None and stored.get("t") != "str":
                cell = CellError("=" + formula)
        if isinstance(cell, int | float) and (style := book.formats.get(stored.get("s", "0"))):
            sheet.put_shown(row, column, style.show(cell))
        elif cell is not None:
            sheet.put(row, column, cell)


def _value(stored: Element, space: str, book: _Workbook) -> Cell:
    kind, text = stored.get("t", "n"), stored.findtext(space + "v")
    if kind == "inlineStr" and (string := stored.find(space + "is")) is not None:
        text = _text(string)
    elif kind == "s" and text:
        text = book.strings[int(text)]
    if not text or text.isspace():
        return None
    if kind == "n":
        number = markup.stored_number(text)
        if isinstance(number, int | float) and stored.get("s", "0") in book.dates:
            return markup.serial_date(number, book.since_1904)
        return number
    if kind == "b":
        return "TRUE" if text in _TRUE else "FALSE"
    return CellError(text) if kind == "e" else markup.stored_date(text) if kind == "d" else text
