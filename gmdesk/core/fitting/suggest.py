"""The recipe to offer for a series, and what becomes of a recipe when its law is changed."""

import math
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from gmdesk.core.cancellation import listening
from gmdesk.core.checks.findings import Indices
from gmdesk.core.fitting.batch import Batch, fit_batch
from gmdesk.core.fitting.candidates import Candidate, Outline, tiers_for
from gmdesk.core.fitting.fitted_measure import ages_of, prepared_measure
from gmdesk.core.fitting.plan import law_of, plan_of, setting_keys
from gmdesk.core.fitting.preparation import NO_OTHERS
from gmdesk.core.fitting.recipe import Cumulation, Recipe, Setting
from gmdesk.core.laws import LAWS
from gmdesk.core.laws.model import Model
from gmdesk.core.progress import Progress, paced, part, silent
from gmdesk.core.series import Series
from gmdesk.core.series.measure import measure_of, measures_of
from gmdesk.core.series.open_end import ends_open
from gmdesk.core.verdict import GRADES
from gmdesk.core.verdict.merit import REFUSED, score_of

_AS_READ = Recipe()
_SERIES_AT_ONCE = 2000
_SPARSE = 500


@dataclass(frozen=True, eq=False)
class FirstFit:
    """A suggestion with the fit that it gave: number `index` of `batch`, unless none could be."""

    recipe: Recipe
    batch: Batch | None = None
    index: int = 0


def suggest(
    series: Series, base: Recipe = _AS_READ, others: Mapping[str, Series] = NO_OTHERS
) -> Recipe:
    return first_fits([series], base, others)[0].recipe


def first_fits(
    series: Sequence[Series],
    base: Recipe = _AS_READ,
    others: Mapping[str, Series] = NO_OTHERS,
    anchor: Series | None = None,
    progress: Progress = silent,
) -> list[FirstFit]:
    """For each series, the best of the candidates for what it measures.

    The steps of `base` are kept, and its exposure. Its cumulation only tells whether the values
    are a running sum. `others` and `anchor` are those of `fit_batch`.
    """
    starting = part(progress, 0.0, 0.0)
    with listening(partial(starting, 0.0)):
        measures_of(series)
    alike: dict[Hashable, list[int]] = {}
    for line, one in enumerate(paced(series, starting)):
        measure = measure_of(one)
        said = measure.kind, measure.per, measure.column, measure.subject, measure.assumed
        outline = _ends(one), ends_open(one), _is_sparse(one)
        alike.setdefault((one.axis, said, outline), []).append(line)
    found: dict[int, FirstFit] = {}
    fit = partial(
        fit_batch,
        others=others,
        anchor=anchor,
        progress=lambda _: progress(len(found) / len(series)),
    )
    for group in alike.values():
        for start in range(0, len(group), _SERIES_AT_ONCE):
            lines = group[start : start + _SERIES_AT_ONCE]
            contest = _Contest([series[line] for line in lines], base, fit)
            found.update(zip(lines, contest.run(), strict=True))
    return [found[line] for line in range(len(series))]


def _is_sparse(series: Series) -> bool:
    measure = measure_of(series)
    small = measure.adds_up and np.nansum(series.values) * measure.unit < _SPARSE
    return bool(small and not (series.values % 1 > 0).any())


def _ends(series: Series) -> tuple[int, int]:
    """The first row with a value, and the one after the last."""
    present = np.flatnonzero(np.isfinite(series.values))
    return (int(present[0]), int(present[-1]) + 1) if len(present) else (0, 0)


