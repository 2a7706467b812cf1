"""Single ages as an analysis."""

from gmdesk.analyses.declaration import Analysis, AnalysisOption, Answer, Settings
from gmdesk.analyses.single_ages.section import single_ages_answer
from gmdesk.analyses.single_ages.splitting import DEFAULT_METHOD, METHODS
from gmdesk.analyses.subject import Subject
from gmdesk.core.messages import Term
from gmdesk.core.progress import Progress


def _answer(subject: Subject, settings: Settings, progress: Progress) -> Answer:
    by_curve = settings["method"] == "curve"
    return single_ages_answer(subject.fit, settings, subject.uncertainty if by_curve else None)


ANALYSIS = Analysis(
    key="single-ages",
    title=Term("Single ages"),
    purpose=Term("Split the groups into single ages."),
    needs="fit",
    answer=_answer,
    uses_intervals=lambda settings: settings["method"] == "curve",
    options=(
        AnalysisOption(
            key="method",
            title=Term("Method"),
            kind="choice",
            default=DEFAULT_METHOD,
            choices=METHODS,
            help=Term("Split the groups into single ages. By default each group keeps its total."),
            flag="--single-ages",
            asks=True,
        ),
        AnalysisOption(
            key="values",
            title=Term("The values are"),
            kind="choice",
            default="auto",
            choices={"auto": Term("Automatic"), "counts": Term("Counts"), "rates": Term("Rates")},
            help=Term("For single ages: counts add up to their group, and rates average to it."),
            flag="--values",
        ),
        AnalysisOption(
            key="whole",
            title=Term("Whole numbers"),
            kind="flag",
            help=Term("Rounds in a way that keeps each group's total."),
        ),
        AnalysisOption(key="compare", title=Term("Plot all the methods"), kind="flag"),
    ),
    blank={"single_ages": {}},
)
