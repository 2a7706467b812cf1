"""What holds of every invented table: one slip is never silent, and its dress changes nothing."""

import random
import re

import pytest

from gmdesk.core.series.cells import address
from gmdesk.files.finding import find_series
from gmdesk.files.finding.ledger import Role
from gmdesk.files.finding.result import Reading
from gmdesk.text.words import say
from tests.files.finding.invented import FORMS, LANGUAGES, invented, sheet_from

SEEDS = range(12)


def numbers(found, kind):
    return sorted(str(one.values.tolist()) for one in found.series if one.axis.kind == kind)


def wanted(table):
    return sorted(str([float(count) for count in counts]) for counts in table.series)


def mistyped(cell, chance):
    """A character dropped, doubled, swapped with the next, or changed."""
    text = str(cell)
    digits = [n for n, character in enumerate(text) if character.isdecimal()]
    n = chance.choice(digits or range(len(text)))
    other = chance.choice("0123456789Olx" if digits else "aeinrs")
    middle = chance.choice(["", text[n] * 2, text[n : n + 2][::-1], other, other])
    text = text[:n] + middle + text[n + (2 if middle == text[n : n + 2][::-1] else 1) :]
    return int(text) if text.isdecimal() and not isinstance(cell, str) else text or None


def planted(table, what, where, chance):
    """The cell and the content of one slip, on the first, a middle or the last line."""
    places = table.cells["value" if what == "text" else what.removeprefix("blank ")]
    by = 0 if places[0][0] != places[-1][0] else 1
    lines = sorted({place[by] for place in places})
    line = {"first": lines[0], "middle": chance.choice(lines[1:-1] or lines), "last": lines[-1]}
    row, column = chance.choice([place for place in places if place[by] == line[where]])
    cell = table.rows[row][column]
    if what == "text":
        return (row, column), chance.choice([f"{str(cell)[:-1]}O", f"l{cell}", f"{cell}x?", "ver"])
    return (row, column), None if what.startswith("blank") else mistyped(cell, chance)


def slips(form, seeds):
    for seed in seeds:
        table, chance = invented(seed, form), random.Random(seed)
        for what in ("key", "label", "text", "blank key", "blank label", "blank value"):
            for where in ("first", "middle", "last"):
                yield table, *planted(table, what, where, chance)


def is_silent(table, cell, content):
    """Whether a slip changes the numbers and nothing names its cell."""
    found = find_series(sheet_from(table.rows).with_cells({cell: content}))
    if numbers(found, table.kind) == wanted(table):
        return False
    said = [*found.problems.values(), *(one.message for one in found.omissions)]
    said += [note for series in found.series for note in series.notes]
    said += [assumption.message for assumption in found.assumptions]
    return not re.search(rf"\b{address(*cell)}\b", " ".join(map(say, said)))


@pytest.mark.parametrize("form", FORMS)
def test_one_slip_leaves_the_numbers_unchanged_or_its_cell_is_named(form):
    silent = [slip[1:] for slip in slips(form, SEEDS) if is_silent(*slip)]
    assert not silent


@pytest.mark.parametrize("form", FORMS)
def test_a_clean_table_is_wholly_explained_and_nothing_is_said(form):
    for seed in SEEDS:
        table = invented(seed, form)
        found = find_series(sheet_from(table.rows))
        assert numbers(found, table.kind) == wanted(table)
        assert not (found.problems or found.omissions or found.repairs)
        assert not [note for one in found.series for note in one.notes if note.level != "note"]
        assert not found.ledger.counts()[Role.UNEXPLAINED]
        assert {found.ledger.role(*cell) for cell in table.cells["value"]} == {Role.VALUE}
        assert {found.ledger.role(*cell) for cell in table.cells["label"]} == {Role.LABEL}


@pytest.mark.parametrize("form", FORMS)
def test_a_table_read_under_its_own_layout_gives_the_same_series(form):
    for seed in SEEDS:
        sheet = sheet_from(invented(seed, form).rows)
        found = find_series(sheet)
        again = find_series(sheet, Reading(layouts=found.layouts))
        assert [(s.id, s.values.tolist()) for s in again.series] == [
            (s.id, s.values.tolist()) for s in found.series
        ]


def dressed(seed, form, dress):
    """The rows of a table in another dress."""
    table, chance = invented(seed, form), random.Random(seed)
    if dress == "transposed":
        return list(zip(*table.rows, strict=True))
    if dress == "titled":
        return [[table.title], *[[]] * chance.randint(0, 1), *table.rows]
    if dress == "spaced":
        line = chance.randint(0, len(table.rows))
        return [*table.rows[:line], [], *table.rows[line:]]
    return invented(seed, form, dress).rows


@pytest.mark.parametrize("dress", ["transposed", "titled", "spaced", *LANGUAGES])
@pytest.mark.parametrize("form", FORMS)
def test_the_series_are_the_same_in_another_dress(form, dress):
    for seed in SEEDS:
        table = invented(seed, form)
        found = find_series(sheet_from(dressed(seed, form, dress)))
        assert numbers(found, table.kind) == wanted(table), seed
        axes = {one.axis.starts for one in found.series if one.axis.kind == table.kind}
        assert axes == {tuple(table.starts)}
        assert not (found.problems or found.omissions), seed
