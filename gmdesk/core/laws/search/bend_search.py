"""The search for a curve with two bends, which needs no starting values.

Given its shapes the curve's logarithm is linear, so every shape of a grid costs one weighted
regression. The best few descend a little way, and the best of those to the end. `bend_problem`
has the notation.
"""

from dataclasses import dataclass
from itertools import product

import numpy as np

from gmdesk.core.laws.model import Solution, Task
from gmdesk.core.laws.observation import NODES
from gmdesk.core.laws.search.bend_problem import BendProblem, count_sizes, terms
from gmdesk.core.laws.search.losses import Loss
from gmdesk.core.laws.search.marquardt import solve
from gmdesk.core.series import Floats, Mask

_LEAST_LOG_D, _MOST_LOG_D = 2.0, 12.0
"""Of |r|. Under the least a bend is hardly more than a parabola, and K and b run off in opposite
directions. Over the most, c differs from 1 only in its last digits."""
_MOST_BY_FIRST_ROW = 5.0
"""A bend that fades by more than e^5 from the first row to the second shows in the first alone."""
_LARGEST_BEND, _LARGEST_HUMP = 60.0, 4.0
"""Of |ln b| and |ln c|, and of |ln h|."""
_NARROWEST, _WIDEST = 0.04, 0.25
_NARROWEST_IN_STEPS = 0.9
"""A hump that could lift one row alone would hide a mistyped value."""
_CENTRES, _ZONES = 12, 4
_TRIAL_STEPS, _STEPS = 6, 150
_TOLERANCE = 1e-9
_GAUSS = {order: np.polynomial.legendre.leggauss(order) for order in (1, 2, len(NODES))}


@dataclass(frozen=True)
class BendKeys:
    """A law's own keys for the terms of θ. One that is not among its parameters is 1.

    `ceiling` is that of a proportion whose odds are M.
    """

    sizes: tuple[str, ...]
    ds: tuple[str, str]
    hump: tuple[str, ...] = ()
    """The centre and the width."""
    ceiling: str | None = None

    @property
    def all(self) -> tuple[str, ...]:
        return (*self.sizes, *self.ds, *self.hump)


def search(task: Task, loss: Loss, keys: BendKeys) -> Solution:
    frame, everyone = _Frame(task, keys), np.arange(task.count)
    rough = frame.problem(loss, exact=False)
    starts = _starts(frame, rough)
    owner = np.tile(everyone, len(starts))
    trial = rough.descend(np.vstack(starts), owner, 1e-4, _TRIAL_STEPS)
    leaders = trial.cost.reshape(len(starts), -1).argmin(axis=0) * task.count + everyone
    found = rough.descend(trial.theta[leaders], everyone, _TOLERANCE, _STEPS)
    if frame.widths.any():
        found = frame.problem(loss, exact=True).descend(found.theta, everyone, _TOLERANCE, _STEPS)
    theta = np.where(np.isfinite(found.cost)[:, None], found.theta, np.nan)
    values = {key: frame.outward(key, theta[:, [i]]) for i, key in enumerate(keys.all)}
    pressed = ((theta <= frame.lower) | (theta >= frame.upper)) & (frame.lower < frame.upper)
    at_limit = np.asarray(pressed[:, : len(keys.sizes)].any(axis=1))
    return Solution({key: values[key] for key in task.free}, found.converged, at_limit)


