import numpy as np
import pytest
from PySide6.QtCore import Qt

from gmdesk.core.fitting.examples import examples
from gmdesk.core.laws import LAWS
from tests.core.published import CASES

MEN, WOMEN = (CASES[f"aguascalientes-1990-active-{who}"] for who in ("men", "women"))


@pytest.fixture
def page(desk):
    both = np.add(MEN["values"], WOMEN["values"])
    desk.open_table(MEN["labels"], Men=MEN["values"], Women=WOMEN["values"], Both=both)
    page = desk.workspace.page("fit")
    desk.choose(page.method.law, "makeham")
    return page


def shown(page):
    return {key: spin.value() for key, spin in page.parameters.spins.items()}


def pick_row(desk, row):
    view = desk.workspace.series_list.view
    desk.click(view.viewport(), view.visualRect(view.model().index(row, 0)).center())


def test_the_working_is_the_published_one(desk, page):
    desk.choose(page.method.estimator, "groups")
    assert shown(page) == pytest.approx(MEN["expect"]["parameters"], rel=1e-4)
    desk.lower(desk.workspace.working)
    cells = [v for table in desk.workspace.working.tables.tables for row in table.rows for v in row]
    numbers = np.array([value for value in cells if isinstance(value, float)])
    for printed in MEN["expect"]["working_base_10"].values():
        assert all(np.nanmin(abs(numbers - value)) < 2e-5 for value in printed)
    assert desk.workspace.working.tables.view.model().rowCount() > 0


def test_a_choice_goes_on_to_the_next_series(desk, page):
    desk.choose(page.method.estimator, "groups")
    pick_row(desk, 1)
    assert shown(page) == pytest.approx(WOMEN["expect"]["parameters"], rel=1e-4)


def test_a_held_parameter_stays_with_its_series(desk, page):
    desk.type(page.parameters.spins["a"], "1")
    assert page.parameters.held["a"].isChecked()
    held = shown(page)
    pick_row(desk, 1)
    assert not page.parameters.held["a"].isChecked()
    pick_row(desk, 0)
    assert shown(page) == held
    desk.choose(page.method.law, "gompertz")
    assert shown(page) == pytest.approx({key: held[key] for key in "Kbd"}, rel=1e-6)


def test_a_click_leaves_a_point_out_and_selects_its_row(desk, page):
    before, height = shown(page), sum(MEN["values"][:4])
    desk.click(page.cumulated)
    desk.lower(desk.workspace.results)
    desk.click(page.plot.viewport(), desk.point(page.plot, 30, height))
    assert desk.results()[3][-1] == "Left out"
    assert desk.workspace.results.view.currentIndex().row() == 3
    assert [list(values) for values in page.plot.plots[0].ring.getData()] == [[30], [height]]
    assert shown(page) != before
    desk.click(page.preparation.restore)
    assert shown(page) == before


def test_an_estimator_that_cannot_apply_is_disabled_with_the_reason(desk):
    totals = [81249645, 91158290, 97483412, 103263388, 112336538, 126014024]
    desk.open_table([1990, 1995, 2000, 2005, 2010, 2020], first="Year", Population=totals)
    method = desk.workspace.page("fit").method
    desk.choose(method.law, "makeham")
    assert not method.estimator.item("groups").isEnabled()
    assert "spac" in method.estimator.item("groups").toolTip()
    assert method.estimator.item("least-squares").isEnabled()


def test_preparation_steps(desk, page):
    steps = page.preparation
    desk.click(steps.more.button)
    desk.choose(steps.cumulation, "none")
    steps.divide_by.showPopup()
    both = next(s.id for s in desk.session.listed if s.name == "Both")
    desk.choose(steps.divide_by, both)
    desk.choose(steps.first, 15)
    desk.choose(steps.last, 60)
    rates = np.divide(MEN["values"], np.add(MEN["values"], WOMEN["values"]))
    assert page.plot.charts[0].traces[0].y == pytest.approx(rates[1:-1])
    desk.type(steps.divisor, "0,01")
    assert page.plot.charts[0].traces[0].y == pytest.approx(100 * rates[1:-1])


