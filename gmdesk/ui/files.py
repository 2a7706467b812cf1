"""What the File menu does."""

from pathlib import Path

from PySide6.QtCore import QObject, QSettings, Signal
from PySide6.QtWidgets import QWidget

from gmdesk.core.progress import Progress, part
from gmdesk.report.words import tr
from gmdesk.ui import opening
from gmdesk.ui.catalog import Catalog
from gmdesk.ui.session import Session


class Files(QObject):
    changed = Signal()

    def __init__(self, window: QWidget, session: Session, settings: QSettings) -> None:
        super().__init__(window)
        self._session = session

    def open_path(self, path: str | Path) -> None:
        project, known = self._session.project, self._session.catalog

        def work(progress: Progress) -> Catalog:
            from gmdesk.files.reading import read_book

            book = read_book(Path(path), part(progress, 0, 0.6))
            return opening.with_book(book, project, known, part(progress, 0.6, 1))

        self._session.jobs.submit("open", work, self._opened, label=tr("Opening…"), slow=True)

    def _opened(self, catalog: Catalog) -> None:
        first = opening.first_series(catalog.project.documents[-1].book, catalog)
        self._session.adopt(catalog)
        self._session.history.amend(
            documents=catalog.project.documents, current=first.id if first else None
        )

    def recent(self) -> list[str]:
        return []

    def title(self) -> str:
        return "gmdesk"

    def may_close(self) -> bool:
        return True
