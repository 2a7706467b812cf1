"""A table's layout after the user says what the selected cells are. Each may raise `Refusal`."""

from collections.abc import Sequence
from dataclasses import replace

from gmdesk.core.messages import Refusal
from gmdesk.core.series import AxisKind
from gmdesk.core.series.labels import parse_year
from gmdesk.files.finding.layout import Direction, Layout
from gmdesk.files.grid import Block, Sheet
from gmdesk.files.project.entry import spelled
from gmdesk.ui.editor.tables import is_figure

_MOST_LINES = 50  # of header rows, or of key columns
_SAMPLE = 30


def _around(*blocks: Block) -> Block:
    return Block(
        min(b.top for b in blocks),
        min(b.left for b in blocks),
        max(b.bottom for b in blocks),
        max(b.right for b in blocks),
    )


def _lines(spans: Sequence[tuple[int, int]], last: int, refusal: str) -> set[int]:
    """The lines in these spans, if they are few and leave some of the table beyond them."""
    if sum(end - start + 1 for start, end in spans) > _MOST_LINES:
        raise Refusal(refusal)
    lines = {line for start, end in spans for line in range(start, end + 1)}
    if lines.issuperset(range(min(lines), last + 1)) and len(lines) > 1:
        raise Refusal(refusal)
    return lines


def with_header(layout: Layout, blocks: Sequence[Block]) -> Layout:
    """The selected rows are the whole header."""
    block = layout.block
    rows = _lines([(b.top, b.bottom) for b in blocks], block.bottom, "editor.header_shape")
    if max(rows) >= block.bottom:
        raise Refusal("editor.header_shape")
    block = replace(block, top=min(block.top, *rows))
    return replace(layout, block=block, header_rows=tuple(sorted(rows)))


def with_keys(layout: Layout, blocks: Sequence[Block]) -> Layout:
    """The selected columns are keys too."""
    block = layout.block
    columns = _lines([(b.left, b.right) for b in blocks], block.right, "editor.keys_shape")
    block = replace(block, left=min(block.left, *columns), right=max(block.right, *columns))
    return replace(layout, block=block, key_columns=tuple(sorted({*layout.key_columns, *columns})))


def with_values(layout: Layout, blocks: Sequence[Block]) -> Layout:
    """The selected cells are neither header nor keys. Whole columns keep their header, and whole
    rows their keys, unless they are all of the body."""
    table = layout.block
    rows = [b for b in blocks if b.top > table.top or b.bottom < table.bottom]
    first = max(layout.all_header_rows(), default=table.top - 1) + 1
    columns = [
        b
        for b in blocks
        if b.left > table.left
        or b.right < table.right
        or (b.top <= first and b.bottom >= table.bottom)
    ]
    header = [n for n in layout.all_header_rows() if not any(b.top <= n <= b.bottom for b in rows)]
    keys = [n for n in layout.all_key_columns() if not any(b.left <= n <= b.right for b in columns)]
    kept = layout.labels in (keys if layout.direction == "down" else header)
    grown = [replace(b, top=table.top, bottom=table.bottom) for b in columns]
    grown += [replace(b, left=table.left, right=table.right) for b in rows]
    return replace(
        layout,
        block=_around(table, *grown),
        header_rows=tuple(header),
        key_columns=tuple(keys),
        labels=layout.labels if kept else None,
    )


def with_labels(layout: Layout, blocks: Sequence[Block], sheet: Sheet) -> Layout:
    """The selected column, or row, holds the ages or years. One cell keeps the direction."""
    b, table = _around(*blocks), layout.block
    if b.top < b.bottom and b.left < b.right:
        raise Refusal("editor.labels_shape")
    down = b.top < b.bottom or (b.left == b.right and layout.direction == "down")
    if down:
        block = replace(table, left=min(table.left, b.left), right=max(table.right, b.left))
        layout = replace(layout, block=block, direction="down", labels=b.left)
    else:
        block = replace(table, top=min(table.top, b.top), bottom=max(table.bottom, b.top))
        layout = replace(layout, block=block, direction="across", labels=b.top)
    return replace(layout, axis=_likely_axis(layout, sheet), steps=None)


def _likely_axis(layout: Layout, sheet: Sheet) -> AxisKind:
    block, line = layout.block, layout.labels or 0
    if layout.direction == "down":
        rows = range(block.top, block.bottom + 1)[:_SAMPLE]
        cells = [sheet.cell(row, line) for row in rows if row not in layout.header_rows]
    else:
        columns = range(block.left, block.right + 1)[:_SAMPLE]
        cells = [sheet.cell(line, c) for c in columns if c not in layout.key_columns]
    texts = [spelled(cell) for cell in cells if cell is not None]
    if 2 * sum(bool(parse_year(text)) for text in texts) > len(texts):
        return "year"
    return "duration" if layout.axis == "duration" else "age"


def with_extent(layout: Layout | None, blocks: Sequence[Block], sheet: Sheet) -> Layout:
    """The selection is the whole table. Apart from `layout`, it is a new one."""
    block = _around(*blocks)
    if block.top == block.bottom and block.left == block.right:
        raise Refusal("editor.table_shape")
    if layout is None or not layout.overlaps(Layout(block)):
        return _new(block, sheet)
    rows, columns = range(block.top, block.bottom + 1), range(block.left, block.right + 1)
    own = columns if layout.direction == "down" else rows
    return replace(
        layout,
        block=block,
        header_rows=tuple(row for row in layout.header_rows if row in rows),
        key_columns=tuple(column for column in layout.key_columns if column in columns),
        labels=layout.labels if layout.labels is not None and layout.labels in own else None,
    )


def _new(block: Block, sheet: Sheet) -> Layout:
    """The commonest table: a row of headings, if it has words, and labels in the first column."""
    header = () if is_figure(sheet.cell(block.top, block.right)) else (block.top,)
    if block.left == block.right:
        return Layout(block, header)
    layout = Layout(block, header, (block.left,), labels=block.left)
    return replace(layout, axis=_likely_axis(layout, sheet))


def with_direction(layout: Layout, direction: Direction, sheet: Sheet) -> Layout:
    """The labels are then the last key column, or the last header row."""
    lines = layout.all_key_columns() if direction == "down" else layout.all_header_rows()
    layout = replace(
        layout,
        header_rows=tuple(layout.all_header_rows()),
        key_columns=tuple(layout.all_key_columns()),
        direction=direction,
        labels=max(lines, default=None),
    )
    return replace(layout, axis=_likely_axis(layout, sheet))


def with_axis(layout: Layout, axis: AxisKind | None, sheet: Sheet) -> Layout:
    if axis and layout.axis is None and layout.labels is None:
        layout = with_direction(layout, layout.direction, sheet)
    same = (axis == "year") == (layout.axis == "year")
    return replace(layout, axis=axis, steps=layout.steps if axis and same else None)
