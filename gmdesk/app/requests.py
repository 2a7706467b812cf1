"""From what was asked for to a recipe. What was left unsaid is suggested; nothing is swapped."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from gmdesk.analyses.batch.subjects import Subjects
from gmdesk.analyses.declaration import Analysis, Settings
from gmdesk.analyses.registry import ANALYSES
from gmdesk.app.saved_recipes import SavedRecipes
from gmdesk.core.fitting.plan import law_of, setting_keys
from gmdesk.core.fitting.recipe import Cumulation, Preparation, Recipe, Setting
from gmdesk.core.fitting.single import why_not
from gmdesk.core.fitting.suggest import FirstFit, first_fits, with_law
from gmdesk.core.folding import fold
from gmdesk.core.laws import LAWS
from gmdesk.core.laws.model import Model
from gmdesk.core.messages import Message, Refusal, note, warning
from gmdesk.core.progress import Progress, paced, part
from gmdesk.core.series import Series
from gmdesk.core.series.labels import parse_age, parse_year
from gmdesk.core.series.measure import measure_of, measures_of

_JUST_UNDER = 1e-4


@dataclass(frozen=True)
class RecipeRequest:
    """None is left to the suggestion when there is no law, and otherwise to the law's default."""

    law: str | None = None
    estimator: str | None = None
    cumulation: Cumulation | None = None
    settings: Mapping[str, Setting] = field(default_factory=dict)
    standard: str | None = None
    exposure: str | None = None
    first: float | None = None
    last: float | None = None
    saved: SavedRecipes = field(default_factory=SavedRecipes)
    """These stand in for the suggestion."""
    suggested: Mapping[Series, FirstFit] = field(default_factory=dict)
    """What this same request has given before, which need not be sought again."""

    def subjects(
        self,
        series: Sequence[Series],
        others: Mapping[str, Series],
        remarks: Callable[[Series], Sequence[Message]],
        level: float | None = None,
    ) -> Subjects:
        """An exposure is the first series' own, and each of the rest gets its counterpart."""
        return Subjects(
            series,
            lambda progress: self._recipes(series, others, progress),
            others,
            anchor=series[0] if self.exposure else None,
            remarks=remarks,
            choices=self._choices,
            unfit=self.saved.unfit,
            level=level,
        )

    def _recipes(
        self, series: Sequence[Series], others: Mapping[str, Series], progress: Progress
    ) -> list[Recipe | FirstFit]:
        saved = self.saved.recipes
        new = [one for one in series if one.id not in saved and one not in self.suggested]
        fresh = iter(self._fresh(new, others, progress))
        return [
            self._granted(saved[s.id]) if s.id in saved else self.suggested.get(s) or next(fresh)
            for s in series
        ]

    def _fresh(
        self, series: Sequence[Series], others: Mapping[str, Series], progress: Progress
    ) -> list[Recipe | FirstFit]:
        if self.law is not None:
            law = law_of(self.law)
            estimator = law.first_estimator(exposed=self.exposure is not None)
            recipe = self._granted(Recipe(law.key, estimator, standard=law.default_standard))
            per_person = "probabilities" in law.measures or law.of_growth
            if self.cumulation and not per_person:
                return [recipe] * len(series)
            measures_of(series)
            suited = _per_person if per_person else _as_it_can_be_read
            return [suited(one, recipe) for one in paced(series, part(progress, 0.0, 0.0))]
        if self.standard or self.settings or self.estimator or self.cumulation:
            return [self._granted(recipe) for recipe in self._allowed(series, others, progress)]
        anchor = series[0] if self.exposure and series else None
        return list(first_fits(series, self._base(), others, anchor, progress))

    def _base(self) -> Recipe:
        return Recipe(
            preparation=Preparation(first=self.first, last=self.last), exposure=self.exposure
        )

    def _allowed(
        self, series: Sequence[Series], others: Mapping[str, Series], progress: Progress
    ) -> Iterator[Recipe]:
        """The suggestions, or where the flags are not for that law, the first that they are for.

        Cumulating, and settings that Makeham's law has, ask for that law.
        """
        if self.exposure:
            yield from [Recipe("makeham-hazard", "poisson")] * len(series)
            return
        allowed = [key for key in ("makeham", *LAWS) if self._allows(LAWS[key])]
        if allowed[:1] == ["makeham"] and (self.cumulation or self.settings):
            allowed = ["makeham"]
        firsts = first_fits(series, self._base(), others, progress=progress)
        for one, first in zip(series, firsts, strict=True):
            own = not allowed or first.recipe.law in allowed
            yield first.recipe if own else with_law(one, first.recipe, allowed[0])

    def _granted(self, recipe: Recipe) -> Recipe:
        law, how = LAWS[recipe.law], recipe.preparation
        if self.standard and not law.needs_standard:
            raise Refusal("cli.idle-standard", law=law.title)
        if self.exposure and not law.takes_exposure:
            raise Refusal("cli.idle-exposure", law=law.title)
        if self.first is not None or self.last is not None:
            how = replace(how, first=self.first, last=self.last)
        return Recipe(
            law.key,
            self.estimator or recipe.estimator,
            replace(how, cumulation=self.cumulation or how.cumulation),
            {**recipe.settings, **self.settings},
            self.standard or recipe.standard,
            self.exposure or recipe.exposure,
        )

    def _choices(self, series: Series, recipe: Recipe) -> list[Message]:
        """What was decided for the user."""
        if series.id in self.saved.recipes:
            return [note("cli.saved-recipe")]
        if not self.law:
            return [note("cli.suggested", law=LAWS[recipe.law].title)]
        guessed = recipe.preparation.cumulation == "already" and not self.cumulation
        return [warning("cli.taken-as-cumulated")] if guessed else []

    def _allows(self, law: Model) -> bool:
        bundled = self.standard in ("booth", "brass")
        return (
            self.estimator in (None, *law.estimators)
            and (law.cumulates or not self.cumulation)
            and set(self.settings) <= set(setting_keys(law))
            and (law.needs_standard or not self.standard)
            and (law.default_standard == self.standard or not bundled)
        )


