"""How often least squares reaches the lowest sum of squares that a 30-start search finds.

Usage: python -m tests.benchmarks.bench_optimum [series of each kind] [seed]
"""

import sys

import numpy as np

from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.single import fit_series
from tests.core.simulated import KINDS, draw, many_starts, series_of


def main(count=50, seed=1):
    rng = np.random.default_rng(seed)
    for kind in KINDS:
        ratios = []
        for _ in range(count):
            y = draw(kind, rng)
            ratios.append(fit_series(series_of(y), Recipe()).goodness.sse / many_starts(y, rng))
            if ratios[-1] > 1.001:
                print(f"  missed by {ratios[-1] - 1:.2%}: {y.tolist()}")
        reached, beaten = (int((np.array(ratios) <= bound).sum()) for bound in (1.001, 0.999))
        print(f"{kind}: within 0.1% on {reached} of {count}, and lower by more on {beaten}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
