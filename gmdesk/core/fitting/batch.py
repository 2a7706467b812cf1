"""One recipe on many series, fitted as arrays. A bad series is refused and stops nothing."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from gmdesk.core.cancellation import check_in, listening
from gmdesk.core.checks.data import OF_THE_DATA
from gmdesk.core.checks.findings import Indices
from gmdesk.core.fitting import goodness
from gmdesk.core.fitting.fitted_measure import stacking_key, stacks_by_values
from gmdesk.core.fitting.plan import Plan, plan_of
from gmdesk.core.fitting.preparation import NO_OTHERS, Part, prepare_stack, refused_part
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.result import Fit
from gmdesk.core.fitting.stacked import Estimates, estimate
from gmdesk.core.messages import Message, Refusal
from gmdesk.core.progress import Progress, paced, silent
from gmdesk.core.series import Axis, Series
from gmdesk.core.series.measure import measures_of
from gmdesk.core.series.partners import Pairing
from gmdesk.core.verdict import GRADES, Verdict
from gmdesk.core.verdict.merit import REFUSED

_VALUES_AT_ONCE = 24_000
"""Enough to make numpy's loops long, and few enough to stay in the processor's cache."""

_Member = TypeVar("_Member")


class Batch:
    """Arrays have a line for each series, in the order given, and NaN where it was refused."""

    def __init__(
        self, series: Sequence[Series], recipe: Recipe, plan: Plan, pairing: Pairing
    ) -> None:
        count = len(series)
        self.series = tuple(series)
        self.recipe = recipe
        self.law = plan.law
        self.estimator = plan.estimator
        self.parameter_keys = plan.keys
        self.free = plan.free
        self.parameters = np.full((count, len(self.parameter_keys)), np.nan)
        self.sse = np.full(count, np.nan)
        self.r2 = np.full(count, np.nan)
        self.worst_percent = np.full(count, np.nan)
        self.by_group_error = np.full(count, np.nan)
        self.error = np.full(count, np.nan)
        """In per cent, on the table's own scale."""
        self.ranks = np.full(count, len(GRADES), dtype=np.intp)
        """The place of each verdict in `GRADES`; past the last where the series was refused."""
        self.standings, self.scores = np.full(count, REFUSED), np.full(count, np.inf)
        """To choose among laws: see `merit`."""
        self.origins = np.full(count, np.nan)
        self.steps = np.full(count, np.nan)
        self.row_counts = np.zeros(count, dtype=np.intp)
        self.refused = np.zeros(count, dtype=bool)
        self.warning_counts = np.zeros(count, dtype=np.intp)
        self._plan, self._pairing = plan, pairing
        self._outcomes: list[_Outcome] = []
        self._places = np.zeros((count, 2), dtype=np.intp)

    @classmethod
    def gathered(cls, fits: Sequence[tuple["Batch", int]]) -> "Batch":
        """Series of batches with one recipe, by their numbers there, without fitting again."""
        first = fits[0][0]
        whole = cls([b.series[i] for b, i in fits], first.recipe, first._plan, first._pairing)
        numbers: dict[Batch, list[tuple[int, int]]] = {}
        for line, (batch, index) in enumerate(fits):
            numbers.setdefault(batch, []).append((line, index))
        for batch, pairs in numbers.items():
            check_in()
            lines, indices = np.array(pairs).T
            for name, values in vars(batch).items():
                if isinstance(values, np.ndarray):
                    getattr(whole, name)[lines] = values[indices]
            whole._places[lines, 0] += len(whole._outcomes)
            whole._outcomes += batch._outcomes
        return whole

    def __len__(self) -> int:
        return len(self.series)

    def refusal(self, index: int) -> Message | None:
        outcome, member = self._find(index)
        return outcome.part.findings.refusal(member)

    def messages(self, index: int) -> tuple[Message, ...]:
        """The same as those of the series' own fit; none if it was refused."""
        outcome, member = self._find(index)
        return () if self.refused[index] else outcome.part.findings.messages(member)

    def verdict(self, index: int) -> Verdict | None:
        """That of the series' own fit; none if it was refused."""
        outcome, member = self._find(index)
        if self.refused[index] or outcome.estimates is None:
            return None
        return outcome.estimates.verdicts[member]

    def doubts_of_data(self, index: int) -> list[Message]:
        """The data checks' warnings, which may show why a series was refused."""
        outcome, member = self._find(index)
        said = outcome.part.findings.messages(member)
        return [m for m in said if m.code in OF_THE_DATA]

    def fit(self, index: int) -> Fit:
        """The whole fit of one series, without fitting again. Raises its `Refusal`."""
        outcome, member = self._find(index)
        data = outcome.part.single(member)
        assert outcome.estimates is not None
        recipe = self._pairing.recipe_for(self.series[index], self.recipe)
        return outcome.estimates.fit(member, data, recipe)

    def stack(self, index: int) -> tuple[Part, Estimates, int]:
        """The stack in which a series was fitted, and its line there."""
        outcome, member = self._find(index)
        assert outcome.estimates is not None
        return outcome.part, outcome.estimates, member

    def _find(self, index: int) -> tuple["_Outcome", int]:
        outcome, member = self._places[index].tolist()
        return self._outcomes[outcome], member

    def _record(self, lines: Indices, outcome: "_Outcome") -> None:
        part, estimates = outcome.part, outcome.estimates
        self._places[lines, 0], self._places[lines, 1] = len(self._outcomes), np.arange(len(lines))
        self._outcomes.append(outcome)
        self.refused[lines] = refused = part.findings.refused
        self.warning_counts[lines] = np.where(refused, 0, part.findings.tally("warning"))
        if estimates is not None and part.data is not None:
            self.parameters[lines] = estimates.parameters
            fitted = lines[~refused]
            self.origins[fitted], self.steps[fitted] = part.data.origin, part.data.step
            self.row_counts[fitted] = len(part.data.axis)
            self.standings[fitted], self.scores[fitted] = (v[~refused] for v in estimates.merits)
            self.ranks[fitted] = estimates.verdicts.ranks[~refused]
            with np.errstate(all="ignore"):
                measures = goodness.summary(part.data, estimates.fitted)
            measures["error"] = estimates.verdicts.misfit.error
            for name, values in measures.items():
                getattr(self, name)[lines] = np.where(
                    np.isfinite(values) & ~refused, values, np.nan
                )


