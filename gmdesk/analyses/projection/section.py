"""A projection as a section, beside an exponential, a backtest and other base periods.

Settings, all optional: `to` is the year (the age, for a series by age), `every` the years between
rows, `rate` the exponential's rate in per cent a year, and `hold` the points that the backtest
leaves out.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np

from gmdesk.analyses.fit.section import AXIS_TITLES
from gmdesk.analyses.projection.base_periods import BasePeriod, base_periods, disagreement
from gmdesk.analyses.projection.extrapolation import (
    Backtest,
    Projection,
    backtest,
    base_of,
    constant_rate,
    project,
    values_at,
)
from gmdesk.analyses.years import result_of, size_format
from gmdesk.core.fitting.observations import Observations, around
from gmdesk.core.fitting.preparation import NO_OTHERS
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Refusal, Term, Text, note, warning
from gmdesk.core.progress import Progress, silent
from gmdesk.core.sections import Chart, Column, Format, Section, Table, Trace, Value
from gmdesk.core.series import Axis, Floats, Series
from gmdesk.core.series.census import growth_rates
from gmdesk.core.uncertainty import Uncertainty

_CURVE, _EXPONENTIAL, _GREY = 1, 2, 7
_POINTS = 120
_OF_PARAMETERS = ("uncertainty.by_", "uncertainty.unbounded")
_POOR_BACKTEST = 10.0  # per cent
_Columns = list[tuple[Column, Any]]


def projection_section(
    fit: Fit,
    settings: Mapping[str, Any],
    uncertainty: Uncertainty | None = None,
    others: Mapping[str, Series] = NO_OTHERS,
    progress: Progress = silent,
) -> Section:
    """`others` holds the series that the recipe names. Raises `Refusal`."""
    projection = project(fit, settings.get("to"), every=settings.get("every"))
    whole = around(fit, others)
    drawing = _Drawing(fit, projection, whole, settings.get("rate"), uncertainty)
    tables, charts = [drawing.table()], [drawing.chart()]
    messages = [*projection.messages, *drawing.messages()]
    try:
        test = backtest(fit, settings.get("hold"))
    except Refusal as refusal:
        messages.append(note("backtest.none", reason=refusal.message))
    else:
        tables.append(_backtest_table(test, whole.axis))
        charts.append(_backtest_chart(test))
        messages.append(_verdict(test))
    periods = base_periods(fit, projection, whole, others, progress)
    if len(periods) > 1:
        tables.append(_periods_table(periods, projection.labels[-1], drawing.format))
        messages += disagreement(periods, projection.labels[-1])
    result = result_of(
        fit.series, "projection", Term("Projection"), projection.axis, projection.values
    )
    return Section(Term("Projection"), tuple(tables), tuple(charts), tuple(messages), (result,))


def last_rate(fit: Fit) -> float | None:
    """The latest growth rate of the base period in per cent, where an exponential makes sense."""
    base = base_of(fit)
    if base.axis.kind != "year":
        return None
    if fit.law.of_growth and not fit.data.from_counts:
        return 100 * float(base.values[-1])
    rates = growth_rates(base.positions[-2:], base.values[-2:])
    return 100 * float(rates[0]) if len(rates) and np.isfinite(rates[0]) else None


def observed_chart(whole: Observations) -> Chart:
    """The observations alone, for when there is no projection to draw over them."""
    return Chart("", AXIS_TITLES[whole.axis.kind], Term("Value"), observed_traces(whole))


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


class _Drawing:
    """The projection on its own rows and, for the chart, on a fine grid that ends with them."""

    def __init__(
        self,
        fit: Fit,
        projection: Projection,
        whole: Observations,
        rate: float | None,
        uncertainty: Uncertainty | None,
    ) -> None:
        self.fit, self.projection, self.whole, self.base = fit, projection, whole, base_of(fit)
        self.of_rates = fit.law.of_growth and not fit.data.from_counts
        self.start = float(self.base.positions[-1])
        self.grid = np.linspace(self.start, projection.positions[-1], _POINTS)
        self.at_start = float(values_at(fit, self.grid[:1])[0])
        self.size = self.at_start if self.of_rates else float(self.base.values[-1])
        self.format = size_format(self.size)
        latest = last_rate(fit)
        self.rate = latest if rate is None or latest is None else rate
        both = np.append(self.grid, projection.positions)
        self.uncertainty = uncertainty
        self.percent = 100 * uncertainty.level if uncertainty else None
        self.band = uncertainty.band(lambda p: values_at(fit, both, p)) if uncertainty else None
        if self.band is not None and self.size > 0 and fit.law.positive:
            floor = np.where(values_at(fit, both) >= 0, 0.0, -np.inf)
            self.band = np.maximum(self.band[0], floor), self.band[1]

    def messages(self) -> list[Message]:
        """What the band is and what it leaves out, or why there is none."""
        if self.uncertainty is None:
            return []
        if self.band is None:
            return [self.uncertainty.reason] if self.uncertainty.reason else []
        return [m for m in self.uncertainty.messages if not m.code.startswith(_OF_PARAMETERS)]

    def table(self) -> Table:
        projection = self.projection
        columns: _Columns = [
            (Column(AXIS_TITLES[projection.axis.kind], "text"), projection.labels),
            (Column(Term("Projected"), self.format), projection.values),
        ]
        if self.band is not None:
            low = note("fits.low", percent=self.percent)
            high = note("fits.high", percent=self.percent)
            columns.append((Column(low, self.format), self.band[0][_POINTS:]))
            columns.append((Column(high, self.format), self.band[1][_POINTS:]))
        if self.rate is not None:
            rates = growth_rates(
                np.append(self.start, projection.positions),
                np.append(self.at_start, projection.values),
            )
            columns.append((Column(Term("Growth rate (% a year)"), "percent"), 100 * rates))
            exponential = self._exponential(projection.positions)
            columns.append((Column(self._exponential_name(), self.format), exponential))
        return _table(Term("Projection"), columns + self._later_observations())

    def chart(self) -> Chart:
        fit, base = self.fit, self.base
        traces = [] if self.of_rates else list(observed_traces(self.whole))
        if fit.data.cumulated:
            rows = fit.data.used
            past, fitted = (
                fit.data.positions[rows] - fit.data.widths[rows] / 2,
                fit.by_group()[rows],
            )
        else:
            past = np.linspace(base.positions[0], self.start, _POINTS)
            fitted = values_at(fit, past)
        ahead, values = self.grid, values_at(fit, self.grid)
        if np.isnan(values[1:-1]).all():  # a curve that has values only at whole steps
            past, fitted = base.positions, values_at(fit, base.positions)
            ahead = np.append(self.start, self.projection.positions)
            values = values_at(fit, ahead)
        traces.append(
            Trace(
                Term("Projection"), np.append(past, ahead), np.append(fitted, values), colour=_CURVE
            )
        )
        if self.rate is not None:
            exponential = self._exponential(self.grid)
            name = self._exponential_name()
            traces.append(Trace(name, self.grid, exponential, "dashed", colour=_EXPONENTIAL))
        if self.band is not None:
            low, high = (edge[:_POINTS] for edge in self.band)
            name = note("fits.band", percent=self.percent)
            traces.append(Trace(name, self.grid, low, "band", high, _CURVE))
        y_title = Term("Population") if fit.law.of_growth else Term("Value")
        x_title = AXIS_TITLES[base.axis.kind]
        return Chart(Term("Projection"), x_title, y_title, tuple(traces), fit.law.log_scale)

    def _exponential(self, positions: Floats) -> Floats:
        return constant_rate(self.start, self.size, (self.rate or 0.0) / 100, positions)

    def _exponential_name(self) -> Message:
        return note("projection.exponential", rate=self.rate)

    def _later_observations(self) -> _Columns:
        """What was in fact observed in projected years, when the base period stops short."""
        whole, projection = self.whole, self.projection
        keys = zip(np.round(whole.axis.starts, 2), whole.axis.widths, strict=True)
        known = dict(zip(keys, whole.values, strict=True))
        width = projection.axis.widths[0]
        starts = np.round(projection.positions - width / 2, 2)
        observed = np.array([known.get((start, width), np.nan) for start in starts])
        if self.of_rates or np.isnan(observed).all():
            return []
        errors = 100 * (projection.values / np.where(observed == 0, np.nan, observed) - 1)
        return [
            (Column(Term("Observed"), self.format), observed),
            (Column(Term("Error (%)"), "percent"), errors),
        ]


def _table(title: Text, columns: _Columns) -> Table:
    cells = (values.tolist() if isinstance(values, np.ndarray) else values for _, values in columns)
    rows: list[tuple[Value, ...]] = list(zip(*cells, strict=True))
    return Table(title, tuple(column for column, _ in columns), rows)


def _backtest_table(test: Backtest, axis: Axis) -> Table:
    shown = size_format(test.observed)
    columns: _Columns = [
        (Column(AXIS_TITLES[axis.kind], "text"), test.labels),
        (Column(Term("Observed"), shown), test.observed),
        (Column(Term("Projected without it"), shown), test.predicted),
        (Column(Term("Error (%)"), "percent"), test.errors),
    ]
    return _table(Term("Backtest"), columns)


def _backtest_chart(test: Backtest) -> Chart:
    fit, base = test.fit, base_of(test.fit)
    if fit.data.from_counts:
        fitted = values_at(fit, base.positions)
    else:
        fitted = fit.by_group()[np.isin(fit.data.axis.starts, base.axis.starts)]
    traces = (
        Trace("", base.positions, base.values, "points", colour=0, labels=base.axis.labels),
        Trace(Term("Held back"), test.positions, test.observed, "points", None, _GREY, test.labels),
        Trace(
            Term("Projected"),
            np.append(base.positions, test.positions),
            np.append(fitted, test.predicted),
            colour=_CURVE,
        ),
    )
    return Chart(Term("Backtest"), AXIS_TITLES[base.axis.kind], "", traces, fit.law.log_scale)


def _verdict(test: Backtest) -> Message:
    last = base_of(test.fit).axis.labels[-1]
    if test.fit.law.of_growth and not test.fit.data.from_counts:
        points = 100 * float(np.abs(test.predicted - test.observed).mean())
        return note("backtest.rates", last=last, points=points)
    if test.error > _POOR_BACKTEST:
        return warning("backtest.poor", last=last, error=test.error)
    return note("backtest.error", last=last, error=test.error)


def _periods_table(periods: list[BasePeriod], label: str, shown: Format) -> Table:
    own = next(period for period in periods if period.chosen).value
    columns = (
        Column(Term("Base period"), "text"),
        Column(Term("Points"), "whole"),
        Column("R²", "parameter"),
        Column(note("projection.for", label=label), shown),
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
        for period in periods
    ]
    return Table(Term("Base periods"), columns, rows)
