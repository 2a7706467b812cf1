"""Finds a value that is several times what its neighbours imply, as after a slipped digit.

No curve is involved: so gross an error drags the curve after it, or stops the fit altogether.
A value that is wrong by s on the scale of logarithms adds s, −2s and s to three second differences
in a row, so each of them measures s. The smallest measure is the one believed.
"""

import math

import numpy as np

from gmdesk.core.checks.findings import Findings, Indices
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.laws.model import Model
from gmdesk.core.messages import warning
from gmdesk.core.rounding import to_digits
from gmdesk.core.series import Floats, Mask
from gmdesk.core.series.measure import measure_of
from gmdesk.core.series.open_end import seems_open

_FEWEST_ROWS = 4
_GROSS = math.log(3)
_TINY = math.log(100)
_TIMES_USUAL = 4
_TIMES_NEARBY = 5
_TIMES_NEARBY_IF_NATURAL = 20
"""At an end where real tables turn sharply: infancy, the onset of an event, the oldest ages."""


def say_strays(law: Model, data: Prepared, findings: Findings) -> None:
    """Name each series' worst stray value."""
    rows = closed_rows(data)
    if len(rows) < _FEWEST_ROWS:
        return
    values, widths = data.by_group[:, rows], np.ones(len(rows))
    if (data.cumulated or data.adds_up) and data.widths.all():
        widths = data.widths[rows]
    sizes = _errors(law, data, rows, values / widths)
    if data.cumulated and (falls := values.min(axis=1, keepdims=True) < 0).any():
        # Where the sums fall, it was a sum that was mistyped.
        sums = data.observed[:, rows]
        values = np.where(falls, sums, values)
        sizes[falls[:, 0]] = _errors(law, data, rows, sums[falls[:, 0]])
    sizes *= ~_by_empty_ages(values) & (np.abs(sizes) > rough_by_nature(data, rows))
    if seems_open(data.series[0]):
        sizes[:, -2:] *= ~findings.have("check.may_be_open")[:, None]
    suspects = np.flatnonzero(sizes.any(axis=1))
    if not len(suspects):
        return
    expected = np.zeros(values.shape)
    expected[suspects] = _above_zero(values[suspects]) / np.exp(sizes[suspects])
    sizes[suspects] *= beyond_chance(data, suspects, rows, values[suspects], expected[suspects])
    worst = np.abs(sizes).argmax(axis=1)
    findings.add(
        sizes.any(axis=1),
        lambda i: warning(
            "check.stray",
            row=rows[worst[i]],
            place=data.place(i, rows[worst[i]]),
            value=values[i, worst[i]],
            expected=to_digits(expected[i, worst[i]], 2),
        ),
    )


def _by_empty_ages(values: Floats) -> Mask:
    """The rows within two of a pair of zeros: an event stops there, and implies nothing."""
    pairs = np.pad((values[:, 1:] == 0) & (values[:, :-1] == 0), ((0, 0), (3, 3)))
    return np.any([pairs[:, at : at + values.shape[1]] for at in range(6)], axis=0)


def rough_by_nature(data: Prepared, rows: list[int]) -> Floats:
    """The logarithm of the factor that mortality may be off by without being an error.

    It plunges after infancy. At single young ages, and at the very oldest, a risk may also rest on
    a handful of deaths.
    """
    starts = np.array(data.axis.starts)[rows]
    measure = measure_of(data.series[0])
    risks = measure.kind in ("death-rates", "probabilities")
    rough = (starts > 0) & (starts < 5) & (risks or measure.subject == "deaths")
    if risks and np.median(np.diff(starts)) == 1:
        rough |= (starts < 30) | (starts >= 95)
    return np.where(rough & (data.axis.kind == "age"), math.log(7), 0.0)


def closed_rows(data: Prepared) -> list[int]:
    """The rows that were fitted, less an open group, which is like no other."""
    return [row for row in data.rows if math.isfinite(data.axis.widths[row])]


def beyond_chance(
    data: Prepared, series: Indices, rows: list[int], values: Floats, expected: Floats
) -> Mask:
    """Whether each count is six Poisson deviations from the expected; true of other values."""
    counts = (values == np.rint(values)).all(axis=1, keepdims=True)
    if data.exposures is not None:
        exposures = data.exposures[series][:, rows]
        values, expected, counts = values * exposures, expected * exposures, np.ones_like(counts)
    elif (sparse := ~counts & (data.by_group[series] == 0).any(axis=1, keepdims=True)).any():
        # Beside a rate of zero, the least of the others may well be that of a single event.
        least = np.where(values > 0, values, np.inf).min(axis=1, keepdims=True)
        single = np.where(sparse, least, 1.0)
        values, expected, counts = values / single, expected / single, counts | sparse
    return ~counts | (np.abs(np.sqrt(np.abs(values)) - np.sqrt(np.abs(expected))) > 3)


