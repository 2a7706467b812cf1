"""From a series to the rates or probabilities of adjoining age groups, with its gaps dealt with."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from typing import Any

import numpy as np

from gmdesk.analyses.life_table.table import age_label
from gmdesk.core.fitting.prepared import place
from gmdesk.core.messages import Message, Refusal, Text, note, warning
from gmdesk.core.series import Axis, Floats, Mask, Series
from gmdesk.core.series.measure import Measure, measure_of
from gmdesk.core.series.rows import as_groups

OLD = 80
"""From this age a gap ends the data, and a law takes over. Below it, a gap is refused."""
_SPARSE = 95
"""From this age a rate of 0, or of 2 and more, only says that hardly anybody was there."""
_SLACK = 0.02


@dataclass(frozen=True, eq=False)
class Schedule:
    """Closed rows between `edges` (rows + 1,), each with its m or its q; the other is NaN."""

    edges: Floats
    m: Floats
    q: Floats
    open_age: float
    """Where the source's own open group starts, or else where its last row ends."""
    open_rate: float | None = None
    """The rate from the last edge on, if the source has one."""
    exposures: Floats | None = None
    """Person-years in each closed row, and then in the open one if it has a rate."""
    gap: Text | None = None
    """The cell at which the data give out, if that is before `open_age`."""
    bare_end: bool = False
    """Whether the last label is a bare number, which does not say if the row is open."""
    radix: float | None = None
    messages: tuple[Message, ...] = ()

    def with_q0(self, q0: float) -> "Schedule":
        if self.edges[:2].tolist() != [0, 1] or not 0 <= q0 < 1:
            raise Refusal("life-table.bad_q0")
        return replace(self, m=np.append(np.nan, self.m[1:]), q=np.append(q0, self.q[1:]))

    def with_last_open(self) -> "Schedule":
        return replace(
            self,
            edges=self.edges[:-1],
            m=self.m[:-1],
            q=self.q[:-1],
            open_age=float(self.edges[-2]),
            open_rate=float(self.m[-1]),
            bare_end=False,
        )


@dataclass(frozen=True, eq=False)
class _Rows:
    """Adjoining rows. An age that the source leaves out is a row without a value."""

    edges: Floats
    values: Floats
    sources: Sequence[int | None]
    series: Series

    def place(self, row: int) -> Text:
        source = self.sources[row]
        if source is None:
            return age_label(self.edges[row], self.edges[row + 1] - self.edges[row])
        return place(self.series, self.series.axis.labels[source], [source])

    def refuse(self, wrong: Mask, code: str, **values: Any) -> None:
        if wrong.any():
            row = int(wrong.argmax())
            raise Refusal(code, place=self.place(row), value=self.values[row], **values)


def schedule_of(series: Series, measure: Measure) -> Schedule:
    """From death rates, probabilities of dying or surviving, or survivors."""
    if measure.kind == "survivors":
        return _from_survivors(series)
    rows = _rows(series, age_groups(series.axis))
    values, nothing = rows.values / measure.per, np.full(len(rows.values), np.nan)
    if measure.kind == "death-rates":
        return _schedule(rows, values, nothing)
    rows.refuse(values > 1 + 1e-9, "life-table.over_one", per=measure.per)
    q = 1 - values if measure.column == "px" else values
    if q[-1] >= 1:  # the table's own way to say that its last row is open
        rows = replace(rows, edges=np.append(rows.edges[:-1], np.inf))
    return _schedule(rows, nothing, q)


def schedule_of_counts(deaths: Series, population: Series, *, prorate: bool = True) -> Schedule:
    """Deaths ÷ population, on the finest groups that both can be summed to."""
    if population is deaths:
        raise Refusal("life-table.needs_population")
    both = [_rows(one, age_groups(one.axis)) for one in (deaths, population)]
    said, edges = [], _common_edges(*both)
    absent = np.array([source is None for source in both[0].sources])
    if absent.any():
        both[0] = replace(both[0], values=np.where(absent, 0.0, both[0].values))
        if (young := absent & (both[0].edges[:-1] < _SPARSE)).any():
            said.append(warning("life-table.no_row", place=both[0].place(int(young.argmax()))))
    sums = []
    for rows in both:
        rows.refuse(np.isnan(rows.values) & (rows.edges[:-1] < OLD), "life-table.missing")
        scale, unknown = measure_of(rows.series).unit, rows.series.unknown
        if prorate and unknown and (known := np.nansum(rows.values)):
            scale *= 1 + unknown / known
            said.append(note("life-table.prorated", unknown=unknown, name=rows.series.name))
        sums.append(_summed(rows, edges))
        sums[-1] = replace(sums[-1], values=scale * sums[-1].values)
    died, lived = sums
    lived.refuse((lived.values == 0) & (edges[:-1] < OLD), "life-table.nobody")
    m = died.values / np.where(lived.values > 0, lived.values, np.nan)
    schedule = _schedule(died, m, np.full(len(m), np.nan), lived.values)
    bare = schedule.bare_end and not population.axis.widths[-1]
    return replace(schedule, bare_end=bare, messages=(*said, *schedule.messages))


