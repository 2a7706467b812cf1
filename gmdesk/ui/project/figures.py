"""The figure dialog, and its choices as a project keeps them.

Under the settings key `figures`: the size and `legend` hold for all; `sources` has a line for each
workbook; and `words` has the title, axis names and legend names by series id and then by page.
"""

from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QGuiApplication, QPixmap
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from gmdesk.app.captions import figure_title, source_line, without_codes
from gmdesk.core.messages import Refusal
from gmdesk.core.progress import silent
from gmdesk.text.words import say, tr
from gmdesk.ui.plots.figure import Figure, image, picture
from gmdesk.ui.plots.view import ChartView
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets import dialogs
from gmdesk.ui.widgets.labels import Form, on_tick, tip
from gmdesk.ui.widgets.spin import NumberSpin

_FOR_ALL = ("width", "height", "legend")
_CENTIMETRES = (5.0, 60.0)


class KeptFigure:
    """One page's figure for the series on show. `title` is offered until another is typed."""

    def __init__(self, session: Session, page: str, title: str) -> None:
        series = session.series
        index = session.catalog.indexes.get((series.book, series.sheet)) if series else None
        self._session, self._page, self._title = session, page, figure_title(title, index)
        self._source = source_line(series, index) if series else ""
        self._plain = without_codes(index)
        self._id, self._book = (series.id, series.book) if series else ("", "")

    @property
    def _stored(self) -> Any:
        return self._session.project.settings.get("figures", {})

    @property
    def _own(self) -> Any:
        return self._stored.get("words", {}).get(self._id, {}).get(self._page, {})

    def figure(self) -> Figure:
        names = {**self._plain, **self._own.get("names", {})}
        return Figure(
            source=self._stored.get("sources", {}).get(self._book, self._source),
            **{key: self._stored[key] for key in _FOR_ALL if key in self._stored},
            **{"title": self._title, **self._own, "names": names},
        )

    def rename(self, name: str, text: str) -> None:
        self.change("names", {**self._own.get("names", {}), name: text})

    def change(self, key: str, value: object) -> None:
        stored = dict(self._stored)
        if key in _FOR_ALL:
            stored[key] = value
        elif key == "source":
            stored["sources"] = {**stored.get("sources", {}), self._book: value}
        else:
            words = stored.get("words", {})
            pages = {**words.get(self._id, {}), self._page: {**self._own, key: value}}
            stored["words"] = {**words, self._id: pages}
        settings = {**self._session.project.settings, "figures": stored}
        self._session.change(tr("Change the figure"), f"figure.{key}", settings=settings)


def copy_figure(view: ChartView, kept: KeptFigure) -> None:
    QGuiApplication.clipboard().setImage(image(view, kept.figure()))


