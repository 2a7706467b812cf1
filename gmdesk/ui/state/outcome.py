"""Fitting one series for the window: the fit, or as much as is known when there is none."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from gmdesk.analyses.fit.advice import Advice, advice_on
from gmdesk.core.fitting.preparation import Prepared, prepare
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.result import Fit
from gmdesk.core.fitting.single import fit_series, why_not
from gmdesk.core.messages import Message, Refusal
from gmdesk.core.progress import Progress
from gmdesk.core.series import Series
from gmdesk.core.uncertainty import Uncertainty, estimate


@dataclass(frozen=True, eq=False)
class Outcome:
    fit: Fit | None = None
    data: Prepared | None = None
    refusal: Message | None = None
    blocked: Mapping[str, Message | None] = field(default_factory=dict)
    """Why each estimator of the law cannot apply."""
    advice: Advice | None = None
    """A better law than the one that the user chose."""
    uncertainty: Uncertainty | None = None
    """Arrives a little after the fit."""


def fit_outcome(
    series: Series,
    recipe: Recipe,
    others: Mapping[str, Series],
    progress: Progress,
    *,
    advise: bool = False,
) -> Outcome:
    outcome = Outcome()
    try:
        outcome = replace(outcome, data=prepare(series, recipe, others))
        outcome = replace(outcome, blocked=why_not(series, recipe, others))
        fit = fit_series(series, recipe, others)
    except Refusal as refusal:
        return replace(outcome, refusal=refusal.message)
    return replace(
        outcome, fit=fit, data=fit.data, advice=advice_on(fit, others) if advise else None
    )


def with_uncertainty(outcome: Outcome, progress: Progress) -> Outcome:
    assert outcome.fit
    return replace(outcome, uncertainty=estimate(outcome.fit, progress=progress))
