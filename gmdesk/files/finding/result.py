"""What the user may decide about reading a sheet, and what a search of it gives."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from gmdesk.core.messages import Message, Text
from gmdesk.core.series import Series
from gmdesk.files.grid import Block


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


@dataclass(frozen=True, slots=True)
class Assumption:
    """A guess that the reader had to make, with each other choice and the reading that makes it."""

    message: Message
    alternatives: tuple[tuple[Text, Reading], ...] = ()


@dataclass(frozen=True, slots=True, eq=False)
class Found:
    """The series of one sheet. `problems` are the cells that could not be read, with the reason."""

    series: tuple[Series, ...] = ()
    assumptions: tuple[Assumption, ...] = ()
    problems: Mapping[tuple[int, int], Message] = field(default_factory=dict)
    decimal: Literal[".", ","] = "."
    """The decimal mark with which numbers stored as text were read."""
