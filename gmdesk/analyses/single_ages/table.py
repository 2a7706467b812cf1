"""The table that is split: its groups or points, their values, and what they measure."""

import contextlib
import functools
import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.fitting.fitted_measure import ages_of, prepared_measure
from gmdesk.core.fitting.observations import whole_recipe
from gmdesk.core.fitting.preparation import prepare
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.result import Fit
from gmdesk.core.laws import LAWS
from gmdesk.core.light import light_dataclass
from gmdesk.core.messages import Message, Refusal, note
from gmdesk.core.series import Axis, Floats, Series, rows
from gmdesk.core.series.measure import RELATIVE, Correction, Kind, Measure, measure_of
from gmdesk.core.series.open_end import seems_open

Whole = NDArray[np.int64]
MOST_YEARS = 1000


class Groups(NamedTuple):
    """The closed groups of a table: their rows, bounds and single ages."""

    rows: Whole
    starts: Whole
    widths: Whole
    ages: Whole


@light_dataclass(eq=False)
class AgeTable:
    """`values` go by row of `axis` and are never cumulated. Without `groups`, rows are points."""

    data: Prepared
    measure: Measure
    axis: Axis
    values: Floats
    groups: Groups | None

    @property
    def is_open(self) -> bool:
        return self.groups is not None and math.isinf(self.axis.widths[-1])

    @property
    def group_values(self) -> Floats:
        assert self.groups is not None
        return self.values[self.groups.rows]

    def opened(self) -> "AgeTable":
        """The same with its last row taken as open."""
        axis = rows.as_open(self.axis)
        return replace(self, axis=axis, groups=closed_groups(axis))


def told(series: Series, rates: bool | None) -> Series:
    """The series as counts or as rates, where the user has said which and it is not so already."""
    if rates is None:
        return series
    measure = measure_of(series)
    kind = measure.kind
    if rates and measure.at_exact_ages and not any(series.axis.widths):
        return series  # there are no groups to take the mean of
    if rates and kind == "probabilities":
        kind = "proportions" if measure.column == "px" else "death-rates"
        return replace(series, correction=replace(Correction.of(measure), kind=kind))
    if rates != (kind not in ("counts", "cumulated", "totals")) or measure.at_exact_ages:
        kind = "rates" if rates else "counts"
    return replace(series, correction=replace(series.correction or Correction(), kind=kind))


def scale_notes(series: Series, prepared: Measure) -> list[Message]:
    """That a table's rates per so many were divided into rates per person."""
    own = measure_of(series)
    divided = own.kind == prepared.kind and own.kind in RELATIVE and own.per > prepared.per == 1
    return [note("ages.per_person", per=own.per)] if divided else []


def fitted_table(fit: Fit, rates: bool | None = None) -> AgeTable:
    """The rows that a fit covers."""
    grouped = not fit.law.of_growth
    return _table(fit.data, told(fit.series, rates), fit.recipe, grouped)


def within_fit(table: AgeTable, fit: Fit) -> AgeTable:
    """The rows that a fit covers, read as `table` reads them."""
    own = replace(fitted_table(fit), measure=table.measure)
    if table.groups and not own.groups:
        axis = rows.as_groups(own.axis)
        own = replace(own, axis=axis, groups=closed_groups(axis))
    at_end = own.groups and table.is_open and own.axis.starts[-1] == table.axis.starts[-1]
    return own.opened() if at_end else own


def whole_table(
    series: Series,
    recipe: Recipe,
    others: Mapping[str, Series],
    fit: Fit | None = None,
    *,
    rates: bool | None = None,
    to_the_end: bool = False,
    prepared: Callable[[Series, Recipe], Prepared] | None = None,
) -> AgeTable:
    """Every row, where a range only marks the ages that a law is for; else the recipe's range."""
    prepared = prepared or functools.partial(prepare, others=others)
    series, how = told(series, rates), recipe.preparation
    measure = prepared_measure(series, recipe)
    if measure.kind == "cumulated" and not measure.assumed and any(series.axis.widths):
        how = replace(how, cumulation="already")
    law = LAWS.get(recipe.law)
    if how.ages == "auto" and how.cumulation == "none" and not (law and law.ages):
        how = replace(how, ages=ages_of(series) or "auto")
    recipe = replace(recipe, preparation=how)
    by_year = series.axis.kind == "year"
    if fit and by_year:
        return fitted_table(fit, rates)
    if not (by_year or (measure.adds_up and measure.subject != "deaths")):
        with contextlib.suppress(Refusal):
            return _table(prepared(series, whole_recipe(recipe)), series, recipe)
    try:
        data = prepared(series, whole_recipe(recipe, how.first, None if to_the_end else how.last))
    except Refusal:
        if fit is None:
            raise
        return fitted_table(fit, rates)
    return _table(data, series, recipe)


