"""How the data scatter about the curve.

A dozen points cannot give each row a variance of its own, as a plain sandwich estimate would
have it. So a few patterns of noise are tried, and averaged by their restricted likelihood, which
allows for the leverage of each row and the parameters that were fitted (Patterson and Thompson
1971, Biometrika 58).
"""

import math
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from gmdesk.core.fitting.fitted_measure import prepared_measure
from gmdesk.core.messages import Refusal
from gmdesk.core.series import Floats, Mask
from gmdesk.core.uncertainty.linearisation import Linearisation

Kind = Literal["weights", "uneven", "increments", "deaths"]

_POWERS = (0.0, 0.5, 1.0, 1.5, 2.0, 2.5)
"""The variance of a value grows as its size to a power: 1 for counts, 2 for relative errors."""
_DECLARED = {"equal": 0.0, "poisson": 1.0, "relative": 2.0}
_KEEP_DECLARED = 0.5
"""The estimator's own pattern stands alone, as in the textbook, while it has this much support."""
_SIGNIFICANT = 0.05


@dataclass(frozen=True, eq=False)
class Pattern:
    """Variances up to a common factor: of the values, or of their increments when `summed`."""

    variances: Floats
    prior: float
    summed: bool = False


@dataclass(frozen=True, eq=False)
class Noise:
    """The arrays have a line for each pattern."""

    kind: Kind
    deviations: Floats
    """The standard deviation at each row, times the root of the pattern's support."""
    summed: Mask
    absorbed: Floats
    """Orthonormal columns that span the standardised errors which a best fit would absorb."""
    freedom: float
    """Infinite when the variances are known and not estimated."""
    dispersion: float = 1.0
    """For deaths, Pearson's χ² over its degrees of freedom, where chance cannot explain it."""
    drifts: bool = False
    """Whether neighbouring rows miss the curve on the same side more than chance allows."""

    def spread(self, influence: Floats, seen: float = 1.0) -> Floats:
        """A matrix R such that R·Rᵀ is the covariance of estimates with this influence.

        `seen` scales the part of their error that shows in the residuals.
        """
        of_increments = np.cumsum(influence[:, ::-1], axis=1)[:, ::-1]
        roots = np.where(self.summed[:, None, None], of_increments, influence)
        roots = roots * self.deviations[:, None]
        hidden = roots @ self.absorbed @ self.absorbed.mT
        return np.hstack(list(hidden + seen * (roots - hidden)))

    def quantiles(self, level: float) -> tuple[float, float]:
        """Student's quantile, and the ratio to it of Thompson's.

        An estimator that is not the best for the noise has an error that shows in the residuals.
        That part cannot be large while the scatter seems small, so it takes the lower quantile.
        """
        from scipy.special import stdtrit

        freedom = min(self.freedom, 1e9)
        student, fewer = stdtrit([freedom, max(freedom - 1, 1)], (1 + level) / 2).tolist()
        return student, fewer * math.sqrt(freedom / (freedom - 1 + fewer**2)) / student


def _of_deaths(linear: Linearisation) -> Noise:
    """The noise of Poisson deaths, and how far the real ones exceed it."""
    from scipy.special import chdtrc

    deviations = 1 / linear.root_weights[None]
    noise = Noise("deaths", deviations, np.array([False]), np.zeros((*deviations.shape, 0)), np.inf)
    scores = (linear.fit.data.y - linear.fitted) * linear.root_weights
    pearson, freedom = float(scores @ scores), len(scores) - len(linear.keys)
    if freedom < 1 or chdtrc(freedom, pearson) > _SIGNIFICANT:
        return noise
    drifts = _drifts(scores / math.sqrt(pearson))
    return replace(noise, dispersion=pearson / freedom, drifts=drifts)


def noise_of(linear: Linearisation) -> Noise:
    if linear.fit.estimator.counts_deaths and linear.fit.data.exposures is not None:
        return _of_deaths(linear)
    y, f = linear.fit.data.y, linear.fitted
    freedom = len(y) - len(linear.keys)
    misses = f * np.log(y / f) if linear.fit.law.log_scale else y - f
    if freedom < 1:
        raise Refusal("uncertainty.no_spare_points", points=len(y))
    if np.linalg.norm(misses) <= 1e-11 * np.linalg.norm(y):
        raise Refusal("uncertainty.exact")
    patterns = _patterns(linear)
    support, deviations, basis = _weigh(patterns, linear.jacobian, misses)
    summed = np.array([pattern.summed for pattern in patterns])
    # Errors are carried on or they are not, and an average of the two would be right for neither.
    carried = support[summed].sum() > 0.5
    kept = summed == carried
    kind: Kind = "increments" if carried else "uneven"
    if kind == "uneven" and support[~summed][0] >= _KEEP_DECLARED * support[kept].sum():
        kind, kept = "weights", np.arange(len(patterns)) == np.argmin(summed)
    drifts = _drifts(basis[np.argmax(support * kept), :, -1])
    deviations = deviations[kept] * np.sqrt(support[kept, None] / support[kept].sum())
    return Noise(kind, deviations, summed[kept], basis[kept, :, :-1], freedom, drifts=drifts)


