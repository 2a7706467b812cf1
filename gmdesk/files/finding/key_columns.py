"""Columns of keys made regular: one key to a column, and a value on every row."""

import re
from dataclasses import replace

from gmdesk.core.ages import parse_age, parse_year
from gmdesk.core.messages import Term
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.keys import Key


def unpacked(key: Key) -> list[Key]:
    """Several keys from cells such as "NR,F,Y15-19,ES" under "unit,sex,age,geo"."""
    texts = set(key.values) - {""}
    for mark in ",;|":
        counts = {text.count(mark) for text in texts}
        if len(counts) != 1 or not (count := counts.pop()):
            continue
        names = [re.sub(r"\\.*", "", name).strip() for name in key.name.split(mark)]
        parts = {text: [part.strip() for part in text.split(mark)] for text in texts}
        if len(names) != count + 1:
            if mark == "," and count == 1:
                continue
            names = [""] * (count + 1)
        return [
            replace(key, name=name, values=[parts[text][n] if text else "" for text in key.values])
            for n, name in enumerate(names)
        ]
    return [key]


def filled(key: Key, left: list[Key]) -> Key:
    """Carry values down over blanks, until a key further left starts a new block."""
    blanks = key.values.count("")
    if not blanks or (key.kind in ("age", "duration") and blanks <= len(key.values) / 4):
        return key
    outer = [other for other in left if key.kind or not (all(other.values) or other.kind)]
    latest = [""] * len(outer)
    values, cells = list(key.values), list(key.cells)
    for line, value in enumerate(key.values):
        fresh = False
        for index, other in enumerate(outer):
            if other.values[line] and other.values[line] != latest[index]:
                latest[index], fresh = other.values[line], True
        if line and not value and not fresh:
            values[line], cells[line] = values[line - 1], cells[line - 1]
    if not key.kind and left and sum(map(bool, values)) < len(values) / 2:
        return filled(key, [])
    return replace(key, values=values, cells=cells)


def one_axis_of_a_kind(keys: list[Key]) -> list[Key]:
    """Of two columns of ages, or of years, the fuller and finer is the axis."""

    def fullness(key: Key) -> tuple[bool, bool, int]:
        parse = parse_year if key.kind == "year" else parse_age
        texts = [text for text in set(key.values) if parse(text) is not None]
        single = key.kind == "year" and all(len(text) == 4 for text in texts)
        return key.role == "stub", single, len(texts)

    result = list(keys)
    for by_year in (True, False):
        rivals = [key for key in keys if key.kind and (key.kind == "year") == by_year]
        best = max(rivals, key=fullness, default=None)
        for key in rivals:
            if key is not best:
                result[keys.index(key)] = replace(key, kind=None, role="aside")
    return [
        key if key.name or key.kind else replace(key, name=_guessed_name(key)) for key in result
    ]


def _guessed_name(key: Key) -> Term:
    return Term("Sex") if any(map(words.is_sex, set(key.values))) else Term("Group")
