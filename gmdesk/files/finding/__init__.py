"""Finding the series in a sheet, laid out as statistics offices publish them.

The sheet is cut into tables (`cutting`), and every row and column gets keys (`naming`). A key that
holds ages or years is an axis, and each combination of the other keys is a series along it
(`assembly`). A table that comes out flawed is read in other ways too (`rivals`). Each has a
`Layout` that the user can correct, and the `Ledger` gives every filled cell a role.
"""

from gmdesk.core.progress import Progress, silent
from gmdesk.files.finding.result import Found, Reading
from gmdesk.files.finding.search import search
from gmdesk.files.grid import Sheet

_AUTOMATIC = Reading()


def find_series(
    sheet: Sheet, reading: Reading = _AUTOMATIC, book: str = "", progress: Progress = silent
) -> Found:
    """The series of a sheet, by age and by year, and those that the user selected."""
    return search(sheet, reading, book, progress)
