"""A law that is nothing but its declaration, and whose symbols mean other things in other laws."""

from itertools import pairwise
from unittest.mock import patch

import numpy as np
from scipy.special import erf

from gmdesk.core.laws import LAWS
from gmdesk.core.laws.declarations import Parameter
from gmdesk.core.laws.model import Model
from gmdesk.core.laws.observation import GROUP_SUM
from gmdesk.core.messages import Term
from gmdesk.core.series.labels import make_series

BELL = Model(
    key="bell",
    title=Term("Bell"),
    questions=("age-structure",),
    purpose=Term("People by age, as a bell."),
    formula="y = a·e^(−((x − d)/K)²)",
    typeset="y = a·e^(−((x − d)/K)²)",
    source="None",
    parameters=(
        Parameter("K", Term("The width."), positive=True, bounds=(1, 500)),
        Parameter("d", Term("The age at the top, which may be before birth.")),
        Parameter("a", Term("The height."), positive=True),
    ),
    estimators=("least-squares",),
    measures=("counts", "cumulated"),
    frame="age",
    observation=GROUP_SUM,
    level="a",
    value=lambda p, x, standard: p["a"] * np.exp(-(((x - p["d"]) / p["K"]) ** 2)),
    sheet="{a}*EXP(-((({x}-{d})/{K})^2))",
    starts=lambda data, known: [{"K": 30, "d": 10, "a": data.by_group[..., :1]}],
)
TRUTH = {"K": 45.0, "d": -8.0, "a": 2000.0}
EDGES = np.array([0, 1, 5, 10, 15, 25, 35, 45, 55, 65, 75, 85])


def registered():
    return patch.dict(LAWS, bell=BELL)


def area(p, ages):
    return p["a"] * p["K"] * np.sqrt(np.pi) / 2 * erf((ages - p["d"]) / p["K"])


def people(seed=None):
    """The exact sums of the groups, or Poisson counts about them."""
    counts = np.diff(area(TRUTH, EDGES))
    if seed is not None:
        counts = np.random.default_rng(seed).poisson(counts)
    labels = [f"{low}-{high - 1}" for low, high in pairwise(EDGES)]
    return make_series(f"Population {seed}", labels, counts.tolist())
