"""The quick ways, by columns and after an edit, give what a search of every cell gives."""

import gc
import itertools
import random
import weakref
from dataclasses import fields, replace

import pytest

from gmdesk.core.progress import Cancelled, silent
from gmdesk.core.series.cells import address
from gmdesk.files import coded, finding
from gmdesk.files.finding import find_series
from gmdesk.files.finding.by_columns import search_by_columns, survey
from gmdesk.files.finding.edits import after_edit
from gmdesk.files.finding.result import Reading, Selection
from gmdesk.files.finding.search import search
from gmdesk.files.grid import Block
from gmdesk.files.reading import read_pasted, text
from gmdesk.files.roster import roster_of, series_at
from gmdesk.text.words import say

PLACES = [f"Villa {a}{b}" for a in ("Alta", "Baja", "Nueva") for b in ("mira", "sol", "monte")]
AGES = ["0-4", "5-9", "10-14", "15-19", "20 y más"]
SHAPES = ["long", "totals", "shuffled", "by_age", "numbered", "two_values", "wide", "years_across"]
SLIPS = ["key", "case", "blank_key", "label", "year", "text", "blank", "dash", "twice", "lost"]


@pytest.fixture(autouse=True)
def small_tables_count_as_long(monkeypatch):
    """So that most rows of a table of 400 are outside the sample."""
    monkeypatch.setattr(text, "LONG", 10)
    monkeypatch.setattr(coded, "_MOST_CODES", 50)
    for name, value in {
        "_HEAD_CELLS": 0,
        "_HEAD": 45,
        "_TAIL": 8,
        "_RUNS": 3,
        "_RUN": 10,
        "_ODD": 20,
    }.items():
        monkeypatch.setattr(survey, name, value)
    monkeypatch.setattr(survey, "_COVERED_WORDS", 7)
    monkeypatch.setattr(survey, "_COVERED", 7)


def table(shape, chance):
    """The header and the rows. Two places share a name, so the code is needed."""
    names = [*PLACES[:-1], PLACES[0]] if chance.random() < 0.5 else PLACES
    years = ["2010", "2015", "2020", "2025"]
    header = ["Clave", "Municipio", "Año", "Sexo", "Edad", "Población"]
    rows = []
    for (code, name), year, sex in itertools.product(
        enumerate(names, 1001), years, ("Hombres", "Mujeres")
    ):
        counts = {age: chance.randrange(3000, 90000) for age in AGES}
        if shape in ("totals", "wide"):
            counts["No especificado"] = chance.randrange(9)
            counts = {"Total": sum(counts.values()), **counts}
        if shape == "wide":
            header = [*header[:4], *counts]
            rows.append([str(code), name, year, sex, *map(str, counts.values())])
        else:
            rows += [[str(code), name, year, sex, age, str(n)] for age, n in counts.items()]
    if shape == "shuffled":
        chance.shuffle(rows)
    elif shape == "by_age":
        rows.sort(key=lambda row: AGES.index(row[4]))
    elif shape == "numbered":
        header, rows = ["Renglón", *header], [[str(n), *row] for n, row in enumerate(rows, 1)]
    elif shape == "two_values":
        header = [*header, "Tasa"]
        rows = [[*row[:5], f"{int(row[5]):,}".replace(",", "."), f"0,{row[5]}"] for row in rows]
    elif shape == "years_across":
        header = [*header[:2], *header[3:5], *years]
        rows = [[*r[:2], *r[3:5], *(r[5] + y[-1] for y in years)] for r in rows if r[2] == "2010"]
    return header, rows


def plant(slip, header, rows, line):
    """Make a slip, and give its column if a reader could tell that there is one."""
    row, sex = rows[line], header.index("Sexo")
    if slip in ("twice", "lost"):
        rows[line : line + 1] = [row, [*row[:-1], "7"]] if slip == "twice" else []
        return None
    heading = {"label": "Edad", "year": "Año"}.get(slip)
    column = header.index(heading) if heading in header else sex
    column = len(row) - 1 if slip in ("text", "blank", "dash") else column
    typed = {"case": row[column].upper(), "text": "12x4", "dash": "-", "year": "2O10"}
    row[column] = "" if "blank" in slip else typed.get(slip, row[column][:-1] + "z")
    return (
        column
        if slip == "text" or (slip == "key" and "Edad" in header and "Año" in header)
        else None
    )


def sheet_of(header, rows):
    lines = ["Proyección de población", "", *map(";".join, [header, *rows]), "Fuente: inventada"]
    return read_pasted("\n".join(lines), "t").sheets[0]


def plainly(sheet, reading=None):
    return search(replace(sheet, rows=dict(sheet.rows.items())), reading or Reading(), "b", silent)


def essence(found, sheet):
    def one(series):
        own = {f.name: getattr(series, f.name) for f in fields(series) if f.init}
        cells = {name: list(own[name]) for name in ("label_cells", "value_cells")}
        return own | cells | {"values": series.values.tobytes()}

    roles = [found.ledger.role(row, c) for row, cells in sheet.rows.items() for c in cells]
    said = found.assumptions, dict(found.problems), found.omissions, found.repairs
    return [one(series) for series in found.series], said, found.layouts, found.decimal, roles


