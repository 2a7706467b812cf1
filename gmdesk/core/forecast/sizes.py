"""How many people a total stands for, which decides how much of its change is chance."""

import numpy as np

from gmdesk.core.series import Series
from gmdesk.core.series.measure import Measure, measure_of

THOUSANDS = 1000.0
_NO_CHANCE = 1e12


def may_be_population(measure: Measure) -> bool:
    """Totals that are said to be of people, or of which nothing is said."""
    return measure.kind == "totals" and measure.subject in ("people", None)


def unit_assumed(series: Series) -> bool:
    """Whether totals have decimals, as people do not, and no heading gives their unit."""
    measure = measure_of(series)
    return measure.kind == "totals" and measure.unit == 1 and bool((series.values % 1 > 0).any())


def unit_of(series: Series) -> float:
    """The persons or events in each unit of the values. Rates and means have no such chance."""
    measure = measure_of(series)
    if measure.kind != "totals":
        return _NO_CHANCE
    return THOUSANDS if unit_assumed(series) else measure.unit


def unit_as_fitted(series: Series, row: int, fitted: float) -> float:
    """The same once the series is prepared, so that dividing by 1000 changes nothing."""
    return unit_of(series) * float(np.fmax(series.values[row] / fitted, 1.0))
