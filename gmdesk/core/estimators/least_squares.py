"""The two estimators that search for an optimum: least squares, and Poisson likelihood."""

import numpy as np

from gmdesk.core.estimators import lines
from gmdesk.core.fitting.goodness import poisson_deviance, weights_of
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.laws.declarations import Option
from gmdesk.core.laws.model import Method, Solution, Task, Values, Working
from gmdesk.core.laws.search import general, losses
from gmdesk.core.messages import Message, Refusal, Term, Text, note, warning
from gmdesk.core.sections import Column, Table
from gmdesk.core.series import Floats


def _least_squares(task: Task) -> Solution:
    data, logs, kind = task.data, task.law.log_scale, task.options["weights"]
    if logs:
        task.findings.say(note("fit.on_logarithms"))
    elif kind != "equal":
        task.findings.add((data.y == 0).any(axis=1), lambda _: note("fit.zero_weights"))
    _beyond_given(task)
    return _search(task, losses.squares(data, kind, logs))


def _search(task: Task, loss: losses.Loss) -> Solution:
    return task.law.search(task, loss) or general.search(task, loss)


def _beyond_given(task: Task) -> None:
    """Warn of values that the curve cannot reach with the constants that it was given."""
    law, data = task.law, task.data
    beyond = law.unreachable(task.candidates()[0], data)
    if beyond is not None and (not task.searched or any(r.key in task.given for r in law.rules)):
        task.findings.add_rows(beyond & data.used, lambda i, row: _unreachable(data, i, row))


def _unreachable(data: Prepared, series: int, row: int) -> Message:
    value = data.observed[series, row]
    return warning("check.unreachable", row=row, place=data.place(series, row), value=value)


def rows_table(task: Task, title: Term, columns: dict[Text, Floats]) -> Table:
    """One line for each row that was fitted, and the sum of the last column."""
    data = task.data
    values = np.array([np.ravel(column) for column in columns.values()]).T
    rows = [
        [data.axis.labels[r], *line] for r, line in zip(data.rows, values.tolist(), strict=True)
    ]
    rows.append([Term("Sum"), *[None] * (len(columns) - 1), float(values[:, -1].sum())])
    return Table(title, (Column(Term("Row"), "text"), *map(Column, columns)), rows)


def _squares_working(task: Task, p: Values) -> Working:
    data, logs = task.data, task.law.log_scale
    y, f = data.y, task.law.at_rows(p, data)[data.used]
    columns: dict[Text, Floats] = {"x": data.x[data.used]}
    if spans := task.law.span_columns(data).values():
        columns = {title: values[data.used] for title, values in spans}
    columns |= {Term("Observed"): y, Term("Fitted"): f}
    difference = np.log(y / f) if logs else y - f
    columns[Term("Difference of logarithms") if logs else Term("Difference")] = difference
    weights = weights_of(data, task.options["weights"], logs)
    if (weights != 1).any():
        columns[Term("Weight")] = weights
        columns[Term("Weighted square")] = weights * difference**2
    else:
        columns[Term("Square")] = difference**2
    table = rows_table(task, Term("The sum of squares at its minimum"), columns)
    tables, charts = lines.working(task, p)
    return (table, *tables), charts


def _check_deaths(task: Task) -> None:
    data = task.data
    if data.exposures is None:
        raise Refusal("fit.needs_exposure")
    task.findings.add_rows(
        (data.observed < 0) & data.used,
        lambda i, row: Refusal("fit.negative_deaths", row=row, place=data.place(i, row)),
    )


def _exposures(task: Task) -> Floats:
    assert task.data.exposures is not None
    return task.data.exposures[:, task.data.used]


def _poisson(task: Task) -> Solution:
    exposures = _exposures(task)
    return _search(task, losses.deviance(task.data.y * exposures, exposures))


def _poisson_working(task: Task, p: Values) -> Working:
    data, exposures = task.data, _exposures(task)
    deaths, expected = data.y * exposures, task.law.at_rows(p, data)[data.used] * exposures
    columns: dict[Text, Floats] = {
        Term("Age"): data.positions[data.used],
        Term("Exposure"): exposures,
        Term("Deaths"): deaths,
        Term("Expected deaths"): expected,
        Term("Deviance"): poisson_deviance(deaths, expected),
    }
    return (rows_table(task, Term("The deviance at its minimum"), columns),), lines.working(
        task, p
    )[1]


LEAST_SQUARES = Method(
    key="least-squares",
    title=Term("Least squares"),
    purpose=Term(
        "The curve that comes closest to the data. It needs no starting values, and takes zeros "
        "and any spacing."
    ),
    options=(
        Option(
            "weights",
            Term("Weights"),
            "choice",
            "equal",
            (
                ("equal", Term("Equal")),
                ("relative", Term("Relative (1/y²)")),
                ("poisson", Term("Poisson-like (1/y)")),
            ),
            Term("Equal weights favour the large values; relative weights treat all alike."),
        ),
    ),
    can_hold=True,
    solve=_least_squares,
    working=_squares_working,
)

POISSON = Method(
    key="poisson",
    title=Term("Poisson likelihood"),
    purpose=Term("The rates under which the deaths are most likely, given the population exposed."),
    can_hold=True,
    counts_deaths=True,
    check=_check_deaths,
    solve=_poisson,
    working=_poisson_working,
)
