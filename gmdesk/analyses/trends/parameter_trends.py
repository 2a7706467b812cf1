"""Parameters over time: whether fits can be compared, and where their trend leads."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from gmdesk.analyses.trends.row_range import observed_lines, row_range, rows_at
from gmdesk.analyses.what_if.views import view_of
from gmdesk.core.fitting.fitted_measure import prepared_measure
from gmdesk.core.fitting.result import Fit
from gmdesk.core.fitting.single import refit
from gmdesk.core.forecast.past_errors import WIDE_LEVEL
from gmdesk.core.messages import Message, Refusal, Term, Text, note, warning
from gmdesk.core.rounding import to_digits
from gmdesk.core.series import Floats
from gmdesk.core.series.rows import usual_gap
from gmdesk.core.verdict import DAMNING

DRIFTS: dict[str, Term] = {
    "all": Term("Drift of all the years"),
    "last": Term("Drift of the last two"),
    "rows": Term("Drift of each row"),
}
_FASTEST = 0.08
"""A yearly rate of change in the level that no population keeps up."""
_POOR = 10.0
"""An error of the backtest, in per cent, that calls for a warning."""
_OUTSIDE = 10.0
"""How far a projection may lie outside its rows' wide range, in per cent of their total."""


class Dated(NamedTuple):
    name: Text
    year: float | None
    fit: Fit


def mismatch(fits: Sequence[Dated]) -> Message | None:
    """Why the parameters of these fits do not mean the same thing, if they do not."""
    first = fits[0]
    for other in fits[1:]:
        a, b, one, two = first.fit, other.fit, first.name, other.name
        if a.law is not b.law:
            return warning("trends.laws_differ", one=one, a=a.law.title, two=two, b=b.law.title)
        if _units(a) != _units(b):
            return warning("trends.scales_differ", one=one, two=two)
        if not math.isclose(a.origin, b.origin, abs_tol=1e-9):
            return warning("trends.origins_differ", one=one, a=a.origin, two=two, b=b.origin)
        if not math.isclose(a.step, b.step):
            return warning("trends.steps_differ", one=one, a=a.step, two=two, b=b.step)
        if not _same_standard(a, b):
            return warning("trends.standards_differ", one=one, two=two)
    return None


def _units(fit: Fit) -> tuple[object, ...]:
    how = fit.recipe.preparation
    divided = how.divide_by is not None or fit.data.exposures is not None
    return fit.data.axis.kind, fit.data.cumulated, how.shares, how.divisor or 1.0, divided


def _same_standard(a: Fit, b: Fit) -> bool:
    one, two = a.data.standard_curve, b.data.standard_curve
    if one is None or two is None:
        return one is two
    return one.values.shape == two.values.shape and bool(np.allclose(one.values, two.values))


def cautions(fits: Sequence[Dated]) -> list[Message]:
    """Differences that leave parameters comparable, but may pass for a change over time."""
    said, first = [], fits[0]
    for other in fits[1:]:
        if other.fit.estimator is not first.fit.estimator:
            said.append(warning("trends.estimators_differ", one=first.name, two=other.name))
            break
    for other in fits[1:]:
        if other.fit.data.axis.starts != first.fit.data.axis.starts:
            said.append(warning("trends.rows_differ", one=first.name, two=other.name))
            break
    if loose := [one.name for one in fits if one.fit.at_limit or not one.fit.identifiable]:
        said.append(warning("trends.loose", count=len(loose), name=loose[0]))
    return said


