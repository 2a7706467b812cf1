"""A series made ready for a law: rows, their positions, and the values to fit."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from gmdesk.core.messages import Message, Text, note
from gmdesk.core.series import Axis, Floats, Mask, Series
from gmdesk.core.series.standards import Standard


@dataclass(frozen=True, eq=False, kw_only=True)
class Prepared:
    """The table that a law is fitted to.

    Inside the engine the same class holds a stack of series that share their rows and their
    `used` mask: `observed`, `by_group`, `exposures` and `level` then have one line per series.
    """

    axis: Axis
    """The rows after range and regrouping, with bare ages resolved. An open group stays open."""
    widths: Floats
    """The widths of the rows, with an open last group counted as one more step."""
    positions: Floats
    observed: Floats
    """On the fitted scale; NaN is missing."""
    by_group: Floats
    """De-cumulated when `cumulated`, and otherwise the same as `observed`."""
    used: Mask
    cumulated: bool
    origin: float
    step: float
    source_rows: tuple[tuple[int, ...], ...]
    """For each row, the indices of the series' values that went into it."""
    series: Sequence[Series]
    level: Floats
    """One value: the first count if counts became growth rates, else the sum before the range."""
    from_counts: bool = False
    """Whether `observed` holds the growth rates between the series' counts."""
    of_probabilities: bool = False
    """Whether a law that takes either was given probabilities of dying, and not death rates."""
    adds_up: bool = False
    """Whether the values are counts, so that a wider group holds more."""
    standard: Floats | None = None
    """The standard at each row: a cumulated share, a share surviving, a share or a value."""
    standard_curve: Standard | None = None
    exposures: Floats | None = None
    """When there are exposures, `observed` is deaths divided by them."""
    steps: tuple[Message, ...] = ()
    messages: tuple[Message, ...] = ()

    def x_at(self, positions: Floats) -> Floats:
        """Positions in steps from the origin. Whole steps come out exactly whole."""
        x = (positions - self.origin) / self.step
        whole = np.rint(x)
        return np.where(np.abs(x - whole) < 1e-9, whole, x)

    @property
    def x(self) -> Floats:
        return self.x_at(self.positions)

    @property
    def y(self) -> Floats:
        """The values that enter the fit."""
        return self.observed[..., self.used]

    @property
    def rows(self) -> list[int]:
        """The rows that enter the fit."""
        return [int(row) for row in np.flatnonzero(self.used)]

    def place(self, series: int, row: int) -> Text:
        """A row's label, with its cell where it has one."""
        source = self.series[series if len(self.series) > 1 else 0]
        return place(source, self.axis.labels[row], self.source_rows[row])

    def pick(self, series: Any, **said: tuple[Message, ...]) -> "Prepared":
        """One series or several out of a stack; with None, a single series as a stack of one.

        `said` gives its own `steps` and `messages`.
        """
        chosen = self.series
        if len(chosen) > 1:
            lines = [series] if isinstance(series, int) else np.atleast_1d(series).tolist()
            chosen = [chosen[line] for line in lines]
        picked = object.__new__(Prepared)  # a batch picks every series, and `replace` is slow
        vars(picked).update(
            vars(self),
            series=chosen,
            observed=self.observed[series],
            by_group=self.by_group[series],
            level=self.level[series],
            exposures=None if self.exposures is None else self.exposures[series],
            **said,
        )
        return picked


def place(series: Series, label: str, indices: Sequence[int]) -> Text:
    first, last = series.cell(indices[0]), series.cell(indices[-1])
    if not first:
        return label
    return note("data.place", label=label, cell=first if first == last else f"{first}:{last}")


def decumulated(values: Floats) -> Floats:
    """Differences along the rows. The first value that is present stands for its own group."""
    groups = np.diff(values, prepend=0.0)
    missing = np.isnan(values)
    if missing.any():
        first = ~missing & (np.cumsum(~missing, axis=-1) == 1)
        groups[first] = values[first]
    return groups
