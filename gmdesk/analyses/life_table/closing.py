"""Closing a life table: by the rate of its open group, by a given expectancy, or by a law."""

import math
from dataclasses import dataclass, replace

import numpy as np

from gmdesk.analyses.life_table.old_ages import OldAgeLaw, fit_old_ages
from gmdesk.analyses.life_table.schedule import Schedule
from gmdesk.analyses.life_table.separation import Separation
from gmdesk.analyses.life_table.table import LifeTable, life_table
from gmdesk.core.messages import Message, Refusal, note, warning
from gmdesk.core.series import Floats, Mask

LAST_AGE = 130
_YOUNGEST_END = 50
_ENOUGH_DEATHS = 300


@dataclass(frozen=True, slots=True)
class Closing:
    """What was asked for; None is automatic.

    `method` is `rate`, `given` or a law. A law is fitted on the rows that start from `fit_first`
    to `fit_last`, and its rates replace those from `law_from` on. `expectancy` is at the age at
    which the source's last row starts.
    """

    method: str | None = None
    estimator: str | None = None
    fit_first: float | None = None
    fit_last: float | None = None
    law_from: float | None = None
    open_age: float | None = None
    expectancy: float | None = None


@dataclass(frozen=True, eq=False)
class Closed:
    """A whole table and how it was closed. Its first `observed` rows are the schedule's own."""

    table: LifeTable
    schedule: Schedule
    method: str
    observed: int
    law: OldAgeLaw | None = None
    given_at: float | None = None
    messages: tuple[Message, ...] = ()


def close(
    schedule: Schedule,
    rules: Separation,
    asked: Closing,
    printed: tuple[float, float] | None = None,
) -> Closed:
    """`printed` is the age of the source's last row and the expectancy that it prints there."""
    if asked.method == "given" or (asked.method is None and asked.expectancy):
        if not (printed and printed[1] > 0):
            raise Refusal("life-table.no_expectancy")
        return _by_expectancy(schedule, rules, *printed)
    if asked.method == "rate":
        if schedule.open_rate is None and schedule.gap is None and schedule.m[-1] > 0:
            schedule = schedule.with_last_open()
        return _by_rate(schedule, rules)
    if asked.method is None and schedule.bare_end and _ends_open(schedule, rules):
        closed = close(schedule.with_last_open(), rules, asked, printed)
        said = note("life-table.taken_as_open", age=closed.schedule.open_age)
        return replace(closed, messages=(said, *closed.messages))
    beyond = (asked.open_age or 0) > schedule.edges[-1]
    if beyond or replace(asked, open_age=None) != Closing():
        return _by_law(schedule, rules, asked)
    if schedule.open_rate:
        return _by_rate(schedule, rules)
    closed = _by_law(schedule, rules, asked)
    return _by_printed(closed, rules, *printed) if printed else closed


def _plain(schedule: Schedule, rules: Separation, e_open: float = 1.0) -> LifeTable:
    return life_table(schedule.edges, schedule.m, schedule.q, e_open, rules)


def _by_rate(schedule: Schedule, rules: Separation) -> Closed:
    if schedule.open_rate is None:
        raise Refusal("life-table.no_open_rate")
    table = _plain(schedule, rules, 1 / schedule.open_rate)
    return Closed(table, schedule, "rate", len(table.starts))


def _by_expectancy(schedule: Schedule, rules: Separation, age: float, e: float) -> Closed:
    """If the row at `age` is closed, the open row after it gets the years that are left."""
    table, rows = _plain(schedule, rules), len(schedule.m)
    if age == schedule.edges[-2]:
        e = (e - table.years_each[-2]) / (1 - table.qx[-2])
    if age < schedule.edges[-2] or age > schedule.edges[-1] or not e > 0:
        raise Refusal("life-table.expectancy_misfit", age=age)
    return Closed(table.open_at(rows, e), schedule, "given", rows, given_at=age)


def _by_printed(by_law: Closed, rules: Separation, age: float, e: float) -> Closed:
    """The office knew the ages that it does not print, so its figure stands if it is credible."""
    try:
        closed = _by_expectancy(by_law.schedule, rules, age, e)
    except Refusal:
        return by_law
    ratio = closed.table.ex[-1] / by_law.table.ex[by_law.observed]
    return closed if 1 / 1.5 < ratio < 1.5 else by_law


