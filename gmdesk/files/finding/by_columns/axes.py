"""The series along one axis of a table: which there are, and each of them when it is asked for."""

import functools
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.cancellation import check_in
from gmdesk.core.messages import Message, Term
from gmdesk.core.series import SEPARATOR, AxisKind, Mask, Series
from gmdesk.core.series.cells import Cells
from gmdesk.files.coded import STRIDE, objects
from gmdesk.files.coded_texts import CodedTexts, as_coded
from gmdesk.files.finding.assembly.arrange import (
    FEWEST,
    FEWEST_YEARS,
    Arrangement,
    arrange,
    blocks,
    parts_of_groups,
)
from gmdesk.files.finding.assembly.build import Builder, recovered_notes, without_series
from gmdesk.files.finding.assembly.bundles import (
    Bundle,
    Crossing,
    Pairs,
    SeriesLines,
    cells_at,
    dimension_of,
    naming_keys,
)
from gmdesk.files.finding.assembly.checks import Sums, cell_notes
from gmdesk.files.finding.assembly.slips import Slips
from gmdesk.files.finding.assembly.values import State
from gmdesk.files.finding.by_columns.body import KeyCells
from gmdesk.files.finding.by_columns.groups import LineGroups, Lines
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.keys import Key
from gmdesk.files.finding.tables import Figures
from gmdesk.files.finding.tokens import Place

Named = tuple[str, CodedTexts]


class _Shared(NamedTuple):
    """What the series of one group and arrangement have in common."""

    lines: NDArray[np.int32]
    kept: NDArray[np.int32]
    along: Sequence[int]
    pairs: Pairs
    label_cells: Cells
    notes: tuple[Message, ...]


