"""The tab for census dates: intercensal rates, and estimates between the counts."""

import re
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QColor, QGuiApplication, QKeySequence
from PySide6.QtWidgets import QHeaderView, QLineEdit, QTableWidget, QTableWidgetItem, QWidget

from gmdesk.analyses.census_dates.section import (
    Entry,
    common_day,
    entries,
    with_entries,
)
from gmdesk.core.messages import Refusal
from gmdesk.core.series import Series
from gmdesk.core.series.census import check_counts, date_in, own_year, read_date
from gmdesk.core.series.labels import FIRST_YEAR, LAST_YEAR
from gmdesk.text.words import say, tr
from gmdesk.ui.pages.page import Page
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.choice import Choice
from gmdesk.ui.widgets.labels import Form, tip
from gmdesk.ui.widgets.messages import MessageList
from gmdesk.ui.widgets.theme import colours

DATE, YEAR = 1, 2
_ROWS_SHOWN = 12


class _Calendar(QTableWidget):
    """A row for each census. It only reports what is typed; the page fills it."""

    typed = Signal(int, int, object)
    """The first row, the column, and a text for each row from there down."""

    def __init__(self) -> None:
        super().__init__(0, 3)
        self.setAccessibleName(tr("Census dates"))
        self.setHorizontalHeaderLabels([tr("Census"), tr("Date"), tr("Move to")])
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        paste = QAction(tr("Paste"), self)
        paste.triggered.connect(self.paste)
        self.addAction(paste)
        self.itemChanged.connect(self._edited)

    def fill(self, series: Series, rows: list[Entry]) -> None:
        self.blockSignals(True)
        self.setRowCount(len(rows))
        for row, (label, (date, year)) in enumerate(zip(series.axis.labels, rows, strict=True)):
            known = date or date_in(label)
            self._put(row, 0, label, entered=True)
            self._put(row, DATE, known.isoformat() if known else "", entered=bool(date))
            self._put(row, YEAR, str(year or own_year(series, row)), entered=bool(year))
        self.blockSignals(False)
        body = min(len(rows), _ROWS_SHOWN) * self.verticalHeader().defaultSectionSize()
        self.setFixedHeight(body + self.horizontalHeader().sizeHint().height() + 4)
        if self.currentRow() < 0:
            self.setCurrentCell(0, DATE)

    def paste(self) -> None:
        lines = QGuiApplication.clipboard().text().rstrip("\r\n").splitlines()
        if lines:
            texts = [line.split("\t")[-1] for line in lines]
            self.typed.emit(self.currentRow(), max(self.currentColumn(), DATE), texts)

    def event(self, event: Any) -> bool:
        # The window's own Paste would make a new table of the dates.
        if event.type() == event.Type.ShortcutOverride and self._is_ours(event):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.paste()
        elif self._is_ours(event):
            self.typed.emit(self.currentRow(), max(self.currentColumn(), DATE), [""])
        else:
            super().keyPressEvent(event)

    def closeEditor(self, editor: QWidget, hint: Any) -> None:
        """Enter goes on to the next census."""
        super().closeEditor(editor, hint)
        if hint == hint.SubmitModelCache and self.currentRow() + 1 < self.rowCount():
            self.setCurrentCell(self.currentRow() + 1, self.currentColumn())

    @staticmethod
    def _is_ours(event: Any) -> bool:
        clears = event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace)
        return bool(clears or event.matches(QKeySequence.StandardKey.Paste))

    def _put(self, row: int, column: int, text: str, *, entered: bool) -> None:
        item = self.item(row, column)
        if item is None:
            item = QTableWidgetItem()
            if not column:
                item.setFlags(Qt.ItemFlag.ItemIsEnabled)
                item.setBackground(QColor(colours().window))
            self.setItem(row, column, item)
        item.setText(text)
        item.setForeground(QColor(colours().text if entered else colours().muted))

    def _edited(self, item: QTableWidgetItem) -> None:
        self.typed.emit(item.row(), item.column(), [item.text()])


class DatesPage(Page):
    key = "dates"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.day = Choice(
            (
                ("06-30", tr("30 June")),
                ("07-01", tr("1 July")),
                ("01-01", tr("1 January")),
                ("12-31", tr("31 December")),
            )
        )
        self.day.chosen.connect(self._choose_day)
        self.on = QLineEdit(placeholderText=tr("that day of each year"))
        self.on.setToolTip(tip(say(self.analysis.options[0].help)))
        self.on.editingFinished.connect(self._choose_dates)
        self.calendar = _Calendar()
        self.calendar.setToolTip(
            tr("Type a date as 1990-03-12 or 12/3, or paste a column of dates.")
        )
        self.calendar.typed.connect(self._take)
        self.problem = MessageList()
        self.controls = QWidget()
        form = Form(self.controls)
        form.add(tr("Common day"), self.day)
        form.add(tr("Estimate on"), self.on)
        form.addRow(self.calendar)
        form.addRow(self.problem)
        self.lay_out(self.controls)

    def show_state(self) -> None:
        self.problem.set_messages(())
        self.day.set_key("{:02}-{:02}".format(*common_day(self.settings)))
        self.on.setText(self.settings.get("on") or "")
        try:
            series = self._counts()
        except Refusal:
            self.controls.hide()
            return
        self.controls.show()
        self.calendar.fill(series, entries(series.axis, self.settings))

    def _counts(self) -> Series:
        if self.session.series is None:
            raise Refusal("window.no-series")
        check_counts(self.session.series)
        return self.session.series

    def _choose_day(self, day: str) -> None:
        self.change(day=day)

    def _choose_dates(self) -> None:
        if (typed := self.on.text().strip() or None) != self.settings.get("on"):
            self.change(on=typed)

    def _take(self, first: int, column: int, texts: list[str]) -> None:
        series = self._counts()
        rows = entries(series.axis, self.settings)
        try:
            if first + len(texts) > len(rows):
                raise Refusal("dates.too-many", pasted=len(texts), rows=len(rows) - first)
            for row, text in enumerate(map(str.strip, texts), first):
                date, year = rows[row]
                if column == DATE:
                    date = read_date(text, own_year(series, row)) if text else None
                else:
                    year = _read_year(text) if text else None
                rows[row] = date, year
        except Refusal as refusal:
            self.show_state()
            self.problem.set_messages([refusal.message])
            return
        self.change(calendars=with_entries(series.axis, self.settings, rows))
        self.show_state()


def _read_year(text: str) -> int:
    if not (re.fullmatch(r"\d{4}", text) and FIRST_YEAR <= int(text) <= LAST_YEAR):
        raise Refusal("dates.unreadable-year", text=text)
    return int(text)


PAGE = DatesPage