@pytest.mark.parametrize("shape", SHAPES)
def test_a_clean_table_is_listed_without_building_a_series(shape):
    sheet = sheet_of(*table(shape, random.Random(shape)))
    found, wanted = search_by_columns(sheet, Reading(), "b", silent), plainly(sheet)
    own, theirs = found.series.directory, roster_of(wanted.series).directory
    assert own.ids == theirs.ids and own.ids and not found.series.built
    assert {k: v.tolist() for k, v in own.kinds.items()} == {
        k: v.tolist() for k, v in theirs.kinds.items()
    }
    for position, series in enumerate(wanted.series):
        keys = {(k.name, k.values[k.taken[position]]) for k in own.keys if k.taken[position] >= 0}
        assert keys == set(series.keys)
    cell = wanted.series[-1].value_cells.at(1)
    assert [s.id for s in series_at(found.series, *cell)] == [
        s.id for s in series_at(wanted.series, *cell)
    ]
    assert essence(found, sheet) == essence(wanted, sheet)


@pytest.mark.parametrize(("shape", "slip"), list(itertools.product(SHAPES, SLIPS))[::3])
def test_a_slip_has_the_same_outcome_and_is_named_by_its_cell(shape, slip):
    chance = random.Random(shape + slip)
    header, rows = table(shape, chance)
    line = chance.choice([0, len(rows) - 1, *chance.sample(range(len(rows)), 4)])
    column = plant(slip, header, rows, line)
    sheet = sheet_of(header, rows)
    found = search_by_columns(sheet, Reading(), "b", silent)
    assert essence(found, sheet) == essence(plainly(sheet), sheet)
    if column is not None:
        assert address(line + 3, column) in say(found.problems[line + 3, column])


def test_the_users_choices_hold():
    sheet = sheet_of(*table("two_values", random.Random(1)))
    chosen = Selection(Block(203, 4, 207, 4), (Block(203, 5, 207, 5),))
    layout = replace(plainly(sheet).layouts[0], key_columns=(0, 1, 2, 3, 4, 6))
    for reading in (Reading(decimal=".", selections=(chosen,)), Reading(layouts=(layout,))):
        found = search_by_columns(sheet, reading, "b", silent)
        assert essence(found, sheet) == essence(plainly(sheet, reading), sheet)


def test_a_long_table_marked_as_no_table_is_not_searched_row_by_row():
    sheet = sheet_of(*table("long", random.Random(1)))
    reading = Reading(layouts=(replace(plainly(sheet).layouts[0], axis=None),))
    found = search_by_columns(sheet, reading, "b", silent)
    assert not found.series and essence(found, sheet) == essence(plainly(sheet, reading), sheet)


def test_keys_written_once_are_left_to_the_ordinary_search():
    header, rows = table("long", random.Random(2))
    sheet = sheet_of(header, [row if row[4] == AGES[0] else [""] * 4 + row[4:] for row in rows])
    assert search_by_columns(sheet, Reading(), "b", silent) is None
    assert len(find_series(sheet).series) == 9 * 2 * (4 + len(AGES))


def test_the_search_can_be_cancelled():
    def cancel(fraction):
        if fraction > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        search_by_columns(sheet_of(*table("long", random.Random(3))), Reading(), "b", cancel)


@pytest.mark.parametrize("by_columns", [True, False])
@pytest.mark.parametrize("shape", ["long", "totals", "two_values", "wide", "years_across"])
def test_an_edited_figure_changes_only_its_series(shape, by_columns):
    chance = random.Random(shape)
    header, rows = table(shape, chance)
    column = plant("text", header, rows, 30)
    sheet = sheet_of(header, rows)
    if by_columns:
        found = search_by_columns(sheet, Reading(), "b", silent)
    else:
        sheet = replace(sheet, rows=dict(sheet.rows.items()))
        found = search(sheet, Reading(), "b", silent)
    for row in (33, 3, chance.randrange(4, len(rows)), 3):
        before, sheet = list(found.series), sheet.with_cells({(row, column): row * 1000 + 0.5})
        sheet = sheet.with_cells({(row, column): chance.randrange(5000, 9000)})
        found = after_edit(found, sheet)
        assert essence(found, sheet) == essence(plainly(sheet), sheet)
        assert 1 <= sum(old is not new for old, new in zip(before, found.series, strict=True)) <= 2
    if by_columns:
        again = search_by_columns(sheet, Reading(), "b", silent)
        assert essence(again, sheet) == essence(found, sheet)
    for change in ({(9, 1): "Otra"}, {(2, column): 7}, {(9, column): "n/a?"}, {(999, 0): 1}):
        assert after_edit(found, sheet.with_cells(change)) is None


def test_a_result_is_freed_without_the_collector_and_keeps_no_job_alive(monkeypatch):
    """The window seldom collects cycles, and each search of a national table holds 200 MB."""

    def progress(fraction):
        pass

    monkeypatch.setattr(finding, "_MANY_CELLS", 0)
    gc.disable()
    try:
        found = find_series(sheet_of(*table("totals", random.Random(4))), progress=progress)
        job, figures = weakref.ref(progress), weakref.ref(found.workings.tables[0].values)
        assert found.series[0].total
        del progress
        assert job() is None
        del found
        assert figures() is None
    finally:
        gc.enable()
