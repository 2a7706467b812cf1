"""Messages and terms as sentences in the user's language."""

import functools
import math
import numbers
import string
from collections.abc import Mapping
from typing import Any

from gmdesk.core.messages import Message, Term, Text
from gmdesk.core.series import SEPARATOR, Series
from gmdesk.text.catalogue import sentence
from gmdesk.text.numbers import digits_of, localise, marks, significant
from gmdesk.text.translation import translate

_MOST_IN_FULL = 1e4
"""A percentage or factor beyond this is only said to be so."""


@functools.lru_cache(maxsize=1024)
def _pieces(template: str) -> tuple[tuple[str, str | None, str], ...]:
    """Each stretch of text, with the name and the format of the blank that follows it."""
    parsed = string.Formatter().parse(template)
    return tuple((text, blank, spec or "") for text, blank, spec, _ in parsed)


def _fill(template: str, values: Mapping[str, object]) -> str:
    words = ""
    for text, blank, spec in _pieces(template):
        words += text if blank is None else text + _worded(values[blank], spec)
    return words


@functools.lru_cache(maxsize=4096)
def _figure(value: float, *in_force: str) -> str:
    """The rounded figures in a batch's sentences repeat. The marks `in_force` tell them apart."""
    return significant(float(value))


def _worded(value: Any, spec: str) -> str:
    kind = type(value)
    if not spec and (kind is float or kind is int):
        return _figure(value, marks.decimal, marks.thousands)
    if isinstance(value, (str, Message)):
        return say(value)
    if isinstance(value, (float, int, numbers.Real)):
        if not spec:
            return significant(float(value), digits_of(value, 6))
        if spec.endswith("f") and abs(float(value)) > _MOST_IN_FULL:
            side = math.copysign(_MOST_IN_FULL, value)
            return f"{'>' if side > 0 else '<'} {significant(side)}"
        return localise(format(value, spec))
    if isinstance(value, tuple | list):
        return "; ".join(_worded(item, spec) for item in value)
    return str(value)


def tr(english: str, /, *, plural: str = "", context: str = "", **values: object) -> str:
    """Translate a literal, as a `Term`, and fill its `{blanks}`. Numbers follow the locale."""
    text = translate(english, plural, context, values.get("count"))
    return _fill(text, values) if values else text


def say(text: Text) -> str:
    """Word a message, translate a term, and leave the user's own text alone."""
    if type(text) is str:
        return text
    if isinstance(text, Message):
        term, values = sentence(text.code), text.values
        return _fill(translate(term, term.plural, term.context, values.get(term.counted)), values)
    return translate(text, "", text.context) if isinstance(text, Term) else text


def series_name(series: Series) -> str:
    """The name of a series, with the words that we added to it translated."""
    return series.renamed or SEPARATOR.join([say(value) for _, value in series.keys])
