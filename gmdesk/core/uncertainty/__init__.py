"""Standard errors, intervals and bands for any fit, or the reason that there are none.

It is a sandwich estimate: `linearisation` finds how the estimates move with each value, `noise` how
the values scatter, and `region` turns the covariance that follows into intervals and bands.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from gmdesk.core.cancellation import listening
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Refusal, note, warning
from gmdesk.core.progress import Progress, silent
from gmdesk.core.series import Floats
from gmdesk.core.uncertainty.linearisation import Linearisation
from gmdesk.core.uncertainty.makeham_region import region_of
from gmdesk.core.uncertainty.noise import Noise, noise_of
from gmdesk.core.uncertainty.region import Function, Region
from gmdesk.core.uncertainty.textbook import textbook_errors

__all__ = ["NO_LIMIT", "Uncertainty", "estimate"]

NO_LIMIT = 1e300
"""The end of an interval that has none. JSON and spreadsheets cannot hold infinity."""
_SLIGHT = 0.003


@dataclass(frozen=True, eq=False)
class Uncertainty:
    """`errors` and `intervals` are by parameter, and both are empty when there is a `reason`."""

    level: float
    errors: dict[str, float] = field(default_factory=dict)
    intervals: dict[str, tuple[float, float]] = field(default_factory=dict)
    reason: Message | None = None
    messages: tuple[Message, ...] = ()
    """The doubts, the method, and what the intervals leave out."""
    doubts: tuple[Message, ...] = ()
    textbook_errors: dict[str, float] = field(default_factory=dict)
    """Those of R's nls or glm, which take the estimator's weights to be right and the values to be
    independent. Empty for an estimator that minimises nothing."""
    region: Region | None = field(default=None, repr=False)

    def band(self, function: Function) -> tuple[Floats, Floats] | None:
        """The interval of each value of a function, which gets all the parameters by key.

        It is called twice for each estimated parameter, and once more. NaN stays NaN.
        """
        return self.region.band(function) if self.region else None


def estimate(fit: Fit, level: float = 0.95, progress: Progress = silent) -> Uncertainty:
    """Never raises `Refusal`: what stands in the way becomes the result's `reason`."""
    try:
        with np.errstate(all="ignore"), listening(lambda: progress(0.5)):
            _check(fit, level)
            return _estimate(Linearisation(fit), level, progress)
    except Refusal as refusal:
        reason = refusal.message
    except np.linalg.LinAlgError:
        reason = note("uncertainty.unstable")
    return Uncertainty(level, reason=Message(reason.code, reason.values, "note"))


def _check(fit: Fit, level: float) -> None:
    if not 0 < level < 1:
        raise Refusal("uncertainty.level", level=level)
    if fit.law.interpolates:
        raise Refusal("recent.no-intervals")
    if not fit.free:
        raise Refusal("uncertainty.nothing_estimated")
    if not fit.converged:
        raise Refusal("uncertainty.not_converged")
    if not fit.identifiable:
        raise Refusal("uncertainty.tangled")


def _estimate(linear: Linearisation, level: float, progress: Progress) -> Uncertainty:
    progress(0.0)
    noise = noise_of(linear)
    influence = _of_shares(linear.fit, linear.influence(progress))
    radius, seen = noise.quantiles(level)
    region = region_of(linear, noise.spread(influence, seen), radius)
    errors = np.linalg.norm(noise.spread(influence), axis=1)
    errors *= np.where(linear.logged, linear.values(linear.centre), 1.0)
    _check_constants(region)
    low, high = _limits(region, progress)
    if np.isnan([errors, low, high]).any():
        raise Refusal("uncertainty.unstable")
    ends = np.clip([low, high], -NO_LIMIT, NO_LIMIT).T.tolist()
    doubts = tuple(_doubts(region, noise))
    return Uncertainty(
        level,
        dict(zip(linear.keys, np.minimum(errors, NO_LIMIT).tolist(), strict=True)),
        {key: (low, high) for key, (low, high) in zip(linear.keys, ends, strict=True)},
        messages=(*doubts, _method(linear.fit, noise, level), *_omissions(linear)),
        doubts=doubts,
        textbook_errors=textbook_errors(linear),
        region=region,
    )


def _of_shares(fit: Fit, influence: Floats) -> Floats:
    """Shares have a fixed total, so an error in one is taken out of all of them."""
    y, cumulated = fit.data.y, fit.data.cumulated
    total = np.eye(1, len(y), len(y) - 1)[0] if cumulated else np.ones(len(y))
    if not (fit.recipe.preparation.shares and np.isclose(total @ y, [1, 100]).any()):
        return influence
    return influence - np.outer(influence @ y, total) / (total @ y)


