"""Cutting a sheet into bands: rows of figures, each with the rows of words above it."""

import functools
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import groupby, islice, pairwise

from gmdesk.core.progress import Progress
from gmdesk.core.series.labels import OLDEST, parse_age
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.labels import is_regular
from gmdesk.files.finding.strips import side_by_side
from gmdesk.files.finding.tokens import (
    Row,
    Rows,
    Shape,
    footnoted_years,
    is_label,
    shape,
    text_of,
    whole_number,
    year_in,
)
from gmdesk.files.grid import Cell

_PROSE = 25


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
        for band in _stacked(strip, progress):
            progress(0)
            whole = band.above + band.body + band.breaks
            parts = side_by_side(strip, band.above[-6:] + band.body, apart=False, whole=whole)
            if len(parts) == 1:
                bands.append(band)
            else:
                bands += [inner for part in parts for inner in _stacked(part, progress)]
    return bands


def _stacked(rows: Rows, progress: Progress) -> list[Band]:
    numbers = [row for row, cells in rows.items() if not _is_rule(cells)]
    bands = [Band(rows)]
    gap: list[int] = []

    @functools.cache
    def row_names() -> set[tuple[int, Cell]]:
        short = (cells for cells in islice(rows.values(), 2000) if 1 < len(cells) < 8)
        return {list(cells.items())[-2] for cells in short if _plainly_data(cells)}

    for index, row in enumerate(numbers):
        if index % 1000 == 0:
            progress(index / len(numbers))
        band, cells = bands[-1], rows[row]
        if not gap and len(band.body) > 2 and _plainly_data(cells):
            band.body.append(row)
            continue
        if gap and _only_describes(cells, [rows[above] for above in gap[-3:]]):
            continue
        last = rows[band.body[-1]] if band.body else {}
        below = [rows[later] for later in numbers[index + 1 : index + 4]]
        headed = bool(gap) and any(_heads(rows[above], cells) for above in gap[-8:])
        if headed and _numbers_columns(cells, below):
            continue
        opening = headed or not last or (len(band.body) < 3 and 2 * len(last) <= len(cells))
        header = _header_rows([rows[above] for above in (gap if opening else band.above)[-8:]])
        is_data = _has_figures(cells, last, below)
        if not is_data and len(cells) < 8:
            next_to = [near for n in (row - 1, row + 1) if (near := rows.get(n))]
            is_data = _lost_its_figure(cells, next_to, bool(last) and not gap, row_names)
        if not is_data or _is_header(cells, below, header, last, opening):
            gap.append(row)
            continue
        if band.body and headed:
            band = _next_band(bands, gap)
        else:
            (band.breaks if band.body else band.above).extend(gap)
        band.body.append(row)
        gap = []
    return [band for band in bands if band.body]


def _header_rows(above: list[Row]) -> list[Row]:
    """The last rows of words and, if those are only section headings, the header before them."""
    if all(len(cells) == 1 for cells in above[-3:]):
        return [cells for cells in above if len(cells) > 1][-1:] + above[-3:]
    return above[-3:]


def _next_band(bands: list[Band], gap: list[int]) -> Band:
    """Start a band. A stray figure among the titles, such as a date, was no table after all."""
    last = bands[-1]
    if len(last.body) < 3 and all(len(last.cells[row]) <= 2 for row in last.body):
        first = next(iter(last.cells[last.body[0]].values()))
        if not is_label(first) or len(last.body) == 1:
            gap = sorted(last.above + last.body + last.breaks + gap)
            bands.pop()
    bands.append(Band(last.cells, gap))
    return bands[-1]


def _plainly_data(cells: Row) -> bool:
    """A quick test that passes most rows: they end in a figure that no header would."""
    *before, final = cells.values()
    if isinstance(final, str):
        if not before or shape(final) not in (Shape.NUMBER, Shape.SIGN):
            return False
        if not final.isdecimal():
            return not final[:4].isdecimal()
        final = int(final[:9])
    if not before or not isinstance(final, int | float):
        return False
    return not year_in(final) and (len(before) < 5 or final > OLDEST)


def _only_describes(cells: Row, above: list[Row]) -> bool:
    """Whether this is a row like "Frequency | Annual | Annual", after two others of its kind."""

    def is_uniform(row: Row) -> bool:
        name, *rest = row.values()
        return len(rest) > 2 and len(set(rest)) == 1 and shape(name) is Shape.TEXT and rest[0] != 0

    return len(above) == 3 and all(map(is_uniform, (*above[1:], cells)))