@dataclass(frozen=True, eq=False)
class _Outcome:
    part: Part
    estimates: Estimates | None


def fit_batch(
    series: Sequence[Series],
    recipe: Recipe,
    others: Mapping[str, Series] = NO_OTHERS,
    anchor: Series | None = None,
    progress: Progress = silent,
) -> Batch:
    """Fit every series. Only a recipe that could fit none at all raises `Refusal`.

    `anchor` is the series that the recipe was made on. With it, a divisor, an exposure or an added
    series follows each series by its keys, among `others` and the batch. A standard never does.
    """
    plan, pairing = plan_of(recipe), Pairing(anchor, others, series)
    batch, done = Batch(series, recipe, plan, pairing), 0
    with listening(lambda: progress(done / len(series))):
        for lines in _chunks(series, plan):
            chunk = [series[line] for line in lines.tolist()]
            try:
                parts = prepare_stack(chunk, recipe, plan, others, pairing.partner)
            except Refusal as refusal:
                parts = iter([refused_part(len(chunk), refusal.message)])
            for part in parts:
                progress(done / len(series))
                batch._record(lines[part.members], _Outcome(part, _estimated(plan, part)))
                done += len(part.members)
    progress(1.0)
    return batch


def by_recipe(pairs: Iterable[tuple[_Member, Recipe]]) -> list[tuple[Recipe, list[_Member]]]:
    """Each different recipe, with those that it was paired with."""
    groups: dict[Hashable, tuple[Recipe, list[_Member]]] = {}
    last, members = None, list[_Member]()
    for member, recipe in pairs:
        if recipe is not last:
            chosen = recipe.law, recipe.estimator, recipe.standard, recipe.exposure
            key = *chosen, recipe.preparation, tuple(recipe.settings.items())
            last, members = recipe, groups.setdefault(key, (recipe, []))[1]
        members.append(member)
    return list(groups.values())


def _estimated(plan: Plan, part: Part) -> Estimates | None:
    if part.data is None:
        return None
    try:
        return estimate(plan, part.data, part.findings)
    except Refusal as refusal:
        part.findings.say(refusal.message)
        return None


def _chunks(series: Sequence[Series], plan: Plan) -> Iterator[Indices]:
    """The numbers of series that can be stacked, a few thousand values at a time."""
    by_object: dict[tuple[int, Hashable], list[int]] = {}
    measures_of(series)
    model = None  # a series whose key holds for any other with its axis and measure
    for line, one in enumerate(paced(series, lambda _: check_in())):
        if not (model and one.axis is model.axis and one.known_measure is model.known_measure):
            lines = by_object.setdefault((id(one.axis), stacking_key(one, plan)), [])
            model = None if stacks_by_values(one.axis, plan) else one
        lines.append(line)
    alike: dict[tuple[Axis, Hashable], list[int]] = {}
    for (_, kind), lines in by_object.items():
        alike.setdefault((series[lines[0]].axis, kind), []).extend(lines)
    starts = 4 ** sum(rule.key in plan.free for rule in plan.law.rules) * (plan.law.finalists or 1)
    for (axis, _), lines in alike.items():
        pieces = -(-len(lines) * max(len(axis), 1) * starts // _VALUES_AT_ONCE)
        yield from np.array_split(np.array(lines), min(pieces, len(lines)))
