"""Tables and charts as plain values, which the window and the export both draw."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from gmdesk.core.light import light_dataclass
from gmdesk.core.messages import Message, Text
from gmdesk.core.series import Floats, Series

Value = float | int | Text | None
Format = Literal["text", "number", "parameter", "whole", "percent", "years", "plain"]
"""`number` takes its decimals from its column's values; `parameter` shows each value to seven
digits, or more if it asks for them; `percent` is already times 100; `plain` is a year or an age,
with no thousands mark;
`years` of life have two decimals."""


@light_dataclass(slots=True)
class Column:
    """In a workbook, a cell with a `formula` is live, and its value is stored as the result.

    `formula` is one for every row, or one for each with None for a plain value. It has no leading
    equals sign. Its blanks name columns by `key`: `{lx}` is this row's cell, `{lx+1}` and `{lx-1}`
    its neighbours, `{lx@0}` and `{lx@-1}` the first and last, `{Lx:}` from this row to the last
    and `{:Lx}` the whole column. Any other blank is one of the `inputs` of the section's tables.
    """

    title: Text
    format: Format = "number"
    key: str = ""
    formula: str | Sequence[str | None] | None = None


@light_dataclass(slots=True, eq=False)
class Table:
    """None and NaN are shown as empty cells."""

    title: Text
    columns: tuple[Column, ...]
    rows: Sequence[Sequence[Value]]
    inputs: Sequence[str] = ()
    """For each row, the name by which formulas use its second cell; empty for none."""
    caption: str = ""
    """What its columns have in common, where each is a series."""


@dataclass(frozen=True, slots=True, eq=False)
class Trace:
    """One set of marks. A `band` fills from `y` up to `upper`; an empty name has no legend entry.

    `colour` indexes the palette, so that traces which belong together can share one; by default
    each takes the next. `labels` name the points, for hovering.

    `bars` are centred on evenly spaced `x`, and an `outline` is the edge of such bars. A chart that
    has them has no other style, and all its traces share their `x` and `labels`.
    """

    name: Text
    x: Floats
    y: Floats
    style: Literal["points", "line", "dashed", "band", "bars", "outline"] = "line"
    upper: Floats | None = None
    colour: int | None = None
    labels: Sequence[str] = ()
    left: bool = False
    """Whether it is on the left side of a pyramid."""

    @property
    def signed(self) -> Floats:
        return -self.y if self.left else self.y


@dataclass(frozen=True, slots=True, eq=False)
class Chart:
    title: Text
    x_title: Text
    y_title: Text
    traces: tuple[Trace, ...]
    log_y: bool = False
    pyramid: bool = False
    """Whether x runs upwards, and y outwards on both sides of zero."""

    @property
    def has_bars(self) -> bool:
        return any(trace.style == "bars" for trace in self.traces)


@dataclass(frozen=True, slots=True, eq=False)
class Section:
    """One answer, whole: a tab in the window and a sheet in the export.

    `results` are the series that the user may keep and fit in their turn.
    """

    title: Text
    tables: tuple[Table, ...] = ()
    charts: tuple[Chart, ...] = ()
    messages: tuple[Message, ...] = ()
    results: tuple[Series, ...] = ()
    headline: Text = ""
    grade: str = ""
    """`good`, `fair` or `poor`, where the headline is a verdict."""
    automatic: Mapping[str, Text | float] = field(default_factory=dict)
    """What the options came to, by key, to be shown in those that were left automatic."""
