"""Which of a list of places are the parts of which, told from their counts."""

from typing import NamedTuple

import numpy as np

from gmdesk.core.series import Floats

_SLACK = 0.001
"""Rounding, or a few people of no stated place, may leave a total this far from its parts."""


class Division(NamedTuple):
    """The place `whole` is made up of `parts`. Both are lines of the counts."""

    whole: int
    parts: tuple[int, ...]


def adds_up(whole: Floats, sums: Floats) -> np.ndarray:
    """Which lines of `sums` (..., years) equal `whole` (years,) in every year that it has."""
    close = np.abs(sums - whole) <= _SLACK * np.abs(whole)
    return np.asarray((close | np.isnan(whole)).all(axis=-1) & np.isfinite(whole).any())


def nest(counts: Floats) -> tuple[list[int], list[Division]]:
    """The places that are part of no other, and the divisions from the top down.

    `counts` is (places, years) in the table's order, with each total before its parts or each
    after them. A place can be divided in several ways, such as by sex and by municipality.
    """
    rows = list(range(len(counts)))
    tops, divisions = min(
        _gather(counts, rows[::-1]), _gather(counts, rows), key=lambda found: len(found[0])
    )
    if len(tops) > 2:  # as in an alphabetical list, where the total is anywhere
        every = np.nansum(counts[tops], axis=0)
        whole = max(tops, key=lambda row: np.nansum(counts[row]))
        if adds_up(counts[whole], every - np.nan_to_num(counts[whole])):
            divisions.append(Division(whole, tuple(sorted(set(tops) - {whole}))))
            tops = [whole]
    return sorted(tops), divisions[::-1]


def _gather(counts: Floats, order: list[int]) -> tuple[list[int], list[Division]]:
    """Each place in turn takes as its parts the latest free places that add up to it."""
    free: list[int] = []
    divisions = []
    for row in order:
        while taken := _how_many(counts[row], counts[free[::-1]]):
            divisions.append(Division(row, tuple(sorted(free[-taken:]))))
            del free[-taken:]
        free.append(row)
    return free, divisions


def _how_many(whole: Floats, candidates: Floats) -> int:
    """The closest run, so that a hamlet within the slack is not left out. One alone is exact."""
    sums = np.nancumsum(candidates, axis=0)
    gaps = np.nansum(np.abs(sums - whole), axis=1)
    fitting = adds_up(whole, sums)
    fitting[:1] &= gaps[:1] == 0
    return int(np.where(fitting, gaps, np.inf).argmin()) + 1 if fitting.any() else 0
