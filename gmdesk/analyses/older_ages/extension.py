"""A fit carried to older ages, within what its measure and its table's open group allow."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from gmdesk.analyses.projection.extrapolation import base_of, group_width, horizon, usual_target
from gmdesk.analyses.single_ages import open_group
from gmdesk.analyses.single_ages.oldest import OLDEST
from gmdesk.analyses.single_ages.table import AgeTable, scale_notes, whole_table
from gmdesk.core.fitting.fitted_measure import prepared_measure
from gmdesk.core.fitting.preparation import NO_OTHERS
from gmdesk.core.fitting.result import Fit, Overrides
from gmdesk.core.messages import Message, Refusal, note, warning
from gmdesk.core.rounding import roughly
from gmdesk.core.series import Axis, Floats, Mask, Series
from gmdesk.core.series.measure import Measure
from gmdesk.core.series.open_end import ends_open
from gmdesk.core.series.rows import closed_widths

_TENFOLD = 10.0
_TOO_FEW = 0.8
"""Of the open group: a curve that holds less than this is said to."""
_LAST_LIVED = 110


@dataclass(frozen=True, eq=False)
class OlderAges:
    """Rows like the table's last, and their values. `on_curve` marks those that the curve gives."""

    axis: Axis
    values: Floats
    on_curve: Mask
    measure: Measure
    messages: tuple[Message, ...]


def older_ages(fit: Fit, to: float | None, others: Mapping[str, Series] = NO_OTHERS) -> OlderAges:
    """Every row after the last that was fitted, up to the age `to`. Raises `Refusal`."""
    if fit.law.sums_rows:
        raise Refusal("projection.closed-schedule", law=fit.law.title)
    base, measure = base_of(fit), prepared_measure(fit.series, fit.recipe)
    axis = horizon(base.axis, usual_target(fit) if to is None else to, None, group_width(fit))[0]
    values, said = curve_over(fit, axis), list[Message]()
    on_curve = np.ones(len(axis), dtype=bool)
    if measure.adds_up and axis.widths[0] and (table := _with_open_group(fit, others)):
        inside = np.array(axis.starts) >= table.axis.starts[-1]
        if inside.any() and (spread := _within_open_group(fit, table, axis, said)) is not None:
            values, on_curve = np.where(inside, spread, values), ~inside
    if np.isnan(values).all():
        code = "projection.no-standard" if fit.law.needs_standard else "projection.no-value"
        raise Refusal(code, label=axis.labels[0])
    said += _doubts(fit, measure, axis, np.where(on_curve, values, np.nan), np.isnan(values))
    if (base.values >= 0).all() and measure.kind not in ("rates", "growth-rates"):
        bounded = np.clip(values, 0, measure.ceiling)
        values, on_curve = bounded, on_curve & ((bounded == values) | np.isnan(values))
    said += scale_notes(fit.series, measure)
    return OlderAges(axis, values, on_curve, measure, tuple(said))


def curve_over(fit: Fit, axis: Axis, parameters: Overrides = None) -> Floats:
    """The curve's value for each row, never cumulated."""
    starts, widths = np.array(axis.starts), np.array(axis.widths)
    if not fit.data.cumulated:
        return fit.over(starts, widths, parameters)
    before = starts - np.where(widths > 0, widths, fit.step)
    return fit.over(starts, widths, parameters) - fit.over(before, widths, parameters)


def _with_open_group(fit: Fit, others: Mapping[str, Series]) -> AgeTable | None:
    if not ends_open(fit.series):
        return None
    try:
        table = whole_table(fit.series, fit.recipe, others, fit, to_the_end=True)
    except Refusal:
        return None
    return table if table.is_open and table.values[-1] >= 0 else None


