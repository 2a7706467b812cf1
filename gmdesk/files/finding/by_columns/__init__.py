"""The search of a long table, whose work on each row is done by numpy.

A sample of rows that shows every kind of cell (`survey`) is cut and named as any sheet is. Its keys
are extended to all rows as codes (`body`), the rows are grouped by them (`groups`), and series are
listed without being built (`axes`, `listing`). Doubtful groups go through the ordinary assembly, so
the result is that of `search`.
"""

from dataclasses import replace
from typing import Any

import numpy as np

from gmdesk.core.cancellation import listening
from gmdesk.core.progress import Progress
from gmdesk.files.coded import CodedRows
from gmdesk.files.finding.assembly.attempt import Attempt, cells_of, checked, mark_of
from gmdesk.files.finding.assembly.blanks import fill_blanks
from gmdesk.files.finding.assembly.bundles import axes_of
from gmdesk.files.finding.assembly.values import weigh
from gmdesk.files.finding.by_columns.axes import AxisSeries
from gmdesk.files.finding.by_columns.body import Body, Irregular
from gmdesk.files.finding.by_columns.listing import TableSeries
from gmdesk.files.finding.by_columns.survey import Survey
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.cutting.panels import Panel
from gmdesk.files.finding.cutting.pointed import cut
from gmdesk.files.finding.naming.drafts import drafts
from gmdesk.files.finding.result import Found, Reading
from gmdesk.files.finding.rivals import contest
from gmdesk.files.finding.search import concluded
from gmdesk.files.finding.tables import Draft, Figures, Side
from gmdesk.files.grid import Sheet


def search_by_columns(
    sheet: Sheet, reading: Reading, book: str, progress: Progress
) -> Found | None:
    """What `search` would give, or nothing if the sheet is not one table with keys on each row."""
    rows = sheet.rows
    if not isinstance(rows, CodedRows) or not rows or sheet.hidden or sheet.hidden_rows:
        return None
    context = Context(sheet, reading, book, progress)
    with listening(context.tick):
        wanted = [block for one in reading.selections for block in (one.labels, *one.values)]
        survey = Survey(rows, wanted)
        context.sheet = replace(sheet, rows=dict(rows.take(survey.rows[survey.sampled])))
        panels = cut(context)
        if _is_no_table(panels, survey) and not reading.selections:
            found = concluded(Attempt(panels, context))
            return replace(found, ledger=replace(found.ledger, cells=rows), workings=None)
        try:
            attempt: Any = contest(_WholeAttempt(panels, context, sheet, survey))
        except Irregular:
            return None
        found = concluded(attempt)
        if reading.selections:
            attempt.listing.add_selected()
        attempt.tables[0].series = []  # or only the collector could free the table
        workings = replace(found.workings, context=attempt.whole, listing=attempt.listing)
        ledger = replace(found.ledger, cells=rows)
        return replace(found, series=attempt.listing.roster(), ledger=ledger, workings=workings)


def _is_no_table(panels: list[Panel], survey: Survey) -> bool:
    """Whether the user has said so of the only panel, which has all the rows left unsampled."""
    layout = panels[0].layout if len(panels) == 1 else None
    if layout is None or layout.axis:
        return False
    rest = survey.rows[~survey.sampled]
    return bool(((layout.block.top <= rest) & (rest <= layout.block.bottom)).all())


class _WholeAttempt(Attempt):
    """A reading of the sample, which is the sheet of its `context`, carried over to every row."""

    def __init__(self, panels: list[Panel], context: Context, sheet: Sheet, survey: Survey) -> None:
        if len(panels) != 1:
            raise Irregular
        self.panels, self.context, self._survey = panels, context, survey
        body = Body(survey, panels[0])
        context.dimensions = body.dimensions
        sampled = drafts(panels, context)
        context.dimensions = None
        if not sampled or not sampled[0].has_axis():
            raise Irregular
        self.whole = replace(context, sheet=sheet, progress=context.tick)
        table = self._figures(sampled[0], body)
        axes = [AxisSeries(*axis, self.whole) for axis in axes_of([table])]
        fill_blanks([table], (one for axis in axes for one in axis.with_totals()), self.whole)
        axes.sort(key=lambda axis: axis.kind == "year")
        self.listing = TableSeries(table, axes, self.whole)
        table.series = self.listing.roster()  # type: ignore[assignment]
        self.drafts, self.tables = [table.draft], [table]
        self.builder, self.series = self.listing.builder, []

    def again(self, panels: list[Panel]) -> Attempt:
        return _WholeAttempt(panels, self.context.fresh(), self.whole.sheet, self._survey)

    def _figures(self, sampled: Draft, body: Body) -> Figures:
        evidence = weigh(cells_of(sampled, self.context), self.context)
        mark = mark_of(sampled, evidence, [evidence], self.context)
        lines: Any = body.rows
        draft = replace(sampled, rows=Side(lines, list(map(body.extended, sampled.rows.keys))))
        self.context.tick(0.5)
        table = Figures(draft, *body.figures(draft.columns.lines, mark, self.context), mark)
        table.roles = {True: bytearray(len(lines)), False: bytearray(len(draft.columns.lines))}  # type: ignore[dict-item]
        self._recover_dates(draft)
        return checked(table, self.whole)

    def _recover_dates(self, draft: Draft) -> None:
        """Labels that were dates in the sample were so wherever the same is written."""
        recovered, survey = self.context.recovered, self._survey
        known = {}
        for (row, number), label in recovered.items():
            if row >= draft.rows.lines[0]:
                code = survey.columns[number].codes[np.searchsorted(survey.rows, row)]
                known[number, code] = label
        for (number, code), label in known.items():
            rows = survey.rows[survey.columns[number].codes == code].tolist()
            recovered.update(((row, number), label) for row in rows)
