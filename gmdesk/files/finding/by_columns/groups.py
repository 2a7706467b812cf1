"""The lines of one side of a table, in the groups that run along one of its axes."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.cancellation import check_in
from gmdesk.files.coded import STRIDE
from gmdesk.files.coded_texts import CodedTexts, combined, in_order

Lines = NDArray[np.intp]


class LineGroups:
    """Groups are numbered as they first appear, and `of_line` gives each line's.

    Those with the same labels in the same order share a pattern, and are worked on together.
    """

    def __init__(self, naming: Sequence[CodedTexts], labels: CodedTexts) -> None:
        self.naming, self.labels = naming, labels
        self.of_line, self.firsts = combined(naming, len(labels))
        self.sizes = np.bincount(self.of_line).astype(np.int32)
        self._starts = np.cumsum(self.sizes, dtype=np.int32) - self.sizes
        self._order = np.argsort(self.of_line, kind="stable").astype(np.int32)
        self.pattern, self._models = in_order(self._fingerprints(), 2**63)

    def _fingerprints(self) -> NDArray[np.uint64]:
        """For each group, Σ u(label) v(place) modulo 2⁶⁴ with random u and v."""
        chance = np.random.default_rng(0)
        by_label, by_place = (
            chance.integers(2**63, size=size, dtype=np.uint64) * np.uint64(2) + np.uint64(1)
            for size in (len(self.labels.texts), self.sizes.max())
        )
        places = np.arange(len(self._order), dtype=np.int32) - np.repeat(self._starts, self.sizes)
        terms = by_label[self.labels.codes[self._order]]
        terms *= by_place[places]
        return np.add.reduceat(terms, self._starts)

    def __len__(self) -> int:
        return len(self.sizes)

    def lines(self, group: int) -> NDArray[np.int32]:
        start = self._starts.item(group)
        return self._order[start : start + self.sizes.item(group)]

    def patterns(self) -> Iterator[tuple[tuple[str, ...], Lines, NDArray[np.int32]]]:
        """The labels of each pattern, its groups, and their lines with a row for each group."""
        ordered = np.argsort(self.pattern, kind="stable")
        members = np.split(ordered, np.cumsum(np.bincount(self.pattern))[:-1])
        for model, groups in zip(self._models.tolist(), members, strict=True):
            check_in()
            lines = self._order[self._starts[groups, None] + np.arange(self.sizes[model])]
            yield tuple(self.labels[lines[0]]), groups, lines

    def may_have_slips(self) -> bool:
        """Whether a line is almost alone in its group, or has a label that comes twice there."""
        counts = np.bincount(self.sizes)
        usual = int(np.argmax(counts * np.arange(len(counts)) + np.linspace(0, 0.5, len(counts))))
        if np.count_nonzero(counts) < 2 or usual < 2:
            return False
        models = (self.labels.codes[self.lines(group)] for group in self._models.tolist())
        return self.sizes.min() < min(usual, 3) or any(len(set(m)) < len(m) for m in models)

    def by_values(self) -> dict[tuple[str, ...], list[int]]:
        """The lines of each group, by its values of the naming keys."""
        found: dict[tuple[str, ...], list[int]] = {}
        for start in range(0, len(self), STRIDE):
            check_in()
            firsts = self.firsts[start : start + STRIDE]
            names = list(zip(*(key[firsts] for key in self.naming), strict=True)) or [()]
            found |= {name: self.lines(n).tolist() for n, name in enumerate(names, start)}
        return found
