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
