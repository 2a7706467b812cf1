"""The column beside the plot: the measure, the verdict, the page's controls, and the ways on."""

from collections.abc import Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QPushButton, QScrollArea, QStackedWidget, QVBoxLayout, QWidget

from gmdesk.analyses.registry import ANALYSES
from gmdesk.app.relatives import family_of
from gmdesk.app.series_index import Listed
from gmdesk.text.words import say, tr
from gmdesk.ui.pages.measure_box import MeasureBox
from gmdesk.ui.pages.page import Page
from gmdesk.ui.pages.registry import Destination
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.links import Link, Links


class SidePanel(QWidget):
    pageWanted = Signal(str)
    manyWanted = Signal(object)
    """The page's answer is wanted for these series."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._page: Page | None = None
        self._scrollers: dict[str, QScrollArea] = {}
        self._family = Listed()
        self.measure = MeasureBox(session)
        self.controls = QStackedWidget()
        self.links = Links()
        self.links.chosen.connect(self.pageWanted)
        self.for_listed, self.for_family = QPushButton(), Link()
        self.for_listed.setToolTip(tr("Exports this answer for each series in the list."))
        self.for_family.setToolTip(tr("Exports this answer for the series that are like this one."))
        self.for_listed.clicked.connect(self._ask_for_listed)
        self.for_family.clicked.connect(self._ask_for_family)
        self._summaries, below = QVBoxLayout(), QVBoxLayout()
        self._summaries.addWidget(self.measure)
        for widget in (self.links, self.for_family, self.for_listed):
            below.addWidget(widget)
        for part in (self._summaries, below):
            part.setContentsMargins(8, 2, 8, 2)
            part.setSpacing(4)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(self._summaries)
        layout.addWidget(self.controls, 1)
        layout.addLayout(below)
        session.listedChanged.connect(self._offer_many)
        session.currentChanged.connect(self._offer_many)

    def add(self, page: Page) -> None:
        """In a scroller, so that on a small screen it does not push the other panes away."""
        scroller = self._scrollers[page.key] = QScrollArea(widgetResizable=True)
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroller.setWidget(page)
        self.controls.addWidget(scroller)
        page.messages.hide()
        self._summaries.addWidget(page.messages)

    def show_page(self, page: Page, offered: Mapping[str, Destination]) -> None:
        if self._page not in (None, page):
            self._page.messages.hide()
        self._page = page
        page.messages.show()
        self.controls.setCurrentWidget(self._scrollers[page.key])
        tab = offered[page.key].tab
        near = [one for one in offered.values() if one.tab == tab and one.key != page.key]
        near.sort(key=lambda one: bool(one.within))
        self.links.set_links([(one.key, _link_words(one), _purpose(one.key)) for one in near])
        self._offer_many()

    def _offer_many(self) -> None:
        session, page = self._session, self._page
        possible = bool(page and session.series and page.for_each_series)
        count = len(session.listed)
        self.for_listed.setText(tr("For all {count} listed series…", count=count))
        self.for_listed.setVisible(possible and count > 1)
        name, self._family = "", Listed()
        if possible and session.series:
            name, self._family = family_of(session.catalog.indexes, session.series)
        words = tr("For each {dimension} ({count})…", dimension=name, count=len(self._family))
        if page and page.key == "projection" and "parts" in self.links.links:
            words = tr(
                "For each {dimension}, separately ({count})…",
                dimension=name,
                count=len(self._family),
            )
        self.for_family.set_words(words)
        self.for_family.setVisible(len(self._family) > 2 and self._family != session.listed)

    def _ask_for_listed(self) -> None:
        self.manyWanted.emit(self._session.listed)

    def _ask_for_family(self) -> None:
        self.manyWanted.emit(self._family)


def _link_words(destination: Destination) -> str:
    if destination.key == "parts":
        return tr("▸ Parts of a place, adding up to its total")
    return f"{'▸' if destination.within else '◂'} {say(destination.title)}"


def _purpose(key: str) -> str:
    if key in ANALYSES:
        return say(ANALYSES[key].purpose)
    return tr("Fit many series at once, and look through the results.")
