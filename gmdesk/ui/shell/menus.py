"""The menu bar and its shortcuts."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar

from gmdesk.text.translation import LANGUAGES
from gmdesk.text.words import tr
from gmdesk.ui.project.files import Files
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets import dialogs
from gmdesk.ui.widgets.labels import literal
from gmdesk.version import VERSION

if TYPE_CHECKING:
    from gmdesk.ui.manual.window import ManualWindow
    from gmdesk.ui.shell.workspace import Workspace

Keys = QKeySequence.StandardKey
_MOST_TABS = 6


class Commands(Protocol):
    """What the menus ask of their window."""

    @property
    def workspace(self) -> "Workspace": ...
    def export(self) -> None: ...
    def show_start(self) -> None: ...
    def tab_on_show(self) -> str: ...
    def close(self) -> bool: ...
    def prefer(self, name: str, value: str) -> None: ...
    def preference(self, name: str) -> str: ...


class Menus(QMenuBar):
    def __init__(self, window: Commands, session: Session, files: Files) -> None:
        super().__init__()
        self._window, self._session, self._files = window, session, files
        self._need_series: list[QAction] = []
        self.help: ManualWindow | None = None
        self._file(self.addMenu(tr("&File")))
        self._edit_menu, self._data_menu = self.addMenu(tr("&Edit")), self.addMenu(tr("&Data"))
        self._view(self.addMenu(tr("&View")))
        menu = self.addMenu(tr("&Help"))
        self._add(menu, tr("Manual"), self._explain_tab, "F1")
        self._add(menu, tr("Help on this law"), self._explain_law, "Shift+F1", series=True)
        self._add(menu, tr("Worked examples"), window.show_start)
        self._add(menu, tr("About gmdesk"), self._show_about)
        self._session.currentChanged.connect(self._enable)
        self._enable()

    def complete(self, workspace: "Workspace") -> None:
        """Add the commands that belong to the workspace, which is made later."""
        self._edit(self._edit_menu, workspace)
        self._data(self._data_menu, workspace)

    def show_manual(self, *topics: str) -> None:
        """At the first of these topics that it covers."""
        from gmdesk.ui.manual.window import ManualWindow

        self.help = self.help or ManualWindow(self)
        self.help.offer_law(self._session.recipe.law if self._session.series else "")
        self.help.show_topic(*topics)

    def _add(
        self,
        menu: QMenu,
        text: str,
        slot: Callable[[], object],
        keys: str | Keys = "",
        *,
        series: bool = False,
    ) -> QAction:
        action = menu.addAction(text)
        action.setShortcut(QKeySequence(keys))
        action.triggered.connect(lambda: slot())
        if series:
            self._need_series.append(action)
        return action

    def _file(self, menu: QMenu) -> None:
        window, files = self._window, self._files
        self._add(menu, tr("New project"), files.new_project, Keys.New)
        self._add(menu, tr("Open a workbook or project…"), files.ask_open, Keys.Open)
        self._recent = menu.addMenu(tr("Recent files"))
        self._books = menu.addMenu(tr("Close a workbook"))
        menu.aboutToShow.connect(self._list_files)
        menu.addSeparator()
        self._add(menu, tr("Save the project"), files.save, Keys.Save)
        self._add(menu, tr("Save the project as…"), files.save_as, "Ctrl+Shift+S")
        menu.addSeparator()
        self._add(menu, tr("Export to Excel…"), window.export, "Ctrl+E", series=True)
        self._add(menu, tr("Figure for a publication…"), self._show_figure, series=True)
        self._add(menu, tr("Copy the figure"), self._copy_figure, "Ctrl+Shift+C", series=True)
        menu.addSeparator()
        self._add(menu, tr("Quit"), window.close, "Ctrl+Q").setMenuRole(QAction.MenuRole.QuitRole)

    def _edit(self, menu: QMenu, workspace: "Workspace") -> None:
        stack = self._session.history.stack
        undo, redo = stack.createUndoAction(self), stack.createRedoAction(self)
        undo.setShortcuts(Keys.Undo)
        redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
        for action in (undo, redo, None, *workspace.editor.edit_actions):
            if action is None:
                menu.addSeparator()
            else:
                menu.addAction(action)

    def _data(self, menu: QMenu, workspace: "Workspace") -> None:
        files, series_list = self._files, workspace.series_list
        self._add(menu, tr("Paste a table"), files.paste_table, "Ctrl+Shift+V")
        self._add(menu, tr("New blank table"), files.new_table, "Ctrl+T")
        menu.addSeparator()
        self._add(menu, tr("Search the series"), series_list.search.setFocus, "Ctrl+L")
        menu.addActions([series_list.rename, series_list.remove])
        self._add(menu, tr("Notes on the project"), workspace.show_notes)
        menu.addSeparator()
        self._add(menu, tr("Use the suggested fit"), self._suggest, series=True)
        reuse = menu.addMenu(tr("Use this fit again"))
        self._add(reuse, tr("Save this fit"), self._session.save_fit, "Ctrl+K", series=True)
        self._add(reuse, tr("Save the recipe…"), files.save_recipe, series=True)
        self._add(menu, tr("Apply a saved recipe…"), files.apply_recipe, series=True)
        self._enable()

    def _view(self, menu: QMenu) -> None:
        self._tabs = [
            self._add(menu, "", partial(self._open_tab, index), f"Ctrl+{index + 1}", series=True)
            for index in range(_MOST_TABS)
        ]
        menu.aboutToShow.connect(self._name_tabs)
        self._add(menu, tr("Next pane"), lambda: self._window.workspace.focus_next_pane(), "F6")
        menu.addSeparator()
        marks = {"point": tr("Point (0.5)"), "comma": tr("Comma (0,5)")}
        for name, title, choices in (
            ("language", tr("Language"), LANGUAGES),
            ("decimal", tr("Decimal mark"), marks),
            ("theme", tr("Theme"), {"light": tr("Light"), "dark": tr("Dark")}),
        ):
            submenu, group = menu.addMenu(title), QActionGroup(self)
            for value, text in {"system": tr("As the system"), **choices}.items():
                action = self._add(submenu, text, partial(self._window.prefer, name, value))
                action.setCheckable(True)
                action.setChecked(self._window.preference(name) == value)
                group.addAction(action)

    def _list_files(self) -> None:
        files = self._files
        self._recent.clear()
        for path in files.recent():
            self._add(self._recent, literal(Path(path).name), partial(files.open_path, path))
        self._books.clear()
        for document in self._session.project.documents:
            name = document.book.name
            self._add(self._books, literal(name), partial(files.close_workbook, name))
        for menu in (self._recent, self._books):
            menu.setEnabled(not menu.isEmpty())

    def _show_figure(self) -> None:
        self._window.workspace.show_figure(self._window.workspace.plot)

    def _copy_figure(self) -> None:
        self._window.workspace.copy_figure(self._window.workspace.plot)

    def _name_tabs(self) -> None:
        bar = self._window.workspace.tabs
        for index, action in enumerate(self._tabs):
            action.setText(bar.tabText(index))
            action.setVisible(index < bar.count())

    def _open_tab(self, index: int) -> None:
        self._window.workspace.open_nth_tab(index)

    def _suggest(self) -> None:
        if self._session.series:
            self._session.use_suggestion()

    def _explain_tab(self) -> None:
        self.show_manual(f"tab:{self._window.tab_on_show()}")

    def _explain_law(self) -> None:
        self.show_manual(f"law:{self._session.recipe.law}")

    def _show_about(self) -> None:
        text = tr(
            "gmdesk {version} fits demographic laws to census tables. It is free software under "
            "the MIT licence, and uses Qt and PySide6 under the LGPL version 3. It never uses the "
            "network.",
            version=VERSION,
        )
        dialogs.tell(self, text, dialogs.Icon.Information)

    def _enable(self) -> None:
        for action in self._tabs:
            action.setVisible(True)  # or its key would not work for a tab that has come since
        for action in self._need_series:
            action.setEnabled(self._session.series is not None)
