"""A sheet as lines of JSON. They are short, so neither way keeps the window waiting."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import astuple, replace
from typing import Any

from gmdesk.files.grid import Block, Cell, Scaled, Sheet
from gmdesk.files.project.cells import decode_cell, encode_cell
from gmdesk.files.project.editing import Changes
from gmdesk.files.project.values import MOST_COLUMNS, MOST_ROWS, checked_block, require

_RUN = 2000  # cells in a line


def lines_of(sheet: Sheet, originals: Changes) -> Iterator[Any]:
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
    rows: dict[int, dict[int, Cell]] = {}
    merged, scaled, originals = [], [], {}
    hidden: dict[str, set[int]] = {"row": set(), "column": set()}
    texts: dict[str, str] = {}  # a key repeated down the rows is held once
    last = (0, 0)
    for line in lines:
        match line:
            case [int(row), int(column), *cells] if cells:
                require(row < MOST_ROWS and 0 <= column <= MOST_COLUMNS - len(cells))
                require((row, column) >= last and None not in cells)
                last = row, column + len(cells)
                rows.setdefault(row, {}).update(
                    enumerate([_cell(cell, texts) for cell in cells], column)
                )
                count -= len(cells) - 1
            case ["merged", int(top), int(left), int(bottom), int(right)]:
                merged.append(checked_block(Block(top, left, bottom, right)))
            case ["hidden", "row" | "column" as kind, int(number)]:
                hidden[kind].add(number)
            case ["scaled", int(top), int(left), int(bottom), int(right), int() | float() as by]:
                scaled.append(Scaled(checked_block(Block(top, left, bottom, right)), by))
            case ["was", int(row), int(column), cell]:
                checked_block(Block(row, column, row, column))
                originals[row, column] = decode_cell(cell)
            case _:
                require(False)
        count -= 1
        require(count >= 0)
    require(count == 0)
    sheet = replace(empty, rows=rows, merged=tuple(merged), scaled=tuple(scaled))
    lines_hidden = frozenset(hidden["row"]), frozenset(hidden["column"])
    return replace(sheet, hidden_rows=lines_hidden[0], hidden_columns=lines_hidden[1]), originals


def count_of(sheet: Sheet, originals: Changes) -> int:
    others = sheet.merged, sheet.hidden_rows, sheet.hidden_columns, sheet.scaled, originals
    return sum(map(len, sheet.rows.values())) + sum(map(len, others))


def _cell(data: Any, texts: dict[str, str]) -> Cell:
    if type(data) is str:
        return texts.setdefault(data, data)
    if type(data) in (int, float) and math.isfinite(data):
        return data
    return decode_cell(data)
