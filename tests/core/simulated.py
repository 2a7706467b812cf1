"""Simulated series of the kinds that offices fit, and a search to hold ours against."""

import warnings

import numpy as np

from gmdesk.core.series import Axis, Series

KINDS = ("cumulated-counts", "age-profile", "survivors", "growth", "near-parabola", "extreme-d")


def groups_axis(count, start=10, width=5):
    starts = tuple(float(start + width * row) for row in range(count))
    labels = tuple(f"{age:g}-{age + width - 1:g}" for age in starts)
    return Axis("age", labels, starts, (float(width),) * count)


def points_axis(count, start=0, step=1, kind="duration"):
    starts = tuple(float(start + step * row) for row in range(count))
    return Axis(kind, tuple(f"{at:g}" for at in starts), starts, (0.0,) * count)


def series_of(values, axis=None, name="y", **fields):
    values = np.asarray(values, dtype=float)
    fields.setdefault("keys", (("", name),))
    return Series(name, axis=axis or points_axis(len(values)), values=values, **fields)


def active_population(rng, count):
    """Counts in 16 age groups for places of 300 to 300 000 active people."""
    x = np.arange(16) + 0.5
    peak, shape = rng.uniform(2, 5, (count, 1)), rng.uniform(1, 2.5, (count, 1))
    profile = (x / peak) ** shape * np.exp(-shape * x / peak)
    profile /= 1 + np.exp(x - rng.uniform(9, 13, (count, 1)))
    profile *= rng.lognormal(0, 0.06, profile.shape)
    size = 10 ** rng.uniform(2.5, 5.5, (count, 1))
    return rng.poisson(size * profile / profile.sum(axis=1, keepdims=True)).astype(float)


def draw(kind, rng):
    count = int(rng.integers(7, 18))
    x = np.arange(count)
    if kind == "cumulated-counts":
        return active_population(rng, 1)[0].cumsum()
    if kind == "age-profile":
        bumps = [
            size * np.exp(-0.5 * ((x - rng.uniform(0, count)) / rng.uniform(0.8, 5)) ** 2)
            for size in (1, rng.uniform(0, 1), rng.uniform(0, 0.4))
        ]
        return rng.poisson(10 ** rng.uniform(1.3, 4) * sum(bumps)).astype(float)
    if kind == "survivors":
        hazard = rng.uniform(0.003, 0.04) + 10 ** rng.uniform(-3.5, -2) * rng.uniform(1.3, 1.7) ** x
        return np.round(
            1e5 * np.exp(-np.append(0, hazard * rng.lognormal(0, 0.08, count)).cumsum())
        )
    if kind == "growth":
        rates = rng.uniform(0.05, 0.35) + rng.normal(0, 0.04, count).cumsum() - 0.01 * x
        return np.round(10 ** rng.uniform(3, 7) * np.exp(rates.cumsum()))
    u, noise = x / x[-1], rng.lognormal(0, 10 ** rng.uniform(-3.5, -1.3), count)
    if kind == "near-parabola":
        return 1000 * np.exp(rng.normal(0, 2) * u + rng.normal(0, 2) * u * u) * noise
    pace = rng.choice([rng.uniform(2, 8), 10 ** rng.uniform(-3, -0.7)])
    bend = pace ** (x - (x[-1] if pace > 1 else 0))
    return 1000 * np.exp(rng.normal(0, 1) * u + rng.normal(0, 1) * bend) * noise


def many_starts(y, rng, starts=30):
    """The lowest Makeham sum of squares that scipy finds with parameters that can be printed."""
    from scipy.optimize import least_squares

    x, top, best = np.arange(len(y)), y.max(), np.inf
    logs = np.log(np.maximum(y, 1e-3 * top))

    def errors(p):
        return (np.exp(np.minimum(p[0] + p[1] * x + p[2] * np.exp(p[3] * x), 200)) - y) / top

    with np.errstate(all="ignore"), warnings.catch_warnings(action="ignore"):
        for log_d in rng.choice([-1, 1], starts) * 10 ** rng.uniform(-1.7, 0.5, starts):
            design = np.column_stack([x * 0 + 1, x, np.exp(log_d * x)])
            weights = np.exp(logs * rng.uniform(0, 1))
            design, sizes = design * weights[:, None], design.max(axis=0)
            start = np.linalg.lstsq(design / sizes, logs * weights)[0] / sizes
            found = least_squares(errors, [*start, log_d], method="lm", x_scale="jac", max_nfev=600)
            K, a, b, d = np.exp(found.x)
            best = np.fmin(best, ((K * a**x * b ** (d**x) - y) ** 2).sum())
    return best
