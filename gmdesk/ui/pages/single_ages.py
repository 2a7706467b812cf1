"""The Single ages tab."""

from PySide6.QtWidgets import QCheckBox, QWidget

from gmdesk.analyses.single_ages.splitting import DEFAULT_METHOD, METHODS, is_grouped
from gmdesk.files.project.model import Settings
from gmdesk.text.words import say, tr
from gmdesk.ui.pages.page import Page
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.choice import Choice
from gmdesk.ui.widgets.labels import Form, hint


def _purposes() -> dict[str, str]:
    return {
        "keep-totals": tr(
            "Smooth across the edges of the groups, never negative, and adding back exactly to "
            "each observed group."
        ),
        "curve": tr(
            "Read from the fitted curve, as the published sources do. It smooths the groups too."
        ),
        "sprague": tr("Sprague's multipliers on five-year groups. They make no use of the fit."),
        "beers": tr("Beers's multipliers on five-year groups. They make no use of the fit."),
    }


class SingleAgesPage(Page):
    key = "single-ages"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.method = Choice((key, say(title)) for key, title in METHODS.items())
        self.method.chosen.connect(lambda key: self.change(method=key))
        self.purpose = hint()
        self.values = Choice(
            (("auto", tr("Automatic")), ("counts", tr("Counts")), ("rates", tr("Rates")))
        )
        self.values.setToolTip(tr("Counts add up to their group. Rates average to it."))
        self.values.chosen.connect(lambda key: self.change(values=key))
        self.whole = QCheckBox(tr("Whole numbers"))
        self.whole.setToolTip(tr("Rounds in a way that keeps each group's total."))
        self.whole.clicked.connect(lambda checked: self.change(whole=checked))
        self.compare = QCheckBox(tr("Plot all the methods"))
        self.compare.clicked.connect(lambda checked: self.change(compare=checked))
        controls = QWidget()
        self._form = form = Form(controls)
        form.add(tr("Method"), self.method)
        form.addRow(self.purpose)
        form.add(tr("The values are"), self.values)
        self.lay_out(controls, self.whole, self.compare)

    def show_state(self) -> None:
        method = self.settings.get("method", DEFAULT_METHOD)
        self.method.set_key(method)
        self.purpose.setText(_purposes().get(method, ""))
        self.values.set_key(self.settings.get("values", "auto"))
        fit = self.session.fit
        self._form.setRowVisible(self.values, fit is not None and is_grouped(fit))
        self.whole.setChecked(bool(self.settings.get("whole")))
        self.compare.setChecked(bool(self.settings.get("compare")))

    def batch_settings(self) -> Settings:
        return {"single_ages": self.settings.get("method", DEFAULT_METHOD)}


PAGE = SingleAgesPage
