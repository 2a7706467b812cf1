"""A table on a sheet: the look of its columns, and the writing of its rows."""

import functools
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, repeat, zip_longest
from typing import Any

from gmdesk.core.progress import Progress, paced, part
from gmdesk.core.sections import Column, Format
from gmdesk.files.export.book import ROW, WorkbookWriter
from gmdesk.files.export.cells import (
    IN_FULL,
    UNIFORM,
    Content,
    Input,
    Live,
    Plain,
    number_format,
    number_width,
    plain,
)
from gmdesk.files.export.row_stream import (
    RowStream,
    blank_cell,
    formula_cell,
    number_cells,
    text_cell,
)
from gmdesk.text.numbers import Precise, column_decimals
from gmdesk.text.words import say

WIDEST = 46
"""In characters; longer text wraps."""
_SAMPLE = 100
_CELLS_AT_ONCE, _FEWEST_ROWS = 5000, 25
"""Rows are written in blocks, each made column by column."""
_BETWEEN_REPORTS = 25  # rows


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


def _look(column: Column, contents: Sequence[Content]) -> Look:
    figures, others = _ordinary(contents), list[Plain]()
    if len(figures) < len(contents):
        others = [*map(plain, {id(content): content for content in contents}.values())]
        figures = [value for value in others if isinstance(value, float)]
    decimals = column_decimals(figures)
    title = say(column.title)
    widths = [9.0, len(title) / (1 if len(title) < 14 else 1.7) + 1]
    widths += [len(word) * 1.15 for word in title.split()]
    widths += [len(value) + 1 for value in others if isinstance(value, str)]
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
        by_column = chain(zip_longest(*sample), repeat(()))
        self.looks = [_look(*pair) for pair in zip(columns, by_column, strict=False)]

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
        at_once = max(_CELLS_AT_ONCE // max(len(pens), 1), _FEWEST_ROWS)
        for done in range(0, len(self.span), at_once):
            stage = part(progress, done / len(self.span), done / len(self.span))
            rows = self._read(self.span[done : done + at_once], stage)
            heights, columns = [1] * len(rows), []
            for pen, contents in zip(paced(pens, stage), zip_longest(*rows), strict=False):
                columns.append(pen.cells(contents, heights))
            wrapped |= {row: n for row, n in enumerate(heights, top + done) if n > 1}
            stream.write(top + done, columns, [*map(row_height, heights)])
        widths[: len(pens)] = [pen.width for pen in pens]
        return wrapped

    def _read(self, span: range, progress: Progress) -> list[Sequence[Content]]:
        rows: list[Sequence[Content]] = []
        for start in span[::_BETWEEN_REPORTS]:
            progress(0.0)
            rows += self.rows[start : min(start + _BETWEEN_REPORTS, span.stop)]
        return rows


def _ordinary(contents: Sequence[Any]) -> list[float]:
    """The plain numbers that a uniform format shows in full."""
    return [one for one in contents if type(one) is float and -IN_FULL < one < IN_FULL]


class _Pen:
    """Makes the cells of one column, and widens it for them."""

    def __init__(self, look: Look, width: float, stream: RowStream) -> None:
        self.width, self._look, self._stream = width, look, stream
        self._side = "left" if look.left else "right"
        self._largest = 0.0

    def cells(self, contents: Sequence[Content], heights: list[int]) -> list[str]:
        """Raises each row's number of lines in `heights` to what its cell takes."""
        kind, made = self._look.column.format, {}
        if kind in UNIFORM and (numbers := _ordinary(contents)):
            style = self._style(self._side, kind, max(max(numbers), min(numbers), key=abs))
            cells = number_cells(style, numbers)
            if len(cells) == len(contents):
                return cells
            made = dict(zip(map(id, numbers), cells, strict=True))
        # Keys and labels repeat, as the very same objects.
        ids, tall = [*map(id, contents)], {}
        for key, content in dict(zip(ids, contents, strict=True)).items():
            if key not in made:
                made[key], needed = self._cell(content)
                if needed > 1:
                    tall[key] = needed
        if tall:
            heights[:] = map(max, heights, map(tall.get, ids, heights))
        return [*map(made.__getitem__, ids)]

    def _cell(self, content: Content) -> tuple[str, int]:
        """With the lines that it takes."""
        value = plain(content)
        if isinstance(content, Live):
            stored = value if isinstance(value, float) else None
            style = self._style(self._side, self._look.column.format, stored or 0.0)
            return formula_cell(style, content.formula, stored), 1
        name = "input" if isinstance(content, Input) else self._side
        if value is None:
            return blank_cell(self._stream.style(name)), 1
        if not isinstance(value, str):
            kind = content.format if isinstance(content, Input) else self._look.column.format
            return number_cells(self._style(name, kind, value), [value])[0], 1
        if len(value) <= self.width - 3 and "\n" not in value:
            return text_cell(self._stream.style(name), value), 1
        self.width = max(self.width, min(len(value) + 3, WIDEST))
        return text_cell(self._stream.style("wrapped"), value), lines(value, self.width)

    def _style(self, name: str, kind: Format, number: float) -> str:
        code = number_format(kind, number, self._look.decimals)
        if abs(number) > self._largest or isinstance(number, Precise):
            self._largest = abs(number)
            self.width = max(self.width, number_width(number, code) + 2)
        return self._stream.style(name, code)


@functools.cache
def row_height(text_lines: int, scale: float = 1.0) -> float:
    """In points, up to Excel's limit."""
    return min((ROW + 13 * (text_lines - 1)) * scale, 409.0)
