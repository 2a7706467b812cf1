"""Series from tables: along each key that holds labels, one for each combination of the others."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from gmdesk.core.messages import Message, Term, note, warning
from gmdesk.core.series import SEPARATOR, AxisKind, Mask, Series
from gmdesk.core.series.cells import Cells, address
from gmdesk.files.finding.arrange import (
    FEWEST,
    FEWEST_YEARS,
    Arrangement,
    arrange,
    blocks,
    parts_of_groups,
    spans_of,
)
from gmdesk.files.finding.checks import Sums, cell_notes, repeated_labels
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.keys import Key, groups
from gmdesk.files.finding.tables import Side, Table
from gmdesk.files.finding.tokens import Place
from gmdesk.files.finding.values import State

Pairs = tuple[tuple[str, str], ...]
_AXIS_NAMES = {"age": Term("Age"), "year": Term("Year"), "duration": Term("Duration")}


@dataclass(eq=False)
class _Part:
    """Some lines of one table that belong to the same series."""

    table: Table
    key: Key
    lines: list[int]


@dataclass(eq=False)
class _Bundle:
    """Series that share their labels: one for each line `across`. Parts come from several pages."""

    kind: AxisKind
    down: bool
    along: Pairs
    across: list[Pairs]
    parts: list[_Part] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)


class Builder:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.series: list[Series] = []
        self.names: Counter[tuple[str, str]] = Counter()

    def add(self, tables: Sequence[Table], fewest: int = FEWEST) -> None:
        bundles = sorted(self._bundles(tables), key=lambda bundle: bundle.kind == "year")
        for index, bundle in enumerate(bundles):
            self.context.tick(0.6 + 0.4 * index / len(bundles))
            least = FEWEST_YEARS if bundle.kind == "year" else fewest
            if len(bundle.labels) >= least:
                self._add_bundle(bundle, least)

    def _bundles(self, tables: Sequence[Table]) -> Iterator[_Bundle]:
        latest: dict[object, _Bundle] = {}
        patterns: dict[tuple[Pairs, ...], int] = {}
        for table in tables:
            for down, side, other in (
                (True, table.rows, table.columns),
                (False, table.columns, table.rows),
            ):
                for key in side.keys:
                    if key.kind is None:
                        continue
                    across = _line_pairs(other)
                    pattern = patterns.setdefault(tuple(across), len(patterns))
                    naming = [k for k in side.keys if k is not key]
                    for values, lines in groups(naming, len(side.lines)).items():
                        self.context.tick()
                        along = _pairs(naming, values)
                        labels = [key.values[line] for line in lines]
                        bundle = latest.get((key.kind, down, along, pattern))
                        if bundle is None or not _goes_on(bundle, labels):
                            bundle = _Bundle(key.kind, down, along, across)
                            latest[key.kind, down, along, pattern] = bundle
                            yield bundle
                        bundle.parts.append(_Part(table, key, lines))
                        bundle.labels += labels

    def _add_bundle(self, bundle: _Bundle, fewest: int) -> None:
        found = blocks(tuple(bundle.labels), bundle.kind)
        grid = None
        for number, block in enumerate(found, 1):
            extra: Pairs = ((Term("Block"), f"({number})"),) if len(found) > 1 else ()
            labels = tuple(bundle.labels[n] for n in block)
            if not arrange(labels, bundle.kind, fewest):
                continue
            grid = grid or _Grid(bundle)
            for lines, chosen in grid.as_published(block, parts_of_groups(labels, bundle.kind)):
                for way in arrange(tuple(bundle.labels[n] for n in lines), bundle.kind, fewest):
                    detail = ((Term("Detail"), way.detail),) if way.detail else ()
                    self._add_series(bundle, grid, lines, way, extra + detail, chosen)

    def _add_series(
        self,
        bundle: _Bundle,
        grid: "_Grid",
        block: list[int],
        way: Arrangement,
        extra: Pairs,
        chosen: Mask,
    ) -> None:
        context = self.context
        kept = [block[position] for position in way.positions]
        values, states = np.ascontiguousarray(grid.values[:, kept]), grid.states[:, kept]
        values.flags.writeable = False
        wanted = chosen & np.any(~np.isnan(values) | (states == State.UNREADABLE), axis=1)
        odd = set(np.flatnonzero(states.any(axis=1)).tolist())
        sums = Sums(grid.values[:, block], way)
        places = [grid.label_places[n] for n in kept]
        label_cells = _cells(places)
        shared = (*way.notes, *self._recovered(places))
        if Term("Block") in dict(extra):
            shared += (warning("reading.unnamed_blocks"),)
        along = tuple(grid.along[n] for n in kept)
        printed = [bundle.labels[n] for n in block]
        for index in np.flatnonzero(wanted).tolist():
            if index % 200 == 199:
                context.tick()
            across = bundle.across[index]
            keys = bundle.along + across if bundle.down else across + bundle.along
            keys, name = self._unique(keys + extra, bundle.kind)
            cells = grid.cells(index, kept, along)
            total, unknown, notes = sums.check(index, keys, partial(grid.place, index, block))
            if way.repeats:
                notes += repeated_labels(sums.printed[index], way, printed)
            if index in odd:
                notes[:0] = cell_notes(states[index], way.axis.labels, cells.at, context)
            self.series.append(
                Series(
                    id=f"{context.book}|{context.sheet.name}|{bundle.kind}|{name}",
                    keys=keys,
                    axis=way.axis,
                    values=values[index],
                    book=context.book,
                    sheet=context.sheet.name,
                    title=bundle.parts[0].table.title,
                    label_cells=label_cells,
                    value_cells=cells,
                    unknown=unknown,
                    total=total,
                    notes=(*notes, *shared) if notes else shared,
                )
            )

    def _recovered(self, places: list[Place]) -> list[Message]:
        recovered = self.context.recovered
        return [
            note("reading.date_recovered", cell=address(*place), label=recovered[place])
            for place in (places if recovered else [])
            if place in recovered
        ]

    def _unique(self, keys: Pairs, kind: AxisKind) -> tuple[Pairs, str]:
        """Keys with one value for each dimension, and a name that no other series has."""
        keys = keys or ((Term("Sheet"), self.context.sheet.name),)
        if len(dict(keys)) < len(keys):
            joined: dict[str, str] = {}
            for dimension, value in keys:
                joined[dimension] = (
                    joined[dimension] + SEPARATOR + value if dimension in joined else value
                )
            keys = tuple(joined.items())
        name = SEPARATOR.join([value for _, value in keys])
        self.names[kind, name] += 1
        if (count := self.names[kind, name]) > 1:
            return self._unique((*keys, (Term("Block"), f"({count})")), kind)
        return keys, name


class _Grid:
    """A bundle's figures, with a row for each series and a column for each printed label."""

    def __init__(self, bundle: _Bundle) -> None:
        self.down = bundle.down
        self.along: list[int] = []
        self.across: list[list[int]] = []
        self.label_places: list[Place] = []
        values, states = [], []
        for part in bundle.parts:
            table = part.table
            side, other = (table.rows, table.columns) if self.down else (table.columns, table.rows)
            self.along += [side.lines[line] for line in part.lines]
            self.across += [other.lines] * len(part.lines)
            self.label_places += [part.key.cells[line] for line in part.lines]
            values.append((table.values.T if self.down else table.values)[:, part.lines])
            states.append((table.states.T if self.down else table.states)[:, part.lines])
        self.values, self.states = np.hstack(values), np.hstack(states)
        self.straight = len(bundle.parts) == 1

    def as_published(
        self, block: list[int], groups: list[tuple[int, list[int]]]
    ) -> Iterator[tuple[list[int], Mask]]:
        """The labels that apply, and the series that they apply to.

        An older census in the same table may give "80+" and leave "80-84" and the rest empty.
        """
        values, states = self.values[:, block], self.states[:, block]
        empty = (states == State.MISSING) | (states == State.DASH)
        unused = np.zeros(empty.shape, dtype=bool)
        for group, parts in groups if empty.any() else []:
            only_whole = (np.nan_to_num(values[:, group]) != 0) & empty[:, parts].all(axis=1)
            unused[np.ix_(only_whole, parts)] = True
        if not unused.any():
            yield block, np.ones(len(values), dtype=bool)
            return
        for pattern in np.unique(unused, axis=0):
            lines = [line for line, out in zip(block, pattern, strict=True) if not out]
            yield lines, (unused == pattern).all(axis=1)

    def place(self, series: int, positions: list[int], index: int) -> Place:
        """The cell of one series under the label at `positions[index]`."""
        along, across = self.along[positions[index]], self.across[positions[index]][series]
        return (along, across) if self.down else (across, along)

    def cells(self, series: int, kept: list[int], along: tuple[int, ...]) -> Cells:
        if self.straight:
            across = (self.across[0][series],)
            return Cells(along, across) if self.down else Cells(across, along)
        return _cells([self.place(series, kept, index) for index in range(len(kept))])


def _cells(places: list[Place]) -> Cells:
    rows, columns = zip(*places, strict=True)
    if len(set(columns)) == 1:
        return Cells(rows, columns[:1])
    return Cells(rows[:1] if len(set(rows)) == 1 else rows, columns)


def _pairs(keys: Sequence[Key], values: Sequence[str]) -> Pairs:
    return tuple(
        (_AXIS_NAMES[key.kind] if key.kind else key.name, value)
        for key, value in zip(keys, values, strict=True)
        if value
    )


def _line_pairs(side: Side) -> list[Pairs]:
    if not side.keys:
        return [()] * len(side.lines)
    return [_pairs(side.keys, line) for line in zip(*(k.values for k in side.keys), strict=True)]


def _goes_on(bundle: _Bundle, labels: list[str]) -> bool:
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
