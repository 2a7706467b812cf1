"""Keeping the window responsive while a worker runs Python."""

import gc
import sys

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QGuiApplication

_COLLECT_EVERY = 40  # ms; often, so that each pass is short


def share_interpreter() -> None:
    # Every call into Qt gives up the interpreter; at the usual 5 ms, getting it back from a busy
    # worker would make one repaint take a second.
    sys.setswitchinterval(0.0002)
    # Python collects garbage in whichever thread allocates. A worker that destroys Qt objects can
    # deadlock with the window, so only the window's thread collects.
    gc.disable()
    app = QGuiApplication.instance()
    assert app
    if not app.findChild(QTimer, "collector"):
        timer = QTimer(app, interval=_COLLECT_EVERY)
        timer.setObjectName("collector")
        timer.timeout.connect(_collect_young)
        timer.start()


def _collect_young() -> None:
    if gc.get_count()[0] > gc.get_threshold()[0]:
        gc.collect(1)


def collect_when_away(app: QGuiApplication) -> None:
    """A full collection stops every thread for up to 0.3 s with a large workbook open."""
    app.applicationStateChanged.connect(_collect)


def _collect(state: Qt.ApplicationState) -> None:
    if state != Qt.ApplicationState.ApplicationActive:
        gc.collect()
