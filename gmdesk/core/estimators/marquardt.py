"""Levenberg-Marquardt on many small problems at once.

Problems run along the last dimension of every array, so that each operation is one long loop.
Each keeps its own damping and stops on its own, so its answer does not depend on its company.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from gmdesk.core.findings import Indices
from gmdesk.core.heartbeat import check_in
from gmdesk.core.series import Floats, Mask

Evaluate = Callable[[Floats, Indices], tuple[Floats, Floats, Floats]]
"""From parameters (k, m) and the problems' numbers to cost (m), residuals (n, m) and the
derivatives of the curve (k, n, m). Residuals are observed minus fitted, and of order 1 or less."""


@dataclass(frozen=True, eq=False)
class Minima:
    theta: Floats
    cost: Floats
    """Infinite where the curve had no value."""
    converged: Mask
    independence: Floats
    """The least share of a free parameter's effect that the ones before it cannot mimic."""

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
    cost, residuals, slopes = evaluate(theta, problems)
    matrix = np.einsum("inm,jnm->ijm", slopes, slopes)
    gradient = np.einsum("inm,nm->im", slopes, residuals)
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


def _inverse_sizes(squares: Floats, held: Mask) -> Floats:
    return np.where(held, 0.0, 1 / np.sqrt(squares + 1e-290))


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

    A problem has converged when a step promises less than `tolerance` times its cost.
    """
    count = start.shape[1]
    theta, problems = np.clip(start, lower, upper), np.arange(count)
    found = Minima(theta.copy(), np.empty(count), np.zeros(count, dtype=bool), np.empty(count))
    cost, matrix, gradient = _normal(evaluate, theta, problems)
    sizes, damping = np.einsum("iim->im", matrix), np.full(count, 1e-6)
    for iteration in range(limit + 1):
        check_in()
        held = ((theta <= lower) & (gradient <= 0)) | ((theta >= upper) & (gradient >= 0))
        # A fading memory of each parameter's effect stops one that has gone flat from leaping.
        sizes = np.maximum(0.5 * sizes, np.einsum("iim->im", matrix))
        step, _ = _step(matrix, gradient, _inverse_sizes(sizes, held), damping)
        promise = np.einsum("im,im->m", step, gradient)
        settled = ~(np.abs(promise) > tolerance * cost + 1e-31)
        done = settled | (iteration == limit)
        if done.any():
            block = matrix[..., done]
            scale = _inverse_sizes(np.einsum("iim->im", block), held[:, done])
            pivots = _step(block, gradient[:, done], scale, np.zeros(1))[1]
            independence = np.nan_to_num(pivots).min(axis=0)
            found.put(
                problems[done], Minima(theta[:, done], cost[done], settled[done], independence)
            )
            if done.all():
                break
            go = np.flatnonzero(~done)
            problems = problems[go]
            theta, lower, upper, step, promise, cost, matrix, gradient, sizes, damping = (
                array.take(go, axis=-1)
                for array in (
                    theta,
                    lower,
                    upper,
                    step,
                    promise,
                    cost,
                    matrix,
                    gradient,
                    sizes,
                    damping,
                )
            )
        trial = np.minimum(np.maximum(theta + step, lower), upper)
        new_cost, new_matrix, new_gradient = _normal(evaluate, trial, problems)
        gain = (cost - new_cost) / np.abs(promise)
        better = new_cost < cost
        factor = np.where(gain > 0.7, 0.2, np.where(gain > 0.3, 1.0, 3.0))
        damping = np.where(better, damping * factor, damping * 8 + 1e-13)
        if better.all():
            theta, cost, matrix, gradient = trial, new_cost, new_matrix, new_gradient
        else:
            theta, cost = np.where(better, trial, theta), np.where(better, new_cost, cost)
            matrix = np.where(better, new_matrix, matrix)
            gradient = np.where(better, new_gradient, gradient)
    return found


def best_of(cost: Floats, owner: Indices) -> Indices:
    """For each owner, in rising order, its problem with the least cost; the first among equals."""
    order = np.lexsort((cost, owner))
    return order[np.append(True, np.diff(owner[order]) != 0)]
