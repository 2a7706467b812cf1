import zipfile

import numpy as np
import openpyxl
import pytest

from gmdesk.text.words import say
from tests.analyses.populations import SMOOTH, heaped, labels
from tests.shared import shared_file


def test_chiapas_reaches_excel_in_five_clicks_and_a_search(desk):
    desk.open(shared_file("census/cpv2020_b_eum_01_poblacion.xlsx"))  # 1
    browser = desk.workspace.series_list
    desk.qtbot.keyClicks(browser.search, "chiapas hombres")
    desk.qtbot.waitUntil(lambda: len(desk.session.listed) < 20)
    first = browser.view.visualRect(browser.view.model().index(0, 0)).center()
    desk.click(browser.view.viewport(), first)  # 2
    page = desk.tab("age-quality")  # 3
    assert "grouped" in page.indices.text()
    assert page.caution.isVisible()
    desk.click(page.singles)  # 4
    assert not page.caution.isVisible()
    assert page.messages.headline.text() == "Approximate (Whipple 23-62: 124.3)"
    path = desk.export()  # 5

    book = openpyxl.load_workbook(path, data_only=True)
    whipple = next(row for row in book["Age quality"].values if row[0] == "Whipple")
    assert whipple[1] == pytest.approx(124.3, abs=0.05)
    ages = [row[1:3] for row in book["Smoothed single ages"].values if str(row[0])[0].isdigit()]
    smoothed, reported = np.array(ages[-101:], dtype=float).T
    assert smoothed.sum() == pytest.approx(reported.sum())
    assert np.abs(np.diff(smoothed, 2)).sum() < np.abs(np.diff(reported, 2)).sum() / 20
    with zipfile.ZipFile(path) as archive:
        charts = [archive.read(name) for name in archive.namelist() if "/charts/chart" in name]
    assert any(b'barDir val="bar"' in chart and b'overlap val="100"' in chart for chart in charts)


def test_heaping_leads_to_the_tab_and_on_to_smooth_ages(desk):
    people = np.round(heaped(SMOOTH, 0.1)).astype(int)
    desk.open_table(labels(100), "population.csv", Men=people, Women=people + 50)
    for key in ("fit", "single-ages"):
        summary = desk.tab(key).messages
        assert "Ages are heaped" in summary.text()
        assert summary.leads.links["age-quality"].isVisible()
    desk.click(summary.leads.links["age-quality"])
    page = desk.workspace.page(desk.workspace.key)
    assert page.key == "age-quality" and "Myers" in page.indices.text()
    assert len(page.charts.charts[0].traces[0].x) == 101

    desk.choose(page.controls["rows"], "groups")
    desk.choose(page.controls["units"], "percent")
    men, women = page.charts.charts[0].traces[:2]
    assert len(men.x) == 21 and men.y.sum() + women.y.sum() == pytest.approx(100)
    desk.choose(page.chooser, page.chooser.itemText(2))
    desk.choose(page.controls["smooth"], "strong")
    assert say(page.charts.charts[0].title) == "Smoothing"
    assert "changes the total" in page.messages.warnings.text()

    desk.choose(page.controls["smooth"], None)
    desk.click(page.keep)
    assert desk.session.series.values.sum() == pytest.approx(people.sum())
    assert "Ages are heaped" not in desk.tab("fit").messages.text()
