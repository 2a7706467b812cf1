"""A stack of series on one axis while it is being prepared. Each step records itself."""

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise

import numpy as np

from gmdesk.core.checks.findings import Findings
from gmdesk.core.fitting.prepared import place
from gmdesk.core.messages import Refusal, Text, note, warning
from gmdesk.core.series import Axis, Floats, Series, rows

Partners = Callable[[Series, Series], Series | None]
"""Given a series and one that the recipe names, the one to use in its place, if there is any."""

_EXTREME = 1e100


class Stack:
    """`values` has a line for each series. It is replaced at each step, never written to."""

    def __init__(
        self, series: Sequence[Series], axis: Axis, others: Mapping[str, Series], partners: Partners
    ) -> None:
        self.series = series
        self.axis = axis
        self.others = others
        self.values: Floats = np.array([one.values for one in series], dtype=float)
        self.by_group: Floats | None = None
        self.exposures: Floats | None = None
        self.sources: rows.Sources = tuple((row,) for row in range(len(axis)))
        self.steps = Findings(len(series))
        self.findings = Findings(len(series))
        self._partners = partners

    def _places(self) -> Callable[[int, int], Text]:
        """Names rows as they are now, for messages that are worded after later steps."""
        series, labels, sources = self.series, self.axis.labels, self.sources
        return lambda i, row: place(series[i], labels[row], sources[row])

    def refuse_extremes(self) -> None:
        """Refuse values whose squares a computer cannot hold."""
        at, sizes = self._places(), np.abs(self.values)
        extreme = sizes > _EXTREME
        if (tiny := (sizes > 0) & (sizes < 1 / _EXTREME)).any():
            extreme |= tiny & ~(sizes >= 1 / _EXTREME).any(axis=1, keepdims=True)
        self.findings.add_rows(extreme, lambda i, row: Refusal("data.extreme", place=at(i, row)))

    def spread_unknown(self) -> None:
        series = self.series
        self.values = self.values * np.array([[_with_unknown(one)] for one in series])
        self.steps.add(
            np.array([bool(one.unknown) for one in series]),
            lambda i: note("step.spread", count=series[i].unknown),
        )

    def _partner_values(self, key: str, spread: bool) -> tuple[Floats, Callable[[int], str]]:
        """The values, on these rows, of the series that goes with each one, and its name."""
        if key not in self.others:
            raise Refusal("prepare.other_gone")
        named = self.others[key]
        found = [self._partners(one, named) for one in self.series]
        lost = np.array([other is None for other in found])
        self.findings.add(lost, lambda _: Refusal("prepare.no_partner", name=named.name))
        chosen = [other or named for other in found]
        values = np.empty_like(self.values)
        unmatched = np.zeros(values.shape, dtype=bool)
        by_axis: dict[int, list[int]] = {}
        for i, other in enumerate(chosen):
            by_axis.setdefault(id(other.axis), []).append(i)
        for members in by_axis.values():
            sources = rows.matching(chosen[members[0]].axis, self.axis)
            lines = [
                chosen[i].values * (_with_unknown(chosen[i]) if spread else 1) for i in members
            ]
            values[members] = rows.summed(np.array(lines), sources)
            unmatched[members] = [not source for source in sources]
        labels = self.axis.labels
        self.findings.add(
            unmatched.all(axis=1), lambda i: Refusal("prepare.other_rows", name=chosen[i].name)
        )
        self.findings.add_rows(
            unmatched,
            lambda i, row: warning("prepare.row_unmatched", name=chosen[i].name, label=labels[row]),
        )
        return values, lambda i: chosen[i].name

    def add(self, key: str, spread: bool) -> None:
        values, name = self._partner_values(key, spread)
        self.values = self.values + values
        self.steps.add(True, lambda i: note("step.added", name=name(i)))

    def regroup(self, width: int) -> None:
        self.axis, self.sources = rows.regrouped(self.axis, width)
        self.values = rows.summed(self.values, self.sources)
        self.steps.say(note("step.regrouped", width=width))

    def divide_by(self, key: str, spread: bool) -> Floats:
        """Divide by another series, and return it. Where it is zero the result is missing."""
        divisors, name = self._partner_values(key, spread)
        at = self._places()
        self.findings.add_rows(
            (divisors <= 0) & (np.nan_to_num(self.values) != 0),
            lambda i, row: warning("prepare.zero_divisor", place=at(i, row), name=name(i)),
        )
        self.values = np.where(divisors > 0, self.values / divisors, np.nan)
        self.steps.add(True, lambda i: note("step.divided_by", name=name(i)))
        return divisors

    def divide(self, divisor: float) -> None:
        if not divisor or not math.isfinite(divisor):
            raise Refusal("prepare.bad_divisor")
        self.values = self.values / divisor
        self.steps.say(note("step.divided", divisor=divisor))

    def to_shares(self) -> None:
        totals = np.nansum(self.values, axis=1, keepdims=True)
        self.findings.add(totals <= 0, lambda _: Refusal("prepare.no_total"))
        self.values = self.values / totals
        self.steps.add(True, lambda i: note("step.shares", total=totals[i, 0]))

    def restrict(self, first: float | None, last: float | None) -> None:
        """Keep the rows that start from `first` to `last`."""
        low = -math.inf if first is None else first - 1e-6
        high = math.inf if last is None else last + 1e-6
        kept = [row for row, start in enumerate(self.axis.starts) if low <= start <= high]
        if not kept:
            raise Refusal("prepare.empty_range")
        if len(kept) < len(self.axis):
            self._keep(kept)
            self.steps.say(note("step.range", first=self.axis.labels[0], last=self.axis.labels[-1]))

    def _keep(self, kept: list[int]) -> None:
        self.axis = rows.select(self.axis, kept)
        self.sources = tuple(self.sources[row] for row in kept)
        self.values = self.values[:, kept]
        if self.exposures is not None:
            self.exposures = self.exposures[:, kept]

    def check_sums(self) -> None:
        """Refuse a missing value with values on both sides: every sum after it is unknown."""
        at, present = self._places(), ~np.isnan(self.values)
        if not present.all():
            before = np.logical_or.accumulate(present, axis=1)
            after = np.logical_or.accumulate(present[:, ::-1], axis=1)[:, ::-1]
            self.findings.add_rows(
                ~present & before & after,
                lambda i, row: Refusal("prepare.gap_in_sum", row=row, place=at(i, row)),
            )
        starts, widths = np.array(self.axis.starts), np.array(self.axis.widths)
        holes = (widths[:-1] > 0) & (starts[:-1] + widths[:-1] < starts[1:] - 1e-6)
        if self.axis.kind == "age" and holes.any():
            row = int(holes.argmax())
            before_hole, after_hole = self.axis.labels[row : row + 2]
            self.findings.say(warning("prepare.hole", row=row, a=before_hole, b=after_hole))

    def cumulate(self) -> None:
        self.by_group = self.values
        self.values = np.where(np.isnan(self.values), np.nan, np.nancumsum(self.values, axis=1))
        self.steps.say(note("step.cumulated"))

    def to_growth_rates(self) -> tuple[float, Floats]:
        """Turn counts into the rates between them. Returns the first date and the first counts."""
        counted = np.flatnonzero(~np.isnan(self.values).all(axis=0)).tolist()
        if len(counted) < 2:
            raise Refusal("prepare.one_count")
        self._keep(counted)
        at, counts, labels = self._places(), self.values, self.axis.labels
        self.findings.add_rows(
            ~(counts > 0), lambda i, row: Refusal("prepare.bad_count", place=at(i, row))
        )
        dates = rows.positions_of(self.axis, cumulated=False)
        spans = np.diff(dates)
        names = tuple(f"{a} – {b}" for a, b in pairwise(labels))
        self.axis = Axis(self.axis.kind, names, tuple(dates[:-1].tolist()), tuple(spans.tolist()))
        self.sources = tuple(a + b for a, b in pairwise(self.sources))
        self.values = np.diff(np.log(counts)) / spans
        self.steps.say(note("step.growth_rates"))
        return float(dates[0]), counts[:, :1]


def _with_unknown(series: Series) -> float:
    """The factor that spreads those of unknown age pro rata."""
    known = float(np.nansum(series.values)) if series.unknown else 0.0
    return 1 + (series.unknown or 0.0) / known if known > 0 else 1.0
