"""Tables with only spaces between their cells: aligned text, and rows copied from a PDF."""

import itertools
import math
import re
from collections import Counter
from collections.abc import Iterator

from gmdesk.core.messages import Message, warning
from gmdesk.core.progress import Progress
from gmdesk.core.series.labels import parse_age, parse_year

_FIELD = re.compile(r"\S+(?:[ \xa0\u202f]\S+)*")
_WORD = re.compile(r"[^ \t\f]+")
_VALUE = re.compile(
    r"[-+−(\[]?[.,]?\d[\d.,\xa0\u202f]*(?:[eE][-+]?\d+)?[%*)\]]?|[-–—.…:*xX]+|n\.?[da]\.?|NA"
)
_LEADER = re.compile(r"(?<=[\w+)]) ?(?:\. ?){5,}")
_HEAD = re.compile(r"[-−]?[1-9]\d{0,2}")
_GROUP = re.compile(r"\d{3}(?:[.,]\d+)?")
_BEFORE_A_NUMBER = {"a", "to", "de", "y", "e", "ou", "and", "under", "than", "hasta", "até", "age"}
_SAMPLE = 2000
_MOST_TRIED = 500


def split_spaced(lines: list[str], notes: list[Message], progress: Progress) -> Iterator[list[str]]:
    """The cells of each line."""
    lines = [_LEADER.sub(lambda dots: " " * len(dots[0]), line, count=1) for line in lines]
    sample = [line for line in lines[:_SAMPLE] if _is_data(line.split())]
    edges = _columns(sample)
    rows = (_aligned(line, edges) for line in lines) if edges else _loose(lines, notes, progress)
    for index, cells in enumerate(rows):
        if edges and index % 500 == 0:
            progress(index / len(lines))
        yield cells


def _is_data(words: list[str]) -> bool:
    """Whether a line ends in a figure, other than the year that ends a title."""
    if len(words) > 2 and words[-2].rstrip(",").isalpha() and parse_year(words[-1]):
        return any(parse_age(" ".join(words[start:-1])) for start in (0, 1))
    return len(words) > 1 and bool(_VALUE.fullmatch(words[-1]))


def _columns(lines: list[str]) -> list[tuple[int, int]]:
    """Where each column starts and ends, if wide gaps part every cell from the next."""
    fields = [list(_FIELD.finditer(line)) for line in lines]
    counts = Counter(map(len, fields))
    width = max((n for n in counts if counts[n] >= len(lines) / 4), default=0)
    full = [row for row in fields if len(row) == width]
    run_together = sum(any(_is_run(field[0].split(" ")) for field in row[1:]) for row in fields)
    if width < 2 or run_together or counts[1] > len(lines) / 5:
        return []
    return [
        (min(row[n].start() for row in full), max(row[n].end() for row in full))
        for n in range(width)
    ]


def _is_run(words: list[str]) -> bool:
    """Whether these are several numbers, rather than the thousands of one."""
    if len(words) < 2 or not all(map(_VALUE.fullmatch, words)) or "-" in words:
        return False
    return not (_HEAD.fullmatch(words[0]) and all(map(_GROUP.fullmatch, words[1:])))


def _aligned(line: str, edges: list[tuple[int, int]]) -> list[str]:
    fields = list(_FIELD.finditer(line))
    if len(fields) >= len(edges):
        return [field[0] for field in fields]
    if len(line.split()) == len(edges) and len(fields) > 1 and not re.search(r"\d", line):
        return line.split()
    cells = [""] * len(edges)
    for field in fields:
        overlaps = [min(end, field.end()) - max(start, field.start()) for start, end in edges]
        column = overlaps.index(max(overlaps)) if field.start() > edges[0][0] else 0
        cells[column] = f"{cells[column]} {field[0]}".strip()
    return cells


def _loose(lines: list[str], notes: list[Message], progress: Progress) -> Iterator[list[str]]:
    """Single spaces part cells, words and thousands alike; rows must agree on a number of cells."""
    words = [_WORD.findall(line) for line in lines]
    data = [row for row in words[:_SAMPLE] if _is_data(row) and not _labels_across(row)]
    across = len(data) < 3
    plain = [row for row in data if not (_has_inner_group(row) and parse_age(row[0]))]
    sample = [_label_and_values(row, across) for row in plain or data]
    headers = [row for row in words[:20] if row and row not in data]
    width = _width([values for _, values in sample], headers[-1] if headers else [], across)
    joined = False
    for index, row in enumerate(words):
        if index % 50 == 0:
            progress(index / len(words))
        if _labels_across(row) or not _is_data(row):
            yield _heading(row, width, labelled=any(label for label, _ in sample))
            continue
        if len(row) == width + 1 and _has_inner_group(row):
            yield row  # Tables side by side, each with its labels.
            continue
        label, values = _label_and_values(row, across)
        cells = _partition(values, width)
        joined |= cells is not None and len(cells) < len(values)
        if cells is None and re.search(r"[^\W\d]", " ".join(label)) and not parse_age(label[-1]):
            yield [" ".join(row)]
        else:
            yield label + (cells or [" ".join(values)])
    if joined:
        notes.append(warning("reading.spaces_as_thousands", columns=width))


def _has_inner_group(words: list[str]) -> bool:
    others = [word for word in words[1:] if not _VALUE.fullmatch(word)]
    return bool(others) and all(map(parse_age, others))


