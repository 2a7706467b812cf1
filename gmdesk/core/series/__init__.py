"""A series: numbers by age, year or duration, and where they came from."""

from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.light import light_dataclass
from gmdesk.core.messages import Message
from gmdesk.core.series.cells import Cells, address
from gmdesk.core.series.measure_kinds import Correction, Measure

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
AxisKind = Literal["age", "year", "duration"]

SEPARATOR = " · "


def finite_or_missing(values: Floats) -> Floats:
    return np.where(np.isfinite(values), values, np.nan)


@dataclass(frozen=True, slots=True)
class Axis:
    """The rows of a series, in rising order and never overlapping. Series share one where they can.

    `labels` are as the table prints them. A row runs from its start for its width, in years:
    "15-19" is (15, 5), "7 años" is (7, 1) and "85 y más" is (85, inf). A bare number, a year or a
    date has width 0; whether a bare age is exact or begins a group is for the recipe to say.
    A date starts at its decimal year.
    """

    kind: AxisKind
    labels: tuple[str, ...]
    starts: tuple[float, ...]
    widths: tuple[float, ...]

    def __len__(self) -> int:
        return len(self.labels)


@light_dataclass(slots=True, eq=False)
class Series:
    """Values along an axis; NaN is a missing value. Nobody writes to `values`.

    `keys` are (dimension, value) pairs such as ("Sexo", "Hombres"), which make the name and the
    filters; either may be a `Term`. `id` is unique in a project and survives edits of values.
    `unknown` is the count of unstated age, and `total` the table's own total, where there is one.
    """

    id: str
    keys: tuple[tuple[str, str], ...]
    axis: Axis
    values: Floats
    book: str = ""
    sheet: str = ""
    title: str = ""
    """The table's own heading, which often says what is measured."""
    label_cells: Cells | None = None
    value_cells: Cells | None = None
    unknown: float | None = None
    total: float | None = None
    notes: tuple[Message, ...] = ()
    renamed: str = ""
    captions: tuple[str, ...] = ()
    """Every title and unit line of its table, and the headings that are in no key, top down."""
    correction: Correction | None = None
    """What the user says the values are. Read it through `measure_of`."""
    known_measure: Measure | None = field(default=None, init=False, repr=False)
    """The memo of `measure_of`, which a changed copy does not inherit."""

    @property
    def name(self) -> str:
        if len(self.keys) == 1:  # joining would turn a `Term` into text that is not translated
            return self.renamed or self.keys[0][1]
        return self.renamed or SEPARATOR.join(value for _, value in self.keys)

    def cell(self, index: int) -> str:
        """The address of one value, or nothing when the series is not from a sheet."""
        return address(*self.value_cells.at(index)) if self.value_cells else ""
