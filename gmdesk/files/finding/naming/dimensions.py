"""The levels of a header sorted into year, sex, measure and age."""

import re
from collections import Counter
from dataclasses import replace
from itertools import groupby, pairwise

from gmdesk.core.messages import Term
from gmdesk.core.series import SEPARATOR
from gmdesk.core.series.labels import Span, parse_age, parse_year
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.keys import Key, distinct
from gmdesk.files.finding.labels import is_regular
from gmdesk.files.finding.spelling import misspells, resembles


def without_spanners(keys: list[Key], size: int) -> list[Key]:
    """Drop headings such as "Age group", which name the level below, and rows of variable codes."""
    axes = [key for key in keys if key.kind]
    kept = []
    for index, key in enumerate(keys):
        if key.kind:
            kept.append(key)
            continue
        rest = [other for other in keys if other is not key]
        if axes and size >= 3 and distinct([key]) == size == distinct(rest):
            continue
        lower = keys[index + 1 :]
        values = [
            "" if words.is_classifier(text) and any(k.values[line] for k in lower) else text
            for line, text in enumerate(key.values)
        ]
        if size > 1 and rest and len(set(values)) == 1 and words.is_plain_total(values[0]):
            continue
        plain = key.with_values(values)
        kept.append(plain if distinct([*kept, plain, *lower]) == distinct(keys) else key)
    return kept


def by_dimension(keys: list[Key], size: int) -> list[Key]:
    axes = [replace(key, values=list(key.values)) for key in keys if key.kind]
    years = [key for key in axes if key.kind == "year"]
    ages = [key for key in axes if key.kind != "year"]
    named = _named([key for key in keys if not key.kind], axes, size)
    return [*years, *(key for key in named if any(key.values)), *ages]


def _named(levels: list[Key], axes: list[Key], size: int) -> list[Key]:
    """The sex, the stages of the axis and the measure. Totals are moved to the axes."""
    stages = [key for key in levels if axes and _is_stage(key, axes[0])]
    sexes = Key(Term("Sex"), [""] * size, ())
    measures: list[list[str]] = [[] for _ in range(size)]
    for key in levels:
        if key not in stages:
            sexes = _sort_level(key, axes, sexes, measures)
    for axis in axes:
        _keep_labels(axis, measures)
    cells = next((key.cells for key in reversed(levels) if key.cells is not sexes.cells), ())
    return [
        sexes,
        *(replace(key, name=Term("Measure"), role="stage") for key in stages),
        Key(Term("Measure"), [SEPARATOR.join(parts) for parts in measures], cells),
    ]


def _is_stage(key: Key, axis: Key) -> bool:
    """Whether headings such as "Estimate" and "Projection" only part one run of labels."""
    pairs = list(dict.fromkeys(zip(key.values, axis.values, strict=True)))
    names = [name for name, _ in groupby(name for name, _ in pairs)]
    tests = (words.has_sex, words.names_rate, words.is_change, words.is_summary)
    if not 1 < len(names) == len(set(names)) < len(pairs) or not all(names):
        return False
    if any(test(name) for test in tests for name in names):
        return False
    if axis.kind == "year":
        return _are_stages_of_time(names, [parse_year(label) or 0 for _, label in pairs])
    spans = [parse_age(label) for _, label in pairs]
    return all(a and b and a.start + (a.width or 1) == b.start for a, b in pairwise(spans))


def _are_stages_of_time(names: list[str], years: list[float]) -> bool:
    if not all(0 < a < b for a, b in pairwise(years)):
        return False
    unnamed = [name for name in names if not words.names_stage(name)]
    return not unnamed or (is_regular(years) and sum(map(words.names_people, unnamed)) < 2)


def _sort_level(key: Key, axes: list[Key], sexes: Key, measures: list[list[str]]) -> Key:
    """Give each heading of a level to the axis (as its total), the sexes or the measures."""
    by_sex = Counter(filter(words.is_sex, key.values))
    over_labels = {t for axis in axes for t, on in zip(key.values, axis.values, strict=True) if on}
    for line, text in enumerate(key.values):
        beside = text not in over_labels and (words.is_total(text) or words.is_unknown(text))
        if axes and beside and not axes[-1].values[line]:
            axes[-1].values[line] = text
        elif by_sex and not sexes.values[line] and _is_sex_or_total(text, by_sex):
            sexes.values[line] = text
        elif text and text not in measures[line] and text != sexes.values[line]:
            measures[line].append(text)
    return replace(sexes, cells=key.cells) if by_sex else sexes


def _is_sex_or_total(text: str, sexes: Counter[str]) -> bool:
    """One that is mistyped among many counts too, so that it can be reported."""
    if words.is_sex(text) or words.is_plain_total(text):
        return True
    return any(count > 3 and misspells(text, sex) for sex, count in sexes.items())


def _keep_labels(axis: Key, measures: list[list[str]]) -> None:
    """Make measures of the headings that are no labels. A mistyped label stays, to be reported."""
    parse = parse_year if axis.kind == "year" else parse_age
    texts = list(axis.values)
    for line, text in enumerate(texts):
        near = [other for other in texts[max(line - 1, 0) : line + 2] if parse(other)]
        if not text or _belongs(text, near, axis) or parse(text):
            if text in measures[line]:
                measures[line].remove(text)
        else:
            axis.values[line] = ""
            measures[line] += [text] * (text not in measures[line])


def _belongs(text: str, near: list[str], axis: Key) -> bool:
    if words.is_total(text) or words.is_unknown(text) or words.is_first_year(text):
        return True
    if axis.kind != "year" and re.match(r"\W*\d", text):
        return True
    if not near or text in near or axis.values.count(text) > 1 or words.is_summary(text):
        return False
    if (len(text) < 3 and text.isalnum()) or any(resembles(text, other) for other in near):
        return True
    if len(near) == 2 and _leave_room(*map(parse_age, near)):
        return True
    numbered = re.sub(r"\w*\d\w*", "80", text, count=1)
    return axis.kind != "year" and bool(re.search(r"\d", text) and parse_age(numbered))


def _leave_room(before: Span | None, after: Span | None) -> bool:
    """Whether exactly one age group is missing between two."""
    return bool(before and after and after.start == before.start + 2 * (before.width or 1))
