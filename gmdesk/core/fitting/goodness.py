"""How well curves follow their data, for a stack of series at once."""

import math
from collections.abc import Callable
from dataclasses import fields

import numpy as np

from gmdesk.core.fitting.prepared import Prepared, decumulated
from gmdesk.core.light import light_dataclass
from gmdesk.core.series import Floats, Mask


@light_dataclass(slots=True)
class Goodness:
    """Measured over the rows that entered the fit, on the fitted scale. None is undefined."""

    points: int
    likelihood: str
    """AICc can be compared only between fits with the same tag: same data, same kind of error."""
    sse: float
    r2: float | None
    squared_correlation: float | None
    chi2: float | None
    aicc: float | None
    worst_percent: float | None
    """The largest relative difference, without its sign."""
    by_group_error: float | None
    """For a cumulated fit, 100 Σ|fitted − observed| / Σ|observed| after de-cumulating both."""
    by_group_r2: float | None
    deviance: float | None
    aic: float | None
    """Deviance and AIC are those of a Poisson fit."""


def weights_of(data: Prepared, kind: str, log_scale: bool) -> Floats:
    """The weight of each used value. A zero weighs as much as the smallest value that is not."""
    y = data.y
    if log_scale:
        deaths = y if data.exposures is None else y * data.exposures[..., data.used]
        return np.where(y > 0, deaths if kind == "poisson" else 1.0, 0.0)
    if kind == "equal":
        return np.ones_like(y)
    sizes = np.abs(y)
    sizes = np.maximum(sizes, np.where(sizes > 0, sizes, np.inf).min(axis=-1, keepdims=True))
    return sizes ** (-2.0 if kind == "relative" else -1.0)


def percent_difference(observed: Floats, fitted: Floats) -> Floats:
    """100 (f − y)/y; NaN where y is zero or missing."""
    with np.errstate(all="ignore"):
        return np.where(observed != 0, 100 * (fitted - observed) / observed, np.nan)


def poisson_deviance(deaths: Floats, expected: Floats) -> Floats:
    """Each row's share of the deviance."""
    surprise = np.where(deaths > 0, deaths * np.log(deaths / expected), 0.0)
    return 2 * (surprise - (deaths - expected))


def _dot(a: Floats, b: Floats) -> Floats:
    return np.einsum("ij,ij->i", a, b)


def _centred(values: Floats) -> Floats:
    return values - values.mean(axis=1, keepdims=True)


def _r2(y: Floats, sse: Floats) -> Floats:
    centred = _centred(y)
    total = _dot(centred, centred)
    return np.where(total > 1e-26 * _dot(y, y), 1 - sse / total, np.nan)


def _grouped(data: Prepared, fitted: Floats) -> tuple[Floats, Floats]:
    """The observed groups and their errors; a group that cannot be worked out counts as zero."""
    missing = np.isnan(data.observed)
    curve = decumulated(np.where(missing, np.nan, fitted) if missing.any() else fitted)
    errors = (curve - data.by_group)[:, data.used]
    unknown: Mask = np.isnan(errors)
    return np.where(unknown, 0.0, data.by_group[:, data.used]), np.where(unknown, 0.0, errors)


def summary(data: Prepared, fitted: Floats) -> dict[str, Floats]:
    """The measures by which a batch is sorted; NaN is undefined."""
    y, f = data.y, fitted[:, data.used]
    sse = _dot(f - y, f - y)
    by_group = np.full(len(y), np.nan)
    if data.cumulated:
        groups, errors = _grouped(data, fitted)
        by_group = 100 * np.abs(errors).sum(axis=1) / np.abs(groups).sum(axis=1)
    return {
        "sse": sse,
        "r2": _r2(y, sse),
        "worst_percent": np.fmax.reduce(np.abs(percent_difference(y, f)), axis=1),
        "by_group_error": by_group,
    }


def goodness_of(
    data: Prepared, fitted: Floats, free: int, errors: str | Floats, logs: bool
) -> Callable[[int], Goodness]:
    """Every measure, for a series by its number.

    `errors` is `deaths`, the kind of weights, or weights (series, rows) that follow the curve.
    """
    y, f, kind = data.y, fitted[:, data.used], errors if isinstance(errors, str) else "quasi"
    found = summary(data, fitted)
    size = np.abs(y).max(axis=1, keepdims=True)
    a, b = _centred(y) / size, _centred(f) / size
    correlation = _dot(a, b) ** 2 / (_dot(a, a) * _dot(b, b))
    found["squared_correlation"] = np.where(np.isnan(found["r2"]), np.nan, correlation)
    terms = np.where(f > 0, (y - f) ** 2 / f, np.where(y == f, 0.0, np.nan))
    found["chi2"] = terms.sum(axis=1)
    found["by_group_r2"] = found["deviance"] = found["aic"] = np.full(len(y), np.nan)
    if data.cumulated:
        groups, misses = _grouped(data, fitted)
        found["by_group_r2"] = _r2(groups, _dot(misses, misses))
    points = y.shape[1]
    if kind == "deaths" and data.exposures is not None:
        exposures = data.exposures[:, data.used]
        found["deviance"] = poisson_deviance(y * exposures, f * exposures).sum(axis=1)
        aic = found["aic"] = found["deviance"] + _saturated(y * exposures) + 2 * free
    else:
        free += 1  # the variance is estimated too
        weights = weights_of(data, errors, logs) if isinstance(errors, str) else errors
        misses = np.log(f / y) if logs else f - y
        variance = _dot(weights * misses, misses) / points
        aic = points * np.log(variance) - np.log(weights).sum(axis=1) + 2 * free
    spare = points - free - 1
    found["aicc"] = aic + (2 * free * (free + 1) / spare if spare > 0 else np.nan)
    tag = f"{'log-' if logs and kind != 'deaths' else ''}{kind}"
    table = np.column_stack([found[one.name] for one in fields(Goodness)[2:]])

    def of(index: int) -> Goodness:
        sse, *rest = table[index].tolist()
        known = [value if math.isfinite(value) else None for value in rest]
        return Goodness(points, f"{tag}:{hash(y[index].tobytes()):x}", sse, *known)

    return of


def _saturated(deaths: Floats) -> Floats:
    """Minus twice the log-likelihood of a curve through every count."""
    terms = (
        sum(d * math.log(d) - d - math.lgamma(d + 1) for d in line if d > 0)
        for line in deaths.tolist()
    )
    return -2 * np.fromiter(terms, float)
