"""The indices of age reporting, as pure arithmetic.

`people[x]` is the count at completed age x, and ranges include both ends. A result is NaN where a
count that it needs is NaN or beyond the array, or where it would divide by zero.
"""

from typing import NamedTuple

import numpy as np

from gmdesk.core.series import Floats, finite_or_missing


class AgeSexIndex(NamedTuple):
    joint_score: float
    male_score: float
    female_score: float
    sex_ratio_score: float


def between(people: Floats, first: int, last: int) -> Floats:
    """The counts from one age to another, with NaN past the end."""
    found = people[first : last + 1]
    return np.append(found, np.full(last + 1 - first - len(found), np.nan))


@np.errstate(all="ignore")
def whipple(people: Floats, first: int = 23, last: int = 62) -> float:
    """500 Σ P(multiples of 5) / Σ P: 100 with no heaping, and 500 if all ages end in 0 or 5."""
    counts = between(people, first, last)
    return float(500 * counts[-first % 5 :: 5].sum() / counts.sum())


@np.errstate(all="ignore")
def myers_shares(people: Floats, first: int = 10, last: int = 89, variant: str = "equal") -> Floats:
    """Myers's blended per cent at each last digit, (10,), over whole decades.

    The ages first + j + 10k are summed without the lowest (U) and without the highest (L; `long`
    keeps it). Blended as (j + 1) L + (9 − j) U, a falling population favours no digit.
    """
    decades = between(people, first, last).reshape(-1, 10)
    lower, place = decades if variant == "long" else decades[:-1], np.arange(10)
    blended = (place + 1) * lower.sum(axis=0) + (9 - place) * decades[1:].sum(axis=0)
    return np.asarray(np.roll(100 * blended / blended.sum(), first % 10))


@np.errstate(all="ignore")
def bachi_shares(
    people: Floats, first: int = 23, decades: int = 5, variant: str = "mean_of_shares"
) -> Floats:
    """Bachi's per cent at each last digit, (10,), which need not add up to 100.

    Each digit has two windows of whole decades, a year apart, in which it stands near the middle.
    Its shares of them are averaged, or with `pooled` the windows are added first.
    """
    counts = between(people, 0, first + 10 * decades + 4)
    own, every = np.empty((2, 10, 2))
    for digit, shift in np.ndindex(10, 2):
        start = first + (digit - first) % 5 + shift
        window = counts[start : start + 10 * decades]
        own[digit, shift] = window[(digit - start) % 10 :: 10].sum()
        every[digit, shift] = window.sum()
    if variant == "pooled":
        return np.asarray(100 * own.sum(axis=1) / every.sum(axis=1))
    return np.asarray(100 * (own / every).mean(axis=1))


def preference(shares: Floats) -> float:
    """Myers's or Bachi's index, ½ Σ |share − 10|: the least per cent who gave a wrong digit."""
    return float(np.abs(shares - 10).sum() / 2)


@np.errstate(all="ignore")
def age_ratios(groups: Floats) -> Floats:
    """200 P / (previous + next) for adjoining groups of one width; NaN for the first and last."""
    padded = np.pad(groups, 1, constant_values=np.nan)
    return finite_or_missing(200 * groups / (padded[:-2] + padded[2:]))


@np.errstate(all="ignore")
def sex_ratios(men: Floats, women: Floats) -> Floats:
    return finite_or_missing(100 * men / women)


def age_sex_index(men: Floats, women: Floats, population: float | None = None) -> AgeSexIndex:
    """The United Nations index of five-year groups from 0-4 on.

    It is 3 × the mean change in the sex ratio + each sex's mean |age ratio − 100|. A `population`
    N under a million adds 3.5 − 3500/√N, which takes off what chance alone would give.
    """
    male, female = (float(np.abs(age_ratios(one)[1:-1] - 100).mean()) for one in (men, women))
    changes = float(np.abs(np.diff(sex_ratios(men, women))).mean())
    allowance = 3.5 - 3500 / population**0.5 if population and population < 1e6 else 0.0
    return AgeSexIndex(3 * changes + male + female + allowance, male, female, changes)


def age_sex_chance(men: Floats, women: Floats) -> float:
    """The index that Poisson noise alone would give, from E|normal| = √(2/π) σ."""
    male, female = 1 / np.maximum(men, 1), 1 / np.maximum(women, 1)
    ratios = sum(np.sqrt(v[1:-1] + (v[:-2] + v[2:]) / 4).mean() for v in (male, female))
    variances = (men * female) ** 2 * (male + female)
    changes = np.sqrt(variances[1:] + variances[:-1]).mean()
    return float(100 * np.sqrt(2 / np.pi) * (3 * changes + ratios))
