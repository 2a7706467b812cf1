"""Charts as a figure for a publication: on white, at a size in centimetres, with its own words.

pyqtgraph's SVG exporter raises, so every format is painted by Qt.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QPointF, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QFont, QImage, QPageSize, QPaintDevice, QPainter, QPdfWriter

from gmdesk.core.sections import Chart, Trace
from gmdesk.text.words import say
from gmdesk.ui.plots.view import ChartView
from gmdesk.ui.widgets.theme import colours, on_white

_INCH = 2.54
_PIXELS = 4  # for each of the screen's, which gives over 300 to the inch
_MARGIN = 6
_FEW, _SMOOTH = 40, 12  # points of a line that shows corners, and how many each step then gets


@dataclass(frozen=True)
class Figure:
    """Empty axis names are the chart's own. `names` replaces names in the legend."""

    title: str = ""
    x_title: str = ""
    y_title: str = ""
    source: str = ""
    names: Mapping[str, str] = field(default_factory=dict)
    legend: bool = True
    every_chart: bool = False
    width: float = 16.0
    height: float = 10.0


def image(view: ChartView, figure: Figure, pixels: float = _PIXELS) -> QImage:
    made = QImage(_size(view, figure) * pixels, QImage.Format.Format_RGB32)
    made.setDevicePixelRatio(pixels)
    _paint(view, figure, made, pixels)
    per_metre = round(100 * made.width() / figure.width)
    made.setDotsPerMeterX(per_metre)
    made.setDotsPerMeterY(per_metre)
    return made


def picture(view: ChartView, suffix: str, figure: Figure) -> bytes:
    """The figure as the content of a .png, .svg or .pdf file."""
    size, buffer = _size(view, figure), QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    if suffix == ".svg":
        from PySide6.QtSvg import QSvgGenerator

        svg = QSvgGenerator()
        svg.setOutputDevice(buffer)
        svg.setResolution(view.logicalDpiX())
        svg.setSize(size)
        svg.setViewBox(QRectF(QPointF(), size))
        svg.setTitle(figure.title)
        _paint(view, figure, svg)
    elif suffix == ".pdf":
        pdf = QPdfWriter(buffer)
        pdf.setResolution(view.logicalDpiX())
        paper = QSizeF(figure.width, figure.height) * 10
        exact = QPageSize.SizeMatchPolicy.ExactMatch
        pdf.setPageSize(QPageSize(paper, QPageSize.Unit.Millimeter, "", exact))
        pdf.setPageMargins(QMarginsF())
        _paint(view, figure, pdf)
    else:
        image(view, figure).save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())


def charts_of(view: ChartView, figure: Figure) -> list[Chart]:
    """The view's charts with the figure's words. The axis names are the first chart's."""
    charts = view.charts if figure.every_chart else view.charts[:1]
    worded = [
        replace(chart, traces=tuple(_as_printed(trace, figure) for trace in chart.traces))
        for chart in charts
    ]
    for index, chart in enumerate(worded):
        if figure.x_title and chart.x_title == charts[0].x_title:
            worded[index] = replace(chart, x_title=figure.x_title)
    if figure.y_title and worded:
        worded[0] = replace(worded[0], y_title=figure.y_title)
    return worded


def _as_printed(trace: Trace, figure: Figure) -> Trace:
    """A line through a few values becomes a monotone cubic, which adds no peak between them."""
    name = say(trace.name)
    trace = replace(trace, name=figure.names.get(name, name) if figure.legend else "")
    lines = [trace.y] if trace.upper is None else [trace.y, trace.upper]
    if trace.style not in ("line", "band") or not 3 < len(trace.x) < _FEW:
        return trace
    if not (np.isfinite([trace.x, *lines]).all() and (np.diff(trace.x) > 0).all()):
        return trace
    from scipy.interpolate import PchipInterpolator

    x = np.interp(
        np.arange((len(trace.x) - 1) * _SMOOTH + 1) / _SMOOTH, range(len(trace.x)), trace.x
    )
    y, *upper = (PchipInterpolator(trace.x, line)(x) for line in lines)
    return replace(trace, x=x, y=y, upper=next(iter(upper), None), labels=())


def _size(view: ChartView, figure: Figure) -> QSize:
    return (QSizeF(figure.width, figure.height) * view.logicalDpiX() / _INCH).toSize()


def _paint(view: ChartView, figure: Figure, device: QPaintDevice, ratio: float = 1) -> None:
    """The charts are drawn again in a view that is never shown, so the window's are untouched."""
    page = QRectF(QPointF(), _size(view, figure))
    with on_white(), QPainter(device) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(page, colours().base)
        room = page.adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN)
        bold, small = QFont(view.font()), QFont(view.font())
        bold.setBold(True)
        small.setPointSizeF(0.85 * small.pointSizeF())
        top = _write(painter, room, figure.title, bold, Qt.AlignmentFlag.AlignTop)
        bottom = _write(painter, room, figure.source, small, Qt.AlignmentFlag.AlignBottom)
        area = page.adjusted(0, top, 0, -bottom)
        copy = _copy(view, charts_of(view, figure), area.size(), ratio)
        copy.scene().render(painter, area, QRectF(QPointF(), area.size()))
        copy.deleteLater()


def _write(
    painter: QPainter, room: QRectF, text: str, font: QFont, side: Qt.AlignmentFlag
) -> float:
    """Returns the height that the text takes."""
    if not text:
        return 0.0
    painter.save()
    painter.setFont(font)
    painter.setPen(colours().text)
    flags = side | Qt.TextFlag.TextWordWrap
    painter.drawText(room, flags, text)
    height = painter.boundingRect(room, flags, text).height()
    painter.restore()
    return height + _MARGIN


def _copy(view: ChartView, charts: Sequence[Chart], size: QSizeF, ratio: float) -> ChartView:
    copy = ChartView(view.arrangement)
    copy.set_charts(charts)
    for plot, shown in zip(copy.plots, view.plots, strict=False):
        plot.set_pixel_ratio(ratio)
        plot.key.whole = True
        if not any(shown.vb.autoRangeEnabled()) and not shown.vb.linkedView(0):
            plot.vb.setRange(shown.vb.viewRect(), padding=0)  # as the user zoomed it
    for item in copy.scene().items():
        if hasattr(item, "setExportMode"):
            item.setExportMode(True, {"antialias": True, "resolutionScale": 1})
    scratch = QImage(size.toSize().expandedTo(QSize(1, 1)), QImage.Format.Format_RGB32)
    for _ in range(3):  # legends and axes learn their sizes from being laid out and painted
        copy.ci.setGeometry(QRectF(QPointF(), size))
        for item in (copy.ci, *copy.plots):
            item.layout.activate()
        copy.scene().prepareForPaint()
        with QPainter(scratch) as painter:
            copy.scene().render(painter, scratch.rect(), QRectF(QPointF(), size))
    return copy