class FigureDialog(QDialog):
    """`fields` are by the figure's attribute, and `names` by the legend's own name."""

    def __init__(self, view: ChartView, kept: KeptFigure) -> None:
        super().__init__(view.window())
        self._view, self._kept = view, kept
        self.setWindowTitle(tr("Figure for a publication"))
        self.fields: dict[str, Any] = {}
        self.names: dict[str, QLineEdit] = {}
        self.preview = QLabel(alignment=Qt.AlignmentFlag.AlignCenter)
        self.preview.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._pause = QTimer(self, singleShot=True, interval=120)
        self._pause.timeout.connect(self._draw)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.save = buttons.addButton(tr("Save…"), QDialogButtonBox.ButtonRole.ActionRole)
        self.copy = buttons.addButton(tr("Copy"), QDialogButtonBox.ButtonRole.ActionRole)
        self.save.clicked.connect(self._save)
        self.copy.clicked.connect(self._copy)
        buttons.rejected.connect(self.reject)
        self.finished.connect(self.deleteLater)
        scroller = QScrollArea(widgetResizable=True)
        scroller.setFrameShape(QScrollArea.Shape.NoFrame)
        scroller.setWidget(self._controls())
        scroller.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 46))
        body = QHBoxLayout()
        body.addWidget(self.preview, 1)
        body.addWidget(scroller)
        layout = QVBoxLayout(self)
        layout.addLayout(body, 1)
        layout.addWidget(buttons)
        self.save.setDefault(True)
        self.resize(view.window().size() * 0.82)

    def resizeEvent(self, event: object) -> None:
        self._pause.start()

    def _controls(self) -> QWidget:
        holder, figure, chart = QWidget(), self._kept.figure(), self._view.charts[0]
        form = Form(holder)
        across, up = ("y_title", "x_title") if chart.pyramid else ("x_title", "y_title")
        for key, title in (
            ("title", tr("Title")),
            (across, tr("Horizontal axis")),
            (up, tr("Vertical axis")),
            ("source", tr("Source")),
        ):
            own = say(getattr(chart, key)) if key.endswith("_title") else ""
            line = self.fields[key] = _line(getattr(figure, key) or own)
            line.textEdited.connect(partial(self._set, key))
            form.add(title, line)
        for key, title in (("width", tr("Width, cm")), ("height", tr("Height, cm"))):
            low, high = _CENTIMETRES
            spin = NumberSpin(getattr(figure, key), minimum=low, maximum=high, step=0.5)
            spin.edited.connect(partial(self._set, key))
            form.add(title, self.fields.setdefault(key, spin))
        for key, title in (("every_chart", tr("All the charts")), ("legend", tr("Legend"))):
            box = self.fields[key] = QCheckBox(title)
            box.setChecked(getattr(figure, key))
            on_tick(box, partial(self._set, key))
            form.addRow(box)
        form.setRowVisible(self.fields["every_chart"], len(self._view.charts) > 1)
        for name in dict.fromkeys(filter(None, (say(trace.name) for trace in chart.traces))):
            line = self.names[name] = _line(figure.names.get(name, name))
            line.setAccessibleName(name)
            line.setToolTip(tip(tr("In the legend, for “{name}”. Empty leaves it out.", name=name)))
            line.textEdited.connect(partial(self._rename, name))
            form.addRow(line)
        return holder

    def _set(self, key: str, value: object) -> None:
        self._kept.change(key, value)
        self._pause.start()

    def _rename(self, name: str, text: str) -> None:
        self._kept.rename(name, text)
        self._pause.start()

    def _draw(self) -> None:
        """At its true size where there is room."""
        figure, room, ratio = self._kept.figure(), self.preview.size(), self.devicePixelRatioF()
        across = self.logicalDpiX() / 2.54
        scale = min(
            1.0, room.width() / across / figure.width, room.height() / across / figure.height
        )
        drawn = image(self._view, figure, ratio * max(scale, 0.1))
        drawn.setDevicePixelRatio(ratio)
        self.preview.setPixmap(QPixmap.fromImage(drawn))

    def _copy(self) -> None:
        copy_figure(self._view, self._kept)
        self.accept()

    def _save(self) -> None:
        from gmdesk.files.export.saving import replacing

        figure, kinds = self._kept.figure(), {".png": "PNG", ".svg": "SVG", ".pdf": "PDF"}
        stem = Path(dialogs.file_stem(figure.title or tr("Figure")))
        path = dialogs.file_to_save(self._view, tr("Save the figure"), stem, kinds)
        if path is None:
            return
        try:
            with replacing(path, silent) as output:
                output.write(picture(self._view, path.suffix.lower(), figure))
        except Refusal as refusal:
            text = tr(
                "{name} could not be written ({reason}). Close it elsewhere, or choose another "
                "place.",
                name=path.name,
                reason=getattr(refusal.__cause__, "strerror", None) or "",
            )
            dialogs.tell(self, text)
        else:
            self.accept()


def _line(text: str) -> QLineEdit:
    line = QLineEdit(text)
    line.setCursorPosition(0)
    return line
