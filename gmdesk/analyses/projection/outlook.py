"""A projection with all that it is judged by: its range, its rivals and their backtests."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from gmdesk.analyses.projection.base_periods import BasePeriod, base_periods, disagreement
from gmdesk.analyses.projection.extrapolation import (
    Backtest,
    backtest,
    base_of,
    can_meet,
    project,
    values_at,
)
from gmdesk.analyses.projection.recommended import (
    Range,
    Recommended,
    is_recommended,
    recommended_for,
)
from gmdesk.analyses.subject import Subject
from gmdesk.analyses.years import shown_size, size_format
from gmdesk.core.fitting.observations import around
from gmdesk.core.fitting.result import Fit
from gmdesk.core.forecast.past_errors import USUAL_LEVEL, WIDE_LEVEL
from gmdesk.core.messages import Message, Refusal, Term, Text, note, warning
from gmdesk.core.progress import Progress, silent
from gmdesk.core.series import Floats, finite_or_missing
from gmdesk.core.series.census import growth_rates
from gmdesk.core.verdict import DAMNING

RECOMMENDED, RULER = Term("Recommended", context="a projection"), Term("Ruler")
_OF_PARAMETERS = ("uncertainty.by_", "uncertainty.unbounded")
_POOR_BACKTEST = 10.0  # per cent


@dataclass(frozen=True, eq=False)
class Rival:
    """Another projection of the same values. `foretold` is for the rows of the backtest."""

    key: str
    name: Text
    at: Callable[[Floats], Floats]
    foretold: Floats | None = None


class Outlook:
    """Raises `Refusal`. The settings are those of `section.py`."""

    def __init__(
        self, subject: Subject, settings: Mapping[str, Any], progress: Progress = silent
    ) -> None:
        self.fit = fit = subject.fit
        self.anchored = bool(settings.get("anchored")) and can_meet(fit)
        every = settings.get("every")
        self.projection = project(fit, settings.get("to"), every=every, anchored=self.anchored)
        self.base, self.whole = base_of(fit), around(fit, subject.others)
        self.start = float(self.base.positions[-1])
        self.of_rates = fit.law.of_growth and not fit.data.from_counts
        self.size = float(
            self.at(self.base.positions[-1:])[0] if self.of_rates else self.base.values[-1]
        )
        self.format = size_format([self.size] if self.of_rates else self.base.values[-2:])
        self.recommended = recommended_for(fit)
        self._choose_ranges(subject)
        self.test: Backtest | None = None
        try:
            self.test = backtest(fit, settings.get("hold"), anchored=self.anchored)
            self._tested = _judged(self.test)
        except Refusal as refusal:
            self._tested = note("backtest.none", reason=refusal.message)
        self.held = self._held_back()
        self.rivals = self._rivals(settings.get("rate"))
        self.periods: list[BasePeriod] = base_periods(
            fit, self.projection, self.whole, subject.others, progress, anchored=self.anchored
        )
        self.messages = self._messages()
        self.verdict = fit.verdict.given(self.messages)

    def at(self, positions: Floats) -> Floats:
        return self.projection.scale * values_at(self.fit, positions)

    def _choose_ranges(self, subject: Subject) -> None:
        """Past errors where they are known, and else the band of the law's parameters."""
        own = self.recommended
        self.from_errors = own if own and (own.of_population or self.fit.law.interpolates) else None
        self._band = None if self.from_errors else subject.uncertainty
        self.levels: list[float] = []
        if self.from_errors and self.from_errors.width is not None:
            self.levels = list(
                dict.fromkeys([USUAL_LEVEL, WIDE_LEVEL, subject.level or WIDE_LEVEL])
            )
        elif self._band and self._band.region:
            self.levels = [self._band.level]

    def range(self, positions: Floats, level: float) -> Range:
        """At one of `levels`. The recommended range is stretched to hold another law's values."""
        values = self.at(positions)
        if self.from_errors:
            low, high = self.from_errors.range(positions, level)
            return np.fmin(low, values), np.fmax(high, values)
        scale = self.projection.scale
        band = self._band and self._band.band(lambda p: scale * values_at(self.fit, positions, p))
        assert band
        never_negative = self.size > 0 and self.fit.law.positive
        return np.maximum(band[0], np.where(never_negative & (values >= 0), 0.0, -np.inf)), band[1]

    def _held_back(self) -> tuple[Floats, Floats]:
        """The dates and values that every method is tested on, even where the law cannot be."""
        if self.test:
            return self.test.positions, self.test.observed
        count = max(1, len(self.base.values) // 4)
        return self.base.positions[-count:], self.base.values[-count:]

    def _rivals(self, rate: float | None) -> list[Rival]:
        rivals, own, dates = [], self.recommended, self.held[0]
        if own:
            earlier = own.before(float(dates[0]))
            if not is_recommended(self.fit):
                foretold = earlier.at(dates) if earlier else None
                rivals.append(Rival("recommended", RECOMMENDED, own.at, foretold))
            rivals.append(
                Rival("ruler", RULER, own.ruler, earlier.ruler(dates) if earlier else None)
            )
        latest = last_rate(self.fit)
        if latest is not None and (rate is not None or own is None):
            percent = latest if rate is None else rate
            name = note("projection.exponential", rate=percent)
            rivals.append(Rival("exponential", name, lambda at: self._exponential(percent, at)))
        return rivals

    @np.errstate(over="ignore")
    def _exponential(self, percent: float, positions: Floats) -> Floats:
        values = self.size * np.exp(percent / 100 * (positions - self.start))
        return finite_or_missing(values)

    def _messages(self) -> tuple[Message, ...]:
        """What makes it poor comes first."""
        said = list(self.projection.messages)
        if self.from_errors and not any(message.code in DAMNING for message in said):
            said += self._implausible(self.from_errors)
        said += [self._tested, *disagreement(self.periods, self.projection.labels[-1])]
        said += self._of_range()
        return tuple(sorted(said, key=lambda m: (m.code not in DAMNING, m.level == "note")))

    def _implausible(self, own: Recommended) -> list[Message]:
        low, high = (edge[0] for edge in own.range(self.projection.positions[-1:], WIDE_LEVEL))
        value = self.projection.values[-1]
        if not own.of_population or not (value < low or value > high):
            return []
        sizes = {"value": value, "low": low, "high": high}
        shown = {key: shown_size(size, self.format) for key, size in sizes.items()}
        return [warning("projection.implausible", label=self.projection.labels[-1], **shown)]  # type: ignore[arg-type]

    def _of_range(self) -> list[Message]:
        if self.from_errors:
            said = self.from_errors.remarks(self.fit.series, float(self.projection.positions[-1]))
            borrowed = self.levels and not is_recommended(self.fit)
            return [*said, note("range.borrowed")] if borrowed else said
        if self._band is None:
            return []
        if self._band.region is None:
            return [self._band.reason] if self._band.reason else []
        return [m for m in self._band.messages if not m.code.startswith(_OF_PARAMETERS)]


def last_rate(fit: Fit) -> float | None:
    """The latest growth rate of the base period in per cent, where an exponential makes sense."""
    base = base_of(fit)
    if base.axis.kind != "year":
        return None
    if fit.law.of_growth and not fit.data.from_counts:
        return 100 * float(base.values[-1])
    rates = growth_rates(base.positions[-2:], base.values[-2:])
    return 100 * float(rates[0]) if len(rates) and np.isfinite(rates[0]) else None


def _judged(test: Backtest) -> Message:
    last = base_of(test.fit).axis.labels[-1]
    if test.fit.law.of_growth and not test.fit.data.from_counts:
        points = 100 * float(np.abs(test.predicted - test.observed).mean())
        return note("backtest.rates", last=last, points=points)
    if test.error > _POOR_BACKTEST:
        return warning("backtest.poor", last=last, error=test.error)
    return note("backtest.error", last=last, error=test.error)
