"""Makeham's curve with a second bend, which can rise and then fall, and its relatives."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from gmdesk.core.checks.findings import Findings
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.laws import schedules
from gmdesk.core.laws.declarations import Parameter, Values
from gmdesk.core.laws.families import bounded_exp, falling
from gmdesk.core.laws.makeham import M_TYPESET, A
from gmdesk.core.laws.model import Model, Quantity, Rule, Solution, Task, placed
from gmdesk.core.laws.observation import GROUP_SUM, POINT, Observation
from gmdesk.core.laws.search import bend_search
from gmdesk.core.laws.search.bend_search import BendKeys
from gmdesk.core.laws.search.losses import Loss
from gmdesk.core.messages import Term, note
from gmdesk.core.series import Floats

LAST_AGE = 110.0
"""Where an open group of counts is taken to end."""

_SOURCE = "gmdesk, after A. Bocaz (1974), El uso de la ley de Makeham como función demográfica"
_FORMULA = "K·a^x·b^(d^x)·c^(e^x)"
_TYPESET = f"{M_TYPESET}·<i>c</i><sup>(<i>e</i>ˣ)</sup>"
_SHEET = "LN({K})+{x}*LN({a})+LN({b})*{d}^{x}+LN({c})*{e}^{x}"
_BENDS = (
    A,
    Parameter(
        "b",
        Term("The size of the early bend: under 1 the curve starts low, and over 1 high."),
        positive=True,
        neutral=1.0,
    ),
    Parameter(
        "d",
        Term("The rate at which the early bend fades: the smaller, the sooner."),
        positive=True,
        bounds=(1e-300, 1.0),
        timeless=True,
    ),
    Parameter(
        "c",
        Term("The size of the late bend: under 1 the curve ends low, and over 1 high."),
        positive=True,
        neutral=1.0,
    ),
    Parameter(
        "e",
        Term("The rate at which the late bend grows: the larger, the more abruptly."),
        positive=True,
        bounds=(1.0, 1e300),
        timeless=True,
    ),
)
_SCALE = Parameter("K", Term("The scale: it multiplies the whole curve."), positive=True)
_HUMP = (
    Parameter(
        "h",
        Term("The factor by which the hump lifts the curve: under 1 it is a dip."),
        positive=True,
        timeless=True,
        neutral=1.0,
    ),
    Parameter("m", Term("The middle of the hump, in steps from the origin.")),
    Parameter("s", Term("The spread of the hump, in steps."), positive=True, timeless=True),
)
_KEYS = BendKeys(("K", "a", "b", "c"), ("d", "e"))
_HUMP_KEYS = BendKeys((*_KEYS.sizes, "h"), _KEYS.ds, ("m", "s"))
_PLAIN = {"exponential": "K·a^x", "gompertz": "K·c^(e^x)", "makeham": "K·a^x·c^(e^x)"}
_HUMP_FORMULA = "·h^g, g = exp(−½((x − m)/s)²)"
_HUMP_TYPESET = (
    "·<i>h</i><sup><i>g</i></sup><br><i>g</i> = exp(−½ ((<i>x</i> − <i>m</i>) / <i>s</i>)²)"
)
_HUMP_SHEET = "+LN({h})*EXP(-MIN(690,(({x}-{m})/{s})^2/2))"


def _log_bends(p: Values, x: Floats) -> Floats:
    bends = np.log(p["b"]) * np.exp(x * np.log(p["d"]))
    bends = bends + np.log(p["c"]) * np.exp(x * np.log(p["e"]))
    return np.log(p["K"]) + x * np.log(p.get("a", 1.0)) + bends


def _log_hump(p: Values, x: Floats) -> Floats:
    return np.log(p["h"]) * np.exp(-0.5 * ((x - p["m"]) / p["s"]) ** 2)


def _landmarks(law: Model, p: Values, data: Prepared) -> tuple[Quantity, ...]:
    """The highest point if it is not at an end of the table, and where a hump lies."""
    at = np.linspace(data.positions[0], data.positions[-1], 2001)
    peak = int(np.argmax(law.at(p, data, at)))
    found = [*schedules.of_any_curve(law, p, data)] if "N" not in p else []
    if 0 < peak < len(at) - 1 and not found:
        title = placed(Term("Highest point"), data)
        found.append(Quantity("peak", title, np.round(at[peak], 1)))
    if "m" in p:
        title = placed(Term("Middle of the hump or dip"), data)
        found.append(Quantity("hump", title, data.origin + data.step * p["m"]))
    return tuple(found)


@dataclass(frozen=True, eq=False, kw_only=True)
class _TwoBends(Model):
    keys: BendKeys = _KEYS
    pliant: bool = True

    def observed(self, data: Prepared) -> Observation:
        """Counts are the area under the curve. Rates and means are its height."""
        return super().observed(data) if data.adds_up or data.cumulated else POINT

    def curve(self, p: Values, data: Prepared, positions: Floats) -> Floats:
        """No row lies between a closed group and one that holds all the older ages: a line does."""
        values = super().curve(p, data, positions)
        if not (data.adds_up and len(data.axis) > 1 and np.isinf(data.axis.widths[-1])):
            return values
        along = (positions - data.positions[-2]) / (data.positions[-1] - data.positions[-2])
        between = (along > 0) & (along < 1)
        if not between.any():
            return values
        before, last = np.split(super().curve(p, data, data.positions[-2:]), 2, axis=-1)
        return np.where(between, before + along * (last - before), values)

    def check(self, given: Values, data: Prepared, findings: Findings) -> None:
        idle = {key for key in "abc" if key in given and (np.asarray(given[key]) == 1).all()}
        if self.keys is _KEYS and "b" in idle:
            plain = "exponential" if "c" in idle else "gompertz" if "a" in idle else "makeham"
            findings.say(note("fit.no_early_bend", curve=_PLAIN[plain]))

    def search(self, task: Task, loss: Loss) -> Solution:
        return bend_search.search(task, loss, self.keys)


_OF_ANY: dict[str, Any] = {
    "questions": ("age-structure",),
    "source": _SOURCE,
    "estimators": ("quasi-likelihood", "least-squares"),
    "observation": replace(GROUP_SUM, open_to=LAST_AGE),
    "level": "K",
    "derive": _landmarks,
}

TWO_BENDS = _TwoBends(
    key="makeham-two-bends",
    title=Term("Makeham with two bends"),
    purpose=Term(
        "A curve that can rise and then fall, fitted to the groups themselves: populations, the "
        "active population, survivors from birth."
    ),
    formula=f"y = {_FORMULA}",
    typeset=f"<i>y</i> = {_TYPESET}",
    parameters=(_SCALE, *_BENDS),
    value=lambda p, x, standard: np.exp(_log_bends(p, x)),
    sheet=f"EXP(MAX(-690,{_SHEET}))",
    **_OF_ANY,
)

HUMP = _TwoBends(
    key="makeham-hump",
    title=Term("Makeham with a hump"),
    purpose=Term(
        "For a series that turns once more: the inactive or the unemployed, deaths by age, a "
        "population with a large or a hollow generation."
    ),
    formula=f"y = {_FORMULA}{_HUMP_FORMULA}",
    typeset=f"<i>y</i> = {_TYPESET}{_HUMP_TYPESET}",
    parameters=(_SCALE, *_BENDS, *_HUMP),
    keys=_HUMP_KEYS,
    value=lambda p, x, standard: np.exp(_log_bends(p, x) + _log_hump(p, x)),
    sheet=f"EXP(MAX(-690,{_SHEET}{_HUMP_SHEET}))",
    **_OF_ANY,
)


def _wholes(data: Prepared, known: Values) -> list[Floats]:
    """The least of 1, 100, 1 000 and so on that holds all the values but a mistyped one."""
    top = np.sort(data.y, axis=-1)[..., -min(2, data.y.shape[-1]), None]
    return [np.where(top <= 1, 1.0, 10.0 ** np.ceil(np.log10(np.maximum(top, 100))))]


_ODDS = Parameter("K", Term("The scale of the odds M."), positive=True)
_WHOLE = Parameter("N", Term("The whole: 1, or 100 for percentages."), "constant", positive=True)
_SHARE_TYPESET = "<i>y</i> = <i>N</i>·<i>M</i> / (1 + <i>M</i>)<br><i>M</i> = "
_OF_PROPORTIONS: dict[str, Any] = {
    "questions": ("age-structure",),
    "source": _SOURCE,
    "estimators": ("least-squares",),
    "measures": ("proportions", "rates", "survivors"),
    "rules": (Rule("N", _wholes),),
    "derive": _landmarks,
}


def _share_in_sheet(log: str) -> str:
    return "{N}/(1+" + bounded_exp(f"-({log})") + ")"


PROPORTION = _TwoBends(
    key="makeham-proportion",
    title=Term("Makeham for proportions"),
    purpose=Term(
        "A proportion by age that rises and falls and never passes the whole: activity rates, "
        "school attendance, those in a union."
    ),
    formula=f"y = N·M/(1 + M), M = {_FORMULA}",
    typeset=_SHARE_TYPESET + _TYPESET,
    parameters=(_ODDS, *_BENDS, _WHOLE),
    keys=replace(_KEYS, ceiling="N"),
    value=lambda p, x, standard: p["N"] * falling(-_log_bends(p, x)),
    sheet=_share_in_sheet(_SHEET),
    **_OF_PROPORTIONS,
)

PROPORTION_HUMP = _TwoBends(
    key="makeham-proportion-hump",
    title=Term("Makeham for proportions, with a hump"),
    purpose=Term(
        "A proportion by age with a plateau or a second turn, such as women's activity rates."
    ),
    formula=f"y = N·M/(1 + M), M = {_FORMULA.replace('·a^x', '')}{_HUMP_FORMULA}",
    typeset=_SHARE_TYPESET + _TYPESET.replace("·<i>a</i><sup><i>x</i></sup>", "") + _HUMP_TYPESET,
    parameters=(_ODDS, *_BENDS[1:], *_HUMP, _WHOLE),
    keys=replace(_HUMP_KEYS, ceiling="N"),
    value=lambda p, x, standard: p["N"] * falling(-_log_bends(p, x) - _log_hump(p, x)),
    sheet=_share_in_sheet(_SHEET.replace("+{x}*LN({a})", "") + _HUMP_SHEET),
    **_OF_PROPORTIONS,
)
