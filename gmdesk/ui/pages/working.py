"""The calculation as a demographer would check it by hand."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QSplitter

from gmdesk.text.words import tr
from gmdesk.ui.plots.view import ChartView
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.tables import TableStack


class Working(QSplitter):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.tables = TableStack(tr("Working"))
        self.charts = ChartView()
        self.addWidget(self.tables)
        self.addWidget(self.charts)
        self.setSizes([420, 300])
        session.fitChanged.connect(self._follow)

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def _follow(self) -> None:
        if self.isVisible():
            fit = self._session.fit
            self.tables.set_tables(fit.working if fit else ())
            self.charts.set_charts(fit.working_charts if fit else ())
            self.charts.setVisible(bool(self.charts.plots))
