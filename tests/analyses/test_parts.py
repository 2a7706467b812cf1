"""The parts of a place add up to it, in whole people."""

import json

import numpy as np
import pytest

from gmdesk.analyses.parts.apportioning import apportion
from gmdesk.analyses.parts.nesting import nest
from gmdesk.cli import main
from tests.shared import shared_file

TOWNS = {
    "Alba": [40000, 52000, 69000],
    "Brea": [9000, 8200, 7100],
    "Cano": [55, 48, 51],
    "Dosa": ["", 1200, 3100],
}
STATE = [49055, 61448, 79251]


def written(folder, rows, years=(2000, 2010, 2020)):
    lines = [("Population", *years), *((name, *values) for name, values in rows.items())]
    path = folder / "places.csv"
    path.write_text("\n".join(",".join(map(str, line)) for line in lines))
    return path


def scaled(capsys, path, *flags):
    main(["fit", str(path), "--by", "year", "--project-parts", "2040", *flags, "--json"])
    records = json.loads(capsys.readouterr().out)
    by_name = {record["name"].split(" · ")[-1]: record for record in records}
    return {name: one["scaled_projection"] for name, one in by_name.items()}, by_name


def test_largest_remainders_take_the_people_left_over():
    weights = np.array([[47.0, 1], [16, 1], [15.8, 1], [12, 0], [6.1, 0], [3.1, 0]])
    found = apportion(weights, np.array([10.0, 4.0]))
    assert found.T.tolist() == [[5, 2, 1, 1, 1, 0], [2, 1, 1, 0, 0, 0]]


@pytest.mark.parametrize("order", [1, -1])
def test_levels_are_found_with_totals_before_or_after_their_parts(order):
    towns = np.random.default_rng(0).integers(50, 90_000, (3, 40, 2)).astype(float)
    states = [[state.sum(axis=0), *state] for state in towns]
    counts = np.array([towns.sum(axis=(0, 1)), *(line for state in states for line in state)])
    tops, divisions = nest(counts[::order])
    assert tops == [0 if order == 1 else len(counts) - 1] == [divisions[0].whole]
    assert [len(division.parts) for division in divisions] == [3, 40, 40, 40]


def test_estimates_that_were_rounded_one_by_one_still_add_up():
    towns = np.random.default_rng(1).integers(4000, 20_000, (2, 12, 3)) / 2
    states = [line for state in towns for line in (state.sum(axis=0), *state)]
    tops, divisions = nest(np.ceil([towns.sum(axis=(0, 1)), *states]))
    assert (tops, [len(division.parts) for division in divisions]) == ([0], [2, 12, 12])


def test_towns_add_up_to_the_states_own_projection(tmp_path, capsys):
    path = written(tmp_path, {"Alba": TOWNS["Alba"], "Centro": STATE, **TOWNS})
    found, records = scaled(capsys, path, "--project-to", "2040")
    for year in ("2030", "2040"):
        assert found["Centro"][year] == round(records["Centro"]["projection"][year])
        assert sum(found[town][year] for town in TOWNS) == found["Centro"][year]
        assert all(found[town][year] % 1 == 0 for town in TOWNS)
    own = {town: records[town]["projection"]["2040"] for town in TOWNS}
    for town in TOWNS:
        assert (
            abs(found[town]["2040"] - found["Centro"]["2040"] * own[town] / sum(own.values())) < 1
        )


def test_a_given_total_is_met_and_a_far_one_is_doubted(tmp_path, capsys):
    found, records = scaled(capsys, written(tmp_path, TOWNS), "--parts-total", "250001")
    assert sum(one["2040"] for one in found.values()) == 250001
    assert "had to be multiplied" in " ".join(records["Alba"]["warnings"])


@pytest.mark.parametrize("flags", [(), ("--parts-of", "Centro")])
def test_an_official_projection_of_the_whole_is_kept(tmp_path, capsys, flags):
    rows = {"Centro": [*STATE, 95000, 110000], **{k: [*v, "", ""] for k, v in TOWNS.items()}}
    found, _ = scaled(capsys, written(tmp_path, rows, range(2000, 2041, 10)), *flags)
    assert [sum(found[town][year] for town in TOWNS) for year in ("2030", "2040")] == [95e3, 110e3]


def test_a_place_without_growth_to_read_or_without_a_last_count_is_named(tmp_path, capsys):
    rows = {**TOWNS, "Ermita": [30, 12, 0], "Faro": [500, 600, ""]}
    found, records = scaled(capsys, written(tmp_path, rows))
    assert (found["Ermita"]["2040"], found["Faro"]) == (0, {})
    said = records["Alba"]["warnings"]
    assert [name for name in ("Ermita", "Faro") if not any(name in one for one in said)] == []


def test_mexicos_states_add_up_to_the_country(capsys):
    path = shared_file("census/inegi_Poblacion_01.xlsx")
    main(
        [
            "fit",
            str(path),
            "--by",
            "year",
            "--where",
            "Total · Total",
            "--project-parts",
            "2030",
            "--json",
        ]
    )
    country, *states = (one["scaled_projection"] for one in json.loads(capsys.readouterr().out))
    assert len(states) == 32 and sum(state["2030"] for state in states) == country["2030"]
