"""What the classical estimators share: equally spaced logarithms, solved by their differences."""

from dataclasses import dataclass

import numpy as np

from gmdesk.core.laws.declarations import Option
from gmdesk.core.laws.families import MakehamLaw
from gmdesk.core.laws.model import Task
from gmdesk.core.messages import Refusal, Term, note
from gmdesk.core.series import Floats

BASE = Option(
    "base",
    Term("Logarithms in the working"),
    "choice",
    "10",
    (("10", Term("Base 10")), ("e", Term("Natural"))),
    Term("The parameters are the same in either base."),
)


@dataclass(frozen=True, eq=False)
class Terms:
    """ln K, ln a, ln b and d as columns, with x counting the points from 0."""

    level: Floats
    trend: Floats
    size: Floats
    pace: Floats

    def logs(self, count: int) -> Floats:
        x = np.arange(count)
        return self.level + x * self.trend + self.size * self.pace**x

    def scaled_to(self, values: Floats) -> "Terms":
        """With K = Σ y v / Σ v², the best scale for the shape v that the rest give."""
        logs = self.logs(values.shape[1])
        top = logs.max(axis=1, keepdims=True)
        shape = np.exp(logs - top)
        scale = (values * shape).sum(axis=1) / (shape * shape).sum(axis=1)
        return Terms(self.level - top + np.log(scale)[:, None], self.trend, self.size, self.pace)

    def sse(self, values: Floats) -> Floats:
        sums = ((values - np.exp(self.logs(values.shape[1]))) ** 2).sum(axis=1)
        return np.where(np.isnan(sums), np.inf, sums)


def law_of(task: Task) -> MakehamLaw:
    assert isinstance(task.law, MakehamLaw)
    return task.law


def values_of(task: Task) -> Floats:
    """The values on the scale of M."""
    return law_of(task).unlinked(task.given, task.data)


def check_spacing(task: Task) -> None:
    data = task.data
    rows, gaps = data.rows, np.diff(data.x[data.used])
    uneven = np.abs(gaps / np.median(gaps) - 1) > 1e-6
    if uneven.any():
        before, after = rows[uneven.argmax()], rows[uneven.argmax() + 1]
        a, b = data.axis.labels[before], data.axis.labels[after]
        raise Refusal("fit.unequal_spacing", row=after, a=a, b=b)


def check_logarithms(task: Task, points: slice) -> None:
    """Refuse values that have no logarithm, at the points whose logarithms are needed."""
    data, values, law = task.data, values_of(task), law_of(task)
    needed = np.zeros(values.shape[1], dtype=bool)
    needed[points] = True
    rows = data.rows
    constants = [rule.key for rule in law.rules]

    def refusal(i: int, point: int) -> Refusal:
        row = rows[point]
        place, value = data.place(i, row), data.observed[i, row]
        if not constants:
            return Refusal("fit.no_logarithm", row=row, place=place, value=value)
        given = tuple(note("fit.equals", key=k, value=task.given[k][i, 0]) for k in constants)
        return Refusal("fit.beyond_asymptote", row=row, place=place, value=value, constants=given)

    task.findings.add_rows(~np.isfinite(values) | (needed & (values <= 0)), refusal)


def bend_differences(task: Task, sums: Floats) -> Floats:
    """The differences that leave only b and d: the second if the law has a, else the first."""
    return np.diff(sums, n=2 if "a" in task.free else 1)


def pace_from(task: Task, differences: Floats, sums: Floats, apart: int) -> Floats:
    """d, from two differences `apart` points from each other. Refuses where there is no root."""
    add = task.findings.add
    add(vanish(differences, sums).any(axis=1), lambda _: Refusal("fit.no_difference"))
    ratio = differences[:, 1:2] / differences[:, :1]
    add((ratio < 0) & (apart % 2 == 0), lambda i: Refusal("fit.negative_ratio", ratio=ratio[i, 0]))
    return np.sign(ratio) * np.abs(ratio) ** (1 / apart)


def vanish(differences: Floats, sums: Floats) -> Floats:
    """Which differences are no more than rounding."""
    return np.abs(differences) <= 1e-13 * (np.abs(sums).max(axis=1, keepdims=True) + 1)


def parameters_of(task: Task, terms: Terms) -> dict[str, Floats]:
    """K, a, b and d on the table's own x, whose points need not be 0, 1, 2."""
    x = task.data.x[task.data.used]
    gap = np.round(x[1] - x[0], 9)
    trend = terms.trend / gap
    pace = terms.pace if gap == 1 else terms.pace ** (1 / gap)
    logs = {"K": terms.level - x[0] * trend, "a": trend, "b": terms.size / pace ** x[0]}
    found = {key: np.exp(task.column(log)) for key, log in logs.items()} | {"d": task.column(pace)}
    wanted = np.exp(terms.logs(len(x)))
    printed = found["K"] * found["a"] ** x * found["b"] ** (found["d"] ** x)
    sound = np.abs(printed - wanted).max(axis=1) <= 1e-6 * wanted.max(axis=1)
    sound &= np.abs(np.hstack([task.column(log) for log in logs.values()])).max(axis=1) < 700
    task.findings.add(~sound, lambda _: Refusal("fit.out_of_range"))
    return found
