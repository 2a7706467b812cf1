"""Panels as drafts of tables: which columns hold values, and the keys of each row and column."""

from collections import Counter
from dataclasses import replace
from functools import partial

from gmdesk.core.messages import Term, note
from gmdesk.core.series.cells import address, column_name
from gmdesk.core.series.labels import parse_age, parse_year
from gmdesk.files.finding import labels
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.cutting.panels import Panel
from gmdesk.files.finding.keys import Key, dimensions, distinct, main_axis
from gmdesk.files.finding.layout import Layout
from gmdesk.files.finding.naming.captions import add_captions, captions, settings
from gmdesk.files.finding.naming.given import GivenStubs, as_labels
from gmdesk.files.finding.naming.headers import Level, column_keys, header_levels, heading_of
from gmdesk.files.finding.naming.key_columns import explained, spelled_alike, with_months
from gmdesk.files.finding.naming.outline import with_outline
from gmdesk.files.finding.naming.stubs import Stubs
from gmdesk.files.finding.tables import Draft, Side
from gmdesk.files.finding.tokens import CellShape, shape, text_of

_MOST_SAID = 12


def drafts(panels: list[Panel], context: Context) -> list[Draft]:
    found: list[Draft] = []
    inherited: dict[int, str] = {}
    titles: tuple[str, ...] = ()
    for index, panel in enumerate(panels):
        context.tick(0.2 + 0.3 * index / len(panels))
        context.title = panel.title() or context.title
        own = tuple(map(panel.line, panel.titles[-_MOST_SAID:]))
        if (not panel.layout or panel.layout.axis) and (draft := _draft(panel, inherited, context)):
            general = titles[: max(len(titles) - len(own), 0)]
            draft.said = tuple(filter(None, dict.fromkeys((*general, *own, *draft.said))))
            found.append(draft)
        titles = titles or own
    add_captions(found, context)
    for draft in found:
        _name_the_sex(draft)
        _name_the_year(draft)
        _rename_the_corner(draft)
    return found


def _draft(panel: Panel, inherited: dict[int, str], context: Context) -> Draft | None:
    header = header_levels(panel, context)
    headings = {c: heading_of(header, c) or inherited.get(c, "") for c in panel.columns}
    across = _kinds_across(header, panel)
    stubs = (GivenStubs if panel.layout else Stubs)(panel, headings, across, context)
    if not stubs.values:
        return None
    inherited.update({column: headings[column] for column in stubs.keys})
    size = len(panel.body)
    keys = spelled_alike(stubs.row_keys())
    context.tick()
    keys = with_outline(keys, panel.headings(), size, crossed=bool(across))
    context.tick()
    keys = [explained(key) for key in (context.dimensions or dimensions)(with_months(keys), size)]
    context.tick()
    over = _column_keys(panel, header, stubs, keys, context)
    keys = [*settings(panel, [*keys, *over]), *keys]
    rows = _visible(Side(panel.body, keys), True, context)
    columns = _visible(Side(stubs.values, over), False, context)
    if len(columns.lines) > 1 and distinct(columns.keys) == 1:
        letters = Key(Term("Column"), [column_name(column) for column in columns.lines], ())
        columns = Side(columns.lines, [*columns.keys, letters])
    said = [
        context.title[:120],
        *(key.values[n] for key in keys for n in (0, -1)),
        *(headings[c] for c in stubs.keys),
        *(headings[c] for c in stubs.values if len(stubs.values) == 1),
    ]
    draft = Draft(rows, columns, context.title, " ".join(dict.fromkeys(said)), panel)
    draft.captions, draft.said = captions(panel, stubs), _unnamed(panel, [*keys, *over])
    draft.layout = panel.layout or _layout(draft, sorted(stubs.keys))
    return draft


def _column_keys(
    panel: Panel, header: list[Level], stubs: Stubs, keys: list[Key], context: Context
) -> list[Key]:
    corner = " ".join(key.name for key in keys if not any(map(parse_age, key.values[:3])))
    corner = corner or " ".join(stubs.headings[c] for c in stubs.keys if len(panel.body) < 3)
    kinds = {str(key.kind) for key in keys if key.kind}
    layout, given = panel.layout, None
    if layout and layout.direction == "across":
        kinds.add(str(layout.axis))
        if layout.labels in panel.header:
            given = (
                panel.header.index(layout.labels),
                partial(as_labels, layout=layout, context=context),
            )
        elif layout.steps:
            header = [*header, {c: ("", (panel.body[0], c)) for c in stubs.values}]
            given = len(header) - 1, partial(as_labels, layout=layout, context=context)
    over = column_keys(header, stubs.values, corner, kinds, context, given)
    if len(stubs.values) == 1 and any(not key.kind for key in keys):
        return [key for key in over if not words.is_generic_value(key.values[0])]
    return over


