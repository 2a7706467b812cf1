"""A series' life table, with what was assumed on the way and every reason to doubt it."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from gmdesk.analyses.life_table.closing import Closed, Closing, close, doubt_of_rate
from gmdesk.analyses.life_table.expansion import expanded
from gmdesk.analyses.life_table.fitted import MORTALITY, after_observed, fitted_schedule
from gmdesk.analyses.life_table.interval import standard_errors
from gmdesk.analyses.life_table.schedule import Schedule, schedule_of, schedule_of_counts
from gmdesk.analyses.life_table.separation import Separation
from gmdesk.analyses.life_table.table import RADIX, LifeTable, age_label
from gmdesk.core.fitting.result import Fit
from gmdesk.core.messages import Message, Refusal, note, warning
from gmdesk.core.series import Floats, Series
from gmdesk.core.series.measure import measure_of
from gmdesk.core.series.measure_kinds import Sex

_FEW_DEATHS = 50
_FEW_OPEN_DEATHS = 5


@dataclass(frozen=True, kw_only=True)
class LifeTableChoices:
    """None is automatic. The sex in `rules` gives way to `sex`, or else to the series' own."""

    sex: Sex | None = None
    rules: Separation = field(default_factory=Separation)
    closing: Closing = field(default_factory=Closing)
    q0: float | None = None
    """The infant mortality rate, from births, to stand in place of the first row's."""
    single_ages: bool = False
    prorate: bool = True
    radix: float | None = None
    level: float = 0.95


@dataclass(frozen=True, eq=False, kw_only=True)
class LifeTableResult:
    """`table` is `closed.table` as it is shown: expanded if asked, and cut at its open age."""

    series: Series
    table: LifeTable
    closed: Closed
    rules: Separation
    population: Series | None
    fit: Fit | None
    expanded: bool
    errors: Floats | None
    """The standard error of each ex, with deaths and population; NaN inside an expanded group."""
    level: float
    messages: tuple[Message, ...]

    @property
    def labels(self) -> list[str]:
        rows = zip(self.table.starts.tolist(), self.table.widths.tolist(), strict=True)
        return [age_label(start, width) for start, width in rows]

    @property
    def deviate(self) -> float:
        """How many standard errors the interval reaches to each side."""
        from statistics import NormalDist

        return NormalDist().inv_cdf((1 + self.level) / 2)

    @property
    def interval(self) -> tuple[Floats, Floats] | None:
        if self.errors is None:
            return None
        reach = self.deviate * self.errors
        return np.maximum(self.table.ex - reach, 0), self.table.ex + reach


def gives_life_table(series: Series) -> bool:
    """Whether it is mortality by age: rates, probabilities, survivors, or deaths."""
    measure = measure_of(series)
    if series.axis.kind == "year" or measure.column in ("dx", "Lx", "Sx"):
        return False
    return measure.kind in MORTALITY or (measure.kind == "counts" and measure.subject == "deaths")


def calculate(
    series: Series,
    choices: LifeTableChoices,
    *,
    population: Series | None = None,
    printed: Series | None = None,
    fit: Fit | None = None,
) -> LifeTableResult:
    """From the fit if one is given, else as observed. `printed` is the source's own ex column."""
    sex = choices.sex or measure_of(series).sex
    rules, asked = replace(choices.rules, sex=sex or "both"), choices.closing
    population = population if measure_of(series).kind == "counts" else None
    printed = None if fit else printed
    schedule = _schedule(series, population, fit, choices)
    if choices.q0 is not None:
        schedule = schedule.with_q0(choices.q0)
    closed = close(schedule, rules, asked, _last_expectancy(series, printed, asked))
    whole = replace(closed.table, radix=choices.radix or schedule.radix or RADIX)
    table = expanded(whole, rules) if choices.single_ages else whole
    open_age = asked.open_age or closed.schedule.open_age
    row = max(int(np.searchsorted(table.starts, open_age + 1e-9)) - 1, 1)
    shown = table.open_at(row)
    errors = standard_errors(closed)
    if errors is not None:
        at = np.searchsorted(whole.starts, shown.starts)
        errors = np.where(whole.starts[at] == shown.starts, errors[at], np.nan)
    said = [*schedule.messages, *closed.messages, *_of_closing(closed), *_doubts(closed, shown)]
    if asked.method is None:
        said += doubt_of_rate(closed, rules)
    if asked.open_age and shown.starts[-1] != asked.open_age:
        said.append(warning("life-table.open_age_moved", asked=open_age, age=shown.starts[-1]))
    if shown.starts[0] < 5:
        said += _of_infants(measure_of(series).sex, choices)
    if measure_of(series).assumed and not (population or fit):
        said.append(replace(measure_of(series).assumption, level="warning"))
    said += [*_of_population(series, population), *_beside_printed(shown, printed)]
    return LifeTableResult(
        series=series,
        table=shown,
        closed=closed,
        rules=rules,
        population=population,
        fit=fit,
        expanded=table is not whole,
        errors=errors,
        level=choices.level,
        messages=tuple(sorted(said, key=lambda message: message.level == "note")),
    )


