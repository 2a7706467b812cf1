"""What the window shows: the project, the series in it and the current fit, kept in step.

Widgets outlive neither a change of language nor of theme, and the session does: connect its
signals to a widget's own methods, never to a lambda.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Signal

from gmdesk.analyses.subject import Member, Sibling, Subject, distinguishing_names
from gmdesk.app import recipe_changes
from gmdesk.app.catalog import Catalog, SeriesById
from gmdesk.app.remarks import remarks_in
from gmdesk.app.series_index import Listed
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.result import Fit
from gmdesk.core.fitting.suggest import suggest
from gmdesk.core.laws import LAWS
from gmdesk.core.messages import Message, Refusal, note
from gmdesk.core.series import SEPARATOR, Series
from gmdesk.core.series.siblings import guess_year
from gmdesk.files.project.links import followed, named_by
from gmdesk.files.project.model import Project, SavedFit
from gmdesk.text.words import say, series_name, tr
from gmdesk.ui.state.history import History
from gmdesk.ui.state.jobs import Jobs
from gmdesk.ui.state.outcome import Outcome, fit_outcome, with_uncertainty


class Session(QObject):
    projectChanged = Signal()
    """Any change at all, undo included."""
    catalogChanged = Signal()
    currentChanged = Signal()
    """Another series is on show, or this one's values or recipe changed."""
    fitChanged = Signal()
    """`outcome` now belongs to the current series and recipe."""
    uncertaintyChanged = Signal()
    listedChanged = Signal()
    selectionChanged = Signal()
    told = Signal(object)
    """A `Message` or a translated sentence for the banner."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.jobs = Jobs(self)
        self.history = History(self)
        self.catalog = Catalog()
        self.series: Series | None = None
        self.recipe = Recipe()
        self.outcome = Outcome()
        self.listed = Listed()
        """The series that pass the list's filters."""
        self._selected: list[str] = []
        self._sought = self.catalog  # what the running search will cover
        self._announced = self.catalog
        self._inputs: tuple[object, ...] = ()
        self._answered: object = self._inputs  # those that `outcome` came from
        self._offered: tuple[str, Recipe] | None = None
        self._basis: tuple[object, ...] = ()  # what the suggestion on show was made for
        self.history.changed.connect(self._follow)
        self.jobs.refused.connect(self.told)

    @property
    def project(self) -> Project:
        return self.history.project

    @property
    def fit(self) -> Fit | None:
        return self.outcome.fit

    @property
    def others(self) -> SeriesById:
        return self.catalog.by_id

    @property
    def chosen_recipe(self) -> Recipe | None:
        """For many series. While the user has chosen nothing, each gets its own suggestion."""
        untouched = self.suggested and recipe_changes.steps_of(self.recipe) == Recipe()
        return None if untouched else self.recipe

    @property
    def settled(self) -> bool:
        """Whether the series and the fit have caught up with the project."""
        return not (self.jobs.busy("catalog") or self.jobs.busy("fitting"))

    @property
    def suggested(self) -> bool:
        """Whether the recipe on show is still the suggestion, and so follows the values."""
        return self.project.current is not None and self.project.suggested == self.project.current

    def subject(self, members: Sequence[Member] = ()) -> Subject:
        """The series on show, with its fit if that is up to date. Raises `Refusal` for none."""
        if self.series is None:
            raise Refusal("window.no-series")
        outcome = self.outcome if self._answered is self._inputs else Outcome()
        return Subject(
            self.series,
            self.recipe,
            self.others,
            remarks=remarks_in(self.catalog, self.series),
            members=members,
            outcome=outcome.fit or outcome.refusal,
            uncertainty=outcome.uncertainty,
            advised=outcome.fit is not None,
            advice=outcome.advice,
        )

    def listed_members(self) -> list[Member]:
        """The listed series under the recipe on show."""
        return [
            self.member(one, name, guess_year(one, one.renamed))
            for one, name in zip(self.listed, distinguishing_names(self.listed), strict=True)
        ]

    def member(self, series: Series, name: str, year: float | None) -> Member:
        return Member(series.id, name, year, Sibling(series, self.recipe, self.others, self.series))

    def change(self, text: str, gesture: str = "", **fields: object) -> None:
        """Replace fields of the project, as one undo step called `text`."""
        if "recipes" in fields:
            fields.setdefault("suggested", None)
        self.history.change(text, replace(self.project, **fields), gesture)  # type: ignore[arg-type]

    def set_recipe(self, recipe: Recipe, gesture: str = "") -> None:
        if self.series and self.series.id == self.project.current and recipe != self.recipe:
            recipes = {**self.project.recipes, self.series.id: recipe}
            still = self.suggested and recipe_changes.only_steps_differ(self.recipe, recipe)
            suggested = self.series.id if still else None
            self.change(tr("Change the fit"), gesture, recipes=recipes, suggested=suggested)

    def use_suggestion(self) -> None:
        """Give the choice of the recipe back to the program."""
        if self.series and self.series.id == self.project.current and not self.suggested:
            self._basis = (None,)
            self.change(tr("Use the suggested fit"), suggested=self.series.id)

    def follow_advice(self) -> None:
        if self.settled and (advice := self.outcome.advice):
            self.set_recipe(advice.recipe)

    def select(self, series_id: str, recipe: Recipe | None = None) -> None:
        """Show a series under this recipe, or else its own, or else one offered for it.

        A recipe that replaces the user's own for that series does so as an undo step.
        """
        recipes = dict(self.project.recipes)
        if self._offered and recipes.get(self._offered[0]) is self._offered[1]:
            if recipe is None and series_id == self.project.current:
                return
            del recipes[self._offered[0]]  # only looked at, so it need not be remembered
        if recipe and recipes.get(series_id, recipe) != recipe:
            recipes[series_id] = recipe
            self.change(tr("Change the fit"), current=series_id, recipes=recipes)
            return
        if recipe and series_id not in recipes:
            recipes[series_id] = recipe
            self._offered = series_id, recipe
        still = recipe is None and series_id == self.project.suggested and series_id in recipes
        self.history.amend(
            current=series_id, recipes=recipes, suggested=series_id if still else None
        )

    def keep(
        self, series: Series, recipe: Recipe | None = None, others: tuple[Series, ...] = ()
    ) -> None:
        """Add a result to the project as a series of its own, and show it."""
        self.history.change(
            tr("Keep as a series"), recipe_changes.with_kept(self.project, series, recipe, others)
        )

    def save_fit(self) -> None:
        if not (fit := self.fit):
            return
        name = SEPARATOR.join(
            (series_name(fit.series), say(fit.law.title), say(fit.estimator.title))
        )
        named = named_by(fit.recipe)
        others = tuple(self.others[key] for key in named if key in self.others)
        saved = (*self.project.saved_fits, SavedFit(name, fit.series, fit.recipe, others))
        self.change(tr("Save this fit"), saved_fits=saved)

    @property
    def selected(self) -> list[Series]:
        """The series that are chosen together in the list."""
        return [self.others[key] for key in self._selected if key in self.others]

    def set_selected(self, ids: list[str]) -> None:
        ids = ids if len(ids) > 1 else []
        if ids != self._selected:
            self._selected = ids
            self.selectionChanged.emit()

    def set_listed(self, series: Listed) -> None:
        self.listed = series
        self.listedChanged.emit()

    def adopt(self, catalog: Catalog) -> None:
        """Take a catalog that was built along with opening a file, before its project is shown."""
        self.jobs.drop("catalog")
        self.catalog = catalog

    def reload(self) -> None:
        """Search every sheet again, as the words that a search matches depend on the language."""
        self._search(Catalog())

    def _follow(self) -> None:
        if self.catalog.covers(self.project):
            self.jobs.drop("catalog")
            self._found(self.catalog)
        elif not (self.jobs.busy("catalog") and self._sought.covers(self.project)):
            self._search(self.catalog)
        self.projectChanged.emit()

    def _search(self, known: Catalog) -> None:
        self._sought = Catalog(self.project)
        work = partial(known.updated, self.project)
        self.jobs.submit("catalog", work, self._searched, self._lost, label=tr("Finding series…"))

    def _searched(self, catalog: Catalog) -> None:
        project = followed(self.project, self.others, catalog.by_id, catalog.sharing_cells)
        if project is self.project:
            self._found(catalog)
        else:
            self.catalog = catalog
            self.history.show(project)

    def _found(self, catalog: Catalog) -> None:
        self.catalog = catalog
        if catalog is not self._announced:
            self._announced = catalog
            self.catalogChanged.emit()
        self._follow_current()

    def _lost(self, message: Message) -> None:
        """The fit on show would no longer be that of the cells on show."""
        self._inputs = ()
        self.jobs.drop("fitting")
        self._fitted(Outcome(refusal=message))

    def _follow_current(self) -> None:
        series = self.others.get(self.project.current or "")
        if series is None:
            if heir := self.series and self.project.current and self.catalog.successor(self.series):
                recipes = {**self.project.recipes, heir.id: self.recipe}
                suggested = heir.id if self.suggested else None
                self.history.amend(current=heir.id, recipes=recipes, suggested=suggested)
                return
        elif series.id not in self.project.recipes:
            self._offer(series)
            return
        recipe = self.project.recipes[series.id] if series else Recipe()
        if series and self._outdated(series, recipe):
            self._suggest_again(series, recipe)
            return
        inputs = (series, recipe, *(self.others.get(key) for key in named_by(recipe)))
        if inputs == self._inputs:
            return
        self._inputs, self.series, self.recipe = inputs, series, recipe
        self.jobs.drop("uncertainty")
        if series:
            work = partial(fit_outcome, series, recipe, self.others, advise=not self.suggested)
            self.jobs.submit("fitting", work, self._fitted, self._lost, label=tr("Fitting…"))
            self.currentChanged.emit()
        else:
            self.jobs.drop("fitting")
            self.currentChanged.emit()
            self._fitted(Outcome())

    def _offer(self, series: Series) -> None:
        offer = partial(recipe_changes.offer, suggested=bool(self._basis))
        choose = partial(offer, series, self.series, self.recipe, self.others)
        self._choose(choose, partial(self._take_offer, series))

    def _choose(self, choose: Callable[[], Any], take: Callable[[Any], None]) -> None:
        self._inputs = ()
        self.jobs.submit("fitting", lambda _: choose(), take, self._lost, label=tr("Fitting…"))

    def _take_offer(self, series: Series, offer: tuple[Recipe, bool]) -> None:
        recipe, suggested = offer
        if series.id == self.project.current and series.id not in self.project.recipes:
            self._offered = series.id, recipe
            self._basis = self._basis_of(series, recipe) if suggested else ()
            recipes = {**self.project.recipes, series.id: recipe}
            self.history.amend(recipes=recipes, suggested=series.id if suggested else None)

    def _basis_of(self, series: Series, recipe: Recipe) -> tuple[object, ...]:
        steps = recipe_changes.steps_of(recipe)
        return series, steps, *(self.others.get(key) for key in named_by(steps))

    def _outdated(self, series: Series, recipe: Recipe) -> bool:
        """A suggestion that was saved, or that an undo brought back, stands until an edit."""
        basis = self._basis_of(series, recipe) if self.suggested else ()
        if basis and self._basis and basis != self._basis:
            return True
        self._basis = basis
        return False

    def _suggest_again(self, series: Series, recipe: Recipe) -> None:
        choose = partial(suggest, series, recipe_changes.steps_of(recipe), self.others)
        self._choose(choose, partial(self._take_suggestion, series))

    def _take_suggestion(self, series: Series, recipe: Recipe) -> None:
        if series.id != self.project.current or not self.suggested:
            return
        before = self.project.recipes[series.id]
        if self._offered and self._offered[1] is before:
            self._offered = series.id, recipe
        self._basis = self._basis_of(series, recipe)
        self.history.amend(recipes={**self.project.recipes, series.id: recipe})
        if recipe.law != before.law:
            self.told.emit(note("window.suggested-again", law=LAWS[recipe.law].title))

    def _fitted(self, outcome: Outcome) -> None:
        self.outcome, self._answered = outcome, self._inputs
        self.fitChanged.emit()
        if outcome.fit:
            work = partial(with_uncertainty, outcome)
            self.jobs.submit("uncertainty", work, self._measured, label=tr("Estimating errors…"))

    def _measured(self, outcome: Outcome) -> None:
        self.outcome = outcome
        self.uncertaintyChanged.emit()
