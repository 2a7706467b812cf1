"""Labels of ages, years and dates, in Spanish, Portuguese and English, and axes made of them."""

import calendar
import datetime
import functools
import html
import math
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from gmdesk.core.folding import fold
from gmdesk.core.messages import Refusal
from gmdesk.core.series import Axis, AxisKind, Series

OLDEST = 150
FIRST_YEAR, LAST_YEAR = 1500, 2300
SLACK = 1e-9
"""Months and days are fractions of a year, so their edges are compared with this allowance."""


class Span(NamedTuple):
    """An age label in years. `worded` is true when the label itself says that it is an age."""

    start: float
    width: float
    worded: bool = False


_FOOTNOTE = re.compile(
    r"(?:\s*(?:\*|\(\W?\w?\)|\(\d\d\)|\[\w{1,6}\]|\[note \d+\])"
    r"|\s\w/|\s/\w|(?<=[a-z]{2}[sor])\d/?|[.:…])+$"
)
_AGE_WORD = re.compile(
    r"\b(?:years?|yrs?|an+h?i?os?|an[sy]?|aa?[^a-z0-9 ]{1,3}os?|age[ds]?|edad(?:es)?|idades?)\b\.?"
)
_FILLER = re.compile(r"\b(?:de|del|of|old|from|entre|between|cumplidos|completos|grupo|group)\b")
_SMALL_UNITS = (
    (re.compile(r"\b(?:mes|meses|months?|mois)\b"), 1 / 12),
    (re.compile(r"\b(?:semanas?|weeks?)\b"), 7 / 365),
    (re.compile(r"\b(?:dias?|days?)\b"), 1 / 365),
)
_N = r"(\d{1,3})"
_MORE = (
    r"(?:mas|mais|more|over|older|above|acima|up|upwards?|plus|mayor(?:es)?|\+|ma?[^a-z ]{1,3}s)"
)
_LESS = r"(?:menos|menor(?:es)?|under|less|below|younger|moins|inferior|lt|<)(?: (?:than|que|a))?"
_RANGE = re.compile(rf"{_N} ?(?:-+|a|al|to|ate|hasta|y|e|ou|o|or|and|through|_|\.\.) ?{_N}")
_HALF_OPEN = re.compile(
    rf"\[? ?{_N} ?(?:(?:a|to|-|y|and|but) ?{_LESS}|\|-+|[,;](?=.*[)\[])) ?{_N}[)\[]?"
)
_OPEN = re.compile(
    rf"{_N} ?(?:(?:y|e|o|ou|and|or|et|&|a|-|_)? ?{_MORE}|en adelante|em diante|-|- ?w)"
    rf"|(?:>=|ge|\+|desde|a partir) ?{_N}"
)
_ABOVE = re.compile(rf"(?:{_MORE}(?: than| que)?|>) ?{_N}")
_UNDER = re.compile(rf"{_LESS} ?{_N}|- ?{_N}")
_UP_TO = re.compile(rf"(?:hasta|ate|up to|<=|le) ?{_N}|{_N} (?:y|o|e|ou|and|or) {_LESS}")
_BARE = re.compile(r"\d{1,3}(?:[.,]\d+)?")
_MIXED = re.compile(
    r"((?:de )?\d+ (?:dias?|days?|mes(?:es)?|months?|anos?|years?)) (?:a|to|-) (\d+ [a-z]+)"
)
_CODED = re.compile(r"(?:y|age|years)_?(?=\d|lt|ge|le)")


@functools.lru_cache(maxsize=8192)
def parse_age(label: str) -> Span | None:
    """The ages that a label such as "De 0 a 4 años", "Y_GE85" or "7" covers."""
    if len(label) > 60:
        return None
    if label.isdecimal():
        return Span(float(label), 0.0) if len(label) < 4 and int(label) <= OLDEST else None
    if len(halves := re.split(r"\s*/\s*(?=\w+\W*\w)", label)) == 2:  # In two languages.
        first, second = map(parse_age, halves)
        if first and second and first.width and first[:2] == second[:2]:
            return first
    text = _FOOTNOTE.sub("", fold(html.unescape(label))).lstrip(".·'* ")
    text = re.sub(r"^\[(\d+) ?[,;-] ?(\d+)\]$", r"\1-\2", text)
    text = re.sub(r"\b(?:un|um|one)\b", "1", text)
    if coded := _CODED.match(text):
        text = re.sub(r"(?<=\d)t(?=\d)", "-", text[coded.end() :])
    text = re.sub(r"(?<=\d)_?(?=[a-z])|(?<=[a-z])(?:_|(?=\d))", " ", text)
    if mixed := _MIXED.fullmatch(text):
        first, last = parse_age(mixed[1]), parse_age(mixed[2])
        if first and last and last.start >= first.start:
            return Span(first.start, last.start + last.width - first.start, True)
    text, years = _AGE_WORD.subn(" ", text)
    unit = 1.0
    for pattern, size in _SMALL_UNITS:
        text, found = pattern.subn(" ", text)
        if found and (years or unit != 1):
            return None
        unit = size if found else unit
    worded = bool(years or coded or unit != 1)
    edges = _edges(" ".join(_FILLER.sub(" ", text).split()), worded)
    if edges is None or (edges[0] if math.isinf(edges[1]) else sum(edges)) * unit > OLDEST:
        return None
    return Span(edges[0] * unit, edges[1] * unit, worded)


