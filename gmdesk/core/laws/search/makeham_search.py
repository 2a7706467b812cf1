"""The global least-squares Makeham curve, with no starting values.

A scan over d gives a start in each valley. Where the curve then fits closely, the scan's
approximation was good and the search ends. Elsewhere every d of a coarse grid is tried. Last, an
optimum whose K, a and b no computer could hold is traded for the best one that it can.
"""

import numpy as np

from gmdesk.core.checks.findings import Indices
from gmdesk.core.laws.forms import MakehamForm
from gmdesk.core.laws.model import Solution, Task
from gmdesk.core.laws.search.general import IDENTIFIABLE, say_bounded, say_unidentifiable
from gmdesk.core.laws.search.makeham_problem import LOG_D, MakehamProblem
from gmdesk.core.laws.search.marquardt import Minima, best_of, solve
from gmdesk.core.messages import note, warning
from gmdesk.core.series import Floats, Mask

_RIVAL = 3.0
"""A valley of the scan is worth a descent if it is within this factor of the deepest."""
_CLOSE = 0.02
"""A fit is close when it leaves less than this share of the variance unexplained."""
_LARGEST_LOG = 690.0
_STARTS_AT_ONCE = 4096
_STRIDES = 0.4 ** np.arange(7)
_MOST_STRIDES = 25


def search(task: Task, form: MakehamForm, roots: Floats) -> Solution:
    """`roots` (series, n) are the square roots of the weights."""
    problem = MakehamProblem(task, form, roots)
    everyone = np.arange(task.count)
    best = _from_valleys(problem, everyone)
    centred = problem.target - problem.roots * (
        (problem.target * problem.roots).sum(axis=0) / (problem.roots**2).sum(axis=0)
    )
    close = best.cost <= _CLOSE * (centred * centred).sum(axis=0) + 1e-26
    doubtful = ~(close & best.converged) | (problem.form.forward is not None)
    alive = ~task.findings.refused
    for owners in _in_turn(np.flatnonzero(doubtful & alive), 30 * len(problem.candidates)):
        wide = _from_everywhere(problem, owners)
        better = np.flatnonzero(wide.cost < best.cost[owners] * (1 - 1e-9))
        best.put(owners[better], wide.take(better))
    flat = _flatten(problem, best)
    beyond = ~_written(problem, best.theta)[1] & np.isfinite(best.cost) & alive
    for owners in _in_turn(np.flatnonzero(beyond), 64):
        best.put(owners, _within_reach(problem, best.theta[:, owners], owners))
    return _solution(problem, best, flat, beyond)


