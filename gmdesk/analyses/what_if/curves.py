"""Tables that set several curves side by side: values, shares, age bands and parameters."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from gmdesk.analyses.fit.section import AXIS_TITLES
from gmdesk.analyses.what_if.sensitivity import quantities
from gmdesk.analyses.what_if.views import View, adds_up, age_bands, parts, view_of
from gmdesk.analyses.years import result_of, year_axis
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Refusal, Term, Text, note, warning
from gmdesk.core.sections import Column, Table, Trace, Value
from gmdesk.core.series import Floats, Series
from gmdesk.text.digits import in_full, printed


class Curve(NamedTuple):
    name: Text
    parameters: Mapping[str, float]


def line_trace(view: View, curve: Curve, colour: int, *, dashed: bool = False) -> Trace:
    x, y = view.line(curve.parameters)
    labels = view.labels if x is view.positions else ()
    return Trace(curve.name, x, y, "dashed" if dashed else "line", colour=colour, labels=labels)


def observed_trace(view: View, name: Text, colour: int = 0) -> Trace:
    return Trace(name, view.positions, view.observed, "points", colour=colour, labels=view.labels)


def values_table(view: View, curves: Sequence[Curve]) -> Table:
    lines = [view.observed, *(view.at_rows(curve.parameters) for curve in curves)]
    names = [Term("Observed"), *(curve.name for curve in curves)]
    columns = (_first_column(view.fit), *map(Column, names))
    return Table(view.title, columns, _rows(view.labels, lines))


@np.errstate(all="ignore")
def sum_tables(fit: Fit, curves: Sequence[Curve], bands: str) -> tuple[list[Table], list[Message]]:
    """Shares and age-band sums, where the rows are parts of a whole."""
    if not adds_up(fit):
        return [], []
    groups = view_of(fit, "by-group")
    lines = [parts(groups, curve.parameters) for curve in curves]
    shares = [100 * line / line.sum() for line in lines]
    percents = [Column(curve.name, "percent") for curve in curves]
    tables = [
        Table(Term("Shares, %"), (_first_column(fit), *percents), _rows(groups.labels, shares))
    ]
    try:
        rows = {**age_bands(fit, bands), Term("Total"): np.ones(len(groups.labels), dtype=bool)}
    except Refusal as refusal:
        return tables, [refusal.message]
    columns = (
        Column(Term("Ages"), "text"),
        *(Column(curve.name) for curve in curves),
        *(Column(note("what-if.share_of", name=curve.name), "percent") for curve in curves),
    )
    sums = [np.array([line[inside].sum() for inside in rows.values()]) for line in lines + shares]
    return [*tables, Table(Term("Age bands"), columns, _rows(list(rows), sums))], []


def parameters_table(fit: Fit, curves: Sequence[Curve]) -> Table:
    values = [printed(fit, curve.parameters) for curve in curves]
    rows: list[Sequence[Value]] = [(key, *(one[key] for one in values)) for key in fit.parameters]
    found = [quantities(fit, curve.parameters) for curve in curves]
    titles = {key: quantity.title for one in found for key, quantity in one.items()}
    for key, title in titles.items():
        rows.append((title, *(one[key].value if key in one else None for one in found)))
    rows += [
        (Term("Origin"), *[in_full(fit.origin)] * len(curves)),
        (Term("Step"), *[in_full(fit.step)] * len(curves)),
    ]
    columns = (Column(Term("Parameter"), "text"), *(Column(c.name, "parameter") for c in curves))
    return Table(Term("Parameters"), columns, rows)


def doubts(fit: Fit, curve: Curve) -> list[Message]:
    """The first row at which a curve is impossible as people or rates, if there is one."""
    values, labels = fit.by_group(curve.parameters), fit.data.axis.labels
    if (lost := np.isnan(values) & ~np.isnan(fit.by_group())).any():
        return [warning("what-if.no_value", name=curve.name, label=labels[int(lost.argmax())])]
    if fit.law.positive and (below := values < 0).any():
        return [warning("what-if.negative", name=curve.name, label=labels[int(below.argmax())])]
    return []


def curve_series(fit: Fit, curve: Curve, key: str, name: str) -> Series:
    """A curve as a series like the one that was fitted: not cumulated, and counts if those were."""
    view = view_of(fit, "population" if fit.data.from_counts else "by-group")
    axis = year_axis(view.positions) if fit.data.from_counts else fit.data.axis
    return result_of(fit.series, key, name, axis, view.at_rows(curve.parameters))


def _first_column(fit: Fit) -> Column:
    return Column(AXIS_TITLES[fit.data.axis.kind], "text")


def _rows(labels: Sequence[Text], lines: Sequence[Floats]) -> list[Sequence[Value]]:
    cells = np.column_stack(lines).tolist()
    return [
        (label, *(value if math.isfinite(value) else None for value in row))
        for label, row in zip(labels, cells, strict=True)
    ]
