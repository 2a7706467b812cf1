"""How near one text is to another, as a typing slip would make it."""

import re

from gmdesk.core.folding import fold

_LOOK_ALIKE = str.maketrans("OoIl|SB", "0011158")
_AMONG_DIGITS = re.compile(r"(?<![^\W\d])[\dOoIl|SB]+(?![^\W\d])")


def distance(first: str, second: str, most: int = 2) -> int:
    """The insertions, deletions, substitutions and swaps between two texts, up to `most` + 1."""
    if first == second:
        return 0
    if most == 0 or abs(len(first) - len(second)) > most:
        return most + 1
    same = next((n for n, (a, b) in enumerate(zip(first, second, strict=False)) if a != b), None)
    if same is None:
        return abs(len(first) - len(second))
    a, b = first[same:], second[same:]
    rests = [(a[1:], b), (a, b[1:]), (a[1:], b[1:])]
    if a[:2] == b[1::-1]:
        rests.append((a[2:], b[2:]))
    return 1 + min(distance(*rest, most - 1) for rest in rests)


def misspells(text: str, word: str) -> bool:
    """Whether a key could be a slip for a word; numbered keys such as "Zone 2" are not."""
    first, second = fold(text), fold(word)
    if re.sub(r"\d", "", first) == re.sub(r"\d", "", second) and first != second:
        return False
    most = 2 if len(second) > 6 else 1
    return len(second) > 2 and distance(first, second, most) <= most


def with_digits(text: str) -> str:
    """A text with digits for the letters that look like them, as in "O-4" or "199O"."""
    return _AMONG_DIGITS.sub(
        lambda found: found[0] if found[0] == "o" else found[0].translate(_LOOK_ALIKE), text
    )


def resembles(text: str, label: str) -> bool:
    """Whether a text that is no label has nearly the form of this label."""
    text = with_digits(text)
    own, usual = (re.sub(r"\d", "9", fold(one)) for one in (text, label))
    return any(map(str.isdecimal, text)) and distance(own, usual) <= (2 if len(label) > 2 else 1)
