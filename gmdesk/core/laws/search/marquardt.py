"""Levenberg-Marquardt on many small problems at once.

Problems run along the last dimension of every array, so that each operation is one long loop.
Each keeps its own damping and stops on its own, so its answer does not depend on its company.

A step solves (JᵀJ + λ·D) δ = Jᵀr, with J the Jacobian of the curve, r the residuals and D the
diagonal of JᵀJ (Marquardt 1963, SIAM Journal on Applied Mathematics 11).
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from gmdesk.core.cancellation import check_in
from gmdesk.core.checks.findings import Indices
from gmdesk.core.series import Floats, Mask

Evaluate = Callable[[Floats, Indices], tuple[Floats, Floats, Floats]]
"""From parameters (k, m) and the problems' numbers to cost (m), residuals (n, m) and the
Jacobian of the curve (k, n, m). Residuals are observed minus fitted, and of order 1 or less."""


@dataclass(frozen=True, eq=False)
class Minima:
    theta: Floats
    cost: Floats
    """Infinite where the curve had no value."""
    converged: Mask
    independence: Floats
    """The least share of a free parameter's effect that the ones before it cannot mimic: the
    smallest pivot of JᵀJ, scaled to a unit diagonal. Near 0 the parameters are not identifiable."""

    def take(self, problems: Indices) -> "Minima":
        return Minima(
            self.theta[:, problems],
            self.cost[problems],
            self.converged[problems],
            self.independence[problems],
        )

    def put(self, problems: Indices, other: "Minima") -> None:
        self.theta[:, problems] = other.theta
        self.cost[problems] = other.cost
        self.converged[problems] = other.converged
        self.independence[problems] = other.independence


def solve(matrix: Floats, right: Floats) -> tuple[Floats, Floats]:
    """Solve positive definite systems (k, k, m) in place. Returns the solutions and the pivots."""
    size = len(right)
    for j in range(size - 1):
        factors = matrix[j + 1 :, j] / matrix[j, j]
        matrix[j + 1 :, j + 1 :] -= factors[:, None] * matrix[j, j + 1 :]
        right[j + 1 :] -= factors * right[j]
    for j in reversed(range(size)):
        right[j] /= matrix[j, j]
        right[:j] -= matrix[:j, j] * right[j]
    return right, np.einsum("iim->im", matrix)


def _normal(evaluate: Evaluate, theta: Floats, problems: Indices) -> tuple[Floats, Floats, Floats]:
    cost, residuals, jacobian = evaluate(theta, problems)
    matrix = np.einsum("inm,jnm->ijm", jacobian, jacobian)
    gradient = np.einsum("inm,nm->im", jacobian, residuals)
    usable = np.isfinite(cost + np.einsum("iim->m", matrix))
    return np.where(usable, cost, np.inf), matrix, gradient


def _step(
    matrix: Floats, gradient: Floats, scale: Floats, damping: Floats
) -> tuple[Floats, Floats]:
    """The damped step, and the pivots. A scale of zero holds a parameter where it is."""
    scaled = matrix * (scale * scale[:, None])
    np.einsum("iim->im", scaled)[...] += damping + (scale == 0)
    step, pivots = solve(scaled, gradient * scale)
    return step * scale, pivots


@dataclass(eq=False)
class _Descent:
    """The problems that are still going."""

    problems: Indices
    lower: Floats
    upper: Floats
    theta: Floats
    cost: Floats
    matrix: Floats
    gradient: Floats
    sizes: Floats
    damping: Floats

    def keep(self, going: Indices) -> None:
        for name, array in vars(self).items():
            setattr(self, name, array.take(going, axis=-1))

    def held(self) -> Mask:
        """The parameters that press against a bound."""
        low, high = self.theta <= self.lower, self.theta >= self.upper
        return (low & (self.gradient <= 0)) | (high & (self.gradient >= 0))

    def propose(self) -> tuple[Floats, Floats]:
        """Where to go next, and the fall in cost that this promises."""
        # A fading memory of each parameter's effect stops one that has gone flat from leaping.
        self.sizes = np.maximum(0.5 * self.sizes, np.einsum("iim->im", self.matrix))
        scale = np.where(self.held(), 0.0, 1 / np.sqrt(self.sizes + 1e-290))
        step, _ = _step(self.matrix, self.gradient, scale, self.damping)
        trial = np.minimum(np.maximum(self.theta + step, self.lower), self.upper)
        return trial, np.abs(np.einsum("im,im->m", step, self.gradient))

    def attempt(self, evaluate: Evaluate, trial: Floats, promise: Floats) -> None:
        cost, matrix, gradient = _normal(evaluate, trial, self.problems)
        gain, worse = (self.cost - cost) / promise, ~(cost < self.cost)
        factor = np.where(gain > 0.7, 0.2, np.where(gain > 0.3, 1.0, 3.0))
        self.damping = np.where(worse, self.damping * 8 + 1e-13, self.damping * factor)
        new = {"theta": trial, "cost": cost, "matrix": matrix, "gradient": gradient}
        for name, array in new.items():
            setattr(
                self, name, np.where(worse, getattr(self, name), array) if worse.any() else array
            )


def minimise(
    evaluate: Evaluate,
    start: Floats,
    lower: Floats,
    upper: Floats,
    *,
    tolerance: float = 1e-15,
    limit: int = 200,
) -> Minima:
    """Descend from each start, within bounds of the same shape; equal bounds hold a parameter.

    A problem has converged when a step promises less than `tolerance` times its cost. A very short
    step that promises up to a thousand times as much is taken on trust, which saves an evaluation.
    """
    size, count = start.shape
    theta, problems = np.clip(start, lower, upper), np.arange(count)
    cost, matrix, gradient = _normal(evaluate, theta, problems)
    sizes, damping = np.einsum("iim->im", matrix), np.full(count, 1e-7)
    now = _Descent(problems, lower, upper, theta, cost, matrix, gradient, sizes, damping)
    found = Minima(theta.copy(), cost.copy(), np.zeros(count, dtype=bool), np.empty(count))
    last_matrix, last_held = np.empty((size, size, count)), np.empty((size, count), dtype=bool)
    for iteration in range(limit + 1):
        check_in()
        trial, promise = now.propose()
        trusted = promise < 1e3 * tolerance * now.cost
        if trusted.any():
            trusted &= (np.abs(trial - now.theta) <= 1e-4 * np.abs(trial)).all(axis=0)
        settled = trusted | ~(promise > tolerance * now.cost + 1e-31)
        done = np.flatnonzero(settled | (iteration == limit))
        if len(done):
            lines = now.problems[done]
            found.theta[:, lines] = np.where(trusted, trial, now.theta)[:, done]
            found.cost[lines], found.converged[lines] = now.cost[done], settled[done]
            last_matrix[..., lines], last_held[:, lines] = (
                now.matrix[..., done],
                now.held()[:, done],
            )
            if len(done) == len(settled):
                break
            going = np.flatnonzero(~settled)
            now.keep(going)
            trial, promise = trial.take(going, axis=1), promise[going]
        now.attempt(evaluate, trial, promise)
    scale = np.where(last_held, 0.0, 1 / np.sqrt(np.einsum("iim->im", last_matrix) + 1e-290))
    pivots = _step(last_matrix, np.zeros((size, count)), scale, np.zeros(1))[1]
    found.independence[:] = np.fmax(pivots.min(axis=0), 0.0)
    return found


def best_of(cost: Floats, owner: Indices) -> Indices:
    """For each owner, in rising order, its problem with the least cost; the first among equals."""
    if (np.diff(owner) > 0).all():
        return np.arange(len(owner))
    order = np.lexsort((cost, owner))
    return order[np.append(True, np.diff(owner[order]) != 0)]
