"""Exporting from the window: where to, what goes in, and trying again."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QSettings, Qt, Signal
from PySide6.QtWidgets import QWidget

from gmdesk.analyses.subject import Subject
from gmdesk.core.messages import Message, Refusal, warning
from gmdesk.core.progress import Progress, part
from gmdesk.core.sections import Section
from gmdesk.files.project.model import Project
from gmdesk.text.words import say, series_name, tr
from gmdesk.ui.pages.registry import TABS
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets import dialogs

if TYPE_CHECKING:
    from gmdesk.ui.pages.page import Page, Work

_AWAITED = ("uncertainty", "batch-run")


class Exporter(QObject):
    written = Signal(str)

    def __init__(self, window: QWidget, session: Session, settings: QSettings) -> None:
        super().__init__(window)
        self._window, self._session, self._settings = window, session, settings
        self._pages: Callable[[], list[Page]] = list
        self._path = ""
        self._waiting = False
        self._skipped: list[Message] = []
        session.jobs.changed.connect(self._start, Qt.ConnectionType.QueuedConnection)
        session.jobs.cancelled.connect(self._give_up)

    def ask(self, pages: Callable[[], list[Page]]) -> None:
        """Ask for a file, and export the fit and these pages to it."""
        series = self._session.series
        if series is None:
            return
        folder = Path(str(self._settings.value("folders/export", dialogs.documents_folder())))
        stem = folder / dialogs.file_stem(series_name(series))
        kinds = {".xlsx": tr("Excel workbook")}
        if path := dialogs.file_to_save(self._window, tr("Export to Excel"), stem, kinds):
            self._settings.setValue("folders/export", str(path.parent))
            self.export(str(path), pages)

    def export(self, path: str, pages: Callable[[], list[Page]]) -> None:
        self._path, self._pages, self._waiting = path, pages, True
        self._start()

    def _give_up(self) -> None:
        self._waiting = False

    def _start(self) -> None:
        """Only once the fit has caught up with the last edit, and a running batch has ended."""
        session = self._session
        if not self._waiting or not session.settled or any(map(session.jobs.busy, _AWAITED)):
            return
        self._waiting = False
        jobs: list[tuple[str, Work]] = []
        self._skipped = []
        for page in self._pages():
            try:
                jobs.append((page.key, page.job()))
            except Refusal as refusal:
                self._skipped.append(_left_out(page.key, refusal))
        subject = session.subject() if session.series else None
        work = partial(_export, self._path, subject, session.project, jobs)
        session.jobs.submit(
            "export", work, self._done, self._refused, label=tr("Exporting…"), slow=True
        )

    def _done(self, skipped: list[Message]) -> None:
        for message in self._skipped + skipped:
            self._session.told.emit(message)
        self.written.emit(self._path)

    def _refused(self, message: Message) -> None:
        if message.code == "export.locked":
            answers = tr("Try again"), tr("Another name…"), tr("Cancel")
            answer = dialogs.ask(self._window, say(message), *answers)
            if answer:
                self.export(self._path, self._pages)
            elif answer is not None:
                self.ask(self._pages)
        elif message.code != "window.cancelled":  # which the status bar has said already
            self._session.told.emit(message)


def _left_out(key: str, refusal: Refusal) -> Message:
    return warning("window.not-exported", tab=TABS[key].title, reason=refusal.message)


def _export(
    path: str,
    subject: Subject | None,
    project: Project,
    jobs: list[tuple[str, Work]],
    progress: Progress,
) -> list[Message]:
    """Write the workbook, and return why any tab is not in it."""
    from gmdesk.app.workbooks import export_of
    from gmdesk.files.export import write_workbook

    sections: list[Section] = []
    skipped: list[Message] = []
    for index, (key, work) in enumerate(jobs):
        try:
            stage = part(progress, 0.3 * index / len(jobs), 0.3 * (index + 1) / len(jobs))
            sections.append(work(stage))
        except Refusal as refusal:
            skipped.append(_left_out(key, refusal))
    if subject:
        subject.level = subject.level or 0.95
    export = export_of(subject, sections, project)
    if export.fit is None and not sections:
        raise Refusal("window.nothing-to-export")
    write_workbook(path, export, part(progress, 0.3, 1))
    return skipped