def _edges(text: str, worded: bool) -> tuple[float, float] | None:
    if _BARE.fullmatch(text):
        age = float(text.replace(",", "."))
        return age, float(worded and age.is_integer())
    for pattern, last in ((_RANGE, 1), (_HALF_OPEN, 0)):
        if match := pattern.fullmatch(text):
            low, high = float(match[1]), float(match[2]) + last
            return (low, high - low) if high > low else None
    if (match := _OPEN.fullmatch(text)) or (match := _ABOVE.fullmatch(text)):
        return float(match[match.lastindex or 1]), math.inf
    if (match := _UNDER.fullmatch(text)) and (match[1] or worded):
        return 0.0, float(match[1] or match[2])
    if match := _UP_TO.fullmatch(text):
        return 0.0, float(match[1] or match[2]) + 1
    return None


_MONTHS = (
    "jan ene", "feb fev", "mar", "apr abr", "may mai", "jun",
    "jul", "aug ago", "sep set", "oct out", "nov", "dec dic dez",
)  # fmt: skip
MONTHS = {name: number for number, names in enumerate(_MONTHS, 1) for name in names.split()}
_Y = r"([12]\d{3})"
_YEAR = re.compile(
    rf"(?:(?:ano|year|yr|y|x|censo|census|mid)[ _-]?)?{_Y}([.,]\d+)?(?: ?[a-z]/?| census| \d/?)?"
)
_PERIOD = re.compile(rf"{_Y} ?(?:-|/|a|to) ?(\d\d|\d{{4}})")
_MONTH = re.compile(rf"{_Y}(?:[-/]| ?m)(0[1-9]|1[0-2])")
_QUARTER = re.compile(rf"{_Y}[ -]?[qt]([1-4])")
_ISO = re.compile(rf"{_Y}[-/.](\d\d?)[-/.](\d\d?)(?:[ t]00:00(?::00)?)?")
_DAY_FIRST = re.compile(rf"(\d\d?)[-/.](\d\d?)[-/.]{_Y}")
_SPELLED = re.compile(
    rf"(?:al? )?(?:(\d\d?)(?:o|st|nd|rd|th|ro)?[ -](?:de )?)?([a-z]{{3,10}})\.?"
    rf"(?: (\d\d?),)?[ -](?:del? )?{_Y}"
)


@functools.lru_cache(maxsize=8192)
def parse_year(label: str) -> float | None:
    """The decimal year of a year or a date. A period such as "1990-1995" stands at its middle."""
    if len(label) > 40:
        return None
    if label.isdecimal():
        return float(label) if len(label) == 4 and FIRST_YEAR <= int(label) <= LAST_YEAR else None
    text = _FOOTNOTE.sub("", fold(label))
    if match := _YEAR.fullmatch(text):
        year: float | None = float(match[1] + (match[2] or "").replace(",", "."))
    else:
        year = _period(text) or _date(text)
    return year if year is not None and FIRST_YEAR <= year <= LAST_YEAR else None


def _period(text: str) -> float | None:
    if not (match := _PERIOD.fullmatch(text)):
        return None
    first, last = int(match[1]), int(match[1][: 4 - len(match[2])] + match[2])
    last += 100 if len(match[2]) == 2 and last < first else 0
    return (first + last) / 2 if 0 < last - first <= 50 else None


def are_months(labels: Sequence[str]) -> bool:
    """Whether the likes of "2001-04" are months: so they are when one cannot be a period."""
    return any(_MONTH.fullmatch(label) and not _period(label) for label in labels)


