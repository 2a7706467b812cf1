"""One chart, drawn. Drawing it again changes only the traces that differ."""

import html
import math
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor

from gmdesk.core.sections import Chart, Trace
from gmdesk.core.series import Floats
from gmdesk.text.numbers import fixed, significant
from gmdesk.text.words import say
from gmdesk.ui.plots import bars
from gmdesk.ui.plots.legend import Legend
from gmdesk.ui.widgets.theme import colours

_SYMBOLS = ("o", "s", "t1", "d", "t", "p", "star", "x")
_DASHES: tuple[list[float], ...] = ([], [], [6, 2], [1, 1.5], [6, 2, 1, 2], [10, 3], [3, 3], [1, 3])
_LABEL = 18  # pixels that a tick's label needs
_FLAT = 1e-8  # a spread, as a share of the values, that is only rounding
_REACH = 9  # pixels within which the pointer is on a point


class _Axis(pg.AxisItem):
    whole = False
    """Whether the values are all whole, like years, so that no tick may fall between two."""
    unsigned = False
    """Whether it counts outwards from zero, as a pyramid's does."""
    named: tuple[tuple[float, str], ...] = ()
    """Places and labels of bars, which are then its ticks."""

    def tickValues(self, low: float, high: float, size: float) -> Any:
        if self.named:
            return [(1.0, bars.ticks(self.named, size / max(abs(high - low), 1e-9)))]
        if not self.unsigned:
            return super().tickValues(low, high, size)
        # Counts of people are long, and side by side they need more room; but zero is no scale.
        levels = super().tickValues(low, high, size / 2.5)
        if levels and low < 0 < high and levels[0][0] > 0.8 * high:  # labels at an edge are dropped
            step = float(f"{0.55 * high:.0e}")
            return [(step, [-step, 0.0, step])]
        return levels

    def tickSpacing(self, low: float, high: float, size: float) -> list[tuple[float, float]]:
        levels: list[tuple[float, float]] = super().tickSpacing(low, high, size)
        least = _LABEL * abs(high - low) / max(size, 1.0)
        if levels and levels[0][0] < least:  # on a low plot the labels would overlap
            power = 10.0 ** math.floor(math.log10(least))
            levels = [(next(n * power for n in (1, 2, 5, 10) if n * power >= least), 0)]
        if self.whole and levels and levels[0][0] != round(levels[0][0]):
            return [(math.ceil(levels[0][0]), 0)]
        return levels

    def logTickValues(self, low: float, high: float, size: float, usual: Any) -> Any:
        """The finest round values whose labels have room."""
        if high - low < 0.7:
            spacing = super().tickSpacing(10**low, 10**high, size)[0][0]
            steps = np.arange(math.ceil(10**low / spacing), 10**high / spacing)
            return [(None, np.log10(spacing * steps).tolist())]
        decade = size / (high - low)  # pixels
        digits = (1, 2, 5) if decade > 3.3 * _LABEL else (1, 3) if decade > 2.1 * _LABEL else (1,)
        powers = range(math.floor(low), math.ceil(high) + 1, math.ceil(_LABEL / max(decade, 0.1)))
        ticks = (power + math.log10(digit) for power in powers for digit in digits)
        return [(None, [tick for tick in ticks if low <= tick <= high])]

    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        if self.named:
            return [dict(self.named).get(value, "") for value in values]
        if self.logMode:
            return [significant(10.0**value, 4) for value in values]
        decimals = max(0, math.ceil(-math.log10(spacing) - 1e-9))
        decimals += not math.isclose(round(spacing, decimals), spacing)
        grouped = self.orientation == "left" or self.unsigned
        return [fixed(abs(v) if self.unsigned else v, decimals, grouped=grouped) for v in values]


