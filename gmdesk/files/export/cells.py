"""What a cell holds, how its number is shown and how wide that is."""

import math
import numbers
import re
from dataclasses import dataclass

from gmdesk.core.messages import Message
from gmdesk.core.sections import Format, Value
from gmdesk.core.uncertainty import NO_LIMIT
from gmdesk.text.numbers import Precise, digits_of
from gmdesk.text.words import say

Plain = float | str | None

UNIFORM = frozenset(("number", "whole", "percent", "years"))
"""The formats that show all the numbers of a column alike, up to the size `IN_FULL`."""
IN_FULL = 1e13

_NOT_IN_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")
_LONGEST_TEXT = 32_767
_EXCEL_DIGITS = 15


@dataclass(frozen=True, slots=True)
class Live:
    """A formula, with the result that is stored for readers which do not calculate."""

    formula: str
    value: float | None


@dataclass(frozen=True, slots=True)
class Input:
    """A number that formulas depend on, marked so that the reader knows it may be changed."""

    value: float
    format: Format = "parameter"


Content = Value | Live | Input


def plain(content: object) -> Plain:
    """A finite number, words or nothing."""
    if type(content) is float and -IN_FULL < content < IN_FULL:
        return content
    if isinstance(content, (Live, Input)):
        content = content.value
    if isinstance(content, (str, Message)):
        return _NOT_IN_XML.sub("\ufffd", say(content))[:_LONGEST_TEXT] or None
    if isinstance(content, (float, int, numbers.Real)):
        number = content if isinstance(content, Precise) else float(content)
        if math.isfinite(number) and abs(number) != NO_LIMIT:
            return number
        return None if math.isnan(number) else "∞" if number > 0 else "-∞"
    return None if content is None else str(content)


def number_format(kind: Format, value: float, decimals: int) -> str:
    """Excel's code for one number; `decimals` are those of its column."""
    size = abs(value)
    digits = 7
    if isinstance(value, Precise):
        kind, digits = "parameter", min(digits_of(value), _EXCEL_DIGITS)
    if kind in ("plain", "text"):
        return "General" if value == round(value, 4) or size < 1 else "0.00"
    if size >= IN_FULL or (kind == "parameter" and 0 < size < 1e-4):
        return f"0.{'0' * (digits - 1)}E+00"
    if kind == "parameter":
        return _to_digits(size, digits)
    if kind != "number":
        decimals = 2 if kind in ("percent", "years") else 0
    return "#,##0" + ("." + "0" * decimals if decimals else "")


def _to_digits(size: float, digits: int) -> str:
    """No trailing zeros, and no thousands mark in what may be a year."""
    if size == round(size) or size >= 10 ** (digits - 1):
        return "General" if size < 1e4 else "#,##0"
    optional = "#" * (digits - 2 - math.floor(math.log10(size)))
    return ("0.0" if size < 1e4 else "#,##0.0") + optional


def number_width(value: float, code: str) -> int:
    """The characters that a number takes in that format."""
    if code == "General" or "E" in code:
        return len(f"{value:.9g}") if code == "General" else len(code) + 2
    return len(f"{value:,.{len(code.partition('.')[2])}f}")
