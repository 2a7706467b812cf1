"""A series of counts, by single ages and by five-year groups as far as its rows allow."""

import functools
import math
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from gmdesk.core.messages import Refusal, Text, note
from gmdesk.core.series import Axis, Floats, Series
from gmdesk.core.series.measure import measure_of
from gmdesk.core.series.rows import Sources, as_groups, matching, summed

WIDTH = 5
_OLDEST = 130


@dataclass(frozen=True, eq=False)
class AgeCounts:
    """`rows` are the series' own, each with a width. `singles[x]` is NaN unless x has a count.

    `groups` joins rows into five-year groups, and keeps as they are those that make none.
    """

    series: Series
    rows: Axis
    singles: Floats
    groups: Axis
    by_group: Floats

    @property
    def total(self) -> float:
        """Of known age."""
        return float(np.nansum(self.series.values))

    @property
    def has_singles(self) -> bool:
        """Whether all its closed rows are single ages."""
        return len(self.rows) > 2 * WIDTH and set(self.rows.widths) <= {1, math.inf}

    @functools.cached_property
    def people_per_unit(self) -> float:
        """Infinite for shares of a total, whose chance errors cannot be told."""
        values = self.series.values
        shares = any(math.isclose(self.total, whole, rel_tol=0.01) for whole in (1, 100, 1000))
        return math.inf if shares and np.nansum(values % 1) else measure_of(self.series).unit

    @functools.cached_property
    def runs(self) -> list[slice]:
        """The stretches of adjoining five-year groups that all have a count."""
        starts, widths = np.array(self.groups.starts), np.array(self.groups.widths)
        rows = np.flatnonzero((widths == WIDTH) & (starts % WIDTH == 0) & ~np.isnan(self.by_group))
        breaks = np.flatnonzero(np.diff(starts[rows]) != WIDTH) + 1
        return [slice(run[0], run[-1] + 1) for run in np.split(rows, breaks) if len(run)]

    def on(self, axis: Axis) -> Floats:
        """The counts in other rows; NaN in one that its own do not make up."""
        return summed(self.series.values, matching(self.rows, axis))

    def lack(self, first: int, last: int, width: int = 1) -> Text:
        """Why the ages from `first` to `last` cannot all be had in rows of this width."""
        reached = first
        for row, start in enumerate(self.rows.starts):
            end, label = start + self.rows.widths[row], self.rows.labels[row]
            if end <= first or reached > last:
                continue
            if start > reached:
                break
            if math.isinf(end):
                return note("quality.open", label=label)
            if start // width != (end - 1) // width:
                return note("quality.grouped", label=label)
            if math.isnan(self.series.values[row]):
                cell = self.series.cell(row)
                return note("quality.empty", label=f"{label} ({cell})" if cell else label)
            reached = int(end)
        return note("quality.absent", age=reached) if reached <= last else note("quality.nobody")


def are_counts(series: Series) -> bool:
    """Counts by age of people or deaths, and not a life table's or those of births."""
    if series.axis.kind != "age":
        return False
    measure = measure_of(series)
    return measure.adds_up and measure.column is None and measure.subject != "births"


def age_counts(series: Series) -> AgeCounts:
    """Raises `Refusal` for anything but counts by whole years of age."""
    if not are_counts(series):
        raise Refusal("quality.not_counts", what=measure_of(series).title)
    values, rows = series.values, as_groups(series.axis)
    if (values < 0).any():
        row = int((values < 0).argmax())
        raise Refusal("quality.negative_count", label=rows.labels[row], cell=series.cell(row))
    if not (values > 0).any():
        raise Refusal("quality.no_counts")
    if len(values) > 1 and not series.axis.widths[-1] and values[-1] > 1.5 * values[-2]:
        rows = replace(rows, widths=(*rows.widths[:-1], math.inf))  # "85" for 85 and over
    groups, sources = _five_year_groups(rows)
    starts = np.array(rows.starts)
    single = (np.array(rows.widths) == 1) & (starts % 1 == 0) & (starts >= 0) & (starts <= _OLDEST)
    singles = np.full(_OLDEST + 1, np.nan)
    singles[starts[single].astype(int)] = values[single]
    return AgeCounts(series, rows, singles, groups, summed(values, sources))


@functools.lru_cache(maxsize=64)
def _five_year_groups(rows: Axis) -> tuple[Axis, Sources]:
    """Rows that start in the same five years are joined if no age is missing between them."""
    sources: list[tuple[int, ...]] = []
    for _, members in groupby(range(len(rows)), lambda row: rows.starts[row] // WIDTH):
        run = tuple(members)
        inner = rows.starts[run[-1]] - rows.starts[run[0]]
        whole = math.isclose(sum(rows.widths[row] for row in run[:-1]), inner)
        sources += [run] if whole else [(row,) for row in run]
    starts = tuple(rows.starts[run[0]] for run in sources)
    widths = tuple(round(sum(rows.widths[row] for row in run), 6) for run in sources)
    return Axis("age", tuple(map(label_of, starts, widths)), starts, widths), tuple(sources)


def label_of(start: float, width: float) -> str:
    if math.isinf(width):
        return f"{start:g}+"
    return f"{start:g}" if width <= 1 else f"{start:g}-{start + width - 1:g}"
