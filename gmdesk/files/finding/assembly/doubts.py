"""What is said of the lines that a series leaves out, by their cells."""

import numpy as np

from gmdesk.core.messages import Message, note, warning
from gmdesk.core.series import Floats, Mask
from gmdesk.core.series.cells import address
from gmdesk.files.finding.assembly.arrange import Arrangement, listed, spans_of
from gmdesk.files.finding.assembly.bundles import Bundle, SeriesLines
from gmdesk.files.finding.assembly.slips import own_cell
from gmdesk.files.finding.assembly.strays import Stray
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.ledger import Role
from gmdesk.files.finding.tokens import Place, text_of


class Doubts:
    """For the series along one arrangement of the bundle's labels at the positions `block`.

    `printed` has a row for each series, and `roles` is the role of each line in `block`.
    """

    def __init__(
        self, bundle: Bundle, block: list[int], way: Arrangement, printed: Floats, context: Context
    ) -> None:
        self.bundle, self.way, self.printed, self.context = bundle, way, printed, context
        self.roles = list(way.roles)
        self.found: list[tuple[Mask, Message]] = []
        if not (way.strays or way.others):
            return
        lines = bundle.lines()
        self.lines = [lines[n] for n in block]
        self.labels = [bundle.labels[n] for n in block]
        for stray in way.strays:
            self._weigh(stray)
        if others := [n for n in way.others if not self._adds_up(n)]:
            named = [f"{self.labels[n]} ({address(*self._cell(n))})" for n in others[:7]]
            concerned = np.asarray(~np.isnan(printed[:, others]).all(axis=1))
            self.found.append((concerned, note("reading.other_lines", labels=listed(named))))

    def about(self, series: int) -> list[Message]:
        return [message for concerned, message in self.found if concerned[series]]

    def _cell(self, position: int) -> Place:
        part, line = self.lines[position]
        return part.key.cells[line]

    def _has_values(self) -> Mask:
        return np.asarray(~np.isnan(self.printed[:, self.way.positions]).all(axis=1))

    def _adds_up(self, position: int) -> bool:
        """Whether a line is the sum of the others in some series, and so a total in them all."""
        with np.errstate(over="ignore", invalid="ignore"):
            added = np.nansum(self.printed[:, self.way.positions + self.way.unknown], axis=1)
            agrees = np.abs(self.printed[:, position] - added) < 0.002 * np.abs(added)
        if found := bool(agrees.any() and agrees.sum() >= np.count_nonzero(added) / 4):
            self.roles[position] = Role.TOTAL
        return found

    def _weigh(self, stray: Stray) -> None:
        position, column = stray.position, self.printed[:, stray.position]
        concerned = ~np.isnan(column)
        twin = self.way.twins.get(position)
        if twin is not None:
            differs = concerned & (column != self.printed[:, twin])
            concerned = concerned if stray.wanted and differs.any() else differs
        elif stray.fault == "blank" and not (stray.wanted and stray.likely):
            concerned &= column != 0
        if stray.fault != "out_of_step" and (not concerned.any() or self._adds_up(position)):
            self.roles[position] = max(self.roles[position], Role.NOTE)
        elif (stray.wanted or twin is not None) and (concerned & self._has_values()).any():
            part, line = self.lines[position]
            message = part.table.reasons.get((self.bundle.down, line)) or self._blame(stray, twin)
            part.table.reasons[self.bundle.down, line] = message
            self.found.append((concerned, message))

    def _blame(self, stray: Stray, twin: int | None) -> Message:
        part, line = self.lines[stray.position]
        label, cell = self.labels[stray.position], part.key.cells[line]
        carried = twin is not None and line > 0 and cell == part.key.cells[line - 1]
        if not label or carried:
            cell = own_cell(part.table, self.bundle.down, part.key, line)
        written = text_of(self.context.sheet.cell(*cell))
        other = "" if twin is None else address(*self._cell(twin))
        problem = _problem(stray, label if written else "", address(*cell), other)
        if not stray.wanted and written:
            return problem  # A table may well give two figures for one year.
        likely = _as_elsewhere(stray, part) or stray.likely
        if written and written != label:  # The label is part of its cell, as in "Hombres_1O".
            inside = likely and label and label in written and not written.isdecimal()
            likely = written.replace(label, likely, 1) if inside else likely * written.isdecimal()
        return self.context.blame(cell, problem, likely)


def _problem(stray: Stray, label: str, cell: str, twin: str) -> Message:
    if not label:
        return warning("reading.blank_label", cell=cell)
    if twin:
        return warning("reading.label_twice", label=label, cell=cell, other=twin)
    if stray.fault == "unreadable":
        return warning("reading.unread_label", label=label, cell=cell)
    if stray.fault == "overlapping":
        return warning("reading.label_overlaps", label=label, cell=cell)
    return warning("reading.label_out_of_step", label=label, cell=cell)


def _as_elsewhere(stray: Stray, part: SeriesLines) -> str:
    """The missing label as the table's other series write it."""
    own = {part.key.values[line] for line in part.lines}
    others = [text for text in dict.fromkeys(part.key.values[:5000]) if text not in own]
    spans = spans_of(others, part.key.kind or "age")
    found = [others[n] for n, span in spans.items() if span.start == stray.start]
    return found[0] if len(found) == 1 else ""
