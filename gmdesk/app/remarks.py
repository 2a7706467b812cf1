"""What the reader assumed or doubted on the way to a series."""

from collections.abc import Iterable

from gmdesk.app.catalog import Catalog
from gmdesk.core.messages import Message, warning
from gmdesk.core.series import Series
from gmdesk.core.series.cells import address
from gmdesk.files.finding.result import Found


def assumptions(found: Found, of_book: Iterable[Message] = ()) -> list[Message]:
    return [*of_book, *[one.message for one in found.assumptions]]


def unread(found: Found, cells: Iterable[tuple[int, int]] | None = None) -> list[Message]:
    """Why cells could not be read: those given, or all of the sheet's."""
    if not (problems := found.problems):
        return []
    mended = {repair.cell: repair.reason for repair in found.repairs}
    return [
        warning("cli.in-cell", cell=address(*cell), problem=mended.get(cell, problems[cell]))
        for cell in (problems if cells is None else cells)
        if cell in problems
    ]


def omitted(found: Found) -> list[Message]:
    """The figures that are in no series, but for those of a cell whose fault is told."""
    told = set(map(id, found.problems.values()))
    return [one.message for one in found.omissions if id(one.message) not in told]


def remarks_on(series: Series, found: Found, of_book: Iterable[Message] = ()) -> list[Message]:
    if not (series.notes or found.problems):
        return assumptions(found, of_book)
    cells = (cell for block in (series.label_cells, series.value_cells) for cell in block or ())
    notes = [message for message in series.notes if message.code != "reading.total_agrees"]
    return [*assumptions(found, of_book), *unread(found, cells), *notes]


def remarks_in(catalog: Catalog, series: Series) -> list[Message]:
    books = (document.book for document in catalog.project.documents)
    of_book = next((book.notes for book in books if book.name == series.book), ())
    return remarks_on(series, catalog.found(series.book, series.sheet), of_book)
