"""The parameters with their errors. Typing one holds it fixed."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QCheckBox, QGridLayout, QLabel, QWidget

from gmdesk.app import recipe_changes
from gmdesk.core.estimators import ESTIMATORS
from gmdesk.core.laws import LAWS
from gmdesk.core.laws.declarations import Parameter
from gmdesk.text.digits import alike, as_typed, printed
from gmdesk.text.numbers import localise, significant
from gmdesk.text.words import say, tr
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.labels import heading, hint, on_tick, tip
from gmdesk.ui.widgets.spin import NumberSpin


class ParameterPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._declared: tuple[Parameter, ...] = ()
        self.spins: dict[str, NumberSpin] = {}
        self.errors: dict[str, QLabel] = {}
        self.held: dict[str, QCheckBox] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(1)
        self._grid.setColumnStretch(1, 1)
        self._grid.setColumnMinimumWidth(2, self.fontMetrics().horizontalAdvance("± 0.00000"))

    def show_state(self) -> None:
        session = self._session
        recipe, uncertainty = session.recipe, session.outcome.uncertainty
        if LAWS[recipe.law].parameters != self._declared:
            self._build(LAWS[recipe.law].parameters)
        self._error_title.setVisible(bool(uncertainty and uncertainty.errors))
        values = printed(session.fit) if session.fit else {}
        for parameter in self._declared:
            key, given = parameter.key, recipe.settings.get(parameter.key)
            free = parameter.role == "constant" or ESTIMATORS[recipe.estimator].can_hold
            value = values.get(key)
            self.spins[key].set_value(
                value if given is None or given == value else as_typed(float(given))
            )
            self.spins[key].setReadOnly(not free and given is None)
            self.held[key].setChecked(given is not None)
            self.held[key].setEnabled(given is not None or (free and key in values))
            self.held[key].setToolTip(
                tr("Hold it at this value while the others are estimated.")
                if free
                else tr("This estimator cannot hold a parameter. Least squares can.")
            )
            error = uncertainty.errors.get(key) if uncertainty else None
            self.errors[key].setText("" if error is None else f"± {_short(error)}")
            ends = uncertainty.intervals.get(key, ()) if uncertainty else ()
            interval = alike(ends, values.get(key, 0.0))
            textbook = uncertainty.textbook_errors.get(key) if uncertainty else None
            self.errors[key].setToolTip(_about_error(interval, textbook))

    def _build(self, declared: tuple[Parameter, ...]) -> None:
        while item := self._grid.takeAt(0):
            if widget := item.widget():
                widget.hide()
                widget.deleteLater()
        self._declared, self.spins, self.errors, self.held = declared, {}, {}, {}
        self._error_title = hint(tr("± std. error"), wrap=False)
        self._error_title.setToolTip(tr("The standard error of each estimate."))
        self._grid.addWidget(self._error_title, 0, 2)
        self._grid.addWidget(hint(tr("Hold"), wrap=False), 0, 3)
        for row, parameter in enumerate(declared, 1):
            key = parameter.key
            symbol = heading(key, wrap=False)
            spin = self.spins[key] = NumberSpin(blank="", name=f"{key}: {say(parameter.meaning)}")
            spin.edited.connect(partial(self._hold_at, key))
            spin.setFixedHeight(self.fontMetrics().height() + 6)  # nine must fit a laptop
            self.errors[key] = hint(wrap=False)
            held = self.held[key] = QCheckBox()
            held.setAccessibleName(tr("Hold {parameter}", parameter=key))
            on_tick(held, partial(self._toggle, key))
            for column, widget in enumerate((symbol, spin, self.errors[key], held)):
                self._grid.addWidget(widget, row, column)
            for widget in (symbol, spin):
                widget.setToolTip(tip(say(parameter.meaning)))

    def _hold_at(self, key: str, value: float | None) -> None:
        self._session.set_recipe(recipe_changes.with_setting(self._session.recipe, key, value), key)
        self.show_state()

    def _toggle(self, key: str, held: bool) -> None:
        value = self.spins[key].value() if held else None
        self._session.set_recipe(recipe_changes.with_setting(self._session.recipe, key, value))


def _about_error(interval: Sequence[float], textbook: float | None) -> str:
    if not interval:
        return ""
    low, high = interval
    said = [tr("Standard error. The 95% interval runs from {low} to {high}.", low=low, high=high)]
    if textbook is not None:
        said.append(tr("The textbook standard error, as in R, is {error}.", error=_short(textbook)))
    return "\n".join(said)


def _short(error: float) -> str:
    """Two digits are all that an error deserves."""
    text = f"{error:.1e}"
    return significant(float(text), 2) if 1e-5 <= error < 1e9 or not error else localise(text)
