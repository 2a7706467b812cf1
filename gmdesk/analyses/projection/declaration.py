"""A projection as an analysis."""

from dataclasses import replace

from gmdesk.analyses.declaration import (
    Analysis,
    AnalysisOption,
    Answer,
    Record,
    Settings,
    by_position,
)
from gmdesk.analyses.older_ages.section import older_ages_answer
from gmdesk.analyses.projection.extrapolation import project
from gmdesk.analyses.projection.section import projection_section
from gmdesk.analyses.subject import Subject
from gmdesk.core.messages import Term
from gmdesk.core.progress import Progress


def _answer(subject: Subject, settings: Settings, progress: Progress) -> Answer:
    if subject.series.axis.kind != "year":
        return older_ages_answer(subject, settings)
    fit = subject.fit
    section = projection_section(fit, settings, subject.uncertainty, subject.others, progress)

    def record() -> Record:
        found = project(fit, settings.get("to"), every=settings.get("every"))
        return {"projection": by_position(found.years.tolist(), found.values)}

    return replace(Answer.of(section), record=record)


ANALYSIS = Analysis(
    key="projection",
    title=Term("Projection"),
    purpose=Term("Carry a series to later years, or to older ages."),
    needs="fit",
    answer=_answer,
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
    ),
    blank={"projection": {}},
)
