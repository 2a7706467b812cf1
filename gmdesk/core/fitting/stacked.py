"""Estimates a stack of prepared series. Single fits, refits and batches all come through here."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from operator import attrgetter

import numpy as np

from gmdesk.core.checks import data as checks
from gmdesk.core.checks.findings import Findings, Indices, refusal_of
from gmdesk.core.checks.scope import say_out_of_scope
from gmdesk.core.fitting.fitted_measure import prepared_measure
from gmdesk.core.fitting.goodness import Goodness, goodness_of
from gmdesk.core.fitting.plan import Plan
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.result import Fit
from gmdesk.core.laws.model import Solution, Task, Values
from gmdesk.core.messages import Refusal, note, warning
from gmdesk.core.series import Floats, Mask, Series
from gmdesk.core.series.measure import Measure, measures_of
from gmdesk.core.verdict import Verdicts
from gmdesk.core.verdict.interpolated import interpolated_cases
from gmdesk.core.verdict.merit import merits_of
from gmdesk.core.verdict.misfit import misfit_of, own_scale

_ASKED_OF_A_MEASURE = attrgetter("kind", "per", "subject", "column", "unit", "assumed", "corrected")


@dataclass(frozen=True, eq=False)
class Estimates:
    """The outcome for a stack. The lines of refused series hold NaN."""

    plan: Plan
    data: Prepared
    parameters: Floats
    fitted: Floats
    solution: Solution
    findings: Findings
    measures: Sequence[Measure]

    @cached_property
    def _goodness(self) -> Callable[[int], Goodness]:
        plan, errors = self.plan, self.plan.options.get("weights", "equal")
        if plan.estimator.counts_deaths and self.data.exposures is not None:
            errors = "deaths"
        if plan.estimator.weights:
            errors = plan.estimator.weights(self.data.y, self.fitted[:, self.data.used])
        with np.errstate(all="ignore"):
            return goodness_of(self.data, self.fitted, len(plan.free), errors, plan.law.log_scale)

    @cached_property
    def verdicts(self) -> Verdicts:
        data, law, free = self.data, self.plan.law, len(self.plan.free)
        measures = self.measures
        observed, fitted = data.by_group, own_scale(data, self.fitted)
        if data.from_counts:  # the table has the counts, and not the rates between them
            keys = [parameter.key for parameter in law.parameters]
            values = dict(zip(keys, self.parameters.T[..., None], strict=True))
            with np.errstate(all="ignore"):
                counts = law.population(values, data, np.array(data.axis.starts) + data.widths)
                observed = data.level * np.exp(np.cumsum(data.observed * data.widths, axis=1))
            assert counts is not None
            fitted = counts
        own = interpolated_cases(data, self.findings, measures) if law.interpolates else []
        misfit = misfit_of(data, observed, fitted, measures, free)
        return Verdicts(data, misfit, measures, free, own)

    @cached_property
    def merits(self) -> tuple[Indices, Floats]:
        return merits_of(self.verdicts, self.findings, len(self.data.rows), len(self.plan.free))

    @cached_property
    def _ends(self) -> Mask:
        """For each series (series, 3): converged, at a limit, unidentifiable."""
        solution, count = self.solution, len(self.parameters)
        flags = solution.converged, solution.at_limit, solution.unidentifiable
        return np.array([np.broadcast_to(np.ravel(flag), count) for flag in flags], dtype=bool).T

    def fit(self, index: int, data: Prepared, recipe: Recipe) -> Fit:
        """The fit of one series, whose own table is `data`."""
        if refusal := self.findings.refusal(index):
            raise refusal_of(refusal)
        plan, (standings, scores) = self.plan, self.merits
        converged, at_limit, unidentifiable = self._ends[index].tolist()
        return Fit(
            series=data.series[0],
            recipe=recipe,
            data=data,
            law=plan.law,
            estimator=plan.estimator,
            parameters=dict(zip(plan.keys, self.parameters[index].tolist(), strict=True)),
            free=plan.free,
            fitted=self.fitted[index],
            goodness=self._goodness(index),
            verdict=self.verdicts[index],
            merit=(standings.item(index), scores.item(index)),
            messages=self.findings.messages(index),
            converged=converged,
            at_limit=at_limit,
            identifiable=not unidentifiable,
            options=plan.options,
        )


@np.errstate(all="ignore")
def task_of(plan: Plan, data: Prepared, findings: Findings) -> Task:
    """Settle the constants and refuse whatever can be told without estimating."""
    law, estimator, free = plan.law, plan.estimator, plan.free
    given: dict[str, Floats] = {}
    task = Task(law, data, given, free, plan.options, findings)
    given.update({key: task.column(value) for key, value in plan.given.items()})
    for message in plan.messages:
        findings.say(message)
    if free:
        _check_request(plan, task)
    given.update(_constants(plan, task))
    for parameter in law.parameters:
        key = parameter.key
        if key in given and key not in plan.given and parameter.default is None:
            _say_taken(findings, key, given[key])
    if free:
        law.check(given, data, findings)
        estimator.check(task)
    return task


def _constants(plan: Plan, task: Task) -> Values:
    """The constants that are neither given nor searched for.

    Each takes its first guess, unless a classical estimator can only work with a later one.
    """
    unset = tuple(rule.key for rule in task.law.rules if rule.key not in (*task.given, *task.free))
    candidates = replace(task, free=unset).candidates()
    chosen = candidates[0]
    if len(candidates) > 1 and task.free and not plan.estimator.can_hold:
        for known in reversed(candidates):
            trial = replace(task, given=known, findings=Findings(task.count))
            plan.estimator.check(trial)
            fails = trial.findings.refused[:, None]
            chosen = {key: np.where(fails, chosen[key], known[key]) for key in chosen}
    return chosen


def _say_taken(findings: Findings, key: str, values: Floats) -> None:
    findings.add(~np.isfinite(values), lambda _: Refusal("fit.constant_needed", key=key))
    findings.add(True, lambda i: note("fit.constant_taken", key=key, value=values[i, 0]))


def _check_request(plan: Plan, task: Task) -> None:
    law, estimator, y = plan.law, plan.estimator, task.data.y
    if estimator.key not in law.estimators:
        raise Refusal("fit.estimator_not_for_law", estimator=estimator.title, law=law.title)
    held = [p.key for p in law.parameters if p.role == "estimated" and p.key in plan.given]
    if held and not estimator.can_hold:
        raise Refusal("fit.cannot_hold", estimator=estimator.title, keys=", ".join(held))
    if law.interpolates:
        return
    if y.shape[1] < len(task.free):
        raise Refusal("fit.too_few", points=y.shape[1], needed=len(task.free))
    if law.positive:
        task.findings.add(~(y > 0).any(axis=1), lambda _: Refusal("fit.nothing_positive"))
    if y.shape[1] == len(task.free):
        task.findings.say(note("fit.no_spare_points", points=y.shape[1]))


@np.errstate(all="ignore")
def estimate(plan: Plan, data: Prepared, findings: Findings, *, review: bool = True) -> Estimates:
    """Fit a stack, adding to `findings`. What is wrong with all of it raises `Refusal`."""
    law = plan.law
    measures = _measures(data.series, plan.recipe)
    if review:
        checks.before_fit(law, data, findings)
        say_out_of_scope(law, data, measures, findings)
    task = task_of(plan, data, findings)
    if not task.free:
        solution = Solution({})
        findings.say(note("fit.evaluated"))
    elif findings.refused.all():
        solution = Solution(dict.fromkeys(task.free, np.nan))
    else:
        solution = plan.estimator.solve(task)
    found = {**solution.values, **task.given}
    values = {p.key: task.column(found[p.key]) for p in law.parameters}
    fitted = law.at_rows(values, data)
    if plan.options.get("rescale") and (scale := law.level):
        factor = _rescaling(data, fitted)
        values[scale] = values[scale] * factor
        fitted = law.at_rows(values, data)
        findings.add(True, lambda i: note("fit.rescaled", key=scale, factor=factor[i, 0]))
    parameters = np.hstack(list(values.values()))
    _refuse_failures(task, parameters, fitted)
    refused = findings.refused[:, None]
    parameters = np.where(refused, np.nan, parameters)
    fitted = np.where(refused | ~np.isfinite(fitted), np.nan, fitted)
    if review:
        findings.add(~np.asarray(solution.converged), lambda _: warning("fit.not_converged"))
        law.review(values, data, findings)
        checks.after_fit(law, data, fitted, findings)
    return Estimates(plan, data, parameters, fitted, solution, findings, measures)


def _measures(series: Sequence[Series], recipe: Recipe) -> list[Measure]:
    """One for each series, or one for all where they differ in nothing that a fit asks of them."""
    measures = measures_of(series)
    different = dict(zip(map(id, measures), measures, strict=True)).values()
    alike = len(set(map(_ASKED_OF_A_MEASURE, different))) == 1
    return [prepared_measure(one, recipe) for one in (series[:1] if alike else series)]


def _rescaling(data: Prepared, fitted: Floats) -> Floats:
    """The observed total over the fitted one, on the rows that entered the fit."""
    y, f = data.y, fitted[..., data.used]
    if data.cumulated:
        return y[..., -1:] / f[..., -1:]
    widths = data.widths[data.used] if data.widths.all() else 1.0
    return (y * widths).sum(axis=-1, keepdims=True) / (f * widths).sum(axis=-1, keepdims=True)


def _refuse_failures(task: Task, parameters: Floats, fitted: Floats) -> None:
    data = task.data
    task.findings.add(~np.isfinite(parameters).all(axis=1), lambda _: Refusal("fit.no_solution"))
    task.findings.add_rows(
        ~(np.abs(fitted) < 1e150) & data.used,
        lambda i, row: Refusal("fit.no_value", row=row, place=data.place(i, row)),
    )


def with_values(data: Prepared, observed: Floats, by_group: Floats) -> Prepared:
    """A single table as a stack of other values."""
    count = len(observed)
    exposures = data.exposures
    return replace(
        data,
        observed=observed,
        by_group=by_group,
        level=np.broadcast_to(data.level, (count, 1)),
        exposures=None if exposures is None else np.broadcast_to(exposures, observed.shape),
    )
