"""A fit as tables and charts."""

from collections.abc import Mapping

import numpy as np

from gmdesk.core.fitting.chaining import fitted_series
from gmdesk.core.fitting.fitted_measure import prepared_measure
from gmdesk.core.fitting.goodness import percent_difference
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Term, Text, note
from gmdesk.core.sections import Chart, Column, Section, Table, Trace, Value
from gmdesk.core.series import Floats
from gmdesk.core.uncertainty import Uncertainty
from gmdesk.core.verdict.misfit import spans_powers
from gmdesk.text.digits import alike, deserved, in_full, printed

OBSERVED, LEFT_OUT = 0, 1
"""Where the points stand among the traces of a fit's charts."""

AXIS_TITLES = {"age": Term("Age"), "year": Term("Year"), "duration": Term("Duration")}
_SMOOTH = 161  # points on a curve


def axis_title(data: Prepared) -> Term:
    return AXIS_TITLES[data.axis.kind]


def value_title(data: Prepared, recipe: Recipe, by_group: bool = False) -> Text:
    """What the values measure, with their unit."""
    if data.from_counts:
        return Term("Growth rate")
    what = prepared_measure(data.series[0], recipe).axis_title
    if recipe.preparation.shares:
        what = Term("Share of the total")
    return note("fits.cumulated", what=what) if data.cumulated and not by_group else what


def opens_on_logs(fit: Fit) -> bool:
    """Risks of dying by age span powers of ten, so only a log scale shows how they are fitted."""
    by_age = fit.data.axis.kind == "age"
    return fit.law.log_scale or (by_age and spans_powers(prepared_measure(fit.series, fit.recipe)))


def positions(data: Prepared, by_group: bool = False) -> Floats:
    """Where the rows are drawn: a cumulated value at its group's end, a group at its middle."""
    return data.positions - data.widths / 2 if by_group and data.cumulated else data.positions


def observed_traces(data: Prepared, by_group: bool = False) -> tuple[Trace, Trace]:
    """The points that enter the fit, and those left out. Both have a place for every row."""
    return _split(data, positions(data, by_group), data.by_group if by_group else data.observed)


def curve_trace(
    fit: Fit,
    by_group: bool = False,
    parameters: Mapping[str, float] | None = None,
    name: Text = Term("Fitted"),  # noqa: B008
    colour: int = 1,
) -> Trace:
    """A smooth curve where the law has one, and otherwise the rows' values joined."""
    data = fit.data
    if by_group and data.cumulated:
        return Trace(name, positions(data, True), fit.by_group(parameters), colour=colour)
    at = np.linspace(data.positions[0], data.positions[-1], _SMOOTH)
    values, rows = fit.curve(at, parameters), fit.at_rows(parameters)
    if np.isfinite(values).mean() < 0.8 * np.isfinite(rows).mean():
        at, values = data.positions, rows
    return Trace(name, at, values, colour=colour)


def data_chart(
    data: Prepared, recipe: Recipe, by_group: bool = False, log_y: bool = False
) -> Chart:
    traces = observed_traces(data, by_group)
    return Chart(
        Term("Observed"), axis_title(data), value_title(data, recipe, by_group), traces, log_y
    )


def fit_charts(
    fit: Fit, by_group: bool = False, log_y: bool = False, uncertainty: Uncertainty | None = None
) -> tuple[Chart, Chart]:
    """The points with the curve, and the residuals."""
    data = fit.data
    traces = [*observed_traces(data, by_group), curve_trace(fit, by_group)]
    band = uncertainty and uncertainty.band(lambda p: _band_values(fit, traces[2].x, by_group, p))
    if uncertainty and band:
        name = note("fits.band", percent=100 * uncertainty.level)
        traces.append(Trace(name, traces[2].x, band[0], "band", band[1], colour=1))
    misses = data.by_group - fit.by_group() if by_group else data.observed - fit.fitted
    if log_y:
        seen = data.by_group if by_group else data.observed
        misses = -percent_difference(seen, seen - misses)
    at = positions(data, by_group)
    residuals = (
        *_split(data, at, misses, named=False),
        Trace("", at[[0, -1]], np.zeros(2), colour=1),
    )
    across, up = axis_title(data), value_title(data, fit.recipe, by_group)
    miss_title = Term("Residual, %") if log_y else Term("Residual")
    return (
        Chart(Term("Observed and fitted"), across, up, tuple(traces), log_y),
        Chart(Term("Observed minus fitted"), across, miss_title, residuals),
    )


def error_row(fit: Fit) -> tuple[Term, float | None]:
    """The error that the verdict rests on."""
    return Term("Error, %"), fit.verdict.error


