"""All the series of a table that is read by columns, in the order in which a search gives them."""

import functools
from bisect import bisect_right

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.cancellation import check_in
from gmdesk.core.series import AxisKind, Mask, Series
from gmdesk.files.coded import STRIDE, objects
from gmdesk.files.finding.assembly.build import Builder
from gmdesk.files.finding.by_columns.axes import AxisSeries
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.tables import Figures
from gmdesk.files.roster import Directory, KeyCodes, Roster, roster_of


class TableSeries:
    """Series are numbered with each axis' plain ones first, and then those that were `built`.

    `order` has those numbers as they are listed, and `places` is its inverse.
    """

    def __init__(self, table: Figures, axes: list[AxisSeries], context: Context) -> None:
        self.table, self.axes, self.context = table, axes, context
        # Two series of one name are told apart by the builder, which must then make them all.
        for any_plain in (True, False):
            self.builder = Builder(context)
            self._list(any_plain)
            if len(self.directory.positions) == len(self.directory.ids):
                break

    def _list(self, any_plain: bool) -> None:
        owners = []
        for number, axis in enumerate(self.axes):
            self.context.tick(0.6 + 0.3 * number / len(self.axes))
            axis.sort_out(any_plain)
            owners.append(np.array(axis.build_doubtful(self.builder), dtype=np.int32))
        groups = [axis.group for axis in self.axes]
        self._starts = np.cumsum([0, *map(len, groups)]).tolist()
        ranks = [
            own.astype(np.int64) + (number << 32)
            for parts in (groups, owners)
            for number, own in enumerate(parts)
        ]
        self._ranked = np.argsort(np.concatenate(ranks), kind="stable")
        self.add_selected()

    def add_selected(self) -> None:
        """List after the table's own series those that the builder has made since."""
        size = self._starts[-1] + len(self.builder.series)
        self.order = np.concatenate([self._ranked, np.arange(len(self._ranked), size)])
        self.places = np.argsort(self.order, kind="stable")
        self._built = roster_of(self.builder.series)
        every = [axis.ids() for axis in self.axes] + [objects(self._built.directory.ids)]
        ids = np.concatenate(every)[self.order].tolist()
        positions: dict[str, int] = {}
        for start in range(0, size, STRIDE):
            check_in()
            positions.update(zip(ids[start : start + STRIDE], range(start, size), strict=False))
        self.directory = Directory(ids, positions, self._kinds(), self._keys())

    def _spread(self, own: NDArray[np.generic], start: int, rest: int) -> NDArray:
        """Something known of a run of series, as an array over the whole list."""
        whole = np.full(len(self.order), rest, dtype=own.dtype)
        whole[self.places[start : start + len(own)]] = own
        return whole

    def _kinds(self) -> dict[AxisKind, Mask]:
        built = self._built.directory.kinds
        kinds = {kind: self._spread(own, self._starts[-1], False) for kind, own in built.items()}
        for axis, start in zip(self.axes, self._starts, strict=False):
            if len(axis.group):
                own = self._spread(np.ones(len(axis.group), dtype=bool), start, False)
                kinds[axis.kind] = own | kinds.get(axis.kind, False)
        return kinds

    def _keys(self) -> list[KeyCodes]:
        keys = []
        for axis, start in zip(self.axes, self._starts, strict=False):
            for name, key in axis.keys() if len(axis.group) else ():
                taken = np.where((key.texts != "")[key.codes], key.codes, np.int32(-1))
                if taken.max() >= 0:
                    keys.append(KeyCodes(name, key.texts.tolist(), self._spread(taken, start, -1)))
        return keys + [
            KeyCodes(key.name, key.values, self._spread(key.taken, self._starts[-1], -1))
            for key in self._built.directory.keys
        ]

    def roster(self) -> Roster:
        return Roster(
            self.directory, functools.partial(self._at, self.table, self.context), self._find
        )

    def _at(self, table: Figures, context: Context, position: int) -> Series:
        number = self.order.item(position)
        index = bisect_right(self._starts, number) - 1
        number -= self._starts[index]
        if index == len(self.axes):
            return self._built.at(number)
        return self.axes[index].series(number, self.directory.ids[position], table, context)

    def _plain_using(self, line: int, index: int) -> list[int]:
        pairs = zip(self.axes, self._starts, strict=False)
        return [
            self.places.item(start + n) for axis, start in pairs for n in axis.using(line, index)
        ]

    def _find(self, row: int, column: int) -> list[int]:
        found = [self.place_of_built(number) for number in self._built.find(row, column)]
        spot = self.table.spot(row, column)
        return sorted(found + (self._plain_using(*spot) if spot else []))

    def place_of_built(self, number: int) -> int:
        return self.places.item(self._starts[-1] + number)

    def remade(
        self, table: Figures, line: int, index: int, context: Context
    ) -> dict[int, Series] | None:
        """The plain series that use an edited figure, by position, if they are still plain."""
        if not all(axis.stays_plain(table, line, index) for axis in self.axes):
            return None
        return {n: self._at(table, context, n) for n in self._plain_using(line, index)}
