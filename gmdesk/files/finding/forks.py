"""The other layouts that a table's cells give some evidence for."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from gmdesk.core.series import AxisKind
from gmdesk.core.series.labels import parse_age, parse_year
from gmdesk.files.finding import labels
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.cutting.panels import Panel
from gmdesk.files.finding.layout import Layout
from gmdesk.files.finding.tables import Draft
from gmdesk.files.finding.tokens import is_label, is_measurement, text_of, whole_number

_SAMPLE = 150
_FIRST_COLUMNS = 12


def other_layouts(draft: Draft) -> list[Layout]:
    assert draft.panel and draft.layout
    panel, own = draft.panel, draft.layout
    found = [*turned(draft), *_lower_headers(panel, own), *_other_labels(draft, panel, own)]
    if own.axis:
        found += [*_taller_header(panel, own), *_more_keys(draft, panel, own)]
    return [layout for layout in dict.fromkeys(found) if layout != own][:8]


def turned(draft: Draft) -> Iterator[Layout]:
    """The header's labels as the axis, when it has some that the first reading did not use."""
    assert draft.panel and draft.layout
    panel, own = draft.panel, draft.layout
    if any(key.kind for key in draft.columns.keys):
        return
    for row in panel.header:
        texts = [text_of(panel.cells[row].get(column)) for column in draft.columns.lines]
        above = panel.header[: panel.header.index(row)]
        heading = " ".join(text_of(cell) for n in above for cell in panel.cells[n].values())
        if kind := _kind_of(texts, heading, draft.title):
            yield replace(own, axis=kind, direction="across", labels=row)


def _kind_of(texts: list[str], heading: str, title: str) -> AxisKind | None:
    """What some cells could be the labels of, by their words, their heading or their steps."""
    texts = [text for text in texts if text]
    if sum(map(is_measurement, texts[:12])) > 6:
        return None
    if _are_years(texts, heading):
        return "year"
    starts = [span.start for text in texts if (span := parse_age(text))]
    if len(set(starts)) < 3 or len(starts) < 0.6 * len(texts):
        return None
    named = words.names_age(heading) and not words.is_summary(heading)
    bare = named and labels.is_regular(starts) and all(start % 1 == 0 for start in starts)
    return "age" if bare or labels.are_ages(texts, heading, title) else None


def _are_years(texts: list[str], heading: str) -> bool:
    years = [year for text in texts if (year := parse_year(text))]
    if len(set(years)) < 2 or len(years) <= 0.8 * len(texts):
        return False
    whole = all(year % 1 == 0 for year in years)
    return (whole and labels.is_regular(years)) or (
        words.names_year(heading) and words.is_classifier(heading)
    )


def _lower_headers(panel: Panel, own: Layout) -> Iterator[Layout]:
    """One of the first rows of figures as the header, if it could be years or ages."""
    columns = sorted(panel.figures - {panel.columns[0]})
    for row in panel.body[:-1][:5]:
        cells = panel.cells[row]
        corner = text_of(cells.get(panel.columns[0]))
        kind = _kind_of([text_of(cells.get(column)) for column in columns], corner, "")
        if kind is None or parse_age(corner) or parse_year(corner):
            continue
        header = (row - 1, row) if row - 1 in panel.sections else (row,)
        lower = replace(own, block=replace(own.block, top=header[0]), header_rows=header)
        if own.axis and own.direction == "down":
            yield lower
        else:
            keys = tuple(column for column in panel.columns if column not in columns)
            yield replace(lower, key_columns=keys, axis=kind, direction="across", labels=row)


def _other_labels(draft: Draft, panel: Panel, own: Layout) -> Iterator[Layout]:
    """Another column as the labels, with the codes before it as keys or as they were."""
    used = {key.cells[-1][1] for key in draft.rows.keys if key.kind and key.cells}
    rows = [panel.cells[row] for row in panel.body[:_SAMPLE]]
    for column in panel.columns[:_FIRST_COLUMNS]:
        heading = _heading(panel, column)
        if column in used or is_label(heading):
            continue
        if kind := _kind_of([text_of(row.get(column)) for row in rows], heading, draft.title):
            codes = [c for c in panel.columns if c < column and _could_be_codes(panel, c)]
            for more in ([], codes):
                keys = tuple(sorted({*own.key_columns, *more, column}))
                yield replace(own, key_columns=keys, axis=kind, direction="down", labels=column)


def _heading(panel: Panel, column: int) -> str:
    headings = (text_of(panel.cells[row].get(column)) for row in reversed(panel.header))
    return next(filter(None, headings), "")


def _could_be_codes(panel: Panel, column: int) -> bool:
    """Whether whole numbers come back about equally often, under no heading of counts."""
    heading = _heading(panel, column)
    if is_label(heading) or words.names_people(heading):
        return False
    numbers = Counter(whole_number(panel.cells[row].get(column)) for row in panel.body[:600])
    counts = sorted(numbers.values())
    return None not in numbers and counts[0] > 1 and counts[-1] <= 2 * counts[:2][-1]


def _taller_header(panel: Panel, own: Layout) -> Iterator[Layout]:
    """The last titles as rows of the header, from one that has several cells over the values."""
    titles = panel.titles[-8:]
    for index, row in reversed(list(enumerate(titles))):
        if len(panel.figures.intersection(panel.cells[row])) > 1:
            rows = (*titles[index:], *own.header_rows)
            yield replace(own, block=replace(own.block, top=row), header_rows=rows)


def _more_keys(draft: Draft, panel: Panel, own: Layout) -> Iterator[Layout]:
    """A column of values as a key."""
    for column in draft.columns.lines[:_FIRST_COLUMNS] if len(draft.columns.lines) > 1 else ():
        if _could_be_codes(panel, column):
            yield replace(own, key_columns=tuple(sorted({*own.key_columns, column})))
