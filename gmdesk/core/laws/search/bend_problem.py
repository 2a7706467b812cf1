"""The curve with two bends as a problem for a descent.

With t = x over the span of the rows, ln M = θ₀ + θ₁·t + θ₂·e^(r₁t) + θ₃·e^(r₂t), plus
θ₄·e^(−u²/2) with u = (t − centre)/width if there is a hump. It is linear in the *sizes* θ, given
the *shapes* r₁, r₂, centre and width. A change of shape that is not followed by the sizes throws
the curve far off, which is why plain Levenberg-Marquardt crawls here. So each step solves for the
sizes again, as variable projection does (Golub and Pereyra 1973).

Arrays have a line for each of m descents: θ is (m, k), sizes first, and curves are (m, nodes).
"""

from dataclasses import dataclass

import numpy as np

from gmdesk.core.cancellation import check_in
from gmdesk.core.checks.findings import Indices
from gmdesk.core.laws.search.losses import Loss
from gmdesk.core.laws.search.marquardt import solve
from gmdesk.core.series import Floats, Mask

_RIDGE = 1e-13
_HEAVY = 1e9
"""With this much damping no step is left to try."""


def count_sizes(parameters: int) -> int:
    return 5 if parameters > 6 else 4


def terms(shapes: Floats, t: Floats) -> Floats:
    """What each size multiplies (m, sizes, nodes), from the shapes (m, 2 or 4)."""
    found = np.empty((len(shapes), 5 if shapes.shape[1] > 2 else 4, len(t)))
    found[:, 0], found[:, 1] = 1.0, t
    np.multiply(shapes[:, :2, None], t, out=found[:, 2:4])
    if shapes.shape[1] > 2:
        found[:, 4] = np.maximum(-0.5 * ((t - shapes[:, 2:3]) / shapes[:, 3:]) ** 2, -60.0)
    np.exp(found[:, 2:], out=found[:, 2:])
    return found


def solve_held(matrix: Floats, right: Floats, held: Mask) -> Floats:
    """Solve positive definite systems (m, k, k) for all but the `held` unknowns, which are 0."""
    matrix = matrix.transpose(1, 2, 0).copy()
    scale = ~held.T / np.sqrt(np.einsum("iim->im", matrix) + 1e-290)
    matrix *= scale * scale[:, None]
    np.einsum("iim->im", matrix)[...] = 1 + _RIDGE
    return (solve(matrix, right.T * scale)[0] * scale).T


