"""A projection as a section, with its range, beside its rivals, backtests and other base periods.

Settings, all optional: `to` is the year, `every` the years between rows, `anchored` whether the
curve is scaled to meet the last value, `rate` an exponential's rate in per cent a year, and
`hold` the points that the backtest leaves out.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from gmdesk.analyses.fit.section import AXIS_TITLES, value_title
from gmdesk.analyses.projection import formulas
from gmdesk.analyses.projection.extrapolation import percent_errors, total_error
from gmdesk.analyses.projection.outlook import RECOMMENDED, Outlook
from gmdesk.analyses.projection.recommended import is_recommended
from gmdesk.analyses.years import result_of, shown_size
from gmdesk.core.fitting.observations import Observations
from gmdesk.core.laws.recent_growth import SHEET
from gmdesk.core.messages import Message, Term, Text, note
from gmdesk.core.sections import Chart, Column, Section, Table, Trace, Value
from gmdesk.core.series import Floats
from gmdesk.core.series.census import growth_rates

_CURVE, _GREY = 1, 7
_COLOURS = {"recommended": 3, "ruler": _GREY, "exponential": 2}
_FORMULAS = {"recommended": SHEET, "ruler": formulas.RULER}
_POINTS = 120
Columns = list[tuple[Column, Any]]


def projection_section(outlook: Outlook, table: Table | None = None) -> Section:
    """`table` is the outlook's `projection_table`, if that is at hand."""
    fit, projection = outlook.fit, outlook.projection
    tables, charts = [table or projection_table(outlook)], [_chart(outlook)]
    if outlook.recommended:
        tables.append(_comparison_table(outlook))
    if outlook.test:
        tables.append(_backtest_table(outlook))
        charts.append(_backtest_chart(outlook))
    if len(outlook.periods) > 1:
        tables.append(_periods_table(outlook))
    if live := formulas.of_law(fit, projection):
        tables.append(live[0])
    if outlook.recommended:
        tables.append(formulas.steps_table(outlook.recommended))
    title = Term("Projection")
    result = result_of(fit.series, "projection", title, projection.axis, projection.values)
    return Section(title, tuple(tables), tuple(charts), outlook.messages, (result,))


def headline(outlook: Outlook) -> Message:
    """The verdict, and the last value with its range."""
    projection, shown = outlook.projection, outlook.format
    said: dict[str, Any] = {"grade": outlook.verdict.title, "label": projection.labels[-1]}
    said["value"] = shown_size(projection.values[-1], shown)
    if not outlook.from_errors or not outlook.levels or outlook.verdict.grade == "poor":
        return note("projection.headline", **said)
    level = outlook.levels[0]
    low, high = (shown_size(e[0], shown) for e in outlook.range(projection.positions[-1:], level))
    said |= {"low": low, "high": high, "percent": 100 * level}
    if outlook.from_errors.of_population and not outlook.from_errors.measure.subject:
        return note("projection.headline-if-people", **said)
    return note("projection.headline-range", **said)


def observed_chart(whole: Observations, y_title: Text) -> Chart:
    """The observations alone, for when there is no projection to draw over them."""
    return Chart("", AXIS_TITLES[whole.axis.kind], y_title, observed_traces(whole))


def observed_traces(whole: Observations) -> tuple[Trace, ...]:
    parts = (
        (Term("Observed"), whole.where(whole.used), 0),
        (Term("Not used"), whole.where(~whole.used), _GREY),
    )
    return tuple(
        Trace(name, part.positions, part.values, "points", colour=colour, labels=part.axis.labels)
        for name, part, colour in parts
        if len(part.values)
    )


def table_of(title: Text, columns: Columns) -> Table:
    cells = (values.tolist() if isinstance(values, np.ndarray) else values for _, values in columns)
    rows: list[tuple[Value, ...]] = list(zip(*cells, strict=True))
    return Table(title, tuple(column for column, _ in columns), rows)


