"""The project's own file: whether there is unsaved work, and saving it."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from gmdesk.app import opening
from gmdesk.core.messages import Message, Refusal, warning
from gmdesk.core.progress import Progress, silent
from gmdesk.files.project.seen import Seen
from gmdesk.text.words import say, tr
from gmdesk.ui.project.recovery import Autosave
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets import dialogs


class _Save(NamedTuple):
    path: Path
    seen: Seen
    work: Callable[[Progress], None]


class Saver(QObject):
    changed = Signal()
    saved = Signal(object)
    """The path of a file that is now whole on the disk."""

    def __init__(
        self,
        window: QWidget,
        session: Session,
        parent: QObject,
        ask_path: Callable[[Path], Path | None],
    ) -> None:
        """`ask_path` asks where to save, given a name to suggest."""
        super().__init__(parent)
        self._ask_path = ask_path
        self._window, self._session, self._stack = window, session, session.history.stack
        self.path: Path | None = None
        self.autosave = Autosave(session, self)
        self._pending: _Save | None = None
        # Not the stack's own signals, which it also sends while it is being destroyed.
        session.projectChanged.connect(self.follow, Qt.ConnectionType.QueuedConnection)

    @property
    def unsaved(self) -> bool:
        return self._pending is not None or not self._stack.isClean()

    def belong_to(self, path: Path | None, seen: Seen) -> None:
        self.path, self.autosave.origin, self.autosave.seen = path, str(path or ""), seen

    def follow(self) -> None:
        if self.unsaved:
            self.autosave.schedule()
        else:
            self.autosave.discard()
        self.changed.emit()

    def start(self, path: Path, *, regardless: bool = False) -> None:
        """Save in the worker. Changes made meanwhile are unsaved work again.

        Only `regardless` replaces what somebody else has saved in the project's own file.
        """
        from gmdesk.files.export.saving import same_file

        if self._pending and self._pending.path != path:
            self.finish()
        session, seen = self._session, Seen()
        if self._pending:
            seen = self._pending.seen
        elif self.path and not regardless and same_file(path, self.path):
            seen = self.autosave.seen
        work = partial(opening.store, path, session.project, session.catalog, seen)
        self._pending = _Save(path, seen, work)
        self._stack.setClean()
        session.jobs.submit("save", work, self._done, self._failed, label=tr("Saving…"), slow=True)

    def finish(self) -> bool:
        """Complete a save in progress here and now. False if it failed, which the user is told."""
        if self._pending is None:
            return True
        self._session.jobs.drop("save")
        QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            self._pending.work(silent)
        except Refusal as refusal:
            failure = refusal.message
        except Exception as error:
            failure = Message("window.failed", {"reason": repr(error)}, "error")
            self._session.jobs.crashed.emit(error)
        else:
            self._done(None)
            return True
        finally:
            QGuiApplication.restoreOverrideCursor()
        self._failed(failure)
        return self._pending is not None and self.finish()

    def _done(self, _: None) -> None:
        assert self._pending
        (path, seen, _work), self._pending = self._pending, None
        self.belong_to(path, seen)
        self.saved.emit(path)
        self.follow()

    def _failed(self, message: Message) -> None:
        assert self._pending
        path, self._pending = self._pending.path, None
        self._stack.resetClean()
        self.follow()
        if message.code == "window.cancelled":
            self._session.told.emit(warning("project.save_cancelled"))
        elif message.code == "project.changed_elsewhere":
            self._settle(path, message)
        else:
            dialogs.tell(self._window, say(message))

    def _settle(self, path: Path, conflict: Message) -> None:
        answers = tr("Save as…"), tr("Replace"), tr("Cancel")
        answer = dialogs.ask(self._window, say(conflict), *answers)
        if answer is False:
            self.start(path, regardless=True)
        elif answer:
            free = opening.free_name(path.name, (one.name for one in path.parent.glob("*")))
            if other := self._ask_path(path.with_name(free)):
                self.start(other)
