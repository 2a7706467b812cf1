"""Messages and terms as sentences in the user's language."""

import math
import numbers
import string
from typing import Any

from gmdesk.core.messages import Message, Term, Text
from gmdesk.core.series import SEPARATOR, Series
from gmdesk.text.catalogue import sentence
from gmdesk.text.numbers import digits_of, localise, significant
from gmdesk.text.translation import translate

_MOST_IN_FULL = 1e4
"""A percentage or factor beyond this is only said to be so."""


class _Filler(string.Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, str | Message):
            return say(value)
        if isinstance(value, tuple | list):
            return "; ".join(self.format_field(item, format_spec) for item in value)
        if isinstance(value, numbers.Real):
            if format_spec.endswith("f") and abs(float(value)) > _MOST_IN_FULL:
                side = math.copysign(_MOST_IN_FULL, value)
                return f"{'>' if side > 0 else '<'} {significant(side)}"
            if format_spec:
                return localise(format(value, format_spec))
            return significant(float(value), digits_of(value, 6))
        return str(value)


_fill = _Filler().format


def tr(english: str, /, *, plural: str = "", context: str = "", **values: object) -> str:
    """Translate a literal, as a `Term`, and fill its `{blanks}`. Numbers follow the locale."""
    text = translate(english, plural, context, values.get("count"))
    return _fill(text, **values) if values else text


def say(text: Text) -> str:
    """Word a message, translate a term, and leave the user's own text alone."""
    if isinstance(text, Message):
        term, values = sentence(text.code), text.values
        return _fill(translate(term, term.plural, term.context, values.get(term.counted)), **values)
    return translate(text, "", text.context) if isinstance(text, Term) else text


def series_name(series: Series) -> str:
    """The name of a series, with the words that we added to it translated."""
    return series.renamed or SEPARATOR.join(say(value) for _, value in series.keys)
