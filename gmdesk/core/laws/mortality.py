"""Laws of death rates by age, and Brass's relation between two sets of survivors."""

from typing import Any

import numpy as np

from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.laws.declarations import Parameter
from gmdesk.core.laws.families import StraightLaw, bounded_exp, falling, highest
from gmdesk.core.laws.forms import StraightForm, StraightPoints
from gmdesk.core.laws.linked import RADIX, radixes
from gmdesk.core.laws.model import Extension, Model, Quantity, Rule, Values
from gmdesk.core.laws.observation import Observation
from gmdesk.core.messages import Term, Text
from gmdesk.core.series import Floats

_B = Parameter(
    "B", Term("The level of the mortality that rises with age, at age 0."), positive=True
)
_C = Parameter("C", Term("The factor by which it rises with each year of age."), positive=True)
_RISING = "<i>B</i>·<i>C</i><sup><i>x</i></sup>"
_POWER = "LN({B})+{x}*LN({C})"
_HAZARD: dict[str, Any] = {
    "questions": ("mortality",),
    "estimators": ("least-squares", "poisson"),
    "measures": ("death-rates",),
    "level": "B",
    "frame": "age",
    "ages": "completed",
    "log_scale": True,
}


def _log_rising(p: Values, age: Floats) -> Floats:
    return np.log(p["B"]) + age * np.log(p["C"])


def _ageing(law: Model, p: Values, data: Prepared) -> tuple[Quantity, ...]:
    rate = np.log(p["C"])
    found = [Quantity("ageing_rate", Term("Rate of ageing, ln C"), rate)]
    if rate > 1e-12:
        years = np.log(2) / rate
        found.append(Quantity("doubling_time", Term("Years in which B·C^x doubles"), years))
    return tuple(found)


def _backgrounds(data: Prepared, known: Values) -> list[Floats]:
    least = np.where(data.y > 0, data.y, np.inf).min(axis=-1, keepdims=True)
    return [share * least for share in (0.5, 0.0, 0.95, 2.0, 6.0)]


GOMPERTZ_HAZARD = StraightLaw(
    key="gompertz-hazard",
    title=Term("Gompertz death rates"),
    purpose=Term("Adult death rates that rise by the same factor with each year of age x."),
    formula="μ = B·C^x",
    typeset=f"<i>μ</i> = {_RISING}",
    source="B. Gompertz (1825)",
    age_range=(30, 90),
    parameters=(_B, _C),
    straight=StraightForm(
        "B", "C", lambda p, data: StraightPoints(data.x, np.log(data.observed), Term("Age"), "ln μ")
    ),
    value=lambda p, age, standard: np.exp(_log_rising(p, age)),
    sheet=bounded_exp(_POWER),
    derive=_ageing,
    **_HAZARD,
)

MAKEHAM_HAZARD = StraightLaw(
    key="makeham-hazard",
    title=Term("Makeham death rates"),
    purpose=Term("Adult death rates: a Gompertz rise with age x above a constant background."),
    formula="μ = A + B·C^x",
    typeset=f"<i>μ</i> = <i>A</i> + {_RISING}",
    source="W. M. Makeham (1860)",
    age_range=(30, 100),
    extends=Extension("gompertz-hazard", "A", lambda p: p["A"]),
    parameters=(Parameter("A", Term("The mortality that does not depend on age.")), _B, _C),
    rules=(Rule("A", _backgrounds, lambda data: (0.0, highest(data))),),
    straight=StraightForm(
        "B",
        "C",
        lambda p, data: StraightPoints(
            data.x, np.log(data.observed - p["A"]), Term("Age"), "ln(μ − A)"
        ),
    ),
    value=lambda p, age, standard: p["A"] + np.exp(_log_rising(p, age)),
    sheet="{A}+" + bounded_exp(_POWER),
    derive=_ageing,
    **_HAZARD,
)

KANNISTO = StraightLaw(
    key="kannisto",
    title=Term("Kannisto"),
    purpose=Term("Death rates at the oldest ages x, where the rise slows and stays under 1."),
    formula="μ = B·C^x/(1 + B·C^x)",
    typeset=f"<i>μ</i> = {_RISING} / (1 + {_RISING})",
    source="V. Kannisto (1992)",
    age_range=(80, 110),
    per_one=True,
    parameters=(_B, _C),
    straight=StraightForm(
        "B",
        "C",
        lambda p, data: StraightPoints(
            data.x, -np.log(1 / data.observed - 1), Term("Age"), "ln(μ/(1 − μ))"
        ),
    ),
    value=lambda p, age, standard: falling(-_log_rising(p, age)),
    sheet="1/(1+" + bounded_exp(f"-({_POWER})") + ")",
    derive=_ageing,
    **_HAZARD,
)


def _logit(surviving: Floats) -> Floats:
    return 0.5 * np.log((1 - surviving) / surviving)


def _logits(p: Values, data: Prepared) -> StraightPoints:
    assert data.standard is not None
    surviving = data.observed / p["radix"]
    columns: dict[Text, Floats] = {"l": surviving, "ls": data.standard}
    return StraightPoints(_logit(data.standard), _logit(surviving), "λ(ls)", "λ(l)", columns, True)


BRASS_LOGIT = StraightLaw(
    key="brass-logit",
    title=Term("Brass logit"),
    questions=("mortality",),
    purpose=Term("Smooths or completes a life table's survivors against a standard."),
    formula="λ(l) = a + b·λ(ls), λ(l) = ½ ln((1 − l)/l), l = y/radix",
    typeset=(
        "λ(<i>l</i>) = <i>a</i> + <i>b</i>·λ(<i>l</i><sub>s</sub>)"
        "<br>λ(<i>l</i>) = ½ ln((1 − <i>l</i>) / <i>l</i>), <i>l</i> = <i>y</i> / radix"
    ),
    source="W. Brass; United Nations (1983), Manual X",
    parameters=(
        Parameter("a", Term("The level: over 0 means higher mortality than the standard.")),
        Parameter("b", Term("The balance: over 1 means more adult and less child mortality.")),
        RADIX,
    ),
    estimators=("least-squares", "regression", "averages"),
    needs_standard=True,
    default_standard="brass",
    standard_kind="survivors",
    rules=(Rule("radix", radixes),),
    frame="age",
    ages="exact",
    measures=("survivors",),
    level="radix",
    straight=StraightForm("a", "b", _logits),
    radix="radix",
    observation=Observation(Term("Survivors belong to the exact age at which their row starts.")),
    value=lambda p, age, standard: p["radix"] * falling(2 * (p["a"] + p["b"] * _logit(standard))),
    sheet=(
        "IF({standard}>=1,{radix},IF({standard}<=0,0,{radix}/(1+"
        + bounded_exp("2*{a}+{b}*LN((1-{standard})/{standard})")
        + ")))"
    ),
)
