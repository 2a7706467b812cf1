"""One sheet, laid out from the top down and set up for printing.

Blocks are given their rows as they are added, so that formulas can refer to them, and drawn
later, when the widths of the columns are known.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from gmdesk.core.messages import Message, Text
from gmdesk.core.progress import Progress, part
from gmdesk.core.sections import Chart
from gmdesk.files.export.book import ROW, WorkbookWriter
from gmdesk.files.export.cells import plain
from gmdesk.files.export.charts import ChartData, Formulas, native_chart
from gmdesk.files.export.grids import SheetTable, lines, row_height
from gmdesk.files.export.names import quoted
from gmdesk.text.words import tr

_NARROWEST = 104
"""The width of a portrait page, in characters."""
_LANDSCAPE = 142
_SQUEEZE = 1.25
"""A sheet of up to this many pages is printed smaller, on one."""
_HEADER_LETTERS = 200
_PRINTED_WIDER = 1.21
"""Columns are measured in digits of the font. DejaVu Sans, which stands in for a missing Arial,
prints them this much wider than seven pixels."""
_CHART_ROWS, _PYRAMID_ROWS = 17, 24
_FONT_SCALE = {"title": 1.6, "heading": 1.3}
_PAPER = {False: (7.3, 9.4), True: (10.5, 6.7)}
"""The inches that A4 and Letter both leave inside the margins, upright and on their side."""


@dataclass
class _Block:
    top: int
    rows: int
    draw: Callable[[Progress], None]
    with_next: bool = False


class SheetPage:
    def __init__(
        self, book: WorkbookWriter, data: ChartData, title: Text, subtitle: str | None
    ) -> None:
        self.book, self.data = book, data
        self.title = str(plain(title) or "")
        self.sheet = book.add_sheet(self.title)
        self.name: str = self.sheet.name
        self.row = 0
        self._blocks: list[_Block] = []
        self._grids: list[tuple[int, SheetTable]] = []
        self._widths: list[float] = []
        self._heights: dict[int, float] = {}
        self._charts = 0
        self.caption = ""
        """Printed beside the title of a sheet that has no title rows."""
        self._titled = subtitle is not None
        if subtitle is not None:
            self.paragraph(self.title, "title")
            self.paragraph(subtitle, "subtitle")
            self.gap()

    def gap(self) -> None:
        """An empty row, unless there is one already."""
        if self._blocks:
            self.row = self._blocks[-1].top + self._blocks[-1].rows + 1

    def paragraph(self, text: Text, style: str = "note") -> None:
        """Text across the page; a line of its own for each of its lines."""
        for line in str(plain(text) or "").splitlines():
            self._paragraph(line, style)

    def heading(self, text: Text) -> None:
        self.gap()
        self.paragraph(text, "heading")

    def messages(self, messages: Sequence[Message]) -> None:
        for message in messages:
            words = plain(message)
            warned = message.level != "note"
            self.paragraph(tr("Warning: {text}", text=words) if warned else message, message.level)

    def pairs(self, pairs: Sequence[tuple[Text, Text]], style: str = "key") -> None:
        """A name in the first column and its text across the rest; a `link` names a sheet."""
        for key, text in pairs:
            self._widen([min(len(str(plain(key))) + 4.0, 36.0)])
            self._pair(str(plain(key) or ""), str(plain(text) or ""), style)

    def table(self, grid: SheetTable, *, filtered: bool = False) -> int:
        """Returns the row of the first line under the header."""
        top = self.row
        self._grids.append((top, grid))
        self._widen([look.width for look in grid.looks])

        def draw(progress: Progress) -> None:
            header = grid.write_header(self.book, self.sheet, top, self._widths)
            self._set_height(top, row_height(header + filtered) + 4)
            wrapped = grid.write_rows(self.book, self.sheet, top + 1, self._widths, progress)
            self._heights.update({row: row_height(count) for row, count in wrapped.items()})
            if filtered:
                self.sheet.autofilter(top, 0, top + len(grid.span), len(grid.looks) - 1)

        self._add(len(grid.span) + 1, draw)
        return top + 1

    def chart(self, chart: Chart, formulas: Formulas | None = None) -> None:
        self.gap()
        top = self.row
        self._charts += 1
        rows = _PYRAMID_ROWS if chart.pyramid else _CHART_ROWS

        def draw(progress: Progress) -> None:
            native = native_chart(self.book, chart, self.data, formulas or {})
            if native:
                width = min(sum(_pixels(width) for width in self._widths) - 4, 920)
                native.set_size({"width": width, "height": int(rows * ROW * 96 / 72) - 4})
                options = {"object_position": 2, "description": str(plain(chart.title) or "")}
                self.sheet.insert_chart(top, 0, native, options | {"x_offset": 1, "y_offset": 1})

        self._add(rows, draw)

    def draw(self, progress: Progress) -> None:
        spare = _NARROWEST - sum(self._widths)
        if spare > 0 or len(self._widths) < 2:
            self._widths.append(max(spare, 1.0))
        for block in self._blocks:
            stage = part(progress, block.top / self.row, (block.top + block.rows) / self.row)
            stage(0.0)
            block.draw(stage)
        for column, width in enumerate(self._widths):
            self.sheet.set_column(column, column, width)
        self.sheet.hide_gridlines(2)
        self.sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        self._freeze()
        self._set_up_printing()

    def _add(self, rows: int, draw: Callable[[Progress], None], with_next: bool = False) -> None:
        self._blocks.append(_Block(self.row, rows, draw, with_next))
        self.row += rows

    def _widen(self, widths: Sequence[float]) -> None:
        self._widths = [max(pair) for pair in zip_longest(self._widths, widths, fillvalue=0.0)]

    def _set_height(self, row: int, height: float) -> None:
        self._heights[row] = height
        self.sheet.set_row(row, height)

    def _across(self, row: int, first: int, text: str, style: str) -> int:
        """Write text over the columns from `first` that a screen shows; returns its lines."""
        last = first
        while last + 1 < len(self._widths) and sum(self._widths[first : last + 2]) < 150:
            last += 1
        if last > first:
            self.sheet.merge_range(row, first, row, last, "", self.book.style(style))
        self.book.write_text(self.sheet, row, first, text, style)
        return lines(text, sum(self._widths[first : last + 1]) / _FONT_SCALE.get(style, 1))

    def _paragraph(self, text: str, style: str) -> None:
        row = self.row

        def draw(progress: Progress) -> None:
            count = self._across(row, 0, text, style)
            self._set_height(row, row_height(count, _FONT_SCALE.get(style, 1)))

        self._add(1, draw, with_next=style in _FONT_SCALE)

    def _pair(self, key: str, text: str, style: str) -> None:
        row = self.row

        def draw(progress: Progress) -> None:
            if style == "link":
                self.sheet.write_url(row, 0, f"internal:{quoted(key)}!A1")
            self.book.write_text(self.sheet, row, 0, key, style)
            count = max(self._across(row, 1, text, "wrapped"), lines(key, self._widths[0] - 1))
            self._set_height(row, row_height(count))

        self._add(1, draw)

    def _freeze(self) -> None:
        """Keep the header in sight where one table leads the sheet."""
        if len(self._grids) == 1 and self._grids[0][0] <= 5:
            top, grid = self._grids[0]
            self.sheet.freeze_panes(top + 1, 1 if sum(self._widths) > 150 else 0)
            if not self._charts or len(grid.span) > 45:
                self.sheet.repeat_rows(top)
            if sum(self._widths) > 150:
                self.sheet.repeat_columns(0)

    def _set_up_printing(self) -> None:
        sheet, width = self.sheet, sum(self._widths)
        landscape = width > _LANDSCAPE
        if landscape:
            sheet.set_landscape()
        across = max(1, round(width / 230))
        sheet.set_margins(0.6, 0.6, 0.7, 0.8)
        if not self._titled:
            words = ": ".join(filter(None, (self.title, self.caption)))[:_HEADER_LETTERS]
            sheet.set_header("&L&B " + words.replace("&", "&&"))
        sheet.set_footer("&L&8&F · &A&R&8&P / &N")
        paper_width, paper_height = _PAPER[landscape]
        inches = sum(_pixels(width) for width in self._widths) / 96 / across
        page = 72 * paper_height * max(1.0, inches / paper_width)
        if self._height(0, self.row) <= _SQUEEZE * page:
            sheet.fit_to_pages(across, 1)
            return
        # Excel ignores page breaks on a sheet that is fitted to pages, so this one is scaled.
        scale = self._scale(paper_width, across)
        if breaks := self._breaks(72 * paper_height * 100 / scale):
            sheet.set_print_scale(scale)
            sheet.set_h_pagebreaks(breaks)
        else:
            sheet.fit_to_pages(across, 0)

    def _scale(self, paper_width: float, across: int) -> int:
        """The largest percentage at which whole columns fill no more than `across` pages."""
        columns = [_PRINTED_WIDER * _pixels(width) / 96 for width in self._widths]
        for scale in range(100, 10, -1):
            room, pages, used = paper_width * 100 / scale, 1, 0.0
            for inches in columns:
                pages, used = (
                    (pages + 1, inches) if used + inches > room else (pages, used + inches)
                )
            if pages <= across:
                return scale
        return 10

    def _height(self, start: int, end: int) -> float:
        extra = sum(height - ROW for row, height in self._heights.items() if start <= row < end)
        return ROW * (end - start) + extra

    def _breaks(self, page: float) -> list[int]:
        """Page breaks to keep charts and short tables whole, under their titles."""
        breaks: list[int] = []
        used, start = 0.0, 0
        for block in self._blocks:
            if block.with_next:
                continue
            end = block.top + block.rows
            height = self._height(start, end)
            if used + height > page and height <= page:
                breaks.append(start)
                used = 0.0
            used, start = (used + height) % page, end
        return breaks


def _pixels(width: float) -> int:
    return int(width * 7 + 5.5)
