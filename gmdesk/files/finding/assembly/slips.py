"""Lines that a mistyped or blank key has parted from their series."""

from collections import Counter
from collections.abc import Iterator, Sequence

from gmdesk.core.cancellation import check_in
from gmdesk.core.messages import Message, warning
from gmdesk.core.series.cells import address
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.keys import Key
from gmdesk.files.finding.spelling import distance, misspells, with_digits
from gmdesk.files.finding.tables import Figures
from gmdesk.files.finding.tokens import Place, is_label, text_of

Values = tuple[str, ...]
Groups = dict[Values, list[int]]
_MOST_SUSPECTS = 150
_REACH = 6
_LONGEST_BLOCK = 300


def own_cell(table: Figures, down: bool, key: Key, line: int) -> Place:
    """The cell on a line itself where its key is written, or would be if it were not blank."""
    row, column = key.cells[line]
    number = table.sides(down)[0].lines[line]
    return (number, column) if down else (row, number)


class Slips:
    """`groups` are the lines of one side, by their values of `naming`, the keys but the `axis`."""

    def __init__(
        self, table: Figures, down: bool, axis: Key, naming: Sequence[Key], groups: Groups
    ) -> None:
        self.table, self.down, self.axis = table, down, axis
        self.naming, self.groups = naming, groups
        self.sizes = Counter(map(len, groups.values()))
        self.usual = max(self.sizes, key=lambda size: (size * self.sizes[size], size))
        self._counts: dict[int, Counter[str]] = {}
        self._spellings: dict[tuple[int, str], list[str]] = {}

    def report(self, context: Context) -> dict[Values, list[Message]]:
        """Take each such line out of its group, and give warnings for the group that lacks it."""
        found: dict[Values, list[Message]] = {}
        suspects = list(self._suspects()) if len(self.sizes) > 1 else []
        suspects.sort(key=lambda one: (len(self.groups[one[0]]), *self._fits(one[1])))
        for own, line in suspects[:_MOST_SUSPECTS]:
            for index, host in self._hosts(own, line):
                if line in self.groups[own] and self._belongs(own, line, index, host):
                    message = self._blame(line, self.naming[index], host, host[index], context)
                    found.setdefault(host, []).append(message)
                    self.table.reasons[self.down, line] = message
                    self.groups[own].remove(line)
        return found

    def _suspects(self) -> Iterator[tuple[Values, int]]:
        """Lines that are almost alone, and those whose label comes twice in their group."""
        labels = self.axis.values
        for values, lines in self.groups.items():
            check_in()
            if len(lines) <= 2 and len(lines) < self.usual:
                yield from ((values, line) for line in lines if labels[line])
            elif len(lines) >= self.usual:
                counts = Counter(map(labels.__getitem__, lines))
                if 0 < len(lines) - len(counts) <= 2:
                    yield from ((values, n) for n in lines if counts[labels[n]] > 1 and labels[n])

    def _fits(self, line: int) -> tuple[bool, int]:
        """Whether no key of a line is carried over a blank, and how many a neighbour has too."""
        keys = [key for key in self.naming if key.cells]
        near = [n for n in (line - 1, line + 1) if 0 <= n < len(self.axis.values)]
        written = not line or all(key.cells[line] != key.cells[line - 1] for key in keys)
        return written, sum(any(key.values[n] == key.values[line] for n in near) for key in keys)

    def _hosts(self, own: Values, line: int) -> Iterator[tuple[int, Values]]:
        """The groups that differ in one key: those spelt alike, and those of the lines around."""
        near = range(max(line - _REACH, 0), min(line + _REACH + 1, len(self.axis.values)))
        for index, key in enumerate(self.naming):
            around = (key.values[n] for n in sorted(near, key=lambda n: abs(n - line)))
            for value in dict.fromkeys([*self._spelt_like(index, line), *around]):
                host = (*own[:index], value, *own[index + 1 :])
                if key.cells and value and host != own and self.groups.get(host):
                    yield index, host

    def _count(self, index: int) -> Counter[str]:
        if index not in self._counts:
            self._counts[index] = Counter(self.naming[index].values)
        return self._counts[index]

    def _spelt_like(self, index: int, line: int) -> list[str]:
        """The commoner values of a key for which this line's could be a slip, if typed but once."""
        key = self.naming[index]
        text = key.values[line]
        others = self._count(index)[text] - 1
        if others > _LONGEST_BLOCK or not key.cells:
            return []
        block = range(max(line - others, 0), min(line + others + 1, len(key.values)))
        if sum(key.cells[n] == key.cells[line] for n in block) <= others:
            return []
        if (index, text) not in self._spellings:
            counts = self._count(index)
            commoner = [value for value, count in counts.items() if count > counts[text]]
            mended = with_digits(text)
            self._spellings[index, text] = [
                value
                for value in commoner[:300]
                if mended == value or (not self.naming[index].kind and misspells(text, value))
            ]
        return self._spellings[index, text]

    def _belongs(self, own: Values, line: int, index: int, host: Values) -> bool:
        lines, labels = self.groups[host], self.axis.values
        has = {labels[n] for n in lines}
        copies = sum(labels[n] == labels[line] for n in self.groups[own])
        if labels[line] in has or len(has) < len(lines) or copies == 1 < len(self.groups[own]) - 1:
            return False
        merged = sorted([*lines, line])
        in_step = merged[-1] - merged[0] == (merged[1] - merged[0]) * len(lines)
        if host[index] in self._spelt_like(index, line):
            return in_step or len(merged) >= self.usual
        counts = self._count(index)
        twice = copies > 1
        if not twice and len(self.groups[own]) > 1:
            return False
        if not in_step or not (twice or counts[own[index]] < counts[host[index]] or len(lines) > 2):
            return False
        if len(self.groups) == 2 and not twice:
            near = not own[index] or distance(own[index], host[index]) < 3
            return near and len(lines) > 2 and is_label(labels[line])
        return self._completes(has | {labels[line]})

    def _completes(self, wanted: set[str]) -> bool:
        """Whether these labels are those of most other groups."""
        alike = sum(count for size, count in self.sizes.items() if 0 <= size - len(wanted) <= 1)
        model = next((g for g in self.groups.values() if 0 <= len(g) - len(wanted) <= 1), [])
        return 2 * alike >= len(self.groups) - 2 and {self.axis.values[n] for n in model} == wanted

    def _blame(self, line: int, key: Key, host: Values, likely: str, context: Context) -> Message:
        model = self.groups[host][-1]
        cell = key.cells[line]
        if key.cells[model] == own_cell(self.table, self.down, key, model) or not key.values[line]:
            cell = own_cell(self.table, self.down, key, line)
        text = text_of(context.sheet.cell(*cell))
        if not text:
            blank = "reading.blank_label" if key.kind else "reading.blank_key"
            problem = warning(blank, cell=address(*cell))
        elif key.kind and not is_label(key.values[line]):
            problem = warning("reading.unread_label", label=text, cell=address(*cell))
        else:
            problem = warning("reading.stray_key", text=text, cell=address(*cell))
        whole = not text or key.values[line] == text
        return context.blame(cell, problem, likely if whole else "")
