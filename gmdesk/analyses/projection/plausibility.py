"""Reasons to doubt a projection by year, judged against what the series itself has done."""

from collections.abc import Iterator, Sequence

import numpy as np

from gmdesk.core.fitting.fitted_measure import prepared_measure
from gmdesk.core.fitting.observations import Observations
from gmdesk.core.fitting.result import Fit
from gmdesk.core.forecast.sizes import may_be_population
from gmdesk.core.messages import Message, note, warning
from gmdesk.core.series import Floats
from gmdesk.core.series.census import growth_rates
from gmdesk.core.series.measure import Measure

IMPOSSIBLE_RATE = 0.06
"""Natural increase stays under about 4.5% a year."""
RUNAWAY = 1.5
"""Times what the fastest observed growth would give."""
TENFOLD = 10.0
JUMP = 0.02
SPEED_UP = 0.01
"""A yearly rate this much above the recent one needs a reason that a curve cannot give."""


@np.errstate(all="ignore")
def doubts(
    fit: Fit,
    base: Observations,
    start: float,
    labels: Sequence[str],
    positions: Floats,
    values: Floats,
) -> list[Message]:
    """`start` is the curve's own value at the last observation."""
    measure = prepared_measure(fit.series, fit.recipe)
    found = list(_impossible(fit, measure, base, labels, values))
    of_rates = fit.law.of_growth and not fit.data.from_counts
    if of_rates or (base.values > 0).all():
        past = base.values if of_rates else growth_rates(base.positions, base.values)
        last = start if of_rates else float(base.values[-1])
        elapsed = positions - base.positions[-1]
        found += _of_size(last, past, elapsed, values, labels)
        if of_rates or may_be_population(measure):
            rates = growth_rates(np.append(0.0, elapsed), np.append(start, values))
            found += _of_rates(past, rates, labels)
        if measure.kind == "totals" and not (of_rates or fit.law.interpolates):
            found += _of_speed(base, float(positions[-1]), float(values[-1]), labels[-1])
        if abs(start / last - 1) > JUMP:
            found.append(_jump(100 * (start / last - 1), base.axis.labels[-1]))
    span, reach = np.ptp(base.positions), positions[-1] - base.positions[-1]
    if reach > span + 0.5:
        found.append(note("projection.long", reach=round(reach), span=round(span)))
    return found


def _impossible(
    fit: Fit, measure: Measure, base: Observations, labels: Sequence[str], values: Floats
) -> Iterator[Message]:
    if np.isnan(values).any():
        yield warning("projection.gaps", label=labels[int(np.isnan(values).argmax())])
    if (values < 0).any() and (base.values >= 0).all():
        yield warning("projection.negative", label=labels[int((values < 0).argmax())])
    ceiling = measure.ceiling or 1.0
    if not fit.law.of_growth and (values > ceiling).any() and np.abs(base.values).max() <= ceiling:
        label = labels[int((values > ceiling).argmax())]
        yield warning("projection.over-one", label=label, ceiling=ceiling)


def _jump(percent: float, label: str) -> Message:
    if percent > 0:
        return warning("projection.starts-above", percent=percent, label=label)
    return warning("projection.starts-below", percent=-percent, label=label)


def _of_size(
    last: float, past: Floats, elapsed: Floats, values: Floats, labels: Sequence[str]
) -> Iterator[Message]:
    times = values / last
    highest = np.minimum(RUNAWAY * np.exp(past.max(initial=0) * elapsed), TENFOLD)
    lowest = np.maximum(np.exp(past.min(initial=0) * elapsed) / 2, 1 / TENFOLD)
    if (times > highest).any():
        row = int((times > highest).argmax())
        yield warning("projection.runs-away", label=labels[row], times=float(times[row]))
    elif (times < lowest).any() and not (times < 0).any():
        row = int((times < lowest).argmax())
        yield warning("projection.collapses", label=labels[row], percent=100 * float(times[row]))


def _of_speed(base: Observations, year: float, value: float, label: str) -> Iterator[Message]:
    """A long base period can hide a recent slowing, however high its R²."""
    years, counts = base.positions, base.values
    since = max(int(np.searchsorted(years, years[-1] - 4.5)) - 1, 0)
    recent, ahead = growth_rates(
        np.array([years[since], years[-1], year]), np.array([counts[since], counts[-1], value])
    )
    if ahead > max(recent, 0) + SPEED_UP:
        yield warning(
            "projection.speeds-up",
            label=label,
            rate=100 * float(ahead),
            recent=100 * float(recent),
            since=base.axis.labels[since],
        )


def _of_rates(past: Floats, rates: Floats, labels: Sequence[str]) -> Iterator[Message]:
    """Migration can take a small place past the usual bound, so its own past may widen that."""
    beyond = (rates > max(IMPOSSIBLE_RATE, 1.1 * past.max(initial=0))) | (
        rates < min(-IMPOSSIBLE_RATE, 1.1 * past.min(initial=0))
    )
    if beyond.any():
        row = int(beyond.argmax())
        yield warning("projection.impossible-rate", label=labels[row], rate=100 * float(rates[row]))
