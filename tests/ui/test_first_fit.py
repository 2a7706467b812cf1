"""The suggestion follows the values until the user chooses, and the verdict comes first."""

import numpy as np
import openpyxl
import pytest

from gmdesk.files.project.archive import read_project
from tests.core.mexico import ACTIVE_PEOPLE, INACTIVE_PEOPLE, WORKING_AGES


@pytest.fixture
def page(desk):
    """A table whose first three values are in, as while it is being typed."""
    desk.open_table(WORKING_AGES, Inactive=[*INACTIVE_PEOPLE[:3], *[""] * 13])
    return desk.workspace.page("fit")


def fill(desk, rows):
    grid = desk.workspace.editor.grid
    for row in rows:
        grid.model().setData(grid.model().index(row + 1, 1), str(INACTIVE_PEOPLE[row]))
    desk.settle()


def test_a_table_typed_row_by_row_ends_with_the_law_that_suits_it(desk, page):
    assert len(desk.session.fit.free) == 2
    fill(desk, range(3, 9))
    fill(desk, range(9, 16))
    assert page.method.law.key() == "makeham-hump"
    assert page.messages.headline.text().startswith("Good fit.")
    for _ in range(13):
        desk.session.history.stack.undo()
    desk.settle()
    assert len(desk.session.fit.free) == 2


def test_a_chosen_law_stays_and_a_better_one_is_offered(desk, page):
    desk.choose(page.method.law, "gompertz")
    fill(desk, range(3, 16))
    assert page.method.law.key() == "gompertz"
    assert page.messages.headline.text().startswith("Poor fit.")
    assert "“Makeham with a hump” does better" in page.messages.warnings.text()
    summary = openpyxl.load_workbook(desk.export())["Summary"]
    assert "Poor" in [row[0].value for row in summary.iter_rows(max_row=6)]
    desk.click(page.use_better)
    assert page.method.law.key() == "makeham-hump" and not page.use_better.isVisible()


def test_to_pick_the_suggested_law_by_hand_is_to_choose_it(desk, page):
    law = desk.session.recipe.law
    page.method.law.activated.emit(page.method.law.currentIndex())
    fill(desk, range(3, 16))
    assert desk.session.recipe.law == law != "makeham-hump"


def test_the_choice_can_be_given_back(desk, page):
    desk.choose(page.method.law, "gompertz")
    desk.menu("Use the suggested fit")
    fill(desk, range(3, 16))
    assert page.method.law.key() == "makeham-hump"


@pytest.mark.parametrize("chosen", [False, True])
def test_a_saved_project_remembers_whether_the_user_chose(desk, page, chosen):
    if chosen:
        desk.choose(page.method.law, "gompertz")
    desk.dialog_answer = path = desk.folder / "work.gmdesk"
    desk.menu("Save the project")
    assert (read_project(path).project.suggested is None) == chosen
    desk.menu("New project")
    desk.open(path)
    fill(desk, range(3, 16))
    assert desk.session.recipe.law == ("gompertz" if chosen else "makeham-hump")


def test_dividing_by_the_population_brings_a_law_of_proportions(desk):
    people = np.add(ACTIVE_PEOPLE, INACTIVE_PEOPLE)
    desk.open_table(WORKING_AGES, **{"Active population": ACTIVE_PEOPLE, "Population": people})
    steps = desk.tab("fit").preparation
    steps.divide_by.showPopup()
    desk.choose(steps.divide_by, desk.session.listed[1].id)
    fit = desk.session.fit
    assert fit.data.observed == pytest.approx(ACTIVE_PEOPLE / people)
    assert fit.recipe.settings in ({"N": 1}, {"k1": 1}) and fit.verdict.grade == "good"
