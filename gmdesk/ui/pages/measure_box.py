"""What the series on show measures, in words, and the means to correct it."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QPushButton, QVBoxLayout, QWidget

from gmdesk.core.fitting.as_rate import rate_recipe, wants_population
from gmdesk.core.fitting.fitted_measure import prepared_measure
from gmdesk.core.messages import Text
from gmdesk.core.series import Series
from gmdesk.core.series.measure import KINDS, RELATIVE, Correction, Kind, Measure, measure_of
from gmdesk.core.series.measure_kinds import COUNTS_OF, SEXES, Counted, Sex
from gmdesk.core.series.neighbours import Neighbours
from gmdesk.text.words import say, series_name, tr
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.choice import Choice
from gmdesk.ui.widgets.labels import hint, row, tip

_Key = tuple[Kind, Counted | None] | None
_PERS = (1.0, 1e2, 1e3, 1e4, 1e5)
_BY_YEAR: tuple[Kind, ...] = ("totals", "growth-rates")
_BY_AGE: tuple[Kind, ...] = ("counts", "cumulated", "survivors", "exact-ages")


def _kinds(series: Series, measure: Measure) -> list[tuple[_Key, Text]]:
    """Those that suit the series' axis, with its own under its full name."""
    others = _BY_AGE if series.axis.kind == "year" else _BY_YEAR
    items: dict[_Key, Text] = {}
    for kind in (kind for kind in KINDS if kind not in others):
        for counted in COUNTS_OF if kind in ("counts", "totals") else (None,):
            items[kind, counted] = Measure(kind, subject=counted).title
    items[_key(measure)] = replace(measure, per=1.0).title
    return list(items.items())


def _key(measure: Measure) -> _Key:
    return measure.kind, measure.subject if measure.kind in ("counts", "totals") else None


def _per_text(per: float) -> str:
    if per == 1:
        return tr("per person")
    return tr("per cent") if per == 100 else tr("per {per}", per=per)


