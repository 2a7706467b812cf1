"""A plot as a picture. pyqtgraph's SVG exporter raises, so every format is painted by Qt."""

from pathlib import Path
from typing import Any

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSaveFile, QSizeF
from PySide6.QtGui import QGuiApplication, QImage, QPageSize, QPaintDevice, QPainter, QPdfWriter

from gmdesk.report.words import tr
from gmdesk.ui import asking
from gmdesk.ui.theme import colours

_PIXELS = 3  # per point on screen, which is enough for print


def _paint(view: Any, device: QPaintDevice, scale: float) -> None:
    source = view.mapToScene(view.viewport().rect()).boundingRect()
    target = QRectF(0, 0, source.width() * scale, source.height() * scale)
    items = [item for item in view.scene().items() if hasattr(item, "setExportMode")]
    for item in items:
        item.setExportMode(True, {"antialias": True, "resolutionScale": 1})
    try:
        with QPainter(device) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(target, colours().base)
            view.scene().render(painter, target, source)
    finally:
        for item in items:
            item.setExportMode(False)


def _image(view: Any) -> QImage:
    # As a pixel ratio and not a scale, so that lines thicken along with the rest.
    image = QImage(view.viewport().size() * _PIXELS, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(_PIXELS)
    _paint(view, image, 1)
    return image


def picture(view: Any, suffix: str) -> bytes:
    """The plot as the content of a .png, .svg or .pdf file."""
    size, buffer = view.viewport().size(), QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    if suffix == ".svg":
        from PySide6.QtSvg import QSvgGenerator

        svg = QSvgGenerator()
        svg.setOutputDevice(buffer)
        svg.setResolution(view.logicalDpiX())
        svg.setSize(size)
        svg.setViewBox(view.viewport().rect())
        _paint(view, svg, 1)
    elif suffix == ".pdf":
        pdf = QPdfWriter(buffer)
        pdf.setResolution(view.logicalDpiX())
        pdf.setPageSize(QPageSize(QSizeF(size) / view.logicalDpiX(), QPageSize.Unit.Inch))
        pdf.setPageMargins(QMarginsF())
        _paint(view, pdf, 1)
    else:
        _image(view).save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())


def copy_picture(view: Any) -> None:
    QGuiApplication.clipboard().setImage(_image(view))


def ask_and_save(view: Any) -> None:
    kinds = {".png": "PNG", ".svg": "SVG", ".pdf": "PDF"}
    path = asking.file_to_save(view, tr("Save the plot"), Path(tr("plot")), kinds)
    if path is None:
        return
    file = QSaveFile(str(path))
    if file.open(QIODevice.OpenModeFlag.WriteOnly):
        file.write(picture(view, path.suffix.lower()))
        if file.commit():
            return
    asking.tell(
        view,
        tr(
            "{name} could not be written ({reason}). Close it elsewhere, or choose another place.",
            name=path.name,
            reason=file.errorString(),
        ),
    )
