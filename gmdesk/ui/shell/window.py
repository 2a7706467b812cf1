"""The main window: it holds the session, and shows the start screen or the workspace."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QSettings, QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QGuiApplication, QPaintEvent, QShowEvent
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QVBoxLayout, QWidget

from gmdesk.app.series_index import Listed
from gmdesk.core.fitting.examples import Example, StarterTask
from gmdesk.text.words import say, series_name
from gmdesk.ui.project.exporting import Exporter, Writing
from gmdesk.ui.project.files import Files
from gmdesk.ui.shell import tab_order
from gmdesk.ui.shell.drops import Drops
from gmdesk.ui.shell.language import apply_language
from gmdesk.ui.shell.menus import Menus
from gmdesk.ui.shell.start import StartScreen, task_book
from gmdesk.ui.shell.status import Banner, StatusBar
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.clipboard import CopyKey
from gmdesk.ui.widgets.theme import apply_theme

if TYPE_CHECKING:
    from gmdesk.ui.shell.workspace import Workspace

_FIRST_SIZE = QSize(1366, 768)
_NAMED_FROM = 200  # series looked at to name their workbook
_AFTER_PAINT = 50  # ms for the start screen to reach the display


class MainWindow(QMainWindow):
    def __init__(self, settings: QSettings) -> None:
        super().__init__()
        self.settings = settings
        self.session = Session(self)
        self.files = Files(self, self.session, settings)
        self.exporter = Exporter(self, self.session, settings)
        self._waiting: list[str] = []
        self._shown: object = None
        self._workspace: Workspace | None = None
        self._painted = self._outdated = False
        self._drops = Drops(self, self.open_paths)
        CopyKey(self)
        self._build()
        self.session.projectChanged.connect(self._follow_project)
        self.session.jobs.changed.connect(self._open_next, Qt.ConnectionType.QueuedConnection)
        self.session.jobs.changed.connect(self._rebuild, Qt.ConnectionType.QueuedConnection)
        self.files.arriving.connect(self._make_way)
        self.files.changed.connect(self._show_title)
        geometry = settings.value("layout/window")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            room = self.screen().availableSize()
            self.resize(_FIRST_SIZE)
            small = room.boundedTo(_FIRST_SIZE + QSize(80, 80)) == room
            if small and QGuiApplication.platformName() != "offscreen":
                self.resize(room * 0.9)
                self.setWindowState(Qt.WindowState.WindowMaximized)

    @property
    def workspace(self) -> "Workspace":
        """Made when first needed, so that the start screen does not wait for the plots' library."""
        if self._workspace is None:
            from gmdesk.ui.shell.workspace import Workspace

            self._workspace = made = Workspace(self.session)
            made.restore_layout(self.settings)
            made.export.clicked.connect(self.export)
            made.side.manyWanted.connect(self._export_many)
            self._screens.addWidget(made)
            self._menus.complete(made)
        return self._workspace

    @property
    def menus(self) -> Menus:
        """With all their commands, which takes a workspace."""
        self._get_ready()
        return self._menus

    def preference(self, name: str) -> str:
        return str(self.settings.value(f"view/{name}", "system"))

    def prefer(self, name: str, value: str) -> None:
        """Change the language, decimal mark or theme, by making the widgets again."""
        self.settings.setValue(f"view/{name}", value)
        self._outdated = True
        QTimer.singleShot(0, self, self._rebuild)  # the menu that asked is about to go

    def open_paths(self, paths: Sequence[str]) -> None:
        """Open files one after another."""
        self._waiting.extend(paths)
        self._open_next()

    def open_example(self, example: Example) -> None:
        stack = self.session.history.stack
        was_clean = stack.isClean() and not self.session.project.documents
        self.session.keep(example.series, example.recipe, tuple(example.others.values()))
        if was_clean:  # looking at an example is no work to be saved
            stack.setClean()

    def open_task(self, task: StarterTask) -> None:
        self.files.open_example(task_book(task), lambda: self.workspace.open_tab(task.tab))

    def show_manual(self, *topics: str) -> None:
        self._menus.show_manual(*topics)

    def tab_on_show(self) -> str:
        """As the manual knows it."""
        if self._screens.currentWidget() is self.start or not (series := self.session.series):
            return "start"
        by_age = self.workspace.key == "projection" and series.axis.kind != "year"
        return "older-ages" if by_age else self.workspace.key

    def show_start(self) -> None:
        self.start.refresh()
        self._screens.setCurrentWidget(self.start)

    def show_workspace(self) -> None:
        self._screens.setCurrentWidget(self.workspace)

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._painted:
            self._painted = True
            QTimer.singleShot(_AFTER_PAINT, self, self._get_ready)
        super().paintEvent(event)

    def focusNextPrevChild(self, forwards: bool) -> bool:
        tab_order.follow_layout(self)
        return super().focusNextPrevChild(forwards)

    def showEvent(self, event: QShowEvent) -> None:
        self._drops.guard(self.windowHandle())  # a drop may come before the focus ever does
        super().showEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_close():
            event.ignore()
            return
        self.settings.setValue("layout/window", self.saveGeometry())
        if self._workspace:
            self._workspace.save_layout(self.settings)
        self.session.jobs.close()
        event.accept()

    def _build(self) -> None:
        apply_language(self.preference("language"), self.preference("decimal"))
        apply_theme(self.preference("theme"))
        self.banner = Banner(self.session)
        self.start = StartScreen(self.files, self.session)
        self.start.exampleChosen.connect(self.open_example)
        self.start.taskChosen.connect(self.open_task)
        self.start.manual.clicked.connect(lambda: self.show_manual("tab:start"))
        self.start.back.clicked.connect(self.show_workspace)
        self._workspace = None
        self._screens = QStackedWidget()
        self._screens.addWidget(self.start)
        centre = QWidget()
        layout = QVBoxLayout(centre)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.banner)
        layout.addWidget(self._screens, 1)
        self.setCentralWidget(centre)
        self.status = StatusBar(self.session)
        self.exporter.written.connect(self.status.show_export)
        self.setStatusBar(self.status)
        self._menus = Menus(self, self.session, self.files)
        self.setMenuBar(self._menus)
        self._shown = None
        self._follow_project()
        self._show_title()

    def _get_ready(self) -> None:
        """Make now what would otherwise hold up the first file's arrival."""
        self.workspace.page("fit").ensurePolished()
        self.workspace.ensurePolished()

    def _rebuild(self) -> None:
        """Not during a job: a batch would be lost, and an export would be in two languages."""
        if not self._outdated or self.session.jobs.busy():
            return
        self._outdated = False
        self.workspace.save_layout(self.settings)
        self.workspace.retire()
        key, lower = self.workspace.key, self.workspace.lower_tabs.currentIndex()
        self._build()
        self.workspace.open_tab(key)
        self.workspace.lower_tabs.setCurrentIndex(lower)
        self.session.reload()

    def export(self) -> None:
        if series := self.session.series:
            self.exporter.ask(series_name(series), self.exported)

    def exported(self) -> Writing:
        """The page on show and those that are ticked, as they stand now."""
        from gmdesk.ui.project.export_contents import of_pages

        return of_pages(self.session, self.workspace.exported_pages)

    def _export_many(self, series: Listed) -> None:
        from gmdesk.analyses.subject import shared_name
        from gmdesk.ui.project.export_contents import of_many

        title = say(self.workspace.offered[self.workspace.key].title)
        name = f"{title} {shared_name([*series[:_NAMED_FROM], series[-1]])}"
        space = self.workspace
        self.exporter.ask(
            name, lambda: of_many(self.session, space.exported_pages, series, space.batch_run)
        )

    def _make_way(self) -> None:
        self._shown = None
        self.show_workspace()

    def _open_next(self) -> None:
        if self._waiting and not self.session.jobs.busy():
            self.files.open_path(self._waiting.pop(0))

    def _follow_project(self) -> None:
        project = self.session.project
        content = (project.documents, project.derived, project.current)
        if content != self._shown:
            self._shown = content
            if project.documents or project.derived or project.saved_fits:
                self.show_workspace()
            else:
                self.show_start()

    def _show_title(self) -> None:
        self.setWindowTitle(self.files.title())
