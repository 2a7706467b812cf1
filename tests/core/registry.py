"""For every law, an exact curve with known parameters, and its printed formula written afresh."""

from dataclasses import dataclass, field, replace

import numpy as np
from scipy.integrate import quad

from gmdesk.core.estimators import ESTIMATORS
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.laws import LAWS
from gmdesk.core.series.labels import make_series
from gmdesk.core.series.measure import Correction
from tests.core.simulated import groups_axis, points_axis, series_of


def M(p, x):
    return p["K"] * p.get("a", 1) ** x * p.get("b", 1) ** (p.get("d", 1) ** x)


def bent(p, x):
    hump = p["h"] ** np.exp(-((x - p["m"]) ** 2) / (2 * p["s"] ** 2)) if "h" in p else 1
    return M(p, x) * p["c"] ** (p["e"] ** x) * hump


def share_of_odds(p, x, standard):
    return p["N"] * (1 - 1 / (1 + bent(p, x)))


def rates(p, share):
    return p["TF"] * np.diff(share[:-1], prepend=0, append=1) / 5


def cumulated_share(standard):
    return (standard.cumsum() / standard.sum()).clip(max=1 - 1e-16)


def with_odds(p, x, standard):
    share = standard / standard.sum()
    odds = share / (1 - share) / (p["k1"] - M(p, x))
    return p["N"] * odds / (1 + odds)


def siler(p, x):
    return p["A"] * np.exp(-p["B"] * x) + p["C"] + p["D"] * np.exp(p["E"] * x)


def heligman_pollard(p, x):
    hump = p["D"] * np.exp(-p["E"] * np.log(np.maximum(x, 1e-30) / p["F"]) ** 2)
    odds = p["A"] ** ((x + p["B"]) ** p["C"]) + hump + p["G"] * p["H"] ** x
    return odds / (1 + odds)


def beard(p, x):
    u = p["A"] * np.exp(p["B"] * (x - 60))
    return u / (1 + p["K"] * u)


def over_groups(hazard, axis):
    rows = list(zip(axis.starts, axis.widths, strict=True))
    return lambda p, x, s: np.array(
        [quad(lambda t: hazard(p, t), a, a + n)[0] / n for a, n in rows]
    )


def over_years(law, axis):
    rows = list(zip(axis.starts, axis.widths, strict=True))
    return lambda p, x, s: np.array([law(p, np.arange(a, a + n)).mean() for a, n in rows])


@dataclass(frozen=True)
class Specimen:
    """`scales` are the parameters in the units of y; `fixed` are given to every estimator."""

    formula: object
    truth: dict
    axis: object
    scales: tuple = ("K",)
    fixed: tuple = ()
    standard: object = None
    x: object = None
    settings: dict = field(default_factory=dict)
    correction: object = None

    def values(self, p):
        x = np.arange(len(self.axis), dtype=float) if self.x is None else self.x
        return self.formula(p, x, self.standard)

    def series(self, values):
        return series_of(values, self.axis, correction=self.correction)

    def request(self, law, estimator, p, **settings):
        """The recipe and the other series. Only a search is left to find constants."""
        constants = [q.key for q in LAWS[law].parameters if q.role == "constant"]
        given = self.fixed if ESTIMATORS[estimator].can_hold else constants
        recipe = Recipe(
            law, estimator, settings={k: p[k] for k in given} | self.settings | settings
        )
        others = {}
        if self.standard is not None:
            others["standard"] = series_of(self.standard, self.axis, "standard")
            recipe = replace(recipe, standard="standard")
        if estimator == "poisson":
            others["people"] = series_of(np.full(len(self.axis), PEOPLE), self.axis, "people")
            recipe = replace(recipe, exposure="people")
        return recipe, others

    def fit(self, law, estimator, values, p, **settings):
        series = self.series(values * PEOPLE if estimator == "poisson" else values)
        return fit_series(series, *self.request(law, estimator, p, **settings))


PEOPLE = 1e6
YEARS = points_axis(13, 1900, 10, "year")
FERTILE, ADULT = groups_axis(7, 15), groups_axis(12, 35)
OLD = groups_axis(9, 60)
ABRIDGED = make_series("", ["0-0", "1-4", *groups_axis(18, 5).labels], [0] * 20).axis
TREND = {"K": 6.0, "a": 0.8, "b": 0.7, "d": 1.2}
MANY_YEARS = points_axis(21, 1900, 5, "year")
BENDS = {"K": 9.0, "b": 0.1, "d": 0.5, "c": 0.85, "e": 1.2}
SHARES = Correction("proportions", 100)
HUMP = {"h": 1.8, "m": 9.0, "s": 2.0}
HAZARD = {"B": 3e-5, "C": 1.1}
MIDPOINTS = np.arange(37.5, 95, 5)

