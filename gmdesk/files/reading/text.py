"""Delimited text. Cells stay text: what their marks mean is decided for each table, later."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator

import numpy as np

from gmdesk.core.ages import parse_age
from gmdesk.core.messages import Message, Refusal
from gmdesk.core.progress import Progress, part
from gmdesk.files.grid import Cell, Sheet
from gmdesk.files.reading import limits
from gmdesk.files.reading.markup import slices
from gmdesk.files.reading.spaced import split_spaced

_SAMPLE = 200_000
_LINE_END = re.compile(r"\r\n|\r|\n")
_COMMA_OUTSIDE_NUMBER = re.compile(r"(?<!\d),|,(?!\d)")
_FIGURE = re.compile(r"\d\W*(\s[a-z]{1,3})?$|\d[\t;|,]")
_QUOTED = re.compile(r'"[^"]*"')


def read_text(text: str, name: str, notes: list[Message], progress: Progress) -> Sheet:
    if declared := re.match(r'"?sep=(.)"?[\r\n]+', text[:20], re.IGNORECASE):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _separator(_LINE_END.split(text[:_SAMPLE]))
    if len(text) > 2 * limits.CELLS:
        _count_cells(text, separator, part(progress, 0, 0))
    records: Iterable[list[str]]
    if separator == " ":
        lines = list(_lines(text, part(progress, 0, 0.1)))
        records = split_spaced(lines, notes, part(progress, 0.1, 1))
    else:
        records = _records(_lines(text, progress), separator)
    rows: dict[int, dict[int, Cell]] = {}
    for row, fields in enumerate(records):
        cells: dict[int, Cell] = {
            column: field[2:-1] if field.startswith('="') else field
            for column, field in enumerate(map(str.strip, fields))
            if field
        }
        if cells:
            rows[row] = cells
    return Sheet(name, rows, separator=separator)


def _lines(text: str, progress: Progress) -> Iterator[str]:
    pending: list[str] = []
    after_return = False
    for piece in slices(text, progress):
        *ended, rest = _LINE_END.split(piece.removeprefix("\n") if after_return else piece)
        after_return = piece.endswith("\r")
        if ended:
            ended[0] = "".join(pending) + ended[0]
            pending.clear()
        pending.append(rest)
        yield from ended
    yield "".join(pending)


def _records(lines: Iterator[str], separator: str) -> Iterator[list[str]]:
    reader = csv.reader((line + "\n" for line in lines), delimiter=separator, skipinitialspace=True)
    try:
        for fields in reader:
            if any(field.count("\n") > 20 for field in fields[-1:]):
                raise csv.Error
            yield fields
    except csv.Error as error:
        raise Refusal("reading.open_quote") from error


def _separator(lines: list[str]) -> str:
    """The mark that parts the lines with figures in them; a space when none does."""
    lines = [_QUOTED.sub(_stand_in, line).strip(" ") for line in lines if line.strip()]
    figured = [line for line in lines if _FIGURE.search(line)] or lines
    for mark in "\t;|,":
        counts = Counter(line.count(mark) for line in figured)
        unmarked = counts.pop(0, 0)
        regular = max(counts.values(), default=0) >= max(3, unmarked / 4)
        if (unmarked < len(figured) / 2 or regular) and not (
            mark == "," and _commas_in_numbers(lines)
        ):
            return mark
    return " "


def _stand_in(quoted: re.Match[str]) -> str:
    """Quoted text as a word with no marks in it, which still shows whether it was a figure."""
    return "q0" if quoted[0][-2].isdigit() else "q"


def _commas_in_numbers(lines: list[str]) -> bool:
    """Whether these are lines like "15-19  0,067", rather than "De 15 a 19,67"."""
    with_comma = [line for line in lines if "," in line]
    usual = Counter(line.count(",") for line in with_comma).most_common(1)[0][0]
    inside = 0
    for line in with_comma:
        first = line.partition(",")[0].strip()
        if not _COMMA_OUTSIDE_NUMBER.search(line):
            inside += " " in first and not parse_age(first)
        elif line.count(",") == usual and ", " not in line:
            return False
    return inside > len(with_comma) / 2


def _count_cells(text: str, separator: str, progress: Progress) -> None:
    """Count the places where a cell's last character meets a separator or the end of a line."""
    ends = np.zeros(256, dtype=bool)
    ends[list((separator + "\r\n").encode())] = True
    count = 0
    for piece in slices(text, progress):
        ending = ends[np.frombuffer(piece.encode(errors="replace"), dtype=np.uint8)]
        count += int(np.count_nonzero(ending[1:] & ~ending[:-1]))
        limits.check_cells(count)
