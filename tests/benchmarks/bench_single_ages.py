"""Group published single ages by five, split them again, and measure each method's error.

Run it as `python -m tests.benchmarks.bench_single_ages`. It needs the shared census files.
"""

import time
import warnings

import numpy as np

from gmdesk.analyses.single_ages.splitting import METHODS, single_ages
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.series.labels import make_series
from tests.benchmarks import single_age_truth as published

RECIPE = Recipe("makeham", "least-squares", Preparation(cumulation="cumulate"))


def grouped_fit(truth, first):
    groups = truth[first:].reshape(-1, 5).sum(axis=1)
    labels = [f"{age}-{age + 4}" for age in range(first, len(truth), 5)]
    return fit_series(make_series("", labels, groups), RECIPE)


def measure(name, lines, first, seconds):
    fits, truth = [grouped_fit(line, first) for line in lines], lines[:, first:]
    for method in METHODS:
        began = time.process_time()
        found = np.array([single_ages(fit, method).values for fit in fits])
        seconds[method] += time.process_time() - began
        error = np.abs(found - truth)
        misplaced = 100 * np.mean(error.sum(axis=1) / truth.sum(axis=1))
        relative = 100 * np.mean(error / np.maximum(truth, 1))
        negative = int((found < 0).any(axis=1).sum())
        print(
            f"| {name} ({len(lines)}) | {method} | {misplaced:.2f} | {relative:.2f} | {negative} |"
        )
    return len(lines)


def main():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        sources = (
            ("CONAPO, population 0-109", published.conapo(), 0),
            ("CONAPO, deaths 5-109", published.conapo("Defunciones"), 5),
            ("DANE, population 0-99", published.dane(), 0),
            ("INEI, population 0-79", published.inei(), 0),
        )
    print("| series | method | error, % of total | mean error, % of each age | with negatives |")
    print("|---|---|--:|--:|--:|")
    seconds = dict.fromkeys(METHODS, 0.0)
    count = sum(measure(*source, seconds) for source in sources)
    for method, spent in seconds.items():
        print(f"{method}: {1000 * spent / count:.2f} ms a series")


if __name__ == "__main__":
    main()
