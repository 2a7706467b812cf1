"""Calibrates the recommended projection and its range, leaving one family of places out at a time.

    python -m tests.benchmarks.bench_projection

The error is the mean of |ln(projected/counted)|, capped at ln 2, as a ratio to the ruler's on the
same trial. Each trial weighs the same in its family, and each family the same in the whole.
"""

import numpy as np
from scipy.optimize import minimize

from gmdesk.core.forecast.past_errors import (
    USUAL_LEVEL,
    WIDTHS,
    Widths,
    decade_width,
    multiplier,
    width_at,
)
from gmdesk.core.forecast.slowing import DAMPING, Damping, carried_on, parameters_of, ruler
from tests.benchmarks import real_totals

CAP = np.log(2)
LEVELS = (0.5, 0.8, 0.9, 0.95)


class Pool:
    """Every place of every trial, as one line."""

    def __init__(self, trials):
        found = [parameters_of(t.years, t.counts) for t in trials]
        self.parameters = {key: np.concatenate([p[key][:, 0] for p in found]) for key in found[0]}
        self.sizes = np.array([len(t.counted) for t in trials])
        self.trial = np.repeat(np.arange(len(trials)), self.sizes)
        self.family = np.array([t.family for t in trials])
        self.families = list(dict.fromkeys(t.family for t in trials))
        self.horizons = np.array([t.horizon for t in trials])
        self.ahead = self.horizons[self.trial]
        self.counted = np.concatenate([t.counted for t in trials])
        straight = np.concatenate([ruler(t.years, t.counts, t.horizon)[:, 0] for t in trials])
        self.ruler_misses = np.abs(np.log(straight / self.counted))

    def by_trial(self, values):
        return np.bincount(self.trial, values) / self.sizes

    def mean(self, values, families):
        by_trial = self.by_trial(values)
        return np.mean([by_trial[self.family == family].mean() for family in families])

    def misses(self, damping):
        p = self.parameters | damping.of(self.parameters["r"], self.parameters["u"])
        return np.abs(np.log(carried_on(p, self.ahead) / self.counted))

    def ratio(self, damping, families):
        """Over 5 to 30 years, which is what offices publish."""
        ours, its = (np.minimum(m, CAP) for m in (self.misses(damping), self.ruler_misses))
        ratios = self.by_trial(ours) / self.by_trial(its)
        judged = (self.horizons >= 5) & (self.horizons <= 30)
        return np.mean([ratios[judged & (self.family == family)].mean() for family in families])

    def widths(self, widths):
        return width_at(decade_width(self.parameters, 1.0, widths), self.ahead, widths.power)

    def calibrated(self, families):
        """The least error, and then the 80% quantile regression of the misses, in logarithms."""
        damping = Damping(*_least(lambda x: self.ratio(Damping(*x), families), (0.03, 0.1, 3)))
        misses = np.maximum(self.misses(damping), 1e-9)

        def pinball(x):
            over = np.log(misses / self.widths(Widths(*x)))
            return self.mean(over * (USUAL_LEVEL - (over < 0)), families)

        return damping, Widths(*_least(pinball, (1, 0.03, 2, 3, 0.1, 2)))

    def inside(self, damping, widths, level=USUAL_LEVEL):
        return self.misses(damping) <= multiplier(level) * self.widths(widths)

    def report(self, family, damping, widths):
        held = [self.mean(self.inside(damping, widths, level), [family]) for level in LEVELS]
        own = self.family[self.trial] == family
        wild = [int((m[own] > CAP).sum()) for m in (self.misses(damping), self.ruler_misses)]
        ratio = self.ratio(damping, [family])
        print(
            f"  {family:26} {own.sum():6} projections, {ratio:.2f} of the ruler's error, {wild[0]}"
            f" off by a factor of 2 (ruler {wild[1]}), ranges hold",
            *(f"{share:.0%}" for share in held),
        )
        return ratio, held[1]


def _least(loss, start):
    options = {"xatol": 1e-3, "fatol": 1e-6}
    found = minimize(
        lambda x: loss(np.exp(x)), np.log(start), method="Nelder-Mead", options=options
    )
    return [float(f"{value:.3g}") for value in np.exp(found.x)]


def _summary(lines):
    ratio, held = np.mean(lines, axis=0)
    print(f"  mean: {ratio:.3f} of the ruler's error; the 80% range holds {held:.0%}")


def main():
    pool = Pool(real_totals.trials(real_totals.CALIBRATION))
    print("Calibrated on all:", *pool.calibrated(pool.families))
    print("In use:           ", DAMPING, WIDTHS)
    print("Ranges of", *(f"{level:.0%}" for level in LEVELS))
    print("Each family, with constants from the others:")
    others = {one: [f for f in pool.families if f != one] for one in pool.families}
    _summary([pool.report(one, *pool.calibrated(rest)) for one, rest in others.items()])
    print("Each family, with the constants in use:")
    _summary([pool.report(one, DAMPING, WIDTHS) for one in pool.families])
    inside, people = pool.inside(DAMPING, WIDTHS), pool.parameters["P"]
    for name, groups in (("years ahead", pool.ahead), ("digits", np.ceil(np.log10(people)))):
        shares = (f"{g:.0f}: {inside[groups == g].mean():.0%}" for g in np.unique(groups))
        print(f"  80% range by {name}:", *shares, sep="  ")
    for title, sources in (
        ("Seen once:", real_totals.SEEN_ONCE),
        ("Set aside:", real_totals.ASIDE),
    ):
        if trials := real_totals.trials(sources):
            print(title)
            other = Pool(trials)
            _summary([other.report(one, DAMPING, WIDTHS) for one in other.families])


if __name__ == "__main__":
    main()