SPECIMENS = {
    "exponential": Specimen(lambda p, x, s: M(p, x), {"K": 500, "a": 1.2}, YEARS),
    "gompertz": Specimen(lambda p, x, s: M(p, x), {"K": 800, "b": 0.1, "d": 0.7}, YEARS),
    "makeham": Specimen(lambda p, x, s: M(p, x), {"K": 900, "a": 1.05, "b": 0.1, "d": 0.6}, YEARS),
    "makeham-onset": Specimen(
        lambda p, x, s: (x - p["x0"]) ** p["m"] * M(p, x),
        {"K": 40, "a": 0.7, "b": 0.8, "d": 1.25, "m": 1.6, "x0": -0.5},
        YEARS,
        fixed=("x0",),
    ),
    "makeham-two-bends": Specimen(lambda p, x, s: bent(p, x), BENDS | {"a": 1.1}, MANY_YEARS),
    "makeham-hump": Specimen(lambda p, x, s: bent(p, x), BENDS | HUMP | {"a": 1.1}, MANY_YEARS),
    "makeham-proportion": Specimen(
        share_of_odds, BENDS | {"a": 1.1, "N": 100}, MANY_YEARS, ("N",), ("N",), correction=SHARES
    ),
    "makeham-proportion-hump": Specimen(
        share_of_odds, BENDS | HUMP | {"N": 100}, MANY_YEARS, ("N",), ("N",), correction=SHARES
    ),
    "logistic": Specimen(
        lambda p, x, s: p["k2"] + (p["k1"] - p["k2"]) / (1 + np.exp(p["a"] + p["b"] * x)),
        {"k1": 85, "k2": 30, "a": 3, "b": -0.6},
        YEARS,
        ("k1", "k2"),
        settings={"free_k2": True},
    ),
    "makeham-asymptote": Specimen(
        lambda p, x, s: p["k1"] / (1 + M(p, x)), TREND | {"k1": 400}, YEARS, ("k1",)
    ),
    "makeham-two-asymptotes": Specimen(
        lambda p, x, s: p["k2"] + (p["k1"] - p["k2"]) / (1 + M(p, x)),
        TREND | {"k1": 400, "k2": 50},
        YEARS,
        ("k1", "k2"),
    ),
    "makeham-logit": Specimen(
        lambda p, x, s: p["radix"] / (1 + 10 ** (p["k1"] - M(p, x))),
        {"K": 4.5, "a": 0.98, "b": 0.97, "d": 1.35, "k1": 3, "radix": 1e5},
        points_axis(13, 20, 5, "age"),
        ("radix",),
        ("radix",),
    ),
    "makeham-odds": Specimen(
        with_odds,
        {"K": 2.6, "a": 0.97, "b": 0.95, "d": 1.3, "k1": 3, "N": 9000},
        ADULT,
        ("N",),
        ("N",),
        1000 - 5.0 * np.arange(12) ** 2,
    ),
    "makeham-ratio": Specimen(
        lambda p, x, s: s * M(p, x),
        {"K": 1.4, "a": 0.92, "b": 0.7, "d": 0.75},
        YEARS,
        standard=100 + 3.0 * np.arange(13) ** 2,
    ),
    "linear-gompertz": Specimen(
        lambda p, x, s: rates(p, np.exp(-np.exp(p["a0"] + p["b0"] * (x + 2.5)))),
        {"a0": 4.9, "b0": -0.19, "TF": 5},
        FERTILE,
        ("TF",),
        x=np.arange(17.5, 50, 5),
    ),
    "relational-gompertz": Specimen(
        lambda p, x, s: rates(p, np.exp(-np.exp(p["a"]) * (-np.log(cumulated_share(s))) ** p["b"])),
        {"a": 0.15, "b": 1.1, "TF": 5},
        FERTILE,
        ("TF",),
        standard=np.array([0.1, 0.29, 0.3, 0.24, 0.18, 0.08, 0.02]),
        x=np.arange(17.5, 50, 5),
    ),
    "brass-logit": Specimen(
        lambda p, x, s: p["radix"] / (1 + np.exp(2 * p["a"]) * ((1 - s) / s) ** p["b"]),
        {"a": -0.5, "b": 1.15, "radix": 1e5},
        points_axis(13, 20, 5, "age"),
        ("radix",),
        ("radix",),
        0.9 - 0.0055 * np.arange(13) ** 2,
        np.arange(20.0, 85, 5),
    ),
    "logistic-rate": Specimen(
        lambda p, x, s: p["k1"] + p["k2"] / (1 + np.exp(p["a"] + p["b"] * x)),
        {"a": -2, "b": 0.04, "k1": -0.005, "k2": 0.035, "P0": 67},
        YEARS,
        ("k1", "k2"),
        ("k1", "k2", "P0"),
        x=10.0 * np.arange(13),
        settings={"input": "rates"},
    ),
    "gompertz-hazard": Specimen(
        lambda p, x, s: p["B"] * p["C"] ** x, HAZARD, ADULT, ("B",), x=MIDPOINTS
    ),
    "makeham-hazard": Specimen(
        lambda p, x, s: p["A"] + p["B"] * p["C"] ** x,
        {"A": 1e-3} | HAZARD,
        ADULT,
        ("A", "B"),
        x=MIDPOINTS,
    ),
    "beard": Specimen(over_groups(beard, OLD), {"A": 0.01, "B": 0.11, "K": 1.3}, OLD, ()),
    "siler": Specimen(
        over_groups(siler, ABRIDGED),
        {"A": 0.2, "B": 3, "C": 1e-3, "D": 4e-5, "E": 0.095},
        ABRIDGED,
        (),
    ),
    "heligman-pollard": Specimen(
        over_years(heligman_pollard, ABRIDGED),
        {"A": 2e-3, "B": 0.02, "C": 0.12, "D": 1e-3, "E": 9, "F": 22, "G": 5e-5, "H": 1.1},
        ABRIDGED,
        (),
    ),
    "kannisto": Specimen(
        lambda p, x, s: 1 - 1 / (1 + p["B"] * p["C"] ** x), HAZARD, ADULT, (), x=MIDPOINTS
    ),
}

FITTED_LAWS = {key: law for key, law in LAWS.items() if not law.interpolates}
PAIRS = [(key, estimator) for key, law in FITTED_LAWS.items() for estimator in law.estimators]
