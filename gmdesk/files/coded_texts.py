"""A text for each of many lines, held as codes, and the groups that several such keys make."""

import itertools
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.cancellation import check_in
from gmdesk.files.coded import STRIDE, objects

Numbers = NDArray[np.int32]


class CodedTexts(Sequence[str]):
    """Line `n` has `texts[codes[n]]`. Each text stands once, and is that of some line."""

    def __init__(self, texts: NDArray[Any], codes: Numbers) -> None:
        self.texts, self.codes = texts, codes

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, index: Any) -> Any:
        found = self.texts[self.codes[index]]
        return found.tolist() if isinstance(found, np.ndarray) else found

    def __iter__(self) -> Iterator[str]:
        def piece(start: int) -> list[str]:
            check_in()
            return self[start : start + STRIDE]

        return itertools.chain.from_iterable(map(piece, range(0, len(self), STRIDE)))


def as_coded(values: Sequence[str]) -> CodedTexts:
    if isinstance(values, CodedTexts):
        return values
    numbers: dict[str, int] = {}
    codes = [numbers.setdefault(value, len(numbers)) for value in values]
    return CodedTexts(objects(numbers), np.array(codes, dtype=np.int32))


def in_order(codes: NDArray[Any], limit: int) -> tuple[Numbers, NDArray[np.intp]]:
    """Codes under `limit` numbered anew as they first appear, and the line where each does."""
    check_in()
    if limit > 4 * len(codes) + 1000:
        different, codes = np.unique(codes, return_inverse=True)
        limit = len(different)
    first = np.full(limit, len(codes), dtype=np.int32)
    first[codes[::-1]] = np.arange(len(codes) - 1, -1, -1, dtype=np.int32)
    lines = np.sort(first[first < len(codes)]).astype(np.intp)
    first[codes[lines]] = np.arange(len(lines), dtype=np.int32)
    return first[codes], lines


def combined(keys: Sequence[CodedTexts], size: int) -> tuple[Numbers, NDArray[np.intp]]:
    """The group of each line, by its values of all these keys, and each group's first line."""
    codes, limit = np.zeros(size, dtype=np.int64), 1
    for key in keys:
        if limit > 1 and limit * len(key.texts) > 4 * size:
            numbers, lines = in_order(codes, limit)
            codes, limit = numbers.astype(np.int64), len(lines)
        codes *= len(key.texts)
        codes += key.codes
        limit *= len(key.texts)
    return in_order(codes, limit)
