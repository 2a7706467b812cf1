"""Separation factors: ax, the years lived in an age group by each person who dies in it.

Sources: Andreev and Kingkade (2015); Coale and Demeny (1983), in q0 as in PAS and in m0 as in
Preston, Heuveline and Guillot (2001); Greville (1943), as in MORTPAK.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from gmdesk.core.series import Floats
from gmdesk.core.series.measure_kinds import Sex

_BOYS = 1.05 / 2.05

# Up to each limit, an intercept and a slope.
_ANDREEV_KINGKADE_M = {
    "male": ((0.0230, 0.14929, -1.99545), (0.08307, 0.02832, 3.26021), (math.inf, 0.29915, 0)),
    "female": ((0.01724, 0.14903, -2.05527), (0.06891, 0.04667, 3.88089), (math.inf, 0.31411, 0)),
}
_ANDREEV_KINGKADE_Q = {
    "male": ((0.0226, 0.1493, -2.0367), (0.0785, 0.0244, 3.4994), (math.inf, 0.2991, 0)),
    "female": ((0.0170, 0.1490, -2.0867), (0.0658, 0.0438, 4.1075), (math.inf, 0.3141, 0)),
}
# An intercept, a slope, and the constant at high mortality.
_INFANT_M = {"male": (0.045, 2.684, 0.330), "female": (0.053, 2.800, 0.350)}
_CHILD_M = {"male": (1.651, -2.816, 1.352), "female": (1.522, -1.518, 1.361)}
_INFANT_Q = {
    "west": {"male": (0.0425, 2.875, 0.33), "female": (0.05, 3.0, 0.35)},
    "north": {"male": (0.0425, 2.875, 0.33), "female": (0.05, 3.0, 0.35)},
    "east": {"male": (0.0025, 2.875, 0.29), "female": (0.01, 3.0, 0.31)},
    "south": {"male": (0.0425, 2.875, 0.33), "female": (0.05, 3.0, 0.35)},
}
_CHILD_Q = {
    "west": {"male": (1.653, -3.013, 1.352), "female": (1.524, -1.627, 1.361)},
    "north": {"male": (1.859, -3.013, 1.558), "female": (1.733, -1.627, 1.570)},
    "east": {"male": (1.614, -3.013, 1.313), "female": (1.487, -1.627, 1.324)},
    "south": {"male": (1.541, -3.013, 1.240), "female": (1.402, -1.627, 1.239)},
}
_HIGH_M0, _HIGH_Q0 = 0.107, 0.1


@dataclass(frozen=True, slots=True)
class Separation:
    """The rule for age 0, for 1-4 and for the other closed groups.

    `coale-demeny` is West in m0; a region's name is that region in q0; `other-ages` leaves the
    row to the rule for `groups`, which is `greville`, `half` or `constant`.
    """

    sex: Sex = "both"
    infant: str = "andreev-kingkade"
    child: str = "coale-demeny"
    groups: str = "greville"


def probability(m: Floats, a: Floats, n: Floats) -> Floats:
    """q = n·m/(1 + (n − a)·m), or 1 − exp(−n·m) where that would leave nobody alive."""
    return np.where(a * m < 1, n * m / (1 + (n - a) * m), -np.expm1(-n * m))


def rate(q: Floats, a: Floats, n: Floats) -> Floats:
    return q / (n - (n - a) * q)


def infant_factor(rules: Separation, m0: float, q0: float | None = None) -> float:
    """a0, from q0 where that is what was given."""

    def of(sex: str) -> float:
        if rules.infant == "andreev-kingkade":
            value, lines = (m0, _ANDREEV_KINGKADE_M) if q0 is None else (q0, _ANDREEV_KINGKADE_Q)
            return next(a + b * value for limit, a, b in lines[sex] if value < limit)
        if rules.infant == "coale-demeny":
            return _line(_INFANT_M[sex], m0, low=m0 < _HIGH_M0)
        line = _INFANT_Q[rules.infant][sex]
        q = _implied_q0(m0, *line[:2]) if q0 is None else q0
        return _line(line, q, low=q <= _HIGH_Q0)

    return _by_sex(of, rules.sex)


def child_factor(rules: Separation, m0: float, q0: float) -> float:
    """4a1, which Coale and Demeny tie to the mortality of infants."""

    def of(sex: str) -> float:
        if rules.child == "coale-demeny":
            return _line(_CHILD_M[sex], m0, low=m0 < _HIGH_M0)
        return _line(_CHILD_Q[rules.child][sex], q0, low=q0 <= _HIGH_Q0)

    return _by_sex(of, rules.sex)


def infant_share(under_five: float) -> float:
    """The share of deaths under five that come in the first year, roughly, given 5q0."""
    return max(0.85 - 0.7 * under_five, 0.5)


def factors(starts: Floats, n: Floats, m: Floats, rules: Separation, q0: float | None) -> Floats:
    """ax for closed groups; all arrays are (rows,). `q0` is the first row's q, if that is given."""
    if rules.groups == "constant":
        a = constant_hazard(m, n)
    else:
        a = n / 2 if rules.groups == "half" else _greville(starts, n, m)
    if starts[0] == 0 and n[0] == 1:
        if rules.infant != "other-ages":
            a[0] = infant_factor(rules, m[0], q0)
        if len(n) > 1 and n[1] == 4 and rules.child != "other-ages":
            a[1] = child_factor(rules, m[0], float(probability(m, a, n)[0]))
    elif starts[0] == 0 and n[0] > 1 and rules.infant != "other-ages":
        a[0] = _with_infants(rules, m[0], n[0])
    elif starts[0] == 1 and n[0] == 4 and rules.child != "other-ages":
        a[0] = child_factor(rules, 0.0, 0.0)
    return a


