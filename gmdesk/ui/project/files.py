"""What the File menu does: opening workbooks and projects, saving, recipes and recovery."""

import itertools
import os
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QDateTime, QLocale, QObject, QSettings, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QApplication, QLineEdit, QWidget

from gmdesk.app import opening
from gmdesk.app.catalog import Catalog
from gmdesk.core.messages import Message, Refusal, note
from gmdesk.core.progress import Progress, part
from gmdesk.files.grid import Book, Sheet
from gmdesk.files.project.model import Project
from gmdesk.text.words import series_name, tr
from gmdesk.ui.project import recovery
from gmdesk.ui.project.saving import Saver
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets import dialogs

_RECENT = 8
_TABLES = "*.xlsx *.xlsm *.xls *.ods *.csv *.tsv *.txt *.htm *.html *.xml"


class Files(QObject):
    changed = Signal()
    """The title or the recent files may have changed."""
    arriving = Signal()
    """A file has been read and is about to be shown."""

    def __init__(self, window: QWidget, session: Session, settings: QSettings) -> None:
        super().__init__(window)
        self._window, self._session, self._settings = window, session, settings
        self._stack = session.history.stack
        self._numbers = itertools.count()
        self._channels: list[str] = []
        self.saver = Saver(window, session, self, self._ask_path)
        self.saver.changed.connect(self.changed)
        self.saver.saved.connect(self._remember)
        dialogs.work_in(window, self._folder())

    def title(self) -> str:
        if not (self.saver.path or self.saver.unsaved or self._session.project.documents):
            return "gmdesk"
        return f"{self._name()}{' *' if self.saver.unsaved else ''} – gmdesk"

    def recent(self) -> list[str]:
        """The latest first. They are not looked for, as a network drive may be slow to answer."""
        stored = self._settings.value("files/recent")
        paths = stored if isinstance(stored, list) else [stored]
        return [path for path in paths if path and isinstance(path, str)]

    def ask_open(self) -> None:
        kinds = [
            tr("Workbooks and projects") + f" (*.gmdesk {_TABLES})",
            tr("gmdesk projects") + " (*.gmdesk)",
        ]
        title = tr("Open a workbook or project")
        if path := dialogs.file_to_open(self._window, title, self._folder(), kinds):
            self.open_path(path)

    def open_path(self, path: str | os.PathLike[str]) -> None:
        """A workbook joins the project; a project takes its place."""
        from gmdesk.files.project.archive import is_project

        file = Path(os.path.abspath(path))
        if not os.path.exists(file):
            self._set_recent([one for one in self.recent() if one != str(file)])
            self._session.told.emit(Refusal("project.not_found", name=file.name).message)
        elif file.suffix.lower() == ".gmrecipe" and self._session.series:
            self._apply_recipe(file)
        elif not is_project(file):
            self._add(partial(_read, file), file)
        elif self._may_replace():
            self._drop_openings()
            done = partial(self._loaded, file, self._stack.index())
            self._submit(partial(opening.load, file), done)

    def paste_table(self) -> None:
        text, name = QGuiApplication.clipboard().text(), tr("Pasted table")
        self._add(partial(_read_pasted, text, name), None)

    def new_table(self) -> None:
        book = Book(tr("New table"), (Sheet(tr("Table")),))
        self._add(lambda progress: book, None)

    def open_example(self, book: Book, then: Callable[[], None]) -> None:
        """A table that comes with the program: looking at it is no work to be saved."""
        self._add(lambda progress: book, None, then)

    def close_workbook(self, name: str) -> None:
        session, idle = self._session, self._idle()
        project = opening.without_book(name, session.project, session.catalog)
        session.history.change(tr("Close a workbook"), project)
        if idle:
            self._stack.setClean()

    def new_project(self) -> None:
        if self._may_replace():
            self._replace(opening.Loaded(Project(), Catalog()), None)

    def save(self) -> None:
        self._save(self.saver.path)

    def save_as(self) -> None:
        self._save(None)

    def save_recipe(self) -> None:
        from gmdesk.ui.project import recipe_files

        if series := self._session.series:
            stem = self._folder() / dialogs.file_stem(series_name(series))
            kinds = {".gmrecipe": tr("gmdesk recipes")}
            if path := dialogs.file_to_save(self._window, tr("Save the recipe"), stem, kinds):
                self._telling(partial(recipe_files.save, self._session, series, path))

    def apply_recipe(self) -> None:
        kinds = [tr("Recipes and projects") + " (*.gmrecipe *.gmdesk)"]
        if path := dialogs.file_to_open(self._window, tr("Apply a recipe"), self._folder(), kinds):
            self._apply_recipe(path)

    def may_close(self) -> bool:
        """Whether the window may close; if so, nothing is left to recover."""
        if not self._may_replace():
            return False
        self._stack.setClean()
        self.saver.autosave.discard()
        return True

    def autosave_now(self) -> bool:
        """Whether all the work is now on the disk, in its own file or in a recovery copy."""
        return not self.saver.unsaved or self.saver.autosave.now()

    def offer_recovery(self) -> None:
        for copy in recovery.orphans():
            when = QDateTime.fromSecsSinceEpoch(int(copy.path.stat().st_mtime))
            text = tr(
                "gmdesk stopped before your work was saved. There is a copy of it from {time}.",
                time=QLocale().toString(when, QLocale.FormatType.ShortFormat),
            )
            answer = dialogs.ask(self._window, text, tr("Recover"), tr("Delete it"), tr("Not now"))
            if answer:
                self._submit(
                    partial(opening.load, copy.path, recovering=True),
                    partial(self._recovered, copy),
                )
                return
            if answer is None:
                copy.release()
                return
            copy.remove()

    def _submit(self, work: Callable[[Progress], Any], done: Callable[[Any], None]) -> None:
        """Each on a channel of its own, as a second workbook does not replace the first."""
        jobs, channel = self._session.jobs, f"open {next(self._numbers)}"
        self._channels = [*filter(jobs.busy, self._channels), channel]
        submit = partial(jobs.submit, channel, label=tr("Opening…"), slow=True)

        def arrive(result: Any) -> None:
            """Showing the workspace and filling it take a turn each of the event loop."""
            self.arriving.emit()
            submit(partial(_after_a_paint, result), done)

        submit(work, arrive)

    def _drop_openings(self) -> None:
        for channel in self._channels:
            self._session.jobs.drop(channel)

    def _add(
        self,
        read: Callable[[Progress], Book],
        path: Path | None,
        then: Callable[[], None] | None = None,
    ) -> None:
        project, known = self._session.project, self._session.catalog

        def work(progress: Progress) -> opening.Added:
            book = read(part(progress, 0, 0.6))
            return opening.with_book(book, project, known, part(progress, 0.6, 1))

        self._submit(work, partial(self._added, path, then))

    def _added(
        self, path: Path | None, then: Callable[[], None] | None, added: opening.Added
    ) -> None:
        _finish_typing()
        catalog, first = added
        session, document = self._session, catalog.project.documents[-1]
        book, project = document.book, session.project
        if any(one.book.name == book.name for one in project.documents):
            self._add(lambda progress: book, path, then)  # its name was taken meanwhile
            return
        after = replace(
            project, documents=(*project.documents, document), current=first.id if first else None
        )
        idle = self._idle() and bool(path or then or not book.sheets[0].rows)
        session.adopt(catalog)
        if idle and not self._stack.count() and not project.documents:
            session.history.reset(after)
        else:
            session.history.change(tr("Add a workbook"), after)
            if idle:
                self._stack.setClean()
        self._tell(book.notes)
        if path:
            self._remember(path)
        if then:
            then()

    def _idle(self) -> bool:
        """Whether the user has only been looking at files, so that there is nothing to save."""
        return not (self.saver.unsaved or self.saver.path)

    def _loaded(self, path: Path, asked_at: int, loaded: opening.Loaded) -> None:
        if (self._stack.index() == asked_at and self.saver.finish()) or self._may_replace():
            self._replace(loaded, path)
            self._remember(path)

    def _recovered(self, copy: recovery.Copy, loaded: opening.Loaded) -> None:
        if self._may_replace():
            self._replace(loaded, Path(loaded.origin) if loaded.origin else None)
            self._stack.resetClean()
            self.saver.autosave.take_over(copy)
            self._tell((note("project.recovered"),))

    def _replace(self, loaded: opening.Loaded, path: Path | None) -> None:
        self._drop_openings()
        self.saver.autosave.discard()
        self.saver.belong_to(path, loaded.seen)
        # By way of an empty project, so that no tab takes the new one for an edit of the old.
        for project, catalog in ((Project(), Catalog()), (loaded.project, loaded.catalog)):
            self._session.adopt(catalog)
            self._session.history.reset(project)
        self._tell(loaded.notes)

    def _may_replace(self) -> bool:
        """Whether the project may go: it is saved, or the user gives it up."""
        _finish_typing()
        if not self.saver.finish():
            return False
        if not self.saver.unsaved:
            return True
        text = tr("Save your work as a gmdesk project? The source workbooks stay as they are.")
        if self.saver.path:
            text = tr("There is unsaved work in “{name}”. Save it?", name=self._name())
        answer = dialogs.ask(self._window, text, tr("Save"), tr("Don’t save"), tr("Cancel"))
        if answer:
            return self._save(self.saver.path) and self.saver.finish()
        return answer is not None

    def _save(self, path: Path | None) -> bool:
        _finish_typing()
        if path := path or self._ask_path(self._folder() / self._name()):
            self.saver.start(path)
        return path is not None

    def _ask_path(self, like: Path) -> Path | None:
        stem = like.with_name(dialogs.file_stem(like.stem))
        kinds = {".gmdesk": tr("gmdesk projects")}
        return dialogs.file_to_save(self._window, tr("Save the project"), stem, kinds)

    def _apply_recipe(self, path: Path) -> None:
        from gmdesk.ui.project import recipe_files

        if series := self._session.series:
            self._telling(partial(recipe_files.apply, self._window, self._session, series, path))

    def _telling(self, work: Callable[[], None]) -> None:
        try:
            work()
        except Refusal as refusal:
            self._tell((refusal.message,))

    def _tell(self, messages: tuple[Message, ...]) -> None:
        for message in messages:
            self._session.told.emit(message)

    def _name(self) -> str:
        if self.saver.path:
            return self.saver.path.name
        documents = self._session.project.documents
        return documents[0].book.name if documents else tr("Untitled")

    def _folder(self) -> Path:
        if latest := self.saver.path or next(iter(self.recent()), None):
            return Path(latest).parent
        return dialogs.documents_folder()

    def _remember(self, path: Path) -> None:
        self._set_recent(list(dict.fromkeys([str(path), *self.recent()]))[:_RECENT])

    def _set_recent(self, paths: list[str]) -> None:
        self._settings.setValue("files/recent", paths)
        dialogs.work_in(self._window, self._folder())
        self.changed.emit()


def _after_a_paint(result: object, progress: Progress) -> object:
    time.sleep(0.03)
    return result


def _read(path: Path, progress: Progress) -> Book:
    from gmdesk.files.reading import read_book

    try:
        return read_book(path, progress)
    except Refusal as refusal:
        raise Refusal("project.not_opened", name=path.name, reason=refusal.message) from refusal


def _read_pasted(text: str, name: str, progress: Progress) -> Book:
    from gmdesk.files.reading import read_pasted

    return read_pasted(text, name)


def _finish_typing() -> None:
    """What is half typed in a cell or a box counts, and leaving the box is what enters it."""
    if isinstance(box := QApplication.focusWidget(), QLineEdit):
        box.clearFocus()
        if box.isVisible():
            box.setFocus()
