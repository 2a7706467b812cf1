"""A plot as a picture. pyqtgraph's SVG exporter raises, so every format is painted by Qt."""

from pathlib import Path
from typing import Any

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QPointF, QRectF, QSize, QSizeF
from PySide6.QtGui import QGuiApplication, QImage, QPageSize, QPaintDevice, QPainter, QPdfWriter

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import silent
from gmdesk.text.words import tr
from gmdesk.ui.widgets import dialogs
from gmdesk.ui.widgets.theme import colours

_PIXELS = 3  # per point on screen, which is enough for print
_SMALLEST = QSize(720, 460)  # so that a pane that was squeezed still gives a proper figure


def _size(view: Any) -> QSize:
    size: QSize = view.viewport().size()
    return size.expandedTo(_SMALLEST)


def _arrange(view: Any, area: QRectF, ratio: float) -> None:
    view.ci.setGeometry(area)
    for plot in view.plots:
        plot.set_pixel_ratio(ratio)
    for _ in range(2):  # legends and axes learn their sizes from the first pass
        for item in (view.ci, *view.plots):
            item.layout.activate()
        view.scene().prepareForPaint()


def _paint(view: Any, device: QPaintDevice, ratio: float = 1) -> None:
    shown, area = view.ci.geometry(), QRectF(QPointF(), _size(view))
    items = [item for item in view.scene().items() if hasattr(item, "setExportMode")]
    for item in items:
        item.setExportMode(True, {"antialias": True, "resolutionScale": 1})
    try:
        _arrange(view, area, ratio)
        with QPainter(device) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(area, colours().base)
            view.scene().render(painter, area, area)
    finally:
        for item in items:
            item.setExportMode(False)
        _arrange(view, shown, view.devicePixelRatioF())


def _image(view: Any) -> QImage:
    image = QImage(_size(view) * _PIXELS, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(_PIXELS)
    _paint(view, image, _PIXELS)
    return image


def picture(view: Any, suffix: str) -> bytes:
    """The plot as the content of a .png, .svg or .pdf file."""
    size, buffer = _size(view), QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    if suffix == ".svg":
        from PySide6.QtSvg import QSvgGenerator

        svg = QSvgGenerator()
        svg.setOutputDevice(buffer)
        svg.setResolution(view.logicalDpiX())
        svg.setSize(size)
        svg.setViewBox(QRectF(QPointF(), size))
        _paint(view, svg)
    elif suffix == ".pdf":
        pdf = QPdfWriter(buffer)
        pdf.setResolution(view.logicalDpiX())
        pdf.setPageSize(QPageSize(QSizeF(size) / view.logicalDpiX(), QPageSize.Unit.Inch))
        pdf.setPageMargins(QMarginsF())
        _paint(view, pdf)
    else:
        _image(view).save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())


def copy_picture(view: Any) -> None:
    QGuiApplication.clipboard().setImage(_image(view))


def ask_and_save(view: Any) -> None:
    from gmdesk.files.export.saving import replacing

    kinds = {".png": "PNG", ".svg": "SVG", ".pdf": "PDF"}
    path = dialogs.file_to_save(view, tr("Save the plot"), Path(tr("plot")), kinds)
    if path is None:
        return
    try:
        with replacing(path, silent) as output:
            output.write(picture(view, path.suffix.lower()))
    except Refusal as refusal:
        text = tr(
            "{name} could not be written ({reason}). Close it elsewhere, or choose another place.",
            name=path.name,
            reason=getattr(refusal.__cause__, "strerror", None) or "",
        )
        dialogs.tell(view, text)
