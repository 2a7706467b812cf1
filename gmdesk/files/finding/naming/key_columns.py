"""Columns of keys made regular: one key to a column, and a value on every row."""

import re
from collections import Counter
from dataclasses import replace
from itertools import pairwise

from gmdesk.core.folding import fold
from gmdesk.core.messages import Term
from gmdesk.core.series.labels import month_of, parse_age, parse_year
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.keys import Key, distinct
from gmdesk.files.finding.naming.outline import as_totals

_LEGEND = re.compile(r"\b(\d\d?) ?[=:] ?([^\W\d]+(?: [^\W\d]+)*)")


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


def joined_edges(parts: list[Key]) -> Key | None:
    """Age groups whose limits have a column each, as in "5 | 9" or "5 | a | 9"."""
    low, *_, high = parts
    values = []
    for first, *middle, last in zip(*(part.values for part in parts), strict=True):
        if first.isdecimal() and last.isdecimal():
            values.append(f"{first}-{last}")
        elif first.isdecimal() and not last and not any(middle):
            values.append(first)
        else:
            values.append(" ".join(filter(None, (first, *middle, last))))
    groups = {span for text in set(values) if (span := parse_age(text)) and 2 < span.width < 20}
    starts = {span.start for span in groups}
    linked = sum(not starts.isdisjoint((sum(s[:2]), sum(s[:2]) - 1)) for s in groups)
    if linked < max(3, 0.6 * len(set(values)) - 1):
        return None
    oldest = str(max((int(text) for text in low.values if text.isdecimal()), default=""))
    values = [text + "+" if text == oldest else text for text in values]
    return Key(low.name or high.name, values, low.cells, "age")


def beside_codes(keys: list[Key]) -> list[Key]:
    """Names for the rows, such as totals, that have theirs in the column of codes."""
    keys = list(keys)
    for index, (code, name) in enumerate(pairwise(keys)):
        if code.role != "code" or name.role != "stub" or name.kind or all(name.values):
            continue
        values, cells = list(name.values), list(name.cells)
        known = set(values)
        for line, text in enumerate(code.values):
            if not values[line] and text not in known and sum(map(str.isalpha, text)) > 2:
                values[line], cells[line] = text, code.cells[line]
        keys[index + 1] = replace(name, values=values, cells=cells)
    return keys


def with_subtotals(keys: list[Key]) -> list[Key]:
    """One column of labels from two, when the ages of the second lie in the groups of the first."""
    ages = [key for key in keys if key.kind == "age"]
    if len(ages) != 2:
        return keys
    outer, inner = ages
    values, cells = list(inner.values), list(inner.cells)
    text = ""
    for line, written in enumerate(outer.values):
        text = written or text
        group, age = parse_age(text), parse_age(values[line])
        if group and age and not group.start <= age.start <= group.start + group.width:
            return keys
        if words.is_total(values[line]) or (written and not values[line]):
            values[line], cells[line] = text or values[line], outer.cells[line]
    merged = replace(inner, values=values, cells=cells)
    return [merged if key is inner else key for key in keys if key is not outer]


def with_months(keys: list[Key]) -> list[Key]:
    """Years and the names of months, given apart, as dates. Rows such as "Total" stay yearly."""
    years = next((key for key in keys if key.kind == "year"), None)
    for key in keys if years else []:
        months = {text for text in set(key.values) if not key.kind and month_of(text)}
        if years and len(set(map(month_of, months))) == 12:
            pairs = zip(key.values, years.values, strict=True)
            dates = [f"{text} {year}" if text in months else year for text, year in pairs]
            rest = ["" if text in months else text for text in key.values]
            changed = {years: years.with_values(dates), key: key.with_values(rest)}
            return [changed.get(other, other) for other in keys]
    return keys


def spelled_alike(keys: list[Key]) -> list[Key]:
    """Keys in which a stray "HOMBRES" or "Hombres." has the spelling of the other rows."""
    keys = list(keys)
    for index, key in enumerate(keys if any(key.kind for key in keys) else []):
        counts = Counter(() if key.kind or key.role != "stub" else key.values)
        usual = {fold(text).strip(". "): text for text, n in counts.items() if n > 2 and text}
        strays = {text: usual.get(fold(text).strip(". ")) for text, n in counts.items() if n <= 2}
        if any(strays.values()):
            mended = list(keys)
            mended[index] = key.with_values([strays.get(text) or text for text in key.values])
            keys = mended if distinct(mended) == distinct(keys) else keys
    return keys


def explained(key: Key) -> Key:
    """Short codes as the heading's legend gives them ("1=Men"), or else behind the heading."""
    legend = dict(_LEGEND.findall(key.name))
    texts = set(key.values) - {""}
    if key.kind or not all(text.isdecimal() and len(text) < 3 for text in texts):
        return key
    if legend:
        name = key.name[: key.name.index(next(iter(legend)))].strip(" (:")
        return replace(key, name=name, values=[legend.get(text, text) for text in key.values])
    if not key.name or isinstance(key.name, Term) or len(key.name) > 30:
        return key
    return key.with_values([text and f"{key.name} {text}" for text in key.values])


def over_its_block(key: Key, axis: Key) -> Key:
    """A key written once for each run of labels, beside its middle or its end, given to the run."""
    written = [line for line, text in enumerate(key.values) if text]
    if key is axis or not written or not written[0]:
        return key
    parse = parse_year if axis.kind == "year" else parse_age
    runs: list[list[int]] = [[]]
    seen: set[str] = set()
    for line, label in enumerate(axis.values):
        if label and label in seen:
            runs.append([])
            seen.clear()
        seen.add(label)
        runs[-1].append(line)
    runs = [run for run in runs if any(parse(axis.values[line]) for line in run)]
    each, spare = divmod(len(runs), len(written))
    if spare or not each or (len(written) == 1 and each > 1):
        return key
    values, cells = list(key.values), list(key.cells)
    for index, line in enumerate(written):
        block = range(runs[index * each][0], runs[(index + 1) * each - 1][-1] + 1)
        if line not in block:
            return key
        for other in block:
            values[other], cells[other] = key.values[line], key.cells[line]
    return replace(key, values=values, cells=cells)


def summed_over(keys: list[Key]) -> dict[Key, Key]:
    """The keys that are blank only on rows of totals, and so are not to be carried down to them.

    Where only a column of notes says "Total", the first blank key of the row takes that word.
    """
    found: dict[Key, Key] = {}
    noted: set[int] = set()
    totals: set[int] = set()
    for key in keys:
        blanks = {line for line, text in enumerate(key.values) if not text}
        if (
            key.role != "aside"
            and blanks
            and blanks <= totals
            and len(blanks) < len(key.values) / 2
        ):
            found[key] = as_totals(key, blanks & noted)
            noted -= blanks
        texts = set(filter(words.is_total, set(key.values))) if key is not keys[-1] else set()
        own = {line for line, text in enumerate(key.values) if text in texts} if texts else set()
        totals |= own if not key.kind else set()
        noted |= own if key.role == "aside" else set()
    return found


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
