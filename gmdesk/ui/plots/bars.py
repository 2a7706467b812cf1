"""Where the bars of a chart stand, upright or as a pyramid, and the outlines over them."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from gmdesk.core.sections import Chart, Trace
from gmdesk.core.series import Floats

_FEW = 30  # bars that have a gap between them
_LABEL = 13  # pixels


def _width(trace: Trace) -> float:
    return float(trace.x[1] - trace.x[0]) if len(trace.x) > 1 else 1.0


def fill(item: Any, trace: Trace, *, sideways: bool) -> None:
    half, lengths = _width(trace) / 2, trace.signed
    if trace.style == "outline":
        edges = np.column_stack((trace.x - half, trace.x + half)).ravel()
        points = (edges, np.repeat(lengths, 2)) if len(trace.x) <= _FEW else (trace.x, lengths)
        item.setData(*points[:: -1 if sideways else 1], connect="finite")
        return
    half *= 0.9 if len(trace.x) <= _FEW else 1.0
    along, across = ("y", "x") if sideways else ("x", "y")
    lengths = np.nan_to_num(lengths)
    sides = {f"{along}0": trace.x - half, f"{along}1": trace.x + half}
    item.setOpts(**sides, **{f"{across}0": np.minimum(lengths, 0), f"{across}1": lengths.clip(0)})


def names(trace: Trace) -> tuple[tuple[float, str], ...]:
    return tuple(zip(trace.x.tolist(), trace.labels, strict=True))


def ticks(named: Sequence[tuple[float, str]], pixels_per_unit: float) -> list[float]:
    """As many of the bars' places as have room for their labels."""
    room = pixels_per_unit * (named[1][0] - named[0][0] if len(named) > 1 else 1.0)
    every = next((every for every in (1, 2, 5, 10) if every * room >= _LABEL), 20)
    return [place for place, _ in named[::every]]


def reach(chart: Chart) -> tuple[Floats, Floats]:
    """Two points to keep in view, so that a pyramid stands in the middle."""
    if not chart.pyramid:
        return np.zeros(0), np.zeros(0)
    longest = max(np.nan_to_num(trace.y).max() for trace in chart.traces)
    return np.array([-longest, longest]), np.full(2, chart.traces[0].x[0])


def bar_at(chart: Chart, x: float, y: float) -> tuple[int, int] | None:
    """The trace and the bar that a point of the view lies in."""
    place, length = (y, x) if chart.pyramid else (x, y)
    for index, trace in enumerate(chart.traces):
        bar = int(np.abs(trace.x - place).argmin())
        end, level = trace.signed[bar], abs(trace.x[bar] - place) <= _width(trace) / 2
        if trace.style == "bars" and level and min(end, 0) <= length <= max(end, 0):
            return index, bar
    return None
