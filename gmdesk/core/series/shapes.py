"""What the values of a series look like, whatever they are called."""

import functools
import math
from collections.abc import Iterator, Sequence

import numpy as np

from gmdesk.core.series import Axis, Floats, Mask, Series, rows
from gmdesk.core.series.labels import parse_age

_ADULT = 30


def childbearing_ages(axis: Axis) -> bool:
    """Whether the rows span the ages of childbearing and no others."""
    starts = axis.starts
    return axis.kind == "age" and bool(starts) and 10 <= starts[0] <= 20 and 39 <= starts[-1] <= 55


def shapes_of(series: Sequence[Series]) -> Iterator["Shape"]:
    """For series of one length. What every series is asked is worked out for all at once."""
    values = np.array([one.values for one in series], dtype=float)
    present = np.isfinite(values)
    filled = np.where(present, values, 0.0)
    count = present.sum(axis=1)
    with np.errstate(over="ignore", invalid="ignore"):
        steps = np.diff(values, axis=1)
        facts = (
            count,
            np.abs(filled).max(axis=1, initial=0),
            filled.min(axis=1, initial=0) < 0,
            (filled == np.rint(filled)).all(axis=1),
            filled.sum(axis=1),
            (steps > 0).sum(axis=1),
            (steps < 0).sum(axis=1),
        )
    for one, *own in zip(series, *(fact.tolist() for fact in facts), strict=True):
        yield Shape(one, *own)


