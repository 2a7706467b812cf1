"""Every series in a project. Only the sheets that changed are searched again."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from gmdesk.app.series_index import SeriesIndex, index_series
from gmdesk.core.progress import Progress, part
from gmdesk.core.series import Series
from gmdesk.files.finding.result import Found, Reading
from gmdesk.files.project.model import Project

Place = tuple[str, str]
"""A book's name and a sheet's. Kept results are at ("", "")."""


@dataclass(frozen=True, eq=False)
class Catalog:
    project: Project = field(default_factory=Project)
    indexes: Mapping[Place, SeriesIndex] = field(default_factory=dict)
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
        listed = self.indexes.get((book, sheet))
        return listed.found if listed else Found()

    def updated(self, project: Project, progress: Progress) -> "Catalog":
        from gmdesk.files.finding import find_series

        sheets = [(doc, sheet) for doc in project.documents for sheet in doc.book.sheets]
        indexes: dict[Place, SeriesIndex] = {}
        for index, (document, sheet) in enumerate(sheets):
            place = document.book.name, sheet.name
            reading = document.readings.get(sheet.name, Reading())
            old = self.indexes.get(place)
            if old and old.sheet is sheet and old.reading == reading:
                if project.names == self.project.names:
                    indexes[place] = old
                    continue
                found = old.found
            else:
                stage = part(progress, index / len(sheets), (index + 1) / len(sheets))
                found = find_series(sheet, reading, document.book.name, stage)
            listed = index_series(found.series, project.names)
            indexes[place] = replace(listed, found=found, sheet=sheet, reading=reading)
        if project.derived:
            indexes["", ""] = index_series(project.derived, project.names)
        by_id = {series.id: series for listed in indexes.values() for series in listed.series}
        return Catalog(project, indexes, by_id)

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
