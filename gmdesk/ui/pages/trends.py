"""The Over time tab: fits of several years or areas, and the trend of their parameters."""

from functools import partial

from PySide6.QtWidgets import QPushButton, QWidget

from gmdesk.analyses.subject import Member, Subject
from gmdesk.analyses.trends.parameter_trends import DRIFTS, Trend
from gmdesk.analyses.trends.section import drift_of, fits_of, view_key, views_of
from gmdesk.analyses.what_if.scenarios import case_key, case_of, with_case
from gmdesk.analyses.what_if.sensitivity import quantities
from gmdesk.core.messages import Message, Refusal
from gmdesk.core.sections import Section
from gmdesk.core.series.labels import FIRST_YEAR, LAST_YEAR
from gmdesk.files.project.model import Settings
from gmdesk.text.digits import printed
from gmdesk.text.numbers import significant
from gmdesk.text.words import say, tr
from gmdesk.ui.pages.page import Page
from gmdesk.ui.pages.trends_members import MemberTable, Offer, offers
from gmdesk.ui.pages.what_if_parts import SMALLEST, TargetForm
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.choice import Choice
from gmdesk.ui.widgets.labels import Form, heading, hint, row, tip
from gmdesk.ui.widgets.spin import NumberSpin

_MOST = 300


class TrendsPage(Page):
    key = "trends"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._inputs: tuple[object, ...] = ()
        self._offers: dict[str, Offer] = {}
        self._gathered: dict[str, list[Member]] = {}
        self._trend: Trend | None = None
        self._asked: tuple[list[Member], Settings] = [], {}
        self.source, self.scale = Choice(), Choice()
        self.members = MemberTable()
        self.all, self.none = QPushButton(tr("Tick all")), QPushButton(tr("Untick all"))
        self._ticks = row(self.all, self.none)
        self.plot = Choice((("fits", tr("The fits")), ("parameters", tr("The parameters"))))
        self.source.chosen.connect(lambda key: self.change(source=key))
        self.plot.chosen.connect(lambda key: self.change(plot=key))
        self.scale.chosen.connect(lambda key: self.change(view=key))
        self.members.ticked.connect(lambda key, ticked: self._tick({key}, ticked))
        self.members.dated.connect(self._date)
        self.all.clicked.connect(lambda: self._tick({m.id for m in self._members()}, True))
        self.none.clicked.connect(lambda: self._tick({m.id for m in self._members()}, False))
        gathering = QWidget()
        self._form = form = Form(gathering)
        form.add(tr("Compare"), self.source)
        form.addRow(self.members)
        form.addRow(self._ticks)
        form.add(tr("Plot"), self.plot)
        form.add(tr("Show"), self.scale)
        self.lay_out(gathering, self._make_projecting())
        session.projectChanged.connect(self._follow_members)
        session.catalogChanged.connect(self._follow_members)
        session.listedChanged.connect(self._follow_members)

    def _make_projecting(self) -> QWidget:
        self.projecting = QWidget()
        self.year = NumberSpin(minimum=FIRST_YEAR, maximum=LAST_YEAR, step=1)
        self.drift = Choice((key, say(title)) for key, title in DRIFTS.items())
        self.target = TargetForm()
        self.spins: dict[str, NumberSpin] = {}
        self.year.edited.connect(lambda year: self.change("year", year=year))
        self.drift.chosen.connect(lambda key: self.change(pace=key))
        self.target.changed.connect(self._aim)
        parameters = QWidget()
        self._parameters = Form(parameters)
        form = Form(self.projecting)
        form.addRow(heading(tr("Extend the trend")))
        form.add(tr("To the year"), self.year)
        form.add(tr("Trend"), self.drift)
        form.addRow(hint(tr("Leave a parameter empty to follow its trend.")))
        form.addRow(parameters)
        form.addRow(self.target)
        self.projecting.hide()
        return self.projecting

    def _gather(self) -> bool:
        """Look for what can be compared, if anything that decides it has changed."""
        session = self.session
        inputs = (session.catalog, session.series, session.recipe, session.project.saved_fits)
        if (*inputs, session.listed) == self._inputs:
            return False
        self._inputs, self._gathered = (*inputs, session.listed), {}
        self._offers = offers(session)
        return True

    def _source(self) -> str:
        self._gather()
        key = self.settings.get("source")
        return key if key in self._offers else next(iter(self._offers))

    def _members(self) -> list[Member]:
        key = self._source()
        if key not in self._gathered:
            offer = self._offers[key]
            self._gathered[key] = offer.members() if offer.size <= _MOST else []
        return self._gathered[key]

    def _follow_members(self) -> None:
        if self.active and self._gather():
            self.refresh()

    def show_state(self) -> None:
        key, members = self._source(), self._members()
        self.source.set_items((key, offer.title) for key, offer in self._offers.items())
        self.source.set_key(key)
        self.members.show_members(members, self.settings)
        self._form.setRowVisible(self._ticks, len(members) > 4)
        self.plot.set_key(self.settings.get("plot", "fits"))

    def subject(self) -> Subject:
        members = self._members()
        size = self._offers[self._source()].size
        if size > _MOST:
            raise Refusal("trends.too_many", count=size, most=_MOST)
        if not members:
            raise Refusal("trends.nothing")
        self._asked = members, self.settings
        if self.session.series is None:
            return Subject(members[0].subject.series, None, members=members)
        return self.session.subject(members)

    def show_section(self, section: Section) -> None:
        super().show_section(section)
        fits, _ = fits_of(*self._asked)  # fitted by now, so this costs nothing
        self.scale.set_items((key, say(title)) for key, title in views_of(fits).items())
        self.scale.set_key(view_key(fits, self.settings))
        self._form.setRowVisible(self.scale, self.scale.count() > 1)
        if section.results:  # after the plots have been drawn
            self.session.jobs.submit(self.key, lambda _: Trend(fits), self._show_trend)
        else:
            self._trend = None
            self.projecting.hide()

    def show_refusal(self, message: Message) -> None:
        super().show_refusal(message)
        self._trend = None
        self.projecting.hide()
        self._form.setRowVisible(self.scale, False)

    def _show_trend(self, trend: Trend) -> None:
        self._trend = trend
        self.projecting.show()
        fit, year = trend.latest, self.settings.get("year") or trend.next_year
        self.drift.set_key(drift_of(trend, self.settings))
        case, followed = case_of(fit, self.settings), trend.at(year, self.drift.key())
        self.year.set_value(year)
        if list(self.spins) != list(fit.parameters):
            self._parameters.clear()
            self.spins.clear()
            for key in fit.parameters:
                self.spins[key] = NumberSpin(blank="")
                self.spins[key].edited.connect(partial(self._set_parameter, key))
                self._parameters.add(key, self.spins[key])
        hints, typed = printed(fit, followed), printed(fit, {**followed, **case.values})
        for parameter in fit.law.parameters:
            spin = self.spins[parameter.key]
            spin.minimum = SMALLEST if parameter.positive else -float("inf")
            spin.start = followed[parameter.key]
            spin.setToolTip(tip(say(parameter.meaning)))
            spin.set_hint(significant(hints[parameter.key]))
            spin.set_value(typed[parameter.key] if parameter.key in case.values else None)
        self.target.offer(fit)
        if case.target:
            self.target.quantity.set_key(case.target.quantity)
            self.target.lever.set_key(case.target.lever)
        self.target.value.set_value(case.target.value if case.target else None)
        self._show_present()

    def _show_present(self) -> None:
        assert self._trend
        values = {key: spin.start for key, spin in self.spins.items()}
        values |= case_of(self._trend.latest, self.settings).values
        found = quantities(self._trend.latest, values).get(self.target.quantity.key())
        self.target.show_present(found and found.value)

    def _set_parameter(self, key: str, value: float | None) -> None:
        if self._trend:
            values = {**case_of(self._trend.latest, self.settings).values, key: value}
            self._change_case(key, values={k: v for k, v in values.items() if v is not None})

    def _aim(self) -> None:
        if self._trend:
            self._show_present()
            target = self.target.target()
            self._change_case("target", target=target and target._asdict())

    def _change_case(self, gesture: str, **fields: object) -> None:
        assert self._trend
        self.change(gesture, cases=with_case(self.settings, case_key(self._trend.latest), **fields))

    def _tick(self, keys: set[str], ticked: bool) -> None:
        left_out = set(self.settings.get("left_out", ()))
        self.change(left_out=sorted(left_out - keys if ticked else left_out | keys))

    def _date(self, key: str, year: float | None) -> None:
        years = {**self.settings.get("years", {}), key: year}
        self.change(years={key: year for key, year in years.items() if year is not None})


PAGE = TrendsPage
