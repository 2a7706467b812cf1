"""How cells are drawn, and the box in which a cell is typed."""

from typing import Any

from PySide6.QtCore import QAbstractItemModel, QEvent, QObject, QPoint, QRect, Qt, Signal
from PySide6.QtGui import QBrush, QColor, QKeyEvent, QPainter, QPen
from PySide6.QtWidgets import (
    QLineEdit,
    QStyle,
    QStyledItemDelegate,
    QTableView,
    QWidget,
)

from gmdesk.files.finding.layout import Layout
from gmdesk.files.grid import Block
from gmdesk.files.project.editing import holds
from gmdesk.files.project.entry import shown
from gmdesk.files.project.navigation import Spot
from gmdesk.ui.editor.model import SheetModel
from gmdesk.ui.editor.tables import is_figure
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

    def in_sight(self) -> Block:
        size, last_row = self.viewport().size(), self.cells.rowCount() - 1
        bottom, right = self.rowAt(size.height() - 1), self.columnAt(size.width() - 1)
        return Block(
            max(self.rowAt(0), 0),
            max(self.columnAt(0), 0),
            last_row if bottom < 0 else bottom,
            self.cells.columnCount() - 1 if right < 0 else right,
        )

    def go(self, row: int, column: int) -> None:
        """Put the cursor on a cell, and bring it into sight."""
        raise NotImplementedError

    def pinned_width(self) -> int:
        """How much of the left edge the pinned column covers."""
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
        painter.fillRect(rect, QColor(cells.shade(*spot)))
        if not invalid and cells.flaws.left_out(*spot):
            hatching = QColor(theme.traces[2])
            hatching.setAlpha(110)
            painter.fillRect(rect, QBrush(hatching, Qt.BrushStyle.BDiagPattern))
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
        if cells.outlined:
            _outline(painter, rect, self._grid.spans.get(spot, Block(*spot, *spot)), cells.outlined)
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
            painter.drawText(room, _RIGHT, self._figure(shown(value), room))
        else:
            return self._spill(painter, rect, row, column)
        return False

    def _figure(self, text: str, room: QRect) -> str:
        """One that has scrolled partly out of sight must not pass for a smaller number."""
        text, seen = self._elided(text, room), room.right() - self._grid.pinned_width()
        if seen >= room.width():
            return text
        return self._grid.fontMetrics().elidedText(text, Qt.TextElideMode.ElideLeft, seen)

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


def _outline(painter: QPainter, rect: QRect, cell: Block, table: Layout) -> None:
    """A cell's share of the line round a table."""
    block, colour = table.block, QColor(colours().text)
    if not holds(block, cell.top, cell.left):
        return
    for edge, line in (
        (cell.top == block.top, rect.adjusted(0, 0, 0, 1 - rect.height())),
        (cell.bottom >= block.bottom, rect.adjusted(0, rect.height() - 1, 0, 0)),
        (cell.left == block.left, rect.adjusted(0, 0, 1 - rect.width(), 0)),
        (cell.right >= block.right, rect.adjusted(rect.width() - 1, 0, 0, 0)),
    ):
        if edge:
            painter.fillRect(line, colour)


def _corner(painter: QPainter, corner: QPoint, size: int, colour: str) -> None:
    painter.save()
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colour))
    painter.drawPolygon([corner, corner + QPoint(size, 0), corner + QPoint(0, abs(size))])
    painter.restore()
