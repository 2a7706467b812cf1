"""A population whose mortality is known at every instant, and places sampled from it."""

from dataclasses import replace

import numpy as np

from gmdesk.analyses.life_table.calculation import LifeTableChoices, calculate
from gmdesk.core.series.labels import make_series
from gmdesk.core.series.measure import Correction

ABRIDGED = [0, 1, *range(5, 90, 5)]
AGES = np.arange(0, 135_001) / 1000


def _survival():
    """Siler's hazard, 0.06·exp(−6x) + 0.0004 + 0.00003·exp(0.095x), integrated exactly."""
    ageing = 3e-5 / 0.095 * np.expm1(0.095 * AGES)
    return np.exp(0.01 * np.expm1(-6 * AGES) - 4e-4 * AGES - ageing)


ALIVE = _survival()
_LIVED = np.append(np.cumsum((ALIVE[1:] + ALIVE[:-1])[::-1] / 2000)[::-1], 0)


def alive(ages):
    return np.interp(ages, AGES, ALIVE)


def expectancy(ages):
    return np.interp(ages, AGES, _LIVED) / alive(ages)


def years_lived(starts):
    return -np.diff(np.interp(starts, AGES, _LIVED), append=0)


def rates(starts):
    """Central rates; the last is that of the open group."""
    return -np.diff(alive(starts), append=0) / years_lived(starts)


def labels(starts):
    ends = [start - 1 for start in starts[1:]]
    closed = [f"{a}-{b}" if b > a else f"{a} años" for a, b in zip(starts, ends, strict=False)]
    return [*closed, f"{starts[-1]}+"]


def series(names, values, kind="death-rates", per=1.0, sex="both", subject=None):
    made = make_series(kind, [str(name) for name in names], list(values))
    return replace(made, correction=Correction(kind, per, sex, subject))


def place(starts, people, random):
    """One year's deaths and the population, which grows by 1% a year."""
    shares = years_lived(starts) * np.exp(-0.01 * np.array(starts))
    population = people * shares / shares.sum()
    deaths = random.poisson(population * rates(starts))
    names = labels(starts)
    return series(names, deaths, "counts", subject="deaths"), series(names, population, "counts")


def coverage(starts, people, runs):
    """The shares of runs whose 95% intervals hold the true e0 and e65, the share in which some age
    has no deaths, and the mean error of e0."""
    random, rows, found = np.random.default_rng(people), [0, starts.index(65)], []
    truth = expectancy([0, 65])
    for _ in range(runs):
        deaths, population = place(starts, people, random)
        result = calculate(deaths, LifeTableChoices(), population=population)
        low, high = result.interval
        held = (low[rows] <= truth) & (truth <= high[rows])
        found.append((*held, (deaths.values == 0).any(), result.table.ex[0] - truth[0]))
    return np.mean(found, axis=0)
