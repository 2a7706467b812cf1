"""The best curve of a law that has a straight line in it, starting from that line."""

from collections.abc import Callable

import numpy as np

from gmdesk.core.checks.findings import Indices
from gmdesk.core.estimators.lines import through
from gmdesk.core.estimators.makeham_search import TANGLED, say_bounded, say_tangled
from gmdesk.core.estimators.marquardt import best_of, minimise
from gmdesk.core.laws.families import StraightLaw
from gmdesk.core.laws.model import Solution, Task, Values
from gmdesk.core.series import Floats, Mask

Loss = Callable[[Floats, Indices], tuple[Floats, Floats, Floats]]
"""From curves (m, n) and their series to the costs, the residuals, and the factors that turn a
change of the curve into one of the residuals."""

_NUDGE = 1e-6


class _Problem:
    """The free parameters in the order of the task, the positive ones as logarithms."""

    def __init__(self, task: Task) -> None:
        assert isinstance(task.law, StraightLaw)
        self.task, self.law = task, task.law
        self.positive = {p.key for p in task.law.parameters if p.positive}
        self.candidates = task.candidates()
        self.lower = np.array([self._bound(key, 0) for key in task.free])
        self.upper = np.array([self._bound(key, 1) for key in task.free])
        self.units = np.array([self._unit(key) for key in task.free])

    def inward(self, key: str, values: Floats) -> Floats:
        return np.log(values) if key in self.positive else values

    def _bound(self, key: str, side: int) -> Floats:
        for rule in self.task.searched:
            if rule.key == key and rule.bounds:
                return self.inward(key, self.task.column(rule.bounds(self.task.data)[side])[:, 0])
        reach = 600.0 if key in self.positive else np.inf
        return np.full(self.task.count, reach if side else -reach)

    def _unit(self, key: str) -> Floats:
        """A change of the parameter that moves the curve appreciably."""
        if key == self.law.line_keys[1]:
            reach = 1.0 if self.law.needs_standard else np.abs(self.task.data.x).max() or 1.0
            return np.full(self.task.count, 1 / reach)
        if key in self.positive or key in self.law.line_keys:
            return np.ones(self.task.count)
        return np.max([np.abs(known[key][:, 0]) for known in self.candidates], axis=0)

    def starts(self, known: Values) -> list[Floats]:
        """The line through all points alike, and the one that heeds its middle most."""
        line, data = self.law.line(known, self.task.data), self.task.data
        held = [self.inward(k, known[k]) if k in known else None for k in self.law.line_keys]
        usable = np.isfinite(line.t + line.v) & data.used
        starts = []
        for weights in (usable.astype(float), np.where(usable, 1 / np.cosh(line.v / 2) ** 2, 0)):
            values = {key: self.inward(key, value) for key, value in known.items()}
            fitted = (np.nan_to_num(v, posinf=0, neginf=0) for v in through(line, weights, *held))
            values.update(zip(self.law.line_keys, fitted, strict=True))
            starts.append(np.array([values[key][:, 0] for key in self.task.free]))
        return starts

    def outward(self, theta: Floats) -> dict[str, Floats]:
        return {
            key: (np.exp(values) if key in self.positive else values)[..., None]
            for key, values in zip(self.task.free, theta, strict=True)
        }

    def curves(self, theta: Floats, owner: Indices) -> Floats:
        given = {key: column[owner] for key, column in self.task.given.items()}
        data = self.task.data
        return self.law.at_rows(given | self.outward(theta), data)[..., data.used]


def search(task: Task, loss: Loss) -> Solution:
    problem = _Problem(task)
    starts = [start for known in problem.candidates for start in problem.starts(known)]
    owners = np.tile(np.arange(task.count), len(starts))
    size = len(task.free)
    changes = _NUDGE * np.hstack([np.zeros((size, 1)), np.eye(size), -np.eye(size)])[..., None]

    def evaluate(theta: Floats, problems: Indices) -> tuple[Floats, Floats, Floats]:
        owner = owners[problems]
        units = problem.units[:, owner]
        curves = problem.curves(theta[:, None] + changes * units[:, None], owner)
        cost, residuals, factors = loss(curves[0], owner)
        slopes = (curves[1 : size + 1] - curves[size + 1 :]) / (2 * _NUDGE * units[..., None])
        return cost, residuals.T, (slopes * factors).transpose(0, 2, 1)

    lower, upper = problem.lower[:, owners], problem.upper[:, owners]
    found = minimise(evaluate, np.hstack(starts), lower, upper, limit=400)
    best = found.take(best_of(found.cost, owners))
    values = problem.outward(np.where(np.isfinite(best.cost), best.theta, np.nan))
    edges = problem.outward(problem.lower), problem.outward(problem.upper)
    at_limit = np.zeros(task.count, dtype=bool)
    for key, value in values.items():
        at_limit |= say_bounded(task, key, value[:, 0], *(edge[key][:, 0] for edge in edges))
    tangled = say_tangled(task, (best.independence < TANGLED) | _idle(problem, best.theta))
    return Solution(values, best.converged | tangled | at_limit, at_limit, tangled)


def _idle(problem: _Problem, theta: Floats) -> Mask:
    """Whether the line's intercept has no effect, as when the curve lies along an asymptote."""
    task, key = problem.task, problem.law.line_keys[0]
    everyone = np.arange(task.count)
    if key not in task.free:
        return everyone < 0
    moved = theta.copy()
    moved[task.free.index(key)] += 1
    curves = problem.curves(theta, everyone)
    effect = np.abs(problem.curves(moved, everyone) - curves).max(axis=1)
    return effect < 1e-6 * np.abs(curves).max(axis=1)
