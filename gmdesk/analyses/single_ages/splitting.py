"""Single ages, or single years, from a table of groups or of points."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from gmdesk.analyses.single_ages import curve, graduation, open_group
from gmdesk.analyses.single_ages.groups import (
    METHODS,
    additive,
    as_measured,
    by_multipliers,
    keeping_totals,
)
from gmdesk.analyses.single_ages.points import through_points
from gmdesk.analyses.single_ages.table import (
    AgeTable,
    Groups,
    Whole,
    scale_notes,
    whole_points,
    whole_table,
    within_fit,
)
from gmdesk.core.checks.data import may_be_open
from gmdesk.core.fitting.preparation import NO_OTHERS
from gmdesk.core.fitting.result import Fit, Overrides
from gmdesk.core.light import light_dataclass
from gmdesk.core.messages import Message, Refusal, note, warning
from gmdesk.core.series import Floats, Series
from gmdesk.core.series.measure import RELATIVE, measure_of

DEFAULT_METHOD = "keep-totals"
"""The one that comes nearest to published single ages: see docs/methods/single-ages.md."""

_OPEN_RATES = 85

AS_RATES = {"auto": None, "counts": False, "rates": True}
"""The answers to what the values are, as `single_ages` takes them."""


@light_dataclass(eq=False)
class SingleAges:
    """`ages` are completed ages when the table has groups, and else exact ages or calendar years.

    Every value is finite; an age that has none is left out. An open last group is not among them.
    """

    table: AgeTable
    ages: Whole
    values: Floats
    messages: tuple[Message, ...] = ()
    open_value: float | None = None
    open_age: int | None = None
    """Where the open group starts, if that was asked for."""

    @property
    def open_label(self) -> str:
        return self.table.axis.labels[-1] if self.open_age is None else f"{self.open_age}+"


def single_ages(
    fit: Fit,
    method: str = DEFAULT_METHOD,
    whole: bool = False,
    parameters: Overrides = None,
    *,
    rates: bool | None = None,
    open_age: int | None = None,
    others: Mapping[str, Series] = NO_OTHERS,
) -> SingleAges:
    """`split` for a fit's series. `rates` overrules its measure."""
    asked = open_age is not None
    table = whole_table(fit.series, fit.recipe, others, fit, rates=rates, to_the_end=asked)
    return split(table, fit, method, whole=whole, open_age=open_age, parameters=parameters)


def split(
    table: AgeTable,
    fit: Fit | None,
    method: str = DEFAULT_METHOD,
    *,
    whole: bool = False,
    open_age: int | None = None,
    parameters: Overrides = None,
) -> SingleAges:
    """Only the method `curve` needs a fit. `whole` rounds and keeps totals. Raises `Refusal`."""
    if method not in METHODS:
        raise Refusal("ages.unknown_method", method=method, methods=tuple(METHODS))
    said = list[Message]()
    table = _with_last_row_read(table, open_age, said)
    _say_measure(table, said)
    if method == "curve":
        assert fit is not None
        ages, values = _from_curve(table, fit, parameters, said)
    else:
        ages, values = _from_table(table, _as_guide(fit, table), method, open_age, parameters, said)
    if not np.isfinite(values).any():
        raise Refusal("ages.no_values")
    found = _closed(SingleAges(table, ages, values), open_age, said)
    if method == "curve" and fit and found.open_age is None and found.open_value is not None:
        last = fit.by_group(parameters)[-1] if np.isinf(fit.data.axis.widths[-1]) else np.nan
        if table.measure.kind != "probabilities" and np.isfinite(last):
            found = replace(found, open_value=float(last))
    said += _doubts(found, method)
    if whole and (table.measure.kind in RELATIVE or np.nanmax(np.abs(values)) < 1):
        said.append(note("ages.not_rounded"))
    elif whole:
        found = _rounded(found)
    known = np.isfinite(found.values)
    return replace(found, ages=found.ages[known], values=found.values[known], messages=tuple(said))


