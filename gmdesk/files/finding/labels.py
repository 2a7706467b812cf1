"""Recognising a list of texts as ages or years, also when they are fused with other words."""

import functools
import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from gmdesk.core.folding import fold
from gmdesk.core.messages import Term
from gmdesk.core.series import SEPARATOR, AxisKind
from gmdesk.core.series.labels import Span, month_of, parse_age, parse_year
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.keys import Key
from gmdesk.files.finding.tiling import in_unknown_words, parted_limits
from gmdesk.files.reading.markup import serial_date

_BREAK = re.compile(r"!!|[\s_:;,/|()]+|(?<=[^\W\d])[.-]?(?=\d)")
_YEAR_INSIDE = re.compile(r"(?<![\d-])(?:1[7-9]|2[01])\d\d(?:-(?:\d{4}|\d\d))?(?![\d-])")
_LARGE_RANGE = re.compile(r"\d ?(?:-|a|to) ?(?:[2-9]\d\d|\d[ .,]?\d{3})\b")
_DAY_AND_MONTH = re.compile(r"(\d\d?)[-/ ]([a-z]{3,})\.?|([a-z]{3,})\.?[-/ ](\d\d?)")
_CODE_AND_LABEL = re.compile(r"(?:\d{1,3}[.)]?|[a-zA-Z][.)]|[\w+-]{1,12}:) (?:- )?(.+)")
_SORTED_LABEL = re.compile(r"(\d{1,2}|[a-zA-Z])[.)_:](.+)")
_LABEL_AND_NOTE = re.compile(r"(.*\d.* [^\W\d]{3,})(?: \d\d?){1,3}")
_LONE_NUMBER = re.compile(r"\W*(?:de |ages? )?(\d{2,3})(?![.,]\d)\D{1,25}", re.IGNORECASE)
_WORD_AND_YEAR = re.compile(r"[^\W\d]{2,12} ((?:19|20)\d\d)|((?:19|20)\d\d) ?[^\W\da-zA-Z]{1,6}")
_TWICE = re.compile(r"(?<!\d)(\d{1,3} ?(?:to|a|-|and) ?\d{1,3})(?!\d)(.*?)(?<!\d)\1(?!\d)")
_MOST_TEXTS = 2000
_SERIAL_DATES = range(30_000, 60_000)


def is_regular(numbers: Sequence[float], least: int = 3) -> bool:
    """Whether numbers, once sorted, step as ages and years do."""
    steps = [round(b - a, 6) for a, b in pairwise(sorted(set(numbers)))]
    if len(steps) + 1 < least:
        return False
    usual = sum(step in (1, 5, 10) for step in steps) + (steps[:2] == [1, 4])
    return len(set(steps)) == 1 or usual >= (0.75 if len(steps) > 5 else 1) * len(steps)


def are_numbered(texts: Iterable[str]) -> bool:
    """Whether the likes of "Y1", "Y2", "Y3" only number some series, with no other age beside."""
    ages = {text.lower() for text in texts if parse_age(text)}
    return "y1" in ages and all(re.fullmatch(r"y\d+", text) for text in ages)


def not_ages(texts: Iterable[str], heading: str, title: str = "") -> bool:
    """Whether labels that look like ages count children, rooms or inhabitants."""
    if words.names_age(heading):
        return False
    if words.names_schooling(heading):
        return True
    texts = list(texts)
    if any((span := parse_age(text)) and span.worded for text in texts):
        return False
    if words.counts_other_things(heading):
        return True
    if words.names_calendar(heading) and not words.names_duration(heading):
        return all(text.isdecimal() or not parse_age(text) for text in texts) and bool(texts)
    large = {text for text in texts if _LARGE_RANGE.search(text) and not parse_year(text)}
    if any(map(words.is_none, texts)) or len(large) > (len(set(texts)) > 6):
        return True
    return not heading and words.counts_other_things(title) and not words.names_age(title)


