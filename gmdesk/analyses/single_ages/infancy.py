"""Deaths under five by single age, which no smooth curve through the groups can give.

The first five ages share a background, taken from the next group, and the excess over it falls on
each age in a fixed pattern. A cause that spares infants has no excess, and is left alone.
"""

import numpy as np

from gmdesk.core.series import Floats

CHILDHOOD = 5
_BACKGROUND = 1.2
"""Times the yearly deaths at 5-9."""
_AFTER_INFANCY = np.array([0.66, 0.21, 0.09, 0.04])
"""The excess at ages 1 to 4."""
_INFANTS = ((0.005, 0.03, 0.1, 0.3), (0.96, 0.93, 0.83, 0.68))
"""The first year's share of the excess, by the cumulated hazard to age 5."""
_USUAL_HAZARD = 0.03
_UNDER_FIVE = ((5, 10, 15, 20), (1.0, 0.9, 0.8, 0.62))
"""The share of a wider first group that is under 5, by the age at which it ends."""


def first_ages(
    totals: Floats, widths: tuple[int, ...], start: int, hazards: bool
) -> tuple[Floats, tuple[int, ...]] | None:
    """The same table with single ages up to 5, or None if it has no such excess to place.

    `totals` (n,) are deaths, or with `hazards` cumulated hazards, in adjoining groups from `start`.
    """
    ends = start + np.cumsum(widths)
    row = int(np.searchsorted(ends, CHILDHOOD))
    first = int(ends[row] - widths[row]) if row < len(widths) else CHILDHOOD
    if first > 1 or row + 1 >= len(widths) or ends[row] > _UNDER_FIVE[0][-1]:
        return None
    total, following, rest = totals[row], totals[row + 1] / widths[row + 1], int(ends[row]) - 5
    young = total
    if rest:
        if first or total / widths[row] < 0.1 * following:
            return None
        young = total * np.interp(ends[row], *_UNDER_FIVE)
        following = (total - young) / rest
    excess = young - (CHILDHOOD - first) * _BACKGROUND * following
    if not excess > 0:
        return None
    infants = 0.0 if first else np.interp(young if hazards else _USUAL_HAZARD, *_INFANTS)
    ages = _BACKGROUND * following + excess * np.append(infants, (1 - infants) * _AFTER_INFANCY)
    values = (totals[:row], ages[first:], [total - young] if rest else [], totals[row + 1 :])
    spans = (*widths[:row], *[1] * (CHILDHOOD - first), *([rest] if rest else []))
    return np.concatenate(values), (*spans, *widths[row + 1 :])
