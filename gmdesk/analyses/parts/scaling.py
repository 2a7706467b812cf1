"""Projections scaled from the top down, so that every total is the sum of its parts."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import numpy as np

from gmdesk.analyses.parts.apportioning import apportion
from gmdesk.analyses.parts.nesting import Division, nest
from gmdesk.analyses.parts.places import Place, about, places_of, sum_of
from gmdesk.analyses.projection.extrapolation import horizon, usual_step, usual_year
from gmdesk.analyses.subject import Sibling, Subject
from gmdesk.core.messages import Message, Refusal, Term, note, warning
from gmdesk.core.progress import Progress, silent
from gmdesk.core.rounding import to_digits
from gmdesk.core.series import Floats
from gmdesk.text.words import series_name

MOST = 10_000
_FAR = 0.10
"""Parts scaled by more than this are probably not all the parts, or not of this total."""
_NEARLY = 0.05


class Scaling:
    """`counts`, `own` and `scaled` have a line for each of `places`. Raises `Refusal`.

    Settings: `to` is the year, `every` the years between columns, `whole` the id of a series to
    scale to, and `total` a figure for the last year.
    """

    def __init__(
        self, subject: Subject, settings: Mapping[str, Any], progress: Progress = silent
    ) -> None:
        if len(subject.members) > MOST:
            raise Refusal("parts.too-many", count=len(subject.members), most=MOST)
        named = subject.named(settings, "whole")
        members = [m for m in subject.members if not named or m.id != named.id]
        self.places, self.years, self.messages = places_of(members)
        self.counts = np.array([place.counts_at(self.years) for place in self.places])
        self.tops, self.divisions = nest(self.counts)
        total = settings.get("total")
        if named:
            whole = Sibling(named, subject.recipe, subject.others, subject.series)
            self._put_on_top(Place.of(series_name(named), whole))
        elif len(self.tops) > 1 and (total or set(self.tops) - {d.whole for d in self.divisions}):
            self._sum_up(subject)
        base = self.places[self.divisions[0].parts[0]].base
        base = base.where(base.positions <= self.years[-1])
        self.last_label = base.axis.labels[-1]
        to = settings.get("to") or usual_year(base.axis.starts[-1], usual_step(base.axis))
        self.axis, self.positions = horizon(base.axis, to, settings.get("every"))
        self.own = self._project(progress)
        self.whole_people = bool((self.counts[:, -1][self._counted()] % 1 == 0).all())
        self.scaled = self._scale(total)
        self.messages += self._doubts()

    def _counted(self) -> list[int]:
        return [row for division in self.divisions for row in division.parts]

    def _put_on_top(self, place: Place) -> None:
        if not len(place.base.values):
            raise Refusal("parts.empty-whole", name=place.name)
        self.divisions.insert(0, Division(len(self.places), tuple(self.tops)))
        self.tops = [len(self.places)]
        self.places.append(place)
        self.counts = np.vstack([self.counts, place.counts_at(self.years)])

    def _sum_up(self, subject: Subject) -> None:
        sizes = self.counts[self.tops, -1]
        largest = self.places[self.tops[int(sizes.argmax())]]
        if len(sizes) > 2 and 2 * sizes.max() > (1 - _NEARLY) * sizes.sum():
            self.messages.append(warning("parts.maybe-whole", name=largest.name))
        self.messages.append(warning("parts.summed", count=len(sizes)))
        tops = [self.places[row] for row in self.tops]
        self._put_on_top(sum_of(Term("Sum of the parts"), tops, self.years, subject))

    def _project(self, progress: Progress) -> Floats:
        lines, concerned = [], defaultdict[str, list[Place]](list)
        for number, place in enumerate(self.places):
            progress(number / len(self.places))
            values, code = place.projected(self.positions)
            lines.append(values)
            concerned[code].append(place)
        doubted = [place.name for place in concerned.pop("", []) if place.doubted]
        for code, places in concerned.items():
            self.messages += about(code, [place.name for place in places])
        self.messages += about("parts.doubted", doubted)
        return np.array(lines)

    def _scale(self, total: float | None) -> Floats:
        """A given total is approached evenly: its ratio to the projection grows from 1."""
        scaled = self.own.copy()
        if total and scaled[self.tops[0], -1] > 0:
            ahead = self.positions - self.years[-1]
            scaled[self.tops[0]] *= (total / scaled[self.tops[0], -1]) ** (ahead / ahead[-1])
        if self.whole_people:
            scaled = np.round(scaled)
        for whole, parts in self.divisions:
            rows = list(parts)
            scaled[rows] = apportion(self.own[rows], scaled[whole], whole=self.whole_people)
        return scaled

    def _doubts(self) -> list[Message]:
        whole, parts = self.divisions[0]
        place, said = self.places[whole], []
        if place.base.positions[-1] > self.years[-1]:
            said.append(note("parts.given", name=place.name, label=place.base.axis.labels[-1]))
        own = self.own[list(parts), -1].sum()
        if own > 0 and abs((factor := self.scaled[whole, -1] / own) - 1) > _FAR:
            said.append(warning("parts.far", name=place.name, factor=to_digits(factor, 3)))
        return said
