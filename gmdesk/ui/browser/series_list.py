"""The searchable list of series."""

from itertools import islice
from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QRect, Qt
from PySide6.QtGui import QAction, QColor, QPainter
from PySide6.QtWidgets import (
    QHeaderView,
    QLineEdit,
    QPushButton,
    QStyle,
    QStyledItemDelegate,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from gmdesk.analyses.together.declaration import MOST
from gmdesk.app.series_index import Listed
from gmdesk.core.folding import fold
from gmdesk.core.series import SEPARATOR, Series
from gmdesk.text.words import say, series_name, tr
from gmdesk.ui.browser.filters import Filters
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.labels import hint, tip
from gmdesk.ui.widgets.shortening import shortened
from gmdesk.ui.widgets.tables import Index, Role
from gmdesk.ui.widgets.theme import colours

_FEW = 8
"""A list this short has room for a hint under it."""


class _Model(QAbstractListModel):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self._session = session
        self.series = Listed()

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return len(self.series)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role in (Role.DisplayRole, Role.EditRole):
            return series_name(self.series[index.row()])
        if role == Role.ToolTipRole:
            series = self.series[index.row()]
            where = SEPARATOR.join(filter(None, (series.book, series.sheet)))
            return tip(f"{series_name(series)}\n{where}".strip())
        return None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        series, name = self.series[index.row()], str(value).strip()
        if name != series_name(series):
            names = {**self._session.project.names, series.id: name}
            self._session.change(
                tr("Rename the series"), names={k: v for k, v in names.items() if v}
            )
        return True


def _lines(series: Series) -> list[str]:
    words = [series.renamed] if series.renamed else [say(value) for _, value in series.keys]
    return [SEPARATOR.join(words[:-1]), words[-1]] if len(words) > 1 else words or [""]


class _TwoLines(QStyledItemDelegate):
    """Names are long and differ at both ends: the last key gets a line of its own."""

    def paint(self, painter: QPainter, option: Any, index: Index) -> None:
        model = index.model()
        assert isinstance(model, _Model)
        row = index.row()
        lines = _lines(model.series[row])
        beside = [_lines(model.series[n]) for n in (row - 1, row + 1) if 0 <= n < len(model.series)]
        chosen = option.state & QStyle.StateFlag.State_Selected
        if chosen:
            painter.fillRect(option.rect, QColor(colours().accent))
        room, metrics = option.rect.adjusted(5, 3, -3, -3), option.fontMetrics
        wrapping = Qt.TextFlag.TextWordWrap
        if len(lines) == 1:
            painter.setPen(colours().on_accent if chosen else colours().text)
            name = shortened(
                lines[0],
                [" ".join(other) for other in beside],
                lambda text: (
                    metrics.boundingRect(room, wrapping, text).height() <= room.height() + 2
                ),
            )
            painter.drawText(room, wrapping, name)
            return
        for number, line in enumerate(lines):
            plain = colours().muted if number else colours().text
            painter.setPen(colours().on_accent if chosen else plain)
            place = QRect(room).translated(0, number * metrics.height())
            line = shortened(
                line,
                [other[min(number, len(other) - 1)] for other in beside],
                lambda text: metrics.horizontalAdvance(text) < room.width() - 1,
            )
            text = metrics.elidedText(line, Qt.TextElideMode.ElideMiddle, room.width())
            painter.drawText(place, Qt.TextFlag.TextSingleLine, text)


class SeriesList(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._following = False
        self._current: str | None = None
        self.search = QLineEdit(clearButtonEnabled=True)
        self.search.setPlaceholderText(tr("Search the series"))
        self.search.setAccessibleName(tr("Search the series"))
        self.filters = Filters()
        self.model = _Model(session, self)
        # A table and not a list view, which would ask about every row on each change of filter.
        self.view = QTableView(showGrid=False)
        self.view.setTabKeyNavigation(False)
        self.view.setAccessibleName(tr("Series"))
        self.view.setModel(self.model)
        self.view.setItemDelegate(_TwoLines(self.view))
        self.view.setSelectionMode(QTableView.SelectionMode.ExtendedSelection)
        self.view.setEditTriggers(QTableView.EditTrigger.EditKeyPressed)
        self.view.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.view.horizontalHeader().hide()
        self.view.verticalHeader().setDefaultSectionSize(2 * self.fontMetrics().height() + 7)
        self.view.verticalHeader().hide()
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.rename = QAction(tr("Rename the series"), self)
        self.rename.triggered.connect(self._rename)
        self.remove = QAction(tr("Remove the kept series"), self)
        self.remove.triggered.connect(self._remove)
        self.view.addActions([self.rename, self.remove])
        self.count = hint()
        self.several = hint(tr("Hold Ctrl or Shift to choose several series for one plot."))
        self.count.setToolTip(self.several.text())
        self.widen = QPushButton(tr("Clear the filters"))
        self.widen.clicked.connect(self._widen)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for widget in (self.search, self.filters, self.widen, self.view, self.several, self.count):
            layout.addWidget(widget)
        self.search.textChanged.connect(self._relist)
        self.search.returnPressed.connect(self._choose_first)
        self.filters.changed.connect(self._filtered)
        self.view.selectionModel().selectionChanged.connect(self._chosen)
        session.catalogChanged.connect(self._follow_catalog)
        session.currentChanged.connect(self._follow_current)
        self._follow_catalog()
        self._follow_current()

    def _follow_catalog(self) -> None:
        self.filters.set_catalog(self._session.catalog)
        self._relist()

    def _follow_current(self) -> None:
        series = self._session.series
        self.rename.setEnabled(series is not None)
        self.remove.setEnabled(series is not None and not series.book)
        before, self._current = self._current, series.id if series else None
        if series and series.id != before and series not in self.model.series:
            self.filters.reveal(series)
            self._relist()
            if series not in self.model.series:
                self.search.clear()
        self._mark_current()

    def _relist(self) -> None:
        listed = self.filters.passing(self.search.text())
        self.model.beginResetModel()
        self.model.series = listed
        self.model.endResetModel()
        total = len(self._session.others)
        self.count.setText(
            tr(
                "{shown} of {count} series",
                plural="{shown} of {count} series",
                shown=len(listed),
                count=total,
            )
        )
        self.several.setVisible(1 < len(listed) <= _FEW)
        self.widen.setVisible(total > 0 and not listed)
        self._mark_current()
        self._session.set_listed(listed)

    def _mark_current(self) -> None:
        """Series that are chosen together stay so while the current one is among them."""
        session, listed, selection = self._session, self.model.series, self.view.selectionModel()
        series = session.others.get(session.project.current or "")
        together = session.selected if series in session.selected else []
        session.set_selected([one.id for one in together])
        self._following = True
        self.view.clearSelection()
        if series and series in listed:
            self.view.setCurrentIndex(self.model.index(listed.index(series)))
        for one in filter(listed.__contains__, together or filter(None, [series])):
            selection.select(self.model.index(listed.index(one)), selection.SelectionFlag.Select)
        self._following = False

    def _filtered(self) -> None:
        """The fit follows the filters, to the series most like the one on show."""
        self._relist()
        current, listed = self._session.series, self.model.series
        if listed and current not in listed:
            self._session.select((listed.nearest(current, 1) if current else listed)[0].id)

    def _widen(self) -> None:
        """The search goes only if nothing at all answers to it."""
        self.filters.widen()
        if not self.model.series:
            self.search.clear()

    def _chosen(self) -> None:
        """One more than can be shown together is enough to have that said."""
        if self._following:
            return
        spans = self.view.selectionModel().selection().toList()
        rows = islice(
            (row for span in spans for row in range(span.top(), span.bottom() + 1)), MOST + 1
        )
        ids = [self.model.series[row].id for row in sorted(rows)]
        if len(ids) > 1:  # those that the filters hide stay chosen
            ids[:0] = (one.id for one in self._session.selected if one not in self.model.series)
        self._session.set_selected(ids)
        if ids and self._session.project.current not in ids:
            self._session.select(ids[0])

    def _choose_first(self) -> None:
        """Whole words count for more, or “men” would choose women."""
        if listed := self.model.series[:200]:
            words = set(fold(self.search.text()).split())
            best = max(listed, key=lambda s: len(words.intersection(fold(series_name(s)).split())))
            self._session.select(best.id)
            self.view.setFocus()

    def _rename(self) -> None:
        if self.view.currentIndex().isValid():
            self.view.edit(self.view.currentIndex())

    def _remove(self) -> None:
        project = self._session.project
        kept = tuple(series for series in project.derived if series.id != project.current)
        self._session.change(
            tr("Remove the kept series"),
            derived=kept,
            unedited={key: one for key, one in project.unedited.items() if key != project.current},
            current=next((key for key in self._session.others if key != project.current), None),
            recipes={key: one for key, one in project.recipes.items() if key != project.current},
            names={key: name for key, name in project.names.items() if key != project.current},
        )
