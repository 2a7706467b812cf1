"""The parameters that are compatible with the data, and the intervals and bands they span.

A point of the region is a vector z of independent standard errors; the region is the ball whose
radius is Student's quantile.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gmdesk.core.series import Floats
from gmdesk.core.uncertainty.linearisation import Linearisation

Function = Callable[[Mapping[str, float]], Floats]

_SHRINKS = 4.0 ** -np.arange(9)
_STRAIGHT = 0.3
"""A step is taken as straight while the curve strays from its tangent by less than this share."""


@dataclass(frozen=True, eq=False)
class Region:
    linear: Linearisation
    spread: Floats
    """A root of the coordinates' covariance."""
    radius: float

    @property
    def first(self) -> int:
        """The coordinate that only the first axis moves."""
        return 0

    @cached_property
    def axes(self) -> Floats:
        """The change of coordinates for each unit of z (k, k): a triangular root R, RᵀR = cov θ."""
        count = len(self.linear.keys)
        order = sorted(range(count), key=lambda index: index != self.first)
        axes = np.zeros((count, count))
        axes[:, order] = np.linalg.qr(self.spread[order].T, mode="r")
        return axes

    def at(self, z: Floats) -> Floats:
        """Coordinates (m, k) for points z (m, k)."""
        return self.linear.centre + z @ self.axes

    def limits(self) -> tuple[Floats, Floats]:
        """The least and greatest value of each coordinate; infinite where there is none."""
        centre, reach = self.linear.centre, self.radius * np.linalg.norm(self.axes, axis=0)
        return centre - reach, centre + reach

    @property
    def unbounded(self) -> bool:
        """Whether some parameters may take any size."""
        return False

    @cached_property
    def _ends(self) -> tuple[Floats, Floats]:
        """Both ends of each axis, and the share of the way at which each had to stop.

        Where a straight step would leave the data, a shorter one stands for it.
        """
        linear, count = self.linear, len(self.axes)
        z = self.radius * np.vstack([np.eye(count), -np.eye(count)])
        ends, shares = np.tile(linear.centre, (len(z), 1)), np.ones(len(z))
        pending = np.arange(len(z))
        for share in _SHRINKS:
            ends[pending], shares[pending] = self.at(share * z[pending]), share
            expected = share * z[pending] @ self.axes @ linear.jacobian.T
            strayed = linear.curves(ends[pending]) - linear.fitted - expected
            away, due = (
                np.linalg.norm(v * linear.root_weights, axis=1) for v in (strayed, expected)
            )
            pending = pending[~(away <= _STRAIGHT * due + 1e-10 * self._size)]
            if not len(pending):
                break
        return ends, shares

    @cached_property
    def _size(self) -> float:
        return float(np.linalg.norm(self.linear.fitted * self.linear.root_weights))

    @property
    def curved(self) -> bool:
        """Whether the region bends too much for straight steps to describe it."""
        return bool(self._ends[1].min() < _SHRINKS[1])

    @np.errstate(all="ignore")
    def band(self, function: Function) -> tuple[Floats, Floats]:
        """Rises and falls along the axes are added up apart, so that a band can be lopsided."""
        parameters, (ends, shares) = self.linear.fit.parameters, self._ends
        middle = np.asarray(function(parameters), dtype=float)
        values = np.array(
            [
                function({**parameters, **dict(zip(self.linear.keys, end, strict=True))})
                for end in self.linear.values(ends).tolist()
            ]
        )
        changes = ((values - middle).T / shares).T.reshape(2, len(self.axes), *middle.shape)
        changes = np.where(np.isfinite(changes), changes, -changes[::-1])
        fall = np.linalg.norm(np.minimum(changes.min(axis=0), 0), axis=0)
        rise = np.linalg.norm(np.maximum(changes.max(axis=0), 0), axis=0)
        never_negative = (middle >= 0) & ~(values < 0).any(axis=0) & self.linear.fit.law.positive
        low, high = (
            np.where(never_negative, np.maximum(middle - fall, 0), middle - fall),
            middle + rise,
        )
        known = np.isfinite(fall + rise + middle)
        return np.where(known, low, np.nan), np.where(known, high, np.nan)


@dataclass(frozen=True, eq=False)
class TangentRegion(Region):
    """For laws whose many parameters trade off against one another along a bent valley.

    A step of any length leaves the valley, though the curve itself is well held. So the band is
    the delta method's, laid out on the scale of roots, where counts have an even error.
    """

    @np.errstate(all="ignore")
    def band(self, function: Function) -> tuple[Floats, Floats]:
        linear, parameters = self.linear, self.linear.fit.parameters
        middle = np.asarray(function(parameters), dtype=float)
        moves = np.diag(linear.steps)
        up, down = (
            np.array(
                [
                    function({**parameters, **dict(zip(linear.keys, end, strict=True))})
                    for end in linear.values(linear.centre + sign * moves).tolist()
                ]
            )
            for sign in (1, -1)
        )
        slopes = (up - down).T / (2 * linear.steps)
        reach = self.radius * np.linalg.norm(slopes @ self.axes.T, axis=-1).T
        lean = np.where(middle > 0, np.minimum(reach**2 / (4 * middle), reach / 2), 0.0)
        low = np.where(middle >= 0, np.maximum(middle - reach + lean, 0), middle - reach)
        low = np.where((middle > 0) & (reach > 2 * middle), 0.0, low)
        return low, middle + reach + lean