@dataclass(frozen=True, eq=False)
class BendProblem:
    """A row's value is `cover` (nodes, rows) times the curve at the nodes `t`.

    The curve is M, or with `ceilings` (series, 1) the proportion whose odds are M.
    `lower` and `upper` are (series, k); where they are equal they hold a parameter.
    """

    t: Floats
    cover: Floats
    loss: Loss
    lower: Floats
    upper: Floats
    ceilings: Floats | None

    def curves(self, logs: Floats, owner: Indices) -> tuple[Floats, Floats]:
        """The curve at the nodes, and its derivative by ln M."""
        if self.ceilings is None:
            values = np.exp(logs)
            return values, values
        shares = 1 / (1 + np.exp(-logs))
        values = self.ceilings[owner] * shares
        return values, values * (1 - shares)

    def state(self, theta: Floats, basis: Floats, owner: Indices) -> "Iterate":
        logs = (theta[:, None, : basis.shape[1]] @ basis)[:, 0]
        values, derivatives = self.curves(logs, owner)
        cost, residuals, factors = self.loss(values @ self.cover, owner)
        cost = np.where(np.isfinite(cost + factors.sum(axis=1)), cost, np.inf)
        return Iterate(theta, basis, logs, derivatives, cost, residuals, factors)

    def descend(self, start: Floats, owner: Indices, tolerance: float, limit: int) -> "Descents":
        """Each stops on its own, once a step promises less than `tolerance` times its cost."""
        now = self.state(
            start.copy(), terms(start[:, count_sizes(start.shape[1]) :], self.t), owner
        )
        found = Descents(start.copy(), now.cost.copy(), np.zeros(len(start), dtype=bool))
        going, damping = np.arange(len(start)), np.full(len(start), 0.05)
        for _ in range(limit):
            check_in()
            trial, promise = self._try(now, owner[going], damping)
            gain = (now.cost - trial.cost) / promise
            worse = ~(trial.cost < now.cost)
            trial.put(worse, now)
            now, eased = trial, np.where(gain > 0.6, 0.25, np.where(gain > 0.25, 1.0, 3.0))
            damping = np.where(worse, 6 * damping + 0.01, damping * eased)
            settled = ~(promise > tolerance * now.cost + 1e-28) | (damping > _HEAVY)
            found.theta[going], found.cost[going] = now.theta, now.cost
            found.converged[going] = settled
            if settled.all():
                break
            if settled.any():
                now, going, damping = now.take(~settled), going[~settled], damping[~settled]
        return found

    def _try(self, now: "Iterate", owner: Indices, damping: Floats) -> tuple["Iterate", Floats]:
        """The state after a damped step, and the fall in cost that the step promised."""
        theta, sizes = now.theta, now.basis.shape[1]
        lower, upper = self.lower[owner], self.upper[owner]
        effects = self._effects(now)
        jacobian = (effects * now.derivatives[:, None]).reshape(-1, len(self.t)) @ self.cover
        jacobian = jacobian.reshape(*theta.shape, -1) * now.factors[:, None]
        matrix, gradient = jacobian @ jacobian.mT, (jacobian @ now.residuals[..., None])[..., 0]
        penalties = damping[:, None] * now.cost[:, None] / _strides(theta) ** 2
        np.einsum("mii->mi", matrix)[:, sizes:] += penalties
        step, held = _bounded_step(matrix, gradient, lower - theta, upper - theta)
        step /= 1 + damping[:, None] / 30
        moved = np.clip(theta + step, lower, upper)
        # The sizes that bring the curve of the new shapes nearest to where the step meant it to go.
        basis = terms(moved[:, sizes:], self.t)
        aim = now.logs + (step[:, None] @ effects)[:, 0]
        gap = aim - (moved[:, None, :sizes] @ basis)[:, 0]
        shares = (now.derivatives @ self.cover) * now.factors**2
        weighted = basis * (now.derivatives * (shares @ self.cover.T))[:, None]
        right = (weighted @ gap[..., None])[..., 0]
        moved[:, :sizes] += solve_held(weighted @ basis.mT, right, held[:, :sizes])
        promise = np.abs((step * gradient).sum(axis=1))
        return self.state(np.clip(moved, lower, upper), basis, owner), promise

    def _effects(self, now: "Iterate") -> Floats:
        """The derivatives of ln M by θ (m, k, nodes)."""
        theta, basis, sizes = now.theta, now.basis, now.basis.shape[1]
        effects = np.empty((*theta.shape, len(self.t)))
        effects[:, :sizes] = basis
        effects[:, sizes : sizes + 2] = basis[:, 2:4] * (theta[:, 2:4, None] * self.t)
        if sizes > 4:
            away = (self.t - theta[:, 7:8]) / theta[:, 8:]
            effects[:, 7] = basis[:, 4] * away * (theta[:, 4:5] / theta[:, 8:])
            effects[:, 8] = effects[:, 7] * away
        return effects


def _strides(theta: Floats) -> Floats:
    """For each shape, a change that is large but leaves the curve recognisable."""
    if theta.shape[1] == 6:
        return np.abs(theta[:, 4:]) + 1e-3
    return np.hstack([np.abs(theta[:, 5:7]) + 1e-3, theta[:, 8:], theta[:, 8:]])


def _bounded_step(
    matrix: Floats, gradient: Floats, least: Floats, most: Floats
) -> tuple[Floats, Mask]:
    """The Gauss-Newton step, and which parameters it leaves on a bound.

    The one that would cross its bound soonest is put on it, and the rest are solved for again.
    """
    held = ((least >= 0) & (gradient <= 0)) | ((most <= 0) & (gradient >= 0))
    step = solve_held(matrix, gradient, held)
    for _ in range(3):
        inside = np.clip(step, least, most)
        lines = np.flatnonzero((inside != step).any(axis=1))
        if not len(lines):
            break
        shares = np.where(inside != step, inside / step, np.inf)[lines]
        held[lines, shares.argmin(axis=1)] = True
        fixed = np.where(held[lines], inside[lines], 0.0)
        right = gradient[lines] - (matrix[lines] @ fixed[..., None])[..., 0]
        step[lines] = fixed + solve_held(matrix[lines], right, held[lines])
    return np.clip(step, least, most), held


@dataclass(frozen=True, eq=False)
class Iterate:
    """Where the descents stand, with what the next step needs of it."""

    theta: Floats
    basis: Floats
    logs: Floats
    derivatives: Floats
    cost: Floats
    residuals: Floats
    factors: Floats

    def take(self, lines: Mask) -> "Iterate":
        return Iterate(*(array[lines] for array in vars(self).values()))

    def put(self, lines: Mask, other: "Iterate") -> None:
        for own, theirs in zip(vars(self).values(), vars(other).values(), strict=True):
            own[lines] = theirs[lines]


@dataclass(frozen=True, eq=False)
class Descents:
    theta: Floats
    cost: Floats
    """Infinite where the curve had no value."""
    converged: Mask
