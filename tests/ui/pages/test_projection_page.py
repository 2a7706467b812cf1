import math

import pytest
from PySide6.QtCore import QPointF, Qt

from gmdesk.core.fitting.recipe import Recipe
from gmdesk.text.words import series_name
from tests.core.time_series import BY_GROUPS, CENSUSES, MEXICO, RECENT, by_year, series_of


def projected(desk):
    return {row[0]: float(row[1].replace("\xa0", "").replace(",", "")) for row in desk.results()}


def drag(desk, view, start, end):
    """Drag across the first plot, from one year to another."""
    box = view.plots[0].vb
    height = sum(box.viewRange()[1]) / 2
    years = [start + (end - start) * share for share in (0, 0, 0.3, 0.7, 1)]
    points = [view.mapFromScene(box.mapViewToScene(QPointF(year, height))) for year in years]
    bot, port = desk.qtbot, view.viewport()
    bot.mouseMove(port, points[0])
    bot.wait(20)
    bot.mousePress(port, Qt.MouseButton.LeftButton, pos=points[1])
    for point in points[2:]:
        bot.wait(20)  # the scene drops moves that come closer together
        bot.mouseMove(port, point)
    bot.mouseRelease(port, Qt.MouseButton.LeftButton, pos=points[-1])
    desk.settle()


def test_dragging_the_base_period_teaches_the_lesson_of_mexico(desk):
    desk.show(MEXICO, BY_GROUPS)
    page = desk.tab("projection")
    desk.type(page.to, "2000")
    assert projected(desk)["2000"] > 121e6
    assert "The base period matters: 1960 to 1990" in page.messages.text()
    assert "band" in [trace.style for trace in page.view.charts[0].traces]
    steps = desk.session.history.stack.count()

    drag(desk, page.view, 1920, 1958)
    assert desk.session.recipe.preparation.first == 1960
    assert projected(desk)["2000"] == pytest.approx(97_356_692, rel=1e-6)
    assert (page.first.currentText(), page.view.region.getRegion()) == ("1960", (1960, 1990))
    assert list(page.view.charts[0].traces[1].x) == [1920, 1930, 1940, 1950]
    assert desk.session.history.stack.count() == steps + 1

    desk.session.history.stack.undo()
    desk.settle()
    assert (page.first.currentText(), page.view.region.getRegion()) == ("1920", (1920, 1990))


def test_a_base_period_that_is_too_short_can_be_widened_again(desk):
    desk.show(MEXICO, BY_GROUPS)
    page = desk.tab("projection")
    desk.choose(page.first, 6)
    assert page.section is None and "points" in page.messages.text()
    drag(desk, page.view, 1980, 1960)
    assert projected(desk)["2010"] == pytest.approx(117_794_675, rel=1e-6)


def test_the_exponential_the_backtest_and_keeping_the_result(desk):
    desk.show(by_year([100, 200, 400, 800, 1600]), Recipe("exponential"))
    page = desk.tab("projection")
    desk.choose(page.last, 3)
    desk.click(page.details.button)
    desk.type(page.rate, "2,5")
    desk.type(page.hold, "2")
    desk.type(page.every, "20")
    table = page.section.tables[0]
    assert [row[0] for row in table.rows] == ["2010", "2030"]
    assert table.rows[0][-1] == pytest.approx(800 * math.exp(0.5))
    assert [row[0] for row in desk.results(2)] == ["1980", "1990"]
    desk.click(page.keep)
    assert series_name(desk.session.series) == "Total · Projection"
    assert desk.session.series.values == pytest.approx([3200, 12800])


def test_a_series_by_age_has_a_target_of_its_own_but_fertility_has_no_older_ages(desk):
    desk.show(MEXICO, BY_GROUPS)
    page = desk.tab("projection")
    desk.type(page.to, "2050")
    desk.show(series_of("chile-1960-survivors"), Recipe())
    desk.type(page.to, "100")
    assert list(projected(desk)) == ["85", "90", "95", "100"]
    desk.show(series_of("mexico-1973-linearised"), Recipe("linear-gompertz", "averages"))
    assert not page.to.isVisible()


def test_a_runaway_law_is_poor_until_the_recommended_projection_is_used(desk):
    desk.show(CENSUSES, Recipe("exponential"))
    page = desk.tab("projection")
    desk.type(page.to, "2021")
    assert page.section.grade == "poor"
    desk.click(page.anchored)
    assert 126_014_024 < projected(desk)["2021"] < 128.5e6
    desk.click(page.recommend)
    assert (desk.session.recipe, page.section.grade) == (RECENT, "good")
    assert not page.anchored.isVisible() and not page.recommend.isVisible()
