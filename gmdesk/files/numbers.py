"""Numbers written as text, with any of the marks that offices and keyboards use."""

import math
import re

_SPACES = str.maketrans(
    {**dict.fromkeys("\xa0\u2007\u2009\u202f'’", " "), "−": "-", "–": "-"}
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff")
    | dict(zip("０１２３４５６７８９．，－", "0123456789.,-", strict=True))
)


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    point, group = re.escape(decimal), re.escape(thousands)
    whole = rf"\d+|[1-9]\d{{0,2}}(?:[ {group}]\d{{3}})+"
    return re.compile(
        rf"[-+]? ?(?:(?:{whole})(?:{point}(?:\d*|(?:\d{{3}} )+\d{{1,3}}))?|{point}\d+)"
        r"(?:[eE][-+]?\d+)?",
        re.ASCII,
    )


_STYLES = {
    ".": (_pattern(".", ","), str.maketrans("", "", " ,")),
    ",": (_pattern(",", "."), str.maketrans(",", ".", " .")),
}


def parse_number(text: str, decimal: str) -> float | None:
    """The number that `text` is when `decimal` is the decimal mark, if it is one."""
    pattern, plain = _STYLES[decimal]
    text = (text if text.isascii() and "'" not in text else text.translate(_SPACES)).strip()
    if not pattern.fullmatch(text):
        return None
    value = float(text.translate(plain))
    return value if math.isfinite(value) else None


def parse_typed(text: str, decimal: str = ".") -> float | None:
    """A number with either decimal mark; `decimal` only settles the likes of 1.234."""
    first, second = (",", ".") if decimal == "," else (".", ",")
    value = parse_number(text, first)
    return parse_number(text, second) if value is None else value