def _schedule(
    series: Series, population: Series | None, fit: Fit | None, choices: LifeTableChoices
) -> Schedule:
    if fit is None:
        return _observed(series, population, choices)
    own_law = replace(choices.closing, open_age=None) == Closing()
    fitted = fitted_schedule(fit, onward=own_law)
    try:
        return after_observed(fitted, _observed(series, population, choices))
    except Refusal:  # the fit may be the very remedy for what is wrong with the observed values
        return fitted


def _observed(series: Series, population: Series | None, choices: LifeTableChoices) -> Schedule:
    measure = measure_of(series)
    if population is not None:
        return schedule_of_counts(series, population, prorate=choices.prorate)
    if not gives_life_table(series):
        raise Refusal("life-table.not_mortality", name=series.name)
    if measure.kind == "counts":
        raise Refusal("life-table.needs_population")
    return schedule_of(series, measure)


def _last_expectancy(
    series: Series, printed: Series | None, asked: Closing
) -> tuple[float, float] | None:
    age = series.axis.starts[-1]
    if asked.expectancy:
        return age, asked.expectancy
    if printed is not None and printed.axis.starts[-1] == age and printed.values[-1] > 0:
        return age, float(printed.values[-1])
    return None


def _of_closing(closed: Closed) -> Iterator[Message]:
    """A law's share in the answer: a note where it is slight, a warning where it is not."""
    if closed.law is None:
        return
    table, row = closed.table, closed.observed
    percent = 100 * table.lx[row] / table.radix
    if closed.schedule.gap is not None:
        say = warning if percent > 2 else note
        yield say("life-table.gap", place=closed.schedule.gap, age=table.starts[row])
    if table.Tx[row] > 0.1 * table.Tx[0] and percent > 30:
        yield warning("life-table.long_tail", age=table.starts[row], percent=percent)


def _doubts(closed: Closed, shown: LifeTable) -> Iterator[Message]:
    table, schedule = closed.table, closed.schedule
    age, e = table.starts[0], table.ex[0]
    if age + e > max(92, 0.3 * age + 78, age + 6) or (age < 60 and e < 15 - age / 5):
        yield warning("life-table.implausible", age=age, years=e)
    rows = min(len(schedule.m), len(shown.starts) - 1, closed.observed)
    high = (schedule.m[:rows] * table.widths[:rows] >= 2) & (table.qx[:rows] > 0.85)
    high &= np.isclose(table.qx[:rows], -np.expm1(-schedule.m[:rows] * table.widths[:rows]))
    if (high & (table.starts[:rows] < 85)).any():
        row = int(high.argmax())
        label = age_label(table.starts[row], table.widths[row])
        yield warning("life-table.high_rate", age=label, rate=table.mx[row])
    if schedule.exposures is not None:
        deaths = table.mx[: len(schedule.exposures)] * schedule.exposures
        if deaths.sum() < _FEW_DEATHS:
            yield warning("life-table.few_deaths", count=round(deaths.sum()))
        elif closed.method == "rate" and deaths[-1] < _FEW_OPEN_DEATHS < table.Tx[-1] / 1e4:
            yield warning("life-table.few_open_deaths", count=round(deaths[-1]))


def _of_infants(own_sex: Sex | None, choices: LifeTableChoices) -> Iterator[Message]:
    """A choice outlasts the series that it was made for, so one that overrules the data is said."""
    if not (own_sex or choices.sex):
        yield warning("life-table.sex_assumed")
    elif own_sex and choices.sex not in (None, own_sex):
        yield warning("life-table.sex_overruled")
    if choices.q0 is not None:
        yield warning("life-table.q0_given", rate=1000 * choices.q0)


def _of_population(deaths: Series, population: Series | None) -> Iterator[Message]:
    if population is None:
        return
    sexes = {measure_of(deaths).sex, measure_of(population).sex} - {None}
    if len(sexes) > 1:
        yield warning("life-table.other_sex", name=population.name)
    yield note("life-table.population", name=population.name)
    yield from (message for message in population.notes if message.level != "note")


def _beside_printed(table: LifeTable, printed: Series | None) -> Iterator[Message]:
    if printed is None or table.starts[0] not in printed.axis.starts:
        return
    theirs = printed.values[printed.axis.starts.index(table.starts[0])]
    if abs(theirs - table.ex[0]) > 0.15:
        yield warning("life-table.unlike_printed", printed=theirs, years=table.ex[0])
