"""Scenarios as a section: from the recommended range, or under a logistic rate.

Settings, all optional: `to`, `every` and `anchored`; and under `series`, by id, what belongs to
one series: `basis` (range or logistic), `values` (counts, rates or percent), `first`, `P0`, and
together `scenarios` (each a `name` and a `k1`), `kept` (k2 or upper) and its `value`.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from gmdesk.analyses.growth.from_range import COLOURS, range_section
from gmdesk.analyses.growth.scenarios import (
    INDEX,
    Assumptions,
    GrowthHistory,
    Scenario,
    fit_scenario,
    history_of,
    kind_of,
    observed,
    offered,
)
from gmdesk.analyses.projection.extrapolation import (
    Projection,
    project,
    usual_step,
    usual_year,
    values_at,
)
from gmdesk.analyses.projection.recommended import recommended_fit
from gmdesk.analyses.projection.section import observed_traces
from gmdesk.analyses.years import result_of, size_format
from gmdesk.core.fitting.preparation import NO_OTHERS
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.result import Fit
from gmdesk.core.laws.growth import LOGISTIC_RATE, log_factors
from gmdesk.core.messages import Message, Refusal, Term, Text, note, warning
from gmdesk.core.rounding import to_digits
from gmdesk.core.sections import Chart, Column, Section, Table, Trace, Value
from gmdesk.core.series import Axis, Floats, Series, finite_or_missing
from gmdesk.text.digits import in_full, printed
from gmdesk.text.numbers import significant
from gmdesk.text.words import say

_POINTS = 150
_FARTHEST_TURN = 500  # years
_POOR_FIT = 10.0  # per cent
_LARGEST_LOG = 600
_GREY = 7


@dataclass(frozen=True, slots=True, eq=False)
class _Run:
    name: str
    colour: int
    fit: Fit
    projection: Projection


def own_settings(series: Series, settings: Mapping[str, Any]) -> Mapping[str, Any]:
    return settings.get("series", {}).get(series.id, {})


def chosen_history(
    series: Series, recipe: Recipe, others: Mapping[str, Series], settings: Mapping[str, Any]
) -> GrowthHistory:
    own = own_settings(series, settings)
    values, first, population = own.get("values"), own.get("first"), own.get("P0")
    return history_of(series, recipe, others, values=values, first=first, population=population)


def chosen_assumptions(
    history: GrowthHistory, recipe: Recipe, settings: Mapping[str, Any]
) -> Assumptions:
    own = own_settings(history.source, settings)
    if not own.get("scenarios"):
        return offered(history, recipe)
    scenarios = tuple(Scenario(one["name"], one["k1"]) for one in own["scenarios"])
    return Assumptions(scenarios, own["value"], own.get("kept", "k2"))


def as_settings(assumptions: Assumptions) -> dict[str, Any]:
    scenarios = [{"name": str(say(one.name)), "k1": one.k1} for one in assumptions.scenarios]
    return {"scenarios": scenarios, "kept": assumptions.kept, "value": assumptions.value}


def from_range(series: Series, recipe: Recipe, settings: Mapping[str, Any]) -> bool:
    """Counts take their scenarios from the range, until a logistic rate is chosen or set up."""
    own = own_settings(series, settings)
    if (own.get("values") or kind_of(series, recipe)) != "counts":
        return False
    logistic = recipe.law == LOGISTIC_RATE.key or own.get("scenarios") or own.get("first")
    return bool(own.get("basis", "logistic" if logistic else "range") == "range")


def chosen_year(axis: Axis, settings: Mapping[str, Any]) -> float:
    return settings.get("to") or usual_year(axis.starts[-1], max(usual_step(axis), 10))


def growth_section(
    series: Series,
    recipe: Recipe,
    settings: Mapping[str, Any],
    others: Mapping[str, Series] = NO_OTHERS,
) -> Section:
    """The recipe lends its preparation, and its constants if its law is the logistic rate."""
    whole = observed(series, recipe, others)
    if from_range(series, recipe, settings):
        fit = recommended_fit(series, recipe, others)
        return range_section(fit, whole, chosen_year(series.axis, settings), settings.get("every"))
    history = chosen_history(series, recipe, others, settings)
    assumptions = chosen_assumptions(history, recipe, settings)
    anchored = settings.get("anchored", True)
    runs, messages = [], []
    for index, scenario in enumerate(assumptions.scenarios):
        k2 = assumptions.k2(scenario)
        try:
            fit = fit_scenario(history, scenario.k1, k2, anchored=anchored, kept=assumptions.kept)
        except Refusal as refusal:
            impossible = Refusal("growth.impossible", name=scenario.name, reason=refusal.message)
            messages.append(impossible.message)
            continue
        projection = project(fit, chosen_year(series.axis, settings), every=settings.get("every"))
        runs.append(_Run(scenario.name, COLOURS[index % len(COLOURS)], fit, projection))
    messages += filter(None, map(_ending, runs))
    messages += [*_doubts(runs), *_misses(history, runs), *_remarks(history, anchored)]
    if not runs:
        return Section(Term("Growth scenarios"), (), _charts(history, runs), tuple(messages))
    axis, positions = _rows(history, runs[0].projection)
    base, last = history.base, len(history.base.values) - 1
    tables = (
        _population_table(Term("Projection"), history, runs, axis.labels[last:], positions[last:]),
        _summary_table(runs),
        _rates_table(history, runs),
        _factors_table(runs, axis, positions),
        _population_table(Term("Base period"), history, runs, base.axis.labels, base.positions),
    )
    results = tuple(
        result_of(series, f"scenario-{number}", run.name, axis, values_at(run.fit, positions))
        for number, run in enumerate(runs, 1)
    )
    charts = _charts(history, runs)
    return Section(Term("Growth scenarios"), tables, charts, tuple(messages), results)


def _doubts(runs: list[_Run]) -> list[Message]:
    """Each kind of warning once, for the first scenario that has it, naming those that share it."""
    kinds: dict[str, list[tuple[str, Message]]] = {}
    for run in runs:
        for message in run.projection.messages:
            kinds.setdefault(message.code, []).append((run.name, message))
    said = []
    for (name, message), *rest in kinds.values():
        if message.level == "note":
            said.append(message)
        elif rest:
            names = tuple(other for other, _ in rest)
            said.append(warning("growth.doubts", name=name, doubt=message, names=names))
        else:
            said.append(warning("growth.doubt", name=name, doubt=message))
    return said


def _misses(history: GrowthHistory, runs: list[_Run]) -> list[Message]:
    """A warning when not even the closest scenario follows the censuses."""
    if not (history.counted and history.steady and runs):
        return []
    base = history.base
    misses = [100 * np.abs(values_at(run.fit, base.positions) / base.values - 1) for run in runs]
    least = min(misses, key=np.max)
    if least.max() <= _POOR_FIT:
        return []
    label = base.axis.labels[int(least.argmax())]
    return [warning("growth.misses", label=label, percent=float(least.max()))]


def _remarks(history: GrowthHistory, anchored: bool) -> list[Message]:
    labels, said = history.base.axis.labels, []
    if not history.steady:
        said.append(warning("growth.unsteady"))
    elif history.trend * history.rates[-1] > 0:
        said.append(warning("growth.one-sided"))
    if history.trimmed:
        said.append(note("growth.trimmed", label=labels[0]))
    if history.counted and anchored:
        said.append(note("growth.anchored", label=labels[-1]))
    if not history.counted and history.population is None:
        said.append(warning("growth.index", size=INDEX, label=labels[0]))
    elif not history.counted and not history.whole.used[0]:
        year = history.base.axis.starts[0]
        said.append(warning("projection.base-moved", size=history.population, year=year))
    if history.trend > 0:
        said.append(note("growth.rising"))
    return said


def _rows(history: GrowthHistory, projection: Projection) -> tuple[Axis, Floats]:
    """The years of the base period, and then those projected."""
    base = history.base
    positions = np.append(base.positions, projection.positions)
    labels = (*base.axis.labels, *projection.labels)
    return Axis("year", labels, tuple(positions.tolist()), (0.0,) * len(labels)), positions


def _population_table(
    title: Term, history: GrowthHistory, runs: list[_Run], labels: Sequence[str], positions: Floats
) -> Table:
    shown = size_format(runs[0].fit.parameters["P0"])
    columns = [Column(Term("Year"), "text"), *(Column(run.name, shown) for run in runs)]
    cells: list[Any] = [labels, *(values_at(run.fit, positions).tolist() for run in runs)]
    if history.counted:
        counts = dict(zip(history.whole.axis.starts, history.whole.values.tolist(), strict=True))
        columns.append(Column(Term("Counted"), shown))
        cells.append([counts.get(position) for position in positions.tolist()])
    return Table(title, tuple(columns), list(zip(*cells, strict=True)))


def _summary_table(runs: list[_Run]) -> Table:
    """A row for each parameter, and for each thing that follows in at least one scenario."""
    values = [printed(run.fit) for run in runs]
    rows: list[tuple[Value, ...]] = [
        (key, *(one[key] for one in values)) for key in ("k1", "k2", "a", "b", "P0")
    ]
    rows.append(
        (
            Term("Origin (t = 0)"),
            *(significant(in_full(run.fit.origin), grouped=False) for run in runs),
        )
    )
    outlooks = [_outlook(run.fit) for run in runs]
    for title in dict.fromkeys(title for outlook in outlooks for title in outlook):
        rows.append((title, *(outlook.get(title) for outlook in outlooks)))
    columns = (Column("", "text"), *(Column(run.name, "parameter") for run in runs))
    return Table(Term("Limits and peaks"), columns, rows)


def _outlook(fit: Fit) -> dict[Text, Value]:
    """A peak or a trough before the base period, or centuries away, says nothing."""
    found: dict[Text, Value] = {}
    near = True
    for quantity in fit.derived():
        value = quantity.value
        if quantity.key.endswith("_year") and isinstance(value, float):
            near, value = 0 <= value - fit.origin <= _FARTHEST_TURN, round(value, 1)
        if near or not quantity.key.startswith(("peak", "trough")):
            found[say(quantity.title)] = value
    return found


def _ending(run: _Run) -> Message | None:
    found = {q.key: q.value for q in run.fit.derived() if say(q.title) in _outlook(run.fit)}
    if "peak_year" in found:
        year, size = found["peak_year"], found["peak_population"]
        return note("growth.peak", name=run.name, year=year, size=_rounded(size))
    if "limit_population" in found:
        return note("growth.limit", name=run.name, size=_rounded(found["limit_population"]))
    return None


def _rounded(size: Value) -> Value:
    if not isinstance(size, float):
        return size
    return round(size) if size >= 1000 else to_digits(size, 4)


def _rates_table(history: GrowthHistory, runs: list[_Run]) -> Table:
    years, rates = history.rates_of(history.base)
    positions = np.append(years, runs[0].projection.positions)
    observed = np.append(rates, np.full(len(positions) - len(years), np.nan))
    cells = [
        np.round(positions, 2),
        *(100 * run.fit.curve(positions) for run in runs),
        100 * observed,
    ]
    columns = (
        Column(Term("Year"), "plain"),
        *(Column(run.name, "percent") for run in runs),
        Column(Term("Observed"), "percent"),
    )
    return Table(Term("Growth rate (% a year)"), columns, np.column_stack(cells).tolist())


def _factors_table(runs: list[_Run], axis: Axis, positions: Floats) -> Table:
    """Factors that a number cannot hold, as when b is near zero, are given as logarithms."""
    logs = [np.array(log_factors(run.fit.parameters, positions - run.fit.origin)) for run in runs]
    logs = [finite_or_missing(log) for log in logs]
    titles = ["(1 + e^a)^(k2/b)", "e^((k1 + k2)·t)", "(1 + e^(a + b·t))^(−k2/b)"]
    if any((np.abs(log) > _LARGEST_LOG).any() for log in logs):
        titles = [f"ln[{title}]" for title in titles]
    else:
        logs = [np.exp(log) for log in logs]
    rows: list[tuple[Value, ...]] = []
    for run, factors in zip(runs, logs, strict=True):
        start = np.full(len(axis), run.fit.parameters["P0"])
        numbers = [positions - run.fit.origin, start, *factors, values_at(run.fit, positions)]
        lines = np.column_stack(numbers).tolist()
        rows += [(run.name, label, *line) for label, line in zip(axis.labels, lines, strict=True)]
    shown = size_format(runs[0].fit.parameters["P0"])
    columns = (
        Column(Term("Scenario"), "text"),
        Column(Term("Year"), "text"),
        Column("t", "plain"),
        Column("P0", shown),
        *(Column(title, "parameter") for title in titles),
        Column(Term("Population"), shown),
    )
    return Table(Term("Three factors"), columns, rows)


def _charts(history: GrowthHistory, runs: list[_Run]) -> tuple[Chart, Chart]:
    whole, base = history.whole, history.base
    sizes = list(observed_traces(whole)) if history.counted else []
    years, rates = history.rates_of(whole)
    outside = (years < base.positions[0]) | (years > base.positions[-1])
    used_years, used_rates = history.rates_of(base)
    speeds = [Trace("", used_years, 100 * used_rates, "points", colour=0)]
    if outside.any():
        speeds.append(Trace("", years[outside], 100 * rates[outside], "points", colour=_GREY))
    for run in runs:
        grid = np.linspace(base.positions[0], run.projection.positions[-1], _POINTS)
        sizes.append(Trace(run.name, grid, values_at(run.fit, grid), colour=run.colour))
        speeds.append(Trace(run.name, grid, 100 * run.fit.curve(grid), colour=run.colour))
    return (
        Chart(Term("Population"), Term("Year"), Term("Population"), tuple(sizes)),
        Chart(Term("Growth rate"), Term("Year"), Term("Growth rate (% a year)"), tuple(speeds)),
    )
