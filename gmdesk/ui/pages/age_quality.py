"""The Age quality tab: the indices above the options, and one chart at a time."""

import html
import math

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QLabel, QTabBar, QVBoxLayout, QWidget

from gmdesk.analyses.age_quality.declaration import ANALYSIS
from gmdesk.analyses.age_quality.section import INDICES
from gmdesk.core.sections import Section
from gmdesk.text.numbers import fixed
from gmdesk.text.words import say, tr
from gmdesk.ui.pages.options import DeclaredPage
from gmdesk.ui.plots.view import ChartView
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.labels import tip
from gmdesk.ui.widgets.theme import colours


class AgeQualityPage(DeclaredPage):
    def __init__(self, session: Session) -> None:
        super().__init__(session, ANALYSIS)
        column = self.layout()
        assert isinstance(self.view, ChartView) and isinstance(column, QBoxLayout)
        self.charts, self.view = self.view, QWidget()
        self.chooser = QTabBar(drawBase=False, expanding=False, documentMode=True)
        self.chooser.setAccessibleName(tr("Plot"))
        self.chooser.currentChanged.connect(self._choose)
        self._wanted = ""
        """The title of the chart that the user chose, which stays from series to series."""
        layout = QVBoxLayout(self.view)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.chooser)
        layout.addWidget(self.charts, 1)
        self.indices = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        column.insertWidget(0, self.indices)

    def draw(self, section: Section | None, reason: str = "") -> None:
        titles = [say(chart.title) for chart in section.charts] if section else []
        shown = titles.index(self._wanted) if self._wanted in titles else 0
        self.chooser.blockSignals(True)
        while self.chooser.count():
            self.chooser.removeTab(0)
        for title in titles:
            self.chooser.addTab(title)
        self.chooser.setCurrentIndex(shown)
        self.chooser.blockSignals(False)
        self.charts.set_charts(section.charts[shown : shown + 1] if section else (), reason)
        self._list_indices(section)

    def _choose(self, index: int) -> None:
        if self.section:
            self._wanted = self.chooser.tabText(index)
            self.charts.set_charts(self.section.charts[index : index + 1])

    def _list_indices(self, section: Section | None) -> None:
        tables = [table for table in (section.tables if section else ()) if table.title == INDICES]
        lines, variants = [], []
        for name, value, ages, words, variant in tables[0].rows if tables else ():
            if words and isinstance(value, float) and math.isfinite(value):
                name, words, variant = (say(text) for text in (name, words, variant))  # type: ignore[arg-type]
                lines.append(
                    f"<tr><td><nobr>{html.escape(name)}</nobr> "
                    f"<nobr style='color: {colours().muted}'>{ages}</nobr></td>"
                    f"<td align='right'><b>{fixed(value, 1)}</b></td>"
                    f"<td>{html.escape(words)}</td></tr>"
                )
                variants.append(f"{name}: {variant}")
        for message in section.messages if section else ():
            if message.code == "quality.lacking":
                why = html.escape(say(message))
                lines.append(
                    f"<tr><td colspan='3' style='color: {colours().muted}'>{why}</td></tr>"
                )
        self.indices.setText(f"<table cellspacing='0' cellpadding='2'>{''.join(lines)}</table>")
        self.indices.setToolTip(tip("\n".join(variants)))
        self.indices.setVisible(bool(lines))


PAGE = AgeQualityPage
