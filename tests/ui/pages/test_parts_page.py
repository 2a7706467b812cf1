from tests.analyses.test_parts import STATE, TOWNS, written


def test_a_states_towns_add_up_with_no_typing_and_then_to_a_typed_total(desk):
    desk.open(written(desk.folder, {"Centro": STATE, **TOWNS}))
    page = desk.tab("parts")
    state, *towns = page.section.tables[0].rows
    assert [row[0] for row in towns] == list(TOWNS) and {row[-1] for row in towns} == {"Centro"}
    assert sum(row[-2] for row in towns) == state[-2] > STATE[-1]
    desk.type(page.options.controls["to"], "2030")
    desk.type(page.options.controls["total"], "100001")
    assert sum(row[-2] for row in page.section.tables[0].rows[1:]) == 100001


def test_the_year_typed_in_projection_holds_for_its_parts(desk):
    desk.open(written(desk.folder, {"Centro": STATE, **TOWNS}))
    desk.type(desk.tab("projection").to, "2055")
    page = desk.tab("parts")
    assert page.section.tables[0].columns[-2].title == "2055"
    assert page.options.controls["to"].lineEdit().placeholderText() == "2055 (auto)"


def test_a_narrow_window_gives_the_projection_all_the_room(desk):
    desk.open(written(desk.folder, {"Centro": STATE, **TOWNS}))
    desk.tab("projection")
    assert [plot.isVisible() for plot in desk.workspace.plot.plots] == [True, True]
    desk.window.resize(900, 500)
    desk.settle()
    assert [plot.isVisible() for plot in desk.workspace.plot.plots] == [True, False]
    view = desk.workspace.plot
    desk.qtbot.waitUntil(lambda: view.plots[0].width() > 0.8 * view.width())
    assert desk.workspace.export.text() == "Export…"
