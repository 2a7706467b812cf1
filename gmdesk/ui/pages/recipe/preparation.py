"""The steps before a fit. Dividing and regrouping are always in sight; the rest fold away."""

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QCheckBox, QPushButton, QVBoxLayout, QWidget

from gmdesk.core.fitting.recipe import Preparation
from gmdesk.core.messages import Term
from gmdesk.core.series import Axis
from gmdesk.text.words import say, series_name, tr
from gmdesk.ui.pages.recipe.picker import SeriesPicker
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.choice import Choice
from gmdesk.ui.widgets.fold import Fold
from gmdesk.ui.widgets.labels import Form, hint, label, on_tick
from gmdesk.ui.widgets.spin import NumberSpin

_FITTED_RANGE = {
    "age": Term("Ages to fit"),
    "year": Term("Years to fit"),
    "duration": Term("Durations to fit"),
}


class PreparationPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.cumulation = Choice(
            [
                ("none", tr("As they are")),
                ("cumulate", tr("Cumulate them")),
                ("already", tr("Already cumulated")),
                ("decumulate", tr("De-cumulate them")),
            ]
        )
        self.first, self.last = Choice(), Choice()
        self.ages = Choice(
            [("auto", tr("Automatic")), ("exact", tr("Exact")), ("completed", tr("Completed"))]
        )
        self.ages.setToolTip(tr("Whether a bare number is an exact age or the start of a group."))
        self.regroup = NumberSpin(minimum=2, maximum=50, whole=True, blank=tr("No"))
        self.regroup.start = 4
        self.divisor = NumberSpin(minimum=1e-12, blank=tr("No"))
        self.divisor.start = 1000
        self.divide_by, self.add = SeriesPicker(session), SeriesPicker(session)
        self.divide_by.setToolTip(
            tr("Makes a rate, such as the active population over the whole population.")
        )
        self.added = hint()
        self.shares = QCheckBox(tr("Shares of the total"))
        self.spread = QCheckBox(tr("Spread the unknown age pro rata"))
        self.restore = QPushButton()
        self.done = hint()
        self.more = Fold(tr("Prepare the data"))
        self._rest = Form(self.more.body)
        for title, field in (
            (tr("Values"), self.cumulation),
            (tr("From"), self.first),
            (tr("To"), self.last),
            (tr("Ages are"), self.ages),
            (tr("Add a series"), self.add),
            (tr("Divide by number"), self.divisor),
        ):
            self._rest.add(title, field)
        self._rest.insertRow(5, self.added)
        self.fitted_range = label()
        self._rest.insertRow(1, self.fitted_range)
        self._rest.addRow(self.shares)
        self._rest.addRow(self.spread)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        form = self._main = Form()
        form.add(tr("Divide by"), self.divide_by)
        form.add(tr("Regroup, years"), self.regroup)
        layout.addLayout(form)
        layout.addWidget(self.more)
        layout.addWidget(self.done)
        layout.addWidget(self.restore)
        for name, signal in (
            ("cumulation", self.cumulation.chosen),
            ("first", self.first.chosen),
            ("last", self.last.chosen),
            ("ages", self.ages.chosen),
            ("regroup", self.regroup.edited),
            ("divisor", self.divisor.edited),
            ("divide_by", self.divide_by.picked),
        ):
            signal.connect(partial(self.set_step, name))
        on_tick(self.shares, partial(self.set_step, "shares"))
        on_tick(self.spread, partial(self.set_step, "spread_unknown"))
        self.add.picked.connect(self._toggle_added)
        self.restore.clicked.connect(self._restore)

    def set_step(self, name: str, value: object) -> None:
        recipe = self._session.recipe
        steps = replace(recipe.preparation, **{name: value})  # type: ignore[arg-type]
        self._session.set_recipe(replace(recipe, preparation=steps))

    def show_state(self) -> None:
        series, steps = self._session.series, self._session.recipe.preparation
        if series is None:
            return
        self.cumulation.set_key(steps.cumulation)
        self.fitted_range.setText(say(_FITTED_RANGE[series.axis.kind]))
        _show_bound(self.first, series.axis, steps.first, tr("The first row"))
        _show_bound(self.last, series.axis, steps.last, tr("The last row"))
        self.ages.set_key(steps.ages)
        self._rest.setRowVisible(self.ages, series.axis.kind == "age" and 0 in series.axis.widths)
        self.regroup.set_value(steps.regroup)
        self.divisor.set_value(steps.divisor)
        self.divide_by.show_value(steps.divide_by, [(None, tr("No"))])
        self.add.show_value(
            "" if steps.add else None, [(None, tr("No")), *([("", tr("Yes"))] * bool(steps.add))]
        )
        others = self._session.others
        self.added.setText(
            "\n".join(f"+ {series_name(others[k])}" for k in steps.add if k in others)
        )
        self._rest.setRowVisible(self.added, bool(steps.add))
        self._main.setRowVisible(self.regroup, series.axis.kind != "year" or bool(steps.regroup))
        self.shares.setChecked(steps.shares)
        self.spread.setChecked(steps.spread_unknown)
        self._rest.setRowVisible(self.spread, bool(series.unknown) or steps.spread_unknown)
        self.restore.setText(
            tr(
                "Bring back the point left out",
                plural="Bring back the {count} points left out",
                count=len(steps.left_out),
            )
        )
        self.restore.setVisible(bool(steps.left_out))
        plain = Preparation(steps.ages, cumulation=steps.cumulation, left_out=steps.left_out)
        data = self._session.outcome.data
        self.done.setText(" ".join(map(say, data.steps)) if data and steps != plain else "")
        self.done.setVisible(bool(self.done.text()))

    def _toggle_added(self, key: str | None) -> None:
        added = self._session.recipe.preparation.add
        if key is None:
            self.set_step("add", ())
        elif key:
            self.set_step("add", tuple(k for k in added if k != key) + (key,) * (key not in added))

    def _restore(self) -> None:
        self.set_step("left_out", ())


def _show_bound(box: Choice, axis: Axis, bound: float | None, no_bound: str) -> None:
    rows: dict[float | None, str] = dict(zip(axis.starts, axis.labels, strict=True))
    if bound is not None:
        rows.setdefault(bound, f"{bound:g}")
    box.set_items([(None, no_bound), *rows.items()])
    box.set_key(bound)
