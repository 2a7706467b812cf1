"""What follows from a schedule of fertility rates, whichever law drew it."""

import numpy as np

from gmdesk.core.fitting.prepared import Prepared, decumulated
from gmdesk.core.laws.model import Model, Quantity, Values
from gmdesk.core.messages import Term
from gmdesk.core.series import Floats
from gmdesk.core.series.shapes import childbearing_ages

_LEVEL = 0.05
"""The rates at 20-24 and 25-29 are about level when they differ by less than this share."""


def of_any_curve(law: Model, p: Values, data: Prepared) -> tuple[Quantity, ...]:
    """For a law that is not of fertility alone: nothing, unless it was fitted to a schedule."""
    if not _is_schedule(data):
        return ()
    fitted = law.at_rows(p, data)
    return describe(data, decumulated(fitted) if data.cumulated else fitted)


def _is_schedule(data: Prepared) -> bool:
    """Whether the values look like births per woman and year."""
    rates = data.by_group[data.used]
    return childbearing_ages(data.axis) and bool(data.widths.all()) and rates.max() < 0.6


def describe(data: Prepared, rates: Floats) -> tuple[Quantity, ...]:
    """Total fertility, mean age and the type of peak."""
    starts = np.array(data.axis.starts)
    births = np.where(np.isnan(data.observed) & np.isnan(rates), 0.0, rates) * data.widths
    mean_age = (births * (starts + data.widths / 2)).sum() / births.sum()
    found = [
        Quantity("total_fertility", Term("Total fertility"), births.sum()),
        Quantity("mean_age", Term("Mean age of childbearing"), mean_age),
    ]
    early, late = (births[(starts >= age) & (starts < age + 5)].sum() for age in (20, 25))
    if early > 0 and late > 0:
        peak = Term("Early") if early > late else Term("Late")
        if abs(early - late) < _LEVEL * max(early, late):
            peak = Term("Broad")
        found.append(Quantity("peak", Term("Type of peak"), peak))
    return tuple(found)
