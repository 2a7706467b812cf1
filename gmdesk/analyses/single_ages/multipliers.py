"""Sprague's and Beers's multipliers, which split five-year groups into single ages.

A row gives one single age from five neighbouring groups. The first ten rows are for the first two
groups and the rest for a middle one; the last two groups mirror the first two.
"""

import functools

import numpy as np

from gmdesk.core.series import Floats

WIDTH = 5
FEWEST_GROUPS = 5

_TEN_THOUSANDTHS = {
    "sprague": (
        (3616, -2768, 1488, -336, 0),
        (2640, -960, 400, -80, 0),
        (1840, 400, -320, 80, 0),
        (1200, 1360, -720, 160, 0),
        (704, 1968, -848, 176, 0),
        (336, 2272, -752, 144, 0),
        (80, 2320, -480, 80, 0),
        (-80, 2160, -80, 0, 0),
        (-160, 1840, 400, -80, 0),
        (-176, 1408, 912, -144, 0),
        (-128, 848, 1504, -240, 16),
        (-16, 144, 2224, -416, 64),
        (64, -336, 2544, -336, 64),
        (64, -416, 2224, 144, -16),
        (16, -240, 1504, 848, -128),
    ),
    "beers": (
        (3333, -1636, -210, 796, -283),
        (2595, -780, 130, 100, -45),
        (1924, 64, 184, -256, 84),
        (1329, 844, 54, -356, 129),
        (819, 1508, -158, -284, 115),
        (404, 2000, -344, -128, 68),
        (93, 2268, -402, 28, 13),
        (-108, 2272, -248, 112, -28),
        (-198, 1992, 172, 72, -38),
        (-191, 1468, 822, -84, -15),
        (-117, 804, 1570, -284, 27),
        (-20, 160, 2200, -400, 60),
        (50, -280, 2460, -280, 50),
        (60, -400, 2200, 160, -20),
        (27, -284, 1570, 804, -117),
    ),
}


@functools.lru_cache(maxsize=32)
def multipliers(method: str, groups: int) -> Floats:
    """The matrix that turns the totals of `groups` five-year groups into single ages."""
    table = np.array(_TEN_THOUSANDTHS[method]) / 10_000
    matrix = np.zeros((WIDTH * groups, groups))
    matrix[:10, :5] = table[:10]
    matrix[-10:, -5:] = table[9::-1, ::-1]
    for group in range(2, groups - 2):
        matrix[WIDTH * group : WIDTH * (group + 1), group - 2 : group + 3] = table[10:]
    matrix.flags.writeable = False
    return matrix