class Shape:
    """`top` is the largest size; `rises` and `falls` count the steps between neighbours."""

    def __init__(
        self,
        series: Series,
        count: int,
        top: float,
        negative: bool,
        whole: bool,
        total: float,
        rises: int,
        falls: int,
    ) -> None:
        self._series, self.axis = series, series.axis
        self.count, self.top, self.total = count, top, total
        self.negative, self.whole, self.rises, self.falls = negative, whole, rises, falls

    @functools.cached_property
    def values(self) -> Floats:
        """Those that are present."""
        return self._series.values[np.isfinite(self._series.values)]

    @functools.cached_property
    def starts(self) -> Floats:
        return np.array(self.axis.starts)[np.isfinite(self._series.values)]

    @functools.cached_property
    def _widths(self) -> Floats:
        return _group_widths(self.axis)[np.isfinite(self._series.values)]

    @property
    def high(self) -> float:
        """The size that nearly all values keep under: one may be mistyped, or close a table."""
        if self.count < 5:
            return self.top
        return float(np.sort(np.abs(self.values))[-1 - max(1, self.count // 10)])

    @property
    def at_points(self) -> bool:
        """Whether the rows are bare and can be no starts of age groups, such as 15.5 and 18.5."""
        axis = self.axis
        return not any(axis.widths) and (axis.kind != "age" or any(s % 1 for s in axis.starts))

    def are_shares(self, tolerance: float) -> bool:
        """Whether the values add up to 1 or to 100."""
        near = abs(self.total - 1) <= tolerance or abs(self.total / 100 - 1) <= tolerance
        return near and not self.negative and self.count > 2

    @property
    def is_pyramid(self) -> bool:
        """Whether they cover all ages, and thin out as a population does."""
        if self.count < 5 or self.starts[0] > 0 or self.starts[-1] < 60:
            return False
        dense = self.values / self._widths
        return bool(dense[0] > 0.4 * dense.max() and dense[-2] < 0.6 * dense[:-2].max())

    @property
    def is_deaths(self) -> bool:
        """Whether counts from birth drop steeply after infancy, and climb again in old age."""
        from_birth = self.axis.kind == "age" and self.count >= 8 and self.axis.starts[0] <= 0
        if not from_birth or self.starts[0] > 0 or self.starts[-1] < 60:
            return False
        dense, starts = self.values / self._widths, self.starts
        young, old = dense[(starts >= 5) & (starts < 15)], dense[:-1][starts[:-1] >= 50]
        return bool(len(young) and len(old) and min(dense[0], old.max()) > 3 * young.max() + 1)

    @property
    def is_fertility(self) -> bool:
        """Whether they are a hump over the ages of childbearing."""
        if self.count < 5 or self.negative or not childbearing_ages(self.axis):
            return False
        return bool(self.values[-1] < 0.6 * self.top and self.values[0] < self.top)

    def is_mortality(self, steepness: float = 8.0) -> bool:
        """Whether they rise through adult ages, faster and faster, as death rates do."""
        if self.axis.kind != "age" or self.count < 4 or self.negative or self.starts[-1] < 50:
            return False
        starts = self.starts
        adult = (starts >= _ADULT) & (starts < (90 if starts[0] < 70 else 105))
        adult &= self.values > 0
        if adult.sum() < 4:
            return False
        ages, logs = starts[adult], np.log(self.values[adult])
        slope, level = np.polyfit(ages, logs, 1)
        close = np.median(np.abs(logs - level - slope * ages)) < 0.06 * slope * np.ptp(ages)
        late = ages >= ages[-1] - max(15, ages[-1] - ages[-3])
        goes_on = np.polyfit(ages[late], logs[late], 1)[0] > 0.55 * slope
        return bool(math.log(steepness) / 45 < slope < 0.2 and close and goes_on)

    @functools.cached_property
    def ages(self) -> tuple[Floats, Floats] | None:
        """The start and width of each value's age group, which by year is one of its keys."""
        if self.axis.kind == "age":
            return self.starts, self._widths
        span = parse_age(dict(self._series.keys).get("Age", ""))
        if span is None:
            return None
        return np.full(self.count, span.start), np.full(self.count, min(span.width or 1, 10))

    def over_usual_in_old_age(self, *, probabilities: bool = False) -> float:
        """How many times the usual mortality they are from 70 to 90, where it varies least."""
        old = (self.starts >= 70) & (self.starts < 90)
        return self.over_usual_mortality(probabilities=probabilities, among=old)

    def over_usual_mortality(self, *, probabilities: bool, among: Mask | bool = True) -> float:
        """How many times the values are those of a middling life table, at the median age."""
        positive = (self.values > 0) & among
        if self.ages is None or not positive.any():
            return 1.0
        starts, widths = (line[positive] for line in self.ages)
        usual = 6e-4 + 6e-5 * np.exp(0.088 * np.minimum(starts + widths / 2, 105))
        usual += np.where(starts == 0, 0.02 / widths, 0)
        if probabilities:
            usual = -np.expm1(-usual * widths)
        return float(np.median(self.values[positive] / usual))

    @property
    def only_falls(self) -> bool:
        """But for one value that may be mistyped."""
        if self.count < 3 or self.negative or self.rises > (self.count > 8):
            return False
        return bool(self.values[0] > self.values[-1])

    @property
    def has_radix(self) -> bool:
        """Whether they start from a round number at birth, as survivors do."""
        first, second = self.values[:2]
        round_ = abs(math.log10(first) - round(math.log10(first))) < 1e-9
        return bool(round_ and self.starts[0] == 0 and second > 0.6 * first) and (
            first >= 1000 or not self.whole
        )

    @property
    def is_survival(self) -> bool:
        """Survivors fall slowly and then fast; a population pyramid falls from the start."""
        if self.count < 4 or not self.only_falls:
            return False
        if self.has_radix:
            return True
        values, starts = self.values, self.starts
        exact = not any(0 < width < math.inf for width in self.axis.widths)
        # At birth they would be the radix itself.
        if not exact or self.rises or starts[0] == 0 or -math.log10(values[0]) % 1 > 0.15:
            return False
        alive = values > 0
        hazards = -np.diff(np.log(values[alive])) / np.diff(starts[alive])
        slowly = values[len(values) // 3] > 0.75 * values[0]
        return bool(slowly and hazards[-1] > 8 * hazards[: len(hazards) // 2 + 1].min())

    @functools.cached_property
    def rising(self) -> Floats | None:
        """The values, if they only rise; one that seems mistyped is mended."""
        if self.count < 4 or self.falls > 1 or self.rises < 0.5 * (self.count - 1):
            return None
        values = self.values
        falls = np.flatnonzero(np.diff(values) < 0)
        if not len(falls):
            return values
        at = int(falls[0])
        if len(falls) > 1 or len(values) < 8 or not 0 < at < len(values) - 2:
            return None
        for wrong in (at + 1, at):
            mended = values.copy()
            mended[wrong] = (values[wrong - 1] + values[wrong + 1]) / 2
            if (np.diff(mended) >= 0).all() and values[at + 1] < 0.75 * values[at]:
                return mended
        return None

    @property
    def is_running_sum(self) -> bool:
        """Whether they rise by steps that look like age groups: past their peak, or level.

        Counts that merely rise with age, such as deaths, do so by ever larger steps.
        """
        values = self.rising
        if values is None or self.count < 5 or self.negative:
            return False
        steps = np.diff(values[:-1] if math.isinf(self.axis.widths[-1]) else values)
        peak, first = steps.max(), values[0]
        if self.at_points or self._widths[0] == 1:  # the first sum may hold earlier ages too
            first /= 2.5
        if first > 1.5 * steps[:2].max():
            return False
        level = steps[-1] < 1.1 * steps[0] and peak < 1.5 * steps[0] and values[0] > 0.5 * steps[0]
        waning = steps[-1] < peak * (0.6 if len(steps) >= 9 else 0.25)
        return bool(level or (waning and steps.argmax() < len(steps) / 2))


@functools.lru_cache(maxsize=64)
def _group_widths(axis: Axis) -> Floats:
    return rows.closed_widths(rows.as_groups(axis))
