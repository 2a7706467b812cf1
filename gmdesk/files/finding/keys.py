"""What tells one row, or one column, of a table from the others."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import repeat
from typing import Any, Literal

from gmdesk.core.series import AxisKind
from gmdesk.files.coded_texts import CodedTexts, combined
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.tokens import Place, is_measurement

Standing = Literal["stub", "code", "aside", "stage"]


@dataclass(frozen=True, eq=False)
class Key:
    """A value for each line (row or column) of a table, and the cell that it was read from.

    A key with a `kind` holds labels and can be the axis of a series. An `aside` stands among the
    figures, as a flag or a source does, and counts only if lines cannot be told apart without it.
    A `stage`, such as "Estimate" and then "Projection", names part of the axis and does not cut it.
    """

    name: str
    values: list[str]
    cells: Sequence[Place]
    kind: AxisKind | None = None
    role: Standing = "stub"

    def with_values(self, values: list[str]) -> "Key":
        return replace(self, values=values)


class KeyCells(Sequence[Place]):
    """Where a key is written: in one column, on each line itself but for those in `apart`."""

    def __init__(self, rows: Sequence[int], column: int, apart: dict[int, Place]) -> None:
        self.rows, self.column, self.apart = rows, column, apart

    def __len__(self) -> int:
        return len(self.rows)

    def __iter__(self) -> Iterator[Place]:
        return super().__iter__() if self.apart else zip(self.rows, repeat(self.column))

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return [self[line] for line in range(len(self))[index]]
        own = self.rows[index], self.column
        return self.apart.get(index % len(self.rows), own) if self.apart else own


def groups(keys: Sequence[Key], size: int) -> dict[tuple[str, ...], list[int]]:
    """The lines that share the values of these keys, in order of first appearance."""
    if not keys:
        return {(): list(range(size))}
    found: dict[tuple[str, ...], list[int]] = {}
    for line, values in enumerate(zip(*(key.values for key in keys), strict=True)):
        found.setdefault(values, []).append(line)
    return found


def distinct(keys: Sequence[Key]) -> int:
    coded = [key.values for key in keys if isinstance(key.values, CodedTexts)]
    if coded and len(coded) == len(keys):
        return len(combined(coded, len(coded[0]))[1] if len(coded) > 1 else coded[0].texts)
    return len(set(zip(*(key.values for key in keys), strict=True))) or 1


def main_axis(keys: Sequence[Key]) -> Key | None:
    """The key of ages or durations or, failing that, of years."""
    axes = [key for key in keys if key.kind]
    return next((key for key in axes if key.kind != "year"), axes[0] if axes else None)


def dimensions(keys: list[Key], size: int) -> list[Key]:
    """The keys that identify or describe a series, less those that change along it.

    A note, a flag or a code for the age would cut each series into pieces, and a code that only
    repeats a name would lengthen the name for nothing.
    """
    main = main_axis(keys)
    kept = [main] if main else []
    others = [key for key in keys if key is not main and not _measures(key)]
    count = distinct(kept)
    others.sort(key=lambda key: _only_unique(key, size))  # A row's number is the last resort.
    for key in sorted(others, key=lambda key: ("stub", "code", "aside").index(key.role)):
        naming = [other for other in kept if other is not main]
        gain = distinct([*kept, key]) - count if count < size else 0
        if _matters(key, naming, main, gain, size, size - count):
            kept.append(key)
            count += gain
    for key in [key for key in kept if not key.kind]:
        if _only_unique(key, size) and distinct([k for k in kept if k is not key]) == count > 1:
            kept.remove(key)
    return [key for key in keys if key in kept]


def _measures(key: Key) -> bool:
    """Whether a column holds longitudes or other measurements, which never name a series."""
    if key.kind:
        return False
    sample = [text for text in key.values[:: len(key.values) // 40 + 1] if text]
    figures = sum(map(is_measurement, sample)) > len(sample) / 2
    if key.role == "aside":
        return figures or words.names_position(key.name)
    return figures and (words.names_position(key.name) or any("°" in text for text in sample))


def _only_unique(key: Key, size: int) -> bool:
    return key.role != "stub" and distinct([key]) == size


def _matters(
    key: Key, naming: list[Key], main: Key | None, gain: int, size: int, left: int
) -> bool:
    if distinct([key]) == 1:
        return (
            key.role == "stub" and bool(key.values[0]) and not words.is_plain_total(key.values[0])
        )
    before, after = distinct(naming), distinct([*naming, key])
    shatters = main is not None and after > before and after > size / 2.5
    if gain:
        if key.role == "aside":
            return gain > left / 2 and not (shatters and gain < size / 10)
        return not shatters or gain >= size / 10
    if key.role != "stub":
        return False
    if after == before or main is None:
        return True
    follows_label = distinct([main, key]) == distinct([main])
    if follows_label and (main.kind != "year" or max(Counter(main.values).values()) > 1):
        return False
    if words.names_place(key.name):
        return after <= size / 2
    return not shatters and not follows_label
