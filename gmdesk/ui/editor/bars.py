"""The lines round the grid: address and value, sheet tabs, and find."""

import re
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QIcon, QKeyEvent
from PySide6.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QLineEdit,
    QScrollBar,
    QStyle,
    QTabBar,
    QToolButton,
    QWidget,
)

from gmdesk.app.catalog import Catalog, Place
from gmdesk.core.progress import Progress
from gmdesk.core.series.cells import address
from gmdesk.files.project.model import Project
from gmdesk.files.project.navigation import Spot, find
from gmdesk.text.words import series_name, tr
from gmdesk.ui.editor.flaws import has_flaws
from gmdesk.ui.editor.grid import Grid
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.labels import hint, literal, tip
from gmdesk.ui.widgets.theme import colours

_ADDRESS = re.compile(r"([A-Z]{1,3})([1-9]\d{0,6})")


def _line(owner: QWidget, *widgets: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout(owner)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(3)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def side_scroller(grid: Grid) -> QScrollBar:
    """A scroll bar to go beside the sheet tabs, which leaves the grid room for one more row."""
    grid.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    own, bar = grid.horizontalScrollBar(), QScrollBar(Qt.Orientation.Horizontal)
    bar.setAccessibleName(tr("Scroll the columns"))
    bar.setMinimumWidth(100)
    bar.setSingleStep(60)
    bar.setPageStep(600)
    own.rangeChanged.connect(bar.setRange)
    own.valueChanged.connect(bar.setValue)
    bar.valueChanged.connect(own.setValue)
    return bar


class CellLine(QWidget):
    """The address of the cell under the cursor, and all of its content. Both can be typed in."""

    def __init__(self, grid: Grid) -> None:
        super().__init__()
        self._grid, self._spot = grid, (0, 0)
        self.address, self.value = QLineEdit(), QLineEdit()
        self.address.setAccessibleName(tr("Address of the cell"))
        self.address.setFixedWidth(self.fontMetrics().horizontalAdvance("MM0000000"))
        self.value.setAccessibleName(tr("Content of the cell"))
        _line(self, self.address, self.value)
        self.address.returnPressed.connect(self._go)
        self.value.editingFinished.connect(self.enter)
        self.value.returnPressed.connect(grid.setFocus)
        grid.selectionModel().currentChanged.connect(self.follow)
        grid.cells.dataChanged.connect(self.follow)
        grid.cells.modelReset.connect(self.follow)

    def follow(self) -> None:
        self._spot = self._grid.spot
        self.address.setText(address(*self._spot))
        self.value.setText(self._grid.cells.spelling(*self._spot))
        self.value.setCursorPosition(0)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.follow()
            self._grid.setFocus()
        else:
            super().keyPressEvent(event)

    def enter(self) -> None:
        if self.value.isModified():
            self.value.setModified(False)
            self._grid.cells.setData(self._grid.cells.index(*self._spot), self.value.text())
            self.follow()

    def _go(self) -> None:
        if match := _ADDRESS.fullmatch(self.address.text().strip().upper()):
            column = sum((ord(c) - 64) * 26**power for power, c in enumerate(match[1][::-1]))
            self._grid.go(int(match[2]) - 1, column - 1)
            self._grid.setFocus()
        self.follow()


class SheetTabs(QWidget):
    """The sheets of one workbook, and a choice of workbook when there are several."""

    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._places: list[Place] = []
        self._listed: dict[Place, tuple[str, bool]] = {}
        self.books, self.tabs = QComboBox(), QTabBar()
        self.books.setAccessibleName(tr("Workbook"))
        self.books.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.books.setMaximumWidth(200)
        self.tabs.setAccessibleName(tr("Sheets"))
        self.tabs.setShape(QTabBar.Shape.RoundedSouth)
        self.tabs.setExpanding(False)
        self.tabs.setDrawBase(False)
        _line(self, self.books).addWidget(self.tabs, 1)
        self.books.activated.connect(self._choose_book)
        self.tabs.currentChanged.connect(self._choose_sheet)

    def follow(self, project: Project, place: Place) -> None:
        listed = {
            (document.book.name, sheet.name): (sheet.name, sheet.hidden)
            for document in project.documents
            for sheet in document.book.sheets
        }
        for one in project.derived:
            listed["", one.id] = project.names.get(one.id) or series_name(one), False
        places = [one for one in listed if one[0] == place[0]]
        self.tabs.blockSignals(True)
        if (listed, places) != (self._listed, self._places):
            self._listed, self._places = listed, places
            self._fill()
        if place in places:
            self.books.setCurrentIndex(self.books.findData(place[0]))
            self.books.setToolTip(tip(place[0]))
            self.tabs.setCurrentIndex(places.index(place))
        self.tabs.blockSignals(False)

    def _fill(self) -> None:
        self.books.clear()
        for name in dict.fromkeys(book for book, _ in self._listed):
            self.books.addItem(name or tr("Kept series"), name)
        self.books.setVisible(self.books.count() > 1)
        self.books.view().setMinimumWidth(self.books.view().sizeHintForColumn(0) + 30)
        while self.tabs.count():
            self.tabs.removeTab(self.tabs.count() - 1)
        for place in self._places:
            name, hidden = self._listed[place]
            index = self.tabs.addTab(literal(name if len(name) < 33 else f"{name[:30]}…"))
            self.tabs.setTabToolTip(index, tip(tr("A hidden sheet") if hidden else name))
            if hidden:
                self.tabs.setTabTextColor(index, QColor(colours().muted))

    def flag(self, catalog: Catalog) -> None:
        """Put a sign on the tabs of the sheets that have marked cells."""
        sign = self.style().standardIcon(QStyle.StandardPixmap.SP_MessageBoxWarning)
        for index, place in enumerate(self._places):
            flawed = has_flaws(catalog.found(*place))
            if flawed == self.tabs.tabIcon(index).isNull():
                self.tabs.setTabIcon(index, sign if flawed else QIcon())

    def turn(self, step: int) -> None:
        self.tabs.setCurrentIndex(self.tabs.currentIndex() + step)

    def _choose_book(self) -> None:
        self.chosen.emit(next(one for one in self._listed if one[0] == self.books.currentData()))

    def _choose_sheet(self, index: int) -> None:
        self.chosen.emit(self._places[index])


class FindBar(QWidget):
    def __init__(self, grid: Grid, session: Session) -> None:
        super().__init__()
        self._grid, self._session = grid, session
        self.text = QLineEdit()
        self.text.setPlaceholderText(tr("Find in this sheet"))
        self.text.setAccessibleName(tr("Find in this sheet"))
        self.text.setFixedWidth(170)
        self.text.textEdited.connect(self._forget)
        self.missing = hint(tr("Not found"), wrap=False)
        self.missing.hide()
        layout = _line(self, self.missing, self.text)
        for sign, name, slot in (
            ("↑", tr("Find the previous"), self.previous),
            ("↓", tr("Find the next"), self.next),
            ("×", tr("Close"), self._close),
        ):
            button = QToolButton()
            button.setText(sign)
            button.setAutoRaise(True)
            button.setToolTip(name)
            button.setAccessibleName(name)
            button.clicked.connect(slot)
            layout.addWidget(button)
        grid.cells.modelReset.connect(self._forget)
        self.hide()

    def open(self) -> None:
        self.show()
        self.text.setFocus()
        self.text.selectAll()

    def next(self) -> None:
        self._search(backwards=False)

    def previous(self) -> None:
        self._search(backwards=True)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._close()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._search(backwards=bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier))
        else:
            super().keyPressEvent(event)

    def _search(self, *, backwards: bool) -> None:
        if not self.text.text().strip():
            self.open()
            return
        search = partial(find, self._grid.cells.sheet, self.text.text(), self._grid.spot)

        def work(progress: Progress) -> Spot | None:
            return search(backwards=backwards, progress=progress)

        self._session.jobs.submit("find", work, self._found, label=tr("Searching…"))

    def _found(self, spot: Spot | None) -> None:
        self.missing.setVisible(spot is None)
        if spot:
            self._grid.go(*spot)

    def _forget(self) -> None:
        self._session.jobs.drop("find")
        self.missing.hide()

    def _close(self) -> None:
        self.hide()
        self._grid.setFocus()
