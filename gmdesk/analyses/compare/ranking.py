"""Every law and estimator on one series, ranked where that is fair."""

import contextlib
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from gmdesk.analyses.projection.extrapolation import backtest, values_at
from gmdesk.core.cancellation import listening
from gmdesk.core.fitting.fitted_measure import prepared_measure
from gmdesk.core.fitting.observations import fitted_on
from gmdesk.core.fitting.plan import law_of
from gmdesk.core.fitting.preparation import NO_OTHERS
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.result import Fit
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.fitting.suggest import with_law
from gmdesk.core.laws import LAWS
from gmdesk.core.laws.model import Model
from gmdesk.core.messages import Message, Refusal, note
from gmdesk.core.progress import Progress, silent
from gmdesk.core.series import Floats, Series
from gmdesk.core.series.shapes import childbearing_ages
from gmdesk.core.uncertainty import estimate


@dataclass(frozen=True, eq=False)
class Entry:
    """`group` numbers, from 1, the sets of fits that share data and likelihood."""

    fit: Fit
    group: int
    aicc_gap: float | None
    """From the least of its group. A fit with too few points to spare has none."""
    backtest_error: float | None


@dataclass(frozen=True, eq=False)
class Failure:
    """A whole law, or one of its estimators, that could not be fitted."""

    law: str
    estimator: str | None
    reason: Message


@dataclass(frozen=True, eq=False)
class Comparison:
    recipe: Recipe
    entries: tuple[Entry, ...]
    """Best first, as a first fit is chosen."""
    failures: tuple[Failure, ...]
    extension: Message | None
    """Whether Makeham's extra parameter earns its place."""


def compare(
    series: Series,
    recipe: Recipe,
    others: Mapping[str, Series] = NO_OTHERS,
    progress: Progress = silent,
) -> Comparison:
    """Each law keeps as much of the recipe as it would if the user changed to it."""
    fits: list[Fit] = []
    failures: list[Failure] = []
    entries: list[Entry] = []
    done = 0.0
    with listening(lambda: progress(done)):
        for law in LAWS.values():
            progress(done := done + 0.6 / len(LAWS))
            for outcome in _try_law(law, series, recipe, others):
                if isinstance(outcome, Fit):
                    fits.append(outcome)
                else:
                    failures.append(outcome)
        for entry in _ranked(fits, recipe):
            progress(done := done + 0.4 / (len(fits) + 1))
            with contextlib.suppress(Refusal):
                entry = replace(entry, backtest_error=backtest(entry.fit).error)
            entries.append(entry)
    return Comparison(recipe, tuple(entries), tuple(failures), _extension(fits))


def _try_law(
    law: Model, series: Series, recipe: Recipe, others: Mapping[str, Series]
) -> list[Fit | Failure]:
    base, found = with_law(series, recipe, law.key), list[Fit | Failure]()
    for key in law.estimators:
        try:
            _check_purpose(law, series, recipe)
            fit = fit_series(series, replace(base, estimator=key), others)
        except Refusal as refusal:
            found.append(Failure(law.key, key, refusal.message))
            continue
        if not fit.free:  # every parameter was given, so no estimator has anything to do
            return [fit_series(series, base, others)]
        found.append(fit)
    failed = [outcome for outcome in found if isinstance(outcome, Failure)]
    return [replace(failed[0], estimator=None)] if len(failed) == len(found) else found


def ungrouped(fit: Fit) -> tuple[Floats, Floats, Floats]:
    """Positions, observed and fitted values of the rows used, on a scale that every law shares.

    That is the series' own: de-cumulated, and counts where the law took growth rates.
    """
    seen = fitted_on(fit)
    if fit.data.from_counts:
        fitted = values_at(fit, seen.positions)
    else:
        fitted = fit.by_group()[np.isfinite(fit.data.by_group)]
    return seen.positions[seen.used], seen.values[seen.used], fitted[seen.used]


def _check_purpose(law: Model, series: Series, recipe: Recipe) -> None:
    """Some laws would draw a curve through anything, but it would mean nothing."""
    own, kind = law_of(recipe.law), prepared_measure(series, recipe).kind
    divided = bool(recipe.preparation.divide_by or recipe.exposure)
    if law.interpolates:
        raise Refusal("recent.not-ranked")
    if law is own:
        return
    # A hazard is taken on the user's word, but it cannot stand for a probability.
    vouched = (own.of_mortality or divided) and kind != "probabilities"
    if law.of_mortality and not (law.is_for(kind) or vouched):
        raise Refusal("compare.for_death_rates")
    if law.sums_rows and not childbearing_ages(series.axis):
        raise Refusal("compare.for_fertility")
    if "proportions" in law.measures and not law.is_for(kind):
        raise Refusal("compare.for_proportions")
    if "survivors" in law.measures and not law.is_for(kind):
        raise Refusal("compare.for_survivors")
    if law.of_growth and series.axis.kind != "year":
        raise Refusal("compare.for_totals")


def _ranked(fits: list[Fit], recipe: Recipe) -> Iterator[Entry]:
    """The group of the recipe's own fit is the first, and then come the larger ones."""
    groups: dict[str, list[Fit]] = {}
    for fit in fits:
        groups.setdefault(fit.goodness.likelihood, []).append(fit)
    ordered = sorted(groups.values(), key=lambda g: (all(f.recipe != recipe for f in g), -len(g)))
    for fit in sorted(fits, key=_merit):
        group, aicc = groups[fit.goodness.likelihood], fit.goodness.aicc
        least = min((f.goodness.aicc for f in group if f.goodness.aicc is not None), default=0.0)
        yield Entry(fit, ordered.index(group) + 1, None if aicc is None else aicc - least, None)


def _merit(fit: Fit) -> tuple[float, ...]:
    """Fits that differ only by rounding keep the order in which their estimators are offered."""
    return fit.merit[0], round(fit.merit[1], 3), round(fit.verdict.error or 0.0, 3)


def _extension(fits: list[Fit]) -> Message | None:
    """From the best estimator that both laws have; laws of death rates come before plain curves."""
    found = {(fit.law.key, fit.estimator.key): fit for fit in fits if fit.estimator.can_hold}
    for fit in sorted(
        found.values(), key=lambda f: (not f.law.measures, not f.estimator.counts_deaths)
    ):
        simpler = fit.law.extends and found.get((fit.law.extends.simpler, fit.estimator.key))
        if simpler and fit.goodness.likelihood == simpler.goodness.likelihood:
            return makeham_verdict(fit, simpler)
    return None


def makeham_verdict(makeham: Fit, gompertz: Fit) -> Message | None:
    """Tests the extra parameter at 5% by its interval, which allows for correlated residuals."""
    extension = makeham.law.extends
    if extension is None or set(makeham.free) != {*gompertz.free, extension.key}:
        return None
    key = extension.key
    simple, full = gompertz.verdict.error, makeham.verdict.error
    uncertainty = estimate(makeham)
    band = uncertainty.band(lambda p: np.array([extension.contrast(p)]))
    if simple is None or full is None:
        return None
    if band is not None and np.isfinite(band).all():
        earns = band[0][0] > 0 or band[1][0] < 0
    elif full < 1e-6 and len(makeham.data.rows) > len(makeham.free):
        earns = simple > 1e-4
    else:
        return note("compare.untestable", key=key, simple=simple, full=full)
    if earns:
        return note("compare.earns", key=key, simple=simple, full=full)
    if (makeham.goodness.aicc or math.inf) < (gompertz.goodness.aicc or -math.inf) - 2:
        return note("compare.unproven", key=key, simple=simple, full=full)
    return note("compare.not_earned", key=key, simple=simple, full=full)