def are_ages(texts: Iterable[str], heading: str, title: str = "") -> bool:
    """Whether the texts say so themselves; bare numbers do not."""
    texts = set(texts) - {""}
    spans = [span for text in texts if (span := parse_age(text))]
    groups = [span for span in spans if span.width]
    if not groups or not_ages(texts, heading, title):
        return False
    if words.names_age(heading) and not words.is_summary(heading):
        return True
    if len(groups) == 1:
        return groups[0].worded and len(texts) <= 2
    return len(groups) >= 3 or len(spans) >= len(texts) / 2


def are_years(texts: Iterable[str]) -> bool:
    texts = {text for text in texts if text and not words.is_total(text)}
    years = sum(parse_year(text) is not None for text in texts)
    return years >= 3 or years + len(worded_years(texts)) > len(texts) / 2


def worded_years(texts: Iterable[str]) -> dict[str, str]:
    """The years in the likes of "Έτος 2017": one unknown word and a year, among other years."""
    texts = set(texts)
    found = {t: m for t in texts if (m := _WORD_AND_YEAR.fullmatch(t)) and not parse_year(t)}
    years = {year for text in texts if (year := parse_year(text))} if found else set()
    tests = (words.is_summary, words.is_change, words.names_rate, words.names_people)
    fresh = {t: m[1] or m[2] for t, m in found.items() if not any(test(t) for test in tests)}
    if len(found) > len(years) or len(set(fresh.values())) < len(fresh):
        return {}
    reach = max((b - a for a, b in pairwise(sorted(years))), default=10)
    return {t: y for t, y in fresh.items() if 0 < min(abs(float(y) - n) for n in years) <= reach}


def opens_at(label: str, age: float) -> bool:
    """Whether a label in words that are not known, such as "85 und mehr", starts at this age."""
    match = _LONE_NUMBER.fullmatch(label)
    return match is not None and int(match[1]) == age


def without_codes(texts: Iterable[str]) -> dict[str, str]:
    """The labels in a list such as "01. De 0 a 4 años", "b_5-9" or "Y5-9: From 5 to 9 years"."""
    texts = set(texts)
    found = {
        text: m[1]
        for text in texts
        if (m := _CODE_AND_LABEL.fullmatch(text)) and not parse_age(text)
    }
    close = [m for text in texts if not parse_age(text) and (m := _SORTED_LABEL.fullmatch(text))]
    if not found and len({m[1] for m in close}) == len(close):
        found = {m[0]: m[2].strip() for m in close}
    groups = [span for label in found.values() if (span := parse_age(label)) and span.width]
    return found if len(set(groups)) == len(groups) >= max(3, len(texts) / 2) else {}


def without_notes(texts: Iterable[str]) -> dict[str, str]:
    """The labels in the likes of "100 years and over 6", where few have a note's number."""
    texts = set(texts)
    noted = {t: m[1] for t in texts if len(t) < 60 and (m := _LABEL_AND_NOTE.fullmatch(t))}
    found = {
        text: label for text, label in noted.items() if parse_age(label) and not parse_age(text)
    }
    few = found and len(found) < sum(parse_age(text) is not None for text in texts)
    return found if few else {}


def told_by_numbers(texts: Iterable[str], heading: str) -> dict[str, str]:
    """Readable labels for ages in a notation or a language that is not known."""
    texts = set(texts)
    if len(texts) > _MOST_TEXTS or words.names_code(heading):
        return {}
    if parted := parted_limits(texts):
        return {} if not_ages([], heading) else parted
    found = in_unknown_words(texts)
    if not found or sum(parse_age(text) is not None for text in found) > len(found) / 2:
        return {}
    fused = split_fused(Key(heading, list(texts), ()), "age")
    return {} if fused or not_ages([], heading) or not_ages([], min(found)) else found


def kind_of_ages(heading: str) -> AxisKind:
    return "duration" if words.names_duration(heading) and not words.names_age(heading) else "age"


@functools.lru_cache(maxsize=2**12)
def tidy(text: str) -> str:
    """What is left of a text once its label is taken out."""
    parts = (part.strip(" _:;,/|.-") for part in re.sub(r"\( *\)", "", text).split("!!"))
    text = SEPARATOR.join(" ".join(part.split()) for part in parts if part)
    return text.strip("() ") if text.count("(") != text.count(")") else text


