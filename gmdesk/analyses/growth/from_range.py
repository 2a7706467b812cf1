"""The scenarios on offer for counts: the recommended projection and the ends of its range."""

import numpy as np

from gmdesk.analyses.projection import formulas
from gmdesk.analyses.projection.extrapolation import project
from gmdesk.analyses.projection.recommended import recommended_for
from gmdesk.analyses.projection.section import Columns, observed_traces, table_of
from gmdesk.analyses.years import result_of, shown_size, size_format
from gmdesk.core.fitting.observations import Observations
from gmdesk.core.fitting.result import Fit
from gmdesk.core.forecast.past_errors import USUAL_LEVEL
from gmdesk.core.laws.recent_growth import SHEET
from gmdesk.core.messages import Refusal, Term, note
from gmdesk.core.sections import Chart, Column, Section, Trace
from gmdesk.core.series import Floats
from gmdesk.core.series.census import growth_rates

COLOURS = (2, 1, 3, 4, 5, 6)
NAMES = (Term("High"), Term("Middle"), Term("Low"))
_POINTS = 100


def range_section(fit: Fit, whole: Observations, to: float, every: float | None) -> Section:
    """`fit` is the recommended one. Raises `Refusal`."""
    own, projection = recommended_for(fit), project(fit, to, every=every)
    if own is None or own.width is None:
        raise Refusal("range.none")

    def paths(positions: Floats) -> tuple[Floats, Floats, Floats]:
        low, high = own.range(positions, USUAL_LEVEL)
        return high, own.at(positions), low

    at, shown = np.append(own.years[-1], projection.positions), size_format(own.counts[-2:])
    labels = (fit.data.axis.labels[fit.data.rows[-1]], *projection.labels)
    templates = formulas.edge(own, USUAL_LEVEL, 1), SHEET, formulas.edge(own, USUAL_LEVEL, -1)
    sizes: Columns = [(Column(Term("Year"), "text"), labels)]
    rates: Columns = [(Column(Term("Year"), "text"), labels[1:])]
    traces, results = list(observed_traces(whole)), []
    grid = np.linspace(at[0], at[-1], _POINTS)
    for index, (name, values, line) in enumerate(zip(NAMES, paths(at), paths(grid), strict=True)):
        live = formulas.by_row(templates[index], own, at)
        sizes.append((Column(name, shown, formula=live), values))
        rates.append((Column(name, "percent"), 100 * growth_rates(at, values)))
        traces.append(Trace(name, grid, line, colour=COLOURS[index]))
        key = f"scenario-{index + 1}"
        results.append(result_of(fit.series, key, name, projection.axis, values[1:]))
    high, middle, low = (shown_size(values[-1], shown) for values in paths(at))
    doubts = (message for message in fit.messages if message.level != "note")
    return Section(
        Term("Growth scenarios"),
        (
            table_of(Term("Projection"), sizes),
            table_of(Term("Growth rate (% a year)"), rates),
            formulas.steps_table(own),
        ),
        (Chart(Term("Population"), Term("Year"), Term("Population"), tuple(traces)),),
        (
            *doubts,
            *projection.messages,
            note("growth.from-range"),
            *own.remarks(fit.series, at[-1]),
        ),
        tuple(results),
        note("growth.headline", label=labels[-1], high=high, middle=middle, low=low),
    )