def _kinds_across(header: list[Level], panel: Panel) -> set[str]:
    """A first look at whether ages or years run across, to help tell the columns apart."""
    kinds = set()
    for level in header:
        texts = [level[column][0] for column in level if column in panel.figures]
        if sum(parse_year(text) is not None for text in set(texts)) >= 2:
            kinds.add("year")
        plain = labels.told_by_numbers(texts, "")
        texts = [plain.get(text, text) for text in texts]
        spans = [span for text in set(texts) if (span := parse_age(text))]
        if not labels.are_numbered(texts) and (
            sum(span.width > 0 for span in spans) >= 3
            or len(spans) > 20
            or (len(texts) > 5 and labels.split_fused(Key("", texts, ()), "age"))
        ):
            kinds.add("age")
    return kinds


def _visible(side: Side, rows: bool, context: Context) -> Side:
    """The side less its hidden lines whose keys a visible line has too."""
    hidden = context.sheet.hidden_rows if rows else context.sheet.hidden_columns
    if not side.keys or hidden.isdisjoint(side.lines):
        return side
    values = list(zip(*(key.values for key in side.keys), strict=True))
    shown = {own for own, line in zip(values, side.lines, strict=True) if line not in hidden}
    old = [n for n, line in enumerate(side.lines) if line in hidden and values[n] in shown]
    if not old:
        return side
    line = side.lines[old[0]]
    first = address(line, min(context.sheet.rows[line])) if rows else column_name(line)
    context.assume(note("reading.hidden_superseded", cell=first, count=len(old)))
    return side.only(sorted(set(range(len(side.lines))) - set(old)))


def _unnamed(panel: Panel, keys: list[Key]) -> tuple[str, ...]:
    """The words of the header, and of a lone section row, that are in no series' name."""
    names = " ".join({text for key in keys if not key.kind for text in key.values[:400]})
    labelled = {key.cells[0][0] for key in keys if key.kind}
    texts = [
        text_of(cell)
        for row in panel.header
        for column, cell in panel.cells[row].items()
        if shape(cell) is CellShape.TEXT and (row not in labelled or column not in panel.figures)
    ]
    if len(panel.sections) == 1:
        texts.append(panel.line(panel.sections[0]))
    return tuple(text for text in list(dict.fromkeys(texts))[:_MOST_SAID] if text not in names)


def _name_the_sex(draft: Draft) -> None:
    """Call the key of sexes by one name, whatever its heading, so that it makes one filter."""
    keys = [*draft.rows.keys, *draft.columns.keys]
    if any(isinstance(key.name, Term) and key.name == "Sex" for key in keys):
        return

    def evidence(key: Key) -> tuple[bool, bool]:
        texts = set(key.values)
        by_sex = len(texts) < 6 and 2 * sum(map(words.is_sex, texts)) >= len(texts)
        headed = words.is_sex_heading(key.name)
        return by_sex and (headed or len(texts) > 1 or words.names_sex(key.name)), headed

    best = max((key for key in draft.rows.keys if not key.kind), key=evidence, default=None)
    if best and any(evidence(best)) and sum(key.name == best.name for key in keys) == 1:
        named = [replace(key, name=Term("Sex")) if key is best else key for key in draft.rows.keys]
        draft.rows = Side(draft.rows.lines, named)


def _name_the_year(draft: Draft) -> None:
    """Likewise for a year that holds for the whole table, as in "Año: 2020"."""
    keys = draft.rows.keys
    if any(key.kind == "year" for key in (*keys, *draft.columns.keys)):
        return
    for index, key in enumerate(keys):
        if not key.kind and words.names_year(key.name) and all(map(parse_year, set(key.values))):
            keys[index] = replace(key, name=Term("Year"))
            return


def _rename_the_corner(draft: Draft) -> None:
    """A heading such as "Years" over the places names the labels that run across, and not them."""
    keys = draft.rows.keys
    across = {key.kind for key in draft.columns.keys}
    if any(key.name == "Group" for key in (*keys, *draft.columns.keys)):
        return
    for index, key in enumerate(keys):
        of_years = "year" in across and words.is_year_heading(key.name)
        of_ages = "age" in across and words.is_age_heading(key.name)
        labelled = (parse_year(text) or parse_age(text) for text in key.values[:20])
        if (of_years or of_ages) and not (key.kind or any(labelled)):
            keys[index] = replace(key, name=Term("Group"))
            return


def _layout(draft: Draft, key_columns: list[int]) -> Layout:
    """The layout that the reader arrived at."""
    assert draft.panel
    plain = Layout(draft.panel.block(), tuple(draft.panel.header), tuple(key_columns), None)
    axis = main_axis([*draft.rows.keys, *draft.columns.keys])
    if axis is None:
        return plain
    down = axis in draft.rows.keys
    line = Counter(cell[down] for cell in axis.cells[:200]).most_common(1)[0][0]
    return replace(plain, axis=axis.kind, direction="down" if down else "across", labels=line)
