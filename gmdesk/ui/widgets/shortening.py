"""Names shortened to a width by cutting what they share with their neighbours."""

from collections.abc import Callable, Iterable
from typing import Any

from PySide6.QtCore import QModelIndex, QPersistentModelIndex
from PySide6.QtWidgets import QStyledItemDelegate

_STUBS = (4, 1)
"""The letters that are left of a shared word, and then of one that must be shorter still."""


def shortened(line: str, neighbours: Iterable[str], fits: Callable[[str], bool]) -> str:
    """A word that any neighbour lacks stays whole, so the result may yet be too wide."""
    words, others = line.split(" "), [set(other.split(" ")) for other in neighbours]
    shared = [index for index, word in enumerate(words) if all(word in one for one in others)]
    shared.sort(key=lambda index: -len(words[index]))
    for letters in _STUBS:
        for index in shared:
            if fits(" ".join(words)):
                return " ".join(words)
            if len(words[index]) > letters + 1:
                words[index] = words[index][:letters] + "."
    for index in sorted(shared):
        if fits(_joined(words)):
            break
        words[index] = "…"
    return _joined(words)


def _joined(words: list[str]) -> str:
    return " ".join(w for i, w in enumerate(words) if not (i and w == "…" == words[i - 1]))


class NameDelegate(QStyledItemDelegate):
    """For a table's column of names."""

    def initStyleOption(self, option: Any, index: QModelIndex | QPersistentModelIndex) -> None:
        super().initStyleOption(option, index)
        near = (index.sibling(index.row() + side, index.column()) for side in (-1, 1))
        metrics, room = option.fontMetrics, option.rect.width() - 10
        option.text = shortened(
            option.text,
            [one.data() for one in near if one.isValid()],
            lambda text: metrics.horizontalAdvance(text) < room,
        )
