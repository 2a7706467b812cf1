"""A fit to first order: how the curve moves with its parameters, and they with the data."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from gmdesk.core.fitting.goodness import weights_of
from gmdesk.core.fitting.result import Fit
from gmdesk.core.fitting.single import refit_many
from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Progress
from gmdesk.core.series import Floats, Mask

_NUDGE = 1e-5
"""The relative change for central differences, which balances rounding against curvature."""
_LEAST_INDEPENDENCE = 1e-9


@dataclass(frozen=True, eq=False)
class Linearisation:
    """Works in coordinates: the logarithms of positive parameters, and the others as they are.

    θ has k coordinates and the fit n rows. A stack of coordinates (m, k) has a line for each set.
    """

    fit: Fit

    @cached_property
    def keys(self) -> tuple[str, ...]:
        """What was estimated. Total fertility is a sum of the data, so it is uncertain too."""
        fit = self.fit
        total = fit.law.level if fit.law.sums_rows else None
        estimated = {*fit.free, *({total} - set(fit.recipe.settings))}
        return tuple(key for key in fit.parameters if key in estimated)

    @cached_property
    def logged(self) -> Mask:
        positive = {p.key for p in self.fit.law.parameters if p.positive}
        form = self.fit.law.makeham
        if form and form.d and self.fit.parameters[form.d] > 0:
            positive.add(form.d)
        return np.array([key in positive for key in self.keys])

    @cached_property
    def centre(self) -> Floats:
        return self.coordinates(np.array(list(self.fit.parameters.values())))

    @cached_property
    def fitted(self) -> Floats:
        return self.fit.fitted[self.fit.data.used]

    def coordinates(self, parameters: Floats) -> Floats:
        """From all the parameters, in the law's order."""
        values = parameters[..., [key in self.keys for key in self.fit.parameters]]
        return np.where(self.logged, np.log(values), values)

    def values(self, coordinates: Floats) -> Floats:
        return np.where(self.logged, np.exp(coordinates), coordinates)

    def curves(self, coordinates: Floats) -> Floats:
        """The values at the rows that entered the fit."""
        fit = self.fit
        columns = dict(zip(self.keys, self.values(coordinates).T[..., None], strict=True))
        return fit.law.at_rows({**fit.parameters, **columns}, fit.data)[:, fit.data.used]

    @property
    def jacobian(self) -> Floats:
        """J = ∂f/∂θ (n, k), by central differences."""
        return self._differences[0]

    @property
    def steps(self) -> Floats:
        """For each coordinate, a small step that moves the curve by the same share."""
        return self._differences[1]

    @cached_property
    def _differences(self) -> tuple[Floats, Floats]:
        reach = np.maximum(np.abs(self.centre), 1.0)
        steps = 1e-7 * np.where(self.logged | (self.centre == 0), 1.0, np.abs(self.centre))
        for _ in range(3):
            moves = np.diag(steps)
            up, down = np.split(self.curves(self.centre + np.vstack([moves, -moves])), 2)
            jacobian = (up - down).T / (2 * steps)
            wanted = _NUDGE * np.linalg.norm(self.fitted) / np.linalg.norm(jacobian, axis=0)
            steps = np.fmin(wanted, 1e-4 * reach)
        if not np.isfinite(jacobian).all() or not jacobian.any(axis=0).all():
            raise Refusal("uncertainty.tangled")
        return jacobian, steps

    @cached_property
    def by_log_m(self) -> Floats:
        """For a law built on the Makeham curve M, how each row moves with ln M."""
        fit, used = self.fit, self.fit.data.used
        assert fit.law.makeham is not None
        K = fit.law.makeham.K
        values = {**fit.parameters, K: fit.parameters[K] * np.array([[1], [1 - _NUDGE]])}
        here, lower = fit.law.at_rows(values, fit.data)[:, used]
        return (here - lower) / _NUDGE

    @cached_property
    def root_weights(self) -> Floats:
        """The square roots of the estimator's weights, on the scale of the values."""
        fit, data = self.fit, self.fit.data
        if fit.estimator.counts_deaths and data.exposures is not None:
            return np.sqrt(data.exposures[data.used] / self.fitted)
        if fit.estimator.weights:
            return np.sqrt(fit.estimator.weights(data.y, self.fitted))
        if fit.estimator.key == "iterative" and fit.law.makeham:  # least squares on the scale of M
            return np.exp(fit.law.makeham.log(fit.parameters, data.x[data.used])) / abs(
                self.by_log_m
            )
        kind = str(fit.options.get("weights", "equal"))
        roots = np.sqrt(weights_of(data, kind, fit.law.log_scale))
        return roots / self.fitted if fit.law.log_scale else roots

    @property
    def minimises(self) -> bool:
        """Whether the estimator minimises a weighted sum, or is a formula of the data."""
        return self.fit.estimator.can_hold or self.fit.estimator.key == "iterative"

    def influence(self, progress: Progress) -> Floats:
        """∂θ/∂y (k, n): how much each estimate changes with each value."""
        found = self._of_minimum() if self.minimises else self._of_formula(progress)
        if not np.isfinite(found).all():
            raise Refusal("uncertainty.unstable")
        return found

    def refitted(self, values: Floats, progress: Progress) -> Floats:
        """The coordinates that the estimator gives for lines of other values at the used rows."""
        fit = self.fit
        constants = {key: v for key, v in fit.parameters.items() if key not in self.keys}
        recipe = replace(fit.recipe, settings={**fit.recipe.settings, **constants})
        lines = np.tile(fit.data.observed, (len(values), 1))
        lines[:, fit.data.used] = values
        return self.coordinates(refit_many(replace(fit, recipe=recipe), lines, progress))

    def _of_formula(self, progress: Progress) -> Floats:
        y = self.fit.data.y
        steps = 0.1 * _NUDGE * np.abs(y)
        up, down = np.split(
            self.refitted(y + np.vstack([np.diag(steps), -np.diag(steps)]), progress), 2
        )
        # A value on an asymptote, such as a zero or the radix, cannot move and so has no say.
        stuck = (steps == 0) | (np.isnan(up).any(axis=1) ^ np.isnan(down).any(axis=1))
        return np.where(stuck, 0.0, (up - down).T / (2 * steps))

    def _of_minimum(self) -> Floats:
        """(JᵀWJ)⁻¹JᵀW, as in Seber and Wild (1989), Nonlinear Regression."""
        data, level = self.fit.data, self.fit.law.level
        free = np.array([key in self.fit.free for key in self.keys])
        weighted = self.jacobian[:, free] * self.root_weights[:, None]
        sizes = np.linalg.norm(weighted, axis=0)
        left, strengths, right = np.linalg.svd(weighted / sizes, full_matrices=False)
        if not strengths[-1] > _LEAST_INDEPENDENCE:
            raise Refusal("uncertainty.tangled")
        found = np.zeros(self.jacobian.T.shape)
        found[free] = (right.T / strengths) @ left.T * self.root_weights / sizes[:, None]
        widths = data.widths[data.used]
        if level and not free.all():
            found[~free] = widths / self.fit.parameters[level]
            found[free] -= found[free] @ self.jacobian[:, ~free] @ found[~free]
        if self.fit.options.get("rescale") and level in self.keys:
            total = widths if data.widths.all() else np.ones(len(widths))
            if data.cumulated:
                total = np.eye(1, len(widths), len(widths) - 1)[0]
            found[self.keys.index(level)] += (total - total @ self.jacobian @ found) / (
                total @ self.fitted
            )
        return found
