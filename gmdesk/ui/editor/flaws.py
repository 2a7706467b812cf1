"""What the reader could not account for in a sheet, in the order in which it is visited."""

from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property

from gmdesk.core.messages import Message
from gmdesk.files.finding.ledger import Role
from gmdesk.files.finding.result import Found, Omission, Repair
from gmdesk.files.grid import Block
from gmdesk.files.project.editing import holds
from gmdesk.files.project.navigation import Spot
from gmdesk.ui.editor.tables import Blocks


@dataclass(frozen=True)
class Flaw:
    """A cell at fault, or else a block of figures that are in no series."""

    spot: Spot
    message: Message
    repair: Repair | None = None
    figures: Block | None = None


def has_flaws(found: Found) -> bool:
    return bool(found.problems) or any(one.message.level != "note" for one in found.omissions)


class Flaws:
    def __init__(self, found: Found) -> None:
        self.found = found
        self._omissions = [one for one in found.omissions if one.message.level != "note"]
        self._blocks = Blocks([one.block for one in self._omissions])
        self._repairs = {repair.cell: repair for repair in found.repairs}

    @cached_property
    def _apart(self) -> dict[Spot, Omission]:
        """The omissions that no cell at fault explains, by their first cell."""
        problems = self.found.problems
        blamed = {id(message) for message in problems.values()} if self._omissions else ()
        return {
            (one.block.top, one.block.left): one
            for one in self._omissions
            if id(one.message) not in blamed
        }

    @cached_property
    def spots(self) -> list[Spot]:
        problems = self.found.problems
        return sorted([*problems, *(spot for spot in self._apart if spot not in problems)])

    def number(self, flaw: Flaw) -> int:
        """Its place among them, from 1."""
        return bisect_right(self.spots, flaw.spot)

    def after(self, flaw: Flaw) -> Spot:
        return self.spots[self.number(flaw) % len(self.spots)]

    def at(self, spot: Spot) -> Flaw | None:
        if spot in self.found.problems:
            repair = self._repairs.get(spot)
            return Flaw(spot, repair.reason if repair else self.found.problems[spot], repair)
        for first, one in self._apart.items():
            if first == spot or (spot not in self._apart and holds(one.block, *spot)):
                return Flaw(first, one.message, figures=one.block)
        return None

    def left_out(self, row: int, column: int) -> Message | None:
        """Why the figure in this cell is in no series, if that is so."""
        if not self._omissions:
            return None
        numbers = self._blocks.numbers_in(Block(row, column, row, column))
        if numbers and self.found.ledger.role(row, column) is Role.UNEXPLAINED:
            return self._omissions[numbers[0]].message
        return None