def _table(data: Prepared, series: Series, recipe: Recipe, grouped: bool = True) -> AgeTable:
    measure, values, axis = prepared_measure(series, recipe), data.by_group.copy(), data.axis
    if measure.kind == "cumulated" or (measure.at_exact_ages and any(axis.widths)):
        kind: Kind = "counts" if measure.kind == "cumulated" or data.cumulated else "rates"
        measure = replace(measure, kind=kind)
    if recipe.preparation.cumulation == "already":
        if series.correction and series.correction.kind in RELATIVE:
            measure = replace(measure, kind="rates")
        # Unless it is the table's first, the first sum holds younger groups too.
        first = int(np.argmax(~np.isnan(data.observed)))
        if data.source_rows[first][0] > 0 and axis.kind != "year":
            values[first] = np.nan
    if not (grouped and axis.kind != "year" and (data.cumulated or any(axis.widths))):
        return AgeTable(data, measure, axis, values, None)
    table = AgeTable(data, measure, axis, values, closed_groups(axis))
    closes = measure.kind == "probabilities" and len(axis) > 1
    closes = closes and values[-1] == (0 if measure.column == "px" else measure.per)
    last = data.source_rows[-1] == (len(series.axis) - 1,) and not data.cumulated
    return table.opened() if closes or (last and seems_open(series)) else table


@functools.lru_cache(maxsize=64)
def closed_groups(axis: Axis) -> Groups:
    starts, widths = np.array(axis.starts), np.array(axis.widths)
    if widths.any():
        kept = np.flatnonzero(np.isfinite(widths) & (widths > 0))
        starts, widths = starts[kept], widths[kept]
    else:  # cumulated to exact ages: a group is what lies between two of them
        kept, starts, widths = np.arange(1, len(axis)), starts[:-1], np.diff(starts)
    if not len(kept):
        raise Refusal("ages.no_groups")
    odd = (np.abs(starts - np.round(starts)) + np.abs(widths - np.round(widths))) > 1e-6
    if odd.any():
        row = int(kept[odd.argmax()])
        raise Refusal("ages.fractional", row=row, label=axis.labels[row])
    if widths.sum() > MOST_YEARS:
        raise Refusal("ages.too_long", most=MOST_YEARS)
    first, wide = np.round(starts).astype(np.int64), np.round(widths).astype(np.int64)
    ages = np.concatenate([np.arange(a, a + w) for a, w in zip(first, wide, strict=True)])
    return Groups(kept, first, wide, ages)


def observed_points(data: Prepared) -> tuple[Floats, Floats]:
    """The dates or exact ages that were observed, and the values there, not cumulated."""
    if not data.from_counts:
        known = ~np.isnan(data.by_group)
        return data.positions[known], data.by_group[known]
    growth = np.cumsum(np.append(0.0, data.observed * data.widths))
    dates = np.append(data.axis.starts, data.axis.starts[-1] + data.widths[-1])
    return dates, data.level[0] * np.exp(growth)


def whole_points(data: Prepared) -> Whole:
    """Every whole age or year between the first row and the last."""
    ends = observed_points(data)[0] if data.from_counts else data.positions
    first, last = math.ceil(ends[0] - 1e-9), math.floor(ends[-1] + 1e-9)
    if last < first:
        raise Refusal("ages.no_values")
    if last - first > MOST_YEARS:
        raise Refusal("ages.too_long", most=MOST_YEARS)
    return np.arange(first, last + 1)
