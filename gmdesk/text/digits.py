"""Parameters with as many digits as it takes to give their curve.

Seven are seldom enough. In K·a^x·b^(d^x) a fit may have b = 0.99999999 and a vast d^x, or factors
that all but cancel, and then the eighth digit moves the curve by a half.
"""

import functools
import math
from collections.abc import Callable, Iterable, Mapping

import numpy as np

from gmdesk.core.fitting.result import Fit
from gmdesk.core.laws.model import Quantity
from gmdesk.core.messages import Text
from gmdesk.core.rounding import to_digits
from gmdesk.text.numbers import Brief, Precise, digits_of

_DIGITS = range(7, 18)  # seventeen give any number exactly
_TIMES = ("mean_age", "turning_point", "inflection", "hump", "doubling_time")
_TOLERANCE = 1e-6
"""The share of a fitted value by which the printed parameters may miss it."""
_NEAR_ZERO = 1e-6
"""A value under this share of the largest is allowed the miss of one of that size."""


def printed(fit: Fit, overrides: Mapping[str, float] | None = None) -> dict[str, float]:
    """The fit's parameters, or others of its law, whole but marked with the digits to print."""
    return printed_later({**fit.parameters, **(overrides or {})}, lambda: fit)


def printed_later(values: Mapping[str, float], fit: Callable[[], Fit]) -> dict[str, float]:
    """As `printed`, asking for the fit only if one of the values does come to be printed."""
    needed = functools.cache(lambda: _digits(fit(), values))

    def marked(key: str) -> Precise:
        return Precise(values[key], lambda: needed()[key])

    return {key: marked(key) for key in values}


def alike(ends: Iterable[float], parameter: float) -> list[float]:
    """The ends of an interval with their parameter's digits, so that it is seen between them."""
    return [Precise(end, lambda: digits_of(parameter)) for end in ends]


def in_full(value: float) -> float:
    """An origin or a step. It may be a date, whose year takes four of the digits."""
    return Precise(value, lambda: 12)


def as_typed(value: float) -> float:
    """A parameter that the user gave, with every digit that they can have typed."""
    return Precise(value, lambda: 15)


def deserved(quantity: Quantity) -> float | Text:
    """An age or a date to a tenth, another law's parameter to seven digits, the rest to four."""
    value = quantity.value
    if not isinstance(value, float) or not value:
        return value
    if quantity.key in _TIMES or quantity.key.endswith("_year"):
        tenths = max(math.floor(math.log10(abs(value))) + 2, 1)
        return Brief(value, lambda: tenths)
    return Brief(value, lambda: 7 if len(quantity.key) == 1 else 4)


def _digits(fit: Fit, values: Mapping[str, float]) -> dict[str, int]:
    """Each parameter in turn is cut as short as the curve allows, with those before it cut."""
    curve = fit.at_rows(values)
    known = np.isfinite(curve)
    curve = curve[known]
    allowed = _TOLERANCE * np.maximum(abs(curve), _NEAR_ZERO * abs(curve).max(initial=0))
    cut, found = dict(values), {}
    for turn, (key, value) in enumerate(values.items(), 1):
        for digits in _DIGITS:
            cut[key], found[key] = to_digits(value, digits), digits
            if cut[key] == value:
                break
            if (abs(fit.at_rows(cut)[known] - curve) <= allowed * turn / len(values)).all():
                break
    return found
