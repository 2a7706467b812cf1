"""A table on a sheet: the look of its columns, and the writing of its rows."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from gmdesk.core.progress import Progress
from gmdesk.core.sections import Column
from gmdesk.files.export.book import ROW, WorkbookWriter
from gmdesk.files.export.cells import Content, Input, Live, number_format, number_width, plain
from gmdesk.text.numbers import Precise, column_decimals
from gmdesk.text.words import say

WIDEST = 46
"""In characters; longer text wraps."""
_SAMPLE = 100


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
        wrapped: dict[int, int] = {}
        largest = [0.0] * len(self.looks)
        for row, index in enumerate(self.span, top):
            if (row - top) % 50 == 0:
                progress((row - top) / len(self.span))
            needed = 1
            for column, (content, look) in enumerate(
                zip(self.rows[index], self.looks, strict=False)
            ):
                value = plain(content)
                style = "input" if type(content) is Input else "left" if look.left else "right"
                if isinstance(value, str) and type(content) is not Live:
                    if len(value) > widths[column] - 3 or "\n" in value:
                        widths[column] = max(widths[column], min(len(value) + 3, WIDEST))
                        needed = max(needed, lines(value, widths[column]))
                        style = "wrapped"
                    book.write_text(sheet, row, column, value, style)
                    continue
                number = value if isinstance(value, float) else 0.0
                kind = content.format if type(content) is Input else look.column.format
                code = number_format(kind, number, look.decimals)
                if abs(number) > largest[column] or isinstance(number, Precise):
                    largest[column] = abs(number)
                    widths[column] = max(widths[column], number_width(number, code) + 2)
                if type(content) is Live:
                    stored = value if isinstance(value, float) else ""
                    sheet.write_formula(
                        row, column, content.formula, book.style(style, code), stored
                    )
                elif value is None:
                    sheet.write_blank(row, column, None, book.style(style))
                else:
                    sheet.write_number(row, column, number, book.style(style, code))
            if needed > 1:
                wrapped[row] = needed
                sheet.set_row(row, row_height(needed))
        return wrapped


def row_height(text_lines: int, scale: float = 1.0) -> float:
    """In points, up to Excel's limit."""
    return min((ROW + 13 * (text_lines - 1)) * scale, 409.0)
