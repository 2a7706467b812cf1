"""Laws of mortality that are fitted over each row's interval: two for the whole of life, and
Beard's for its end. They take death rates or probabilities of dying.

Starts are read off the schedule, a term at a time, as columns (series, 1).
"""

from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from gmdesk.core.checks.findings import Findings
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.laws.declarations import Parameter
from gmdesk.core.laws.forms import StraightPoints, row_mean
from gmdesk.core.laws.model import Model, Quantity, Values
from gmdesk.core.laws.observation import GROUP_MEAN, Observation, weighted_sum
from gmdesk.core.messages import Message, Refusal, Term, note, warning
from gmdesk.core.series import Floats

_CHILDHOOD = 10
_BEARD_ORIGIN = 60
_MORTALITY: dict[str, Any] = {
    "pliant": True,
    "questions": ("mortality",),
    "estimators": ("least-squares", "poisson"),
    "measures": ("death-rates", "probabilities"),
    "frame": "age",
    "ages": "completed",
    "log_scale": True,
}


def _hazards(data: Prepared) -> tuple[Floats, Floats]:
    """The ages (n,) and yearly rates (series, n) of the rows used, with no rate at zero."""
    y, widths = data.y, np.maximum(data.widths[data.used], 1.0)
    if data.of_probabilities:
        y = -np.log1p(-np.minimum(y, 0.99)) / widths
    least = np.where(y > 0, y, np.inf).min(axis=-1, keepdims=True)
    return data.positions[data.used], np.maximum(y, least / 2)


def _near(data: Prepared, age: float) -> Floats:
    """The geometric mean of the rates about an age."""
    ages, rates = _hazards(data)
    distances = np.abs(ages - age)
    return np.exp(row_mean(np.log(rates), distances <= distances.min() + age / 8))


def _senescence(data: Prepared, share: float) -> tuple[Floats, Floats]:
    """The level at age 0 and the slope of a Gompertz line through the oldest share of the ages."""
    ages, rates = _hazards(data)
    old = ages >= min(ages[-1] - share * np.ptp(ages), ages[-min(len(ages), 3)])
    points, weights = StraightPoints(ages, np.log(rates), "", ""), np.ones_like(rates) * old
    slope = np.clip(np.nan_to_num(points.regression(weights)[1], nan=0.09), 0.02, 0.3)
    return np.exp(points.regression(weights, slope=slope)[0]), slope


