"""Automatic copies of unsaved work. A copy whose lock no running window holds is an orphan."""

import contextlib
import secrets
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer

from gmdesk.app import opening
from gmdesk.core.messages import Message, Refusal, warning
from gmdesk.core.progress import silent
from gmdesk.files.project.seen import Seen
from gmdesk.text.words import tr
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.dialogs import data_folder

DELAY = 10_000  # ms from a change to its copy
_DAY = 86_400


class Copy:
    """A file in the recovery folder, and the lock that says whose it is."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = QLockFile(str(path.with_suffix(".lock")))
        self._lock.setStaleLockTime(0)  # a lock is stale when its process is gone, never by age

    def claim(self) -> bool:
        return self._lock.isLocked() or self._lock.tryLock(0)

    def release(self) -> None:
        self._lock.unlock()

    def remove(self) -> None:
        from gmdesk.files.export.saving import patiently

        with contextlib.suppress(OSError):
            patiently(self.path.unlink)
        self.release()


def orphans() -> Iterator[Copy]:
    """The copies that ended windows left, the latest first, each claimed for the caller."""
    dated = []
    for path in data_folder("recovery").glob("*"):
        with contextlib.suppress(OSError):
            if path.suffix == ".gmdesk":
                dated.append((path.stat().st_mtime, path))
            elif path.suffix == ".tmp" and time.time() - path.stat().st_mtime > _DAY:
                path.unlink()  # a copy that was cut short
    for _, path in sorted(dated, reverse=True):
        if (copy := Copy(path)).claim() and path.exists():
            yield copy


class Autosave(QObject):
    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session = session
        self.origin = ""
        """The project's own file, if it has one."""
        self.seen = Seen()
        self._copy: Copy | None = None
        self._complained = False
        self.timer = QTimer(self, singleShot=True, interval=DELAY)
        self.timer.timeout.connect(self._start)

    def schedule(self) -> None:
        if not self.timer.isActive():
            self.timer.start()

    def now(self) -> bool:
        """Make the copy in this thread, and say whether that worked."""
        self._halt()
        try:
            self._work()(silent)
        except Refusal:
            return False
        return True

    def discard(self) -> None:
        """The work is saved or given up."""
        self._halt()
        if copy := self._copy:
            from gmdesk.files.project.archive import WRITING

            self._copy = None
            with WRITING:
                copy.remove()

    def take_over(self, copy: Copy) -> None:
        """Recovered work stays in its copy until it is saved, so a second crash loses nothing."""
        self.discard()
        self._copy = copy

    def _halt(self) -> None:
        self.timer.stop()
        self._session.jobs.drop("autosave")

    def _work(self) -> partial[None]:
        folder = data_folder("recovery")
        with contextlib.suppress(OSError):
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        self._copy = self._copy or Copy(folder / f"{secrets.token_hex(8)}.gmdesk")
        self._copy.claim()
        session = self._session
        return partial(
            opening.store,
            self._copy.path,
            session.project,
            session.catalog,
            self.seen,
            origin=self.origin,
        )

    def _start(self) -> None:
        jobs = self._session.jobs
        if jobs.busy("autosave"):  # starting again could keep a large copy from ever finishing
            self.schedule()
        else:
            label = tr("Making a recovery copy…")
            jobs.submit("autosave", self._work(), self._done, self._failed, label=label, slow=True)

    def _done(self, _: None) -> None:
        self._complained = False

    def _failed(self, message: Message) -> None:
        if message.code == "window.cancelled":
            self.schedule()
        elif not self._complained:
            self._complained = True
            self._session.told.emit(warning("project.autosave_failed"))
