"""Starting the window."""

import os
import sys
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, QSettings, QTimer
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from gmdesk.resources import FOLDER
from gmdesk.ui.shell import errors
from gmdesk.ui.shell.window import MainWindow
from gmdesk.ui.state import pacing
from gmdesk.version import VERSION


def application() -> QApplication:
    app = QApplication.instance() or QApplication(sys.argv[:1])
    assert isinstance(app, QApplication)
    app.setOrganizationName("gmdesk")
    app.setApplicationName("gmdesk")
    app.setApplicationVersion(VERSION)
    app.setDesktopFileName("gmdesk")
    app.setWindowIcon(QIcon(str(FOLDER / "icons" / "gmdesk.svg")))
    return app


class _FinderFiles(QObject):
    """macOS hands over a double-clicked file as an event, not as an argument."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            self._window.open_paths([event.file()])
        return False


def run(paths: Sequence[str] = ()) -> int:
    app = application()
    pacing.share_interpreter()
    pacing.collect_when_away(app)
    if folder := os.environ.get("GMDESK_SELF_CHECK"):
        from gmdesk.ui.shell.self_check import self_check

        return self_check(Path(folder), paths)
    settings = QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "gmdesk", "gmdesk")
    window = MainWindow(settings)
    errors.install(window, window.files, window.session)
    if sys.platform == "darwin":
        app.installEventFilter(_FinderFiles(window))
    window.show()

    def begin() -> None:
        window.files.offer_recovery()
        window.open_paths(paths)

    QTimer.singleShot(0, window, begin)
    try:
        return app.exec()
    finally:
        window.session.jobs.close()
