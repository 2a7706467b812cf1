"""The places that are to add up: their counts, and each one's projection on its own."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from gmdesk.analyses.projection.extrapolation import base_of, can_meet, project, values_at
from gmdesk.analyses.projection.recommended import recommended_fit
from gmdesk.analyses.subject import Member, Subject
from gmdesk.core.fitting.observations import Observations, of_series
from gmdesk.core.fitting.recipe import Preparation
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Refusal, Text, warning
from gmdesk.core.series import Floats, Series
from gmdesk.core.series.measure import measure_of, measures_of
from gmdesk.core.verdict import DAMNING

_MOST_NAMED = 4


@dataclass(frozen=True, eq=False)
class Place:
    """`base` has the counts of its base period."""

    name: Text
    subject: Subject
    base: Observations

    @classmethod
    def of(cls, name: Text, subject: Subject) -> "Place":
        seen = of_series(subject.series, subject.recipe, subject.others)
        return cls(name, subject, seen.where(seen.used))

    @property
    def series(self) -> Series:
        return self.subject.series

    def counts_at(self, years: Floats) -> Floats:
        known = dict(zip(self.base.positions.tolist(), self.base.values.tolist(), strict=True))
        return np.array([known.get(year, np.nan) for year in years.tolist()])

    def projected(self, positions: Floats) -> tuple[Floats, str]:
        """Through its last count, with the code of the warning if its own law would not do."""
        subject = self.subject
        try:
            return _through_last(subject.fit, positions), ""
        except Refusal:
            pass
        try:
            fit = recommended_fit(self.series, subject.recipe, subject.others)
        except Refusal:
            return np.full(len(positions), self.base.values[-1]), "parts.held"
        return values_at(fit, positions), "parts.recommended"

    @property
    def doubted(self) -> bool:
        outcome = self.subject.outcome
        return isinstance(outcome, Fit) and any(m.level == "warning" for m in outcome.messages)


def _through_last(fit: Fit, positions: Floats) -> Floats:
    if not can_meet(fit):
        return values_at(fit, positions)
    base, scale = base_of(fit), 1.0
    if positions[-1] > base.positions[-1]:
        projection = project(fit, float(positions[-1]), anchored=True)
        if any(message.code in DAMNING for message in projection.messages):
            raise Refusal("projection.no-value", label=projection.labels[-1])
        scale = projection.scale
    given = np.interp(positions, base.positions, base.values)
    values = np.where(positions > base.positions[-1], scale * values_at(fit, positions), given)
    if not (values >= 0).all():
        raise Refusal("projection.no-value", label=base.axis.labels[-1])
    return values


def places_of(members: Sequence[Member]) -> tuple[list[Place], Floats, list[Message]]:
    """The totals among the members, the years up to most places' last count, and who is left out.

    Raises `Refusal`.
    """
    measures_of([member.subject.series for member in members])
    places, others = [], []
    for member in members:
        try:
            totals = measure_of(member.subject.series).kind == "totals"
            place = Place.of(member.name, member.subject) if totals else None
        except Refusal:
            place = None
        if place and len(place.base.values):
            places.append(place)
        else:
            others.append(member.name)
    if len(places) < 2:
        raise Refusal("parts.too-few")
    last = sorted(place.base.positions[-1] for place in places)[(len(places) - 1) // 2]
    years = np.unique(np.concatenate([place.base.positions for place in places]))
    counted = [bool(place.counts_at(np.array([last]))[0] >= 0) for place in places]
    uncounted = [place.name for place, has in zip(places, counted, strict=True) if not has]
    said = about("parts.not-totals", others) + about("parts.uncounted", uncounted, year=last)
    return [p for p, has in zip(places, counted, strict=True) if has], years[years <= last], said


def sum_of(name: Text, places: Sequence[Place], years: Floats, subject: Subject) -> Place:
    """A place that is the sum of others, in the years that they all have, under the same law."""
    first = places[0]
    total = np.sum([place.counts_at(years) for place in places], axis=0)
    axis = first.base.where(np.isin(first.base.positions, years)).axis
    values = total[np.isin(years, first.base.positions)]
    series = replace(first.series, id="#sum", axis=axis, values=values, value_cells=None, notes=())
    recipe = replace(subject.recipe, preparation=Preparation())
    return Place.of(name, Subject(series, recipe, subject.others))


def about(code: str, names: Sequence[Text], **values: object) -> list[Message]:
    """One warning for all the places that it concerns, naming the first few."""
    shown = (*names[:_MOST_NAMED], *["…"] * (len(names) > _MOST_NAMED))
    return [warning(code, count=len(names), names=shown, row=None, **values)] if names else []
