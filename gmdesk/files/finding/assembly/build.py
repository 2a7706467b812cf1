"""Series from tables: along each key that holds labels, one for each combination of the others."""

from collections import Counter
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from gmdesk.core.messages import Message, Term, note, warning
from gmdesk.core.series import SEPARATOR, AxisKind, Mask, Series
from gmdesk.core.series.cells import address
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.assembly.arrange import (
    FEWEST,
    FEWEST_YEARS,
    Arrangement,
    arrange,
    blocks,
    parts_of_groups,
    spans_of,
)
from gmdesk.files.finding.assembly.blanks import fill_blanks
from gmdesk.files.finding.assembly.bundles import Bundle, Pairs, Printed, bundles, cells_at
from gmdesk.files.finding.assembly.checks import Sums, cell_notes
from gmdesk.files.finding.assembly.doubts import Doubts
from gmdesk.files.finding.assembly.values import State
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.ledger import Role
from gmdesk.files.finding.tables import Figures
from gmdesk.files.finding.tokens import Place


class Made(NamedTuple):
    """A bundle, with the roles of its lines and its series, of which the first has this number."""

    bundle: Bundle
    fewest: int
    roles: list[Role]
    series: list[Series]
    first: int


class Builder:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.series: list[Series] = []
        self.made: list[Made] = []
        self.names: Counter[tuple[str, str]] = Counter()

    def add(self, tables: Sequence[Figures], fewest: int = FEWEST) -> None:
        found = sorted(bundles(tables, self.context), key=lambda bundle: bundle.kind == "year")
        fill_blanks(tables, found, self.context)
        for index, bundle in enumerate(found):
            self.context.tick(0.6 + 0.4 * index / len(found))
            self.add_bundle(bundle, FEWEST_YEARS if bundle.kind == "year" else fewest)

    def add_bundle(self, bundle: Bundle, fewest: int, only: int | None = None) -> list[Role]:
        """Make a bundle's series or, with `only`, those along that line of the sheet."""
        first = len(self.series)
        roles = self._add_bundle(bundle, fewest, only) if len(bundle.labels) >= fewest else []
        bundle.mark(roles if any(roles) else without_series(bundle))
        if roles:
            self.made.append(Made(bundle, fewest, roles, self.series[first:], first))
        return roles

    def _add_bundle(self, bundle: Bundle, fewest: int, only: int | None) -> list[Role]:
        """Make the series, and give the role of each of the bundle's lines."""
        found = blocks(tuple(bundle.labels), bundle.kind)
        roles = [Role.UNEXPLAINED] * len(bundle.labels)
        grid = None
        for number, block in enumerate(found, 1):
            extra: Pairs = ((Term("Block"), f"({number})"),) if len(found) > 1 else ()
            labels = tuple(bundle.labels[n] for n in block)
            if not arrange(labels, bundle.kind, fewest):
                continue
            grid = grid or Printed(bundle)
            if len(found) > 1 and number == 1:
                again = address(*grid.label_places[found[1][0]])
                bundle.notes.append(warning("reading.labels_again", cell=again))
            for lines, chosen in grid.as_published(block, parts_of_groups(labels, bundle.kind)):
                if only is not None:
                    chosen = chosen & grid.crossing_at(only)
                for way in arrange(tuple(bundle.labels[n] for n in lines), bundle.kind, fewest):
                    detail = ((Term("Detail"), way.detail),) if way.detail else ()
                    own = self._add_series(bundle, grid, lines, way, extra + detail, chosen)
                    for line, role in zip(lines, own, strict=True):
                        if role > roles[line]:
                            roles[line] = role
        return roles

    def _add_series(
        self,
        bundle: Bundle,
        grid: Printed,
        block: list[int],
        way: Arrangement,
        extra: Pairs,
        chosen: Mask,
    ) -> list[Role]:
        context, draft = self.context, bundle.parts[0].table.draft
        kept = [block[position] for position in way.positions]
        values, states = np.ascontiguousarray(grid.values[:, kept]), grid.states[:, kept]
        values.flags.writeable = False
        wanted = chosen & np.any(~np.isnan(values) | (states == State.UNREADABLE), axis=1)
        odd = set(np.flatnonzero(states.any(axis=1)).tolist())
        sums = Sums(grid.values[:, block], way)
        doubts = Doubts(bundle, block, way, sums.printed, context)
        places = [grid.label_places[n] for n in kept]
        label_cells = cells_at(places)
        shared = (*bundle.notes, *way.notes, *recovered_notes(places, context))
        along = tuple(grid.along[n] for n in kept)
        first = len(self.series)
        for index in np.flatnonzero(wanted).tolist():
            if index % 200 == 199:
                context.tick()
            across = grid.pairs[index]
            if not across and len(values) > 1 and not values[index].any():
                continue  # A line of zeros with no name is a spacer that a formula filled.
            keys = bundle.along + across if bundle.down else across + bundle.along
            keys, name = self._unique(keys + extra, bundle.kind)
            cells = grid.cells(index, kept, along)
            total, unknown, notes = sums.check(index, keys, partial(grid.place, index, block))
            if keys[-1][0] == "Block" and not extra:
                notes.append(note("reading.same_keys", cell=address(*cells.at(0))))
            if doubts.found:
                notes[:0] = doubts.about(index)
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
                    title=draft.title,
                    captions=draft.said,
                    label_cells=label_cells,
                    value_cells=cells,
                    unknown=unknown,
                    total=total,
                    notes=(*notes, *shared) if notes else shared,
                )
            )
        for table in {part.table for part in bundle.parts}:
            table.series += self.series[first:]
        return doubts.roles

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


def recovered_notes(places: list[Place], context: Context) -> list[Message]:
    recovered = context.recovered
    return [
        note("reading.date_recovered", cell=address(*place), label=recovered[place])
        for place in (places if recovered else [])
        if place in recovered
    ]


def without_series(bundle: Bundle) -> list[Role]:
    """The roles of lines that make no series: totals, and columns with headings of their own."""
    labelled = spans_of(bundle.labels, bundle.kind)
    tests = (words.is_total, words.is_unknown, words.is_summary)
    summed = next(filter(words.is_total, (value for _, value in bundle.along)), "")
    roles = []
    for position, ((part, line), label) in enumerate(
        zip(bundle.lines(), bundle.labels, strict=True)
    ):
        if (bundle.down, line) in part.table.reasons:
            roles.append(Role.UNEXPLAINED)
        elif any(test(label or summed) for test in tests):
            roles.append(Role.TOTAL)
        else:
            headed = not bundle.down and (bool(bundle.along) or position in labelled)
            roles.append(Role.NOTE if headed else Role.UNEXPLAINED)
    return roles
