"""The standard errors that other programs print, to check ours against."""

import numpy as np

from gmdesk.core.uncertainty.linearisation import Linearisation


def textbook_errors(linear: Linearisation) -> dict[str, float]:
    """The roots of the diagonal of s²·(JᵀWJ)⁻¹ (Seber and Wild 1989, Nonlinear Regression).

    s² = Σ w·r²/(n − k) for the residuals r that the estimator squares, and is 1 for Poisson deaths.
    """
    fit = linear.fit
    y, f = fit.data.y, linear.fitted
    free = np.array([key in fit.free for key in linear.keys])
    if not linear.minimises or len(y) <= free.sum():
        return {}
    weighted = linear.jacobian[:, free] * linear.root_weights[:, None]
    sizes = np.linalg.norm(weighted, axis=0)
    _, strengths, right = np.linalg.svd(weighted / sizes, full_matrices=False)
    errors = np.linalg.norm(right.T / strengths, axis=1) / sizes
    if not fit.estimator.counts_deaths:
        misses = f * np.log(y / f) if fit.law.log_scale else y - f
        errors *= np.linalg.norm(misses * linear.root_weights) / np.sqrt(len(y) - free.sum())
    errors *= np.where(linear.logged, linear.values(linear.centre), 1.0)[free]
    found = zip(fit.free, errors.tolist(), strict=True)
    return {key: error for key, error in found if np.isfinite(error)}
