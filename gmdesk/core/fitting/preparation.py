"""The steps from a series to the table that is fitted, for one series or a stack on one axis."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from types import MappingProxyType

import numpy as np

from gmdesk.core.checks.findings import Findings, Indices, refusal_of
from gmdesk.core.fitting.fitted_measure import (
    LARGEST_PERCENT,
    ages_of,
    are_sizes,
    prepared_measure,
    rests_on_a_guess,
)
from gmdesk.core.fitting.plan import Plan, plan_of
from gmdesk.core.fitting.prepared import Prepared, decumulated
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.stack import Partners, Stack
from gmdesk.core.laws.model import Model
from gmdesk.core.messages import Message, Refusal, note, warning
from gmdesk.core.series import Axis, Floats, Mask, Series, rows, standards
from gmdesk.core.series.measure import measure_of
from gmdesk.core.series.open_end import seems_open

NO_OTHERS: Mapping[str, Series] = MappingProxyType({})


@dataclass(frozen=True, eq=False)
class Part:
    """The series of a stack that use the same rows, or, without `data`, that were refused."""

    members: Indices
    data: Prepared | None
    steps: Findings
    notices: Findings
    """What the preparation had to say."""
    findings: Findings
    """The same, and what the fit adds."""

    def single(self, index: int) -> Prepared:
        """One member on its own, or its refusal."""
        if refusal := self.findings.refusal(index):
            raise refusal_of(refusal)
        assert self.data is not None
        steps, messages = self.steps.messages(index), self.notices.messages(index)
        return self.data.pick(index, steps=steps, messages=messages)


def prepare(series: Series, recipe: Recipe, others: Mapping[str, Series] = NO_OTHERS) -> Prepared:
    """Apply the recipe's preparation. `others` holds the series that it names, by id."""
    return prepare_one(series, recipe, plan_of(recipe), others).single(0)


def prepare_one(series: Series, recipe: Recipe, plan: Plan, others: Mapping[str, Series]) -> Part:
    return next(prepare_stack([series], recipe, plan, others, lambda _, partner: partner))


def prepare_stack(
    series: Sequence[Series],
    recipe: Recipe,
    plan: Plan,
    others: Mapping[str, Series],
    partners: Partners,
) -> Iterator[Part]:
    """Prepare series that share an axis. What is wrong with all of them raises `Refusal`."""
    law, how = plan.law, recipe.preparation
    if not len(series[0].axis):
        raise Refusal("prepare.empty")
    stack = Stack(series, resolved_axis(series[0], how, law), others, partners)
    with np.errstate(all="ignore"):
        _combine(stack, recipe, law)
        whole = stack.axis
        level = np.nansum(stack.values, axis=1, keepdims=True)
        stack.restrict(how.first, how.last)
        origin = {"age": 0.0}.get(law.frame)
        left_out = _left_out(stack.axis, how)
        from_counts = law.of_growth and _are_counts(stack, plan)
        _cumulate(stack, how, law)
        if from_counts:
            origin, level = stack.to_growth_rates()
            left_out = _left_out(stack.axis, how)
        data = _table(stack, how, law, level, from_counts)
        data = replace(data, adds_up=prepared_measure(series[0], recipe).adds_up)
        if takes_probabilities(law, series[0], recipe):
            data = replace(data, of_probabilities=True)
        if law.needs_standard:
            data = _with_standard(data, whole, recipe, law, stack)
        usable = _usable(stack, data, plan, left_out)
    _say_assumed(stack, recipe)
    return _parts(stack, data, usable, origin)


def takes_probabilities(law: Model, series: Series, recipe: Recipe) -> bool:
    either = "probabilities" in law.measures
    return either and prepared_measure(series, recipe).kind == "probabilities"


def resolved_axis(series: Series, how: Preparation, law: Model) -> Axis:
    """Decide whether ages are exact or begin groups."""
    axis = series.axis
    if axis.kind == "year":
        return axis
    ages: str | None = law.ages if how.ages == "auto" else how.ages
    if how.ages == "auto" and law.of_mortality and law.observation.of_mean and _are_points(axis):
        ages = "exact"
    summed = how.cumulation == "cumulate" or how.regroup is not None
    if ages is None and not summed and how.cumulation == "none":
        ages = ages_of(series)
        # A law is fitted to rates at the bare ages that they are printed at.
        ages = ages if ages == "exact" or measure_of(series).adds_up else None
    if ages is None:
        ages = "completed" if axis.kind == "age" and (summed or any(axis.widths)) else None
    if ages is None:
        return axis
    if ages != "completed":
        return rows.as_exact(axis)
    opened = law.observation.of_mean is not None and seems_open(series)
    return rows.as_open(rows.as_groups(axis)) if opened else rows.as_groups(axis)


