"""Census counts and their dates: the rates between them, and the counts moved to a common day."""

import calendar
import datetime
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from gmdesk.core.folding import fold
from gmdesk.core.messages import Message, Refusal, note, warning
from gmdesk.core.series import Floats, Series
from gmdesk.core.series.labels import month_of, parse_year
from gmdesk.core.series.measure import RELATIVE, measure_of

MID_YEAR = (6, 30)
_FAR = 1.5  # years; a count moved further than this rests on the rate more than on the census


def decimal_year(date: datetime.date) -> float:
    return date.year + (date.timetuple().tm_yday - 1) / (365 + calendar.isleap(date.year))


def date_at(position: float) -> datetime.date:
    year = math.floor(position)
    days = round((position - year) * (365 + calendar.isleap(year)))
    return datetime.date(year, 1, 1) + datetime.timedelta(days)


def date_in(label: str) -> datetime.date | None:
    """The date that a label gives; None for a bare year or a period."""
    position, text = parse_year(label), fold(label)
    spelled = any(month_of(word) for word in re.findall(r"[a-z]+", text))
    numbered = re.search(r"\d[-/.]\d\d?[-/.]\d", text)
    return date_at(position) if position is not None and (spelled or numbered) else None


def read_date(text: str, year: int) -> datetime.date:
    """A typed date, with the day before the month. `year` completes one such as "12/3"."""
    text = text.strip()
    for whole in (text, f"{text}/{year}", f"{text} {year}"):
        if date := date_in(whole):
            return date
    raise Refusal("dates.unreadable", text=text)


def growth_rates(times: Floats, counts: Floats) -> Floats:
    """The constant yearly rate that leads from each count to the next; NaN unless both are > 0."""
    return np.diff(np.log(np.where(counts > 0, counts, np.nan))) / np.diff(times)


@dataclass(frozen=True, slots=True)
class Census:
    label: str
    count: float
    date: datetime.date
    dated: bool
    """False when no date is known, so that the count is taken to be at the common day."""
    target: datetime.date


@dataclass(frozen=True, slots=True, eq=False)
class Moved:
    """`rates` are between one census and the next; `used` is the one that moved each count."""

    censuses: tuple[Census, ...]
    times: Floats
    rates: Floats
    used: Floats
    shifts: Floats
    values: Floats
    messages: tuple[Message, ...]

    @property
    def doubling_times(self) -> Floats:
        """Negative where the population halves, and NaN where it stands still."""
        return math.log(2) / np.where(self.rates == 0, np.nan, self.rates)


def own_year(series: Series, row: int) -> int:
    return math.floor(series.axis.starts[row])


def check_counts(series: Series) -> None:
    if series.axis.kind != "year":
        raise Refusal("dates.needs-years")
    if measure_of(series).kind in RELATIVE:
        raise Refusal("dates.needs-counts")
    if np.count_nonzero(series.values > 0) < 2:
        raise Refusal("dates.too-few")


def move_counts(
    series: Series,
    dates: Sequence[datetime.date | None] = (),
    years: Sequence[int | None] = (),
    day: tuple[int, int] = MID_YEAR,
) -> Moved:
    """Move each count to `day` (month, day) of its target year.

    `dates` and `years` go by row. Where one is None, it comes from the row's label.
    """
    check_counts(series)
    censuses, messages = [], []
    for row, (label, count) in enumerate(zip(series.axis.labels, series.values, strict=True)):
        if not count > 0:
            messages.append(warning("dates.no-count", label=label))
            continue
        date = (dates[row] if dates else None) or date_in(label)
        year = (years[row] if years else None) or own_year(series, row)
        taken = date or datetime.date(own_year(series, row), *day)
        censuses.append(Census(label, float(count), taken, bool(date), datetime.date(year, *day)))
    _check_order(censuses)
    times = np.array([decimal_year(census.date) for census in censuses])
    targets = np.array([decimal_year(census.target) for census in censuses])
    counts = np.array([census.count for census in censuses])
    rates = growth_rates(times, counts)
    interval = np.clip(np.searchsorted(times, targets) - 1, 0, len(rates) - 1)
    # From the census that opens the interval: the same as from its own, when that is at either
    # end, and still on the intercensal curve when the target lies beyond a neighbour.
    with np.errstate(over="ignore"):
        values = counts[interval] * np.exp(rates[interval] * (targets - times[interval]))
    shifts = targets - times
    values = np.where(shifts == 0, counts, values)
    messages += _doubts(censuses, shifts)
    return Moved(tuple(censuses), times, rates, rates[interval], shifts, values, tuple(messages))


def _check_order(censuses: Sequence[Census]) -> None:
    for before, after in pairwise(censuses):
        if after.date <= before.date:
            raise Refusal("dates.order", label=after.label, before=before.label)
        if after.target <= before.target:
            raise Refusal("dates.target-order", label=after.label, before=before.label)


def _doubts(censuses: Sequence[Census], shifts: Floats) -> list[Message]:
    messages = [
        warning("dates.far", label=census.label, years=abs(float(shift)))
        for census, shift in zip(censuses, shifts, strict=True)
        if abs(shift) > _FAR
    ]
    undated = tuple(census.label for census in censuses if not census.dated)
    if len(undated) == len(censuses):
        messages.append(note("dates.none"))
    elif undated:
        messages.append(note("dates.some", labels=undated))
    return messages
