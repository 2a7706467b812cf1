"""What a batch's export has for every series, beyond parameters and fitted values."""

import contextlib

from PySide6.QtWidgets import QCheckBox, QWidget

from gmdesk.analyses.older_ages.extension import older_ages
from gmdesk.analyses.projection.extrapolation import project, usual_target
from gmdesk.analyses.single_ages.splitting import DEFAULT_METHOD, METHODS
from gmdesk.core.messages import Message, Refusal
from gmdesk.core.series.labels import LAST_YEAR
from gmdesk.text.words import say, tr
from gmdesk.ui.pages.page import Page
from gmdesk.ui.widgets.choice import Choice
from gmdesk.ui.widgets.labels import Form, heading
from gmdesk.ui.widgets.spin import NumberSpin

_LEVEL = 0.95


class BatchOptions(QWidget):
    def __init__(self, page: Page) -> None:
        super().__init__()
        self._page = page
        self.single_ages = QCheckBox(tr("Single ages"))
        self.single_ages.setToolTip(
            tr("Whole numbers, and counts or rates, follow the Single ages tab.")
        )
        self.method = Choice(((k, say(title)) for k, title in METHODS.items()), tr("Method"))
        self.method.set_key(DEFAULT_METHOD)
        self.projection = QCheckBox(tr("Projection to"))
        self.year = NumberSpin(minimum=0, maximum=LAST_YEAR, step=1, name=tr("Age or year"))
        self.intervals = QCheckBox(tr("95% intervals"))
        for signal in (self.single_ages.clicked, self.method.chosen):
            signal.connect(self._set_single_ages)
        self.projection.clicked.connect(self._set_projection)
        self.year.edited.connect(self._set_year)
        self.intervals.clicked.connect(self._set_intervals)
        form = Form(self)
        form.addRow(heading(tr("Export also")))
        form.addRow(self.single_ages, self.method)
        form.addRow(self.projection, self.year)
        form.addRow(self.intervals)

    def show_state(self) -> None:
        settings = self._page.settings
        method, year = settings.get("single_ages"), settings.get("project_to")
        self.single_ages.setChecked(bool(method))
        self.method.setEnabled(bool(method))
        self.method.set_key(method or self.method.key())
        self.projection.setChecked(year is not None)
        self.year.setEnabled(year is not None)
        self.year.set_value(year)
        self.intervals.setChecked(bool(settings.get("interval")))

    def obstacles(self) -> list[Message]:
        """Why the series on show cannot be projected: better heard now than after the export."""
        fit, year = self._page.session.fit, self._page.settings.get("project_to")
        try:
            if fit and year is not None:
                (project if fit.data.axis.kind == "year" else older_ages)(fit, year)
        except Refusal as refusal:
            return [refusal.message]
        return []

    def _set_single_ages(self) -> None:
        self._page.change(single_ages=self.method.key() if self.single_ages.isChecked() else None)

    def _set_projection(self, checked: bool) -> None:
        self._page.change(project_to=self._usual_target() if checked else None)

    def _usual_target(self) -> float:
        with contextlib.suppress(Refusal):
            return usual_target(self._page.fit)
        series = self._page.session.series
        return series.axis.starts[-1] + 10 if series and len(series.axis) else 0.0

    def _set_year(self, year: float) -> None:
        self._page.change("year", project_to=year)

    def _set_intervals(self, checked: bool) -> None:
        self._page.change(interval=_LEVEL if checked else None)