def parse_years(labels: Sequence[str]) -> list[float | None]:
    """The years of a list of labels. Dates are day first, unless one of them cannot be."""
    dates = [_DAY_FIRST.fullmatch(label) for label in labels]
    if any(date and int(date[2]) > 12 for date in dates):
        labels = [
            f"{date[3]}-{date[1]}-{date[2]}" if date else label
            for date, label in zip(dates, labels, strict=True)
        ]
    if are_months(labels):
        labels = [f"{m[1]}-{m[2]}-01" if (m := _MONTH.fullmatch(text)) else text for text in labels]
    return [parse_year(label) for label in labels]


def _date(text: str) -> float | None:
    if match := _ISO.fullmatch(text):
        year, month, day = map(int, match.groups())
    elif match := _MONTH.fullmatch(text):
        year, month, day = int(match[1]), int(match[2]), 1
    elif match := _QUARTER.fullmatch(text):
        year, month, day = int(match[1]), 3 * int(match[2]) - 2, 1
    elif match := _DAY_FIRST.fullmatch(text):
        day, month, year = map(int, match.groups())
        if month > 12:
            day, month = month, day
    elif (match := _SPELLED.fullmatch(text)) and match[2][:3] in MONTHS:
        year, month, day = int(match[4]), MONTHS[match[2][:3]], int(match[1] or match[3] or 1)
    else:
        return None
    try:
        days = datetime.date(year, month, day).timetuple().tm_yday - 1
    except ValueError:
        return None
    return year + days / (365 + calendar.isleap(year))


def settle(spans: Sequence[Span]) -> list[Span]:
    """Read ages in the light of their neighbours, keeping their order.

    "0-5, 5-10" are five years wide, "0" or "0-1" beside "1-4" is one year wide, "over 84"
    after "80-84" starts at 85, and "12-" before "13" is the youngest age and not the oldest.
    """
    ranges = sorted({span[:2] for span in spans if 1 < span.width < math.inf})
    if len(ranges) > 1 and all(a[0] + a[1] - 1 == b[0] for a, b in pairwise(ranges[-4:])):
        starts = {span.start for span in spans}
        return [
            span._replace(width=span.width - 1)
            if span.width > 1 and (span.start + span.width - 1 in starts or span[:2] == ranges[-1])
            else span
            for span in spans
        ]
    closed = [span for span in spans if span.width < math.inf]
    end = max((span.start + max(span.width, 1) for span in closed), default=0)
    grouped = any(span.width for span in closed)
    opens = sum(span.width == math.inf for span in spans)
    youngest = min((span.start for span in closed), default=0)
    settled = []
    for span in spans:
        if (span.width == 0 and grouped and span.start.is_integer()) or (
            span[:2] == (0, 2) and any(start == 1 for start, _ in ranges)
        ):
            span = span._replace(width=1.0)
        elif span.width == math.inf and opens == 1 and span.start == end - 1:
            span = span._replace(start=end)
        elif span.width == math.inf and span.start == youngest - 1 > 0:
            span = span._replace(start=0.0, width=youngest) if grouped else Span(span.start, 0.0)
        settled.append(span)
    return settled


def make_axis(labels: Sequence[str], kind: AxisKind | None = None) -> Axis:
    """The axis of these labels, which must rise and not overlap. Its kind may be guessed."""
    labels = tuple(str(label).strip() for label in labels)
    years = parse_years(labels)
    if kind is None:
        kind = "year" if labels and None not in years else "age"
    if kind == "year" and None not in years:
        spans = [Span(year or 0.0, 0.0) for year in years]
    else:
        spans = settle([_span(label, row) for row, label in enumerate(labels)])
    for row, (before, span) in enumerate(pairwise(spans), 1):
        if span.start <= before.start or span.start < before.start + before.width - SLACK:
            raise Refusal("reading.label_order", row=row, label=labels[row], before=labels[row - 1])
    return Axis(kind, labels, tuple(s.start for s in spans), tuple(s.width for s in spans))


def _span(label: str, row: int) -> Span:
    if span := parse_age(label):
        return span
    if re.fullmatch(r"-?\d+(?:[.,]\d+)?", label):
        return Span(float(label.replace(",", ".")), 0.0)
    raise Refusal("reading.label_unreadable", row=row, label=label)


def make_series(
    name: str, labels: Sequence[str], values: Sequence[float | None], kind: AxisKind | None = None
) -> Series:
    """A series that comes from no sheet. None is a missing value."""
    if len(labels) != len(values):
        raise Refusal("reading.unequal_lengths", labels=len(labels), values=len(values))
    numbers = np.array([math.nan if value is None else value for value in values], dtype=float)
    return Series(name, (("", name),), make_axis(labels, kind), numbers)