def age_groups(axis: Axis) -> Axis:
    """A bare whole age starts its group; 2.5, 7.5, 12.5 are the middles of theirs."""
    points = np.array(axis.starts)
    if any(axis.widths[:-1]) or not (points[points > 1] % 1).any():
        return as_groups(axis)
    # Each middle gives its group's end from its start, and the first group is like the second.
    for first in (0.0, 1.5 * points[0] - 0.5 * points[min(1, len(points) - 1)]):
        edges = np.array([*accumulate(points, lambda start, mid: 2 * mid - start, initial=first)])
        if not (edges % 1).any() and (np.diff(edges) > 0).all():
            widths = tuple(np.diff(edges).tolist())
            return replace(axis, starts=tuple(edges[:-1].tolist()), widths=widths)
    raise Refusal("life-table.not_groups", label=axis.labels[int((points % 1 > 0).argmax())])


def _rows(series: Series, axis: Axis) -> _Rows:
    if axis.kind == "year":
        raise Refusal("life-table.not_ages")
    edges: list[float] = [axis.starts[0]]
    sources: list[int | None] = []
    for index, (start, width) in enumerate(zip(axis.starts, axis.widths, strict=True)):
        if start > edges[-1] + _SLACK:
            edges.append(start)
            sources.append(None)
        edges[-1:] = [start, start + width]
        sources.append(index)
    values = np.array([np.nan if at is None else series.values[at] for at in sources])
    rows = _Rows(np.array(edges, dtype=float), values, sources, series)
    rows.refuse(values < 0, "life-table.negative")
    return rows


def _common_edges(deaths: _Rows, population: _Rows) -> Floats:
    ours, theirs = deaths.edges, population.edges
    edges = np.intersect1d(ours.round(6), theirs.round(6))
    if len(edges) < 3:
        raise Refusal("life-table.other_ages", name=population.series.name)
    if np.isinf(ours[-1]) != np.isinf(theirs[-1]):
        listed, grouped = (ours, theirs) if np.isinf(theirs[-1]) else (theirs, ours)
        if listed[-1] > grouped[-2]:  # one lists the ages of the other's open group
            return np.append(edges[edges <= grouped[-2]], np.inf)
    return edges


def _summed(rows: _Rows, edges: Floats) -> _Rows:
    """An open group takes what there is of its ages; a closed one needs them all."""
    cuts = np.searchsorted(rows.edges[:-1], edges - 1e-5)
    parts = [rows.values[first:end] for first, end in pairwise(cuts)]
    values = np.array([part.sum() for part in parts])
    if np.isinf(edges[-1]) and not np.isnan(parts[-1][0]):
        values[-1] = np.nansum(parts[-1])
    return _Rows(edges, values, [rows.sources[cut] for cut in cuts[:-1]], rows.series)


def _from_survivors(series: Series) -> Schedule:
    """q = 1 − l(x + n)/l(x), from each age that has survivors to the next that has."""
    present = np.flatnonzero(~np.isnan(series.values))
    if series.axis.kind == "year" or len(present) < 2:
        raise Refusal("life-table.not_ages")
    alive = series.values[present]
    edges = np.append(np.array(series.axis.starts)[present], np.inf)
    rows = _Rows(edges, alive, present.tolist(), series)
    rows.refuse(alive < 0, "life-table.negative")
    rows.refuse(np.diff(alive, prepend=np.inf) > 0, "life-table.survivors_rise")
    q = np.append(1 - alive[1:] / np.where(alive[:-1] > 0, alive[:-1], np.nan), 1.0)
    schedule = _schedule(rows, np.full(len(q), np.nan), q)
    return replace(schedule, radix=float(alive[0]) if edges[0] and alive[0] > 1000 else None)


def _ends_bare(axis: Axis) -> bool:
    return not axis.widths[-1] and not axis.starts[-1] % 1


def _schedule(rows: _Rows, m: Floats, q: Floats, exposures: Floats | None = None) -> Schedule:
    values, starts = np.fmax(m, q), rows.edges[:-1]
    if not (values > 0).any():
        raise Refusal("life-table.no_deaths")
    is_open = bool(np.isinf(rows.edges[-1]))
    first, closed = int(np.argmax(~np.isnan(values))), len(values) - is_open
    after_all = np.arange(len(values)) > np.flatnonzero(values > 0)[-1]
    unusable = np.isnan(values) | (q >= 1)
    if exposures is None:
        unusable |= (values == 0) & ((starts >= _SPARSE) | after_all)
        unusable |= (m >= 2) & (starts >= _SPARSE)
    unusable[:first] = unusable[closed:] = False
    rows.refuse(np.isnan(values) & unusable & (starts < OLD) & ~after_all, "life-table.missing")
    rows.refuse((q >= 1) & unusable & (starts < OLD) & ~after_all, "life-table.all_die")
    end = int(unusable.argmax()) if unusable.any() else closed
    if end - first < 2:
        raise Refusal("life-table.not_ages")
    has_rate = is_open and end == closed and m[-1] > 0
    return Schedule(
        rows.edges[first : end + 1],
        m[first:end],
        q[first:end],
        open_age=float(rows.edges[closed]),
        open_rate=float(m[-1]) if has_rate else None,
        exposures=None if exposures is None else exposures[first : end + has_rate],
        gap=rows.place(end) if end < closed else None,
        bare_end=end == len(m) and m[-1] > 0 and _ends_bare(rows.series.axis),
        messages=(warning("life-table.late_start", place=rows.place(first)),) if first else (),
    )
