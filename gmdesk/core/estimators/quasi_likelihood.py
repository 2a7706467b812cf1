"""Least squares whose weights follow the curve, for counts that run from millions to a handful.

Equal weights ignore the oldest ages, and weights taken from the data (1/y) pull the curve below
small counts and break on zeros. Here the variance is taken to grow as f^1.5, between chance (f)
and errors of coverage and of stated age (f²), above a floor z: Σ (y − f)/(f + z)^1.5 · ∂f/∂θ = 0.
"""

import numpy as np

from gmdesk.core.estimators.least_squares import rows_table
from gmdesk.core.laws.model import Method, Solution, Task, Values, Working
from gmdesk.core.laws.search import general, losses
from gmdesk.core.messages import Refusal, Term, Text
from gmdesk.core.series import Floats


def _check(task: Task) -> None:
    data = task.data
    task.findings.add_rows(
        (data.observed < 0) & data.used,
        lambda i, row: Refusal("fit.negative_value", row=row, place=data.place(i, row)),
    )


def _solve(task: Task) -> Solution:
    loss = losses.quasi_deviance(task.data.y)
    return task.law.search(task, loss) or general.search(task, loss)


def _working(task: Task, p: Values) -> Working:
    data = task.data
    y, f = data.y, task.law.at_rows(p, data)[data.used]
    z = losses.quasi_floor(y)
    columns: dict[Text, Floats] = {
        "x": data.x[data.used],
        Term("Observed"): y,
        Term("Fitted"): f,
        "z": np.broadcast_to(z, y.shape),
        "4·(√(y + z) − √(f + z))²/√(f + z)": (
            4 * (np.sqrt(y + z) - np.sqrt(f + z)) ** 2 / np.sqrt(f + z)
        ),
    }
    return (rows_table(task, Term("The deviance at its minimum"), columns),), ()


QUASI_LIKELIHOOD = Method(
    key="quasi-likelihood",
    title=Term("Quasi-likelihood"),
    purpose=Term(
        "Least squares with weights that follow the curve, so that small groups count beside "
        "large ones. It takes zeros and needs no starting values."
    ),
    can_hold=True,
    weights=lambda y, f: (f + losses.quasi_floor(y)) ** -1.5,
    check=_check,
    solve=_solve,
    working=_working,
)
