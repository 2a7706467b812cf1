"""Delimited text. Cells stay text: what their marks mean is decided for each table, later."""

import csv
import itertools
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np

from gmdesk.core.messages import Message, Refusal
from gmdesk.core.progress import Progress, part
from gmdesk.core.series.labels import parse_age
from gmdesk.files.grid import Cell, Sheet
from gmdesk.files.numbers import parse_typed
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
    records: Iterable[list[str]]
    if refolded := _one_cell_to_a_line(text):
        records, separator = refolded, " "
    elif separator == " ":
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


def _one_cell_to_a_line(text: str) -> list[list[str]]:
    """The rows of a table that a PDF gave up as a single column: a label, its figures, a label."""
    lines = (
        [line.strip() for line in text.splitlines() if line.strip()] if len(text) < _SAMPLE else []
    )
    groups = [n for n, line in enumerate(lines) if (span := parse_age(line)) and span.width]
    steps = {after - before for before, after in itertools.pairwise(groups)}
    if len(groups) < 3 or len(steps) != 1 or (width := steps.pop()) < 2:
        return []

    def is_row(start: int) -> bool:
        figures = lines[start + 1 : start + width]
        return start >= 0 and len(figures) == width - 1 and all(map(_is_figure, figures))

    if not all(map(is_row, groups)):
        return []
    first, end = groups[0], groups[-1] + width
    while is_row(first - width) and not _is_figure(lines[first - width]):
        first -= width
    while is_row(end):
        end += width
    first -= width if first >= width else 0  # The header.
    table = [lines[start : start + width] for start in range(first, end, width)]
    return [*([line] for line in lines[:first]), *table, *([line] for line in lines[end:])]


def _is_figure(text: str) -> bool:
    return parse_typed(text) is not None or not text.strip("-–—.…:*xX")


def _separator(lines: list[str]) -> str:
    """The mark that parts the lines with figures in them; a space when none does."""
    lines = [_QUOTED.sub(_stand_in, line).strip(" ") for line in lines if line.strip()]
    figured = [line for line in lines if _FIGURE.search(line)] or lines
    for mark in "\t;|,":
        counts = Counter(line.count(mark) for line in figured)
        unmarked = counts.pop(0, 0)
        regular = max(counts.values(), default=0) >= max(3, unmarked / 4)
        regular |= mark != "," and any(marks > 2 and n > 1 for marks, n in counts.items())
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


def count_cells(file: Path, progress: Progress) -> None:
    """Refuse a text or a web page with too many cells, without holding it in memory."""
    with file.open("rb") as stream:
        pieces = (p.replace(b"\0", b"") for p in iter(lambda: stream.read(_SAMPLE), b""))
        first = next(pieces, b"")
        text = first.decode("latin-1")
        is_page = bool(
            re.match(r"[^\w<]*<[a-zA-Z!?]|MIME-Version", first.decode("ascii", "ignore"))
        )
        ends = np.zeros(256, dtype=bool)
        ends[list((_separator(_LINE_END.split(text)) + "\r\n").encode())] = True
        count = 0
        for piece in itertools.chain([first], pieces):
            progress(0)
            if is_page:
                count += piece.count(b"<td") + piece.count(b"<TD")
            else:  # A cell ends where its last character meets a separator or the end of a line.
                ending = ends[np.frombuffer(piece, dtype=np.uint8)]
                count += int(np.count_nonzero(ending[1:] & ~ending[:-1]))
            limits.check_cells(count)
