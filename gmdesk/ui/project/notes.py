"""The user's own notes on a project."""

from PySide6.QtWidgets import QPlainTextEdit

from gmdesk.text.words import tr
from gmdesk.ui.state.session import Session


class Notes(QPlainTextEdit):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.setAccessibleName(tr("Notes"))
        self.setPlaceholderText(tr("Your notes are saved with the project and go in the export."))
        self.setTabChangesFocus(True)
        self._follow()
        self.textChanged.connect(self._store)
        session.projectChanged.connect(self._follow)

    def _store(self) -> None:
        if self.toPlainText() != self._session.project.notes:
            self._session.change(tr("Edit the notes"), "notes", notes=self.toPlainText())

    def _follow(self) -> None:
        if self.toPlainText() != self._session.project.notes:
            self.blockSignals(True)
            self.setPlainText(self._session.project.notes)
            self.blockSignals(False)
