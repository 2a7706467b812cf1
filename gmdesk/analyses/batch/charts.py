"""One parameter across the series of a batch, with the odd ones marked."""

from dataclasses import dataclass

import numpy as np

from gmdesk.analyses.batch.outlying import ODD, oddness
from gmdesk.analyses.batch.subjects import MixedBatch
from gmdesk.core.checks.findings import Indices
from gmdesk.core.messages import Term, note
from gmdesk.core.sections import Chart, Trace
from gmdesk.core.series import Floats
from gmdesk.text.words import series_name

_MOST_USUAL, _MOST_ODD = 700, 300
"""More points would only cover each other, and slow the window."""
_DRAWABLE = 1e25


@dataclass(frozen=True, eq=False)
class Across:
    """A point's x is its series' number, counted from 1."""

    chart: Chart
    heights: Floats
    """Of every series, drawn or not."""

    def marking(self, index: int | None) -> Chart:
        """The chart with a last trace for the chosen series."""
        chart, chosen = self.chart, np.array([] if index is None else [index], dtype=np.intp)
        mark = Trace("", _numbered(chosen), self.heights[chosen], "points", colour=0)
        return Chart(chart.title, chart.x_title, chart.y_title, (*chart.traces, mark), chart.log_y)


def _numbered(indices: Indices) -> Floats:
    return indices.astype(np.float64) + 1


def across(fits: MixedBatch, key: str) -> Across:
    values = fits.parameter(key)
    known = values[np.isfinite(values)]
    positive = len(known) > 0 and known.min() > 0
    declared = (p for batch in fits.batches for p in batch.law.parameters if p.key == key)
    ratios = positive and all(parameter.positive for parameter in declared)
    scores = oddness(values, ratios)
    usual, odd = np.flatnonzero(scores <= ODD), np.flatnonzero(scores > ODD)
    thinned = len(usual) > _MOST_USUAL or len(odd) > _MOST_ODD
    title = note("batch.across", key=key, count=len(odd))
    x_title = Term("Series (the oddest, and a sample)") if thinned else Term("Series")
    usual = usual[:: len(usual) // (_MOST_USUAL + 1) + 1]
    odd = np.sort(odd[np.argsort(-scores[odd], kind="stable")[:_MOST_ODD]])
    y_title, log_y = key, bool(positive and known.max() / 30 > known.min())
    if positive and not 1 / _DRAWABLE < known.min() <= known.max() < _DRAWABLE:
        y_title, log_y, values = f"ln {key}", False, np.log(values)

    def points(chosen: Indices, colour: int) -> Trace:
        labels = [series_name(fits.series[index]) for index in chosen.tolist()]
        return Trace("", _numbered(chosen), values[chosen], "points", colour=colour, labels=labels)

    traces = (points(usual, 6), points(odd, 2))
    return Across(Chart(title, x_title, y_title, traces, log_y), values)
