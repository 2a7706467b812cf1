"""The Makeham curve in a form that stays well conditioned for every d.

With u = x/span and H = span·ln d, ln M = c0 + c1·u + c2·φ(u, H). K, a and b blow up as d → 1
while the curve stays tame, so φ is e^(Hu) less whatever the free ones among K and a can absorb,
scaled to be of order 1 for every H: a parabola near H = 0, a step at either extreme.
"""

from dataclasses import dataclass

import numpy as np

from gmdesk.core.series import Floats

NEAR_ONE = 1e-4
"""The least size of H. Rounding in φ grows as 1/H."""

_STEEPEST = 40.0
_GRID = np.array([0.3, 0.9, 1.5, 2.1, 2.8, 3.6, 4.5, 5.5, 6.8, 8.4, 10.5, 13, 16.5, 21, 27, 34])


@dataclass(frozen=True, eq=False)
class Bend:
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

    def _safe(self, pace: Floats) -> Floats:
        return np.copysign(np.maximum(np.abs(pace), NEAR_ONE), pace) if self.absorbed else pace

    def shape(self, pace: Floats) -> tuple[Floats, Floats]:
        """φ and its derivative by H, a column for each H."""
        u, pace = self.u, self._safe(pace)
        if not self.absorbed:
            power = np.exp(pace * u)
            return power, u * power
        whole = 1 / np.expm1(pace)
        rise = np.expm1(pace * u)
        rise *= whole
        slope = (rise + whole) * u
        slope -= rise * (1 + whole)
        if self.absorbed == 2:
            depth = np.tanh(pace / 4)
            rise -= u
            rise *= 1 / depth
            slope -= rise * ((1 - depth * depth) / 4)
            slope *= 1 / depth
        return rise, slope

    def logarithms(self, theta: Floats) -> Floats:
        """ln K, ln a, ln b and ln d."""
        level, trend, size, pace = theta[0], theta[1], theta[2], self._safe(theta[3])
        if self.absorbed == 2:
            size = size / np.tanh(pace / 4)
            trend = trend - size
        if self.absorbed:
            size = size / np.expm1(pace)
            level = level - size
        return np.array([level, trend / self.span, size, pace / self.span])


def _product(left: Floats, right: Floats) -> Floats:
    """A matrix product in pieces too small for BLAS to start threads, which only slow it down."""
    product = np.empty((len(left), right.shape[1]))
    piece = max(1, 200_000 // left.size)
    for at in range(0, right.shape[1], piece):
        np.matmul(left, right[:, at : at + piece], out=product[:, at : at + piece])
    return product


def scan(
    bend: Bend, paces: Floats, logs: Floats, weights: Floats, fixed: list[Floats | None]
) -> tuple[Floats, Floats]:
    """For each H, the weighted regression of ln M, which is linear in c0, c1 and c2.

    `logs` and `weights` are (n, m); `paces` is (g,) for all, or (g, m). `fixed` has the value of
    each coefficient that is held. Returns the sums of squares (g, m) and coefficients (3, g, m).
    """
    u = bend.u
    columns = [np.ones_like(u), u]
    for column, value in zip(columns, fixed, strict=False):
        logs = logs if value is None else logs - column * value
    shapes = bend.shape(paces.ravel())[0].reshape(len(u), *paces.shape)

    def across(shape: Floats, values: Floats) -> Floats:
        return (
            _product(shape.T, values) if paces.ndim == 1 else np.einsum("ngm,nm->gm", shape, values)
        )

    # Make the free columns orthogonal, and take them out of the logs and of φ's sum of squares.
    squares = across(shapes * shapes, weights)
    free = [j for j in (0, 1) if fixed[j] is None]
    lean, parts = np.zeros(logs.shape[1]), {}
    for j in free:
        column = columns[j] - lean if j else columns[j]
        weighted = weights * column
        size = (weighted * column).sum(axis=0) + 1e-300
        of_logs = np.einsum("nm,nm->m", weighted, logs) / size
        moment = across(shapes, weighted)
        of_shape = moment / size
        squares -= moment * of_shape
        logs = logs - column * of_logs
        parts[j] = of_logs, of_shape
        if j == 0:
            lean = (weighted * u).sum(axis=0) / size
    cross = across(shapes, weights * logs)
    coefficients = np.empty((3, *cross.shape))
    coefficients[2] = np.where(squares > 0, cross / squares, 0) if fixed[2] is None else fixed[2]
    size = coefficients[2]
    sums = np.einsum("nm,nm,nm->m", weights, logs, logs) - size * (2 * cross - size * squares)
    for j in (0, 1):
        coefficients[j] = parts[j][0] - size * parts[j][1] if j in parts else fixed[j]
    if len(free) == 2:
        coefficients[0] -= lean * coefficients[1]
    return sums, coefficients
