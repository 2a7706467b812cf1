"""What every tab has in common."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QMenu, QPushButton, QVBoxLayout, QWidget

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
from gmdesk.ui.plots.view import ChartView
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.labels import heading, literal
from gmdesk.ui.widgets.messages import MessageList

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
    batchWanted = Signal(object)
    """The user wants this answer for every listed series; with the Batch settings that give it."""

    def __init__(self, session: Session, view: QWidget | None = None) -> None:
        super().__init__()
        self.session = session
        self.view = view or ChartView()
        self.section: Section | None = None
        self.active = False
        self.headline = heading()
        self.headline.hide()
        self.messages = MessageList()
        self.exported = QCheckBox(tr("Include in the export"))
        self.exported.clicked.connect(self._set_exported)
        self.keep = QPushButton(tr("Keep as a series"))
        self.keep.setToolTip(tr("Add this result to the list of series, to fit it in its turn."))
        self.keep.clicked.connect(self._keep)
        self.for_listed = QPushButton(self)
        self.for_listed.setToolTip(tr("Fits them as a batch, with the recipe on show."))
        self.for_listed.clicked.connect(self._ask_for_batch)
        self.for_listed.hide()
        self._seen = self.settings
        self._awaited = self._answered = ""
        session.listedChanged.connect(self._offer_batch)
        session.fitChanged.connect(self.refresh)
        session.uncertaintyChanged.connect(self._add_intervals)
        session.projectChanged.connect(self._follow_settings)

    def lay_out(self, *parts: QWidget) -> None:
        """The usual column: controls, then messages, then keeping and exporting."""
        layout = QVBoxLayout(self)
        for part in (
            self.headline,
            *parts,
            self.messages,
            self.for_listed,
            self.keep,
            self.exported,
        ):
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

    def batch_settings(self) -> Settings:
        """What a batch needs to give this tab's answer for each series, if it can."""
        return {} if self.analysis.needs == "several" else {"also": {self.key: self.asked()}}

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

    @property
    def seen_here(self) -> bool:
        """Whether this tab last answered for the workbook and kind of series now on show."""
        return self.settings.get("seen_on") in (None, self._whereabouts())

    def _whereabouts(self) -> str:
        series = self.session.series
        return f"{series.book}|{series.axis.kind}" if series else ""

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
        self.exported.setChecked(bool(self.settings.get("exported")))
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
        """A tab that has shown an answer goes in the export, until the user says otherwise."""
        self.section = section
        self._answered = self._awaited
        marked = {"exported": True, **self.settings, "seen_on": self._whereabouts()}
        if marked != self.settings:
            self._seen = marked
            self.session.history.amend(
                settings={**self.session.project.settings, self.key: self._seen}
            )
            self.exported.setChecked(bool(marked["exported"]))
        self.draw(section)
        self.headline.setText(say(section.headline))
        self.headline.setVisible(bool(section.headline) and self.headline.parent() is not None)
        self.messages.set_messages(section.messages)
        self.keep.setVisible(bool(section.results) and self.keep.parent() is not None)
        self._offer_batch()
        self.sectionChanged.emit()

    def show_refusal(self, message: Message) -> None:
        self.section = None
        self.draw(None, say(message))
        self.headline.hide()
        self.messages.set_messages(())
        self.keep.hide()
        self.for_listed.hide()
        self.sectionChanged.emit()

    def _offer_batch(self) -> None:
        count = len(self.session.listed)
        self.for_listed.setText(tr("Export this for the {count} listed series…", count=count))
        self.for_listed.setVisible(bool(count > 1 and self.section and self.batch_settings()))

    def _ask_for_batch(self) -> None:
        self.batchWanted.emit(self.batch_settings())

    def _follow_settings(self) -> None:
        if self.settings != self._seen:
            self._seen = self.settings
            self.refresh()

    def _set_exported(self, checked: bool) -> None:
        self.change(exported=checked)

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
