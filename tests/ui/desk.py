"""Drives the window as a user does."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QDragEnterEvent, QDragMoveEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMenu

from gmdesk.ui.plots.view import ChartView

INEGI = "census/cpv2020_b_eum_08_caracteristicas_economicas.xlsx"


def texts(box):
    return [box.itemText(index) for index in range(box.count())]


class Desk:
    def __init__(self, window, qtbot, folder):
        self.window, self.qtbot, self.folder = window, qtbot, folder
        self.session = window.session
        self.dialog_answer = ""
        """The path that the next file dialog returns."""

    @property
    def workspace(self):
        return self.window.workspace

    def settle(self):
        """Wait until no job runs and none follows."""
        while True:
            self.qtbot.waitUntil(lambda: not self.session.jobs.busy(), timeout=120_000)
            self.qtbot.wait(5)
            if not self.session.jobs.busy():
                return

    def open(self, path):
        self.dialog_answer = path
        self.menu("Open a workbook or project…")

    def drop(self, data, widget, actions=Qt.DropAction.CopyAction | Qt.DropAction.MoveAction):
        """Drag from another program with Shift held. Returns what that is told at each stage."""
        window, told = widget.window(), []
        at = QPointF(widget.mapTo(window, widget.rect().center()))
        for kind in (QDragEnterEvent, QDragMoveEvent, QDropEvent):
            held = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ShiftModifier
            event = kind(at, actions, data, *held)
            assert event.proposedAction() == Qt.DropAction.MoveAction
            QApplication.sendEvent(window.windowHandle(), event)
            told.append(event.dropAction() if event.isAccepted() else None)
        self.settle()
        return told

    def write_table(self, labels, name="table.csv", first="Age", **columns):
        rows = zip(
            [first, *labels], *([key, *values] for key, values in columns.items()), strict=True
        )
        path = self.folder / name
        path.write_text("".join(",".join(map(str, row)) + "\n" for row in rows), encoding="utf-8")
        return path

    def open_table(self, *table, **columns):
        path = self.write_table(*table, **columns)
        self.open(path)
        return path

    def show(self, series, recipe=None, others=()):
        """Put a ready-made series on show."""
        self.session.keep(series, recipe, others)
        self.settle()

    def action(self, text):
        menus = self.window.menus.findChildren(QMenu)
        return next(a for menu in menus for a in menu.actions() if a.text() == text)

    def menu(self, text):
        self.action(text).trigger()
        self.settle()

    def tab(self, key):
        """Click the way to a page, and return it."""
        space, bar = self.workspace, self.workspace.tabs
        if space.key != key:
            keys = [bar.tabData(index) for index in range(bar.count())]
            self.click(bar, bar.tabRect(keys.index(space.offered[key].tab)).center())
        if space.key != key:
            self.click(space.side.links.links[key])
        return space.page(key)

    def tick_for_export(self, key):
        button = self.workspace.export
        button.list.popup(button.mapToGlobal(button.rect().bottomLeft()))
        self.click(button.boxes[key])
        button.list.close()

    def lower(self, widget):
        """Click the tab of the lower pane that holds this widget."""
        tabs = self.workspace.lower_tabs
        widget = self.workspace.tables if widget is self.workspace.results else widget
        self.click(tabs.tabBar(), tabs.tabBar().tabRect(tabs.indexOf(widget)).center())

    def click(self, widget, at=None):
        if at is None:
            at = widget.rect().center()
            if widget.inherits("QCheckBox") or widget.inherits("QRadioButton"):
                at.setX(7)
        self.qtbot.mouseClick(widget, Qt.MouseButton.LeftButton, pos=at)
        self.settle()

    def choose(self, box, key):
        """Pick an entry of a `Choice` from its open list."""
        assert box.isVisible() and box.item(key).isEnabled()
        box.showPopup()
        box.view().setCurrentIndex(box.item(key).index())
        self.qtbot.keyClick(box.view(), Qt.Key.Key_Return)
        self.window.activateWindow()  # with no window manager, nothing else gives the focus back
        self.settle()

    def type(self, field, text):
        """Replace the text of a spin box or line edit, and press Enter."""
        field.setFocus()
        field.selectAll()
        self.qtbot.keyClick(field, Qt.Key.Key_Delete)
        self.qtbot.keyClicks(field, text)
        self.qtbot.keyClick(field, Qt.Key.Key_Return)
        self.settle()

    def results(self, table=0):
        """The texts of a table in the Results tab, by row."""
        self.lower(self.workspace.results)
        self.workspace.results.bar.setCurrentIndex(table)
        model = self.workspace.results.view.shown
        columns = range(model.columnCount())
        return [[model.text(row, column) for column in columns] for row in range(model.rowCount())]

    def charts(self, view):
        return (view if isinstance(view, ChartView) else view.findChild(ChartView)).charts

    def point(self, view, x, y):
        """Where a point of the first chart is in a `ChartView`."""
        return view.mapFromScene(view.plots[0].vb.mapViewToScene(QPointF(x, y)))

    def export(self, name="export.xlsx"):
        self.dialog_answer = self.folder / name
        self.click(self.workspace.export)
        return self.dialog_answer
