"""Two families whose form gives a better search than the general one, and some common guesses."""

from dataclasses import dataclass

import numpy as np

from gmdesk.core.checks.findings import Findings
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.laws.forms import MakehamForm, StraightForm
from gmdesk.core.laws.model import (
    Model,
    SheetFormula,
    Solution,
    Task,
    Values,
    standard_at,
    standard_column,
)
from gmdesk.core.laws.search import makeham_search
from gmdesk.core.laws.search.losses import Loss
from gmdesk.core.messages import warning
from gmdesk.core.series import Floats, Mask


@dataclass(frozen=True, eq=False, kw_only=True)
class MakehamLaw(Model):
    """A Makeham curve behind a link. In `sheet`, `{M}` stands for that curve."""

    makeham: MakehamForm
    sheet: str = "{M}"

    def at(self, p: Values, data: Prepared, positions: Floats) -> Floats:
        x, forward = data.x_at(positions), self.makeham.forward
        inner = np.exp(self.makeham.log(p, x))
        return inner if forward is None else forward(inner, p, x, standard_at(data, positions))

    def smooth(self, p: Values) -> bool:
        return bool(self.makeham.terms(p)[3] >= 0)

    def search(self, task: Task, loss: Loss) -> Solution:
        assert loss.roots is not None
        return makeham_search.search(task, self.makeham, loss.roots)

    def unreachable(self, known: Values, data: Prepared) -> Mask | None:
        if self.makeham.inverse is None:
            return None
        inner = self.makeham.inverse(data.observed, known, data.x, data.standard)
        return ((inner < 0) | ~np.isfinite(inner)) & (data.observed != 0)

    def review(self, p: Values, data: Prepared, findings: Findings) -> None:
        d = self.makeham.terms(p)[3]
        findings.add(d < 0, lambda i: warning("fit.negative_d", d=d[i, 0]))

    def sheet_formula(self, p: Values, data: Prepared) -> SheetFormula:
        form = self.makeham
        K, a, b, d = (f"{{{key}}}" for key in form.keys)
        log = f"LN({K})" + (f"+{{x}}*LN({a})" if form.a else "")
        if form.d:
            extreme = p[form.d] > 0 and np.abs(data.x * np.log(p[form.d])).max() > 300
            log += f"+LN({b})*" + (bounded_exp(f"{{x}}*LN({d})") if extreme else f"{d}^{{x}}")
        tame = np.abs(form.log(p, data.x)).max() < 300
        inner = f"EXP({log})" if tame else bounded_exp(log)
        return SheetFormula(self.sheet.replace("{M}", inner), columns=standard_column(data))


@dataclass(frozen=True, eq=False, kw_only=True)
class StraightLaw(Model):
    """A curve that some transform makes straight, so that regression gives its starts."""

    straight: StraightForm

    def start_values(self, data: Prepared, known: Values) -> list[Values]:
        """The line through all points alike, and the one that heeds its middle most."""
        points, keys = self.straight.points(known, data), self.straight.keys
        logged = {p.key for p in self.parameters if p.positive}
        held = [np.log(known[k]) if k in logged and k in known else known.get(k) for k in keys]
        usable = np.isfinite(points.t + points.v) & data.used
        starts: list[Values] = []
        for weights in (usable.astype(float), np.where(usable, 1 / np.cosh(points.v / 2) ** 2, 0)):
            line = np.nan_to_num(points.regression(weights, *held), posinf=0, neginf=0)
            starts.append(
                {k: np.exp(v) if k in logged else v for k, v in zip(keys, line, strict=True)}
            )
        return starts

    def unit(self, key: str, data: Prepared) -> float | None:
        if key == self.straight.slope and not self.needs_standard:
            return float(1 / (np.abs(data.x).max() or 1.0))
        return 1.0 if key in self.straight.keys else None

    def unreachable(self, known: Values, data: Prepared) -> Mask:
        return np.isnan(self.straight.points(known, data).v)


def bounded_exp(power: str) -> str:
    """A spreadsheet's EXP that neither overflows nor underflows."""
    return f"EXP(MAX(-690,MIN(690,{power})))"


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
