"""Group published single ages by five, split them again, and measure each method's error.

Run it as `python -m tests.benchmarks.bench_single_ages`. It needs the shared census files.
"""

import warnings

import numpy as np

from gmdesk.analyses.single_ages.splitting import METHODS, single_ages, split
from gmdesk.analyses.single_ages.table import whole_table
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.series.labels import make_series
from tests.benchmarks import single_age_truth as published

RECIPE = Recipe("makeham", "least-squares", Preparation(cumulation="cumulate"))
RATES = "Death rates"


def grouped(name, truth, open_age=None):
    end = open_age or len(truth)
    groups = truth[:end].reshape(-1, 5).sum(axis=1) / (5 if name == RATES else 1)
    labels = [f"{age}-{age + 4}" for age in range(0, end, 5)]
    if open_age:
        labels, groups = [*labels, f"{end}+"], np.append(groups, truth[end:].sum())
    return make_series(name, labels, groups)


def unfitted(series, method="keep-totals", **options):
    return split(whole_table(series, Recipe(), {}), None, method, **options)


def misplaced(found, truth):
    """The absolute errors as a percentage of the total, on average over the series."""
    return 100 * np.mean(np.abs(found - truth).sum(axis=1) / truth.sum(axis=1))


def closed_groups(title, name, truth):
    fits, cells = [fit_series(grouped(name, line), RECIPE) for line in truth], []
    for method in METHODS:
        found = np.array([single_ages(fit, method).values for fit in fits])
        relative = 100 * np.mean(np.abs(found - truth) / np.maximum(truth, 1))
        negative = int((found < 0).any(axis=1).sum())
        cells.append(f"{misplaced(found, truth):.2f} · {relative:.2f} · {negative}")
    print(f"| {title} ({len(truth)}) | {' | '.join(cells)} |")


def from_birth(title, name, truth):
    cells = []
    for method in ("keep-totals", "sprague"):
        found = np.array([unfitted(grouped(name, line), method).values for line in truth])
        first = 100 * np.mean(np.abs(found[:, 0] / truth[:, 0] - 1))
        cells.append(f"{first:.1f} · {misplaced(found[:, :5], truth[:, :5]):.1f}")
    print(f"| {title} ({len(truth)}) | {' | '.join(cells)} |")


def open_group(title, name, truth):
    cells = []
    for age in (65, 85):
        spread = [unfitted(grouped(name, line, age), open_age=100) for line in truth]
        found = np.array([[*one.values[age:], one.open_value] for one in spread])
        known = np.column_stack((truth[:, age:100], truth[:, 100:].sum(axis=1)))
        fives = (np.add.reduceat(a, range(0, 101 - age, 5), axis=1) for a in (found, known))
        oldest = np.median(found[:, -1] / known[:, -1])
        cells.append(f"{misplaced(found, known):.1f} · {misplaced(*fives):.1f} · {oldest:.2f}")
    print(f"| {title} ({len(truth)}) | {' | '.join(cells)} |")


def main():
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        people, deaths = published.conapo(), published.conapo("Defunciones")
        dane, inei = published.dane(), published.inei()
        denmark, britain = published.denmark(), published.britain()
        census = published.mexico_2020()
    print(f"| series | {' | '.join(METHODS)} |")
    closed_groups("CONAPO, population 0-109", "Population", people)
    closed_groups("CONAPO, deaths 0-109", "Deaths", deaths)
    closed_groups("DANE, population 0-99", "Population", dane)
    closed_groups("INEI, population 0-79", "Population", inei)
    print("| from birth | keep-totals | sprague |")
    from_birth("CONAPO, deaths", "Deaths", deaths)
    from_birth("ONS, life-table deaths", "dx", britain)
    from_birth("Denmark 1840-2020, death rates", RATES, denmark)
    print("| open group | from 65+ | from 85+ |")
    open_group("CONAPO, population", "Population", people)
    open_group("CONAPO, deaths", "Deaths", deaths)
    open_group("Mexico's 2020 census, by state", "Population", census)


if __name__ == "__main__":
    main()
