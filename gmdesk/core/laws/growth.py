"""The logistic curve, for a total itself or for its rate of growth."""

from dataclasses import dataclass

import numpy as np

from gmdesk.core.checks.findings import Findings
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.laws import families
from gmdesk.core.laws.declarations import Option, Parameter
from gmdesk.core.laws.families import StraightLaw, bounded_exp, falling, highest, lowest
from gmdesk.core.laws.forms import StraightForm, StraightPoints
from gmdesk.core.laws.model import Model, Quantity, Rule, Values, placed
from gmdesk.core.messages import Term, note
from gmdesk.core.series import Floats

_K1, _K2 = "<i>k</i><sub>1</sub>", "<i>k</i><sub>2</sub>"
_DENOMINATOR = "(1+" + bounded_exp("{a}+{b}*{x}") + ")"
_A = Parameter("a", Term("The timing: the curve is halfway where a + b·x is zero."))
_INDEX = 100.0
_HORIZON = 1000.0
"""A turn more years away than this comes from a rate that hardly moves."""


def _halfway(law: Model, p: Values, data: Prepared) -> tuple[Quantity, ...]:
    middle = data.origin - data.step * p["a"] / p["b"]
    return (
        Quantity("inflection", placed(Term("Point of inflection"), data), middle),
        Quantity("limit", Term("Limit in the long run"), p["k1"] if p["b"] < 0 else p["k2"]),
    )


def _logistic_floors(data: Prepared, known: Values) -> list[Floats]:
    return [np.zeros_like(lowest(data)), *families.floors(data, known)]


LOGISTIC = StraightLaw(
    key="logistic",
    title=Term("Logistic"),
    questions=("population",),
    purpose=Term(
        "An S-shaped path between two levels: a population, life expectancy or total fertility."
    ),
    formula="y = k2 + (k1 − k2)/(1 + e^(a + b·x))",
    typeset=f"<i>y</i> = {_K2} + ({_K1} − {_K2}) / (1 + e<sup><i>a</i> + <i>b</i>·<i>x</i></sup>)",
    source="P.-F. Verhulst (1838)",
    parameters=(
        Parameter(
            "k1", Term("The ceiling, which the curve never passes."), positive=True, timeless=True
        ),
        Parameter(
            "k2", Term("The floor, which the curve never passes."), "constant", 0.0, timeless=True
        ),
        _A,
        Parameter("b", Term("The speed: the curve rises when b is negative.")),
    ),
    estimators=("least-squares",),
    options=(
        Option(
            "free_k2",
            Term("Estimate the floor k2"),
            "flag",
            False,
            help=Term("Otherwise the floor is 0, or the value that you give."),
        ),
    ),
    rules=(
        Rule("k1", families.ceilings, families.ceiling_bounds),
        Rule("k2", _logistic_floors, families.floor_bounds, freed_by="free_k2"),
    ),
    straight=StraightForm(
        "a",
        "b",
        lambda p, data: StraightPoints(
            data.x,
            np.log((p["k1"] - data.observed) / (data.observed - p["k2"])),
            "x",
            "ln((k1 − y)/(y − k2))",
        ),
    ),
    value=lambda p, x, standard: p["k2"] + (p["k1"] - p["k2"]) * falling(p["a"] + p["b"] * x),
    sheet="{k2}+({k1}-{k2})/" + _DENOMINATOR,
    level="k1",
    derive=_halfway,
)


@np.errstate(all="ignore")
def log_factors(p: Values, t: Floats) -> tuple[Floats, Floats, Floats]:
    """The logarithms of (1 + e^a)^(k2/b), e^((k1 + k2) t) and (1 + e^(a + b t))^(−k2/b).

    P0 times the three is the population t years after the origin. Each alone can overflow.
    """
    power = np.divide(p["k2"], p["b"])
    return (
        power * np.logaddexp(0, p["a"]) + np.zeros_like(t),
        (p["k1"] + p["k2"]) * t,
        -power * np.logaddexp(0, p["a"] + p["b"] * t),
    )


@np.errstate(all="ignore")
def population_at(p: Values, t: Floats) -> Floats:
    """The population t years after the origin."""
    steady = (p["k1"] + p["k2"] * falling(p["a"] + p["b"] * t / 2)) * t
    return p["P0"] * np.exp(np.where(np.abs(p["b"]) < 1e-8, steady, sum(log_factors(p, t))))


def long_run_rate(p: Values) -> float:
    """The rate that growth tends to: k1 when b is positive, and k1 + k2 when it is negative."""
    if abs(p["b"]) < 1e-12:
        return float(p["k1"] + p["k2"] * falling(p["a"]))
    return float(p["k1"] if p["b"] > 0 else p["k1"] + p["k2"])


@np.errstate(all="ignore")
def limit_population(p: Values) -> float | None:
    """Where the population settles, if its rate tends to zero."""
    if abs(long_run_rate(p)) > 1e-15 or abs(p["b"]) < 1e-12:
        return None
    limit = p["P0"] * np.exp(p["k2"] / p["b"] * np.logaddexp(0, -np.sign(p["b"]) * p["a"]))
    return float(limit) if np.isfinite(limit) else None