def projection_table(outlook: Outlook) -> Table:
    projection, shown = outlook.projection, outlook.format
    at = projection.positions

    def live(template: str | None) -> Sequence[str | None] | None:
        own = outlook.recommended
        return formulas.by_row(template, own, at) if own and template else None

    of_law = formulas.of_law(outlook.fit, projection)
    own = live(SHEET) if is_recommended(outlook.fit) else of_law and of_law[1]
    columns: Columns = [
        (Column(AXIS_TITLES[projection.axis.kind], "text"), projection.labels),
        (Column(Term("Projected"), shown, "y", own), projection.values),
    ]
    for level in outlook.levels:
        ends = zip(outlook.range(at, level), (-1, 1), ("fits.low", "fits.high"), strict=True)
        for values, sign, code in ends:
            formula = live(_edge(outlook, level, sign))
            columns.append((Column(note(code, percent=100 * level), shown, "", formula), values))
    if outlook.rivals:
        columns.append(_rates(outlook))
    for rival in outlook.rivals:
        column = Column(rival.name, shown, formula=live(_FORMULAS.get(rival.key)))
        columns.append((column, rival.at(at)))
    return table_of(Term("Projection"), columns + _later_observations(outlook))


def _edge(outlook: Outlook, level: float, sign: int) -> str | None:
    if outlook.from_errors is None:
        return None
    edge = formulas.edge(outlook.from_errors, level, sign)
    return edge if is_recommended(outlook.fit) else f"{'MIN' if sign < 0 else 'MAX'}({{y}},{edge})"


def _rates(outlook: Outlook) -> tuple[Column, Floats]:
    """Each from the row before; the first from the curve's own value at the last count."""
    at = np.append(outlook.start, outlook.projection.positions)
    values = np.append(outlook.at(at[:1]), outlook.projection.values)
    rates, spans = 100 * growth_rates(at, values), np.diff(at)
    first = "{P}" if is_recommended(outlook.fit) else f"{values[0]:.17g}"
    earlier = [first, *["{y-1}"] * (len(spans) - 1)]
    live = [
        f"100*LN({{y}}/{before})/{span:.12g}" if np.isfinite(rate) else None
        for before, span, rate in zip(earlier, spans, rates, strict=True)
    ]
    return Column(Term("Growth rate (% a year)"), "percent", formula=live), rates


def _later_observations(outlook: Outlook) -> Columns:
    """What was in fact observed in projected years, when the base period stops short."""
    whole, projection = outlook.whole, outlook.projection
    keys = zip(np.round(whole.axis.starts, 2), whole.axis.widths, strict=True)
    known = dict(zip(keys, whole.values, strict=True))
    width = projection.axis.widths[0]
    starts = np.round(projection.positions - width / 2, 2)
    observed = np.array([known.get((start, width), np.nan) for start in starts])
    if outlook.of_rates or np.isnan(observed).all():
        return []
    return [
        (Column(Term("Observed"), outlook.format), observed),
        (Column(Term("Error (%)"), "percent"), percent_errors(projection.values, observed)),
    ]


def _name(outlook: Outlook) -> Text:
    return RECOMMENDED if is_recommended(outlook.fit) else outlook.fit.law.title


