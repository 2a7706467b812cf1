"""Excel workbooks (xlsx, xlsm).

One pass over each sheet gives its values, merged ranges and formulas without a result. openpyxl
needs two passes for that, and trusts the size that a sheet declares.
"""

import functools
import posixpath
import re
from zipfile import ZipFile

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Progress, part
from gmdesk.files.grid import Block, Cell, CellError, Sheet
from gmdesk.files.reading import limits, markup
from gmdesk.files.reading.markup import Attributes, local

_DATE_FORMATS = {*range(14, 18), 22, *range(27, 37), *range(50, 59)}
_NOT_A_CODE = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_SMALLEST_CELL = len("<c><v>1</v></c>")
_DIGITS = "0123456789"


def read_xlsx(archive: ZipFile, progress: Progress) -> list[Sheet]:
    workbook = next(
        (path for kind, path in _links(archive, "").values() if kind == "officeDocument"), ""
    )
    if workbook.endswith(".bin"):
        raise Refusal("reading.binary_workbook")
    tags = markup.elements(archive, workbook) if workbook else []
    if not tags or tags[0][0] != "workbook":
        raise Refusal("reading.not_a_table")
    links = _links(archive, workbook)
    listed = [
        (sheet, links[sheet["id"]][1])
        for tag, sheet in tags
        if tag == "sheet" and links.get(sheet.get("id", ""), ("",))[0] == "worksheet"
    ]
    sizes = [archive.getinfo(path).file_size for _, path in listed]
    if sum(sizes) > limits.CELLS * _SMALLEST_CELL:
        _count_cells(archive, [path for _, path in listed], progress)
    paths = dict(links.values())
    strings = _Strings()
    if "sharedStrings" in paths:
        markup.parse(markup.pieces(archive, paths["sharedStrings"], part(progress, 0, 0)), strings)
    dates = _date_styles(archive, paths["styles"]) if "styles" in paths else set()
    since_1904 = any(found.get("date1904") in ("1", "true") for _, found in tags)
    sheets, done, whole = [], 0, sum(sizes) or 1
    for (sheet, path), size in zip(listed, sizes, strict=True):
        cells = _Cells(strings.found, dates, since_1904)
        stage = part(progress, done / whole, (done + size) / whole)
        markup.parse(markup.pieces(archive, path, stage), cells)
        done += size
        hidden = sheet.get("state", "visible") != "visible"
        rows = {row: cells.rows[row] for row in sorted(cells.rows) if cells.rows[row]}
        sheets.append(Sheet(sheet["name"], rows, tuple(cells.merged), hidden))
    return sheets


def _links(archive: ZipFile, source: str) -> dict[str, tuple[str, str]]:
    """The kind and path of each part that `source` refers to, by the id of the reference."""
    folder, name = posixpath.split(source)
    stored = {path.lower().replace("\\", "/"): path for path in archive.namelist()}
    listing = stored.get(posixpath.join(folder, "_rels", name + ".rels").lower())
    links = {}
    for tag, link in markup.elements(archive, listing) if listing else []:
        if tag == "Relationship":
            path = posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/")
            kind = link["Type"].rpartition("/")[2]
            if path.lower() in stored or kind == "worksheet":
                links[link["Id"]] = kind, stored[path.lower()]
    return links


def _count_cells(archive: ZipFile, paths: list[str], progress: Progress) -> None:
    count = 0
    for path in paths:
        for piece in markup.pieces(archive, path, part(progress, 0, 0)):
            count += piece.count(b"</v>") + piece.count(b"</is>")
            count += (piece.count(b":v>") + piece.count(b":is>")) // 2
            limits.check_cells(count)


def _date_styles(archive: ZipFile, path: str) -> set[str]:
    formats = set(_DATE_FORMATS)
    styles: list[int] = []
    inside = False
    for tag, found in markup.elements(archive, path):
        if tag == "numFmt" and not styles:
            code = _NOT_A_CODE.sub("", found.get("formatCode", "")).lower()
            dated = re.search("[dy]|mmm", code) and not re.search("[0#]|standard", code)
            (formats.add if dated else formats.discard)(int(found["numFmtId"]))
        elif tag in ("cellXfs", "cellStyleXfs"):
            inside = tag == "cellXfs"
        elif tag == "xf" and inside:
            styles.append(int(found.get("numFmtId", 0)))
    return {str(style) for style, number in enumerate(styles) if number in formats}


@functools.lru_cache(maxsize=2**14)
def _column(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - 64
    return number - 1


def _place(reference: str) -> tuple[int, int]:
    letters = reference.rstrip(_DIGITS)
    return int(reference[len(letters) :]) - 1, _column(letters)


class _Strings(markup.Handler):
    """Rich text as plain text, less phonetic guides. A raised footnote mark stays raised."""

    _RAISED = str.maketrans(_DIGITS, "⁰¹²³⁴⁵⁶⁷⁸⁹")

    def __init__(self) -> None:
        super().__init__()
        self.found: list[str] = []
        self.runs: list[str] = []
        self.raised = False

    def start(self, tag: str, attributes: Attributes) -> None:
        self.text.clear()
        if attributes.get("val") == "superscript":
            self.raised = True

    def end(self, tag: str) -> None:
        tag = local(tag)
        if tag == "t":
            run = "".join(self.text)
            self.runs.append(run.translate(self._RAISED) if self.raised else run)
            self.raised = False
        elif tag == "rPh":
            del self.runs[-1:]
        elif tag == "si":
            self.found.append(_unescaped("".join(self.runs)))
            self.runs.clear()


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text


class _Cells(markup.Handler):
    def __init__(self, strings: list[str], dates: set[str], since_1904: bool) -> None:
        super().__init__()
        self.strings, self.dates, self.since_1904 = strings, dates, since_1904
        self.rows: dict[int, dict[int, Cell]] = {}
        self.merged: list[Block] = []
        self.cells: dict[int, Cell] = {}
        self.row = self.column = -1
        self.attributes: Attributes = {}
        self.stored = ""
        self.formula: str | None = None

    def start(self, tag: str, attributes: Attributes) -> None:
        self.text.clear()
        if ":" in tag:
            tag = local(tag)
        if tag == "c":
            self.attributes, self.stored, self.formula = attributes, "", None
            reference = attributes.get("r")
            self.column = _column(reference.rstrip(_DIGITS)) if reference else self.column + 1
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 2)) - 1, -1
            self.cells = self.rows.setdefault(self.row, {})
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].replace("$", "").partition(":")
            self.merged.append(Block(*_place(first), *_place(last or first)))

    def end(self, tag: str) -> None:
        if ":" in tag:
            tag = local(tag)
        if tag == "v" or tag == "t":
            self.stored += "".join(self.text)
        elif tag == "c":
            if self.stored:
                value = self._value()
                if not isinstance(value, str) or value.strip():
                    self.cells[self.column] = value
            elif self.formula is not None and self.attributes.get("t") != "str":
                self.cells[self.column] = CellError("=" + self.formula)
        elif tag == "f":
            self.formula = "".join(self.text)

    def _value(self) -> Cell:
        kind = self.attributes.get("t", "n")
        if kind == "s":
            return self.strings[int(self.stored)]
        if kind == "n":
            try:
                number = markup.stored_number(self.stored)
            except ValueError:
                return self.stored
            if self.attributes.get("s") in self.dates:
                return markup.serial_date(number, self.since_1904)
            return number
        if kind == "e":
            return CellError(self.stored)
        if kind == "b":
            return "TRUE" if self.stored == "1" else "FALSE"
        return markup.stored_date(self.stored) if kind == "d" else _unescaped(self.stored)
