"""Delimited text. Cells stay text: what their marks mean is decided for each table, later."""

import csv
import itertools
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import IO

from gmdesk.core.messages import Message, Refusal
from gmdesk.core.progress import Progress, part
from gmdesk.core.series.labels import parse_age
from gmdesk.files.coded import STRIDE, CodedRows, ColumnBuilder
from gmdesk.files.grid import Cell, Sheet
from gmdesk.files.numbers import parse_typed
from gmdesk.files.reading import limits
from gmdesk.files.reading.fields import Fields, split_lines
from gmdesk.files.reading.spaced import split_spaced

_SAMPLE = 200_000
LONG = 2000
"""From this many lines on, a text is held by columns."""
_WIDEST = 400
_TEXT_PIECE = 2**19
_COMMA_OUTSIDE_NUMBER = re.compile(r"(?<!\d),|,(?!\d)")
_FIGURE = re.compile(r"\d\W*(\s[a-z]{1,3})?$|\d[\t;|,]")
_ENDS = "\n\0\x1a\ufeff"
_LINE = re.compile(r".*\n|.+")
_QUOTED = re.compile(r'"[^"]*"')


def read_text(stream: IO[str], name: str, notes: list[Message], progress: Progress) -> Sheet:
    """`progress` is told no fraction of a delimited text: only its stream knows how far it is."""
    opening = (stream.read(_SAMPLE) + stream.readline()).lstrip("\ufeff")
    if declared := re.match(r'"?sep=(.)"?\n+', opening[:20], re.IGNORECASE):
        separator, opening = declared[1], opening[declared.end() :]
    else:
        separator = _separator(opening[:_SAMPLE].split("\n"))
    progress = part(progress, 0, 0)
    if refolded := _one_cell_to_a_line(opening):
        return Sheet(name, _by_rows(refolded), separator=" ")
    lines = _LINE.findall(opening)
    if separator == " ":
        plain = [line.rstrip(_ENDS) for line in _watched(itertools.chain(lines, stream), progress)]
        return Sheet(name, _by_rows(split_spaced(plain, notes, progress)), separator=separator)
    text = _Delimited(stream, separator, progress)
    first = text.records(lines)
    while len(first) < LONG and (lines := stream.readlines(_SAMPLE)):
        first += text.records(lines)
    width = Counter(map(len, first[-LONG // 2 :])).most_common(1)[0][0] if first else 0
    if len(first) >= LONG and 0 < width <= _WIDEST:
        return Sheet(name, text.by_columns(first, width), separator=separator)
    rest = map(text.records, iter(lambda: stream.readlines(_SAMPLE), []))
    records = itertools.chain(first, itertools.chain.from_iterable(rest))
    return Sheet(name, _by_rows(records), separator=separator)


def _cell(field: str) -> str | None:
    text = field.strip().strip(_ENDS)
    return (text[2:-1] if text.startswith('="') else text) or None


def _by_rows(records: Iterable[list[str]]) -> dict[int, dict[int, Cell]]:
    rows: dict[int, dict[int, Cell]] = {}
    count = 0
    for row, fields in enumerate(records):
        if any(cells := list(map(_cell, fields))):
            rows[row] = {column: cell for column, cell in enumerate(cells) if cell}
            count += len(rows[row])
            limits.check_cells(count)
    return rows


class _Delimited:
    def __init__(self, stream: IO[str], separator: str, progress: Progress) -> None:
        self.stream, self.separator, self.progress = stream, separator, progress
        self.lines_read = 0

    def records(self, lines: list[str]) -> list[list[str]]:
        """The fields of these lines, and of as many more as a quoted field runs on to."""
        self.progress(0)
        source = itertools.chain(lines, iter(self.stream.readline, ""))
        reader = csv.reader(source, delimiter=self.separator, skipinitialspace=True)
        records: list[list[str]] = []
        try:
            while reader.line_num < len(lines):
                records.append(next(reader))
        except csv.Error as error:  # The field has outgrown what the csv module allows.
            raise Refusal("reading.open_quote", line=self.lines_read + len(records) + 1) from error
        if reader.line_num > len(records):
            _check_quotes(records, self.separator, self.lines_read + 1)
        self.lines_read += reader.line_num
        return records

    def by_columns(self, first: list[list[str]], width: int) -> CodedRows:
        columns = _Columns(width)
        columns.add_records(first)
        while text := self.stream.read(_TEXT_PIECE) + self.stream.readline():
            self.progress(0)
            if fields := split_lines(text, self.separator, width):
                columns.add_fields(fields)
                self.lines_read += len(fields[0][1])
            else:
                columns.add_records(self.records(_LINE.findall(text)))
        return CodedRows([one.finish(self.progress) for one in columns.builders], columns.beyond)


class _Columns:
    """`beyond` holds the few cells to the right of the usual ones."""

    def __init__(self, width: int) -> None:
        self.builders = [ColumnBuilder(_cell, pack=True) for _ in range(width)]
        self.beyond: dict[int, dict[int, Cell]] = {}
        self.height = self.count = 0

    def add_fields(self, columns: list[Fields]) -> None:
        for builder, (cells, codes) in zip(self.builders, columns, strict=True):
            builder.add(cells, codes)
            self.count += int((codes != cells.index("")).sum()) if "" in cells else len(codes)
        self.height += len(codes)
        limits.check_cells(self.count, by_columns=True)

    def add_records(self, records: list[list[str]]) -> None:
        width = len(self.builders)
        for row, fields in enumerate(records, self.height):
            if len(fields) != width:
                if more := {n: c for n, f in enumerate(fields[width:], width) if (c := _cell(f))}:
                    self.beyond[row] = dict(more)
                    self.count += len(more)
                fields[:] = fields[:width] + [""] * (width - len(fields))
        for builder, cells in zip(self.builders, zip(*records, strict=True), strict=True):
            builder.add(cells)
            self.count += len(cells) - cells.count("")
        self.height += len(records)
        limits.check_cells(self.count, by_columns=True)


def _watched(lines: Iterable[str], progress: Progress) -> Iterator[str]:
    for number, line in enumerate(lines):
        if number % STRIDE == 0:
            progress(0)
        yield line


def _check_quotes(records: list[list[str]], mark: str, line: int) -> None:
    """Refuse a quoted field that has swallowed rows. A footnote of many lines is no such thing."""
    data = re.compile(rf"{re.escape(mark)}-?\d[\d.,]*(?:{re.escape(mark)}\S*)*$")
    for fields in records:
        for field in fields:
            inner = field.rstrip("\n").split("\n")[1:]
            rows = sum(bool(data.search(text[-200:])) and ". " not in text for text in inner)
            if rows > len(inner) / 2:
                raise Refusal("reading.open_quote", line=line)
            line += field.count("\n")
        line += 1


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
