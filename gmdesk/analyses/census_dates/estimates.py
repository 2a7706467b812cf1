"""The population on any date between censuses, on a path that passes through every count."""

import datetime
import re
from collections.abc import Sequence

import numpy as np

from gmdesk.analyses.years import size_format
from gmdesk.core.forecast.slowing import between, interval_of
from gmdesk.core.messages import Refusal, Term
from gmdesk.core.sections import Column, Table
from gmdesk.core.series import Floats
from gmdesk.core.series.census import Moved, decimal_year, read_date

_DAY = re.compile(r"(\d\d)-(\d\d)")
_LEAP_YEAR = 2000


def dates_wanted(moved: Moved, day: tuple[int, int], typed: str) -> list[datetime.date]:
    """The dates typed, where one with no year stands for every year; or else `day` of each year.

    The years are those from the first census to the last. Raises `Refusal`.
    """
    first, last = moved.censuses[0], moved.censuses[-1]
    years = range(first.date.year, last.date.year + 1)
    found: set[datetime.date] = set()
    for text in filter(None, map(str.strip, re.split("[;,]", typed))):
        if re.search(r"\d{4}", text):
            found.add(date := read_date(text, _LEAP_YEAR))
            if date.year not in years:
                raise Refusal("dates.outside", text=text, first=first.label, last=last.label)
        else:
            date = read_date(f"{_LEAP_YEAR}-{text}" if _DAY.fullmatch(text) else text, _LEAP_YEAR)
            found.update(_each_year(years, date.month, date.day))
    return sorted(found) or _each_year(years, *day)


def _each_year(years: range, month: int, day: int) -> list[datetime.date]:
    return [datetime.date(year, month, 28 if (month, day) == (2, 29) else day) for year in years]


def estimates(moved: Moved, dates: Sequence[datetime.date]) -> Floats:
    """P = P₁·(P₂/P₁)^((t − t₁)/(t₂ − t₁)), from the censuses on either side."""
    counts = np.array([census.count for census in moved.censuses])
    return between(moved.times, counts, np.array([decimal_year(date) for date in dates]))


def count_names(moved: Moved) -> list[str]:
    """The names by which the formulas know the counts."""
    return [f"count{row}" for row in range(len(moved.censuses))]


def estimates_table(moved: Moved, dates: Sequence[datetime.date]) -> Table:
    times, names = moved.times, count_names(moved)
    at = np.array([decimal_year(date) for date in dates])
    live = [
        f"{{{names[row]}}}*({{{names[row + 1]}}}/{{{names[row]}}})"
        f"^({time - times[row]:.12g}/{times[row + 1] - times[row]:.12g})"
        for time, row in zip(at, interval_of(times, at), strict=True)
    ]
    shown = size_format([census.count for census in moved.censuses])
    columns = Column(Term("Date"), "text"), Column(Term("Estimate"), shown, formula=live)
    rows = zip(map(str, dates), estimates(moved, dates).tolist(), strict=True)
    return Table(Term("Estimates between censuses"), columns, list(rows))
