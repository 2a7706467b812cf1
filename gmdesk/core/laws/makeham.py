"""The Makeham curve, its two simpler cases, and the one that starts from zero."""

import numpy as np

from gmdesk.core.checks.findings import Findings
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.laws import schedules
from gmdesk.core.laws.declarations import Option, Parameter
from gmdesk.core.laws.families import MakehamLaw
from gmdesk.core.laws.forms import MakehamForm
from gmdesk.core.laws.model import Extension, Model, Quantity, Rule, Values, placed
from gmdesk.core.messages import Refusal, Term, note
from gmdesk.core.series import Floats

BOCAZ = "A. Bocaz (1974), El uso de la ley de Makeham como función demográfica, CELADE"
ALL_ESTIMATORS = ("least-squares", "groups", "iterative", "pivots", "overlapping-groups")

K = Parameter("K", Term("The scale: it multiplies the whole curve."), positive=True)
A = Parameter(
    "a", Term("The trend: the factor by which each step multiplies."), positive=True, timeless=True
)
B = Parameter(
    "b",
    Term("The size of the bend: at the origin it multiplies K by b."),
    positive=True,
    neutral=1.0,
)
D = Parameter(
    "d",
    Term("The bend's factor per step: the bend fades when d is under 1 and grows when over."),
    timeless=True,
    neutral=1.0,
)
TERMS = K.key, A.key, B.key, D.key

_LIFESPAN = 110
"""A turn at a greater age, or before birth, is in the formula alone."""
_RESCALE = Option(
    "rescale",
    Term("Rescale to the observed total"),
    "flag",
    False,
    help=Term(
        "Changes K so that the fitted values add up to the observed total or total fertility."
    ),
)


def _growth(law: Model, p: Values, data: Prepared) -> tuple[Quantity, ...]:
    if data.axis.kind != "year":  # an age structure does not grow or double
        return schedules.of_any_curve(law, p, data)
    rate = np.log(p["a"]) / data.step
    found = [Quantity("growth_rate", Term("Growth rate per year"), rate)]
    if rate > 1e-12:
        found.append(Quantity("doubling_time", Term("Doubling time in years"), np.log(2) / rate))
    return tuple(found)


def _shape(law: Model, p: Values, data: Prepared) -> tuple[Quantity, ...]:
    log_a, log_b, log_d = np.log(p.get("a", 1.0)), np.log(p["b"]), np.log(p["d"])
    found = list(schedules.of_any_curve(law, p, data))
    if "a" in p:
        turn = data.origin + data.step * np.log(-log_a / (log_b * log_d)) / log_d
        if data.axis.kind == "year" or 0 <= turn <= max(_LIFESPAN, data.positions[-1]):
            found.append(Quantity("turning_point", placed(Term("Turning point"), data), turn))
    else:
        steepest = data.origin - data.step * np.log(-log_b) / log_d
        found.append(Quantity("inflection", placed(Term("Point of inflection"), data), steepest))
    by_year = data.axis.kind == "year"
    if abs(p["d"]) < 1 and "a" in p and by_year:
        trend = note("derived.long_run", K=p["K"], a=p["a"])
        found.append(Quantity("long_run", Term("In the long run"), trend))
    elif abs(p["d"]) < 1 and "a" not in p and (by_year or data.cumulated):
        found.append(Quantity("limit", Term("Limit in the long run"), p["K"]))
    if _are_survivors(data) and p["d"] > 0:
        rate = log_d / data.step
        found += [
            Quantity(
                "A", Term("A in the force of mortality A + B·C^age"), -log_a / data.step + 0.0
            ),
            Quantity(
                "B",
                Term("B in the force of mortality A + B·C^age"),
                -log_b * rate * np.exp(-rate * data.origin),
            ),
            Quantity("C", Term("C in the force of mortality A + B·C^age"), np.exp(rate)),
        ]
    return tuple(found)


def _are_survivors(data: Prepared) -> bool:
    exact = data.axis.kind != "year" and not data.widths.any()
    return exact and not data.cumulated and bool((np.diff(data.y) <= 0).all())


def _onset(data: Prepared, known: Values) -> list[Floats]:
    """The last zero before the first birth or marriage, else where the first row begins."""
    x, first = data.x[data.used], data.rows[0]
    before = x[0] - 1
    if data.widths[first]:
        before = data.x_at(np.array(data.axis.starts[0 if data.cumulated else first]))
    return [np.append(before, x)[np.argmax(data.y > 0, axis=-1)][..., None]]


