"""One chart, drawn. Drawing it again changes only the traces that differ."""

import html
import math
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor

from gmdesk.core.series import Floats
from gmdesk.core.tables import Chart, Trace
from gmdesk.report.numbers import fixed, significant
from gmdesk.report.words import say
from gmdesk.ui.theme import colours

_SYMBOLS = ("o", "s", "t1", "d", "t", "p", "star", "x")
_DASHES: tuple[list[float], ...] = ([], [], [6, 2], [1, 1.5], [6, 2, 1, 2], [10, 3], [3, 3], [1, 3])
_REACH = 9  # pixels within which the pointer is on a point


class _Axis(pg.AxisItem):
    def tickStrings(self, values: list[float], scale: float, spacing: float) -> list[str]:
        if self.logMode:
            return [significant(10.0**value, 2) for value in values]
        decimals = max(0, math.ceil(-math.log10(spacing) - 1e-9))
        decimals += not math.isclose(round(spacing, decimals), spacing)
        grouped = self.orientation == "left"
        return [fixed(value, decimals, grouped=grouped) for value in values]


class _Legend(pg.LegendItem):
    """A click on an entry would hide its trace with no way to tell; dragging still moves it."""

    class Sample(pg.ItemSample):
        def mouseClickEvent(self, event: Any) -> None:
            event.accept()

    def __init__(self) -> None:
        fill = QColor(colours().base)
        fill.setAlpha(215)
        super().__init__(
            brush=fill, labelTextColor=colours().text, verSpacing=-7, sampleType=self.Sample
        )


class Plot(pg.PlotItem):
    def __init__(self) -> None:
        axes = {side: _Axis(side) for side in ("left", "bottom")}
        super().__init__(axisItems=axes, enableMenu=False)
        for axis in axes.values():
            axis.enableAutoSIPrefix(False)
            axis.setPen(colours().muted)
            axis.setTextPen(colours().text)
            axis.setStyle(maxTickLevel=1, maxTextLevel=0)
            axis.setTickDensity(1.4)
        self.showGrid(x=True, y=True, alpha=0.12)
        self.chart = Chart("", "", "", ())
        self.key = _Legend()
        self.key.setParentItem(self.vb)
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

    def set_chart(self, chart: Chart, *, titled: bool = True) -> None:
        across = "" if self.shares_axis else say(chart.x_title)
        titles = (say(chart.title) if titled else "", across, say(chart.y_title))
        if titles != self._titles:
            self._titles = titles
            self.setTitle(html.escape(titles[0]) or None, color=colours().text, size="9pt")
            self.titleLabel.setMinimumWidth(0)
            for side, title in zip(("bottom", "left"), titles[1:], strict=True):
                self.getAxis(side).setLabel(html.escape(title), color=colours().muted)
        looks = (chart.log_y, [(say(t.name), t.style, t.colour) for t in chart.traces])
        fresh = looks != self._looks
        before, self.chart, self._looks = self.chart.traces, chart, looks
        if fresh:
            self._make_items()
        for index, trace in enumerate(chart.traces):
            if fresh or trace is not before[index]:
                self._fill(self._drawn[index], trace)
        if fresh or (chart.traces and chart.traces[0] is not before[0]):
            self._place_key()
            self._make_room_for_bands()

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
        self.key.clear()
        self.getAxis("left").setLogMode(self.chart.log_y)
        self._drawn = [_item(trace, index) for index, trace in enumerate(self.chart.traces)]
        for item, trace in zip(self._drawn, self.chart.traces, strict=True):
            self.addItem(item, ignoreBounds=trace.style == "band")
            if trace.name:
                name = say(trace.name)
                name = name if len(name) < 56 else f"{name[:26]}…{name[-28:]}"
                self.key.addItem(
                    _swatch(item) if trace.style == "band" else item, html.escape(name)
                )
        self.key.setVisible(len(self.key.items) > 1)
        self.key.setColumnCount(1 + len(self.key.items) // 11)
        self.vb.enableAutoRange()

    def _fill(self, item: Any, trace: Trace) -> None:
        x, y = np.asarray(trace.x, dtype=float), self.height_of(trace.y)
        if trace.style == "points":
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

    def _make_room_for_bands(self) -> None:
        """But only so much: a very wide band must not flatten the data."""
        bands = [t for t in self.chart.traces if t.style == "band" and t.upper is not None]
        edges = [self.height_of(v) for t in bands for v in (t.y, t.upper) if v is not None]
        rest = [self.height_of(t.y) for t in self.chart.traces if t.style != "band"]
        outer, inner = (np.concatenate([[], *values]) for values in (edges, rest))
        outer, inner = outer[np.isfinite(outer)], inner[np.isfinite(inner)]
        if len(outer) and len(inner):
            room = 0.3 * np.ptp(inner)
            span = np.clip([outer.min(), outer.max()], inner.min() - room, inner.max() + room)
            self._reach.setData(np.full(2, float(bands[0].x[0])), span)
        else:
            self._reach.setData([], [])

    def _place_key(self) -> None:
        """In the corner that hides the least."""
        if not self.key.isVisible():
            return
        x = np.concatenate([np.asarray(t.x, dtype=float) for t in self.chart.traces])
        y = np.concatenate([self.height_of(t.y) for t in self.chart.traces])
        x, y = x[np.isfinite(x + y)], y[np.isfinite(x + y)]
        if not len(x):
            return
        across, down = (x - x.min()) / (np.ptp(x) or 1), (y.max() - y) / (np.ptp(y) or 1)
        corner = min(
            ((0, 0), (1, 0), (1, 1), (0, 1)),
            key=lambda c: int(np.sum((abs(across - c[0]) < 0.33) & (abs(down - c[1]) < 0.4))),
        )
        self.key.anchor(corner, corner, offset=(8 - 16 * corner[0], 4 - 8 * corner[1]))


def _item(trace: Trace, position: int) -> Any:
    index = (position if trace.colour is None else trace.colour) % len(colours().traces)
    colour = QColor(colours().traces[index])
    if trace.style == "points":
        item = pg.ScatterPlotItem(
            symbol=_SYMBOLS[index], size=7, pen=None, brush=colour, antialias=True
        )
        item.setZValue(2)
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


def _swatch(band: Any) -> Any:
    return pg.PlotCurveItem(pen=pg.mkPen(band.brush().color(), width=9))
