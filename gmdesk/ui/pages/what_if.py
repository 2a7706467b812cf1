"""The What-if tab. A turn moves one trace at once; the tables follow after a pause."""

import itertools
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QLineEdit, QPushButton, QWidget

from gmdesk.analyses.declaration import Settings
from gmdesk.analyses.life_table.fitted import expectancy_sentence
from gmdesk.analyses.what_if.scenarios import WhatIfScenario, case_key, case_of, usable, with_case
from gmdesk.analyses.what_if.section import swept_key, what_if_trace
from gmdesk.analyses.what_if.sensitivity import ALL, quantities, shifted, solve
from gmdesk.analyses.what_if.views import View, adds_up, view_of, view_titles
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Refusal, note
from gmdesk.core.sections import Section
from gmdesk.files.numbers import parse_typed
from gmdesk.text.digits import as_typed
from gmdesk.text.numbers import marks, significant
from gmdesk.text.words import say, tr
from gmdesk.ui.pages.page import Page
from gmdesk.ui.pages.what_if_parts import Dials, ScenarioList, TargetForm
from gmdesk.ui.plots.view import ChartView
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.choice import Choice
from gmdesk.ui.widgets.labels import Form, heading, row
from gmdesk.ui.widgets.messages import MessageList
from gmdesk.ui.widgets.spin import NumberSpin

_PAUSE = 200  # milliseconds without a turn before the project and the tables follow
_MOST_SWEPT = 10
_SOLVING = "what-if.target"


