"""What-if as an analysis."""

from gmdesk.analyses.declaration import Analysis, Answer, Settings
from gmdesk.analyses.subject import Subject
from gmdesk.analyses.what_if.section import what_if_section
from gmdesk.core.messages import Term
from gmdesk.core.progress import Progress


def _answer(subject: Subject, settings: Settings, progress: Progress) -> Answer:
    return Answer.of(what_if_section(subject.fit, settings))


ANALYSIS = Analysis(
    key="what-if",
    title=Term("What-if"),
    purpose=Term("See the curve under other parameters."),
    needs="fit",
    answer=_answer,
)
