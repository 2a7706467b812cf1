"""The formulas of a section's tables, with their blanks turned into cell addresses."""

import re
from dataclasses import dataclass

from gmdesk.core.sections import Table
from gmdesk.core.series.cells import column_name
from gmdesk.files.export.cells import Content, Input, Live
from gmdesk.files.export.names import quoted

_BLANK = re.compile(r"\{(:?)(\w+)(?:([+-]\d+)|@(-?\d+)|(:))?\}")


@dataclass(frozen=True, eq=False)
class Placed:
    """A table on a sheet. `top` is the row of its first line, and `rows` are yet to be written."""

    table: Table
    rows: list[list[Content]]
    sheet: str
    top: int


def has_formulas(table: Table) -> bool:
    return bool(table.inputs) or any(column.formula for column in table.columns)


def make_live(placed: list[Placed]) -> None:
    """Put formulas and inputs in the rows, now that every table has its place."""
    inputs = {}
    for one in placed:
        for row, name in enumerate(one.table.inputs):
            if name and isinstance(value := one.rows[row][1], int | float):
                inputs[name] = f"{quoted(one.sheet)}!$B${one.top + row + 1}"
                one.rows[row][1] = Input(value, one.table.columns[1].format)
    for one in placed:
        for index, column in enumerate(one.table.columns):
            given = column.formula or ()
            for row, formula in enumerate(
                [given] * len(one.rows) if isinstance(given, str) else given
            ):
                value = one.table.rows[row][index]
                if formula and (value is None or isinstance(value, int | float)):
                    one.rows[row][index] = Live(_filled(formula, one, row, inputs), value)


def _filled(formula: str, placed: Placed, row: int, inputs: dict[str, str]) -> str:
    letters = {c.key: column_name(i) for i, c in enumerate(placed.table.columns) if c.key}
    first, last = placed.top + 1, placed.top + len(placed.rows)

    def address(blank: re.Match[str]) -> str:
        whole, key, offset, fixed, onward = blank.groups()
        if key not in letters:
            return inputs[key]
        letter = letters[key]
        if whole:
            return f"{letter}${first}:{letter}${last}"
        if fixed:
            return f"{letter}${range(first, last + 1)[int(fixed)]}"
        cell = f"{letter}{first + row + int(offset or 0)}"
        return f"{cell}:{letter}${last}" if onward else cell

    return "=" + _BLANK.sub(address, formula)
