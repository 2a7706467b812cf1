"""Bocaz's (1974) correction: from the groups estimate, Gauss-Newton steps in relative changes."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from gmdesk.core.cancellation import check_in
from gmdesk.core.estimators import classical, working
from gmdesk.core.estimators import differences as diffs
from gmdesk.core.estimators.differences import BASE, MakehamTerms
from gmdesk.core.laws.model import Method, Solution, Task, Values, Working
from gmdesk.core.laws.search.marquardt import solve
from gmdesk.core.messages import Term
from gmdesk.core.sections import Column, Table, Value
from gmdesk.core.series import Floats, Mask

_SMALL = 1e-4
_MOST_ITERATIONS = 200
_MOST_HALVINGS = 30


@dataclass(frozen=True, eq=False)
class _Iteration:
    """`state` has ln K, ln a, ln b and d after the corrections were applied in part or whole."""

    state: Floats
    sse: Floats
    corrections: Floats
    share: Floats
    converged: Mask


def _corrections(state: Floats, values: Floats, free: list[int]) -> Floats:
    """Regress y − f on f, x f, d^x f and x d^x f. `values` is (series, n); the state and the
    corrections are (4, series, 1)."""
    x = np.arange(values.shape[1])
    curve = np.exp(MakehamTerms(*state).logs(len(x)))
    of_b = curve * state[3] ** x
    columns = np.array([curve, x * curve, of_b, x * of_b])[free]
    sizes = np.abs(columns).max(axis=2)
    columns /= sizes[..., None]
    matrix = np.einsum("imn,jmn->ijm", columns, columns)
    found = np.zeros(state.shape)
    found[free, :, 0] = solve(matrix, np.einsum("imn,mn->im", columns, values - curve))[0] / sizes
    return found


def _corrected(state: Floats, corrections: Floats) -> Floats:
    """K, a and b times 1 + c, and d times 1 + c4/ln b."""
    d = state[3] * (1 + np.where(corrections[3] == 0, 0.0, corrections[3] / state[2]))
    return np.array([*(state[:3] + np.log1p(corrections[:3])), d])


def _iterations(task: Task) -> Iterator[_Iteration]:
    values, start = diffs.values_of(task), classical.group_terms(task)
    free = [j for j, key in enumerate(diffs.form_of(task).keys) if key]
    state = np.array([task.column(v) for v in (start.log_K, start.log_a, start.log_b, start.d)])
    sse = start.sse(values)
    converged, going = np.zeros(task.count, dtype=bool), np.isfinite(sse) & ~task.findings.refused
    yield _Iteration(
        state, sse, np.full(state.shape, np.nan), np.full(task.count, np.nan), converged
    )
    for _ in range(_MOST_ITERATIONS):
        if not going.any():
            return
        check_in()
        corrections, share = np.zeros(state.shape), np.zeros(task.count)
        corrections[:, going] = _corrections(state[:, going], values[going], free)
        small = going & (np.abs(corrections).max(axis=(0, 2)) < _SMALL)
        state, sse, waiting = state.copy(), sse.copy(), np.flatnonzero(going)
        for halvings in range(_MOST_HALVINGS):
            trial = _corrected(state[:, waiting], corrections[:, waiting] / 2**halvings)
            trial_sse = MakehamTerms(*trial).sse(values[waiting])
            lower = trial_sse < sse[waiting]
            taken = waiting[lower]
            state[:, taken], sse[taken], share[taken] = (
                trial[:, lower],
                trial_sse[lower],
                0.5**halvings,
            )
            waiting = waiting[~lower & ~small[waiting]]
            if not len(waiting):
                break
        converged, going = converged | small, going & ~small & (share > 0)
        yield _Iteration(state, sse, corrections, share, converged)


def _solve(task: Task) -> Solution:
    for last in _iterations(task):  # noqa: B007
        pass
    return Solution(diffs.parameters_of(task, MakehamTerms(*last.state)), last.converged)


def _working(task: Task, p: Values) -> Working:
    free = [j for j, key in enumerate(diffs.form_of(task).keys) if key]
    keys = [key for key in diffs.form_of(task).keys if key]
    rows: list[list[Value]] = []
    for number, iteration in enumerate(_iterations(task)):
        parameters = diffs.parameters_of(task, MakehamTerms(*iteration.state))
        numbers = [*iteration.corrections[free, 0, 0], iteration.share[0]]
        numbers += [*(parameters[key].item() for key in keys), iteration.sse[0]]
        rows.append([number, *working.finite(numbers)])
    titles = (*(f"c{j + 1}" for j in free), Term("Share applied"), *keys, Term("Sum of squares"))
    columns = (Column(Term("Iteration"), "plain"), *(Column(t, "parameter") for t in titles))
    sums = working.sums(task, classical.group_runs(task), "S")
    return (working.logarithms(task), sums, Table(Term("Iterations"), columns, rows)), ()


ITERATIVE = Method(
    key="iterative",
    title=Term("Iterative (Bocaz)"),
    purpose=Term(
        "Starts from non-overlapping groups and corrects the parameters until they settle."
    ),
    options=(classical.DROP, BASE),
    check=classical.check_groups,
    solve=_solve,
    working=_working,
)
