"""Every series in a project. Only the sheets that changed are searched again."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from gmdesk.core.progress import Progress, part
from gmdesk.core.series import AxisKind, Series
from gmdesk.files.finding.result import Found, Reading
from gmdesk.files.grid import Sheet
from gmdesk.files.project.model import Project
from gmdesk.report.search import fold
from gmdesk.report.words import say

Place = tuple[str, str]
"""A book's name and a sheet's. Kept results are at ("", "")."""


@dataclass(frozen=True, eq=False)
class Shelf:
    """The series of one place, under the user's names, with the text that a search looks in."""

    series: tuple[Series, ...]
    search_text: tuple[str, ...]
    dimensions: Mapping[AxisKind, Mapping[str, Mapping[str, None]]]
    """For each axis, the values that each dimension takes, in order."""
    found: Found = field(default_factory=Found)
    sheet: Sheet | None = None
    reading: Reading | None = None


@dataclass(frozen=True, eq=False)
class Catalog:
    project: Project = field(default_factory=Project)
    shelves: Mapping[Place, Shelf] = field(default_factory=dict)
    by_id: Mapping[str, Series] = field(default_factory=dict)

    def covers(self, project: Project) -> bool:
        """Whether `project` has the data from which this catalog was made."""
        mine = self.project
        return (mine.documents, mine.derived, mine.names) == (
            project.documents,
            project.derived,
            project.names,
        )

    def found(self, book: str, sheet: str) -> Found:
        shelf = self.shelves.get((book, sheet))
        return shelf.found if shelf else Found()

    def updated(self, project: Project, progress: Progress) -> "Catalog":
        from gmdesk.files.finding import find_series

        sheets = [(doc, sheet) for doc in project.documents for sheet in doc.book.sheets]
        shelves: dict[Place, Shelf] = {}
        for index, (document, sheet) in enumerate(sheets):
            place = document.book.name, sheet.name
            reading = document.readings.get(sheet.name, Reading())
            old = self.shelves.get(place)
            if old and old.sheet is sheet and old.reading == reading:
                if project.names == self.project.names:
                    shelves[place] = old
                    continue
                found = old.found
            else:
                stage = part(progress, index / len(sheets), (index + 1) / len(sheets))
                found = find_series(sheet, reading, document.book.name, stage)
            shelf = _shelve(found.series, project.names)
            shelves[place] = replace(shelf, found=found, sheet=sheet, reading=reading)
        if project.derived:
            shelves["", ""] = _shelve(project.derived, project.names)
        by_id = {series.id: series for shelf in shelves.values() for series in shelf.series}
        return Catalog(project, shelves, by_id)

    def successor(self, gone: Series) -> Series | None:
        """The series now in the cells of one whose name an edit changed."""
        if not gone.value_cells:
            return None
        cells = set(gone.value_cells)
        for series in self.found(gone.book, gone.sheet).series:
            if series.axis.kind == gone.axis.kind and series.value_cells:
                middle = series.value_cells.at(len(series.value_cells) // 2)
                if middle in cells:
                    return self.by_id[series.id]
        return None


def _shelve(series: tuple[Series, ...], names: Mapping[str, str]) -> Shelf:
    word = functools.lru_cache(maxsize=None, typed=True)(lambda value: fold(say(value)))
    named = tuple(replace(s, renamed=names[s.id]) if s.id in names else s for s in series)
    text = (" ".join([word(s.renamed), *(word(value) for _, value in s.keys)]) for s in named)
    dimensions: dict[AxisKind, dict[str, dict[str, None]]] = {}
    for one in series:
        seen = dimensions.setdefault(one.axis.kind, {})
        for name, value in one.keys:
            seen.setdefault(name, {})[value] = None
    return Shelf(named, tuple(text), dimensions)
