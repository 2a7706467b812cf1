"""What the classical estimators share: equally spaced logarithms, solved by their differences."""

from dataclasses import dataclass

import numpy as np

from gmdesk.core.laws.declarations import Option
from gmdesk.core.laws.forms import MakehamForm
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
class MakehamTerms:
    """ln K, ln a, ln b and d as columns (series, 1), with x counting the points from 0."""

    log_K: Floats
    log_a: Floats
    log_b: Floats
    d: Floats

    def logs(self, count: int) -> Floats:
        x = np.arange(count)
        return self.log_K + x * self.log_a + self.log_b * self.d**x

    def scaled_to(self, values: Floats) -> "MakehamTerms":
        """With K = Σ y v / Σ v², the best scale for the shape v that the rest give."""
        logs = self.logs(values.shape[1])
        top = logs.max(axis=1, keepdims=True)
        shape = np.exp(logs - top)
        scale = (values * shape).sum(axis=1) / (shape * shape).sum(axis=1)
        return MakehamTerms(
            self.log_K - top + np.log(scale)[:, None], self.log_a, self.log_b, self.d
        )

    def sse(self, values: Floats) -> Floats:
        sums = ((values - np.exp(self.logs(values.shape[1]))) ** 2).sum(axis=1)
        return np.where(np.isnan(sums), np.inf, sums)


def form_of(task: Task) -> MakehamForm:
    assert task.law.makeham is not None
    return task.law.makeham


def values_of(task: Task) -> Floats:
    """The values on the scale of M."""
    return form_of(task).unlinked(task.given, task.data)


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
    data, values, law = task.data, values_of(task), task.law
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


def differences_of_b(task: Task, sums: Floats) -> Floats:
    """The differences that leave only b and d: the second if the law has a, else the first."""
    return np.diff(sums, n=2 if form_of(task).a else 1)


def d_from(task: Task, differences: Floats, sums: Floats, apart: int) -> Floats:
    """d, from two differences `apart` points from each other. Refuses where there is no root."""
    add = task.findings.add
    add(vanish(differences, sums).any(axis=1), lambda _: Refusal("fit.no_difference"))
    ratio = differences[:, 1:2] / differences[:, :1]
    add((ratio < 0) & (apart % 2 == 0), lambda i: Refusal("fit.negative_ratio", ratio=ratio[i, 0]))
    return np.sign(ratio) * np.abs(ratio) ** (1 / apart)


def vanish(differences: Floats, sums: Floats) -> Floats:
    """Which differences are no more than rounding."""
    return np.abs(differences) <= 1e-13 * (np.abs(sums).max(axis=1, keepdims=True) + 1)


def parameters_of(task: Task, terms: MakehamTerms) -> dict[str, Floats]:
    """K, a, b and d on the table's own x, whose points need not be 0, 1, 2."""
    x = task.data.x[task.data.used]
    gap = np.round(x[1] - x[0], 9)
    log_a = terms.log_a / gap
    d = terms.d if gap == 1 else terms.d ** (1 / gap)
    logs = [terms.log_K - x[0] * log_a, log_a, terms.log_b / d ** x[0]]
    K, a, b = (np.exp(task.column(log)) for log in logs)
    wanted = np.exp(terms.logs(len(x)))
    printed = K * a**x * b ** (task.column(d) ** x)
    sound = np.abs(printed - wanted).max(axis=1) <= 1e-6 * wanted.max(axis=1)
    sound &= np.abs(np.hstack([task.column(log) for log in logs])).max(axis=1) < 700
    task.findings.add(~sound, lambda _: Refusal("fit.out_of_range"))
    return form_of(task).named(K, a, b, task.column(d))
