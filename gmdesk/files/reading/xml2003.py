"""Excel 2003 XML, which table servers send under the name of an xls file."""

from gmdesk.core.progress import Progress
from gmdesk.files.grid import Block, Cell, CellError, Sheet
from gmdesk.files.reading import markup
from gmdesk.files.reading.markup import Attributes, local


def read_xml2003(text: str, progress: Progress) -> list[Sheet]:
    workbook = _Workbook()
    markup.parse(markup.slices(text.lstrip(), progress), workbook)
    return workbook.sheets


class _Workbook(markup.Handler):
    def __init__(self) -> None:
        super().__init__()
        self.sheets: list[Sheet] = []
        self.rows: dict[int, dict[int, Cell]] = {}
        self.merged: list[Block] = []
        self.name = self.kind = ""
        self.hidden = False
        self.row = self.column = self.last_column = -1

    def start(self, tag: str, attributes: Attributes) -> None:
        tag, found = local(tag), markup.unprefixed(attributes)
        if tag == "Worksheet":
            self.name, self.rows, self.merged = found.get("Name", ""), {}, []
            self.row, self.hidden = -1, False
        elif tag == "Row":
            self.row, self.last_column = int(found.get("Index", self.row + 2)) - 1, -1
        elif tag == "Cell":
            self.column = int(found.get("Index", self.last_column + 2)) - 1
            down, across = int(found.get("MergeDown", 0)), int(found.get("MergeAcross", 0))
            self.last_column = self.column + across
            if down or across:
                self.merged.append(Block(self.row, self.column, self.row + down, self.last_column))
            if "Formula" in found:
                self._put(CellError(found["Formula"]))
        elif tag in ("Data", "Visible"):
            self.kind = found.get("Type", "")
            self.text.clear()

    def end(self, tag: str) -> None:
        tag = local(tag)
        if tag == "Data" and self.kind and (text := "".join(self.text).strip()):
            readers = {"Number": _number, "DateTime": markup.stored_date, "Error": CellError}
            self._put(readers[self.kind](text) if self.kind in readers else text)
        elif tag == "Visible":
            self.hidden = "Hidden" in "".join(self.text)
        elif tag == "Worksheet":
            self.sheets.append(Sheet(self.name, self.rows, tuple(self.merged), self.hidden))

    def _put(self, value: Cell) -> None:
        self.rows.setdefault(self.row, {})[self.column] = value


def _number(text: str) -> Cell:
    try:
        return markup.stored_number(text)
    except ValueError:
        return text
