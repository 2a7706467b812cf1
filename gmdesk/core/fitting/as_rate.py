"""Deaths, or births, beside the population that they came from, fitted as rates."""

from dataclasses import replace

from gmdesk.core.fitting.observations import prepared_whole
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.suggest import suggest
from gmdesk.core.laws import LAWS
from gmdesk.core.series import Series
from gmdesk.core.series.measure import Correction, measure_of


def wants_population(series: Series, recipe: Recipe | None = None) -> bool:
    """Whether these are deaths or births by age that the recipe has not divided yet."""
    measure = measure_of(series)
    events = measure.adds_up and measure.subject in ("deaths", "births") and not measure.column
    divided = recipe is not None and (recipe.exposure or recipe.preparation.divide_by)
    return events and series.axis.kind == "age" and not divided


def rate_recipe(series: Series, population: Series) -> Recipe:
    """What would be suggested for the rates, as a recipe for the counts. Raises `Refusal`.

    Deaths are fitted as Poisson counts where the law allows, so that ages with few count for less.
    """
    divided = Recipe(preparation=Preparation(divide_by=population.id))
    data = prepared_whole(series, divided, {population.id: population})
    births = measure_of(series).subject == "births"
    said = Correction("fertility-rates" if births else "death-rates", 1.0)
    recipe = suggest(Series(series.id, series.keys, data.axis, data.by_group, correction=said))
    law = LAWS[recipe.law]
    if not law.takes_exposure:
        return replace(recipe, preparation=replace(recipe.preparation, divide_by=population.id))
    if "poisson" in law.estimators:
        recipe = replace(recipe, estimator="poisson", settings={})
    return replace(recipe, exposure=population.id)
