"""Least squares for a Makeham curve behind any link, as problems for the minimiser."""

from collections.abc import Sequence

import numpy as np

from gmdesk.core.checks.findings import Indices
from gmdesk.core.laws.forms import MakehamForm
from gmdesk.core.laws.model import Task, Values
from gmdesk.core.laws.search.makeham_basis import NEAR_ONE, MakehamBasis, scan
from gmdesk.core.laws.search.marquardt import Minima, minimise
from gmdesk.core.messages import Refusal
from gmdesk.core.series import Floats

LOG_D = 3
"""The place of H among c0, c1, c2, H and the searched constants."""
_NONE = range(0)


class MakehamProblem:
    """Minimises Σ w (y − forward(M))² over θ (k, m): c0, c1, c2, H and the searched constants.

    Rows run along the first dimension (n) and descents along the last (m). `owner` (m,) gives
    each descent's series.
    """

    def __init__(self, task: Task, form: MakehamForm, roots: Floats) -> None:
        self.task, self.form, data = task, form, task.data
        self.free_K, self.free_a, self.free_b, self.free_d = (key in task.free for key in form.keys)
        absorbed = 0 if not (self.free_b and self.free_K) else 2 if self.free_a else 1
        self.basis = MakehamBasis(data.x[data.used], absorbed)
        self.x = self.basis.x[:, None]
        self.standard = None if data.standard is None else data.standard[data.used, None]
        self.y = np.ascontiguousarray(data.y.T)
        self.roots = np.ascontiguousarray(roots.T)
        self.target = self.y * self.roots
        self.given = {key: column[:, 0] for key, column in task.given.items()}
        self.searched = [rule.key for rule in task.searched]
        self.candidates = task.candidates()
        self.units = [
            np.max([np.abs(known[key][:, 0]) for known in self.candidates], axis=0)
            for key in self.searched
        ]
        self.lower, self.upper = self._bounds()

    def _bounds(self) -> tuple[Floats, Floats]:
        task, span = self.task, self.basis.span
        lower = np.full((4 + len(self.searched), task.count), -np.inf)
        upper = -lower
        lower[LOG_D], upper[LOG_D] = self.basis.bounds
        for j, (key, factor) in enumerate(zip(self.form.keys, (1, span, 1, span), strict=True)):
            if key not in task.free:
                lower[j] = upper[j] = factor * np.log(self.given[key] if key else 1.0)
        if (d := self.form.d) and d in self.given and not (self.given[d] > 0).all():
            raise Refusal("setting.not_positive", key=d, value=self.given[d][0])
        if self.basis.absorbed and (np.abs(upper[LOG_D]) < NEAR_ONE).any():
            raise Refusal("fit.d_held_at_one")
        for j, rule in enumerate(task.searched, 4):
            assert rule.bounds is not None
            lower[j], upper[j] = (np.ravel(bound) for bound in rule.bounds(task.data))
        return lower, upper

    def _constants(self, searched: Sequence[Floats] | Floats, owner: Indices) -> Values:
        given = {key: values[owner] for key, values in self.given.items()}
        return given | dict(zip(self.searched, searched, strict=True))

    def log_curve(self, theta: Floats) -> Floats:
        return theta[0] + self.basis.u * theta[1] + self.basis.phi(theta[LOG_D])[0] * theta[2]

    def evaluate(self, theta: Floats, owner: Indices) -> tuple[Floats, Floats, Floats]:
        """The costs (m,), the weighted residuals (n, m) and the Jacobian (k, n, m)."""
        u, roots = self.basis.u, self.roots.take(owner, axis=1)
        phi, by_log_d = self.basis.phi(theta[LOG_D])
        inner = phi * theta[2]
        inner += u * theta[1]
        inner += theta[0]
        np.exp(inner, out=inner)
        jacobian = np.empty((len(theta), *inner.shape))
        if self.form.forward is None:
            curve = np.multiply(inner, roots, out=jacobian[0])
        else:
            curve = self._linked(inner, theta, owner, roots, jacobian)
        np.multiply(jacobian[0], u, out=jacobian[1])
        np.multiply(jacobian[0], phi, out=jacobian[2])
        by_log_d *= theta[2]
        np.multiply(jacobian[0], by_log_d, out=jacobian[LOG_D])
        residuals = self.target.take(owner, axis=1)
        residuals -= curve
        return np.einsum("nm,nm->m", residuals, residuals), residuals, jacobian

    def _forward(self, inner: Floats, constants: Values) -> Floats:
        assert self.form.forward is not None
        return self.form.forward(inner, constants, self.x, self.standard)

    def _by_log(self, inner: Floats, constants: Values) -> Floats:
        """The derivative of y by ln M."""
        if self.form.forward is None:
            return inner
        up, down = (self._forward(inner * (1 + nudge), constants) for nudge in (1e-6, -1e-6))
        return (up - down) / 2e-6

    def _linked(
        self, inner: Floats, theta: Floats, owner: Indices, roots: Floats, jacobian: Floats
    ) -> Floats:
        constants = self._constants(theta[4:], owner)
        jacobian[0] = self._by_log(inner, constants) * roots
        for j, (key, unit) in enumerate(zip(self.searched, self.units, strict=True), 4):
            nudge = 1e-6 * unit[owner]
            up, down = (
                self._forward(inner, {**constants, key: theta[j] + change})
                for change in (nudge, -nudge)
            )
            jacobian[j] = (up - down) / (2 * nudge) * roots
        return self._forward(inner, constants) * roots

    def linearised(self, searched: Floats, owner: Indices) -> tuple[Floats, Floats]:
        """The observed ln M, and weights under which its errors stand for those of y."""
        y, constants = self.y.take(owner, axis=1), self._constants(searched, owner)
        if self.form.inverse is None:
            inner = np.where(y > 0, y, 1e-3 * y.max(axis=0))
        else:
            inner = self.form.inverse(y, constants, self.x, self.standard)
        return self.weighed(np.log(inner), searched, owner, inner)

    def weighed(
        self, logs: Floats, searched: Floats, owner: Indices, inner: Floats
    ) -> tuple[Floats, Floats]:
        by_log = self._by_log(inner, self._constants(searched, owner))
        weights = (by_log * self.roots.take(owner, axis=1)) ** 2
        known = np.isfinite(logs + weights)
        if known.all():
            return logs, weights
        return np.where(known, logs, 0.0), np.where(known, weights, 0.0)

    def scan(
        self, log_ds: Floats, logs: Floats, weights: Floats, owner: Indices
    ) -> tuple[Floats, Floats]:
        fixed = [
            None if key in self.task.free else self.lower[j, owner]
            for j, key in enumerate(self.form.keys[:3])
        ]
        return scan(self.basis, log_ds, logs, weights, fixed)

    def newton_step(self, theta: Floats, owner: Indices) -> Floats:
        """The undamped step. It shuns the normal equations, which lose a valley's floor."""
        _, residuals, jacobian = self.evaluate(theta, owner)
        jacobian = np.nan_to_num(
            jacobian * (self.lower < self.upper)[:, None, owner], posinf=0, neginf=0
        )
        sizes = np.linalg.norm(jacobian, axis=1) + 1e-290
        inverses = np.linalg.pinv((jacobian / sizes[:, None]).T, rcond=1e-12)
        return np.einsum("mkn,nm->km", inverses, residuals) / sizes

    def descend(self, start: Floats, owner: Indices, limit: int, held: range = _NONE) -> Minima:
        lower, upper = self.lower.take(owner, axis=1), self.upper.take(owner, axis=1)
        lower[held] = upper[held] = start[held]
        return minimise(
            lambda theta, problems: self.evaluate(theta, owner[problems]),
            start,
            lower,
            upper,
            tolerance=1e-12,
            limit=limit,
        )
