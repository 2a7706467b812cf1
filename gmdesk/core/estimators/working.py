"""The tables in which a classical estimate is checked by hand."""

import math
from collections.abc import Iterable

import numpy as np

from gmdesk.core.estimators.differences import form_of, values_of
from gmdesk.core.laws.model import Task, Values
from gmdesk.core.messages import Term
from gmdesk.core.sections import Column, Table, Value
from gmdesk.core.series import Floats

_ROW = Column(Term("Row"), "text")


def finite(values: Iterable[float]) -> list[Value]:
    return [float(value) if math.isfinite(value) else None for value in values]


def _log(task: Task, values: Floats) -> Floats:
    return np.log10(values) if task.options["base"] == "10" else np.log(values)


def _log_name(task: Task) -> str:
    return "log₁₀" if task.options["base"] == "10" else "ln"


def _symbol(task: Task) -> str:
    return "y" if form_of(task).inverse is None else "M"


def _by_row(task: Task, columns: list[Floats]) -> list[list[Value]]:
    labels = task.data.axis.labels
    lines = zip(task.data.rows, np.array(columns).T, strict=True)
    return [[labels[row], *finite(line)] for row, line in lines]


def logarithms(task: Task) -> Table:
    data, values, symbol = task.data, values_of(task)[0], _symbol(task)
    columns = {"x": data.x[data.used], "y": data.y[0], symbol: values}
    heads = (*map(Column, columns), Column(f"{_log_name(task)} {symbol}", "parameter"))
    rows = _by_row(task, [*columns.values(), _log(task, values)])
    return Table(Term("Logarithms"), (_ROW, *heads), rows)


def sums(task: Task, runs: list[range], symbol: str) -> Table:
    """The sum of the logarithms in each run, and as many differences as the law needs."""
    logs, rows, labels = _log(task, values_of(task)[0]), task.data.rows, task.data.axis.labels
    columns = {symbol: np.array([logs[run].sum() for run in runs])}
    columns[f"Δ{symbol}"] = last = np.diff(columns[symbol])
    if len(task.free) == 4:
        columns[f"Δ²{symbol}"] = last = np.diff(last)
    heads = [Column(title, "parameter") for title in columns]
    values = list(columns.values())
    if form_of(task).b:
        heads.append(Column(Term("Ratio of the next to this"), "parameter"))
        values.append(last[1:] / last[:-1])
    lines: list[list[Value]] = []
    for i, run in enumerate(runs):
        name = " … ".join(dict.fromkeys(labels[rows[point]] for point in (run[0], run[-1])))
        lines.append(
            [name, *finite(column[i] if i < len(column) else math.nan for column in values)]
        )
    title = Term("Group sums and differences") if symbol == "S" else Term("Pivots and differences")
    return Table(title, (Column(Term("Rows"), "text"), *heads), lines)


def scale(task: Task, p: Values) -> Table:
    """The sums whose ratio is K."""
    values, symbol = values_of(task)[0], _symbol(task)
    form = form_of(task)
    shape = np.exp(form.log({**p, form.K: 1.0}, task.data.x[task.data.used]))
    rows = _by_row(task, [shape, values * shape, shape * shape])
    rows.append([Term("Sum"), None, *finite([(values * shape).sum(), (shape * shape).sum()])])
    factors = [
        text for key, text in ((form.a, f"{form.a}^x"), (form.b, f"{form.b}^({form.d}^x)")) if key
    ]
    titles = (f"v = {'·'.join(factors)}", f"{symbol}·v", "v²")
    heads = (_ROW, *(Column(title, "parameter") for title in titles))
    return Table(Term("The scale K is the ratio of the two sums"), heads, rows)


def results(task: Task, p: Values) -> Table:
    rows = [
        [key, *finite([float(_log(task, p[key])), p[key]])] for key in form_of(task).keys if key
    ]
    heads = Column(_log_name(task), "parameter"), Column(Term("Value"), "parameter")
    return Table(Term("Parameters"), (Column(Term("Parameter"), "text"), *heads), rows)
