"""Work done off the window's thread: numbered requests, of which the latest on a channel wins."""

import itertools
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, QThread, QTimer, Signal, Slot
from shiboken6 import isValid

from gmdesk.core.cancellation import listening
from gmdesk.core.messages import Message, Refusal
from gmdesk.core.progress import Cancelled, Progress
from gmdesk.ui.state.pacing import Turns

_REPORT_EVERY = 0.05  # seconds


@dataclass(eq=False)
class Job:
    number: int
    channel: str
    label: str
    work: Callable[[Progress], Any]
    done: Callable[[Any], None]
    refused: Callable[[Message], None] | None
    # An event and not a signal: a signal would reach the worker only after the job.
    stop: threading.Event = field(default_factory=threading.Event)
    fraction: float = 0.0


class _Worker(QObject):
    requested = Signal(object)
    advanced = Signal()
    ended = Signal(object, object, object)

    def __init__(self, turns: Turns) -> None:
        super().__init__()
        self._turns = turns

    @Slot(object)
    def run(self, job: Job) -> None:
        self._turns.begin()
        reported = time.monotonic()

        def progress(fraction: float) -> None:
            nonlocal reported
            if job.stop.is_set():
                raise Cancelled
            job.fraction = fraction
            if time.monotonic() - reported > _REPORT_EVERY:
                reported = time.monotonic()
                self.advanced.emit()
            self._turns.give_way()

        try:
            progress(0.0)
            with listening(lambda: progress(job.fraction)):
                result = job.work(progress)
            self.ended.emit(job, result, None)
        except Exception as error:
            self.ended.emit(job, None, error)


class Jobs(QObject):
    """Two long-lived threads, so that a fit does not wait behind a batch or an export."""

    changed = Signal()
    refused = Signal(object)
    """A `Message` from a job that named no handler of its own."""
    cancelled = Signal()
    crashed = Signal(object)
    """An unexpected exception."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._numbers = itertools.count()
        self._latest: dict[str, Job] = {}
        self._lanes: dict[bool, tuple[QThread, _Worker]] = {}
        self._closed = False

    def submit(
        self,
        channel: str,
        work: Callable[[Progress], Any],
        done: Callable[[Any], None],
        refused: Callable[[Message], None] | None = None,
        *,
        label: str = "",
        slow: bool = False,
    ) -> None:
        """Run `work` in a worker, then call `done` or `refused` in the window's thread.

        `work` must touch no widget. If the user cancels, `refused` is told so.
        """
        if self._closed:
            return
        self.drop(channel)
        job = self._latest[channel] = Job(next(self._numbers), channel, label, work, done, refused)
        # Only when the window has finished what it is doing, which the worker would slow down.
        QTimer.singleShot(0, self, partial(self._begin, job, slow))
        self.changed.emit()

    def busy(self, channel: str | None = None) -> bool:
        return bool(self._latest) if channel is None else channel in self._latest

    def shown(self) -> Job | None:
        """The oldest running job, for the status bar."""
        return min(self._latest.values(), key=lambda job: job.number, default=None)

    def drop(self, channel: str) -> None:
        """Stop a job whose result nobody wants any more."""
        if job := self._latest.pop(channel, None):
            job.stop.set()
            self.changed.emit()

    def cancel(self) -> None:
        """Stop everything, at the user's request."""
        self.cancelled.emit()
        for job in list(self._latest.values()):
            self.drop(job.channel)
            self._tell(job.refused, Message("window.cancelled"))

    def close(self) -> None:
        self._closed = True
        for channel in list(self._latest):
            self.drop(channel)
        for thread, _ in self._lanes.values():
            thread.quit()
            thread.wait()
        self._lanes.clear()

    def _begin(self, job: Job, slow: bool) -> None:
        if not job.stop.is_set():
            self._worker(slow).requested.emit(job)

    def _worker(self, slow: bool) -> _Worker:
        if slow not in self._lanes:
            thread, worker = QThread(), _Worker(Turns(self))
            thread.setStackSize(16 << 20)  # macOS's 512 kB is too little for OpenBLAS
            worker.moveToThread(thread)
            worker.requested.connect(worker.run)
            worker.advanced.connect(self.changed)
            worker.ended.connect(self._end)
            thread.start()
            self._lanes[slow] = thread, worker
        return self._lanes[slow][1]

    @Slot(object, object, object)
    def _end(self, job: Job, result: object, error: Exception | None) -> None:
        if self._latest.get(job.channel) is not job:
            return
        del self._latest[job.channel]
        try:
            if error is None:
                self._tell(job.done, result)
            elif isinstance(error, Refusal):
                self._tell(job.refused or self.refused.emit, error.message)
            elif isinstance(error, MemoryError):
                self._tell(
                    job.refused or self.refused.emit, Message("window.no-memory", {}, "error")
                )
            else:
                self._tell(job.refused, Message("window.failed", {"reason": repr(error)}, "error"))
                self.crashed.emit(error)
        finally:
            self.changed.emit()

    @staticmethod
    def _tell(handler: Callable[[Any], None] | None, value: object) -> None:
        owner = getattr(handler, "__self__", None)
        if handler and (not isinstance(owner, QObject) or isValid(owner)):
            handler(value)
