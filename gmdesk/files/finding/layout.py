"""How a table is read, as plain data that can be saved and corrected."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from gmdesk.core.series import AxisKind
from gmdesk.files.grid import Block

Direction = Literal["down", "across"]


@dataclass(frozen=True, slots=True)
class Steps:
    """Labels given by a rule, such as "ages start at 15, five years wide"."""

    start: float
    width: float
    open_end: bool = False
    """The last age group has no upper limit."""
    infants_apart: bool = False
    """The first group, from age 0, is printed as two: 0 and the rest."""

    def labels(self, count: int, axis: AxisKind) -> list[str]:
        starts = [self.start + n * self.width for n in range(count + 1)]
        if axis == "year":
            return [f"{start:.10g}" for start in starts[:-1]]
        if self.infants_apart and self.start == 0 and self.width > 1:
            starts = [0, 1, *starts[1:]]
        whole = self.width > 1 and self.width % 1 == self.start % 1 == 0
        labels = [
            f"{start:g}-{after - 1:g}" if whole and after - start > 1 else f"{start:g}"
            for start, after in pairwise(starts[: count + 1])
        ]
        return [*labels[:-1], f"{starts[count - 1]:g}+"] if self.open_end and count else labels


@dataclass(frozen=True, slots=True)
class Layout:
    """One table. Rows and columns are the sheet's, and count from 0.

    `block` holds the header and the body. Its columns that are not `key_columns` hold values.
    The series run `down` the column `labels`, which is a key column whether listed or not, or
    `across` the row `labels`, which is likewise a header row. With `steps` the labels need not be
    readable, and `labels` may be None. Years found in another key still give series of their own.
    With no `axis` the block holds no series, and nothing is said of its figures.
    """

    block: Block
    header_rows: tuple[int, ...] = ()
    key_columns: tuple[int, ...] = ()
    axis: AxisKind | None = "age"
    direction: Direction = "down"
    labels: int | None = None
    steps: Steps | None = None

    def all_header_rows(self) -> list[int]:
        own = [self.labels] if self.direction == "across" and self.labels is not None else []
        return sorted({*self.header_rows, *own})

    def all_key_columns(self) -> list[int]:
        own = [self.labels] if self.direction == "down" and self.labels is not None else []
        return sorted({*self.key_columns, *own})

    def overlaps(self, other: "Layout") -> bool:
        a, b = self.block, other.block
        return a.top <= b.bottom and b.top <= a.bottom and a.left <= b.right and b.left <= a.right

    def moved(self, block: Block, rows: bool, move: Callable[[int], int | None]) -> "Layout":
        """After rows, or else columns, are inserted or deleted; `move` gives a line's new place."""
        lines = self.header_rows if rows else self.key_columns
        kept = tuple(now for line in lines if (now := move(line)) is not None)
        labels = self.labels
        if labels is not None and rows == (self.direction == "across"):
            labels = move(labels)
        if rows:
            return replace(self, block=block, header_rows=kept, labels=labels)
        return replace(self, block=block, key_columns=kept, labels=labels)
