"""The series that are chosen together in the list, on one plot."""

from gmdesk.analyses.registry import ANALYSES
from gmdesk.analyses.subject import Member, Subject, distinguishing_names
from gmdesk.analyses.together.declaration import MOST
from gmdesk.app.recipe_changes import offer
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.messages import Refusal
from gmdesk.core.series import Series
from gmdesk.ui.pages.options import DeclaredPage
from gmdesk.ui.state.session import Session


class _Beside(Subject):
    """A series under the recipe that it would get if it were chosen after the one on show."""

    def __init__(self, series: Series, shown: Subject, suggested: bool) -> None:
        super().__init__(series, None, shown.others)
        self._shown, self._suggested = shown, suggested

    @property
    def recipe(self) -> Recipe:
        shown = self._shown
        if self._recipe is None:
            self._recipe, _ = offer(
                self.series, shown.series, shown.recipe, self.others, suggested=self._suggested
            )
        return self._recipe


class TogetherPage(DeclaredPage):
    def __init__(self, session: Session) -> None:
        super().__init__(session, ANALYSES["together"])
        session.selectionChanged.connect(self.refresh)
        session.listedChanged.connect(self.refresh)

    def subject(self) -> Subject:
        """With one series chosen, all that are listed, if they are few."""
        session = self.session
        chosen = session.selected if len(session.selected) > 1 else session.listed
        if not 2 <= len(chosen) <= MOST:
            raise Refusal("together.choose", most=MOST)
        shown, recipes, series = session.subject(), session.project.recipes, list(chosen)

        def own(one: Series) -> Subject:
            if one.id in recipes:
                return Subject(one, recipes[one.id], session.others)
            return _Beside(one, shown, self.session.suggested)

        named = zip(series, distinguishing_names(series), strict=True)
        return session.subject([Member(one.id, name, None, own(one)) for one, name in named])


PAGE = TogetherPage
