"""Excel 2003 XML, which table servers send under the name of an xls file."""

from gmdesk.core.progress import Progress
from gmdesk.files.grid import Block, CellError, Sheet
from gmdesk.files.reading import markup
from gmdesk.files.reading.display import join_runs, number_format
from gmdesk.files.reading.filling import Filling
from gmdesk.files.reading.markup import Attributes, local

_NAMED_FORMATS = {"Percent": "0.00%"}


def read_xml2003(text: str, progress: Progress) -> list[Sheet]:
    workbook = _WorkbookHandler()
    markup.parse(markup.slices(text.lstrip(), progress), workbook)
    return workbook.sheets


class _WorkbookHandler(markup.Handler):
    def __init__(self) -> None:
        super().__init__()
        self.sheets: list[Sheet] = []
        self.sheet = Filling()
        self.codes: dict[str, str] = {}
        self.words: list[tuple[str, bool]] = []
        self.style = self.kind = ""
        self.row = self.column = self.last_column = -1

    def start(self, tag: str, attributes: Attributes) -> None:
        tag, found = local(tag), markup.unprefixed(attributes)
        if tag == "Cell":
            self._start_cell(found)
        elif tag in ("Data", "Visible"):
            self.kind, self.words = found.get("Type", ""), []
            self.text.clear()
        elif tag in ("Row", "Column"):
            self._start_line(tag, found)
        elif tag == "Sup":
            self._end_words(raised=False)
        elif tag == "Worksheet":
            self.sheet, self.row, self.last_column = Filling(found.get("Name", "")), -1, -1
        elif tag == "Style":
            self.style = found.get("ID", "")
        elif tag == "NumberFormat":
            code = found.get("Format", "")
            named = code.replace(" ", "").replace("/", "").isalpha()
            self.codes[self.style] = _NAMED_FORMATS.get(code, "") if named else code

    def _start_line(self, tag: str, found: Attributes) -> None:
        before = self.row if tag == "Row" else self.last_column
        first = int(found.get("Index", before + 2)) - 1
        last, hidden = first + int(found.get("Span", 0)), found.get("Hidden") == "1"
        if tag == "Row":
            self.row, self.last_column = last, -1
            self.sheet.hidden_rows.update([last] if hidden else [])
        else:
            self.last_column = last
            self.sheet.hidden_columns += [range(first, last + 1)] if hidden else []

    def _start_cell(self, found: Attributes) -> None:
        self.column = int(found.get("Index", self.last_column + 2)) - 1
        down, across = int(found.get("MergeDown", 0)), int(found.get("MergeAcross", 0))
        self.last_column, self.style = self.column + across, found.get("StyleID", "")
        if down or across:
            block = Block(self.row, self.column, self.row + down, self.last_column)
            self.sheet.merged.append(block)
        if "Formula" in found:
            self.sheet.put(self.row, self.column, CellError(found["Formula"]))

    def end(self, tag: str) -> None:
        tag = local(tag)
        if tag == "Data" and self.kind:
            self._end_words(raised=False)
            if text := join_runs(self.words).strip():
                self._put(text)
        elif tag == "Sup":
            self._end_words(raised=True)
        elif tag == "Visible":
            self.sheet.hidden = "Hidden" in "".join(self.text)
        elif tag == "Worksheet":
            self.sheets.append(self.sheet.sheet())

    def _end_words(self, raised: bool) -> None:
        self.words.append(("".join(self.text), raised))
        self.text.clear()

    def _put(self, text: str) -> None:
        readers = {"Number": markup.stored_number, "DateTime": markup.stored_date}
        cell = CellError(text) if self.kind == "Error" else readers.get(self.kind, str)(text)
        style = number_format(self.codes.get(self.style, ""))
        if style and isinstance(cell, int | float):
            self.sheet.put_shown(self.row, self.column, style.show(cell))
        else:
            self.sheet.put(self.row, self.column, cell)
