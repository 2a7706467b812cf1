"""What a row of a table shows of a curve: a point, a group's mean or sum, or a running sum.

A midpoint stands for its group only while the curve is nearly straight across it. Over ages 0 and
1-4, midpoints make an infant hazard that decays by 3 a year seem to decay by under 2.

Rows are given by `starts` and `widths` (n,), in years. Curves and means return (..., n).
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.messages import Term
from gmdesk.core.series import Floats

Mean = Callable[[Floats, Floats], Floats]
"""From starts and widths to the curve's mean over each row; with no width, to its value."""

_ROOTS, _WEIGHTS = np.polynomial.legendre.leggauss(5)
NODES, WEIGHTS = (_ROOTS + 1) / 2, _WEIGHTS / 2
"""Gauss-Legendre quadrature on [0, 1], exact up to the ninth degree."""


@dataclass(frozen=True, eq=False)
class Observation:
    """`of_mean` gives a row's value from the curve's mean over it and its width, and `sheet` is
    the same for a spreadsheet. Without them the value is a point of the curve."""

    says: Term
    of_mean: Callable[[Floats, Floats], Floats] | None = None
    sheet: str = "{mean}"
    cumulated: "Observation | None" = None
    """What is observed instead once the values are cumulated."""
    running: bool = False
    """Whether each row's value includes those before it."""
    open_to: float | None = None
    """The age at which an open group ends. Without one, its mean is unknown: it is not fitted."""

    def widths(self, data: Prepared) -> Floats:
        if self.open_to is None or np.isfinite(data.axis.widths[-1]):
            return data.widths
        return np.append(data.widths[:-1], max(self.open_to - data.axis.starts[-1], 1.0))

    def around(self, data: Prepared, positions: Floats) -> tuple[Floats, Floats]:
        """The starts and widths of rows like the table's own, placed at any positions."""
        offsets = np.interp(positions, data.positions, np.array(data.axis.starts) - data.positions)
        return positions + offsets, np.interp(positions, data.positions, self.widths(data))

    def over(self, mean: Mean, data: Prepared, starts: Floats, widths: Floats) -> Floats:
        assert self.of_mean is not None
        if not self.running:
            return self.of_mean(mean(starts, widths), widths)
        # The table's whole rows before each end, and then the part of the row that holds it.
        firsts, spans, ends = np.array(data.axis.starts), self.widths(data), starts + widths
        rows = self.of_mean(mean(firsts, spans), spans)
        sums = np.cumsum(rows, axis=-1)
        if not spans.any():
            return sums[..., np.maximum(np.searchsorted(firsts, ends, "right") - 1, 0)]
        last = np.maximum(np.searchsorted(firsts, ends - 1e-9) - 1, 0)
        rest = ends - firsts[last]
        return (sums - rows)[..., last] + rest * mean(firsts[last], rest)


def weighted_sum(curve: Callable[[Floats], Floats], positions: Floats, weights: Floats) -> Floats:
    """Σ weight·curve(position) over the first dimension of `positions` and `weights` (j, n)."""
    values = curve(positions.ravel())
    return (values.reshape(*values.shape[:-1], *positions.shape) * weights).sum(axis=-2)


def _sum(mean: Floats, widths: Floats) -> Floats:
    return mean * np.where(widths > 0, widths, 1.0)


_SUM_IN_SHEET = "IF({width}>0,{width},1)*({mean})"

POINT = Observation(
    Term("A group's value is that of the curve at the middle of the group."),
    cumulated=Observation(Term("A cumulated value is that of the curve at the end of its group.")),
)
"""The curve is of whatever the table holds: when that is cumulated, it is the running sum."""
GROUP_MEAN = Observation(
    Term("A group's value is the mean of the curve from the start of the group to its end."),
    lambda mean, widths: mean,
)
RUNNING_SUM = Observation(
    Term("A cumulated value is the area under the curve up to the end of its group."),
    _sum,
    _SUM_IN_SHEET,
    running=True,
)
GROUP_SUM = Observation(
    Term("A group's value is the area under the curve from the start of the group to its end."),
    _sum,
    _SUM_IN_SHEET,
    cumulated=RUNNING_SUM,
)
DYING = Observation(
    Term("The probability of dying in a group of n years is 1 − e^(−n·m), with m its mean hazard."),
    lambda mean, widths: -np.expm1(-_sum(mean, widths)),
    f"1-EXP(-{_SUM_IN_SHEET})",
)
