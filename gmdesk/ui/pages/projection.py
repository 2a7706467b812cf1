"""The tab that carries the fit to a later year, or to older ages."""

from dataclasses import replace
from functools import partial

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QCheckBox, QPushButton, QWidget

from gmdesk.analyses.projection.extrapolation import can_meet, usual_target
from gmdesk.analyses.projection.outlook import last_rate
from gmdesk.analyses.projection.recommended import (
    is_recommended,
    recommended_for,
    recommended_recipe,
)
from gmdesk.analyses.projection.section import observed_chart
from gmdesk.core.fitting.fitted_measure import prepared_measure
from gmdesk.core.fitting.observations import Observations, of_series
from gmdesk.core.messages import Message, Refusal
from gmdesk.core.sections import Section
from gmdesk.core.series.labels import LAST_YEAR
from gmdesk.files.project.model import Settings
from gmdesk.text.numbers import significant
from gmdesk.text.words import say, tr
from gmdesk.ui.pages.page import Page
from gmdesk.ui.plots.view import ChartView
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.choice import Choice
from gmdesk.ui.widgets.fold import Fold
from gmdesk.ui.widgets.labels import Form, hint, label, on_tick, tip
from gmdesk.ui.widgets.spin import NumberSpin
from gmdesk.ui.widgets.theme import colours


class PeriodView(ChartView):
    """Charts with a shaded period on the first, which the user drags."""

    dragged = Signal(float, float)
    stretches = (5, 3)

    def __init__(self) -> None:
        super().__init__()
        self.region: pg.LinearRegionItem | None = None

    def show_period(self, period: tuple[float, float], bounds: tuple[float, float]) -> None:
        if self.region is None:
            self.region = _region()
            self.region.sigRegionChangeFinished.connect(self._dropped)
            self.plots[0].addItem(self.region, ignoreBounds=True)
        self.region.blockSignals(True)
        self.region.setBounds(bounds)
        self.region.setRegion(period)
        self.region.blockSignals(False)
        self.region.update()

    def _arrange(self, count: int) -> None:
        if self.region is not None:
            self.plots[0].removeItem(self.region)
            self.region.deleteLater()
            self.region = None
        super()._arrange(count)

    def _dropped(self, region: pg.LinearRegionItem) -> None:
        self.dragged.emit(*region.getRegion())


def _region() -> pg.LinearRegionItem:
    accent = QColor(colours().accent)
    fill, hover = QColor(accent), QColor(accent)
    fill.setAlpha(18)
    hover.setAlpha(34)
    region = pg.LinearRegionItem(
        brush=fill, hoverBrush=hover, pen=pg.mkPen(accent), hoverPen=pg.mkPen(accent, width=4)
    )
    region.setZValue(-5)
    for line in region.lines:
        line.addMarker("<|>", 0.03, 14)
        line.setCursor(Qt.CursorShape.SizeHorCursor)
    return region


