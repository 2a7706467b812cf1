"""What the window offers for a series, how much it says, and what it exports."""

import re

import numpy as np
import openpyxl
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QAbstractButton, QLabel, QTabBar

from gmdesk.core.messages import note, warning
from gmdesk.ui.widgets.shortening import shortened
from tests.core.censuses import LABELS, counts
from tests.shared import shared_file

PLACES = ("North", "South", "Isles")


@pytest.fixture
def census(desk):
    lines = ["Place,Sex,Age,Active,Population"]
    for size, place in enumerate(PLACES, 1):
        for sex, share in (("Men", 0.8), ("Women", 0.5)):
            for row, (label, count) in enumerate(zip(LABELS, counts(1990), strict=True)):
                people = round(count * size)
                active = round(people * share * np.exp(-(((row - 5) / 6) ** 2)))
                lines.append(f"{place},{sex},{label},{active},{people}")
    (desk.folder / "census.csv").write_text("\n".join(lines))
    desk.open(desk.folder / "census.csv")


def tabs(desk):
    bar = desk.workspace.tabs
    return [bar.tabData(index) for index in range(bar.count())]


def click_series(desk, name, keys=Qt.KeyboardModifier.NoModifier):
    view = desk.workspace.series_list.view
    index = view.model().index([one.name for one in desk.session.listed].index(name))
    view.scrollTo(index)
    desk.qtbot.mouseClick(
        view.viewport(), Qt.MouseButton.LeftButton, keys, view.visualRect(index).center()
    )
    desk.settle()


def test_the_first_screen_of_a_census_is_short(desk):
    desk.window.prefer("language", "es")
    desk.qtbot.waitUntil(lambda: desk.workspace.export.text() == "Exportar a Excel…")
    desk.window.open_paths([str(shared_file("census/cpv2020_b_eum_01_poblacion.xlsx"))])
    desk.settle()
    space = desk.workspace
    bars = [bar for bar in space.findChildren(QTabBar) if not space.editor.isAncestorOf(bar)]
    shown = [
        bar.tabText(index)
        for bar in filter(QTabBar.isVisible, bars)
        for index in range(bar.count())
        if bar.isTabVisible(index)
    ]
    assert 4 <= len(shown) <= 9
    labels = [*space.findChildren(QLabel), *space.findChildren(QAbstractButton)]
    shown += [re.sub("<[^>]+>", "", one.text()) for one in labels if one.isVisible()]
    assert 40 < len(re.findall(r"[^\W\d_]{2,}", " ".join(shown))) <= 150


def test_tabs_follow_what_the_series_measures(desk, census):
    assert "single-ages" in tabs(desk) and "projection" not in tabs(desk)
    desk.tab("single-ages")
    desk.open_table([1990, 2000, 2010, 2020], "totals.csv", "Year", Population=[81, 97, 112, 126])
    assert "projection" in tabs(desk) and "life-table" not in tabs(desk)
    desk.tab("growth")
    assert desk.workspace.tabs.tabData(desk.workspace.tabs.currentIndex()) == "projection"


def test_warnings_need_no_scrolling_and_are_at_most_three(desk, census):
    desk.window.resize(1100, 560)
    messages = desk.tab("fit").messages
    doubts = [warning("members.doubt", name=name, doubt="look") for name in "ABCDE"]
    messages.set_messages([note("members.doubt", name="F", doubt="mild"), *doubts])
    desk.settle()
    assert messages.warnings.text().count("look") == 3
    assert "2 more warnings" in messages.remarks.button.text() and "mild" in messages.rest.text()
    bottom = messages.warnings.mapTo(desk.window, QPoint(0, messages.warnings.height()))
    assert bottom.y() < desk.window.height()
    assert not desk.workspace.side.controls.isAncestorOf(messages.warnings)


def test_rates_of_men_and_women_on_one_plot(desk, census):
    click_series(desk, "North · Men · Active")
    steps = desk.tab("fit").preparation
    steps.divide_by.showPopup()
    desk.choose(steps.divide_by, desk.session.listed[1].id)
    click_series(desk, "North · Women · Active", Qt.KeyboardModifier.ControlModifier)
    traces = desk.workspace.plot.charts[0].traces
    assert [trace.name for trace in traces if trace.name] == ["Men", "Women"]
    peaks = [np.nanmax(trace.y) for trace in traces if trace.style == "points"]
    assert peaks == pytest.approx([0.8, 0.5], abs=0.001)
    click_series(desk, "South · Men · Active")
    assert desk.workspace.key == "fit"