class Trend:
    """Fits of one law in different years. Raises `Refusal` when they make no trend.

    A parameter that must be positive moves in logarithms, so it changes by a steady percentage.
    """

    def __init__(self, fits: Sequence[Dated]) -> None:
        if len(fits) < 2:
            raise Refusal("trends.too_few")
        if reason := mismatch(fits):
            raise Refusal("trends.not_comparable", reason=reason)
        if fits[0].fit.data.axis.kind == "year":
            raise Refusal("trends.by_year")
        if undated := [one for one in fits if one.year is None]:
            raise Refusal("trends.no_year", name=undated[0].name)
        self.fits = sorted(fits, key=lambda one: one.year or 0.0)
        self.years = np.array([one.year for one in self.fits], dtype=float)
        if (same := np.diff(self.years) == 0).any():
            at = int(same.argmax())
            raise Refusal("trends.same_year", one=self.fits[at].name, two=self.fits[at + 1].name)
        self.latest = self.fits[-1].fit
        declared = self.latest.law.parameters
        self._keys = [parameter.key for parameter in declared]
        values = np.array([[one.fit.parameters[k] for k in self._keys] for one in self.fits])
        self._logged = np.array([p.positive for p in declared]) & (values > 0).all(axis=0)
        self._values = np.where(self._logged, np.log(np.where(self._logged, values, 1.0)), values)

    @property
    def next_year(self) -> float:
        """As far ahead as the censuses are apart, and at least five years."""
        return float(round(self.years[-1] + max(usual_gap(self.years), 5)))

    def at(self, year: float, drift: str = "all") -> dict[str, float]:
        """Between two fits the parameters are interpolated. Beyond the ends they set out from the
        nearest fit, so that a projection does not begin with a jump.
        """
        if drift == "rows":
            return self._fitted_to_rows(year)
        years, values = self.years, self._values
        found = np.array([np.interp(year, years, column) for column in values.T])
        if beyond := year - np.clip(year, years[0], years[-1]):
            used = slice(None) if drift == "all" else slice(-2, None) if beyond > 0 else slice(2)
            centred = years[used] - years[used].mean()
            found += beyond * centred @ (values[used] - values[used][0]) / (centred @ centred)
        found[self._logged] = np.exp(np.clip(found[self._logged], -700, 700))
        return dict(zip(self._keys, found.tolist(), strict=True))

    def _fitted_to_rows(self, year: float) -> dict[str, float]:
        """The law fitted to the rows at their own drift, which needs no stable parameters."""
        fit = self.latest
        values = rows_at(self.years, observed_lines([one.fit for one in self.fits]), year)
        values = np.minimum(values, prepared_measure(fit.series, fit.recipe).ceiling or np.inf)
        if fit.data.cumulated:
            values = fit.data.observed + np.nancumsum(values - fit.data.by_group)
        return refit(fit, values).parameters

    def usual_drift(self, year: float) -> str:
        """That of the parameters, unless it gives a poor curve."""
        parameters = self.at(year)
        said = [*self.review(year, parameters, "all"), *self.implausible(year, parameters)]
        return "rows" if any(message.code in DAMNING for message in said) else "all"

    @np.errstate(all="ignore")
    def interval(self, year: float, drift: str, level: float) -> dict[str, tuple[float, float]]:
        """Each parameter's, as a random walk with drift; it takes three fits.

        Over h years after n fits that span T, the variance is s²(h + h²/T), with n − 2 degrees of
        freedom for the yearly variance s².
        """
        from scipy.special import stdtrit

        gaps, span = np.diff(self.years)[:, None], np.ptp(self.years)
        shocks = np.diff(self._values, axis=0) - gaps * (self._values[-1] - self._values[0]) / span
        freedom, ahead = len(gaps) - 1, max(year - self.years[-1], 0.0)
        variance = (shocks**2 / gaps).sum(axis=0) / freedom * (ahead + ahead**2 / span)
        half = stdtrit(freedom, (1 + level) / 2) * np.sqrt(variance) * np.array([[-1.0], [1.0]])
        centre = np.array(list(self.at(year, drift).values()))
        low, high = np.where(self._logged, centre * np.exp(np.clip(half, -200, 200)), centre + half)
        return {key: (float(a), float(b)) for key, a, b in zip(self._keys, low, high, strict=True)}

    def range(self, year: float, level: float) -> Floats | None:
        """Low and high (2, rows) for the rows of the latest fit, from their own past changes."""
        return row_range(self.years, observed_lines([one.fit for one in self.fits]), year, level)

    @np.errstate(all="ignore")
    def implausible(self, year: float, parameters: dict[str, float]) -> list[Message]:
        """A warning if the curve leaves the range by much more than the law misses its table."""
        ends, fit = self.range(year, WIDE_LEVEL), self.latest
        if ends is None:
            return []
        values, known = fit.by_group(parameters), fit.data.used & np.isfinite(ends[0])
        beyond = np.where(known, np.abs(values - np.clip(values, *ends)), 0.0)
        misfit = (
            np.abs(fit.by_group() - fit.data.by_group)[known].sum() / fit.data.by_group[known].sum()
        )
        if not beyond.sum() / np.sqrt(ends[0] * ends[1])[known].sum() > misfit + _OUTSIDE / 100:
            return []
        return [warning("trends.implausible", label=fit.data.axis.labels[int(beyond.argmax())])]

    def _impossible(self, parameters: dict[str, float]) -> Iterator[Message]:
        fit = self.latest
        values, labels = fit.by_group(parameters), fit.data.axis.labels
        ceiling = prepared_measure(fit.series, fit.recipe).ceiling or math.inf
        for code, marked in (
            ("projection.no-value", np.isnan(values) & ~np.isnan(fit.by_group())),
            ("projection.negative", (values < 0) & fit.law.positive),
            ("projection.over-one", values > ceiling * (1 + 1e-3)),
        ):
            if marked.any():
                yield warning(code, label=labels[int(marked.argmax())], ceiling=ceiling)

    @np.errstate(all="ignore")
    def backtest(self, drift: str = "all") -> float | None:
        """How far the rest's trend misses the latest fit's groups, in per cent of their total."""
        if len(self.fits) < 3:
            return None
        foretold = self.latest.by_group(Trend(self.fits[:-1]).at(self.years[-1], drift))
        actual = self.latest.by_group()
        known = ~np.isnan(actual)
        error = 100 * np.abs(foretold - actual)[known].sum() / np.abs(actual[known]).sum()
        return float(error) if np.isfinite(error) else math.inf

    @np.errstate(all="ignore")
    def review(self, year: float, parameters: dict[str, float], drift: str) -> list[Message]:
        said = list(self._impossible(parameters))
        ahead, span = year - self.years[-1], self.years[-1] - self.years[0]
        if ahead > max(2 * span, 10):
            said.append(warning("trends.far", ahead=ahead, span=span))
        every = [*(one.fit.parameters for one in self.fits), parameters]
        for p in self.latest.law.parameters if drift != "rows" else ():
            if p.neutral is not None and len({one[p.key] > p.neutral for one in every}) > 1:
                said.append(warning("trends.crosses_one", key=p.key))
        groups = view_of(self.latest, "by-group")
        ratio = np.nansum(groups.at_rows(parameters)) / np.nansum(groups.at_rows())
        if ahead > 0 and ratio > 0 and abs(np.log(ratio)) > _FASTEST * ahead:
            said.append(warning("trends.runs_away", ratio=float(ratio)))
        if ahead > 0 and (error := self.backtest(drift)) is not None:
            values = {"year": self.years[-1], "error": to_digits(error, 2)}
            said.append(
                warning("trends.backtest_poor", **values)
                if error > _POOR
                else note("trends.backtest", **values)
            )
        return said
