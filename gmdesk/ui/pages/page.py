"""What every tab has in common."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QMenu, QVBoxLayout, QWidget

from gmdesk.analyses.declaration import Analysis
from gmdesk.analyses.registry import ANALYSES
from gmdesk.analyses.subject import Subject
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Refusal, note
from gmdesk.core.progress import Progress
from gmdesk.core.sections import Section
from gmdesk.core.series import Series
from gmdesk.files.project.model import Settings
from gmdesk.text.words import say, series_name, tr
from gmdesk.ui.pages.summary import PageSummary
from gmdesk.ui.plots.view import ChartView
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.labels import literal
from gmdesk.ui.widgets.links import Link

Work = Callable[[Progress], Section]


class Page(QWidget):
    """A tab's controls. Its `view` goes in the plot area and its section's tables in Results.

    Choices live in the project's `settings[key]`, which makes them undoable and saved: a control
    calls `change`, and `show_state` puts the settings back into the controls. A subclass builds
    its controls, calls `lay_out`, and implements `show_state`. The answer is its analysis's.
    """

    key: str
    sectionChanged = Signal()
    rowPointed = Signal(int)
    """The user pointed in the plot at this row of the section's first table."""
    table: QWidget | None = None
    """A table of its own, to stand in Results in place of its section's."""

    def __init__(self, session: Session, view: QWidget | None = None) -> None:
        super().__init__()
        self.session = session
        self.view = view or ChartView()
        self.section: Section | None = None
        self.active = False
        self.messages = PageSummary()
        self.keep = Link(tr("Keep as a series"))
        self.keep.setToolTip(
            tr("Add this result to the list of series, so that it can be fitted too.")
        )
        self.keep.clicked.connect(self._keep)
        self._seen = self.settings
        self._awaited = self._answered = ""
        session.fitChanged.connect(self.refresh)
        session.uncertaintyChanged.connect(self._add_intervals)
        session.projectChanged.connect(self._follow_settings)

    def lay_out(self, *parts: QWidget) -> None:
        """The usual column: controls, and then the remarks."""
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 4, 8, 0)
        layout.setSpacing(3)
        for part in (*parts, self.messages.remarks, *([] if self.keep.parent() else [self.keep])):
            layout.addWidget(part)
        layout.addStretch()
        self.keep.hide()

    def show_state(self) -> None:
        """Make the controls agree with the settings and the session."""

    @property
    def analysis(self) -> Analysis:
        return ANALYSES[self.key]

    def asked(self) -> Settings:
        """The settings as the analysis gets them."""
        return self.settings

    def subject(self) -> Subject:
        """Raises why there is nothing to analyse."""
        if self.analysis.needs == "fit" and not self.session.outcome.refusal:
            _ = self.fit
        if self.analysis.needs == "several":
            return self.session.subject(self.session.listed_members())
        return self.session.subject()

    def job(self) -> Work:
        """The calculation, over values taken now; the export runs it too. May raise `Refusal`."""
        analysis, subject, settings = self.analysis, self.subject(), self.asked()
        return lambda progress: analysis.run(subject, settings, progress).section()

    @property
    def for_each_series(self) -> bool:
        """Whether its answer can be had for each of many series."""
        return self.key in ANALYSES and self.analysis.needs != "several"

    def _add_intervals(self) -> None:
        if self.key in ANALYSES and self.analysis.uses_intervals(
            self.analysis.settled(self.asked())
        ):
            self.refresh()

    def draw(self, section: Section | None, reason: str = "") -> None:
        """Show a section's charts, or why there are none."""
        assert isinstance(self.view, ChartView)
        self.view.set_charts(section.charts if section else (), reason)

    def show_row(self, row: int) -> None:
        """Mark in the plot the selected row of the section's first table; -1 is none."""

    @property
    def settings(self) -> Settings:
        return self.session.project.settings.get(self.key, {})

    @property
    def fit(self) -> Fit:
        """The current fit; raises the reason when there is none."""
        if self.session.fit is None and not self.session.settled:
            raise Refusal("window.calculating")
        if self.session.fit is None:
            raise Refusal("window.no-fit" if self.session.series else "window.no-series")
        return self.session.fit

    def change(self, gesture: str = "", **values: object) -> None:
        """Change some settings, as one undo step; see `History.change` for `gesture`."""
        settings = {**self.settings, **values}
        if settings != self.settings:
            every = {**self.session.project.settings, self.key: settings}
            gesture = gesture and f"{self.key}.{gesture}"
            self.session.change(tr("Change a setting"), gesture, settings=every)

    def set_active(self, active: bool) -> None:
        """Only the tab on show calculates."""
        self.active = active
        if active:
            self.refresh()
        else:
            self.session.jobs.drop(self.key)

    def refresh(self) -> None:
        if not self.active:
            return
        self.show_state()
        try:
            work = self.job()
        except Refusal as refusal:
            self.session.jobs.drop(self.key)
            self.show_refusal(refusal.message)
            return
        if self.analysis.slow:
            self.clear_other_series()
        self.session.jobs.submit(
            self.key,
            work,
            self.show_section,
            self.show_refusal,
            label=tr("Calculating…"),
            slow=self.analysis.slow,
        )

    def clear_other_series(self) -> None:
        """While the user waits, another series' answer must not stand under this one's name."""
        self._awaited = self.session.series.id if self.session.series else ""
        if not (self.section and self._awaited == self._answered):
            self.show_refusal(note("window.calculating"))

    def show_section(self, section: Section) -> None:
        self.section = section
        self._answered = self._awaited
        self.draw(section)
        self.messages.set_headline(section.headline, section.grade)
        self.messages.set_messages(m for m in section.messages if m != section.headline)
        self.keep.setVisible(bool(section.results) and self.keep.parent() is not None)
        self.sectionChanged.emit()

    def show_refusal(self, message: Message) -> None:
        self.section = None
        self.draw(None, say(message))
        self.messages.set_headline("")
        self.messages.set_messages(())
        self.keep.hide()
        self.sectionChanged.emit()

    def _follow_settings(self) -> None:
        if self.settings != self._seen:
            self._seen = self.settings
            self.refresh()

    def _keep_one(self, series: Series, checked: bool = False) -> None:
        self.session.keep(series)

    def _keep(self) -> None:
        results = self.section.results if self.section else ()
        if len(results) == 1:
            self.session.keep(results[0])
            return
        menu = QMenu(self)
        for series in results:
            menu.addAction(literal(series_name(series)), partial(self._keep_one, series))
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(self.keep.mapToGlobal(self.keep.rect().bottomLeft()))
