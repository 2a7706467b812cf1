"""What-if as an analysis."""

from dataclasses import replace

from gmdesk.analyses.declaration import Analysis, Answer, Settings
from gmdesk.analyses.life_table.fitted import expectancy_sentence
from gmdesk.analyses.subject import Subject
from gmdesk.analyses.what_if.scenarios import case_of
from gmdesk.analyses.what_if.section import what_if_section
from gmdesk.core.messages import Term
from gmdesk.core.progress import Progress


def _answer(subject: Subject, settings: Settings, progress: Progress) -> Answer:
    fit = subject.fit
    headline = expectancy_sentence(fit, case_of(fit, settings).values)
    return replace(Answer.of(what_if_section(fit, settings)), headline=headline)


ANALYSIS = Analysis(
    key="what-if",
    title=Term("What-if"),
    purpose=Term("See the curve under other parameters."),
    needs="fit",
    answer=_answer,
)
