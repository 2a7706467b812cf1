"""The controls of the What-if tab: parameters, a target, and the list of scenarios."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import (
    QGridLayout,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from gmdesk.analyses.what_if.scenarios import Target, WhatIfScenario
from gmdesk.analyses.what_if.sensitivity import ALL, Reach, quantities, reaches, usual_lever
from gmdesk.core.fitting.result import Fit
from gmdesk.text.digits import printed
from gmdesk.text.words import say, tr
from gmdesk.ui.widgets.choice import Choice
from gmdesk.ui.widgets.labels import Form, heading, row, tip
from gmdesk.ui.widgets.slider import CentredSlider
from gmdesk.ui.widgets.spin import NumberSpin

SMALLEST = 1e-300


class Dials(QWidget):
    """A slider and a spin box for each parameter in a law's declaration."""

    turned = Signal(str, float)

    def __init__(self) -> None:
        super().__init__()
        self.spins: dict[str, NumberSpin] = {}
        self.sliders: dict[str, CentredSlider] = {}
        self._fit: Fit | None = None
        self._reaches: dict[str, Reach] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(3)
        self._grid.setColumnStretch(1, 1)

    def show_values(self, fit: Fit, values: Mapping[str, float]) -> None:
        if fit is not self._fit:
            if self._fit is None or fit.law is not self._fit.law:
                self._build(fit)
            self._fit, self._reaches = fit, reaches(fit)
            own = printed(fit)
            for parameter in fit.law.parameters:
                fitted = tr("Fitted: {value}", value=own[parameter.key])
                for control in (self.spins[parameter.key], self.sliders[parameter.key]):
                    control.setToolTip(tip(f"{say(parameter.meaning)}\n{fitted}"))
        for key, value in printed(fit, values).items():
            self._show(key, value)

    def _build(self, fit: Fit) -> None:
        while item := self._grid.takeAt(0):
            if widget := item.widget():
                widget.hide()
                widget.deleteLater()
        self.spins.clear()
        self.sliders.clear()
        before: QWidget = self
        for line, parameter in enumerate(fit.law.parameters):
            key = parameter.key
            slider = self.sliders[key] = CentredSlider(tr("Slider for {key}", key=key))
            spin = self.spins[key] = NumberSpin(name=key)
            spin.minimum = SMALLEST if parameter.positive else spin.minimum
            spin.setFixedWidth(spin.fontMetrics().horizontalAdvance("0" * 19))
            slider.moved.connect(partial(self._slid, key))
            spin.edited.connect(partial(self._turn, key))
            for column, widget in enumerate((heading(key, wrap=False), slider, spin)):
                self._grid.addWidget(widget, line, column)
                widget.show()
            self.setTabOrder(before, slider)
            self.setTabOrder(slider, spin)
            before = spin

    def _show(self, key: str, value: float) -> None:
        reach = self._reaches[key]
        self.spins[key].step = reach.step(value)
        self.spins[key].set_value(value)
        self.sliders[key].set_position(reach.position(value))

    def _slid(self, key: str, position: float) -> None:
        value = self._reaches[key].rounded(position)
        self.spins[key].set_value(value)
        self.turned.emit(key, value)

    def _turn(self, key: str, value: float) -> None:
        self._show(key, value)
        self.turned.emit(key, value)


class TargetForm(QWidget):
    """Which quantity should reach what value, by changing which parameter."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.quantity, self.lever = Choice(), Choice()
        self.value = NumberSpin(blank=tr("None"))
        self._law = ""
        form = Form(self)
        form.add(tr("Target"), self.quantity)
        form.add(tr("Value"), self.value)
        form.add(tr("By changing"), self.lever)
        self.quantity.chosen.connect(self._forget)
        self.lever.chosen.connect(self.changed)
        self.value.edited.connect(self.changed)

    def offer(self, fit: Fit) -> None:
        self.quantity.set_items((key, say(q.title)) for key, q in quantities(fit).items())
        levers = [(ALL, tr("All, by the same %")), *((key, key) for key in fit.parameters)]
        self.lever.set_items(levers)
        if fit.law.key != self._law:
            self._law = fit.law.key
            self.quantity.setCurrentIndex(0)
            self.lever.set_key(usual_lever(fit))

    def target(self) -> Target | None:
        value = self.value.value()
        return None if value is None else Target(self.quantity.key(), value, self.lever.key())

    def show_present(self, value: object) -> None:
        """The quantity as it now stands, as the hint and the place where stepping begins."""
        known = isinstance(value, float)
        self.value.start = value if isinstance(value, float) else 0.0
        self.value.set_hint(tr("Now {value}", value=value) if known else tr("None"))

    def _forget(self) -> None:
        self.value.set_value(None)
        self.changed.emit()


class ScenarioList(QWidget):
    """Ticked scenarios are drawn; a double click renames one."""

    edited = Signal(object)
    """The whole new list."""
    recalled = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.scenarios: list[WhatIfScenario] = []
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Scenarios"))
        self.list.setToolTip(tr("Tick a scenario to draw it. Double-click to rename it."))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        # Queued: the new list comes straight back here, while the item is still emitting.
        self.list.itemChanged.connect(self._read, Qt.ConnectionType.QueuedConnection)
        self.recall, self.remove = QPushButton(tr("Recall")), QPushButton(tr("Remove"))
        self.recall.setToolTip(tr("Set the sliders to this scenario."))
        self.recall.clicked.connect(self._recall)
        self.remove.clicked.connect(self._remove)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.list)
        layout.addWidget(row(self.recall, self.remove))

    def show_scenarios(self, scenarios: list[WhatIfScenario]) -> None:
        self.setVisible(bool(scenarios))
        if scenarios == self.scenarios:
            return
        grown = len(scenarios) > len(self.scenarios)
        current = len(scenarios) if grown else max(self.list.currentRow(), 0)
        self.scenarios = scenarios
        with QSignalBlocker(self.list):
            while self.list.count() > len(scenarios):
                self.list.takeItem(self.list.count() - 1)
            for line, scenario in enumerate(scenarios):
                item = self.list.item(line) or QListWidgetItem(self.list)
                item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
                item.setText(scenario.name)
                item.setCheckState(Qt.CheckState(2 * scenario.shown))
        self.list.setCurrentRow(min(current, len(scenarios) - 1))
        self.list.setFixedHeight(self.list.sizeHintForRow(0) * min(max(len(scenarios), 2), 5) + 8)

    def _read(self) -> None:
        found = []
        for line, scenario in enumerate(self.scenarios):
            item = self.list.item(line)
            name, shown = item.text().strip(), item.checkState() == Qt.CheckState.Checked
            if not name:
                item.setText(name := scenario.name)
            found.append(scenario._replace(name=name, shown=shown))
        self.edited.emit(found)

    def _recall(self) -> None:
        self.recalled.emit(self.scenarios[self.list.currentRow()].parameters)

    def _remove(self) -> None:
        gone = self.list.currentRow()
        self.edited.emit([one for line, one in enumerate(self.scenarios) if line != gone])
