"""Finding the series in a sheet, laid out as statistics offices publish them.

The sheet is cut into bands of figures (`bands`), whose words are sorted into titles, headers and
section headings (`panels`). Every row and column then gets keys (`stubs`, `outline`, `headers`).
A key that holds ages or years is an axis, and each combination of the other keys is a series
along it (`build`), less the labels that would count anyone twice (`arrange`).
"""

from dataclasses import replace

from gmdesk.core.messages import Term, note
from gmdesk.core.progress import Progress, silent
from gmdesk.files.finding import selections, tables
from gmdesk.files.finding.bands import find_bands
from gmdesk.files.finding.build import Builder
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.panels import find_panels
from gmdesk.files.finding.result import Found, Reading
from gmdesk.files.grid import Sheet

_AUTOMATIC = Reading()


def find_series(
    sheet: Sheet, reading: Reading = _AUTOMATIC, book: str = "", progress: Progress = silent
) -> Found:
    """The series of a sheet, by age and by year, and those that the user selected."""
    context = Context(sheet, reading, book, progress)
    drafts = []
    if sheet.hidden and not reading.search_hidden:
        search = Term("Look for series in it"), replace(reading, search_hidden=True)
        context.assume(note("reading.hidden_sheet"), search)
    else:
        bands = find_bands(sheet.rows, lambda done: context.tick(0.2 * done))
        drafts = [
            draft
            for draft in tables.drafts(find_panels(bands, context.tick), context)
            if any(key.kind for key in (*draft.rows.keys, *draft.columns.keys))
        ]
    builder = Builder(context)
    found = tables.read(drafts, context)
    builder.add(found)
    for number, selection in enumerate(reading.selections, 1):
        chosen = tables.read(selections.selected(selection, number, context), context)
        builder.add(chosen, selections.FEWEST)
        found += chosen
    decimal = found[0].mark if found else "," if reading.decimal == "," else "."
    return Found(
        tuple(builder.series), tuple(context.assumptions.values()), context.problems, decimal
    )
