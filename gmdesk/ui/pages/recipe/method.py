"""The law and the estimator, with whatever options they declare."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QVBoxLayout, QWidget

from gmdesk.app import recipe_changes
from gmdesk.core.estimators import ESTIMATORS
from gmdesk.core.fitting.recipe import Setting
from gmdesk.core.fitting.suggest import with_law
from gmdesk.core.laws import LAWS
from gmdesk.core.laws.declarations import QUESTIONS, Option
from gmdesk.text.words import say, tr
from gmdesk.ui.pages.recipe.picker import SeriesPicker
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.choice import Choice
from gmdesk.ui.widgets.labels import Form, hint, label, on_tick, tip
from gmdesk.ui.widgets.spin import NumberSpin


class LawChoice(Choice):
    """Laws under the questions that they answer. One that answers several is listed under each."""

    def __init__(self) -> None:
        items: list[tuple[object, str]] = []
        for question, title in QUESTIONS.items():
            items.append(((question,), say(title)))
            items += [(k, say(law.title)) for k, law in LAWS.items() if question in law.questions]
        super().__init__(items)
        self.setMaxVisibleItems(len(items))
        bold = self.font()
        bold.setBold(True)
        for question in QUESTIONS:
            self.item((question,)).setFlags(Qt.ItemFlag.NoItemFlags)
            self.item((question,)).setFont(bold)
        for index, (key, _) in enumerate(items):
            if isinstance(key, str):
                self.setItemData(index, tip(say(LAWS[key].purpose)), Qt.ItemDataRole.ToolTipRole)


class MethodPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.law, self.estimator = LawChoice(), Choice()
        self.formula = label()
        self.formula.setTextFormat(Qt.TextFormat.RichText)
        self.formula.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.purpose = hint()
        self.standard, self.exposure = SeriesPicker(session), SeriesPicker(session)
        self.options: dict[str, Choice | NumberSpin | QCheckBox] = {}
        self._declared: tuple[Option, ...] = ()
        self.details = QWidget()
        """What the page keeps folded: the options, and what the law is for."""
        self._form, self._option_form = Form(self), Form()
        self._form.add(tr("Law"), self.law)
        self._form.add(tr("Standard"), self.standard)
        self._form.add(tr("Population"), self.exposure)
        self._form.add(tr("Estimator"), self.estimator)
        self._form.addRow(self.formula)
        layout = QVBoxLayout(self.details)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        layout.addWidget(self.purpose)
        layout.addLayout(self._option_form)
        self.law.chosen.connect(self._law_chosen)
        self.estimator.chosen.connect(self._estimator_chosen)
        self.standard.picked.connect(partial(self._set_partner, "standard"))
        self.exposure.picked.connect(partial(self._set_partner, "exposure"))

    def show_state(self) -> None:
        recipe = self._session.recipe
        law = LAWS[recipe.law]
        if self.law.key() != law.key:
            self.law.set_key(law.key)
        self.formula.setText(law.typeset)
        self.purpose.setText(say(law.purpose))
        self.law.setToolTip(tip(say(law.purpose)))
        bundled = {"booth": tr("Booth (1984)"), "brass": tr("Brass, general")}
        offered = [(key, name) for key, name in bundled.items() if key == law.default_standard]
        self.standard.show_value(recipe.standard or law.default_standard, offered)
        self._form.setRowVisible(self.standard, law.needs_standard)
        self.exposure.show_value(recipe.exposure, [(None, tr("None: these are rates"))])
        self._form.setRowVisible(self.exposure, law.takes_exposure)
        self._show_estimators()
        self._show_options(law.options + ESTIMATORS[recipe.estimator].options)

    def _show_estimators(self) -> None:
        recipe, blocked = self._session.recipe, self._session.outcome.blocked
        keys = dict.fromkeys((*LAWS[recipe.law].estimators, recipe.estimator))
        reasons = {key: say(why) if (why := blocked.get(key)) else "" for key in keys}
        self.estimator.set_items((key, say(ESTIMATORS[key].title)) for key in keys)
        for key, reason in reasons.items():
            self.estimator.explain(key, reason or say(ESTIMATORS[key].purpose), enabled=not reason)
        self.estimator.set_key(recipe.estimator)
        self.estimator.setToolTip(tip(say(ESTIMATORS[recipe.estimator].purpose)))

    def _show_options(self, declared: tuple[Option, ...]) -> None:
        if declared != self._declared:
            self._declared = declared
            self._option_form.clear()
            self.options = {option.key: self._control(option) for option in declared}
        for option in declared:
            control = self.options[option.key]
            value = self._session.recipe.settings.get(option.key, option.default)
            if isinstance(control, Choice):
                control.set_key(value)
            elif isinstance(control, QCheckBox):
                control.setChecked(bool(value))
            elif not isinstance(value, str):
                control.set_value(value)

    def _control(self, option: Option) -> Choice | NumberSpin | QCheckBox:
        control: Choice | NumberSpin | QCheckBox
        store = partial(self._set_option, option)
        if option.kind == "flag":
            control = QCheckBox(say(option.title))
            on_tick(control, store)
            self._option_form.addRow(control)
        else:
            if option.kind == "choice":
                automatic = [(None, tr("Automatic"))] if option.default is None else []
                control = Choice([*automatic, *((key, say(text)) for key, text in option.choices)])
                control.chosen.connect(store)
            else:
                control = NumberSpin(whole=option.kind == "integer", blank=tr("Automatic"))
                control.edited.connect(store)
            self._option_form.add(say(option.title), control)
        control.setToolTip(tip(say(option.help)))
        return control

    def _set_option(self, option: Option, value: Setting | None) -> None:
        given = None if value == option.default else value
        recipe = recipe_changes.with_setting(self._session.recipe, option.key, given)
        self._session.set_recipe(recipe, option.key)

    def _set_partner(self, name: str, key: str | None) -> None:
        self._session.set_recipe(replace(self._session.recipe, **{name: key}))  # type: ignore[arg-type]

    def _law_chosen(self, key: str) -> None:
        if self._session.series and key != self._session.recipe.law:
            self._session.set_recipe(with_law(self._session.series, self._session.recipe, key))
        elif self._session.suggested:  # to pick the suggested law by hand is to choose it
            self._session.change(tr("Change the fit"), suggested=None)

    def _estimator_chosen(self, key: str) -> None:
        self._session.set_recipe(recipe_changes.with_estimator(self._session.recipe, key))
