"""The project's own file: whether there is unsaved work, and saving it."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from gmdesk.app import opening
from gmdesk.core.messages import Message, Refusal, warning
from gmdesk.core.progress import Progress, silent
from gmdesk.text.words import say, tr
from gmdesk.ui.project.recovery import Autosave
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets import dialogs


class Saver(QObject):
    changed = Signal()
    saved = Signal(object)
    """The path of a file that is now whole on the disk."""

    def __init__(self, window: QWidget, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._window, self._session, self._stack = window, session, session.history.stack
        self.path: Path | None = None
        self.autosave = Autosave(session, self)
        self._pending: tuple[Path, Callable[[Progress], None]] | None = None
        # Not the stack's own signals, which it also sends while it is being destroyed.
        session.projectChanged.connect(self.follow, Qt.ConnectionType.QueuedConnection)

    @property
    def unsaved(self) -> bool:
        return self._pending is not None or not self._stack.isClean()

    def belong_to(self, path: Path | None) -> None:
        self.path, self.autosave.origin = path, str(path or "")

    def follow(self) -> None:
        if self.unsaved:
            self.autosave.schedule()
        else:
            self.autosave.discard()
        self.changed.emit()

    def start(self, path: Path) -> None:
        """Save in the worker. Changes made meanwhile are unsaved work again."""
        if self._pending and self._pending[0] != path:
            self.finish()
        session = self._session
        work = partial(opening.store, path, session.project, session.catalog, "")
        self._pending = path, work
        self._stack.setClean()
        session.jobs.submit("save", work, self._done, self._failed, label=tr("Saving…"), slow=True)

    def finish(self) -> bool:
        """Complete a save in progress here and now. False if it failed, which the user is told."""
        if self._pending is None:
            return True
        self._session.jobs.drop("save")
        QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            self._pending[1](silent)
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
        return False

    def _done(self, _: None) -> None:
        assert self._pending
        (path, _work), self._pending = self._pending, None
        self.belong_to(path)
        self.saved.emit(path)
        self.follow()

    def _failed(self, message: Message) -> None:
        self._pending = None
        self._stack.resetClean()
        self.follow()
        if message.code == "window.cancelled":
            self._session.told.emit(warning("project.save_cancelled"))
        else:
            dialogs.tell(self._window, say(message))
