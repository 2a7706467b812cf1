"""How a workbook joins a project."""

import itertools
from collections.abc import Iterable
from dataclasses import replace
from pathlib import PurePath

from gmdesk.core.progress import Progress
from gmdesk.core.series import Series
from gmdesk.files.grid import Book
from gmdesk.files.project.model import Document, Project
from gmdesk.ui.catalog import Catalog


def free_name(name: str, taken: Iterable[str], *, has_suffix: bool = True) -> str:
    """`name`, or the like of "census (2).xlsx" when it is taken."""
    suffix, used = PurePath(name).suffix if has_suffix else "", set(taken)
    numbered = (f"{name.removesuffix(suffix)} ({n}){suffix}" for n in itertools.count(2))
    return next(one for one in itertools.chain([name], numbered) if one not in used)


def with_book(book: Book, project: Project, known: Catalog, progress: Progress) -> Catalog:
    """The catalog of `project` with `book` as its last document."""
    taken = (document.book.name for document in project.documents)
    named = replace(book, name=free_name(book.name, taken, has_suffix=bool(book.path)))
    return known.updated(replace(project, documents=(*project.documents, Document(named))), progress)


def first_series(book: Book, catalog: Catalog) -> Series | None:
    """The series to show first: one by age in a visible sheet, if there is any."""
    ranked = (
        ((sheet.hidden, series.axis.kind != "age", len(series.axis) < 4), series)
        for sheet in book.sheets
        for series in catalog.found(book.name, sheet.name).series
    )
    return min(ranked, key=lambda pair: pair[0], default=(None, None))[1]
