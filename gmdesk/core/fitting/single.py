"""Fitting one series by a recipe, and fitting it again on other values."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np

from gmdesk.core.cancellation import listening
from gmdesk.core.checks.findings import Findings
from gmdesk.core.fitting.plan import plan_of
from gmdesk.core.fitting.preparation import NO_OTHERS, prepare_one
from gmdesk.core.fitting.prepared import Prepared, decumulated
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.result import Fit
from gmdesk.core.fitting.stacked import estimate, task_of, with_values
from gmdesk.core.laws import LAWS
from gmdesk.core.messages import Message, Refusal
from gmdesk.core.progress import Progress, silent
from gmdesk.core.series import Floats, Mask, Series

_LINES_AT_ONCE = 250


def fit_series(series: Series, recipe: Recipe, others: Mapping[str, Series] = NO_OTHERS) -> Fit:
    """Fit, or only evaluate when the settings give every parameter. Raises `Refusal`.

    `others` holds, by id, the series that the recipe names.
    """
    plan = plan_of(recipe)
    part = prepare_one(series, recipe, plan, others)
    data = part.single(0)
    return estimate(plan, data.pick(None), part.findings).fit(0, data, recipe)


def why_not(
    series: Series, recipe: Recipe, others: Mapping[str, Series] = NO_OTHERS
) -> dict[str, Message | None]:
    """For each of the law's estimators, the reason that it cannot apply, or None."""
    keys = LAWS[recipe.law].estimators if recipe.law in LAWS else ()
    return {key: _obstacle(series, replace(recipe, estimator=key), others) for key in keys}


def _obstacle(series: Series, recipe: Recipe, others: Mapping[str, Series]) -> Message | None:
    try:
        plan = plan_of(recipe)
        # Its own options are left automatic: a bad one must not lock the user out of mending it.
        automatic = {option.key: option.default for option in plan.estimator.options}
        plan = replace(plan, options=plan.options | automatic)
        part = prepare_one(series, recipe, plan, others)
        task_of(plan, part.single(0).pick(None), part.findings)
    except Refusal as refusal:
        return refusal.message
    return part.findings.refusal(0)


def refit(fit: Fit, observed: Floats | None = None, used: Mask | None = None) -> Fit:
    """The same recipe, origin and step on other values (on the fitted scale) or other rows."""
    data = fit.data
    if observed is not None:
        observed = np.asarray(observed, dtype=float)
        data = replace(data, observed=observed, by_group=_groups(data, observed))
    usable = ~np.isnan(data.observed)
    if data.standard is not None:
        usable &= ~np.isnan(data.standard)
    if fit.law.log_scale and not fit.estimator.counts_deaths:
        usable &= data.observed > 0
    data = replace(data, used=usable & (data.used if used is None else used))
    if not data.used.any():
        raise Refusal("prepare.empty")
    return estimate(plan_of(fit.recipe), data.pick(None), Findings(1)).fit(0, data, fit.recipe)


def refit_many(fit: Fit, observed: Floats, progress: Progress = silent) -> Floats:
    """Parameters, in the order of `fit.parameters`, for each line of values; NaN where it fails."""
    plan = plan_of(fit.recipe)
    found = np.full((len(observed), len(fit.parameters)), np.nan)
    complete = np.flatnonzero(np.isfinite(observed[:, fit.data.used]).all(axis=1))
    for start in range(0, len(complete), _LINES_AT_ONCE):
        progress(start / len(complete))
        lines = complete[start : start + _LINES_AT_ONCE]
        values = np.asarray(observed[lines], dtype=float)
        data = with_values(fit.data, values, _groups(fit.data, values))
        with listening(partial(progress, start / len(complete))), suppress(Refusal):
            found[lines] = estimate(plan, data, Findings(len(lines)), review=False).parameters
    return found


def _groups(data: Prepared, observed: Floats) -> Floats:
    return decumulated(observed) if data.cumulated else observed
