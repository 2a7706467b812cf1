"""A life table as an answer: its sentence, its section, its JSON and its line in a batch."""

from dataclasses import replace
from functools import partial

import numpy as np

from gmdesk.analyses.declaration import Answer, Profile, Record, listed
from gmdesk.analyses.life_table.calculation import LifeTableResult
from gmdesk.analyses.life_table.columns import TITLE, live_table
from gmdesk.analyses.life_table.conventions import TITLES, closing_phrase, conventions, settled
from gmdesk.analyses.life_table.fitted import expectancy_title
from gmdesk.analyses.years import result_of
from gmdesk.core.messages import Message, Term, note
from gmdesk.core.sections import Chart, Column, Format, Section, Table, Trace, Value
from gmdesk.core.series import Axis, Series
from gmdesk.core.series.measure import Correction, Kind
from gmdesk.text.words import say

COLUMNS = ("mx", "qx", "ax", "lx", "dx", "Lx", "Tx", "ex")
_AGE = Term("Age")
_FORMATS: dict[str, Format] = {"mx": "number", "qx": "number", "ax": "years", "ex": "years"}


def life_table_answer(result: LifeTableResult) -> Answer:
    said = result.messages
    if result.closed.method != "rate" and result.closed.schedule.gap is None:
        said += (note("life-table.closed_by", how=closing_phrase(result)),)
    return Answer(
        messages=said,
        headline=_headline(result),
        lay_out=partial(_section, result),
        record=partial(_record, result),
        profile=_profile(result),
        figures=_figures(result),
        severity=0.0,  # the overview comes first, in the order of the series
    )


def _headline(result: LifeTableResult) -> Message:
    title, years = expectancy_title(result.table.starts[0]), result.table.ex[0]
    if result.interval is None:
        return note("life-table.headline", title=title, years=years)
    low, high = (side[0] for side in result.interval)
    level = 100 * result.level
    return note(
        "life-table.headline_interval", title=title, years=years, level=level, low=low, high=high
    )


def _section(result: LifeTableResult) -> Section:
    columns = (Column(Term("Convention"), "text"), Column(Term("Used"), "text"))
    rules = [(TITLES[key], used) for key, used in conventions(result).items()]
    tables = (live_table(result), Table(Term("Conventions"), columns, rules))
    return Section(
        TITLE, tables, _charts(result), results=_results(result), automatic=settled(result)
    )


def _charts(result: LifeTableResult) -> tuple[Chart, ...]:
    table, labels, closed = result.table, result.labels, result.closed
    middles = table.starts + np.append(table.widths[:-1] / 2, table.ex[-1])
    m = np.where(table.mx > 0, table.mx, np.nan)
    own = table.starts < np.append(closed.table.starts, np.inf)[closed.observed]
    name = "" if own.all() else Term("Fitted") if result.fit else Term("Observed")
    rates = [Trace(name, middles, np.where(own, m, np.nan), "points", colour=0, labels=labels)]
    if not own.all():
        carried = np.where(own, np.nan, m)
        rates.append(Trace(Term("Closing"), middles, carried, "points", colour=1, labels=labels))
    alive = Trace("", table.starts, table.lx, colour=0, labels=labels)
    return (
        Chart(Term("Survivors"), _AGE, "lx", (alive,)),
        Chart(Term("Death rates"), _AGE, "mx", tuple(rates), log_y=True),
    )


def _results(result: LifeTableResult) -> tuple[Series, ...]:
    table = result.table
    axis = Axis(
        "age", tuple(result.labels), *(tuple(a.tolist()) for a in (table.starts, table.widths))
    )
    kinds: dict[str, tuple[Kind, float]] = {
        "mx": ("death-rates", 1.0),
        "qx": ("probabilities", 1.0),
        "lx": ("survivors", table.radix),
        "ex": ("exact-ages", 1.0),
    }
    return tuple(
        replace(
            result_of(result.series, f"life-table-{key}", key, axis, getattr(table, key)),
            correction=Correction(kind, per, result.rules.sex),
        )
        for key, (kind, per) in kinds.items()
    )


def _record(result: LifeTableResult) -> Record:
    record: Record = {"labels": result.labels}
    record |= {key: listed(getattr(result.table, key)) for key in COLUMNS}
    if result.interval is not None:
        record["ex_low"], record["ex_high"] = map(listed, result.interval)
    return record | {"conventions": {key: say(used) for key, used in conventions(result).items()}}


def _profile(result: LifeTableResult) -> Profile:
    # Each names a sheet, and Excel takes lx and Lx for the same name.
    columns = [Column(key.replace("L", "nL"), _FORMATS.get(key, "whole")) for key in COLUMNS]
    values = [getattr(result.table, key) for key in COLUMNS]
    if result.interval is not None:
        columns += [Column(Term("ex, low"), "years"), Column(Term("ex, high"), "years")]
        values += result.interval
    columns.append(Column("n", "plain"))
    values.append(np.append(result.table.widths[:-1], np.nan))
    return Profile("mx", _AGE, result.labels, tuple(columns), np.column_stack(values))


def _figures(result: LifeTableResult) -> list[tuple[Column, Value]]:
    table = result.table
    row_of = {start: row for row, start in enumerate(table.starts.tolist())}
    found: list[tuple[Column, Value]] = [
        (Column(expectancy_title(table.starts[0]), "years"), table.ex[0])
    ]
    if result.interval is not None:
        found.append((Column(Term("ex, low"), "years"), result.interval[0][0]))
        found.append((Column(Term("ex, high"), "years"), result.interval[1][0]))
    if row_of.get(65):
        found.append((Column(expectancy_title(65), "years"), table.ex[row_of[65]]))
    for age, title in (
        (1, Term("Infant mortality per 1000")),
        (5, Term("Under-five mortality per 1000")),
    ):
        if 0 in row_of and age in row_of:
            found.append((Column(title, "years"), 1000 * (1 - table.lx[row_of[age]] / table.radix)))
    return [*found, (Column(TITLES["closing"], "text"), closing_phrase(result))]
