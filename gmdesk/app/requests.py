"""From what was asked for to a recipe. What was left unsaid is suggested; nothing is swapped."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from gmdesk.core.fitting.plan import law_of, setting_keys
from gmdesk.core.fitting.recipe import Cumulation, Recipe, Setting
from gmdesk.core.fitting.single import why_not
from gmdesk.core.fitting.suggest import suggest_many, with_law
from gmdesk.core.folding import fold
from gmdesk.core.laws import LAWS
from gmdesk.core.laws.model import Model
from gmdesk.core.messages import Message, Refusal, note, warning
from gmdesk.core.series import Series
from gmdesk.core.series.labels import parse_age, parse_year
from gmdesk.core.series.shapes import shape_of

_JUST_UNDER = 1e-4


@dataclass(frozen=True)
class RecipeRequest:
    """None is left to the suggestion when there is no law, and otherwise to the law's default."""

    law: str | None = None
    estimator: str | None = None
    cumulation: Cumulation | None = None
    settings: Mapping[str, Setting] = field(default_factory=dict)
    standard: str | None = None
    exposure: str | None = None
    first: float | None = None
    last: float | None = None

    def recipes_for(self, series: Sequence[Series]) -> list[Recipe]:
        if self.law is not None:
            law = law_of(self.law)
            recipe = self._granted(
                Recipe(law.key, law.estimators[0], standard=law.default_standard)
            )
            return [recipe if self.cumulation else _as_it_can_be_read(s, recipe) for s in series]
        if self.exposure:
            return [self._granted(Recipe("makeham-hazard", "poisson"))] * len(series)
        allowed = [key for key in ("makeham", *LAWS) if self._allows(LAWS[key])]
        return [
            self._granted(
                with_law(one, recipe, allowed[0])
                if allowed and recipe.law not in allowed
                else recipe
            )
            for one, recipe in zip(series, suggest_many(series), strict=True)
        ]

    def _granted(self, recipe: Recipe) -> Recipe:
        law, how = LAWS[recipe.law], recipe.preparation
        if self.standard and not law.needs_standard:
            raise Refusal("cli.idle-standard", law=law.title)
        if self.exposure and not law.takes_exposure:
            raise Refusal("cli.idle-exposure", law=law.title)
        if self.first is not None or self.last is not None:
            how = replace(how, first=self.first, last=self.last)
        return Recipe(
            law.key,
            self.estimator or recipe.estimator,
            replace(how, cumulation=self.cumulation or how.cumulation),
            {**recipe.settings, **self.settings},
            self.standard or recipe.standard,
            self.exposure,
        )

    def remarks(self, recipe: Recipe) -> list[Message]:
        """What was decided for the user."""
        if not self.law:
            return [note("cli.suggested", law=LAWS[recipe.law].title)]
        guessed = recipe.preparation.cumulation == "already" and not self.cumulation
        return [warning("cli.taken-as-cumulated")] if guessed else []

    def doubts(self, series: Series, recipe: Recipe) -> list[Message]:
        """What the user may have meant to say of this series."""
        unsaid = self.law and not self.cumulation and recipe.preparation.cumulation == "none"
        grouped = series.axis.kind == "age" and max(series.axis.widths) > 1
        if unsaid and grouped and LAWS[recipe.law].cumulates and shape_of(series) == "cumulated":
            return [warning("cli.looks-cumulated")]
        return []

    def _allows(self, law: Model) -> bool:
        bundled = self.standard in ("booth", "brass")
        return (
            self.estimator in (None, *law.estimators)
            and (law.cumulates or not self.cumulation)
            and set(self.settings) <= set(setting_keys(law))
            and (law.needs_standard or not self.standard)
            and (law.default_standard == self.standard or not bundled)
        )


def _as_it_can_be_read(series: Series, recipe: Recipe) -> Recipe:
    """Take cumulated values as such, where only that lets the estimator apply.

    Groups such as 12-14, 15-19, 20-24 are evenly spaced at their ends, and not at their middles.
    """
    if len(set(series.axis.widths)) < 2 or shape_of(series) != "cumulated":
        return recipe
    already = replace(recipe, preparation=replace(recipe.preparation, cumulation="already"))
    before, after = (why_not(series, one).get(recipe.estimator) for one in (recipe, already))
    return already if before and not after else recipe


def bound(label: str | None, series: Sequence[Series], *, last: bool) -> float | None:
    """Where the rows to fit begin or end: at a row's own label, or at any age or year."""
    if label is None:
        return None
    axis = series[0].axis
    for own, start in zip(axis.labels, axis.starts, strict=True):
        if fold(own) == fold(label):
            return start
    if axis.kind == "year" and (year := parse_year(label)) is not None:
        return year + 1 - _JUST_UNDER if last and label.strip().isdigit() else year
    if axis.kind != "year" and (span := parse_age(label)) is not None:
        if last and span.width:
            return None if math.isinf(span.width) else span.start + span.width - _JUST_UNDER
        return span.start
    raise Refusal("cli.bad-label", label=label, first=axis.labels[0], last=axis.labels[-1])