def _above_zero(values: Floats) -> Floats:
    """With half the least positive value in place of each zero."""
    least = np.where(values > 0, values, np.inf).min(axis=1, keepdims=True)
    return np.maximum(values, least / 2)


def _errors(law: Model, data: Prepared, rows: list[int], values: Floats) -> Floats:
    """The logarithm of the factor by which each value strays, or zero."""
    # Column by column in memory, since each reduction runs along a series' few rows.
    logs = np.log(_above_zero(np.asfortranarray(values)))
    curvatures, sizes = np.diff(logs, n=2), np.zeros(values.shape, order="F")
    sharp = np.flatnonzero(np.abs(curvatures).max(axis=1) > 2 * _GROSS)
    sizes[sharp, 1:-1] = _inner(curvatures[sharp])
    positions, by_age = data.positions[rows], data.axis.kind != "year"
    infancy = by_age and data.axis.starts[rows[0]] < 1
    if _evenly(positions[:4]):
        sizes[:, 0] = _outer(curvatures, may_be_high=infancy, may_be_low=by_age)
    if _evenly(positions[-4:]):
        sizes[:, -1] = _outer(curvatures[:, ::-1], may_be_high=False, may_be_low=by_age)
    found = np.flatnonzero(sizes.any(axis=1))
    # A value lost in rounding, or a rate that crosses zero, has no telling logarithm.
    logs = logs[found]
    telling = np.maximum(logs, logs - sizes[found]) > np.median(logs, axis=1)[:, None] - _TINY
    sizes[found] *= telling & (law.positive | (values[found].min(axis=1, keepdims=True) >= 0))
    return sizes


def _evenly(positions: Floats) -> bool:
    gaps = np.diff(positions)
    return bool(gaps.max() < 2.5 * gaps.min())


def _inner(curvatures: Floats) -> Floats:
    """The errors of all rows but the first and the last."""
    own = -curvatures / 2
    # The bend next to an end may be sharp by nature, and so is no witness for its neighbour.
    before = np.hstack([own[:, :1], curvatures[:, :-1]])
    after = np.hstack([curvatures[:, 1:], own[:, -1:]])
    if curvatures.shape[1] > 3:
        before[:, 1], after[:, -2] = own[:, 1], own[:, -2]
    measures = np.array([before, own, after])
    sizes = np.abs(measures).min(axis=0) * (np.sign(measures) == np.sign(own)).all(axis=0)
    return np.where(sizes > np.maximum(_GROSS, _scatter(np.abs(curvatures))), own, 0.0)


def _scatter(curvatures: Floats) -> Floats:
    """What an error must pass to stand out, in the whole series and in its own stretch."""
    inner = curvatures[:, 1:-1]
    others = inner.shape[1] - 3
    usual = np.sort(inner, axis=1)[:, (others - 1) // 2, None] if others > 0 else 0.0
    around = np.pad(inner, ((0, 0), (4, 4)))
    nearby = np.max([around[:, at : at + curvatures.shape[1]] for at in (0, 1, 5, 6)], axis=0)
    return np.maximum(_TIMES_USUAL * usual, 1.5 * nearby)


def _outer(curvatures: Floats, *, may_be_high: bool, may_be_low: bool) -> Floats:
    """The error of the first row. If it may stand out by nature, it must do so about tenfold."""
    size = curvatures[:, 0] - curvatures[:, 1]
    nearby = np.abs(curvatures[:, 1:4]).max(axis=1)
    natural = np.where(size > 0, may_be_high, may_be_low)
    decades = np.abs(size) / math.log(10)
    slipped = (np.abs(decades - np.rint(decades)) < 0.1) & (curvatures.shape[1] > 3)
    sharp = slipped & (np.abs(size) > _TIMES_NEARBY_IF_NATURAL * nearby)
    stands_out = np.where(natural, sharp, np.abs(size) > _TIMES_NEARBY * nearby)
    return np.where(stands_out & (np.abs(size) > _GROSS), size, 0.0)
