"""Panels as tables: numbers in a grid, with keys for its rows and for its columns."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from gmdesk.core.messages import Term
from gmdesk.core.series import Floats
from gmdesk.core.series.cells import column_name
from gmdesk.core.series.labels import parse_age, parse_year
from gmdesk.files.finding import labels, values
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.headers import Level, column_keys, header_levels, heading_of
from gmdesk.files.finding.key_columns import explained, spelled_alike, with_months
from gmdesk.files.finding.keys import Key, dimensions, distinct
from gmdesk.files.finding.outline import levels, with_outline
from gmdesk.files.finding.panels import Heading, Panel, is_setting, setting
from gmdesk.files.finding.stubs import Stubs
from gmdesk.files.finding.tokens import text_of
from gmdesk.files.finding.values import Mark, State
from gmdesk.files.grid import Cell


@dataclass(frozen=True, eq=False)
class Side:
    """The rows of a table, or its columns: their numbers in the sheet, and their keys."""

    lines: list[int]
    keys: list[Key]


@dataclass(frozen=True, eq=False)
class Table:
    rows: Side
    columns: Side
    values: Floats
    states: NDArray[np.int8]
    title: str
    mark: Mark


@dataclass(eq=False)
class Draft:
    """A table whose figures are still to be read."""

    rows: Side
    columns: Side
    title: str
    heading: str
    """The words that apply to all its columns, which hint at the decimal mark."""
    captions: list[Heading]


def drafts(panels: list[Panel], context: Context) -> list[Draft]:
    found: list[Draft] = []
    inherited: dict[int, str] = {}
    for index, panel in enumerate(panels):
        context.tick(0.2 + 0.3 * index / len(panels))
        context.title = panel.title() or context.title
        if draft := _draft(panel, inherited, context):
            found.append(draft)
    return _captioned(found, context)


def read(found: list[Draft], context: Context) -> list[Table]:
    figures = [_figures(draft, context) for draft in found]
    evidence = [values.weigh(columns, context) for columns in figures]
    tables = []
    for draft, columns, own in zip(found, figures, evidence, strict=True):
        over = dict.fromkeys(key.values[n] for key in draft.columns.keys for n in own.columns)
        mark = values.decimal_mark(own, evidence, " ".join([draft.heading, *over]), context)
        numbers, states = values.read_values(columns, mark, context)
        for count, (line, index) in enumerate(np.argwhere(states == State.UNREADABLE).tolist()):
            if count % 2000 == 0:
                context.tick()
            place = draft.rows.lines[line], draft.columns.lines[index]
            context.problems[place] = values.problem(columns[index][line], *place, mark)
        if (states == State.DASH).any():
            values.announce_dashes(context)
        tables.append(Table(draft.rows, draft.columns, numbers, states, draft.title, mark))
    return tables


def _figures(draft: Draft, context: Context) -> list[list[Cell]]:
    lines = [context.sheet.rows.get(row, {}) for row in draft.rows.lines]
    columns = []
    for column in draft.columns.lines:
        context.tick()
        columns.append([line.get(column) for line in lines])
    return columns


def _draft(panel: Panel, inherited: dict[int, str], context: Context) -> Draft | None:
    header = header_levels(panel, context)
    headings = {column: heading_of(header, column) for column in panel.columns}
    for column in panel.columns:
        headings[column] = headings[column] or inherited.get(column, "")
    stubs = Stubs(panel, headings, _kinds_across(header, panel), context)
    if not stubs.values:
        return None
    inherited.update({column: headings[column] for column in stubs.keys})
    size = len(panel.body)
    keys = spelled_alike(stubs.row_keys())
    context.tick()
    keys = with_outline(keys, panel.headings(), size)
    context.tick()
    keys = [explained(key) for key in dimensions(with_months(keys), size)]
    context.tick()
    corner = " ".join(key.name for key in keys if not any(map(parse_age, key.values[:3])))
    corner = corner or " ".join(headings[c] for c in stubs.keys if len(panel.body) < 3)
    kinds = {str(key.kind) for key in keys if key.kind}
    over = column_keys(header, stubs.values, corner, kinds, context)
    if len(stubs.values) == 1 and any(not key.kind for key in keys):
        over = [key for key in over if not words.is_generic_value(key.values[0])]
    if len(stubs.values) > 1 and distinct(over) == 1:
        over.append(Key(Term("Column"), [column_name(column) for column in stubs.values], ()))
    keys = [*_settings(panel, [*keys, *over]), *keys]
    said = [
        context.title[:120],
        *(key.values[n] for key in keys for n in (0, -1)),
        *(headings[c] for c in stubs.keys),
    ]
    said += [headings[column] for column in stubs.values if len(stubs.values) == 1]
    heading = " ".join(dict.fromkeys(said))
    captions = _captions(panel, stubs)
    return Draft(Side(panel.body, keys), Side(stubs.values, over), context.title, heading, captions)


def _kinds_across(header: list[Level], panel: Panel) -> set[str]:
    """A first look at whether ages or years run across, to help tell the columns apart."""
    kinds = set()
    for level in header:
        texts = [level[column][0] for column in level if column in panel.figures]
        if sum(parse_year(text) is not None for text in set(texts)) >= 2:
            kinds.add("year")
        spans = [span for text in set(texts) if (span := parse_age(text))]
        if not labels.are_numbered(texts) and (
            sum(span.width > 0 for span in spans) >= 3
            or len(spans) > 20
            or (len(texts) > 5 and labels.split_fused(Key("", texts, ()), "age"))
        ):
            kinds.add("age")
    return kinds


def _settings(panel: Panel, keys: list[Key]) -> list[Key]:
    """Keys from title rows such as "Sex | Females", which hold for the whole table."""
    found = []
    size = len(panel.body)
    for row in panel.titles:
        cells = panel.cells[row]
        if pair := setting(cells):
            name, value = pair
            known = any(value in key.values[:1] for key in keys)
            if words.names_dimension(name) and not words.is_housekeeping(name) and not known:
                found.append(Key(name, [value] * size, [(row, max(cells))] * size))
    return found


def _captions(panel: Panel, stubs: Stubs) -> list[Heading]:
    """The lines that may tell this panel from the others: titles, and words in its corner."""
    found = [
        Heading(
            0,
            _caption(panel, row),
            (row, min(cells)),
        )
        for row in panel.titles[-6:]
        if (cells := panel.cells[row])
    ]
    for row in panel.header:
        for column, cell in panel.cells[row].items():
            labelled = any(key.kind for key in stubs.keys.get(column, []))
            outside = column < panel.columns[0]
            if (labelled or outside) and not words.names_dimension(text_of(cell)):
                found.append(Heading(0, text_of(cell), (row, column)))
    return [heading for heading in found if heading.text]


def _caption(panel: Panel, row: int) -> str:
    cells = panel.cells[row]
    if is_setting(cells):
        return text_of(cells[max(cells)])
    pair = setting(cells) if len(cells) == 1 else None
    return pair[1] if pair else panel.line(row)


def _captioned(found: list[Draft], context: Context) -> list[Draft]:
    """Give each table the captions that differ between tables, and the sheet's name if it helps."""
    if not found:
        return []
    shared = set.intersection(*({heading.text for heading in draft.captions} for draft in found))
    own = [[h for h in draft.captions if h.text not in shared] for draft in found]
    depth = max(map(len, own[1:]), default=0)
    general = {heading.text for heading in own[0][: max(len(own[0]) - depth, 0)]}
    headings = [
        heading._replace(position=index)
        for index, lines in enumerate(own)
        for heading in lines
        if heading.text not in general
    ]
    captions = levels(headings, len(found))
    for index, draft in enumerate(found):
        size = len(draft.rows.lines)
        keys = [*draft.rows.keys, *draft.columns.keys]
        said = {key.values[0] for key in keys}
        kinds = {key.kind for key in keys}
        extra = [
            replace(
                key,
                values=[key.values[index]] * size,
                cells=[key.cells[index]] * size,
                kind=None if key.kind in kinds else key.kind,
            )
            for key in captions
            if key.values[index] not in said
        ]
        if not any(words.is_sex(key.values[0]) for key in [*keys, *extra]):
            sexes = [heading.text for heading in draft.captions if words.is_sex(heading.text)]
            extra += [Key(Term("Sex"), [text] * size, ()) for text in sexes[:1]]
        if _sheet_name_helps(keys, context):
            extra.insert(0, Key(Term("Sheet"), [context.sheet.name.strip()] * size, ()))
        draft.rows = Side(draft.rows.lines, [*extra, *draft.rows.keys])
    return found


def _sheet_name_helps(keys: list[Key], context: Context) -> bool:
    name = context.sheet.name
    if context.sheet.separator or name == context.book.rpartition(".")[0]:
        return False
    dated = labels.has_year(name)
    if dated or words.has_sex(name):
        return not (dated and any(key.kind == "year" and distinct([key]) > 1 for key in keys))
    many = any(not key.kind and key.cells and distinct([key]) > 50 for key in keys)
    return not words.is_generic_sheet(name) and not many
