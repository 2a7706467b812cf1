"""Export to Excel: the page on show, and whichever others are ticked in its list."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtWidgets import QCheckBox, QMenu, QToolButton, QVBoxLayout, QWidget, QWidgetAction

from gmdesk.text.words import say, tr
from gmdesk.ui.pages.registry import Destination
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.labels import heading, on_tick


class ExportButton(QToolButton):
    """A tick is the setting `exported` of its page. `boxes` are those of the open list, by key."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._offered: Mapping[str, Destination] = {}
        self._shown = ""
        self.boxes: dict[str, QCheckBox] = {}
        self.setToolTip(tr("Exports what is on show. The arrow lists what else it can hold."))
        self.setPopupMode(QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        self.set_brief(False)
        self.list = QMenu(self)
        self.list.aboutToShow.connect(self._fill)
        self.setMenu(self.list)

    def set_brief(self, brief: bool) -> None:
        """In a narrow window it leaves room for the tabs."""
        self.setText(tr("Export…") if brief else tr("Export to Excel…"))
        self.setMinimumSize(self.sizeHint().width() + 30, self.sizeHint().height() + 4)

    def offer(self, offered: Mapping[str, Destination], shown: str) -> None:
        self._offered, self._shown = offered, shown

    def keys(self) -> list[str]:
        """The page on show, and then those that are ticked and apply to this series."""
        ticked = (key for key in self._offered if self._setting(key, "exported"))
        return list(dict.fromkeys((self._shown, *ticked)))

    def _setting(self, key: str, name: str) -> bool:
        return bool(self._session.project.settings.get(key, {}).get(name))

    def _fill(self) -> None:
        self.list.clear()
        holder = QWidget()
        layout = QVBoxLayout(holder)
        layout.addWidget(heading(tr("Export also"), wrap=False))
        self.boxes = {}
        for key, destination in self._offered.items():
            box = self._box(key, "exported", say(destination.title))
            box.setChecked(key in self.keys())
            box.setEnabled(key != self._shown)
            layout.addWidget(box)
            self.boxes[key] = box
        layout.addWidget(heading(tr("For many series"), wrap=False))
        self.boxes["long_form"] = self._box("batch", "long_form", tr("Long form"))
        self.boxes["long_form"].setToolTip(tr("A row for each series and age or year."))
        layout.addWidget(self.boxes["long_form"])
        action = QWidgetAction(self.list)
        action.setDefaultWidget(holder)
        self.list.addAction(action)

    def _box(self, key: str, name: str, title: str) -> QCheckBox:
        box = QCheckBox(title)
        box.setChecked(self._setting(key, name))
        on_tick(box, partial(self._store, key, name))
        return box

    def _store(self, key: str, name: str, ticked: bool) -> None:
        every = self._session.project.settings
        settings = {**every, key: {**every.get(key, {}), name: ticked}}
        self._session.change(tr("Choose what to export"), settings=settings)
