"""The grid's margins, which keep a table's headings and labels in view as it scrolls."""

import re
from typing import Any

from PySide6.QtCore import QEvent, QRect, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QHelpEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QHeaderView, QToolTip, QWidget

from gmdesk.core.series import SEPARATOR
from gmdesk.files.finding.layout import Layout
from gmdesk.files.grid import Block
from gmdesk.ui.editor.painting import PADDING, Align, SheetView
from gmdesk.ui.widgets.labels import tip
from gmdesk.ui.widgets.theme import colours

_LEFT = Align.AlignLeft | Align.AlignVCenter
_LONG_WORD = re.compile(r"[^\W\d_]{7,}")
_SMALL = 0.9  # of the grid's font
_PROBED = 20  # tables that decide how tall the headings are
_HEADING_LETTERS = 18  # up to which a column is widened for its heading
_MEASURED = 400  # columns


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
        self._write(painter, rect, section)

    def _write(self, painter: QPainter, rect: QRect, section: int) -> None:
        name = self._grid.cells.heading(section, self.orientation())
        painter.drawText(rect, Align.AlignCenter, name)

    def sizeHint(self) -> QSize:
        digits = max(len(str(self._grid.cells.rowCount())), 3)
        metrics = self.fontMetrics()
        return QSize(metrics.horizontalAdvance("0" * digits) + 10, metrics.height() + 4)


