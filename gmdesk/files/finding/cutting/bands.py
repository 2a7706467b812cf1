"""Cutting a sheet into bands: rows of figures, each with the rows of words above it."""

import functools
from dataclasses import dataclass, field
from itertools import islice

from gmdesk.core.progress import Progress
from gmdesk.files.finding.cutting import rows as tests
from gmdesk.files.finding.cutting.label_rows import Surroundings, is_header
from gmdesk.files.finding.cutting.strips import side_by_side
from gmdesk.files.finding.tokens import Row, Rows, is_label
from gmdesk.files.grid import Cell


@dataclass
class Band:
    """`above` holds titles and headers, and `breaks` the rows of words among the `body`."""

    cells: Rows
    above: list[int] = field(default_factory=list)
    body: list[int] = field(default_factory=list)
    breaks: list[int] = field(default_factory=list)


def find_bands(rows: Rows, progress: Progress) -> list[Band]:
    bands = []
    for strip in side_by_side(rows, list(rows), apart=True):
        for band in _Stack(strip).cut(progress):
            progress(0)
            whole = band.above + band.body + band.breaks
            parts = side_by_side(strip, band.above[-6:] + band.body, apart=False, whole=whole)
            if len(parts) == 1:
                bands.append(band)
            else:
                bands += [inner for part in parts for inner in _Stack(part).cut(progress)]
    return bands


class _Stack:
    """Tables one under another. `gap` holds the rows of words since the last row of figures."""

    def __init__(self, rows: Rows) -> None:
        self.rows = rows
        self.bands = [Band(rows)]
        self.gap: list[int] = []

    def cut(self, progress: Progress) -> list[Band]:
        rows = self.rows
        numbers = [row for row, cells in rows.items() if not tests.is_rule(cells)]
        for index, row in enumerate(numbers):
            if index % 1000 == 0:
                progress(index / len(numbers))
            body = self.bands[-1].body
            if not self.gap and len(body) > 2 and tests.plainly_data(rows[row]):
                body.append(row)
            else:
                self._place(row, [rows[later] for later in numbers[index + 1 : index + 4]])
        return [band for band in self.bands if band.body]

    def _place(self, row: int, below: list[Row]) -> None:
        band, cells = self.bands[-1], self.rows[row]
        words = [self.rows[above] for above in self.gap[-8:]]
        if len(words) > 2 and all(map(tests.is_uniform, (cells, *words[-2:]))):
            return
        headed = any(tests.heads(above, cells) for above in words)
        if headed and tests.numbers_columns(cells, words, below):
            return
        last = self.rows[band.body[-1]] if band.body else {}
        opening = headed or not last or (len(band.body) < 3 and 2 * len(last) <= len(cells))
        header = _header_rows(words if opening else [self.rows[n] for n in band.above[-8:]])
        around = Surroundings(below, header, last, opening)
        if not self._is_data(row, last, below) or is_header(cells, around):
            self.gap.append(row)
            return
        if band.body and headed:
            band = self._next_band()
        else:
            (band.breaks if band.body else band.above).extend(self.gap)
        band.body.append(row)
        self.gap = []

    def _is_data(self, row: int, last: Row, below: list[Row]) -> bool:
        cells = self.rows[row]
        if tests.has_figures(cells, last, below):
            return True
        next_to = [near for n in (row - 1, row + 1) if (near := self.rows.get(n))]
        if any(tests.value_comes_first(cells, near) for near in (last, *below[:2])):
            return True
        records = [near for near in next_to if near is last or tests.has_figures(near, {}, [])]
        if any(tests.like_a_record(cells, near) for near in records):
            return True
        in_body = bool(last) and not self.gap
        return len(cells) < 8 and tests.lost_its_figure(
            cells, next_to, in_body, lambda: self._row_names
        )

    @functools.cached_property
    def _row_names(self) -> set[tuple[int, Cell]]:
        short = (cells for cells in islice(self.rows.values(), 2000) if 1 < len(cells) < 8)
        return {list(cells.items())[-2] for cells in short if tests.plainly_data(cells)}

    def _next_band(self) -> Band:
        """Start a band. A stray figure among the titles, such as a date, was no table after all."""
        last, gap = self.bands[-1], self.gap
        if len(last.body) < 3 and all(len(last.cells[row]) <= 2 for row in last.body):
            first = next(iter(last.cells[last.body[0]].values()))
            if not is_label(first) or len(last.body) == 1:
                gap = sorted(last.above + last.body + last.breaks + gap)
                self.bands.pop()
        self.bands.append(Band(last.cells, gap))
        return self.bands[-1]


def _header_rows(above: list[Row]) -> list[Row]:
    """The last rows of words and, if those are only section headings, the header before them."""
    if all(len(cells) == 1 for cells in above[-3:]):
        return [cells for cells in above if len(cells) > 1][-1:] + above[-3:]
    return above[-3:]