def _with_last_row_read(table: AgeTable, open_age: int | None, said: list[Message]) -> AgeTable:
    """To ask for an open age is to say that a bare last age is open."""
    source, label = table.data.series[0].axis, table.axis.labels[-1]
    if not table.groups or len(table.axis) < 3 or table.data.cumulated:
        return table
    bare, kind = not source.widths[-1] and label == source.labels[-1], table.measure.kind
    if table.is_open:
        if bare and kind != "probabilities":
            said.append(warning("data.taken_as_open", row=len(table.axis) - 1, label=label))
        return table
    looks_open = bool(may_be_open(table.data)[0])
    # Rates can be carried on from a closed row, and before 85 an open one would stand out.
    old_group = table.axis.starts[-1] >= _OPEN_RATES and table.groups.widths[-1] > 1
    must_be = kind == "counts" or (kind == "death-rates" and old_group)
    later = open_age is not None and open_age > table.groups.ages[-1] + 1
    if bare and ((later and must_be) or (looks_open and open_age is not None)):
        said.append(note("ages.taken_as_open", label=label))
        return table.opened()
    if looks_open:
        said.append(warning("check.may_be_open", row=len(table.axis) - 1, label=label))
    return table


def _say_measure(table: AgeTable, said: list[Message]) -> None:
    measure, own = table.measure, measure_of(table.data.series[0])
    said += scale_notes(table.data.series[0], measure)
    if not table.groups:
        return
    wide = bool((table.groups.widths > 1).any())
    if wide and measure.column in ("ax", "Sx"):
        raise Refusal("ages.not_for_column", column=measure.column)
    if measure.adds_up:
        doubtful = measure.assumed and wide and table.values[table.values % 1 > 0].size
        said.append(warning("ages.may_be_rates") if doubtful else note("ages.are_counts"))
    else:
        said.append(note("ages.compound" if measure.kind == "probabilities" else "ages.are_rates"))
    if measure.assumed and own.assumed and said[-1].level == "note":
        said.append(own.assumption)


def _as_guide(fit: Fit | None, table: AgeTable) -> Fit | None:
    """A fit to groups is of no use between points."""
    if fit is None or table.groups or fit.data is table.data:
        return fit
    return None if fit.data.cumulated or fit.data.widths.any() else fit


def _from_curve(
    table: AgeTable, fit: Fit, parameters: Overrides, said: list[Message]
) -> tuple[Whole, Floats]:
    """The curve over the rows that were fitted, and the table's own values beyond them."""
    own = within_fit(table, fit)
    curve.review(fit, own, parameters, said)
    ages = own.groups.ages if own.groups else whole_points(own.data)
    values = curve.on_curve(fit, own, parameters)
    if len(own.axis) == len(table.axis) or _as_guide(fit, table) is None:
        return ages, values
    every, kept = _from_table(table, fit, DEFAULT_METHOD, None, parameters, [])
    if not np.isin(ages, every).all() or len(every) == len(ages):
        return ages, values
    kept[np.isin(every, ages)] = values
    said.append(note("ages.beyond_range", ages=_listed(every[~np.isin(every, ages)])))
    return every, kept


def _from_table(
    table: AgeTable,
    fit: Fit | None,
    method: str,
    open_age: int | None,
    parameters: Overrides,
    said: list[Message],
) -> tuple[Whole, Floats]:
    groups, measure = table.groups, table.measure
    if groups is None:
        ages = whole_points(table.data)
        return ages, through_points(table, ages, method, fit, parameters, said)
    totals = _totals(table, groups, method)
    if method != "keep-totals":
        return groups.ages, as_measured(measure, by_multipliers(groups, totals, method, said))
    if len(groups.ages) == len(groups.rows):
        said += [note("ages.already_single")] if open_age is None else []
        return groups.ages, table.group_values
    later = open_age is not None and open_age > table.axis.starts[-1]
    if open_age and later and groups.widths[-1] > 1 and open_group.spreads_counts(table):
        # Smoothed together with the closed groups, the open one joins them without a step.
        groups, totals = open_group.with_open_counts(table)
        table = replace(table, groups=groups)
        said.append(open_group.spread_note(table, open_age))
    guide = additive(measure, curve.on_curve(fit, table, parameters), 1) if fit else None
    return groups.ages, as_measured(measure, keeping_totals(groups, totals, guide, measure, said))


