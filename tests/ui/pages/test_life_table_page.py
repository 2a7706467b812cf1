import re

import numpy as np
import pytest
from PySide6.QtCore import Qt
from scipy.integrate import quad

from gmdesk.core.fitting.recipe import Recipe
from tests.life_tables import ABRIDGED, expectancy, labels, rates, series, years_lived
from tests.shared import shared_file


def years(page):
    assert page.messages.headline.isVisible()
    return float(re.search(r": (\d+\.\d\d) years", page.messages.headline.text())[1])


def test_the_danish_file_shows_life_expectancy_with_its_tab(desk):
    desk.open(shared_file("census/hmd_Mx_1x1_Denmark.txt"))
    page = desk.tab("life-table")
    assert (
        page.messages.headline.text().startswith("Life expectancy at birth")
        and 30 < years(page) < 90
    )
    assert [row[0] for row in desk.results()[-2:]] == ["109", "110+"]


def test_deaths_get_an_interval_and_each_choice_takes_effect(desk):
    people = (10_000 * years_lived(ABRIDGED)).round()
    desk.open_table(labels(ABRIDGED), Deaths=(people * rates(ABRIDGED)).round(), Population=people)
    page = desk.tab("life-table")
    assert years(page) == pytest.approx(expectancy(0), abs=0.05)
    assert "95% interval" in page.messages.headline.text()
    assert dict(desk.results(1))["Sex"] == "Both sexes"
    shown = [page.controls[key].currentText() for key in ("exposure", "sex", "closing")]
    assert shown == ["Population (auto)", "Both sexes (auto)", "Last rate (auto)"]
    desk.choose(page.controls["sex"], "female")
    desk.choose(page.controls["closing"], "makeham")
    desk.type(page.controls["open_age"], "100")
    desk.click(page.controls["single_ages"])
    used = dict(desk.results(1))
    assert used["Sex"] == "Female" and used["Closed by"].startswith("Makeham from age 85")
    assert [row[0] for row in desk.results()] == [*map(str, range(100)), "100+"]


def test_a_picked_population_follows_to_the_next_series(desk):
    people, m = (10_000 * years_lived(ABRIDGED)).round(), rates(ABRIDGED)
    lines = ["Area,Age,Deaths,Census,Estimate"] + [
        f"{area},{age},{size * count * rate:.0f},{size * count * 2:.0f},{size * count:.0f}"
        for area, size in (("North", 1), ("South", 3))
        for age, count, rate in zip(labels(ABRIDGED), people, m, strict=True)
    ]
    (desk.folder / "areas.csv").write_text("\n".join(lines), encoding="utf-8")
    desk.open(desk.folder / "areas.csv")
    ids = {one.name: one.id for one in desk.session.listed}
    page = desk.tab("life-table")
    page.controls["exposure"].picked.emit(ids["North · Estimate"])
    for area in ("North", "South"):
        desk.session.select(ids[f"{area} · Deaths"])
        desk.settle()
        assert years(page) == pytest.approx(expectancy(0), abs=0.05)
        assert dict(desk.results(1))["Population"] == f"{area} · Estimate"


def test_life_expectancy_follows_a_slider_at_once_and_can_be_a_target(desk):
    ages = np.arange(40, 90)
    names = [f"{age} años" for age in ages]
    desk.show(series(names, 4e-5 * 1.1 ** (ages + 0.5)), Recipe("gompertz-hazard"))
    page = desk.tab("what-if")

    def integrated(B):
        level = B / np.log(1.1)
        return quad(lambda x: np.exp(level * (1.1**40 - 1.1**x)), 40, 140)[0]

    assert years(page) == pytest.approx(integrated(4e-5), abs=0.02)
    desk.qtbot.keyClick(page.sliders["B"], Qt.Key.Key_PageUp)
    assert years(page) == pytest.approx(integrated(page.spins["B"].value()), abs=0.02)
    assert years(page) < integrated(4e-5) - 0.1
    desk.choose(page.target.lever, "B")
    desk.type(page.target.value, "45")
    assert years(page) == 45 and integrated(page.spins["B"].value()) == pytest.approx(45, abs=0.02)
