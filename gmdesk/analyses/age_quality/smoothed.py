"""A table's groups and single ages after a smoothing or a fit, and what that did to them."""

import math
from dataclasses import dataclass

import numpy as np

from gmdesk.analyses.age_quality.counts import WIDTH, AgeCounts
from gmdesk.analyses.age_quality.smoothing import FORMULAS
from gmdesk.analyses.single_ages.graduation import spread
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Term, warning
from gmdesk.core.rounding import roughly
from gmdesk.core.series import Axis, Floats
from gmdesk.core.series.measure import measure_of
from gmdesk.core.series.rows import as_groups, matching, summed

METHODS = {
    "carrier-farrag": Term("Carrier-Farrag"),
    "karup-king-newton": Term("Karup-King-Newton"),
    "arriaga": Term("Arriaga"),
    "united-nations": Term("United Nations"),
    "strong": Term("Strong", context="smoothing"),
    "none": Term("Five-year groups only"),
}
_FAR = 0.3
"""A change in a group, as a share of it, that at the oldest ages is the fault of the formula."""


@dataclass(frozen=True, eq=False)
class Smoothed:
    """`by_group` has the reported count wherever the method gives none, or a negative one."""

    counts: AgeCounts
    method: str
    by_group: Floats
    reached: bool
    messages: tuple[Message, ...]

    @property
    def change(self) -> float:
        """In the total; 0 when it is only rounding."""
        change = float(np.nansum(self.by_group - self.counts.by_group))
        return change if abs(change) > 1e-9 * self.counts.total else 0.0

    def on(self, axis: Axis) -> Floats:
        """In other rows; NaN in one that its own do not make up."""
        if self.counts.has_singles and 1 in axis.widths:
            return summed(self.by_row(), matching(self.counts.rows, axis))
        return summed(self.by_group, matching(self.counts.groups, axis))

    def by_row(self) -> Floats:
        """Smooth values for a table of single ages, which add up to `by_group`.

        Deaths under five keep their reported pattern, which no smooth curve follows.
        """
        counts, values = self.counts, self.counts.series.values.copy()
        sources = matching(counts.rows, counts.groups)
        for run in counts.runs:
            rows = [row for group in sources[run] for row in group]
            totals, widths = self.by_group[run], (WIDTH,) * (run.stop - run.start)
            infants = counts.groups.starts[run.start] == 0 and counts.by_group[run.start] > 0
            if infants and measure_of(counts.series).subject == "deaths":
                early = values[rows[:WIDTH]] * totals[0] / counts.by_group[run.start]
                values[rows[:WIDTH]] = early
                rows, totals, widths = rows[WIDTH:], totals[1:], widths[1:]
            if len(widths) > 1:
                values[rows] = spread(totals, widths)
            elif widths:
                values[rows] = totals[0] / WIDTH
        return values


def smooth(counts: AgeCounts, method: str) -> Smoothed:
    reported, labels, title = counts.by_group, counts.groups.labels, METHODS[method]
    if method == "none":
        return Smoothed(counts, method, reported, bool(counts.runs), ())
    found = _by_formula(counts, method)
    if np.isnan(found).all():
        last = 69 if method == "strong" else 29
        why = counts.lack(0, last, WIDTH)
        said = warning("quality.cannot_smooth", method=title, last=last, why=why)
        return Smoothed(counts, method, reported, False, (said,))
    messages = []
    if (negative := found < 0).any():
        if method != "united-nations":  # both halves of the decade, so that its total is kept
            decades = np.array(counts.groups.starts) // 10
            negative = np.isin(decades, decades[negative])
        groups = tuple(labels[row] for row in np.flatnonzero(negative))
        messages.append(warning("quality.negative", method=title, groups=groups))
        found[negative] = np.nan
    result = Smoothed(counts, method, np.where(np.isnan(found), reported, found), True, ())
    return Smoothed(counts, method, result.by_group, True, (*messages, *_doubts(result)))


def _by_formula(counts: AgeCounts, method: str) -> Floats:
    found = np.full(len(counts.groups), np.nan)
    for run in counts.runs:
        found[run] = FORMULAS[method](counts.by_group[run], int(counts.groups.starts[run.start]))
    return found


def _doubts(smoothed: Smoothed) -> list[Message]:
    counts, title, said = smoothed.counts, METHODS[smoothed.method], []
    if change := smoothed.change:
        code = "quality.strong_total" if smoothed.method == "strong" else "quality.total"
        said.append(
            warning(
                code,
                method=title,
                change=roughly(change),
                percent=roughly(100 * change / counts.total),
            )
        )
    reported, unit = counts.by_group, counts.people_per_unit
    # Carrier-Farrag follows a steep fall, so what it moves too is misreporting being put right.
    references = (reported, _by_formula(counts, "carrier-farrag"))
    moved = np.nan_to_num(np.fmin(*(np.abs(smoothed.by_group - one) for one in references)))
    far = (moved > _FAR * reported) & (moved**2 > 25 * (reported + 1 / unit) / unit)
    if rows := np.flatnonzero(far & (np.array(counts.groups.starts) >= 80)).tolist():
        before, after = (roughly(one[rows[-1]]) for one in (reported, smoothed.by_group))
        label = counts.groups.labels[rows[-1]]
        said.append(
            warning("quality.oldest", method=title, label=label, before=before, after=after)
        )
    return said


def fitted_on(counts: AgeCounts, fit: Fit | Message, axis: Axis) -> Floats | None:
    """The fitted counts in the rows that the fit used; None if it is not a fit of these counts.

    A fit of the counts over a constant, such as their total, is brought back to their scale.
    """
    if isinstance(fit, Message):
        return None
    sources = matching(as_groups(fit.data.axis), axis)
    fitted = summed(np.where(fit.data.used, fit.by_group(), np.nan), sources)
    observed, reported = summed(fit.data.by_group, sources), counts.on(axis)
    both = np.isfinite(fitted + observed + reported)
    if not observed[both].sum() > 0:
        return None
    scale = reported[both].sum() / observed[both].sum()
    if not math.isfinite(scale) or not np.allclose(scale * observed[both], reported[both]):
        return None
    return np.where(both & (fitted >= 0), scale * fitted, np.nan)
