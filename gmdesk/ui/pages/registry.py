"""The tabs, in order: one for each analysis. Each is built when first opened.

An analysis's page is the class `PAGE` of the module here that is named after its key, if there is
one, and otherwise it is generated from its options.
"""

import importlib
import importlib.util
from dataclasses import dataclass
from typing import TYPE_CHECKING

from gmdesk.analyses.registry import ANALYSES
from gmdesk.core.messages import Term
from gmdesk.ui.state.session import Session

if TYPE_CHECKING:
    from gmdesk.ui.pages.page import Page


@dataclass(frozen=True)
class Tab:
    key: str
    title: Term

    def build(self, session: Session) -> "Page":
        module = f"gmdesk.ui.pages.{self.key.replace('-', '_')}"
        if importlib.util.find_spec(module) is None:
            from gmdesk.ui.pages.options import DeclaredPage

            return DeclaredPage(session, ANALYSES[self.key])
        page: Page = importlib.import_module(module).PAGE(session)
        return page


LOWER = (Tab("compare", ANALYSES["compare"].title), Tab("batch", Term("Batch")))
SIDE = tuple(Tab(key, one.title) for key, one in ANALYSES.items() if key != "compare")
TABS = {tab.key: tab for tab in SIDE + LOWER}
