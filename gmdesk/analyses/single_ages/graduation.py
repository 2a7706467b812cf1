"""Spreading group totals over single years: smooth, never negative, and exact in every group.

The logarithm of the result is the least bent sequence with given group means, and Newton's method
finds the means at which the groups add up. Logarithms keep it positive, and turn a tail that falls
by orders of magnitude into a nearly straight line.
"""

import functools
from itertools import pairwise

import numpy as np

from gmdesk.core.checks.findings import Indices
from gmdesk.core.series import Floats, Mask

_TENSION = 0.01
"""The weight of slope beside bend. It damps the ripples that follow a sharp change."""
_EDGE = 0.002
"""A proportion nearer than this to 0 or 1 lends no more shape to its neighbours."""
_CLIFF = 2.5
"""A fall that steepens by this much from one group to the next, in natural logarithms."""


def spread(totals: Floats, widths: tuple[int, ...], guide: Floats | None = None) -> Floats:
    """Single years for adjoining groups whose totals are zero or more.

    `guide` is a curve by single year. It lends its shape as far as the groups bear it out.
    """
    logs = np.log(np.maximum(totals, 1e-300))
    levels = logs - np.log(widths)
    cuts = _cliffs(levels, totals > 0, np.array(widths) > 1)
    if not cuts:
        shares = _shares(logs, widths, _borrowed(levels, widths, guide))
        return shares * totals[_places(widths)[1]]
    # One smooth logarithm through a cliff would ripple for decades, so each side goes alone: the
    # high one fades towards the edge, and the low one rises towards its neighbour.
    parts = []
    for first, end in pairwise((0, *cuts, len(widths))):
        before = levels[first - 1] - levels[first] if first else 0.0
        after = levels[end] - levels[end - 1] if end < len(widths) else 0.0
        reach = slice(first - int(before > 0), end + int(after > 0))
        shape = _fade(widths[reach], before=before < 0, after=after < 0)
        capped = np.minimum(logs[reach], logs[first:end].max() + 4 * _CLIFF)
        shares = _shares(capped, widths[reach], shape)[sum(widths[reach.start : first]) :]
        parts.append(shares[: sum(widths[first:end])])
    return np.concatenate(parts) * np.repeat(totals, widths)


def round_within(values: Floats, widths: tuple[int, ...]) -> Floats:
    """Whole numbers that keep each group's rounded total: the largest fractions are rounded up."""
    firsts, group = _places(widths)
    floors = np.floor(values)
    spare = np.round(np.add.reduceat(values, firsts)) - np.add.reduceat(floors, firsts)
    rank = np.empty(len(values))
    rank[np.lexsort((floors - values, group))] = np.arange(len(values)) - firsts[group]
    return floors + (rank < spare[group])


def _cliffs(levels: Floats, filled: Mask, wide: Mask) -> list[int]:
    """The groups that begin at a sudden fall or rise, or next to an empty group."""
    rises = np.diff(levels)
    around = np.concatenate(([0.0], np.clip(rises, -20, 20), [0.0]))
    up = wide[1:] & (rises - np.maximum(around[2:], 0) > _CLIFF)
    down = wide[:-1] & (np.minimum(around[:-2], 0) - rises > _CLIFF)
    return (np.flatnonzero(up | down | (filled[1:] != filled[:-1])) + 1).tolist()


def _fade(widths: tuple[int, ...], *, before: bool, after: bool) -> Floats:
    """The logarithm of a shape that dies away towards an end."""
    years = np.arange(sum(widths)) + 0.5
    shape = np.zeros(len(years))
    for fades, distance in ((before, years / widths[0]), (after, years[::-1] / widths[-1])):
        if fades:
            shape += 1.75 * np.log(np.tanh(distance))
    return shape


