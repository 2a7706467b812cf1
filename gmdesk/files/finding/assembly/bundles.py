"""Gathering the lines that make series together, over the pages of a table."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from gmdesk.core.messages import Message, Term
from gmdesk.core.series import AxisKind, Mask
from gmdesk.core.series.cells import Cells
from gmdesk.files.finding.assembly.arrange import spans_of
from gmdesk.files.finding.assembly.slips import Slips
from gmdesk.files.finding.assembly.values import State
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.keys import Key, groups
from gmdesk.files.finding.ledger import Role
from gmdesk.files.finding.tables import Figures, Side
from gmdesk.files.finding.tokens import Place

Pairs = tuple[tuple[str, str], ...]
_AXIS_NAMES = {"age": Term("Age"), "year": Term("Year"), "duration": Term("Duration")}
_RECENT = 6


class Crossing:
    """The lines that cross a table's labels, one for each series, by their keys."""

    def __init__(self, side: Side) -> None:
        lines = zip(*(key.values for key in side.keys), strict=True)
        self.pairs = [_pairs(side.keys, line) for line in lines] or [()] * len(side.lines)

    def names(self) -> list[tuple[Pairs, int]]:
        """The pairs, each with the number of times that it came before."""
        seen: Counter[Pairs] = Counter()
        names = []
        for pairs in self.pairs:
            names.append((pairs, seen[pairs]))
            seen[pairs] += 1
        return names

    def is_like(self, other: "Crossing") -> bool:
        """Whether two pages have the same lines, but for a few."""
        own, others = set(self.pairs), set(other.pairs)
        return len(own & others) >= max(2, 0.7 * max(len(own), len(others)))


@dataclass(eq=False)
class SeriesLines:
    """Some lines of one table that belong to the same series."""

    table: Figures
    key: Key
    lines: list[int]
    crossing: Crossing


@dataclass(eq=False)
class Bundle:
    """Series that share their labels: one for each crossing line. Parts come from several pages."""

    kind: AxisKind
    down: bool
    along: Pairs
    parts: list[SeriesLines] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)

    def lines(self) -> list[tuple[SeriesLines, int]]:
        """The table and the line of each label."""
        return [(part, line) for part in self.parts for line in part.lines]

    def mark(self, roles: Sequence[Role]) -> None:
        """Enter the role of each label's line, unless it has a greater one."""
        given = iter(roles)
        for part in self.parts:
            known = part.table.roles[self.down]
            for line, role in zip(part.lines, given, strict=False):
                if role > known[line]:
                    known[line] = role


def bundles(tables: Sequence[Figures], context: Context) -> Iterator[Bundle]:
    earlier: dict[object, list[Bundle]] = {}
    crossings: dict[tuple[Pairs, ...], Crossing] = {}
    for table, down, key, kind in axes_of(tables):
        side, other = table.sides(down)
        crossing = Crossing(other)
        crossing = crossings.setdefault(tuple(crossing.pairs), crossing)
        naming = naming_keys(side, key)
        grouped = groups(naming, len(side.lines))
        slips = Slips(table, down, key, naming, grouped).report(context)
        for values, lines in grouped.items():
            context.tick()
            along = _pairs(naming, values)
            labels = [key.values[line] for line in lines]
            known = earlier.setdefault((kind, down, along), [])
            bundle = _continued(known, crossing, labels)
            if bundle is None:
                known.append(bundle := Bundle(kind, down, along))
                yield bundle
            bundle.parts.append(SeriesLines(table, key, lines, crossing))
            bundle.labels += labels
            bundle.notes += slips.get(values, ())


def axes_of(tables: Sequence[Figures]) -> Iterator[tuple[Figures, bool, Key, AxisKind]]:
    for table in tables:
        for down in (True, False):
            yield from ((table, down, k, k.kind) for k in table.sides(down)[0].keys if k.kind)


def naming_keys(side: Side, axis: Key) -> list[Key]:
    """The keys whose values tell apart the runs of labels along one side."""
    return [key for key in side.keys if key is not axis and not _parts_the_axis(key, axis, side)]


def dimension_of(key: Key) -> str:
    return _AXIS_NAMES[key.kind] if key.kind else key.name


def _parts_the_axis(key: Key, axis: Key, side: Side) -> bool:
    """Whether a key only names the stages of this axis."""
    pairs = set(zip(axis.values, key.values, strict=True)) if key.role == "stage" else ()
    return bool(pairs) and len(pairs) == len(set(axis.values))


def _continued(known: list[Bundle], crossing: Crossing, labels: list[str]) -> Bundle | None:
    """The bundle that these labels carry on: the latest with the same lines, or nearly the same."""
    same = next((b for b in reversed(known) if b.parts[0].crossing is crossing), None)
    if same and _goes_on(same, labels):
        return same
    for bundle in known[: -_RECENT - 1 : -1]:
        if bundle is same:
            break
        if bundle.parts[0].crossing.is_like(crossing):
            return bundle if _goes_on(bundle, labels) else None
    return None


