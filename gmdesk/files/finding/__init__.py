"""Finding the series in a sheet, laid out as statistics offices publish them.

The sheet is cut into tables (`cutting`), and every row and column gets keys (`naming`). A key that
holds ages or years is an axis, and each combination of the other keys is a series along it
(`assembly`). A table that comes out flawed is read in other ways too (`rivals`). Each has a
`Layout` that the user can correct, and the `Ledger` gives every filled cell a role. A long text
is read `by_columns`, and after `edits` of figures nothing is searched again.
"""

from dataclasses import replace

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Progress, silent
from gmdesk.files.appearance import with_appearance
from gmdesk.files.coded import CodedRows
from gmdesk.files.finding.result import Found, Reading
from gmdesk.files.grid import Sheet

_AUTOMATIC = Reading()
_MANY_CELLS = 40_000
"""From this size on, a long text is searched by columns."""
_SMALL = 2000
"""A sheet with fewer cells is searched whole after any edit: that takes no time."""


def find_series(
    sheet: Sheet,
    reading: Reading = _AUTOMATIC,
    book: str = "",
    progress: Progress = silent,
    before: Found | None = None,
) -> Found:
    """The series of a sheet, by age and by year, and those that the user selected.

    `before` is what the sheet gave, under the same reading, before it was edited.
    """
    from gmdesk.files.finding.edits import after_edit

    try:
        found = (before and after_edit(before, sheet)) or _searched(sheet, reading, book, progress)
    except MemoryError:
        raise Refusal("reading.no_memory", name=book or sheet.name) from None
    if found.workings:  # The job behind `progress` holds the catalogue from before it.
        found.workings.context.progress = silent
    return replace(found, series=with_appearance(found.series, sheet))


def _searched(sheet: Sheet, reading: Reading, book: str, progress: Progress) -> Found:
    # Imported here, since the start screen needs only this package's `result`.
    from gmdesk.files.finding.by_columns import search_by_columns
    from gmdesk.files.finding.search import search
    from gmdesk.files.reading import limits

    rows = sheet.rows
    if not isinstance(rows, CodedRows):
        found = search(sheet, reading, book, progress)
        small = len(rows) < _SMALL and sum(map(len, rows.values())) < _SMALL
        return replace(found, workings=None) if small else found
    cells = sum(column.count for column in rows.columns)
    if cells >= _MANY_CELLS and (long := search_by_columns(sheet, reading, book, progress)):
        return long
    if cells > limits.CELLS:
        raise Refusal("reading.no_memory", name=book or sheet.name)
    loose = {}
    for number, (row, line) in enumerate(rows.items()):
        if number % 5000 == 0:
            progress(0)
        loose[row] = line
    found = search(replace(sheet, rows=loose), reading, book, progress)
    found.workings.context.sheet = sheet
    return found
