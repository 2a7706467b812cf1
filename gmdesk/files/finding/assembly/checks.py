"""What a series should say about itself: its total, its unknown ages and its odd cells."""

import math
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.messages import Message, note, warning
from gmdesk.core.series import Floats
from gmdesk.core.series.cells import address
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.assembly.arrange import Arrangement, listed
from gmdesk.files.finding.assembly.values import State
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.tokens import Place

_MOST_PROBLEMS = 5


class Sums:
    """Totals and unknown ages of the series that share an arrangement, each a row of `printed`."""

    def __init__(self, printed: Floats, way: Arrangement) -> None:
        self.printed, self.way = printed, way
        with np.errstate(over="ignore", invalid="ignore"):
            self.unknown = np.nansum(printed[:, way.unknown], axis=1).tolist()
            self.added = np.nansum(printed[:, way.positions + way.unknown], axis=1).tolist()

    def check(
        self, index: int, keys: Sequence[tuple[str, str]], place: Callable[[int], Place]
    ) -> tuple[float | None, float | None, list[Message]]:
        """The total and the unknown ages of one series, and notes on both. A rate has neither."""
        way, line = self.way, self.printed[index]
        if not (way.totals or way.unknown) or any(words.names_error(text) for _, text in keys):
            return None, None, []
        total, notes = _check_total(line, self.added[index], way, place)
        if notes and notes[0].level == "warning" and _is_quotient(keys, line, way):
            cell = notes[0].values["cell"]
            total, notes = None, [note("reading.total_not_a_sum", cell=cell, total=total)]
        is_rate = total is None and (bool(notes) or any(words.names_rate(text) for _, text in keys))
        if is_rate or all(math.isnan(line[position]) for position in way.unknown):
            return total, None, notes
        if count := self.unknown[index]:
            notes.append(
                note("reading.unknown_age", count=count, cell=address(*place(way.unknown[0])))
            )
        return total, count, notes


def _is_quotient(keys: Sequence[tuple[str, str]], line: Floats, way: Arrangement) -> bool:
    """Whether the name is that of a ratio or a rate, and the total lies among the values."""
    if any(words.names_ratio(text) for _, text in keys):
        return True
    named = any(words.names_quotient(text) or words.names_rate(text) for _, text in keys)
    return named and bool(np.nanmin(line[way.totals]) <= np.nanmax(line[way.positions], initial=0))


def _check_total(
    line: Floats, added: float, way: Arrangement, place: Callable[[int], Place]
) -> tuple[float | None, list[Message]]:
    """The table's own total for a series, unless it is a rate or a mean, and how it compares.

    `line` holds every figure under the printed labels, and `added` is the series' sum with
    unknown ages.
    """
    totals = [(float(line[n]), n) for n in way.totals if not math.isnan(line[n])]
    for total, position in totals:
        if abs(added - total) <= 1e-9 * abs(total):
            return total, [
                note("reading.total_agrees", cell=address(*place(position)), total=total)
            ]
    if not totals or not way.named_total or way.axis.kind == "year":
        return None, []
    total, position = totals[0]
    cell, values = address(*place(position)), line[way.positions]
    values = values[~np.isnan(values)]
    if abs(added - total) <= _rounding(values):
        return total, [
            note("reading.total_rounded", cell=cell, total=total, difference=abs(added - total))
        ]
    if not _is_sum(total, values):
        return None, [note("reading.total_not_a_sum", cell=cell, total=total)]
    difference = abs(added - total)
    if added < total:
        return total, [
            warning("reading.total_short", cell=cell, total=total, difference=difference)
        ]
    return total, [warning("reading.total_over", cell=cell, total=total, difference=difference)]


def _rounding(values: Floats) -> float:
    """How far rounding each value could well take their sum: about three standard deviations."""
    if not len(values) or np.abs(values).max() > 1e15:
        return 0.0
    for decimals in range(7):
        if np.allclose(values, values.round(decimals), rtol=0, atol=1e-9):
            return min(math.sqrt(len(values)) * 10.0**-decimals, 0.01 * float(np.abs(values).sum()))
    return 1e-6 * float(np.abs(values).sum())


def _is_sum(total: float, values: Floats) -> bool:
    """A rate for all ages lies among the rates, and total fertility is five times their sum."""
    if len(values) < 2:
        return True
    added = float(values.sum())
    if any(math.isclose(total, added * factor, rel_tol=0.02) for factor in (5, 0.005, 0.001)):
        return False
    largest, second = np.sort(values)[:-3:-1]
    whole = total.is_integer() and bool((values % 1 == 0).all())
    return bool(total > (second if whole or largest > 3 * second else largest))


def cell_notes(
    states: NDArray[np.int8],
    labels: Sequence[str],
    places: Callable[[int], Place],
    context: Context,
) -> list[Message]:
    """Notes on the cells of one series that are not plain numbers."""
    counts = np.bincount(states, minlength=len(State)).tolist()

    def where(state: State) -> list[int]:
        return np.flatnonzero(states == state).tolist() if counts[state] else []

    notes = [context.problems[places(n)] for n in where(State.UNREADABLE)[:_MOST_PROBLEMS]]
    if counts[State.UNREADABLE] > _MOST_PROBLEMS:
        notes.append(
            warning("reading.more_problems", count=counts[State.UNREADABLE] - _MOST_PROBLEMS)
        )
    if missing := where(State.MISSING):
        named = [f"{labels[n]} ({address(*places(n))})" for n in missing[:7]]
        notes.append(note("reading.missing", labels=listed(named)))
    if zeros := where(State.ZERO):
        cells = listed([address(*places(n)) for n in zeros[:7]])
        notes.append(note("reading.blanks_are_zero", cells=cells, count=len(zeros)))
    if flagged := where(State.FLAGGED):
        notes.append(
            note("reading.flagged", cells=listed([address(*places(n)) for n in flagged[:7]]))
        )
    if counts[State.DASH]:
        as_missing = context.reading.dash == "missing"
        notes.append(
            note("reading.dash_is_missing") if as_missing else note("reading.dash_is_zero")
        )
    return notes
