"""A life table worked out by single age from a known hazard, to group and split again."""

import numpy as np

from gmdesk.core.series.labels import make_series

AGES = np.arange(126)
MX = 3e-4 + 1 / (1 + np.exp(2.2 - 0.1 * (AGES + 0.5 - 85)))
MX[:5] += [0.02, 0.0015, 0.0006, 0.0003, 0.0001]
LX = 1e5 * np.exp(-np.append(0, np.cumsum(MX)))
DX = -np.diff(LX)
YEARS = DX / MX
TX = np.cumsum(YEARS[::-1])[::-1]

FIVES = list(range(0, 90, 5))
ABRIDGED = [0, 1, *FIVES[1:]]


def labels(starts, open_end=True):
    ends = [*starts[1:], 2 * starts[-1] - starts[-2]]
    texts = [f"{a}-{b - 1}" if b > a + 1 else str(a) for a, b in zip(starts, ends, strict=True)]
    return [*texts[:-1], f"{starts[-1]}+"] if open_end else texts


def column(name, starts):
    """The last group is open."""
    deaths, years = np.add.reduceat(DX, starts), np.add.reduceat(YEARS, starts)
    alive = LX[starts]
    return {
        "mx": deaths / years,
        "qx": np.append((deaths / alive)[:-1], 1),
        "px": np.append(1 - (deaths / alive)[:-1], 0),
        "lx": alive,
        "dx": deaths,
        "Lx": years,
        "Tx": TX[starts],
        "ex": TX[starts] / alive,
    }[name]


def life_series(name, starts=ABRIDGED, times=1, title=None, bare=False):
    rows = [str(age) for age in starts] if bare else labels(starts)
    return make_series(title or name, rows, (times * column(name, starts)).tolist(), "age")