def _borrowed(levels: Floats, widths: tuple[int, ...], guide: Floats | None) -> Floats:
    """The guide's logarithm, times the share of it (0 to 1) that leaves least to be bent."""
    if guide is None or len(widths) < 3 or not (guide.min() > 0 and np.isfinite(guide.max())):
        return np.zeros(sum(widths))
    shape, firsts = np.log(guide), _places(widths)[0]
    bends = _bends(widths)
    wanted = bends @ levels
    offered = bends @ (np.logaddexp.reduceat(shape, firsts) - np.log(widths))
    size = offered @ offered
    if size < 1e-12:
        return np.zeros(len(guide))
    share = min(max(wanted @ offered / size, 0.0), 1.0)
    left = wanted - share * offered
    return shape * share * max(0.0, 1 - (left @ left) / max(wanted @ wanted, 1e-300))


def _shares(target: Floats, widths: tuple[int, ...], shape: Floats) -> Floats:
    """Each year's share of its group, given the logarithms of the groups' totals."""
    if len(widths) == sum(widths):
        return np.ones(len(widths))
    (firsts, group), basis = _places(widths), _basis(widths)
    means = target - np.logaddexp.reduceat(shape, firsts)

    def attempt(means: Floats) -> tuple[Floats, Floats]:
        logs = shape + basis @ means
        sums = np.logaddexp.reduceat(logs, firsts)
        return np.exp(logs - sums[group]), sums - target

    shares, miss = attempt(means)
    for _ in range(40):
        if np.abs(miss).max() < 1e-7:
            break
        step = np.linalg.solve(np.add.reduceat(shares[:, None] * basis, firsts), miss)
        for _ in range(20):
            tried = attempt(means - step)
            if tried[1] @ tried[1] < miss @ miss:
                break
            step /= 2
        else:
            break
        means, (shares, miss) = means - step, tried
    return shares


@functools.lru_cache(maxsize=256)
def _places(widths: tuple[int, ...]) -> tuple[Indices, Indices]:
    """Each group's first year, and each year's group."""
    return np.cumsum((0, *widths[:-1])), np.repeat(np.arange(len(widths)), widths)


@functools.lru_cache(maxsize=256)
def _basis(widths: tuple[int, ...]) -> Floats:
    """The matrix from group means to the least bent sequence that has them."""
    years, groups = sum(widths), len(widths)
    bends, rises = (np.diff(np.eye(years), order, axis=0) for order in (2, 1))
    roughness = bends.T @ bends + _TENSION * (5 / max(widths)) ** 2 * rises.T @ rises
    mean = np.repeat(np.eye(groups) / widths, widths, axis=1)
    system = np.block([[roughness, mean.T], [mean, np.zeros((groups, groups))]])
    return np.linalg.solve(system, np.eye(years + groups)[:, years:])[:years]


@functools.lru_cache(maxsize=256)
def _bends(widths: tuple[int, ...]) -> Floats:
    return np.diff(_basis(widths), 2, axis=0)


def spread_signed(totals: Floats, widths: tuple[int, ...]) -> Floats:
    """The least bent sequence itself, for rates that may be negative."""
    return _basis(widths) @ (totals / widths)


def spread_shares(means: Floats, widths: tuple[int, ...]) -> Floats:
    """Proportions in [0, 1] with these group means: here it is the logit that is least bent."""
    firsts, basis = _places(widths)[0], _basis(widths)
    inner = np.clip(means, _EDGE, 1 - _EDGE)
    wanted = np.log(inner / (1 - inner))
    levels = wanted
    for _ in range(30):
        shares = 1 / (1 + np.exp(-np.clip(basis @ levels, -30, 30)))
        reached = np.add.reduceat(shares, firsts) / widths
        miss = np.log(reached / (1 - reached)) - wanted
        if np.abs(miss).max() < 1e-7:
            break
        levels = levels - 0.8 * miss
    # What is left over shrinks each group towards 0 or towards 1, so it stays between them.
    down, up = np.repeat(means / reached, widths), np.repeat((1 - means) / (1 - reached), widths)
    return np.where(down <= 1, shares * down, 1 - (1 - shares) * up)
