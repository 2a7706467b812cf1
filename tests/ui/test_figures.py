"""Figures for a publication."""

import re

import numpy as np
import pytest
from PySide6.QtGui import QImage

from gmdesk.core.sections import Chart, Trace
from gmdesk.ui.plots.figure import Figure, charts_of, picture
from gmdesk.ui.plots.view import ChartView
from tests.core.censuses import LABELS, counts


def saved(desk, name):
    desk.dialog_answer = desk.folder / name
    desk.click(desk.workspace.figure_dialog.save)
    return desk.dialog_answer


def words_of(svg):
    return " ".join(re.findall(r">([^<>\n]+)</text>", svg)).split()


def test_its_words_and_size_are_kept_in_the_project(desk):
    desk.open_table(LABELS, Population=counts(1990))
    desk.click(desk.workspace.figure)
    dialog = desk.workspace.figure_dialog
    assert (
        dialog.fields["title"].text() == "Population"
        and dialog.fields["y_title"].text() == "People"
    )
    typed = {"title": "Figure 3", "y_title": "Inhabitants", "source": "Census office"}
    for field, text in (
        *((dialog.fields[k], t) for k, t in typed.items()),
        (dialog.names["Fitted"], "Model"),
    ):
        field.selectAll()
        desk.qtbot.keyClicks(field, text)
    dialog.fields["width"].stepBy(-8)
    desk.qtbot.waitUntil(lambda: not dialog.preview.pixmap().isNull())
    dialog.reject()
    desk.dialog_answer = project = desk.folder / "work.gmdesk"
    desk.menu("Save the project as…")
    desk.menu("New project")
    desk.open(project)
    desk.click(desk.workspace.figure)
    svg = saved(desk, "figure.svg").read_text(encoding="utf-8")
    assert {"Figure", "3", "Inhabitants", "Census", "Model"} <= set(words_of(svg))
    size = [float(mm) for mm in re.search(r'width="([\d.]+)mm" height="([\d.]+)mm"', svg).groups()]
    assert size == pytest.approx([120, 100], abs=0.3) and "Fitted" not in words_of(svg)


def test_it_is_on_white_in_the_dark_theme_and_prints_at_its_size(desk):
    before = desk.workspace
    desk.window.prefer("theme", "dark")
    desk.qtbot.waitUntil(lambda: desk.workspace is not before)
    desk.open_table(LABELS, Men=counts(1990))
    desk.click(desk.workspace.figure)
    image = QImage(str(saved(desk, "figure.png"))).convertToFormat(QImage.Format.Format_Grayscale8)
    assert np.median(np.frombuffer(image.constBits(), np.uint8)) == 255
    assert 100 * image.width() / image.dotsPerMeterX() == pytest.approx(16, abs=0.02)
    assert image.dotsPerMeterX() * 0.0254 > 300


def test_a_legend_is_never_cut_and_a_line_is_smooth(qtbot):
    view, x = ChartView(), np.arange(6.0)
    qtbot.addWidget(view)
    name = "Oaxaca · {} · Población económicamente activa · Ocupada en el sector primario"
    heights = np.array([0, 4, 9, 8, 3, 1.0])
    traces = tuple(Trace(name.format(sex), x, heights) for sex in ("Hombres", "Mujeres"))
    view.set_charts([Chart("", "x", "y", traces)])
    words = words_of(picture(view, ".svg", Figure(width=8)).decode())
    assert words.count("económicamente") == words.count("primario") == 2 and "…" not in "".join(
        words
    )
    line = charts_of(view, Figure())[0].traces[0]
    assert len(line.x) > 50 and line.y.max() == 9
    assert line.y[np.isin(line.x, x)] == pytest.approx(heights)


@pytest.mark.parametrize(
    ("above", "below", "credit"),
    [
        ("Population by age", "Source: Census Office, 1990", "Census Office, 1990"),
        ("INEGI. Censo de 1990", "", "INEGI. Censo de 1990"),
        ("Population by age", "", "states"),
    ],
)
def test_it_is_offered_without_codes_and_with_the_tables_credit(desk, above, below, credit):
    lines = [above, "", "State,Sex,Age,Population"]
    for state in ("01 North", "02 South", "03 Isles"):
        for sex, size in (("Total", 2), ("Men", 1), ("Women", 1)):
            rows = zip(LABELS, counts(1990), strict=True)
            lines += [f"{state},{sex},{label},{size * round(count)}" for label, count in rows]
    (desk.folder / "states.csv").write_text("\n".join([*lines, "", f'"{below}"']))
    desk.open(desk.folder / "states.csv")
    assert desk.workspace.title.text() == "01 North · Total · Population"
    desk.click(desk.workspace.figure)
    fields = desk.workspace.figure_dialog.fields
    assert fields["title"].text() == "North. Population"
    assert fields["source"].text() == f"Source: {credit}"
    desk.workspace.figure_dialog.reject()
