"""What a search minimises. A loss knows the data, and nothing of the law that drew the curves."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from gmdesk.core.checks.findings import Indices
from gmdesk.core.fitting.goodness import poisson_deviance, weights_of
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.series import Floats


@dataclass(frozen=True, eq=False)
class Loss:
    """Called with m curves at the n rows used (m, n) and the series of each (m,), it returns the
    costs (m,), the residuals (m, n), and the factors (m, n) that turn the curves' Jacobian into
    that of the residuals. All are scaled to be of order 1 or less."""

    evaluate: Callable[[Floats, Indices], tuple[Floats, Floats, Floats]]
    roots: Floats | None = None
    """The roots of the weights (series, n), if it is a sum of squares of the values themselves."""

    def __call__(self, curves: Floats, owner: Indices) -> tuple[Floats, Floats, Floats]:
        return self.evaluate(curves, owner)


def squares(data: Prepared, weights: str, log_scale: bool) -> Loss:
    """Σ w (y − f)², or Σ w (ln y − ln f)² on the log scale."""
    y, roots = data.y, np.sqrt(weights_of(data, weights, log_scale))
    roots = roots / np.abs(roots if log_scale else roots * y).max(axis=1, keepdims=True)
    target = np.log(np.where(y > 0, y, 1.0)) if log_scale else y

    def evaluate(curves: Floats, owner: Indices) -> tuple[Floats, Floats, Floats]:
        residuals = (target[owner] - (np.log(curves) if log_scale else curves)) * roots[owner]
        factors = roots[owner] / (curves if log_scale else 1.0)
        return (residuals**2).sum(axis=1), residuals, factors

    return Loss(evaluate, None if log_scale else roots)


def deviance(deaths: Floats, exposures: Floats) -> Loss:
    """Poisson's 2 Σ [D ln(D/Ef) − (D − Ef)], from arrays (series, n).

    The residuals are Pearson's, which makes a Gauss-Newton step one of Fisher scoring (McCullagh
    and Nelder 1989, Generalized Linear Models).
    """
    totals = deaths.sum(axis=1, keepdims=True)

    def evaluate(rates: Floats, owner: Indices) -> tuple[Floats, Floats, Floats]:
        expected = rates * exposures[owner]
        roots = 1 / np.sqrt(expected * totals[owner])
        cost = poisson_deviance(deaths[owner], expected).sum(axis=1) / totals[owner, 0]
        return np.abs(cost), (deaths[owner] - expected) * roots, exposures[owner] * roots

    return Loss(evaluate)


def quasi_floor(y: Floats) -> Floats:
    """z (..., 1): under about this size, what a value misses by no longer shrinks with it.

    Without it, a tail of zeros and ones would weigh more than all the rest.
    """
    whole = (y == np.rint(y)).all(axis=-1, keepdims=True)
    return np.maximum(1e-4 * y.max(axis=-1, keepdims=True), 10.0 * whole)


def quasi_deviance(y: Floats) -> Loss:
    """4 Σ (√(y + z) − √(f + z))²/√(f + z), from values (series, n) that are not negative.

    It is the deviance of values whose variance grows as (f + z)^1.5 (Wedderburn 1974,
    Biometrika 61).
    """
    floors = quasi_floor(y)
    sizes = (y + floors).sum(axis=1, keepdims=True)
    shares = (y + floors) / sizes
    roots = np.sqrt(shares)

    def evaluate(curves: Floats, owner: Indices) -> tuple[Floats, Floats, Floats]:
        fitted = (curves + floors[owner]) / sizes[owner]
        root = np.sqrt(fitted)
        weights = 1 / np.sqrt(root * fitted)
        cost = 4 * ((roots[owner] - root) ** 2 / root).sum(axis=1)
        return cost, (shares[owner] - fitted) * weights, weights / sizes[owner]

    return Loss(evaluate)
