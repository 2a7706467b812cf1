"""Structure that a curve may have beyond its values, on which some estimators depend."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.laws.declarations import Values
from gmdesk.core.messages import Text
from gmdesk.core.series import Floats, Mask

Link = Callable[[Any, Values, Any, Any], Any]
"""A function of (values, parameters, x, standard)."""


@dataclass(frozen=True, eq=False)
class MakehamForm:
    """y is `forward` of M = K·a^x·b^(d^x), and M is `inverse` of y. Without them y is M.

    The first four fields hold the law's own keys for those terms; one that it leaves out is 1.
    The curve and its links are those of Bocaz (1974), Notas de Población 6.
    """

    K: str
    a: str | None = None
    b: str | None = None
    d: str | None = None
    forward: Link | None = None
    inverse: Link | None = None

    @property
    def keys(self) -> tuple[str | None, ...]:
        return self.K, self.a, self.b, self.d

    def terms(self, p: Values) -> list[Any]:
        """The values of K, a, b and d."""
        return [1.0 if key is None else p[key] for key in self.keys]

    def named(self, *terms: Any) -> dict[str, Any]:
        """Values of K, a, b and d under the law's keys."""
        return {key: value for key, value in zip(self.keys, terms, strict=True) if key}

    def log(self, p: Values, x: Floats) -> Floats:
        """ln M. K and b can be near the ends of the floating-point range while M is tame."""
        K, a, b, d = self.terms(p)
        log = np.log(K) + x * np.log(a)
        return log if self.b is None else log + np.where(b == 1, 0.0, np.log(b) * d**x)

    def unlinked(self, p: Values, data: Prepared) -> Floats:
        """The used values on the scale of M."""
        if self.inverse is None:
            return data.y
        standard = None if data.standard is None else data.standard[data.used]
        return self.inverse(data.y, p, data.x[data.used], standard)


@dataclass(frozen=True, eq=False)
class StraightPoints:
    """The points (t, v) that a law says lie on a straight line, one for each row.

    `v` is infinite where a value sits on an asymptote and NaN where it lies beyond one.
    """

    t: Floats
    v: Floats
    t_title: Text
    v_title: Text
    columns: dict[Text, Floats] = field(default_factory=dict)
    """The steps on the way, for the working."""
    ends_allowed: bool = False
    """Whether values on an asymptote are to be expected, and simply give no point."""

    def regression(
        self, weights: Floats, intercept: Floats | None = None, slope: Floats | None = None
    ) -> tuple[Floats, Floats]:
        """The intercept and slope (series, 1) that minimise Σ w (v − intercept − slope·t)², for
        weights (series, rows). Either may be held."""
        t, v = self.t, self.v
        if slope is None and intercept is not None:
            slope = row_mean(t * (v - intercept), weights) / row_mean(t * t, weights)
        elif slope is None:
            centred = t - row_mean(t, weights)
            slope = row_mean(centred * v, weights) / row_mean(centred * centred, weights)
        return row_mean(v - slope * t, weights) if intercept is None else intercept, slope


def row_mean(values: Floats, weights: Floats | Mask) -> Floats:
    """A weighted mean along the rows, in which a value without weight may be anything."""
    total = (np.where(weights > 0, values, 0.0) * weights).sum(axis=-1, keepdims=True)
    return total / weights.sum(axis=-1, keepdims=True)


@dataclass(frozen=True, eq=False)
class StraightForm:
    """A transform under which the curve is a line, and the keys of its intercept and slope.

    Where those parameters are declared positive, it is their logarithms that the line has.
    """

    intercept: str
    slope: str
    points: Callable[[Values, Prepared], StraightPoints]

    @property
    def keys(self) -> tuple[str, str]:
        return self.intercept, self.slope
