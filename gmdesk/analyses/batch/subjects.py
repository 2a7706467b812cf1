"""Many series, each with its recipe, as the subjects of any analysis. They are fitted together."""

import copy
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property

import numpy as np

from gmdesk.analyses.declaration import Analysis, Settings
from gmdesk.analyses.fit.advice import Advice, advice_for
from gmdesk.analyses.subject import (
    PICKED_FOR,
    Member,
    Sibling,
    Subject,
    distinguishing_names,
    recipe_doubts,
)
from gmdesk.core.cancellation import listening
from gmdesk.core.checks.findings import refusal_of
from gmdesk.core.fitting.batch import Batch, by_recipe, fit_batch
from gmdesk.core.fitting.preparation import NO_OTHERS
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.fitting.preparer import Preparer
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.result import Fit
from gmdesk.core.fitting.suggest import FirstFit
from gmdesk.core.messages import Message, Refusal, note
from gmdesk.core.progress import Progress, paced, part, silent
from gmdesk.core.series import Floats, Mask, Series
from gmdesk.core.series.neighbours import Neighbours
from gmdesk.core.series.partners import Pairing
from gmdesk.core.series.siblings import guess_year

_MOST_ADVISED, _WORST_ADVISED = 2000, 10
"""Seeking a better law takes many times as long as fitting one. Where more fits than the first
figure need it, it is sought only for the worst of them."""


class Subjects:
    """`recipes` is one for all, or gives one for each series when they are first needed. A
    suggestion may come with its fit, which is then not made again.

    With an `anchor`, the series that a recipe names is the anchor's, and each of the rest gets its
    own counterpart. One that an option names is the anchor's, or else the first series'. `unfit`
    holds, by id, why some series can have no recipe.
    """

    def __init__(
        self,
        series: Sequence[Series],
        recipes: Recipe | Callable[[Progress], Sequence[Recipe | FirstFit]],
        others: Mapping[str, Series] = NO_OTHERS,
        *,
        anchor: Series | None = None,
        remarks: Callable[[Series], Sequence[Message]] = lambda series: series.notes,
        choices: Callable[[Series, Recipe], Sequence[Message]] = lambda series, recipe: (),
        unfit: Mapping[str, Message] | None = None,
        level: float | None = None,
    ) -> None:
        self.series, self.others, self.anchor, self.level = series, others, anchor, level
        self.remarks, self.choices, self.unfit = remarks, choices, unfit or {}
        self.pairing = Pairing(anchor, others, series)
        self._for_options = Pairing(anchor or next(iter(series), None), others, series)
        self.neighbours = Neighbours(others.values)
        self.preparer = Preparer(series, others)
        self._recipes = recipes
        self._fits: MixedBatch | None = None

    def __len__(self) -> int:
        return len(self.series)

    def __getitem__(self, index: int) -> Subject:
        return _InBatch(self, index)

    def fits(self, progress: Progress = silent) -> "MixedBatch":
        """Raises `Refusal` only for a recipe that could fit no series at all."""
        if self._fits is None:
            asked = self._recipes
            if isinstance(asked, Recipe):
                self._fits = MixedBatch(self, [asked] * len(self), progress)
            else:
                with listening(lambda: progress(0.0)):
                    recipes = asked(part(progress, 0.0, 0.95))
                fitted = 0.95 if any(isinstance(one, FirstFit) for one in recipes) else 0.0
                with listening(lambda: progress(fitted)):
                    self._fits = MixedBatch(self, recipes, part(progress, fitted, 1.0))
        return self._fits

    def at_level(self, level: float | None) -> "Subjects":
        """The same series and fits, with intervals at this level."""
        other = copy.copy(self)
        other.level = level
        if self._fits is not None:
            other._fits = copy.copy(self._fits)
            other._fits.subjects = other
        return other

    def together(self, analysis: Analysis) -> Subject:
        """The first series, with all of them as its members."""
        whole, members = self[0], []
        for index, name in enumerate(distinguishing_names(self.series)):
            one = self.series[index]
            own = (
                self[index]
                if analysis.own_recipes
                else Sibling(one, whole.recipe, self.others, whole.series)
            )
            members.append(Member(one.id, name, guess_year(one, one.renamed), own))
        whole.members = members
        return whole

    def settings_for(self, index: int, analysis: Analysis, settings: Settings) -> Settings:
        """The settings with this series' own counterpart of each series that they name."""
        own = {}
        for option in analysis.options:
            if settings.get(option.key + PICKED_FOR):
                continue  # `Subject.named` follows it from there
            if option.kind == "series" and (named := self.others.get(settings.get(option.key, ""))):
                found = self._for_options.partner(self.series[index], named)
                if found is None:
                    raise Refusal("batch.no_counterpart", name=named.name)
                own[option.key] = found.id
        return {**settings, **own} if own else settings