@functools.lru_cache(maxsize=2**13)
def _age_inside(text: str) -> tuple[str, str] | None:
    """The other words and the age in "Hombres_0" or "15-19 Female"."""
    if len(text) > 200 or not re.search(r"\d", text):
        return None
    if twice := _TWICE.search(text):  # As in "Aged 5 to 9: 5 to 9 year olds in school".
        return tidy(text[: twice.start()] + twice[2] + text[twice.end() :]), twice[1]
    breaks = list(_BREAK.finditer(text))
    options = [(text[: b.start()], text[b.end() :].rstrip(":)")) for b in breaks]
    options += [(text[b.end() :], text[: b.start()]) for b in reversed(breaks)]
    fields = re.split("[_;]", text)
    options += [
        (" ".join(fields[:n] + fields[n + 1 :]), fields[n]) for n in range(1, len(fields) - 1)
    ]
    found = [
        (tidy(rest), label.strip())
        for rest, label in options
        if parse_age(label) and re.search(r"[^\W\d_]", rest) and "!!" not in label
    ]
    return max(found, key=lambda option: len(option[1].strip(" ;")), default=None)


@functools.lru_cache(maxsize=2**13)
def _age_amid(text: str) -> tuple[str, str] | None:
    """The other words and the age in "Population 0-4 (estimate)" or "Age_yr_5_9_F"."""
    for number in list(re.finditer(r"(?<!\d)[<>]?\d{1,3}(?!\d)", text[:200]))[:3]:
        start = number.start()
        ends = [found.start() for found in _BREAK.finditer(text, number.end())][:5]
        for end in reversed(ends):
            label = text[start:end]
            if label[-1] != "-" and (span := parse_age(label)) and span.width:
                return tidy(text[:start].rstrip("_") + text[end:]), label
    return _age_inside(text)


def _year_inside(text: str) -> tuple[str, str] | None:
    found = _YEAR_INSIDE.findall(text)
    if len(found) != 1 or not parse_year(found[0]):
        return None
    return tidy(text.replace(found[0], " ")), found[0]


def split_fused(key: Key, kind: AxisKind) -> list[Key] | None:
    """A key of texts such as "Hombres_0" or "Births 2010" as two keys: words and labels."""
    if kind == "year":
        return _split(key, kind, _year_inside, 2)
    return _split(key, kind, _age_inside, 3) or _split(key, kind, _age_amid, 6)


def _split(
    key: Key, kind: AxisKind, inside: Callable[[str], tuple[str, str] | None], least: int
) -> list[Key] | None:
    texts = dict.fromkeys(key.values)
    whole = parse_year if kind == "year" else parse_age
    parts = {text: part for text in texts if not whole(text) and (part := inside(text))}
    stems = _stems(parts.values(), kind, least)
    few = kind == "year" and len(parts) < len(texts) / 2
    if not stems or few or (kind != "year" and not_ages([], key.name)):
        return None
    split = {}
    for text in texts:
        if text in parts and (parts[text][0] in stems or kind == "year"):
            split[text] = parts[text]
        else:
            split[text] = ("", text) if whole(text) else _beside_labels(text, stems)
    return [
        replace(key, name="", values=[split[text][0] for text in key.values]),
        replace(key, values=[split[text][1] for text in key.values], kind=kind),
    ]


def _stems(parts: Iterable[tuple[str, str]], kind: AxisKind, least: int) -> dict[str, float]:
    """The words that come with a run of labels, each with the age at which its run ends."""
    labels = defaultdict(set)
    for rest, label in parts:
        labels[rest].add(label)
    return {
        rest: max((sum(span[:2]) for label in found if (span := parse_age(label))), default=0)
        for rest, found in labels.items()
        if len(found) >= least and (kind == "year" or _fused_ages(rest, found))
    }


