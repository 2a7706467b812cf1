"""OpenDocument spreadsheets. Repeated cells are counted before they are written out."""

from dataclasses import dataclass, field
from zipfile import ZipFile

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Progress
from gmdesk.files.grid import Block, Cell, CellError, Sheet
from gmdesk.files.reading import limits, markup
from gmdesk.files.reading.markup import Attributes

_CELLS = ("table:table-cell", "table:covered-table-cell")
_Run = tuple[range, Cell]


@dataclass
class _Table:
    name: str
    hidden: bool
    rows: list[tuple[range, list[_Run]]] = field(default_factory=list)
    merged: list[Block] = field(default_factory=list)


def read_ods(archive: ZipFile, progress: Progress) -> list[Sheet]:
    manifest = "META-INF/manifest.xml"
    if manifest in archive.namelist() and any(
        tag == "encryption-data" for tag, _ in markup.elements(archive, manifest)
    ):
        raise Refusal("reading.password")
    content = _Content()
    markup.parse(markup.pieces(archive, "content.xml", progress), content)
    if not content.tables:
        raise Refusal("reading.not_a_table")
    sheets = []
    for table in content.tables:
        rows: dict[int, dict[int, Cell]] = {}
        for repeats, runs in table.rows:
            progress(1)
            cells = {column: value for columns, value in runs for column in columns}
            rows.update(dict.fromkeys(repeats, cells))
        sheets.append(Sheet(table.name, rows, tuple(table.merged), table.hidden))
    return sheets


class _Content(markup.Handler):
    def __init__(self) -> None:
        super().__init__()
        self.tables: list[_Table] = []
        self.hiding: set[str] = set()
        self.style = ""
        self.rows = range(0)
        self.column = self.count = 0
        self.runs: list[_Run] = []
        self.attributes: Attributes = {}

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag in _CELLS:
            self.attributes = attributes
            self.text.clear()
        elif tag in ("text:s", "text:line-break", "text:tab", "text:p"):
            self.text.append(" ")
        elif tag == "table:table-row":
            repeats = int(attributes.get("table:number-rows-repeated", 1))
            self.rows = range(self.rows.stop, self.rows.stop + repeats)
            self.column, self.runs = 0, []
        elif tag == "table:table":
            hidden = attributes.get("table:style-name") in self.hiding
            self.tables.append(_Table(attributes.get("table:name", ""), hidden))
            self.rows = range(0)
        elif tag == "style:style":
            self.style = attributes.get("style:name", "")
        elif tag == "style:table-properties" and attributes.get("table:display") == "false":
            self.hiding.add(self.style)

    def end(self, tag: str) -> None:
        if tag in _CELLS:
            self._close_cell()
        elif tag == "office:annotation":
            self.text.clear()
        elif tag == "table:table-row" and self.runs:
            self.tables[-1].rows.append((self.rows, self.runs))

    def _close_cell(self) -> None:
        found, row, column = self.attributes, self.rows.start, self.column
        self.column += int(found.get("table:number-columns-repeated", 1))
        value = _value(found, "".join(self.text).strip())
        if value is None:
            return
        self.count += (self.column - column) * len(self.rows)
        limits.check_cells(self.count)
        self.runs.append((range(column, self.column), value))
        height = int(found.get("table:number-rows-spanned", 1))
        width = int(found.get("table:number-columns-spanned", 1))
        if height * width > 1:
            self.tables[-1].merged.append(Block(row, column, row + height - 1, column + width - 1))


def _value(found: Attributes, text: str) -> Cell:
    kind, formula = found.get("office:value-type"), found.get("table:formula")
    if found.get("calcext:value-type") == "error" or (formula and text.startswith(("#", "Err:"))):
        return CellError(text)
    if kind in ("float", "percentage", "currency") and "office:value" in found:
        return markup.stored_number(found["office:value"])
    if kind == "date":
        return markup.stored_date(found.get("office:date-value", text))
    if formula and not text and kind != "string":
        return CellError("=" + formula.partition("=")[2])
    return text or None