def _weigh(patterns: list[Pattern], jacobian: Floats, misses: Floats) -> tuple[Floats, ...]:
    """For each pattern: its support, its deviations at their best scale, and an orthonormal basis
    of the standardised Jacobian with the residuals as its last column."""
    directions = np.linalg.qr(jacobian / np.linalg.norm(jacobian, axis=0))[0]
    table = np.column_stack([directions, misses])
    increments = np.diff(table, axis=0, prepend=0.0)
    deviations = np.sqrt([p.variances / p.variances.max() for p in patterns]).clip(1e-12)
    whitened = np.array([increments if p.summed else table for p in patterns])
    basis, triangle = np.linalg.qr(whitened / deviations[..., None])
    diagonal = np.abs(np.diagonal(triangle, axis1=1, axis2=2))
    freedom = len(misses) - jacobian.shape[1]
    support = np.log([p.prior for p in patterns]) - np.log(deviations).sum(axis=1)
    support -= np.log(diagonal[:, :-1]).sum(axis=1) + freedom * np.log(diagonal[:, -1])
    if not np.isfinite(support).all():
        raise Refusal("uncertainty.unstable")
    support = np.exp(support - support.max())
    return support / support.sum(), deviations * diagonal[:, -1:] / math.sqrt(freedom), basis


def _drifts(scores: Floats) -> bool:
    """`scores` have unit length, so their serial correlation has a variance of about 1/n."""
    return bool(scores[1:] @ scores[:-1] > 2 / np.sqrt(len(scores)))


def _patterns(linear: Linearisation) -> list[Pattern]:
    """The first that is not summed is the one that the estimator's weights imply."""
    fit = linear.fit
    y, f = fit.data.y, linear.fitted
    if fit.law.log_scale:
        return _of_death_rates(linear)
    if fit.recipe.preparation.cumulation == "cumulate":
        return _of_increments(linear, 1.0)
    sizes = _sizes(y, f)
    weighted = fit.estimator.weights or "weights" in fit.options
    declared = (
        None if fit.estimator.weights else _DECLARED[str(fit.options.get("weights", "equal"))]
    )
    first = linear.root_weights**-2 if weighted else np.ones(len(y))
    patterns = [Pattern(first, 0.5)]
    patterns += [Pattern(sizes**power, 0.1) for power in _POWERS if power != declared]
    if fit.data.cumulated:
        return _of_increments(linear, 2.0) + patterns
    if fit.law.pliant and (own := _by_measure(linear, sizes)):
        return patterns + own
    steps = np.diff(y)
    if fit.data.axis.kind != "year" and ((steps >= 0).all() or (steps <= 0).all()):
        # Survivors, and counts that the user did not say were cumulated, carry their errors on.
        patterns += _of_increments(linear, 3.0 if (y == np.round(y)).all() else 0.1)
    return patterns


def _by_measure(linear: Linearisation, sizes: Floats) -> list[Pattern]:
    """The noise that chance gives to counts and to proportions, which carry no error on."""
    y, f = linear.fit.data.y, linear.fitted
    measure = prepared_measure(linear.fit.series, linear.fit.recipe)
    if measure.adds_up:
        return [Pattern(sizes, 1.0)]
    if measure.kind != "proportions":
        return []
    binomial = sizes * _sizes(measure.per - y, measure.per - f)
    return [Pattern(binomial, 1.0), Pattern(binomial**2, 0.3)]


def _sizes(observed: Floats, fitted: Floats) -> Floats:
    """Either alone can be zero by accident, which would make its row seem exact."""
    sizes = (np.abs(observed) + np.abs(fitted)) / 2
    return np.maximum(sizes / sizes.max(), 1e-6)


def _of_increments(linear: Linearisation, prior: float) -> list[Pattern]:
    y, f = linear.fit.data.y, linear.fitted
    observed, fitted = np.diff(y, prepend=0.0), np.diff(f, prepend=0.0)
    if y[-1] < y[0]:  # survivors: what was lost before the first row, if that is known
        radix = linear.fit.law.radix
        lost = (linear.fit.parameters[radix] if radix else 0.0) - y[0]
        observed[0] = fitted[0] = lost if lost > 0 else observed[1]
    sizes = _sizes(observed, fitted)
    return [Pattern(sizes**power, prior / len(_POWERS), summed=True) for power in _POWERS]


def _of_death_rates(linear: Linearisation) -> list[Pattern]:
    data, f = linear.fit.data, linear.fitted
    declared = Pattern(linear.root_weights**-2, 0.3)
    if data.exposures is not None:
        deaths = f * data.exposures[data.used]
        extras = (0.0, *(share / deaths.mean() for share in (0.3, 1.0, 3.0, 10.0, 100.0)))
        return [declared, *(Pattern(f**2 * (1 / deaths + extra), 1.0) for extra in extras)]
    # The deaths behind the rates are unknown, but they rise with age to a peak and then fall.
    age = np.interp(data.x[data.used], data.x[data.used][[0, -1]], [-1.0, 1.0])
    shapes = [(tilt, curvature) for tilt in (-4, -3, -2, -1, 0, 1, 2) for curvature in (0, 1, 2, 3)]
    return [
        declared,
        *(Pattern(f**2 * np.exp(t * age + b * age**2), 0.7 / len(shapes)) for t, b in shapes),
    ]
