"""Ways to look at a fit under any parameters: as fitted, cumulated, by group or by age band."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from gmdesk.analyses.fit.section import value_title
from gmdesk.analyses.single_ages.table import observed_points
from gmdesk.core.fitting.fitted_measure import prepared_measure
from gmdesk.core.fitting.result import Fit, Overrides
from gmdesk.core.messages import Refusal, Term, Text, note
from gmdesk.core.series import Floats, Mask
from gmdesk.core.series.labels import parse_age

_CURVE_POINTS = 121


@dataclass(frozen=True, eq=False)
class View:
    """`key` is one of `view_titles(fit)`. `weights` make the groups' values add up."""

    fit: Fit
    key: str
    title: Term
    labels: tuple[str, ...]
    positions: Floats
    observed: Floats
    drawn_at: Floats
    weights: Floats

    @property
    def axis_title(self) -> Text:
        fit = self.fit
        if fit.law.of_growth:
            return self.title
        what = value_title(fit.data, fit.recipe, by_group=True)
        return note("fits.cumulated", what=what) if self.key == "cumulated" else what

    def at_rows(self, parameters: Overrides = None) -> Floats:
        fit = self.fit
        if self.key == "population":
            return self._population(self.positions, parameters)
        if self.key == "by-group":
            return fit.by_group(parameters)
        if self.key == "cumulated" and not fit.data.cumulated:
            return _running(fit.at_rows(parameters) * self.weights)
        return fit.at_rows(parameters)

    def line(self, parameters: Overrides = None) -> tuple[Floats, Floats]:
        """The curve to draw: smooth where the law has values between the rows."""
        if self.drawn_at is self.positions or not self.fit.smooth(parameters):
            return self.positions, self.at_rows(parameters)
        if self.key == "population":
            return self.drawn_at, self._population(self.drawn_at, parameters)
        return self.drawn_at, self.fit.curve(self.drawn_at, parameters)

    def _population(self, years: Floats, parameters: Overrides) -> Floats:
        found = self.fit.population(years, parameters)
        assert found is not None
        return found


def adds_up(fit: Fit) -> bool:
    """Whether the rows are parts of a whole, so that shares and sums mean something."""
    data = fit.data
    if data.axis.kind == "year" or fit.law.of_growth or fit.law.of_mortality:
        return False
    return data.cumulated or bool(data.widths.all())


def view_titles(fit: Fit) -> dict[str, Term]:
    """The views that this fit has; the first is the scale on which it was fitted."""
    if fit.law.of_growth:
        return {"fitted": Term("Growth rate"), "population": Term("Population")}
    if fit.data.cumulated:
        by_row = Term("By group") if adds_up(fit) else Term("Not cumulated")
        return {"cumulated": Term("Cumulated"), "by-group": by_row}
    if adds_up(fit):
        return {"by-group": Term("By group"), "cumulated": Term("Cumulated")}
    return {"fitted": Term("Value")}


def view_of(fit: Fit, key: str | None = None) -> View:
    """A view that this fit does not have gives its first."""
    data, titles = fit.data, view_titles(fit)
    own = next(iter(titles))
    key = key if key is not None and key in titles else own
    labels, positions, observed = data.axis.labels, data.positions, data.observed
    rates = adds_up(fit) and data.widths.all() and prepared_measure(fit.series, fit.recipe).averages
    weights = data.widths if rates else np.ones(len(labels))
    if key == "population" and data.from_counts:
        positions, observed = observed_points(data)
        labels = tuple(f"{year:.2f}".rstrip("0").rstrip(".") for year in positions)
    elif key == "population":
        observed = np.full(len(labels), np.nan)
    elif key == "by-group":
        positions, observed = np.array(data.axis.starts) + data.widths / 2, data.by_group
    elif key != own:
        positions, observed = positions + data.widths / 2, _running(observed * weights)
    smooth = key in (own, "population")
    drawn_at = np.linspace(positions[0], positions[-1], _CURVE_POINTS) if smooth else positions
    return View(fit, key, titles[key], labels, positions, observed, drawn_at, weights)


@np.errstate(all="ignore")
def _running(values: Floats) -> Floats:
    return np.where(np.isnan(values), np.nan, np.nancumsum(values))


@np.errstate(all="ignore")
def parts(groups: View, parameters: Overrides = None) -> Floats:
    """What each group adds to the whole. A row outside both the data and the curve adds nothing."""
    values = groups.at_rows(parameters) * groups.weights
    return np.where(np.isnan(values) & np.isnan(groups.observed), 0.0, values)


def age_bands(fit: Fit, text: str = "") -> dict[str, Mask]:
    """The rows of each band in a list such as "15-29; 30-59; 60+", or of three usual bands."""
    axis = fit.data.axis
    starts, ends = np.array(axis.starts), np.add(axis.starts, axis.widths)
    found = {}
    for label in re.split(r"[;,]", text) if text.strip() else _usual_bands(axis.starts, ends[-1]):
        if not (label := label.strip()):
            continue
        span = parse_age(label)
        if span is None:
            raise Refusal("what-if.band_unreadable", band=label)
        low, high = span.start, span.start + (span.width or 1.0)
        inside = (starts >= low) & (starts < high)
        cut = (inside & (ends > high)) | ((starts < low) & (ends > low))
        if cut.any():
            raise Refusal("what-if.band_splits", band=label, label=axis.labels[int(cut.argmax())])
        if not inside.any():
            raise Refusal("what-if.band_empty", band=label)
        found[label] = inside
    return found


def _usual_bands(starts: Sequence[float], end: float) -> list[str]:
    usual = (15, 65) if starts[0] < 10 else (25, 35) if starts[-1] < 55 else (30, 60)
    cuts = [math.floor(starts[0]), *(age for age in usual if age in starts[1:])]
    if len(cuts) == 1:
        return []
    closed = math.isfinite(end) and end > starts[-1]
    last = f"{cuts[-1]}-{math.ceil(end) - 1}" if closed else f"{cuts[-1]}+"
    return [*(f"{low}-{high - 1}" for low, high in pairwise(cuts)), last]
