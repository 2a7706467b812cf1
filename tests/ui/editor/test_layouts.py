import pytest

from gmdesk.files.project.archive import read_project
from tests.shared import shared_file
from tests.ui.editor.hands import AGES, CONTROL, MEN, WOMEN, Hands, Key, open_lines

ROMAN = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII"]
PLAIN = [("Age", "Men", "Women"), *zip(AGES, MEN, WOMEN, strict=True)]


def opened(desk, lines):
    hands = open_lines(desk, lines)
    desk.click(hands.pane.layout_button)
    return hands, hands.pane.layouts


def test_the_layout_is_shown_in_words_and_on_the_cells(desk):
    hands, bar = opened(desk, [("Census",), *(("North", *line) for line in PLAIN)])
    assert bar.title.text() == "Table A2:D10:" and bar.axis.currentText() == "Ages"
    captions = [bar.parts[key].text() for key in ("labels", "header", "keys")]
    assert captions == ["Ages or years (B)", "Header (2)", "Keys (A)"]
    assert len({hands.cells.shade(*at) for at in ((0, 0), (1, 2), (2, 0), (2, 1), (2, 2))}) == 5
    assert not bar.automatic.isVisible()
    desk.click(bar.finish)
    assert not (bar.isVisible() or hands.pane.layout_button.isChecked() or hands.steps.count())


@pytest.mark.parametrize("across", [False, True])
def test_labels_that_cannot_be_read_are_numbered_and_saved(desk, across):
    lines = [("Group", "Men", "Women"), *zip(ROMAN, MEN, WOMEN, strict=True)]
    hands = open_lines(desk, list(zip(*lines, strict=True)) if across else lines)
    assert not hands.series
    hands.choose("Show how it is read")
    bar = hands.pane.layouts
    hands.mark("labels", *((0, 1, 0, 3) if across else (1, 0, 3, 0)))
    desk.click(bar.by_rule)
    desk.type(bar.steps.start, "15")
    desk.click(bar.steps.open_end)
    assert bar.steps.preview.text().startswith("15-19, 20-24")
    assert hands.series == {"Men": MEN, "Women": WOMEN}
    assert list(desk.session.series.axis.labels) == [f"{a}-{a + 4}" for a in range(15, 50, 5)] + [
        "50+"
    ]
    desk.dialog_answer = path = desk.folder / "numbered.gmdesk"
    desk.menu("Save the project")
    (reading,) = read_project(path).project.documents[0].readings.values()
    assert reading.layouts == (bar.table,)
    desk.click(bar.automatic)
    assert not hands.series


def test_values_with_no_labels_at_all(desk):
    hands, bar = opened(desk, [("Men", "Women"), *zip(MEN, WOMEN, strict=True)])
    hands.mark("table", 0, 0, 8, 1)
    hands.mark("values", 1, 0, 8, 1)
    desk.click(bar.by_rule)
    assert hands.series == {"Men": MEN, "Women": WOMEN}
    assert list(desk.session.series.axis.labels) == AGES


def test_each_part_is_corrected_by_pointing(desk):
    top = [("", "Rural", "Urban"), PLAIN[0]]
    hands, bar = opened(desk, top + PLAIN[1:])
    assert list(hands.series) == ["Men · Rural", "Women · Urban"]
    hands.mark("header", 1, 0, 1, 0)
    assert list(hands.series) == ["Men", "Women"]
    hands.mark("table", 1, 0, 7, 1)
    assert list(hands.series.values()) == [MEN[:6]]
    hands.mark("values", 2, 2, 9, 2)
    assert list(hands.series.values()) == [MEN, WOMEN]
    desk.choose(bar.axis, "duration")
    assert desk.session.series.axis.kind == "duration" and hands.steps.count() == 4
    hands.click(3, 1)
    hands.press(Key.Key_Z, CONTROL)
    desk.settle()
    assert bar.axis.key() == "age"


def test_a_column_of_figures_becomes_a_key(desk):
    lines = [("Age", "Zone", "People")]
    lines += [(age, 711, value) for age, value in zip(AGES, MEN, strict=True)]
    lines += [(age, 923, value) for age, value in zip(AGES, WOMEN, strict=True)]
    hands, _ = opened(desk, lines)
    hands.mark("values", 1, 1, 2, 1)
    assert len(hands.series) == 4
    hands.mark("keys", 1, 1, 1, 1)
    assert list(hands.series.values()) == [MEN, WOMEN]


def test_the_direction_is_turned(desk):
    years = (1990, 2000, 2010, 2020)
    body = ((age, *(value + n for n in range(4))) for age, value in zip(AGES, MEN, strict=True))
    hands, bar = opened(desk, [("Age", *years), *body])
    desk.choose(bar.direction, "across")
    assert bar.axis.key() == "year" and bar.parts["labels"].text() == "Ages or years (1)"
    assert [900, 901, 902, 903] in hands.series.values()


def test_not_a_table_and_back(desk):
    hands, bar = opened(desk, PLAIN)
    desk.choose(bar.axis, None)
    assert not hands.series and not hands.hover(1, 1)
    desk.click(bar.automatic)
    assert hands.series == {"Men": MEN, "Women": WOMEN} and not hands.pane.source.reading.layouts


def test_a_selection_that_cannot_be_meant_is_refused(desk):
    hands, _ = opened(desk, PLAIN)
    for part, block, words in (
        ("header", (0, 0, 8, 0), "rows of headings"),
        ("keys", (1, 0, 1, 2), "columns that name"),
        ("labels", (1, 0, 3, 1), "one column or one row"),
        ("table", (2, 2, 2, 2), "whole table"),
    ):
        hands.mark(part, *block)
        assert words in desk.window.banner.text.text()
    assert hands.steps.count() == 0


def test_the_runner_up_is_one_click(desk):
    desk.open(shared_file("cases/reading/tall-header.xlsx"))
    hands = Hands(desk)
    (first,) = hands.cells.tables.layouts
    desk.click(hands.pane.notices.buttons[0])
    (second,) = hands.pane.source.reading.layouts
    assert hands.cells.tables.layouts == [second] and second.header_rows != first.header_rows
    hands.choose("Read it automatically")
    assert hands.cells.tables.layouts == [first]
