"""Reading a file and choosing among its series."""

from collections.abc import Iterable, Sequence
from typing import Literal

from gmdesk.core.folding import fold
from gmdesk.core.messages import Message, Refusal, warning
from gmdesk.core.series import Series
from gmdesk.core.series.cells import address
from gmdesk.files.finding import find_series
from gmdesk.files.finding.result import Reading
from gmdesk.files.grid import Sheet
from gmdesk.files.reading import read_book
from gmdesk.text.words import series_name

_MARKS: dict[str | None, Literal["auto", ".", ","]] = {None: "auto", "point": ".", "comma": ","}


class Source:
    """The series of a file, or of one of its sheets, and what the reader said about them."""

    def __init__(self, path: str, sheet: str | None = None, decimal: str | None = None) -> None:
        self.book = book = read_book(path)
        reading = Reading(decimal=_MARKS[decimal], search_hidden=sheet is not None)
        sheets = book.sheets if sheet is None else [_sheet_named(book.sheets, sheet)]
        self._found = {one.name: find_series(one, reading, book.name) for one in sheets}
        self.series = [one for found in self._found.values() for one in found.series]
        if not self.series:
            raise Refusal("cli.no-series", name=book.name)

    def select(self, by: str | None = None, where: Sequence[str] = ()) -> list[Series]:
        """Without `by`: those by age if there are any, and otherwise the rest."""
        chosen = matching(self.series, where)
        if not chosen:
            raise Refusal("cli.no-match", texts=tuple(where), names=some_names(self.series))
        on_axis = [one for one in chosen if one.axis.kind == (by or "age")]
        if by and not on_axis:
            raise Refusal("cli.no-axis", asked=by, found=chosen[0].axis.kind)
        return on_axis or chosen

    def assumptions(self, sheet: str) -> list[Message]:
        return [*self.book.notes, *(one.message for one in self._found[sheet].assumptions)]

    def problems(self, sheet: str, cells: Iterable[tuple[int, int]] | None = None) -> list[Message]:
        """Why cells could not be read: those given, or all of the sheet's."""
        problems = self._found[sheet].problems
        if not problems:
            return []
        return [
            warning("cli.in-cell", cell=address(*cell), problem=problems[cell])
            for cell in (problems if cells is None else cells)
            if cell in problems
        ]

    def remarks(self, series: Series) -> list[Message]:
        """All that the reader assumed or doubted on the way to one series."""
        cells = (cell for block in (series.label_cells, series.value_cells) for cell in block or ())
        notes = [message for message in series.notes if message.code != "reading.total_agrees"]
        return [*self.assumptions(series.sheet), *self.problems(series.sheet, cells), *notes]

    def barren_sheets(self) -> list[str]:
        return [name for name, found in self._found.items() if not found.series]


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
