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
