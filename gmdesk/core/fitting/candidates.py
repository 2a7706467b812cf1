"""The laws that are tried for a first fit, by what the series measures.

Candidates come in tiers. Those of a tier compete on their errors. The next tier is tried only if
no fit so far is good, and wins only with a better verdict: so the laws that demographers expect go
first, and curves that merely bend well go last.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise

from gmdesk.core.fitting.recipe import Cumulation, Preparation, Recipe, Setting
from gmdesk.core.laws import LAWS
from gmdesk.core.series.measure import Kind, Measure
from gmdesk.core.verdict import Grade


@dataclass(frozen=True)
class Outline:
    """All that the candidates depend on: the measure, and where the rows with values begin."""

    measure: Measure
    starts: tuple[float, ...]
    by_year: bool
    ends_open: bool = False
    sparse: bool = False
    """Whether they are counts so small that chance hides all but a plain shape."""


@dataclass(frozen=True)
class Candidate:
    """Without an `estimator` it has the law's own. `first` and `last` narrow the rows fitted."""

    law: str
    estimator: str | None = None
    settings: Mapping[str, Setting] = field(default_factory=dict)
    cumulation: Cumulation = "none"
    divisor: float = 1.0
    first: float | None = None
    last: float | None = None
    enough: Grade = "good"
    """With this verdict or a better one, if it leads its tier, no further tier is tried."""

    def recipe(self, how: Preparation) -> Recipe:
        """On top of the user's own steps. A range that they chose stands."""
        law, exposure = LAWS[self.law], None
        estimator = self.estimator or law.estimators[0]
        if how.first is None and how.last is None:
            how = replace(how, first=self.first, last=self.last)
        if self.divisor != 1:
            how = replace(how, divisor=self.divisor * (how.divisor or 1.0))
        if law.takes_exposure and how.divide_by and not (how.shares or how.divisor):
            exposure, how = how.divide_by, replace(how, divide_by=None)
            estimator = "poisson" if "poisson" in law.estimators else estimator
        ages = "auto" if how.ages == law.ages else how.ages
        how = replace(how, ages=ages, cumulation=self.cumulation)
        return Recipe(law.key, estimator, how, self.settings, law.default_standard, exposure)


Tiers = list[list[Candidate]]

_RELATIVE = {"weights": "relative"}
_BENDS = [Candidate("makeham-two-bends"), Candidate("makeham-hump")]
_BENDS_BY_SQUARES = [replace(one, estimator="least-squares") for one in _BENDS]
_SIMPLE = [Candidate("exponential"), Candidate("gompertz"), Candidate("makeham")]
_SIMPLE_AREAS = [
    Candidate("makeham-two-bends", settings={"b": 1.0, "d": 0.5, **held})
    for held in ({"c": 1.0, "e": 2.0}, {"a": 1.0}, {})
]
"""The same three curves, as areas over the groups: the early bend is held out."""
_OF_PROPORTIONS = ("makeham-proportion", "makeham-proportion-hump")
_FEW_GROUPS = 10
_THIN_TAIL = 80.0
"""An open group from this age holds little more than one more group would."""
_USUAL_B = 0.02
_KANNISTO_FROM = 70.0
_CHILD, _ADULT, _OLD, _OLDEST = 5.0, 30.0, 60.0, 100.0


def _each(candidates: list[Candidate], **changes: object) -> list[Candidate]:
    return [replace(one, **changes) for one in candidates]  # type: ignore[arg-type]


def _counts(outline: Outline) -> Tiers:
    # These take a group's count for a point of the curve, so the groups must be equally wide.
    even = len({round(end - start, 6) for start, end in pairwise(outline.starts)}) < 2
    even &= not (outline.ends_open and outline.starts[-1] < _THIN_TAIL)
    points = even and not outline.sparse  # weights of 1/y pull a curve under small counts
    classical = [
        *(_each(_SIMPLE, settings={"weights": "poisson"}) if points else _SIMPLE_AREAS),
        Candidate("makeham", cumulation="cumulate"),
    ]
    few = outline.sparse or len(outline.starts) <= _FEW_GROUPS
    return [classical + _BENDS] if few else [_BENDS, classical]


def _running_sums(outline: Outline) -> Tiers:
    usual, line = _each(_SIMPLE[1:], cumulation="already"), _each(_SIMPLE[:1], cumulation="already")
    return [usual, _each(_BENDS, cumulation="decumulate"), line]


def _last_reliable(outline: Outline) -> float | None:
    """Past 100 a table rests on a handful of deaths, or on another model."""
    starts = outline.starts
    goes_on = starts[-1] > _OLDEST and starts[0] < _OLD
    return max(start for start in starts if start < _OLDEST) if goes_on else None


def _last_closed(outline: Outline) -> float | None:
    """The rate of an open group is not that of one more step, which is how some laws take it."""
    spare = outline.ends_open and len(outline.starts) > 4
    return _last_reliable(outline) or (outline.starts[-2] if spare else None)