def _is_rule(cells: Row) -> bool:
    """Whether a row only draws a line, or says that the table goes on."""
    first = next(iter(cells.values()), "----")
    if len(cells) == 1 and isinstance(first, str) and words.is_page_turn(first):
        return True
    return isinstance(first, str) and len(first) > 3 and not first.strip("-=_+| ")


def _figure_columns(cells: Row) -> list[int]:
    return [column for column, cell in cells.items() if shape(cell) in (Shape.NUMBER, Shape.SIGN)]


def _heads(above: Row, cells: Row) -> bool:
    """Whether a row of words has headings over the figures of a later row."""
    first = min(cells)
    over = [column for column in _figure_columns(cells) if column in above and column != first]
    return bool(over) and len(set(above.values())) > 1


def _has_figures(cells: Row, last: Row, below: list[Row]) -> bool:
    """Whether a row is data. One with only a label is, when its neighbours have such labels."""
    first = next(iter(cells))
    figures = (Shape.NUMBER, Shape.SIGN) if last else (Shape.NUMBER,)
    if any(shape(cell) in figures for cell in islice(cells.values(), 1, None)):
        return True
    if len(cells) == 1 and shape(cells[first]) is Shape.NUMBER and last and first > min(last):
        return not year_in(cells[first]) or not (below and min(below[0]) < first)
    labels = [column for column, cell in cells.items() if is_label(cell)]
    if not labels or len(labels) > 2:
        return len(cells) > 3 and len(_figure_columns(cells)) >= len(cells) / 2
    among_labels = last and any(is_label(row.get(first)) for row in (last, *below[:1]))
    column = first if first in labels and among_labels else labels[-1]
    rest = [cell for other, cell in cells.items() if other > column and shape(cell) is Shape.TEXT]
    if any(len(text_of(cell)) > _PROSE for cell in rest) or len(rest) > 1:
        return False
    neighbours = [row[column] for row in (last, *below[:1]) if is_label(row.get(column))]
    if column != first and shape(cells[column]) not in map(shape, neighbours):
        return False
    return any(bool(year_in(cell)) == bool(year_in(cells[column])) for cell in neighbours)


def _lost_its_figure(
    cells: Row, next_to: list[Row], in_body: bool, row_names: Callable[[], set[tuple[int, Cell]]]
) -> bool:
    """Whether, in a table with one column of values, this row's value is blank or mistyped."""
    lone = [near for near in next_to if _plainly_data(near) and len(_figure_columns(near)) == 1]
    if not lone:
        return False
    column = max(lone[0])
    stub = [(other, cell) for other, cell in cells.items() if other < column]
    if not stub or max(cells) > column or any(words.names_dimension(text_of(c)) for _, c in stub):
        return False
    if stub[-1] in row_names() and not words.is_total(text_of(stub[-1][1])):
        return True
    return in_body and len(lone) == 2 and cells.keys() == lone[0].keys()


def _numbers_columns(cells: Row, below: list[Row]) -> bool:
    """Whether this is the row "(1) (2) (3)" that some tables print under their header."""
    if len(cells) < 3 or not below or min(cells) != min(below[0]):
        return False
    texts = [text_of(cell) for cell in cells.values()]
    if any(text.strip("()-") != str(number) for number, text in enumerate(texts, 1)):
        return False
    return texts[0] != "1" or (whole_number(below[0][min(cells)]) or 0) <= 1


def _is_header(cells: Row, below: list[Row], header: list[Row], last: Row, opening: bool) -> bool:
    """Whether the numbers in a row are years or ages that head the columns."""
    if not below:
        return False
    first = next(iter(cells))
    if opening and words.names_dimension(text_of(cells[first])) and _is_corner(cells, below):
        return True
    if not opening and _plainly_data(cells):
        return False
    figures = (cell for cell in cells.values() if shape(cell) is Shape.NUMBER)
    noted = footnoted_years(list(map(text_of, cells.values()))) if opening else {}
    if all(year_in(cell) or text_of(cell) in noted for cell in figures):
        return _years_across(cells, below, header, last, opening)
    return _ages_across(cells, below, header, opening)


def _is_corner(cells: Row, below: list[Row]) -> bool:
    text, first = text_of(cells[min(cells)]), min(cells)
    if not (words.names_age(text) or words.is_classifier(text)) or is_label(text):
        return False
    return any(is_label(row.get(first)) for row in below) and all(
        is_label(cell) for cell in cells.values() if shape(cell) is Shape.NUMBER
    )


