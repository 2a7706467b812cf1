"""Choosing another series: a standard, a divisor or a population."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLineEdit, QListWidget, QVBoxLayout

from gmdesk.app.series_index import Listed
from gmdesk.core.series import SEPARATOR, Series
from gmdesk.text.words import series_name, tr
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.choice import Choice
from gmdesk.ui.widgets.labels import tip

_OTHER = "\0other"
_SPARE = 300  # more series than are shown, as ties are broken afterwards


def _likeliest(session: Session, count: int, search: str = "") -> list[Series]:
    """Series that share the most with the one on show, since a partner usually differs by a key."""
    current = session.series
    if current is None:
        return []
    indexes = session.catalog.indexes.values()
    listed = Listed.joined(index.matching(current.axis.kind, {}, search) for index in indexes)
    keys, last = set(current.keys), current.keys[-1:]
    near = [one for one in listed.nearest(current, count + _SPARE) if one is not current]
    near.sort(key=lambda one: (-len(keys.intersection(one.keys)), one.keys[-1:] == last))
    return near[:count]


class SeriesPicker(Choice):
    picked = Signal(object)
    """An id, a key of `fixed`, or None."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._fixed: Sequence[tuple[str | None, str]] = ()
        self._value: str | None = None
        self.dialog: SearchDialog | None = None
        self.chosen.connect(self._chosen)

    def show_value(self, value: str | None, fixed: Sequence[tuple[str | None, str]]) -> None:
        self._value, self._fixed = value, fixed
        self._fill([])

    def showPopup(self) -> None:
        self._fill(_likeliest(self._session, 10))
        super().showPopup()

    def _fill(self, near: list[Series]) -> None:
        items = dict(self._fixed)
        if self._value not in items:
            series = self._session.others.get(self._value or "")
            items[self._value] = series_name(series) if series else tr("Choose a series")
        items.update((series.id, series_name(series)) for series in near)
        self.set_items([*items.items(), (_OTHER, tr("Another series…"))])
        self.set_key(self._value)
        self.setToolTip(tip(self.currentText()))

    def _chosen(self, key: str | None) -> None:
        self.set_key(self._value)
        if key == _OTHER:
            self.dialog = SearchDialog(self._session, self)
            self.dialog.open()
        else:
            self.picked.emit(key)


class SearchDialog(QDialog):
    def __init__(self, session: Session, picker: SeriesPicker) -> None:
        super().__init__(picker)
        self._session, self._picker = session, picker
        self.setWindowTitle(tr("Choose a series"))
        self.resize(720, 440)
        self.search = QLineEdit(placeholderText=tr("Search the series"))
        self.search.setAccessibleName(tr("Search the series"))
        self.search.textChanged.connect(self._relist)
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Series"))
        self.list.itemDoubleClicked.connect(self.accept)
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (self.search, self.list, buttons):
            layout.addWidget(widget)
        self.accepted.connect(self._pick)
        self.finished.connect(self.deleteLater)
        self._relist()

    def _relist(self) -> None:
        self._listed = _likeliest(self._session, 300, self.search.text())
        self.list.clear()
        for series in self._listed:
            where = SEPARATOR.join(filter(None, (series.book, series.sheet)))
            self.list.addItem(
                f"{series_name(series)}   ({where})" if where else series_name(series)
            )
        self.list.setCurrentRow(0)

    def _pick(self) -> None:
        if self._listed:
            self._picker.picked.emit(self._listed[self.list.currentRow()].id)
