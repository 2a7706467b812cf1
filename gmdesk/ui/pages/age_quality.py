"""The Age quality tab: the indices above the options, and one chart at a time."""

import html
import math
from collections.abc import Sequence
from typing import TypeGuard

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QLabel, QVBoxLayout, QWidget

from gmdesk.analyses.age_quality.declaration import ANALYSIS
from gmdesk.analyses.age_quality.section import INDICES
from gmdesk.core.messages import Message, Text
from gmdesk.core.sections import Section, Value
from gmdesk.text.numbers import fixed
from gmdesk.text.words import say, tr
from gmdesk.ui.pages.options import DeclaredPage
from gmdesk.ui.plots.view import ChartView
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.choice import Choice
from gmdesk.ui.widgets.labels import label, tip
from gmdesk.ui.widgets.labels import row as side_by_side
from gmdesk.ui.widgets.links import Link
from gmdesk.ui.widgets.theme import colours


class AgeQualityPage(DeclaredPage):
    def __init__(self, session: Session) -> None:
        super().__init__(session, ANALYSIS)
        column = self.layout()
        assert isinstance(self.view, ChartView) and isinstance(column, QBoxLayout)
        self.charts, self.view = self.view, QWidget()
        self.chooser = Choice(name=tr("Plot"))
        self.chooser.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        self.chooser.chosen.connect(self._choose)
        layout = QVBoxLayout(self.view)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(side_by_side(label(tr("Plot"), wrap=False), self.chooser, None))
        layout.addWidget(self.charts, 1)
        self.indices = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.singles = Link(tr("▸ The same counts by single ages"))
        self.singles.clicked.connect(self._show_singles)
        self.caution = label(tr("⚠ Groups hide heaping, and this workbook has the single ages."))
        column.insertWidget(0, self.indices)
        for widget in (self.caution, self.singles):
            self.messages.column.addWidget(widget)
            widget.hide()

    def draw(self, section: Section | None, reason: str = "") -> None:
        titles = [say(chart.title) for chart in section.charts] if section else []
        if titles:  # the chosen chart stays from series to series, past one that has none
            self.chooser.set_items((title, title) for title in titles)
        self.chooser.setEnabled(bool(titles))
        shown = self.chooser.currentIndex()
        self.charts.set_charts(section.charts[shown : shown + 1] if section else (), reason)
        self._list_indices()
        for widget in (self.caution, self.singles):
            widget.setVisible(bool(self._said("quality.singles_elsewhere")))

    def _choose(self) -> None:
        self.draw(self.section)

    def _said(self, code: str) -> list[Message]:
        return [m for m in (self.section.messages if self.section else ()) if m.code == code]

    def _show_singles(self) -> None:
        for message in self._said("quality.singles_elsewhere"):
            self.session.select(str(message.values["id"]))

    def _list_indices(self) -> None:
        """The first is in the headline already."""
        rows = [
            [say(cell) if isinstance(cell, str | Message) else fixed(cell, 1) for cell in row]
            for table in (self.section.tables if self.section else ())
            for row in (table.rows if table.title == INDICES else ())
            if _is_whole(row)
        ]
        muted = f"style='color: {colours().muted}'"
        lines = [
            f"<tr><td>{html.escape(name)} <nobr {muted}>{ages}</nobr></td>"
            f"<td align='right'><b>{value}</b></td><td>{html.escape(words)}</td></tr>"
            for name, value, ages, words, _ in rows[1:]
        ]
        for message in self._said("quality.lacking"):
            lines.append(f"<tr><td colspan='3' {muted}>{html.escape(say(message))}</td></tr>")
        self.indices.setText(f"<table cellspacing='0' cellpadding='3'>{''.join(lines)}</table>")
        self.indices.setToolTip(tip("\n".join(f"{row[0]}: {row[-1]}" for row in rows)))
        self.indices.setVisible(bool(lines))


def _is_whole(row: Sequence[Value]) -> TypeGuard[Sequence[float | Text]]:
    """Whether it is an index that could be had, and not one of the scores that make one up."""
    return None not in row and isinstance(row[1], float) and math.isfinite(row[1])


PAGE = AgeQualityPage