class _Contest:
    """The candidates, tried on series that share their rows and their measure."""

    def __init__(
        self,
        series: list[Series],
        base: Recipe,
        fit: Callable[[list[Series], Recipe], Batch],
    ) -> None:
        how = base.preparation
        summed = how.cumulation in ("already", "decumulate")
        how = replace(
            how,
            divide_by=base.exposure or how.divide_by,
            cumulation="decumulate" if summed else "none",
        )
        first = series[0]
        bare = not any(first.axis.widths) and not measure_of(first).adds_up
        if bare and how.ages == "auto" and ages_of(first) == "completed":
            how = replace(how, ages="completed")
        self._series, self._how, self._fit = series, how, fit
        self._outline = Outline(
            prepared_measure(first, Recipe(preparation=how, exposure=base.exposure)),
            _within(first.axis.starts[slice(*_ends(first))], how.first, how.last),
            first.axis.kind == "year",
            ends_open(first) and _ends(first)[1] == len(first.axis) and how.last is None,
            _is_sparse(first),
        )
        # Rows of zeros cannot give a curve its shape.
        self._filled = np.count_nonzero(np.nan_to_num([one.values for one in series]), axis=1)
        self._standings = np.full(len(series), REFUSED)
        self._scores = np.full(len(series), np.inf)
        self._enough = np.zeros(len(series), dtype=np.intp)
        last_resort = Candidate("exponential", cumulation=how.cumulation).recipe(how)
        self._best = [FirstFit(last_resort)] * len(series)

    def run(self) -> list[FirstFit]:
        tiers = (
            tiers_for(self._outline, self._how.cumulation == "decumulate")
            if self._outline.starts
            else []
        )
        for tier in tiers:
            waiting = self._standings > self._enough
            if not waiting.any():
                break
            self._scores[:] = -np.inf  # the tiers before keep their place on an equal verdict
            for candidate in tier:
                self._try(candidate, np.flatnonzero(waiting))
        return self._best

    def _try(self, candidate: Candidate, lines: Indices) -> None:
        recipe = candidate.recipe(self._how)
        plan, how = plan_of(recipe), recipe.preparation
        free = 0 if plan.law.interpolates else len(plan.free)
        rows = len(_within(self._outline.starts, how.first, how.last))
        needed = free + max(1, free // 3)
        if rows < needed:
            return
        at_best = score_of(0.0, rows, free)
        lines = lines[self._filled[lines] >= needed]
        lines = lines[(self._standings[lines] > 0) | (self._scores[lines] > at_best)]
        if not len(lines):
            return
        series = [self._series[line] for line in lines.tolist()]
        batch = self._fit(series, recipe)
        standings, scores = batch.standings, batch.scores
        equal = (standings == self._standings[lines]) & (scores < self._scores[lines])
        for index in np.flatnonzero((standings < self._standings[lines]) | equal).tolist():
            line = lines[index]
            self._best[line] = FirstFit(recipe, batch, index)
            self._enough[line] = list(GRADES).index(candidate.enough)
            self._standings[line], self._scores[line] = standings[index], scores[index]


def _within(
    starts: tuple[float, ...], first: float | None, last: float | None
) -> tuple[float, ...]:
    low, high = -math.inf if first is None else first, math.inf if last is None else last
    return tuple(start for start in starts if low - 1e-6 <= start <= high + 1e-6)


def with_law(series: Series, recipe: Recipe, law_key: str) -> Recipe:
    """The recipe under another law, with whatever still applies."""
    law, old = law_of(law_key), LAWS.get(recipe.law)
    if old is law:
        return recipe
    old = old or law
    chosen = recipe.estimator in law.estimators and recipe.estimator != old.estimators[0]
    how = replace(recipe.preparation, cumulation=_cumulation(series, recipe, old, law))
    if law.ages is not None:
        how = replace(how, ages="auto")
    elif old.ages == "exact" and any(series.axis.widths) and how.cumulation == "none":
        how = replace(how, ages="exact")
    exposure = recipe.exposure if law.takes_exposure else None
    if law.takes_exposure and how.divide_by and not exposure and not how.shares:
        exposure, how = how.divide_by, replace(how, divide_by=None)
    elif old.takes_exposure and recipe.exposure and not law.takes_exposure:
        how = replace(how, divide_by=recipe.exposure)
    same_kind = old.needs_standard and law.needs_standard and old.standard_kind == law.standard_kind
    return Recipe(
        law_key,
        recipe.estimator if chosen else law.first_estimator(exposed=exposure is not None),
        how,
        _kept_settings(recipe, old, law),
        recipe.standard if same_kind else law.default_standard,
        exposure,
    )


def _kept_settings(recipe: Recipe, old: Model, law: Model) -> dict[str, Setting]:
    """Options that both laws have. The same symbol seldom has the same value in another law."""
    symbols = {parameter.key for parameter in (*old.parameters, *law.parameters)}
    constants = {p.key for p in law.parameters if p.role == "constant" and p in old.parameters}
    kept = (set(setting_keys(law)) - symbols) | (constants - {r.key for r in law.rules if r.bounds})
    return {key: value for key, value in recipe.settings.items() if key in kept}


def _cumulation(series: Series, recipe: Recipe, old: Model, law: Model) -> Cumulation:
    """The classical curves follow counts once they are cumulated, and the others as they are."""
    now, kind = recipe.preparation.cumulation, measure_of(series).kind
    if not _of_sums(law):
        return "decumulate" if now in ("already", "decumulate") else "none"
    if not _of_sums(old) and now == "decumulate":
        return "already"
    counts = kind == "counts" and not (recipe.preparation.divide_by or recipe.exposure)
    if now == "none" and counts and not _of_sums(old):
        return "cumulate"
    # These curves only rise or only fall, so they can follow a hump only once it is cumulated.
    if now == "none" and kind == "fertility-rates" and law.key in ("gompertz", "logistic"):
        return "cumulate"
    return now


def _of_sums(law: Model) -> bool:
    """Whether the curve itself can be a running sum, and is not one of what is summed."""
    return law.cumulates and law.observation.of_mean is None
