"""The recommended projection of a series and its range, beside which any law is judged."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from gmdesk.analyses.projection.extrapolation import base_of
from gmdesk.core.estimators.last_counts import LAST_COUNTS
from gmdesk.core.fitting.fitted_measure import prepared_measure
from gmdesk.core.fitting.recipe import Cumulation, Recipe
from gmdesk.core.fitting.result import Fit
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.forecast import past_errors, slowing
from gmdesk.core.forecast.sizes import may_be_population, unit_as_fitted, unit_assumed
from gmdesk.core.laws.recent_growth import RECENT_GROWTH
from gmdesk.core.messages import Message, note, warning
from gmdesk.core.series import Floats, Series
from gmdesk.core.series.measure import Measure

Range = tuple[Floats, Floats]
_ERRATIC = 5.0
"""Times a population's errors, beyond which unnamed totals are not taken for one."""
_STEADY = 0.04
"""An error one step ahead that is never erratic."""


@dataclass(frozen=True, eq=False)
class Recommended:
    """`years` and `counts` are the base period's last run of two or more values above zero."""

    years: Floats
    counts: Floats
    unit: float
    measure: Measure

    @cached_property
    def parameters(self) -> dict[str, float]:
        found = slowing.parameters_of(self.years, self.counts, self.unit)
        return {key: float(column[0]) for key, column in found.items()}

    def at(self, positions: Floats) -> Floats:
        return slowing.carried_on(self.parameters, positions - self.years[-1])

    def ruler(self, positions: Floats) -> Floats:
        return slowing.ruler(self.years, self.counts, positions - self.years[-1])

    def before(self, position: float) -> "Recommended | None":
        """The same without the counts from that date on, if two are left."""
        kept = self.years < position - 1e-6
        shorter = replace(self, years=self.years[kept], counts=self.counts[kept])
        return shorter if kept.sum() > 1 else None

    @cached_property
    def _own_width(self) -> float | None:
        return past_errors.own_decade_width(self.years, self.counts, self.unit)

    @cached_property
    def of_population(self) -> bool:
        """Whether the errors made on real populations give its range."""
        if not may_be_population(self.measure):
            return False
        if self.measure.subject or self._own_width is None:
            return True
        gap = np.maximum(np.median(np.diff(self.years)), 1.0)
        steady = past_errors.decade_width({**self.parameters, "u": 0.0}, self.unit)
        own = past_errors.width_at(self._own_width, gap, past_errors.OWN_POWER)
        return bool(own < np.maximum(_ERRATIC * past_errors.width_at(steady, gap), _STEADY))

    @property
    def width(self) -> float | None:
        """Of the usual range ten years ahead, in logarithms. None when there is no telling."""
        if self.of_population:
            return float(past_errors.decade_width(self.parameters, self.unit))
        return self._own_width

    @property
    def power(self) -> float:
        return past_errors.WIDTHS.power if self.of_population else past_errors.OWN_POWER

    def range(self, positions: Floats, level: float) -> Range:
        ahead = np.maximum(positions - self.years[-1], 0)
        width = past_errors.width_at(self.width or 0.0, ahead, self.power)
        factor = np.exp(np.minimum(past_errors.multiplier(level) * width, 100))
        return self.at(positions) / factor, self.at(positions) * factor

    def remarks(self, series: Series, year: float) -> list[Message]:
        """Where the range up to that year comes from, or why there is none."""
        if not self.of_population:
            if self.width is None:
                return [warning("range.none")]
            return [warning("range.erratic" if may_be_population(self.measure) else "range.own")]
        said = [note("range.populations" if self.measure.subject else "range.assumed")]
        if unit_assumed(series):
            said.append(note("range.thousands"))
        if year - self.years[-1] > past_errors.FURTHEST_TRIED + 0.5:
            said.append(warning("range.far", years=past_errors.FURTHEST_TRIED))
        return said


def recommended_for(fit: Fit) -> Recommended | None:
    """On the fit's own base period. None for ages, for rates, and without two values above zero."""
    base, measure = base_of(fit), prepared_measure(fit.series, fit.recipe)
    of_rates = fit.law.of_growth and not fit.data.from_counts
    first = int(slowing.first_of_run(base.values))
    if base.axis.kind != "year" or of_rates or first > len(base.values) - 2:
        return None
    if measure.kind != "totals" and not fit.law.interpolates:
        return None
    row = fit.data.source_rows[fit.data.rows[-1]][-1]
    unit = unit_as_fitted(fit.series, row, float(base.values[-1]))
    return Recommended(base.positions[first:], base.values[first:], unit, measure)


def is_recommended(fit: Fit) -> bool:
    """Whether the fit is the recommended one as it comes, with no parameter held."""
    return fit.law is RECENT_GROWTH and len(fit.free) == len(fit.parameters)


def recommended_recipe(recipe: Recipe) -> Recipe:
    """With the preparation and the base period of another recipe."""
    summed = recipe.preparation.cumulation in ("already", "decumulate")
    cumulation: Cumulation = "decumulate" if summed else "none"
    how = replace(recipe.preparation, cumulation=cumulation)
    return Recipe(RECENT_GROWTH.key, LAST_COUNTS.key, how)


def recommended_fit(series: Series, recipe: Recipe, others: Mapping[str, Series]) -> Fit:
    """Raises `Refusal`."""
    return fit_series(series, recommended_recipe(recipe), others)