def test_places_of_any_size_as_shares(desk, census):
    click_series(desk, "North · Men · Population")
    click_series(desk, "Isles · Men · Population", Qt.KeyboardModifier.ControlModifier)
    desk.choose(desk.workspace.side_page.controls["scale"], "shares")
    small, large = (t.y for t in desk.workspace.plot.charts[0].traces if t.style == "points")
    assert np.nansum(small) == pytest.approx(100) and small == pytest.approx(large, abs=0.01)


def test_each_place_goes_across_a_workbook_that_opens_on_the_result(desk, census):
    click_series(desk, "South · Women · Population")
    desk.tab("single-ages")
    link = desk.workspace.side.for_family
    assert link.text() == "For each Place (3)…"
    desk.dialog_answer = desk.folder / "places.xlsx"
    desk.click(link)
    book = openpyxl.load_workbook(desk.dialog_answer)
    head, *rows = book.active.values
    assert book.active is book.worksheets[0] and head == ("Age", *PLACES)
    totals = [sum(row[column] for row in rows) for column in (1, 2, 3)]
    assert totals == pytest.approx(sum(counts(1990)) * np.arange(1, 4), abs=len(LABELS))


def test_opening_a_tab_adds_nothing_to_the_export_and_a_tick_does(desk, census):
    before = desk.session.project
    desk.tab("single-ages")
    assert openpyxl.load_workbook(desk.export()).active.title == "Single ages"
    desk.tab("fit")
    assert "Single ages" not in openpyxl.load_workbook(desk.export()).sheetnames
    assert desk.session.project.settings == before.settings
    desk.tick_for_export("single-ages")
    assert "Single ages" in openpyxl.load_workbook(desk.export()).sheetnames
    assert desk.workspace.key == "fit"


def test_a_name_is_cut_only_where_its_neighbours_agree():
    near = ["Población económicamente activa · Ocupada", "Población económicamente activa · Total"]
    name = "Población económicamente activa · Desocupada"
    assert shortened(name, near, lambda text: len(text) <= 50) == name
    assert shortened(name, near, lambda text: len(text) <= 32) == "Pobl. econ. activa · Desocupada"
    assert shortened(name, near, lambda text: len(text) <= 12).endswith("Desocupada")


def test_the_nation_of_one_sheet_leads_to_the_states_of_another(desk):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for dimension, places in (("Town size", ("Rural", "Urban")), ("State", PLACES)):
        sheet = book.create_sheet(dimension)
        sheet.append([dimension, "Age", "Population"])
        for place in ("Nation", *places):
            size = 6 if place == "Nation" else 6 // len(places)
            for label, count in zip(LABELS, counts(1990), strict=True):
                sheet.append([place, label, round(count) * size])
    book.save(desk.folder / "two.xlsx")
    desk.open(desk.folder / "two.xlsx")
    assert desk.session.series.sheet == "Town size"
    desk.tab("single-ages")
    desk.dialog_answer = desk.folder / "states.xlsx"
    desk.click(desk.workspace.side.for_family)
    sheet = openpyxl.load_workbook(desk.dialog_answer).active
    assert next(sheet.values) == ("Age", "Nation", *PLACES)
    assert sheet.oddHeader.left.text.endswith("Population")
    assert {cell.number_format for cell in sheet[2][1:]} == {"#,##0"}


def test_censuses_by_age_offer_the_projection_of_their_totals(desk):
    desk.window.open_paths([str(shared_file("census/inegi_Poblacion_01.xlsx"))])
    desk.settle()
    assert desk.session.series.axis.kind == "age"
    bar = desk.workspace.tabs
    assert bar.tabText(bar.count() - 1) == "Projection"
    desk.click(bar, bar.tabRect(bar.count() - 1).center())
    desk.qtbot.waitUntil(lambda: desk.workspace.key == "projection")
    assert bar.tabData(bar.currentIndex()) == "projection"
    assert desk.session.series.values[-1] == 126_014_024
    side = desk.workspace.side
    assert "separately" in side.for_family.accessibleName()
    assert "adding up" in side.links.links["parts"].accessibleName()


def test_each_method_of_splitting_has_its_hint(desk, census):
    page = desk.tab("single-ages")
    assert "never negative" in page.hints["method"].text()
    desk.choose(page.controls["method"], "beers")
    assert page.hints["method"].isVisible() and "Beers" in page.hints["method"].text()


def test_a_short_list_tells_how_to_choose_several(desk, census):
    listed = desk.workspace.series_list
    assert not listed.several.isVisible()
    desk.qtbot.keyClicks(listed.search, "north active")
    assert listed.several.isVisible() and "Ctrl" in listed.several.text()


def test_a_landmark_says_whether_it_is_an_age(desk, census):
    assert "(age): " in desk.tab("fit").derived.text()
