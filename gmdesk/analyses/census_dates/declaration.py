"""Census dates as an analysis."""

from gmdesk.analyses.census_dates.section import dates_section
from gmdesk.analyses.declaration import Analysis, Answer, Settings
from gmdesk.analyses.subject import Subject
from gmdesk.core.messages import Term
from gmdesk.core.progress import Progress
from gmdesk.core.series.census import check_counts


def _answer(subject: Subject, settings: Settings, progress: Progress) -> Answer:
    check_counts(subject.series)
    return Answer.of(dates_section(subject.series, settings))


ANALYSIS = Analysis(
    key="dates",
    title=Term("Census dates"),
    purpose=Term("Give intercensal rates, and move the counts to a common day."),
    needs="series",
    answer=_answer,
    applies=lambda series: series.axis.kind == "year",
)
