"""Tables: numbers in a grid, with keys for its rows and for its columns."""

from bisect import bisect_left
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.messages import Message
from gmdesk.core.series import Floats, Series
from gmdesk.files.finding.cutting.panels import Heading, Panel
from gmdesk.files.finding.keys import Key
from gmdesk.files.finding.layout import Layout
from gmdesk.files.finding.ledger import Role

Mark = Literal[".", ","]


@dataclass(frozen=True, eq=False)
class Side:
    """The rows of a table, or its columns: their numbers in the sheet, and their keys."""

    lines: list[int]
    keys: list[Key]

    def place_of(self, line: int) -> int | None:
        """Where one of the sheet's lines is among these, which rise."""
        index = bisect_left(self.lines, line)
        return index if index < len(self.lines) and self.lines[index] == line else None

    def only(self, kept: list[int]) -> "Side":
        keys = [
            replace(
                key,
                values=[key.values[n] for n in kept],
                cells=[key.cells[n] for n in kept] if key.cells else (),
            )
            for key in self.keys
        ]
        return Side([self.lines[n] for n in kept], keys)


@dataclass(eq=False)
class Draft:
    """A table whose figures are still to be read. A selection has no panel and no layout."""

    rows: Side
    columns: Side
    title: str
    heading: str
    """The words that apply to all its columns, which hint at the decimal mark."""
    panel: Panel | None = None
    layout: Layout | None = None
    captions: list[Heading] = field(default_factory=list)
    """The lines that may tell it from the other tables of its sheet."""
    said: tuple[str, ...] = ()
    """Its titles, units and other words that are in no key."""

    def has_axis(self) -> bool:
        return any(key.kind for key in (*self.rows.keys, *self.columns.keys))


@dataclass(eq=False)
class Figures:
    """A table's numbers, row by column, with the `State` of each and what became of them.

    Lines are told by whether series run `down` them: true for rows, and false for columns.
    """

    draft: Draft
    values: Floats
    states: NDArray[np.int8]
    mark: Mark
    series: list[Series] = field(default_factory=list)
    roles: dict[bool, list[Role]] = field(init=False)
    reasons: dict[tuple[bool, int], Message] = field(default_factory=dict)
    """The fault for which a line is left out."""

    def __post_init__(self) -> None:
        rows, columns = ([Role.UNEXPLAINED] * size for size in self.values.shape)
        self.roles = {True: rows, False: columns}

    def spot(self, row: int, column: int) -> tuple[int, int] | None:
        """Where a cell of the sheet is among the figures, if it is one of them."""
        line, index = self.draft.rows.place_of(row), self.draft.columns.place_of(column)
        return None if line is None or index is None else (line, index)

    def sides(self, down: bool) -> tuple[Side, Side]:
        """The side along which series run, and the other."""
        rows, columns = self.draft.rows, self.draft.columns
        return (rows, columns) if down else (columns, rows)