def _adult_ages(outline: Outline, candidates: list[Candidate]) -> list[Candidate]:
    """From 30 and under 100, where the table has enough of those ages and others too."""
    starts = outline.starts
    adult = [start for start in starts if _ADULT <= start < _OLDEST]
    if len(adult) < 5 or adult[-1] < _OLD:
        return []
    first = _ADULT if starts[0] < _ADULT else None
    return _each(candidates, first=first, last=_last_closed(outline))


def _whole_life(outline: Outline) -> list[Candidate]:
    """A fair fit of all ages is worth more than a good one of the adults alone."""
    if outline.starts[0] >= _CHILD or outline.starts[-1] < _OLD:
        return []
    # Without age 0 on its own, nothing tells how far it stands above age 1.
    held = {} if outline.starts[1] <= 1 else {"B": _USUAL_B}
    laws = [Candidate("siler"), Candidate("heligman-pollard", settings=held)]
    return _each(laws, divisor=outline.measure.per, last=_last_reliable(outline), enough="fair")


def _death_rates(outline: Outline) -> Tiers:
    adult = _adult_ages(outline, [Candidate("makeham-hazard")])
    if outline.starts[0] >= _OLD:
        adult = [Candidate("kannisto")] if outline.starts[0] >= _KANNISTO_FROM else []
        adult += [Candidate("gompertz-hazard"), Candidate("makeham-hazard")]
        adult = _each(adult, last=_last_closed(outline))
    simple = _each(_SIMPLE, settings=_RELATIVE)
    return [_whole_life(outline), _each(adult, divisor=outline.measure.per), _BENDS + simple]


def _probabilities(outline: Outline) -> Tiers:
    measure = outline.measure
    if measure.column in ("px", "Sx"):
        return _proportions(outline)
    bounded = Candidate("makeham-proportion", settings={**_RELATIVE, "N": measure.per})
    simple = _each(_SIMPLE, settings=_RELATIVE)
    # Without its childhood term, Siler's law is Makeham's hazard, which compounds over a group.
    hazard = Candidate("siler", settings={"A": 1e-12, "B": 1.0}, divisor=measure.per)
    grouped = len(outline.starts) > 1 and outline.starts[-1] - outline.starts[-2] > 1
    adult = _adult_ages(outline, [hazard if grouped else simple[-1], bounded])
    return [_whole_life(outline), adult, [bounded, *_BENDS, *simple]]


def _within_whole(outline: Outline) -> list[Candidate]:
    settings = {"N": outline.measure.per}
    return [Candidate(law, None, settings) for law in _OF_PROPORTIONS]


def _survivors(outline: Outline) -> Tiers:
    """Makeham's curve with two bends is the survival of Siler's law of mortality."""
    usual = [*_SIMPLE[1:], _BENDS_BY_SQUARES[0], *_within_whole(outline)]
    return [usual, [Candidate("brass-logit"), _SIMPLE[0]]]


def _fertility(outline: Outline) -> Tiers:
    usual = [Candidate("relational-gompertz"), Candidate("linear-gompertz")]
    whole = {"rescale": True}  # total fertility stays as it was observed
    curves = [Candidate("makeham", None, {**whole, "weights": w}) for w in ("equal", "poisson")]
    curves += _BENDS
    return [_each(tier, divisor=outline.measure.per) for tier in (usual, curves)]


def _proportions(outline: Outline) -> Tiers:
    ceiling = Candidate("makeham-asymptote", settings={"k1": outline.measure.per})
    return [[ceiling, *_within_whole(outline)], _SIMPLE + _BENDS_BY_SQUARES]


def _any_curve(outline: Outline) -> Tiers:
    return [_SIMPLE + _BENDS_BY_SQUARES]


def _totals(outline: Outline) -> Tiers:
    curves = [[Candidate("exponential"), Candidate("logistic")], [Candidate("makeham")]]
    return (
        [[Candidate("recent-growth", enough="poor")], *curves]
        if outline.measure.kind == "totals"
        else curves
    )


def _growth_rates(outline: Outline) -> Tiers:
    per = outline.measure.per
    return [[Candidate("logistic-rate", "regression", {"input": "rates"}, divisor=per)], _SIMPLE]


_BY_KIND: Mapping[Kind, Callable[[Outline], Tiers]] = {
    "counts": _counts,
    "cumulated": _running_sums,
    "death-rates": _death_rates,
    "probabilities": _probabilities,
    "survivors": _survivors,
    "fertility-rates": _fertility,
    "proportions": _proportions,
}


def tiers_for(outline: Outline, summed: bool) -> Tiers:
    """With `summed`, the user says that the values are a running sum."""
    kind = "cumulated" if summed else outline.measure.kind
    if outline.by_year and not summed:
        return _growth_rates(outline) if kind == "growth-rates" else _totals(outline)
    return [tier for tier in _BY_KIND.get(kind, _any_curve)(outline) if tier]
