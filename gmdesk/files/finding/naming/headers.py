"""The keys of a table's columns, from its header rows."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from itertools import product

from gmdesk.core.series import AxisKind
from gmdesk.core.series.labels import parse_age
from gmdesk.files.finding import labels
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.cutting.panels import Panel
from gmdesk.files.finding.keys import Key, distinct
from gmdesk.files.finding.naming.dimensions import by_dimension, without_spanners
from gmdesk.files.finding.naming.outline import with_outline
from gmdesk.files.finding.tokens import Place, is_label, text_of

Level = dict[int, tuple[str, Place]]
_GLUED = re.compile(r"(.*(?:[^\W\d_]{4}|\)))(\d(?:, ?\d)*)")


def header_levels(panel: Panel, context: Context) -> list[Level]:
    """For each header row, the heading over each column: its own or one that spans it."""
    own = [_own_headings(panel, row, context) for row in panel.header]
    if len(own) > 1:
        own[-1] |= _blank_labels(own[-1], panel)
    levels: list[Level] = []
    for depth, row in enumerate(panel.header):
        level = dict(own[depth])
        spans = [(c, context.merged[row, c]) for c in own[depth] if (row, c) in context.merged]
        for column, block in spans:
            inside = (other for other in panel.columns if column < other <= block.right)
            level.update(dict.fromkeys(inside, own[depth][column]))
        lower = own[depth + 1 :]
        if not any(block.right > block.left for _, block in spans) and lower:
            level.update(_centred(level, lower[0], panel))
        _spread(level, levels, lower, panel, {column for column, b in spans if b.right > b.left})
        levels.append(level)
    return _with_companions(levels, [c for c in panel.columns[1:] if c in panel.figures])


def _blank_labels(level: Level, panel: Panel) -> Level:
    """Empty headings for columns that, by the other runs of labels in the row, lack their own."""
    blank = [column for column in panel.figures if column not in level]
    texts = {column: text for column, (text, _) in level.items() if is_label(text)}
    found: Level = {}
    for column, side in product(blank if len(blank) < len(texts) / 4 else [], (-1, 1)):
        near = texts.get(column + side)
        twins = [other for other, text in texts.items() if text == near and other != column + side]
        if twins and all(other - side in texts for other in twins):
            found[column] = "", (panel.header[-1], column)
    return found


def _with_companions(levels: list[Level], columns: list[int]) -> list[Level]:
    """Name the columns that share a heading by a neighbour's.

    Each "%" belongs to the column on its left, and each "Total" to the parts on its right.
    """
    headings = {column: heading_of(levels, column) for column in columns}
    counts = Counter(headings.values())
    extra: Level = {}
    for left, column, right in zip([-1, *columns], columns, [*columns[1:], -1], strict=False):
        text = headings[column]
        if not text or counts[text] == 1:
            continue
        own = next(level[column] for level in reversed(levels) if column in level)
        over_right = [level for level in levels if right in level]
        if words.is_plain_total(text) and len(over_right) > 1 and counts[headings[right]] == 1:
            for level in over_right:
                level[column] = own if level is over_right[-1] else level[right]
        elif (words.names_rate(own[0]) or words.names_error(own[0])) and counts[
            headings.get(left, "")
        ] == 1:
            for level in levels:
                level.pop(column, None)
                level.update({column: level[left]} if left in level else {})
            extra[column] = own
    return [*levels, extra] if extra else levels


def _own_headings(panel: Panel, row: int, context: Context) -> Level:
    texts = {column: text_of(cell) for column, cell in panel.cells[row].items()}
    marked = Counter(text for text, _ in {(texts[c], cell) for c, cell in panel.cells[row].items()})
    for column, cell in panel.cells[row].items():
        if marked[texts[column]] > 5:  # "Men (0)", "Men (1)" and so on are ages, not footnotes.
            texts[column] = " ".join(str(cell).split())
    glued = {text: match for text in set(texts.values()) if (match := _GLUED.fullmatch(text))}
    stems = Counter(match[1] for match in glued.values()) + Counter(texts.values())
    for column, text in texts.items():
        match = glued.get(text)
        if match and stems[match[1]] == 1 and (" " in text or match[2][0] in context.footnotes()):
            texts[column] = match[1]
    return {column: (text, (row, column)) for column, text in texts.items() if text.strip("-–_. ")}


def _centred(level: Level, lower: Level, panel: Panel) -> Level:
    """Headings that stand anywhere over a repeating run such as "Total, Men, Women"."""
    columns = [column for column in panel.columns if column in lower and column in panel.figures]
    for skipped in range(min(3, len(columns))):
        run = columns[skipped:]
        texts = [lower[column][0] for column in run]
        period = texts.index(texts[0], 1) if texts[0] in texts[1:] else 0
        cut_into = (
            skipped and lower[columns[skipped - 1]][0] in texts and columns[skipped - 1] in level
        )
        if not cut_into and period > 1 and texts == texts[:period] * (len(texts) // period):
            blocks = [run[start : start + period] for start in range(0, len(run), period)]
            over = [[level[c] for c in block if c in level] for block in blocks]
            if all(len(found) == 1 for found in over):
                return {
                    c: found[0] for block, found in zip(blocks, over, strict=True) for c in block
                }
    return {}


def _spread(
    level: Level, upper: list[Level], lower: list[Level], panel: Panel, merged: set[int]
) -> None:
    """Carry a heading that is written once to the right, over the sub-headings that follow it."""
    source: int | None = None
    for column in sorted({*panel.columns, *level}):
        if column in level:
            spacer = column not in panel.columns and column > panel.columns[0]
            over_figures = column in panel.figures and column != panel.columns[0]
            has_lower = any(column in below for below in lower)
            free = level[column][1][1] not in merged
            source = column if free and (spacer or (over_figures and has_lower)) else None
        elif source is not None and any(column in below for below in lower):
            if all(above.get(column) == above.get(source) for above in upper):
                level[column] = level[source]
            else:
                source = None


def heading_of(levels: Sequence[Level], column: int) -> str:
    """The words over one column, from the top down."""
    return " ".join(dict.fromkeys(level[column][0] for level in levels if column in level))


def column_keys(
    levels: list[Level],
    columns: list[int],
    corner: str,
    row_kinds: set[str],
    context: Context,
    given: tuple[int, Callable[[Key], list[Key]]] | None = None,
) -> list[Key]:
    """The age, year, sex and measure of each column, as far as the header gives them.

    `given` is the level that a layout says holds the labels, with the way to read them.
    """
    keys: list[Key] = []
    for depth, level in enumerate(levels):
        row = next(iter(level.values()))[1][0] if level else 0
        found = [level.get(column, ("", (row, column))) for column in columns]
        key = Key("", [text for text, _ in found], [cell for _, cell in found])
        if given and depth == given[0]:
            keys += given[1](key)
        elif any(key.values):
            keys += _recognised(key, keys, corner, row_kinds, context)
    ages = [key for key in keys if key.kind == "age"]
    if ages and distinct(keys) < 0.75 * len(columns):  # As in "Men, 0-4, 5-9, Women, 0-4, 5-9".
        keys = with_outline(keys, [], len(columns))
    return by_dimension(without_spanners(keys, len(columns)), len(columns))


def _recognised(
    key: Key, above: list[Key], corner: str, row_kinds: set[str], context: Context
) -> list[Key]:
    taken = {other.kind for other in above}
    years = set(key.values) - labels.recover_dates(key.values).keys()
    if "year" not in taken | row_kinds and labels.are_years(years):
        return [replace(context.without_footnotes(key), kind="year")]
    if not (taken | row_kinds) & {"age", "duration"} and not labels.are_numbered(key.values):
        recovered = context.recover(key)
        lines = [line for line, text in enumerate(recovered.values) if parse_age(text)]
        parent = " ".join(dict.fromkeys(k.values[line] for k in above[-1:] for line in lines))
        tests = (words.names_age, words.names_calendar, partial(labels.not_ages, []))
        heading = parent if any(test(parent) for test in tests) else ""
        if kind := _kind_across(
            recovered, heading or ("" if row_kinds else corner), row_kinds, context
        ):
            return [replace(recovered, kind=kind)]
        if fused := labels.split_fused(recovered, "age"):
            return [
                *_recognised(fused[0], [*above, fused[1]], corner, row_kinds, context),
                fused[1],
            ]
    if "year" not in taken | row_kinds and (fused := labels.split_fused(key, "year")):
        return fused
    return [key.with_values([labels.tidy(t) if "!!" in t else t for t in key.values])]


def _kind_across(key: Key, heading: str, row_kinds: set[str], context: Context) -> AxisKind | None:
    spans = [span for text in dict.fromkeys(key.values) if (span := parse_age(text))]
    if labels.are_ages(key.values, heading, context.title):
        return labels.kind_of_ages(heading)
    starts = [span.start for span in spans]
    least = 6 if row_kinds and not words.names_age(heading) else 3
    if not labels.is_regular(starts, least):
        return None
    return context.bare_kind(key, heading)
