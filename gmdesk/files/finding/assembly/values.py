"""A table's figures as numbers, with one decimal mark for the whole table."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.messages import Message, Term, note, warning
from gmdesk.core.series import Floats
from gmdesk.core.series.cells import address
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.spelling import with_digits
from gmdesk.files.finding.tables import Mark
from gmdesk.files.finding.tokens import DASHES, is_error, is_missing, text_of, undress
from gmdesk.files.grid import Cell, CellError
from gmdesk.files.numbers import parse_number

_NUMERIC = {int, float, type(None)}
_SURE_OF_POINT = re.compile(r"-?(?:0\.\d+|\d+\.(?:\d\d?|\d{4,}))").fullmatch
_BRACKETED = re.compile(r"\s*\([\d., ]+\)\s*").fullmatch
_STRIDE = 5000


class State(IntEnum):
    READ = 0
    MISSING = 1
    DASH = 2
    FLAGGED = 3
    UNREADABLE = 4
    ZERO = 5
    """A blank that the totals prove to be zero."""
    ABSENT = 6
    """On a line that this page of the table does not have."""


@dataclass
class Evidence:
    """How many figures can be read with only one of the marks, and how many with either."""

    point: int = 0
    comma: int = 0
    either: int = 0
    small: int = 0
    """Whole numbers under a thousand, in columns that also have the likes of 8.237."""
    large: int = 0
    """Whole numbers of four or more digits with no mark, in those columns."""
    example: str = ""
    columns: list[int] = field(default_factory=list)
    """The columns that have the likes of 8.237."""


def weigh(columns: Sequence[Sequence[Cell]], context: Context) -> Evidence:
    evidence = Evidence()
    for number, column in enumerate(columns):
        if set(map(type, column)) <= _NUMERIC:
            continue
        either = small = large = 0
        for index, cell in enumerate(column):
            if index % _STRIDE == 0:
                context.tick()
            if not isinstance(cell, str):
                small += isinstance(cell, int) and 0 < cell < 1000
            elif cell.isdecimal():
                small += len(cell) < 4 and cell != "0"
                large += len(cell) > 3
            elif _SURE_OF_POINT(cell):
                evidence.point += 1
            else:
                text = undress(cell)[0]
                point, comma = parse_number(text, "."), parse_number(text, ",")
                evidence.point += comma is None and point is not None
                evidence.comma += point is None and comma is not None
                if point is not None and comma is not None and point != comma:
                    either, evidence.example = either + 1, evidence.example or text
        if either:
            evidence.columns.append(number)
            evidence.either += either
            evidence.small += small
            evidence.large += large
    return evidence


def decimal_mark(own: Evidence, sheet: Sequence[Evidence], heading: str, context: Context) -> Mark:
    """The mark that the figures prove or, failing that, the likeliest, which is announced."""
    chosen = context.reading.decimal
    mark = chosen if chosen != "auto" else _proven(own)
    if mark is None and own.either:
        votes = {_proven(other) for other in sheet} - {None}
        mark = votes.pop() if len(votes) == 1 else None
        mark = mark or _likeliest(own, heading, context)
    elif chosen == "auto":
        return mark or "."
    assert mark is not None
    if own.example:
        other: Mark = "," if mark == "." else "."
        label = Term("Decimal comma") if other == "," else Term("Decimal point")
        if mark in own.example:
            message = note("reading.assumed_decimal", text=own.example)
        else:
            plain = re.sub("[.,]", "", own.example)
            message = note("reading.assumed_thousands", text=own.example, plain=plain)
        context.assume(message, (label, replace(context.reading, decimal=other)))
    return mark


def _proven(evidence: Evidence) -> Mark | None:
    if evidence.point == evidence.comma:
        return None
    mark: Mark = "." if evidence.point > evidence.comma else ","
    sure = max(evidence.point, evidence.comma)
    # One slip such as 8.23 must not turn a table of thousands into decimals.
    slip = sure <= 2 and mark in evidence.example and evidence.either > 5 * sure
    return None if slip and (evidence.small > 2 * sure or evidence.either > 50 * sure) else mark


def _likeliest(evidence: Evidence, heading: str, context: Context) -> Mark:
    seen: Mark = "." if "." in evidence.example else ","
    other: Mark = "," if seen == "." else "."
    separator = context.sheet.separator
    if evidence.large > evidence.either / 10:
        thousands = False
    elif evidence.small > max(1, evidence.either / 20):
        thousands = True
    elif words.names_rate(heading):
        thousands = False
    elif separator == ",":
        thousands = seen == ","
    elif words.names_people(heading):
        thousands = True
    elif seen == ",":
        thousands = separator != ";"
    else:
        thousands = separator == ";" or words.points_part_thousands(heading)
    return other if thousands else seen


def read_values(
    columns: Sequence[Sequence[Cell]], mark: Mark, context: Context
) -> tuple[Floats, NDArray[np.int8]]:
    """The numbers, row by column, and the `State` of each."""
    values = np.empty((len(columns[0]), len(columns)))
    states = np.zeros(values.shape, dtype=np.int8)
    dash = math.nan if context.reading.dash == "missing" else 0.0
    for index, column in enumerate(columns):
        numeric = set(map(type, column)) <= _NUMERIC
        for start in range(0, len(column), _STRIDE):
            context.tick()
            part, rows = column[start : start + _STRIDE], slice(start, start + _STRIDE)
            if numeric:
                values[rows, index] = np.array(part, dtype=float)
            else:
                read = [_read(cell, mark, dash) for cell in part]
                values[rows, index], states[rows, index] = zip(*read, strict=True)
        if (states[:, index] == State.FLAGGED).any():
            doubtful = _doubtful_brackets(column)
            values[doubtful, index], states[doubtful, index] = math.nan, State.UNREADABLE
    states[np.isinf(values)] = State.UNREADABLE
    values[np.isinf(values)] = math.nan
    states[np.isnan(values) & (states == State.READ)] = State.MISSING
    return values, states


def _doubtful_brackets(column: Sequence[Cell]) -> list[int]:
    """Brackets that may mean a negative: those of standard errors come on every (other) row."""
    rows = [n for n, cell in enumerate(column) if isinstance(cell, str) and _BRACKETED(cell)]
    filled = sum(cell is not None for cell in column)
    in_turn = len(rows) >= max(3, filled / 3) and all(b - a > 1 for a, b in pairwise(rows))
    return [] if in_turn or len(rows) >= 0.9 * filled else rows


def _read(cell: Cell, mark: Mark, dash: float) -> tuple[float, int]:
    if isinstance(cell, int | float):
        return cell, 0
    if not isinstance(cell, str):
        return math.nan, 0 if cell is None else State.UNREADABLE
    if cell.isdecimal() or (mark == "." and _SURE_OF_POINT(cell)):
        return float(cell), 0
    if cell.strip() in DASHES:
        return dash, State.DASH
    text, flagged = undress(cell)
    value = parse_number(text, mark)
    if value is not None:
        return value, State.FLAGGED if flagged else 0
    meant = not text or is_missing(cell.strip()) or words.is_withheld(cell)
    return math.nan, 0 if meant else State.UNREADABLE


def problem(cell: Cell, row: int, column: int, mark: Mark) -> Message:
    """Why a cell could not be read, and what to do."""
    where, text = address(row, column), text_of(cell)
    if isinstance(cell, CellError) and text.startswith("="):
        return warning("reading.formula_without_result", cell=where)
    if isinstance(cell, CellError) or is_error(text):
        return warning("reading.error_cell", cell=where, text=text)
    if _BRACKETED(text):
        return warning("reading.brackets", cell=where, text=text)
    if parse_number(undress(text)[0], "," if mark == "." else ".") is not None:
        return warning("reading.other_mark", cell=where, text=text, mark=mark)
    return warning("reading.not_a_number", cell=where, text=text)


def mended(cell: Cell, mark: Mark) -> str:
    """The whole number that a cell would be with digits for its look-alike letters, if any."""
    text = text_of(cell) if isinstance(cell, str) else ""
    digits = with_digits(text) if sum(map(str.isalpha, text)) == 1 < len(text) else text
    number = parse_number(digits, mark) if digits != text else None
    return "" if number is None or number % 1 else f"{number:.0f}"


def announce_dashes(context: Context) -> None:
    reading = context.reading
    if reading.dash == "missing":
        zero = Term("Read dashes as zero"), replace(reading, dash="zero")
        context.assume(note("reading.dash_is_missing"), zero)
    else:
        missing = Term("Read dashes as missing"), replace(reading, dash="missing")
        context.assume(note("reading.dash_is_zero"), missing)
