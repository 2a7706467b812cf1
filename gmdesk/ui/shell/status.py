"""Telling the user what is going on: the status bar and the banner."""

from pathlib import Path

from PySide6.QtCore import QTimer, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QStatusBar, QWidget

from gmdesk.core.messages import Message, Text
from gmdesk.text.words import say, tr
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.labels import label
from gmdesk.ui.widgets.messages import HelpButton, dress

_PATIENCE = 200  # ms before a job is worth a progress bar


class StatusBar(QStatusBar):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._jobs = session.jobs
        self._exported = ""
        self.text = label(wrap=False)
        self.open = QPushButton(tr("Open it"))
        self.open.clicked.connect(self._open_export)
        self.doing = label(wrap=False)
        self.progress = QProgressBar()
        self.progress.setAccessibleName(tr("Progress"))
        self.progress.setFixedWidth(160)
        self.cancel = QPushButton(tr("Cancel"))
        self.cancel.setShortcut("Esc")
        self.cancel.clicked.connect(self._cancel)
        self.addWidget(self.text)
        self.addWidget(self.open)
        self.open.hide()
        self._busy = (self.doing, self.progress, self.cancel)
        for widget in self._busy:
            self.addPermanentWidget(widget)
            widget.hide()
        self.setFixedHeight(self.cancel.sizeHint().height() + 4)
        self._delay = QTimer(self, singleShot=True, interval=_PATIENCE)
        self._delay.timeout.connect(self._show_job)
        self._jobs.changed.connect(self._follow)

    def show_export(self, path: str) -> None:
        self._exported = path
        self.text.setText(tr("Exported to {name}", name=Path(path).name))
        self.open.show()

    def _cancel(self) -> None:
        self._jobs.cancel()
        self.showMessage(tr("Cancelled."), 5000)

    def _open_export(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self._exported))

    def _follow(self) -> None:
        if not self._jobs.busy() or self.progress.isVisible():
            self._delay.stop()
            self._show_job()
        elif not self._delay.isActive():
            self._delay.start()

    def _show_job(self) -> None:
        job = self._jobs.shown()
        for widget in self._busy:
            widget.setVisible(job is not None)
        if job:
            self.doing.setText(job.label)
            self.progress.setValue(round(100 * job.fraction))


class Banner(QWidget):
    """Sentences across the top, until dismissed or the next action. It blocks nothing."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.text = label()
        close = QPushButton(tr("Dismiss"))
        close.clicked.connect(self.hide)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(6, 4, 6, 0)
        self.help = HelpButton()
        layout.addLayout(self.help.beside(self.text), 1)
        layout.addWidget(close)
        self.hide()
        self._lines: list[str] = []
        session.told.connect(self.tell)
        session.history.stack.indexChanged.connect(self.hide)

    def tell(self, text: Text) -> None:
        earlier = [] if self.isHidden() else self._lines[-2:]
        self._lines = list(dict.fromkeys([*earlier, say(text)]))
        dress(
            self.text, text.level if isinstance(text, Message) else "note", "\n".join(self._lines)
        )
        self.help.explain(text)
        self.show()
