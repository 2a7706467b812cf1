"""Gompertz laws of fertility: V = ln(−ln F) is straight in age, or in a standard's V."""

from dataclasses import dataclass

import numpy as np

from gmdesk.core.checks.findings import Findings
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.laws import schedules
from gmdesk.core.laws.declarations import Parameter
from gmdesk.core.laws.families import StraightLaw
from gmdesk.core.laws.forms import StraightForm, StraightPoints
from gmdesk.core.laws.model import Model, Quantity, Rule, SheetFormula, Values, standard_at
from gmdesk.core.laws.observation import Observation
from gmdesk.core.messages import Term, Text, warning
from gmdesk.core.series import Floats
from gmdesk.core.series.shapes import childbearing_ages

_SOURCE = "J. Chackiel (1979); Demografía y Economía XVI:1 (1982)"
_TOTAL = Parameter(
    "TF", Term("Total fertility, which the curve shares out by age."), "constant", positive=True
)
_RISE = Observation(
    Term("A group's rate is the rise of TF·F from its start to its end, divided by its width.")
)
_SHARE_IN_SHEET = "EXP(-EXP(MAX(-40,MIN(6,{line}))))"


def _double_log(shares: Floats) -> Floats:
    return np.log(-np.log(shares) + 0.0)


def _bounds(data: Prepared) -> tuple[Floats, Floats]:
    starts = np.array(data.axis.starts)
    return starts, starts + data.widths


def _births(data: Prepared) -> Floats:
    """Cumulated fertility at each row's upper bound."""
    return np.nancumsum(data.observed * data.widths, axis=-1)


def _line(p: Values, data: Prepared) -> StraightPoints:
    births = _births(data)
    shares = births / births[..., -1:]
    ages = _bounds(data)[1]
    columns: dict[Text, Floats] = {Term("Cumulated fertility"): births, "F": shares}
    if data.standard is None:
        return StraightPoints(
            ages, _double_log(shares), Term("Exact age"), "V", columns, ends_allowed=True
        )
    columns = {Term("Exact age"): ages, **columns, "Fs": data.standard}
    v, standard = _double_log(shares), _double_log(data.standard)
    return StraightPoints(standard, v, "Vs", "V", columns, ends_allowed=True)


@dataclass(frozen=True, eq=False, kw_only=True)
class _Schedule(StraightLaw):
    """`value` gives F, the share reached by an exact age. It is closed with 0 and 1 at the ends."""

    observation: Observation = _RISE

    def cumulative(self, p: Values, data: Prepared, positions: Floats) -> Floats:
        lower, upper = _bounds(data)
        shares = np.where(positions >= upper[-1], 1.0, self.at(p, data, positions))
        return p["TF"] * np.where(positions <= lower[0], 0.0, shares)

    def at_rows(self, p: Values, data: Prepared) -> Floats:
        lower, upper = _bounds(data)
        return (self.cumulative(p, data, upper) - self.cumulative(p, data, lower)) / data.widths

    def curve(self, p: Values, data: Prepared, positions: Floats) -> Floats:
        """The rate of a group centred on each age, so that it passes through the fitted rates."""
        lower, upper = _bounds(data)
        first, last = (self.at(p, data, np.array([age])) for age in (lower[0], upper[-1]))

        def closed(ages: Floats) -> Floats:
            # The closure is spread over the end groups, where it would otherwise be a step.
            ages = np.clip(ages, lower[0], upper[-1])
            early = np.interp(ages, [lower[0], upper[0]], [1.0, 0.0])
            late = np.interp(ages, [lower[-1], upper[-1]], [0.0, 1.0])
            shares = self.at(p, data, ages) - early * first + late * (1 - last)
            return np.clip(shares, 0.0, 1.0)

        width = np.interp(positions, data.positions, data.widths)
        rates = p["TF"] * (closed(positions + width / 2) - closed(positions - width / 2)) / width
        inside = (positions >= lower[0]) & (positions <= upper[-1])
        return np.where(inside, rates.reshape(np.shape(positions)), np.nan)

    def derived(self, p: Values, data: Prepared) -> tuple[Quantity, ...]:
        return (*schedules.describe(data, self.at_rows(p, data)), *self.derive(self, p, data))

    def review(self, p: Values, data: Prepared, findings: Findings) -> None:
        if not childbearing_ages(data.axis):
            findings.say(warning("fit.not_childbearing"))
        if self.needs_standard:
            a, b = p["a"], p["b"]
            findings.add(np.abs(a) > 0.3, lambda i: warning("fit.far_in_timing", a=a[i, 0]))
            findings.add((b < 0.8) | (b > 1.25), lambda i: warning("fit.far_in_spread", b=b[i, 0]))

    def sheet_formula(self, p: Values, data: Prepared) -> SheetFormula:
        lower, upper = _bounds(data)
        columns: dict[str, tuple[Text, Floats]] = {
            "lower": (Term("From age"), lower),
            "upper": (Term("To age"), upper),
        }
        if self.needs_standard:
            titles = {
                "lower": Term("Standard V at the start"),
                "upper": Term("Standard V at the end"),
            }
            for end, title in titles.items():
                shares = standard_at(data, columns[end][1])
                assert shares is not None
                columns[f"standard_{end}"] = (title, np.clip(_double_log(shares), -999, 999))
        start, end = (
            _SHARE_IN_SHEET.replace("{line}", self.sheet.replace("END", bound))
            for bound in ("lower", "upper")
        )
        shares_text = f"IF({{upper}}>={{last_age}},1,{end})-IF({{lower}}<={{first_age}},0,{start})"
        constants = {"first_age": float(lower[0]), "last_age": float(upper[-1])}
        return SheetFormula(f"{{TF}}*({shares_text})/({{upper}}-{{lower}})", constants, columns)


