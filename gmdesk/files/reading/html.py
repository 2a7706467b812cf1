"""Web pages saved as xls. Their tables are stacked on one sheet, as Excel shows them."""

import quopri
import re
from html.parser import HTMLParser

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Progress
from gmdesk.files.grid import Block, Cell, Sheet
from gmdesk.files.numbers import parse_number, parse_typed
from gmdesk.files.reading.markup import RAISED, slices, stored_number

_WIDEST = 1000
_LINES = ("p", "caption", "div", "h1", "h2", "h3", "h4", "h5", "h6", "table", "br")


def read_html(text: str, name: str, progress: Progress) -> list[Sheet]:
    if re.search("Content-Transfer-Encoding: quoted-printable", text[:4000]):
        text = quopri.decodestring(text.encode()).decode(errors="replace")
    page = _Page()
    for piece in slices(text, progress):
        page.feed(piece)
    page.close()
    page.close_cell()
    if not page.tables:
        raise Refusal("reading.not_a_table")
    named = re.search(r"<x:Name>([^<]+)</x:Name>", text[:4000])
    return [Sheet(named[1] if named else name, page.rows, tuple(page.merged))]


def _span(value: str | None) -> int:
    return max(int(value), 1) if value and value.isdecimal() else 1


class _Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows: dict[int, dict[int, Cell]] = {}
        self.merged: list[Block] = []
        self.taken_until: dict[int, int] = {}
        self.text: list[str] = []
        self.cell: Block | None = None
        self.row, self.column, self.tables = -1, 0, 0
        self.tag = ""
        self.stored: float | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.tag = tag
        if tag in ("tr", "td", "th", "table") or (tag in _LINES and not self.cell):
            self.close_cell()
        if tag == "table":
            self.row += bool(self.tables)
            self.tables += 1
            self.taken_until.clear()
        elif tag == "tr":
            self.row, self.column = self.row + 1, 0
        elif tag in ("td", "th"):
            self._open_cell(dict(attrs))
        elif tag in _LINES:
            self.text.append(" ")

    def handle_endtag(self, tag: str) -> None:
        self.tag = ""
        if tag in ("td", "th", "tr", "table") or (tag in _LINES and not self.cell):
            self.close_cell()

    def handle_data(self, data: str) -> None:
        if self.tag not in ("style", "script", "title"):
            self.text.append(data.translate(RAISED) if self.tag == "sup" else data)

    def _open_cell(self, found: dict[str, str | None]) -> None:
        row = self.row = max(self.row, 0)
        self.stored = parse_number(found.get("sdval") or found.get("x:num") or "", ".")
        while self.taken_until.get(self.column, -1) >= row:
            self.column += 1
        left, bottom = self.column, row + _span(found.get("rowspan")) - 1
        self.column += min(_span(found.get("colspan")), _WIDEST)
        self.cell = Block(row, left, bottom, self.column - 1)
        if bottom > row:
            self.taken_until.update(dict.fromkeys(range(left, self.column), bottom))

    def _value(self, text: str) -> Cell:
        """A spreadsheet writes a number twice: rounded to be seen, and whole in an attribute."""
        if self.stored is None or parse_typed(text) is None:
            return text
        return stored_number(repr(self.stored))

    def close_cell(self) -> None:
        """Keep the text so far: in its cell, or outside a table on a row of its own."""
        text, cell = " ".join("".join(self.text).split()), self.cell
        self.text, self.cell = [], None
        if text and cell:
            self.rows.setdefault(cell.top, {})[cell.left] = self._value(text)
            if (cell.top, cell.left) != (cell.bottom, cell.right):
                self.merged.append(cell)
        elif text:
            self.row += 1
            self.rows[self.row] = {0: text}