def _ageing(rate: float) -> tuple[Quantity, ...]:
    return (
        Quantity("ageing_rate", Term("Rate of ageing"), rate),
        Quantity(
            "doubling_time", Term("Years in which old-age mortality doubles"), np.log(2) / rate
        ),
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class _IntervalLaw(Model):
    observation: Observation = GROUP_MEAN
    simpler_at_zero: tuple[str, ...] = ()
    """The parameters that may well be zero, which only takes a term out of the law."""

    def check(self, given: Values, data: Prepared, findings: Findings) -> None:
        findings.add(np.median(data.y, axis=-1) > 1, lambda _: Refusal("fit.not_per_person"))
        row = data.rows[0]
        from_birth = self.age_range and self.age_range[0] == 0
        if from_birth and data.axis.starts[row] >= _CHILDHOOD and not given:
            raise Refusal("fit.needs_childhood", law=self.title, label=data.axis.labels[row])

    def at_bound(self, key: str, value: float) -> Message:
        if key in self.simpler_at_zero and value == 0:
            return note("fit.term_vanishes", key=key)
        return super().at_bound(key, value)


def _exponential_mean(power: Floats) -> Floats:
    """The mean of e^t for t from 0 to `power`."""
    return np.where(power == 0, 1.0, np.expm1(power) / power)


class _Siler(_IntervalLaw):
    def mean(self, p: Values, data: Prepared, starts: Floats, widths: Floats) -> Floats:
        """In closed form, since the infant term can fall too fast for quadrature."""
        infant = p["A"] * np.exp(-p["B"] * starts) * _exponential_mean(-p["B"] * widths)
        old = p["D"] * np.exp(p["E"] * starts) * _exponential_mean(p["E"] * widths)
        return infant + p["C"] + old

    def sheet_mean(self, data: Prepared) -> str:
        if not data.widths.all():
            return self.sheet_at("{start}")
        return (
            "{A}*EXP(-MIN(690,{B}*{start}))*(1-EXP(-MIN(690,{B}*{width})))/({B}*{width})+{C}"
            "+{D}*EXP({E}*{start})*(EXP({E}*{width})-1)/({E}*{width})"
        )


def _siler_starts(data: Prepared, known: Values) -> list[Values]:
    ages, rates = _hazards(data)
    least = rates.min(axis=-1, keepdims=True)
    return [
        {
            "A": rates[..., :1] * np.exp(min(decay * ages[0], 3.0)),
            "B": decay,
            "C": background * least,
            "D": level,
            "E": slope,
        }
        for level, slope in (_senescence(data, 0.35), _senescence(data, 0.8))
        for decay, background in product((0.3, 1.0, 3.5), (0.2, 0.9))
    ]


SILER = _Siler(
    key="siler",
    title=Term("Siler"),
    purpose=Term(
        "Mortality over the whole of life: a risk that fades in childhood, a constant one, and one "
        "that rises with age."
    ),
    formula="μ = A·e^(−B·x) + C + D·e^(E·x)",
    typeset=(
        "<i>μ</i> = <i>A</i>·e<sup>−<i>B</i>·<i>x</i></sup> + <i>C</i> + "
        "<i>D</i>·e<sup><i>E</i>·<i>x</i></sup>"
    ),
    source="W. Siler (1979)",
    parameters=(
        Parameter(
            "A", Term("The mortality of childhood, at birth."), positive=True, bounds=(1e-12, 100)
        ),
        Parameter(
            "B", Term("The yearly rate at which it fades."), positive=True, bounds=(1e-4, 50)
        ),
        Parameter("C", Term("The mortality that does not depend on age."), bounds=(0, 1)),
        Parameter(
            "D",
            Term("The level of the mortality that rises with age, at age 0."),
            positive=True,
            bounds=(1e-12, 1),
        ),
        Parameter("E", Term("The yearly rate at which it rises."), positive=True, bounds=(1e-4, 1)),
    ),
    age_range=(0, 100),
    level="D",
    value=lambda p, x, standard: (
        p["A"] * np.exp(-p["B"] * x) + p["C"] + p["D"] * np.exp(p["E"] * x)
    ),
    sheet="{A}*EXP(-MIN(690,{B}*{x}))+{C}+{D}*EXP({E}*{x})",
    starts=_siler_starts,
    finalists=3,
    simpler_at_zero=("C",),
    derive=lambda law, p, data: _ageing(p["E"]),
    **_MORTALITY,
)


def _odds(p: Values, x: Floats) -> Floats:
    """Of dying within the year. At x = 0 the logarithm takes the hump to 0."""
    childhood = np.exp(np.log(p["A"]) * np.exp(p["C"] * np.log(x + p["B"])))
    hump = p["D"] * np.exp(-p["E"] * (np.log(x) - np.log(p["F"])) ** 2)
    return childhood + hump + p["G"] * np.exp(x * np.log(p["H"]))


_ODDS_IN_SHEET = (
    "{A}^(({x}+{B})^{C})+IF({x}>0,{D}*EXP(-MIN(690,{E}*LN(MAX({x},1E-9)/{F})^2)),0)+{G}*{H}^{x}"
)


class _HeligmanPollard(_IntervalLaw):
    """It gives a value for each year of age, so a group's mean is over its years.

    Probabilities compound, so for a group of them the mean is of the hazard −ln(1 − q) = ln(1 + h).
    """

    def observed(self, data: Prepared) -> Observation:
        return super().observed(data) if data.widths.max() > 1 else self.observation

    def over(self, p: Values, data: Prepared, starts: Floats, widths: Floats) -> Floats:
        if widths.max(initial=0) <= 1:
            return self.at(p, data, starts)
        return (
            super()
            .observed(data)
            .over(lambda *rows: self.mean(p, data, *rows), data, starts, widths)
        )

    def mean(self, p: Values, data: Prepared, starts: Floats, widths: Floats) -> Floats:
        def yearly(ages: Floats) -> Floats:
            return np.log1p(_odds(p, ages)) if data.of_probabilities else self.at(p, data, ages)

        widths = np.maximum(widths, 1.0)
        years = np.arange(np.ceil(widths.max()))[:, None]
        return weighted_sum(yearly, starts + years, np.clip(widths - years, 0, 1) / widths)

    def sheet_mean(self, data: Prepared) -> str:
        years = int(np.ceil(data.widths.max()))
        if years <= 1:
            return self.sheet_at("{start}")
        yearly = f"LN(1+{_ODDS_IN_SHEET})" if data.of_probabilities else self.sheet
        terms = (
            f"MAX(0,MIN(1,{{width}}-{year}))*" + yearly.replace("{x}", f"({{start}}+{year})")
            for year in range(years)
        )
        return f"({'+'.join(terms)})/{{width}}"

    def at_bound(self, key: str, value: float) -> Message:
        if key == "F":
            return warning("fit.hump_age_at_limit", key=key, value=value)
        if key == "E":
            return warning("fit.hump_width_at_limit", key=key, value=value)
        return super().at_bound(key, value)

    def review(self, p: Values, data: Prepared, findings: Findings) -> None:
        if not data.of_probabilities:
            findings.say(note("fit.rates_as_probabilities"))


def _heligman_pollard_starts(data: Prepared, known: Values) -> list[Values]:
    """The hump is where the minima differ, so it is tried at several ages and widths."""
    A = np.minimum(_near(data, 1.5), 0.5)
    at_birth = np.clip(_near(data, 0.5), 1.05 * A, 0.9)
    C = np.clip(
        np.log(np.log(np.minimum(_near(data, 8.5), 0.8 * A)) / np.log(A)) / np.log(8), 0.05, 1
    )
    childhood = {"A": A, "B": (np.log(at_birth) / np.log(A)) ** (1 / C), "C": C}
    humps = [(12, 3), (19, 50), (21, 12), (26, 4), (33, 15), (38, 1), (48, 3), (48, 25)]
    return [
        childhood | {"D": 0.4 * _near(data, F), "E": E, "F": F, "G": level, "H": np.exp(slope)}
        for level, slope in (_senescence(data, 0.3), _senescence(data, 0.6))
        for F, E in humps
    ]


HELIGMAN_POLLARD = _HeligmanPollard(
    key="heligman-pollard",
    title=Term("Heligman-Pollard"),
    purpose=Term(
        "The probability of dying within a year, over the whole of life: childhood, the accident "
        "hump of young adults, and old age."
    ),
    formula="q = h/(1 + h), h = A^((x + B)^C) + D·e^(−E·(ln x − ln F)²) + G·H^x",
    typeset=(
        "<i>q</i>/(1 − <i>q</i>) = <i>A</i><sup>(<i>x</i> + <i>B</i>)^<i>C</i></sup> + "
        "<i>G</i>·<i>H</i><sup><i>x</i></sup><br>"
        "+ <i>D</i>·e<sup>−<i>E</i>·(ln <i>x</i> − ln <i>F</i>)²</sup>"
    ),
    source="L. Heligman and J. H. Pollard (1980)",
    parameters=(
        Parameter(
            "A",
            Term("The level of child mortality: about that at age 1."),
            positive=True,
            bounds=(1e-8, 0.999),
        ),
        Parameter(
            "B",
            Term("The nearer to 0, the more age 0 stands above age 1."),
            positive=True,
            bounds=(1e-10, 10),
        ),
        Parameter(
            "C",
            Term("How fast mortality falls through childhood."),
            positive=True,
            bounds=(1e-3, 2),
        ),
        Parameter(
            "D", Term("The height of the accident hump."), positive=True, bounds=(1e-10, 0.5)
        ),
        Parameter("E", Term("How narrow the hump is."), positive=True, bounds=(0.1, 100)),
        Parameter(
            "F",
            Term("The age at the top of the hump, from 10 to 50."),
            positive=True,
            bounds=(10, 50),
        ),
        Parameter(
            "G",
            Term("The level of the mortality that rises with age, at age 0."),
            positive=True,
            bounds=(1e-10, 0.1),
        ),
        Parameter(
            "H",
            Term("The factor by which it rises with each year of age."),
            positive=True,
            bounds=(1, 1.5),
        ),
    ),
    age_range=(0, 100),
    level="G",
    observation=Observation(
        Term(
            "The law gives the value for the year of age that begins at x, and a group's rate is "
            "the mean over its years."
        ),
        GROUP_MEAN.of_mean,
    ),
    value=lambda p, x, standard: 1 / (1 + 1 / _odds(p, x)),
    sheet=f"1/(1+1/({_ODDS_IN_SHEET}))",
    starts=_heligman_pollard_starts,
    finalists=4,
    derive=lambda law, p, data: _ageing(np.log(p["H"])),
    **_MORTALITY,
)


def _beard_starts(data: Prepared, known: Values) -> list[Values]:
    level, slope = _senescence(data, 1.0)
    return [{"A": level * np.exp(slope * _BEARD_ORIGIN), "B": slope, "K": K} for K in (0.1, 1.0)]


def _plateau(law: Model, p: Values, data: Prepared) -> tuple[Quantity, ...]:
    return *_ageing(p["B"]), Quantity("plateau", Term("Highest death rate, 1/K"), 1 / p["K"])


BEARD = _IntervalLaw(
    key="beard",
    title=Term("Beard"),
    purpose=Term(
        "Mortality in old age, whose rise slows towards a plateau. With K = 0 it is Gompertz's "
        "law, and with K = 1 Kannisto's."
    ),
    formula="μ = u/(1 + K·u), u = A·e^(B·(x − 60))",
    typeset=(
        "<i>μ</i> = <i>u</i> / (1 + <i>K</i>·<i>u</i>)"
        "<br><i>u</i> = <i>A</i>·e<sup><i>B</i>·(<i>x</i> − 60)</sup>"
    ),
    source="R. E. Beard (1959)",
    parameters=(
        Parameter(
            "A", Term("The level: about the death rate at age 60."), positive=True, bounds=(1e-8, 1)
        ),
        Parameter("B", Term("The yearly rate at which it rises."), positive=True, bounds=(1e-4, 1)),
        Parameter("K", Term("How much the rise slows: the rate tends to 1/K."), bounds=(0, 100)),
    ),
    age_range=(60, 110),
    level="A",
    value=lambda p, x, standard: 1 / (p["K"] + np.exp(-p["B"] * (x - _BEARD_ORIGIN)) / p["A"]),
    sheet=f"1/({{K}}+EXP(-{{B}}*({{x}}-{_BEARD_ORIGIN}))/{{A}})",
    starts=_beard_starts,
    simpler_at_zero=("K",),
    derive=_plateau,
    **_MORTALITY,
)
