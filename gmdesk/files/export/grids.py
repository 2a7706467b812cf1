"""A table on a sheet: the look of its columns, and the writing of its rows."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from gmdesk.core.progress import Progress
from gmdesk.core.sections import Column, Format
from gmdesk.files.export.book import ROW, WorkbookWriter
from gmdesk.files.export.cells import (
    IN_FULL,
    UNIFORM,
    Content,
    Input,
    Live,
    number_format,
    number_width,
    plain,
)
from gmdesk.files.export.row_stream import (
    RowStream,
    blank_cell,
    formula_cell,
    number_cell,
    text_cell,
)
from gmdesk.text.numbers import Precise, column_decimals
from gmdesk.text.words import say

WIDEST = 46
"""In characters; longer text wraps."""
_SAMPLE = 100
_CELLS_AT_ONCE = 1000


def lines(text: str, width: float) -> int:
    """The lines that text takes when wrapped, erring on the side of room."""
    count = 0
    for paragraph in text.split("\n"):
        used = width
        for word in paragraph.split(" "):
            if used + 1 + len(word) > width:
                count += 1 + int(len(word) / (width + 1))
                used = len(word) % (width + 1)
            else:
                used += 1 + len(word)
    return max(count, 1)


@dataclass
class Look:
    """How one column is shown."""

    column: Column
    decimals: int
    left: bool
    width: float


def _look(column: Column, contents: list[Content]) -> Look:
    values = [plain(content) for content in contents]
    figures = [value for value in values if isinstance(value, float)]
    decimals = column_decimals(figures)
    title = say(column.title)
    widths = [9.0, len(title) / (1 if len(title) < 14 else 1.7) + 1]
    widths += [len(word) * 1.15 for word in title.split()]
    widths += [len(value) + 1 for value in values if isinstance(value, str)]
    if column.format in UNIFORM and {*map(type, figures)} == {float}:
        ends = [min(figures), max(figures)]
        figures = ends if max(map(abs, ends)) < IN_FULL else figures
    widths += [number_width(v, number_format(column.format, v, decimals)) for v in figures]
    return Look(column, decimals, column.format == "text", min(max(widths) + 2, WIDEST))


class SheetTable:
    """Some rows of a table under their header. Lazy rows are read once, but for a sample."""

    def __init__(
        self,
        columns: Sequence[Column],
        rows: Sequence[Sequence[Content]],
        span: range | None = None,
    ) -> None:
        self.rows = rows
        self.span = range(len(rows)) if span is None else span
        # Runs of neighbours, since lazy rows are cheapest in order and keys repeat in cycles.
        starts = range(0, len(self.span), max(_SAMPLE, len(self.span) // 10))
        sample = [rows[i] for start in starts for i in self.span[start : start + _SAMPLE]]
        self.looks = [
            _look(column, [row[index] for row in sample if index < len(row)])
            for index, column in enumerate(columns)
        ]

    def write_header(
        self, book: WorkbookWriter, sheet: Any, row: int, widths: Sequence[float]
    ) -> int:
        """Returns the lines of text that the header needs."""
        needed = 1
        for index, look in enumerate(self.looks):
            title = str(plain(look.column.title) or "")
            book.write_text(
                sheet, row, index, title, "header-left" if look.left else "header-right"
            )
            needed = max(needed, lines(title, widths[index] - 2))
        return needed

    def write_rows(
        self, book: WorkbookWriter, sheet: Any, top: int, widths: list[float], progress: Progress
    ) -> dict[int, int]:
        """Returns the lines of each row that wraps, and widens columns that turn out narrow."""
        stream = RowStream(book, sheet, top, len(self.looks))
        pens = [_Pen(look, width, stream) for look, width in zip(self.looks, widths, strict=False)]
        wrapped: dict[int, int] = {}
        between_reports = _CELLS_AT_ONCE // max(len(pens), 1) + 1
        for row, index in enumerate(self.span, top):
            if (row - top) % between_reports == 0:
                progress((row - top) / len(self.span))
            heights = [1]
            contents = zip(pens, self.rows[index], strict=False)
            cells = [pen.cell(content, heights) for pen, content in contents]
            if (needed := max(heights)) > 1:
                wrapped[row] = needed
            stream.write(row, cells, row_height(needed))
        widths[: len(pens)] = [pen.width for pen in pens]
        return wrapped


class _Pen:
    """Makes the cells of one column, and widens it for them."""

    def __init__(self, look: Look, width: float, stream: RowStream) -> None:
        self.width, self._look, self._stream = width, look, stream
        self._side = "left" if look.left else "right"
        self._largest = 0.0
        self._usual = ""
        """The style of its ordinary numbers, where they all have one and it is known."""

    def cell(self, content: Content, heights: list[int]) -> str:
        """Adds to `heights` the lines that the cell takes, if it wraps."""
        if type(content) is float and self._usual and abs(content) <= self._largest:
            return number_cell(self._usual, content)
        value = plain(content)
        if isinstance(content, Live):
            stored = value if isinstance(value, float) else None
            style = self._style(self._side, self._look.column.format, stored or 0.0)
            return formula_cell(style, content.formula, stored)
        name = "input" if isinstance(content, Input) else self._side
        if value is None:
            return blank_cell(self._stream.style(name))
        if isinstance(value, str):
            if len(value) > self.width - 3 or "\n" in value:
                self.width, name = max(self.width, min(len(value) + 3, WIDEST)), "wrapped"
                heights.append(lines(value, self.width))
            return text_cell(self._stream.style(name), value)
        kind = content.format if isinstance(content, Input) else self._look.column.format
        style = self._style(name, kind, value)
        if type(content) is float:
            self._usual = style if kind in UNIFORM and self._largest < IN_FULL else ""
        return number_cell(style, value)

    def _style(self, name: str, kind: Format, number: float) -> str:
        code = number_format(kind, number, self._look.decimals)
        if abs(number) > self._largest or isinstance(number, Precise):
            self._largest = abs(number)
            self.width = max(self.width, number_width(number, code) + 2)
            self._usual = ""
        return self._stream.style(name, code)


def row_height(text_lines: int, scale: float = 1.0) -> float:
    """In points, up to Excel's limit."""
    return min((ROW + 13 * (text_lines - 1)) * scale, 409.0)
