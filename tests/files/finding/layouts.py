"""Small tables written as text, with | between cells."""

import math

from gmdesk.files.finding import find_series
from gmdesk.files.finding.result import Reading
from gmdesk.files.grid import Sheet

A, B, C, D = ([10 + n, 20 + n, 30 + n] for n in range(4))


def sheet_of(text, name="Sheet1", **extra):
    """Whole numbers become numbers, as in a workbook; everything else stays text."""
    rows = {}
    for row, line in enumerate(text.strip("\n").splitlines()):
        cells = [cell.strip() for cell in line.split("|")]
        filled = {
            column: int(cell) if cell.isdecimal() and cell == str(int(cell)) else cell
            for column, cell in enumerate(cells)
            if cell
        }
        if filled:
            rows[row] = filled
    return Sheet(name, rows, **extra)


def found_in(text, **reading):
    return find_series(sheet_of(text), Reading(**reading))


def named(found, kind="age"):
    return {
        series.name: [None if math.isnan(value) else value for value in series.values.tolist()]
        for series in found.series
        if series.axis.kind == kind
    }


def codes(series):
    return [note.code.removeprefix("reading.") for note in series.notes]


def check_layout(text, expected, kind):
    found = found_in(text)
    assert named(found, kind) == expected
    assert not named(found, "duration")
    assert not found.problems