@np.errstate(all="ignore")
def turning(p: Values) -> tuple[float, float] | None:
    """The years from the origin to where the rate crosses zero, and the population then.

    It is a peak when the long-run rate is negative, and a trough when it is positive.
    """
    t = (np.log(np.divide(p["k2"], -p["k1"]) - 1) - p["a"]) / np.float64(p["b"])
    size = population_at(p, t)
    return (float(t), float(size)) if abs(t) < _HORIZON and np.isfinite(size) else None


def _outlook(law: Model, p: Values, data: Prepared) -> tuple[Quantity, ...]:
    rate = long_run_rate(p)
    found = [Quantity("long_run_rate", Term("Growth rate in the long run"), rate)]
    if (limit := limit_population(p)) is not None:
        found.append(Quantity("limit_population", Term("Limit population"), limit))
    if turn := turning(p):
        year, size = data.origin + turn[0], turn[1]
        if rate < 0:
            found.append(Quantity("peak_year", Term("Year of the peak"), year))
            found.append(Quantity("peak_population", Term("Population at the peak"), size))
        else:
            found.append(Quantity("trough_year", Term("Year of the lowest population"), year))
            found.append(Quantity("trough_population", Term("Lowest population"), size))
    return tuple(found)


def _margin(data: Prepared) -> Floats:
    return np.maximum(0.25 * families.spread(data), 1e-4)


def _lower_rates(data: Prepared, known: Values) -> list[Floats]:
    """Zero under rates that are all positive, and otherwise a round rate a little below them."""
    low, high = lowest(data), highest(data)
    if "k2" in known:
        centred = (low + high - known["k2"]) / 2
        return [np.where((low > 0) & (high < known["k2"]), 0.0, centred)]
    return [np.where(low > 0, 0.0, np.floor((low - _margin(data)) * 1000) / 1000)]


def _rate_ranges(data: Prepared, known: Values) -> list[Floats]:
    """Up to zero over rates that are all negative, and otherwise to a little above them."""
    high = highest(data)
    return [np.where(high < 0, 0.0, np.ceil((high + _margin(data)) * 1000) / 1000) - known["k1"]]


def _bases(data: Prepared, known: Values) -> list[Floats | float]:
    return [data.level if data.from_counts else _INDEX]


@dataclass(frozen=True, eq=False, kw_only=True)
class _RateLaw(StraightLaw):
    def population(self, p: Values, data: Prepared, years: Floats) -> Floats:
        return population_at(p, years - data.origin)

    def review(self, p: Values, data: Prepared, findings: Findings) -> None:
        rises = p["b"] * p["k2"] < -1e-15
        findings.add(rises, lambda i: note("fit.rates_rise", rate=long_run_rate(_one(p, i))))
        if not data.from_counts:
            findings.add(p["P0"] == _INDEX, lambda _: note("fit.index"))


def _one(p: Values, series: int) -> Values:
    return {key: column[series, 0] for key, column in p.items()}


LOGISTIC_RATE = _RateLaw(
    key="logistic-rate",
    title=Term("Logistic growth rate"),
    questions=("population",),
    purpose=Term(
        "Projects a total population whose growth rate moves between two levels. It takes census "
        "counts, or growth rates with the population P0; x is years since the first."
    ),
    formula="r = k1 + k2/(1 + e^(a + b·x))",
    typeset=f"<i>r</i> = {_K1} + {_K2} / (1 + e<sup><i>a</i> + <i>b</i>·<i>x</i></sup>)",
    source="M. Ordorica, Evolución de la población de México, 1980-2005",
    parameters=(
        _A,
        Parameter("b", Term("The speed: the rate falls when b is positive.")),
        Parameter(
            "k1", Term("The lower rate, which falling rates tend to."), "constant", timeless=True
        ),
        Parameter(
            "k2",
            Term("The distance from the lower rate to the upper one."),
            "constant",
            timeless=True,
        ),
        Parameter("P0", Term("The population at the origin."), "constant", positive=True),
    ),
    estimators=("regression", "least-squares"),
    options=(
        Option(
            "input",
            Term("The values are"),
            "choice",
            "auto",
            (
                ("auto", Term("Told by their size")),
                ("counts", Term("Census counts")),
                ("rates", Term("Growth rates")),
            ),
        ),
    ),
    rules=(Rule("k1", _lower_rates), Rule("k2", _rate_ranges), Rule("P0", _bases)),
    frame="years",
    measures=("growth-rates", "totals"),
    level="P0",
    positive=False,
    straight=StraightForm(
        "a",
        "b",
        lambda p, data: StraightPoints(
            data.x, np.log(p["k2"] / (data.observed - p["k1"]) - 1), "x", "ln(k2/(r − k1) − 1)"
        ),
    ),
    value=lambda p, t, standard: p["k1"] + p["k2"] * falling(p["a"] + p["b"] * t),
    sheet="{k1}+{k2}/" + _DENOMINATOR,
    derive=_outlook,
)
