"""How cells and headers are drawn, and the box in which a cell is typed."""

from typing import Any

from PySide6.QtCore import QAbstractItemModel, QEvent, QObject, QPoint, QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPen
from PySide6.QtWidgets import (
    QHeaderView,
    QLineEdit,
    QStyle,
    QStyledItemDelegate,
    QTableView,
    QWidget,
)

from gmdesk.files.grid import Block, Cell
from gmdesk.files.numbers import parse_typed
from gmdesk.files.project.entry import shown
from gmdesk.files.project.navigation import Spot
from gmdesk.ui.editor.model import SheetModel
from gmdesk.ui.widgets.tables import Index
from gmdesk.ui.widgets.theme import colours

Key = Qt.Key
Align = Qt.AlignmentFlag
PADDING = 4
SPILL = 30  # columns over which a long text may run
_LEFT = Align.AlignLeft | Align.AlignVCenter
_RIGHT = Align.AlignRight | Align.AlignVCenter
_ARROWS = (Key.Key_Up, Key.Key_Down, Key.Key_Left, Key.Key_Right)
_LEAVING = (Key.Key_Return, Key.Key_Enter, Key.Key_Tab, Key.Key_Backtab)


def is_figure(value: Cell) -> bool:
    if isinstance(value, str):
        return len(value) < 24 and parse_typed(value) is not None
    return value is not None


class SheetView(QTableView):
    """What painting needs to know of the grid."""

    def __init__(self) -> None:
        super().__init__()
        self.cells = SheetModel(self)
        self.spans: dict[Spot, Block] = {}
        """The merges in sight, by their first cell. Qt is slow with more, so it gets only these."""
        self.covered: set[Spot] = set()
        self.framed: Spot = (0, 0)

    def blocks(self) -> list[Block]:
        """The selected ranges."""
        raise NotImplementedError


class CellBox(QLineEdit):
    """After F2 the arrows move in the text; after plain typing they leave the cell."""

    amending = False
    opened_with = ""