class MixedBatch:
    """The fits of all the subjects, a batch for each recipe, seen in the order of the series."""

    def __init__(
        self, subjects: Subjects, given: Sequence[Recipe | FirstFit], progress: Progress
    ) -> None:
        recipes = [one.recipe if isinstance(one, FirstFit) else one for one in given]
        self._suggested = np.array([isinstance(one, FirstFit) for one in given], dtype=bool)
        self._advice: dict[int, dict[int, Advice | None]] = {}
        self.subjects, self.series, self.recipes = subjects, subjects.series, recipes
        self.batches: list[Batch] = []
        self._lines: list[list[int]] = []
        self._places = np.full((len(subjects), 2), -1)
        lined = enumerate(paced(recipes, part(progress, 0.0, 0.0)))
        pairs = (p for p in lined if self.series[p[0]].id not in subjects.unfit)
        done, count = 0, len(subjects)
        for recipe, lines in by_recipe(pairs):
            stage = part(progress, done / count, (done := done + len(lines)) / count)
            members = [self.series[line] for line in lines]
            self._places[lines, 0], self._places[lines, 1] = len(self._lines), range(len(lines))
            self._lines.append(lines)
            made = [
                (one.batch, one.index)
                for line in lines
                if isinstance(one := given[line], FirstFit) and one.batch is not None
            ]
            self.batches.append(
                Batch.gathered(made)
                if len(made) == len(lines)
                else fit_batch(members, recipe, subjects.others, subjects.anchor, stage)
            )
        self.refused = self.gather(lambda batch: batch.refused) != 0
        self.parameter_keys = tuple({k: None for b in self.batches for k in b.parameter_keys})

    def __len__(self) -> int:
        return len(self.series)

    def gather(self, values: Callable[[Batch], object]) -> Floats:
        """One number for each series, from an array or a number of each batch; NaN for none."""
        found = np.full(len(self), np.nan)
        for batch, lines in zip(self.batches, self._lines, strict=True):
            found[lines] = values(batch)
        return found

    def parameter(self, key: str) -> Floats:
        def column(batch: Batch) -> Floats | float:
            keys = batch.parameter_keys
            return batch.parameters[:, keys.index(key)] if key in keys else np.nan

        return self.gather(column)

    def place(self, index: int) -> tuple[Batch, int]:
        """A series' batch and its number there. Raises why it has no recipe."""
        batch, member = self._places[index].tolist()
        if batch < 0:
            raise refusal_of(self.subjects.unfit[self.series[index].id])
        return self.batches[batch], member

    def fit(self, index: int) -> Fit:
        batch, member = self.place(index)
        return batch.fit(member)

    def suggestions(self, progress: Progress) -> dict[Series, FirstFit]:
        """The fits whose laws were suggested, for another batch of the same series to reuse."""
        lines = paced(np.flatnonzero(self._suggested).tolist(), progress)
        return {self.series[i]: FirstFit(self.recipes[i], *self.place(i)) for i in lines}

    def advice(self, index: int) -> Advice | None:
        """It is sought at once for all the series of a recipe that need it."""
        if not self.advised[index]:
            return None
        batch, member = self.place(index)
        number = int(self._places[index, 0])
        if number not in self._advice:
            weak = np.flatnonzero(self.advised[self._lines[number]]).tolist()
            verdicts = [verdict for i in weak if (verdict := batch.verdict(i))]
            series, subjects = [batch.series[i] for i in weak], self.subjects
            found = advice_for(series, verdicts, batch.recipe, subjects.others, subjects.anchor)
            self._advice[number] = dict(zip(weak, found, strict=True))
        return self._advice[number].get(member)

    @property
    def unadvised(self) -> Message | None:
        """That a better law is not sought for every fit that could do with one."""
        advised, weak = int(self.advised.sum()), int(self._weak.sum())
        return note("batch.some_advised", advised=advised, weak=weak) if advised < weak else None

    @cached_property
    def _weak(self) -> Mask:
        """The fits that are not good, of a law that was not suggested."""
        ranks = self.gather(lambda batch: batch.ranks * bool(batch.free))
        return ~self._suggested & (ranks > 0) & ~self.refused

    @cached_property
    def advised(self) -> Mask:
        """The fits for which a better law is sought."""
        if self._weak.sum() <= _MOST_ADVISED:
            return self._weak
        errors = np.nan_to_num(self.gather(lambda batch: batch.error))
        order = np.lexsort((-errors, -self.gather(lambda batch: batch.ranks), ~self._weak))
        return np.isin(np.arange(len(self)), order[:_WORST_ADVISED])

    def added_warnings(self, index: int) -> list[Message]:
        """The warnings that are not the batch's own: the reader's, and those on the recipe."""
        series, recipe, subjects = self.series[index], self.recipes[index], self.subjects
        said = (*subjects.remarks(series), *subjects.choices(series, recipe))
        return [m for m in (*said, *recipe_doubts(series, recipe)) if m.level != "note"]


class _InBatch(Subject):
    def __init__(self, subjects: Subjects, index: int) -> None:
        series = subjects.series[index]
        remarks = subjects.remarks(series)
        super().__init__(series, None, subjects.others, remarks=remarks, level=subjects.level)
        self._subjects, self._index = subjects, index

    @property
    def recipe(self) -> Recipe:
        if self._recipe is None:
            shared = self._subjects.fits().recipes[self._index]
            self._recipe = self._subjects.pairing.recipe_for(self.series, shared)
        return self._recipe

    @property
    def choices(self) -> Sequence[Message]:
        return self._subjects.choices(self.series, self.recipe)

    @property
    def neighbours(self) -> Neighbours:
        """A batch indexes every series once; for a few, those around each are quicker."""
        return self._subjects.neighbours if len(self._subjects) > 3 else super().neighbours

    @property
    def advice(self) -> Advice | None:
        return self._subjects.fits().advice(self._index)

    def prepared(self, series: Series, recipe: Recipe) -> Prepared:
        if series is not self.series:
            return super().prepared(series, recipe)
        return self._subjects.preparer.prepared(self._index, recipe)

    def data_doubts(self) -> list[Message]:
        """A batch has them of a refused series too, where they may show why."""
        if isinstance(self._outcome, Fit):
            return super().data_doubts()
        if self.series.id in self._subjects.unfit:
            return []
        batch, member = self._subjects.fits().place(self._index)
        return batch.doubts_of_data(member)

    def _fitted(self) -> Fit:
        return self._subjects.fits().fit(self._index)
