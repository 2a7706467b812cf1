"""Keys that hold for a whole table: from its titles, its first row or its sheet's name."""

from collections.abc import Sequence
from dataclasses import replace

from gmdesk.core.messages import Term
from gmdesk.core.series.labels import parse_age
from gmdesk.files.finding import labels
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.cutting.panels import Heading, Panel, is_setting, setting
from gmdesk.files.finding.keys import Key, distinct, main_axis
from gmdesk.files.finding.naming.outline import as_totals, could_head, levels
from gmdesk.files.finding.naming.stubs import Stubs
from gmdesk.files.finding.tables import Draft, Side
from gmdesk.files.finding.tokens import text_of


def settings(panel: Panel, keys: list[Key]) -> list[Key]:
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


def captions(panel: Panel, stubs: Stubs) -> list[Heading]:
    """The lines that may tell this panel from the others: titles, and words in its corner."""
    found = [
        Heading(0, _caption(panel, row), (row, min(cells)))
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


def add_captions(found: Sequence[Draft], context: Context) -> None:
    """Give each table the captions that differ between tables, and the sheet's name if it helps."""
    if not found:
        return
    differing = _differing(found)
    _add_leads(found, differing)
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
            for key in differing
            if key.values[index] not in said
        ]
        if not any(words.is_sex(key.values[0]) for key in [*keys, *extra]):
            sexes = [heading.text for heading in draft.captions if words.is_sex(heading.text)]
            extra += [Key(Term("Sex"), [text] * size, ()) for text in sexes[:1]]
        if _sheet_name_helps(keys, context):
            extra.insert(0, Key(Term("Sheet"), [context.sheet.name.strip()] * size, ()))
        draft.rows = Side(draft.rows.lines, [*extra, *draft.rows.keys])


def _differing(found: Sequence[Draft]) -> list[Key]:
    """Keys with a value for each table, from the captions that not all have."""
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
    return levels(headings, len(found))


def _add_leads(found: Sequence[Draft], differing: list[Key]) -> None:
    """Name tables by a first row such as "Women | 26 220", when no caption tells them apart."""
    leads = {index: lead for index, draft in enumerate(found) if (lead := _lead(draft))}
    told = {tuple(key.values[index] for key in differing) for index in leads}
    pairs = {(lead, *(key.values[index] for key in differing)) for index, lead in leads.items()}
    if len(pairs) == len(told):
        return
    name = Term("Sex") if any(map(words.is_sex, leads.values())) else Term("Section")
    for index, lead in leads.items():
        rows = found[index].rows
        axis, size = main_axis(rows.keys), len(rows.lines)
        assert axis
        keys = [as_totals(key, {0}) if key is axis else key for key in rows.keys]
        own = Key(name, [lead] * size, [axis.cells[0]] * size)
        found[index].rows = Side(rows.lines, [own, *keys])


def _lead(draft: Draft) -> str:
    """The words in place of a label on the first row, where they stand for all the ages below."""
    axis = main_axis(draft.rows.keys)
    if axis is None or axis.kind == "year" or len(axis.values) < 3:
        return ""
    first, second = axis.values[:2]
    if any(map(str.isdecimal, first)) or not parse_age(second) or words.is_first_year(first):
        return ""
    alone = all(distinct([key]) == 1 for key in draft.rows.keys if key is not axis)
    return first if alone and (could_head(first) or words.is_plain_total(first)) else ""


def _sheet_name_helps(keys: list[Key], context: Context) -> bool:
    name = context.sheet.name
    if context.sheet.separator or name == context.book.rpartition(".")[0]:
        return False
    dated = labels.has_year(name)
    if dated or words.has_sex(name):
        return not (dated and any(key.kind == "year" and distinct([key]) > 1 for key in keys))
    listed = (key for key in keys if not key.kind and key.cells and key.name != Term("Measure"))
    many = any(distinct([key]) > 50 for key in listed)
    return not words.is_generic_sheet(name) and not many
