"""A long table in the window: few of its series are ever built, and an edit searches nothing."""

import pytest

from gmdesk.core.messages import Refusal
from gmdesk.files import finding, reading
from gmdesk.text.words import say
from tests.benchmarks.national import municipality, write_projection


def test_it_is_filtered_edited_and_reopened(desk, monkeypatch):
    session, space = desk.session, desk.workspace
    desk.open(write_projection(desk.folder / "national.csv", 400, 2))
    (index,) = session.catalog.indexes.values()
    assert len(session.others) == 400 * 2 * (2 + 18)
    space.series_list.search.setText(f"{municipality(397)} mujeres 2021")
    (series,) = session.listed
    session.select(series.id)
    desk.settle()
    row = 1 + 397 * 72 + 54  # the header, 72 rows to a place, and three runs of 18 ages
    assert series.value_cells.at(0) == (row, 5)
    assert len(index.series.built) < len(index.series) / 3
    with monkeypatch.context() as patch:
        patch.delattr(finding, "_searched")
        space.editor.commands.enter(row, 5, "4321")
        desk.settle()
    assert session.fit.series.values[0] == 4321
    desk.dialog_answer = desk.folder / "work.gmdesk"
    desk.menu("Save the project")
    desk.menu("New project")
    desk.open(desk.folder / "work.gmdesk")
    assert (session.series.id, session.series.values[0]) == (series.id, 4321)


def test_a_file_that_does_not_fit_in_memory_gets_advice(tmp_path, monkeypatch):
    def exhausted(*arguments):
        raise MemoryError

    monkeypatch.setattr(reading, "read_text", exhausted)
    with pytest.raises(Refusal) as caught:
        reading.read_book(write_projection(tmp_path / "national.csv", 1, 1))
    assert "national.csv" in (said := say(caught.value.message)) and "split the file" in said
