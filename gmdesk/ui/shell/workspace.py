"""The working layout: series on the left, plot over tables, and the current tab's controls."""

from PySide6.QtCore import QByteArray, QSettings, QSignalBlocker, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QPushButton,
    QScrollArea,
    QSplitter,
    QStackedWidget,
    QTabBar,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from gmdesk.files.project.model import Project, Settings
from gmdesk.files.project.navigation import first_change
from gmdesk.text.words import say, series_name, tr
from gmdesk.ui.browser.series_list import SeriesList
from gmdesk.ui.editor.pane import EditorPane
from gmdesk.ui.pages.page import Page
from gmdesk.ui.pages.registry import LOWER, SIDE, TABS
from gmdesk.ui.pages.working import Working
from gmdesk.ui.plots.view import ChartView
from gmdesk.ui.project.notes import Notes
from gmdesk.ui.project.saved_fits import SavedFits
from gmdesk.ui.shell import tab_order
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.labels import heading, tip
from gmdesk.ui.widgets.tables import TableStack


class Workspace(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._was_shown = False
        self._pages: dict[str, Page] = {}
        self._scrollers: dict[str, QScrollArea] = {}
        self.series_list = SeriesList(session)
        self.saved_fits = SavedFits(session, self)
        self.side_tabs = QTabBar()
        self.side_tabs.setAccessibleName(tr("What to do with the series"))
        self.side_tabs.setExpanding(False)
        self.side_tabs.setDrawBase(False)
        for tab in SIDE:
            self.side_tabs.addTab(say(tab.title))
        self.export = QPushButton(tr("Export to Excel…"))
        self.title = heading()
        self.views = QStackedWidget()
        self.lower_tabs = QTabWidget()
        self.lower_tabs.setDocumentMode(True)
        self.lower_tabs.tabBar().setAccessibleName(tr("Tables"))
        self.editor = EditorPane(session)
        self.results = TableStack(tr("Results"))
        self.working = Working(session)
        self.notes = Notes(session)
        self._holders = {tab.key: _scroller() for tab in LOWER}
        self.lower_tabs.addTab(self.editor, tr("Data"))
        self.lower_tabs.addTab(self.results, tr("Results"))
        self.lower_tabs.addTab(self.working, tr("Working"))
        for tab in LOWER:
            self.lower_tabs.addTab(self._holders[tab.key], say(tab.title))
        self.lower_tabs.addTab(self.notes, tr("Notes"))
        self._controls = QStackedWidget()
        self._lay_out()
        self.side_tabs.currentChanged.connect(self._side_chosen)
        self.side_tabs.tabBarClicked.connect(self._side_clicked)
        self.lower_tabs.currentChanged.connect(self._lower_chosen)
        self.results.view.selectionModel().currentChanged.connect(self._row_chosen)
        self.editor.wanted.connect(self._show_data)
        session.currentChanged.connect(self._show_title)
        session.history.stepped.connect(self._show_step)
        self._show_title()

    @property
    def side_page(self) -> Page:
        return self.page(SIDE[self.side_tabs.currentIndex()].key)

    @property
    def plot(self) -> ChartView:
        """The charts on show."""
        view = self.views.currentWidget()
        found = view if isinstance(view, ChartView) else view and view.findChild(ChartView)
        assert isinstance(found, ChartView)
        return found

    def page(self, key: str) -> Page:
        if key not in self._pages:
            page = self._pages[key] = TABS[key].build(self._session)
            page.sectionChanged.connect(self._show_results)
            page.rowPointed.connect(self._point_at_row)
            page.batchWanted.connect(self._export_listed)
            self.views.addWidget(page.view)
            if key in self._holders:
                self._holders[key].setWidget(page)
            else:
                scroller = self._scrollers[key] = _scroller()
                scroller.setWidget(page)
                self._controls.addWidget(scroller)
        return self._pages[key]

    def open_tab(self, key: str) -> None:
        if key in self._holders:
            self.lower_tabs.setCurrentWidget(self._holders[key])
        else:
            self.side_tabs.setCurrentIndex(SIDE.index(TABS[key]))

    def focus_next_pane(self) -> None:
        lower = self.editor if self.editor.isVisible() else self.lower_tabs
        tab_order.next_pane((self._left, self._top, lower, self._controls))

    def exported_pages(self) -> list[Page]:
        """The tabs that gave an answer, but not those last used for another workbook."""
        settings = self._session.project.settings
        wanted = [key for key in TABS if key != "fit" and settings.get(key, {}).get("exported")]
        return [page for page in map(self.page, wanted) if page.active or page.seen_here]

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

    def _lay_out(self) -> None:
        self._left = left = _column(self.series_list, self.saved_fits)
        plot = _column(self.title, self.views, stretch=1)
        self.title.setContentsMargins(4, 2, 0, 0)
        rows = _splitter(Qt.Orientation.Vertical, (plot, 400, 3), (self.lower_tabs, 260, 2))
        body = _splitter(Qt.Orientation.Horizontal, (rows, 730, 1), (self._controls, 350, 0))
        self._top = top = QWidget()
        bar = QHBoxLayout(top)
        bar.setContentsMargins(0, 0, 8, 0)
        bar.addWidget(self.side_tabs, 1)
        bar.addWidget(self.export)
        right = _column(top, body, stretch=1)
        width = 270 if self.screen().availableSize().width() >= 1280 else 200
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
            self.lower_tabs.setCurrentWidget(self.notes)
        for key in TABS:
            if before.settings.get(key) != after.settings.get(key):
                self.open_tab(key)

    def _export_listed(self, extras: Settings) -> None:
        from gmdesk.ui.pages.batch import BatchPage

        self.open_tab("batch")
        page = self.page("batch")
        assert isinstance(page, BatchPage)
        page.change(**extras)
        page.fit_listed.click()
        self.export.click()

    def _side_chosen(self) -> None:
        """Another question: its table comes forward, unless the user went back to the fit."""
        if self.side_tabs.currentIndex() or self.lower_tabs.currentWidget() is not self.editor:
            self.lower_tabs.setCurrentWidget(self.results)
        self._activate()

    def _side_clicked(self, index: int) -> None:
        """The tab was open all along, but Compare or Batch had the plot."""
        if index == self.side_tabs.currentIndex() and self._lower_key():
            self.lower_tabs.setCurrentWidget(self.results)

    def _lower_key(self) -> str | None:
        below = self.lower_tabs.currentWidget()
        return next((key for key, holder in self._holders.items() if holder is below), None)

    def _lower_chosen(self) -> None:
        """Compare and Batch start from the recipe, so it comes into sight; and they need room."""
        if self._lower_key():
            with QSignalBlocker(self.side_tabs):
                self.side_tabs.setCurrentIndex(0)
            self._make_room_below()
        self._activate()

    def _activate(self) -> None:
        if not self.isVisible():
            return
        side, lower = self.side_page, self.page(key) if (key := self._lower_key()) else None
        self._controls.setCurrentWidget(self._scrollers[side.key])
        self.views.setCurrentWidget((lower or side).view)
        for page in list(self._pages.values()):
            if page.active != (page in (side, lower)):
                page.set_active(not page.active)
        self._show_results()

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

    def _show_title(self) -> None:
        series = self._session.series
        self.title.setText(series_name(series) if series else "")
        self.title.setToolTip(tip(say(series.title)) if series else "")
        self.export.setEnabled(series is not None)


def _scroller() -> QScrollArea:
    """Around a tab, so that on a small screen it does not push the other panes away."""
    scroller = QScrollArea(widgetResizable=True)
    scroller.setFrameShape(QFrame.Shape.NoFrame)
    scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return scroller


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
