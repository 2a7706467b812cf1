"""A range for a projected structure, from how the table's own rows have changed.

The logarithm of each row is taken as a random walk with drift. Its errors are those made on the
earlier years, pooled over the rows. They do not depend on the law, and so can judge it.
"""

from collections.abc import Sequence

import numpy as np

from gmdesk.core.fitting.result import Fit
from gmdesk.core.forecast.past_errors import OWN_POWER, USUAL_LEVEL, multiplier
from gmdesk.core.series import Floats


def observed_lines(fits: Sequence[Fit]) -> Floats:
    """What each fit observed, never cumulated, at the rows of the last one: (years, rows)."""

    def spans(fit: Fit) -> list[tuple[float, float]]:
        return list(zip(fit.data.axis.starts, fit.data.axis.widths, strict=True))

    known = [dict(zip(spans(fit), fit.data.by_group.tolist(), strict=True)) for fit in fits]
    return np.array([[one.get(span, np.nan) for span in spans(fits[-1])] for one in known])


@np.errstate(all="ignore")
def rows_at(years: Floats, values: Floats, year: float) -> Floats:
    """Each row in any year. One that is missing or zero in a year that is needed keeps its last."""
    logs, inside = np.log(np.where(values > 0, values, np.nan)), np.clip(year, years[0], years[-1])
    drift = (logs[-1] - logs[0]) / (years[-1] - years[0])
    found = np.exp([np.interp(inside, years, row) for row in logs.T] + drift * (year - inside))
    return np.where(np.isfinite(found), found, values[-1])


@np.errstate(all="ignore")
def row_range(years: Floats, values: Floats, year: float, level: float) -> Floats | None:
    """Low and high (2, rows) for a later year; NaN at a row that is missing or zero at an end."""
    logs, ahead = np.log(np.where(values > 0, values, np.nan)), year - years[-1]
    drift = (logs[-1] - logs[0]) / (years[-1] - years[0])
    if ahead <= 0 or np.isnan(drift).all():
        return None
    scaled = []
    for origin in range(1, len(years) - 1):
        earlier = (logs[origin] - logs[0]) / (years[origin] - years[0])
        later = (years[origin + 1 :] - years[origin])[:, None]
        scaled.append((logs[origin + 1 :] - logs[origin] - earlier * later) / later**OWN_POWER)
    errors = np.abs(np.vstack(scaled)) if scaled else np.empty(0)
    if np.isfinite(errors).any():
        width = np.nanquantile(errors, USUAL_LEVEL) * ahead**OWN_POWER
    else:  # two years leave no error to measure, so the drift itself is taken as the doubt
        width = np.nanquantile(np.abs(drift), USUAL_LEVEL) * ahead
    centre = logs[-1] + drift * ahead
    return np.exp(centre + multiplier(level) * width * np.array([[-1.0], [1.0]]))