def _within_open_group(fit: Fit, table: AgeTable, axis: Axis, said: list[Message]) -> Floats | None:
    """The open group over these rows, if the curve puts too many in it, or less than none."""
    age, held, label = table.axis.starts[-1], float(table.values[-1]), table.axis.labels[-1]
    width = axis.widths[0]
    starts = np.arange(age, max(axis.starts[-1] + width, _LAST_LIVED), width)
    every = Axis(axis.kind, ("",) * len(starts), tuple(starts.tolist()), (width,) * len(starts))
    curve = curve_over(fit, every)
    total, asked = float(np.nansum(np.maximum(curve, 0))), curve[starts <= axis.starts[-1]]
    if total <= held * (1 + 1e-9) and (asked >= 0).all():
        if total < _TOO_FEW * held:
            said.append(warning("older.too_few", label=label, held=held, total=roughly(total)))
        return None
    if not open_group.spreads_counts(table):
        raise Refusal("older.no_base", label=label)
    if held < total < 1.1 * held:
        # A law that fits the open group as its own tail misses it only as it misses any group.
        said.append(note("older.spread", label=label, held=held))
    elif total > held:
        said.append(warning("older.too_many", label=label, held=held, total=roughly(total)))
    else:
        said.append(warning("older.runs_out", label=label, held=held))
    reached = np.append(0.0, np.cumsum(open_group.open_counts(table)[::-1]))[::-1]
    ages, firsts = np.arange(age, OLDEST + 2), np.array(axis.starts)
    return np.interp(firsts, ages, reached) - np.interp(firsts + width, ages, reached)


def _doubts(
    fit: Fit, measure: Measure, axis: Axis, values: Floats, gaps: Mask
) -> Iterator[Message]:
    def first(marked: Mask) -> str:
        return axis.labels[int(marked.argmax())]

    base, most = base_of(fit).values, measure.ceiling
    if gaps.any():
        yield warning("projection.gaps", label=first(gaps))
    if (values < 0).any() and (base >= 0).all():
        yield warning("older.negative", label=first(values < 0))
    if most and (values > most).any():
        yield warning("older.over", label=first(values > most), most=most)
    fitted = fit.by_group()[fit.data.used & np.isfinite(fit.data.axis.widths)]
    steps = np.diff(values, prepend=fitted[-1]) / max(float(np.abs(base).max()), 1e-300)
    if measure.kind in ("death-rates", "probabilities") and measure.column != "px":
        if (steps < -1e-6).any() and axis.starts[0] >= 40:
            yield warning("older.turns_down", label=first(steps < -1e-6))
        elif measure.kind == "death-rates" and (values > 2 * measure.per).any():
            yield warning("older.high_rate", label=first(values > 2 * measure.per))
    elif (np.diff(fitted[-2:]) < 0).any() and (steps > 1e-6).any():
        yield warning("older.turns_up", label=first(steps > 1e-6))
    elif (away := values > _TENFOLD * np.abs(base).max()).any() and base[-1] > 0:
        times = float(values[away][0] / base[-1])
        yield warning("projection.runs-away", label=first(away), times=times)
    elif (crowded := _too_many_old(fit, measure, axis, values)).any():
        yield warning("older.too_old", label=first(crowded))
    elif measure.kind in ("proportions", "rates") and (gone := _vanishing(base, values)).any():
        yield warning("older.vanishes", label=first(gone), last=float(base[-1]))


def _too_many_old(fit: Fit, measure: Measure, axis: Axis, values: Floats) -> Mask:
    """The rows from 100 that hold more than any real table does, beside its fullest age."""
    base = base_of(fit)
    if not measure.adds_up or axis.kind != "age" or base.axis.starts[0] > _LAST_LIVED - 25:
        return np.zeros(len(values), dtype=bool)
    dense = base.values / np.maximum(closed_widths(base.axis), 1)
    fullest, late = dense.max(), base.axis.starts[int(dense.argmax())] >= 50
    share = 0.5 if measure.subject == "deaths" or (late and not measure.subject) else 0.05
    return (np.array(axis.starts) >= 100) & (values / max(axis.widths[0], 1) > share * fullest)


def _vanishing(base: Floats, values: Floats) -> Mask:
    """The rows at under a tenth of the table's last value, where the table has hardly fallen."""
    return (values < base[-1] / _TENFOLD) & (base[-1] > 0.5 * base.max())
