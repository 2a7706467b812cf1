"""Regular lines of delimited text, split with numpy: a field that repeats is never made twice."""

import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

Fields = tuple[list[str], NDArray[np.intp]]
"""A column's different fields, and which of them each line has."""

_WORD, _LONGEST = 8, 400  # bytes
_MASKS = np.array([2 ** (8 * size) - 1 for size in range(_WORD + 1)], dtype="<u8")
_MIXER = np.uint64(0x9E3779B97F4A7C15)
_QUOTED = re.compile(r' *"((?:[^"]|"")*)"\s*')
_LINE_END, _QUOTE = ord("\n"), ord('"')


def split_lines(text: str, separator: str, width: int) -> list[Fields] | None:
    """The columns of some whole lines, as the csv module reads them.

    There are none unless each line has `width` fields, with quotes only round a whole field.
    """
    if not (text.endswith("\n") and separator.isascii()) or "\0" in text:
        return None
    raw = text.encode(errors="replace")
    data = np.frombuffer(raw + bytes(_LONGEST + _WORD), dtype=np.uint8)
    line_ends = data == _LINE_END
    marks = line_ends | (data == ord(separator))
    if quoted := '"' in text:
        marks &= ~np.logical_xor.accumulate(data == _QUOTE)
    ends = np.flatnonzero(marks)
    if len(ends) != width * np.count_nonzero(line_ends):
        return None
    if not line_ends[ends[width - 1 :: width]].all():
        return None
    starts = np.concatenate([[0], ends[:-1] + 1])
    lengths = ends - starts
    if lengths.max() > _LONGEST:
        return None
    # The eight bytes that start at each place.
    words = np.ndarray((len(data) - _WORD,), "<u8", data.data, strides=(1,))
    columns = []
    for number in range(width):
        fields = _distinct(words, starts[number::width], lengths[number::width])
        if fields is None or (quoted and not _unquote(fields[0])):
            return None
        columns.append(fields)
    return columns


def _distinct(words: NDArray[Any], starts: NDArray[Any], lengths: NDArray[Any]) -> Fields | None:
    """Fields are told apart by a hash, and then compared whole."""
    parts = [
        words[starts + offset] & _MASKS.take(lengths - offset, mode="clip")
        for offset in range(0, max(lengths.max(), 1), _WORD)
    ]
    hashes = parts[0]
    for part in parts[1:]:
        hashes = (hashes ^ (hashes >> np.uint64(29))) * _MIXER + part
    different, codes = np.unique(hashes, return_inverse=True)
    examples = np.empty(len(different), dtype=np.intp)
    examples[codes] = np.arange(len(codes))
    chosen = [part[examples] for part in parts]
    if not all((own[codes] == part).all() for own, part in zip(chosen, parts, strict=True)):
        return None
    texts = np.column_stack(chosen).view(f"S{_WORD * len(parts)}").ravel().tolist()
    return b"\n".join(texts).decode().split("\n"), codes


def _unquote(fields: list[str]) -> bool:
    for number, field in enumerate(fields):
        if '"' in field:
            if not (found := _QUOTED.fullmatch(field)):
                return False
            fields[number] = found[1].replace('""', '"')
    return True