class AxisSeries:
    """A series is a `group` of lines, a `way` through their labels and a line `across` them.

    Groups in which anything is doubtful are left to the `Builder`; the others are plain.
    """

    def __init__(
        self, table: Figures, down: bool, key: Key, kind: AxisKind, context: Context
    ) -> None:
        self.table, self.down, self.key, self.kind = table, down, key, kind
        self.context = context
        self.side, self.other = table.sides(down)
        self.fewest = FEWEST_YEARS if kind == "year" else FEWEST
        self._naming = naming_keys(self.side, key)
        self._along = [(dimension_of(k), as_coded(k.values)) for k in self._naming]
        self._across = [(dimension_of(k), as_coded(k.values)) for k in self.other.keys]
        self._pairs_along, self._pairs_across = _pairs(self._along), _pairs(self._across)
        self.groups = LineGroups([texts for _, texts in self._along], as_coded(key.values))
        self._slipped: dict[int, tuple[list[int], list[Message]]] = {}
        self._numbers = np.asarray(self.side.lines)
        self._last: tuple[tuple[int, int], _Shared] | None = None
        self.ways: list[Arrangement] = []
        self.plain: Mask = np.zeros(len(self.groups), dtype=bool)
        self.group = self.way = self.across = np.zeros(0, dtype=np.int32)
        if self.groups.may_have_slips():
            self._find_slips()

    def _find_slips(self) -> None:
        grouped = self.groups.by_values()
        axis = self.key.with_values(list(self.key.values))
        notes = Slips(self.table, self.down, axis, self._naming, grouped).report(self.context)
        sizes = self.groups.sizes.tolist()
        for group, (values, lines) in enumerate(grouped.items()):
            if values in notes or len(lines) != sizes[group]:
                self._slipped[group] = lines, notes.get(values, [])

    @functools.cached_property
    def _crossing(self) -> Crossing:
        return Crossing(self.other)

    def bundle(self, group: int) -> Bundle:
        lines, notes = self._slipped.get(group) or (self.groups.lines(group).tolist(), [])
        part = SeriesLines(self.table, self.key, lines, self._crossing)
        along = self._pairs_along(self.groups.firsts.item(group))
        return Bundle(self.kind, self.down, along, [part], self.groups.labels[lines], list(notes))

    def with_totals(self) -> Iterator[Bundle]:
        """The bundles that have a total, which may prove a blank to be zero."""
        for labels, groups, _ in self.groups.patterns():
            if any(way.named_total for way in arrange(labels, self.kind)[:1]):
                yield from (self.bundle(n) for n in groups.tolist() if n not in self._slipped)
        yield from map(self.bundle, self._slipped)

    def _oriented(self, table: Figures) -> tuple[NDArray[Any], NDArray[Any]]:
        return (table.values, table.states) if self.down else (table.values.T, table.states.T)

    def sort_out(self, any_plain: bool) -> None:
        """Find the plain groups, enter the roles of their lines, and list their series."""
        self.plain[:], self.ways = False, []
        found = [np.zeros((3, 0), dtype=np.int32)]
        if any_plain and self._has_plain_names():
            values, states = self._oriented(self.table)
            usable = ~np.isnan(values) | (states == State.UNREADABLE)
            for labels, groups, lines in self.groups.patterns():
                found += self._sort_pattern(labels, groups, lines, usable)
        every = np.concatenate(found, axis=1)
        self.group, self.way, self.across = every[:, np.argsort(every[0], kind="stable")]

    def _has_plain_names(self) -> bool:
        """Whether every series has some key, and none has a dimension twice."""
        names = [name for name, _ in (*self._along, *self._across)]

        def always(keys: list[Named]) -> bool:
            return bool(keys) and bool(np.any([(k.texts != "")[k.codes] for _, k in keys], 0).all())

        named = always(self._across) or (len(self.other.lines) == 1 and always(self._along))
        return named and len({*names, "Detail"}) > len(names)

    def _sort_pattern(
        self, labels: tuple[str, ...], groups: Lines, lines: NDArray[np.int32], usable: Mask
    ) -> Iterator[NDArray[np.int32]]:
        if len(blocks(labels, self.kind)) > 1:
            return
        ways = arrange(labels, self.kind, self.fewest) if len(labels) >= self.fewest else []
        if any(way.strays or way.others for way in ways) or not (ways or self.down):
            return
        plain = ~np.isin(groups, list(self._slipped))
        if ways:
            plain &= ~self._ends_early(self.table, labels, lines)
        groups, lines = groups[plain], lines[plain]
        if not len(groups):
            return
        self.plain[groups] = True
        roles = [way.roles for way in ways] or [without_series(self.bundle(groups.item(0)))]
        known = np.frombuffer(self.table.roles[self.down], dtype=np.uint8)  # type: ignore[call-overload]
        known[lines] = np.maximum(known[lines], np.max(roles, axis=0))
        for way in ways:
            own, across = np.nonzero(usable[lines[:, way.positions]].any(axis=1))
            yield np.array([groups[own], np.full(len(own), len(self.ways)), across], np.int32)
            self.ways.append(way)

    def _ends_early(self, table: Figures, labels: tuple[str, ...], lines: NDArray[Any]) -> Mask:
        """The groups in which a series gives the likes of "80+", and none of its parts."""
        values, states = self._oriented(table)
        found = np.zeros(len(lines), dtype=bool)
        for whole, parts in parts_of_groups(labels, self.kind):
            own = states[lines[:, parts]]
            empty = ((own == State.MISSING) | (own == State.DASH)).all(axis=1)
            found |= (empty & (np.nan_to_num(values[lines[:, whole]]) != 0)).any(axis=1)
        return found

    def build_doubtful(self, builder: Builder) -> list[int]:
        """Have the other groups' series built, and give the group of each."""
        owners: list[int] = []
        for group in np.flatnonzero(~self.plain).tolist():
            check_in()
            before = len(builder.series)
            builder.add_bundle(self.bundle(group), self.fewest)
            owners += [group] * (len(builder.series) - before)
        return owners

    def keys(self) -> list[Named]:
        """The keys of the plain series, in the order in which they make a name."""
        firsts = self.groups.firsts[self.group]
        along = [(name, CodedTexts(k.texts, k.codes[firsts])) for name, k in self._along]
        across = [(name, CodedTexts(k.texts, k.codes[self.across])) for name, k in self._across]
        details = as_coded([way.detail for way in self.ways])
        detail = CodedTexts(details.texts, details.codes[self.way])
        return [*(along + across if self.down else across + along), (Term("Detail"), detail)]

    def ids(self) -> NDArray[Any]:
        start = f"{self.context.book}|{self.context.sheet.name}|{self.kind}|"
        keys = [texts for _, texts in self.keys() if any(texts.texts)]
        ids = np.empty(len(self.group), dtype=object)
        for first in range(0, len(ids), STRIDE):
            check_in()
            names = zip(*(key[first : first + STRIDE] for key in keys), strict=True)
            own = (start + SEPARATOR.join(filter(None, name)) for name in names)
            ids[first : first + STRIDE] = objects(own)
        return ids

    def using(self, line: int, index: int) -> list[int]:
        """The plain series that depend on a figure, given by its line and column in the table."""
        along, across = (line, index) if self.down else (index, line)
        group = self.groups.of_line[along]
        first, end = np.searchsorted(self.group, [group, group + 1]).tolist()
        return (first + np.flatnonzero(self.across[first:end] == across)).tolist()

    def stays_plain(self, table: Figures, line: int, index: int) -> bool:
        """Whether an edit of this figure leaves its group's series as many, and as long."""
        along, across = (line, index) if self.down else (index, line)
        group = self.groups.of_line.item(along)
        if not self.plain[group]:
            return True
        lines = self.groups.lines(group)
        labels = tuple(self.groups.labels[lines])
        values, states = (array[lines, across] for array in self._oriented(table))
        usable = ~np.isnan(values) | (states == State.UNREADABLE)
        ways = arrange(labels, self.kind, self.fewest) if len(labels) >= self.fewest else []
        count = sum(bool(usable[way.positions].any()) for way in ways)
        early = self._ends_early(table, labels, lines[None]).any()
        return count == len(self.using(line, index)) and not early

    def _share(self, group: int, number: int) -> _Shared:
        way, lines = self.ways[number], self.groups.lines(group)
        whole = way.positions == list(range(len(lines)))
        kept, written = lines if whole else lines.take(way.positions), self.key.cells
        along = _compact(self._numbers.take(kept).tolist())
        if isinstance(written, KeyCells) and not written.apart:
            label_cells = Cells(along, (written.column,))
        else:
            label_cells = cells_at([written[line] for line in kept.tolist()])
        notes = way.notes
        if self.context.recovered:
            notes += tuple(recovered_notes(list(label_cells), self.context))
        pairs = self._pairs_along(self.groups.firsts.item(group))
        return _Shared(lines, kept, along, pairs, label_cells, notes)

    def series(self, number: int, series_id: str, table: Figures, context: Context) -> Series:
        """One of the plain series, as the `Builder` would make it from this state of the table."""
        way, across = self.ways[self.way.item(number)], self.across.item(number)
        run, last = (self.group.item(number), self.way.item(number)), self._last
        shared = last[1] if last and last[0] == run else self._share(*run)
        self._last = run, shared
        pairs, line = self._pairs_across(across), self.other.lines[across]
        keys = shared.pairs + pairs if self.down else pairs + shared.pairs
        keys += ((Term("Detail"), way.detail),) if way.detail else ()
        cells = Cells(shared.along, (line,)) if self.down else Cells((line,), shared.along)
        every, states = self._oriented(table)
        values, states = every[:, across][shared.kept], states[:, across][shared.kept]
        values.flags.writeable = False

        def place(position: int) -> Place:
            own = self._numbers.item(shared.lines[position])
            return (own, line) if self.down else (line, own)

        total = unknown = None
        notes: list[Message] = []
        if way.totals or way.unknown:
            total, unknown, notes = Sums(every[None, shared.lines, across], way).check(
                0, keys, place
            )
        if any(states.data):
            notes[:0] = cell_notes(states, way.axis.labels, cells.at, context)
        return Series(
            id=series_id,
            keys=keys,
            axis=way.axis,
            values=values,
            book=context.book,
            sheet=context.sheet.name,
            title=table.draft.title,
            captions=table.draft.said,
            label_cells=shared.label_cells,
            value_cells=cells,
            unknown=unknown,
            total=total,
            notes=(*notes, *shared.notes) if notes else shared.notes,
        )


def _compact(lines: list[int]) -> Sequence[int]:
    """Evenly spaced lines, as most are, take no room as a range."""
    step = lines[1] - lines[0]
    even = range(lines[0], lines[0] + step * len(lines), step)
    return even if lines == list(even) else tuple(lines)


def _pairs(keys: list[Named]) -> Callable[[int], Pairs]:
    """Gives the keys of a line. Each pair is made once, and shared by the series that have it."""
    coded = [([(name, text) for text in key.texts.tolist()], key.codes.data) for name, key in keys]
    return lambda line: tuple([pair for pairs, codes in coded if (pair := pairs[codes[line]])[1]])
