"""The life table as an analysis."""

from collections.abc import Iterable, Mapping
from typing import Any

from gmdesk.analyses.declaration import Analysis, AnalysisOption, Answer, Settings
from gmdesk.analyses.life_table import conventions as names
from gmdesk.analyses.life_table.calculation import LifeTableChoices, calculate, gives_life_table
from gmdesk.analyses.life_table.closing import LAST_AGE, Closing
from gmdesk.analyses.life_table.columns import TITLE
from gmdesk.analyses.life_table.section import COLUMNS, life_table_answer
from gmdesk.analyses.life_table.separation import Separation
from gmdesk.analyses.subject import Subject
from gmdesk.core.messages import Term
from gmdesk.core.progress import Progress
from gmdesk.core.series import Series
from gmdesk.core.series.measure import measure_of
from gmdesk.core.series.partners import population_of

_USUAL = Separation()
_LAWS = (None, "kannisto", "gompertz", "makeham")


def _answer(subject: Subject, settings: Settings, progress: Progress) -> Answer:
    series, get = subject.series, settings.get
    population = printed = None
    if _is_counted(series, settings):
        population = subject.others.get(get("exposure", "")) or subject.population()
    elif measure_of(series).column:
        printed = _printed_expectancy(series, subject.around())
    fit = subject.fit if settings["values"] == "fitted" else None
    result = calculate(series, _choices(settings), population=population, printed=printed, fit=fit)
    return life_table_answer(result)


def _choices(settings: Settings) -> LifeTableChoices:
    get, method = settings.get, settings.get("closing")
    keys = ("closing_fit", "closing_first", "closing_last", "law_from")
    law = [get(key) if method in _LAWS else None for key in keys]
    expectancy = get("expectancy") if method in (None, "given") else None
    return LifeTableChoices(
        sex=get("sex"),
        rules=Separation(infant=get("infant"), child=get("child"), groups=get("groups")),
        closing=Closing(method, *law, get("open_age"), expectancy),
        q0=None if get("infant_mortality") is None else settings["infant_mortality"] / 1000,
        single_ages=bool(get("single_ages")),
        prorate=not get("ignore_unknown"),
        radix=get("radix"),
        level=settings["level"],
    )


def _printed_expectancy(series: Series, pool: Iterable[Series]) -> Series | None:
    """The ex column of the life table that the series is a column of."""
    table = series.book, series.sheet, series.title, series.axis.starts, len(series.keys)
    found = [
        other
        for other in pool
        if (other.book, other.sheet, other.title, other.axis.starts, len(other.keys)) == table
        and len(set(other.keys) - set(series.keys)) == 1
        and measure_of(other).column == "ex"
    ]
    return found[0] if len(found) == 1 else None


def _is_counted(series: Series, settings: Settings) -> bool:
    return measure_of(series).kind == "counts"


def _is_abridged(series: Series, settings: Settings) -> bool:
    starts = series.axis.starts
    return starts[-1] - starts[0] > 1.5 * len(starts)


def _from_birth(series: Series, settings: Settings) -> bool:
    return series.axis.starts[0] == 0


def _by_law(series: Series, settings: Settings) -> bool:
    return settings.get("closing") in _LAWS


def _choice(key: str, choices: Mapping[str, Term], flag: str, **more: Any) -> AnalysisOption:
    more.setdefault("title", names.TITLES.get(key))
    return AnalysisOption(key=key, kind="choice", choices=choices, flag=flag, **more)


def _age(key: str, title: Term, flag: str, **more: Any) -> AnalysisOption:
    bounds = (1, LAST_AGE)
    return AnalysisOption(key=key, title=title, kind="integer", bounds=bounds, flag=flag, **more)


_OPTIONS = (
    AnalysisOption(
        key="exposure",
        title=names.TITLES["population"],
        kind="series",
        help=Term("The population that the deaths came from."),
        flag="--exposure",
        shown=_is_counted,
    ),
    _choice(
        "values",
        {"observed": Term("Observed values"), "fitted": Term("Fitted values")},
        "--values",
        default="observed",
    ),
    _choice("sex", names.SEXES, "--sex", help=Term("By default, the series' own.")),
    _choice(
        "closing",
        names.CLOSINGS,
        "--close",
        help=Term(
            "By default the open group's rate, else the life expectancy that the table prints at "
            "its last age, else Kannisto."
        ),
    ),
    AnalysisOption(
        key="expectancy",
        title=Term("ex at the last age"),
        kind="number",
        bounds=(0.1, 100),
        flag="--last-ex",
        shown=lambda series, settings: settings.get("closing") == "given",
    ),
    _age("open_age", Term("Open age"), "--open-age"),
    AnalysisOption(
        key="single_ages",
        title=Term("Expand to single ages"),
        kind="flag",
        flag="--single-ages",
        shown=_is_abridged,
    ),
    _choice("infant", names.INFANT, "--a0", default=_USUAL.infant, folded=True, shown=_from_birth),
    _choice("child", names.CHILD, "--a1", default=_USUAL.child, folded=True, shown=_is_abridged),
    _choice("groups", names.GROUPS, "--ax", default=_USUAL.groups, folded=True),
    AnalysisOption(
        key="infant_mortality",
        title=Term("Infant mortality per 1000"),
        kind="number",
        bounds=(0, 999),
        help=Term("Infant deaths per 1000 births, to stand in place of the table's q0."),
        flag="--infant-mortality",
        folded=True,
        shown=_from_birth,
    ),
    _age("closing_first", Term("Fit the closing from"), "--close-fit-from", folded=True, shown=_by_law),
    _age("closing_last", Term("Fit the closing to"), "--close-fit-to", folded=True, shown=_by_law),
    _choice(
        "closing_fit",
        names.CLOSING_FITS,
        "--close-fit",
        title=Term("Fit the closing by"),
        folded=True,
        shown=_by_law,
    ),
    _age("law_from", Term("Use its rates from"), "--close-from", folded=True, shown=_by_law),
    AnalysisOption(
        key="radix",
        title=Term("Radix"),
        kind="number",
        bounds=(1, 1e9),
        flag="--radix",
        folded=True,
    ),
    AnalysisOption(
        key="level",
        title=Term("Level of the interval"),
        kind="number",
        default=0.95,
        bounds=(0.5, 0.999),
        folded=True,
        shown=_is_counted,
    ),
    AnalysisOption(
        key="ignore_unknown",
        title=Term("Leave out those of unstated age"),
        kind="flag",
        flag="--ignore-unstated",
        folded=True,
        shown=_is_counted,
    ),
)

ANALYSIS = Analysis(
    key="life-table",
    title=TITLE,
    purpose=Term("Build a life table from death rates, probabilities, survivors or deaths."),
    needs="series",
    answer=_answer,
    applies=gives_life_table,
    options=_OPTIONS,
    command="life-table",
    blank={key: [] for key in ("labels", *COLUMNS)},
)
