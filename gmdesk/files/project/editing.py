"""Changes to a document. Each returns a new one, or the same one when nothing would change."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import TypeVar

from gmdesk.core.messages import Refusal
from gmdesk.files.coded import CodedRows
from gmdesk.files.finding.layout import Layout
from gmdesk.files.finding.result import Reading, Selection
from gmdesk.files.grid import Block, Cell, Sheet
from gmdesk.files.project.model import Document, Shift

Changes = Mapping[tuple[int, int], Cell]
Rows = Mapping[int, Mapping[int, Cell]]
_T = TypeVar("_T")

MOST_CELLS = 1_000_000
"""How many cells one copy, paste or fill may cover."""


def check_area(rows: int, columns: int) -> None:
    if rows * columns > MOST_CELLS:
        raise Refusal("editor.too_many_cells", limit=MOST_CELLS)


def holds(block: Block, row: int, column: int) -> bool:
    return block.top <= row <= block.bottom and block.left <= column <= block.right


def set_cells(document: Document, name: str, changes: Changes) -> Document:
    """Change cells and remember their originals. A merge that would hide a new value is undone."""
    sheet = document.book.sheet(name)
    changes = {place: value for place, value in changes.items() if value != sheet.cell(*place)}
    if not changes:
        return document
    originals = dict(document.originals.get(name, {}))
    for place, value in changes.items():
        if not document.book.path and place not in originals and sheet.cell(*place) is None:
            continue  # filling a table that has no source file is not yet editing it
        if originals.setdefault(place, sheet.cell(*place)) == value:
            del originals[place]
    edited = replace(sheet.with_cells(changes), merged=_still_merged(sheet.merged, changes))
    return replace(_with_sheet(document, edited), originals={**document.originals, name: originals})


def _still_merged(merged: tuple[Block, ...], changes: Changes) -> tuple[Block, ...]:
    filled = {place for place, value in changes.items() if value is not None}
    if not (merged and filled):
        return merged
    rows, columns = zip(*filled, strict=True)
    top, bottom, left, right = min(rows), max(rows), min(columns), max(columns)

    def hides(block: Block) -> bool:
        return any(
            (row, column) in filled and (row, column) != (block.top, block.left)
            for row in range(max(block.top, top), min(block.bottom, bottom) + 1)
            for column in range(max(block.left, left), min(block.right, right) + 1)
        )

    kept = tuple(b for b in merged if b.bottom < top or b.top > bottom or not hides(b))
    return merged if len(kept) == len(merged) else kept


def _with_sheet(document: Document, sheet: Sheet) -> Document:
    sheets = tuple(sheet if one.name == sheet.name else one for one in document.book.sheets)
    return replace(document, book=replace(document.book, sheets=sheets))


def set_reading(document: Document, name: str, reading: Reading) -> Document:
    if reading == document.readings.get(name, Reading()):
        return document
    return replace(document, readings={**document.readings, name: reading})


def cleared(sheet: Sheet, blocks: Iterable[Block]) -> Changes:
    """The changes that empty these cells."""
    changes: dict[tuple[int, int], Cell] = {}
    filled = sheet.filled_rows()
    for block in blocks:
        rows = filled[bisect_left(filled, block.top) : bisect_right(filled, block.bottom)]
        if isinstance(sheet.rows, CodedRows):
            check_area(len(rows), min(block.right + 1, len(sheet.rows.columns)) - block.left)
        for row in rows:
            inside = (column for column in sheet.rows[row] if block.left <= column <= block.right)
            changes.update(((row, column), None) for column in inside)
    return changes


def filled_down(sheet: Sheet, blocks: Iterable[Block]) -> Changes:
    """Each block's first row repeated below; a block of one row takes the row above it."""
    changes: dict[tuple[int, int], Cell] = {}
    for block in blocks:
        source = max(block.top - (block.top == block.bottom), 0)
        check_area(block.bottom - source, block.right - block.left + 1)
        for column in range(block.left, block.right + 1):
            places = ((row, column) for row in range(source + 1, block.bottom + 1))
            changes.update(dict.fromkeys(places, sheet.cell(source, column)))
    return changes


