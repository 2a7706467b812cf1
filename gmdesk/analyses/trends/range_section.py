"""What a trend's projection adds to the fits over time: its ranges and its verdict."""

from dataclasses import replace

import numpy as np

from gmdesk.analyses.fit.section import AXIS_TITLES
from gmdesk.analyses.projection.section import Columns, table_of
from gmdesk.analyses.trends.parameter_trends import Dated, Trend
from gmdesk.core.fitting.fitted_measure import prepared_measure
from gmdesk.core.forecast.past_errors import USUAL_LEVEL
from gmdesk.core.messages import Term, note
from gmdesk.core.sections import Column, Section, Table, Trace
from gmdesk.core.series import rows
from gmdesk.core.verdict import GRADES

PROJECTED = 2
_ENDS = [note(code, percent=100 * USUAL_LEVEL) for code in ("fits.low", "fits.high")]


def with_range(
    section: Section, trend: Trend, projected: Dated, drift: str, *, drawn: bool
) -> Section:
    """`drawn` says that the first chart is on the table's own scale, and can take the band."""
    year, fit = projected.year or 0.0, projected.fit
    grade = trend.latest.verdict.given(section.messages).grade
    headline = note("trends.headline", grade=GRADES[grade], year=year)
    section = replace(section, headline=headline, grade=grade)
    if (ends := trend.range(year, USUAL_LEVEL)) is None:
        return section
    values, axis = fit.by_group(), fit.data.axis
    ends = np.minimum(ends, prepared_measure(fit.series, fit.recipe).ceiling or np.inf)
    low, high = np.minimum(ends[0], values), np.maximum(ends[1], values)
    columns: Columns = [(Column(AXIS_TITLES[axis.kind], "text"), axis.labels)]
    columns += zip(map(Column, (projected.name, *_ENDS)), (values, low, high), strict=True)
    tables, charts = [table_of(Term("Projected structure"), columns)], section.charts
    several = len(trend.fits) > 2
    if several and drift != "rows":
        tables.append(_parameters_table(trend, year, drift))
    if drawn and (known := np.isfinite(low)).any():
        at, name = (
            rows.positions_of(axis, cumulated=False),
            note("range.name", percent=100 * USUAL_LEVEL),
        )
        band = Trace(name, at[known], low[known], "band", high[known], PROJECTED)
        charts = (replace(charts[0], traces=(*charts[0].traces, band)),)
    said = (*section.messages, note("trends.range" if several else "trends.range_of_two"))
    return replace(section, tables=(*section.tables, *tables), charts=charts, messages=said)


def _parameters_table(trend: Trend, year: float, drift: str) -> Table:
    ends = trend.interval(year, drift, USUAL_LEVEL)
    titles = (note("trends.projected", year=year), *_ENDS)
    columns = (Column(Term("Parameter"), "text"), *(Column(title, "parameter") for title in titles))
    lines = [(key, value, *ends[key]) for key, value in trend.at(year, drift).items()]
    return Table(Term("Range of the parameters"), columns, lines)
