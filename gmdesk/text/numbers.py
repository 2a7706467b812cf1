"""Numbers as text, with the marks of the user's locale."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass


@dataclass
class Marks:
    decimal: str = "."
    thousands: str = "\N{NO-BREAK SPACE}"


marks = Marks()
"""The marks in force; the window sets them from the locale."""


class Precise(float):
    """A number that knows how many significant digits it must be printed with, at least."""

    __slots__ = ("digits",)
    digits: Callable[[], int]

    def __new__(cls, value: float, digits: Callable[[], int]) -> "Precise":
        number = super().__new__(cls, value)
        number.digits = digits
        return number

    def __reduce__(self) -> tuple[type, tuple[float]]:
        return float, (float(self),)


class Brief(Precise):
    """A number that deserves no more than its digits."""

    __slots__ = ()


def digits_of(value: object, usual: int = 7) -> int:
    if not isinstance(value, Precise):
        return usual
    return value.digits() if isinstance(value, Brief) else max(value.digits(), usual)


def localise(text: str) -> str:
    """Change the marks of a number that Python formatted."""
    if "," not in text:
        return text.replace(".", marks.decimal)
    return text.translate({ord("."): marks.decimal, ord(","): marks.thousands})


def significant(value: float, digits: int = 6, *, grouped: bool = True) -> str:
    """At least `digits` significant digits and no trailing zeros; an exponent only at extremes."""
    size = abs(value)
    if not size < 1e300:  # an interval with no limit ends here
        return "" if math.isnan(value) else "∞" if value > 0 else "-∞"
    if value == 0:
        return "0"
    digits = digits_of(value, digits)
    if not 1e-6 <= size < 1e13:
        return localise(f"{value:.{digits}g}")
    decimals = max(0, digits - 1 - math.floor(math.log10(size)))
    text = f"{value:{',' if grouped and size >= 1e4 else ''}.{decimals}f}"
    return localise(text.rstrip("0").rstrip(".") if decimals else text)


def fixed(value: float, decimals: int, *, grouped: bool = True) -> str:
    """Exactly `decimals` decimals, so that a column lines up."""
    if not abs(value) < 1e13:
        return significant(value)
    return localise(f"{value:z{',' if grouped else ''}.{decimals}f}")


def column_decimals(values: Iterable[object]) -> int:
    """The decimals that show a column's largest value to six digits and its smallest to two."""
    sizes = [abs(v) for v in values if isinstance(v, (int, float)) and v and math.isfinite(v)]
    if all(size == round(size) for size in sizes):
        return 0
    largest = 5 - math.floor(math.log10(max(sizes)))
    smallest = 1 - math.floor(math.log10(min(sizes)))
    return min(max(largest, min(smallest, max(largest, 0) + 3), 0), 12)