def _totals(table: AgeTable, groups: Groups, method: str) -> Floats:
    measure, values = table.measure, table.group_values
    if measure.kind == "probabilities" and (groups.widths > 1).any():
        certain = (values > measure.per) | (values == (measure.column != "px") * measure.per)
        if certain.any():
            row = int(groups.rows[certain.argmax()])
            raise Refusal("ages.certain", row=row, place=table.data.place(0, row))
    if method == "keep-totals" and measure.kind != "rates" and (values < 0).any():
        row = int(groups.rows[np.argmax(values < 0)])
        raise Refusal("ages.negative_group", row=row, place=table.data.place(0, row))
    return additive(measure, values, groups.widths)


def _closed(found: SingleAges, open_age: int | None, said: list[Message]) -> SingleAges:
    """With its open group: the one asked for, or else the table's own."""
    table = found.table
    if open_age is not None and table.axis.kind != "year":
        moved = open_group.closed_at(table, found.ages, found.values, open_age, said)
        if moved and np.isfinite(moved[2]):
            return SingleAges(table, *moved[:2], open_value=moved[2], open_age=open_age)
        said += [warning("ages.open_unknown", age=open_age)] if moved else []
    if not table.is_open:
        return found
    said.append(note("ages.open", label=table.axis.labels[-1]))
    return replace(found, open_value=None if np.isnan(table.values[-1]) else table.values[-1])


def _doubts(found: SingleAges, method: str) -> list[Message]:
    ages, values, table, said = found.ages, found.values, found.table, []
    if not (known := np.isfinite(values)).all():
        missing = _listed(ages[~known])
        said.append(warning("ages.some_missing", method=METHODS[method], ages=missing))
    signed = table.measure.kind == "growth-rates" or (table.values < 0).any()
    if (values < 0).any() and not signed:
        code = "ages.curve_falls" if method == "curve" else "ages.negative"
        said.append(warning(code, method=METHODS[method], ages=_listed(ages[values < 0])))
    most = table.measure.ceiling
    if most and (over := values > most * (1 + 1e-9)).any() and not (table.values > most).any():
        said.append(
            warning("ages.over", method=METHODS[method], most=most, ages=_listed(ages[over]))
        )
    return said


def _rounded(found: SingleAges) -> SingleAges:
    table = found.table
    if not table.groups:
        last = None if found.open_value is None else float(round(found.open_value))
        return replace(found, values=np.round(found.values), open_value=last)
    ages, values = found.ages, found.values
    if found.open_value is not None:
        start = table.axis.starts[-1] if found.open_age is None else found.open_age
        ages, values = np.append(ages, round(start)), np.append(values, found.open_value)
    bounds = table.axis.starts if any(table.axis.widths) else table.groups.starts
    widths = np.unique(np.searchsorted(bounds, ages, "right"), return_counts=True)[1]
    rounded = graduation.round_within(np.nan_to_num(values), tuple(widths.tolist()))
    rounded[np.isnan(values)] = np.nan
    last = None if found.open_value is None else float(rounded[-1])
    return replace(found, values=rounded[: len(found.ages)], open_value=last)


def _listed(ages: Whole) -> tuple[str, ...]:
    """Ages as runs, such as 12-14 and 97."""
    runs = np.split(ages, np.flatnonzero(np.diff(ages) > 1) + 1)
    return tuple(f"{run[0]}-{run[-1]}" if len(run) > 1 else f"{run[0]}" for run in runs)
