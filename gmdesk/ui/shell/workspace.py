"""The working layout: series on the left, plot over tables, and the current page's controls."""

from functools import partial
from typing import TYPE_CHECKING, cast

from PySide6.QtCore import QByteArray, QSettings, QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QPushButton,
    QSplitter,
    QStackedWidget,
    QTabBar,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from gmdesk.analyses.subject import shared_name
from gmdesk.analyses.together.declaration import MOST
from gmdesk.app.relatives import totals_by_year
from gmdesk.core.series import Series
from gmdesk.files.project.model import Project
from gmdesk.files.project.navigation import first_change
from gmdesk.text.words import say, series_name, tr
from gmdesk.ui.browser.series_list import SeriesList
from gmdesk.ui.editor.pane import EditorPane
from gmdesk.ui.pages import registry
from gmdesk.ui.pages.page import Page
from gmdesk.ui.pages.working import Working
from gmdesk.ui.plots.view import ChartView
from gmdesk.ui.project.figures import FigureDialog, KeptFigure, copy_figure
from gmdesk.ui.project.notes import Notes
from gmdesk.ui.project.saved_fits import SavedFits
from gmdesk.ui.shell import tab_order
from gmdesk.ui.shell.export_button import ExportButton
from gmdesk.ui.shell.side_panel import SidePanel
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.labels import heading, tip
from gmdesk.ui.widgets.tables import TableStack

if TYPE_CHECKING:
    from gmdesk.app.batch_run import BatchRun
    from gmdesk.ui.pages.batch import BatchPage

_NARROW = 1100  # pixels
_BY_YEAR = "by-year"
"""The tab that goes from counts by age to the projection of their totals."""


