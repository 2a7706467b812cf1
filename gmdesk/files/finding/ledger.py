"""The role of every filled cell of a sheet."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from enum import IntEnum

from gmdesk.files.finding.tokens import Place, Rows
from gmdesk.files.grid import Block


class Role(IntEnum):
    """A figure that has one role down its column and another along its row takes the greater."""

    UNEXPLAINED = 0
    NOTE = 1
    """A title, a footnote, a flag, or a figure under its own heading that is no age or year."""
    TOTAL = 2
    """A total, a subtotal, a summary or a count of unknown age."""
    VALUE = 3
    LABEL = 4
    KEY = 5


@dataclass(frozen=True, eq=False)
class Account:
    """One table. A figure's role comes from its row and its column, so no cell costs memory."""

    block: Block
    rows: Sequence[int]
    row_roles: Sequence[Role]
    value_columns: dict[int, Role]
    other_columns: dict[int, Role]
    other_rows: dict[int, Role]
    """The header and the section rows."""

    def role(self, row: int, column: int) -> Role | None:
        block = self.block
        if not (block.top <= row <= block.bottom and block.left <= column <= block.right):
            return None
        line = bisect_left(self.rows, row)
        if line == len(self.rows) or self.rows[line] != row:
            role = self.other_rows.get(row)
            return Role.KEY if role is Role.LABEL and column not in self.value_columns else role
        if column in self.value_columns:
            return Role(max(self.row_roles[line], self.value_columns[column]))
        return self.other_columns.get(column)


@dataclass(frozen=True, eq=False)
class Ledger:
    """`unexplained` holds the cells at fault, and the figures that lie in no table."""

    cells: Rows = field(default_factory=dict)
    accounts: Sequence[Account] = ()
    unexplained: Collection[Place] = frozenset()

    def role(self, row: int, column: int) -> Role | None:
        """The role of a cell, or None if it is empty."""
        if column not in self.cells.get(row, ()):
            return None
        if (row, column) in self.unexplained:
            return Role.UNEXPLAINED
        roles = (account.role(row, column) for account in self.accounts)
        return max((role for role in roles if role is not None), default=Role.NOTE)

    def counts(self) -> Counter[Role | None]:
        return Counter(self.role(row, c) for row, cells in self.cells.items() for c in cells)
