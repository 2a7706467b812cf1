"""Finds a value that leaves the fitted curve on its own, as a mistyped one does.

A law that merely suits the data badly misses runs of neighbours alike. So the test is a spike: a
relative error that differs from those on both sides, by much more than is usual in the series, in
that stretch of it, and by chance in small counts, and that shows in the data themselves.
"""

import math

import numpy as np

from gmdesk.core.checks.findings import Findings
from gmdesk.core.checks.neighbours import beyond_chance, closed_rows, rough_by_nature
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.laws.model import Model
from gmdesk.core.messages import warning
from gmdesk.core.series import Floats, Mask
from gmdesk.core.series.measure import measure_of

_FEWEST_ROWS = 6
_TIMES_USUAL = 5
_TIMES_NEARBY = 2.5
_STRETCH = 8
_HEAPED = 0.1


def far_off(law: Model, data: Prepared, groups: Floats, findings: Findings) -> None:
    """Name each series' worst spike. `groups` are the fitted values, de-cumulated."""
    rows = closed_rows(data)
    if len(rows) < _FEWEST_ROWS:
        return
    values = data.by_group[:, rows]
    seen, curve = _relative(law, data, values, groups[:, rows])
    least = _least(law, data, len(rows))
    jumps = np.diff(seen - curve)
    spikes = _spikes(jumps)
    heaping = _heaping(data, rows, spikes)
    spikes *= (spikes > math.log(least)) & ~findings.have("check.stray")[:, None]
    spikes *= spikes > np.maximum(rough_by_nature(data, rows), heaping)
    spikes[findings.have("check.may_be_open"), -2:] = 0
    suspects = np.flatnonzero(spikes.any(axis=1))
    if not len(suspects):
        return
    spikes, values = spikes[suspects], values[suspects]
    beside = np.pad(values, ((0, 0), (1, 1)), mode="reflect")
    odd = _stand_out(spikes, np.abs(jumps[suspects]))
    odd &= _kinks(data, seen[suspects], rows) > spikes / 2
    between = np.sqrt(np.abs(beside[:, :-2] * beside[:, 2:]))
    odd &= beyond_chance(data, suspects, rows, values, between)
    marked = np.zeros(data.observed.shape, dtype=bool)
    marked[suspects, np.array(rows)[np.where(odd, spikes, 0).argmax(axis=1)]] = odd.any(axis=1)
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


def _least(law: Model, data: Prepared, rows: int) -> float:
    """The factor by which a value must stand out. Counts by age carry heaping, and death rates
    chance; a ratio of two counts has a little of both, and other curves are smooth."""
    if data.cumulated or data.adds_up or law.log_scale:
        return 2.0
    if rows < 9:
        return 1.5
    measure = measure_of(data.series[0])
    ratio = measure.kind in ("proportions", "rates") and not measure.assumed
    return 1.3 if ratio and data.axis.kind == "age" else 1.08


def _heaping(data: Prepared, rows: list[int], spikes: Floats) -> Floats:
    """What a spike at a round age must pass: heaping grows with age, and is greatest at the tens.

    Other round ages count only if they are spikes themselves, so a lone one is still found.
    """
    starts = np.array(data.axis.starts)[rows]
    if not (data.adds_up and data.axis.kind == "age" and np.median(np.diff(starts)) == 1):
        return np.zeros(spikes.shape)
    round_ages = (starts % 5 == 0) & (starts >= 20)
    if round_ages.sum() < 4:
        return np.zeros(spikes.shape)
    ranked = np.sort(spikes[:, round_ages], axis=1)
    heaped = ranked[:, -3, None] > _HEAPED
    return heaped * (ranked[:, -2, None] + math.log(3)) * round_ages


def _stand_out(spikes: Floats, jumps: Floats) -> Mask:
    around = np.pad(jumps, ((0, 0), (2, 2)))
    nearby = np.maximum(around[:, :-3], around[:, 3:])
    usual = np.sort(jumps, axis=1)[:, (jumps.shape[1] - 3) // 2, None]
    if jumps.shape[1] > 4 * _STRETCH:  # chance is far greater at the ages with few events
        padded = np.pad(jumps, ((0, 0), (_STRETCH, _STRETCH)), mode="reflect")
        stretches = np.lib.stride_tricks.sliding_window_view(padded, 2 * _STRETCH, axis=1)
        usual = np.maximum(usual, np.median(stretches, axis=2))
    return spikes > np.maximum(_TIMES_USUAL * usual, _TIMES_NEARBY * nearby)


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
    spikes = np.zeros((len(jumps), jumps.shape[1] + 1), order="F")
    spikes[:, 1:-1] = np.minimum(sizes[:, :-1], sizes[:, 1:]) * (jumps[:, :-1] * jumps[:, 1:] < 0)
    return np.where(np.isfinite(spikes), spikes, 0.0)


def _kinks(data: Prepared, seen: Floats, rows: list[int]) -> Floats:
    """How sharply the data themselves bend at each point, if they bend back beside it."""
    if (data.cumulated or data.adds_up) and data.widths.all():
        seen = seen - np.log(data.widths[rows])
    curvatures = np.pad(np.diff(seen, n=2), ((0, 0), (2, 2)))
    own, before, after = curvatures[:, 1:-1], curvatures[:, :-2], curvatures[:, 2:]
    return np.abs(own) * ((own * before < 0) | (own * after < 0))
