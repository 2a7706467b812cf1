"""The editor's entries in the Edit menu. Their keys act only while the grid has the focus."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QAbstractItemView, QApplication, QLineEdit, QPlainTextEdit

from gmdesk.text.words import tr
from gmdesk.ui.editor.bars import FindBar, SheetTabs
from gmdesk.ui.editor.commands import EditCommands
from gmdesk.ui.editor.grid import Grid
from gmdesk.ui.editor.transfers import Transfers
from gmdesk.ui.widgets import clipboard

Keys = QKeySequence.StandardKey


class Actions(QObject):
    def __init__(
        self,
        grid: Grid,
        commands: EditCommands,
        finder: FindBar,
        tabs: SheetTabs,
        pick: Callable[[], None],
        make: Callable[[], None],
        layouts: Callable[[], None],
        next_flaw: Callable[[], None],
    ) -> None:
        super().__init__(grid)
        self._grid, self._commands = grid, commands
        self._transfers = Transfers(grid, commands)
        self._slots: dict[QAction, Callable[[], None]] = {}
        add = self._add
        self.cut = add(tr("Cut"), partial(self._transfer, "cut"), Keys.Cut)
        self.copy = add(tr("Copy"), partial(self._transfer, "copy"), Keys.Copy)
        self.paste = add(tr("Paste"), partial(self._transfer, "paste"), Keys.Paste)
        self.clear = add(tr("Clear cells"), commands.clear, "Del")
        self.fill = add(tr("Fill down"), commands.fill_down, "Ctrl+D")
        self.insert_rows = add(tr("Insert rows"), partial(commands.insert, "rows"))
        self.delete_rows = add(tr("Delete rows"), partial(commands.delete, "rows"))
        self.insert_columns = add(tr("Insert columns"), partial(commands.insert, "columns"))
        self.delete_columns = add(tr("Delete columns"), partial(commands.delete, "columns"))
        self.find = add(tr("Find in the sheet…"), finder.open, Keys.Find)
        self.find_next = add(tr("Find the next"), finder.next, "F3")
        self.pick = add(tr("Show the series of this cell"), pick, "Ctrl+Return")
        self.make = add(tr("Make series from cells…"), make)
        self.layouts = add(tr("Show how the table is read"), layouts, "Ctrl+Shift+L")
        self.layouts.setCheckable(True)
        self.next_flaw = add(tr("Go to the next problem"), next_flaw, "F8")
        for action in (self.find, self.find_next):
            action.setShortcutContext(Qt.ShortcutContext.WindowShortcut)
        add("", partial(self._lines, self.insert_rows, self.insert_columns), "Ctrl++")
        add("", partial(self._lines, self.delete_rows, self.delete_columns), "Ctrl+-")
        add("", partial(tabs.turn, 1), "Ctrl+PgDown")
        add("", partial(tabs.turn, -1), "Ctrl+PgUp")
        self.listed: list[QAction | None] = [
            *(self.cut, self.copy, self.paste, self.clear, self.fill, None),
            *(self.insert_rows, self.delete_rows, self.insert_columns, self.delete_columns, None),
            *(self.find, self.find_next, self.next_flaw, None),
            *(self.pick, self.layouts, self.make),
        ]

    def enable(self, in_use: bool) -> None:
        """Nothing is done to cells that are out of sight, and a kept series has fixed columns."""
        sheet_only = (self.insert_rows, self.insert_columns, self.delete_columns)
        of_tables = (self.pick, self.make, self.layouts, self.next_flaw)
        is_sheet = self._commands.source.document is not None
        for action in self._slots:
            fits = is_sheet or action not in (*sheet_only, *of_tables)
            action.setEnabled(in_use and fits)

    def _add(self, text: str, slot: Callable[[], None], keys: str | Keys = "") -> QAction:
        action = QAction(text, self)
        if isinstance(keys, str):
            action.setShortcut(QKeySequence(keys))
        else:
            action.setShortcuts(keys)
        action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        action.triggered.connect(self._run)
        self._slots[action] = slot
        self._grid.addAction(action)
        return action

    def _run(self) -> None:
        action = self.sender()
        assert isinstance(action, QAction)
        if action not in (self.cut, self.copy, self.paste):
            self._grid.finish_typing()
        self._slots[action]()

    def _transfer(self, verb: str) -> None:
        """From the menu, the command is meant for whichever text box or table has the focus."""
        focus = QApplication.focusWidget()
        other = isinstance(focus, QLineEdit | QPlainTextEdit) or hasattr(focus, verb)
        plain = verb == "copy" and not other and focus is not self._grid
        if plain and isinstance(focus, QAbstractItemView):
            clipboard.copy_from(focus)
        else:
            getattr(focus if other else self._transfers, verb)()

    def _lines(self, rows: QAction, columns: QAction) -> None:
        last = self._grid.cells.rowCount() - 1
        whole = all(block.top == 0 and block.bottom == last for block in self._grid.blocks())
        (columns if whole else rows).trigger()
