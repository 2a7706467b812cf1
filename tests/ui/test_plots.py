import itertools

import numpy as np
import pytest
from PySide6.QtCore import QPointF
from PySide6.QtGui import QImage

from gmdesk.core.sections import Chart, Trace
from gmdesk.ui.plots.figure import Figure, picture
from gmdesk.ui.plots.view import ChartView


@pytest.fixture
def draw(qtbot):
    view = ChartView()
    qtbot.addWidget(view)

    def draw(*traces, log_y=False, pyramid=False):
        view.resize(420, 260)
        view.set_charts([Chart("", "x", "y", traces, log_y, pyramid)])
        view.show()
        qtbot.wait(20)
        view.grab()
        return view.plots[0]

    return draw


def ticks(plot, side):
    axis = plot.getAxis(side)
    length = axis.height() if side == "left" else axis.width()
    values = np.sort(axis.tickValues(*axis.range, length)[0][1])
    return values, values * length / np.ptp(axis.range)


def test_the_legend_wraps_above_the_data(draw):
    x = np.arange(5.0)
    plot = draw(*(Trace(f"A long name for curve {n}", x, x * n) for n in range(5)))
    key, data = (item.mapRectToScene(item.rect()) for item in (plot.key, plot.vb))
    assert key.bottom() <= data.top() and 40 < key.height() < data.height()


@pytest.mark.parametrize("top", [1.3, 4, 60, 1e4, 1e25])
def test_the_labels_of_a_log_scale_have_room(draw, top):
    plot = draw(Trace("", np.arange(9.0), np.geomspace(0.007, 0.007 * top, 9)), log_y=True)
    _, pixels = ticks(plot, "left")
    assert len(pixels) > 1 and all(b - a > 14 for a, b in itertools.pairwise(pixels))


def test_a_small_pane_saves_a_full_picture_with_lines_as_thick_as_on_screen(draw):
    plot = draw(Trace("", np.arange(2.0), np.ones(2), colour=2))
    shown = plot.geometry()
    image = QImage.fromData(picture(plot.getViewWidget(), ".png", Figure()))
    column = [image.pixelColor(image.width() // 2, y) for y in range(image.height())]
    assert image.width() / image.height() == pytest.approx(1.6, abs=0.01) and image.width() > 2000
    assert sum(colour.red() - colour.blue() > 100 for colour in column) in (8, 9)
    assert plot.geometry() == shown


def test_a_flat_series_of_few_years_has_whole_years_and_a_scale(draw):
    years, values = np.array([2020.0, 2021, 2022]), np.full(3, 100.0)
    plot = draw(Trace("", years, values, "points"), Trace("", years, values + 1e-13))
    assert list(ticks(plot, "bottom")[0]) == list(years)
    assert np.ptp(plot.vb.viewRange()[1]) > 1


def test_a_pyramid_stands_in_the_middle_and_counts_outwards(draw):
    ages, labels = np.array([2.5, 7.5, 12.5]), ["0-4", "5-9", "10+"]
    men = Trace("Men", ages, np.array([3000.0, 2000, 1000]), "bars", labels=labels, left=True)
    women = Trace("Women", ages, np.array([1500.0, 900, 400]), "bars", labels=labels)
    plot = draw(men, women, pyramid=True)
    low, high = plot.vb.viewRange()[0]
    assert -low == pytest.approx(high, abs=2 * plot.vb.viewPixelSize()[0]) and high >= 3000
    left, bottom = plot.getAxis("left"), plot.getAxis("bottom")
    assert left.tickStrings(ticks(plot, "left")[0], 1, 1) == labels
    assert len(set(bottom.tickStrings([-2000, 2000], 1, 1000))) == 1
    places = [plot.vb.mapViewToScene(QPointF(*at)) for at in ((-1900, 7), (800, 7), (1000, 7))]
    assert [plot.point_at(place, lines=True) for place in places] == [(0, 1), (1, 1), None]
