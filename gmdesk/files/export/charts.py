"""Native Excel charts, which stay editable and follow their cells."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from gmdesk.core.messages import Text
from gmdesk.core.sections import Chart, Trace
from gmdesk.core.series import Floats
from gmdesk.files.export.book import FONT, WorkbookWriter
from gmdesk.files.export.cells import plain
from gmdesk.text.words import tr

# Okabe and Ito's colours. Markers and dashes change with them, for greyscale print.
_COLOURS = ("#222222", "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#777777")
_MARKERS = ("circle", "square", "triangle", "diamond", "x", "plus", "star")
_SOLID = ("solid", "long_dash", "dash_dot", "square_dot", "long_dash_dot_dot")
_DASHED = ("dash", "round_dot", "long_dash_dot")
_MOST_SERIES = 255
_MOST_POINTS = 32_000
_FEW_BARS = 30
_GREY = "#4A5560"
_GRID = {"visible": True, "line": {"color": "#E4E8EC", "width": 0.5}}


Formulas = Mapping[int, Sequence[str]]
"""For some traces of a chart, by index, an expression that gives each y."""


class ChartData:
    """A hidden sheet for the points of the charts."""

    def __init__(self, book: WorkbookWriter) -> None:
        self._book = book
        self._sheet: Any = None
        self._row = 0

    def store(
        self, name: str, x: Floats, y: Floats, formulas: Sequence[str], labels: Sequence[str] = ()
    ) -> dict[str, object]:
        """Returns the cells, with a copy of their values for viewers that do not calculate.

        `labels` are written in place of `x`.
        """
        if self._sheet is None or self._row + len(x) > 1_000_000:
            self._sheet, self._row = self._book.add_sheet(tr("Chart data")), 0
            self._sheet.hide()
        sheet, top = self._sheet, self._row + 1
        self._book.write_text(sheet, self._row, 0, name, "note")
        ups = [up if math.isfinite(up) else "" for up in y.tolist()]
        for index, (across, up) in enumerate(zip(x.tolist(), ups, strict=True)):
            if labels:
                sheet.write_string(top + index, 0, labels[index])
            else:
                sheet.write_number(top + index, 0, across if math.isfinite(across) else 0)
            if up != "" and formulas:
                sheet.write_formula(top + index, 1, f"={formulas[index]}", None, up)
            elif up != "":
                sheet.write_number(top + index, 1, up)
        bottom = top + len(x) - 1
        self._row = bottom + 2
        return {
            "categories": [sheet.name, top, 0, bottom, 0],
            "values": [sheet.name, top, 1, bottom, 1],
            "categories_data": list(labels) or np.nan_to_num(x, posinf=0, neginf=0).tolist(),
            "values_data": [None if up == "" else up for up in ups],
        }


def native_chart(book: WorkbookWriter, chart: Chart, data: ChartData, formulas: Formulas) -> Any:
    """The chart, or None if it has nothing to show."""
    if chart.has_bars:
        return _bar_chart(book, chart, data)
    native = book.workbook.add_chart({"type": "scatter"})
    unnamed: list[int] = []
    xs: list[Floats] = []
    ys: list[Floats] = []
    drawn: dict[str, int] = {}
    for index, trace in enumerate(chart.traces):
        name = _words(trace.name)
        look = _look(trace, index, drawn.get(trace.style, 0))
        drawn[trace.style] = drawn.get(trace.style, 0) + bool(np.isfinite(trace.y).any())
        edges = [trace.y] if trace.upper is None else [trace.y, trace.upper]
        for edge, values in enumerate(edges):
            x = np.asarray(trace.x, float)[:_MOST_POINTS]
            y = np.asarray(values, float)[:_MOST_POINTS]
            shown = np.isfinite(x) & np.isfinite(y) & ((y > 0) | (not chart.log_y))
            if not shown.any() or len(xs) == _MOST_SERIES:
                continue
            cells = data.store(name, x, np.where(shown, y, np.nan), formulas.get(index, ()))
            if edge or not name:
                unnamed.append(len(xs))
            xs.append(x[shown])
            ys.append(y[shown])
            native.add_series({"name": name or " ", **cells, **look})
    if not xs:
        return None
    native.set_x_axis(_axis(chart.x_title) | _x_scale(np.concatenate(xs)))
    native.set_y_axis(_axis(chart.y_title) | _y_scale(np.concatenate(ys), chart.log_y))
    return _finished(native, chart, len(xs), unnamed)


def _bar_chart(book: WorkbookWriter, chart: Chart, data: ChartData) -> Any:
    """A pyramid's left side is stored negative, and its axis drops the sign."""
    native = book.workbook.add_chart({"type": "bar" if chart.pyramid else "column"})
    rows, spacing = len(chart.traces[0].x), {"gap": 40}
    if chart.pyramid:
        spacing = {"overlap": 100, "gap": 12 if rows <= _FEW_BARS else 0}
    for index, trace in enumerate(chart.traces):
        name = _words(trace.name)
        cells = data.store(name, trace.x, trace.signed, (), [_words(one) for one in trace.labels])
        native.add_series({"name": name or " ", **cells, **_bar_look(trace, index), **spacing})
    values = np.nan_to_num(np.concatenate([trace.y for trace in chart.traces]))
    rows_axis = _axis(chart.x_title) | {"major_gridlines": {"visible": False}}
    rows_axis |= {"interval_unit": 1 if rows <= _FEW_BARS else 5, "major_tick_mark": "none"}
    values_axis = _axis(chart.y_title) | _y_scale(values, False)
    if chart.pyramid:
        reach = float(values.max()) or 1.0
        code = "#,##0" if reach >= 100 else "General"
        values_axis |= _x_scale(np.array([-reach, reach])) | {"num_format": f"{code};{code}"}
        values_axis |= {"crossing": None, "major_gridlines": _GRID}
    native.set_x_axis(values_axis if chart.pyramid else rows_axis)
    native.set_y_axis(rows_axis if chart.pyramid else values_axis)
    # LibreOffice counts a bar chart's legend backwards, and would drop the wrong entry.
    return _finished(native, chart, len(chart.traces), [])


