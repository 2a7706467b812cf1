"""Cutting apart tables that stand side by side."""

from collections import defaultdict
from itertools import islice, pairwise

from gmdesk.core.series.labels import parse_age
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.labels import is_regular
from gmdesk.files.finding.tokens import (
    CellShape,
    Rows,
    shape,
    text_of,
    whole_number,
    year_in,
)
from gmdesk.files.grid import Cell

_SAMPLE = 400


def side_by_side(
    rows: Rows, order: list[int], apart: bool, whole: list[int] | None = None
) -> list[Rows]:
    """Tables that have each their own column of labels; `apart` asks for a blank column between.

    The rows in `order` are looked at, and those in `whole`, if it is given, are cut.
    """
    columns: dict[int, dict[int, Cell]] = defaultdict(dict)
    for row in order[:_SAMPLE]:
        for column, cell in rows[row].items():
            columns[column][row] = cell
    cuts = _cuts(columns, apart)
    if not cuts or (apart and any(cut in cells for cells in rows.values() for cut in cuts)):
        return [rows]
    kept = sorted(whole or order)
    strips: list[Rows] = []
    for start, end in pairwise([0, *cuts, float("inf")]):
        strip = {row: {c: v for c, v in rows[row].items() if start <= c < end} for row in kept}
        strips.append({row: cells for row, cells in strip.items() if cells})
    return strips


def _cuts(columns: dict[int, dict[int, Cell]], apart: bool) -> list[int]:
    """The column at which each table but the first begins."""
    kinds = {column: kind for column in sorted(columns) if (kind := _labels_down(columns[column]))}
    cuts = []
    for left, right in pairwise(c for c in kinds if kinds[c] == next(iter(kinds.values()))):
        figures = [c for c in columns if left < c < right and _mostly_numbers(columns[c])]
        if figures and len(columns[left].keys() & columns[right].keys()) >= 2:
            blanks = [c for c in range(max(figures) + 1, right) if c not in columns]
            if blanks or not apart:
                cuts.append(blanks[0] if blanks else max(figures) + 1)
    return sorted({*cuts, *_own_names(columns, min(kinds))}) if apart and kinds else cuts


def _own_names(columns: dict[int, dict[int, Cell]], labels: int) -> list[int]:
    """The blank columns past a table's figures, after which other figures have rows named apart."""
    cuts = []
    for before, column, after in zip(*(sorted(columns)[n:] for n in range(3)), strict=False):
        if labels < before < column - 1 and after == column + 1:
            cells = list(columns[column].values())
            names = {cell for cell in cells if shape(cell) is CellShape.TEXT}
            named = len(names) >= max(4, 0.9 * len(cells))
            if named and _mostly_numbers(columns[before]) and _mostly_numbers(columns[after]):
                cuts.append(before + 1)
    return cuts


def _mostly_numbers(cells: dict[int, Cell]) -> bool:
    return sum(shape(cell) is CellShape.NUMBER for cell in cells.values()) > len(cells) / 3


def _labels_down(cells: dict[int, Cell]) -> str:
    """What a column lists, by its first cells: age groups, years, or numbers under a heading."""
    top = list(islice(cells.values(), 40))
    groups = {cell for cell in top if shape(cell) is CellShape.LABEL and parse_age(text_of(cell))}
    if len(groups) >= 3:
        return "0-4"
    for index, cell in reversed(list(enumerate(top[:12]))):  # A title may speak of ages too.
        if (
            isinstance(cell, str)
            and shape(cell) is not CellShape.NUMBER
            and words.names_dimension(cell)
        ):
            after = [number for later in top[index:] if (number := whole_number(later)) is not None]
            if words.names_age(cell) and is_regular(after[:12]) and max(after[:12]) < 130:
                return text_of(cell).lower()
            if words.names_year(cell) and len(after) > 2 and all(map(year_in, after[:12])):
                return text_of(cell).lower()
    return ""