def shifted(document: Document, name: str, shift: Shift) -> Document:
    """Insert or delete rows or columns. Merges, edits, selections and layouts move along."""
    sheet = document.book.sheet(name)
    rows = _moved_rows(sheet.rows, shift)
    merged, rescued = [], {}
    for block in sheet.merged:
        if now := _moved_block(block, shift):
            if (now.top, now.left) != (now.bottom, now.right):
                merged.append(now)
            if _moved_place(block.top, block.left, shift) is None:
                # What is left of a merged heading still needs its text.
                rescued[now.top, now.left] = sheet.cell(block.top, block.left)
    after = _moved_looks(replace(sheet, rows=rows, merged=tuple(merged)), shift)
    originals = {
        place: value
        for (row, column), value in document.originals.get(name, {}).items()
        if (place := _moved_place(row, column, shift))
    }
    reading = document.readings.get(name, Reading())
    selections = filter(None, (_moved_selection(one, shift) for one in reading.selections))
    layouts = filter(None, (_moved_layout(one, shift) for one in reading.layouts))
    reading = replace(reading, selections=tuple(selections), layouts=tuple(layouts))
    document = set_reading(document, name, reading)
    return replace(
        _with_sheet(document, after.with_cells(rescued) if rescued else after),
        originals={**document.originals, name: originals},
        shifts={**document.shifts, name: (*document.shifts.get(name, ()), shift)},
    )


def _moved_rows(rows: Rows, shift: Shift) -> Rows:
    if isinstance(rows, CodedRows):
        moved = rows.with_rows_shifted if shift.lines == "rows" else rows.with_columns_shifted
        edits = {row: dict(cells) for row, cells in _moved_rows(rows.edits, shift).items()}
        return moved(shift.at, shift.count, edits)
    if shift.lines == "rows":
        return _moved(rows, shift)
    return {row: left for row, cells in rows.items() if (left := _moved(cells, shift))}


def _moved_looks(sheet: Sheet, shift: Shift) -> Sheet:
    """The sheet with its hidden lines and its scaled cells where a shift leaves them."""
    blocks = ((one, _moved_block(one.block, shift)) for one in sheet.scaled)
    sheet = replace(sheet, scaled=tuple(replace(one, block=now) for one, now in blocks if now))
    before = sheet.hidden_rows if shift.lines == "rows" else sheet.hidden_columns
    hidden = frozenset(_moved(dict.fromkeys(before), shift))
    if shift.lines == "rows":
        return replace(sheet, hidden_rows=hidden)
    return replace(sheet, hidden_columns=hidden)


def _moved(lines: Mapping[int, _T], shift: Shift) -> dict[int, _T]:
    at, count = shift.at, shift.count
    return {
        line if line < at else line + count: content
        for line, content in lines.items()
        if not at <= line < at - count
    }


def _moved_span(first: int, last: int, shift: Shift) -> tuple[int, int]:
    """The ends come out crossed when every line between them is deleted."""
    return (
        first if first < shift.at else max(first + shift.count, shift.at),
        last if last < shift.at else max(last + shift.count, shift.at - 1),
    )


def _moved_block(block: Block, shift: Shift) -> Block | None:
    top, left, bottom, right = block.top, block.left, block.bottom, block.right
    if shift.lines == "rows":
        top, bottom = _moved_span(top, bottom, shift)
    else:
        left, right = _moved_span(left, right, shift)
    return Block(top, left, bottom, right) if top <= bottom and left <= right else None


def _moved_place(row: int, column: int, shift: Shift) -> tuple[int, int] | None:
    block = _moved_block(Block(row, column, row, column), shift)
    return (block.top, block.left) if block else None


def _moved_selection(selection: Selection, shift: Shift) -> Selection | None:
    labels = _moved_block(selection.labels, shift)
    values = tuple(filter(None, (_moved_block(block, shift) for block in selection.values)))
    return Selection(labels, values) if labels and values else None


def _moved_layout(layout: Layout, shift: Shift) -> Layout | None:
    def move(line: int) -> int | None:
        first, last = _moved_span(line, line, shift)
        return first if first == last else None

    block = _moved_block(layout.block, shift)
    return layout.moved(block, shift.lines == "rows", move) if block else None


def label_range(blocks: list[Block]) -> Block:
    """The selected cells, if they can be the labels of a series."""
    block = blocks[0] if len(blocks) == 1 else None
    if block is None or (block.top == block.bottom) == (block.left == block.right):
        raise Refusal("editor.labels_shape")
    return block


def selection_of(labels: Block, blocks: list[Block]) -> Selection:
    """Values for these labels: each selected column beside them, or each row if they run across."""
    if labels.top == labels.bottom:
        turned = selection_of(_turned(labels), [_turned(block) for block in blocks])
        return Selection(labels, tuple(_turned(block) for block in turned.values))
    values = []
    for block in blocks:
        if block.top > labels.bottom or block.bottom < labels.top:
            raise Refusal("editor.values_apart")
        before = block.left, min(block.right, labels.left - 1)
        after = max(block.left, labels.left + 1), block.right
        values += [Block(labels.top, a, labels.bottom, b) for a, b in (before, after) if a <= b]
    if not values:
        raise Refusal("editor.values_apart")
    return Selection(labels, tuple(dict.fromkeys(values)))


def _turned(block: Block) -> Block:
    return Block(block.left, block.top, block.right, block.bottom)
