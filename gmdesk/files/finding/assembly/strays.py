"""Labels that are blank, unreadable or out of step, and what their neighbours say they were."""

import math
import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from gmdesk.core.series import AxisKind
from gmdesk.core.series.labels import Span, parse_age, parse_year
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.spelling import distance, resembles, with_digits

Fault = Literal["blank", "unreadable", "repeated", "overlapping", "out_of_step"]
_NUMBER = re.compile(r"\d+")


@dataclass(frozen=True, slots=True)
class Stray:
    """Only one that is `out_of_step` is in the series. Positions are among the printed labels."""

    position: int
    fault: Fault
    wanted: bool
    """Whether the series has room for it where it stands."""
    start: float | None = None
    """The age or year that is missing there."""
    likely: str = ""


class _Room(NamedTuple):
    """What fits between two labels, either of which may be absent; None if that is not known."""

    before: int | None
    after: int | None
    span: Span | None


class Run:
    """The labels of a series as printed, which tell what each other line should have been."""

    def __init__(
        self, labels: Sequence[str], kind: AxisKind, spans: dict[int, Span], chain: list[int]
    ) -> None:
        self.labels, self.kind, self.spans, self.chain = labels, kind, spans, chain
        rises = sum(a < b for a, b in pairwise(chain))
        self.sign = 1 if 2 * rises >= len(chain) - 1 else -1
        self.order = sorted(chain, key=lambda n: self.sign * n)
        self.misplaced = self._misplaced()
        self.sorted = self.order == chain or bool(self.misplaced)
        self._follow([n for n in chain if n not in self.misplaced[:1]])

    def _follow(self, order: list[int]) -> None:
        self.order = order
        self.steps = self._steps(order)
        self.step = self.steps.most_common(1)[0][0] if self.steps else 1.0

    def _steps(self, order: list[int]) -> Counter[float]:
        return Counter(round(b - a, 6) for a, b in pairwise(self.spans[n].start for n in order))

    def _misplaced(self) -> list[int]:
        """The labels without any one of which the others are in order, the likelier first."""
        order = self.order
        falls = [pair for pair in pairwise(order) if self.spans[pair[0]] > self.spans[pair[1]]]
        if len(falls) != 1 or len(order) < 4:
            return []
        rests = {n: [other for other in order if other != n] for n in falls[0]}
        steps = {n: self._steps(rest) for n, rest in rests.items()}
        fitting = [n for n in steps if min(steps[n]) > 0]
        return sorted(fitting, key=lambda n: (len(steps[n]), max(steps[n])))

    def strays(self, aside: Sequence[int]) -> list[Stray]:
        """The doubtful ones among the lines set aside, and among those kept."""
        found = [stray for n in aside if (stray := self._set_aside(n))]
        shared = Counter(stray.start for stray in found)
        found = [s if shared[s.start] == 1 else Stray(s.position, s.fault, s.wanted) for s in found]
        return found + (self._out_of_step() if self.sorted and len(self.chain) > 3 else [])

    def _room(self, position: int) -> _Room | None:
        if not self.sorted:
            rooms = [self._between(*pair) for pair in pairwise(self.chain)]
            known = [room for room in rooms if room and room.span]
            return known[0] if len(known) == 1 else _Room(None, None, None)
        index = bisect_left(self.order, self.sign * position, key=lambda n: self.sign * n)
        before = self.order[index - 1] if index else None
        after = self.order[index] if index < len(self.order) else None
        if before is not None and after is not None:
            return self._between(before, after)
        return self._beyond(before, after) if abs((before or after or 0) - position) == 1 else None

    def _between(self, before: int, after: int) -> _Room | None:
        a, b = self.spans[before], self.spans[after]
        gap = b.start - a.start
        if a.width:
            hole = Span(a.start + a.width, gap - a.width)
            return _Room(before, after, hole) if hole.width > 0.02 else None
        if self.kind != "year" and self.step == 5 and (a.start, b.start) in ((0, 5), (1, 10)):
            return _Room(before, after, Span(1 + 4 * a.start, 0))
        if math.isclose(gap, 2 * self.step):
            return _Room(before, after, Span(a.start + self.step, 0))
        even = len(self.steps) <= 2 and math.isclose(gap, self.step)
        return None if even or (gap <= 1 and self.step >= 1) else _Room(before, after, None)

    def _beyond(self, last: int | None, first: int | None) -> _Room | None:
        """Room after the `last` label, or before the `first`."""
        span = self.spans[(first if last is None else last) or 0]
        if last is not None:
            rest = Span(span.start + (span.width or self.step), span.width)
            return _Room(last, None, rest) if span.width < math.inf else None
        if self.kind != "year" and span.start == 0:
            return None
        start = span.start - (span.width or self.step)
        start = start if self.kind == "year" else max(start, 0)
        return _Room(None, first, Span(start, span.width and span.start - start))

    def _set_aside(self, position: int) -> Stray | None:
        label, room = self.labels[position], self._room(position)
        start = room.span.start if room and room.span else None
        likely = self._one_slip_away(label, room) or self._written(room, label) if room else ""
        if not label:
            return Stray(position, "blank", bool(room), start, likely)
        if position not in self.spans:
            doubtful = self._is_mistyped(label, room, position)
            return Stray(position, "unreadable", bool(room), start, likely) if doubtful else None
        if any(self.spans[n][:2] == self.spans[position][:2] for n in self.chain):
            even = self.kind != "year" or len(self.steps) <= 2 < len(self.chain) - 1
            near = bool(likely) and even and (_is_inside(room) or distance(label, likely) < 3)
            return Stray(position, "repeated", near, start if near else None, likely * near)
        if likely and distance(label, likely) < 2 + _is_inside(room):
            return Stray(position, "overlapping", True, start, likely)
        return None

    def _is_mistyped(self, label: str, room: _Room | None, position: int) -> bool:
        if any(test(label) for test in (words.is_total, words.is_summary, words.is_change)):
            return False
        near = [n for n in (position - 1, position + 1) if n in self.spans]
        if any(resembles(label, self.labels[n]) for n in near):
            return True
        if room is None:
            return False
        if re.match(r"\W*\d", label) or _is_inside(room):
            return True
        if room.after is None:
            return self.kind == "age" and words.says_more(label)
        first = self.spans[room.after].start == 1
        return first and self.kind == "age" and not words.names_people(label)

    def _out_of_step(self) -> list[Stray]:
        """A label printed out of order, an end far from the rest, or a group cut short."""
        if self.misplaced:
            return self._first_doubtful(self.misplaced, far=False)
        if len(self.steps) == 1 and len({self.spans[n].width for n in self.chain[:-1]}) == 1:
            return []
        chain = self.chain
        cut = [
            n
            for pair in pairwise(chain)
            if self.spans[pair[0]].width and self._between(*pair)
            for n in pair
        ]
        return self._first_doubtful([chain[0], chain[-1], *cut[:4]], far=True)

    def _first_doubtful(self, positions: list[int], far: bool) -> list[Stray]:
        for position in dict.fromkeys(positions):
            self._follow([n for n in self.chain if n != position])
            if found := self._replaced(position, far):
                return found
        return []

    def _replaced(self, position: int, far: bool) -> list[Stray]:
        """`far` is for a label that is in order, and so needs more against it."""
        label, room = self.labels[position], self._room(position)
        if room is None:
            return []
        likely = self._one_slip_away(label, room) or self._written(room, label)
        inside = _is_inside(room)
        if far:
            doubtful = bool(likely) and self._is_far(position, room, likely)
        else:
            near = bool(likely) and distance(label, likely) == 1
            doubtful = inside or near or bool(self._years_near(label, room))
        return [Stray(position, "out_of_step", True, None, likely)] if doubtful else []

    def _is_far(self, position: int, room: _Room, likely: str) -> bool:
        label, span = self.labels[position], self.spans[position]
        if distance(label, likely) != 1 or not room.span:
            return False
        if self.kind == "year":
            jump = abs(span.start - room.span.start)
            swapped = sorted(label) == sorted(likely)
            return jump > 3 * max(self.steps) and jump >= (18 if swapped else 90)
        if _is_inside(room):
            return room.span.width == self.step > 1
        return (
            self.step >= 5
            and len(self.steps) <= 3
            and span.start != room.span.start
            and (
                span.width in (0, math.inf) and span.start > room.span.start and span.start % 5 == 0
            )
            and span.start - room.span.start >= 2 * self.step
        )

    def _years_near(self, label: str, room: _Room) -> list[int]:
        """The years that fit the room and differ from a label by one character."""
        if self.kind != "year" or not label[1:3].isdecimal() or not self.sorted or not self.steps:
            return []
        reach = 2 * max(self.steps) + 1
        low, high = (0 if n is None else int(self.spans[n].start) for n in room[:2])
        years = range(low or high - int(reach), high or low + int(reach))
        return [year for year in years if year != low and distance(str(year), label, 1) == 1]

    def _one_slip_away(self, label: str, room: _Room) -> str:
        """Of those years, the only one, or the one that keeps even steps."""
        years = self._years_near(label, room)
        if room.span and room.span.start in years and len(self.steps) <= 2:
            return f"{room.span.start:.0f}"
        return str(years[0]) if len(years) == 1 else ""

    def _written(self, room: _Room, label: str) -> str:
        """The missing label as its neighbours would write it, if that can be told."""
        if room.span is None:
            return ""
        if room.after is None and self.kind != "year" and (text := _open(label, room.span.start)):
            return text
        text = self._like_neighbours(room, room.span)
        if _is_inside(room) and (self.kind != "year" or len(self.steps) <= 2):
            return text
        if not label or self.kind == "year":
            sure = len(self.steps) == 1 if self.kind == "year" else room.after is not None
            return text if sure and distance(with_digits(label) or text, text) < 3 else ""
        return text if distance(with_digits(label), text, 3) < 3 else ""

    def _like_neighbours(self, room: _Room, hole: Span) -> str:
        start, width = hole[:2]
        if start % 1 or width % 1:
            return ""
        for n in (room.before, room.after):
            if n is not None and self.spans[n].width == width:
                text = _shifted(self.labels[n], int(start - self.spans[n].start))
                if self._start_of(text) == start:
                    return text
        if width > 1:
            return f"{start:.0f}-{start + width - 1:.0f}" if width <= 2 * self.step else ""
        return f"{start:.0f}"

    def _start_of(self, text: str) -> float | None:
        span = parse_age(text)
        return parse_year(text) if self.kind == "year" else span.start if span else None


def _is_inside(room: _Room | None) -> bool:
    return room is not None and room.before is not None and room.after is not None


def _open(label: str, start: float) -> str:
    """The oldest group from this age, if a mistyped label shows that it is open."""
    text = re.sub(
        r"\b[^\W\d]\d\b|\b\d[^\W\d]\b|\d(?: ?\d)*", f"{start:.0f}", with_digits(label), count=1
    )
    if (span := parse_age(text)) and span[:2] == (start, math.inf):
        return text
    return f"{start:.0f}+" if "+" in label or words.says_more(label) else ""


def _shifted(label: str, years: int) -> str:
    """A label with its numbers moved on, and padded with zeros as they were."""
    digits = 2 if re.search(r"\b0\d", label) else 0
    return _NUMBER.sub(lambda number: f"{int(number[0]) + years:0{digits}}", label)
