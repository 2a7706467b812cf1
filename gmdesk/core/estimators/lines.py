"""Estimators that draw a straight line through transformed values."""

import numpy as np

from gmdesk.core.laws.forms import StraightForm, StraightPoints, row_mean
from gmdesk.core.laws.model import Method, Solution, Task, Values, Working
from gmdesk.core.messages import Refusal, Term, Text, note
from gmdesk.core.sections import Chart, Column, Table, Trace, Value
from gmdesk.core.series import Floats, Mask


def _form(task: Task) -> StraightForm:
    assert task.law.straight is not None
    return task.law.straight


def _points(task: Task, p: Values) -> tuple[StraightPoints, Mask]:
    line = _form(task).points(p, task.data)
    return line, np.isfinite(line.t + line.v) & task.data.used


def _check(task: Task) -> None:
    data = task.data
    line, points = _points(task, task.given)
    beyond = (np.isnan(line.v) if line.ends_allowed else ~points) & data.used
    constants = [rule.key for rule in task.law.rules]
    task.findings.add_rows(
        beyond,
        lambda i, row: Refusal(
            "fit.beyond_asymptote",
            row=row,
            place=data.place(i, row),
            value=data.observed[i, row],
            constants=tuple(
                note("fit.equals", key=k, value=task.given[k][i, 0]) for k in constants
            ),
        ),
    )
    counts = points.sum(axis=1)
    task.findings.add(counts < 2, lambda i: Refusal("fit.too_few", points=counts[i], needed=2))


def _solution(task: Task, intercept: Floats, slope: Floats) -> Solution:
    return Solution(dict(zip(_form(task).keys, (intercept, slope), strict=True)))


def _regression(task: Task) -> Solution:
    line, points = _points(task, task.given)
    return _solution(task, *line.regression(points.astype(float)))


def _halves(line: StraightPoints, points: Mask) -> list[tuple[Floats, Floats]]:
    """The mean point of each half. The middle one of an odd number belongs to both."""
    rank, middle = np.cumsum(points, axis=1), (points.sum(axis=1, keepdims=True) + 1) / 2
    halves = points & (rank <= middle), points & (rank >= middle)
    return [(row_mean(line.t, half), row_mean(line.v, half)) for half in halves]


def _averages(task: Task) -> Solution:
    (t1, v1), (t2, v2) = _halves(*_points(task, task.given))
    slope = (v2 - v1) / (t2 - t1)
    return _solution(task, v1 - slope * t1, slope)


def working(task: Task, p: Values) -> Working:
    """The transformed values beside the fitted line, as a table and a plot, if there is a line."""
    law, data = task.law, task.data
    if law.straight is None:
        return (), ()
    line, points = _points(task, p)
    shown = points[0]
    positive = {parameter.key for parameter in law.parameters if parameter.positive}
    intercept, slope = (np.log(p[key]) if key in positive else p[key] for key in law.straight.keys)
    t, v = np.ravel(line.t), np.ravel(line.v)
    straight = intercept + slope * t
    columns: dict[Text, Floats] = {Term("Observed"): data.observed, **line.columns}
    columns |= {line.t_title: t, line.v_title: v, Term("On the line"): straight}
    values = np.array([np.ravel(column) for column in columns.values()]).T
    values[~np.isfinite(values)] = np.nan
    rows = [[data.axis.labels[row], *values[row].tolist()] for row in data.rows]
    title = Term("The straight line")
    table = Table(title, (Column(Term("Row"), "text"), *map(Column, columns)), rows)
    labels = [data.axis.labels[row] for row in np.flatnonzero(shown)]
    traces = (
        Trace(Term("Observed"), t[shown], v[shown], "points", labels=labels),
        Trace(Term("Fitted"), t[shown], straight[shown]),
    )
    return (table,), (Chart(title, line.t_title, line.v_title, traces),)


def _averages_working(task: Task, p: Values) -> Working:
    line, points = _points(task, p)
    names = Term("First half"), Term("Second half")
    rows: list[list[Value]] = [
        [name, t.item(), v.item()]
        for name, (t, v) in zip(names, _halves(line, points), strict=True)
    ]
    columns = Column(Term("Points"), "text"), Column(line.t_title), Column(line.v_title)
    tables, charts = working(task, p)
    return (*tables, Table(Term("The two means"), columns, rows)), charts


REGRESSION = Method(
    key="regression",
    title=Term("Regression"),
    purpose=Term("Ordinary least squares on the scale where the law is a straight line."),
    check=_check,
    solve=_regression,
    working=working,
)

AVERAGES = Method(
    key="averages",
    title=Term("Averages"),
    purpose=Term("The straight line through the means of the first and second half of the points."),
    check=_check,
    solve=_averages,
    working=_averages_working,
)
