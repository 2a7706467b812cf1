"""Every series in a project. Only the sheets that changed are searched again."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from gmdesk.app.series_index import Listed, SeriesIndex, index_series
from gmdesk.core.progress import Progress, part
from gmdesk.core.series import Series
from gmdesk.files.finding.result import Found, Reading
from gmdesk.files.project.model import Document, Project
from gmdesk.files.roster import series_at

Place = tuple[str, str]
"""A book's name and a sheet's. Kept results are at ("", "")."""
_AROUND = 3000


class SeriesById(Mapping[str, Series]):
    """Ids are known at once; going through the values builds every series."""

    def __init__(self, indexes: Sequence[SeriesIndex] = ()) -> None:
        self._indexes = indexes

    def __getitem__(self, key: str) -> Series:
        for index in self._indexes:
            if (position := index.series.directory.positions.get(key)) is not None:
                return index.series.at(position)
        raise KeyError(key)

    def __contains__(self, key: object) -> bool:
        return any(key in index.series.directory.positions for index in self._indexes)

    def __iter__(self) -> Iterator[str]:
        return (key for index in self._indexes for key in index.series.directory.ids)

    def __len__(self) -> int:
        return sum(len(index.series) for index in self._indexes)

    def around(self, series: Series) -> Sequence[Series]:
        """Where to seek a series' partner: everywhere or, among very many, among the most alike."""
        every = Listed.of(self._indexes)
        few = len(every) <= 4 * _AROUND
        return every if few else every.nearest(series, _AROUND, by_rarity=True)


@dataclass(frozen=True, eq=False)
class Catalog:
    project: Project = field(default_factory=Project)
    indexes: Mapping[Place, SeriesIndex] = field(default_factory=dict)
    by_id: SeriesById = field(default_factory=SeriesById)

    def covers(self, project: Project) -> bool:
        """Whether `project` has the data from which this catalog was made."""
        mine = self.project
        return (mine.documents, mine.derived, mine.names, mine.measures) == (
            project.documents,
            project.derived,
            project.names,
            project.measures,
        )

    def found(self, book: str, sheet: str) -> Found:
        listed = self.indexes.get((book, sheet))
        return listed.found if listed else Found()

    def updated(self, project: Project, progress: Progress) -> "Catalog":
        indexes: dict[Place, SeriesIndex] = {}
        count, mine = len(project.documents), self.project
        named_alike = (project.names, project.measures) == (mine.names, mine.measures)
        for number, document in enumerate(project.documents):
            stage = part(progress, number / count, (number + 1) / count)
            founds = self._searched(document, stage)
            for sheet, found in zip(document.book.sheets, founds, strict=True):
                place = document.book.name, sheet.name
                old = self.indexes.get(place)
                if old and old.found is found and named_alike:
                    indexes[place] = old
                    continue
                listed = index_series(
                    found.series, project.names, old, part(stage, 1, 1), project.measures
                )
                reading = document.readings.get(sheet.name, Reading())
                indexes[place] = replace(listed, found=found, sheet=sheet, reading=reading)
        if project.derived:
            indexes["", ""] = index_series(
                project.derived, project.names, measures=project.measures
            )
        return Catalog(project, indexes, SeriesById(list(indexes.values())))

    def _searched(self, document: Document, progress: Progress) -> list[Found]:
        """What each sheet of a workbook gives. One that has not changed is not searched again."""
        from gmdesk.files.finding import find_series
        from gmdesk.files.finding.sheets import across_sheets

        book, founds, changed = document.book, [], False
        for index, sheet in enumerate(book.sheets):
            reading = document.readings.get(sheet.name, Reading())
            old = self.indexes.get((book.name, sheet.name))
            before = old.found if old and old.reading == reading else None
            if old and before and old.sheet is sheet:
                founds.append(before)
            else:
                before = before and (before.alone or before)
                stage = part(progress, index / len(book.sheets), (index + 1) / len(book.sheets))
                founds.append(find_series(sheet, reading, book.name, stage, before))
                changed = True
        same_sheets = sum(name == book.name for name, _ in self.indexes) == len(founds)
        return founds if same_sheets and not changed else across_sheets(founds)

    def sharing_cells(self, series: Series) -> list[Series]:
        """The series that now have a value in the first, middle or last cell of this one."""
        cells, index = series.value_cells, self.indexes.get((series.book, series.sheet))
        if not (cells and index):
            return []
        places = dict.fromkeys(cells.at(n) for n in (len(cells) // 2, 0, len(cells) - 1))
        return [one for place in places for one in series_at(index.series, *place)]

    def successor(self, gone: Series) -> Series | None:
        """The series now in the cells of one whose name an edit changed."""
        cells = set(gone.value_cells or ())
        for series in self.sharing_cells(gone):
            own = series.value_cells
            if series.axis.kind == gone.axis.kind and own and own.at(len(own) // 2) in cells:
                return series
        return None
