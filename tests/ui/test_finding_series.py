"""The list of series and its filters."""

import pytest

from tests.ui.desk import texts

AGES = ("0-4", "5-9", "10-14", "15-19", "20-24", "25-29", "30-34")
ROWS = (("North", "Men"), ("North", "Women"), ("South", "Men"), ("Isle", "Women"))


@pytest.fixture
def series_list(desk):
    lines = [",".join(("Region", "Sex", *AGES))]
    for number, keys in enumerate(ROWS):
        lines.append(",".join((*keys, *(str(900 + number - 11 * x * x) for x in range(7)))))
    path = desk.folder / "regions.csv"
    path.write_text("\n".join(lines), encoding="utf-8")
    desk.open(path)
    return desk.workspace.series_list


def test_each_filter_offers_only_what_the_others_leave(desk, series_list):
    region, sex = series_list.filters.dimensions.values()
    desk.choose(sex, "Men")
    assert (texts(region)[1:], texts(sex)[1:]) == (["North", "South"], ["Men", "Women"])
    desk.choose(region, "South")
    assert texts(sex)[1:] == ["Men"]
    assert desk.workspace.title.text() == "South · Men"
    desk.choose(sex, None)
    assert texts(region)[1:] == ["North", "South", "Isle"] and region.key() == "South"


def test_a_sex_is_one_choice_in_any_language(desk, series_list):
    desk.open_table(AGES, name="otro.csv", Hombres=range(7, 0, -1), Mujeres=range(8, 1, -1))
    desk.choose(series_list.filters.place, ())
    sex = series_list.filters.dimensions["Sex"]
    assert texts(sex)[1:] == ["Men", "Women"]
    desk.choose(sex, "Men")
    names = [series.name for series in desk.session.listed]
    assert names == ["North · Men", "South · Men", "Hombres"]


def test_clearing_keeps_a_search_that_something_answers(desk, series_list):
    desk.choose(series_list.filters.dimensions["Region"], "South")
    desk.type(series_list.search, "isle")
    desk.click(series_list.widen)
    assert [series.name for series in desk.session.listed] == ["Isle · Women"]
    desk.type(series_list.search, "nowhere")
    desk.click(series_list.widen)
    assert len(desk.session.listed) == len(ROWS)


def test_a_file_of_one_sheet_is_named_once_in_the_sheet_box(desk, series_list):
    desk.open_table(AGES, name="other.csv", Men=range(7, 0, -1))
    assert texts(series_list.filters.place) == ["regions", "other", "Everything open"]
