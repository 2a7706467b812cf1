"""Whether a fit's values are counts, which add up over ages, or rates, which average."""

import math

import numpy as np

from gmdesk.core.fit import Fit
from gmdesk.core.laws import schedules
from gmdesk.core.shapes import shape_of

_LARGEST_RATE = 1000.0


def holds_rates(fit: Fit) -> bool:
    """The recipe and the law decide where they can; otherwise the name and the values do."""
    how, data = fit.recipe.preparation, fit.data
    if how.shares or how.cumulation == "already":
        return False
    if how.divide_by or fit.law.takes_exposure or fit.law.of_growth:
        return True
    values = data.by_group[~np.isnan(data.by_group)]
    if fit.law.sums_rows:
        return bool(values.max() <= _LARGEST_RATE)
    if any(math.isclose(values.sum(), total, rel_tol=1e-4) for total in (1, 100)):
        return False
    if schedules.is_schedule(data):
        return True
    if data.cumulated:
        return schedules.childbearing_ages(data.axis) and shape_of(fit.series) == "fertility"
    shape = shape_of(fit.series)
    if shape in ("fertility", "death-rates", "death-probabilities", "counts"):
        return shape != "counts"
    unscaled = values * (how.divisor or 1.0)
    fractional = np.abs(unscaled - np.round(unscaled)).max() > 1e-6
    named_so = shape == "profile" and values.min() >= 0
    return bool((fractional or named_so) and np.abs(values).max() <= _LARGEST_RATE)
