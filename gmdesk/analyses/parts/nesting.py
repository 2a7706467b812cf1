"""Which of a list of places are the parts of which, told from their counts."""

from typing import NamedTuple

import numpy as np

from gmdesk.core.series import Floats, Mask

_SLACK = 2e-5
"""Tight, or among thousands of places one would match the sum of its neighbours by chance."""
_SLACK_AT_THE_TOP = 0.005
"""People of no stated place may leave the grand total this far from the sum of all the rest."""


class Division(NamedTuple):
    """The place `whole` is made up of `parts`. Both are lines of the counts."""

    whole: int
    parts: tuple[int, ...]


def nest(counts: Floats) -> tuple[list[int], list[Division]]:
    """The places that are part of no other, and the divisions from the top down.

    `counts` is (places, years) in the table's order, with each total before its parts or each
    after them. A place can be divided in several ways, such as by sex and by municipality.
    """
    rows, step = list(range(len(counts))), _rounding(counts)
    either = (_gather(counts, order, step) for order in (rows[::-1], rows))
    tops, divisions = min(either, key=lambda found: len(found[0]))
    if len(tops) > 2:  # as in an alphabetical list, where the total is anywhere
        whole = max(tops, key=lambda row: np.nansum(counts[row]))
        rest = sorted(set(tops) - {whole})
        if _agree(
            counts[whole], np.nansum(counts[rest], axis=0), _SLACK_AT_THE_TOP * counts[whole]
        ):
            divisions.append(Division(whole, tuple(rest)))
            tops = [whole]
    return sorted(tops), divisions[::-1]


def _rounding(counts: Floats) -> float:
    """The power of ten that the counts were rounded to, or 0."""
    known = counts[np.isfinite(counts)]
    for step in (1000, 100, 10, 1, 0.1, 0.01, 0.001):
        if np.allclose(known / step, np.round(known / step), rtol=0, atol=1e-6):
            return step
    return 0.0


def _agree(whole: Floats, sums: Floats, slack: Floats) -> Mask:
    """Which lines of `sums` (..., years) equal `whole` (years,) in every year that it has."""
    return np.asarray(((np.abs(sums - whole) <= slack) | np.isnan(whole)).all(axis=-1))


def _gather(counts: Floats, order: list[int], step: float) -> tuple[list[int], list[Division]]:
    """Each place in turn takes as its parts the latest free places that add up to it."""
    free: list[int] = []
    divisions = []
    for row in order:
        while taken := _how_many(counts, row, free[::-1], step):
            divisions.append(Division(row, tuple(sorted(free[-taken:]))))
            del free[-taken:]
        free.append(row)
    return free, divisions


def _how_many(counts: Floats, row: int, candidates: list[int], step: float) -> int:
    """The closest run, so that a hamlet within the slack is not left out. One alone is exact."""
    whole = counts[row]
    if not whole[-1] > 0:
        return 0
    within_reach = np.searchsorted(counts[candidates, -1].cumsum(), 1.5 * whole[-1])
    sums = np.nancumsum(counts[candidates[:within_reach]], axis=0)
    terms = np.arange(len(sums))[:, None]
    rounding = np.minimum(step * (terms + 2) / 2, _SLACK_AT_THE_TOP * whole)
    fitting = _agree(whole, sums, (_SLACK * whole + rounding) * (terms > 0))
    gaps = np.where(fitting, np.nansum(np.abs(sums - whole), axis=1), np.inf)
    return int(gaps.argmin()) + 1 if fitting.any() else 0
