"""A fit carried past its last point: to a later year, or to older ages."""

import math
from dataclasses import dataclass

import numpy as np

from gmdesk.analyses.projection.plausibility import doubts
from gmdesk.core.fitting.observations import Observations, fitted_on
from gmdesk.core.fitting.result import Fit, Overrides
from gmdesk.core.fitting.single import refit
from gmdesk.core.messages import Message, Refusal, note, warning
from gmdesk.core.series import Axis, AxisKind, Floats, rows
from gmdesk.core.series.census import date_at, date_in
from gmdesk.core.series.labels import LAST_YEAR, OLDEST

_CLOSE = 1e-6
_UNEVEN = 0.005  # of a step; the same day in leap and common years is well within it
_MOST_ROWS = 2000


@dataclass(frozen=True, slots=True, eq=False)
class Projection:
    """`years` are ages for a series by age, and for age groups the ages at which they start.

    `positions` are where the values sit: the middle of an age group, or in each year the day of
    the last census when the censuses have dates. A value is NaN where the curve has none.
    """

    axis: Axis
    positions: Floats
    values: Floats
    messages: tuple[Message, ...] = ()
    scale: float = 1.0
    """What the curve was multiplied by to meet the last observation."""

    @property
    def years(self) -> Floats:
        return np.array(self.axis.starts)

    @property
    def labels(self) -> tuple[str, ...]:
        return self.axis.labels


@dataclass(frozen=True, slots=True, eq=False)
class Backtest:
    """The last observations beside what `fit`, made without them, expected. None is cumulated."""

    fit: Fit
    labels: tuple[str, ...]
    positions: Floats
    observed: Floats
    predicted: Floats
    scale: float = 1.0

    @property
    def errors(self) -> Floats:
        return percent_errors(self.predicted, self.observed)

    @property
    def error(self) -> float:
        return total_error(self.predicted, self.observed)

    @property
    def base(self) -> Observations:
        return base_of(self.fit)

    @property
    def fitted(self) -> Floats:
        """At the rows of `base`."""
        fit, base = self.fit, self.base
        if fit.data.from_counts:
            return self.scale * values_at(fit, base.positions)
        return self.scale * fit.by_group()[np.isin(fit.data.axis.starts, base.axis.starts)]


def percent_errors(predicted: Floats, observed: Floats) -> Floats:
    """100 (predicted − observed)/observed; NaN where the observed is zero."""
    return 100 * (predicted - observed) / np.where(observed == 0, np.nan, np.abs(observed))


def total_error(predicted: Floats, observed: Floats) -> float:
    """The absolute errors as a percentage of the observed total: small rows cannot sway it."""
    return float(100 * np.abs(predicted - observed).sum() / np.abs(observed).sum())


def project(
    fit: Fit,
    to_year: float | None,
    parameters: Overrides = None,
    *,
    every: float | None = None,
    anchored: bool = False,
) -> Projection:
    """Every step after the last point fitted, and `to_year` itself. None takes a usual horizon.

    `every` replaces the series' own step, except for age groups. `anchored` scales the curve to
    meet the last observation. Raises `Refusal`.
    """
    check_projectable(fit)
    base = base_of(fit)
    to = usual_target(fit) if to_year is None else to_year
    axis, positions = horizon(base.axis, to, every, group_width(fit))
    scale = meeting(fit, parameters) if anchored else 1.0
    values = scale * values_at(fit, positions, parameters)
    if np.isnan(values).all():
        if fit.law.needs_standard:
            raise Refusal("projection.no-standard", label=axis.labels[0])
        raise Refusal("projection.no-value", label=axis.labels[0])
    start = scale * float(values_at(fit, base.positions[-1:], parameters)[0])
    messages = (*doubts(fit, base, start, axis.labels, positions, values), *_remarks(fit, base))
    if scale != 1:
        messages += (note("projection.anchored", factor=scale, label=base.axis.labels[-1]),)
    return Projection(axis, positions, values, messages, scale)


def can_meet(fit: Fit) -> bool:
    """Whether there is a last value by year that the curve may miss."""
    of_rates = fit.law.of_growth and not fit.data.from_counts
    return fit.data.axis.kind == "year" and not (of_rates or fit.law.interpolates)


def meeting(fit: Fit, parameters: Overrides = None) -> float:
    """The factor that takes the curve through the last observation. Raises `Refusal`."""
    base = base_of(fit)
    start = float(values_at(fit, base.positions[-1:], parameters)[0])
    if not start * base.values[-1] > 0:
        raise Refusal("projection.cannot-meet", label=base.axis.labels[-1])
    return float(base.values[-1]) / start


def values_at(fit: Fit, positions: Floats, parameters: Overrides = None) -> Floats:
    """What is projected: the population under a law of rates, and else the de-cumulated curve."""
    population = fit.population(positions, parameters)
    if population is not None:
        return population
    if not fit.data.cumulated:
        return fit.curve(positions, parameters)
    width = group_width(fit)
    ends = positions + width / 2
    return fit.curve(ends, parameters) - fit.curve(ends - (width or fit.step), parameters)


def base_of(fit: Fit) -> Observations:
    """The observations that entered the fit."""
    observed = fitted_on(fit)
    if not observed.used.any():
        raise Refusal("prepare.empty")
    return observed.where(observed.used)


def check_projectable(fit: Fit) -> None:
    if fit.law.sums_rows:
        raise Refusal("projection.closed-schedule", law=fit.law.title)
    _check_spacing(fit)