def test_a_refusal_is_a_sentence_and_the_points_stay(desk, page):
    desk.click(page.preparation.more.button)
    desk.choose(page.preparation.last, 15)
    assert "too few points" in page.messages.text() and set(shown(page).values()) == {None}
    assert len(page.plot.charts[0].traces[0].x) == 2


@pytest.mark.parametrize("law", LAWS)
def test_every_law_and_estimator_by_pointing(desk, law):
    suited = {"fertility": "relational-gompertz", "population": "logistic-rate"}
    wanted = law if any(e.recipe.law == law for e in examples()) else None
    wanted = wanted or suited.get(LAWS[law].questions[0], "makeham")
    example = next(e for e in examples() if e.recipe.law == wanted)
    desk.show(example.series, example.recipe, tuple(example.others.values()))
    page = desk.workspace.page("fit")
    desk.choose(page.method.law, law)
    assert LAWS[law].typeset in page.method.formula.text()
    assert list(page.parameters.spins) == [parameter.key for parameter in LAWS[law].parameters]
    for estimator in LAWS[law].estimators:
        if page.method.estimator.item(estimator).isEnabled():
            desk.choose(page.method.estimator, estimator)
            assert (desk.session.recipe.law, desk.session.recipe.estimator) == (law, estimator)
            assert None not in shown(page).values() or page.messages.text()


def test_a_worked_example_opens_from_the_start_screen(desk):
    tree = desk.window.start.examples
    item = tree.topLevelItem(0).child(0)
    assert "Nájera" in item.text(2)
    desk.click(tree.viewport(), tree.visualItemRect(item).center())
    assert shown(desk.workspace.page("fit")) == pytest.approx(MEN["expect"]["parameters"], rel=1e-4)
    assert desk.session.history.stack.isClean()


def test_a_result_becomes_a_series(desk, page):
    desk.choose(page.method.estimator, "groups")
    desk.click(page.details.button)
    desk.click(page.keep)
    assert desk.workspace.title.text() == "Men · Fitted"
    assert np.cumsum(desk.session.series.values) == pytest.approx(MEN["expect"]["fitted"], rel=1e-5)


def test_a_saved_fit_comes_back(desk, page):
    desk.choose(page.method.estimator, "groups")
    desk.click(page.details.button)
    desk.click(page.save)
    desk.choose(page.method.law, "gompertz")
    pick_row(desk, 1)
    saved = desk.workspace.saved_fits.list
    desk.click(saved.viewport(), saved.visualItemRect(saved.item(0)).center())
    assert shown(page) == pytest.approx(MEN["expect"]["parameters"], rel=1e-4)


def test_search_and_rename(desk, page):
    series_list = desk.workspace.series_list
    desk.type(series_list.search, "WOM")
    assert desk.workspace.title.text() == "Women"
    desk.menu("Rename the series")
    desk.type(series_list.view.focusWidget(), "<b>Women</b> & girls")
    assert desk.workspace.title.text() == "<b>Women</b> & girls"
    assert desk.workspace.title.textFormat() == Qt.TextFormat.PlainText
    desk.session.history.stack.undo()
    desk.settle()
    assert desk.workspace.title.text() == "Women"


def test_recipes_follow_a_series_whose_heading_is_edited(desk, page):
    desk.choose(page.method.estimator, "groups")
    pick_row(desk, 1)
    desk.choose(page.method.estimator, "iterative")
    grid = desk.workspace.editor.grid
    grid.go(0, 1)
    desk.qtbot.keyClick(grid, Qt.Key.Key_F2)
    desk.type(grid.focusWidget(), "Males")
    pick_row(desk, 0)
    assert desk.workspace.title.text() == "Males"
    assert shown(page) == pytest.approx(MEN["expect"]["parameters"], rel=1e-4)


def test_enter_in_the_search_prefers_a_whole_word(desk):
    desk.open_table(MEN["labels"], Women=WOMEN["values"], Men=MEN["values"])
    desk.type(desk.workspace.series_list.search, "men")
    assert desk.workspace.title.text() == "Men"
