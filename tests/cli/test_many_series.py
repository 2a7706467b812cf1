"""What a command does differently, or must not, when there are many series."""

import json
import sys

import numpy as np
import pytest

from gmdesk.analyses.batch import subjects
from gmdesk.analyses.declaration import Analysis
from gmdesk.cli import console, json_text
from tests.core.simulated import active_population, groups_axis

MAKEHAM = ("--law", "makeham", "--cumulate", "--json")


@pytest.fixture
def places(table):
    counts = active_population(np.random.default_rng(1), 12).astype(int).tolist()
    named = {f"Place {letter}": line for letter, line in zip("ABCDEFGHIJKL", counts, strict=True)}
    return table(groups_axis(16).labels, head="Age", **named)


def advised(run):
    return {one["name"] for one in run.json if "does better" in " ".join(one["warnings"])}


def test_among_very_many_only_the_worst_get_a_better_law_and_that_is_said(
    gmdesk, places, monkeypatch
):
    every = gmdesk("fit", places, *MAKEHAM)
    assert len(advised(every)) > 5
    assert "sought only" not in every.err
    monkeypatch.setattr(subjects, "_MOST_ADVISED", 5)
    monkeypatch.setattr(subjects, "_WORST_ADVISED", 2)
    some = gmdesk("fit", places, *MAKEHAM)
    worst = sorted(some.json, key=lambda one: (one["verdict"] == "poor", one["error_percent"]))
    assert advised(some) == {one["name"] for one in worst[-2:]}
    assert "sought only for the worst 2" in some.err


def test_a_workbook_answers_each_series_once(gmdesk, places, tmp_path, monkeypatch):
    ran, run = [], Analysis.run
    monkeypatch.setattr(Analysis, "run", lambda *given: ran.append(given[1]) or run(*given))
    assert gmdesk("ages", places, "--out", tmp_path / "ages.xlsx").code == 0
    assert len(ran) == 12


def test_only_a_terminal_is_shown_progress_and_the_line_is_wiped(gmdesk, places, monkeypatch):
    monkeypatch.setattr(console, "_PATIENCE", -1)
    plain = gmdesk("fit", places, "--json")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    watched = gmdesk("fit", places, "--json")
    assert "\r" not in plain.err
    assert watched.out == plain.out
    *shown, last = filter(None, watched.err.split("\r"))
    percents = [int(line.removeprefix("gmdesk: ").strip("% ")) for line in shown]
    assert len(percents) > 1
    assert percents == sorted(percents)
    assert last.isspace()


@pytest.mark.parametrize("count", [1, 500, 501])
@pytest.mark.parametrize("name", ['Año · "x" \\xe9 😀\n', "not Unicode \udce9"])
def test_json_is_ascii_and_gives_back_what_was_put_in(capsys, name, count):
    record = {"name": name, "values": [0.1, 1e-300, None, np.float64(1 / 3)]}
    json_text.show([json_text.line(record)] * count)
    text = capsys.readouterr().out
    assert text.isascii()
    assert json.loads(text) == [record] * count
    assert len(text.splitlines()) == count + 2
