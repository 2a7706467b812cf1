"""Blanks that a table's own totals prove to be zeros."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from gmdesk.core.messages import Term, note
from gmdesk.core.series import Mask
from gmdesk.files.finding.assembly.arrange import FEWEST, arrange
from gmdesk.files.finding.assembly.bundles import Bundle
from gmdesk.files.finding.assembly.values import State
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.tables import Figures


def fill_blanks(tables: Sequence[Figures], found: Iterable[Bundle], context: Context) -> None:
    """Read a blank as zero where its series adds up to its total without it.

    Unasked, this is done only for a table that leaves no other blank among its counts: there a
    blank is the table's way to write zero. Elsewhere it is offered.
    """
    blanks = {table: mask for table in tables if (mask := table.states == State.MISSING).any()}
    proofs = {table: _Proof(table) for table in blanks}
    for bundle in found if blanks else ():
        if len(bundle.parts) == 1 and bundle.parts[0].table in proofs:
            context.tick()
            proofs[bundle.parts[0].table].add(bundle)
    reading = context.reading
    for table, proof in proofs.items():
        if not proof.inside:
            continue
        whole = not (blanks[table] & proof.counts & ~proof.zeros).any()
        if reading.blank == "zero" or (reading.blank == "auto" and whole):
            table.values[proof.zeros], table.states[proof.zeros] = 0, State.ZERO
            missing = Term("Read blanks as missing"), replace(reading, blank="missing")
            context.assume(note("reading.blank_is_zero"), missing)
        else:
            zero = Term("Read those blanks as zero"), replace(reading, blank="zero")
            context.assume(note("reading.blank_may_be_zero"), zero)


class _Proof:
    """Masks over a table: the cells of series of `counts`, and the blanks that must be `zeros`.

    Blanks only at the ends of series are ages to which the table does not apply, so at least one
    must be `inside`.
    """

    def __init__(self, table: Figures) -> None:
        self.table, self.inside = table, False
        self.counts: Mask = np.zeros(table.values.shape, dtype=bool)
        self.zeros: Mask = np.zeros(table.values.shape, dtype=bool)

    def add(self, bundle: Bundle) -> None:
        lines, every = np.array(bundle.parts[0].lines, dtype=int), self.table.states
        blank = ((every if bundle.down else every.T)[lines] == State.MISSING).any()
        ways = arrange(tuple(bundle.labels), bundle.kind, FEWEST) if blank else []
        if not ways or not ways[0].named_total:
            return
        way = ways[0]
        arrays = (self.table.values, self.table.states, self.counts, self.zeros)
        values, states, counts, zeros = (array if bundle.down else array.T for array in arrays)
        parts, total = lines[way.positions + way.unknown], lines[way.totals[0]]
        known = np.nan_to_num(values[parts])
        with np.errstate(over="ignore", invalid="ignore"):
            whole = ((known >= 0) & (known % 1 == 0)).all(axis=0)
            agrees = whole & (known.sum(axis=0) == values[total])
        agrees &= (states[parts] != State.UNREADABLE).all(axis=0)
        counts[parts] = counts[total] = whole
        zeros[parts] = (states[parts] == State.MISSING) & agrees
        self.inside = self.inside or _some_are_inside(zeros[lines[way.positions]])


def _some_are_inside(blank: Mask) -> bool:
    after_first = np.maximum.accumulate(~blank)
    before_last = np.maximum.accumulate(~blank[::-1])[::-1]
    return bool((blank & after_first & before_last).any())