class _Frame:
    """The rows that are fitted, in t, and the parameters as θ."""

    def __init__(self, task: Task, keys: BendKeys) -> None:
        data = self.data = task.data
        self.task, self.keys = task, keys
        self.observation = observation = task.law.observed(data)
        self.span = max(float(np.ptp(data.x[data.used])), 1.0)
        self.firsts, self.widths = data.positions, np.zeros(len(data.positions))
        if observation.of_mean is not None:
            self.firsts, self.widths = np.array(data.axis.starts), observation.widths(data)
        self.ceilings = task.given[keys.ceiling] if keys.ceiling else None
        self.lower, self.upper = self._bounds()

    def t_at(self, positions: Floats) -> Floats:
        return (positions - self.data.origin) / (self.data.step * self.span)

    def inward(self, key: str, value: Floats) -> Floats:
        if key in self.keys.hump:
            return value / self.span
        return np.log(value) * (self.span if key in (self.keys.sizes[1], *self.keys.ds) else 1)

    def outward(self, key: str, value: Floats) -> Floats:
        if key in self.keys.hump:
            return value * self.span
        return np.exp(value / (self.span if key in (self.keys.sizes[1], *self.keys.ds) else 1))

    def _bounds(self) -> tuple[Floats, Floats]:
        x = self.data.x[self.data.used]
        sharpest = _MOST_BY_FIRST_ROW * self.span / (x[1] - x[0] if len(x) > 1 else 1.0)
        reaches = [600.0, 600.0, _LARGEST_BEND, _LARGEST_BEND, _LARGEST_HUMP]
        bounds = [(-reach, reach) for reach in reaches[: len(self.keys.sizes)]]
        bounds += [(-max(sharpest, _LEAST_LOG_D), -_LEAST_LOG_D), (_LEAST_LOG_D, _MOST_LOG_D)]
        if self.keys.hump:
            narrowest = max(_NARROWEST, _NARROWEST_IN_STEPS / self.span)
            bounds += [(0.0, 1.0), (narrowest, max(_WIDEST, narrowest))]
        lower, upper = np.repeat(np.array(bounds).T[:, None], self.task.count, axis=1)
        for index, key in enumerate(self.keys.all):
            if key not in self.task.free:
                value = self.task.column(self.task.given.get(key, 1.0))
                lower[:, index] = upper[:, index] = self.inward(key, value)[:, 0]
        return lower, upper

    def problem(self, loss: Loss, *, exact: bool) -> BendProblem:
        """The rough one has fewer nodes in the rows across which the curve cannot change much."""
        step, last = self.data.step, self.data.rows[-1]
        rows = range(last + 1) if self.observation.running else self.data.rows
        positions, blocks = [], []
        for row in rows:
            width = float(self.widths[row])
            whole = exact or row == rows[0] or width > 2 * step
            order = len(NODES) if whole else 1 if width <= 1 else 2
            roots, weights = _GAUSS[order if width else 1]
            positions.append(self.firsts[row] + width * (roots + 1) / 2)
            reached = np.arange(len(self.widths)) - row
            within = reached >= 0 if self.observation.running else reached == 0
            blocks.append(np.outer(weights / 2 * (width or 1.0), within[self.data.used]))
        t, cover = self.t_at(np.concatenate(positions)), np.vstack(blocks)
        return BendProblem(t, cover, loss, self.lower, self.upper, self.ceilings)

    def points(self, loss: Loss) -> tuple[Floats, Floats, Floats]:
        """t (n,), and ln M as the data have it with its weights (series, n), for regressions."""
        data, running = self.data, self.observation.running
        y = np.nan_to_num(data.by_group[:, data.used] if running else data.y)
        if self.ceilings is None:
            y = np.maximum(y, 0.5 * np.where(y > 0, y, np.inf).min(axis=1, keepdims=True))
            logs, derivatives = np.log(y), y
        else:
            shares = np.clip(y / self.ceilings, 1e-4, 1 - 1e-4)
            y = shares * self.ceilings
            logs, derivatives = np.log(shares / (1 - shares)), y * (1 - shares)
        weights = y if running else (derivatives * loss(y, np.arange(len(y)))[2]) ** 2
        firsts, widths = self.firsts[data.used], self.widths[data.used]
        at, logs = firsts + widths / 2, logs - np.log(np.where(widths > 0, widths, 1.0))
        if len(at) > 1 and widths[-1] and np.isinf(data.axis.widths[data.rows[-1]]):
            # The open group as a tail that dwindles steadily, from a little below the row before.
            before = y[:, -2:-1] / (widths[-2] or 1.0)
            years = np.clip(y[:, -1:] / before + data.step / 2, 0.5, widths[-1] / 4)
            later = widths[-1] * np.array([0.1, 0.5])
            tail = np.log(y[:, -1:] / years) - later / years
            at, logs = np.append(at[:-1], firsts[-1] + later), np.hstack([logs[:, :-1], tail])
            weights = np.hstack([weights, 0.2 * weights[:, -1:]])
        return self.t_at(at), logs, weights / weights.max(axis=1, keepdims=True)


