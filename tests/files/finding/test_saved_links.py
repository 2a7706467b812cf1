"""A project of format 1, saved by a reader that named or read its series otherwise."""

from pathlib import Path

from gmdesk.app.opening import load
from gmdesk.core.progress import silent


def test_every_recipe_finds_its_series_or_keeps_the_numbers_saved():
    loaded = load(Path(__file__).with_name("read-before.gmdesk"), silent)
    series = [loaded.catalog.by_id[key] for key in loaded.project.recipes]
    names = [one.name for one in series if one.book]
    assert len(series) == 13
    assert {"Hombres · 2020", "Northvale · females", "Mujeres"} <= set(names)
    assert any("Piedra Alta · El Molino" in name for name in names)
    # These two had lost their first row, "In 1st year".
    assert [one.values[0] for one in series if not one.book] == [874, 861]
