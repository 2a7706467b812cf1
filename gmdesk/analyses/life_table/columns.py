"""A life table as a table of cells, each with the formula that a workbook recalculates it by."""

import numpy as np

from gmdesk.analyses.life_table.calculation import LifeTableResult
from gmdesk.core.messages import Term
from gmdesk.core.sections import Column, Format, Table
from gmdesk.core.series import Floats, Mask

TITLE = Term("Life table")
_FROM_RATE = "IF({ax}*{mx}<1,{n}*{mx}/(1+({n}-{ax})*{mx}),1-EXP(-{n}*{mx}))"
_CHIANG = (
    "SQRT(IF({deaths}>0,({n}-{ax}+{ex+1})^2*{qx}^2*(1-{qx})/{deaths},0)+((1-{qx})*{error+1})^2)"
)

Formulas = list[str | None]


def live_table(result: LifeTableResult) -> Table:
    """The plain numbers are what the source gave (m, q, or deaths and population), n and a."""
    table = result.table
    rows = np.arange(len(table.starts))
    is_open, by_q, counted = rows == rows[-1], _given_q(result), _counted(result)
    mx = _where((by_q, "{qx}/({n}-({n}-{ax})*{qx})"), (counted, "{deaths}/{population}"))
    qx = _where((~by_q & ~is_open, _FROM_RATE))
    years = _where((is_open, "{lx}/{mx}"), (~is_open, "{n}*{lx+1}+{ax}*{dx}"))
    columns: list[tuple[Column, Floats]] = [
        (Column("n", "plain", "n"), np.where(is_open, np.nan, table.widths)),
        (Column("mx", "number", "mx", mx), table.mx),
        (Column("qx", "number", "qx", qx), table.qx),
        (Column("ax", "years", "ax", _where((is_open, "1/{mx}"))), table.ax),
        (Column("lx", _people(result), "lx", _where((rows > 0, "{lx-1}*(1-{qx-1})"))), table.lx),
        (Column("dx", _people(result), "dx", "{lx}*{qx}"), table.dx),
        (Column("Lx", _people(result), "Lx", years), table.Lx),
        (Column("Tx", _people(result), "Tx", "SUM({Lx:})"), table.Tx),
        (Column("ex", "years", "ex", "IF({lx}>0,{Tx}/{lx},{ax})"), table.ex),
        *_interval(result, counted & ~by_q, is_open),
        *_counts(result, counted),
    ]
    cells = np.column_stack([values for _, values in columns]).tolist()
    return Table(
        TITLE,
        (Column(Term("Age"), "text"), *(column for column, _ in columns)),
        [(label, *line) for label, line in zip(result.labels, cells, strict=True)],
    )


def _people(result: LifeTableResult) -> Format:
    return "whole" if result.table.radix >= 10_000 else "number"


def _where(*cases: tuple[Mask, str]) -> Formulas:
    """For each row, the formula of the first case that holds there."""
    rows = range(len(cases[0][0]))
    return [next((formula for holds, formula in cases if holds[row]), None) for row in rows]


def _given_q(result: LifeTableResult) -> Mask:
    given = np.full(len(result.table.starts), result.expanded)
    if not result.expanded:
        own = min(result.closed.observed, len(given) - 1)
        given[:own] = ~np.isnan(result.closed.schedule.q[:own])
    given[-1] = False
    return given


def _counted(result: LifeTableResult) -> Mask:
    """The rows whose rate is their own deaths over their own population."""
    rows, closed = np.arange(len(result.table.starts)), result.closed
    if closed.schedule.exposures is None or result.expanded:
        return rows < 0
    whole = len(rows) == len(closed.table.starts)
    return (rows < min(closed.observed, len(rows) - (not whole))) & ~_given_q(result)


def _counts(result: LifeTableResult, counted: Mask) -> list[tuple[Column, Floats]]:
    exposures = result.closed.schedule.exposures
    if exposures is None or not counted.any():
        return []
    population = np.full(len(counted), np.nan)
    population[counted] = exposures[np.flatnonzero(counted)]
    return [
        (Column(Term("Deaths"), "whole", "deaths"), (population * result.table.mx).round(9)),
        (Column(Term("Population"), "whole", "population"), population),
    ]


def _interval(result: LifeTableResult, counted: Mask, is_open: Mask) -> list[tuple[Column, Floats]]:
    if result.errors is None or result.interval is None:
        return []
    known, reach = ~np.isnan(result.errors), f"{result.deviate:.9f}*{{error}}"
    errors = _where((counted & is_open, "{ex}/SQRT({deaths})"), (counted, _CHIANG))
    low, high = _where((known, f"MAX({{ex}}-{reach},0)")), _where((known, f"{{ex}}+{reach}"))
    return [
        (Column(Term("ex, low"), "years", formula=low), result.interval[0]),
        (Column(Term("ex, high"), "years", formula=high), result.interval[1]),
        (Column(Term("Standard error"), "years", "error", errors), result.errors),
    ]