class Workspace(QWidget):
    """`offered` holds the pages that apply to the series on show, and `key` names the open one."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._was_shown = False
        self._pages: dict[str, Page] = {}
        self.offered = registry.destinations(None)
        self.key = self._wanted = "fit"
        self._totals: Series | None = None
        self.series_list = SeriesList(session)
        self.saved_fits = SavedFits(session, self)
        self.tabs = QTabBar(expanding=False, drawBase=False)
        self.tabs.setAccessibleName(tr("What to do with the series"))
        self.export = ExportButton(session)
        self.figure = QPushButton(tr("Figure…"))
        self.figure.setToolTip(tr("Save or copy the plot as a figure for a publication."))
        self.figure.clicked.connect(lambda: self.show_figure(self.plot))
        self.figure_dialog: FigureDialog | None = None
        self.title = heading()
        self.views = QStackedWidget()
        self.side = SidePanel(session)
        self.lower_tabs = QTabWidget(documentMode=True)
        self.lower_tabs.tabBar().setAccessibleName(tr("Tables"))
        self.editor = EditorPane(session)
        self.results = TableStack(tr("Results"))
        self.tables = QStackedWidget()
        self.tables.addWidget(self.results)
        self.working = Working(session)
        self.notes = Notes(session)
        self.lower_tabs.addTab(self.editor, tr("Data"))
        self.lower_tabs.addTab(self.tables, tr("Results"))
        self.lower_tabs.addTab(self.working, tr("Working"))
        self.lower_tabs.addTab(self.notes, tr("Notes"))
        self._lay_out()
        self._offer_figures(self.working)
        self.tabs.currentChanged.connect(self._tab_chosen)
        self.tabs.tabBarClicked.connect(self._tab_chosen)
        self.side.pageWanted.connect(self.open_tab)
        self.results.view.selectionModel().currentChanged.connect(self._row_chosen)
        self.editor.wanted.connect(self._show_data)
        session.currentChanged.connect(self._follow_series)
        session.selectionChanged.connect(self._follow_selection)
        session.projectChanged.connect(self._offer_lower_tabs)
        session.history.stepped.connect(self._show_step)
        self._follow_series()

    @property
    def side_page(self) -> Page:
        return self.page(self.key)

    @property
    def plot(self) -> ChartView:
        """The charts on show."""
        view = self.views.currentWidget()
        found = view if isinstance(view, ChartView) else view and view.findChild(ChartView)
        assert isinstance(found, ChartView)
        return found

    @property
    def batch_run(self) -> "BatchRun | None":
        page = cast("BatchPage | None", self._pages.get("batch"))
        return page.run if page else None

    def page(self, key: str) -> Page:
        if key not in self._pages:
            page = self._pages[key] = registry.build(key, self._session)
            page.sectionChanged.connect(self._show_results)
            page.rowPointed.connect(self._point_at_row)
            page.messages.wanted.connect(self.open_tab)
            self.views.addWidget(page.view)
            self.side.add(page)
            self._offer_figures(page.view)
            if page.table:
                self.tables.addWidget(page.table)
        return self._pages[key]

    def open_tab(self, key: str) -> None:
        """Another question brings its table forward, unless the user went back to the fit."""
        self._wanted = key
        if key in self.offered and key != self.key:
            if key != "fit" or self.lower_tabs.currentWidget() is not self.editor:
                self.lower_tabs.setCurrentWidget(self.tables)
            if self.page(key).table:
                self._make_room_below()
        self._activate()

    def open_nth_tab(self, index: int) -> None:
        self._tab_chosen(index if index < self.tabs.count() else -1)

    def show_figure(self, view: ChartView) -> None:
        if view.charts:
            self.figure_dialog = FigureDialog(view, self._kept_figure(view))
            self.figure_dialog.open()

    def copy_figure(self, view: ChartView) -> None:
        if view.charts:
            copy_figure(view, self._kept_figure(view))

    def _kept_figure(self, view: ChartView) -> KeptFigure:
        page = "working" if self.working.isAncestorOf(view) else self.key
        return KeptFigure(self._session, page, self._shown_name())

    def _offer_figures(self, holder: QWidget) -> None:
        for view in [holder] if isinstance(holder, ChartView) else holder.findChildren(ChartView):
            view.figureWanted.connect(self.show_figure)
            view.copyWanted.connect(self.copy_figure)

    def show_notes(self) -> None:
        self.lower_tabs.setTabVisible(self.lower_tabs.indexOf(self.notes), True)
        self.lower_tabs.setCurrentWidget(self.notes)
        self.notes.setFocus()

    def focus_next_pane(self) -> None:
        lower = self.editor if self.editor.isVisible() else self.lower_tabs
        tab_order.next_pane((self._left, self._top, lower, self.side))

    def exported_pages(self) -> list[Page]:
        return [self.page(key) for key in self.export.keys()]  # noqa: SIM118

    def retire(self) -> None:
        """Stop calculating, before these widgets are replaced."""
        for page in self._pages.values():
            page.set_active(False)

    def save_layout(self, settings: QSettings) -> None:
        if self._was_shown:  # one that was never shown has no sizes
            for name, splitter in self._splitters.items():
                settings.setValue(f"layout/{name}", splitter.saveState())

    def restore_layout(self, settings: QSettings) -> None:
        for name, splitter in self._splitters.items():
            if isinstance(state := settings.value(f"layout/{name}"), QByteArray):
                splitter.restoreState(state)

    def showEvent(self, event: QShowEvent) -> None:
        self._was_shown = True
        self._activate()

    def resizeEvent(self, event: object) -> None:
        self.export.set_brief(self.width() < _NARROW)

    def _lay_out(self) -> None:
        self._left = left = _column(self.series_list, self.saved_fits)
        plot = _column(self.title, self.views, stretch=1)
        self.title.setContentsMargins(4, 2, 0, 0)
        rows = _splitter(Qt.Orientation.Vertical, (plot, 400, 3), (self.lower_tabs, 260, 2))
        roomy = self.screen().availableSize().width() >= 1280
        body = _splitter(Qt.Orientation.Horizontal, (rows, 730, 1), (self.side, 360, 0))
        self._top = top = QWidget()
        bar = QHBoxLayout(top)
        bar.setContentsMargins(0, 0, 8, 0)
        bar.addWidget(self.tabs, 1)
        bar.addWidget(self.figure)
        bar.addWidget(self.export)
        right = _column(top, body, stretch=1)
        width = 280 if roomy else 200
        whole = _splitter(Qt.Orientation.Horizontal, (left, width, 0), (right, 1090, 1))
        self._splitters = {"rows": rows, "body": body, "whole": whole}
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 4, 0, 0)
        layout.addWidget(whole)

    def _show_data(self) -> None:
        self.open_tab("fit")
        self.lower_tabs.setCurrentWidget(self.editor)
        self._make_room_below()

    def _make_room_below(self) -> None:
        above, below = self._splitters["rows"].sizes()
        if below < above:
            self._splitters["rows"].setSizes([(above + below) // 2] * 2)

    def _show_step(self, before: Project, after: Project) -> None:
        """Nothing is undone out of sight."""
        if cell := first_change(before, after):
            self.lower_tabs.setCurrentWidget(self.editor)
            self.editor.show_cell(*cell)
        elif before.notes != after.notes:
            self.show_notes()
        for key in self.offered:
            if _choices(before, key) != _choices(after, key):
                self.open_tab(key)

    def _tab_chosen(self, index: int) -> None:
        if index < 0:
            return
        key = self.tabs.tabData(index)
        if key == _BY_YEAR and self._totals:
            # Later, since this replaces the tabs, one of which is still being clicked.
            QTimer.singleShot(0, self, partial(self._project_totals, self._totals.id))
        else:
            self.open_tab(key)

    def _project_totals(self, series_id: str) -> None:
        self._session.select(series_id)
        self.open_tab("projection")

    def _follow_series(self) -> None:
        """The page that the user asked for comes back with the next series to which it applies."""
        series = self._session.series
        self.offered = registry.destinations(series)
        tabs = [(one.key, say(one.title)) for one in self.offered.values() if not one.within]
        self._totals = totals_by_year(self._session.catalog.indexes, series) if series else None
        if self._totals:
            tabs.append((_BY_YEAR, say(registry.TITLES["projection"])))
        bar = self.tabs
        if tabs != [(bar.tabData(index), bar.tabText(index)) for index in range(bar.count())]:
            with QSignalBlocker(bar):
                while bar.count():
                    bar.removeTab(0)
                for key, title in tabs:
                    bar.setTabData(bar.addTab(title), key)
        for button in (self.export, self.figure):
            button.setEnabled(series is not None)
        self._activate()

    def _follow_selection(self) -> None:
        if len(self._session.selected) > 1:
            self.open_tab("together")
        elif self.key == "together":
            self.open_tab("fit")

    def _activate(self) -> None:
        self.key = self._wanted if self._wanted in self.offered else "fit"
        self.export.offer(self.offered, self.key)
        with QSignalBlocker(self.tabs):
            keys = [self.tabs.tabData(index) for index in range(self.tabs.count())]
            self.tabs.setCurrentIndex(keys.index(self.offered[self.key].tab))
        self._show_title()
        self._offer_lower_tabs()
        if not self.isVisible():
            return
        shown = self.side_page
        self.side.show_page(shown, self.offered)
        self.views.setCurrentWidget(shown.view)
        self.tables.setCurrentWidget(shown.table or self.results)
        for page in list(self._pages.values()):
            if page.active != (page is shown):
                page.set_active(not page.active)
        self._show_results()

    def _offer_lower_tabs(self) -> None:
        below = self.lower_tabs
        noted = bool(self._session.project.notes) or below.currentWidget() is self.notes
        below.setTabVisible(below.indexOf(self.notes), noted)
        below.setTabVisible(below.indexOf(self.working), self.key == "fit")

    def _show_results(self) -> None:
        section = self.side_page.section
        self.results.set_tables(section.tables if section else ())
        self._row_chosen()

    def _row_chosen(self) -> None:
        row = self.results.view.currentIndex().row()
        self.side_page.show_row(row if self.results.bar.currentIndex() == 0 else -1)

    def _point_at_row(self, row: int) -> None:
        self.results.bar.setCurrentIndex(0)
        self.results.view.selectRow(row)

    def _shown_name(self) -> str:
        """Of several series, what they have in common."""
        session = self._session
        if session.series is None or self.key != "together":
            return series_name(session.series) if session.series else ""
        return shared_name(session.selected or session.listed[:MOST])

    def _show_title(self) -> None:
        series, here = self._session.series, self.offered[self.key]
        parts = say(here.title) if here.within else "", self._shown_name()
        self.title.setText(": ".join(filter(None, parts)))
        self.title.setToolTip(tip(say(series.title)) if series else "")


def _choices(project: Project, key: str) -> object:
    """A page's settings, less those that the export's list makes."""
    settings = project.settings.get(key, {})
    return {
        name: value for name, value in settings.items() if name not in ("exported", "long_form")
    }


def _column(*widgets: QWidget, stretch: int = 0) -> QWidget:
    holder = QWidget()
    layout = QVBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for index, widget in enumerate(widgets):
        layout.addWidget(widget, int(index == stretch))
    return holder


def _splitter(orientation: Qt.Orientation, *parts: tuple[QWidget, int, int]) -> QSplitter:
    splitter = QSplitter(orientation, childrenCollapsible=False)
    for index, (widget, _, stretch) in enumerate(parts):
        splitter.addWidget(widget)
        splitter.setStretchFactor(index, stretch)
    splitter.setSizes([size for _, size, _ in parts])
    return splitter
