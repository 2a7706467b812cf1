"""What a series measures: inferred here alone, unless the user has corrected it."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from gmdesk.core.series import Series
from gmdesk.core.series.measure_kinds import KINDS, RELATIVE, Correction, Kind, Measure
from gmdesk.core.series.shapes import named_as_rate, shape_of

__all__ = ["KINDS", "RELATIVE", "Correction", "Kind", "Measure", "measure_of", "measures_of"]

_OF_SHAPE: dict[str, Kind] = {
    "counts": "counts",
    "cumulated": "cumulated",
    "survivors": "survivors",
    "fertility": "fertility-rates",
    "death-rates": "death-rates",
    "death-probabilities": "probabilities",
    "totals": "totals",
    "growth-rates": "growth-rates",
}


def measure_of(series: Series) -> Measure:
    return series.known_measure or measures_of([series])[0]


def measures_of(series: Sequence[Series]) -> list[Measure]:
    """The same for many series, which is much quicker than one by one."""
    measures = [one.known_measure or _inferred(one) for one in series]
    for one, measure in zip(series, measures, strict=True):
        object.__setattr__(one, "known_measure", measure)
    return measures


def _inferred(series: Series) -> Measure:
    said = series.correction or Correction()
    top = float(np.abs(series.values[np.isfinite(series.values)]).max(initial=0))
    share = top <= 1 or (top <= 100 and named_as_rate(series))
    kind = said.kind or _OF_SHAPE.get(shape_of(series), "proportions" if share else "rates")
    per = 1.0
    if kind in ("death-rates", "probabilities", "fertility-rates") and top > 3:
        per = 1000.0
    elif (kind == "proportions" and top > 1.5) or (kind == "growth-rates" and top >= 0.1):
        per = 100.0
    elif kind == "survivors" and top:
        per = float(10 ** np.ceil(np.log10(top)))
    measure = Measure(kind, said.per or per, said.sex, said.subject)
    return replace(measure, corrected=series.correction is not None)
