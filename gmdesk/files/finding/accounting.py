"""Drawing up the ledger once the series are built, and saying which figures are in none."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

import numpy as np

from gmdesk.core.messages import Message, note, warning
from gmdesk.core.series.cells import address
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.assembly.arrange import spans_of
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.cutting.panels import Panel, is_note
from gmdesk.files.finding.cutting.rows import counts_from_one, is_uniform
from gmdesk.files.finding.keys import Key, main_axis
from gmdesk.files.finding.ledger import Account, Ledger, Role
from gmdesk.files.finding.result import Omission
from gmdesk.files.finding.tables import Draft, Figures
from gmdesk.files.finding.tokens import CellShape, Place, Row, is_label, shape, text_of, year_in
from gmdesk.files.grid import Block

_MOST_OMISSIONS = 200
_SAMPLE = 60


def account_for(
    panels: Sequence[Panel], drafts: Sequence[Draft], tables: Sequence[Figures], context: Context
) -> tuple[Ledger, list[Omission]]:
    read = {table.draft: table for table in tables}
    any_series = any(table.series for table in tables)
    every = dict.fromkeys((*drafts, *read))
    accounts = {draft: account_of(draft, read.get(draft)) for draft in every}
    omissions: list[Omission] = []
    for draft, account in accounts.items():
        context.tick()
        table = read.get(draft)
        if table and table.series:
            omissions += [
                *_left_out(table),
                *_unread_columns(account),
                *_beside_labels(table, context),
            ]
        elif Role.UNEXPLAINED in account.row_roles:
            block = _span(draft.rows.lines, draft.columns.lines)
            say = warning if any_series else note
            omissions.append(Omission(block, say("reading.unread_table", cells=block.name)))
    selected = [account for draft, account in accounts.items() if not draft.panel]
    loose = [p for p in _loose(panels, context) if not _selected(p, selected)] if any_series else []
    omissions = [o for o in omissions if not _selected((o.block.top, o.block.left), selected)]
    omissions += [Omission(block, _in_no_series(block)) for block in _blocks(loose)]
    ledger = Ledger(context.sheet.rows, list(accounts.values()), {*context.problems, *loose})
    return ledger, omissions[:_MOST_OMISSIONS]


def _selected(place: Place, accounts: list[Account]) -> bool:
    return any(account.role(*place) for account in accounts)


def account_of(draft: Draft, table: Figures | None) -> Account:
    rows, columns, panel = draft.rows, draft.columns, draft.panel
    if table and table.series:
        row_roles, column_roles = table.roles[True], table.roles[False]
    else:
        role = Role.UNEXPLAINED if panel and _is_a_table(draft, panel) else Role.NOTE
        row_roles, column_roles = [role] * len(rows.lines), [role] * len(columns.lines)
    other_columns = _key_columns(draft, panel) if panel else {}
    other_rows = dict.fromkeys([*panel.header, *panel.sections], Role.KEY) if panel else {}
    for key in rows.keys:
        if key.cells and (panel is None or key.cells[-1][0] >= rows.lines[0]):
            column = key.cells[-1][1]
            if key.kind or other_columns.get(column) is not Role.LABEL:
                other_columns[column] = Role.LABEL if key.kind else Role.KEY
    other_rows |= {key.cells[0][0]: Role.LABEL for key in columns.keys if key.kind}
    block = (
        panel.block()
        if panel
        else _span([*rows.lines, *other_rows], [*columns.lines, *other_columns])
    )
    values = dict(zip(columns.lines, column_roles, strict=True))
    return Account(block, rows.lines, row_roles, values, other_columns, other_rows)


def _is_a_table(draft: Draft, panel: Panel) -> bool:
    """Whether figures make a table, and do not just number or date the lines of a list."""
    rows = [panel.cells[row] for row in panel.body[:_SAMPLE]]
    count = 0
    for column in draft.columns.lines:
        figures = [cell for row in rows if shape(cell := row.get(column)) is CellShape.NUMBER]
        listing = column == panel.columns[0] and column != panel.columns[-1]
        coded = any(words.names_code(text_of(panel.cells[n].get(column))) for n in panel.header)
        if not listing and not coded and not all(map(year_in, figures)):
            count += len(figures)
    return count >= 3


def _key_columns(draft: Draft, panel: Panel) -> dict[int, Role]:
    """The columns that are neither values nor in a name: codes, flags, or figures gone unread."""
    roles = {}
    rows = [panel.cells[row] for row in panel.body[:: len(panel.body) // _SAMPLE + 1]]
    for column in set(panel.columns) - set(draft.columns.lines):
        texts = [text_of(row[column]) for row in rows if column in row]
        heading = " ".join(text_of(panel.cells[row].get(column)) for row in panel.header).strip()
        figures = {text for text in texts if text[:1].isdecimal() and not is_label(text)}
        tests = (words.names_code, words.names_position, words.is_housekeeping, words.names_year)
        unread = len(figures) > max(2, len(rows) / 3) and not any(test(heading) for test in tests)
        if column < draft.columns.lines[0] and (column in panel.figures or not unread):
            roles[column] = Role.KEY
        else:
            roles[column] = Role.UNEXPLAINED if unread and not panel.layout else Role.NOTE
    return roles


def _span(rows: Sequence[int], columns: Sequence[int]) -> Block:
    return Block(min(rows), min(columns), max(rows), max(columns))


def _in_no_series(block: Block) -> Message:
    count = (block.bottom - block.top + 1) * (block.right - block.left + 1)
    return warning("reading.in_no_series", cells=block.name, count=count)


def _left_out(table: Figures) -> Iterator[Omission]:
    """The figures whose row and column are both unexplained."""
    rows, columns = table.draft.rows.lines, table.draft.columns.lines
    for down in _unexplained_runs(table, True):
        for across in _unexplained_runs(table, False):
            filled = np.argwhere(~np.isnan(table.values[np.ix_(down, across)]))
            if len(filled):
                (top, left), (bottom, right) = filled.min(axis=0), filled.max(axis=0)
                block = Block(
                    rows[down[top]],
                    columns[across[left]],
                    rows[down[bottom]],
                    columns[across[right]],
                )
                reason = table.reasons.get((True, down[0])) or table.reasons.get((False, across[0]))
                yield Omission(block, reason or _in_no_series(block))


def _unexplained_runs(table: Figures, down: bool) -> list[list[int]]:
    """Consecutive unexplained lines, with those whose fault is known apart."""
    roles = table.roles[down]
    lines = [line for line, role in enumerate(roles) if not role]
    runs = groupby(enumerate(lines), lambda n: (n[1] - n[0], id(table.reasons.get((down, n[1])))))
    return [[line for _, line in run] for _, run in runs][:_MOST_OMISSIONS]


def _unread_columns(account: Account) -> Iterator[Omission]:
    for column, role in sorted(account.other_columns.items()):
        if role is Role.UNEXPLAINED:
            block = _span(account.rows, [column])
            yield Omission(block, warning("reading.unread_column", cells=block.name))


def _beside_labels(table: Figures, context: Context) -> Iterator[Omission]:
    """Columns with a heading of their own, at a place where a run of labels could go on."""
    columns = table.draft.columns
    axis = main_axis(columns.keys)
    if axis is None or not axis.cells or all(axis.values):
        return
    tests = (words.names_rate, words.is_summary, words.is_change)
    for line in _openings(axis)[:3]:
        cell = axis.cells[line]
        text = text_of(context.sheet.cell(*cell))
        numbered, people = any(map(str.isdecimal, text)), words.names_people(text)
        likely = numbered and not people if axis.kind == "year" else numbered or not people
        if text and likely and not any(test(text) for test in tests):
            said = note("reading.column_beside_labels", text=text, cell=address(*cell))
            yield Omission(_span(table.draft.rows.lines, [columns.lines[line]]), said)


def _openings(axis: Key) -> list[int]:
    """The unlabelled lines before a run of labels or after it, where there is room for one."""
    spans = spans_of(axis.values, axis.kind or "age")
    if not spans:
        return []
    ends = [(a, b) for a, b in pairwise(spans) if spans[b].start < spans[a].start]
    firsts, lasts = [min(spans), *(b for _, b in ends)], [*(a for a, _ in ends), max(spans)]
    closed = all(span.width < np.inf for span in spans.values())
    lines = {n - 1 for n in firsts if axis.kind == "year" or spans[n].start in (1, 5)}
    lines |= {n + 1 for n in lasts if closed}
    return sorted(n for n in lines if 0 <= n < len(axis.values) and not axis.values[n])


def _loose(panels: Sequence[Panel], context: Context) -> list[Place]:
    """The figures outside every table, but for those that number or date something."""
    rows = context.sheet.rows
    whole: set[int] = set()
    taken: dict[int, list[Row]] = defaultdict(list)
    for panel in panels:
        lines = [*panel.header, *panel.sections, *panel.body]
        if panel.cells is rows and not panel.scattered:
            whole.update(lines)
            continue
        columns = set(panel.columns)
        for row in lines:
            own = panel.cells[row]
            taken[row].append({c: own[c] for c in own if c in columns} if panel.scattered else own)
    found = []
    for row in rows.keys() - whole:
        cells = rows[row]
        if sum(map(len, taken[row])) < len(cells):
            rest = {c: v for c, v in cells.items() if not any(c in own for own in taken[row])}
            found += [(row, column) for column in _figures_in(rest)]
    return sorted(found)


def _figures_in(cells: Row) -> list[int]:
    figures = {c: cell for c, cell in cells.items() if shape(cell) is CellShape.NUMBER}
    if not figures or is_note(cells) or is_uniform(cells) or counts_from_one(figures):
        return []
    if all(map(year_in, figures.values())) or (
        len(figures) == 1 and _numbers_a_line(cells, figures)
    ):
        return []
    return list(figures)


def _numbers_a_line(cells: Row, figures: Row) -> bool:
    """Whether a lone figure is a number of a page, table or note, or a setting with its name."""
    ((column, figure),) = figures.items()
    return column > min(cells) or len(text_of(figure)) < 4 or len(cells) > 1


def _blocks(places: list[Place]) -> list[Block]:
    """Sorted cells as blocks, one for each run of rows."""
    if not places:
        return []
    cuts = [n for n, (a, b) in enumerate(pairwise(places), 1) if b[0] - a[0] > 1]
    runs = (places[a:b] for a, b in pairwise([0, *cuts, len(places)]))
    return [_span([row for row, _ in run], [column for _, column in run]) for run in runs]