def _goes_on(bundle: Bundle, labels: list[str]) -> bool:
    """Whether these labels carry a series on, as on the next page of a table, without overlap."""
    known = len(bundle.labels)
    if known > 2000 or (not set(labels).isdisjoint(bundle.labels[:known]) and len(labels) == 1):
        return False
    spans = spans_of(bundle.labels + labels, bundle.kind)
    before = [span for position, span in spans.items() if position < known]
    after = [span for position, span in spans.items() if position >= known]
    if not before or not after:
        return False
    if bundle.kind == "year":
        return set(before).isdisjoint(after)
    return min(span.start for span in after) > max(span.start for span in before)


def _pairs(keys: Sequence[Key], values: Sequence[str]) -> Pairs:
    return tuple(
        (dimension_of(key), value) for key, value in zip(keys, values, strict=True) if value
    )


class Printed:
    """A bundle's figures, with a row for each series and a column for each printed label.

    `across` has, for each label, the sheet's line of each series, or -1 if that page lacks it.
    """

    def __init__(self, bundle: Bundle) -> None:
        self.down, self.straight = bundle.down, len(bundle.parts) == 1
        self.pairs, picks = _aligned([part.crossing for part in bundle.parts])
        self.along: list[int] = []
        self.across: list[list[int]] = []
        self.label_places: list[Place] = []
        values, states = [], []
        for part, pick in zip(bundle.parts, picks, strict=True):
            table = part.table
            side, other = table.sides(self.down)
            values.append((table.values.T if self.down else table.values)[:, part.lines])
            states.append((table.states.T if self.down else table.states)[:, part.lines])
            lines = other.lines
            if pick is not None:
                lacking = np.array(pick)[:, None] < 0
                values[-1] = np.where(lacking, np.nan, values[-1][pick])
                states[-1] = np.where(lacking, np.int8(State.ABSENT), states[-1][pick])
                lines = [lines[n] if n >= 0 else -1 for n in pick]
            self.along += [side.lines[line] for line in part.lines]
            self.across += [lines] * len(part.lines)
            self.label_places += [part.key.cells[line] for line in part.lines]
        self.values, self.states = np.hstack(values), np.hstack(states)

    def as_published(
        self, block: list[int], groups: list[tuple[int, list[int]]]
    ) -> Iterator[tuple[list[int], Mask]]:
        """The labels that apply, and the series that they apply to.

        An older census in the same table may give "80+" and leave "80-84" and the rest empty.
        """
        values, states = self.values[:, block], self.states[:, block]
        unused = states == State.ABSENT
        empty = (states == State.MISSING) | (states == State.DASH) if groups else unused
        for group, parts in groups if empty.any() else []:
            only_whole = (np.nan_to_num(values[:, group]) != 0) & empty[:, parts].all(axis=1)
            unused[np.ix_(only_whole, parts)] = True
        if not unused.any():
            yield block, np.ones(len(values), dtype=bool)
            return
        for pattern in np.unique(unused, axis=0):
            lines = [line for line, out in zip(block, pattern, strict=True) if not out]
            yield lines, (unused == pattern).all(axis=1)

    def crossing_at(self, line: int) -> Mask:
        """Which series lie, on some page, along this line of the sheet."""
        pages = {id(lines): lines for lines in self.across}
        return np.asarray(np.any([np.asarray(lines) == line for lines in pages.values()], axis=0))

    def place(self, series: int, positions: list[int], index: int) -> Place:
        """The cell of one series under the label at `positions[index]`."""
        along, across = self.along[positions[index]], self.across[positions[index]][series]
        return (along, across) if self.down else (across, along)

    def cells(self, series: int, kept: list[int], along: tuple[int, ...]) -> Cells:
        if self.straight:
            across = (self.across[0][series],)
            return Cells(along, across) if self.down else Cells(across, along)
        return cells_at([self.place(series, kept, index) for index in range(len(kept))])


def _aligned(pages: list[Crossing]) -> tuple[list[Pairs], Sequence[list[int] | None]]:
    """The lines of all the pages and, for each page, where it has them; None if it has them all."""
    if all(page is pages[0] for page in pages):
        return pages[0].pairs, [None] * len(pages)
    own = [{name: n for n, name in enumerate(page.names())} for page in pages]
    every = list(dict.fromkeys(name for names in own for name in names))
    return [pairs for pairs, _ in every], [[names.get(name, -1) for name in every] for names in own]


def cells_at(places: list[Place]) -> Cells:
    rows, columns = zip(*places, strict=True)
    if len(set(columns)) == 1:
        return Cells(rows, columns[:1])
    return Cells(rows[:1] if len(set(rows)) == 1 else rows, columns)
