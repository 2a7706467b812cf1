"""The law recommended for totals by year. Its arithmetic is in `core.forecast.slowing`."""

from dataclasses import dataclass

import numpy as np

from gmdesk.core.checks.findings import Findings
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.forecast.slowing import between, carried_on
from gmdesk.core.laws.declarations import Parameter
from gmdesk.core.laws.model import Model, Quantity, SheetFormula, Values
from gmdesk.core.messages import Term, warning
from gmdesk.core.series import Floats

SHEET = "{P}*EXP({r}*(1-EXP(-{k}*{h}))/{k}+{u}*(1-EXP(-{m}*{h}))/{m})"
"""The projection h years after the last count, as a spreadsheet expression."""
_BREAK = 0.04
_BOOM = 0.06


def _factor(rate: str, damping: str) -> str:
    return f"<i>{rate}</i>(1 − e<sup>−<i>{damping}h</i></sup>)/<i>{damping}</i>"


@dataclass(frozen=True, eq=False, kw_only=True)
class _RecentGrowth(Model):
    def at(self, p: Values, data: Prepared, positions: Floats) -> Floats:
        years = data.positions[data.used]
        ahead = positions - years[-1]
        past = between(years, data.y, positions) if len(years) > 1 else np.nan
        return np.where(ahead < 0, past, carried_on(p, np.maximum(ahead, 0)))

    def derived(self, p: Values, data: Prepared) -> tuple[Quantity, ...]:
        rate = Term("Growth rate at the start (% a year)")
        return (Quantity("starting_rate", rate, 100 * (p["r"] + p["u"])),)

    def review(self, p: Values, data: Prepared, findings: Findings) -> None:
        row, trend, latest = data.rows[-1], 100 * p["r"], 100 * (p["r"] + p["u"])
        breaks = np.abs(p["u"]) > _BREAK
        findings.add(
            breaks,
            lambda i: warning(
                "recent.break",
                row=row,
                place=data.place(i, row),
                latest=latest[i, 0],
                trend=trend[i, 0],
            ),
        )
        booms = (np.abs(p["r"]) > _BOOM) & ~breaks
        findings.add(booms, lambda i: warning("recent.boom", trend=trend[i, 0]))

    def sheet_formula(self, p: Values, data: Prepared) -> SheetFormula:
        later = SHEET.replace("{h}", "({position}-{T})")
        return SheetFormula(
            "IF({position}<{T},{past}," + later + ")",
            {"T": float(data.positions[data.used][-1])},
            {"past": (Term("Counted, or between counts"), self.at_rows(p, data))},
        )


RECENT_GROWTH = _RecentGrowth(
    key="recent-growth",
    title=Term("Recent growth, slowing"),
    questions=("population",),
    purpose=Term(
        "Starts from the last count at the latest growth rate. That rate soon returns to the trend "
        "of the last 20 years, and the trend itself slows; h is years since the last count."
    ),
    formula="y = P·exp(r·(1 − e^(−k·h))/k + u·(1 − e^(−m·h))/m)",
    typeset=f"<i>y</i> = <i>P</i>·exp[{_factor('r', 'k')} + {_factor('u', 'm')}]",
    source="B. Gompertz (1825)",
    parameters=(
        Parameter("P", Term("The last count."), positive=True),
        Parameter("r", Term("The trend: the yearly growth rate of the last 20 years.")),
        Parameter("k", Term("How fast the trend slows, each year."), positive=True),
        Parameter("u", Term("The latest growth rate less the trend.")),
        Parameter("m", Term("How fast the rate returns to the trend, each year."), positive=True),
    ),
    estimators=("last-counts",),
    measures=("totals",),
    level="P",
    frame="years",
    interpolates=True,
)
