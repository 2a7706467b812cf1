"""Exporting from the window: where to, when, and trying again."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QSettings, Qt, Signal
from PySide6.QtWidgets import QWidget

from gmdesk.core.messages import Message
from gmdesk.core.progress import Progress
from gmdesk.text.words import say, tr
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets import dialogs

_AWAITED = ("uncertainty", "batch-run")


Writing = Callable[[str, Progress], list[Message]]
"""Writes a workbook to a path, and returns why anything was left out of it."""
Contents = Callable[[], Writing]
"""Takes what is to be exported, once the window has caught up."""


class Exporter(QObject):
    written = Signal(str)

    def __init__(self, window: QWidget, session: Session, settings: QSettings) -> None:
        super().__init__(window)
        self._window, self._session, self._settings = window, session, settings
        self._contents: Contents | None = None
        self._path = self._name = ""
        self._waiting = False
        session.jobs.changed.connect(self._start, Qt.ConnectionType.QueuedConnection)
        session.jobs.cancelled.connect(self._give_up)

    def ask(self, name: str, contents: Contents) -> None:
        """Ask for a file, offering this name, and export to it."""
        folder = Path(str(self._settings.value("folders/export", dialogs.documents_folder())))
        self._name, kinds = name, {".xlsx": tr("Excel workbook")}
        stem = folder / dialogs.file_stem(name)
        if path := dialogs.file_to_save(self._window, tr("Export to Excel"), stem, kinds):
            self._settings.setValue("folders/export", str(path.parent))
            self.export(str(path), contents)

    def export(self, path: str, contents: Contents) -> None:
        self._path, self._contents, self._waiting = path, contents, True
        self._start()

    def _give_up(self) -> None:
        self._waiting = False

    def _start(self) -> None:
        """Only once the fit has caught up with the last edit, and a running batch has ended."""
        session = self._session
        if not self._waiting or not session.settled or any(map(session.jobs.busy, _AWAITED)):
            return
        self._waiting = False
        assert self._contents
        work = partial(self._contents(), self._path)
        session.jobs.submit(
            "export", work, self._done, self._refused, label=tr("Exporting…"), slow=True
        )

    def _done(self, skipped: list[Message]) -> None:
        for message in skipped:
            self._session.told.emit(message)
        self.written.emit(self._path)

    def _refused(self, message: Message) -> None:
        if message.code == "export.locked" and self._contents:
            answers = tr("Try again"), tr("Another name…"), tr("Cancel")
            answer = dialogs.ask(self._window, say(message), *answers)
            if answer:
                self.export(self._path, self._contents)
            elif answer is not None:
                self.ask(self._name, self._contents)
        elif message.code != "window.cancelled":  # which the status bar has said already
            self._session.told.emit(message)