def _bar_look(trace: Trace, index: int) -> dict[str, object]:
    """Excel draws no line over horizontal bars, so an outline is hollow bars, or a veil if thin."""
    colour = _COLOURS[(index if trace.colour is None else trace.colour) % len(_COLOURS)]
    if trace.style == "bars":
        return {"fill": {"color": colour, "transparency": 25}, "border": {"none": True}}
    if len(trace.x) > _FEW_BARS:
        return {"fill": {"color": colour, "transparency": 62}, "border": {"none": True}}
    return {"fill": {"none": True}, "border": {"color": colour, "width": 1.0}}


def _finished(native: Any, chart: Chart, drawn: int, unnamed: list[int]) -> Any:
    font = {"name": FONT, "size": 12, "bold": True, "color": "#222222"}
    title = _words(chart.title)
    native.set_title({"name": title, "name_font": font} if title else {"none": True})
    legend = {"position": "bottom", "delete_series": unnamed, "font": {"name": FONT, "size": 9}}
    native.set_legend(legend if drawn > max(len(unnamed), 1) else {"none": True})
    native.set_chartarea({"border": {"color": "#D9DEE4"}})
    return native


def _words(text: Text) -> str:
    """A word joiner keeps XlsxWriter from reading the likes of Total!A1 as a reference."""
    words = " ".join(str(plain(text) or "").split())
    return "".join(c for c in words if c >= " ").replace("!", "!\u2060")[:250]


def _look(trace: Trace, index: int, nth: int) -> dict[str, object]:
    colour = _COLOURS[(index if trace.colour is None else trace.colour) % len(_COLOURS)]
    if trace.style == "points":
        marker = {
            "type": _MARKERS[nth % len(_MARKERS)],
            "size": 6 if len(trace.x) <= 40 else 4 if len(trace.x) <= 300 else 2,
            "border": {"color": colour},
            "fill": {"color": colour} if nth % len(_MARKERS) < 4 else {"none": True},
        }
        return {"marker": marker, "line": {"none": True}}
    dashes = {"line": _SOLID, "dashed": _DASHED, "band": ("round_dot",)}[trace.style]
    width = 1.0 if trace.style == "band" else 1.75
    line = {"color": colour, "width": width, "dash_type": dashes[nth % len(dashes)]}
    return {"marker": {"type": "none"}, "line": line}


def _axis(title: Text) -> dict[str, object]:
    return {
        "name": _words(title),
        "name_font": {"name": FONT, "size": 10, "bold": False, "color": _GREY},
        "num_font": {"name": FONT, "size": 9, "color": _GREY},
        "line": {"color": "#9AA5B1"},
        "label_position": "low",
    }


def _x_scale(x: Floats) -> dict[str, object]:
    """Round limits near the data; left to itself Excel may start an axis of years at zero."""
    low, high = float(x.min()), float(x.max())
    span = high - low or max(abs(low) / 100, 1.0)
    power = 10.0 ** math.floor(math.log10(span / 10))
    unit = next(power * m for m in (1, 2, 5, 10, 20) if span / (power * m) <= 12)
    first, last = math.floor(low / unit), math.ceil(high / unit)
    return {
        "min": round((first - (first == last)) * unit, 12),
        "max": round((last + (first == last)) * unit, 12),
        "major_unit": unit,
        "num_format": "General",
        "major_gridlines": {"visible": False},
        "crossing": "min",
    }


def _y_scale(y: Floats, logarithmic: bool) -> dict[str, object]:
    large = not logarithmic and np.ptp(y) >= 100 and np.abs(y).max() < 1e13
    scale: dict[str, object] = {
        "num_format": "#,##0" if large else "General",
        "major_gridlines": _GRID,
    }
    return scale | {"log_base": 10, "crossing": "min"} if logarithmic else scale
