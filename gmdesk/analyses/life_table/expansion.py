"""An abridged life table by single ages, with the same survivors at the start of every group."""

from dataclasses import replace

import numpy as np

from gmdesk.analyses.life_table.separation import Separation, infant_share
from gmdesk.analyses.life_table.table import NEARLY_CERTAIN, LifeTable, life_table
from gmdesk.analyses.single_ages.graduation import spread
from gmdesk.core.messages import Refusal
from gmdesk.core.series import Floats

_USUAL_4A1 = 1.5


def expanded(table: LifeTable, rules: Separation) -> LifeTable:
    """Each group's hazard, −ln(1 − q), is shared among its ages so that its logarithm is smooth."""
    if (table.starts % 1).any():
        raise Refusal("life-table.fractional")
    widths = np.diff(table.starts).astype(int).tolist()
    if max(widths) == 1:
        return table
    hazards = -np.log1p(-np.minimum(table.qx[:-1], NEARLY_CERTAIN))
    hazards, widths = _with_childhood(table, hazards, widths)
    edges = np.arange(table.starts[0], table.starts[-1] + 1)
    # Rows of childhood that are single already stay out: their sharp fall would leave ripples.
    kept = min(next((row for row, n in enumerate(widths) if n > 1), len(widths)), 5)
    later = spread(hazards[kept:], tuple(widths[kept:])) if widths[kept:] else np.empty(0)
    q = -np.expm1(-np.append(hazards[:kept], later))
    single = life_table(edges, np.full(len(q), np.nan), q, table.ex[-1], rules)
    return replace(single, radix=table.radix)


def _with_childhood(
    table: LifeTable, hazards: Floats, widths: list[int]
) -> tuple[Floats, list[int]]:
    """With the ages under five already single: their fall is too sharp for a smooth curve.

    From 1 to 4 the hazard is the power of age that gives the table's own 4a1.
    """
    first, a = int(table.starts[0]), _USUAL_4A1
    if first == 0 and widths[0] > 1:
        infants = -np.log1p(-infant_share(table.qx[0]) * table.qx[0])
        hazards = np.concatenate(([infants, hazards[0] - infants], hazards[1:]))
        widths = [1, widths[0] - 1, *widths[1:]]
    elif first <= 1:
        a = table.ax[1 - first]
    row = 1 - first
    if not (0 <= row < len(widths) and widths[row] == 4):
        return hazards, widths
    shapes = np.arange(1.5, 5) ** np.linspace(-3, 0, 301)[:, None]
    shapes /= shapes.sum(axis=1, keepdims=True)
    shares = shapes[np.abs(shapes @ np.arange(0.5, 4) - a).argmin()]
    hazards = np.concatenate((hazards[:row], hazards[row] * shares, hazards[row + 1 :]))
    return hazards, [*widths[:row], 1, 1, 1, 1, *widths[row + 1 :]]
