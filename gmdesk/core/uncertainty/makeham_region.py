"""The region of a Makeham curve whose d was estimated, which is far from an ellipsoid."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gmdesk.core.laws.forms import MakehamForm
from gmdesk.core.series import Floats
from gmdesk.core.uncertainty.linearisation import Linearisation
from gmdesk.core.uncertainty.region import Region, TangentRegion

_ANGLES = np.linspace(0, np.pi, 41)


def region_of(linear: Linearisation, spread: Floats, radius: float) -> Region:
    form = linear.fit.law.makeham
    if form and form.d in linear.keys and form.terms(linear.fit.parameters)[3] > 0:
        region = MakehamRegion(linear, spread, radius, form)
        if region.following:
            return region
    return (TangentRegion if linear.fit.law.pliant else Region)(linear, spread, radius)


@dataclass(frozen=True, eq=False)
class MakehamRegion(Region):
    """K, a and b blow up as d nears 1 while the curve stays tame, so a straight step in them leaves
    the data far behind. The step is made in ln M, and they are solved for at the new d."""

    form: MakehamForm

    @property
    def first(self) -> int:
        return self.linear.keys.index(str(self.form.d))

    @cached_property
    def following(self) -> list[int]:
        """The places of those of ln K, ln a and ln b that are free."""
        keys = self.linear.keys
        return [keys.index(key) for key in self.form.keys[:3] if key in keys]

    def at(self, z: Floats) -> Floats:
        linear, form, d = self.linear, self.form, self.first
        keys, fit, moves = linear.keys, linear.fit, z @ self.axes
        found, x = linear.centre + moves, fit.data.x[fit.data.used]
        power = np.exp(linear.centre[d] * x)
        moved = np.exp(np.clip(found[:, [d]] * x, -300, 300))
        log_b = np.log(form.terms(fit.parameters)[2])
        new_log_b = found[:, [keys.index(form.b)]] if form.b in keys else log_b
        straight = new_log_b * power + log_b * moves[:, [d]] * x * power
        columns = form.named(np.ones_like(moved), x + np.zeros_like(moved), moved, None)
        weights = np.abs(linear.by_log_m) * linear.root_weights
        basis = np.stack([columns[keys[index]] * weights for index in self.following], axis=-1)
        sizes = np.linalg.norm(basis, axis=1, keepdims=True)
        gaps = ((straight - new_log_b * moved) * weights)[..., None]
        found[:, self.following] += (np.linalg.pinv(basis / sizes) @ gaps)[..., 0] / sizes[:, 0]
        return found

    def limits(self) -> tuple[Floats, Floats]:
        centre, following, d = self.linear.centre, self.following, self.first
        low, high = super().limits()
        low[following], high[following] = self._over_slices(self.radius * np.cos(_ANGLES))
        if self.unbounded:
            # Just either side of d = 1, they are already running off to where they will go.
            near = np.array([-1e-4, 1e-4]) / np.abs(self.linear.fit.data.x).max()
            least, most = self._over_slices((near - centre[d]) / self.axes[0, d])
            low[following] = np.where(least < centre[following], -np.inf, low[following])
            high[following] = np.where(most > centre[following], np.inf, high[following])
        return np.minimum(low, centre), np.maximum(high, centre)

    def _over_slices(self, along: Floats) -> tuple[Floats, Floats]:
        """At a given d the others are linear in z, so each slice of the ball has a closed form."""
        count = len(self.axes)
        z = np.zeros((len(along), count, count)) + np.eye(count)
        z[..., 0] = along[:, None]
        slices = self.at(z.reshape(-1, count)).reshape(z.shape)[..., self.following]
        middle, radii = slices[:, 0], np.sqrt(np.maximum(self.radius**2 - along**2, 0))
        widths = radii[:, None] * np.linalg.norm(slices[:, 1:] - middle[:, None], axis=1)
        return (middle - widths).min(axis=0), (middle + widths).max(axis=0)

    @property
    def unbounded(self) -> bool:
        """Whether d may be 1, where K and b cannot be told apart."""
        keys, d = self.linear.keys, self.first
        spans_one = abs(self.linear.centre[d]) < self.radius * abs(self.axes[0, d])
        return bool(spans_one and self.form.K in keys and self.form.b in keys)
