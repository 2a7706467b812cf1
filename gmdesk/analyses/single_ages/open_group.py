"""Single ages that run to another open age than their table's: later, or earlier."""

from dataclasses import replace

import numpy as np

from gmdesk.analyses.single_ages import oldest
from gmdesk.analyses.single_ages.groups import additive, as_measured
from gmdesk.analyses.single_ages.multipliers import WIDTH
from gmdesk.analyses.single_ages.table import AgeTable, Groups, Whole
from gmdesk.core.messages import Message, note, warning
from gmdesk.core.series import Floats
from gmdesk.core.series.measure import Measure

OPEN_AGES = (1, 120)
_YOUNGEST = 30
"""Below this, an open group is too much of life for a model of the oldest ages."""


def spreads_counts(table: AgeTable) -> bool:
    """Whether the open group of a table of counts follows on from known groups."""
    if not (table.is_open and table.measure.adds_up and table.groups):
        return False
    groups, age = table.groups, table.axis.starts[-1]
    adjoins = groups.starts[-1] + groups.widths[-1] == age and age < oldest.OLDEST
    return bool(adjoins and table.axis.kind == "age" and (table.values[-2:] >= 0).all())


def open_counts(table: AgeTable) -> Floats:
    """The open group by single age, to `oldest.OLDEST`."""
    assert table.groups is not None
    starts, totals = table.groups.starts.astype(float), table.group_values
    known = np.flatnonzero(np.isnan(np.append(np.nan, totals)))[-1]
    age, held = round(table.axis.starts[-1]), float(table.values[-1])
    return oldest.counts(table.measure, starts[known:], totals[known:], age, held)


def with_open_counts(table: AgeTable) -> tuple[Groups, Floats]:
    """The groups and totals, with five-year groups in place of the open one."""
    assert table.groups is not None
    inside, groups = open_counts(table), table.groups
    firsts = np.arange(0, len(inside), WIDTH)
    age = round(table.axis.starts[-1])
    longer = Groups(
        np.append(groups.rows, np.full(len(firsts), len(table.axis) - 1)),
        np.append(groups.starts, age + firsts),
        np.append(groups.widths, np.diff(firsts, append=len(inside))),
        np.append(groups.ages, age + np.arange(len(inside))),
    )
    return longer, np.append(table.group_values, np.add.reduceat(inside, firsts))


def carried_on(table: AgeTable, ages: Whole, values: Floats) -> Floats | None:
    """The values at every age after `ages`, to `oldest.OLDEST`; None if they cannot be had."""
    measure, last = table.measure, float(table.values[-1])
    if measure.adds_up:
        return open_counts(table) if spreads_counts(table) else None
    age = int(ages[-1]) + (table.groups is not None)
    if table.axis.kind != "age" or not _YOUNGEST <= age < oldest.OLDEST or np.isnan(values[-1]):
        return None
    if measure.kind == "probabilities":
        return as_measured(measure, oldest.hazards_after(age, additive(measure, values, 1)))
    if measure.kind == "death-rates" and table.is_open and last > 0:
        before = values[-1] / measure.per if values[-1] > 0 else None
        return measure.per * oldest.hazards_with_expectancy(age, measure.per / last, before)
    if measure.kind == "death-rates":
        return measure.per * oldest.hazards_after(age, values / measure.per)
    return _of_exact_ages(measure, age, values) if table.groups is None else None


@np.errstate(all="ignore")
def _of_exact_ages(measure: Measure, age: int, values: Floats) -> Floats | None:
    last = float(values[-1])
    if measure.kind == "survivors":
        hazards = oldest.hazards_after(age, np.nan_to_num(-np.diff(np.log(values)), posinf=0))
        return last * np.exp(-np.cumsum(hazards))[:-1]
    if measure.column == "Tx" and len(values) > 1:
        lived, starts = -np.diff(values), np.arange(age - len(values) + 1.0, age)
        inside = oldest.counts(replace(measure, subject=None), starts, lived, age, last)
        return np.cumsum(inside[::-1])[::-1][1:]
    if measure.column == "ex" and last > 0:
        hazards = oldest.hazards_with_expectancy(age, last, None)
        ahead = np.cumsum(oldest.years_lived(hazards)[::-1])[::-1]
        return ahead[1:] / np.exp(-np.cumsum(hazards[:-1]))
    return None


def closed_at(
    table: AgeTable, ages: Whole, values: Floats, age: int, said: list[Message]
) -> tuple[Whole, Floats, float] | None:
    """The ages below `age`, their values, and the value of all the rest; None if it has none.

    `values` are for the table's closed rows, or for all ages if its open group is spread already.
    """
    measure, label = table.measure, table.axis.labels[-1]
    end = int(ages[-1]) + (table.groups is not None)
    if age <= ages[0]:
        said.append(warning("ages.open_too_early", age=age, first=int(ages[0])))
        return None
    if measure.adds_up and age == end and not table.is_open:
        said.append(warning("ages.no_open_group", label=label, age=age))
        return None
    if measure.adds_up and age <= end:
        rest = table.values[-1] if table.is_open and end == table.axis.starts[-1] else 0.0
        return ages[ages < age], values[ages < age], float(values[ages >= age].sum() + rest)
    if table.is_open and age == end:
        return ages, values, float(table.values[-1])
    if age > end or measure.kind == "death-rates":
        later = carried_on(table, ages, values)
        if later is None or np.isnan(later).any():
            closed = measure.adds_up and not table.is_open
            code = "ages.no_open_group" if closed else "ages.cannot_reopen"
            said.append(warning(code, label=label, age=age))
            return None
        ages = np.append(ages, ages[-1] + 1 + np.arange(len(later)))
        values = np.append(values, later)
        said += [spread_note(table, age)] if age > end else []
    older = _as_one_group(measure, values[ages >= age])
    if older is None:
        said.append(warning("ages.cannot_reopen", label=label, age=age))
        return None
    return ages[ages < age], values[ages < age], older


def spread_note(table: AgeTable, age: int) -> Message:
    keeps = table.measure.adds_up or (table.is_open and table.measure.kind == "death-rates")
    code = "ages.open_spread" if keeps else "ages.carried_on"
    return note(code, label=table.axis.labels[-1], age=age)


def _as_one_group(measure: Measure, values: Floats) -> float | None:
    if measure.adds_up:
        return float(values.sum())
    if measure.kind == "probabilities":
        return 0.0 if measure.column == "px" else measure.per
    if measure.kind == "death-rates":
        return float(measure.per / oldest.years_lived(values / measure.per).sum())
    return float(values[0]) if measure.at_exact_ages else None
