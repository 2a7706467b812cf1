"""The slow part of opening and saving, for the worker, and the choices that follow from it."""

import importlib
import itertools
import logging
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath

from gmdesk.app.catalog import Catalog
from gmdesk.core.messages import Message
from gmdesk.core.progress import Cancelled, Progress, part
from gmdesk.core.series import Series
from gmdesk.core.series.measure import measure_of
from gmdesk.files.grid import Book
from gmdesk.files.project import links
from gmdesk.files.project.model import Document, Project
from gmdesk.files.project.navigation import size_of
from gmdesk.files.project.seen import Seen

_RANKED = 2000  # series of a sheet; those by age come first
Added = tuple[Catalog, Series | None]


@dataclass(frozen=True, eq=False)
class Loaded:
    """A project from a file, with its series."""

    project: Project
    catalog: Catalog
    notes: tuple[Message, ...] = ()
    origin: str = ""
    seen: Seen = field(default_factory=Seen)
    """Of the project's own file: the one that was read, or the origin of a recovery copy."""


def free_name(name: str, taken: Iterable[str], *, has_suffix: bool = True) -> str:
    """`name`, or the like of "census (2).xlsx" when it is taken."""
    suffix, used = PurePath(name).suffix if has_suffix else "", set(taken)
    numbered = (f"{name.removesuffix(suffix)} ({n}){suffix}" for n in itertools.count(2))
    return next(one for one in itertools.chain([name], numbered) if one not in used)


def with_book(book: Book, project: Project, known: Catalog, progress: Progress) -> Added:
    """The catalog of `project` with `book` as its last document, and the series to show."""
    taken = (document.book.name for document in project.documents)
    named = replace(book, name=free_name(book.name, taken, has_suffix=bool(book.path)))
    documents = (*project.documents, Document(named))
    for sheet in named.sheets:
        size_of(sheet)
    catalog = known.updated(replace(project, documents=documents), progress)
    first = _first_series(named, catalog)
    _get_ready(first)
    return catalog, first


def _get_ready(series: Series | None) -> None:
    """What the first fit needs would otherwise load while the window is being drawn."""
    if series:
        importlib.import_module("scipy.special")
        measure_of(series)


def _first_series(book: Book, catalog: Catalog) -> Series | None:
    """The series to show first: one by age in a visible sheet, and not from a small side table."""
    ranked = (
        ((sheet.hidden, series.axis.kind != "age", max(7 - len(series.axis), 0)), series)
        for sheet in book.sheets
        for series in catalog.found(book.name, sheet.name).series[:_RANKED]
    )
    return min(ranked, key=lambda pair: pair[0], default=(None, None))[1]


def without_book(name: str, project: Project, catalog: Catalog) -> Project:
    """The project without a workbook, or the names and recipes of its series."""
    closed = (index for (book, _), index in catalog.indexes.items() if book == name)
    gone = set().union(*(index.series.directory.ids for index in closed))
    others = (key for key in (*reversed([*project.recipes]), *catalog.by_id) if key not in gone)
    remaining = next((key for key in others if key in catalog.by_id), None)
    return replace(
        project,
        documents=tuple(one for one in project.documents if one.book.name != name),
        names={key: text for key, text in project.names.items() if key not in gone},
        measures={key: said for key, said in project.measures.items() if key not in gone},
        recipes={key: recipe for key, recipe in project.recipes.items() if key not in gone},
        current=remaining if project.current in gone else project.current,
    )


def load(path: Path, progress: Progress, *, recovering: bool = False) -> Loaded:
    from gmdesk.files.project.archive import read_project

    seen = Seen()
    saved = read_project(path, part(progress, 0, 0.4), seen=seen)
    if recovering:
        seen = Seen(saved.origin_fingerprint)
    catalog = _searched(Catalog(), saved.project, part(progress, 0.4, 1))
    if catalog is None:
        return Loaded(saved.project, Catalog(), origin=saved.origin, seen=seen)
    project, notes = links.relinked(
        saved.project, saved.copies, catalog.by_id, catalog.sharing_cells
    )
    if not catalog.covers(project):
        catalog = catalog.updated(project, part(progress, 1, 1))
    _get_ready(catalog.by_id.get(project.current or ""))
    return Loaded(project, catalog, notes, saved.origin, seen)


def store(
    path: Path,
    project: Project,
    known: Catalog,
    seen: Seen,
    progress: Progress,
    *,
    origin: str | None = None,
) -> None:
    """With an `origin`, even an empty one, this is a recovery copy and `seen` is of that file."""
    from gmdesk.files.project.archive import Saved, write_project

    catalog = known if known.covers(project) else _searched(known, project, part(progress, 0, 0))
    copies = links.in_use(project, catalog.by_id) if catalog else ()
    if origin is None:
        write_project(path, Saved(project, copies), progress, seen)
    else:
        write_project(path, Saved(project, copies, origin, seen.fingerprint or ""), progress)


def _searched(known: Catalog, project: Project, progress: Progress) -> Catalog | None:
    """A fault in finding series must not stand between the user and their file."""
    try:
        return known.updated(project, progress)
    except Cancelled:
        raise
    except Exception:
        logging.getLogger("gmdesk").exception("Series could not be found")
        return None
