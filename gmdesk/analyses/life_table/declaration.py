"""The life table as an analysis."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from gmdesk.analyses.declaration import Analysis, AnalysisOption, Answer, Settings
from gmdesk.analyses.life_table import conventions as names
from gmdesk.analyses.life_table.calculation import LifeTableChoices, calculate, gives_life_table
from gmdesk.analyses.life_table.closing import LAST_AGE, Closing
from gmdesk.analyses.life_table.columns import TITLE
from gmdesk.analyses.life_table.section import COLUMNS, life_table_answer
from gmdesk.analyses.life_table.separation import Separation
from gmdesk.analyses.subject import Subject
from gmdesk.core.fitting.as_rate import rate_recipe
from gmdesk.core.fitting.result import Fit
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.fitting.suggest import suggest
from gmdesk.core.laws import LAWS
from gmdesk.core.messages import Term, note
from gmdesk.core.progress import Progress
from gmdesk.core.series import Series
from gmdesk.core.series.measure import measure_of

_USUAL = Separation()
_BY_LAW = (None, "kannisto", "gompertz", "makeham")


def _answer(subject: Subject, settings: Settings, progress: Progress) -> Answer:
    series, population, printed = subject.series, None, None
    if _is_counted(series, settings):
        population = subject.named(settings, "exposure")
        if population is None and gives_life_table(series):
            population = subject.neighbours.population_of(series)
    else:
        printed = _column_beside(subject, "ex")
    fit = _fit(subject, population) if settings["values"] == "fitted" else None
    said = [m for m in (*fit.messages, fit.verdict.message) if m.level != "note"] if fit else []
    if fit and fit.law.key != subject.recipe.law:
        said.append(note("life-table.other_law", law=fit.law.title))
    if measure_of(series).column == "px" and not fit:
        # Offices also head the ratios L(x + n)/L(x) so, and those are not probabilities.
        series = _column_beside(subject, "qx") or _column_beside(subject, "lx") or series
        said += [] if series is subject.series else [note("life-table.instead", name=series.name)]
    choices = _choices(settings, subject.level)
    result = calculate(series, choices, population=population, printed=printed, fit=fit)
    answer = life_table_answer(result)
    return replace(answer, messages=(*said, *answer.messages))


def _fit(subject: Subject, population: Series | None) -> Fit:
    """Deaths are fitted over this population, by a law of mortality that was chosen for them.

    What was only suggested for the deaths gives way to the suggestion for their rates.
    """
    recipe = subject.recipe
    divided = recipe.exposure or recipe.preparation.divide_by
    if population is None or divided:
        return subject.fit
    if LAWS[recipe.law].takes_exposure:
        recipe = replace(recipe, exposure=population.id)
    elif recipe == suggest(subject.series):
        recipe = rate_recipe(subject.series, population)
    else:
        return subject.fit
    return fit_series(subject.series, recipe, subject.others)


def _choices(settings: Settings, level: float | None) -> LifeTableChoices:
    get, method = settings.get, settings.get("closing")
    keys = ("closing_fit", "closing_first", "closing_last", "law_from")
    estimator, first, last, law_from = (get(key) if method in _BY_LAW else None for key in keys)
    expectancy = get("expectancy") if method in (None, "given") else None
    return LifeTableChoices(
        sex=get("sex"),
        rules=Separation("both", settings["infant"], settings["child"], settings["groups"]),
        closing=Closing(method, estimator, first, last, law_from, get("open_age"), expectancy),
        q0=None if get("infant_mortality") is None else settings["infant_mortality"] / 1000,
        single_ages=bool(get("single_ages")),
        prorate=not get("ignore_unknown"),
        radix=get("radix"),
        level=get("level") or level or 0.95,
    )


def _column_beside(subject: Subject, column: str) -> Series | None:
    """Another column of the life table that the series is a column of."""
    beside = subject.neighbours.columns_beside(subject.series)
    found = [other for other in beside if measure_of(other).column == column]
    return found[0] if len(found) == 1 else None


def _is_counted(series: Series, settings: Settings) -> bool:
    return measure_of(series).kind == "counts"


def _is_abridged(series: Series, settings: Settings) -> bool:
    starts = series.axis.starts
    return starts[-1] - starts[0] > 1.5 * len(starts)


def _from_birth(series: Series, settings: Settings) -> bool:
    return series.axis.starts[0] == 0


def _by_law(series: Series, settings: Settings) -> bool:
    return settings.get("closing") in _BY_LAW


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
    _age(
        "closing_first",
        Term("Fit the closing from"),
        "--close-fit-from",
        folded=True,
        shown=_by_law,
    ),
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
    with_law={"values": "fitted"},
    blank={key: [] for key in ("labels", *COLUMNS)},
)