def _searched(fit: Fit) -> list[str]:
    """The ceilings, floors and the like that were estimated along with the curve."""
    return [rule.key for rule in fit.law.rules if rule.key in fit.free]


def _loose(region: Region) -> bool:
    """Whether constants that were estimated with a Makeham curve bend the region."""
    fit = region.linear.fit
    return fit.law.makeham is not None and bool(_searched(fit)) and region.curved


def _check_constants(region: Region) -> None:
    """Simulated fits that estimate a link's constants cover too seldom, unless they are close."""
    fit = region.linear.fit
    keys = [p.key for p in fit.law.parameters if p.role == "constant" and p.key in fit.free]
    if keys and fit.law.makeham is not None:
        scatter = np.sqrt(fit.goodness.sse / (fit.goodness.points - len(fit.free)))
        if region.unbounded or scatter > _SLIGHT * np.ptp(fit.data.y):
            raise Refusal("uncertainty.too_loose", keys=", ".join(keys))


def _limits(region: Region, progress: Progress) -> tuple[Floats, Floats]:
    linear, fit = region.linear, region.linear.fit
    low, high = region.limits()
    if region.curved and _searched(fit) and not _loose(region):
        # Follow the bend: move the data as far as they may go against each parameter, and refit.
        # With a Makeham curve inside that can take seconds, and it gains little.
        worst = region.radius * (region.axes / np.linalg.norm(region.axes, axis=0)).T
        moves = worst @ region.axes @ linear.jacobian.T
        ends = linear.refitted(linear.fitted + np.vstack([moves, -moves]), progress)
        low, high = np.fmin(low, np.fmin.reduce(ends)), np.fmax(high, np.fmax.reduce(ends))
    low, high = linear.values(low), linear.values(high)
    for rule in fit.law.rules:
        if rule.key in fit.free and rule.bounds and not np.any(rule.bounds(fit.data)[0]):
            index = linear.keys.index(rule.key)
            low[index] = np.maximum(low[index], 0.0)
    for parameter in fit.law.parameters:
        if parameter.bounds and parameter.key in linear.keys:
            index = linear.keys.index(parameter.key)
            low[index], high[index] = np.clip([low[index], high[index]], *parameter.bounds)
    values = np.array([fit.parameters[key] for key in linear.keys])
    return np.minimum(low, values), np.maximum(high, values)


def _doubts(region: Region, noise: Noise) -> Iterator[Message]:
    fit = region.linear.fit
    if _loose(region):
        yield warning("uncertainty.loose", keys=", ".join(_searched(fit)))
    elif region.unbounded:
        yield note("uncertainty.unbounded")
    elif region.curved or fit.at_limit:
        yield note("uncertainty.rough")
    if noise.dispersion > 1:
        times, factor = noise.dispersion, noise.dispersion**0.5
        yield warning("uncertainty.overdispersed", dispersion=times, factor=factor)
    if noise.drifts:
        yield warning("uncertainty.drift")
    if noise.freedom < 3:
        yield note("uncertainty.few_points", spare=noise.freedom)


def _method(fit: Fit, noise: Noise, level: float) -> Message:
    percent = 100 * level
    match noise.kind:
        case "weights":
            return note("uncertainty.by_weights", percent=percent)
        case "uneven":
            return note("uncertainty.by_size", percent=percent)
        case "increments" if _beyond_chance(fit):
            return note("uncertainty.by_misfit", percent=percent)
        case "increments":
            return note("uncertainty.by_increments", percent=percent)
    return note("uncertainty.by_deaths", percent=percent)


def _beyond_chance(fit: Fit) -> bool:
    """Whether cumulated counts miss the curve by ten times the variance that chance gives them."""
    counts, misses = (
        np.diff(v, prepend=0.0) for v in (fit.data.y, fit.data.y - fit.fitted[fit.data.used])
    )
    whole = fit.data.cumulated and (counts == np.round(counts)).all()
    return bool(whole and misses @ misses > 10 * np.abs(counts).sum())


def _omissions(linear: Linearisation) -> Iterator[Message]:
    yield note("uncertainty.leaves_out")
    fit = linear.fit
    defaults = {parameter.key: parameter.default for parameter in fit.law.parameters}
    exact = [k for k, v in fit.parameters.items() if k not in linear.keys and v != defaults[k]]
    if exact:
        yield note("uncertainty.constants", keys=", ".join(exact))
