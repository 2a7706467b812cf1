"""One sheet as a Qt table, with what is marked on it."""

from collections.abc import Mapping, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt, Signal
from PySide6.QtGui import QColor

from gmdesk.core.messages import Message
from gmdesk.core.series.cells import column_name
from gmdesk.files.finding.layout import Layout
from gmdesk.files.finding.result import Found
from gmdesk.files.grid import Block, Sheet
from gmdesk.files.project.editing import Changes, holds
from gmdesk.files.project.entry import shown, spelled
from gmdesk.files.project.navigation import Spot, size_of
from gmdesk.text.words import say, tr
from gmdesk.ui.editor.flaws import Flaws
from gmdesk.ui.editor.tables import Blocks, SheetTables
from gmdesk.ui.widgets.labels import tip
from gmdesk.ui.widgets.tables import Index, Role
from gmdesk.ui.widgets.theme import colours

SPARE_ROWS, SPARE_COLUMNS = 100, 12
_FLAGS = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable
_ROOT = QModelIndex()


def part_colour(part: str) -> str:
    """The hue of a table's labels, header or keys."""
    return colours().traces[{"labels": 3, "header": 1, "keys": 4}[part]]


def _tint(colour: str) -> str:
    hue, base = QColor(colour), QColor(colours().base)
    mixed = (round(0.25 * a + 0.75 * b) for a, b in zip(_rgb(hue), _rgb(base), strict=True))
    return QColor(*mixed).name()


def _rgb(colour: QColor) -> tuple[int, int, int]:
    return colour.red(), colour.green(), colour.blue()


class SheetModel(QAbstractTableModel):
    entered = Signal(int, int, str)
    """The user typed this in a cell. The model itself changes only by `set_sheet`."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.sheet = Sheet("")
        self.used = (0, 0)
        """The rows and columns that hold every filled cell."""
        self.titles: tuple[str, ...] = ()
        """The only columns, where they have names and not letters."""
        self.originals: Changes = {}
        self.flaws = Flaws(Found())
        self.labels: frozenset[Spot] = frozenset()
        self.values: frozenset[Spot] = frozenset()
        self._rows = self._columns = 0
        self._merges = Blocks()
        self.tables = SheetTables(self.sheet, self._merges)
        self.showing_layouts = False
        """Whether cells are shaded by their part in their table, and not by the current series."""
        self.outlined: Layout | None = None

    @property
    def problems(self) -> Mapping[Spot, Message]:
        return self.flaws.found.problems

    def set_found(self, found: Found, own: Sequence[Layout]) -> bool:
        """The user's `own` layouts count before a search has followed them. True if any changed."""
        if found is not self.flaws.found:
            self.flaws = Flaws(found)
        others = [one for one in found.layouts if not any(map(one.overlaps, own))]
        layouts = sorted([*own, *others], key=lambda one: (one.block.top, one.block.left))
        if layouts == self.tables.layouts:
            return False
        self.tables = SheetTables(self.sheet, self._merges, layouts)
        return True

    def reset(self, sheet: Sheet, titles: tuple[str, ...] = ()) -> None:
        """Show another sheet."""
        self.beginResetModel()
        self._take(sheet, ())
        self.titles = titles
        self._rows = self.used[0] + SPARE_ROWS
        self._columns = len(titles) or self.used[1] + SPARE_COLUMNS
        self.endResetModel()

    def set_sheet(self, sheet: Sheet) -> None:
        """Show the same sheet after a change; the cursor stays where it is."""
        self._take(sheet, self.tables.layouts)
        self.make_room(self.used[0] - 1, self.used[1] - 1)
        self.dataChanged.emit(self.index(0, 0), self.index(self._rows - 1, self._columns - 1))

    def _take(self, sheet: Sheet, layouts: Sequence[Layout]) -> None:
        if sheet.merged is not self.sheet.merged:
            self._merges = Blocks(sheet.merged)
        self.sheet, self.used = sheet, size_of(sheet)
        self.tables = SheetTables(sheet, self._merges, layouts)

    def make_room(self, row: int, column: int) -> None:
        """Keep empty rows and columns beyond this cell."""
        if row + SPARE_ROWS // 2 > self._rows:
            self.beginInsertRows(_ROOT, self._rows, row + SPARE_ROWS - 1)
            self._rows = row + SPARE_ROWS
            self.endInsertRows()
        if not self.titles and column + SPARE_COLUMNS // 2 > self._columns:
            self.beginInsertColumns(_ROOT, self._columns, column + SPARE_COLUMNS - 1)
            self._columns = column + SPARE_COLUMNS
            self.endInsertColumns()

    def merges_in(self, area: Block) -> list[Block]:
        return self._merges.within(area)

    def whole(self, row: int, column: int) -> Block:
        """The merged block that this cell is part of, or else the cell."""
        cell = Block(row, column, row, column)
        return next(iter(self.merges_in(cell)), cell)

    def spelling(self, row: int, column: int) -> str:
        block = self.whole(row, column)
        return spelled(self.sheet.cell(block.top, block.left))

    def part(self, row: int, column: int) -> str:
        """A cell's part in its table: labels, header, keys or values; none outside a table."""
        layout = self.outlined
        if not (layout and holds(layout.block, row, column)):
            layout = self.tables.at(row, column)
        if layout is None:
            return ""
        in_header = row in layout.all_header_rows()
        in_keys = column in layout.all_key_columns()
        line = column if layout.direction == "down" else row
        if line == layout.labels and in_header != in_keys:
            return "labels"
        if row < max(layout.header_rows, default=0) and not in_header:
            return ""
        return "header" if in_header else "keys" if in_keys else "values"

    def shade(self, row: int, column: int) -> str:
        """The colour behind a cell."""
        spot, theme = (row, column), colours()
        if spot in self.problems:
            return theme.error
        if self.showing_layouts:
            part = self.part(row, column)
            plain = {"": theme.window, "values": theme.base}
            return plain.get(part) or _tint(part_colour(part))
        if spot in self.originals:
            return theme.edited
        if spot in self.values:
            return theme.highlight
        return theme.note if spot in self.labels else theme.base

    def remark(self, row: int, column: int) -> str:
        """Why a cell is marked."""
        flaw = self.flaws.at((row, column)) if (row, column) in self.problems else None
        reason = flaw.message if flaw else self.flaws.left_out(row, column)
        lines = [say(reason)] if reason else []
        if (row, column) in self.originals:
            was = spelled(self.originals[row, column])
            lines.append(
                tr("Edited. It was: {value}", value=was) if was else tr("Edited. It was empty.")
            )
        return "\n".join(lines)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._rows

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._columns

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _FLAGS

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        row, column = index.row(), index.column()
        if role == Role.DisplayRole:
            return shown(self.sheet.cell(row, column))
        if role == Role.EditRole:
            return self.spelling(row, column)
        if role == Role.ToolTipRole:
            text = self.spelling(row, column)[:1000]
            return tip(self.remark(row, column) or (text if len(text) > 14 else ""))
        return self.remark(row, column) if role == Role.AccessibleDescriptionRole else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        block = self.whole(index.row(), index.column())
        if str(value) != self.spelling(block.top, block.left):
            self.entered.emit(block.top, block.left, str(value))
        return True

    def heading(self, section: int, orientation: Qt.Orientation) -> str:
        if orientation == Qt.Orientation.Vertical:
            return str(section + 1)
        return self.titles[section] if self.titles else column_name(section)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        return self.heading(section, orientation) if role == Role.DisplayRole else None
