import pytest

from gmdesk.core.series.measure import Correction, measure_of
from gmdesk.files.project import recipes
from gmdesk.files.project.archive import Saved, read_project, write_project
from gmdesk.ui.pages.measure_box import MeasureBox
from gmdesk.ui.project import recipe_files
from tests.core.life import FIVES, column, labels

MOTHERS = labels(FIVES[3:10], open_end=False)
BIRTHS = {"Norte": [13, 75, 149, 136, 81, 25, 3], "Sur": [40, 120, 160, 130, 70, 22, 4]}


def box_of(desk):
    return desk.window.findChild(MeasureBox)


def test_one_click_corrects_the_measure_and_it_is_saved(desk):
    desk.open_table(MOTHERS, **BIRTHS)
    box, session = box_of(desk), desk.session
    assert box.kind.currentText() == "Counts" and box.why.text().startswith("Assumed.")

    desk.choose(box.kind, ("fertility-rates", None))
    assert box.per.key() == 1000 and "gives no unit" in box.why.text()
    assert session.fit.data.by_group == pytest.approx([v / 1000 for v in BIRTHS["Norte"]])
    desk.click(box.for_listed)
    assert [measure_of(one).kind for one in session.listed] == ["fertility-rates"] * 2

    write_project(desk.folder / "p.gmdesk", Saved(session.project))
    saved = read_project(desk.folder / "p.gmdesk").project.measures
    assert list(saved.values()) == [Correction("fertility-rates")] * 2

    desk.choose(box.kind, None)
    assert box.kind.currentText() == "Counts"
    session.history.stack.undo()
    desk.settle()
    assert box.kind.currentText() == "Fertility rates"


def test_a_recipe_carries_the_correction(desk):
    desk.open_table(MOTHERS, **BIRTHS)
    session, path = desk.session, desk.folder / "r.gmrecipe"
    desk.choose(box_of(desk).kind, ("fertility-rates", None))
    recipe_files.save(session, session.series, path)
    assert recipes.read_recipes(path)[0].measure == Correction("fertility-rates")
    session.select(session.listed[1].id)
    desk.settle()
    recipe_files.apply(desk.window, session, session.series, path)
    desk.settle()
    assert box_of(desk).kind.currentText() == "Fertility rates"


def test_deaths_beside_their_population_become_rates_with_a_click(desk):
    deaths, people = column("dx", FIVES).round(), column("Lx", FIVES).round()
    desk.open_table(labels(FIVES), Deaths=deaths, Population=people)
    box = box_of(desk)
    assert box.kind.currentText() == "Counts of deaths"
    desk.click(box.as_rate)
    assert desk.session.fit.data.by_group == pytest.approx(deaths / people)
    assert not box.as_rate.isVisible() and "Death rates" in box.why.text()
