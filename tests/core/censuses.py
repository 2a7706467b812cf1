"""Made-up censuses whose Makeham parameters follow a known trend."""

import numpy as np

from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.series import Series
from gmdesk.core.series.labels import make_axis

LABELS = [f"{age}-{age + 4}" for age in range(15, 70, 5)]
RECIPE = Recipe("makeham", "least-squares", Preparation(cumulation="cumulate"))


def parameters(year):
    t = year - 1990
    return {"K": 1e5 * 1.02**t, "a": 1.02, "b": 0.05 * 0.99**t, "d": 0.55 + 0.002 * t}


def counts(year):
    (K, a, b, d), x = parameters(year).values(), np.arange(len(LABELS))
    return np.diff(K * a**x * b ** (d**x), prepend=0)


def census(year, area="North", measure="People", book="book"):
    keys = (("Area", area), ("Year", str(year)), ("Measure", measure))
    return Series(f"{book}{keys}", keys, make_axis(LABELS), counts(year), book, "sheet")
