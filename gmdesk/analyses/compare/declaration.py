"""The comparison of laws as an analysis."""

from dataclasses import replace

from gmdesk.analyses.compare.ranking import compare
from gmdesk.analyses.compare.section import compare_section, headline_of
from gmdesk.analyses.declaration import Analysis, Answer, Settings
from gmdesk.analyses.subject import Subject
from gmdesk.core.messages import Term
from gmdesk.core.progress import Progress


def _answer(subject: Subject, settings: Settings, progress: Progress) -> Answer:
    """The window hands in the `comparison` that it has on show."""
    comparison = settings.get("comparison") or compare(
        subject.series, subject.recipe, subject.others, progress
    )
    answer = Answer.of(compare_section(comparison), by_row=False)
    return replace(answer, headline=headline_of(comparison))


ANALYSIS = Analysis(
    key="compare",
    title=Term("Other laws"),
    within="fit",
    purpose=Term("Rank every law and estimator on a series."),
    needs="series",
    answer=_answer,
    slow=True,
)