def _years_across(
    cells: Row, below: list[Row], header: list[Row], last: Row, opening: bool
) -> bool:
    years = {column: year for column, cell in cells.items() if (year := year_in(cell))}
    if not years:
        return False
    first = min(years)
    stub = [text_of(cell) for column, cell in cells.items() if column < first]
    if not opening and any(all(row.get(c) == cells[c] for c in years) for row in header):
        return True
    texts = [text_of(cell) for cell in cells.values()]
    if any(map(parse_age, texts)) or any(map(words.is_unknown, stub)):
        return False
    left = min(cells)
    if shape(cells[left]) is Shape.LABEL and any(parse_age(text_of(r.get(left))) for r in below):
        return False  # An age group that a spreadsheet turned into a date.
    filled = [row for row in below if len(row) > 1]
    if (filled or not opening) and all(year_in(row.get(first)) for row in filled):
        labelled = any(c < first and parse_age(text_of(v)) for c, v in below[0].items())
        if (not labelled and len(years) < 3) or (not stub and first == min(below[0])):
            return False
    if opening:
        if any(len({year_in(row.get(c)) for c in years} - {None}) > 1 for row in header):
            return False  # Counts that only look like years, under the years themselves.
        named = (
            sum(shape(header[-1].get(column)) >= Shape.LABEL for column in years) if header else 0
        )
        full = named == len(years) and bool(stub) and header[-1].get(left) != cells[left]
        full = full and (min(header[-1]) <= left or words.is_plain_total(stub[-1]))
        single = [year for column, year in years.items() if shape(cells[column]) is Shape.NUMBER]
        run = single or list(years.values())
        orderly = run in (sorted(run), sorted(run)[::-1]) or len(set(run)) <= max(4, len(run) / 1.5)
        return is_regular(run, least=3) or (orderly and not full)
    over_figures = sum(
        shape(cell) is Shape.TEXT and shape(last.get(column)) is Shape.NUMBER
        for column, cell in cells.items()
        if column > first
    )
    if over_figures > 1 or (
        stub and any(stub[0] == text_of(row.get(left)) for row in header if len(row) > 1)
    ):
        return True
    if len(set(years.values())) < 2 or any(map(words.is_total, stub)):
        return False
    steps = {b - a for a, b in pairwise(years.values())}
    if all(words.is_sex(text) or words.names_dimension(text) for text in stub):
        if stub and not any(map(words.names_age, stub)) and not is_regular([*years.values()]):
            return False
        return not year_in(last.get(first)) and (not stub or is_label(below[0].get(min(cells))))
    return len(years) > 3 and steps in ({1}, {5}, {10})


def _ages_across(cells: Row, below: list[Row], header: list[Row], opening: bool) -> bool:
    ages: dict[int, float] = {}
    strays = min(len(cells) // 3, 3) if opening else 0  # Such as 999, or a date.
    for column, cell in cells.items():
        if shape(cell) in (Shape.NUMBER, Shape.LABEL):
            span = parse_age(text_of(cell))
            if span is None:
                strays -= 1
                if strays < 0 or not ages or (shape(cell) is Shape.NUMBER and len(ages) < 10):
                    return False
                continue
            if ages or shape(cell) is Shape.NUMBER or column > min(below[0]):
                ages[column] = span.start
            elif not (opening and span.start == 0 and not is_label(below[0].get(column))):
                return False
    starts = [start for start, _ in groupby(ages.values())]
    if len(starts) < 3 or sum(b <= a for a, b in pairwise(starts)) > len(starts) / 4:
        return False
    if not opening:
        repeated = any(all(row.get(column) == cells[column] for column in ages) for row in header)
        return repeated or (
            len(starts) > 9 and is_regular(starts) and not is_label(cells[min(cells)])
        )
    for row in header:
        headings = {row[column] for column in ages if column in row}
        if len(headings) > len(ages) / 2 and (len(headings) > 3 or min(row) <= min(cells)):
            return False
    stub = [text_of(cell) for column, cell in cells.items() if column < min(ages)]
    empty_corner = min(cells) > min(below[0]) or all(map(words.names_dimension, stub or ["-"]))
    pair_of_rows = len(below) == 1 and not header
    return is_regular(starts, least=3 if empty_corner or pair_of_rows else 6)