def goodness_rows(fit: Fit) -> list[tuple[Term, float]]:
    """Every measure that is defined for this fit."""
    good = fit.goodness
    rows = (
        (Term("Points fitted"), good.points),
        (Term("Sum of squares"), good.sse),
        (Term("R² of the cumulated values") if fit.data.cumulated else Term("R²"), good.r2),
        (Term("Squared correlation"), good.squared_correlation),
        (Term("Chi-square"), good.chi2),
        (Term("AICc"), good.aicc),
        (Term("Largest difference, %"), good.worst_percent),
        (Term("R² by group"), good.by_group_r2),
        (Term("Error by group, %"), good.by_group_error),
        (Term("Deviance"), good.deviance),
        (Term("AIC"), good.aic),
    )
    return [(title, value) for title, value in rows if value is not None]


def fitted_table(fit: Fit) -> Table:
    data = fit.data
    columns: list[tuple[Column, object]] = [
        (Column(axis_title(data), "text"), data.axis.labels),
        (Column("x", "plain"), data.x),
        (Column(Term("Observed")), data.observed),
        (Column(Term("Fitted")), fit.fitted),
        (Column(Term("Difference, %"), "percent"), fit.percent_difference),
    ]
    if data.cumulated:
        groups = fit.by_group()
        columns += [
            (Column(Term("Group observed")), data.by_group),
            (Column(Term("Group fitted")), groups),
            (Column(Term("Group, %"), "percent"), percent_difference(data.by_group, groups)),
        ]
    if not data.used.all():
        columns.append((Column("", "text"), ["" if u else Term("Left out") for u in data.used]))
    values = [np.asarray(values, dtype=object).tolist() for _, values in columns]
    rows = list(zip(*values, strict=True))
    return Table(Term("Fitted values"), tuple(column for column, _ in columns), rows)


def parameter_table(fit: Fit, uncertainty: Uncertainty | None = None) -> Table:
    errors, intervals = (uncertainty.errors, uncertainty.intervals) if uncertainty else ({}, {})
    level = 100 * uncertainty.level if uncertainty else 95
    values = printed(fit)
    textbook = uncertainty.textbook_errors if uncertainty else {}
    meanings = {parameter.key: parameter.meaning for parameter in fit.law.parameters}
    ends = {key: alike(pair, values[key]) for key, pair in intervals.items()}
    rows: list[tuple[Value, ...]] = [
        (
            key,
            value,
            errors.get(key),
            *ends.get(key, (None, None)),
            textbook.get(key),
            meanings.get(key),
        )
        for key, value in values.items()
    ]
    columns = (
        Column(Term("Parameter"), "text"),
        Column(Term("Value"), "parameter"),
        Column(Term("Standard error"), "parameter"),
        Column(note("fits.low", percent=level), "parameter"),
        Column(note("fits.high", percent=level), "parameter"),
        Column(Term("Textbook standard error"), "parameter"),
        Column(Term("Meaning"), "text"),
    )
    return Table(Term("Parameters"), columns, rows)


def frame_note(fit: Fit) -> Message:
    """What x is, without which the parameters mean nothing."""
    if fit.law.interpolates:
        last = in_full(float(fit.data.positions[fit.data.used][-1]))
        return note("recent.frame", year=last)
    if (fit.origin, fit.step) == (0, 1):
        return note("fits.plain-frame", axis=axis_title(fit.data))
    origin, step = in_full(fit.origin), in_full(fit.step)
    area = fit.law.observed(fit.data).open_to and fit.data.widths.any()
    code = "fits.frame-by-year" if area else "fits.frame"
    return note(code, axis=axis_title(fit.data), origin=origin, step=step)


def fit_section(
    fit: Fit, by_group: bool = True, log_y: bool = False, uncertainty: Uncertainty | None = None
) -> Section:
    pairs = (
        Column(Term("Measure", context="of a fit"), "text"),
        Column(Term("Value"), "parameter"),
    )
    tables = [
        fitted_table(fit),
        parameter_table(fit, uncertainty),
        Table(Term("Goodness of fit"), pairs, [error_row(fit), *goodness_rows(fit)]),
    ]
    if derived := [(quantity.title, deserved(quantity)) for quantity in fit.derived()]:
        tables.append(Table(Term("Derived"), pairs, derived))
    charts = fit_charts(fit, by_group, log_y, uncertainty)
    return Section(Term("Fit"), tuple(tables), charts, results=fitted_series(fit))


def _split(data: Prepared, at: Floats, values: Floats, named: bool = True) -> tuple[Trace, Trace]:
    labels = data.axis.labels
    used, rest = np.where(data.used, values, np.nan), np.where(data.used, np.nan, values)
    rest_name = Term("Left out") if named and np.isfinite(rest).any() else ""
    return (
        Trace(Term("Observed") if named else "", at, used, "points", colour=0, labels=labels),
        Trace(rest_name, at, rest, "points", colour=7, labels=labels),
    )


def _band_values(fit: Fit, at: Floats, by_group: bool, parameters: Mapping[str, float]) -> Floats:
    if by_group and fit.data.cumulated:
        return fit.by_group(parameters)
    return fit.at_rows(parameters) if at is fit.data.positions else fit.curve(at, parameters)
