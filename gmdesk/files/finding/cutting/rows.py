"""Telling a row of figures from a row of words."""

import math
import re
from collections.abc import Callable
from itertools import islice

from gmdesk.core.series.labels import OLDEST, parse_age
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.tokens import (
    CellShape,
    Row,
    is_label,
    shape,
    text_of,
    whole_number,
    year_in,
)
from gmdesk.files.grid import Cell
from gmdesk.files.numbers import parse_typed

_PROSE = 25
_AGE_STEPS = (0, 1, 5, 10)


def plainly_data(cells: Row) -> bool:
    """A quick test that passes most rows: they end in a figure that no header would."""
    *before, final = cells.values()
    if isinstance(final, str):
        if not before or shape(final) not in (CellShape.NUMBER, CellShape.SIGN):
            return False
        if not final.isdecimal():
            return not final[:4].isdecimal()
        final = int(final[:9])
    if not before or not isinstance(final, int | float):
        return False
    if len(before) < 5 or final > OLDEST:
        return not year_in(final)
    return isinstance(before[-1], int | float) and final - before[-1] not in _AGE_STEPS


def is_uniform(cells: Row) -> bool:
    """Whether this is a row like "Frequency | Annual | Annual"."""
    name, *rest = cells.values()
    return len(rest) > 2 and len(set(rest)) == 1 and shape(name) is CellShape.TEXT and rest[0] != 0


def is_rule(cells: Row) -> bool:
    """Whether a row only draws a line, or says that the table goes on."""
    first = next(iter(cells.values()), "----")
    if len(cells) == 1 and isinstance(first, str) and words.is_page_turn(first):
        return True
    return isinstance(first, str) and len(first) > 3 and not first.strip("-=_+| ")


def figure_columns(cells: Row) -> list[int]:
    return [
        column
        for column, cell in cells.items()
        if shape(cell) in (CellShape.NUMBER, CellShape.SIGN)
    ]


def heads(above: Row, cells: Row) -> bool:
    """Whether a row of words has headings over the figures of a later row."""
    columns, first = figure_columns(cells), min(cells)
    over = [column for column in columns if column in above and column != first]
    if columns == [first] and first in above:  # The values come first.
        return len(above) > 1
    return bool(over) and len(set(above.values())) > 1


def has_figures(cells: Row, last: Row, below: list[Row]) -> bool:
    """Whether a row is data. One with only a label is, when its neighbours have such labels."""
    first = next(iter(cells))
    figures = (CellShape.NUMBER, CellShape.SIGN) if last else (CellShape.NUMBER,)
    if any(shape(cell) in figures for cell in islice(cells.values(), 1, None)):
        return True
    if len(cells) == 1 and shape(cells[first]) is CellShape.NUMBER:
        if last and first > min(last):
            return not _is_year_heading(first, cells[first], last, below[0] if below else {})
        if below and _lacks_its_label(first, cells[first], below[0]):
            return True
    labels = [column for column, cell in cells.items() if is_label(cell)]
    if not labels or len(labels) > 2:
        return len(cells) > 3 and len(figure_columns(cells)) >= len(cells) / 2
    return _labelled_alike(cells, labels, last, below[:1])


def _is_year_heading(column: int, figure: Cell, last: Row, under: Row) -> bool:
    """Whether a lone number among the values is a year, and not a count like those around it."""
    year = year_in(figure)
    if not year or min(under, default=column) >= column:
        return False
    alike = sum(bool(year_in(row.get(column))) for row in (last, under))
    if _fills_the_run(column, last, under):
        return False
    return alike < (2 if 1850 <= year <= 2100 else 1)


def _fills_the_run(column: int, last: Row, under: Row) -> bool:
    """Whether, in a table with one column of values, an age is missing between these rows."""
    before, after = (parse_age(text_of(row.get(column - 1))) for row in (last, under))
    if column != max(last) or not (before or words.is_total(text_of(last.get(column - 1)))):
        return False
    if after:
        return after.start > before.start if before else after.start in (1, 5)
    return bool(before and before.width < math.inf and year_in(last[column]))


