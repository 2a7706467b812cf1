"""What the sections about years share."""

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from gmdesk.analyses.declaration import Record, by_position
from gmdesk.analyses.projection.extrapolation import axis_of
from gmdesk.core.messages import Term
from gmdesk.core.rounding import to_digits
from gmdesk.core.sections import Format
from gmdesk.core.series import Axis, Floats, Series

_FEWEST = 20


def year_axis(years: ArrayLike) -> Axis:
    return axis_of("year", np.asarray(years, dtype=float))


def size_format(values: ArrayLike) -> Format:
    """People are whole, however few; millions and rates are not."""
    sizes = np.abs(values)
    counted = (sizes % 1 == 0).all() and sizes.min() >= _FEWEST
    return "whole" if counted or np.median(sizes) >= 1000 else "number"


def shown_size(value: float, shown: Format) -> float:
    """A total as a sentence gives it."""
    return float(np.round(value)) if shown == "whole" else to_digits(value, 4)


def projection_record(
    starts: Sequence[float], values: Floats, ends: Iterable[Floats] | None
) -> Record:
    """The JSON of a projection, with the low and high ends of its range if it has one."""
    record = {"projection": by_position(starts, values)}
    if ends is not None:
        low, high = (by_position(starts, end) for end in ends)
        record["projection_range"] = {key: [low[key], high[key]] for key in low}
    return record


def result_of(source: Series, key: str, name: str, axis: Axis, values: Floats) -> Series:
    """A series named after its source, with `name` as one more key."""
    keys = (("", source.renamed),) if source.renamed else source.keys
    return Series(
        f"{source.id}/{key}", (*keys, (Term("Result"), name)), axis, np.array(values, dtype=float)
    )
