"""Reading a file and choosing among its series."""

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Literal

import numpy as np

from gmdesk.app.catalog import SeriesById
from gmdesk.app.remarks import assumptions, omitted, remarks_on, unread
from gmdesk.app.series_index import Listed, SeriesIndex, index_series
from gmdesk.core.folding import fold
from gmdesk.core.messages import Message, Refusal
from gmdesk.core.progress import silent
from gmdesk.core.series import SEPARATOR, Series
from gmdesk.core.series.measure_kinds import COUNTS_OF, KINDS, Correction, Kind
from gmdesk.files.finding import find_series
from gmdesk.files.finding.result import Found, Reading
from gmdesk.files.finding.sheets import across_sheets, like_sheets
from gmdesk.files.grid import Sheet
from gmdesk.files.project.archive import is_project
from gmdesk.files.project.model import Document, Project
from gmdesk.files.reading import read_book
from gmdesk.text.words import series_name

_MARKS: dict[str | None, Literal["auto", ".", ","]] = {None: "auto", "point": ".", "comma": ","}


class Source:
    """The series of a workbook or a project, or of one sheet, and what the reader said of them.

    A workbook is a project with one document and nothing decided.
    """

    def __init__(self, path: str, sheet: str | None = None, decimal: str | None = None) -> None:
        self.path = path
        self._sheet: str | None = None
        self._found: Mapping[tuple[str, str], Found]
        self._indexes: Mapping[tuple[str, str], SeriesIndex]
        if is_project(Path(path)):
            self._open_project(sheet, decimal)
        else:
            self._open_book(sheet, decimal)
        self._book_notes = {one.book.name: one.book.notes for one in self.project.documents}
        self.series = Listed.of(self._indexes.values())
        self.by_id = SeriesById(list(self._indexes.values()))
        if not self.series:
            raise Refusal("cli.no-series", name=Path(path).name)

    def _open_book(self, sheet: str | None, decimal: str | None) -> None:
        book = read_book(self.path)
        named = None if sheet is None else _sheet_named(book.sheets, sheet)
        sheets = like_sheets(book.sheets, named) if named else book.sheets
        readings = (Reading(decimal=_MARKS[decimal], search_hidden=one is named) for one in sheets)
        founds = across_sheets(
            [find_series(*pair, book.name) for pair in zip(sheets, readings, strict=True)]
        )
        self.project, self.notes = Project((Document(book),)), book.notes
        self._found = {
            (book.name, one.name): found
            for one, found in zip(sheets, founds, strict=True)
            if named in (None, one)
        }
        self._indexes = {at: index_series(found.series, {}) for at, found in self._found.items()}

    def _open_project(self, sheet: str | None, decimal: str | None) -> None:
        from gmdesk.app.opening import load

        if decimal:
            raise Refusal("cli.decimal-in-project")
        loaded = load(Path(self.path), silent)
        self.project, self.notes, catalog = loaded.project, loaded.notes, loaded.catalog
        self._found = {place: index.found for place, index in catalog.indexes.items()}
        self._indexes = catalog.indexes
        if sheet is not None:
            sheets = [one for document in self.project.documents for one in document.book.sheets]
            self._sheet = _sheet_named(sheets, sheet).name

    def select(self, by: str | None = None, where: Sequence[str] = ()) -> Listed:
        """Without `by`: those by age if there are any, and otherwise the rest."""
        indexes = (one for at, one in self._indexes.items() if self._sheet in (None, at[1]))
        chosen = Listed.joined(_named(index, where) for index in indexes)
        if not chosen:
            raise Refusal("cli.no-match", texts=tuple(where), names=some_names(self.series))
        on_axis = Listed(
            (index, positions[passing[positions]])
            for index, positions in chosen.parts
            for kind, passing in index.kinds.items()
            if kind == (by or "age")
        )
        if by and not on_axis:
            raise Refusal("cli.no-axis", asked=by, found=chosen[0].axis.kind)
        return on_axis or chosen

    def assumptions(self, series: Series) -> list[Message]:
        """What was assumed of this series' sheet."""
        return assumptions(*self._reading(series))

    def remarks(self, series: Series) -> list[Message]:
        return remarks_on(series, *self._reading(series))

    def sheet_remarks(
        self, used: Container[tuple[str, str]]
    ) -> Iterator[tuple[str, list[Message]]]:
        """The sheets that are used, and those with no series, with what is said of each."""
        for place, found in self._found.items():
            if place in used or not found.series:
                yield place[1], [*assumptions(found), *unread(found), *omitted(found)]

    def _reading(self, series: Series) -> tuple[Found, Sequence[Message]]:
        found = self._found.get((series.book, series.sheet)) or Found()
        return found, self._book_notes.get(series.book, ())


def _named(index: SeriesIndex, texts: Sequence[str]) -> Listed:
    """The series that `matching` would give. Only those with each of the words are built."""
    words = " ".join(texts).replace(SEPARATOR.strip(), " ")
    likely = index.among(np.ones(len(index.series), dtype=bool), words)
    if not (texts and likely):
        return likely
    passing = [bool(matching([one], texts)) for one in likely.in_passing()]
    return Listed([(index, likely.parts[0][1][passing])])


def corrected(series: Sequence[Series], key: str | None, per: float | None) -> list[Series]:
    """With what the user says of their measure: `key` is a kind, or a thing that is counted."""
    if not (key or per):
        return list(series)
    kind = next((kind for kind in KINDS if kind == key), None)
    counted = next((counted for counted in COUNTS_OF if counted == key), None)

    def said(one: Series) -> Correction:
        own = one.correction or Correction()
        if counted:
            plain: Kind = "totals" if one.axis.kind == "year" else "counts"
            return replace(own, kind=plain, subject=counted)
        return replace(own, kind=kind or own.kind, per=per)

    return [replace(one, correction=said(one)) for one in series]


def matching(series: Iterable[Series], texts: Sequence[str]) -> list[Series]:
    """A space at either end of a text marks the edge of a word: " men" is not in "women"."""
    wanted = [" " * t.startswith(" ") + fold(t) + " " * t.endswith(" ") for t in texts]
    if not wanted:
        return list(series)
    named = ((one, f" {fold(series_name(one))} ") for one in series)
    return [one for one, name in named if all(text in name for text in wanted)]


def some_names(series: Sequence[Series]) -> tuple[str, ...]:
    return (*(series_name(one) for one in series[:3]), *(["…"] if len(series) > 3 else []))


def _sheet_named(sheets: Sequence[Sheet], name: str) -> Sheet:
    alike = [sheet for sheet in sheets if fold(sheet.name) == fold(name)]
    if not alike:
        raise Refusal("cli.no-sheet", name=name, names=tuple(sheet.name for sheet in sheets))
    return next((sheet for sheet in alike if sheet.name == name), alike[0])
