"""The Data tab: it keeps the grid on the right sheet, and marks the current series in it."""

from collections.abc import Container
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtWidgets import (
    QAbstractItemView,
    QHBoxLayout,
    QMenu,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from gmdesk.app.catalog import Place
from gmdesk.core.messages import note
from gmdesk.core.series import Series
from gmdesk.files.finding.result import Reading, Selection
from gmdesk.files.project.editing import holds
from gmdesk.files.project.navigation import Spot
from gmdesk.files.roster import series_at
from gmdesk.text.words import series_name, tr
from gmdesk.ui.editor.actions import Actions
from gmdesk.ui.editor.bars import CellLine, FindBar, SheetTabs, side_scroller
from gmdesk.ui.editor.commands import EditCommands
from gmdesk.ui.editor.grid import Grid
from gmdesk.ui.editor.layout_bar import LayoutBar
from gmdesk.ui.editor.notices import NoticeBar, RepairButton, repair_text
from gmdesk.ui.editor.source import CellSource
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.labels import literal


@dataclass(frozen=True)
class _View:
    """How the user left a sheet."""

    spot: Spot
    scroll: tuple[int, int]
    widths: dict[int, int]


_MOST_SELECTED = 2000  # series; those of a selection are listed last


def _place(series: Series) -> Place:
    return (series.book, series.sheet) if series.book else ("", series.id)


class EditorPane(QWidget):
    wanted = Signal()
    """The cells need room: a workbook has no series, or a layout is to be corrected."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.grid = Grid()
        self.commands = EditCommands(self.grid, CellSource(session))
        self.line, self.sheets = CellLine(self.grid), SheetTabs()
        self.finder = FindBar(self.grid, session)
        self.layouts = LayoutBar(self.grid, self.commands)
        self.notices = NoticeBar(self.grid, self.commands, self.layouts)
        self.repair_button = RepairButton(self.grid, self.commands)
        self.menu = Actions(
            self.grid,
            self.commands,
            self.finder,
            self.sheets,
            pick=self.pick,
            make=self.notices.ask_labels,
            layouts=self.layouts.toggle,
            next_flaw=self.notices.next_flaw,
        )
        self.edit_actions = self.menu.listed
        self._views: dict[Place, _View] = {}
        self._content: object = None
        self._marked: object = None
        self._books: set[str] = set()
        self._followed = ""
        self._edited = False  # and the session has yet to catch up
        self._reading = Reading()
        self._unrevealed = False
        self._had_series = True
        self._awaited: Selection | None = None
        self._before: Container[str] = ()
        self._lay_out()
        self.sheets.chosen.connect(self._show)
        self.layouts.toggled.connect(self._follow_layouts)
        self.notices.selected.connect(self._await)
        for part in (self.grid, self.grid.horizontalHeader(), self.grid.verticalHeader()):
            part.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            part.customContextMenuRequested.connect(self._offer_menu)
        session.jobs.changed.connect(self._caught_up, Qt.ConnectionType.QueuedConnection)
        session.projectChanged.connect(self._follow_project)
        session.catalogChanged.connect(self._follow_catalog)
        session.currentChanged.connect(self._follow_series)
        self._follow_series()
        self._follow_project()

    def _lay_out(self) -> None:
        self.pick_button, self.layout_button = QToolButton(), QToolButton()
        for button, action, text in (
            (self.pick_button, self.menu.pick, tr("Show its series")),
            (self.layout_button, self.menu.layouts, tr("Table layout")),
        ):
            action.setIconText(text)
            action.setToolTip(action.text())
            button.setDefaultAction(action)
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        top, bottom = QHBoxLayout(), QHBoxLayout()
        top.addWidget(self.line, 1)
        top.addWidget(self.pick_button)
        top.addWidget(self.layout_button)
        bottom.addWidget(self.sheets, 3)
        bottom.addWidget(self.finder)
        bottom.addWidget(side_scroller(self.grid), 1, Qt.AlignmentFlag.AlignVCenter)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(2, 2, 2, 0)
        layout.setSpacing(2)
        layout.addLayout(top)
        layout.addWidget(self.layouts)
        layout.addWidget(self.grid, 1)
        layout.addWidget(self.notices)
        layout.addLayout(bottom)
        self.setFocusProxy(self.grid)

    @property
    def source(self) -> CellSource:
        return self.commands.source

    def show_cell(self, book: str, sheet: str, row: int, column: int) -> None:
        if CellSource(self._session, (book, sheet)).content:
            self._show((book, sheet))
            self._unrevealed = False
            self._followed = self._session.project.current or ""  # which must not take it away
            self.grid.go(row, column)

    def pick(self) -> None:
        """Show the series of the cell under the cursor; again for the next, if it has several."""
        ids = [series.id for series in series_at(self.source.found.series, *self.grid.spot)]
        current = self._session.project.current
        if not ids:
            self._session.told.emit(note("editor.no_series_here"))
        else:
            self._session.select(ids[(ids.index(current) + 1) % len(ids) if current in ids else 0])

    def showEvent(self, event: Any) -> None:
        self.menu.enable(self._content is not None)
        if self._unrevealed:
            self.layout().activate()  # type: ignore[union-attr]
            self._reveal()

    def hideEvent(self, event: Any) -> None:
        self.menu.enable(False)

    def _show(self, place: Place) -> None:
        if place == self.source.place and self._content:
            return
        grid = self.grid
        grid.finish_typing()
        self.line.enter()
        across, down = grid.horizontalScrollBar(), grid.verticalScrollBar()
        usual = grid.horizontalHeader().defaultSectionSize()
        columns = range(min(grid.cells.columnCount(), 500))
        widths = {column: grid.columnWidth(column) for column in columns}
        widths = {column: width for column, width in widths.items() if width != usual}
        self._views[self.source.place] = _View(grid.spot, (across.value(), down.value()), widths)
        for column in widths:
            grid.setColumnWidth(column, usual)
        source = self.commands.source = CellSource(self._session, place)
        self._content, self._awaited, self._reading = source.content, None, source.reading
        self._had_series = bool(source.found.series)
        grid.cells.reset(source.sheet, source.titles)
        grid.cells.set_found(source.found, source.reading.layouts)
        self.layouts.restart()
        if place not in self._views:
            grid.fit_columns()
        view = self._views.get(place, _View((0, 0), (0, 0), {}))
        for column, width in view.widths.items():
            grid.setColumnWidth(column, width)
        grid.fit_headings(widen=place not in self._views)
        grid.go(*view.spot)
        across.setValue(view.scroll[0])
        down.setValue(view.scroll[1])
        self.notices.restart()
        self.menu.enable(self.isVisible() and self._content is not None)
        self.sheets.follow(self._session.project, place)
        self._mark()

    def _follow_project(self) -> None:
        project, series = self._session.project, self._session.series
        books = {document.book.name: document.book for document in project.documents}
        added = [book for name, book in books.items() if name not in self._books]
        self._books = set(books)
        places = [
            (book.name, sheet.name)
            for book in (added[-1:] or books.values())
            for sheet in sorted(book.sheets, key=lambda sheet: (sheet.hidden, not sheet.rows))
        ] + [("", one.id) for one in project.derived]
        if added and project.current is None:
            self._show(places[0])
            self.wanted.emit()
            self.grid.setFocus()
        elif (content := self.source.content) is None:
            self._content = None
            if series and CellSource(self._session, _place(series)).content:
                places.insert(0, _place(series))
            self._show(places[0] if places else ("", ""))
        elif content is not self._content:
            self._content, columns = content, self.grid.cells.used[1]
            self._edited = self.source.document is not None
            self.grid.cells.set_sheet(self.source.sheet)
            if self.grid.cells.used[1] != columns:
                self.grid.fit_columns()
        kept = {"", *books}
        self._views = {place: view for place, view in self._views.items() if place[0] in kept}
        self.sheets.follow(project, self.source.place)
        self._mark()

    def _follow_catalog(self) -> None:
        """Show series that the user has just pointed at, or typed into a sheet that had none."""
        found, awaited = self.source.found.series, self._awaited
        first = found and not self._had_series and self._session.series is None
        self._had_series, self._awaited = bool(found), None
        self._mark()
        if awaited:
            made = [
                series
                for series in found[-_MOST_SELECTED:]
                if series.value_cells and holds(awaited.values[0], *series.value_cells.at(0))
            ]
            made.sort(key=lambda series: series.id in self._before)
            if made:
                self._session.select(made[0].id)
        elif first and self._session.project.current not in self._session.others:
            self._session.select(found[0].id)

    def _caught_up(self) -> None:
        if not self._session.settled:
            return
        self._edited, reading = False, self.source.reading
        if reading != self._reading:
            self._reading, found = reading, self.source.found.series
            if found and self._session.series is None:  # the new reading has done away with it
                self._session.select((series_at(found, *self.grid.spot) or found)[0].id)

    def _await(self, selection: Selection) -> None:
        self._awaited, self._before = selection, self._session.others

    def _follow_series(self) -> None:
        series = self._session.series
        if series and series.id != self._followed:
            self._followed = series.id
            # An edit may make a series or rename it; that must not move the user's cursor.
            working = self._edited or self.layouts.active
            if not (working and _place(series) == self.source.place):
                self._show(_place(series))
                self._mark()
                self._reveal()
        elif self._session.project.current is None:
            self._followed = ""
        self._mark()

    def _mark(self) -> None:
        cells, source, series = self.grid.cells, self.source, self._session.series
        state = source.place, source.document, self._content, self._session.catalog, series
        if state == self._marked:  # such as a turn of a spin box, which must stay quick
            return
        self._marked = state
        cells.originals = source.originals
        if cells.set_found(source.found, source.reading.layouts):
            self.grid.fit_headings(widen=False)
        here = series if series and _place(series) == source.place else None
        cells.labels = frozenset(here.label_cells or () if here else ())
        cells.values = frozenset(here.value_cells or () if here else ())
        self.layouts.follow()
        self.notices.follow()
        self.sheets.flag(self._session.catalog)
        self.grid.refresh()

    def _follow_layouts(self, active: bool) -> None:
        self.menu.layouts.setChecked(active)
        self.notices.follow()
        if active:
            self.wanted.emit()

    def _reveal(self) -> None:
        """Scroll to the current series, with its labels in sight where there is room."""
        grid, cells = self.grid, self.grid.cells
        self._unrevealed = not self.isVisible()
        if self._unrevealed or not cells.values:
            return
        if grid.spot in cells.values:
            grid.scrollTo(grid.currentIndex())
            return
        row, column = min(cells.values)
        grid.go(row, column)
        near_top = row < (grid.in_sight().bottom - grid.in_sight().top) // 2
        grid.verticalScrollBar().setValue(0 if near_top else row - 1)
        grid.horizontalScrollBar().setValue(0)
        grid.scrollTo(cells.index(row, max(c for r, c in cells.values if r == row)))
        first = grid.columnAt(0)
        if 0 <= first < column and (cut := grid.columnViewportPosition(first)):  # no half names
            bar = grid.horizontalScrollBar()
            bar.setValue(bar.value() + cut + grid.columnWidth(first))
        grid.scrollTo(grid.currentIndex())

    def _offer_menu(self, point: QPoint) -> None:
        grid, part = self.grid, self.sender()
        assert isinstance(part, QAbstractItemView)
        if part is grid.horizontalHeader():
            column = grid.columnAt(point.x())
            if not any(b.top == 0 and b.left <= column <= b.right for b in grid.blocks()):
                grid.selectColumn(column)
        elif part is grid.verticalHeader():
            row = grid.rowAt(point.y())
            if not any(b.left == 0 and b.top <= row <= b.bottom for b in grid.blocks()):
                grid.selectRow(row)
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if repair := self.repair_button.repair:
            menu.addAction(literal(repair_text(repair)), self.repair_button.click)
        for series in series_at(self.source.found.series, *grid.spot)[:4]:
            name = series_name(self._session.others[series.id])
            text = self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideMiddle, 420)
            menu.addAction(literal(tr("Show {name}", name=text))).setData(series.id)
        menu.addSeparator()
        for action in self.edit_actions:
            if action is None:
                menu.addSeparator()
            elif action not in (self.menu.pick, self.menu.find_next, self.menu.next_flaw):
                menu.addAction(action)
        menu.triggered.connect(self._chose)
        menu.popup(part.viewport().mapToGlobal(point))

    def _chose(self, action: Any) -> None:
        if action.data() in self._session.others:
            self._session.select(action.data())
