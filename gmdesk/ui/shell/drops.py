"""What is dragged in from another program is only ever copied.

With Shift held a drag proposes a move, and Explorer deletes a file whose move was accepted. Qt's
own text boxes accept whatever is proposed, so drags are caught at the window, before any widget.
"""

from collections.abc import Callable

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Qt, QTimer, Slot
from PySide6.QtGui import QDragEnterEvent, QDragMoveEvent, QDropEvent, QGuiApplication, QWindow
from PySide6.QtWidgets import QWidget

_COPY = Qt.DropAction.CopyAction


class Drops(QObject):
    """Guards the main window and every dialog. Files dropped anywhere on the first are opened."""

    def __init__(self, window: QWidget, open_paths: Callable[[list[str]], None]) -> None:
        super().__init__(window)
        self._window, self._open_paths = window, open_paths
        self._passing = False
        window.setAcceptDrops(True)
        app = QGuiApplication.instance()
        assert isinstance(app, QGuiApplication)
        # Not a filter on the application, which would send every event of every widget to Python.
        app.focusWindowChanged.connect(self.guard)

    @Slot(QWindow)
    def guard(self, window: QWindow | None) -> None:
        if window:
            window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent) or self._passing or event.source():
            return False
        paths = [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]
        if not event.possibleActions() & _COPY:
            taken = False
        elif paths and watched is self._window.windowHandle():
            taken = True
            if event.type() == QEvent.Type.Drop:  # later, or a question would hold up Explorer
                QTimer.singleShot(0, self, lambda: self._open_paths(paths))
        else:
            taken = self._offer_copy(watched, event)
        event.setDropAction(_COPY)
        event.setAccepted(taken)
        return True

    def _offer_copy(self, window: QObject, event: QDropEvent) -> bool:
        """Pass on a drag that allows nothing else, and say whether a widget took it."""
        rest = _COPY, event.mimeData(), event.buttons(), Qt.KeyboardModifier.NoModifier
        copy = QDropEvent(event.position(), *rest)
        if isinstance(event, QDragMoveEvent):
            kind = QDragEnterEvent if isinstance(event, QDragEnterEvent) else QDragMoveEvent
            copy = kind(event.position(), *rest)
        copy.setAccepted(event.isAccepted())
        self._passing = True
        try:
            QCoreApplication.sendEvent(window, copy)
        finally:
            self._passing = False
        return copy.isAccepted()