def _are_points(axis: Axis) -> bool:
    """Whether bare ages cannot be the starts of groups: 2.5 past infancy, or 62, 67, 72."""
    starts = np.array(axis.starts)
    fractional = ((starts > 1) & (starts % 1 != 0)).any()
    centred = rows.usual_gap(starts) == 5 and (starts % 5 == 2).all()
    return not any(axis.widths) and bool(fractional or centred)


def _combine(stack: Stack, recipe: Recipe, law: Model) -> None:
    how = recipe.preparation
    stack.refuse_extremes()
    if how.spread_unknown:
        stack.spread_unknown()
    for key in how.add:
        stack.add(key, how.spread_unknown)
    if how.regroup is not None:
        stack.regroup(how.regroup)
    exposure = recipe.exposure if law.takes_exposure else None
    if exposure is not None:
        if how.divide_by not in (None, exposure) or how.shares:
            raise Refusal("prepare.exposure_and_division")
        stack.exposures = stack.divide_by(exposure, how.spread_unknown)
    elif how.divide_by is not None:
        stack.divide_by(how.divide_by, how.spread_unknown)
    if how.divisor is not None:
        stack.divide(how.divisor)
    if how.shares:
        stack.to_shares()
    if how != Preparation(cumulation=how.cumulation) or exposure:
        stack.refuse_extremes()


def _left_out(axis: Axis, how: Preparation) -> Mask:
    distances = np.abs(np.subtract.outer(axis.starts, np.array(how.left_out, dtype=float)))
    return (distances < 1e-6).any(axis=1)


def _are_counts(stack: Stack, plan: Plan) -> bool:
    """Whether a law of growth was given counts."""
    if plan.options["input"] != "auto":
        return bool(plan.options["input"] == "counts")
    counts = are_sizes(stack.series[0], plan.law.level in plan.given)
    if counts:
        small = np.asarray(~(stack.values >= LARGEST_PERCENT).any(axis=1))
        small &= [not measure_of(one).corrected for one in stack.series]
        stack.findings.add(small, lambda _: warning("prepare.small_counts"))
    return counts


def _cumulate(stack: Stack, how: Preparation, law: Model) -> None:
    if how.cumulation in ("cumulate", "already") and not law.cumulates:
        raise Refusal("prepare.law_not_cumulated", law=law.title)
    if how.cumulation == "decumulate":
        stack.values = decumulated(stack.values)
        stack.steps.say(note("step.decumulated"))
    if how.cumulation == "cumulate" or law.sums_rows:
        stack.check_sums()
    if how.cumulation == "cumulate":
        stack.cumulate()
    elif how.cumulation == "already":
        stack.steps.say(note("step.already"))


def _table(
    stack: Stack, how: Preparation, law: Model, level: Floats, from_counts: bool
) -> Prepared:
    cumulated = how.cumulation in ("cumulate", "already")
    widths = rows.closed_widths(stack.axis)
    positions = rows.positions_of(stack.axis, cumulated)
    if law.sums_rows and (stack.axis.kind == "year" or not widths.all()):
        raise Refusal("prepare.needs_age_groups", law=law.title)
    if law.frame == "age" and stack.axis.kind == "year":
        raise Refusal("prepare.needs_ages", law=law.title)
    if not (np.diff(positions) > 0).all():
        row = int(np.argmin(np.diff(positions) > 0)) + 1
        raise Refusal("prepare.disorder", row=row, label=stack.axis.labels[row])
    by_group = stack.by_group
    if by_group is None:
        by_group = decumulated(stack.values) if cumulated else stack.values
    return Prepared(
        axis=stack.axis,
        widths=widths,
        positions=positions,
        observed=stack.values,
        by_group=by_group,
        used=np.ones(len(positions), dtype=bool),
        cumulated=cumulated,
        origin=0.0,
        step=rows.usual_gap(positions) if law.frame == "steps" else 1.0,
        source_rows=stack.sources,
        series=stack.series,
        level=level,
        from_counts=from_counts,
        exposures=stack.exposures,
    )


def _with_standard(
    data: Prepared, whole: Axis, recipe: Recipe, law: Model, stack: Stack
) -> Prepared:
    key = recipe.standard or law.default_standard
    if key is None:
        raise Refusal("standard.needed", law=law.title)
    series = standards.find(key, stack.others)
    positions = data.positions
    if law.standard_kind == "schedule":
        curve = standards.schedule(series)
        positions = rows.positions_of(data.axis, cumulated=True)
    elif law.standard_kind == "survivors":
        curve = standards.survivors(series)
    elif law.standard_kind == "values" and not (data.cumulated or data.widths.any()):
        curve = standards.through(series, np.array(series.axis.starts), series.values)
    else:
        values = rows.summed(series.values, rows.matching(series.axis, data.axis))
        if law.standard_kind == "shares":
            all_rows = rows.summed(series.values, rows.matching(series.axis, whole))
            if np.isnan(all_rows).any():
                raise Refusal("standard.other_rows", name=series.name)
            values = values / all_rows.sum()
        if recipe.preparation.cumulation == "cumulate":
            values = np.cumsum(values)
        curve = standards.through(series, positions, values)
    stack.steps.say(note("step.standard", name=standards.STANDARDS.get(key, series.name)))
    return replace(data, standard=curve.at(positions), standard_curve=curve)


