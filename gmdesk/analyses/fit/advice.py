"""A better law for a series, where the one that was chosen does not do well."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.result import Fit
from gmdesk.core.fitting.suggest import FirstFit, first_fits
from gmdesk.core.messages import Message, note, warning
from gmdesk.core.rounding import to_digits
from gmdesk.core.series import Series
from gmdesk.core.verdict import GRADES, Verdict


@dataclass(frozen=True, eq=False)
class Advice:
    """`recipe` keeps the user's own steps. `message` is a warning if their fit is poor."""

    recipe: Recipe
    message: Message


def advice_on(fit: Fit, others: Mapping[str, Series]) -> Advice | None:
    if fit.verdict.grade == "good" or not fit.free:
        return None
    return advice_for([fit.series], [fit.verdict], fit.recipe, others)[0]


def advice_for(
    series: Sequence[Series],
    verdicts: Sequence[Verdict],
    recipe: Recipe,
    others: Mapping[str, Series],
    anchor: Series | None = None,
) -> list[Advice | None]:
    """For series that got these verdicts under one recipe: the suggestion, if it gets a better."""
    found = first_fits(series, recipe, others, anchor)
    return [_advice(recipe, own, first) for own, first in zip(verdicts, found, strict=True)]


def _advice(recipe: Recipe, own: Verdict, first: FirstFit) -> Advice | None:
    batch, order = first.batch, list(GRADES)
    verdict = batch.verdict(first.index) if batch else None
    if batch is None or verdict is None or order.index(verdict.grade) >= order.index(own.grade):
        return None
    kind = warning if own.grade == "poor" else note
    name: Message = note("advice.law", law=batch.law.title)
    if first.recipe.law == recipe.law:
        name = note("advice.same_law")
    start = first.recipe.preparation.first
    if start is not None and start != recipe.preparation.first:
        name = note("advice.from_age", name=name, age=start)
    if batch.law.interpolates:
        return Advice(first.recipe, kind("advice.through", name=name))
    error = to_digits(verdict.error or 0, 2)
    return Advice(first.recipe, kind("advice.better", name=name, error=error))