def _chart(outlook: Outlook) -> Chart:
    fit, base, projection = outlook.fit, outlook.base, outlook.projection
    traces = [] if outlook.of_rates else list(observed_traces(outlook.whole))
    ahead = grid = np.linspace(outlook.start, projection.positions[-1], _POINTS)
    if fit.data.cumulated:
        rows = fit.data.used
        past = fit.data.positions[rows] - fit.data.widths[rows] / 2
        fitted = projection.scale * fit.by_group()[rows]
    else:
        past = np.union1d(np.linspace(base.positions[0], outlook.start, _POINTS), base.positions)
        fitted = outlook.at(past)
    if np.isnan(outlook.at(grid)[1:-1]).all():  # a curve that has values only at whole steps
        past, fitted = base.positions, outlook.at(base.positions)
        ahead = np.append(outlook.start, projection.positions)
    line = np.append(past, ahead), np.append(fitted, outlook.at(ahead))
    traces.append(Trace(_name(outlook), *line, colour=_CURVE))
    for rival in outlook.rivals:
        traces.append(Trace(rival.name, grid, rival.at(grid), "dashed", None, _COLOURS[rival.key]))
    for level in outlook.levels[:1]:
        own = outlook.from_errors
        low, high = own.range(grid, level) if own else outlook.range(grid, level)
        name = note("range.name" if own else "fits.band", percent=100 * level)
        colour = _COLOURS["recommended"] if own and not is_recommended(fit) else _CURVE
        traces.append(Trace(name, grid, low, "band", high, colour))
    people = fit.law.of_growth or (outlook.recommended and outlook.recommended.of_population)
    y_title = Term("Population") if people else value_title(fit.data, fit.recipe, True)
    x_title = AXIS_TITLES[base.axis.kind]
    return Chart(Term("Projection"), x_title, y_title, tuple(traces), fit.law.log_scale)


def _comparison_table(outlook: Outlook) -> Table:
    projection, observed = outlook.projection, outlook.held[1]
    tested = outlook.test.error if outlook.test else None
    rows = [(_name(outlook), float(projection.values[-1]), tested)]
    for rival in outlook.rivals:
        error = None if rival.foretold is None else total_error(rival.foretold, observed)
        rows.append((rival.name, float(rival.at(projection.positions[-1:])[0]), error))
    columns = (
        Column(Term("Method"), "text"),
        Column(note("projection.for", label=projection.labels[-1]), outlook.format),
        Column(Term("Backtest error (%)"), "percent"),
    )
    return Table(Term("Methods compared"), columns, rows)


def _backtest_table(outlook: Outlook) -> Table:
    test, shown = outlook.test, outlook.format
    assert test
    if outlook.of_rates:
        shown = "number"
    columns: Columns = [
        (Column(AXIS_TITLES[outlook.base.axis.kind], "text"), test.labels),
        (Column(Term("Observed"), shown), test.observed),
        (Column(Term("Projected without it"), shown), test.predicted),
        (Column(Term("Error (%)"), "percent"), test.errors),
    ]
    tested = (rival for rival in outlook.rivals if rival.foretold is not None)
    columns += [(Column(rival.name, shown), rival.foretold) for rival in tested]
    return table_of(Term("Backtest"), columns)


def _backtest_chart(outlook: Outlook) -> Chart:
    test = outlook.test
    assert test
    base = test.base
    past = Trace("", base.positions, base.values, "points", colour=0, labels=base.axis.labels)
    held = Trace(Term("Held back"), test.positions, test.observed, "points", None, _GREY)
    line = np.append(base.positions, test.positions), np.append(test.fitted, test.predicted)
    traces = [
        past,
        replace(held, labels=test.labels),
        Trace(Term("Projected"), *line, colour=_CURVE),
    ]
    for rival in outlook.rivals:
        if rival.foretold is not None:
            x = np.append(base.positions[-1], test.positions)
            y = np.append(base.values[-1], rival.foretold)
            traces.append(Trace("", x, y, "dashed", colour=_COLOURS[rival.key]))
    x_title = AXIS_TITLES[base.axis.kind]
    return Chart(Term("Backtest"), x_title, "", tuple(traces), test.fit.law.log_scale)


def _periods_table(outlook: Outlook) -> Table:
    own = next(period for period in outlook.periods if period.chosen).value
    columns = (
        Column(Term("Base period"), "text"),
        Column(Term("Points"), "whole"),
        Column("R²", "parameter"),
        Column(note("projection.for", label=outlook.projection.labels[-1]), outlook.format),
        Column(Term("Difference from the chosen one (%)"), "percent"),
    )
    rows = [
        (
            f"{period.first} – {period.last}",
            period.points,
            period.r2,
            period.value,
            None if period.chosen or not own else 100 * (period.value - own) / abs(own),
        )
        for period in outlook.periods
    ]
    return Table(Term("Base periods"), columns, rows)
