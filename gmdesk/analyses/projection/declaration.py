"""A projection as an analysis."""

from gmdesk.analyses.declaration import (
    Analysis,
    AnalysisOption,
    Answer,
    Profile,
    Record,
    Settings,
)
from gmdesk.analyses.older_ages.section import older_ages_answer
from gmdesk.analyses.projection.outlook import Outlook
from gmdesk.analyses.projection.section import headline, projection_section, projection_table
from gmdesk.analyses.subject import Subject
from gmdesk.analyses.years import projection_record
from gmdesk.core.messages import Term
from gmdesk.core.progress import Progress
from gmdesk.core.sections import Column
from gmdesk.core.series import Series
from gmdesk.core.series.measure import measure_of


def _answer(subject: Subject, settings: Settings, progress: Progress) -> Answer:
    if subject.series.axis.kind != "year":
        return older_ages_answer(subject, settings)
    outlook = Outlook(subject, settings, progress)
    table = projection_table(outlook)
    return Answer(
        messages=outlook.messages,
        lay_out=lambda: projection_section(outlook, table),
        headline=headline(outlook),
        grade=outlook.verdict.grade,
        record=lambda: _record(outlook, subject.level),
        profile=Profile.of(table),
        figures=[(Column(Term("Verdict"), "text"), outlook.verdict.title)],
    )


def _record(outlook: Outlook, level: float | None) -> Record:
    projection = outlook.projection
    years = projection.years.tolist()
    ends = outlook.range(projection.positions, level) if level and level in outlook.levels else None
    return projection_record(years, projection.values, ends)


def _applies(series: Series) -> bool:
    """Fertility ends with its last age."""
    return series.axis.kind == "year" or measure_of(series).kind != "fertility-rates"


ANALYSIS = Analysis(
    key="projection",
    title=Term("Projection"),
    purpose=Term("Carry a series to later years, or to older ages."),
    needs="fit",
    answer=_answer,
    applies=_applies,
    when_by_age=(Term("Older ages"), "single-ages"),
    uses_intervals=lambda settings: True,
    options=(
        AnalysisOption(
            key="to",
            title=Term("Project to the year"),
            kind="number",
            help=Term("Project up to this year or age."),
            flag="--project-to",
            metavar="YEAR",
            asks=True,
        ),
        AnalysisOption(
            key="every",
            title=Term("Years between rows"),
            kind="integer",
            bounds=(1, 100),
            help=Term("Years between the projected rows. By default, those of the series."),
            flag="--every",
        ),
        AnalysisOption(
            key="anchored",
            title=Term("Meet the last census"),
            kind="flag",
            help=Term("Scale a law's curve so that its projection starts from the last count."),
            flag="--meet-last",
        ),
    ),
    blank={"projection": {}},
    blank_intervals={"projection_range": {}},
)
