"""Labels of ages, years and dates, in the languages of the lexicon, and axes made of them."""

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
from gmdesk.core.series.lexicon import lists, words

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
    r"(?:\s*(?:[*†‡#^.]|\(\W?\w?\)|\(\d\d\)|\(\w(?:, ?\w)+\)|\[\w{1,6}\]|\[note \d+\])"
    r"|\s\w/|\s/\w|(?<=[a-z]{2}[sor])\d/?|[:…])+$"
)
_BULLET = re.compile(r"^(?:[.·•'* ]|-(?= ?\d+ ?(?:-|a|to|bis) ?\d))+")
_AGE_WORD = re.compile(rf"-? ?\b{words('labels.aged')}\b|\b{words('labels.year_unit')}\b\.?")
_FILLER = re.compile(rf"\b{words('labels.filler')}\b")
_ONE = re.compile(rf"\b{words('labels.one')}\b")
_DITTO = re.compile(rf"(?<=\d) ?{words('labels.ditto')}(?= |$)")
_SMALL = {"labels.month_unit": 1 / 12, "labels.week_unit": 7 / 365, "labels.day_unit": 1 / 365}
_SMALL_UNITS = [(re.compile(rf"\b{words(unit)}\b"), size) for unit, size in _SMALL.items()]
_CALENDAR = re.compile(rf"{words(*_SMALL)} ?\d+")
_N = r"(\d{1,3})"
_AND, _MORE, _THAN = words("labels.and"), words("labels.more"), f"(?: {words('labels.than')})?"
_LESS = words("labels.less") + _THAN
_RANGE = re.compile(rf"{_N} ?{words('labels.to')} ?{_N}")
_HALF_OPEN = re.compile(
    rf"\[? ?{_N} ?(?:{words('labels.to_under')} ?{_LESS}|\|-+|[,;](?=.*[)\[])) ?{_N}[)\[]?"
)
_OPEN = re.compile(
    rf"{_N} ?(?:{_AND}? ?{_MORE}|{words('labels.onwards')})|{words('labels.from')} ?{_N}"
)
_ABOVE = re.compile(rf"(?:{_MORE}{_THAN}|>) ?{_N}")
_UNDER = re.compile(rf"{_LESS} ?{_N}|- ?{_N}")
_UP_TO = re.compile(rf"{words('labels.up_to')} ?{_N}|{_N} {_AND} {_LESS}")
_BARE = re.compile(r"\d{1,3}(?:[.,]\d+)?")
_MIXED = re.compile(
    rf"((?:de )?\d+ {words(*_SMALL, 'labels.year_unit')}) (?:a|to|bis|-) (\d+ [a-z]+)"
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
    text = _ONE.sub("1", _DITTO.sub("", fold(html.unescape(label))))
    if not any(map(str.isdecimal, text)):
        return None
    text = _BULLET.sub("", _FOOTNOTE.sub("", text))
    text = re.sub(r"^\[(\d+) ?[,;-] ?(\d+)\]$", r"\1-\2", text)
    if coded := _CODED.match(text):
        text = re.sub(r"(?<=\d)t(?=\d)", "-", text[coded.end() :])
    text = re.sub(r"(?<=\d)_?(?=[a-z])|(?<=[a-z])(?:_|(?=\d))", " ", text)
    if mixed := _MIXED.fullmatch(text):
        first, last = parse_age(mixed[1]), parse_age(mixed[2])
        if first and last and last.start >= first.start:
            return Span(first.start, last.start + last.width - first.start, True)
    return None if _CALENDAR.fullmatch(text) else _measured(text, bool(coded))


def _measured(text: str, coded: bool) -> Span | None:
    """The span of a label with one unit, or none."""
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


@functools.lru_cache(maxsize=8192)
def _has_ditto(label: str) -> bool:
    return bool(_DITTO.search(fold(label)))


def parse_ages(labels: Sequence[str]) -> list[Span | None]:
    """The ages of a list of labels, in which a ditto mark stands for the unit above it."""
    if not any(map(_has_ditto, labels)):
        return list(map(parse_age, labels))
    spans, unit = [], ""
    for label in labels:
        text = "" if label.isdecimal() else fold(label)
        if _DITTO.search(text):
            label = _DITTO.sub(f" {unit}", text)
        elif text:
            units = (*(pattern for pattern, _ in _SMALL_UNITS), _AGE_WORD)
            unit = next((found[0] for pattern in units if (found := pattern.search(text))), "")
        spans.append(parse_age(label))
    return spans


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


_MONTH_NAMES = [re.compile("|".join(names)) for names in zip(*lists("dates.months"), strict=True)]
_Y = r"([12]\d{3})"
_STATUS = words("dates.after_year")
_YEAR = re.compile(
    rf"(?:{words('dates.before_year')}[ _-]?)?{_Y}([.,]\d+)?"
    rf"(?: ?[a-z]/?| ?\(?{_STATUS}\.?\)?| \((?:[a-z]+ )?{_STATUS}e?s?\)| \d(?:, ?\d)*[/)]?)?"
)
_PERIOD = re.compile(rf"{_Y} ?{words('dates.period_to')} ?(\d\d|\d{{4}})")
_MONTH = re.compile(rf"{_Y}(?:[-/]| ?m)(0[1-9]|1[0-2])")
_DOTTED_MONTH = re.compile(rf"{_Y}[.,] ?(0[1-9]|1[0-2]?)")
_QUARTER = re.compile(rf"{_Y}[ -]?[qt]([1-4])")
_ISO = re.compile(rf"{_Y}[-/.](\d\d?)[-/.](\d\d?)(?:[ t]00:00(?::00)?z?)?")
_ON = rf"(?:{words('dates.before_date')} )?"
_DAY_FIRST = re.compile(rf"{_ON}(\d\d?)[-/.](\d\d?)[-/.]{_Y}")
_SPELLED = re.compile(
    rf"{_ON}(?:(\d\d?){words('dates.ordinal')}?[ /-]?(?:de )?)?([a-z]{{3,10}})\.?"
    rf"(?: (\d\d?),?)?[ /-](?:del? )?{_Y}"
)
_OTHER_FORMS = [
    (re.compile(rf"{_Y}\. (0[1-9]|1[0-2])"), r"\1m\2"),
    (re.compile(rf"(0[1-9]|1[0-2])/{_Y}"), r"\2m\1"),
    (re.compile(rf"([1-9])/{_Y}"), r"\2m0\1"),
    (re.compile(rf"(?:[qt]([1-4])|([1-4])[qt])[ /-]?{_Y}"), r"\3q\1\2"),
    (re.compile(rf"{_Y}[ /-]([a-z]{{3,10}})"), r"\2 \1"),
]
"""Months and quarters as they are also written, each with its usual form."""


@functools.lru_cache(maxsize=1024)
def month_of(word: str) -> int:
    """The number of the month that a word names, in full or in short; 0 if it names none."""
    text = fold(word).strip(".* ")
    return next((n for n, names in enumerate(_MONTH_NAMES, 1) if names.fullmatch(text)), 0)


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
    return [parse_year(label) for label in _undotted(labels)]


def _undotted(labels: Sequence[str]) -> Sequence[str]:
    """The likes of "2023.07" as months, when no label has a fraction that a month could not be.

    A spreadsheet shows October, 2023.10, as 2023.1.
    """
    dotted = {t: _DOTTED_MONTH.fullmatch(t) for t in labels if re.fullmatch(r"\d{4}[.,] ?\d+", t)}
    months = {text: f"{m[1]}-{m[2]:0<2}-01" for text, m in dotted.items() if m}
    if len(months) < max(2, len(dotted)) or all(date[5:7] == "10" for date in months.values()):
        return labels
    return [months.get(text, text) for text in labels]


def _date(text: str) -> float | None:
    usual = (m.expand(to) for form, to in _OTHER_FORMS if (m := form.fullmatch(text)))
    text = next(usual, text)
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
    elif (match := _SPELLED.fullmatch(text)) and month_of(match[2]):
        year, month, day = int(match[4]), month_of(match[2]), int(match[1] or match[3] or 1)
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
    spans = _as_starts_of_groups(spans)
    ranges = sorted({span[:2] for span in spans if 1 < span.width < math.inf})
    last = ranges[-4:]
    if len(last) > 2 and last[0] == (0, last[1][0]):  # "Under 5" is the same in either style.
        del last[0]
    if len(last) > 1 and all(a[0] + a[1] - 1 == b[0] for a, b in pairwise(last)):
        starts = {span.start for span in spans}
        return [
            span._replace(width=span.width - 1)
            if span.width > 1 and (span.start + span.width - 1 in starts or span[:2] == ranges[-1])
            else span
            for span in spans
        ]
    return _with_settled_ends(spans, any(start == 1 for start, _ in ranges))


def _with_settled_ends(spans: Sequence[Span], group_from_one: bool) -> list[Span]:
    closed = [span for span in spans if span.width < math.inf]
    end = max((span.start + max(span.width, 1) for span in closed), default=0)
    grouped = any(span.width for span in closed)
    opens = sum(span.width == math.inf for span in spans)
    youngest = min((span.start for span in closed), default=0)
    settled = []
    for span in spans:
        bare = span.width == 0 and grouped and span.start.is_integer()
        if bare or (span[:2] == (0, 2) and group_from_one):
            span = span._replace(width=1.0)
        elif span.width == math.inf and opens == 1 and span.start == end - 1:
            span = span._replace(start=end)
        elif span.width == math.inf and span.start == youngest - 1 > 0:
            span = span._replace(start=0.0, width=youngest) if grouped else Span(span.start, 0.0)
        settled.append(span)
    return settled


def _as_starts_of_groups(spans: Sequence[Span]) -> Sequence[Span]:
    """In "0 years, 1 year, 5 years, 10 years" the labels are no single years of age.

    They begin groups if the last is open, and are otherwise as undecided as bare numbers.
    """
    if any(span.width not in (1, math.inf) for span in spans):
        return spans
    starts = sorted({span.start for span in spans})
    widths = {start: after - start for start, after in pairwise(starts)}
    steps = [step for start, step in widths.items() if start >= 5 or step >= 5]
    if len(steps) < 3 or any(step % 5 for step in steps):
        return spans
    if all(span.width == 1 for span in spans):
        return [span._replace(width=0.0) for span in spans]
    return [s._replace(width=widths.get(s.start, 1.0)) if s.width == 1 else s for s in spans]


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
