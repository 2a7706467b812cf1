from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from gmdesk.files.project.model import SavedFit
from tests.core.censuses import LABELS, RECIPE, census, counts, parameters


def projected(page):
    return page.section.results[0].values


def test_the_years_of_a_table_are_compared_and_projected_with_no_typing(desk):
    desk.open_table(LABELS, **{str(year): counts(year) for year in (1990, 2000, 2010)})
    desk.session.set_recipe(RECIPE)
    desk.settle()
    page = desk.tab("trends")
    assert [row[0] for row in desk.results()] == ["1990", "2000", "2010", "Projected to 2020"]
    assert projected(page) == pytest.approx(counts(2020), rel=1e-5)

    desk.type(page.year, "2030")
    desk.choose(page.plot, "parameters")
    assert page.view.charts[3].traces[-1].y == pytest.approx([parameters(2030)["d"]])
    desk.type(page.spins["K"], str(2 * parameters(2030)["K"]))
    assert projected(page) == pytest.approx(2 * counts(2030), rel=1e-5)
    desk.type(page.target.value, "500000")
    assert projected(page).sum() == pytest.approx(500_000)

    page.members.item(0, 0).setCheckState(Qt.CheckState.Unchecked)
    desk.settle()
    assert len(desk.results()) == 3
    desk.click(page.keep)
    assert desk.session.series.values.sum() == pytest.approx(500_000)


def test_saved_fits_of_other_files_take_their_years_from_the_user(desk):
    first, second = (replace(census(year), keys=(("", "People"),)) for year in (1990, 2000))
    desk.show(first, RECIPE)
    page = desk.tab("trends")
    desk.choose(page.source, "saved")
    assert "nothing to compare" in page.view.placeholder

    saved = (SavedFit("Censo 1990", first, RECIPE), SavedFit("Later", second, RECIPE))
    desk.session.change("Save", saved_fits=saved)
    desk.settle()
    assert page.members.item(0, 1).text() == "1990" and "“Later” has none" in page.messages.text()
    page.members.item(1, 1).setText("soon")
    assert page.members.item(1, 1).text() == ""
    page.members.item(1, 1).setText("2000")
    desk.settle()
    assert projected(page) == pytest.approx(counts(2010), rel=1e-5)

    other_law = replace(saved[1], recipe=replace(RECIPE, law="gompertz"))
    desk.session.change("Save", saved_fits=(saved[0], other_law))
    desk.settle()
    assert "same law" in page.messages.text() and not page.projecting.isVisible()
