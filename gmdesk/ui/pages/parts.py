"""The page that projects the listed places so that they add up."""

from gmdesk.analyses.parts.declaration import ANALYSIS
from gmdesk.analyses.parts.scaling import MOST
from gmdesk.analyses.subject import Subject
from gmdesk.core.messages import Refusal
from gmdesk.ui.pages.options import DeclaredPage
from gmdesk.ui.state.session import Session


class PartsPage(DeclaredPage):
    def __init__(self, session: Session) -> None:
        super().__init__(session, ANALYSIS)
        session.listedChanged.connect(self.refresh)

    def subject(self) -> Subject:
        """A list that is too long is refused before its series are built."""
        if (count := len(self.session.listed)) > MOST:
            raise Refusal("parts.too-many", count=count, most=MOST)
        return super().subject()


PAGE = PartsPage
