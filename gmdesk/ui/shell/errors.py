"""What happens on an exception that nobody expected: keep the work, log it, and say so once."""

import contextlib
import logging
import logging.handlers
import platform
import sys
import time
import traceback
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal, qVersion
from PySide6.QtGui import QFontDatabase, QGuiApplication
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPlainTextEdit, QVBoxLayout, QWidget

from gmdesk.text.words import tr
from gmdesk.ui.project.files import Files
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.dialogs import data_folder
from gmdesk.ui.widgets.labels import hint, label
from gmdesk.version import VERSION

_QUIET = 60.0  # seconds for which a fault stays unmentioned after it last happened
_MOST_SHOWN = 10
_log = logging.getLogger("gmdesk")


class FaultDialog(QDialog):
    def __init__(self, window: QWidget, kept: bool, log: str) -> None:
        super().__init__(window)
        self.setWindowTitle(tr("Something went wrong"))
        self.text = label(
            tr("gmdesk had an internal error. Your work is safe, and you can carry on.")
            if kept
            else tr("gmdesk had an internal error. Your work is still here: save it now.")
        )
        self.details = QPlainTextEdit(readOnly=True)
        self.details.setAccessibleName(tr("Details of the fault"))
        self.details.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.details.setPlainText(_versions())
        buttons = QDialogButtonBox()
        self.copy = buttons.addButton(tr("Copy the details"), buttons.ButtonRole.ActionRole)
        buttons.addButton(tr("Close"), buttons.ButtonRole.RejectRole).setDefault(True)
        self.copy.clicked.connect(self._copy)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self.text)
        layout.addWidget(label(tr("To report it, send these details and say what you were doing.")))
        layout.addWidget(self.details, 1)
        if log:
            layout.addWidget(hint(tr("They are also in {path}", path=log)))
        layout.addWidget(buttons)
        self.resize(680, 400)

    def _copy(self) -> None:
        QGuiApplication.clipboard().setText(self.details.toPlainText())


def _versions() -> str:
    python = platform.python_version()
    return f"gmdesk {VERSION}, Python {python}, Qt {qVersion()}, {platform.platform()}\n"


class Faults(QObject):
    _raised = Signal(object)

    def __init__(self, window: QWidget, files: Files) -> None:
        super().__init__(window)
        self._window, self._files = window, files
        self.dialog: FaultDialog | None = None
        self._seen: dict[object, float] = {}
        self._shown = 0
        self._path = data_folder("logs") / "gmdesk.log"
        self._handler = _LogFile(self._path, "a", 500_000, 2, "utf-8", delay=True)
        self._handler.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
        _log.addHandler(self._handler)
        self._previous, sys.excepthook = sys.excepthook, self._hook
        # Queued: the exception may come from another thread, or from the middle of a repaint.
        self._raised.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def uninstall(self) -> None:
        sys.excepthook = self._previous
        _log.removeHandler(self._handler)
        self._handler.close()

    def _hook(self, kind: type, error: BaseException, trace: TracebackType | None) -> None:
        self.report(error)

    def report(self, error: BaseException) -> None:
        if isinstance(error, KeyboardInterrupt):
            return
        frames = traceback.extract_tb(error.__traceback__)
        fault = type(error), *((frame.filename, frame.lineno) for frame in frames[-1:])
        last, self._seen[fault] = self._seen.get(fault), time.monotonic()
        if last is not None and time.monotonic() - last < _QUIET:
            return
        text = "".join(traceback.format_exception(error))
        _log.error("%s%s", _versions(), text)
        with contextlib.suppress(Exception):  # there may be no standard error, nor a window
            sys.stderr.write(text)
        with contextlib.suppress(RuntimeError):
            self._raised.emit(text)

    def _show(self, text: str) -> None:
        if not (self.dialog and self.dialog.isVisible()):
            try:
                kept = self._files.autosave_now()
            except Exception:
                _log.exception("No recovery copy could be made")
                kept = False
            if self.dialog:
                self.dialog.deleteLater()
            log = str(self._path) if self._handler.stream else ""
            self.dialog, self._shown = FaultDialog(self._window, kept, log), 0
            self.dialog.open()
        self._shown += 1
        if self._shown <= _MOST_SHOWN:
            self.dialog.details.appendPlainText(text)


class _LogFile(logging.handlers.RotatingFileHandler):
    """Made at the first fault. A log that cannot be written is not a second fault."""

    def emit(self, record: logging.LogRecord) -> None:
        with contextlib.suppress(OSError):
            Path(self.baseFilename).parent.mkdir(parents=True, exist_ok=True)
            super().emit(record)

    def handleError(self, record: logging.LogRecord) -> None:
        pass


def install(window: QWidget, files: Files, session: Session) -> Faults:
    faults = Faults(window, files)
    session.jobs.crashed.connect(faults.report)
    return faults
