"""After figures are edited, only the series that use them are made again."""

import copy
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

import numpy as np

from gmdesk.core.series import Series
from gmdesk.files.coded import CodedRows
from gmdesk.files.finding.assembly.arrange import arrange, blocks
from gmdesk.files.finding.assembly.build import Builder, Made
from gmdesk.files.finding.assembly.bundles import Bundle
from gmdesk.files.finding.assembly.values import State, read_values, weigh
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.result import Found
from gmdesk.files.finding.tables import Figures
from gmdesk.files.finding.tokens import Place
from gmdesk.files.grid import Cell, Sheet
from gmdesk.files.roster import Roster

if TYPE_CHECKING:
    from gmdesk.files.finding.by_columns.listing import TableSeries

_MOST_EDITS = 40
_NEAR = 30
_REPLACEABLE, _BLANKS = (State.READ, State.UNREADABLE), (State.MISSING, State.ZERO)
_LOOKS = ("name", "merged", "hidden", "separator", "hidden_rows", "hidden_columns", "scaled")


@dataclass(frozen=True, eq=False)
class Workings:
    """What a search leaves for `after_edit`. Tables are as first read, and `edited` as they are."""

    context: Context
    tables: Sequence[Figures]
    made: Sequence[Made]
    listing: "TableSeries | None" = None
    edited: Mapping[Figures, Figures] = field(default_factory=dict)
    remade: Mapping[int, Series] = field(default_factory=dict)


class _SearchAgain(Exception):
    """The edit may change more than some figures."""


def after_edit(found: Found, sheet: Sheet) -> Found | None:
    """What a search of the edited sheet would give, if only numbers in its tables differ."""
    workings = found.workings
    if not isinstance(workings, Workings):
        return None
    try:
        edit = _Edit(workings, sheet)
        for place in _differences(workings.context.sheet, sheet):
            edit.take(place)
    except _SearchAgain:
        return None
    context, mended = edit.context, found.problems.keys() - edit.context.problems.keys()
    workings = replace(workings, context=context, edited=edit.edited, remade=edit.remade)
    unexplained = set(found.ledger.unexplained) - mended
    return replace(
        found,
        series=_with(found.series, workings),
        problems=context.problems,
        repairs=tuple(repair for repair in found.repairs if repair.cell not in mended),
        ledger=replace(found.ledger, cells=sheet.rows, unexplained=unexplained),
        workings=workings,
    )


def _with(series: Sequence[Series], workings: Workings) -> Sequence[Series]:
    if workings.listing is None:
        first = (one for made in workings.made for one in made.series)
        return tuple(workings.remade.get(position, one) for position, one in enumerate(first))
    assert isinstance(series, Roster)
    roster = workings.listing.roster()
    roster.built = {**series.built, **workings.remade}
    return roster


def _differences(before: Sheet, after: Sheet) -> list[Place]:
    old, new = before.rows, after.rows
    if any(getattr(before, name) != getattr(after, name) for name in _LOOKS):
        raise _SearchAgain
    if isinstance(old, CodedRows) and isinstance(new, CodedRows) and old.columns == new.columns:
        old, new = old.edits, new.edits
    elif isinstance(old, CodedRows) or isinstance(new, CodedRows) or old.keys() != new.keys():
        raise _SearchAgain
    places = []
    for row in sorted({*old, *new}):
        if old.get(row) is not new.get(row):
            columns = sorted({*old.get(row, ()), *new.get(row, ())})
            places += [(row, c) for c in columns if before.cell(row, c) != after.cell(row, c)]
            if len(places) > _MOST_EDITS:
                raise _SearchAgain
    return places