def _usable(stack: Stack, data: Prepared, plan: Plan, left_out: Mask) -> Mask:
    """Which values enter the fit, with a word on those that do not."""
    labels, findings = data.axis.labels, stack.findings

    def named(marked: Mask) -> tuple[str, ...]:
        names = [labels[row] for row in np.flatnonzero(marked)]
        return tuple(names if len(names) <= 6 else [*names[:4], "…", names[-1]])

    if left_out.any():
        stack.steps.say(note("step.left_out", labels=named(left_out)))
    missing = np.isnan(data.observed) & ~left_out
    findings.add_rows(
        missing, lambda i, row: note("data.missing", row=row, labels=named(missing[i]))
    )
    usable = ~(missing | left_out | _closing(stack, data))
    if data.standard is not None and (beyond := np.isnan(data.standard) & ~left_out).any():
        findings.say(warning("standard.short", row=int(beyond.argmax()), labels=named(beyond)))
        usable &= ~beyond
    if plan.law.log_scale and not plan.estimator.counts_deaths:
        zero = usable & (data.observed <= 0)
        findings.add_rows(
            zero, lambda i, row: warning("data.no_logarithm", row=row, labels=named(zero[i]))
        )
        usable &= ~zero
    if math.isinf(data.axis.widths[-1]):
        if not stack.series[0].axis.widths[-1]:
            findings.say(warning("data.taken_as_open", row=len(labels) - 1, label=labels[-1]))
        usable[:, -1] &= _open_group(plan.law, data, usable[:, -1], findings)
    findings.add(~usable.any(axis=1), lambda _: Refusal("prepare.empty"))
    return usable


def _open_group(law: Model, data: Prepared, usable: Mask, findings: Findings) -> bool:
    """Whether the open last group can be fitted, with a word on how."""
    row, label, observation = len(data.axis) - 1, data.axis.labels[-1], law.observed(data)
    if observation.of_mean is None:
        said = note("data.open_group", row=row, label=label, width=data.widths[-1])
    elif observation.open_to is None:
        said = note("data.open_group_unused", row=row, label=label)
    else:
        return True
    findings.add(usable.copy(), lambda _: said)
    return observation.of_mean is None


def _closing(stack: Stack, data: Prepared) -> Mask:
    """The probability of 1 that closes a life table is a convention, which no law follows."""
    closing = np.zeros(data.observed.shape, dtype=bool)
    first, last = stack.series[0], len(data.axis) - 1
    if measure_of(first).kind == "probabilities" and len(first.axis) - 1 in data.source_rows[last]:
        closing[:, last] = [one.values[-1] == measure_of(one).per for one in stack.series]
        said = note("data.closing", row=last, label=data.axis.labels[last])
        stack.findings.add(closing[:, last], lambda _: said)
    return closing


def _say_assumed(stack: Stack, recipe: Recipe) -> None:
    series = stack.series
    stack.findings.add(
        rests_on_a_guess(series[0], recipe), lambda i: measure_of(series[i]).assumption
    )


def _parts(stack: Stack, data: Prepared, usable: Mask, origin: float | None) -> Iterator[Part]:
    def part(members: Indices, table: Prepared | None) -> Part:
        said = (found.take(members) for found in (stack.steps, stack.findings, stack.findings))
        return Part(members, table, *said)

    refused = stack.findings.refused
    if refused.any():
        yield part(np.flatnonzero(refused), None)
    alive = np.flatnonzero(~refused)
    patterns = np.zeros(len(alive), dtype=np.intp)
    if (usable[alive] != usable[alive[:1]]).any():
        patterns = np.unique(usable[alive], axis=0, return_inverse=True)[1].ravel()
    for pattern in range(patterns.max(initial=-1) + 1):
        members = alive[patterns == pattern]
        used = usable[members[0]]
        start = float(data.positions[used][0]) if origin is None else origin
        table = data if len(members) == len(usable) else data.pick(members)
        yield part(members, replace(table, used=used, origin=start))


def refused_part(count: int, reason: Message) -> Part:
    """`count` series that all have the same refusal."""
    findings = Findings(count)
    findings.say(reason)
    return Part(np.arange(count), None, Findings(count), findings, findings)
