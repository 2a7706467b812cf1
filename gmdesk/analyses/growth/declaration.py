"""Growth scenarios as an analysis."""

from dataclasses import replace

from gmdesk.analyses.declaration import Analysis, Answer, Settings
from gmdesk.analyses.growth.section import growth_section
from gmdesk.analyses.subject import Subject
from gmdesk.core.messages import Term
from gmdesk.core.progress import Progress
from gmdesk.core.series.measure import measure_of


def _answer(subject: Subject, settings: Settings, progress: Progress) -> Answer:
    section = growth_section(subject.series, subject.recipe, settings, subject.others)
    return replace(Answer.of(section), headline=section.headline)


ANALYSIS = Analysis(
    key="growth",
    title=Term("Scenarios"),
    purpose=Term("Give high, middle and low projections, or those of a logistic growth rate."),
    needs="series",
    answer=_answer,
    applies=lambda series: measure_of(series).kind in ("totals", "growth-rates"),
    within="projection",
)
