"""The parts of a place as an analysis."""

from gmdesk.analyses.declaration import Analysis, AnalysisOption, Answer, Settings, by_position
from gmdesk.analyses.parts.scaling import Scaling
from gmdesk.analyses.parts.section import headline, parts_section
from gmdesk.analyses.subject import Subject
from gmdesk.core.messages import Term
from gmdesk.core.progress import Progress
from gmdesk.core.series.labels import FIRST_YEAR, LAST_YEAR
from gmdesk.core.series.measure import measure_of


def _answer(subject: Subject, settings: Settings, progress: Progress) -> Answer:
    scaling = Scaling(subject, settings, progress)
    return Answer(
        messages=tuple(scaling.messages),
        lay_out=lambda: parts_section(scaling),
        headline=headline(scaling),
        record=dict,
        member_records={
            place.series.id: {"scaled_projection": by_position(scaling.axis.starts, line)}
            for place, line in zip(scaling.places, scaling.scaled, strict=True)
        },
    )


ANALYSIS = Analysis(
    key="parts",
    title=Term("Parts of a place"),
    purpose=Term("Project the listed places so that they add up to their total, in whole people."),
    needs="several",
    answer=_answer,
    applies=lambda series: measure_of(series).kind == "totals",
    within="projection",
    options=(
        AnalysisOption(
            key="to",
            title=Term("Project to the year"),
            kind="integer",
            bounds=(FIRST_YEAR, LAST_YEAR),
            help=Term(
                "Project the chosen places to this year, so that they add up to their total."
            ),
            flag="--project-parts",
            metavar="YEAR",
            asks=True,
        ),
        AnalysisOption(
            key="total",
            title=Term("Total in that year"),
            kind="number",
            bounds=(0.001, 1e12),
            help=Term(
                "A figure that the parts must add up to. By default, the whole's projection."
            ),
            flag="--parts-total",
            asks=True,
        ),
        AnalysisOption(
            key="whole",
            title=Term("The whole"),
            kind="series",
            help=Term(
                "The series that the parts add up to, such as an official projection. By default "
                "it is found from the counts."
            ),
            flag="--parts-of",
            asks=True,
        ),
        AnalysisOption(
            key="every",
            title=Term("Years between columns"),
            kind="integer",
            bounds=(1, 100),
            flag="--parts-every",
        ),
    ),
    blank={"scaled_projection": {}},
    slow=True,
)