class CellDelegate(QStyledItemDelegate):
    left = Signal(object)
    """The key with which the user finished typing, which is also to move the cursor."""

    def __init__(self, grid: SheetView) -> None:
        super().__init__(grid)
        self._grid, self._cells = grid, grid.cells

    def paint(self, painter: QPainter, option: Any, index: Index) -> None:
        cells, theme, rect, state = self._cells, colours(), option.rect, option.state
        spot = index.row(), index.column()
        invalid, edited = spot in cells.problems, spot in cells.originals
        if invalid or edited:
            painter.fillRect(rect, QColor(theme.error if invalid else theme.edited))
        elif spot in cells.values:
            painter.fillRect(rect, QColor(theme.highlight))
        elif spot in cells.labels:
            painter.fillRect(rect, QColor(theme.note))
        else:
            painter.fillRect(rect, QColor(theme.base))
        if state & QStyle.StateFlag.State_Selected:
            wash = QColor(theme.accent)
            wash.setAlpha(56)
            painter.fillRect(rect, wash)
        painter.setPen(QColor(theme.text))
        if not self._write(painter, rect, *spot):
            painter.fillRect(rect.right(), rect.top(), 1, rect.height(), QColor(theme.line))
        painter.fillRect(rect.left(), rect.bottom(), rect.width(), 1, QColor(theme.line))
        # Corners tell the marks apart without colour: left for edited, right for invalid.
        if edited:
            _corner(painter, rect.topLeft(), 6, theme.traces[5])
        if invalid:
            _corner(painter, rect.topRight() + QPoint(1, 0), -8, theme.traces[2])
        if spot == self._grid.framed:
            painter.setPen(QPen(QColor(theme.accent), 2, j=Qt.PenJoinStyle.MiterJoin))
            painter.drawRect(rect.adjusted(1, 1, -1, -1))

    def _write(self, painter: QPainter, rect: QRect, row: int, column: int) -> bool:
        """Returns whether the text runs on into the next cell."""
        filled = self._cells.sheet.rows.get(row)
        if not filled:
            return False
        grid, value = self._grid, filled.get(column)
        room = rect.adjusted(PADDING, 0, -PADDING, 0)
        if block := grid.spans.get((row, column)):
            room &= grid.viewport().rect()  # so that a long merge can be read at any part of it
            across = block.left < block.right and room.width() < 600
            how = Align.AlignCenter if across else _RIGHT if is_figure(value) else _LEFT
            if block.top < block.bottom and isinstance(value, str):
                self._wrap(painter, room, how, shown(value))
            else:
                painter.drawText(room, how, self._elided(shown(value), room))
        elif is_figure(value):
            painter.drawText(room, _RIGHT, self._elided(shown(value), room))
        else:
            return self._spill(painter, rect, row, column)
        return False

    def _wrap(self, painter: QPainter, room: QRect, how: Qt.AlignmentFlag, text: str) -> None:
        flags = how.value | Qt.TextFlag.TextWordWrap.value
        if painter.boundingRect(room, flags, text).height() > room.height():
            flags = flags & ~Align.AlignVCenter.value | Align.AlignTop.value
        painter.drawText(room, flags, text)

    def _spill(self, painter: QPainter, rect: QRect, row: int, column: int) -> bool:
        """Draw this cell's share of a text that may run on over empty cells; true if it does."""
        grid, filled = self._grid, self._cells.sheet.rows[row]
        for source in range(column, max(column - SPILL, -1), -1):
            if source in filled or (row, source) in grid.covered:
                break
        if (row, source) in grid.covered or source not in filled or is_figure(filled[source]):
            return False
        end, last = column + 1, min(source + SPILL, self._cells.columnCount())
        while end < last and end not in filled and (row, end) not in grid.covered:
            end += 1
        room = QRect(rect)
        room.setLeft(grid.columnViewportPosition(source) + PADDING)
        room.setRight(grid.columnViewportPosition(end - 1) + grid.columnWidth(end - 1) - PADDING)
        text = self._elided(shown(filled[source]), room)
        if end - source == 1:
            painter.drawText(room, _LEFT, text)
        elif room.left() + grid.fontMetrics().horizontalAdvance(text) > rect.left():
            painter.save()
            painter.setClipRect(rect, Qt.ClipOperation.IntersectClip)
            painter.drawText(room, _LEFT, text)
            painter.restore()
            if room.left() + grid.fontMetrics().horizontalAdvance(text) > rect.right():
                return True
        return False

    def _elided(self, text: str, room: QRect) -> str:
        return self._grid.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, room.width())

    def createEditor(self, parent: QWidget, option: Any, index: Index) -> QWidget:
        box = CellBox(parent)
        box.setAccessibleName(self._grid.accessibleName())
        box.setText(index.data(Qt.ItemDataRole.EditRole))
        box.opened_with = box.text()
        return box

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """The box is filled once, so that nothing overwrites what is being typed."""

    def updateEditorGeometry(self, editor: QWidget, option: Any, index: Index) -> None:
        editor.setGeometry(option.rect & self._grid.viewport().rect() or option.rect)

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, CellBox) and editor.text() != editor.opened_with:
            editor.opened_with = editor.text()
            model.setData(index, editor.text())

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        pressed = event.type() == QEvent.Type.KeyPress
        if pressed and isinstance(watched, CellBox) and isinstance(event, QKeyEvent):
            if event.key() == Key.Key_F2:
                watched.amending = not watched.amending
                return True
            if event.key() in _LEAVING or (event.key() in _ARROWS and not watched.amending):
                self.commitData.emit(watched)
                self.closeEditor.emit(watched, QStyledItemDelegate.EndEditHint.NoHint)
                self.left.emit(event)
                return True
        return super().eventFilter(watched, event)


def _corner(painter: QPainter, corner: QPoint, size: int, colour: str) -> None:
    painter.save()
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colour))
    painter.drawPolygon([corner, corner + QPoint(size, 0), corner + QPoint(0, abs(size))])
    painter.restore()


class Header(QHeaderView):
    """Qt's own header asks about every cell of a selected column each time that it is drawn."""

    def __init__(self, orientation: Qt.Orientation, grid: SheetView) -> None:
        super().__init__(orientation, grid)
        self._grid = grid
        self.setSectionsClickable(True)

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        theme, down = colours(), self.orientation() == Qt.Orientation.Vertical
        chosen = any(
            b.top <= section <= b.bottom if down else b.left <= section <= b.right
            for b in self._grid.blocks()
        )
        painter.fillRect(rect, QColor(theme.line))
        painter.fillRect(
            rect.adjusted(0, 0, -1, -1), QColor(theme.highlight if chosen else theme.window)
        )
        painter.setPen(QColor(theme.text if chosen else theme.muted))
        painter.drawText(
            rect, Align.AlignCenter, self._grid.cells.heading(section, self.orientation())
        )

    def sizeHint(self) -> QSize:
        digits = max(len(str(self._grid.cells.rowCount())), 3)
        metrics = self.fontMetrics()
        return QSize(metrics.horizontalAdvance("0" * digits) + 10, metrics.height() + 4)
