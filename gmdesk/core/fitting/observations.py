"""The values that a projection continues: never cumulated, and counts where the law took rates."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from gmdesk.core.fitting.preparation import prepare
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.result import Fit
from gmdesk.core.laws import LAWS
from gmdesk.core.messages import Refusal
from gmdesk.core.series import Axis, Floats, Mask, Series, rows


@dataclass(frozen=True, slots=True, eq=False)
class Observations:
    """Only rows that have a value. `used` marks those that the fit rests on."""

    axis: Axis
    values: Floats
    used: Mask

    @property
    def positions(self) -> Floats:
        return rows.positions_of(self.axis, cumulated=False)

    def where(self, kept: Mask) -> "Observations":
        axis = rows.select(self.axis, np.flatnonzero(kept).tolist())
        return Observations(axis, self.values[kept], self.used[kept])


def fitted_on(fit: Fit) -> Observations:
    """What was observed in the fit's own range."""
    data = fit.data
    if not data.from_counts:
        return Observations(data.axis, data.by_group, data.used).where(np.isfinite(data.by_group))
    sources = [*(row[0] for row in data.source_rows), data.source_rows[-1][-1]]
    counts = data.level * np.exp(np.append(0.0, np.cumsum(data.observed * data.widths)))
    used = np.append(data.used, False) | np.append(False, data.used)
    return Observations(rows.select(fit.series.axis, sources), counts, used)


def whole_recipe(recipe: Recipe, first: float | None = None, last: float | None = None) -> Recipe:
    """Prepares a series as `recipe` does, over any range, even if its law is refused."""
    how, law = recipe.preparation, LAWS.get(recipe.law)
    ages = how.ages
    if ages == "auto":
        ages = (law and law.ages) or ("completed" if how.cumulation == "cumulate" else "auto")
    whole = replace(
        how,
        ages=ages,
        divide_by=(recipe.exposure if law and law.takes_exposure else None) or how.divide_by,
        first=first,
        last=last,
        cumulation="none" if how.cumulation == "cumulate" else how.cumulation,
    )
    return Recipe("exponential", preparation=whole)


def of_series(series: Series, recipe: Recipe, others: Mapping[str, Series]) -> Observations:
    """Every row of the series, with those in the recipe's range as `used`."""
    data, how = prepare(series, whole_recipe(recipe), others), recipe.preparation
    starts = np.array(data.axis.starts)
    low = -math.inf if how.first is None else how.first - 1e-6
    high = math.inf if how.last is None else how.last + 1e-6
    used = data.used & (starts >= low) & (starts <= high)
    return Observations(data.axis, data.by_group, used).where(np.isfinite(data.by_group))


def around(fit: Fit, others: Mapping[str, Series]) -> Observations:
    """The fit's observations, with those outside its range where they can be had."""
    own = fitted_on(fit)
    try:
        whole = of_series(fit.series, fit.recipe, others)
    except Refusal:
        return own
    return replace(whole, used=np.isin(whole.axis.starts, np.array(own.axis.starts)[own.used]))
