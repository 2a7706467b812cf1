"""Growth scenarios as an analysis."""

from gmdesk.analyses.declaration import Analysis, Answer, Settings
from gmdesk.analyses.growth.section import growth_section
from gmdesk.analyses.subject import Subject
from gmdesk.core.messages import Term
from gmdesk.core.progress import Progress


def _answer(subject: Subject, settings: Settings, progress: Progress) -> Answer:
    return Answer.of(growth_section(subject.series, subject.recipe, settings, subject.others))


ANALYSIS = Analysis(
    key="growth",
    title=Term("Scenarios"),
    purpose=Term("Project a total under a logistic growth rate, with several long-run rates."),
    needs="series",
    answer=_answer,
    applies=lambda series: series.axis.kind == "year",
)