def _in_turn(owners: Indices, starts_each: int) -> list[Indices]:
    size = max(1, _STARTS_AT_ONCE // starts_each)
    return [owners[at : at + size] for at in range(0, len(owners), size)]


def _guesses(problem: MakehamProblem, owners: Indices) -> tuple[Floats, Indices]:
    """Every candidate for the searched constants, and the series that each belongs to."""
    guesses = [
        np.concatenate([known[key][owners, 0] for known in problem.candidates])
        for key in problem.searched
    ]
    owner = np.tile(owners, len(problem.candidates))
    return np.reshape(guesses, (len(guesses), len(owner))), owner


def _log_ds(problem: MakehamProblem, every: int = 1) -> Floats:
    return problem.basis.grid[::every] if problem.free_d else problem.lower[LOG_D, :1]


def _from_valleys(problem: MakehamProblem, owners: Indices) -> Minima:
    guesses, owner = _guesses(problem, owners)
    log_ds = _log_ds(problem)
    sums, coefficients = problem.scan(log_ds, *problem.linearised(guesses, owner), owner)
    sums[~np.isfinite(sums)] = np.inf
    valley = sums <= _RIVAL * np.abs(sums.min(axis=0))
    valley[1:] &= sums[1:] < sums[:-1]
    valley[:-1] &= sums[:-1] <= sums[1:]
    valley[sums.argmin(axis=0), np.arange(len(owner))] = True
    which, at = np.nonzero(valley.T)
    start = np.vstack([*_valley_floor(log_ds, sums, coefficients, at, which), guesses[:, which]])
    found = problem.descend(start, owner[which], 60)
    return found.take(best_of(found.cost, owner[which]))


def _valley_floor(
    log_ds: Floats, sums: Floats, coefficients: Floats, at: Indices, which: Indices
) -> tuple[Floats, Floats]:
    """The coefficients and H at the foot of a parabola through three points of the grid."""
    inner = (at > 0) & (at < len(log_ds) - 1)
    around = at + np.array([[-1], [0], [1]]) * inner
    before, middle, after = sums[around, which]
    shift = (before - after) / (2 * (before + after - 2 * middle))
    shift = np.where(np.abs(shift) <= 0.5, shift, 0.0)
    shares = np.array([shift * (shift - 1) / 2, 1 - shift * shift, shift * (shift + 1) / 2])
    blended = np.einsum("kim,im->km", coefficients[:, around, which], shares)
    return blended, (log_ds[around] * shares).sum(axis=0)


def _from_everywhere(problem: MakehamProblem, owners: Indices) -> Minima:
    """Short descents from each d, with large and small values weighted in turn; then a long one."""
    guesses, owner = _guesses(problem, owners)
    log_ds = _log_ds(problem, 3 if problem.searched else 2)
    logs, weights = problem.linearised(guesses, owner)
    starts = []
    for power in (1.0,) if problem.searched else (1.0, 0.15):
        coefficients = problem.scan(log_ds, logs, weights**power, owner)[1].reshape(3, -1)
        rest = [np.repeat(log_ds, len(owner)), np.tile(guesses, len(log_ds))]
        starts.append(np.vstack([coefficients, *rest]))
    owner = np.tile(owner, len(log_ds) * len(starts))
    found = problem.descend(np.hstack(starts), owner, 25)
    if problem.searched:
        return _among_constants(problem, found, owners, log_ds > 0)
    leaders = np.lexsort((found.cost, owner)).reshape(len(owners), -1)[:, :6].ravel()
    found = problem.descend(found.theta[:, leaders], owner[leaders], 900)
    return found.take(best_of(found.cost, owner[leaders]))


def _among_constants(
    problem: MakehamProblem, begun: Minima, owners: Indices, growing: Mask
) -> Minima:
    """Constants make long, flat valleys, in which an early lead says little.

    So from each guess the best start on either side of d = 1 is followed to the end.
    """
    costs = begun.cost.reshape(-1, len(problem.candidates) * len(owners))
    sides = (np.flatnonzero(side) for side in (growing, ~growing) if side.any())
    log_ds = np.array([side[costs[side].argmin(axis=0)] for side in sides])
    leaders = (log_ds * costs.shape[1] + np.arange(costs.shape[1])).ravel()
    member = leaders % len(owners)
    found = problem.descend(begun.theta[:, leaders], owners[member], 150)
    unsettled = np.flatnonzero(~found.converged & np.isfinite(found.cost))
    if len(unsettled):
        walked = _along_valley(problem, found.take(unsettled), owners[member[unsettled]])
        found.put(unsettled, walked)
    return found.take(best_of(found.cost, member))


def _along_valley(problem: MakehamProblem, best: Minima, owners: Indices) -> Minima:
    """Follow a valley that bends too much for straight steps.

    The constants take a long stride, and the rest of the curve is fitted afresh to suit them.
    """
    going, constants = np.arange(len(owners)), range(LOG_D + 1, len(best.theta))
    for _ in range(_MOST_STRIDES):
        theta, owner = best.theta[:, going], owners[going]
        step = problem.newton_step(theta, owner)[LOG_D:]
        owner = np.tile(owner, len(_STRIDES))
        outer = np.hstack([theta[LOG_D:] + share * step for share in _STRIDES])
        outer = np.clip(outer, problem.lower[LOG_D:, owner], problem.upper[LOG_D:, owner])
        inner = problem.scan(outer[:1], *problem.linearised(outer[1:], owner), owner)[1][:, 0]
        found = problem.descend(np.vstack([inner, outer]), owner, 8, held=constants)
        found = found.take(best_of(found.cost, np.tile(going, len(_STRIDES))))
        lower = np.flatnonzero(found.cost < best.cost[going] * (1 - 1e-6))
        going = going[lower]
        best.put(going, found.take(lower))
        if not len(going):
            break
    return problem.descend(best.theta, owners, 150)


def _flatten(problem: MakehamProblem, best: Minima) -> Mask:
    """Where the data have no bend at all, b is 1 and d means nothing."""
    if not problem.basis.absorbed or not problem.free_d:
        return np.zeros(len(best.cost), dtype=bool)
    flat = np.abs(best.theta[2]) < 1e-9
    best.theta[2, flat] = 0.0
    return flat


def _written(problem: MakehamProblem, theta: Floats) -> tuple[Floats, Mask]:
    """K, a, b and d as numbers, and whether the printed formula gives the curve back from them."""
    logs = problem.basis.logarithms(theta)
    values = np.exp(logs)
    faint = (np.abs(logs[2]) < 1e-7) & (logs[2] != 0) & (theta[LOG_D] > 5)
    if problem.free_b and problem.free_d and faint.any():
        # A spreadsheet keeps 15 digits of b. Round it to those, and let d make up the difference.
        rounded = 1 + np.round(logs[2, faint], 14)
        values[3, faint] *= (logs[2, faint] / np.log(rounded)) ** (1 / problem.basis.span)
        values[2, faint] = rounded
    sound = np.isfinite(values.sum(axis=0))
    risky = np.flatnonzero(faint | (np.abs(logs[:3]).max(axis=0) > 20))
    if len(risky):
        x, (K, a, b, d) = problem.x, values[:, risky]
        wanted = np.exp(problem.log_curve(theta[:, risky]))
        error = np.abs(K * a**x * b ** (d**x) - wanted).max(axis=0)
        sound[risky] &= error <= np.where(faint[risky], 5e-3, 1e-9) * wanted.max(axis=0)
        sound[risky] &= np.abs(logs[:3, risky]).max(axis=0) < _LARGEST_LOG
    return values, sound


def _within_reach(problem: MakehamProblem, theta: Floats, owners: Indices) -> Minima:
    """The best curve that can be written down, by ever finer grids of fixed d."""
    logs = problem.log_curve(theta)
    logs, weights = problem.weighed(logs, theta[4:], owners, np.exp(logs))
    near = 0.3 * 0.6 ** np.arange(1, 12)
    grid = np.sort(np.concatenate([problem.basis.grid, near, -near]))
    if not problem.free_d:
        grid = problem.lower[LOG_D, :1]
    log_ds = np.repeat(grid[:, None], len(owners), axis=1)
    each = np.arange(len(owners))
    for _ in range(4):
        coefficients = problem.scan(log_ds, logs, weights, owners)[1].reshape(3, -1)
        start = np.vstack([coefficients, log_ds.ravel(), np.tile(theta[4:], len(log_ds))])
        found = problem.descend(
            start, np.tile(owners, len(log_ds)), 40, held=range(LOG_D, LOG_D + 1)
        )
        found.cost[~_written(problem, found.theta)[1]] = np.inf
        at = found.cost.reshape(log_ds.shape).argmin(axis=0)
        best = found.take(at * len(owners) + each)
        before, after = (log_ds[np.clip(at + side, 0, len(log_ds) - 1), each] for side in (-1, 1))
        middle = log_ds[at, each]
        log_ds = np.vstack([np.linspace(before, middle, 7)[:-1], np.linspace(middle, after, 7)])
    best.converged[:] = True
    return best


def _solution(problem: MakehamProblem, best: Minima, flat: Mask, beyond: Mask) -> Solution:
    task, theta = problem.task, best.theta
    written = _written(problem, theta)[0]
    written[3, flat] = 1.0
    found = np.where(np.isfinite(best.cost), np.vstack([written, theta[4:]]), np.nan)
    values = problem.form.named(*found[:4, :, None])
    values.update(zip(problem.searched, found[4:, :, None], strict=True))
    log_d, add = theta[LOG_D], task.findings.add
    moves = ~flat & problem.free_d
    sudden = moves & (log_d * problem.basis.first_gap < -9)
    near_one = beyond & (np.abs(log_d) < 2) & (problem.basis.absorbed > 0)
    steep = moves & (log_d > 0) & ~near_one & (beyond | (log_d >= problem.upper[LOG_D]))
    add(near_one, lambda _: warning("fit.limit_d_one"))
    first, last, place = task.data.rows[0], task.data.rows[-1], task.data.place
    add(sudden, lambda i: warning("fit.limit_d_zero", row=first, place=place(i, first)))
    add(steep, lambda i: warning("fit.limit_d_large", row=last, place=place(i, last)))
    add(beyond & ~(near_one | steep | sudden), lambda _: warning("fit.limit_b"))
    at_limit = sudden | steep | beyond
    fragile = (np.abs(np.log(written[2])) < 1e-5) & (log_d > 5) & ~at_limit
    add(fragile & ~flat, lambda _: note("fit.all_digits"))
    for j, key in enumerate(problem.searched, 4):
        at_limit |= say_bounded(task, key, theta[j], problem.lower[j], problem.upper[j])
    add(flat, lambda _: warning("fit.no_bend"))
    unidentifiable = ((best.independence < IDENTIFIABLE) & ~flat & ~sudden) | (
        _vague(problem, best) & ~at_limit
    )
    say_unidentifiable(task, unidentifiable)
    exact = best.cost < 1e-18
    return Solution(
        values, best.converged | exact | unidentifiable | at_limit, at_limit, unidentifiable | flat
    )


def _vague(problem: MakehamProblem, best: Minima) -> Mask:
    """Whether the standard error of a searched constant is over half its size."""
    vague, spare = np.zeros(len(best.cost), dtype=bool), len(problem.x) - len(problem.task.free)
    if not problem.searched or spare < 1:
        return vague
    jacobian = problem.evaluate(best.theta, np.arange(len(vague)))[2]
    jacobian *= (problem.lower < problem.upper)[:, None]
    matrix = np.einsum("inm,jnm->ijm", jacobian, jacobian)
    np.einsum("iim->im", matrix)[...] += 1e-200
    for j, unit in enumerate(problem.units, 4):
        right = np.zeros_like(best.theta)
        right[j] = 1
        variance = np.abs(solve(matrix.copy(), right)[0][j]) * best.cost / spare
        vague |= np.sqrt(variance) > 0.5 * np.maximum(np.abs(best.theta[j]), 0.2 * unit)
    return vague
