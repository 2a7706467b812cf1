"""Fits that the user named and kept."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from gmdesk.core.series import Series
from gmdesk.files.project.model import SavedFit
from gmdesk.text.words import tr
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.labels import heading, tip


class SavedFits(QWidget):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self._session = session
        self._shown: tuple[SavedFit, ...] | None = None
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Saved fits"))
        self.list.setMaximumHeight(self.fontMetrics().height() * 6)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.list.itemClicked.connect(self._recall)
        self.list.itemChanged.connect(self._renamed)
        for text, keys, slot in (
            (tr("Show"), "Return", self._recall),
            (tr("Rename"), "", self._rename),
            (tr("Remove"), "Del", self._remove),
        ):
            action = QAction(text, self.list, shortcut=QKeySequence(keys))
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            action.triggered.connect(slot)
            self.list.addAction(action)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(heading(tr("Saved fits")))
        layout.addWidget(self.list)
        session.projectChanged.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        saved = self._session.project.saved_fits
        if saved is self._shown:
            return
        self._shown = saved
        self.list.blockSignals(True)
        while self.list.count() > len(saved):
            self.list.takeItem(self.list.count() - 1)
        for index, fit in enumerate(saved):
            item = self.list.item(index) or QListWidgetItem(self.list)
            item.setText(fit.name)
            item.setToolTip(tip(fit.name))
            item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
        self.list.blockSignals(False)
        self.setVisible(bool(saved))

    def _recall(self) -> None:
        """On the series itself while its numbers are the same, else on the saved copy."""
        session = self._session
        if self.list.currentRow() < 0:
            return
        saved = session.project.saved_fits[self.list.currentRow()]
        if all(_same(one, session.others.get(one.id)) for one in (saved.series, *saved.others)):
            session.select(saved.series.id, saved.recipe)
        else:
            session.keep(replace(saved.series, renamed=saved.name), saved.recipe, saved.others)
            session.told.emit(tr("The data have changed, so this fit is shown on its saved copy."))

    def _rename(self) -> None:
        if item := self.list.currentItem():
            self.list.editItem(item)

    def _renamed(self, item: QListWidgetItem) -> None:
        saved, row = list(self._session.project.saved_fits), self.list.row(item)
        saved[row] = replace(saved[row], name=item.text().strip() or saved[row].name)
        self._session.change(tr("Rename"), saved_fits=tuple(saved))

    def _remove(self) -> None:
        saved, row = self._session.project.saved_fits, self.list.currentRow()
        if row >= 0:
            self._session.change(tr("Remove"), saved_fits=saved[:row] + saved[row + 1 :])


def _same(saved: Series, live: Series | None) -> bool:
    return (
        live is not None
        and (live.axis, live.unknown) == (saved.axis, saved.unknown)
        and np.array_equal(live.values, saved.values, equal_nan=True)
    )
