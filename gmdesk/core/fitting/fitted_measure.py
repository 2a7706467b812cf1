"""What a series measures once a recipe has prepared it."""

from dataclasses import replace

from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.series import Series
from gmdesk.core.series.measure import RELATIVE, Kind, Measure, measure_of

_OVER_PEOPLE: dict[str | None, Kind] = {
    "deaths": "death-rates",
    "births": "fertility-rates",
    "people": "proportions",
}


def prepared_measure(series: Series, recipe: Recipe) -> Measure:
    """The measure of `Prepared.by_group`: after dividing and shares, and never a running sum."""
    measure, how = measure_of(series), recipe.preparation
    if how.cumulation in ("already", "decumulate"):
        measure = replace(measure, kind="counts", per=1.0, column=None)
    if recipe.exposure or how.divide_by:
        kind = "death-rates" if recipe.exposure else _OVER_PEOPLE.get(measure.subject, "rates")
        measure = replace(measure, kind=kind, per=1.0, unit=1.0, column=None)
    if how.divisor:
        if measure.kind in RELATIVE or measure.kind == "survivors":
            measure = replace(measure, per=measure.per / how.divisor)
        else:
            measure = replace(measure, unit=measure.unit * how.divisor)
    if how.shares:
        measure = replace(measure, kind="counts", per=1.0, unit=1.0, column=None)
    return measure
