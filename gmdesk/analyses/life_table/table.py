"""The columns of a life table, and the identities that tie them."""

import functools
import math
from dataclasses import dataclass, replace

import numpy as np

from gmdesk.analyses.life_table.separation import (
    Separation,
    constant_hazard,
    factors,
    probability,
    rate,
)
from gmdesk.core.series import Floats

RADIX = 100_000.0
NEARLY_CERTAIN = 1 - 1e-15
"""The highest q of a closed row."""


@dataclass(frozen=True, eq=False)
class LifeTable:
    """Every array is (rows,). The last row is open: its q is 1, and its a and 1/m are its e."""

    starts: Floats
    mx: Floats
    qx: Floats
    ax: Floats
    radix: float = RADIX

    @property
    def widths(self) -> Floats:
        return np.diff(self.starts, append=np.inf)

    @functools.cached_property
    def lx(self) -> Floats:
        return self.radix * np.cumprod(np.append(1.0, 1 - self.qx[:-1]))

    @property
    def dx(self) -> Floats:
        return self.lx * self.qx

    @property
    def years_each(self) -> Floats:
        """L/l = n·(1 − q) + a·q: the years lived in a row by each person who enters it."""
        return np.append(np.diff(self.starts) * (1 - self.qx[:-1]), 0.0) + self.ax * self.qx

    @property
    def Lx(self) -> Floats:
        return self.lx * self.years_each

    @property
    def Tx(self) -> Floats:
        return self.lx * self.ex

    @functools.cached_property
    def ex(self) -> Floats:
        """From the top down, e = L/l + (1 − q)·next e, which holds where l has vanished too."""
        found, later = [], 0.0
        for years, q in zip(self.years_each[::-1].tolist(), self.qx[::-1].tolist(), strict=True):
            later = years + (1 - q) * later
            found.append(later)
        return np.array(found[::-1])

    def open_at(self, row: int, expectancy: float | None = None) -> "LifeTable":
        """With this row as the open one. It keeps its l, and its e unless another is given."""
        e = self.ex[row] if expectancy is None else expectancy
        return replace(
            self,
            starts=self.starts[: row + 1],
            mx=np.append(self.mx[:row], 1 / e),
            qx=np.append(self.qx[:row], 1.0),
            ax=np.append(self.ax[:row], e),
        )


def life_table(edges: Floats, m: Floats, q: Floats, e_open: float, rules: Separation) -> LifeTable:
    """From the closed rows between `edges` (rows + 1,). Each has its q, or else (NaN) its m.

    Where q is given, m and a depend on each other, and are found by turns.
    """
    starts, n, given = edges[:-1], np.diff(edges), ~np.isnan(q)
    q0 = float(q[0]) if given[0] else None
    m = np.where(given, rate(q, n / 2, n), m)
    for _ in range(200):
        a, before = factors(starts, n, m, rules, q0), m
        m = np.where(given, rate(q, a, n), m)
        if np.abs(m - before).max() < 1e-14:
            break
    if rules.groups != "half":  # PAS and DemoTools keep half the group whatever the rate
        a = np.where(~given & (a * m >= 1), constant_hazard(m, n), a)
    q = np.where(given, q, probability(m, a, n))
    return LifeTable(edges, np.append(m, 1 / e_open), np.append(q, 1.0), np.append(a, e_open))


def age_label(start: float, width: float) -> str:
    if math.isinf(width):
        return f"{start:g}+"
    if width > 1 and float(width).is_integer():
        return f"{start:g}-{start + width - 1:g}"
    return f"{start:.3g}"
