"""The Fit tab: the recipe on the right, and the points, curve and residuals in the middle."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QVBoxLayout, QWidget

from gmdesk.analyses.declaration import Settings
from gmdesk.analyses.fit import section as fits
from gmdesk.analyses.fit.section import AXIS_TITLES
from gmdesk.core.estimators import ESTIMATORS
from gmdesk.core.laws import LAWS
from gmdesk.core.messages import Message, Term, note
from gmdesk.core.sections import Chart, Section, Trace
from gmdesk.core.series import Series
from gmdesk.core.series.measure import measure_of
from gmdesk.text.digits import deserved
from gmdesk.text.words import say, tr
from gmdesk.ui.pages.page import Page
from gmdesk.ui.pages.recipe.method import MethodPanel
from gmdesk.ui.pages.recipe.parameters import ParameterPanel
from gmdesk.ui.pages.recipe.preparation import PreparationPanel
from gmdesk.ui.plots.view import ChartView
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.fold import Fold
from gmdesk.ui.widgets.labels import Aside, hint, label, row
from gmdesk.ui.widgets.links import Link


class FitPage(Page):
    key = "fit"

    def __init__(self, session: Session) -> None:
        super().__init__(session, QWidget())
        self._by_group = True
        self._log_y: bool | None = None  # None follows the measure
        self.plot = ChartView("stacked")
        self.plot.prepare(2)
        self.cumulated = QCheckBox(tr("Cumulated"))
        self.cumulated.setToolTip(tr("Show the running sum that was fitted. It flatters any fit."))
        self.log_y = QCheckBox(tr("Log scale"))
        self.tip = Aside(tr("Click a point to leave it out."))
        around = QVBoxLayout(self.view)
        around.setContentsMargins(0, 0, 0, 0)
        around.setSpacing(2)
        around.addWidget(self.plot, 1)
        around.addWidget(row(self.cumulated, self.log_y, None, self.tip))

        self.preparation = PreparationPanel(session)
        self.method = MethodPanel(session)
        self.parameters = ParameterPanel(session)
        self.frame, self.goodness, self.derived, self.meanings = hint(), label(), label(), hint()
        self.save = Link(tr("Save this fit"))
        self.save.setToolTip(tr("Keep it under a name, to come back to it or compare censuses."))
        self.use_better = Link(tr("Use the law that does better"))
        self.messages.column.addWidget(self.use_better, 0, Qt.AlignmentFlag.AlignLeft)
        self.details = Fold(tr("Details"))
        folded = QVBoxLayout(self.details.body)
        folded.setContentsMargins(0, 0, 0, 0)
        for part in (self.method.details, self.goodness, self.meanings, row(self.save, self.keep)):
            folded.addWidget(part)
        parts = self.method, self.frame, self.parameters, self.derived, self.preparation
        self.lay_out(*parts, self.details)
        self.frame.setAlignment(Qt.AlignmentFlag.AlignCenter)

        self.save.clicked.connect(session.save_fit)
        self.use_better.clicked.connect(session.follow_advice)
        self.cumulated.clicked.connect(self._set_cumulated)
        self.log_y.clicked.connect(self._set_log_y)
        self.plot.pointClicked.connect(self._toggle_point)
        session.currentChanged.connect(self.show_state)
        session.catalogChanged.connect(self._follow_empty)

    def show_state(self) -> None:
        session = self.session
        self.setVisible(session.series is not None)
        self.preparation.show_state()
        self.method.show_state()
        self.parameters.show_state()
        data, law = session.outcome.data, LAWS[session.recipe.law]
        self.cumulated.setVisible(bool(data and data.cumulated))
        logs = fits.opens_on_logs(session.fit) if session.fit else law.log_scale
        self.use_better.setVisible(session.outcome.advice is not None)
        self.log_y.setChecked(logs if self._log_y is None else self._log_y)
        self.meanings.setText("\n".join(f"{p.key}: {say(p.meaning)}" for p in law.parameters))
        self._show_summary()

    def asked(self) -> Settings:
        return {"by_group": self._by_group, "log_y": self.log_y.isChecked()}

    def draw(self, section: Section | None, reason: str = "") -> None:
        """With no fit the points are still drawn, so that the trouble can be seen."""
        data = self.session.outcome.data
        charts: tuple[Chart, ...] = section.charts if section else ()
        if data and not section:
            charts = (
                fits.data_chart(data, self.session.recipe, self._by_group, self.log_y.isChecked()),
            )
        elif (series := self.session.series) and self.session.outcome.refusal:
            charts = (_as_read(series, self.log_y.isChecked()),)
        self.plot.set_charts(charts, reason)
        self.tip.setVisible(bool(data and charts))
        self.log_y.setVisible(bool(charts))

    def show_section(self, section: Section) -> None:
        series = self.session.series
        said = (*section.messages, *(series.notes if series else ()), *self._unavailable())
        super().show_section(replace(section, messages=said))

    def show_refusal(self, message: Message) -> None:
        series = self.session.series
        super().show_refusal(
            message if series or self.session.others else note("window.no-series-yet")
        )
        refused = [message] if self.session.outcome.refusal else []
        self.messages.set_messages([*refused, *(series.notes if series else ())])

    def show_row(self, row: int) -> None:
        for plot in self.plot.plots:
            points = [trace for trace in plot.chart.traces if trace.style == "points"]
            known = [t for t in points if 0 <= row < len(t.y) and np.isfinite(t.y[row])]
            plot.mark((known[0].x[row], known[0].y[row]) if known else None)

    def _follow_empty(self) -> None:
        if self.session.series is None:
            self.refresh()

    def _unavailable(self) -> list[Message]:
        """Why estimators are greyed out, one sentence for each reason."""
        by_reason: dict[str, list[Term]] = {}
        for key, reason in self.session.outcome.blocked.items():
            if reason:
                by_reason.setdefault(say(reason), []).append(ESTIMATORS[key].title)
        return [
            note("window.unavailable", estimators=tuple(titles), reason=reason)
            for reason, titles in by_reason.items()
        ]

    def _show_summary(self) -> None:
        fit = self.session.fit
        self.save.setEnabled(fit is not None)
        self.frame.setText(say(fits.frame_note(fit)) if fit else "")
        good, lines = fit.goodness if fit else None, []
        if fit and good and good.r2 is not None and fit.data.cumulated:
            lines.append(tr("R² of the cumulated values = {r2:.6f}", r2=good.r2))
        elif good and good.r2 is not None:
            lines.append(tr("R² = {r2:.6f}", r2=good.r2))
        if good and good.worst_percent is not None:
            lines.append(tr("Largest difference: {percent:.1f}%", percent=good.worst_percent))
        if good and good.by_group_error is not None:
            lines.append(tr("Error by group: {percent:.1f}%", percent=good.by_group_error))
        self.goodness.setText("\n".join(lines))
        derived = fit.derived() if fit else ()
        self.derived.setText(
            "\n".join(tr("{name}: {value}", name=q.title, value=deserved(q)) for q in derived)
        )
        for one in (self.frame, self.goodness, self.derived):
            one.setVisible(bool(one.text()))

    def _set_cumulated(self, checked: bool) -> None:
        self._by_group = not checked
        self.refresh()

    def _set_log_y(self, checked: bool) -> None:
        self._log_y = checked
        self.refresh()

    def _toggle_point(self, chart: int, trace: int, row: int) -> None:
        data = self.session.outcome.data
        if data and self.session.settled:
            left_out = set(self.session.recipe.preparation.left_out) ^ {data.axis.starts[row]}
            self.preparation.set_step("left_out", tuple(sorted(left_out)))
            self.rowPointed.emit(row)


def _as_read(series: Series, log_y: bool) -> Chart:
    """For a series that could not even be prepared."""
    axis = series.axis
    points = Trace(
        Term("Observed"), np.array(axis.starts), series.values, "points", None, 0, axis.labels
    )
    return Chart(
        Term("Observed"), AXIS_TITLES[axis.kind], measure_of(series).axis_title, (points,), log_y
    )


PAGE = FitPage