class ColumnHeader(Header):
    """Once a table's header has scrolled away, each column shows its headings beside its letter.

    They take two lines at most, however tall the header: what columns share, and then their own.
    """

    def __init__(self, grid: SheetView) -> None:
        super().__init__(Qt.Orientation.Horizontal, grid)
        self.lines = 1

    def _small(self) -> QFont:
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * _SMALL)
        return font

    def measure(self) -> dict[int, int]:
        """Take the height that this sheet's headings need. Gives the widths that they ask for."""
        tables, metrics = self._grid.cells.tables, QFontMetrics(self._small())
        most = metrics.horizontalAdvance("n" * _HEADING_LETTERS)
        widths: dict[int, int] = {}
        self.lines = 1
        for layout in [one for one in tables.layouts if one.axis][:_PROBED]:
            for column, path in sorted(tables.brief(layout).items())[:_MEASURED]:
                letter = self._grid.cells.heading(column, self.orientation())
                width = metrics.horizontalAdvance(f"{letter}  {path[-1]}") + 2 * PADDING + 2
                if len(path) > 1 or width > max(most, self.sectionSize(column)):
                    self.lines = 2
                widths[column] = max(widths.get(column, 0), min(width, most))
        return widths

    def sizeHint(self) -> QSize:
        size = super().sizeHint()
        if self.lines > 1:
            size.setHeight(2 * QFontMetrics(self._small()).height() + 3)
        return size

    def path(self, column: int, *, whole: bool = False) -> tuple[str, ...]:
        """The headings of a column, in the table at the top of the grid, if any is out of sight."""
        tables, top = self._grid.cells.tables, self._grid.rowAt(0)
        layout = tables.at(top, column)
        if layout is None or top <= min(layout.all_header_rows(), default=top):
            return ()
        return (tables.paths if whole else tables.brief)(layout).get(column, ())

    def _write(self, painter: QPainter, rect: QRect, section: int) -> None:
        if path := self.path(section):
            room = QRect(rect)
            room.setLeft(max(rect.left(), self._grid.pinned_width()))
            self.write_path(painter, room, section, path)
        else:
            super()._write(painter, rect, section)

    def write_path(
        self, painter: QPainter, rect: QRect, column: int, path: tuple[str, ...]
    ) -> None:
        painter.save()
        painter.setFont(self._small())
        metrics, theme = painter.fontMetrics(), colours()
        letter = self._grid.cells.heading(column, self.orientation())
        room = rect.adjusted(PADDING, 0, -PADDING, -1)
        upper, lower = QRect(room), QRect(room)
        if self.lines > 1:
            upper.setBottom(room.center().y())
            lower.setTop(room.center().y() + 1)
        first = lower if len(path) > 1 else upper
        painter.setPen(QColor(theme.muted))
        painter.drawText(first, _LEFT, letter)
        first.setLeft(first.left() + metrics.horizontalAdvance(f"{letter}  "))
        painter.setPen(QColor(theme.text))
        if len(path) > 1:
            parts = [(lower, path[-1])]
        elif self.lines > 1:
            parts = list(zip((upper, lower), _broken(path[0], metrics, upper.width()), strict=True))
        else:
            parts = [(upper, path[0])]
        for line, text in parts:
            painter.drawText(line, _LEFT, _elided(text, metrics, line.width()))
        painter.restore()

    def paintEvent(self, event: Any) -> None:
        super().paintEvent(event)
        if self.lines == 1:
            return
        theme = colours()
        with QPainter(self.viewport()) as painter:
            painter.setFont(self._small())
            painter.setPen(QColor(theme.text))
            for rect, shared in self._shared():
                painter.fillRect(rect, QColor(theme.line))
                painter.fillRect(rect.adjusted(0, 0, -1, -1), QColor(theme.window))
                room = rect.adjusted(PADDING, 0, -PADDING, 0)
                text = _nearest(shared, painter.fontMetrics(), room.width())
                painter.drawText(room, Align.AlignCenter, text)

    def _shared(self) -> list[tuple[QRect, tuple[str, ...]]]:
        """The upper line: each run of columns in sight that stand under the same headings."""
        sight, runs = self._grid.in_sight(), list[tuple[QRect, tuple[str, ...]]]()
        free = self.viewport().rect().adjusted(self._grid.pinned_width(), 0, 0, 0)
        for column in range(sight.left, sight.right + 1):
            left, width = self.sectionViewportPosition(column), self.sectionSize(column)
            rect, above = QRect(left, 0, width, self.height() // 2) & free, self.path(column)[:-1]
            if runs and runs[-1][1] == above:
                rect |= runs.pop()[0]
            runs.append((rect, above))
        return [run for run in runs if run[1] and run[0].isValid()]

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            path = self.path(self.logicalIndexAt(event.pos()), whole=True)
            QToolTip.showText(event.globalPos(), tip("\n".join(path)), self)
            return True
        return super().viewportEvent(event)


def _elided(text: str, metrics: QFontMetrics, width: int) -> str:
    """Long words are abbreviated first, since a short one such as “no” may be all that differs."""
    for word in sorted(set(_LONG_WORD.findall(text)), key=lambda word: (-len(word), word)):
        if metrics.horizontalAdvance(text) > width:
            text = re.sub(rf"\b{word}\b", f"{word[:4]}.", text)
    return metrics.elidedText(text, Qt.TextElideMode.ElideRight, width)


def _broken(text: str, metrics: QFontMetrics, width: int) -> tuple[str, str]:
    """The words that fit in a first line, and the rest."""
    words, count = text.split(" "), 0
    while count < len(words) and metrics.horizontalAdvance(" ".join(words[: count + 1])) <= width:
        count += 1
    return " ".join(words[:count]), " ".join(words[count:])


def _nearest(path: tuple[str, ...], metrics: QFontMetrics, width: int) -> str:
    """As many of the headings as fit, giving up the outermost first."""
    for start in range(len(path)):
        if metrics.horizontalAdvance(text := SEPARATOR.join(path[start:])) <= width:
            return text
    return _elided(path[-1], metrics, width)


class PinnedColumn(QWidget):
    """The column that names the rows, held at the left edge when it would scroll past it."""

    def __init__(self, grid: SheetView, header: ColumnHeader) -> None:
        super().__init__(grid)
        self._grid, self._header = grid, header
        self.column: int | None = None
        self._keys: list[int] = []
        self.hide()

    def _table(self) -> Layout | None:
        """Of those in sight, the one with the cursor, or else the first."""
        tables, (row, column) = self._grid.cells.tables, self._grid.framed
        sight = self._grid.in_sight()
        near = tables.within(Block(sight.top, sight.left, sight.bottom, sight.left))
        own = tables.at(row, column)
        return own if own in near else next(iter(near), None)

    def follow(self) -> None:
        grid, layout = self._grid, self._table()
        column = grid.cells.tables.stub(layout) if layout else None
        if layout is None or column is None or grid.columnViewportPosition(column) >= 0:
            self.column = None
            self.hide()
            return
        self.column, self._keys = column, layout.all_key_columns()
        whole, view = grid.columnWidth(column), grid.viewport().geometry()
        width = max(min(whole, view.width() // 4), grid.columnViewportPosition(column) + whole)
        top = self._header.y()
        self.setGeometry(view.left(), top, width, view.bottom() - top + 1)
        self.show()
        self.raise_()
        self.update()

    def label(self, row: int) -> str:
        return "" if self.column is None else self._grid.cells.tables.text(row, self.column)

    def paintEvent(self, event: object) -> None:
        if self.column is None:
            return
        grid, theme, sight = self._grid, colours(), self._grid.in_sight()
        head = QRect(0, 0, self.width(), self._header.height())
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.line))
            painter.fillRect(head.adjusted(0, 0, 0, -1), QColor(theme.window))
            path = self._header.path(self.column)[-1:] or ("",)
            self._header.write_path(painter, head, self.column, path)
            painter.setPen(QColor(theme.text))
            for row in range(sight.top, sight.bottom + 1):
                top = head.height() + grid.rowViewportPosition(row)
                rect = QRect(0, top, self.width(), grid.rowHeight(row) - 1)
                painter.fillRect(rect, QColor(grid.cells.shade(row, self.column)))
                room = rect.adjusted(PADDING, 0, -PADDING, 0)
                text = _elided(self.label(row), self.fontMetrics(), room.width())
                painter.drawText(room, _LEFT, text)
            painter.fillRect(self.width() - 1, 0, 1, self.height(), QColor(theme.muted))

    def _row(self, y: float) -> int:
        return self._grid.rowAt(int(y) - self._header.height())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.column is not None and (row := self._row(event.position().y())) >= 0:
            self._grid.go(row, self.column)
            self._grid.setFocus()

    def wheelEvent(self, event: Any) -> None:
        self._grid.wheelEvent(event)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            row, tables = self._row(event.pos().y()), self._grid.cells.tables
            keys = filter(None, (tables.text(row, column) for column in self._keys))
            QToolTip.showText(event.globalPos(), tip(SEPARATOR.join(keys)), self)
            return True
        return super().event(event)
