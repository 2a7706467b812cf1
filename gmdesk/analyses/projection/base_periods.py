"""The same projection from other base periods, which tells more of it than R² does."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from gmdesk.analyses.projection.extrapolation import (
    Projection,
    base_of,
    check_projectable,
    meeting,
    values_at,
)
from gmdesk.core.fitting.observations import Observations
from gmdesk.core.fitting.result import Fit
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.messages import Message, Refusal, warning
from gmdesk.core.progress import Progress, silent
from gmdesk.core.series import Series

MUCH = 0.10
_MOST = 8


@dataclass(frozen=True, slots=True)
class BasePeriod:
    """`value` is the projection for the last year asked for."""

    first: str
    last: str
    points: int
    r2: float | None
    value: float
    chosen: bool


def base_periods(
    fit: Fit,
    projection: Projection,
    whole: Observations,
    others: Mapping[str, Series],
    progress: Progress = silent,
    *,
    anchored: bool = False,
) -> list[BasePeriod]:
    """Base periods that end where the fit's does and begin elsewhere, the fit's own among them."""
    own = _period(fit, projection, projection.scale, chosen=True)
    if not fit.free or fit.law.interpolates or whole.axis.kind != "year" or _tied_to_origin(fit):
        return [own]
    used = np.flatnonzero(whole.used)
    latest = used[-1] + 1 - max(len(fit.free) + fit.data.from_counts, 2)
    firsts = sorted({round(row) for row in np.linspace(0, max(latest, 0), _MOST)})
    found = {own.first: own}
    for done, row in enumerate(firsts):
        progress(done / len(firsts))
        steps = replace(fit.recipe.preparation, first=whole.axis.starts[row])
        try:
            other = fit_series(fit.series, replace(fit.recipe, preparation=steps), others)
            check_projectable(other)
            scale = meeting(other) if anchored else 1.0
        except Refusal:
            continue
        period = _period(other, projection, scale, chosen=False)
        if np.isfinite(period.value):
            found.setdefault(period.first, period)
    return sorted(found.values(), key=lambda period: -period.points)


def disagreement(periods: list[BasePeriod], label: str) -> list[Message]:
    """A warning that names the shortest of the base periods whose answer differs much.

    One that is off by a factor of two is named only for want of another.
    """
    own = next(period for period in periods if period.chosen)
    apart = [p for p in periods if abs(p.value - own.value) > MUCH * abs(own.value)]
    if not apart:
        return []
    apart = [p for p in apart if own.value / 2 < p.value < 2 * own.value] or apart
    other = apart[-1] if apart[-1].points < own.points else apart[0]
    return [
        warning(
            "projection.base-matters",
            label=label,
            own=own.value,
            other=other.value,
            first=other.first,
            last=other.last,
        )
    ]


def _period(fit: Fit, projection: Projection, scale: float, *, chosen: bool) -> BasePeriod:
    labels = base_of(fit).axis.labels
    value = scale * float(values_at(fit, projection.positions[-1:])[0])
    return BasePeriod(labels[0], labels[-1], len(labels), fit.goodness.r2, value, chosen)


def _tied_to_origin(fit: Fit) -> bool:
    if fit.law.of_growth and not fit.data.from_counts:
        return True
    return any(p.key in fit.recipe.settings and not p.timeless for p in fit.law.parameters)
