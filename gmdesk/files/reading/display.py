"""What a spreadsheet shows of a cell, where that is not what it stores."""

import functools
import math
import operator
import re
from collections.abc import Iterable
from dataclasses import dataclass

from gmdesk.core.series.labels import OLDEST, parse_age
from gmdesk.files.numbers import parse_number, parse_typed

Shown = tuple[int | float | str, float]
"""The cell to read, and how many times as large the workbook shows it."""

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_ORDINALS = frozenset(("st", "nd", "rd", "th", "er", "o", "ro", "do", "to"))
_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|general|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|[<>=]) *(-?\d+(?:\.\d+)?)\]")
_COMPARE = {
    "<": operator.lt, "<=": operator.le, "=": operator.eq,
    ">": operator.gt, ">=": operator.ge, "<>": operator.ne,
}  # fmt: skip
_DIGITS = ("0", "#", "?")


def join_runs(runs: Iterable[tuple[str, bool]]) -> str:
    """Rich text, as runs that are raised or not, in which no raised mark joins a number."""
    runs = list(runs)
    base = "".join(text for text, raised in runs if not raised).strip()
    mark = "".join(text for text, raised in runs if raised).strip()
    if mark and mark not in _ORDINALS and parse_typed(base) is not None:
        if numbers := re.findall("[0-9]+", mark):
            return base + ",".join(numbers).translate(_RAISED)
        if letters := re.findall("[a-zA-Z]", mark):
            return f"{base} ({''.join(letters)})"
    return "".join(
        text.translate(_RAISED) if raised and not text.lstrip().startswith(("(", "[")) else text
        for text, raised in runs
    )


def as_seen(value: int | float, text: str) -> Shown:
    """A number, in a format that keeps beside it the text that is seen."""
    if text.endswith("%"):
        return value, 100 if _is_rounding(text[:-1], 100 * value) else 1
    if _is_label(text, value):
        return text, 1
    if value <= -1 and text[:1].isdecimal() and _is_rounding(text, -value):
        return value, -1
    if abs(value) >= 1000 and len(re.sub(r"\D", "", text)) < len(str(int(abs(value)))):
        factors = (factor for factor in (1e-3, 1e-6) if _is_rounding(text, value * factor))
        return value, next(factors, 1)
    return value, 1


def _is_rounding(text: str, value: float) -> bool:
    numbers = (parse_number(text, mark) for mark in ".,")
    return any(number is not None and abs(number - value) <= 0.5 for number in numbers)


def _is_label(text: str, value: float) -> bool:
    """Whether the words round a number make other ages of it, as in "85+" or "<1"."""
    if not 0 <= value < 100 * OLDEST or text.isdecimal() or parse_typed(text) is not None:
        return False
    span = parse_age(text)
    return span is not None and (span.width > 1 or abs(span.start - value) > 0.5)


@dataclass(frozen=True, slots=True)
class _Section:
    """One of the parts of a format code that semicolons divide."""

    condition: tuple[str, float] | None
    tokens: tuple[str, ...]
    """Places for digits as they are, and literal text behind a quotation mark."""
    factor: float
    signed: bool
    """Whether it has a minus, brackets or a colour, to show that a number is negative."""

    @property
    def words(self) -> str:
        return "".join(token[1:] for token in self.tokens if token[0] == '"').strip()

    def render(self, value: float) -> str:
        digits, written = str(round(abs(value))), []
        places = [n for n, token in enumerate(self.tokens) if token in _DIGITS]
        for n, token in reversed(list(enumerate(self.tokens))):
            if token in _DIGITS:
                cut = 0 if n == places[0] else -1
                written.append(digits[cut:] or token.strip("#?"))
                digits = digits[:cut]
            else:
                written.append(token[1:])
        return "".join(reversed(written)).strip()


def _section(tokens: list[str]) -> _Section:
    condition, kept = None, []
    for token in tokens:
        if found := _CONDITION.fullmatch(token):
            condition = found[1], float(found[2])
        elif token in _DIGITS or token.lower() in ("general", "@"):
            kept.append(token if token in _DIGITS else "0")
        elif token[0] in '"\\':
            kept.append('"' + token[1:].rstrip('"'))
        elif token[0] not in "[_*,.%":
            kept.append('"' + token)
    bare = "".join(token if len(token) == 1 else " " for token in tokens)
    commas = re.search(r"[0#?](,+)(?![,0#?])", bare)
    factor = 100 ** bare.count("%") / 1000 ** (len(commas[1]) if commas else 0)
    signed = any(re.search(r"[-−–(▼]|^\[[a-zA-Z]", token) for token in tokens)
    return _Section(condition, tuple(kept), factor, signed)


class NumberFormat:
    """An Excel format code, as far as it changes what a number means (ECMA-376, 18.8.31)."""

    def __init__(self, code: str) -> None:
        parts: list[list[str]] = [[]]
        for token in _TOKEN.findall(code):
            if token == ";":
                parts.append([])
            else:
                parts[-1].append(token)
        self.sections = [_section(tokens) for tokens in parts[:3]]
        self.conditional = any(section.condition for section in self.sections)

    def matters(self) -> bool:
        unsigned = len(self.sections) > 1 and not self.sections[1].signed
        return unsigned or any(
            section.factor != 1 or section.words.strip("-()$€£ ") or section.words == "-"
            for section in self.sections[:1] + self.sections[1 + (not self.conditional) :]
        )

    def _applying(self, value: float) -> _Section:
        if not self.conditional:
            index = 1 if value < 0 else 2 if value == 0 else 0
            return self.sections[index if index < len(self.sections) else 0]
        for section in self.sections:
            if not section.condition or _COMPARE[section.condition[0]](value, section.condition[1]):
                return section
        return self.sections[-1]

    def show(self, value: int | float) -> Shown:
        section = self._applying(value)
        words = section.words
        if not any(token in _DIGITS for token in section.tokens):
            says_more = words.strip("-–—$€£ ") and parse_typed(words) is None
            return words if says_more else value, 1
        if value < 0 and not (self.conditional or section.signed or section is self.sections[0]):
            return value, -section.factor
        if words and section.factor == 1 and math.isfinite(value) and value % 1 == 0:
            text = section.render(value)
            return text if _is_label(text, value) else value, 1
        return value, section.factor


@functools.lru_cache(maxsize=1024)
def number_format(code: str) -> NumberFormat | None:
    """The format with this code, unless it always shows a number for what it is."""
    found = NumberFormat(code)
    return found if code and found.matters() else None
