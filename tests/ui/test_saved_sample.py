"""Files of each format, with made-up figures, that every release must open. Never remake them."""

import datetime
from pathlib import Path

from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.series.measure import Correction
from gmdesk.files.grid import Block, CellError, Scaled
from gmdesk.files.project.model import Shift

SAMPLES = Path(__file__).parents[1] / "files" / "project"


def test_the_sample_project_opens_whole(desk):
    desk.open(SAMPLES / "format-1.gmdesk")
    session, project = desk.session, desk.session.project
    (document,), (kept,), (saved,) = project.documents, project.derived, project.saved_fits
    ages, _, others, hidden = document.book.sheets
    assert ages.merged == (Block(1, 0, 1, 2),) and hidden.hidden
    assert others.rows[8] == {4: datetime.date(2020, 3, 15), 5: CellError("#DIV/0!")}
    assert document.originals == {"Edades": {(4, 1): 8800}}
    assert document.shifts == {"Edades": (Shift("rows", 0, 1),)}
    (selected,) = session.catalog.found("censo.xlsx", "Otros").series
    assert list(selected.values) == [5000, 4000, 3000, 900]
    assert (kept.values[0], project.unedited[kept.id].values[0]) == (0.06, 0.05)
    assert saved.recipe.preparation.add == (saved.others[0].id,)
    assert project.notes == "Cifras ficticias.\nPara probar el formato."
    assert session.series.name == "Varones" and list(session.series.values[:2]) == [9000, 8850]
    assert session.fit.recipe == Recipe("makeham", "groups", Preparation(cumulation="cumulate"))

    assert desk.tab("single-ages").controls["method"].key() == "sprague"
    page = desk.tab("what-if")
    assert page.spins["K"].value() == 90000 and page.scenarios.list.count() == 1
    assert desk.tab("batch").run is not None
    session.select(session.catalog.found("censo.xlsx", "Censos").series[0].id)
    desk.settle()
    assert desk.tab("projection").to.value() == 2065
    assert desk.tab("growth").rows[2].name.text() == "Baja"
    assert desk.tab("dates").day.key() == "01-01"
    assert not desk.window.files.saver.unsaved


def test_the_sample_recipe_applies(desk):
    labels = [f"{age}-{age + 4}" for age in range(0, 40, 5)]
    desk.open_table(labels, Mujeres=range(80, 0, -10), Hombres=range(90, 10, -10))
    desk.window.files.open_path(SAMPLES / "format-1.gmrecipe")
    desk.settle()
    steps = desk.session.recipe.preparation
    assert desk.session.recipe.law == "gompertz" and steps.left_out == (20,)
    assert [desk.session.others[key].name for key in steps.add] == ["Hombres"]
    assert "leaves out" in desk.window.banner.text.text()


def test_the_sample_of_format_2_opens_whole(desk):
    desk.open(SAMPLES / "format-2.gmdesk")
    session = desk.session
    activity, long = session.project.documents
    (sheet,) = activity.book.sheets
    assert (sheet.hidden_rows, sheet.hidden_columns) == ({11}, {5})
    assert sheet.scaled == (Scaled(Block(1, 2, 8, 2), 100),)
    assert long.originals == {"largo": {(6, 2): "7000"}}
    assert list(session.series.values) == [5000, 5400, 5800, 6200, 6600, 7100]
    assert session.suggested and session.fit.law.key == "recent-growth"
    assert desk.tab("batch").table.shown.rowCount() == 3
    assert desk.tab("parts").settings == {"to": 2040, "total": 30000}

    active = session.catalog.found("actividad.xlsx", "Actividad").series[0]
    assert active.axis.labels[:2] == ("15-19", "20-24") and active.axis.labels[-1] == "50+"
    session.select(active.id)
    desk.settle()
    assert not session.suggested and session.fit.law.key == "makeham-two-bends"
    assert session.series.correction == Correction("counts", None, "female", "people")
    assert desk.tab("single-ages").controls["open_age"].value() == 100
    desk.tab("fit")
    desk.click(desk.workspace.figure)
    fields = desk.workspace.figure_dialog.fields
    assert (fields["title"].text(), fields["source"].text()) == ("Gráfica 1", "Fuente: ficticia")
    assert fields["width"].value() == 12


def test_the_sample_recipe_of_format_2_brings_its_measure(desk):
    labels = [f"{age}-{age + 4}" for age in range(0, 50, 5)]
    desk.open_table(labels, Total=range(100, 0, -10))
    desk.window.files.open_path(SAMPLES / "format-2.gmrecipe")
    desk.settle()
    assert desk.session.recipe == Recipe("makeham-two-bends", "quasi-likelihood")
    assert desk.session.series.correction == Correction("counts", subject="deaths")
