"""What the sections about years share: results that can be fitted in their turn."""

import numpy as np
from numpy.typing import ArrayLike

from gmdesk.core.messages import Term
from gmdesk.core.projection import axis_of
from gmdesk.core.series import Axis, Floats, Series


def year_axis(years: ArrayLike) -> Axis:
    return axis_of("year", np.asarray(years, dtype=float))


def result_of(source: Series, key: str, name: str, axis: Axis, values: Floats) -> Series:
    """A series named after its source, with `name` as one more key."""
    keys = (("", source.renamed),) if source.renamed else source.keys
    return Series(
        f"{source.id}/{key}", (*keys, (Term("Result"), name)), axis, np.array(values, dtype=float)
    )
