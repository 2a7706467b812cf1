"""Single ages as an analysis."""

from gmdesk.analyses.declaration import Analysis, AnalysisOption
from gmdesk.analyses.single_ages.groups import METHODS
from gmdesk.analyses.single_ages.open_group import OPEN_AGES
from gmdesk.analyses.single_ages.section import single_ages_answer
from gmdesk.analyses.single_ages.splitting import DEFAULT_METHOD
from gmdesk.core.messages import Term
from gmdesk.core.series import Series

_HINTS = {
    "keep-totals": Term("Smooth, never negative, and true to each observed figure."),
    "curve": Term("Read from the fitted curve, which smooths the observed figures too."),
    "sprague": Term("Sprague's multipliers on five-year groups. They make no use of the fit."),
    "beers": Term("Beers's multipliers on five-year groups. They make no use of the fit."),
}


def _applies(series: Series) -> bool:
    """Single ages can still be smoothed or given another open age; single years are left alone."""
    starts = series.axis.starts
    if len(starts) < 2:
        return False
    return series.axis.kind != "year" or starts[-1] - starts[0] > len(starts) - 0.5


ANALYSIS = Analysis(
    key="single-ages",
    title=Term("Single ages"),
    purpose=Term("Split the groups into single ages."),
    needs="fit",
    applies=_applies,
    when_by_year=(Term("Single years"), "projection"),
    answer=lambda subject, settings, progress: single_ages_answer(subject, settings),
    uses_intervals=lambda settings: settings["method"] == "curve",
    options=(
        AnalysisOption(
            key="method",
            title=Term("Method"),
            kind="choice",
            default=DEFAULT_METHOD,
            choices=METHODS,
            hints=_HINTS,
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
            # The measure's own box does this in the window, unless a project saved a choice here.
            shown=lambda series, settings: settings.get("values", "auto") != "auto",
        ),
        AnalysisOption(
            key="open_age",
            title=Term("Open age"),
            kind="integer",
            bounds=OPEN_AGES,
            help=Term("For single ages: go on to this age, and put all older ages in one group."),
            flag="--open-age",
            metavar="N",
            shown=lambda series, settings: series.axis.kind == "age",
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
