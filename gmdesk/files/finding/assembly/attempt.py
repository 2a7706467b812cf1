"""One reading of some panels, as far as their series."""

import numpy as np

from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.assembly import values
from gmdesk.files.finding.assembly.arrange import FEWEST
from gmdesk.files.finding.assembly.build import Builder
from gmdesk.files.finding.assembly.values import Evidence, State
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.cutting.panels import Panel
from gmdesk.files.finding.naming.drafts import drafts
from gmdesk.files.finding.tables import Draft, Figures, Mark
from gmdesk.files.grid import Cell


class Attempt:
    def __init__(self, panels: list[Panel], context: Context) -> None:
        self.panels, self.context = panels, context
        self.drafts = drafts(panels, context)
        self.tables: list[Figures] = []
        self.builder = Builder(context)
        self.series = self.builder.series
        self.add([draft for draft in self.drafts if draft.has_axis()])

    def again(self, panels: list[Panel]) -> "Attempt":
        """The same sheet, cut in another way."""
        return Attempt(panels, self.context.fresh())

    def add(self, found: list[Draft], fewest: int = FEWEST) -> None:
        tables = _read(found, self.context)
        self.builder.add(tables, fewest)
        self.tables += tables


def _read(found: list[Draft], context: Context) -> list[Figures]:
    cells = [cells_of(draft, context) for draft in found]
    evidence = [values.weigh(columns, context) for columns in cells]
    tables = []
    for draft, columns, own in zip(found, cells, evidence, strict=True):
        mark = mark_of(draft, own, evidence, context)
        table = Figures(draft, *values.read_values(columns, mark, context), mark)
        tables.append(checked(table, context))
    return tables


def mark_of(draft: Draft, own: Evidence, sheet: list[Evidence], context: Context) -> Mark:
    over = dict.fromkeys(key.values[n] for key in draft.columns.keys for n in own.columns)
    return values.decimal_mark(own, sheet, " ".join([draft.heading, *over]), context)


def checked(table: Figures, context: Context) -> Figures:
    """The table, once its unreadable cells are blamed and its dashes understood."""
    draft, mark = table.draft, table.mark
    for count, (line, index) in enumerate(np.argwhere(table.states == State.UNREADABLE).tolist()):
        if count % 2000 == 0:
            context.tick()
        place = draft.rows.lines[line], draft.columns.lines[index]
        cell = context.sheet.cell(*place)
        context.blame(place, values.problem(cell, *place, mark), values.mended(cell, mark))
    if (table.states == State.DASH).any():
        _undefined_quotients(table, context)
    if (table.states == State.DASH).any():
        values.announce_dashes(context)
    return table


def cells_of(draft: Draft, context: Context) -> list[list[Cell]]:
    lines = [context.sheet.rows.get(row, {}) for row in draft.rows.lines]
    columns = []
    for column in draft.columns.lines:
        context.tick()
        columns.append([line.get(column) for line in lines])
    return columns


def _undefined_quotients(table: Figures, context: Context) -> None:
    """A dash in a ratio or a mean says that there was nothing to divide by, so it is no zero."""
    for down in (True, False) if context.reading.dash == "auto" else ():
        numbers, states = (table.values, table.states) if down else (table.values.T, table.states.T)
        for key in table.sides(down)[0].keys:
            names = {t for t in set(key.values) if words.names_quotient(t) or words.names_ratio(t)}
            for line, text in enumerate(key.values if names else ()):
                if text in names and (words.names_ratio(text) or (numbers[line] % 1 > 0).any()):
                    dashes = states[line] == State.DASH
                    numbers[line, dashes], states[line, dashes] = np.nan, State.MISSING
