"""Projections as spreadsheet formulas, from the counts to the ends of the range."""

from typing import NamedTuple

import numpy as np

from gmdesk.analyses.projection.extrapolation import Projection
from gmdesk.analyses.projection.recommended import Recommended
from gmdesk.core.fitting.result import Fit
from gmdesk.core.forecast import slowing
from gmdesk.core.forecast.past_errors import FEWEST_PEOPLE, WIDTHS, multiplier
from gmdesk.core.laws.recent_growth import SHEET
from gmdesk.core.messages import Term, Text, note
from gmdesk.core.sections import Column, Table
from gmdesk.core.series import Floats
from gmdesk.text.digits import printed

RULER = "IF({P}>={C3},{P}+({P}-{C3})*{h}/{T3},{P}*({P}/{C3})^({h}/{T3}))"


class _Quantity(NamedTuple):
    key: str
    title: Text
    value: float
    formula: str | None = None


def by_row(template: str, own: Recommended, positions: Floats) -> list[str | None]:
    """A formula for each date, with its own years since the last count in place of `{h}`."""
    return [template.replace("{h}", f"{ahead:.12g}") for ahead in positions - own.years[-1]]


def edge(own: Recommended, level: float, sign: int) -> str:
    """The low end of the recommended range, with a `sign` of −1, or its high end."""
    return f"{SHEET}*EXP({sign * multiplier(level):.12g}*{{w}}*({{h}}/10)^{own.power})"


def steps_table(own: Recommended) -> Table:
    """The recommended projection's arithmetic. Its rows are the blanks of the other formulas."""
    years, counts, p, damping = own.years, own.counts, own.parameters, slowing.DAMPING
    steps = [
        _Quantity("P", Term("P, the last count"), p["P"]),
        _Quantity("N", Term("People in each unit"), own.unit),
    ]
    names = Term("Trend"), Term("Latest rate")
    for number, (name, span) in enumerate(zip(names, slowing.windows(years), strict=True), 1):
        earlier = float(slowing.between(years, counts, years[-1:] - span)[0])
        rate = f"LN({{P}}/{{C{number}}})/{{T{number}}}"
        steps += _measured(number, name, span, earlier)
        title = note("steps.rate", name=name)
        steps.append(_Quantity(f"g{number}", title, np.log(p["P"] / earlier) / span, rate))
    slows = f"{damping.trend}+{slowing.BOOM}*ABS({{r}})"
    fades = f"{damping.fade}+{damping.by_size}*ABS({{u}})"
    steps += [
        _Quantity("r", Term("r, the trend less chance"), p["r"], _beyond_chance("{g1}", "{T1}")),
        _Quantity("k", Term("k, its slowing"), p["k"], slows),
        _Quantity(
            "u",
            Term("u, the departure from it less chance"),
            p["u"],
            _beyond_chance("({g2}-{g1})", "{T2}"),
        ),
        _Quantity("m", Term("m, its fading"), p["m"], fades),
    ]
    if own.width is not None:
        half = Term("w, half the 80% range at ten years")
        steps.append(_Quantity("w", half, own.width, _width() if own.of_population else None))
    row = slowing.ruler_start(years)
    steps += _measured(3, Term("Ruler"), float(years[-1] - years[row]), float(counts[row]))
    return _table(Term("How it is calculated"), steps)


def _measured(number: int, name: Term, span: float, count: float) -> list[_Quantity]:
    return [
        _Quantity(f"T{number}", note("steps.years", name=name), span),
        _Quantity(f"C{number}", note("steps.count", name=name), count),
    ]


def _beyond_chance(rate: str, span: str) -> str:
    return f"{rate}^3/({rate}^2+1/({{P}}*{{N}}*{span}))"


def _width() -> str:
    million = f"{WIDTHS.base}+{WIDTHS.growth}*ABS({{r}})+{WIDTHS.departure}*ABS({{u}})"
    people = f"MAX({{P}}*{{N}},{FEWEST_PEOPLE})"
    return f"({million})/({people}/10^6)^{WIDTHS.size}+{WIDTHS.chance}/SQRT({people})"


def of_law(fit: Fit, projection: Projection) -> tuple[Table, list[str | None]] | None:
    """The law's parameters and each row's formula, where that needs nothing but the date."""
    formula = fit.sheet_formula()
    plain = not (fit.law.of_growth or fit.data.cumulated or formula.columns or formula.running)
    if not plain or fit.data.axis.kind != "year":
        return None
    steps = [_Quantity(f"law_{key}", key, value) for key, value in printed(fit).items()]
    names = {key: f"{{law_{key}}}" for key in fit.parameters}
    names |= {key: f"({value:.17g})" for key, value in formula.constants.items()}
    template = formula.template
    if projection.scale != 1:
        steps.append(_Quantity("scale", Term("Factor to meet the last count"), projection.scale))
        template = f"{{{{scale}}}}*({template})"
    rows = zip(projection.positions, fit.data.x_at(projection.positions), strict=True)
    return _table(fit.law.title, steps), [
        template.format(**names, position=f"{position:.12g}", x=f"({x:.15g})")
        for position, x in rows
    ]


def _table(title: Text, steps: list[_Quantity]) -> Table:
    value = Column(Term("Value"), "parameter", formula=[step.formula for step in steps])
    rows = [(step.title, step.value) for step in steps]
    return Table(title, (Column("", "text"), value), rows, [step.key for step in steps])
