"""Sharing a total out in proportion, in whole people."""

import numpy as np

from gmdesk.core.series import Floats

DECIMALS = 6
"""Quotas are rounded to these first, so that a spreadsheet breaks ties in the same way."""


def apportion(weights: Floats, totals: Floats, *, whole: bool = True) -> Floats:
    """Weights (parts, years) scaled to add up to `totals` (years,).

    Whole numbers come by largest remainders: each part takes the whole of its quota, and those
    left over go to the largest fractions, the earlier part first in a tie.
    """
    sums = weights.sum(axis=0)
    quotas = weights * totals / np.where(sums > 0, sums, 1.0)
    if not whole:
        return quotas
    quotas = np.round(quotas, DECIMALS)
    floors = np.floor(quotas)
    order = np.argsort(np.round(floors - quotas, DECIMALS), axis=0, kind="stable")
    left_over = np.where(sums > 0, totals - floors.sum(axis=0), 0)
    return floors + (np.argsort(order, axis=0) < left_over)