class MeasureBox(QWidget):
    """Its second row is shown only where the unit or the sex changes an answer."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.kind = Choice(name=tr("What the series measures"))
        self.per = Choice(name=tr("Per how many"))
        self.sex = Choice(name=tr("Sex"))
        self.why = hint()
        self.for_listed = QPushButton()
        self.as_rate = QPushButton()
        self._population: Series | None = None
        self.kind.chosen.connect(self._set_kind)
        self.per.chosen.connect(self._set_per)
        self.sex.chosen.connect(self._set_sex)
        self.for_listed.clicked.connect(self._spread)
        self.as_rate.clicked.connect(self._divide)
        self._details = row(self.per, self.sex)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for widget in (self.kind, self._details, self.why, self.as_rate, self.for_listed):
            layout.addWidget(widget)
        session.currentChanged.connect(self._show)
        session.listedChanged.connect(self._show)
        session.currentChanged.connect(self._seek_population)
        self._show()
        self._seek_population()

    def _show(self) -> None:
        series = self._session.series
        self.kind.setEnabled(series is not None)
        if series is None:
            self.kind.set_items(())
            for widget in (self._details, self.why, self.for_listed):
                widget.hide()
            return
        measure = measure_of(series)
        corrected = series.id in self._session.project.measures
        items = [(key, say(title)) for key, title in _kinds(series, measure)]
        self.kind.set_items([*items, (None, tr("Infer it again"))] if corrected else items)
        self.kind.set_key(_key(measure))
        evidence = " ".join(map(say, measure.evidence))
        self.kind.setToolTip(tip(tr("What the series measures. {why}", why=evidence)))
        self._show_details(series, measure)
        self.why.setText(self._remark(series, measure))
        self.why.setVisible(bool(self.why.text()))
        self.for_listed.setText(
            tr(
                "The same for the {count} listed series",
                plural="The same for all {count} listed series",
                count=len(self._session.listed),
            )
        )
        self.for_listed.setVisible(corrected and bool(self._unlike(series)))

    def _remark(self, series: Series, measure: Measure) -> str:
        recipe = self._session.recipe
        if other := self._session.others.get(recipe.exposure or recipe.preparation.divide_by or ""):
            what = prepared_measure(series, recipe).title
            return tr("Divided by “{name}”: {what}.", name=series_name(other), what=what)
        return tr("Assumed. {why}", why=measure.why) if measure.assumed else ""

    def _show_details(self, series: Series, measure: Measure) -> None:
        relative = measure.kind in RELATIVE and (measure.kind != "rates" or not measure.column)
        mortality = measure.kind in ("death-rates", "probabilities", "survivors")
        sexed = series.axis.kind == "age" and (mortality or measure.subject == "deaths")
        self.per.set_items((per, _per_text(per)) for per in sorted({*_PERS, measure.per}))
        self.per.set_key(measure.per)
        sexes = [(sex, say(title)) for sex, title in SEXES.items()]
        self.sex.set_items(sexes if measure.sex else [(None, tr("sex not stated")), *sexes])
        self.sex.set_key(measure.sex)
        self.per.setVisible(relative)
        self.sex.setVisible(sexed)
        self._details.setVisible(relative or sexed)

    def _seek_population(self) -> None:
        session, series = self._session, self._session.series
        self._offer(None)
        session.jobs.drop("population")
        if series and wants_population(series, session.recipe):
            neighbours = Neighbours(partial(session.others.around, series))
            session.jobs.submit(
                "population", lambda progress: neighbours.population_of(series), self._offer
            )

    def _offer(self, population: Series | None) -> None:
        series, self._population = self._session.series, population
        self.as_rate.setVisible(population is not None)
        if series and population:
            births = measure_of(series).subject == "births"
            self.as_rate.setText(tr("Use fertility rates") if births else tr("Use death rates"))
            self.as_rate.setToolTip(tip(tr("Divide by “{name}”.", name=series_name(population))))

    def _divide(self) -> None:
        session, series, population = self._session, self._session.series, self._population
        if series and population:
            session.jobs.submit(
                "population", lambda progress: rate_recipe(series, population), session.set_recipe
            )

    def _said(self) -> Correction:
        series = self._session.series
        return (series and series.correction) or Correction()

    def _set_kind(self, key: _Key) -> None:
        if key is None:
            self._correct(None)
        else:
            self._correct(Correction(key[0], sex=self._said().sex, subject=key[1]))

    def _set_per(self, per: float) -> None:
        self._correct(replace(self._said(), kind=self.kind.key()[0], per=per))

    def _set_sex(self, sex: Sex | None) -> None:
        self._correct(replace(self._said(), sex=sex), refit=False)

    def _correct(self, said: Correction | None, refit: bool = True) -> None:
        """A recipe that was made for another measure gives way to a new suggestion."""
        series, project = self._session.series, self._session.project
        if series is None or said == project.measures.get(series.id):
            return
        measures = {key: one for key, one in project.measures.items() if key != series.id}
        before, after = measure_of(series), measure_of(replace(series, correction=said))
        refit = refit and (_key(before), before.per) != (_key(after), after.per)
        changes: dict[str, Any] = {"measures": measures | ({series.id: said} if said else {})}
        if refit:
            changes["recipes"] = {k: v for k, v in project.recipes.items() if k != series.id}
        self._session.change(tr("Correct the measure"), **changes)

    def _unlike(self, series: Series) -> list[str]:
        """The listed series that lack this one's correction. Each keeps its own sex."""
        measures = self._session.project.measures
        wanted = replace(measures.get(series.id, Correction()), sex=None)
        if wanted == Correction():
            return []
        listed = self._session.listed.ids()
        return [k for k in listed if k not in measures or replace(measures[k], sex=None) != wanted]

    def _spread(self) -> None:
        series, project = self._session.series, self._session.project
        if series is None:
            return
        said, unsexed = project.measures[series.id], replace(self._said(), sex=None)
        changed = {
            key: replace(said, sex=own.sex) if (own := project.measures.get(key)) else unsexed
            for key in self._unlike(series)
        }
        recipes = {key: recipe for key, recipe in project.recipes.items() if key not in changed}
        measures = {**project.measures, **changed}
        self._session.change(
            tr("Correct the measure"),
            measures=measures,
            recipes=recipes,
            suggested=project.suggested,
        )
