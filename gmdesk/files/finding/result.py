"""What the user may decide about reading a sheet, and what a search of it gives."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from gmdesk.core.messages import Message, Text
from gmdesk.core.series import Series
from gmdesk.files.finding.layout import Layout
from gmdesk.files.finding.ledger import Ledger
from gmdesk.files.grid import Block, Cell


@dataclass(frozen=True, slots=True)
class Selection:
    """Series that the user pointed at: one row or column of labels, and values beside or below."""

    labels: Block
    values: tuple[Block, ...]


@dataclass(frozen=True, slots=True)
class Reading:
    """The user's decisions about one sheet, as plain data; `auto` leaves one to the reader."""

    decimal: Literal["auto", ".", ","] = "auto"
    dash: Literal["auto", "zero", "missing"] = "auto"
    axis: Literal["auto", "age", "year", "duration", "groups"] = "auto"
    """What labels that are bare numbers measure; `groups` are codes for five-year age groups."""
    selections: tuple[Selection, ...] = ()
    search_hidden: bool = False
    """Look for series even though the workbook hides this sheet."""
    layouts: tuple[Layout, ...] = ()
    """Tables to be read as the user said. The rest of the sheet is left to the reader."""
    blank: Literal["auto", "zero", "missing"] = "auto"
    """What a blank is where its series adds up to its total without it."""

    def with_layout(self, layout: Layout) -> "Reading":
        """With this layout in place of those that it overlaps."""
        others = (other for other in self.layouts if not other.overlaps(layout))
        return replace(self, layouts=(*others, layout))


@dataclass(frozen=True, slots=True)
class Assumption:
    """A guess that the reader had to make, with each other choice and the reading that makes it."""

    message: Message
    alternatives: tuple[tuple[Text, Reading], ...] = ()


@dataclass(frozen=True, slots=True)
class Repair:
    """What a mistyped cell is likely to have been. It is offered, and never applied unasked."""

    cell: tuple[int, int]
    content: Cell
    reason: Message


@dataclass(frozen=True, slots=True)
class Omission:
    """Figures in a block that belong to no series, and what is known of why."""

    block: Block
    message: Message


@dataclass(frozen=True, slots=True, eq=False)
class Found:
    """The series of one sheet. `problems` are the values, labels and keys at fault, and why."""

    series: Sequence[Series] = ()
    assumptions: tuple[Assumption, ...] = ()
    problems: Mapping[tuple[int, int], Message] = field(default_factory=dict)
    decimal: Literal[".", ","] = "."
    """The decimal mark with which numbers stored as text were read."""
    layouts: tuple[Layout, ...] = ()
    """How each table was read, from the top down, those that gave no series included."""
    ledger: Ledger = field(default_factory=Ledger)
    omissions: tuple[Omission, ...] = ()
    """The ledger's unexplained figures, by block."""
    repairs: tuple[Repair, ...] = ()
    workings: Any = None
    """What `edits.after_edit` needs, to spare a search when only figures change."""
    alone: "Found | None" = None
    """What the sheet gives by itself, when other sheets have changed that."""
