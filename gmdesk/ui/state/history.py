"""The project being worked on, and the steps that undo changes to it."""

import time
from dataclasses import replace

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from gmdesk.files.project.model import Project

_GESTURE = 1.0  # seconds within which changes from one control are one step


class _Step(QUndoCommand):
    def __init__(self, history: "History", text: str, after: Project, gesture: str) -> None:
        super().__init__(text)
        self._history, self._gesture, self._time = history, gesture, time.monotonic()
        self._before, self._after = history.project, after
        self._undone = False

    def redo(self) -> None:
        if self._undone:
            self._step(self._before, self._after)
        else:
            self._history.show(self._after)

    def undo(self) -> None:
        self._undone = True
        self._step(self._after, self._before)

    def _step(self, start: Project, end: Project) -> None:
        self._history.stepping = True
        try:
            self._history.show(end)
            self._history.stepped.emit(start, end)
        finally:
            self._history.stepping = False

    def id(self) -> int:
        return 1 if self._gesture else -1

    def mergeWith(self, other: QUndoCommand) -> bool:
        assert isinstance(other, _Step)
        same = (other._gesture, other._after.current) == (self._gesture, self._after.current)
        if not same or other._time - self._time > _GESTURE:
            return False
        self._after, self._time = other._after, other._time
        return True


class History(QObject):
    changed = Signal()
    stepped = Signal(object, object)
    """An undo or a redo went from one project to the other."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = Project()
        self.stack = QUndoStack(self)
        self.stepping = False

    def change(self, text: str, project: Project, gesture: str = "") -> None:
        """Make one undo step. Quick changes that name the same `gesture`, such as a drag, merge."""
        # An undo or redo may close a half-typed box. A new step then would free the running one.
        if not self.stepping:
            self.stack.push(_Step(self, text, project, gesture))

    def show(self, project: Project) -> None:
        """Change the project without an undo step, as when another series is looked at."""
        self.project = project
        self.changed.emit()

    def amend(self, **fields: object) -> None:
        self.show(replace(self.project, **fields))  # type: ignore[arg-type]

    def reset(self, project: Project) -> None:
        """Start afresh from this project, with nothing to undo and nothing unsaved."""
        self.stack.clear()
        self.show(project)
