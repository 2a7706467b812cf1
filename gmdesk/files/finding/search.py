"""The search of one sheet, from its cells to its series and its ledger."""

from dataclasses import replace

from gmdesk.core.messages import Term, note
from gmdesk.core.progress import Progress
from gmdesk.files.finding import selections
from gmdesk.files.finding.accounting import account_for
from gmdesk.files.finding.assembly.attempt import Attempt
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.cutting.pointed import cut
from gmdesk.files.finding.edits import Workings
from gmdesk.files.finding.result import Found, Reading
from gmdesk.files.finding.rivals import contest
from gmdesk.files.finding.tables import Mark
from gmdesk.files.grid import Sheet


def search(sheet: Sheet, reading: Reading, book: str, progress: Progress) -> Found:
    """The series of a sheet, by age and by year, and those that the user selected."""
    context = Context(sheet, reading, book, progress)
    skipped = sheet.hidden and not reading.search_hidden and not reading.layouts
    if skipped:
        anyway = Term("Look for series in it"), replace(reading, search_hidden=True)
        context.assume(note("reading.hidden_sheet"), anyway)
    return concluded(contest(Attempt([] if skipped else cut(context), context)))


def concluded(attempt: Attempt) -> Found:
    """The result of the reading that won, with the user's selections and the ledger."""
    context, reading = attempt.context, attempt.context.reading
    for number, selection in enumerate(reading.selections, 1):
        attempt.add(selections.selected(selection, number, context), selections.FEWEST)
    ledger, omissions = account_for(attempt.panels, attempt.drafts, attempt.tables, context)
    layouts = {*reading.layouts, *(draft.layout for draft in attempt.drafts if draft.layout)}
    chosen: Mark = "," if reading.decimal == "," else "."
    return Found(
        series=tuple(attempt.series),
        assumptions=tuple(context.assumptions.values()),
        problems=context.problems,
        decimal=attempt.tables[0].mark if attempt.tables else chosen,
        layouts=tuple(sorted(layouts, key=lambda layout: (layout.block.top, layout.block.left))),
        ledger=ledger,
        omissions=tuple(omissions),
        repairs=tuple(context.repairs[cell] for cell in sorted(context.repairs)),
        workings=Workings(context, attempt.tables, attempt.builder.made),
    )
