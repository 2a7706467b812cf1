"""What the grid shows and changes: a sheet of a workbook, or a kept series."""

from dataclasses import dataclass

from gmdesk.analyses.fit.section import AXIS_TITLES
from gmdesk.app.catalog import Place
from gmdesk.core.series import Series
from gmdesk.files.finding.result import Found, Reading
from gmdesk.files.grid import Block, Sheet
from gmdesk.files.project import editing, kept
from gmdesk.files.project.editing import Changes
from gmdesk.files.project.model import Document, Shift
from gmdesk.text.words import say, tr
from gmdesk.ui.state.session import Session


@dataclass(frozen=True)
class CellSource:
    """`place` is a book's name and a sheet's, or no name and the id of a kept series."""

    session: Session
    place: Place = ("", "")

    @property
    def document(self) -> Document | None:
        documents = self.session.project.documents
        return next((one for one in documents if one.book.name == self.place[0]), None)

    @property
    def series(self) -> Series | None:
        derived = self.session.project.derived
        return next((one for one in derived if ("", one.id) == self.place), None)

    @property
    def content(self) -> Sheet | Series | None:
        """What is at this place; it is another object after every change."""
        sheets = document.book.sheets if (document := self.document) else ()
        return next((sheet for sheet in sheets if sheet.name == self.place[1]), self.series)

    @property
    def sheet(self) -> Sheet:
        content = self.content
        return kept.as_sheet(content) if isinstance(content, Series) else content or Sheet("")

    @property
    def titles(self) -> tuple[str, ...]:
        if series := self.series:
            return say(AXIS_TITLES[series.axis.kind]), tr("Value")
        return ()

    @property
    def originals(self) -> Changes:
        if series := self.series:
            return kept.originals(series, self.session.project.unedited.get(series.id))
        return document.originals.get(self.place[1], {}) if (document := self.document) else {}

    @property
    def reading(self) -> Reading:
        readings = document.readings if (document := self.document) else {}
        return readings.get(self.place[1], Reading())

    @property
    def found(self) -> Found:
        return self.session.catalog.found(*self.place)

    @property
    def searched(self) -> bool:
        """Whether `found` has caught up with the latest change."""
        return self.session.catalog.covers(self.session.project)

    def set_cells(self, text: str, changes: Changes) -> None:
        """Make an undo step called `text`, unless nothing changes. May raise Refusal."""
        if document := self.document:
            self.commit(text, editing.set_cells(document, self.place[1], changes))
        elif self.series:
            project = kept.edited(self.session.project, self.place[1], changes)
            if project is not self.session.project:
                self.session.history.change(text, project)

    def shift(self, text: str, shifts: list[Shift]) -> None:
        if document := self.document:
            for shift in shifts:
                document = editing.shifted(document, self.place[1], shift)
            self.commit(text, document)
        else:
            blocks = [Block(shift.at, 0, shift.at - shift.count - 1, 1) for shift in shifts]
            self.set_cells(text, editing.cleared(self.sheet, blocks))

    def set_reading(self, text: str, reading: Reading) -> None:
        if document := self.document:
            self.commit(text, editing.set_reading(document, self.place[1], reading))

    def commit(self, text: str, changed: Document) -> None:
        old, documents = self.document, self.session.project.documents
        if changed is not old:
            self.session.change(
                text, documents=tuple(changed if d is old else d for d in documents)
            )
