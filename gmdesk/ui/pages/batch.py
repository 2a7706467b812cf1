"""The batch: the recipe on show, applied to many series."""

from functools import partial

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QPushButton, QWidget

from gmdesk.analyses.batch.section import batch_sections
from gmdesk.analyses.declaration import Asked
from gmdesk.analyses.fit.section import fit_charts
from gmdesk.analyses.registry import ANALYSES
from gmdesk.app.batch_run import BatchRun, request_for, run_batch
from gmdesk.app.catalog import Catalog
from gmdesk.core.messages import Message, Refusal, Term, note, warning
from gmdesk.core.progress import Progress, part
from gmdesk.core.sections import Chart, Section
from gmdesk.files.project.model import Settings
from gmdesk.text.words import tr
from gmdesk.ui.pages.batch_options import BatchOptions
from gmdesk.ui.pages.page import Page, Work
from gmdesk.ui.plots.view import ChartView
from gmdesk.ui.state.session import Session
from gmdesk.ui.widgets.choice import Choice
from gmdesk.ui.widgets.labels import Form
from gmdesk.ui.widgets.row_table import RowTable
from gmdesk.ui.widgets.shortening import NameDelegate

_CHANNEL = "batch-run"
"""Not the tab's own channel, so that a batch goes on while the user looks at another tab."""


