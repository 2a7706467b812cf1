"""Finds a value that leaves the curve on its own, as a mistyped one does.

A law that merely suits the data badly misses runs of neighbours alike. So the test is a spike: a
relative error that differs from those on both sides, by much more than is usual in the series, in
that stretch of it, and by chance in small counts, and that shows in the data themselves.
"""

import math

import numpy as np

from gmdesk.core.findings import Findings, Indices
from gmdesk.core.messages import warning
from gmdesk.core.model import Model
from gmdesk.core.prepared import Prepared
from gmdesk.core.series import Floats, Mask

_FEWEST_ROWS = 6
_TIMES_USUAL = 5
_GROSS = math.log(3)


def far_off(law: Model, data: Prepared, groups: Floats, findings: Findings) -> None:
    """Name each series' worst spike. `groups` are the fitted values, de-cumulated."""
    rows = [row for row in data.rows if math.isfinite(data.axis.widths[row])]
    if len(rows) < _FEWEST_ROWS:
        return
    seen, curve = _relative(law, data, data.by_group[:, rows], groups[:, rows])
    ends = not data.cumulated and np.ptp(data.widths[rows]) == 0
    # Groups of a cumulated series carry heaping, and death rates chance; other curves are smooth.
    least = 2.0 if data.cumulated or law.log_scale else 1.5 if len(rows) < 9 else 1.08
    jumps = np.diff(seen - curve)
    spikes = _spikes(jumps)
    if ends:
        outer = np.abs(jumps[:, [0, -1]])
        spikes[:, [0, -1]] = np.where((outer > _GROSS) & np.isfinite(outer), outer, 0.0)
    marked = _worst(data, rows, seen, jumps, spikes * (spikes > math.log(least)), times_nearby=2.5)
    # A gross error drags the whole curve after it, and then shows best without the curve.
    jumps = np.diff(seen)
    spikes = _spikes(jumps)
    if data.cumulated:
        spikes[:, -1] = jumps[:, -1]
    gross = _worst(data, rows, seen, jumps, spikes * (spikes > _GROSS), times_nearby=1.5)
    marked = np.where(gross.any(axis=1, keepdims=True), gross, marked)
    findings.add_rows(
        marked,
        lambda i, row: warning(
            "check.far_off",
            row=row,
            place=data.place(i, row),
            value=data.by_group[i, row],
            fitted=groups[i, row],
        ),
    )


def _worst(
    data: Prepared,
    rows: list[int],
    seen: Floats,
    jumps: Floats,
    spikes: Floats,
    times_nearby: float,
) -> Mask:
    """Marks each series' largest spike among those that pass every test."""
    marked = np.zeros(data.observed.shape, dtype=bool)
    suspects = np.flatnonzero((spikes > 0).any(axis=1))
    if not len(suspects):
        return marked
    spikes, sizes = spikes[suspects], np.abs(jumps[suspects])
    around = np.pad(sizes, ((0, 0), (2, 2)))
    nearby = np.maximum(around[:, :-3], around[:, 3:])
    usual = np.sort(sizes, axis=1)[:, (len(rows) - 4) // 2, None]
    odd = spikes > np.maximum(_TIMES_USUAL * usual, times_nearby * nearby)
    odd &= _kinks(data, seen[suspects], rows) > spikes / 2
    odd &= _beyond_chance(data, suspects, rows)
    marked[suspects, np.array(rows)[np.where(odd, spikes, 0).argmax(axis=1)]] = odd.any(axis=1)
    return marked


def _relative(law: Model, data: Prepared, y: Floats, f: Floats) -> tuple[Floats, Floats]:
    """Both on a scale where a difference is a proportion."""
    size = np.abs(y).mean(axis=1, keepdims=True)
    if not law.positive:
        return y / size, f / size
    # Values that are small beside the rest are mostly rounding, above all once de-cumulated.
    floor = size * (0.0 if law.log_scale else 0.1 if data.cumulated else 0.02)
    return np.log(np.maximum(y, 0) + floor), np.log(np.maximum(f, 0) + floor)


def _spikes(jumps: Floats) -> Floats:
    """How far each point stands out from both of its neighbours, in the same direction."""
    sizes = np.abs(jumps)
    spikes = np.zeros((len(jumps), jumps.shape[1] + 1))
    spikes[:, 1:-1] = np.minimum(sizes[:, :-1], sizes[:, 1:]) * (jumps[:, :-1] * jumps[:, 1:] < 0)
    return np.where(np.isfinite(spikes), spikes, 0.0)


def _kinks(data: Prepared, seen: Floats, rows: list[int]) -> Floats:
    """How sharply the data themselves bend at each point."""
    if data.cumulated and data.widths.all():
        seen = seen - np.log(data.widths[rows])
    return np.pad(np.abs(np.diff(seen, n=2)), ((0, 0), (1, 1)), mode="edge")


def _beyond_chance(data: Prepared, series: Indices, rows: list[int]) -> Mask:
    """Whether each count is six Poisson deviations from its neighbours' mean; true of the rest."""
    y = data.by_group[series][:, rows]
    beside = np.pad(y, ((0, 0), (1, 1)), mode="reflect")
    between = (beside[:, :-2] + beside[:, 2:]) / 2
    counts = (y % 1 == 0).all(axis=1, keepdims=True)
    if data.exposures is not None:
        exposures = data.exposures[series][:, rows]
        y, between, counts = y * exposures, between * exposures, np.ones_like(counts)
    return ~counts | (np.abs(np.sqrt(np.abs(y)) - np.sqrt(np.abs(between))) > 3)