class Plot(pg.PlotItem):
    def __init__(self) -> None:
        axes = {side: _Axis(side) for side in ("left", "bottom")}
        super().__init__(axisItems=axes, enableMenu=False)
        for axis in axes.values():
            axis.enableAutoSIPrefix(False)
            axis.setTextPen(colours().text)
            axis.setStyle(maxTickLevel=1, maxTextLevel=0)
            axis.setTickDensity(1.4)
        self.showGrid(x=True, y=True, alpha=0.12)
        self.chart = Chart("", "", "", ())
        self.key = Legend()
        # The hidden top axis gives up its cell. Left out of the layout, it would be freed twice.
        self.layout.removeItem(self.getAxis("top"))
        self.layout.addItem(self.getAxis("top"), 4, 1)
        self.layout.addItem(self.key, 1, 0, 1, 2)
        ring = pg.mkPen(colours().traces[2], width=2)
        self.ring = pg.ScatterPlotItem(symbol="o", size=16, pen=ring, brush=None)
        self.addItem(self.ring, ignoreBounds=True)
        self._drawn: list[Any] = []
        self.shares_axis = False
        """Whether the plot below names the x axis for this one."""
        self._reach = pg.PlotCurveItem(pen=pg.mkPen(None))
        self.addItem(self._reach)
        self._looks: object = None
        self._titles: object = None
        self._ratio = 1.0

    def set_chart(self, chart: Chart, *, titled: bool = True) -> None:
        across, up = (chart.x_title, chart.y_title)[:: -1 if chart.pyramid else 1]
        titles = (
            say(chart.title) if titled else "",
            "" if self.shares_axis else say(across),
            say(up),
        )
        if titles != self._titles:
            self._titles = titles
            self.setTitle(html.escape(titles[0]) or None, color=colours().text, size="9pt")
            self.titleLabel.setMinimumWidth(0)
            for side, title in zip(("bottom", "left"), titles[1:], strict=True):
                self.getAxis(side).setLabel(html.escape(title), color=colours().muted)
                self.getAxis(side).resizeEvent()  # which alone centres the new label
        looks = (
            chart.log_y,
            chart.pyramid,
            [(say(t.name), t.style, t.colour) for t in chart.traces],
        )
        fresh = looks != self._looks
        before, self.chart, self._looks = self.chart.traces, chart, looks
        if fresh:
            self._make_items()
        for index, trace in enumerate(chart.traces):
            if fresh or trace is not before[index]:
                self._fill(self._drawn[index], trace)
        if fresh or (chart.traces and chart.traces[0] is not before[0]):
            self._frame()

    def set_pixel_ratio(self, ratio: float) -> None:
        """Pens are measured in the device's pixels, so they must thicken as those shrink."""
        if ratio != self._ratio:
            self._ratio = ratio
            self._set_widths()

    def _set_widths(self) -> None:
        for side in ("left", "bottom"):
            self.getAxis(side).setPen(colours().muted, width=self._ratio)
        for item in self._drawn:
            if isinstance(item, pg.PlotCurveItem):
                item.opts["pen"].setWidthF(2 * self._ratio)
                item.update()

    def mark(self, point: tuple[float, float] | None) -> None:
        """Ring one point, or none."""
        x, y = np.array([point] if point else []).reshape(-1, 2).T
        y = self.height_of(y)
        self.ring.setData(x=x[np.isfinite(y)], y=y[np.isfinite(y)])

    def height_of(self, values: Floats) -> Floats:
        """Values as plotted. Logarithms are taken here, since only some items would take them."""
        values = np.asarray(values, dtype=float)
        shown = np.isfinite(values) & (np.abs(values) < 1e30)
        if self.chart.log_y:
            return np.log10(np.where(shown & (values > 0), values, np.nan))
        return np.where(shown, values, np.nan)

    def point_at(self, position: QPointF, *, lines: bool = False) -> tuple[int, int] | None:
        """The trace and point under a position in the scene."""
        if not self.vb.sceneBoundingRect().contains(position):
            return None
        at = self.vb.mapSceneToView(position)
        if self.chart.has_bars:
            return bars.bar_at(self.chart, at.x(), at.y()) if lines else None
        width, height = self.vb.viewPixelSize()
        best, nearest = None, float(_REACH)
        for index, trace in enumerate(self.chart.traces):
            if len(trace.x) and (trace.style == "points" or (lines and trace.style != "band")):
                away = np.hypot(
                    (np.asarray(trace.x) - at.x()) / width,
                    (self.height_of(trace.y) - at.y()) / height,
                )
                away = np.nan_to_num(away, nan=np.inf) + (0 if trace.style == "points" else 4)
                if away.min() < nearest:
                    best, nearest = (index, int(away.argmin())), away.min()
        return best

    def _make_items(self) -> None:
        for item in self._drawn:
            self.removeItem(item)
        self.getAxis("left").setLogMode(self.chart.log_y)
        self._drawn = [_item(trace, index) for index, trace in enumerate(self.chart.traces)]
        for item, trace in zip(self._drawn, self.chart.traces, strict=True):
            self.addItem(item, ignoreBounds=trace.style == "band")
        self._set_widths()
        pairs = zip(self._drawn, self.chart.traces, strict=True)
        named = [(item, say(trace.name)) for item, trace in pairs if trace.name]
        self.key.set_entries(named if len(named) > 1 else ())
        self.vb.enableAutoRange()

    def _fill(self, item: Any, trace: Trace) -> None:
        x, y = np.asarray(trace.x, dtype=float), self.height_of(trace.y)
        if trace.style in ("bars", "outline"):
            bars.fill(item, trace, sideways=self.chart.pyramid)
        elif trace.style == "points":
            item.setData(x=x[np.isfinite(y)], y=y[np.isfinite(y)])
        elif trace.style == "band" and trace.upper is not None:
            upper = self.height_of(trace.upper)
            known = np.isfinite(y + upper)
            item.curves[0].setData(x[known], y[known])
            item.curves[1].setData(x[known], upper[known])
        elif np.isfinite(y).any():
            item.setData(x, y, connect="finite")
        else:
            item.setData([], [])

    def _frame(self) -> None:
        """Room for bands, but a very wide one must not flatten the data.

        A flat series gets some too, or its rounding errors would fill the plot.
        """
        traces, left, bottom = self.chart.traces, self.getAxis("left"), self.getAxis("bottom")
        named = bars.names(traces[0]) if self.chart.has_bars else ()
        left.named, bottom.named = (named, ()) if self.chart.pyramid else ((), named)
        bottom.unsigned = self.chart.pyramid
        left.picture = bottom.picture = None
        if self.chart.has_bars:
            bottom.whole = False
            self._reach.setData(*bars.reach(self.chart))
            return
        bands = [v for t in traces if t.style == "band" for v in (t.y, t.upper) if v is not None]
        rest = [t.y for t in traces if t.style != "band"]
        outer, inner = (self.height_of(np.concatenate([[], *values])) for values in (bands, rest))
        outer, inner = outer[np.isfinite(outer)], inner[np.isfinite(inner)]
        x = np.concatenate([[], *(trace.x for trace in traces)])
        x = x[np.isfinite(x)]
        span = np.zeros(0)
        if len(inner) and np.ptp(inner) <= _FLAT * max(np.abs(inner).max(), 1e-3):
            span = inner[0] + np.array([-0.1, 0.1]) * (abs(inner[0]) if inner.all() else 10)
        elif len(inner) and len(outer):
            room = 0.3 * np.ptp(inner)
            span = np.clip([outer.min(), outer.max()], inner.min() - room, inner.max() + room)
        self._reach.setData(np.resize(x, len(span)), span)
        points = [trace.x for trace in traces if trace.style == "points"] or [x]
        bottom.whole = not np.nan_to_num(np.concatenate(points) % 1).any()


def _item(trace: Trace, position: int) -> Any:
    index = (position if trace.colour is None else trace.colour) % len(colours().traces)
    colour = QColor(colours().traces[index])
    if trace.style == "points":
        item = pg.ScatterPlotItem(
            symbol=_SYMBOLS[index], size=7, pen=None, brush=colour, antialias=True
        )
        item.setZValue(2)
        return item
    if trace.style == "bars":
        colour.setAlpha(190)
        item = pg.BarGraphItem(x0=[0], x1=[0], y0=[0], y1=[0], pen=pg.mkPen(None), brush=colour)
        item.setZValue(-1)
        return item
    if trace.style == "band":
        colour.setAlpha(50)
        item = pg.FillBetweenItem(pg.PlotCurveItem(), pg.PlotCurveItem(), brush=colour)
        item.setZValue(-2)
        return item
    pen = pg.mkPen(colour, width=2)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    if dashes := [3, 2] if trace.style == "dashed" else _DASHES[index]:
        pen.setDashPattern(dashes)
    return pg.PlotCurveItem(pen=pen, antialias=True)
