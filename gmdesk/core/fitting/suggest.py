"""The recipe to offer for a series, and what becomes of a recipe when its law is changed."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from gmdesk.core.fitting.batch import Batch, by_recipe, fit_batch
from gmdesk.core.fitting.plan import law_of, setting_keys
from gmdesk.core.fitting.recipe import Cumulation, Preparation, Recipe, Setting
from gmdesk.core.laws import LAWS
from gmdesk.core.laws.model import Model
from gmdesk.core.series import Series
from gmdesk.core.series.shapes import shape_of

Shape = str

_CUMULATE = Preparation(cumulation="cumulate")
_CLOSE_R2 = 0.97


def suggest(series: Series) -> Recipe:
    return suggest_many([series])[0]


def suggest_many(series: Sequence[Series]) -> list[Recipe]:
    """The most fitting recipe for what each series seems to be, among those that can be fitted.

    For totals over time, where no law is the rule, it is the first that raises no doubt.
    """
    searches = waiting = [_Search(one, shape_of(one)) for one in series]
    while waiting:
        trials = [(search, recipe) for search in waiting if (recipe := search.next_recipe())]
        waiting = []
        for recipe, members in by_recipe(trials):
            batch = fit_batch([search.series for search in members], recipe)
            waiting += [s for i, s in enumerate(members) if not s.settled_by(batch, i)]
    return [search.best for search in searches]


class _Search:
    """One series' way through its candidates."""

    def __init__(self, series: Series, shape: Shape) -> None:
        self.series, self._shape = series, shape
        recipes = _candidates(series, shape)
        self.best = next(recipes)
        self._recipes = chain([self.best], recipes)
        self._merit = (True, math.inf)

    def next_recipe(self) -> Recipe | None:
        return next(self._recipes, None)

    def settled_by(self, batch: Batch, index: int) -> bool:
        if batch.refused[index]:
            return False
        if self._shape != "totals" or _beyond_doubt(batch, index):
            self.best = batch.recipe
            return True
        fit = batch.fit(index)
        if (merit := (fit.at_limit or not fit.identifiable, fit.goodness.sse)) < self._merit:
            self.best, self._merit = batch.recipe, merit
        return False


def _beyond_doubt(batch: Batch, index: int) -> bool:
    """A mistyped value is no fault of the law's."""
    doubts = {message.code for message in batch.messages(index) if message.level == "warning"}
    return batch.r2[index] >= _CLOSE_R2 and doubts <= {"check.far_off", "check.stray"}


def _candidates(series: Series, shape: Shape) -> Iterator[Recipe]:
    present = np.isfinite(series.values)
    starts, values = np.array(series.axis.starts)[present], series.values[present]
    largest = np.abs(values).max(initial=0)
    how = Preparation()
    if shape == "counts":
        how = _CUMULATE
    elif shape == "cumulated":
        how = Preparation(cumulation="already")
    elif shape == "survivors":
        # Makeham's law has no term for infant mortality.
        how = Preparation("exact", first=5.0 if starts[0] < 5 and (starts >= 5).sum() > 6 else None)
    elif shape == "fertility":
        yield Recipe(
            "relational-gompertz",
            preparation=Preparation(divisor=1000.0 if largest > 1 else None),
            standard="booth",
        )
    elif shape in ("death-rates", "death-probabilities"):
        yield _for_adult_mortality(series, shape)
    elif shape == "growth-rates":
        percent = Preparation(divisor=100.0 if largest >= 0.1 else None)
        yield Recipe("logistic-rate", "regression", percent, {"input": "rates"})
    elif shape == "totals" and len(values) > 3 and values[-1] > values[0]:
        yield Recipe("logistic")
    laws = ["makeham", "gompertz", "exponential"]
    if shape == "totals":
        laws = ["makeham", "exponential"] if len(values) > 4 else ["exponential"]
    for preparation in dict.fromkeys([how, Preparation()]):
        yield from (Recipe(law, preparation=preparation) for law in laws)


def _for_adult_mortality(series: Series, shape: Shape) -> Recipe:
    starts = np.array(series.axis.starts)
    oldest = starts[0] >= 80
    how = Preparation(
        divisor=1000.0 if np.nanmax(series.values[starts < (100 if oldest else 90)]) > 3 else None,
        first=30.0 if starts[0] < 30 else None,
        last=float(starts[starts < 100][-1]) if starts[-1] > 100 and not oldest else None,
    )
    if shape == "death-probabilities":
        return Recipe("makeham", preparation=how, settings={"weights": "relative"})
    return Recipe("kannisto" if oldest else "makeham-hazard", preparation=how)


def with_law(series: Series, recipe: Recipe, law_key: str) -> Recipe:
    """The recipe under another law, with whatever still applies."""
    law, old = law_of(law_key), LAWS.get(recipe.law)
    if old is law:
        return recipe
    old = old or law
    chosen = recipe.estimator in law.estimators and recipe.estimator != old.estimators[0]
    how = replace(recipe.preparation, cumulation=_cumulation(series, recipe, old, law))
    if law.ages is not None:
        how = replace(how, ages="auto")
    elif old.ages == "exact" and any(series.axis.widths) and how.cumulation == "none":
        how = replace(how, ages="exact")
    exposure = recipe.exposure if law.takes_exposure else None
    if law.takes_exposure and how.divide_by and not exposure and not how.shares:
        exposure, how = how.divide_by, replace(how, divide_by=None)
    elif old.takes_exposure and recipe.exposure and not law.takes_exposure:
        how = replace(how, divide_by=recipe.exposure)
    same_kind = old.needs_standard and law.needs_standard and old.standard_kind == law.standard_kind
    return Recipe(
        law_key,
        recipe.estimator if chosen else law.estimators[0],
        how,
        _kept_settings(recipe, old, law),
        recipe.standard if same_kind else law.default_standard,
        exposure,
    )


def _kept_settings(recipe: Recipe, old: Model, law: Model) -> dict[str, Setting]:
    """Options that both laws have. The same symbol seldom has the same value in another law."""
    symbols = {parameter.key for parameter in (*old.parameters, *law.parameters)}
    constants = {p.key for p in law.parameters if p.role == "constant" and p in old.parameters}
    kept = (set(setting_keys(law)) - symbols) | (constants - {r.key for r in law.rules if r.bounds})
    return {key: value for key, value in recipe.settings.items() if key in kept}


def _cumulation(series: Series, recipe: Recipe, old: Model, law: Model) -> Cumulation:
    now, shape = recipe.preparation.cumulation, shape_of(series)
    if not law.cumulates:
        return "decumulate" if now in ("already", "decumulate") else "none"
    if not old.cumulates and now == "decumulate":
        return "already"
    counts = shape == "counts" and not (recipe.preparation.divide_by or recipe.exposure)
    if now == "none" and counts and not old.cumulates:
        return "cumulate"
    # These curves only rise or only fall, so they can follow a hump only once it is cumulated.
    if now == "none" and shape == "fertility" and law.key in ("gompertz", "logistic"):
        return "cumulate"
    return now
