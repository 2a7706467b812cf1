"""OpenDocument spreadsheets, zipped or flat. Repeated cells are counted before they are written."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from zipfile import ZipFile

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Progress
from gmdesk.files.grid import Block, Cell, CellError, Sheet
from gmdesk.files.reading import limits, markup
from gmdesk.files.reading.display import as_seen, join_runs
from gmdesk.files.reading.filling import Filling
from gmdesk.files.reading.formulas import Formulas
from gmdesk.files.reading.markup import Attributes

_CELLS = ("table:table-cell", "table:covered-table-cell")
_SPACES = ("text:s", "text:line-break", "text:tab", "text:p")
_Run = tuple[range, Cell, float]


@dataclass
class _Table:
    sheet: Filling
    rows: list[tuple[range, list[_Run], bool]] = field(default_factory=list)


def read_ods(archive: ZipFile, progress: Progress) -> list[Sheet]:
    manifest = "META-INF/manifest.xml"
    if manifest in archive.namelist() and any(
        tag == "encryption-data" for tag, _ in markup.elements(archive, manifest)
    ):
        raise Refusal("reading.password")
    return read_flat_ods(markup.pieces(archive, "content.xml", progress), progress)


def read_flat_ods(pieces: Iterable[bytes | str], progress: Progress) -> list[Sheet]:
    content = _Content()
    markup.parse(pieces, content)
    if not content.tables:
        raise Refusal("reading.not_a_table")
    for table in content.tables:
        for repeats, runs, hidden in table.rows:
            table.sheet.hidden_rows.update(repeats if hidden else ())
            for row in repeats:
                progress(1)
                _write_row(table.sheet, row, runs)
    content.formulas.mark_uncalculated()
    return [table.sheet.sheet() for table in content.tables]


def _write_row(sheet: Filling, row: int, runs: list[_Run]) -> None:
    sheet.rows[row] = {column: cell for columns, cell, _ in runs for column in columns}
    for columns, cell, factor in runs:
        if factor != 1 and isinstance(cell, int | float):
            for column in columns:
                sheet.put_shown(row, column, (cell, factor))


class _Content(markup.Handler):
    def __init__(self) -> None:
        super().__init__()
        self.tables: list[_Table] = []
        self.formulas = Formulas()
        self.hiding: set[str] = set()
        self.raising: set[str] = set()
        self.style = ""
        self.rows = range(0)
        self.row_hidden = False
        self.column = self.count = self.columns_declared = 0
        self.runs: list[_Run] = []
        self.attributes: Attributes = {}
        self.words: list[tuple[str, bool]] = []
        self.raised = [False]

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag in _CELLS:
            self.attributes, self.words = attributes, []
            self.text.clear()
        elif tag in _SPACES:
            self.text.append(" ")
        elif tag == "text:span":
            self._end_words()
            self.raised.append(self.raised[-1] or attributes.get("text:style-name") in self.raising)
        elif tag.startswith("table:"):
            self._start_lines(tag, attributes)
        elif tag == "style:style":
            self.style = attributes.get("style:name", "")
        elif tag == "style:table-properties" and attributes.get("table:display") == "false":
            self.hiding.add(self.style)
        elif attributes.get("style:text-position", "0").startswith(("super", *"123456789")):
            self.raising.add(self.style)

    def _start_lines(self, tag: str, attributes: Attributes) -> None:
        hidden = attributes.get("table:visibility", "visible") != "visible"
        if tag == "table:table-row":
            repeats = int(attributes.get("table:number-rows-repeated", 1))
            self.rows = range(self.rows.stop, self.rows.stop + repeats)
            self.column, self.runs, self.row_hidden = 0, [], hidden
        elif tag == "table:table-column":
            first = self.columns_declared
            self.columns_declared += int(attributes.get("table:number-columns-repeated", 1))
            if hidden:
                self.tables[-1].sheet.hidden_columns.append(range(first, self.columns_declared))
        elif tag == "table:table":
            hidden = attributes.get("table:style-name") in self.hiding
            self.tables.append(_Table(Filling(attributes.get("table:name", ""), hidden)))
            self.rows, self.columns_declared = range(0), 0

    def end(self, tag: str) -> None:
        if tag in _CELLS:
            self._close_cell()
        elif tag == "text:span":
            self._end_words()
            self.raised.pop()
        elif tag == "office:annotation":
            self.words = []
            self.text.clear()
        elif tag == "table:table-row" and self.runs:
            self.tables[-1].rows.append((self.rows, self.runs, self.row_hidden))

    def _end_words(self) -> None:
        self.words.append(("".join(self.text), self.raised[-1]))
        self.text.clear()

    def _close_cell(self) -> None:
        found, row, column = self.attributes, self.rows.start, self.column
        self.column += int(found.get("table:number-columns-repeated", 1))
        text = "".join(self.text)
        text = (join_runs([*self.words, (text, False)]) if self.words else text).strip()
        cell, factor, sheet = _value(found, text), 1.0, self.tables[-1].sheet
        if cell is None:
            return
        if "table:formula" in found:
            self.formulas.see(sheet, row, column, found["table:formula"].partition("=")[2], cell)
        if isinstance(cell, int | float) and text != found["office:value"]:
            cell, factor = as_seen(cell, text)
        self.count += (self.column - column) * len(self.rows)
        limits.check_cells(self.count)
        self.runs.append((range(column, self.column), cell, factor))
        height = int(found.get("table:number-rows-spanned", 1))
        width = int(found.get("table:number-columns-spanned", 1))
        if height * width > 1:
            sheet.merged.append(Block(row, column, row + height - 1, column + width - 1))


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