class _Edit:
    def __init__(self, workings: Workings, sheet: Sheet) -> None:
        self.workings, self.before = workings, workings.context.sheet
        self.edited, self.remade = dict(workings.edited), dict(workings.remade)
        self._copied: set[Figures] = set()
        old = workings.context
        problems = dict(old.problems)
        self.context = replace(old, sheet=sheet, problems=problems, repairs={})

    def take(self, place: Place) -> None:
        spots = {t: spot for t in self.workings.tables if (spot := t.spot(*place))}
        panels = (table.draft.panel for table in self.workings.tables)
        if len(spots) != 1 or any(panel and place[0] in panel.header for panel in panels):
            raise _SearchAgain
        ((first, (line, index)),) = spots.items()
        table = self._own(first)
        value = self._number(table, place, line, index)
        table.values[line, index], table.states[line, index] = value, State.READ
        self.context.problems.pop(place, None)
        listing = self.workings.listing
        for made in self._using(first, line, index):
            for number, series in self._remake(made, place):
                self.remade[listing.place_of_built(number) if listing else number] = series
        if listing:
            plain = listing.remade(table, line, index, self.context)
            if plain is None or first is not listing.table:
                raise _SearchAgain
            self.remade |= plain

    def _own(self, first: Figures) -> Figures:
        """The table, with figures that no earlier result shares."""
        if first not in self._copied:
            table = self.edited[first] = copy.copy(self.edited.get(first, first))
            table.values, table.states = table.values.copy(), table.states.copy()
            self._copied.add(first)
        return self.edited[first]

    def _number(self, table: Figures, place: Place, line: int, index: int) -> float:
        """The new figure, unless it or the old one bears on how others are read."""
        old, new = self.before.cell(*place), self.context.sheet.cell(*place)
        values, states = read_values([[new]], table.mark, self.context)
        was = table.states[line, index]
        other_dashes = was == State.DASH and np.count_nonzero(table.states == State.DASH) > 1
        if states.item() != State.READ or not (other_dashes or was in _REPLACEABLE):
            raise _SearchAgain
        if not any(table.roles[down][n] for down, n in ((True, line), (False, index))):
            raise _SearchAgain
        if (
            (was == State.UNREADABLE and "(" in str(old))
            or self._decides_the_mark(old, place)
            or self._decides_the_mark(new, place)
        ):
            raise _SearchAgain
        return float(values.item())

    def _decides_the_mark(self, cell: Cell, place: Place) -> bool:
        """Whether a figure is the example of a guess, or one of few that prove a decimal mark."""
        own = weigh([[cell]], self.context)
        if own.either:
            guesses = self.context.assumptions.values()
            return any(cell == one.message.values.get("text") for one in guesses)
        rows = range(place[0] - _NEAR, place[0] + _NEAR)
        near = weigh([[self.before.cell(row, place[1]) for row in rows]], self.context)
        return bool(own.point and near.point < 5) or bool(own.comma and near.comma < 5)

    def _using(self, table: Figures, line: int, index: int) -> Iterator[Made]:
        for made in self.workings.made:
            own = line if made.bundle.down else index
            if any(part.table is table and own in part.lines for part in made.bundle.parts):
                yield made

    def _remake(self, made: Made, place: Place) -> Iterator[tuple[int, Series]]:
        """The series of a bundle that cross it at a cell, each with its number in the builder."""
        parts = [replace(part, table=self._scratch(part.table)) for part in made.bundle.parts]
        bundle = replace(made.bundle, parts=parts, notes=list(made.bundle.notes))
        crossing = place[bundle.down]
        if len(blocks(tuple(bundle.labels), bundle.kind)) > 1 or _has_doubts(
            bundle, made, crossing
        ):
            raise _SearchAgain
        builder = Builder(self.context)
        roles = builder.add_bundle(bundle, made.fewest, only=crossing)
        before = [
            (n, one) for n, one in enumerate(made.series, made.first) if _on(one, bundle, crossing)
        ]
        if roles != made.roles or len(before) != len(builder.series):
            raise _SearchAgain
        for (number, old), new in zip(before, builder.series, strict=True):
            if old.value_cells != new.value_cells:
                raise _SearchAgain
            yield number, replace(new, id=old.id, keys=old.keys)

    def _scratch(self, first: Figures) -> Figures:
        """The table as it is now, in which a builder can enter what it likes."""
        table = copy.copy(self.edited.get(first, first))
        table.series, table.reasons = [], dict(table.reasons)
        table.roles = {down: copy.copy(roles) for down, roles in table.roles.items()}
        return table


def _on(series: Series, bundle: Bundle, crossing: int) -> bool:
    cells = series.value_cells
    return bool(cells and crossing in (cells.columns if bundle.down else cells.rows))


def _has_doubts(bundle: Bundle, made: Made, crossing: int) -> bool:
    """Whether a figure can settle a doubtful label, or prove that a blank beside it is zero."""
    ways = arrange(tuple(bundle.labels), bundle.kind, made.fewest)
    for part in bundle.parts if any(way.named_total for way in ways) else ():
        states = part.table.states if bundle.down else part.table.states.T
        index = part.table.sides(bundle.down)[1].place_of(crossing)
        if index is not None and np.isin(states[part.lines, index], _BLANKS).any():
            return True
    return any(way.strays for way in ways)