def _fused_ages(rest: str, labels: set[str]) -> bool:
    spans = [span for label in labels if (span := parse_age(label))]
    if not_ages(labels, rest) or sum(span.width < math.inf for span in spans) < 2:
        return False
    if sum(span.width > 0 for span in spans) > len(spans) / 2:
        return True
    named = words.has_sex(rest) or words.names_age(rest) or words.is_total(rest)
    people = words.names_people(rest) and len(spans) > 9
    lifelong = min(spans).start == 0 and len(spans) > 15 and max(spans).start < 125
    initial = re.split("[ _]", fold(rest))[-1] in ("h", "m", "f")
    hinted = (initial and len(spans) > 50) or max(spans).width == math.inf
    return (named or people or (lifelong and hinted)) and is_regular([s.start for s in spans])


def _beside_labels(text: str, stems: dict[str, float]) -> tuple[str, str]:
    """Give "Total Hombres" or "Hombres_NE" to the same words as "Hombres_0".

    `stems` holds those words, each with the age at which its labels end.
    """
    plain = tidy(text)
    for stem in sorted(stems, key=len, reverse=True):
        if plain == stem or (
            stem.startswith(plain + SEPARATOR) and words.names_age(stem[len(plain) :])
        ):
            return stem, Term("Total")
        if extra := _besides(plain, stem):
            extra += "+" * (extra == f"{stems[stem]:.0f}")  # As in "POP100_" after "POP95_99".
            oldest = opens_at(extra, stems[stem]) or opens_at(extra, stems[stem] + 1)
            if oldest or words.is_plain_total(extra) or words.is_unknown(extra):
                return stem, extra
    return plain, ""


def _besides(text: str, stem: str) -> str:
    """What a text has before or after these words, or at one place among them."""
    if stem in text:
        return tidy(text.replace(stem, "", 1)).strip(SEPARATOR)
    own = re.sub("[_;]", " ", text)
    for gap in re.finditer("[ _]", stem):
        before, after = (
            part.replace("_", " ") for part in (stem[: gap.end()], stem[gap.start() :])
        )
        if own.startswith(before) and own.endswith(after):
            return own[len(before) : -len(after)].strip()
    return ""


def recover_dates(texts: Iterable[str]) -> dict[str, str]:
    """The age groups that a spreadsheet turned into dates, by the text that they became.

    "5-9" may have become 5 September or 9 May, and "10-14" October 2014 or 14 October. The
    reading that fits among the other groups is taken.
    """
    texts = set(texts)
    dated = {text: options for text in texts if (options := _as_ranges(text))}
    spans = [span for text in texts - dated.keys() if (span := parse_age(text))]
    if not dated or len(dated) > 12 or not any(span.width for span in spans):
        return {}
    widths = Counter(span.width for span in spans)
    starts = {span.start for span in spans}
    ends = {span.start + max(span.width, 1) for span in spans}

    def fit(span: Span) -> int:
        usual = bool(widths[span.width]) or span[:2] == (1, 4)
        return 2 * usual + (span.start in ends) + (span.start + span.width in starts)

    best = {text: max(options, key=fit) for text, options in dated.items()}
    return {
        text: f"{span.start:.0f}-{span.start + span.width - 1:.0f}"
        for text, span in best.items()
        if fit(span)
    }


def _as_ranges(text: str) -> list[Span]:
    pairs: list[tuple[int, int]] = []
    if text.isdecimal() and len(text) == 5 and int(text) in _SERIAL_DATES:
        text = str(serial_date(int(text)))
    if match := re.fullmatch(r"(\d{4})-(\d\d)-(\d\d)(?: 00:00:00)?", text):
        year, month, day = map(int, match.groups())
        pairs = [(day, month), *([(month, year % 100)] if day == 1 else [])]
    elif match := re.fullmatch(r"(\d\d?)/(\d\d?)/(\d{4})", text):
        first, second, year = map(int, match.groups())
        pairs = [(first, second), *([(first * second, year % 100)] if 1 in (first, second) else [])]
    elif len(text) < 15 and (match := _DAY_AND_MONTH.fullmatch(fold(text))):
        month = month_of(match[2] or match[3])
        pairs = [(month, int(match[1] or match[4]))] if month else []
    return [Span(min(pair), abs(pair[0] - pair[1]) + 1) for pair in pairs if pair[0] != pair[1]]


def has_year(text: str) -> bool:
    return bool(_YEAR_INSIDE.search(text))
