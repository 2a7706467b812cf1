"""Deaths, or births, beside the population that they came from, fitted as rates."""

from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.suggest import suggest
from gmdesk.core.series import Series
from gmdesk.core.series.measure import measure_of


def wants_population(series: Series, recipe: Recipe | None = None) -> bool:
    """Whether these are deaths or births by age that the recipe has not divided yet."""
    measure = measure_of(series)
    events = measure.adds_up and measure.subject in ("deaths", "births") and not measure.column
    divided = recipe is not None and (recipe.exposure or recipe.preparation.divide_by)
    return events and series.axis.kind == "age" and not divided


def rate_recipe(series: Series, population: Series) -> Recipe:
    """What is suggested for the rates, as a recipe for the counts."""
    base = Recipe(exposure=population.id)
    if measure_of(series).subject == "births":
        base = Recipe(preparation=Preparation(divide_by=population.id))
    return suggest(series, base, {population.id: population})
