"""What a series measures once a recipe has prepared it, and how a law then reads its rows."""

from collections.abc import Hashable
from dataclasses import replace
from typing import Literal

import numpy as np

from gmdesk.core.fitting.plan import Plan
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.laws import LAWS
from gmdesk.core.series import Axis, Series
from gmdesk.core.series.measure import RELATIVE, Kind, Measure, measure_of
from gmdesk.core.series.open_end import has_bare_end, seems_open

LARGEST_PERCENT = 20.0
"""No population grows by more than this in a year."""
_VAGUE: frozenset[Kind] = frozenset(("proportions", "rates"))
_OVER_PEOPLE: dict[str | None, Kind] = {
    "deaths": "death-rates",
    "births": "fertility-rates",
    "people": "proportions",
}


def prepared_measure(series: Series, recipe: Recipe) -> Measure:
    """The measure of `Prepared.by_group`: after dividing, shares and de-cumulating."""
    measure, how = _in_the_light_of(recipe, measure_of(series)), recipe.preparation
    if how.cumulation in ("already", "decumulate") and not measure.adds_up:
        measure = replace(measure, kind="counts", per=1.0, column=None)
    if recipe.exposure or how.divide_by:
        kind = "death-rates" if recipe.exposure else _OVER_PEOPLE.get(measure.subject, "rates")
        measure = Measure(kind, sex=measure.sex)
    if how.divisor:
        if measure.kind in RELATIVE or measure.kind == "survivors":
            measure = replace(measure, per=measure.per / how.divisor)
        else:
            measure = replace(measure, unit=measure.unit * how.divisor)
    if how.shares:
        measure = Measure("counts", sex=measure.sex, subject=measure.subject)
    return measure


def _in_the_light_of(recipe: Recipe, measure: Measure) -> Measure:
    """To cumulate values, or to choose a law that is for one measure, says more than a guess."""
    law = LAWS.get(recipe.law)
    if measure.corrected or law is None:
        return measure
    shapeless = measure.kind == "exact-ages" and not measure.column
    if not (measure.assumed or shapeless):
        return measure
    if law.measures and not law.is_for(measure.kind) and measure.kind not in RELATIVE - _VAGUE:
        return replace(measure, kind=law.measures[0], column=None)
    if recipe.preparation.cumulation == "cumulate" and measure.kind != "fertility-rates":
        return replace(measure, kind="counts", per=1.0, column=None)
    return measure


def rests_on_a_guess(series: Series, recipe: Recipe) -> bool:
    """Whether the measure was assumed, and the recipe goes along with it."""
    measure = measure_of(series)
    if not measure.assumed or recipe.exposure or recipe.preparation.divide_by:
        return False
    differenced = recipe.preparation.cumulation in ("already", "decumulate")
    if differenced or measure.kind == "cumulated":
        return differenced and measure.kind == "cumulated"
    return _in_the_light_of(recipe, measure).kind == measure.kind


def ages_of(series: Series) -> Literal["exact", "completed"] | None:
    """What the measure says of the rows: lx belongs to exact ages, and counts to groups."""
    measure, axis = measure_of(series), series.axis
    if axis.kind != "age" or measure.kind == "cumulated":
        return None
    if measure.assumed and measure.kind in _VAGUE:
        return None
    if measure.at_exact_ages:
        return "exact" if measure.column or measure.corrected else None
    return None if any(start % 1 for start in axis.starts) else "completed"


def are_sizes(series: Series, base_given: bool) -> bool:
    """Whether a law of growth has sizes and not rates. Small numbers beside a base are rates."""
    measure = measure_of(series)
    if measure.kind in RELATIVE:
        return False
    return measure.corrected or not base_given or bool((series.values >= LARGEST_PERCENT).any())


def stacks_by_values(axis: Axis, plan: Plan) -> bool:
    """Whether `stacking_key` looks at more than the measure."""
    return plan.law.of_growth or has_bare_end(axis)


def stacking_key(series: Series, plan: Plan) -> Hashable:
    """Series on one axis can be prepared together when this is the same."""
    measure = measure_of(series)
    key = measure.kind, measure.assumed, measure.corrected, not measure.column, seems_open(series)
    if not plan.law.of_growth:
        return key
    # Counts become rates between the dates that are present, so those must be the same.
    return key, are_sizes(series, plan.law.level in plan.given), np.isnan(series.values).tobytes()
