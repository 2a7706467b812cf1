"""The classical smoothings of adjoining five-year groups, as pure arithmetic.

Each takes (groups,) and the age at which they start, and gives NaN for a group that its formula
does not reach. T is a decade's total (0-9, 10-19, …), between T₋ and T₊.
"""

from collections.abc import Callable

import numpy as np

from gmdesk.core.series import Floats

_RESTORED = slice(1, 7)  # the decades 10-19 to 60-69


@np.errstate(all="ignore")
def carrier_farrag(groups: Floats, start: int = 0) -> Floats:
    """Older half = T / (1 + (T₋/T₊)^¼). It has no meaning beside an empty decade."""
    before, totals, after = _with_neighbours(_decades(groups, start))
    older = np.where(before * after > 0, totals / (1 + (before / after) ** 0.25), np.nan)
    return _halves(groups, start, totals, older)


def karup_king_newton(groups: Floats, start: int = 0) -> Floats:
    """Younger half = T/2 + (T₋ − T₊)/16."""
    before, totals, after = _with_neighbours(_decades(groups, start))
    return _halves(groups, start, totals, totals / 2 - (before - after) / 16)


def arriaga(groups: Floats, start: int = 0) -> Floats:
    """Older half = (−T₋ + 11T + 2T₊)/24. At each end the inner half is (8T + 5T′ − T″)/24."""
    totals = _decades(groups, start)
    return _halves(groups, start, totals, _arriaga_older(totals))


def united_nations(groups: Floats, start: int = 0) -> Floats:
    """(−P₋₂ + 4P₋₁ + 10P + 4P₊₁ − P₊₂)/16, which does not keep the total."""
    weights = np.array([-1, 4, 10, 4, -1]) / 16
    return np.convolve(np.pad(groups, 2, constant_values=np.nan), weights, "valid")


def strong(groups: Floats, start: int = 0) -> Floats:
    """Inner decades become (T₋ + 2T + T₊)/4, ages 10-69 get their sum back, and Arriaga splits.

    It needs ages 0 to 69. Inner decades past 69 are not restored, so with them the total changes.
    """
    before, totals, after = _with_neighbours(_decades(groups, start))
    if start or len(totals) < _RESTORED.stop or not totals[_RESTORED].any():
        return np.full(len(groups), np.nan)
    averaged = np.where(np.isnan(before + after), totals, (before + 2 * totals + after) / 4)
    averaged[_RESTORED] *= totals[_RESTORED].sum() / averaged[_RESTORED].sum()
    return _halves(groups, start, averaged, _arriaga_older(averaged))


FORMULAS: dict[str, Callable[[Floats, int], Floats]] = {
    "carrier-farrag": carrier_farrag,
    "karup-king-newton": karup_king_newton,
    "arriaga": arriaga,
    "united-nations": united_nations,
    "strong": strong,
}


def _decades(groups: Floats, start: int) -> Floats:
    paired = groups[start % 10 // 5 :]
    return np.asarray(paired[: len(paired) // 2 * 2].reshape(-1, 2).sum(axis=1))


def _with_neighbours(totals: Floats) -> tuple[Floats, Floats, Floats]:
    padded = np.concatenate(([np.nan], totals, [np.nan]))
    return padded[:-2], totals, padded[2:]


def _arriaga_older(totals: Floats) -> Floats:
    before, _, after = _with_neighbours(totals)
    older = (11 * totals + 2 * after - before) / 24
    if len(totals) >= 3:
        older[0] = (8 * totals[0] + 5 * totals[1] - totals[2]) / 24
        older[-1] = totals[-1] - (8 * totals[-1] + 5 * totals[-2] - totals[-3]) / 24
    return older


def _halves(groups: Floats, start: int, totals: Floats, older: Floats) -> Floats:
    smoothed, first = np.full(len(groups), np.nan), start % 10 // 5
    smoothed[first : first + 2 * len(totals)] = np.column_stack((totals - older, older)).ravel()
    return smoothed
