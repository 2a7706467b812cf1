"""A law fitted to the oldest ages, to carry death rates on where a table stops."""

from dataclasses import dataclass

import numpy as np

from gmdesk.core.messages import Refusal
from gmdesk.core.series import Floats

_LEAST_SLOPE = 0.005


@dataclass(frozen=True, slots=True)
class OldAgeLaw:
    """With u = exp(level + slope·(x − origin)) and x the age at which a group starts, m is
    u/(1 + u) for `kannisto`, u for `gompertz` and u + background for `makeham`. It was fitted on
    the rows that start from `first` to `last`.
    """

    key: str
    estimator: str
    first: float
    last: float
    origin: float
    level: float
    slope: float
    background: float = 0.0

    def rates(self, starts: Floats) -> Floats:
        p = np.array([self.level, self.slope, self.background])
        return _rates(self.key, p, starts - self.origin)


def fit_old_ages(
    key: str, estimator: str, starts: Floats, m: Floats, exposures: Floats | None = None
) -> OldAgeLaw:
    """Fit rates `m` (rows,) by `log-rates` (least squares of ln m), `logits` (the straight line of
    ln(m/(1 − m)); Kannisto only) or `poisson` (likelihood, which needs `exposures`).
    """
    if estimator == "logits" and key != "kannisto":
        raise Refusal("life-table.logits_need_kannisto")
    if estimator == "poisson" and exposures is None:
        raise Refusal("life-table.poisson_needs_counts")
    usable = (m > 0) & ((m < 1) | (estimator != "logits"))
    needed = 3 if key == "makeham" else 2
    if usable.sum() < needed:
        raise Refusal("life-table.few_old_ages", least=needed)
    x = starts - starts[-1]
    line = m[usable] / (1 - m[usable]) if estimator == "logits" else m[usable]
    p = np.polyfit(x[usable], np.log(line), 1)[::-1]
    if estimator == "poisson":
        p = _refined(key, p, x, m, exposures)
    elif estimator == "log-rates" and key != "gompertz":
        p = _refined(key, p, x[usable], m[usable], None)
    if not p[1] > _LEAST_SLOPE:
        raise Refusal("life-table.no_rise", first=starts[0], last=starts[-1])
    first, last = float(starts[0]), float(starts[-1])
    return OldAgeLaw(key, estimator, first, last, last, *p.tolist())


def _rates(key: str, p: Floats, x: Floats) -> Floats:
    u = np.exp(np.clip(p[0] + p[1] * x, -50, 50))
    if key == "kannisto":
        return u / (1 + u)
    return u + p[2] if key == "makeham" else u


def _refined(key: str, start: Floats, x: Floats, m: Floats, exposures: Floats | None) -> Floats:
    from scipy.optimize import least_squares
    from scipy.special import kl_div

    def residuals(p: Floats) -> Floats:
        law = _rates(key, p, x)
        if exposures is None:
            return np.log(law / m)
        return np.sign(law - m) * np.sqrt(2 * exposures * np.maximum(kl_div(m, law), 0))

    if key != "makeham":
        return least_squares(residuals, start, method="lm", xtol=1e-12, ftol=1e-12).x
    start, bounds = np.append(start, m[m > 0].min() / 10), ([-np.inf, -np.inf, 0], np.inf)
    return least_squares(residuals, start, bounds=bounds, x_scale="jac", ftol=1e-13, gtol=1e-13).x
