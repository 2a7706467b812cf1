"""The search that serves any law: a descent from each of its starts, within its bounds.

θ (k, m) holds the k free parameters of m descents, the positive ones as logarithms.
"""

import numpy as np

from gmdesk.core.checks.findings import Indices
from gmdesk.core.laws.model import Solution, Task, Values
from gmdesk.core.laws.search.losses import Loss
from gmdesk.core.laws.search.marquardt import Minima, best_of, minimise
from gmdesk.core.messages import warning
from gmdesk.core.series import Floats, Mask

IDENTIFIABLE = 1e-11
"""Parameters cannot be told apart below this independence (see `Minima`)."""
_STEP = 1e-6
"""For finite differences, in units of the parameter."""
_LARGEST_LOG = 600.0
_ITERATIONS = 400
_TRIAL_ITERATIONS = 20


class _Objective:
    """A task's loss as a function of θ. `lower`, `upper` and `units` are (k, series)."""

    def __init__(self, task: Task, loss: Loss) -> None:
        self.task, self.law, self.loss = task, task.law, loss
        self.declared = {p.key: p for p in task.law.parameters}
        self.starts = [
            {**start, **known}
            for known in task.candidates()
            for start in task.law.start_values(task.data, known)
        ]
        self.lower, self.upper = np.array([self._bounds(key) for key in task.free]).swapaxes(0, 1)
        self.units = np.array([self._unit(key) for key in task.free])

    def _inward(self, key: str, value: Floats | float) -> Floats:
        values = self.task.column(value)[:, 0]
        return np.log(values) if self.declared[key].positive else values

    def _bounds(self, key: str) -> list[Floats]:
        rules = [rule.bounds for rule in self.task.searched if rule.key == key and rule.bounds]
        if bounds := rules[0](self.task.data) if rules else self.declared[key].bounds:
            return [self._inward(key, bound) for bound in bounds]
        reach = _LARGEST_LOG if self.declared[key].positive else np.inf
        return [np.full(self.task.count, bound) for bound in (-reach, reach)]

    def _unit(self, key: str) -> Floats:
        unit = self.law.unit(key, self.task.data) or float(self.declared[key].positive)
        if unit:
            return np.full(self.task.count, unit)
        size = np.max([np.abs(self._inward(key, start[key])) for start in self.starts], axis=0)
        return np.where(size > 0, size, 1.0)

    def theta(self, values: Values) -> Floats:
        return np.array([self._inward(key, values[key]) for key in self.task.free])

    def values(self, theta: Floats) -> dict[str, Floats]:
        return {
            key: (np.exp(line) if self.declared[key].positive else line)[..., None]
            for key, line in zip(self.task.free, theta, strict=True)
        }

    def snapped(self, theta: Floats) -> Floats:
        """θ (k, series), put on a declared bound where only rounding keeps it off."""
        declared = np.array([[self.declared[key].bounds is not None] for key in self.task.free])
        for bound in (self.lower, self.upper):
            theta = np.where(declared & (np.abs(theta - bound) < 1e-9 * self.units), bound, theta)
        return theta

    def curves(self, theta: Floats, owner: Indices) -> Floats:
        """At the rows used: (..., m, n) from θ (k, ..., m)."""
        given = {key: column[owner] for key, column in self.task.given.items()}
        data = self.task.data
        return self.law.at_rows(given | self.values(theta), data)[..., data.used]

    def descend(self, start: Floats, owners: Indices, limit: int, *, central: bool) -> Minima:
        """The Jacobian is by central differences, or at half the cost by forward ones."""
        size = len(start)
        moves = [np.zeros((size, 1)), np.eye(size), *([-np.eye(size)] if central else [])]
        changes = _STEP * np.hstack(moves)[..., None]

        def evaluate(theta: Floats, problems: Indices) -> tuple[Floats, Floats, Floats]:
            owner = owners[problems]
            units = self.units[:, owner]
            curves = self.curves(theta[:, None] + changes * units[:, None], owner)
            cost, residuals, factors = self.loss(curves[0], owner)
            rises = curves[1 : size + 1] - (curves[size + 1 :] if central else curves[0])
            jacobian = rises / ((1 + central) * _STEP * units[..., None])
            return cost, residuals.T, (jacobian * factors).transpose(0, 2, 1)

        return minimise(evaluate, start, self.lower[:, owners], self.upper[:, owners], limit=limit)


def search(task: Task, loss: Loss) -> Solution:
    objective = _Objective(task, loss)
    theta = np.hstack([objective.theta(start) for start in objective.starts])
    owners = np.tile(np.arange(task.count), len(objective.starts))
    if finalists := task.law.finalists:
        trial = objective.descend(theta, owners, _TRIAL_ITERATIONS, central=False)
        leaders = np.lexsort((trial.cost, owners)).reshape(task.count, -1)[:, :finalists].ravel()
        theta, owners = trial.theta[:, leaders], owners[leaders]
    found = objective.descend(theta, owners, _ITERATIONS, central=True)
    best = found.take(best_of(found.cost, owners))
    values = objective.values(
        np.where(np.isfinite(best.cost), objective.snapped(best.theta), np.nan)
    )
    lower, upper = objective.values(objective.lower), objective.values(objective.upper)
    at_limit = np.zeros(task.count, dtype=bool)
    for key, value in values.items():
        at_limit |= say_bounded(task, key, value[:, 0], lower[key][:, 0], upper[key][:, 0])
    alike = (best.independence < IDENTIFIABLE) | _without_effect(objective, best.theta)
    say_unidentifiable(task, alike)
    return Solution(values, best.converged | alike | at_limit, at_limit, alike)


def _without_effect(objective: _Objective, theta: Floats) -> Mask:
    """Whether some parameter leaves the curve where it is, as when it lies along an asymptote."""
    task = objective.task
    everyone = np.arange(task.count)
    moves = np.eye(len(theta))[..., None] * objective.units[:, None]
    curves = objective.curves(theta, everyone)
    effects = np.abs(objective.curves(theta[:, None] + moves, everyone) - curves)
    sizes = np.abs(curves) if task.law.log_scale else np.abs(curves).max(axis=1, keepdims=True)
    return np.asarray((effects < 1e-6 * sizes).all(axis=2).any(axis=0))


def say_bounded(task: Task, key: str, value: Floats, lower: Floats, upper: Floats) -> Mask:
    """Say, in the law's words, where a parameter ended at an edge of its range.

    Returns where that is a doubt: at some edges a law only turns into a simpler one.
    """
    doubtful = np.zeros(len(value), dtype=bool)
    for edge in (value <= lower, value >= upper):
        task.findings.add(edge, lambda i: task.law.at_bound(key, value[i]))
        doubtful |= edge & (task.law.at_bound(key, value[edge.argmax()]).level == "warning")
    return doubtful


def say_unidentifiable(task: Task, where: Mask) -> None:
    constants = ", ".join(rule.key for rule in task.searched)
    if constants:
        task.findings.add(where, lambda _: warning("fit.tangled_constants", keys=constants))
    else:
        task.findings.add(where, lambda _: warning("fit.tangled"))
