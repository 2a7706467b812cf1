"""Which of many estimates of one parameter stand apart from the rest."""

import numpy as np

from gmdesk.core.series import Floats

ODD = 3.5
"""Iglewicz and Hoaglin's limit for the modified z-score."""
_FEWEST = 5


def oddness(values: Floats, positive: bool = False) -> Floats:
    """Distances from the median, in standard deviations judged by the median distance.

    Positive parameters are compared by their ratios. NaN stays NaN.
    """
    with np.errstate(all="ignore"):
        values = np.log(values) if positive else values
    known = np.isfinite(values)
    if known.sum() < _FEWEST:
        return np.where(known, 0.0, np.nan)
    middle = np.median(values[known])
    distances = np.abs(values - middle)
    usual = max(1.4826 * np.median(distances[known]), 1e-6 * abs(middle), 1e-12)
    with np.errstate(over="ignore"):
        return distances / usual