class WhatIfPage(Page):
    key = "what-if"
    view: ChartView

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._scale: View | None = None  # the fit, and the view of it, that the controls show
        self._case = ""
        self._values: dict[str, float] = {}
        self._drawn_for: View | None = None
        self._held: list[tuple[Any, list[Any]]] = []
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE)
        self._pause.timeout.connect(self._store)
        self.dials = Dials()
        self.spins, self.sliders = self.dials.spins, self.dials.sliders
        self.dials.turned.connect(self._turn)
        self.reset = QPushButton(tr("Reset"))
        self.reset.setToolTip(tr("Go back to the fitted parameters."))
        self.reset.clicked.connect(self._reset)
        self.add_scenario = QPushButton(tr("Keep as a scenario"))
        self.add_scenario.clicked.connect(self._add_scenario)
        self.scenarios = ScenarioList()
        self.scenarios.edited.connect(lambda kept: self._change_case(scenarios=kept))
        self.scenarios.recalled.connect(self._set_values)
        self.shift = NumberSpin(minimum=-99, maximum=1000, step=0.5, blank="0")
        self.shift.edited.connect(self._shift)
        self.target = TargetForm()
        self.target.changed.connect(self._solve)
        self.answer = MessageList()
        self._controls = QWidget()
        self._form = form = Form(self._controls)
        for part in (self.dials, row(self.reset, self.add_scenario), self.scenarios):
            form.addRow(part)
        self._add_plot_controls(form)
        form.addRow(heading(tr("Shift all, or reach a target")))
        form.add(tr("Change all by %"), self.shift)
        form.addRow(self.target)
        form.addRow(self.answer)
        self.lay_out(self._controls)

    def _add_plot_controls(self, form: Form) -> None:
        self.scale, self.swept = Choice(), Choice()
        self.plot = Choice(
            (
                ("curve", tr("The what-if curve")),
                ("sweep", tr("A sweep of one parameter")),
                ("effects", tr("Each parameter's effect")),
            )
        )
        self.percent = NumberSpin(minimum=0, maximum=99, step=1, blank=tr("Automatic"))
        self.listed, self.bands = QLineEdit(), QLineEdit()
        self.listed.setPlaceholderText(tr("Values with ; between"))
        self.bands.setPlaceholderText("15-29; 30-59; 60+")
        self.bands.setToolTip(tr("The bands that are summed in the results, with ; between them."))
        self.scale.chosen.connect(lambda key: self._change_now(view=key))
        self.plot.chosen.connect(lambda key: self._change_now(plot=key))
        self.swept.chosen.connect(lambda key: self._change_now(swept=key))
        self.percent.edited.connect(self._set_percent)
        self.listed.editingFinished.connect(self._set_listed)
        self.bands.editingFinished.connect(self._set_bands)
        form.add(tr("Show"), self.scale)
        form.add(tr("Plot"), self.plot)
        form.add(tr("Parameter"), self.swept)
        form.add(tr("Vary by ± %"), self.percent)
        form.add(tr("Or list"), self.listed)
        form.add(tr("Age bands"), self.bands)

    def show_state(self) -> None:
        fit = self.session.fit
        self._controls.setVisible(fit is not None)
        if self._case != (case_key(fit) if fit else ""):
            self._forget_answer()
            if self._pause.isActive():
                self._store()  # under the fit that they were set for; this comes back here
            self._case = case_key(fit) if fit else ""
        if fit is None:
            self._scale = None
            return
        settings, case = self.settings, case_of(fit, self.settings)
        scale = view_of(fit, settings.get("view"))
        if not self._scale or (self._scale.fit, self._scale.key) != (fit, scale.key):
            self._scale = scale
        if not self._pause.isActive() and case.values != self._values:
            self._values = case.values
            self._forget_answer()
        self.dials.show_values(fit, self._values)
        self.reset.setEnabled(bool(self._values))
        self.scenarios.show_scenarios(case.scenarios)
        self.target.offer(fit)
        self._show_present()
        self._show_plot_controls(fit, case.sweeps)

    def _show_plot_controls(self, fit: Fit, sweeps: Mapping[str, list[float]]) -> None:
        assert self._scale
        plot, swept = self.settings.get("plot", "curve"), swept_key(fit, self.settings)
        self.scale.set_items((key, say(title)) for key, title in view_titles(fit).items())
        self.scale.set_key(self._scale.key)
        self.plot.set_key(plot)
        self.swept.set_items((key, key) for key in fit.parameters)
        self.swept.set_key(swept)
        self.percent.set_value(self.settings.get("percent"))
        listed = "; ".join(significant(as_typed(v), grouped=False) for v in sweeps.get(swept, ()))
        for field, text in ((self.listed, listed), (self.bands, self.settings.get("bands", ""))):
            if not field.isModified():
                field.setText(text)
        for control, shown in (
            (self.scale, self.scale.count() > 1),
            (self.swept, plot == "sweep"),
            (self.listed, plot == "sweep"),
            (self.percent, plot != "curve"),
            (self.bands, adds_up(fit)),
        ):
            self._form.setRowVisible(control, shown)

    def asked(self) -> Settings:
        settings = self.settings
        if self._pause.isActive():
            return {**settings, "cases": with_case(settings, self._case, values=self._values)}
        return settings

    def show_section(self, section: Section) -> None:
        super().show_section(section)
        if self._pause.isActive():  # the section is of an earlier turn
            self._show_expectancy()

    def _show_expectancy(self) -> None:
        if self._scale:
            self.messages.set_headline(expectancy_sentence(self._scale.fit, self._values))

    def draw(self, section: Section | None, reason: str = "") -> None:
        super().draw(section, reason)
        self._drawn_for = self._scale if section else None
        if self._pause.isActive():
            self._move_trace()
        else:
            for plot, (x, y) in self._held:
                if plot in self.view.plots:
                    plot.vb.enableAutoRange(x=x, y=y)
            self._held = []

    def set_active(self, active: bool) -> None:
        if self._pause.isActive():
            self._store()
        super().set_active(active)

    def _turn(self, key: str, value: float) -> None:
        if self.shift.value() is not None or self.target.value.value() is not None:
            self._forget_answer()
        self._move({**self._values, key: value})

    def _move(self, values: Mapping[str, float]) -> None:
        assert self._scale
        fitted = self._scale.fit.parameters
        self._values = {k: v for k, v in usable(self._scale.fit, values).items() if v != fitted[k]}
        self._pause.start()
        self.reset.setEnabled(bool(self._values))
        self._show_expectancy()
        self._move_trace()

    def _move_trace(self) -> None:
        """The axes stand still meanwhile, so that it is the curve that is seen to move."""
        if self._scale is None or self._drawn_for is not self._scale:
            return
        if not self._held:
            self._held = [(plot, plot.vb.autoRangeEnabled()) for plot in self.view.plots]
            for plot in self.view.plots:
                plot.vb.disableAutoRange()
        trace = what_if_trace(self._scale, self._values)
        self.view.set_charts(
            [
                replace(
                    chart, traces=(*chart.traces[:-1], replace(trace, name=chart.traces[-1].name))
                )
                for chart in self.view.charts
            ]
        )

    def _store(self) -> None:
        self._pause.stop()
        cases = with_case(self.settings, self._case, values=self._values)
        if cases == self.settings.get("cases", {}):
            self.refresh()
        else:
            self.change("turn", cases=cases)

    def _change_now(self, **values: Any) -> None:
        if self._pause.isActive():
            self._store()
        self.change(**values)

    def _change_case(self, **fields: object) -> None:
        self._pause.stop()
        self.change(cases=with_case(self.settings, self._case, values=self._values, **fields))

    def _set_values(self, values: Mapping[str, float], *, forget: bool = True) -> None:
        if forget:
            self._forget_answer()
        self._move(values)
        self._change_case()
        self.refresh()

    def _reset(self) -> None:
        self._set_values({})

    def _shift(self, percent: float | None) -> None:
        assert self._scale
        self._forget_answer()
        self.shift.set_value(percent)
        self._move(shifted(self._scale.fit, percent or 0.0))
        self.dials.show_values(self._scale.fit, self._values)

    def _forget_answer(self) -> None:
        """A percentage or a target that no longer describes the values must not stay on show."""
        self.session.jobs.drop(_SOLVING)
        self.shift.set_value(None)
        self.target.value.set_value(None)
        self.answer.set_messages(())

    def _show_present(self) -> None:
        assert self._scale
        found = quantities(self._scale.fit, self._values).get(self.target.quantity.key())
        self.target.show_present(found and found.value)

    def _solve(self) -> None:
        assert self._scale
        fit, target = self._scale.fit, self.target.value.value()
        quantity, lever = self.target.quantity.key(), self.target.lever.key()
        self._show_present()
        self.answer.set_messages(())
        self.session.jobs.drop(_SOLVING)
        if target is None:
            return
        # A shift of all starts from the fit; one parameter moves with the rest as they stand.
        base = {} if lever == ALL else {k: v for k, v in self._values.items() if k != lever}
        self.session.jobs.submit(
            _SOLVING,
            lambda progress: (fit, lever, *solve(fit, quantity, target, lever, base)),
            self._solved,
            self._unsolved,
            label=tr("Calculating…"),
        )

    def _solved(self, found: tuple[Fit, str, dict[str, float], float | None]) -> None:
        fit, lever, values, percent = found
        if self._scale and fit is self._scale.fit:
            self._set_values(values, forget=False)
            self.shift.set_value(percent if lever == ALL else None)
            said = note("what-if.solved_one", key=lever, value=values.get(lever))
            if lever == ALL:
                said = note("what-if.solved_all", percent=percent)
            self.answer.set_messages([said])

    def _unsolved(self, message: Message) -> None:
        self.answer.set_messages([message])

    def _add_scenario(self) -> None:
        assert self._scale
        kept, fit = self.scenarios.scenarios, self._scale.fit
        taken = {one.name for one in kept}
        names = (tr("Scenario {number}", number=number) for number in itertools.count(1))
        name = next(name for name in names if name not in taken)
        self._change_case(
            scenarios=[*kept, WhatIfScenario(name, {**fit.parameters, **self._values})]
        )

    def _set_percent(self, percent: float | None) -> None:
        cases = self.settings.get("cases", {})
        if self.plot.key() == "sweep":
            cases = with_case(self.settings, self._case, sweeps=self._sweeps_with([]))
        self.change("percent", percent=percent, cases=cases)

    def _set_listed(self) -> None:
        if self.listed.isModified():
            try:
                values = _numbers(self.listed.text())
            except Refusal as refusal:
                self.answer.set_messages([refusal.message])
                return
            self.answer.set_messages(())
            self.listed.setModified(False)
            self._change_case(sweeps=self._sweeps_with(values))

    def _sweeps_with(self, values: list[float]) -> dict[str, list[float]]:
        assert self._scale
        sweeps = {**case_of(self._scale.fit, self.settings).sweeps, self.swept.key(): values}
        return {key: listed for key, listed in sweeps.items() if listed}

    def _set_bands(self) -> None:
        if self.bands.isModified():
            self.bands.setModified(False)
            self._change_now(bands=self.bands.text().strip())


def _numbers(text: str) -> list[float]:
    """Semicolons part the values; without any, so does a comma followed by a space."""
    values = []
    for piece in re.split(";" if ";" in text else r",\s", text):
        if piece.strip():
            value = parse_typed(piece.strip(), marks.decimal)
            if value is None or not abs(value) < float("inf"):
                raise Refusal("what-if.not_a_list", text=piece.strip())
            values.append(value)
    if len(values) > _MOST_SWEPT:
        raise Refusal("what-if.long_list", most=_MOST_SWEPT)
    return values


PAGE = WhatIfPage
