"""Whether ages heap on round numbers, beyond what chance or one large cohort would explain."""

import contextlib
import math
from collections.abc import Sequence

import numpy as np

from gmdesk.analyses.age_quality.counts import WIDTH, AgeCounts, age_counts
from gmdesk.core.messages import Message, Refusal, warning
from gmdesk.core.series import Series

SURE = 3.0
"""Standard errors that chance passes once in 740 times."""
_HEAPED = 1.05  # where Whipple's index leaves its best grade
_ZIGZAG = 0.02
_FEWEST = 4


def heaping_warning(series: Series) -> list[Message]:
    """For the answers that take single ages as they are reported. Empty unless they are heaped."""
    widths, needed = series.axis.widths, WIDTH * _FEWEST
    if len(widths) >= needed and sum(width <= 1 for width in widths) >= needed:
        with contextlib.suppress(Refusal):
            if excess := heaping(age_counts(series)):
                return [warning("quality.heaped", percent=100 * excess)]
    return []


def heaping(counts: AgeCounts) -> float:
    """The excess at ages 25, 30, … 60 over a fifth of the five ages around each; 0 if not real.

    It must be 5% or more, beyond a binomial's chance, and mostly remain without its largest part.
    """
    fives = counts.singles[23:63].reshape(-1, WIDTH)
    fives = fives[np.isfinite(fives).all(axis=1)]
    round_ages, expected = fives[:, 2], fives.mean(axis=1)
    if np.count_nonzero(expected) < _FEWEST:
        return 0.0
    excess = float(round_ages.sum() / expected.sum() - 1)
    rest = np.argsort(round_ages - expected)[:-1]
    widespread = round_ages[rest].sum() > (1 + _HEAPED) / 2 * expected[rest].sum()
    error = 2 / math.sqrt(fives.sum() * counts.people_per_unit)
    return excess if widespread and excess >= max(_HEAPED - 1, SURE * error) else 0.0


def zigzags(parts: Sequence[AgeCounts]) -> bool:
    """Whether, from 40 to 74, the groups that start at a 0 stand above those that start at a 5.

    That is the part of heaping which grouping does not remove. `parts` are added together.
    """
    first = parts[0]
    people = np.sum([part.on(first.groups) for part in parts], axis=0)
    starts, heights, variances = np.array(first.groups.starts), [], []
    for run in first.runs:
        for row in range(run.start + 1, run.stop - 1):
            if 40 <= starts[row] <= 70 and (three := people[row - 1 : row + 2]).min() > 0:
                bend = np.log(three) @ (-0.25, 0.5, -0.25)
                heights.append(bend if starts[row] % 10 == 0 else -bend)
                variances.append(1 / (three[1] * first.people_per_unit))
    if len(heights) < _FEWEST:
        return False
    # Neighbours have opposite signs, so in each pair a steady bend cancels.
    pairs = (np.array(heights[1:]) + heights[:-1]) / 2
    error = math.sqrt(sum(variances)) / len(variances)
    return bool(np.mean(pairs > 0) > 0.6 and pairs.mean() > max(_ZIGZAG, SURE * error))