def _lacks_its_label(column: int, figure: Cell, under: Row) -> bool:
    """Whether a lone figure is over that of a labelled row, and is no year over counts."""
    own, other = (parse_typed(re.sub("[.,]", "", text_of(c))) for c in (figure, under.get(column)))
    labelled = any(c < column and is_label(cell) for c, cell in under.items())
    alike = own and other and (year_in(other) or not year_in(own))
    return labelled and bool(alike)


def _labelled_alike(cells: Row, labels: list[int], last: Row, below: list[Row]) -> bool:
    first = next(iter(cells))
    among_labels = last and any(is_label(row.get(first)) for row in (last, *below))
    column = first if first in labels and among_labels else labels[-1]
    rest = [
        cell for other, cell in cells.items() if other > column and shape(cell) is CellShape.TEXT
    ]
    if any(len(text_of(cell)) > _PROSE for cell in rest) or len(rest) > 1:
        return False
    neighbours = [row[column] for row in (last, *below) if is_label(row.get(column))]
    if column != first and shape(cells[column]) not in map(shape, neighbours):
        return False
    return any(bool(year_in(cell)) == bool(year_in(cells[column])) for cell in neighbours)


def like_a_record(cells: Row, near: Row) -> bool:
    """Whether a row has labels where a row of data has, and differs from it in one cell at most.

    So a record whose value is blank or mistyped stays among the others.
    """
    if len(cells) < 2 or not cells.keys() <= near.keys() or len(near) - len(cells) > 1:
        return False
    alike = [column for column, cell in cells.items() if shape(cell) is shape(near[column])]
    labelled = [column for column in alike if is_label(cells[column]) and is_label(near[column])]
    named = any(shape(cells[c]) is CellShape.LABEL or cells[c] == near[c] for c in alike)
    return len(near) - len(alike) <= 1 and len(alike) > 1 and bool(labelled) and named


def value_comes_first(cells: Row, near: Row) -> bool:
    """Whether this and a neighbour are both a figure followed by keys, one of them a label."""
    first = min(cells)
    if len(cells) < 2 or shape(cells[first]) is not CellShape.NUMBER:
        return False
    return shape(near.get(first)) is CellShape.NUMBER and any(
        shape(cell) is CellShape.LABEL and shape(near.get(column)) is CellShape.LABEL
        for column, cell in cells.items()
    )


def lost_its_figure(
    cells: Row, next_to: list[Row], in_body: bool, row_names: Callable[[], set[tuple[int, Cell]]]
) -> bool:
    """Whether, in a table with one column of values, this row's value is blank or mistyped."""
    lone = [near for near in next_to if plainly_data(near) and len(figure_columns(near)) == 1]
    if not lone:
        return False
    column = max(lone[0])
    stub = [(other, cell) for other, cell in cells.items() if other < column]
    if not stub or max(cells) > column or any(words.names_dimension(text_of(c)) for _, c in stub):
        return False
    if stub[-1] in row_names() and not words.is_total(text_of(stub[-1][1])):
        return True
    return in_body and len(lone) == 2 and cells.keys() == lone[0].keys()


def counts_from_one(cells: Row) -> bool:
    texts = (text_of(cell).strip("()-") for cell in cells.values())
    return len(cells) > 2 and all(text == str(number) for number, text in enumerate(texts, 1))


def numbers_columns(cells: Row, above: list[Row], below: list[Row]) -> bool:
    """Whether this is the row "(1) (2) (3)" that some tables print under their header."""
    if not below or not counts_from_one(cells):
        return False
    first = min(cells)
    if first == min(below[0]):
        return text_of(cells[first]) != "1" or (whole_number(below[0][first]) or 0) <= 1
    headed = all(any(column in row for row in above) for column in cells)
    return headed and shape(below[0].get(first)) in (CellShape.TEXT, CellShape.LABEL)
