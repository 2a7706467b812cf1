"""The page that projects several places so that they add up."""

from gmdesk.analyses.declaration import Settings
from gmdesk.analyses.parts.declaration import ANALYSIS
from gmdesk.analyses.parts.scaling import MOST
from gmdesk.analyses.subject import Subject
from gmdesk.core.messages import Refusal
from gmdesk.text.words import tr
from gmdesk.ui.pages.options import OptionsForm
from gmdesk.ui.pages.page import Page
from gmdesk.ui.pages.trends_members import LISTED, SAVED, Offer, offers
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.choice import Choice


class PartsPage(Page):
    key = ANALYSIS.key

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.source = Choice((), tr("The places to add up"))
        self.options = OptionsForm(session, ANALYSIS.options, self.change)
        self.lay_out(self.source, self.options)
        self.source.chosen.connect(self._choose)
        session.listedChanged.connect(self.refresh)

    def asked(self) -> Settings:
        """The year that was typed in Projection holds here too, until another is."""
        year = self.session.project.settings.get("projection", {}).get("to")
        return {**self.settings, "to": self.settings.get("to") or year}

    def show_state(self) -> None:
        offered, key = self._offers()
        self.source.set_items((key, offer.title) for key, offer in offered.items())
        self.source.set_key(key)
        year = self.asked()["to"]
        self.options.show_settings(self.settings, {"to": f"{year:g}"} if year else None)

    def subject(self) -> Subject:
        """A list that is too long is refused before its series are built."""
        offered, key = self._offers()
        if key is None:
            raise Refusal("window.no-series")
        if offered[key].size > MOST:
            raise Refusal("parts.too-many", count=offered[key].size, most=MOST)
        return self.session.subject(offered[key].members())

    def _offers(self) -> tuple[dict[str, Offer], str | None]:
        """With the one in use: the series' largest family, unless the list is narrower still."""
        offered = {k: v for k, v in offers(self.session).items() if k not in (SAVED, "sheets")}
        if (key := self.settings.get("source")) in offered or not offered:
            return offered, key if offered else None
        largest = max(offered, key=lambda key: (key != LISTED, offered[key].size))
        return offered, LISTED if 1 < offered[LISTED].size < offered[largest].size else largest

    def _choose(self, key: str) -> None:
        self.change(source=key)


PAGE = PartsPage
