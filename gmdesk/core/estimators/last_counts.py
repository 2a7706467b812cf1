"""Reads recent growth from the last counts. Nothing is searched for."""

import numpy as np

from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.forecast.sizes import unit_as_fitted
from gmdesk.core.forecast.slowing import (
    DAMPING,
    between,
    first_of_run,
    parameters_of,
    rate_over,
    windows,
)
from gmdesk.core.laws.model import Method, Solution, Task, Values, Working
from gmdesk.core.messages import Refusal, Term
from gmdesk.core.sections import Column, Table
from gmdesk.core.series import Floats


def _units(data: Prepared) -> Floats:
    row = data.source_rows[data.rows[-1]][-1]
    lasts = data.y[:, -1]
    series = data.series if len(data.series) > 1 else [data.series[0]] * len(lasts)
    pairs = zip(series, lasts, strict=True)
    return np.array([[unit_as_fitted(one, row, last)] for one, last in pairs])


def _check(task: Task) -> None:
    data = task.data
    if data.axis.kind != "year" or data.cumulated:
        raise Refusal("recent.needs-totals")
    if len(data.rows) < 2:
        raise Refusal("fit.too_few", points=len(data.rows), needed=2)
    task.findings.add_rows(
        ~(data.y[:, -2:] > 0),
        lambda i, k: Refusal(
            "recent.no-count", row=data.rows[k - 2], place=data.place(i, data.rows[k - 2])
        ),
    )


def _solve(task: Task) -> Solution:
    data = task.data
    years, firsts, units = data.positions[data.used], first_of_run(data.y), _units(data)
    found = {key: np.full((task.count, 1), np.nan) for key in ("P", "r", "u")}
    for first in np.unique(firsts[firsts < len(years) - 1]):
        lines = firsts == first
        own = parameters_of(years[first:], data.y[lines, first:], units[lines])
        for key, column in found.items():
            column[lines] = own[key]
    known = {**found, **task.given}
    return Solution({**found, **DAMPING.of(known["r"], known["u"])})


def _working(task: Task, p: Values) -> Working:
    data = task.data
    first = int(first_of_run(data.y[0]))
    years, counts = data.positions[data.used][first:], data.y[0, first:]
    names = Term("Trend"), Term("Latest")
    rows = [
        (
            name,
            round(years[-1] - span, 3),
            float(between(years, counts, years[-1:] - span)[0]),
            round(years[-1], 3),
            float(counts[-1]),
            100 * float(rate_over(years, counts, span)[0]),
            100 * float(used),
        )
        for name, span, used in zip(names, windows(years), (p["r"], p["r"] + p["u"]), strict=True)
    ]
    columns = (
        Column("", "text"),
        Column(Term("From"), "plain"),
        Column(Term("Count")),
        Column(Term("To"), "plain"),
        Column(Term("Count")),
        Column(Term("Growth rate (% a year)"), "percent"),
        Column(Term("Rate used (%)"), "percent"),
    )
    return (Table(Term("Recent growth"), columns, rows),), ()


LAST_COUNTS = Method(
    key="last-counts",
    title=Term("From the last counts"),
    purpose=Term(
        "Takes the growth rates from the counts of the last 20 years, less what chance would "
        "explain in a small place. How fast they slow comes from real populations."
    ),
    can_hold=True,
    solve=_solve,
    check=_check,
    working=_working,
)
