"""Other laws: every law and estimator on the series on show, ranked."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QPushButton

from gmdesk.analyses.compare.ranking import Comparison, compare
from gmdesk.analyses.compare.section import compare_charts
from gmdesk.analyses.declaration import Settings
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.messages import Message, Refusal
from gmdesk.core.progress import Progress, silent
from gmdesk.text.words import say, tr
from gmdesk.ui.pages.page import Page
from gmdesk.ui.plots.view import ChartView
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.labels import hint
from gmdesk.ui.widgets.row_table import RowTable


class ComparePage(Page):
    key = "compare"
    table: RowTable

    def __init__(self, session: Session) -> None:
        self.charts = ChartView("stacked")
        super().__init__(session, self.charts)
        self.comparison: Comparison | None = None
        self._asked: tuple[object, ...] = ()
        self._compared: tuple[object, ...] = ()
        self.table = RowTable(tr("Ranking of laws and estimators"))
        self.table.rowChosen.connect(self._show_chosen)
        self.table.activated.connect(self._adopt)
        self.adopt = QPushButton(tr("Use this fit"))
        self.adopt.setToolTip(tr("Change to the law and estimator of the selected row."))
        self.adopt.setEnabled(False)
        self.adopt.clicked.connect(self._adopt)
        self.about = hint(tr("Click a row of the ranking to see its curve."))
        self.lay_out(self.adopt, self.about)

    def asked(self) -> Settings:
        return {"comparison": self.comparison if self._inputs == self._compared else None}

    def refresh(self) -> None:
        """As any tab's, but it keeps the comparison itself, from which a row can be adopted."""
        if not self.active:
            return
        try:
            work = self._comparing()
        except Refusal as refusal:
            self.session.jobs.drop(self.key)
            self.show_refusal(refusal.message)
            return
        if self.comparison and self._inputs == self._compared:
            self.session.jobs.drop(self.key)
            self.table.setEnabled(True)
            self._show_chosen(self.table.chosen)
            return
        self.clear_other_series()
        # Until the new ranking arrives, the rows are another recipe's.
        self.adopt.setEnabled(False)
        self.table.setEnabled(False)
        self._asked = self._inputs
        self.session.jobs.submit(
            self.key, work, self._show, self.show_refusal, label=tr("Comparing…"), slow=True
        )
        QTimer.singleShot(200, self, partial(self.charts.prepare, 2))  # once the tab is painted

    @property
    def _inputs(self) -> tuple[object, ...]:
        session = self.session
        return session.series, session.recipe, session.catalog

    def _comparing(self) -> Callable[[Progress], Comparison]:
        session, known = self.session, self.comparison
        if session.series is None:
            raise Refusal("window.no-series")
        if known and self._inputs == self._compared:
            return lambda progress: known
        return partial(compare, session.series, session.recipe, session.others)

    def _show(self, comparison: Comparison) -> None:
        self.comparison, self._compared = comparison, self._asked
        section = self.job()(silent)
        self.show_section(section)
        self.messages.set_headline(section.headline)
        self.messages.set_messages(section.messages)
        self.table.setEnabled(True)
        self.table.set_table(section.tables[0])
        recipes = [entry.fit.recipe for entry in comparison.entries]
        self.table.choose(recipes.index(comparison.recipe) if comparison.recipe in recipes else -1)

    def show_refusal(self, message: Message) -> None:
        self.comparison = None
        self.table.set_table(None)
        self.adopt.setEnabled(False)
        super().show_refusal(message)

    def _chosen_recipe(self) -> Recipe | None:
        entries, chosen = self.comparison.entries if self.comparison else (), self.table.chosen
        return entries[chosen].fit.recipe if 0 <= chosen < len(entries) else None

    def _show_chosen(self, chosen: int) -> None:
        if not (self.comparison and self.section):
            return
        recipe, failed = self._chosen_recipe(), chosen - len(self.comparison.entries)
        self.adopt.setEnabled(recipe not in (None, self.session.recipe))
        if failed >= 0:
            self.charts.set_charts((), say(self.comparison.failures[failed].reason))
        else:
            self.charts.set_charts(compare_charts(self.comparison, chosen if recipe else None))

    def _adopt(self) -> None:
        if self.adopt.isEnabled() and (recipe := self._chosen_recipe()):
            self.session.set_recipe(recipe)


PAGE = ComparePage
