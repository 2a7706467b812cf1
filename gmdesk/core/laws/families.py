"""The two kinds of law: a Makeham curve behind a link, and a straight line behind a transform."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from gmdesk.core.checks.findings import Findings
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.laws.model import Model, Quantity, SheetFormula, Values
from gmdesk.core.messages import Term, Text, warning
from gmdesk.core.series import Floats

Link = Callable[[Any, Values, Any, Any], Any]
"""A function of (values, parameters, x, standard)."""
Derive = Callable[[Model, Values, Prepared], tuple[Quantity, ...]]


def _nothing(law: Model, p: Values, data: Prepared) -> tuple[Quantity, ...]:
    return ()


def log_makeham(p: Values, x: Floats) -> Floats:
    """ln M. K and b can be near the ends of the floating-point range while M is tame."""
    log = np.log(p["K"]) + x * np.log(p.get("a", 1.0))
    if "b" not in p:
        return log
    return log + np.where(p["b"] == 1, 0.0, np.log(p["b"]) * p["d"] ** x)


def standard_at(data: Prepared, positions: Floats) -> Floats | None:
    return None if data.standard_curve is None else data.standard_curve.at(positions)


def standard_column(data: Prepared) -> dict[str, tuple[Text, Floats]]:
    return {} if data.standard is None else {"standard": (Term("Standard"), data.standard)}


@dataclass(frozen=True, eq=False, kw_only=True)
class MakehamLaw(Model):
    """y is `forward` of M = K a^x b^(d^x), and M is `inverse` of y. Without them y is M.

    A law that leaves out a, or b and d, has them equal to 1.
    """

    forward: Link | None = None
    inverse: Link | None = None
    sheet: str = "{M}"
    derive: Derive = _nothing

    @property
    def terms(self) -> tuple[str, ...]:
        return tuple(p.key for p in self.parameters if p.key in ("K", "a", "b", "d"))

    def curve(self, p: Values, data: Prepared, positions: Floats) -> Floats:
        x = data.x_at(positions)
        inner = np.exp(log_makeham(p, x))
        if self.forward is None:
            return inner
        return self.forward(inner, p, x, standard_at(data, positions))

    def unlinked(self, p: Values, data: Prepared) -> Floats:
        """The used values on the scale of M."""
        if self.inverse is None:
            return data.y
        standard = None if data.standard is None else data.standard[data.used]
        return self.inverse(data.y, p, data.x[data.used], standard)

    def derived(self, p: Values, data: Prepared) -> tuple[Quantity, ...]:
        return self.derive(self, p, data)

    def smooth(self, p: Values) -> bool:
        return bool(p.get("d", 0.0) >= 0)

    def review(self, p: Values, data: Prepared, findings: Findings) -> None:
        if "d" in p:
            findings.add(p["d"] < 0, lambda i: warning("fit.negative_d", d=p["d"][i, 0]))

    def sheet_formula(self, p: Values, data: Prepared) -> SheetFormula:
        log = "LN({K})" + ("+{x}*LN({a})" if "a" in p else "")
        if "d" in p:
            extreme = p["d"] > 0 and np.abs(data.x * np.log(p["d"])).max() > 300
            log += "+LN({b})*" + (bounded_exp("{x}*LN({d})") if extreme else "{d}^{x}")
        tame = np.abs(log_makeham(p, data.x)).max() < 300
        inner = f"EXP({log})" if tame else bounded_exp(log)
        return SheetFormula(self.sheet.replace("{M}", inner), columns=standard_column(data))


def bounded_exp(power: str) -> str:
    """A spreadsheet's EXP that neither overflows nor underflows."""
    return f"EXP(MAX(-690,MIN(690,{power})))"


@dataclass(frozen=True, eq=False)
class Line:
    """The points that a law says lie on a straight line, one for each row.

    `v` is infinite where a value sits on an asymptote and NaN where it lies beyond one.
    """

    t: Floats
    v: Floats
    t_title: Text
    v_title: Text
    columns: dict[Text, Floats] = field(default_factory=dict)
    """The steps on the way, for the working."""
    ends_allowed: bool = False
    """Whether values on an asymptote are to be expected, and simply give no point."""


@dataclass(frozen=True, eq=False, kw_only=True)
class StraightLaw(Model):
    """A law whose `line` is straight. `line_keys` name its intercept and slope.

    Where those parameters are declared positive, it is their logarithms that the line has.
    """

    line_keys: tuple[str, str] = ("a", "b")
    line: Callable[[Values, Prepared], Line]
    value: Callable[[Values, Floats, Any], Floats]
    """The curve, from (parameters, x, standard)."""
    sheet: str
    derive: Derive = _nothing

    def curve(self, p: Values, data: Prepared, positions: Floats) -> Floats:
        return self.value(p, data.x_at(positions), standard_at(data, positions))

    def derived(self, p: Values, data: Prepared) -> tuple[Quantity, ...]:
        return self.derive(self, p, data)

    def sheet_formula(self, p: Values, data: Prepared) -> SheetFormula:
        return SheetFormula(self.sheet, columns=standard_column(data))


def falling(power: Floats) -> Floats:
    """1/(1 + e^power)."""
    return 1 / (1 + np.exp(power))


def lowest(data: Prepared) -> Floats:
    return data.y.min(axis=-1, keepdims=True)


def highest(data: Prepared) -> Floats:
    return data.y.max(axis=-1, keepdims=True)


def spread(data: Prepared) -> Floats:
    """The range of the values, or a tenth of their size if they hardly vary."""
    return np.maximum(highest(data) - lowest(data), 0.1 * np.abs(highest(data)))


def ceilings(data: Prepared, known: Values) -> list[Floats]:
    return [highest(data) + share * spread(data) for share in (0.1, 0.005, 0.6, 4.0)]


def ceiling_bounds(data: Prepared) -> tuple[Floats, Floats]:
    return np.maximum(lowest(data), 1e-6 * highest(data)), 1000 * highest(data)


def floors(data: Prepared, known: Values) -> list[Floats]:
    return [lowest(data) - share * spread(data) for share in (0.1, 0.005, 1.0)]


def floor_bounds(data: Prepared) -> tuple[Floats, Floats]:
    return lowest(data) - 1000 * spread(data), highest(data)
