"""Whether a fit is good, fair or poor, and the sentence that says why."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Literal

import numpy as np

from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.light import light_dataclass
from gmdesk.core.messages import Message, Term, Text, note, warning
from gmdesk.core.rounding import to_digits
from gmdesk.core.series.measure import Measure
from gmdesk.core.verdict.interpolated import Case
from gmdesk.core.verdict.misfit import Misfit, spans_powers

Grade = Literal["good", "fair", "poor"]

GRADES: Mapping[Grade, Term] = {
    "good": Term("Good", context="a fit"),
    "fair": Term("Fair", context="a fit"),
    "poor": Term("Poor", context="a fit"),
}
"""Best first."""
_IN_ORDER = tuple(GRADES)

DAMNING = frozenset(
    f"projection.{name}"
    for name in (
        "runs-away",
        "collapses",
        "negative",
        "impossible-rate",
        "speeds-up",
        "implausible",
        "over-one",
        "no-value",
    )
) | {"trends.runs_away", "trends.implausible"}
"""What an analysis may say of a fit that makes it poor, however close it is to its table."""
_WEAKENING = frozenset(
    (
        "projection.starts-above",
        "projection.starts-below",
        "projection.base-matters",
        "backtest.poor",
        "range.far",
        "range.erratic",
        "trends.far",
        "trends.backtest_poor",
        "trends.crosses_one",
        "trends.loose",
    )
)
"""What makes it fair at best."""

_LIMITS = {
    "survivors": (1.0, 3.0),
    "exact-ages": (1.0, 3.0),
    "totals": (2.0, 5.0),
    "growth-rates": (10.0, 25.0),
}
"""The largest errors, in per cent, of a good and of a fair fit."""
_USUAL_LIMITS, _MORTALITY_LIMITS = (5.0, 10.0), (10.0, 20.0)
_MOSTLY_CHANCE = 35.0
"""With an error by chance of this many per cent, almost any curve would pass."""
_EXACT = 0.005


@light_dataclass(slots=True)
class Verdict:
    grade: Grade
    reason: Message
    """One sentence. Its `row` is the row that it names, if it names one."""
    error: float | None
    """In per cent, on the table's own scale; None where every value is zero."""

    @property
    def title(self) -> Term:
        return GRADES[self.grade]

    @property
    def message(self) -> Message:
        """The grade and its reason in one line, which is a warning if the fit is poor."""
        return self.line(self.reason)

    def line(self, reason: Text) -> Message:
        """The same, for one who has put the reason into words already."""
        kind = warning if self.grade == "poor" else note
        return kind("verdict.line", row=self.reason.row, grade=self.title, reason=reason)

    def given(self, messages: Iterable[Message]) -> "Verdict":
        """The verdict once these things have been said of what follows from the fit."""
        said = [m for m in messages if m.code in DAMNING or m.code in _WEAKENING]
        if not said:
            return self
        damning = next((message for message in said if message.code in DAMNING), None)
        if damning and self.grade != "poor":
            return replace(self, grade="poor", reason=damning)
        doubt = next((message for message in said if message.code in _WEAKENING), None)
        return replace(self, grade="fair", reason=doubt) if doubt and self.grade == "good" else self


class Verdicts:
    """Those of a stack of series. `ranks` index `GRADES`; a sentence is made when asked for."""

    def __init__(
        self,
        data: Prepared,
        misfit: Misfit,
        measures: Sequence[Measure],
        free: int,
        own: Sequence[Case] = (),
    ) -> None:
        self.misfit, self._data = misfit, data
        by_age = data.axis.kind == "age"
        self._relative = np.broadcast_to(
            [by_age and spans_powers(measure) for measure in measures], misfit.error.shape
        )
        good, fair = np.array([_LIMITS.get(m.kind, _USUAL_LIMITS) for m in measures]).T
        good = np.where(self._relative, _MORTALITY_LIMITS[0], good)
        fair = np.where(self._relative, _MORTALITY_LIMITS[1], fair)
        self.limits = good
        """The largest error of a good fit, in per cent, but for chance."""
        error, chance, spread = misfit.error, misfit.chance, misfit.chance_spread
        close = error <= np.maximum(np.hypot(good, chance), chance + 2 * spread)
        near = error <= np.maximum(np.hypot(fair, chance), chance + 4 * spread)
        jumpy = (misfit.by_fives <= np.minimum(fair, 0.6 * error)) & ~close
        always = np.ones(len(error), dtype=bool)
        cases: list[Case] = [
            *own,
            (misfit.impossible_row >= 0, 2, self._impossible),
            (np.isnan(error), 1, lambda _: note("verdict.all_zero")),
            (close & (len(data.rows) <= free), 1, lambda _: note("verdict.unchecked")),
            (close & (misfit.wild_row >= 0), 1, self._wild),
            (close & (misfit.rising_row >= 0), 1, self._rising),
            (close & (misfit.noise > _MOSTLY_CHANCE), 1, self._sentence("verdict.too_few")),
            (error < _EXACT, 0, lambda _: note("verdict.exact")),
            (error <= good, 0, self._sentence("verdict.close")),
            (close, 0, self._sentence("verdict.close_but_for_chance")),
            (jumpy & misfit.heaped, 1, self._sentence("verdict.heaped")),
            (jumpy, 1, self._sentence("verdict.jumpy")),
            (near, 1, self._off),
            (always, 2, self._off),
        ]
        self._cases = np.argmax([where for where, _, _ in cases], axis=0)
        self._reasons = [reason for _, _, reason in cases]
        self.ranks = np.array([rank for _, rank, _ in cases])[self._cases]

    def __getitem__(self, index: int) -> Verdict:
        error, grade = self.misfit.error.item(index), _IN_ORDER[self.ranks.item(index)]
        reason = self._reasons[self._cases.item(index)](index)
        return Verdict(grade, reason, None if math.isnan(error) else error)

    def _sentence(self, code: str) -> Callable[[int], Message]:
        misfit = self.misfit
        return lambda i: note(
            code,
            error=to_digits(misfit.error.item(i), 2),
            groups=to_digits(misfit.by_fives.item(i), 2),
        )

    def _at(self, code: str, index: int, row: int) -> Message:
        misfit = self.misfit
        seen, fitted = misfit.observed.item(index, row), misfit.fitted.item(index, row)
        ceiling = float(misfit.ceiling[index])
        whole = seen.is_integer() and abs(fitted) >= 10
        digits = 6 if code == "verdict.over" else 3
        return note(
            code,
            row=row,
            label=self._data.axis.labels[row],
            error=to_digits(misfit.error.item(index), 2),
            observed=seen if whole else to_digits(seen, 4),
            fitted=round(fitted) if whole and digits == 3 else to_digits(fitted, digits),
            ceiling=ceiling,
        )

    def _impossible(self, index: int) -> Message:
        row = int(self.misfit.impossible_row[index])
        negative = self.misfit.fitted[index, row] < 0
        return self._at("verdict.negative" if negative else "verdict.over", index, row)

    def _wild(self, index: int) -> Message:
        return self._at("verdict.wild", index, int(self.misfit.wild_row[index]))

    def _rising(self, index: int) -> Message:
        return self._at("verdict.rising", index, int(self.misfit.rising_row[index]))

    def _off(self, index: int) -> Message:
        return self._at("verdict.off", index, int(self.misfit.worst_row[index]))