class BatchPage(Page):
    """The project keeps the request under `run`, and the result is fitted again from that."""

    key = "batch"
    table: RowTable

    def __init__(self, session: Session) -> None:
        self.charts = ChartView()
        super().__init__(session, self.charts)
        self.run: BatchRun | None = None
        self._tried: tuple[Settings, Catalog] | None = None
        self._problem: Message | None = None
        self._asked = False  # whether the running batch is a new one
        self._order = np.arange(0)
        self._sorted_by: tuple[int, bool] | None = None
        self.fit_listed, self.fit_all = QPushButton(), QPushButton()
        for button in (self.fit_listed, self.fit_all):
            button.setToolTip(tr("Uses the law, estimator and preparation on show."))
        self.worst = QCheckBox(tr("Worst first"))
        self.worst.setToolTip(tr("The refused series first, and then the largest errors."))
        self.parameter = Choice(name=tr("Parameter to plot"))
        self.parameter.setToolTip(tr("Parameter to plot"))
        self.options = BatchOptions(self)
        self.table = RowTable(tr("Series of the batch"))
        self.table.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.table.setItemDelegateForColumn(0, NameDelegate(self.table))
        plotted = QWidget()
        Form(plotted).add(tr("Parameter to plot"), self.parameter)
        self.summary = self.messages.headline
        self.lay_out(self.fit_listed, self.fit_all, self.worst, plotted, self.options)
        self.fit_listed.clicked.connect(self._fit_listed)
        self.fit_all.clicked.connect(self._fit_all)
        self.worst.clicked.connect(self._sort_by_error)
        self.parameter.chosen.connect(self._draw)
        self.table.rowChosen.connect(self._row_chosen)
        self.table.horizontalHeader().sectionClicked.connect(self._sort_by_column)
        self.charts.pointClicked.connect(self._point_clicked)
        session.listedChanged.connect(self._show_buttons)
        session.catalogChanged.connect(self._follow_data)

    def job(self) -> Work:
        request, catalog, run = self._request, self.session.catalog, self.run
        if request is None:
            raise Refusal("batch.none")
        project, asked, settings = self.session.project, self._analyses(), self.settings

        def work(progress: Progress) -> Section:
            data = catalog if catalog.covers(project) else catalog.updated(project, progress)
            fresh = run if run and run.answers(request, data) else None
            fresh = fresh or run_batch(request, data, part(progress, 0.0, 0.2), run)
            sections = batch_sections(
                fresh.listing.fits.subjects.at_level(settings.get("interval")),
                asked,
                long_form=bool(settings.get("long_form")),
                progress=part(progress, 0.2, 1.0),
            )
            tables = tuple(table for section in sections for table in section.tables)
            charts = tuple(chart for section in sections for chart in section.charts)
            said = (*fresh.messages, *(m for section in sections for m in section.messages))
            return Section(Term("Batch"), tables, charts, said)

        return work

    def _analyses(self) -> Asked:
        settings, tabs = self.settings, self.session.project.settings
        asked: dict[str, Settings] = {"fit": {}}
        if method := settings.get("single_ages"):
            asked["single-ages"] = {**tabs.get("single-ages", {}), "method": method}
        if (year := settings.get("project_to")) is not None:
            asked["projection"] = {**tabs.get("projection", {}), "to": year}
        return [(ANALYSES[key], own) for key, own in asked.items()]

    def set_active(self, active: bool) -> None:
        """A batch goes on while another page is open."""
        self.active = active
        self.refresh()

    def refresh(self) -> None:
        if not self.active:
            return
        request, catalog = self._request, self.session.catalog
        if self.run and request != self.run.request:
            self._take(None)
        if request is None:
            self._tried = None
            if not self._asked:
                self.session.jobs.drop(_CHANNEL)
        elif not (self._asked or self._up_to_date or self._tried == (request, catalog)):
            self._tried = request, catalog
            self._start(request, asked=False)
        self.show_state()

    def show_state(self) -> None:
        run, series = self.run, self.session.series
        self._show_buttons()
        self.options.show_state()
        for widget in (self.worst, self.parameter, self.options):
            widget.setEnabled(run is not None)
        self.messages.set_headline(run.listing.summary() if run else "")
        self.messages.set_messages(self._remarks())
        index = run.numbers.get(series.id) if run and series else None
        row = -1 if index is None else int(np.argmax(self._order == index))
        if row != self.table.chosen:
            self.table.choose(row, reveal=True)
        self._draw()

    @property
    def _request(self) -> Settings | None:
        return self.settings.get("run")

    @property
    def _up_to_date(self) -> bool:
        return bool(self.run and self.run.answers(self._request, self.session.catalog))

    def _follow_data(self) -> None:
        self._problem = None
        self.refresh()

    def _remarks(self) -> list[Message]:
        run, series = self.run, self.session.series
        said = [self._problem] if self._problem else []
        if run is None:
            return said
        if not self._up_to_date:
            running = self.session.jobs.busy(_CHANNEL)
            said.append(warning("batch.updating") if running else warning("batch.stale"))
        recipe = (series and run.recipe_of(series.id)) or run.listing.fits.recipes[0]
        both_suggested = self.session.chosen_recipe is None and run.request["recipe"] is None
        if not (recipe == self.session.recipe or both_suggested or self._asked):
            said.append(note("batch.other_recipe"))
        return [*said, *run.messages, *self.options.obstacles()]

    def _show_buttons(self) -> None:
        listed, every = len(self.session.listed), len(self.session.others)
        self.fit_listed.setText(tr("Fit the listed series ({count})", count=listed))
        self.fit_all.setText(tr("Fit all series ({count})", count=every))
        self.fit_listed.setVisible(listed != every)
        self.fit_listed.setEnabled(bool(self.session.series and listed))
        self.fit_all.setEnabled(self.session.series is not None)

    def _fit_listed(self) -> None:
        if series := self.session.series:
            self._start(
                request_for(self.session.chosen_recipe, series, self.session.listed), asked=True
            )

    def _fit_all(self) -> None:
        if series := self.session.series:
            self._start(request_for(self.session.chosen_recipe, series, None), asked=True)

    def _start(self, request: Settings, *, asked: bool) -> None:
        self._asked, self._problem = asked, None
        work = partial(run_batch, request, self.session.catalog, earlier=self.run)
        self.session.jobs.submit(
            _CHANNEL, work, self._done, self._failed, label=tr("Fitting the batch…"), slow=True
        )
        self.charts.prepare(2)

    def _done(self, run: BatchRun) -> None:
        """A new request is kept only now, so that cancelling leaves the earlier batch whole."""
        asked, self._asked, self._tried = self._asked, False, None
        if asked and run.request["anchor"] not in self.session.others:
            return  # another project was opened meanwhile
        self._take(run)
        if asked:
            settings = {**self.settings, "run": run.request}
            every = {**self.session.project.settings, self.key: settings}
            if settings != self.settings:
                self.session.change(tr("Fit a batch"), settings=every)
        self.refresh()

    def _failed(self, message: Message) -> None:
        self._asked, self._problem = False, message
        self.show_state()

    def _take(self, run: BatchRun | None) -> None:
        if not (run and self.run and run.request == self.run.request):
            self._sorted_by = None
        self.run = run
        keys, plotted = list(run.charts if run else ()), self.parameter.key()
        self.parameter.set_items((key, key) for key in keys)
        if keys and plotted not in keys:  # the first parameter is mostly the size of the place
            self.parameter.set_key(keys[-1])
        self._arrange()

    def _sort_by_error(self) -> None:
        self._sorted_by = None
        self._arrange()

    def _sort_by_column(self, column: int) -> None:
        self._sorted_by = column, self._sorted_by == (column, False)
        self.worst.setChecked(False)
        self._arrange()

    def _arrange(self) -> None:
        run, series, header = self.run, self.session.series, self.table.horizontalHeader()
        header.setSortIndicatorShown(self._sorted_by is not None)
        if run is None:
            self.table.set_table(None)
            return
        if self._sorted_by:
            column, descending = self._sorted_by
            header.setSortIndicator(column, Qt.SortOrder(int(descending)))
            self._order = run.listing.order(column, descending)
        elif self.worst.isChecked():
            self._order = run.listing.worst_first()
        else:
            self._order = np.arange(len(run.listing.fits))
        self.table.set_table(run.listing.narrow_table(self._order))
        self.table.setColumnWidth(0, min(self.table.columnWidth(0), self.table.width() * 2 // 5))
        index = run.numbers.get(series.id) if series else None
        self.table.choose(-1 if index is None else int(np.argmax(self._order == index)))
        self.table.verticalScrollBar().setValue(0)

    def _row_chosen(self, row: int) -> None:
        assert self.run
        key = self.run.listing.fits.series[self._order[row]].id
        if key in self.session.others:
            self.session.select(key, self.run.request["recipe"] and self.run.recipe_of(key))

    def _point_clicked(self, chart: int, trace: int, point: int) -> None:
        if self.run and chart == 0:
            index = int(self.charts.charts[0].traces[trace].x[point]) - 1
            row = int(np.argmax(self._order == index))
            self.table.choose(row, reveal=True)
            self._row_chosen(row)

    def _draw(self) -> None:
        run, series, fit = self.run, self.session.series, self.session.fit
        if run is None:
            invitation = tr(
                "Fit many series at once with the law, estimator and preparation on show. Filter "
                "the list on the left, and then click a button on the right."
            )
            self.charts.set_charts((), "" if self.session.jobs.busy(_CHANNEL) else invitation)
            return
        index = run.numbers.get(series.id) if series else None
        own = Chart(Term("This series has no fit"), "", "", ())
        if fit:
            own = fit_charts(fit, fit.data.cumulated, fit.law.log_scale)[0]
        self.charts.set_charts((run.charts[self.parameter.key()].marking(index), own))


PAGE = BatchPage
