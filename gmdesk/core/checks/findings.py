"""Messages about many series at once, kept as masks and worded only for the series asked about."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.messages import Message, Refusal
from gmdesk.core.series import Mask

Indices = NDArray[np.intp]
Wording = Callable[[int], Message | Refusal]


@dataclass(frozen=True, slots=True)
class _Finding:
    where: Mask
    level: str
    code: str
    word: Wording
    index: Indices
    """For each series here, the number by which `word` knows it."""
    same: Message | None = None
    """What is said, if it is the same of all."""


def _as_message(said: Message | Refusal) -> Message:
    return said.message if isinstance(said, Refusal) else said


class Findings:
    """What there is to say about each of `count` series. A refused series has no result."""

    def __init__(self, count: int) -> None:
        self.count = count
        self._found: list[_Finding] = []
        self._sorted: tuple[dict[int, _Finding], dict[int, list[_Finding]]] | None = None

    def add(
        self, where: Mask | np.bool_ | bool, word: Wording, same: Message | None = None
    ) -> None:
        """Say `word(i)` of each series i in `where`. It may be called much later."""
        mask = np.asarray(where)
        if mask.any():
            mask = np.broadcast_to(mask.ravel(), (self.count,))
            with np.errstate(all="ignore"):
                said = _as_message(word(int(mask.argmax())))
            index = np.arange(self.count)
            self._found.append(_Finding(mask, said.level, said.code, word, index, same))
            self._sorted = None

    def add_rows(self, cells: Mask, word: Callable[[int, int], Message | Refusal]) -> None:
        """Say `word(i, row)` of the first marked row of each series."""
        if cells.any():
            rows = np.broadcast_to(cells.argmax(axis=-1), (self.count,))
            self.add(cells.any(axis=-1), lambda i: word(i, int(rows[i])))

    def say(self, message: Message) -> None:
        """Say the same of every series."""
        self.add(True, lambda _: message, same=message)

    def take(self, series: Indices) -> "Findings":
        """The findings of some of the series, renumbered."""
        taken = Findings(len(series))
        taken._found = [
            _Finding(f.where[series], f.level, f.code, f.word, f.index[series], f.same)
            for f in self._found
        ]
        return taken

    def tally(self, level: str, prefix: str = "") -> Indices:
        """How many messages of a level, whose codes begin so, each series has."""
        counts = np.zeros(self.count, dtype=np.intp)
        for found in self._found:
            if found.level == level and found.code.startswith(prefix):
                counts += found.where
        return counts

    def have(self, code: str) -> Mask:
        """Which series have a message with this code."""
        masks = [found.where for found in self._found if found.code == code]
        return np.any([np.zeros(self.count, dtype=bool), *masks], axis=0)

    @property
    def refused(self) -> Mask:
        return self.tally("error") > 0

    def refusal(self, series: int) -> Message | None:
        """The first reason for which a series was refused."""
        found = (self._sorted or self._by_series())[0].get(series)
        return _worded([found], series)[0] if found else None

    def messages(self, series: int) -> tuple[Message, ...]:
        """Warnings, then notes."""
        found = (self._sorted or self._by_series())[1].get(series)
        return _worded(found, series) if found else ()

    def _by_series(self) -> tuple[dict[int, _Finding], dict[int, list[_Finding]]]:
        """The refusals and the other findings of the series that have any."""
        refusals: dict[int, _Finding] = {}
        others: dict[int, list[_Finding]] = {}
        for found in sorted(self._found, key=lambda found: found.level == "note"):
            for series in np.flatnonzero(found.where).tolist():
                if found.level == "error":
                    refusals.setdefault(series, found)
                else:
                    others.setdefault(series, []).append(found)
        self._sorted = refusals, others
        return self._sorted


def _worded(findings: list[_Finding], series: int) -> tuple[Message, ...]:
    return tuple([found.same or _own(found, series) for found in findings])


@np.errstate(all="ignore")
def _own(found: _Finding, series: int) -> Message:
    return _as_message(found.word(found.index.item(series)))


def refusal_of(message: Message) -> Refusal:
    """The exception that carries a recorded refusal."""
    refusal = Refusal.__new__(Refusal)
    refusal.args = (message.code, message.values)
    refusal.message = message
    return refusal
