"""The controls of an analysis's options, and the tab that needs no more than those."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtWidgets import QCheckBox, QWidget

from gmdesk.analyses.declaration import Analysis, AnalysisOption, Settings
from gmdesk.analyses.subject import PICKED_FOR
from gmdesk.text.words import say, tr
from gmdesk.ui.pages.page import Page
from gmdesk.ui.pages.recipe.picker import SeriesPicker
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.choice import Choice
from gmdesk.ui.widgets.fold import Fold
from gmdesk.ui.widgets.labels import Form, hint, on_tick, tip
from gmdesk.ui.widgets.spin import NumberSpin


class OptionsForm(QWidget):
    """`controls` are by key. `change` is a page's own."""

    def __init__(
        self, session: Session, options: Sequence[AnalysisOption], change: Callable[..., None]
    ) -> None:
        super().__init__()
        self._session, self._options, self._change = session, options, change
        self._form = Form(self)
        self.controls = {option.key: self._control(option) for option in options}
        self.hints = {option.key: hint() for option in options if option.hints}
        for option in options:
            control = self.controls[option.key]
            control.setToolTip(tip(say(option.help)))
            if option.kind == "flag":
                self._form.addRow(control)
            else:
                self._form.add(say(option.title), control)
            if option.hints:
                self._form.addRow(self.hints[option.key])

    def show_settings(self, settings: Settings, found: Settings | None = None) -> None:
        """`found` is what the options came to in the answer on show."""
        series = self._session.series
        for option in (option for option in self._options if option.hints):
            self.hints[option.key].setText(say(option.hints.get(settings.get(option.key, ""), "")))
        for option in self._options:
            control, value = self.controls[option.key], settings.get(option.key)
            self._form.setRowVisible(control, bool(series and option.shown(series, settings)))
            if series and settings.get(option.key + PICKED_FOR) not in (None, series.id):
                value = None
            automatic = tr("Automatic")
            if value is None and found and option.key in found:
                automatic = tr("{value} (auto)", value=found[option.key])
            if isinstance(control, SeriesPicker):
                control.show_value(value, [(None, automatic)])
            elif isinstance(control, Choice):
                if option.default is None:
                    control.setItemText(0, automatic)
                control.set_key(value)
            elif isinstance(control, NumberSpin):
                control.set_hint(automatic if option.default is None else "")
                control.set_value(value)
            elif isinstance(control, QCheckBox):
                control.setChecked(bool(value))

    def _control(self, option: AnalysisOption) -> QWidget:
        changed, automatic = partial(self._set, option), option.default is None
        if option.kind == "flag":
            box = QCheckBox(say(option.title))
            on_tick(box, changed)
            return box
        if option.kind == "series":
            picker = SeriesPicker(self._session)
            picker.picked.connect(changed)
            return picker
        if option.kind == "choice":
            items = [(key, say(title)) for key, title in option.choices.items()]
            choice = Choice([(None, tr("Automatic")), *items] if automatic else items)
            choice.chosen.connect(changed)
            return choice
        low, high = option.bounds
        blank = tr("Automatic") if automatic else None
        spin = NumberSpin(minimum=low, maximum=high, whole=option.kind == "integer", blank=blank)
        spin.edited.connect(changed)
        return spin

    def _set(self, option: AnalysisOption, value: object) -> None:
        turned = option.kind in ("integer", "number")
        values = {option.key: value}
        if option.kind == "series" and self._session.series:
            values[option.key + PICKED_FOR] = self._session.series.id
        self._change(option.key if turned else "", **values)


class DeclaredPage(Page):
    """The tab of an analysis that has no page of its own."""

    def __init__(self, session: Session, analysis: Analysis) -> None:
        self.key = analysis.key
        super().__init__(session)
        self._forms = [
            OptionsForm(session, [o for o in analysis.options if o.folded == folded], self.change)
            for folded in (False, True)
        ]
        self.controls = self._forms[0].controls | self._forms[1].controls
        self.hints = self._forms[0].hints | self._forms[1].hints
        self.details = Fold(tr("Details"))
        Form(self.details.body).addRow(self._forms[1])
        self.lay_out(self._forms[0], self.details)
        self.details.setVisible(bool(self._forms[1].controls))
        self.sectionChanged.connect(self._show_options)

    def show_state(self) -> None:
        self._show_options()

    def _show_options(self) -> None:
        found = self.section.automatic if self.section else None
        for form in self._forms:
            form.show_settings(self.analysis.settled(self.settings), found)