def _check_spacing(fit: Fit) -> None:
    """A running sum of censuses grows faster wherever they happen to be closer together."""
    data = fit.data
    if data.axis.kind != "year" or fit.recipe.preparation.cumulation != "cumulate":
        return
    present = np.flatnonzero(~np.isnan(data.observed[: data.rows[-1] + 1]))
    uneven = np.abs(np.diff(data.positions[present]) - data.step) > _UNEVEN * data.step
    if uneven.any():
        first, second = (data.axis.labels[row] for row in present[uneven.argmax() :][:2])
        raise Refusal("projection.uneven", first=first, second=second, step=data.step)


def usual_target(fit: Fit) -> float:
    """A round year 10 to 30 years after the series ends, or a round age beyond the last."""
    base = base_of(fit)
    step = group_width(fit) or usual_step(base.axis)
    if base.axis.kind == "year":
        return usual_year(fit.series.axis.starts[-1], step)
    last = base.axis.starts[-1]
    if fit.law.of_mortality and last < 110:
        return 110.0
    reach = max(min(3 * step, 15), step, 5)
    return float(min(5 * math.ceil((last + reach) / 5), _furthest(base.axis)))


def usual_year(last: float, step: float) -> float:
    reach = min(max(3 * step, 10), 30)
    return float(min(10 * math.ceil((math.floor(last) + reach) / 10), LAST_YEAR))


def usual_step(axis: Axis) -> float:
    step = rows.usual_gap(np.array(axis.starts))
    return float(round(step)) if axis.kind == "year" and step > 0.9 else step


def axis_of(kind: AxisKind, starts: Floats, width: float = 0.0) -> Axis:
    def plain(number: float) -> str:
        return f"{number:.3f}".rstrip("0").rstrip(".")

    labels = (f"{plain(s)}-{plain(s + width - 1)}" if width > 1 else plain(s) for s in starts)
    return Axis(kind, tuple(labels), tuple(starts.tolist()), (width,) * len(starts))


def group_width(fit: Fit) -> float:
    return 0.0 if fit.data.from_counts else float(fit.data.widths[fit.data.rows[-1]])


def _furthest(axis: Axis) -> float:
    return OLDEST if axis.kind == "age" and axis.starts[-1] <= OLDEST else LAST_YEAR


def _day(axis: Axis) -> float | None:
    """The share of its year that had passed at the last census, if that has a date."""
    dated = axis.kind == "year" and date_in(axis.labels[-1]) and usual_step(axis) >= 1
    return axis.starts[-1] % 1 if dated else None


def horizon(axis: Axis, to: float, every: float | None, width: float = 0.0) -> tuple[Axis, Floats]:
    """The rows after those of `axis`, and their positions. Raises `Refusal`."""
    day = _day(axis) or 0.0
    last = round(axis.starts[-1] - day, 9)
    if math.isinf(axis.widths[-1]):
        last -= width  # the ages of an open group are themselves still to be given
    if not to <= _furthest(axis):
        if axis.kind == "year":
            raise Refusal("projection.too-late", year=LAST_YEAR)
        raise Refusal("projection.by-age", age=_furthest(axis))
    if to < last + max(width - _CLOSE, _CLOSE):
        raise Refusal("projection.not-later", label=axis.labels[-1], to=to)
    step = width or (every if every and every > 0 else usual_step(axis))
    if not width:
        step *= math.ceil((to - last) / step / _MOST_ROWS)
    count = math.floor((to - last) / step + _CLOSE)
    starts: Floats = np.round(last + step * np.arange(1.0, count + 1), 9)
    if not width:
        starts = np.append(starts[starts < to - _CLOSE], to)
    return axis_of(axis.kind, starts, width), starts + width / 2 + day * (starts % 1 == 0)


def _remarks(fit: Fit, base: Observations) -> list[Message]:
    said = []
    if _day(base.axis) is not None:
        said.append(note("projection.day", date=date_at(base.axis.starts[-1]).isoformat()))
    if fit.law.of_growth and not fit.data.from_counts and (level := fit.law.level):
        size, year = fit.parameters[level], fit.origin
        if level not in fit.recipe.settings:
            said.append(note("projection.index", size=size, year=year))
        elif year > fit.series.axis.starts[0] + _CLOSE:
            said.append(warning("projection.base-moved", size=size, year=year))
    return said


def backtest(fit: Fit, hold: int | None = None, *, anchored: bool = False) -> Backtest:
    """Refit without the last `hold` points, by default a quarter of them. Raises `Refusal`.

    An open age group is neither fitted nor scored, since it is not one more step.
    """
    data = fit.data
    if not fit.free:
        raise Refusal("backtest.given")
    _check_spacing(fit)
    usable = np.flatnonzero(data.used & np.isfinite(data.axis.widths))
    points = len(usable) + data.from_counts
    hold = max(1, points // 4) if hold is None else int(hold)
    most = len(usable) - (2 if fit.law.interpolates else len(fit.free))
    if most < 1:
        raise Refusal("backtest.too-few", points=points, needed=points - most + 1)
    if not 1 <= hold <= most:
        raise Refusal("backtest.hold", most=most)
    kept, held = usable[:-hold], usable[-hold:]
    try:
        short = refit(fit, used=np.isin(np.arange(len(data.used)), kept))
    except Refusal as refusal:
        raise Refusal("backtest.refused", reason=refusal.message) from None
    if data.from_counts:
        counts = fitted_on(fit)
        seen = counts.where(np.isin(np.arange(len(counts.used)), held + 1))
        predicted = values_at(short, seen.positions)
    else:
        held = held[np.isfinite(data.by_group[held])]
        axis = rows.select(data.axis, held.tolist())
        seen, predicted = Observations(axis, data.by_group[held], data.used[held]), short.by_group()
        predicted = predicted[held]
    if not (np.isfinite(predicted).all() and seen.values.any()):
        raise Refusal("backtest.no-value")
    scale = meeting(short) if anchored else 1.0
    return Backtest(short, seen.axis.labels, seen.positions, seen.values, scale * predicted, scale)