def _grid(frame: _Frame) -> tuple[list[tuple[float, ...]], list[tuple[float, ...]]]:
    """The pairs of ln d, and the humps. A shape that is held has only its own value."""
    sizes, humped = len(frame.keys.sizes), bool(frame.keys.hump)
    lower, upper = frame.lower[0, sizes:], frame.upper[0, sizes:]
    late_held = frame.keys.sizes[3] not in frame.task.free  # its effect then hangs on its d
    axes = [
        -np.geomspace(_LEAST_LOG_D, max(-lower[0], _LEAST_LOG_D), 4 if humped else 7),
        np.geomspace(_LEAST_LOG_D, _MOST_LOG_D, 24 if late_held else 3 if humped else 4),
    ]
    if humped:
        axes += [np.linspace(0.04, 0.92, _CENTRES), np.array([0.06, 0.14])]
    values = [
        np.unique(np.clip(axis, low, high)).tolist()
        for axis, low, high in zip(axes, lower, upper, strict=True)
    ]
    return list(product(*values[:2])), list(product(*values[2:]))


def _starts(frame: _Frame, problem: BendProblem) -> list[Floats]:
    """θ (series, k) at the best shape of each kind: a hump or a dip in each zone of the rows, or
    without one a slow or a quick first bend."""
    t, logs, weights = frame.points(problem.loss)
    log_ds, humps = _grid(frame)
    shapes = np.array([[(*log_d, *hump) for hump in humps] for log_d in log_ds])
    count = count_sizes(frame.lower.shape[1])
    held = frame.lower[0, :count] == frame.upper[0, :count]
    given = np.where(held, frame.lower[0, :count], 0.0)
    found = [_regress(terms(line, t), logs, weights, held, given) for line in shapes]
    sizes, costs = (np.concatenate(parts) for parts in zip(*found, strict=True))
    shapes = shapes.reshape(len(costs), -1)
    kinds = np.broadcast_to(shapes[:, :1] < np.median(shapes[:, 0]), costs.shape).astype(int)
    if frame.keys.hump:
        kinds = np.minimum(shapes[:, 2:3] * _ZONES, _ZONES - 1).astype(int) * 2 + (
            sizes[..., 4] > 0
        )
    starts = []
    for kind in range(2 * _ZONES if frame.keys.hump else 2):
        best = np.where(kinds == kind, costs, 1e9 * (costs + 1)).argmin(axis=0)
        theta = np.hstack([sizes[best, np.arange(len(best))], shapes[best]])
        starts.append(np.clip(theta, frame.lower, frame.upper))
    return starts


def _regress(
    basis: Floats, logs: Floats, weights: Floats, held: Mask, given: Floats
) -> tuple[Floats, Floats]:
    """For each of g bases (g, sizes, n): the sizes (g, series, sizes) and the costs (g, series).

    The slightest of ridges keeps a term that the data hardly see from taking any size.
    """
    size = basis.shape[1]
    offsets, scales = given @ basis, np.abs(basis).max(axis=2, keepdims=True)
    basis = (basis / scales * ~held[:, None]).transpose(1, 0, 2)
    matrix = (basis[:, None] * basis) @ weights.T
    right = basis @ (weights * logs).T - (basis * offsets) @ weights.T
    level = (weights * logs).sum(axis=1) / weights.sum(axis=1)
    ridge = 1e-7 * weights.sum(axis=1)
    np.einsum("iigs->igs", matrix)[...] += ridge
    right[0] += ridge * level * ~held[0]
    sizes = solve(matrix.reshape(size, size, -1), right.reshape(size, -1).copy())[0]
    sizes = sizes.reshape(right.shape)
    costs = (weights * logs**2).sum(axis=1) + ridge * level**2 - (sizes * right).sum(axis=0)
    costs += offsets**2 @ weights.T - 2 * offsets @ (weights * logs).T
    return sizes.transpose(1, 2, 0) / scales.mT + given, np.where(np.isfinite(costs), costs, 1e99)
