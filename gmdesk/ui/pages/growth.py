"""The tab for scenarios from the recommended range, or under a logistic growth rate."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from gmdesk.analyses.growth.scenarios import (
    Assumptions,
    GrowthHistory,
    Kept,
    Scenario,
    another_k1,
    kind_of,
    observed,
)
from gmdesk.analyses.growth.section import (
    as_settings,
    chosen_assumptions,
    chosen_history,
    chosen_year,
    from_range,
    own_settings,
)
from gmdesk.core.messages import Refusal
from gmdesk.core.series import Series
from gmdesk.core.series.labels import LAST_YEAR
from gmdesk.text.words import say, tr
from gmdesk.ui.pages.page import Page
from gmdesk.ui.plots.view import ChartView
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.choice import Choice
from gmdesk.ui.widgets.labels import Form, hint, label, row, tip
from gmdesk.ui.widgets.spin import NumberSpin

_MOST = 6
_STEP = 0.0005


class ScenarioRow(QWidget):
    edited = Signal(int, object)
    """Its place, and the scenario as it now is; None to remove it."""

    def __init__(self, index: int) -> None:
        super().__init__()
        self._index, self._scenario = index, Scenario("", 0.0)
        self.name = QLineEdit(maxLength=40)
        self.name.setAccessibleName(tr("Name of scenario {number}", number=index + 1))
        title = tr("k1 of scenario {number}", number=index + 1)
        self.k1 = NumberSpin(minimum=-1, maximum=1, step=_STEP, name=title)
        self.k1.setToolTip(
            tip(tr("The lower rate, which falling rates tend to. 0.01 is 1% a year."))
        )
        self.remove = QToolButton(autoRaise=True)
        self.remove.setText("×")
        self.remove.setAccessibleName(tr("Remove scenario {number}", number=index + 1))
        self.remove.setToolTip(self.remove.accessibleName())
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget, stretch in ((self.name, 1), (hint("k1", wrap=False), 0), (self.k1, 1)):
            layout.addWidget(widget, stretch)
        layout.addWidget(self.remove)
        self.name.editingFinished.connect(self._rename)
        self.k1.edited.connect(self._turn)
        self.remove.clicked.connect(self._remove)

    def show_scenario(self, scenario: Scenario) -> None:
        if scenario != self._scenario or not self.name.isModified():
            self.name.setText(say(scenario.name))
        self._scenario = scenario
        self.k1.set_value(scenario.k1)

    def _rename(self) -> None:
        name, before = self.name.text().strip(), say(self._scenario.name)
        self.name.setText(name or before)
        if name and name != before:
            self.edited.emit(self._index, replace(self._scenario, name=name))

    def _turn(self, k1: float) -> None:
        self.edited.emit(self._index, replace(self._scenario, k1=k1))

    def _remove(self) -> None:
        self.edited.emit(self._index, None)


class GrowthPage(Page):
    key = "growth"
    view: ChartView

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.view.stretches = (3, 2)
        self._state: tuple[GrowthHistory, Assumptions] | None = None
        self.input, self.assumed = QWidget(), QWidget()
        self._build_scenarios()
        self._build_input()
        items = ("range", tr("From the recommended range")), ("logistic", tr("Logistic rate (k1)"))
        self.basis = Choice(items, tr("Scenarios"))
        self.basis.chosen.connect(partial(self._set_own, "basis"))
        self.lay_out(self.basis, self.assumed, self.input)

    def _build_scenarios(self) -> None:
        self.rows = [ScenarioRow(index) for index in range(_MOST)]
        self.add = QPushButton(tr("Add a scenario"))
        self.reset = QPushButton(tr("Reset"))
        self.reset.setToolTip(tr("Go back to the scenarios that were offered."))
        items = (("k2", tr("All keep k2")), ("upper", tr("All keep k1 + k2")))
        self.kept = Choice(items, tr("What the scenarios share"))
        self.value = NumberSpin(minimum=-1, maximum=2, step=_STEP, name=tr("The shared value"))
        layout = QVBoxLayout(self.assumed)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        formula = label("r = k1 + k2/(1 + e^(a + b·t))")
        formula.setToolTip(tip(tr("r is the growth rate t years on. A rate of 0.01 is 1% a year.")))
        layout.addWidget(formula)
        for one in self.rows:
            layout.addWidget(one)
            one.edited.connect(self._edit)
        self.kept.setMinimumContentsLength(16)
        layout.addWidget(row(self.kept, self.value))
        layout.addWidget(row(self.add, self.reset))
        self.add.clicked.connect(self._add)
        self.reset.clicked.connect(self._reset)
        self.kept.chosen.connect(self._keep_instead)
        self.value.edited.connect(self._set_value)

    def _build_input(self) -> None:
        self.to = NumberSpin(minimum=1, maximum=LAST_YEAR, step=1)
        self.every = NumberSpin(minimum=1, maximum=100, whole=True, blank=tr("as the series"))
        self.first = Choice()
        self.values = Choice(
            (
                ("counts", tr("Census counts")),
                ("rates", tr("Growth rates")),
                ("percent", tr("Growth rates in %")),
            )
        )
        self.population = NumberSpin(minimum=1e-9, maximum=1e15, blank=tr("in the first year"))
        self.anchored = QCheckBox(tr("Meet the last census"))
        self.anchored.setToolTip(tr("Otherwise P0 is the first census of the base period."))
        form = self._form = Form(self.input)
        form.add(tr("Project to the year"), self.to)
        form.add(tr("Years between rows"), self.every)
        form.add(tr("Base period from"), self.first)
        form.add(tr("The values are"), self.values)
        form.add(tr("Population P0"), self.population)
        form.addRow(self.anchored)
        self.to.edited.connect(partial(self._set, "to"))
        self.every.edited.connect(partial(self._set, "every"))
        self.anchored.clicked.connect(self._set_anchored)
        self.first.chosen.connect(partial(self._set_own, "first"))
        self.population.edited.connect(partial(self._set_own, "P0"))
        self.values.chosen.connect(self._set_values)

    def show_state(self) -> None:
        """A control that can mend a refusal stays on show with it."""
        session, settings = self.session, self.settings
        self._state, applies = None, False
        try:
            self._show_input(self._series())
            applies = True
            if self.basis.key() == "logistic":
                history = chosen_history(self._series(), session.recipe, session.others, settings)
                self._state = history, chosen_assumptions(history, session.recipe, settings)
        except Refusal:
            pass
        self.basis.setVisible(applies and self.values.key() == "counts")
        self.input.setVisible(applies)
        self.assumed.setVisible(self._state is not None)
        if self._state is not None:
            self._show_assumptions(*self._state)

    def _series(self) -> Series:
        if self.session.series is None:
            raise Refusal("window.no-series")
        return self.session.series

    def _show_input(self, series: Series) -> None:
        whole = observed(series, self.session.recipe, self.session.others)
        own = own_settings(series, self.settings)
        values = own.get("values") or kind_of(series, self.session.recipe)
        self.values.set_key(values)
        self.first.set_items(zip(whole.axis.starts, whole.axis.labels, strict=True))
        self.first.set_key(own.get("first"))
        self.to.set_value(chosen_year(series.axis, self.settings))
        self.every.set_value(self.settings.get("every"))
        self.anchored.setChecked(self.settings.get("anchored", True))
        logistic = not from_range(series, self.session.recipe, self.settings)
        self.basis.set_key("logistic" if logistic else "range")
        for control in (self.first, self.values):
            self._form.setRowVisible(control, logistic)
        self._form.setRowVisible(self.anchored, logistic and values == "counts")
        self._form.setRowVisible(self.population, values != "counts")

    def _show_assumptions(self, history: GrowthHistory, assumptions: Assumptions) -> None:
        scenarios = assumptions.scenarios
        for index, one in enumerate(self.rows):
            one.setVisible(index < len(scenarios))
            one.remove.setEnabled(len(scenarios) > 1)
            if index < len(scenarios):
                one.show_scenario(scenarios[index])
        self.add.setEnabled(len(scenarios) < _MOST)
        self.reset.setEnabled(bool(own_settings(history.source, self.settings).get("scenarios")))
        self.kept.set_key(assumptions.kept)
        self.value.set_value(assumptions.value)
        self.first.set_key(history.base.axis.starts[0])
        self.population.set_value(history.population)

    def _set(self, key: str, value: object) -> None:
        self.change(key, **{key: value})

    def _set_anchored(self, checked: bool) -> None:
        self.change(anchored=checked)

    def _set_own(self, key: str, value: object) -> None:
        self._change_own(key, {key: value})

    def _change_own(self, gesture: str, values: dict[str, object]) -> None:
        series = self._series()
        own = {**own_settings(series, self.settings), **values}
        own = {key: value for key, value in own.items() if value is not None}
        self.change(gesture, series={**self.settings.get("series", {}), series.id: own})

    def _set_values(self, values: str) -> None:
        self._set_own("values", values)

    def _reset(self) -> None:
        self._change_own("", {"scenarios": None, "kept": None, "value": None})

    def _edit(self, index: int, scenario: Scenario | None) -> None:
        if self._state:
            scenarios = list(self._state[1].scenarios)
            scenarios[index : index + 1] = [scenario] if scenario else []
            changed = replace(self._state[1], scenarios=tuple(scenarios))
            self._change_own(f"scenario-{index}" if scenario else "", as_settings(changed))

    def _add(self) -> None:
        if self._state:
            taken = [say(scenario.name) for scenario in self._state[1].scenarios]
            numbers = range(len(taken) + 1, 2 * len(taken) + 2)
            names = (tr("Scenario {number}", number=number) for number in numbers)
            name = next(name for name in names if name not in taken)
            scenarios = (*self._state[1].scenarios, Scenario(name, another_k1(*self._state)))
            self._change_own("", as_settings(replace(self._state[1], scenarios=scenarios)))

    def _keep_instead(self, kept: Kept) -> None:
        if self._state:
            self._change_own("", as_settings(self._state[1].keeping(kept)))

    def _set_value(self, value: float) -> None:
        if self._state:
            self._change_own("value", as_settings(replace(self._state[1], value=value)))


PAGE = GrowthPage
