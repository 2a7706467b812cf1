"""A sheet while a reader fills it."""

from gmdesk.files.grid import Block, Cell, Scaled, Sheet
from gmdesk.files.reading.display import Shown


class Filling:
    def __init__(self, name: str = "", hidden: bool = False) -> None:
        self.name, self.hidden = name, hidden
        self.rows: dict[int, dict[int, Cell]] = {}
        self.merged: list[Block] = []
        self.hidden_rows: set[int] = set()
        self.hidden_columns: list[range] = []
        self._runs: dict[tuple[int, float], list[list[int]]] = {}

    def put(self, row: int, column: int, cell: Cell) -> None:
        self.rows.setdefault(row, {})[column] = cell

    def put_shown(self, row: int, column: int, shown: Shown) -> None:
        cell, factor = shown
        self.put(row, column, cell)
        if factor != 1:
            runs = self._runs.setdefault((column, factor), [])
            if runs and runs[-1][1] == row - 1:
                runs[-1][1] = row
            else:
                runs.append([row, row])

    def sheet(self) -> Sheet:
        """The sheet, which records only those hidden lines that hold something."""
        used = set().union(*self.rows.values()) if self.hidden_columns else set()
        return Sheet(
            self.name,
            {row: self.rows[row] for row in sorted(self.rows)},
            tuple(self.merged),
            self.hidden,
            hidden_rows=frozenset(self.hidden_rows & self.rows.keys()),
            hidden_columns=frozenset(
                column for column in used if any(column in run for run in self.hidden_columns)
            ),
            scaled=tuple(
                Scaled(Block(top, column, bottom, column), factor)
                for (column, factor), runs in self._runs.items()
                for top, bottom in runs
            ),
        )