def constant_hazard(m: Floats, n: Floats) -> Floats:
    """a = 1/m − n/(exp(n·m) − 1), which makes q = 1 − exp(−n·m)."""
    h = np.clip(n * m, 1e-4, 700)
    return n * np.where(n * m < 1e-4, 0.5 - n * m / 12, 1 / h - 1 / np.expm1(h))


@np.errstate(divide="ignore", invalid="ignore")
def _greville(starts: Floats, n: Floats, m: Floats) -> Floats:
    """a = n/2 − n²(m − k)/12 in groups from age 15, where k is the slope of ln m around them."""
    k = m.copy()  # which gives half the group where a neighbour has no deaths
    if len(m) > 2:
        middles = starts + n / 2
        gradients = np.log(m[2:] / m[:-2]) / (middles[2:] - middles[:-2])
        gradients = np.concatenate((gradients[:1], gradients, gradients[-1:]))
        k = np.where(np.isfinite(gradients), gradients, k)
    a = np.clip(n / 2 - n**2 / 12 * (m - k), 0.97 * n / 5, 0.8 * n)
    return np.where((n > 1) & (starts >= 15), a, n / 2)


def _with_infants(rules: Separation, m: float, n: float) -> float:
    """For a first group such as 0-4: the factors of its infants and its children, by deaths."""
    dying = n * m / (1 + (n - 0.8) * m)
    share = infant_share(dying)
    q0 = share * dying
    m0 = q0 / (1 - 0.7 * q0)
    later = 2.0 if rules.child == "other-ages" else child_factor(rules, m0, q0)
    return share * infant_factor(rules, m0, q0) + (1 - share) * (1 + later * (n - 1) / 4)


def _implied_q0(m0: float, intercept: float, slope: float) -> float:
    """The q0 at which a0 = intercept + slope·q0 agrees with m0; 1 if there is none."""
    b = 1 + (1 - intercept) * m0
    square = b * b - 4 * slope * m0 * m0
    return 2 * m0 / (b + math.sqrt(square)) if square >= 0 else 1.0


def _line(line: tuple[float, float, float], value: float, *, low: bool) -> float:
    return line[0] + line[1] * value if low else line[2]


def _by_sex(of: Callable[[str], float], sex: Sex) -> float:
    return _BOYS * of("male") + (1 - _BOYS) * of("female") if sex == "both" else of(sex)
