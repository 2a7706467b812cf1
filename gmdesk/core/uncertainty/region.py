"""The parameters that are compatible with the data, and the intervals and bands they span.

A point of the region is a vector z of independent standard errors; the region is the ball whose
radius is Student's quantile.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gmdesk.core.laws.families import MakehamLaw
from gmdesk.core.series import Floats
from gmdesk.core.uncertainty.tangent import Tangent

Function = Callable[[Mapping[str, float]], Floats]

_SHRINKS = 4.0 ** -np.arange(9)
_STRAIGHT = 0.3
"""A step is taken as straight while the curve strays from its tangent by less than this share."""
_ANGLES = np.linspace(0, np.pi, 41)


@dataclass(frozen=True, eq=False)
class Region:
    tangent: Tangent
    spread: Floats
    """A root of the coordinates' covariance."""
    radius: float

    @cached_property
    def _linear(self) -> list[int]:
        """Those of ln K, ln a and ln b that are free, if they must follow a free d."""
        keys, fit = self.tangent.keys, self.tangent.fit
        if not isinstance(fit.law, MakehamLaw) or "d" not in keys or fit.parameters["d"] <= 0:
            return []
        return [keys.index(key) for key in ("K", "a", "b") if key in keys]

    @cached_property
    def axes(self) -> Floats:
        """The change of coordinates, by line, for each unit of z. Only the first one moves d."""
        keys = self.tangent.keys
        order = sorted(range(len(keys)), key=lambda index: keys[index] != "d")
        axes = np.zeros((len(keys), len(keys)))
        axes[:, order] = np.linalg.qr(self.spread[order].T, mode="r")
        return axes

    def at(self, z: Floats) -> Floats:
        """Coordinates for lines of z.

        K, a and b blow up as d nears 1 while the curve stays tame, so a straight step in them
        leaves the data far behind. The step is made in ln M, and they are solved for at the new d.
        """
        tangent = self.tangent
        moves = z @ self.axes
        found = tangent.centre + moves
        if not self._linear:
            return found
        keys, fit, linear = tangent.keys, tangent.fit, self._linear
        x, d = fit.data.x[fit.data.used], keys.index("d")
        bend = np.exp(tangent.centre[d] * x)
        moved = np.exp(np.clip(found[:, [d]] * x, -300, 300))
        log_b = np.log(fit.parameters["b"])
        new_log_b = found[:, [keys.index("b")]] if "b" in keys else log_b
        straight = new_log_b * bend + log_b * moves[:, [d]] * x * bend
        columns = {"K": np.ones_like(moved), "a": x + np.zeros_like(moved), "b": moved}
        weights = np.abs(tangent.inner_slope) * tangent.root_weights
        basis = np.stack([columns[keys[index]] * weights for index in linear], axis=-1)
        sizes = np.linalg.norm(basis, axis=1, keepdims=True)
        gaps = ((straight - new_log_b * moved) * weights)[..., None]
        found[:, linear] += (np.linalg.pinv(basis / sizes) @ gaps)[..., 0] / sizes[:, 0]
        return found

    def limits(self) -> tuple[Floats, Floats]:
        """The least and greatest value of each coordinate; infinite where there is none."""
        centre, reach = self.tangent.centre, self.radius * np.linalg.norm(self.axes, axis=0)
        low, high = centre - reach, centre + reach
        if linear := self._linear:
            low[linear], high[linear] = self._over_slices(self.radius * np.cos(_ANGLES))
        if self.unbounded:
            # Just either side of d = 1, they are already running off to where they will go.
            d, x = self.tangent.keys.index("d"), self.tangent.fit.data.x
            near = np.array([-1e-4, 1e-4]) / np.abs(x).max()
            least, most = self._over_slices((near - centre[d]) / self.axes[0, d])
            low[linear] = np.where(least < centre[linear], -np.inf, low[linear])
            high[linear] = np.where(most > centre[linear], np.inf, high[linear])
        return np.minimum(low, centre), np.maximum(high, centre)

    def _over_slices(self, along: Floats) -> tuple[Floats, Floats]:
        """At a given d the others are linear in z, so each slice of the ball has a closed form."""
        count = len(self.axes)
        z = np.zeros((len(along), count, count)) + np.eye(count)
        z[..., 0] = along[:, None]
        slices = self.at(z.reshape(-1, count)).reshape(z.shape)[..., self._linear]
        middle, radii = slices[:, 0], np.sqrt(np.maximum(self.radius**2 - along**2, 0))
        widths = radii[:, None] * np.linalg.norm(slices[:, 1:] - middle[:, None], axis=1)
        return (middle - widths).min(axis=0), (middle + widths).max(axis=0)

    @cached_property
    def unbounded(self) -> bool:
        """Whether d may be 1, where K and b cannot be told apart."""
        keys = self.tangent.keys
        if not self._linear or "K" not in keys or "b" not in keys:
            return False
        d = keys.index("d")
        return bool(abs(self.tangent.centre[d]) < self.radius * abs(self.axes[0, d]))

    @cached_property
    def _ends(self) -> tuple[Floats, Floats]:
        """Both ends of each axis, and the share of the way at which each had to stop.

        Where a straight step would leave the data, a shorter one stands for it.
        """
        tangent, count = self.tangent, len(self.axes)
        z = self.radius * np.vstack([np.eye(count), -np.eye(count)])
        ends, shares = np.tile(tangent.centre, (len(z), 1)), np.ones(len(z))
        pending = np.arange(len(z))
        for share in _SHRINKS:
            ends[pending], shares[pending] = self.at(share * z[pending]), share
            expected = share * z[pending] @ self.axes @ tangent.slopes.T
            strayed = tangent.curves(ends[pending]) - tangent.fitted - expected
            away, due = (
                np.linalg.norm(v * tangent.root_weights, axis=1) for v in (strayed, expected)
            )
            pending = pending[~(away <= _STRAIGHT * due + 1e-10 * self._size)]
            if not len(pending):
                break
        return ends, shares

    @cached_property
    def _size(self) -> float:
        return float(np.linalg.norm(self.tangent.fitted * self.tangent.root_weights))

    @property
    def curved(self) -> bool:
        """Whether the region bends too much for straight steps to describe it."""
        return bool(self._ends[1].min() < _SHRINKS[1])

    @np.errstate(all="ignore")
    def band(self, function: Function) -> tuple[Floats, Floats]:
        """Rises and falls along the axes are added up apart, so that a band can be lopsided."""
        parameters, (ends, shares) = self.tangent.fit.parameters, self._ends
        middle = np.asarray(function(parameters), dtype=float)
        values = np.array(
            [
                function({**parameters, **dict(zip(self.tangent.keys, end, strict=True))})
                for end in self.tangent.values(ends).tolist()
            ]
        )
        changes = ((values - middle).T / shares).T.reshape(2, len(self.axes), *middle.shape)
        changes = np.where(np.isfinite(changes), changes, -changes[::-1])
        fall = np.linalg.norm(np.minimum(changes.min(axis=0), 0), axis=0)
        rise = np.linalg.norm(np.maximum(changes.max(axis=0), 0), axis=0)
        never_negative = (middle >= 0) & ~(values < 0).any(axis=0) & self.tangent.fit.law.positive
        low, high = (
            np.where(never_negative, np.maximum(middle - fall, 0), middle - fall),
            middle + rise,
        )
        known = np.isfinite(fall + rise + middle)
        return np.where(known, low, np.nan), np.where(known, high, np.nan)
