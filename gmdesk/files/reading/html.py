"""Web pages saved as xls. Their tables are stacked on one sheet, as Excel shows them."""

import quopri
import re
from html.parser import HTMLParser
from typing import NamedTuple

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Progress
from gmdesk.files.grid import Block, Sheet
from gmdesk.files.numbers import parse_number, parse_typed
from gmdesk.files.reading.display import as_seen, join_runs
from gmdesk.files.reading.encoding import decode
from gmdesk.files.reading.filling import Filling
from gmdesk.files.reading.markup import slices, stored_number

_WIDEST = 1000
_LINES = ("p", "caption", "div", "h1", "h2", "h3", "h4", "h5", "h6", "table", "br")
_GRID = ("td", "th", "tr", "table")
_NEVER_CLOSED = ("br", "col", "hr", "img", "input", "link", "meta", "wbr")
_NOT_TEXT = ("style", "script", "title", "xml", "select", "template")
_HIDES = re.compile(r"display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse)", re.IGNORECASE)
_RAISES = re.compile(r"vertical-align\s*:\s*super", re.IGNORECASE)
_RULE = re.compile(r"([^{}]*)\{([^{}]*)\}")
_PRINT_ONLY = re.compile(r"@media[^{]*\{(?:[^{}]*\{[^{}]*\})*[^{}]*\}|/\*.*?\*/|<!--", re.DOTALL)
_READER_CLASSES = {"sr-only": "display:none", "visually-hidden": "display:none"}


class _Open(NamedTuple):
    """An element that has not been closed, and how it makes its text look."""

    tag: str
    hidden: bool = False
    raised: bool = False


def read_html(text: str, name: str, progress: Progress) -> list[Sheet]:
    if re.search("Content-Transfer-Encoding: quoted-printable", text[:4000]):
        text = decode(quopri.decodestring(text.encode()), [])
    page = _Page(from_excel="schemas-microsoft-com:office:excel" in text[:4000])
    for piece in slices(text, progress):
        page.feed(piece)
    page.close()
    page.close_cell()
    if not page.tables:
        frames = re.search(r"<frame\b[^>]*\bsrc=\"?([^\s\">]+sheet\d+\.html?)", text[:100_000])
        if frames:
            raise Refusal("reading.sheets_apart", path=frames[1])
        raise Refusal("reading.not_a_table")
    named = re.search(r"<x:Name>([^<]+)</x:Name>", text[:4000])
    page.sheet.name = named[1] if named else name
    return [page.sheet.sheet()]


def _span(value: str | None) -> int:
    return max(int(value), 1) if value and value.isdecimal() else 1


class _Page(HTMLParser):
    def __init__(self, from_excel: bool) -> None:
        super().__init__()
        self.from_excel = from_excel
        self.sheet = Filling()
        self.taken_until: dict[int, int] = {}
        self.styles = dict(_READER_CLASSES)
        self.open = [_Open("")]
        self.words: list[tuple[str, _Open]] = []
        self.cell: Block | None = None
        self.row, self.column, self.tables = -1, 0, 0
        self.stored: float | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        found = dict(attrs)
        if tag in _GRID or (tag in _LINES and not self.cell):
            self.close_cell()
        if tag in ("td", "th", "tr"):  # Their end tags may be left out.
            self._close_within(("tr",) if tag == "tr" else ("td", "th"))
        look = self._look(tag, found)
        if tag == "table":
            self.row += bool(self.tables)
            self.tables += 1
            self.taken_until.clear()
        elif tag == "tr":
            self.row, self.column = self.row + 1, 0
        elif tag in ("td", "th"):
            look = self._open_cell(found, look)
        elif tag in _LINES:
            self.words.append((" ", self.open[-1]))
        if tag not in _NEVER_CLOSED:
            self.open.append(look)

    def _look(self, tag: str, found: dict[str, str | None]) -> _Open:
        outer = self.open[-1]
        classes = (found.get("class") or "").split()
        style = ";".join([found.get("style") or "", *(self.styles.get(c, "") for c in classes)])
        hidden = "hidden" in found or tag in _NOT_TEXT or bool(_HIDES.search(style))
        raised = tag == "sup" or (tag not in _GRID and bool(_RAISES.search(style)))
        return _Open(tag, outer.hidden or hidden, outer.raised or raised)

    def handle_endtag(self, tag: str) -> None:
        if tag in _GRID or (tag in _LINES and not self.cell):
            self.close_cell()
        self._close_within((tag,))

    def _close_within(self, tags: tuple[str, ...]) -> None:
        """Close the innermost such element of this table, and any left open inside it."""
        for depth in range(len(self.open) - 1, max(len(self.open) - 50, 0), -1):
            if self.open[depth].tag in tags:
                del self.open[depth:]
            if depth >= len(self.open) or self.open[depth].tag == "table":
                return

    def handle_data(self, data: str) -> None:
        if self.open[-1].tag == "style":
            for selectors, style in _RULE.findall(_PRINT_ONLY.sub("", data)):
                for selector in selectors.split(","):
                    if found := re.fullmatch(r"\w*\.([\w-]+)", selector.strip()):
                        self.styles[found[1]] = style
        elif self.open[-1].tag not in _NOT_TEXT:
            self.words.append((data, self.open[-1]))

    def _open_cell(self, found: dict[str, str | None], look: _Open) -> _Open:
        """Start a cell. One that is hidden in a row that shows takes no room, as in a browser."""
        row = self.row = max(self.row, 0)
        if self.open[-1].hidden:
            self.sheet.hidden_rows.add(row)
        elif look.hidden:
            return look
        self.stored = parse_number(found.get("sdval") or found.get("x:num") or "", ".")
        while self.taken_until.get(self.column, -1) >= row:
            self.column += 1
        left, bottom = self.column, row + _span(found.get("rowspan")) - 1
        self.column += min(_span(found.get("colspan")), _WIDEST)
        self.cell = Block(row, left, bottom, self.column - 1)
        if bottom > row:
            self.taken_until.update(dict.fromkeys(range(left, self.column), bottom))
        return _Open(look.tag)

    def _text(self) -> str:
        """What is seen, and the end of a text that Excel hid because it overflowed its cell."""
        text = join_runs((words, look.raised) for words, look in self.words if not look.hidden)
        filled = [(words, look) for words, look in self.words if words.strip()]
        cut = self.from_excel and self.cell and text.strip() and filled[-1][1].hidden
        if cut and parse_typed(text) is None:
            text += filled[-1][0]
        return " ".join(text.split())

    def close_cell(self) -> None:
        """Keep the text so far: in its cell, or outside a table on a row of its own."""
        text, cell = self._text() if self.words else "", self.cell
        self.words, self.cell = [], None
        if text and cell:
            self._put(cell, text)
            if (cell.top, cell.left) != (cell.bottom, cell.right):
                self.sheet.merged.append(cell)
        elif text:
            self.row += 1
            self.sheet.put(self.row, 0, text)

    def _put(self, cell: Block, text: str) -> None:
        """A spreadsheet writes a number twice: rounded to be seen, and whole in an attribute."""
        figure = self.stored is not None and parse_typed(text) is not None
        number = stored_number(repr(self.stored)) if figure else None
        if isinstance(number, int | float):
            self.sheet.put_shown(cell.top, cell.left, as_seen(number, text))
        else:
            self.sheet.put(cell.top, cell.left, text)
