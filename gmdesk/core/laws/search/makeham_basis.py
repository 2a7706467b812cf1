"""The Makeham curve in a form that stays well conditioned for every d.

With u = x/span and H = span·ln d, ln M = c0 + c1·u + c2·φ(u, H). K, a and b blow up as d → 1
while the curve stays tame, so φ is e^(Hu) less whatever the free ones among K and a can absorb,
scaled to be of order 1 for every H: a parabola near H = 0, a step at either extreme.
In the code H is `log_d`: it is ln d when the whole span of x counts as one step.
"""

from dataclasses import dataclass

import numpy as np

from gmdesk.core.series import Floats

NEAR_ONE = 1e-4
"""The least size of H. Rounding in φ grows as 1/H."""

_STEEPEST = 40.0
_GRID = np.array([0.3, 0.9, 1.5, 2.1, 2.8, 3.6, 4.5, 5.5, 6.8, 8.4, 10.5, 13, 16.5, 21, 27, 34])


@dataclass(frozen=True, eq=False)
class MakehamBasis:
    """`absorbed` counts the terms that φ leans on: none, the constant, or constant and slope."""

    x: Floats
    absorbed: int

    @property
    def span(self) -> float:
        return float(np.abs(self.x).max()) or 1.0

    @property
    def u(self) -> Floats:
        return self.x[:, None] / self.span

    @property
    def first_gap(self) -> float:
        return float(np.diff(self.x)[0]) / self.span if len(self.x) > 1 else 1.0

    @property
    def bounds(self) -> tuple[float, float]:
        """Beyond these, the bend is over within the first step, or b rounds to 1."""
        return -min(20 / self.first_gap, 300 * self.span), _STEEPEST

    @property
    def grid(self) -> Floats:
        further = 34 * 1.5 ** np.arange(1, 12)
        falling = np.append(_GRID, further[further < 8 / self.first_gap])
        return np.append(-falling[::-1], _GRID).clip(*self.bounds)

    def _safe(self, log_d: Floats) -> Floats:
        return np.copysign(np.maximum(np.abs(log_d), NEAR_ONE), log_d) if self.absorbed else log_d

    def phi(self, log_d: Floats) -> tuple[Floats, Floats]:
        """φ and its derivative by H, each (n, m) for m values of H."""
        u, log_d = self.u, self._safe(log_d)
        if not self.absorbed:
            power = np.exp(log_d * u)
            return power, u * power
        whole = 1 / np.expm1(log_d)
        rise = np.expm1(log_d * u)
        rise *= whole
        slope = (rise + whole) * u
        slope -= rise * (1 + whole)
        if self.absorbed == 2:
            depth = np.tanh(log_d / 4)
            rise -= u
            rise *= 1 / depth
            slope -= rise * ((1 - depth * depth) / 4)
            slope *= 1 / depth
        return rise, slope

    def logarithms(self, theta: Floats) -> Floats:
        """ln K, ln a, ln b and ln d (4, m), from c0, c1, c2 and H (4, m)."""
        c0, c1, c2, log_d = theta[0], theta[1], theta[2], self._safe(theta[3])
        if self.absorbed == 2:
            c2 = c2 / np.tanh(log_d / 4)
            c1 = c1 - c2
        if self.absorbed:
            c2 = c2 / np.expm1(log_d)
            c0 = c0 - c2
        return np.array([c0, c1 / self.span, c2, log_d / self.span])


def _product(left: Floats, right: Floats) -> Floats:
    """A matrix product in pieces too small for BLAS to start threads, which only slow it down."""
    product = np.empty((len(left), right.shape[1]))
    piece = max(1, 200_000 // left.size)
    for at in range(0, right.shape[1], piece):
        np.matmul(left, right[:, at : at + piece], out=product[:, at : at + piece])
    return product


def scan(
    basis: MakehamBasis, log_ds: Floats, logs: Floats, weights: Floats, fixed: list[Floats | None]
) -> tuple[Floats, Floats]:
    """For each H, the weighted regression of ln M, which is linear in c0, c1 and c2.

    This is variable projection (Golub and Pereyra 1973, SIAM Journal on Numerical Analysis 10).
    `logs` and `weights` are (n, m); `log_ds` is (g,) for all, or (g, m). `fixed` has the value of
    each coefficient that is held. Returns the sums of squares (g, m) and coefficients (3, g, m).
    """
    u = basis.u
    columns = [np.ones_like(u), u]
    for column, value in zip(columns, fixed, strict=False):
        logs = logs if value is None else logs - column * value
    phis = basis.phi(log_ds.ravel())[0].reshape(len(u), *log_ds.shape)

    def across(phi: Floats, values: Floats) -> Floats:
        return _product(phi.T, values) if log_ds.ndim == 1 else np.einsum("ngm,nm->gm", phi, values)

    # Make the free columns orthogonal, and take them out of the logs and of φ's sum of squares.
    squares = across(phis * phis, weights)
    free = [j for j in (0, 1) if fixed[j] is None]
    mean_u, parts = np.zeros(logs.shape[1]), {}
    for j in free:
        column = columns[j] - mean_u if j else columns[j]
        weighted = weights * column
        size = (weighted * column).sum(axis=0) + 1e-300
        of_logs = np.einsum("nm,nm->m", weighted, logs) / size
        moment = across(phis, weighted)
        of_phi = moment / size
        squares -= moment * of_phi
        logs = logs - column * of_logs
        parts[j] = of_logs, of_phi
        if j == 0:
            mean_u = (weighted * u).sum(axis=0) / size
    cross = across(phis, weights * logs)
    coefficients = np.empty((3, *cross.shape))
    coefficients[2] = np.where(squares > 0, cross / squares, 0) if fixed[2] is None else fixed[2]
    size = coefficients[2]
    sums = np.einsum("nm,nm,nm->m", weights, logs, logs) - size * (2 * cross - size * squares)
    for j in (0, 1):
        coefficients[j] = parts[j][0] - size * parts[j][1] if j in parts else fixed[j]
    if len(free) == 2:
        coefficients[0] -= mean_u * coefficients[1]
    return sums, coefficients
