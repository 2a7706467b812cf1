"""A sheet as lines of JSON. They are short, so neither way keeps the window waiting."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import astuple, replace
from typing import Any

from gmdesk.files.coded import STRIDE, CodedColumn, CodedRows, ColumnBuilder, objects
from gmdesk.files.grid import Block, Cell, Scaled, Sheet
from gmdesk.files.project.cells import decode_cell, encode_cell
from gmdesk.files.project.editing import Changes
from gmdesk.files.project.values import MOST_COLUMNS, MOST_ROWS, checked_block, require

_RUN = 2000  # cells in a line
_MARKS = ("cell", "merged", "hidden", "scaled", "was")


def lines_of(sheet: Sheet, originals: Changes) -> Iterator[Any]:
    if isinstance(sheet.rows, CodedRows):
        yield from _column_lines(sheet.rows)
    else:
        for row, cells in sheet.rows.items():
            yield from _runs(row, cells)
    for block in sheet.merged:
        yield ["merged", block.top, block.left, block.bottom, block.right]
    for lines, hidden in (("row", sheet.hidden_rows), ("column", sheet.hidden_columns)):
        for line in sorted(hidden):
            yield ["hidden", lines, line]
    for scaled in sheet.scaled:
        yield ["scaled", *astuple(scaled.block), scaled.factor]
    for (row, column), cell in originals.items():
        yield ["was", row, column, encode_cell(cell)]


def _column_lines(rows: CodedRows) -> Iterator[Any]:
    for number, column in enumerate(rows.columns):
        if not column.packed:
            column = CodedColumn(column.codes, objects(map(encode_cell, column.cells)))
        kind = "texts" if column.packed else "column"
        for start in range(0, rows.height, STRIDE):
            yield [kind, number, column.at(slice(start, start + STRIDE))]
    for row, cells in rows.edits.items():
        for number, cell in cells.items():
            yield ["cell", row, number, encode_cell(cell)]


def line_count(sheet: Sheet) -> int:
    """About how many lines a sheet takes."""
    rows = sheet.rows
    if isinstance(rows, CodedRows):
        return len(rows.columns) * (rows.height // STRIDE + 1) + len(rows.edits)
    return len(rows)


def _runs(row: int, cells: Mapping[int, Cell]) -> Iterator[Any]:
    line: list[Any] = []
    following = -1
    for column, cell in cells.items():
        if column != following or len(line) > _RUN:
            if line:
                yield line
            line = [row, column]
        line.append(cell if type(cell) in (int, str) else encode_cell(cell))
        following = column + 1
    if line:
        yield line


def sheet_from(empty: Sheet, lines: Iterable[Any], count: int) -> tuple[Sheet, Changes]:
    """Fill a sheet with the `count` cells and other things that these lines should hold."""
    loading = _Loading()
    for line in lines:
        count -= loading.cells(line) if line[:1] and line[0] not in _MARKS else loading.mark(line)
        require(count >= 0)
    require(count == 0)
    return loading.sheet(empty), loading.originals


def count_of(sheet: Sheet, originals: Changes) -> int:
    others = sheet.merged, sheet.hidden_rows, sheet.hidden_columns, sheet.scaled, originals
    rows, count = sheet.rows, sum(map(len, others))
    if isinstance(rows, CodedRows):
        count += sum(column.count for column in rows.columns)
        rows = rows.edits
    return count + sum(map(len, rows.values()))


class _Loading:
    def __init__(self) -> None:
        self.rows: dict[int, dict[int, Cell]] = {}
        self.columns: list[CodedColumn] = []
        self.builder: tuple[str, ColumnBuilder] | None = None
        self.edits: dict[int, dict[int, Cell]] = {}
        self.merged: list[Block] = []
        self.scaled: list[Scaled] = []
        self.hidden: dict[str, set[int]] = {"row": set(), "column": set()}
        self.originals: dict[tuple[int, int], Cell] = {}
        self.texts: dict[str, str] = {}  # a key repeated down the rows is held once
        self.last = (0, 0)

    def cells(self, line: Any) -> int:
        """Take a line of cells, and say how many it held."""
        match line:
            case [int(row), int(column), *cells] if cells:
                require(row < MOST_ROWS and 0 <= column <= MOST_COLUMNS - len(cells))
                require((row, column) >= self.last and None not in cells)
                self.last = row, column + len(cells)
                self.rows.setdefault(row, {}).update(
                    enumerate([_cell(cell, self.texts) for cell in cells], column)
                )
                return len(cells)
            case ["column" | "texts" as kind, int(number), list(cells)]:
                self._extend(kind, number, cells)
                return len(cells) - cells.count(None)
        raise ValueError("not a line of cells")

    def _extend(self, kind: str, number: int, cells: list[Any]) -> None:
        if number != len(self.columns):
            self._end_column()
        self.builder = self.builder or (kind, ColumnBuilder(pack=kind == "texts"))
        require(number == len(self.columns) < MOST_COLUMNS and kind == self.builder[0])
        if not set(map(type, cells)) <= {str, type(None)}:
            require(kind == "column")
            cells = [_cell(cell, self.texts) for cell in cells]
        self.builder[1].add(cells)

    def _end_column(self) -> None:
        if self.builder:
            self.columns.append(self.builder[1].finish())
            self.builder = None

    def mark(self, line: Any) -> int:
        match line:
            case ["cell", int(row), int(column), cell]:
                checked_block(Block(row, column, row, column))
                self.edits.setdefault(row, {})[column] = decode_cell(cell)
            case ["merged", int(top), int(left), int(bottom), int(right)]:
                self.merged.append(checked_block(Block(top, left, bottom, right)))
            case ["hidden", "row" | "column" as kind, int(number)]:
                self.hidden[kind].add(number)
            case ["scaled", int(top), int(left), int(bottom), int(right), int() | float() as by]:
                self.scaled.append(Scaled(checked_block(Block(top, left, bottom, right)), by))
            case ["was", int(row), int(column), cell]:
                checked_block(Block(row, column, row, column))
                self.originals[row, column] = decode_cell(cell)
            case _:
                require(False)
        return 1

    def sheet(self, empty: Sheet) -> Sheet:
        self._end_column()
        heights = {len(column.codes) for column in self.columns}
        if heights:
            require(len(heights) == 1 and 0 < min(heights) <= MOST_ROWS and not self.rows)
        require(bool(heights) or not self.edits)
        return replace(
            empty,
            rows=CodedRows(self.columns, self.edits) if heights else self.rows,
            merged=tuple(self.merged),
            hidden_rows=frozenset(self.hidden["row"]),
            hidden_columns=frozenset(self.hidden["column"]),
            scaled=tuple(self.scaled),
        )


def _cell(data: Any, texts: dict[str, str]) -> Cell:
    if type(data) is str:
        return texts.setdefault(data, data)
    if type(data) in (int, float) and math.isfinite(data):
        return data
    return decode_cell(data)
