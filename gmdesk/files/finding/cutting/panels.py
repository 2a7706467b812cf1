"""A band's rows of words, sorted into titles, header rows and section headings."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.cutting.bands import Band
from gmdesk.files.finding.layout import Layout
from gmdesk.files.finding.tokens import (
    CellShape,
    Place,
    Row,
    Rows,
    is_label,
    shape,
    text_of,
    year_in,
)
from gmdesk.files.grid import Block

MOST_HEADER_ROWS = 12
_LONG = 70
_CONTINUED = re.compile(r"(?i)[\s.,(-]*\b(?:continua\w*|continued|conclus\w+|cont)\b[.)\s]*$")
_SETTING = re.compile(r"([^\W\d]+(?: [^\W\d]+){0,2}) ?(?:[:=]| - ) ?(\S.{0,39})")
_FOOTNOTE = re.compile(r"\*|[¹²³⁴-⁹]|\(?[\da-z][/)]|\d\.?\s+\D{30}")


class Heading(NamedTuple):
    """Words that apply to the lines from `position` on."""

    position: int
    text: str
    cell: Place


@dataclass(eq=False)
class Panel:
    """One table, or one of the pages into which a table is wrapped."""

    cells: Rows
    titles: list[int]
    header: list[int]
    body: list[int]
    columns: list[int]
    figures: set[int]
    """The columns that hold mostly numbers."""
    sections: list[int] = field(default_factory=list)
    layout: Layout | None = None
    """How it is to be read, when that is not left to the reader."""
    scattered: bool = False
    """Whether columns with hardly a cell were left out."""

    def block(self) -> Block:
        top = min(self.header[:1] + self.sections[:1] + self.body[:1])
        headed = [column for row in self.header for column in self.cells[row]]
        columns = [*self.columns, *headed]
        return Block(top, min(columns), self.body[-1], max(columns))

    def line(self, row: int) -> str:
        texts = dict.fromkeys(map(text_of, self.cells[row].values()))
        return _CONTINUED.sub("", " ".join(texts))

    def title(self) -> str:
        lines = (text_of(next(iter(self.cells[row].values()))) for row in self.titles[-8:])
        return max(lines, key=lambda line: (words.names_age(line), len(line)), default="")

    def headings(self) -> list[Heading]:
        return [
            Heading(bisect_left(self.body, row), self.line(row), (row, min(self.cells[row])))
            for row in self.sections
        ]


def find_panels(bands: list[Band], tick: Callable[[], None]) -> list[Panel]:
    panels: list[Panel] = []
    for band in bands:
        tick()
        panel = _panel(band)
        if panels and _continues(panels[-1], panel):
            panels[-1].body += panel.body
            panels[-1].sections += panel.sections
        elif panel.figures:
            panels.append(panel)
    return panels


def _continues(first: Panel, second: Panel) -> bool:
    """Whether `second` is only the next page, under the same header and no new title."""
    if first.cells is not second.cells or first.columns != second.columns:
        return False
    headers = [[panel.cells[row] for row in panel.header] for panel in (first, second)]
    titles = [{panel.line(row) for row in panel.titles} for panel in (first, second)]
    return headers[0] == headers[1] and titles[1] <= titles[0] | {""}


def is_note(cells: Row) -> bool:
    first = next(iter(cells.values()))
    text = " ".join(str(cell).strip() for cell in cells.values())
    return words.is_note(text_of(first)) or (len(text) > 8 and bool(_FOOTNOTE.match(text)))


def _panel(band: Band) -> Panel:
    cells = band.cells
    filled: Counter[int] = Counter()
    for row in band.body:
        filled.update(cells[row].keys())
    # Scattered cells would make the grid of a table far larger than the sheet itself.
    least = len(band.body) // 50 if len(filled) * len(band.body) > 20 * filled.total() + 1e6 else 0
    columns = sorted(column for column, count in filled.items() if count > least)
    sample = [cells[row] for row in band.body[:: len(band.body) // 60 + 1]]
    figures = {column for column in columns if _holds_figures(band, sample, column)}
    stub = {
        column for column in columns if column not in figures and filled[column] == len(band.body)
    }

    def lacks_figures(row: int) -> bool:
        return len(stub) > 1 and stub <= cells[row].keys() and figures.isdisjoint(cells[row])

    sections = [row for row in band.breaks if not is_note(cells[row]) and not lacks_figures(row)]
    panel = Panel(cells, [], [], band.body, columns, figures, sections, scattered=least > 0)
    if figures:
        above = list(band.above)
        while any(not figures.isdisjoint(cells[row]) for row in above[:-1]) and lacks_figures(
            above[-1]
        ):
            above.pop()
        _sort_above(panel, above)
        _add_labelled_columns(panel)
    return panel


def _add_labelled_columns(panel: Panel) -> None:
    """A column in a run of ages or years holds values, even if all are blank or mistyped."""
    header = panel.cells[panel.header[-1]] if panel.header else {}
    labelled = {c for c, cell in header.items() if c > panel.columns[0] and is_label(cell)}
    if len(labelled & panel.figures) >= 2:
        panel.figures |= labelled
        panel.columns = sorted({*panel.columns, *labelled})


def _holds_figures(band: Band, sample: list[Row], column: int) -> bool:
    found = [row[column] for row in sample if column in row]
    if len(found) < 10:
        found = [cell for row in band.body if (cell := band.cells[row].get(column)) is not None]
    shapes = Counter(map(shape, found))
    if not shapes[CellShape.NUMBER] and any(
        str(cell).isalpha() and len(str(cell)) == 1 for cell in found
    ):
        return {str(cell).lower() for cell in found if str(cell).isalpha()} == {"x"}
    return shapes[CellShape.NUMBER] + shapes[CellShape.SIGN] >= len(found) / 2


def _sort_above(panel: Panel, above: list[int]) -> None:
    """Go up from the first figures: section headings, then the header, then titles."""
    cells = panel.cells
    values = panel.figures - {panel.columns[0]} or panel.figures
    start, end = min(values), max(values)
    section_columns = {min(cells[row]) for row in panel.sections}

    def over_values(row: int) -> int:
        return sum(start <= column <= end for column in cells[row])

    def is_section(row: int) -> bool:
        higher = any(map(over_values, above[-5:-1]))
        like_others = len(set(cells[row].values())) == 1 and min(cells[row]) in section_columns
        if over_values(row):
            return like_others and higher
        if any(words.names_dimension(text_of(cell)) for cell in cells[row].values()):
            return like_others and not words.is_classifier(panel.line(row)) and higher
        return higher or (like_others and not taken)

    taken: list[int] = []
    while above and is_section(above[-1]):
        taken.insert(0, above.pop())
    panel.sections[:0] = taken
    while above and len(panel.header) < MOST_HEADER_ROWS:
        row = above[-1]
        between = range(row, panel.header[0] if panel.header else row)
        touching = all(n in cells for n in between)
        if over_values(row):
            if not _is_header_row(panel, row, over_values(row), touching):
                break
        elif not touching or not _heads_keys(panel, row, any(map(over_values, above[-3:-1]))):
            break
        panel.header.insert(0, above.pop())
    panel.titles = [row for row in above if not is_note(cells[row])]


def _heads_keys(panel: Panel, row: int, more_above: bool) -> bool:
    """Whether a row with nothing over the values is part of the header all the same."""
    cells = panel.cells[row]
    texts = [text_of(cell) for cell in cells.values()]
    named = all(map(words.names_dimension, texts)) and len(texts[0].split()) < 5
    headless = not any(min(cells) in panel.cells[lower] for lower in panel.header)
    return (named and headless) or (more_above and not panel.header)


def _is_title_over_labels(panel: Panel, cells: Row) -> bool:
    """Whether a row is one sentence, which begins above a heading such as "Age"."""
    column = min(cells)
    under = text_of(panel.cells[panel.header[0]].get(column))
    named = words.is_classifier(under) or (words.names_dimension(under) and len(under) < 12)
    return len(cells) == 1 and len(text_of(cells[column]).split()) > 3 and named


def _is_header_row(panel: Panel, row: int, over_values: int, touching: bool) -> bool:
    cells = panel.cells[row]
    long = len(text_of(cells[min(cells)])) > _LONG
    if not panel.header:
        return len(cells) > 1 or not long
    if _is_title_over_labels(panel, cells):
        return False
    if len(cells) <= 2 and (long or is_setting(cells)):
        return over_values == len(panel.figures) == 1 and touching and not is_setting(cells)
    if touching:
        return True
    lower = panel.cells[panel.header[0]]
    incomplete = len(set(lower.values())) < len(lower) or panel.columns[0] not in lower
    spans = over_values > 1 or all(map(year_in, cells.values()))
    return panel.header[0] == row + 2 and incomplete and spans


def is_setting(cells: Row) -> bool:
    """Whether a title row reads like "Sex: | Females" or "AREA # 01 | Montevideo"."""
    if len(cells) != 2:
        return False
    name, value = map(text_of, cells.values())
    if name.endswith(":") or "#" in name:
        return True
    return words.names_sex(name) and not words.names_age(name) and words.is_sex(value)


def setting(cells: Row) -> tuple[str, str] | None:
    """The name and the value in a title row such as "Sex | Females" or "Sex - Females"."""
    texts = [text_of(cell).rstrip(":") for cell in cells.values()]
    if len(texts) == 2 and max(cells) - min(cells) < 3:
        return texts[0], texts[1]
    match = _SETTING.fullmatch(texts[0]) if len(texts) == 1 else None
    return (match[1], match[2]) if match and words.names_dimension(match[1]) else None
