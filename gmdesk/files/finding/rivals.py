"""Where a table could be read in another way, the rival readings are built and scored."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from gmdesk.core.messages import Message, note
from gmdesk.core.series import Series
from gmdesk.core.series.cells import column_name
from gmdesk.files.finding.assembly.attempt import Attempt
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.cutting.panels import Panel
from gmdesk.files.finding.cutting.pointed import panel_of
from gmdesk.files.finding.forks import other_layouts, turned
from gmdesk.files.finding.layout import Layout
from gmdesk.files.finding.ledger import Role
from gmdesk.files.finding.tables import Draft, Figures
from gmdesk.files.finding.tokens import CellShape, shape

_LEAD = 0.08
"""A rival must be this much better to displace the first reading, and this close to be offered."""
_TRIAL_CELLS = 6000
_MOST_TRIALS = 120
_IRREGULAR = {"gap", "label_twice", "label_out_of_step", "label_overlaps", "unread_label"}


@dataclass(frozen=True, slots=True)
class Score:
    """Shares from 0 to 1: of the figures for `explained`, and of the series for the rest."""

    explained: float = 0.0
    regular: float = 0.0
    agreeing: float = 0.0
    """A series with no total to agree with counts as half."""
    unique: float = 0.0

    @property
    def points(self) -> float:
        return 0.45 * self.explained + 0.2 * self.regular + 0.15 * self.agreeing + 0.2 * self.unique

    @property
    def flawless(self) -> bool:
        return min(self.explained, self.regular, self.unique) > 0.9 and self.agreeing >= 0.5


def score(table: Figures | None, skipped: int = 0) -> Score:
    """`skipped` counts the figures that this reading leaves outside its table."""
    if table is None or not table.series:
        return Score()
    roles = np.maximum.outer(*(np.array(table.roles[down], np.int8) for down in (True, False)))
    roles = roles[~np.isnan(table.values)]
    explained = np.count_nonzero(roles) - np.count_nonzero(roles == Role.NOTE) / 20
    sample = table.series[:: len(table.series) // 50 + 1]
    marks = np.mean([_marks(series) for series in sample], axis=0).tolist()
    return Score(float(explained) / max(len(roles) + skipped, 1), *marks)


def _marks(series: Series) -> tuple[float, float, float]:
    codes = {message.code.removeprefix("reading.") for message in series.notes}
    agrees = bool(codes & {"total_agrees", "total_rounded"})
    differs = bool(codes & {"total_short", "total_over"})
    unnamed = any(name in ("Block", "Column") for name, _ in series.keys)
    return codes.isdisjoint(_IRREGULAR), (1 + agrees - differs) / 2, not unnamed


def contest(first: Attempt) -> Attempt:
    """The best reading of each table, with its runner-up as an alternative."""
    context, tables = first.context, {table.draft: table for table in first.tables}
    winners: dict[Panel, Panel] = {}
    offers: list[tuple[Layout, Layout]] = []
    trials = 0
    for draft in first.drafts:
        if not (draft.panel and draft.layout) or draft.panel.layout or trials > _MOST_TRIALS:
            continue
        flawless = score(tables.get(draft)).flawless
        rivals = list(turned(draft) if flawless else other_layouts(draft))
        trials += len(rivals)
        best, second = _ranked(draft, draft.layout, rivals, context) if rivals else (None, None)
        if best and best is not draft.layout:
            winners[draft.panel] = panel_of(best, draft.panel.cells)
        if best and second:
            offers.append((best, second))
    if winners:
        first = first.again([winners.get(panel, panel) for panel in first.panels])
    for best, second in offers[:3]:
        message = note("reading.rival", cells=best.block.name, way=_described(best, second))
        other = note("reading.read_it", way=_described(second, best))
        first.context.assume(message, (other, context.reading.with_layout(second)), once=False)
    return first


def _ranked(
    draft: Draft, own: Layout, rivals: list[Layout], context: Context
) -> tuple[Layout, Layout | None]:
    """The winner and the runner-up, tried on the table's first rows."""
    panel = draft.panel
    assert panel
    body = panel.body[: max(_TRIAL_CELLS // len(panel.columns), 30)]
    sections = [row for row in panel.sections if row < body[-1]]
    rows = {
        row: panel.cells[row] for row in sorted({*panel.titles, *panel.header, *sections, *body})
    }
    sample = replace(panel, body=body, sections=sections)
    points = {own: _tried(sample, sample, context)}
    points |= {rival: _tried(panel_of(rival, rows), sample, context) for rival in rivals}
    best = max(points, key=lambda layout: points[layout] + _LEAD * (layout is own))
    close = [
        one for one in points if one is not best and points[one] > max(points[best] - _LEAD, 0.7)
    ]
    return best, max(close, key=points.__getitem__, default=None)


def _tried(panel: Panel, first: Panel, context: Context) -> float:
    if not panel.body:
        return 0.0
    scratch = context.fresh()
    tables = Attempt([panel], scratch).tables
    return score(tables[0] if tables else None, sum(1 for _ in _skipped(panel, first))).points


def _skipped(panel: Panel, first: Panel) -> Iterator[int]:
    """The figures of the first reading that a rival has above its header."""
    for row in set(first.body) - {*panel.body, *panel.header}:
        yield from (c for c, cell in first.cells[row].items() if shape(cell) is CellShape.NUMBER)


def _described(layout: Layout, other: Layout) -> Message:
    """What tells a layout from another, as a phrase."""
    line = layout.labels or 0
    if (layout.direction, layout.labels) != (other.direction, other.labels):
        if layout.direction == "down":
            return note("reading.way_down", column=column_name(line))
        return note("reading.way_across", line=str(line + 1))
    if layout.header_rows != other.header_rows:
        rows = tuple(str(row + 1) for row in layout.header_rows)
        return note("reading.way_header", rows=rows) if rows else note("reading.way_no_header")
    return note("reading.way_keys", columns=tuple(map(column_name, layout.all_key_columns())))
