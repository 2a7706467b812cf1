"""An abridged life table by single ages, with the same survivors at the start of every group."""

from dataclasses import replace

import numpy as np

from gmdesk.analyses.life_table.separation import Separation, infant_share
from gmdesk.analyses.life_table.table import NEARLY_CERTAIN, LifeTable, life_table
from gmdesk.analyses.single_ages.graduation import spread
from gmdesk.core.messages import Refusal


def expanded(table: LifeTable, rules: Separation) -> LifeTable:
    """Each group's hazard, −ln(1 − q), is shared among its ages so that its logarithm is smooth."""
    if (table.starts % 1).any():
        raise Refusal("life-table.fractional")
    widths = np.diff(table.starts).astype(int).tolist()
    if max(widths) == 1:
        return table
    hazards = -np.log1p(-np.minimum(table.qx[:-1], NEARLY_CERTAIN))
    if table.starts[0] == 0 and widths[0] > 1:
        infants = -np.log1p(-infant_share(table.qx[0]) * table.qx[0])
        hazards = np.concatenate(([infants, hazards[0] - infants], hazards[1:]))
        widths[:1] = [1, widths[0] - 1]
    edges = np.arange(table.starts[0], table.starts[-1] + 1)
    q = -np.expm1(-spread(hazards, tuple(widths)))
    single = life_table(edges, np.full(len(q), np.nan), q, table.ex[-1], rules)
    return replace(single, radix=table.radix)
