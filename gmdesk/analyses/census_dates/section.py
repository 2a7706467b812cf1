"""Census dates as a section: estimates between censuses, the counts at a common day, and rates.

Settings: `day` is "MM-DD"; `on` is the dates to estimate, as typed; `calendars` maps a set of years
(see `calendar_key`) to a list with one [ISO date or None, target year or None] for each row.
"""

import datetime
from collections.abc import Mapping
from itertools import pairwise
from typing import Any

import numpy as np

from gmdesk.analyses.census_dates.estimates import (
    count_names,
    dates_wanted,
    estimates,
    estimates_table,
)
from gmdesk.analyses.years import result_of, size_format, year_axis
from gmdesk.core.messages import Term, note
from gmdesk.core.sections import Chart, Column, Section, Table, Trace
from gmdesk.core.series import Axis, Floats, Series
from gmdesk.core.series.census import MID_YEAR, Moved, decimal_year, move_counts

Entry = tuple[datetime.date | None, int | None]


def calendar_key(axis: Axis) -> str:
    return " ".join(f"{start:.7g}" for start in axis.starts)


def entries(axis: Axis, settings: Mapping[str, Any]) -> list[Entry]:
    """What the user entered for these years, row by row."""
    stored = settings.get("calendars", {}).get(calendar_key(axis)) or [(None, None)] * len(axis)
    return [(datetime.date.fromisoformat(date) if date else None, year) for date, year in stored]


def with_entries(axis: Axis, settings: Mapping[str, Any], rows: list[Entry]) -> dict[str, Any]:
    """The `calendars` setting, with these rows for these years."""
    stored = [[date.isoformat() if date else None, year] for date, year in rows]
    return {**settings.get("calendars", {}), calendar_key(axis): stored}


def common_day(settings: Mapping[str, Any]) -> tuple[int, int]:
    month, day = map(int, settings["day"].split("-")) if settings.get("day") else MID_YEAR
    return month, day


def dates_section(series: Series, settings: Mapping[str, Any]) -> Section:
    rows = entries(series.axis, settings)
    dates, years = [date for date, _ in rows], [year for _, year in rows]
    moved = move_counts(series, dates, years, common_day(settings))
    counts = year_axis([census.target.year for census in moved.censuses])
    middles = year_axis(np.round((moved.times[1:] + moved.times[:-1]) / 2, 2))
    wanted = dates_wanted(moved, common_day(settings), settings.get("on") or "")
    times, values = np.array([decimal_year(date) for date in wanted]), estimates(moved, wanted)
    dated = Axis("year", tuple(map(str, wanted)), tuple(times.tolist()), (0.0,) * len(times))
    return Section(
        Term("Census dates"),
        (estimates_table(moved, wanted), _moved_table(moved), _rates_table(moved)),
        _charts(moved, dated, values),
        (*moved.messages, *([note("dates.keep")] if moved.shifts.any() else [])),
        (
            result_of(series, "moved", Term("Moved counts"), counts, moved.values),
            result_of(series, "rates", Term("Intercensal rates"), middles, moved.rates),
            result_of(series, "estimates", Term("Estimates between censuses"), dated, values),
        ),
    )


def _moved_table(moved: Moved) -> Table:
    columns = (
        Column(Term("Census"), "text"),
        Column(Term("Count")),
        Column(Term("Date"), "text"),
        Column(Term("Moved to"), "text"),
        Column(Term("Moved count"), size_format(moved.values)),
        Column(Term("Years moved")),
        Column(Term("Rate used (%)"), "percent"),
    )
    rows = [
        (
            census.label,
            census.count,
            census.date.isoformat() if census.dated else None,
            census.target.isoformat(),
            float(value),
            round(float(shift), 4),
            100 * float(rate),
        )
        for census, shift, rate, value in zip(
            moved.censuses, moved.shifts, moved.used, moved.values, strict=True
        )
    ]
    return Table(Term("Counts at a common day"), columns, rows, count_names(moved))


def _rates_table(moved: Moved) -> Table:
    columns = (
        Column(Term("From"), "text"),
        Column(Term("To"), "text"),
        Column(Term("Years between")),
        Column(Term("Growth rate (% a year)"), "percent"),
        Column(Term("Years to double")),
        Column(Term("Years to halve")),
    )
    rows = [
        (
            before.label,
            after.label,
            round(float(span), 4),
            100 * float(rate),
            float(time) if time > 0 else None,
            -float(time) if time < 0 else None,
        )
        for (before, after), span, rate, time in zip(
            pairwise(moved.censuses),
            np.diff(moved.times),
            moved.rates,
            moved.doubling_times,
            strict=True,
        )
    ]
    kept = 6 if (moved.rates < 0).any() else 5
    return Table(Term("Intercensal rates"), columns[:kept], [row[:kept] for row in rows])


def _charts(moved: Moved, dates: Axis, values: Floats) -> tuple[Chart, Chart]:
    counts = np.array([census.count for census in moved.censuses])
    labels, times = [census.label for census in moved.censuses], np.array(dates.starts)
    every = np.append(moved.times, times)
    order = every.argsort()
    shown = (
        Trace("", every[order], np.append(counts, values)[order], "dashed", colour=7),
        Trace(Term("Estimate"), times, values, "points", colour=1, labels=dates.labels),
        Trace(Term("Counted"), moved.times, counts, "points", colour=0, labels=labels),
    )
    steps = Trace(
        Term("Growth rate (% a year)"),
        np.repeat(moved.times, 2)[1:-1],
        np.repeat(100 * moved.rates, 2),
        colour=1,
    )
    return (
        Chart(Term("Census counts"), Term("Year"), Term("Population"), shown),
        Chart(Term("Intercensal rates"), Term("Year"), Term("Growth rate (% a year)"), (steps,)),
    )