class ProjectionPage(Page):
    key = "projection"
    view: PeriodView

    def __init__(self, session: Session) -> None:
        super().__init__(session, PeriodView())
        self._whole: Observations | None = None
        self.purpose = hint()
        self.to = NumberSpin(minimum=0, maximum=LAST_YEAR, step=1)
        self.every = NumberSpin(minimum=1, maximum=100, whole=True, blank=tr("as the series"))
        self.first, self.last = Choice(), Choice()
        self.rate = NumberSpin(minimum=-50, maximum=50, step=0.1, blank="")
        self.hold = NumberSpin(minimum=1, maximum=1000, whole=True, blank=tr("a quarter"))
        self._to_title = label(wrap=False)
        self.anchored = QCheckBox(tr("Meet the last census"))
        self.recommend = QPushButton(tr("Use the recommended projection"))
        self.details = Fold(tr("Details"))
        self.controls = QWidget()
        form, folded = self._forms = Form(self.controls), Form(self.details.body)
        form.addRow(self._to_title, self.to)
        form.add(tr("Years between rows"), self.every)
        form.add(tr("Base period from"), self.first)
        form.add(tr("Base period to"), self.last)
        for part in (self.purpose, self.anchored, self.recommend, self.details):
            form.addRow(part)
        folded.add(tr("Exponential, % a year"), self.rate)
        folded.add(tr("Points held back to test"), self.hold)
        for box in (self.first, self.last):
            box.setToolTip(tip(tr("Or drag the edges of the shaded period on the plot.")))
        self.lay_out(self.controls)
        on_tick(self.anchored, self._set_anchored)
        self.recommend.clicked.connect(self._recommend)
        self.to.edited.connect(self._set_target)
        for key in ("every", "rate", "hold"):
            getattr(self, key).edited.connect(partial(self._set, key))
        self.first.chosen.connect(self._choose_period)
        self.last.chosen.connect(self._choose_period)
        self.view.dragged.connect(self._drag_period)

    def show_state(self) -> None:
        session, settings, by_year = self.session, self.settings, self._by_year
        self._whole = self._observations()
        closed = bool(session.fit and session.fit.law.sums_rows)
        self.controls.setVisible(self._whole is not None and not closed)
        self._show_law()
        title = tr("Project to the year") if by_year else tr("Extend to the age")
        self._to_title.setText(title)
        self.to.setAccessibleName(title)
        target, rate = settings.get(self._target_key), None
        if session.fit:
            target = usual_target(session.fit) if target is None else target
            rate = last_rate(session.fit)
        self.to.set_value(target)
        for key in ("every", "rate", "hold"):
            getattr(self, key).set_value(settings.get(key))
        self._forms[0].setRowVisible(self.every, by_year)
        self._forms[1].setRowVisible(self.rate, rate is not None)
        if rate is not None:
            self.rate.start = round(rate, 1)
            self.rate.set_hint(tr("latest: {rate}", rate=significant(rate, 3)))
        if self._whole is not None:
            for box, row in zip((self.first, self.last), self._period(self._whole), strict=True):
                box.set_items(enumerate(self._whole.axis.labels))
                box.set_key(row)

    def asked(self) -> Settings:
        return {**self.settings, "to": self.settings.get(self._target_key)}

    def draw(self, section: Section | None, reason: str = "") -> None:
        """The observations stay without a projection, so that the period can be dragged back."""
        whole = self._whole
        if section is None and whole is not None and not self.controls.isHidden():
            assert self.session.series
            measure = prepared_measure(self.session.series, self.session.recipe)
            self.view.set_charts([observed_chart(whole, measure.axis_title)])
        else:
            super().draw(section, reason)
        if whole is not None and self.view.plots:
            at, (first, last) = whole.positions, self._period(whole)
            self.view.show_period((at[first], at[last]), (at[0], at[-1]))

    def show_refusal(self, message: Message) -> None:
        message = self.session.outcome.refusal or message
        super().show_refusal(message)
        if self.view.plots:
            self.messages.set_messages([message])

    @property
    def _by_year(self) -> bool:
        return self.session.series is None or self.session.series.axis.kind == "year"

    @property
    def _target_key(self) -> str:
        return "to" if self._by_year else "to_age"

    def _show_law(self) -> None:
        """Any law but the recommended one is named, with the ways to mend its projection."""
        fit, form = self.session.fit, self._forms[0]
        named = fit is not None and not is_recommended(fit)
        self.purpose.setText(tr("Law: {law}", law=say(fit.law.title)) if fit else "")
        self.anchored.setChecked(bool(self.settings.get("anchored")))
        form.setRowVisible(self.purpose, named)
        form.setRowVisible(self.anchored, bool(fit and can_meet(fit)))
        form.setRowVisible(self.recommend, bool(fit and named and recommended_for(fit)))

    def _set_anchored(self, checked: bool) -> None:
        self.change(anchored=checked)

    def _recommend(self) -> None:
        self.session.set_recipe(recommended_recipe(self.session.recipe))

    def _observations(self) -> Observations | None:
        session = self.session
        if session.series is None:
            return None
        try:
            return of_series(session.series, session.recipe, session.others)
        except Refusal:
            return None

    def _period(self, whole: Observations) -> tuple[int, int]:
        """The first and last rows of the recipe's range."""
        steps, starts = self.session.recipe.preparation, np.array(whole.axis.starts)
        first = 0 if steps.first is None else int(np.sum(starts < steps.first - 1e-6))
        last = len(starts) if steps.last is None else int(np.sum(starts < steps.last + 1e-6))
        return min(first, len(starts) - 1), max(last - 1, 0)

    def _set(self, key: str, value: float | None) -> None:
        self.change(key, **{key: value})

    def _set_target(self, value: float) -> None:
        self._set(self._target_key, value)

    def _choose_period(self) -> None:
        self._set_period(*sorted((self.first.key(), self.last.key())))

    def _drag_period(self, low: float, high: float) -> None:
        if self._whole is not None:
            at = self._whole.positions
            first, last = (int(np.abs(at - edge).argmin()) for edge in (low, high))
            self.view.show_period((at[first], at[last]), (at[0], at[-1]))
            self._set_period(first, last)

    def _set_period(self, first: int, last: int) -> None:
        assert self._whole is not None
        starts, recipe = self._whole.axis.starts, self.session.recipe
        steps = replace(
            recipe.preparation,
            first=starts[first] if first else None,
            last=starts[last] if last < len(starts) - 1 else None,
        )
        self.session.set_recipe(replace(recipe, preparation=steps))


PAGE = ProjectionPage
