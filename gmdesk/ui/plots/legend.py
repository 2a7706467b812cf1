"""A chart's legend. It has lines of its own above the plot, where it can hide no data."""

from collections.abc import Sequence
from typing import Any

import pyqtgraph as pg
from pyqtgraph.graphicsItems.ScatterPlotItem import drawSymbol
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter
from PySide6.QtWidgets import QSizePolicy

from gmdesk.ui.widgets.shortening import shortened
from gmdesk.ui.widgets.theme import colours

_SAMPLE, _GAP = 24, 12  # pixels
_LONGEST = 300
_WRAP = Qt.TextFlag.TextWordWrap


class Legend(pg.GraphicsWidget):
    def __init__(self) -> None:
        super().__init__()
        self.entries: Sequence[tuple[Any, str]] = ()
        """Each drawn item that has a name, and the name."""
        self.whole = False
        """Whether a long name wraps. Otherwise what it shares with the others is shortened."""
        self._placed: list[tuple[Any, str, QRectF]] = []
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setFixedHeight(0)

    def set_entries(self, entries: Sequence[tuple[Any, str]]) -> None:
        self.entries = entries
        self._flow()

    def resizeEvent(self, event: Any) -> None:
        self._flow()

    def paint(self, painter: QPainter, *_: Any) -> None:
        painter.setFont(self.font())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for item, text, place in self._placed:
            painter.setPen(QColor(colours().text))
            flags = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip | _WRAP
            painter.drawText(place.adjusted(_SAMPLE + 4, 0, 0, 0), flags, text)
            painter.save()
            painter.translate(place.left() + _SAMPLE / 2, place.center().y())
            _sample(painter, item)
            painter.restore()

    def _flow(self) -> None:
        """As many entries as fit on each line, and the lines against the right edge."""
        metrics, room = QFontMetricsF(self.font()), self.size().width()
        longest = (
            max(room - _SAMPLE - _GAP, 1) if self.whole else min(room - _SAMPLE - _GAP, _LONGEST)
        )
        lines: list[list[tuple[Any, str, QRectF]]] = []
        top = bottom = 0.0
        for item, name in self.entries:
            text = name if self.whole else self._shortened(name, metrics, longest)
            size = metrics.boundingRect(QRectF(0, 0, longest + 1, 0), _WRAP, text).size()
            width = _SAMPLE + 5 + size.width()
            left = lines[-1][-1][2].right() + _GAP if lines else room
            if not lines or left + width > room:
                lines.append([])
                left, top = 0, bottom
            bottom = max(bottom, top + size.height())
            lines[-1].append((item, text, QRectF(left, top, width, size.height())))
        spare = room - max((line[-1][2].right() for line in lines), default=0)
        self._placed = [
            (item, text, place.translated(spare, 0)) for line in lines for item, text, place in line
        ]
        self.setFixedHeight(bottom + 2 * bool(lines))
        self.update()

    def _shortened(self, name: str, metrics: QFontMetricsF, room: float) -> str:
        others = [other for _, other in self.entries if other != name]
        text = shortened(name, others, lambda text: metrics.horizontalAdvance(text) < room)
        return metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, room)


def _sample(painter: QPainter, item: Any) -> None:
    if isinstance(item, pg.ScatterPlotItem):
        drawSymbol(painter, *(item.opts[key] for key in ("symbol", "size", "pen", "brush")))
    elif isinstance(item, pg.FillBetweenItem):
        painter.fillRect(QRectF(-_SAMPLE / 2, -5, _SAMPLE, 10), item.brush())
    elif isinstance(item, pg.BarGraphItem):
        painter.fillRect(QRectF(-_SAMPLE / 2, -5, _SAMPLE, 10), item.opts["brush"])
    else:
        painter.setPen(item.opts["pen"])
        painter.drawLine(QLineF(-_SAMPLE / 2, 0, _SAMPLE / 2, 0))