def _brass_signs(law: Model, p: Values, data: Prepared) -> tuple[Quantity, ...]:
    return (
        Quantity("alpha", Term("Brass's α (equal to −a)"), -p["a"]),
        Quantity("beta", Term("Brass's β (equal to b)"), p["b"]),
    )


_RULES = (Rule("TF", lambda data, known: [_births(data)[..., -1:]]),)
_ESTIMATORS = ("least-squares", "averages", "regression")
_V_TYPESET = "<br><i>V</i> = ln(−ln <i>F</i>)"

LINEAR = _Schedule(
    key="linear-gompertz",
    title=Term("Linearised Gompertz"),
    questions=("fertility",),
    purpose=Term(
        "Fertility rates by age, without a standard. F is the share of total fertility reached "
        "by an exact age."
    ),
    formula="V = a0 + b0·x, V = ln(−ln F)",
    typeset=f"<i>V</i> = <i>a</i><sub>0</sub> + <i>b</i><sub>0</sub>·<i>x</i>{_V_TYPESET}",
    source=_SOURCE,
    parameters=(
        Parameter("a0", Term("The level of the line: higher means later childbearing.")),
        Parameter("b0", Term("The slope of the line: steeper means more concentrated.")),
        _TOTAL,
    ),
    estimators=_ESTIMATORS,
    rules=_RULES,
    frame="age",
    ages="completed",
    measures=("fertility-rates",),
    age_range=(10, 55),
    level="TF",
    straight=StraightForm("a0", "b0", _line),
    value=lambda p, ages, standard: np.exp(-np.exp(p["a0"] + p["b0"] * ages)),
    sheet="{a0}+{b0}*{END}",
)

RELATIONAL = _Schedule(
    key="relational-gompertz",
    title=Term("Relational Gompertz"),
    questions=("fertility",),
    purpose=Term(
        "Corrects fertility rates against a standard. F is the share of total fertility reached "
        "by an exact age."
    ),
    formula="V = a + b·Vs, V = ln(−ln F)",
    typeset=f"<i>V</i> = <i>a</i> + <i>b</i>·<i>V</i><sub>s</sub>{_V_TYPESET}",
    source=_SOURCE,
    parameters=(
        Parameter("a", Term("Timing: over 0 means later childbearing than the standard.")),
        Parameter("b", Term("Spread: over 1 means more concentrated than the standard.")),
        _TOTAL,
    ),
    estimators=_ESTIMATORS,
    needs_standard=True,
    default_standard="booth",
    standard_kind="schedule",
    rules=_RULES,
    frame="age",
    ages="completed",
    measures=("fertility-rates",),
    age_range=(10, 55),
    level="TF",
    straight=StraightForm("a", "b", _line),
    value=lambda p, ages, standard: np.exp(-np.exp(p["a"] + p["b"] * _double_log(standard))),
    sheet="{a}+{b}*{standard_END}",
    derive=_brass_signs,
)
