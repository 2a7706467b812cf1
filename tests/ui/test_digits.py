from dataclasses import replace

from PySide6.QtGui import QGuiApplication

from tests.cli.test_digits import LABELS, STEEP, gives


def texts(spins):
    return {key: spin.text() for key, spin in spins.items()}


def test_boxes_tables_and_copied_cells_give_the_curve(desk):
    desk.open_table(LABELS, North=STEEP)
    recipe = desk.session.recipe
    plain = replace(recipe.preparation, cumulation="none")
    desk.session.set_recipe(
        replace(recipe, law="makeham", estimator="least-squares", preparation=plain)
    )
    desk.settle()
    fitted, spins = desk.session.fit.fitted, desk.workspace.page("fit").parameters.spins
    assert gives(texts(spins), fitted)
    box = spins["b"].lineEdit()
    assert box.width() > box.fontMetrics().horizontalAdvance(box.text())
    assert gives({row[0]: row[1] for row in desk.results(1)}, fitted)
    desk.workspace.results.view.copy_all()
    lines = [line.split("\t") for line in QGuiApplication.clipboard().text().splitlines()]
    assert gives({line[0]: line[1] for line in lines[1:]}, fitted)
    assert gives(texts(desk.tab("what-if").spins), fitted)
    desk.tab("fit")
    desk.type(spins["b"], "0.999999987")
    assert spins["b"].text() == "0.999999987"
