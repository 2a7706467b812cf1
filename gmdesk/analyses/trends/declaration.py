"""Fits over time as an analysis."""

from dataclasses import replace

from gmdesk.analyses.declaration import Analysis, Answer, Settings
from gmdesk.analyses.subject import Subject
from gmdesk.analyses.trends.section import trends_section
from gmdesk.core.messages import Term
from gmdesk.core.progress import Progress


def _answer(subject: Subject, settings: Settings, progress: Progress) -> Answer:
    section = trends_section(subject.members, settings, progress, subject.series)
    return replace(Answer.of(section, by_row=False), headline=section.headline, grade=section.grade)


ANALYSIS = Analysis(
    key="trends",
    title=Term("Over time"),
    purpose=Term("Compare the fits of several years or areas, and extend their trend."),
    needs="several",
    answer=_answer,
    within="what-if",
    slow=True,
)
