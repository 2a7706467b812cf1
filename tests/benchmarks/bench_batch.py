"""A batch of Makeham fits against a loop of scipy's curve_fit, and at ten times the size.

The loop is handed ready-cumulated arrays and starts from the groups estimate (or, where that has
none, from the median of the others). Our time includes cumulating, checks and goodness of fit.
Times are CPU seconds, the median of seven turns. The small batch is the mean of ten in a row, so
that each timing is as long and as exposed to the machine's noise.
"""

import time
import tracemalloc
import warnings

import numpy as np
from scipy.optimize import curve_fit

from gmdesk.core.fitting.batch import fit_batch
from gmdesk.core.fitting.recipe import Preparation, Recipe
from tests.core.simulated import active_population, groups_axis, series_of

CUMULATE = Preparation(cumulation="cumulate")
RECIPE = Recipe(preparation=CUMULATE)


def country(count):
    axis, counts = groups_axis(16), active_population(np.random.default_rng(1), count)
    return [series_of(line, axis, f"place {i}") for i, line in enumerate(counts)]


def timed(work):
    start = time.process_time()
    work()
    return time.process_time() - start


def makeham(x, K, a, b, d):
    return K * a**x * b ** (d**x)


def good_starts(series, cumulated):
    starts = fit_batch(series, Recipe(estimator="groups", preparation=CUMULATE)).parameters
    starts[:, 0] /= cumulated[:, -1]
    usable = starts[:, 3] > 0
    starts[~usable] = np.median(starts[usable], axis=0)
    starts[:, 0] *= cumulated[:, -1]
    return starts


def loop(cumulated, starts):
    x, sums = np.arange(16.0), np.full(len(starts), np.inf)
    with warnings.catch_warnings(action="ignore"):
        for i, (y, start) in enumerate(zip(cumulated, starts, strict=True)):
            try:
                found = curve_fit(makeham, x, y, start)[0]
            except RuntimeError:
                continue
            sums[i] = ((makeham(x, *found) - y) ** 2).sum()
    return sums


def main():
    series = country(7_500)
    cumulated = np.array([one.values for one in series]).cumsum(axis=1)
    starts = good_starts(series, cumulated)
    theirs, batch, large = loop(cumulated, starts), fit_batch(series, RECIPE), country(75_000)
    turns = [
        (
            timed(lambda: loop(cumulated, starts)),
            timed(lambda: [len(fit_batch(series, RECIPE)) for _ in range(10)]) / 10,
            timed(lambda: fit_batch(large, RECIPE)),
        )
        for _ in range(7)
    ]
    peer, ours, longer = np.median(turns, axis=0)
    lowest = np.fmin(theirs, batch.sse) * 1.001
    print(f"7 500 series: gmdesk {ours:.3f} s, curve_fit loop {peer:.2f} s")
    print(f"  {peer / ours:.1f} times as fast (target: at least 20)")
    print(
        f"  optimum reached: gmdesk {(batch.sse <= lowest).sum()}, loop {(theirs <= lowest).sum()}"
    )
    tracemalloc.start()
    fit_batch(large, RECIPE)
    peak = tracemalloc.get_traced_memory()[1] / 1e6
    print(f"75 000 series: {longer:.2f} s, {longer / ours:.1f} times as long (target: at most 12)")
    print(f"  {peak:.0f} MB allocated at the peak (target: under 1 000)")


if __name__ == "__main__":
    main()
