"""Census dates as an analysis."""

from dataclasses import replace

from gmdesk.analyses.census_dates.section import dates_section
from gmdesk.analyses.declaration import Analysis, AnalysisOption, Answer, Settings
from gmdesk.analyses.subject import Subject
from gmdesk.core.messages import Term, note
from gmdesk.core.progress import Progress
from gmdesk.core.series.measure import measure_of


def _answer(subject: Subject, settings: Settings, progress: Progress) -> Answer:
    section = dates_section(subject.series, settings)
    estimates = {str(date): value for date, value in section.tables[0].rows}
    undated = (message for message in section.messages if message.code == "dates.none")
    headline = next(undated, note("dates.headline", count=len(estimates)))
    return replace(Answer.of(section), headline=headline, record=lambda: {"estimates": estimates})


ANALYSIS = Analysis(
    key="dates",
    title=Term("Census dates"),
    purpose=Term("Estimate any date between censuses, and give the intercensal rates."),
    needs="series",
    answer=_answer,
    applies=lambda series: measure_of(series).kind == "totals",
    within="projection",
    options=(
        AnalysisOption(
            key="on",
            title=Term("Estimate on"),
            kind="text",
            help=Term(
                "Dates between the censuses, with commas between them: 2015-03-15, or 30/6 for "
                "that day of each year."
            ),
            flag="--estimate-on",
            metavar="DATE",
            asks=True,
        ),
    ),
    blank={"estimates": {}},
)
