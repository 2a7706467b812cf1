"""Panels cut as a layout says, and the rest of the sheet cut as it would be without them."""

from collections.abc import Sequence
from itertools import takewhile

from gmdesk.files.finding.context import Context
from gmdesk.files.finding.cutting.bands import find_bands
from gmdesk.files.finding.cutting.panels import Panel, find_panels, is_note
from gmdesk.files.finding.cutting.rows import counts_from_one, is_rule, is_uniform
from gmdesk.files.finding.layout import Layout
from gmdesk.files.finding.tokens import CellShape, Row, Rows, is_label, shape
from gmdesk.files.grid import Block

_MOST_TITLES = 8


def cut(context: Context) -> list[Panel]:
    """The panels of a sheet, from the top down."""
    rows = context.sheet.rows
    given = [panel_of(layout, rows) for layout in context.reading.layouts]
    if given:
        rows = _without(rows, given)
    bands = find_bands(rows, lambda done: context.tick(0.2 * done))
    found = find_panels(bands, context.tick)
    if not given:
        return found
    return sorted([*found, *(p for p in given if p.body)], key=lambda panel: panel.body[0])


def panel_of(layout: Layout, rows: Rows) -> Panel:
    block, keys = layout.block, set(layout.all_key_columns())
    inside = {
        row: own
        for row, cells in rows.items()
        if block.top <= row <= block.bottom and (own := _within(cells, block))
    }
    header = [row for row in layout.all_header_rows() if row in inside]
    rest = [row for row in inside if row not in header and not is_rule(inside[row])]
    start = header[-1] if header else -1
    body, sections = _sorted_rows([row for row in rest if row > start], inside, header, layout)
    titles = _titles(rows, block) | {row: inside[row] for row in rest if row < start}
    columns = _columns(layout, inside, body)
    figures = set(columns) - keys
    body = body if figures else []
    return Panel(titles | inside, list(titles), header, body, columns, figures, sections, layout)


def _columns(layout: Layout, cells: Rows, body: list[int]) -> list[int]:
    """Those with something in the body, and those under a label even if they are empty."""
    columns = {column for row in body for column in cells[row]}
    if layout.direction == "across" and layout.labels is not None:
        labels = cells.get(layout.labels, {})
        columns.update(column for column, cell in labels.items() if is_label(cell))
    return sorted(columns)


def _within(cells: Row, block: Block) -> Row:
    if block.left <= min(cells, default=0) and max(cells, default=0) <= block.right:
        return cells
    return {column: cell for column, cell in cells.items() if block.left <= column <= block.right}


def _sorted_rows(
    rows: list[int], cells: Rows, header: list[int], layout: Layout
) -> tuple[list[int], list[int]]:
    """The rows of figures, and the section headings among them."""
    keys, headings = set(layout.all_key_columns()), [cells[row] for row in header]
    labels = layout.labels if layout.direction == "down" else None
    body: list[int] = []
    sections: list[int] = []
    for row in rows:
        own = cells[row]
        if own in headings or (header and not body and _only_describes(own, keys)):
            continue
        values = [cell for column, cell in own.items() if column not in keys]
        labelled = labels is not None and is_label(own.get(labels))
        figures = any(shape(cell) in (CellShape.NUMBER, CellShape.SIGN) for cell in values)
        if figures or labelled or (values and len(values) < len(own)):
            body.append(row)
        elif not is_note(own):
            sections.append(row)
    return body, sections


def _only_describes(cells: Row, keys: set[int]) -> bool:
    """Whether a row under the header numbers the columns, or says the same word of them all."""
    if is_uniform(cells):
        return shape(cells[max(cells)]) is CellShape.TEXT
    return counts_from_one(cells) and min(cells) in keys and len(cells) > 3


def _titles(rows: Rows, block: Block) -> dict[int, Row]:
    """The rows of words right above a block."""

    def is_title(row: int) -> bool:
        cells = rows[row]
        figures = [cell for cell in cells.values() if shape(cell) is CellShape.NUMBER]
        return not is_note(cells) and (not figures or len(cells) == 1)

    above = [row for row in rows if row < block.top and rows[row]][-_MOST_TITLES:]
    found = {row: _within(rows[row], block) for row in sorted(takewhile(is_title, above[::-1]))}
    return {row: cells for row, cells in found.items() if cells and not is_rule(cells)}


def _without(rows: Rows, panels: Sequence[Panel]) -> Rows:
    rest = dict(rows)
    for panel in panels:
        for row, taken in panel.cells.items():
            if left := {c: cell for c, cell in rest.pop(row, {}).items() if c not in taken}:
                rest[row] = left
    return dict(sorted(rest.items()))
