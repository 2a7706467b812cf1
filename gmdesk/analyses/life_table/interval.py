"""The sampling error of life expectancy, when deaths and population are known."""

import numpy as np

from gmdesk.analyses.life_table.closing import Closed
from gmdesk.core.series import Floats


def standard_errors(closed: Closed) -> Floats | None:
    """Of ex in each row (rows,), by Chiang (1984), with a term for the years past the last one.

    From the top down, Var e(x) = (n − a + e(x+n))²·Var q + (1 − q)²·Var e(x+n), where
    Var q = q²(1 − q)/D. A row without deaths adds nothing (Eayres and Williams 2004).
    """
    table, exposures = closed.table, closed.schedule.exposures
    if exposures is None:
        return None
    rows = min(closed.observed, len(table.starts) - 1)
    deaths, q = table.mx[:rows] * exposures[:rows], table.qx[:rows]
    lost = table.widths[:rows] - table.ax[:rows] + table.ex[1 : rows + 1]
    own = lost**2 * q**2 * (1 - q) / np.where(deaths > 0, deaths, np.inf)
    variances = table.ex**2 * _closing_variance(closed, exposures)
    for row in reversed(range(rows)):
        variances[row] = own[row] + (1 - q[row]) ** 2 * variances[row + 1]
    return np.sqrt(variances)


def _closing_variance(closed: Closed, exposures: Floats) -> Floats | float:
    """The variance of ln e in the rows that close the table.

    It is 1/D for an open group's rate (Silcocks, Jenner and Reza 2001). For a law it is that of
    the line through ln m, weighted by expected deaths, at the mean age of those who die.
    """
    table, law = closed.table, closed.law
    if law is None:
        return 1 / (table.mx[-1] * exposures[-1]) if closed.method == "rate" else 0.0
    starts = closed.schedule.edges[:-1]
    fitted = (starts >= law.first) & (starts <= law.last)
    x = starts[fitted]
    weights = law.rates(x) * exposures[: len(starts)][fitted]
    centre = np.average(x, weights=weights)
    ahead = table.starts + table.ex / 2 - centre
    return 1 / weights.sum() + ahead**2 / (weights * (x - centre) ** 2).sum()
