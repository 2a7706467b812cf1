"""Keeping the window responsive while a worker runs Python."""

import gc
import sys

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication


def share_interpreter() -> None:
    # Every call into Qt gives up the interpreter; at the usual 5 ms, getting it back from a busy
    # worker would make one repaint take a second.
    sys.setswitchinterval(0.0002)
    # A full garbage collection stops every thread for up to 0.3 s with a large workbook open, and
    # could destroy a plot's items in a worker. So it waits until the user is in another program.
    gc.set_threshold(*gc.get_threshold()[:2], 10**9)


def collect_when_away(app: QGuiApplication) -> None:
    app.applicationStateChanged.connect(_collect)


def _collect(state: Qt.ApplicationState) -> None:
    if state != Qt.ApplicationState.ApplicationActive:
        gc.collect()
