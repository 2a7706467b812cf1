"""Keeping the window responsive while a worker runs Python."""

import gc
import sys
import threading
import time

from PySide6.QtCore import QObject, Qt, QTimer, Signal, Slot
from PySide6.QtGui import QGuiApplication

_COLLECT_EVERY = 40  # ms; often, so that each pass is short
_SWITCH = 0.001  # s; on Windows CPython cuts anything less to 0 ms, and waiting threads spin
_TURN = 0.01  # s for which a worker runs before it lets the window catch up
_PATIENCE = 0.25  # s for which it waits, as the window may itself be waiting for the worker


class Turns(QObject):
    """Lets a worker stand still while the window has work. Make it in the window's thread.

    Every call into Qt gives up the interpreter, and getting it back from a busy worker takes a
    switch interval, or on Windows a clock tick of up to 16 ms. A repaint makes hundreds of calls.
    So the worker puts a question in the window's queue and sleeps until it is answered: at once
    if the window is idle, and otherwise when it has finished, at full speed, what it was doing.
    """

    _asked = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._answered = threading.Event()
        self._answered.set()
        self._since = time.perf_counter()
        self._asked.connect(self._answer, Qt.ConnectionType.QueuedConnection)

    def begin(self) -> None:
        """A job starts with a whole turn, so that a short one never waits."""
        self._since = time.perf_counter()

    def give_way(self) -> None:
        """For the worker to call often."""
        if time.perf_counter() - self._since > _TURN and self._answered.is_set():
            self._answered.clear()
            self._asked.emit()
            self._answered.wait(_PATIENCE)
            self.begin()

    @Slot()
    def _answer(self) -> None:
        self._answered.set()


def share_interpreter() -> None:
    sys.setswitchinterval(_SWITCH)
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