def _per_person(series: Series, recipe: Recipe) -> Recipe:
    """A law of probabilities has no room for rates per 1 000, nor one of growth for per cent."""
    measure = measure_of(series)
    foreign = LAWS[recipe.law].of_growth and (measure.kind != "growth-rates" or measure.assumed)
    per = 1.0 if recipe.exposure or foreign else measure.per
    return (
        recipe
        if per == 1
        else replace(recipe, preparation=replace(recipe.preparation, divisor=per))
    )


def _as_it_can_be_read(series: Series, recipe: Recipe) -> Recipe:
    """Take cumulated values as such, where only that lets the estimator apply.

    Groups such as 12-14, 15-19, 20-24 are evenly spaced at their ends, and not at their middles.
    """
    if measure_of(series).kind != "cumulated" or len(set(series.axis.widths)) < 2:
        return recipe
    already = replace(recipe, preparation=replace(recipe.preparation, cumulation="already"))
    before, after = (why_not(series, one).get(recipe.estimator) for one in (recipe, already))
    return already if before and not after else recipe


def checked(key: str, settings: Settings) -> tuple[Analysis, Settings]:
    """An analysis and its settings as a program gave them, or a refusal that lists what exists."""
    if key not in ANALYSES:
        raise Refusal("cli.no-analysis", key=key, known=", ".join(ANALYSES))
    options = {option.key: option for option in ANALYSES[key].options}
    for name, value in settings.items():
        if name not in options:
            raise Refusal("cli.no-option", analysis=key, key=name, known=", ".join(options) or "-")
        option, (low, high) = options[name], options[name].bounds
        if option.kind == "choice" and value not in option.choices:
            known = ", ".join(option.choices)
            raise Refusal("cli.bad-option", key=name, value=str(value), known=known)
        number = isinstance(value, int | float) and low <= value <= high
        if option.kind in ("integer", "number") and not number:
            raise Refusal("cli.bad-option", key=name, value=str(value), known=f"{low:g} … {high:g}")
    return ANALYSES[key], settings


def bound(label: str | None, series: Sequence[Series], *, last: bool) -> float | None:
    """Where the rows to fit begin or end: at a row's own label, or at any age or year."""
    if label is None:
        return None
    axis = series[0].axis
    for own, start in zip(axis.labels, axis.starts, strict=True):
        if fold(own) == fold(label):
            return start
    if axis.kind == "year" and (year := parse_year(label)) is not None:
        return year + 1 - _JUST_UNDER if last and label.strip().isdigit() else year
    if axis.kind != "year" and (span := parse_age(label)) is not None:
        if last and span.width:
            return None if math.isinf(span.width) else span.start + span.width - _JUST_UNDER
        return span.start
    raise Refusal("cli.bad-label", label=label, first=axis.labels[0], last=axis.labels[-1])