def _label_and_values(words: list[str], across: bool) -> tuple[list[str], list[str]]:
    end = len(words)
    while end and _VALUE.fullmatch(words[end - 1]):
        end -= 1
    open_ended = not end or words[end - 1].lower() in _BEFORE_A_NUMBER
    for longer in range(min(end + 3, len(words) - 1), max(end, 1), -1) if open_ended else ():
        spans = (parse_age(" ".join(words[start:longer])) for start in range(max(end, 1)))
        if words[longer - 1].isdigit() and any(span and span.width > 0 for span in spans):
            end = longer
            break
    end = end or int(not across)
    label = words[:end]
    if end > 1 and parse_year(label[0]) and not parse_year(" ".join(label)):
        return [label[0], " ".join(label[1:])], words[end:]
    return [" ".join(label)] if label else [], words[end:]


def _labels_across(words: list[str]) -> list[str]:
    """The cells of a line that lists three or more ages or years, after a name or none."""
    for start in range(min(len(words) - 2, 4)):
        if not start and words[0].lower() in ("age", "edad", "idade") and words[0] not in words[1:]:
            continue
        if start and (not words[0][0].isalpha() or parse_age(" ".join(words[:start]))):
            break
        name = [" ".join(words[:start])] if start else []
        years = [parse_year(word) or 0 for word in words[start:]]
        if all(years) and all(0 < b - a <= 20 for a, b in itertools.pairwise(years)):
            return name + words[start:]
        if labels := _ages(words[start:]):
            return name + labels
    return []


def _ages(words: list[str]) -> list[str]:
    labels, groups, end = [], 0, 0.0
    while words:
        for size in range(min(len(words), 6), 0, -1):
            span = parse_age(" ".join(words[:size]))
            if span and words[size - 1].lower() != "de":
                break
        else:
            return []
        if span.start < end:
            return []
        labels.append(" ".join(words[:size]))
        words, groups, end = words[size:], groups + (span.width > 0), span.start + span.width
    return labels if groups >= 3 else []


def _joinable(values: list[str]) -> list[int]:
    """The places of the words that could be thousands of the number before them."""
    places: list[int] = []
    for place in range(1, len(values)):
        before = values[place - 1]
        continues = _HEAD.fullmatch(before) or (place - 1 in places and before.isdigit())
        if continues and _GROUP.fullmatch(values[place]):
            places.append(place)
    return places


def _width(rows: list[list[str]], header: list[str], across: bool) -> int:
    """The number of values in a row: one that the most rows allow and, if it can, the header."""
    votes: Counter[int] = Counter()
    for values in rows:
        places = _joinable(values)
        forced = sum(values[place].startswith("0") for place in places)
        votes.update(range(len(values) - len(places), len(values) - forced + 1))
    if not votes:
        return 0
    most = max(votes.values())
    allowed = sorted(width for width in votes if votes[width] == most)
    for cells in (_labels_across(header), _capitalised(header), header):
        named = len(cells) - (not (cells and (parse_age(cells[0]) or parse_year(cells[0]))))
        if named in allowed:
            return named
    if across and len(rows) == 2 and len(rows[0]) in allowed:
        return len(rows[0])
    all_hundreds = all(len(value) == 3 for values in rows for value in values)
    return allowed[-1] if all_hundreds else allowed[0]


def _partition(values: list[str], width: int) -> list[str] | None:
    """The words as `width` numbers: those that add up to a total, or else the most alike."""
    if len(values) <= width:
        return values if len(values) == width else None
    options = []
    joins = itertools.combinations(_joinable(values), len(values) - width)
    for places in itertools.islice(joins, _MOST_TRIED):
        options.append(_joined(values, set(places)))
    options.append(_evenly(values, width))
    valid = [
        cells
        for cells in options
        if len(cells) == width
        and not any(re.match(r"0\d", cell) or _is_run(cell.split(" ")) for cell in cells)
    ]
    return min(valid, key=_unevenness, default=None)


def _joined(values: list[str], places: set[int]) -> list[str]:
    cells: list[str] = []
    for place, value in enumerate(values):
        if place in places:
            cells[-1] += " " + value
        else:
            cells.append(value)
    return cells


def _evenly(values: list[str], width: int) -> list[str]:
    """The same number of words to each cell, for rows too long to try every way."""
    size = len(values) // max(width, 1)
    return _joined(values, {place for place in range(len(values)) if place % size})


def _unevenness(cells: list[str]) -> tuple[bool, float]:
    sizes = [int(re.sub(r"[.,].*|\D", "", cell)[:18] or 0) for cell in cells]
    adds_up = len(sizes) > 2 and 2 * max(sizes[:3]) == sum(sizes[:3])
    logs = [math.log1p(size) for size in sizes]
    return not adds_up, sum(log**2 for log in logs) - sum(logs) ** 2 / len(logs)


def _capitalised(words: list[str]) -> list[str]:
    """Words grouped into headings, each of which starts with a capital or a digit."""
    return _joined(words, {n for n, word in enumerate(words) if n and word[0].islower()})


def _heading(words: list[str], width: int, labelled: bool) -> list[str]:
    if any(word.endswith(",") for word in words):
        return [" ".join(words)]
    for cells in (_labels_across(words), _capitalised(words), words):
        if len(cells) == width + labelled > 0:
            return cells
        if len(cells) == width > 1:
            return ["", *cells]
    if len(words) > 2 and len(words) - width in (2, 3) and not re.search(r"[:.]", "".join(words)):
        first = " ".join(words[:-width])
        if re.search(r"(?i)\b(age|edad|idade|year|a[ñn]o)", first) and words[-width][0].isupper():
            return [first, *words[-width:]]
    return _labels_across(words) or [" ".join(words)]
