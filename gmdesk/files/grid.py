"""A workbook as it was read: sparse sheets of cells. Rows and columns count from 0."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from gmdesk.core.messages import Message
from gmdesk.core.series.cells import address
from gmdesk.files.coded import CodedRows


@dataclass(frozen=True, slots=True)
class CellError:
    """An error value such as #DIV/0!, or (starting with =) a formula that has no stored result."""

    text: str


Cell = str | int | float | datetime.date | CellError | None


@dataclass(frozen=True, slots=True)
class Block:
    """A rectangle of cells, edges included."""

    top: int
    left: int
    bottom: int
    right: int

    @property
    def name(self) -> str:
        """As in a spreadsheet: B2:D9, or B2 for one cell."""
        first, last = address(self.top, self.left), address(self.bottom, self.right)
        return first if first == last else f"{first}:{last}"


@dataclass(frozen=True, slots=True)
class Scaled:
    """Numbers that the workbook shows `factor` times as large as it stores them."""

    block: Block
    factor: float


@dataclass(frozen=True, eq=False)
class Sheet:
    """`rows` maps a row to its filled cells by column. Nobody writes to it."""

    name: str
    rows: Mapping[int, Mapping[int, Cell]] = field(default_factory=dict)
    merged: tuple[Block, ...] = ()
    hidden: bool = False
    separator: str = ""
    """What parted the cells of a text file, which hints at its decimal mark."""
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    """Lines that the workbook hides. Their cells are in `rows` like any others."""
    scaled: tuple[Scaled, ...] = ()

    def cell(self, row: int, column: int) -> Cell:
        cells = self.rows.get(row)
        return cells.get(column) if cells else None

    def size(self) -> tuple[int, int]:
        """The rows and columns needed to hold every filled cell."""
        if isinstance(self.rows, CodedRows):
            return self.rows.size()
        columns = max((max(cells) for cells in self.rows.values() if cells), default=-1)
        return max(self.rows, default=-1) + 1, columns + 1

    def filled_rows(self, column: int | None = None) -> Sequence[int]:
        """In rising order, the rows that hold anything, or anything in one column."""
        rows = self.rows
        if isinstance(rows, CodedRows):
            return (rows.filled if column is None else rows.rows_with(column)).data
        return sorted(rows if column is None else (row for row in rows if column in rows[row]))

    def with_cells(self, changes: Mapping[tuple[int, int], Cell]) -> "Sheet":
        """A copy with some cells changed, sharing the other rows; None empties a cell."""
        if isinstance(self.rows, CodedRows):
            return replace(self, rows=self.rows.with_cells(changes))
        touched: dict[int, dict[int, Cell]] = {}
        for (row, column), value in changes.items():
            if row not in touched:
                touched[row] = dict(self.rows.get(row, {}))
            if value is None:
                touched[row].pop(column, None)
            else:
                touched[row][column] = value
        rows = {**self.rows, **{row: dict(sorted(c.items())) for row, c in touched.items()}}
        return replace(self, rows={row: rows[row] for row in sorted(rows) if rows[row]})


@dataclass(frozen=True, eq=False)
class Book:
    """`name` is the file's name; `path` is empty for a pasted or blank table."""

    name: str
    sheets: tuple[Sheet, ...]
    path: str = ""
    notes: tuple[Message, ...] = ()

    def sheet(self, name: str) -> Sheet:
        return next(sheet for sheet in self.sheets if sheet.name == name)
