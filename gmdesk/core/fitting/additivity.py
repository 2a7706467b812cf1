"""Whether a fit's values are counts, which add up over ages, or rates, which average."""

import numpy as np

from gmdesk.core.fitting.result import Fit
from gmdesk.core.laws import schedules
from gmdesk.core.series.shapes import PER_THOUSAND, are_shares, named_as_rate, shape_of


def holds_rates(fit: Fit) -> bool:
    """They are counts unless the recipe, the law, the name or a telling shape says otherwise."""
    how, data = fit.recipe.preparation, fit.data
    if how.shares or how.cumulation == "already":
        return False
    if how.divide_by or fit.law.of_mortality or fit.law.of_growth:
        return True
    values = data.by_group[~np.isnan(data.by_group)]
    if fit.law.sums_rows:
        return bool(values.max() <= PER_THOUSAND)
    if are_shares(values, 1e-4):
        return False
    if data.cumulated:  # to cumulate values is to say that they add up
        return named_as_rate(fit.series) and shape_of(fit.series) == "fertility"
    shape = shape_of(fit.series)
    if schedules.is_schedule(data) or shape in ("death-rates", "death-probabilities"):
        return True
    return shape != "counts" and named_as_rate(fit.series)


def may_be_rates(fit: Fit) -> bool:
    """Whether values that are taken as counts could as well be rates."""
    how, values = fit.recipe.preparation, fit.series.values[np.isfinite(fit.series.values)]
    if how.shares or how.cumulation == "already" or are_shares(values, 1e-4):
        return False
    return bool(np.abs(values).max() <= PER_THOUSAND and (values % 1).any()) or (
        shape_of(fit.series) == "fertility"
    )