def _by_law(schedule: Schedule, rules: Separation, asked: Closing) -> Closed:
    edges, rows = schedule.edges, len(schedule.m)
    if edges[-1] < _YOUNGEST_END:
        raise Refusal("life-table.ends_young", age=edges[-1], least=_YOUNGEST_END)
    step = edges[-1] - edges[-2]
    try:
        law = _fitted_law(schedule, rules, asked)
    except Refusal:
        if asked.fit_first is not None:
            raise
        law = _fitted_law(schedule, rules, replace(asked, fit_first=_YOUNGEST_END))
    kept = rows if asked.law_from is None else int(np.searchsorted(edges[:-1], asked.law_from))
    kept = max(kept, 1)
    top = max(LAST_AGE, schedule.open_age)
    later = np.append(edges[kept:-1], np.arange(edges[-1], top + step - 1e-9, step))
    rates = law.rates(later + (np.append(np.diff(later), step) - step) / 2)
    table = life_table(
        np.append(edges[:kept], later),
        np.append(schedule.m[:kept], rates[:-1]),
        np.append(schedule.q[:kept], np.full(len(later) - 1, np.nan)),
        1 / rates[-1],
        rules,
    )
    return Closed(table, schedule, law.key, kept, law)


def _fitted_law(schedule: Schedule, rules: Separation, asked: Closing) -> OldAgeLaw:
    chosen, widths = _fitted_rows(schedule, asked), np.diff(schedule.edges)
    m, exposures = _plain(schedule, rules).mx[:-1][chosen], schedule.exposures
    if exposures is not None:
        exposures = exposures[: len(chosen)][chosen]
    # Kannisto's rates stay under 1, so they cannot carry on from rates that have passed it.
    key = asked.method or ("gompertz" if (m > 1).sum() > 2 else "kannisto")
    estimator = asked.estimator or ("log-rates" if exposures is None else "poisson")
    # The law's x is the start of a group as wide as the last, so others are placed by midpoint.
    x = schedule.edges[:-1] + (widths - widths[-1]) / 2
    law, starts = fit_old_ages(key, estimator, x[chosen], m, exposures), schedule.edges[:-1][chosen]
    return replace(law, first=float(starts[0]), last=float(starts[-1]))


def _fitted_rows(schedule: Schedule, asked: Closing) -> Mask:
    """The last 20 years, or 15 where they reach 95; further down if they hold few deaths.

    Rates that give out, or that are listed to the last survivor, are not trusted past 95.
    """
    starts: Floats = schedule.edges[:-1]
    last = asked.fit_last
    if last is None:
        ragged = schedule.gap is not None or (schedule.open_age > 105 and schedule.m[-1] > 0)
        last = starts[starts <= max(95, starts[0] + 15)][-1] if ragged else starts[-1]
    first = asked.fit_first
    if first is None:
        first = min(
            last - (15 if last >= 95 else 20), starts[starts <= last][-3:].min(initial=last)
        )
        if schedule.exposures is not None:
            deaths = schedule.m * schedule.exposures[: len(starts)] * (starts <= last)
            enough = starts[np.cumsum(deaths[::-1])[::-1] >= _ENOUGH_DEATHS]
            first = min(first, enough.max(initial=_YOUNGEST_END))
    return (starts >= first) & (starts <= last)


def _foreseen(schedule: Schedule, rules: Separation) -> tuple[float, float] | None:
    """The rates that the closed rows foresee for one more row, and for an open one there."""
    try:
        closed = _by_law(schedule, rules, Closing())
    except Refusal:
        return None
    return closed.table.mx[closed.observed], 1 / closed.table.ex[closed.observed]


def _ends_open(schedule: Schedule, rules: Separation) -> bool:
    """A bare last age is open among groups and closed among single ages, unless its rate tells."""
    grouped = bool(schedule.edges[-1] - schedule.edges[-2] > 1)
    if len(schedule.m) < 4 or not (foreseen := _foreseen(schedule.with_last_open(), rules)):
        return False
    if_closed, if_open = foreseen
    if if_open < 1.3 * if_closed:
        return grouped
    return bool(schedule.m[-1] > math.sqrt(if_closed * if_open))


def doubt_of_rate(closed: Closed, rules: Separation) -> tuple[Message, ...]:
    """An open group's rate that is far from the trend before it, where that moves the answer."""
    table = closed.table
    reaching = table.lx[-1] / table.radix
    matters = closed.method == "rate" and reaching > 1e-4
    if not (matters and (foreseen := _foreseen(closed.schedule, rules))):
        return ()
    own, by_law = table.ex[-1], 1 / foreseen[1]
    if 1 / 1.5 < own / by_law < 1.5 or reaching * abs(own - by_law) < 0.3:
        return ()
    change = reaching * (by_law - own)
    return (
        warning("life-table.odd_open", age=table.starts[-1], own=own, law=by_law, change=change),
    )
