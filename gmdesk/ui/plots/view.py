"""Charts side by side or one over another, with hovering and clicking."""

import math
from collections.abc import Sequence
from typing import Any, Literal

import pyqtgraph as pg
from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QAction, QPainter
from PySide6.QtWidgets import QToolTip

from gmdesk.core.sections import Chart
from gmdesk.text.numbers import significant
from gmdesk.text.words import say, tr
from gmdesk.ui.plots.plot import Plot
from gmdesk.ui.widgets.labels import tip
from gmdesk.ui.widgets.theme import colours

_NARROW = 440  # pixels


class ChartView(pg.GraphicsLayoutWidget):
    """A `grid` gives charts equal room; `stacked` puts the rest under the first, on its x axis."""

    pointClicked = Signal(int, int, int)
    """The chart, the trace and the point."""
    figureWanted = Signal(object)
    copyWanted = Signal(object)
    """Each carries the view itself."""
    stretches: tuple[int, ...] = ()
    """The widths of charts side by side, where those are not equal."""

    def __init__(self, arrangement: Literal["grid", "stacked"] = "grid") -> None:
        super().__init__()
        self.arrangement = arrangement
        self.plots: list[Plot] = []
        self._ready: list[Plot] = []
        self.placeholder = ""
        self.setBackground(colours().base)
        self.setAccessibleName(tr("Plot"))
        self.setMinimumHeight(140)
        self.ci.setContentsMargins(4, 6, 12, 2)
        self.ci.layout.setVerticalSpacing(2)
        self.ci.layout.setHorizontalSpacing(16)
        self.scene().sigMouseClicked.connect(self._clicked)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        for text, slot in (
            (tr("Copy the figure"), self._ask_for_copy),
            (tr("Figure for a publication…"), self._ask_for_figure),
            (tr("Show everything"), self.reset_zoom),
        ):
            action = QAction(text, self)
            action.triggered.connect(slot)
            self.addAction(action)

    @property
    def charts(self) -> list[Chart]:
        return [plot.chart for plot in self.plots]

    def set_charts(self, charts: Sequence[Chart], placeholder: str = "") -> None:
        """`placeholder` is the sentence shown when there is nothing to draw."""
        self.placeholder = placeholder
        if len(charts) != len(self.plots):
            self._arrange(len(charts))
        for plot, chart in zip(self.plots, charts, strict=True):
            plot.shares_axis = self.arrangement == "stacked" and plot is not self.plots[-1]
            plot.set_pixel_ratio(self.devicePixelRatioF())
            plot.set_chart(chart, titled=self.arrangement == "grid" and len(charts) > 1)
        self._make_room()
        if not charts:
            self.viewport().update()

    def prepare(self, count: int) -> None:
        """Build plots before their charts arrive, as each takes 10 ms or more."""
        self._ready += [Plot() for _ in range(count - len(self.plots) - len(self._ready))]

    def reset_zoom(self) -> None:
        for plot in reversed(self.plots):
            plot.vb.enableAutoRange(x=plot.vb.linkedView(0) is None, y=True)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        if self.isVisible():
            self._make_room()

    def _make_room(self) -> None:
        """Where charts side by side would be too narrow to read, the first has all the room."""
        cramped = self.arrangement == "grid" and self.isVisible() and self.width() < _NARROW
        for plot in self.plots[1:]:
            plot.setVisible(not cramped)
            plot.setMaximumWidth(0 if cramped else -1)  # hidden, it would still keep its column
        for column, stretch in enumerate(self.stretches[: len(self.plots)]):
            self.ci.layout.setColumnStretchFactor(column, stretch)

    def paintEvent(self, event: Any) -> None:
        super().paintEvent(event)
        if not self.plots and self.placeholder:
            with QPainter(self.viewport()) as painter:
                painter.setPen(colours().muted)
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.rect().adjusted(60, 0, -60, 0), flags, self.placeholder)

    def viewportEvent(self, event: Any) -> bool:
        if event.type() == QEvent.Type.MouseMove and not event.buttons():
            self._hover(event)
        return bool(super().viewportEvent(event))

    def _ask_for_figure(self) -> None:
        self.figureWanted.emit(self)

    def _ask_for_copy(self) -> None:
        self.copyWanted.emit(self)

    def _arrange(self, count: int) -> None:
        for plot in self.plots:
            self.ci.removeItem(plot)
            plot.vb.setXLink(None)
            plot.deleteLater()
        self.plots = [self._ready.pop() if self._ready else Plot() for _ in range(count)]
        stacked = self.arrangement == "stacked"
        columns = 1 if stacked else count if count <= 3 else math.ceil(count / 2)
        for index, plot in enumerate(self.plots):
            self.ci.addItem(plot, *divmod(index, columns))
            if stacked:
                self.ci.layout.setRowStretchFactor(index, 2 if index else 5)
                plot.getAxis("left").setWidth(self.fontMetrics().horizontalAdvance("0" * 13))
                if index:
                    plot.setXLink(self.plots[0])

    def _point(self, position: Any, *, lines: bool) -> tuple[int, int, int] | None:
        for index, plot in enumerate(self.plots):
            if plot.isVisible() and (hit := plot.point_at(position, lines=lines)):
                return index, *hit
        return None

    def _clicked(self, event: Any) -> None:
        hit = self._point(event.scenePos(), lines=False)
        if hit and event.button() == Qt.MouseButton.LeftButton:
            self.pointClicked.emit(*hit)

    def _hover(self, event: Any) -> None:
        hit = self._point(self.mapToScene(event.position().toPoint()), lines=True)
        if not hit:
            QToolTip.hideText()
            return
        trace, point = self.plots[hit[0]].chart.traces[hit[1]], hit[2]
        where = trace.labels[point] if trace.labels else significant(trace.x[point], grouped=False)
        text = f"{say(trace.name)}\n{say(where)}: {significant(trace.y[point])}".strip()
        QToolTip.showText(event.globalPosition().toPoint(), tip(text), self)
