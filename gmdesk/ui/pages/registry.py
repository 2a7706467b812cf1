"""The pages: one for each analysis, and the batch. Each is built when first opened.

An analysis's page is the class `PAGE` of the module here that is named after its key, if there is
one, and otherwise it is generated from its options.
"""

import importlib
import importlib.util
from dataclasses import dataclass
from typing import TYPE_CHECKING

from gmdesk.analyses.registry import ANALYSES
from gmdesk.core.messages import Term
from gmdesk.core.series import Series
from gmdesk.ui.state.session import Session

if TYPE_CHECKING:
    from gmdesk.ui.pages.page import Page


@dataclass(frozen=True)
class Destination:
    """A page as it is offered for one series: as a tab, or from `within` another's."""

    key: str
    title: Term
    within: str = ""

    @property
    def tab(self) -> str:
        return self.within or self.key


_BATCH = Destination("batch", Term("Batch"), "fit")
TITLES = {**{key: one.title for key, one in ANALYSES.items()}, _BATCH.key: _BATCH.title}


def destinations(series: Series | None) -> dict[str, Destination]:
    """The pages that apply. One whose parent does not apply gets a tab of its own."""
    if series is None:
        return {"fit": Destination("fit", TITLES["fit"])}
    applying = {key: one for key, one in ANALYSES.items() if one.applies(series)}
    found = {}
    for key, analysis in applying.items():
        own = analysis.when_by_year if series.axis.kind == "year" else analysis.when_by_age
        title, within = own or (analysis.title, analysis.within)
        found[key] = Destination(key, title, within if within in applying else "")
    return found | {_BATCH.key: _BATCH}


def build(key: str, session: Session) -> "Page":
    module = f"gmdesk.ui.pages.{key.replace('-', '_')}"
    if importlib.util.find_spec(module) is None:
        from gmdesk.ui.pages.options import DeclaredPage

        return DeclaredPage(session, ANALYSES[key])
    page: Page = importlib.import_module(module).PAGE(session)
    return page
