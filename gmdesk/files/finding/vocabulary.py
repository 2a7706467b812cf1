"""What the headings and keys of a table mean. The words themselves are in resources/vocabulary."""

import functools
import re
from collections.abc import Callable

from gmdesk.core.folding import fold
from gmdesk.core.series.lexicon import words

_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])|_")
_TRIMMINGS = re.compile(r"^(?:[^\w%]|_)+|(?:\s*\(\w\)|\s\w/|(?<=[a-z])\d|[^\w)%])+$")
_DITTO = re.compile(words("labels.ditto"))


@functools.lru_cache(maxsize=2**14)
def _plain(text: str) -> str:
    return _TRIMMINGS.sub("", fold(_CAMEL.sub(" ", text[:300])))


def _test(pattern: str) -> Callable[[str], bool]:
    compiled = functools.cache(lambda: re.compile(pattern))
    return functools.lru_cache(maxsize=2**12)(lambda text: bool(compiled().search(_plain(text))))


def _is(pattern: str) -> Callable[[str], bool]:
    return _test(rf"^(?:{pattern})$")


def _has(*concepts: str) -> Callable[[str], bool]:
    return _test(rf"\b{words(*concepts)}\b")


_SEXES = ("keys.men", "keys.women", "keys.both_sexes")
_TOTAL, _SHEET = words("keys.total"), words("around.sheet")

is_total = _test(rf"^(?:sub-? ?)?{_TOTAL}\b(?! fert)|^{words('keys.all')}$")
is_plain_total = _is(rf"{_TOTAL}|t")
is_unknown = _test(
    rf"\b{words('keys.not')}[ -]{words('keys.stated')}|\b{words('keys.unknown')}\b"
    rf"|^{words('keys.unknown_alone')}$"
)
is_sex = _is(rf"(?:{words('headings.sex')} |total )?{words(*_SEXES)}")
_ONE_SEX = {concept: _is(words(concept)) for concept in _SEXES}
has_sex = _has(*_SEXES)
is_first_year = _is(words("labels.first_year"))
is_open_class = _is(words("labels.open_class"))
says_more = _test(rf"\b{words('labels.and')} {words('labels.more')}\b")
is_withheld = _is(words("around.withheld"))
is_none = _test(rf"^{words('keys.none')}")
is_summary = _has("keys.summary")
is_change = _has("keys.change")
is_page_turn = _is(rf"{words('around.page_turn')}\W*")
is_note = _test(rf"^{words('around.note')}\b|^{words('around.page_turn')}\)?$")
names_stage = _has("headings.stage")
names_age = _has("headings.age")
names_groups = _has("headings.groups")
names_year = _has("headings.year")
is_year_heading = _is(words("headings.year"))
_GROUPS = words("headings.groups")
is_age_heading = _is(rf"(?:{_GROUPS} (?:\w\w )?)?{words('headings.age')}(?: {_GROUPS})?")
names_calendar = _has("headings.calendar")
names_duration = _has("headings.duration")
names_sex = _has("headings.sex")
is_sex_heading = _is(words("headings.sex"))
names_place = _has("headings.place")
names_position = _has("headings.position")
names_code = _test(rf"\b{words('headings.code')}\b|^{words('headings.code_alone')}$")
names_rate = _test(rf"%|\b{words('headings.rate')}\b")
names_quotient = _has("headings.quotient")
names_ratio = _has("headings.ratio")
names_error = _has("headings.error")
names_people = _has(*_SEXES, "keys.total", "headings.people")
counts_other_things = _has("headings.other_things")
names_schooling = _test(rf"\b{words('headings.schooling')}")
is_classifier = _test(
    rf"^{words('headings.kind_of')}\b| x "
    rf"|^(?:{words('headings.classifying', 'headings.age')}\b[ ,().]*)+$"
)
is_housekeeping = _has("headings.housekeeping")
is_date = _is(words("headings.date"))
is_generic_value = _is(rf"total|{words('headings.value')}")
is_generic_sheet = _is(rf"(?:(?:{_SHEET}|tab|c|t)\W*)?[\d\W]*[a-z]?(?<![a-z]{{2}})|{_SHEET}")
points_part_thousands = _has("headings.point_for_thousands")


def sex_named(text: str) -> str:
    """What "Hombres" and "Males" have in common; empty for a text that is no sex."""
    return next((concept for concept, test in _ONE_SEX.items() if test(text)), "")


def is_ditto(text: str) -> bool:
    return len(text) < 7 and bool(_DITTO.fullmatch(fold(text)))


@functools.lru_cache(maxsize=2**12)
def names_dimension(text: str) -> bool:
    """Whether this is a short heading such as "Sex", "Grupo de edad" or "GEO (Labels)"."""
    tests = (names_age, names_year, names_sex, names_place)
    if len(text) > 45 or re.search(r"\d", text[:-1]) or is_sex(text) or is_summary(text):
        return False
    return any(test(text) for test in tests) and not is_total(text) and not is_unknown(text)