def _since_onset(p: Values, x: Floats) -> Floats:
    return np.where(x > p["x0"], np.abs(x - p["x0"]) ** p["m"], 0.0)


class _OnsetLaw(MakehamLaw):
    def check(self, given: Values, data: Prepared, findings: Findings) -> None:
        """The curve is zero up to x0, which is easily given as an age and not in steps."""
        x0 = given["x0"]
        early = ((data.x[data.used] <= x0) * data.y).sum(axis=-1) > 0.1 * data.y.sum(axis=-1)
        findings.add(
            early,
            lambda i: Refusal(
                "fit.late_onset",
                x0=x0[i, 0],
                age=data.origin + data.step * x0[i, 0],
                origin=data.origin,
                step=data.step,
            ),
        )


EXPONENTIAL = MakehamLaw(
    key="exponential",
    title=Term("Exponential"),
    questions=("population",),
    purpose=Term("Growth or decline at a constant rate."),
    formula="y = K·a^x",
    typeset="<i>y</i> = <i>K</i>·<i>a</i><sup><i>x</i></sup>",
    source=BOCAZ,
    parameters=(K, A),
    makeham=MakehamForm("K", "a"),
    estimators=ALL_ESTIMATORS,
    options=(_RESCALE,),
    level="K",
    derive=_growth,
)

GOMPERTZ = MakehamLaw(
    key="gompertz",
    title=Term("Gompertz"),
    questions=("fertility", "age-structure", "population"),
    purpose=Term("An S-shaped rise to a limit, as in cumulated fertility or nuptiality."),
    formula="y = K·b^(d^x)",
    typeset="<i>y</i> = <i>K</i>·<i>b</i><sup>(<i>d</i>ˣ)</sup>",
    source=BOCAZ,
    parameters=(K, B, D),
    makeham=MakehamForm("K", None, "b", "d"),
    estimators=ALL_ESTIMATORS,
    options=(_RESCALE,),
    level="K",
    derive=_shape,
)

M_TYPESET = "<i>K</i>·<i>a</i><sup><i>x</i></sup>·<i>b</i><sup>(<i>d</i>ˣ)</sup>"

MAKEHAM = MakehamLaw(
    key="makeham",
    title=Term("Makeham"),
    questions=("age-structure", "fertility", "mortality", "population"),
    purpose=Term(
        "A Gompertz curve on a steady trend: cumulated age structures, survivors, family size "
        "and totals over time."
    ),
    formula="y = K·a^x·b^(d^x)",
    typeset=f"<i>y</i> = {M_TYPESET}",
    source=BOCAZ,
    parameters=(K, A, B, D),
    makeham=MakehamForm(*TERMS),
    # Gompertz has a = 1. Unlike ln a alone, this product stays tame as d nears 1.
    extends=Extension("gompertz", "a", lambda p: np.log(p["a"]) * np.log(p["d"])),
    estimators=ALL_ESTIMATORS,
    options=(_RESCALE,),
    level="K",
    derive=_shape,
)

ONSET = _OnsetLaw(
    key="makeham-onset",
    title=Term("Makeham from an onset"),
    questions=("fertility",),
    purpose=Term("A schedule that must start from zero at a given age, such as first marriages."),
    formula="y = (x − x0)^m·K·a^x·b^(d^x)",
    typeset=f"<i>y</i> = (<i>x</i> − <i>x</i><sub>0</sub>)<sup><i>m</i></sup>·{M_TYPESET}",
    source=BOCAZ,
    parameters=(
        K,
        A,
        B,
        D,
        Parameter("m", Term("How gently the curve leaves zero.")),
        Parameter("x0", Term("The onset, in steps from the origin."), "constant"),
    ),
    estimators=("least-squares",),
    options=(_RESCALE,),
    level="K",
    rules=(
        Rule("x0", _onset),
        Rule("m", lambda data, known: [1.0, 0.3, 2.5, 6.0], lambda data: (0.0, 40.0)),
    ),
    makeham=MakehamForm(
        *TERMS,
        forward=lambda inner, p, x, standard: inner * _since_onset(p, x),
        inverse=lambda y, p, x, standard: y / _since_onset(p, x),
    ),
    sheet="IF({x}>{x0},({x}-{x0})^{m}*{M},0)",
    derive=schedules.of_any_curve,
)
