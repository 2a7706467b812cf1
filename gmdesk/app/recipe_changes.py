"""Small changes to recipes, and how a result joins the project."""

from collections.abc import Mapping
from dataclasses import replace

from gmdesk.core.estimators import ESTIMATORS
from gmdesk.core.fitting.recipe import Preparation, Recipe, Setting
from gmdesk.core.fitting.suggest import suggest
from gmdesk.core.laws import LAWS
from gmdesk.core.series import Series
from gmdesk.core.series.measure import measure_of
from gmdesk.core.series.partners import Pairing
from gmdesk.files.project.links import kept_copies, named_by, renaming
from gmdesk.files.project.model import Project


def offer(
    series: Series,
    previous: Series | None,
    recipe: Recipe,
    others: Mapping[str, Series],
    *,
    suggested: bool,
) -> tuple[Recipe, bool]:
    """A recipe for a series that has none, and whether it is the suggestion.

    What the user chose for the series just left goes on to a like one, less what was particular to
    it, and with this one's own divisor or population. If its `recipe` was still `suggested`, they
    chose only its steps.
    """
    chosen = steps_of(recipe) if suggested else recipe
    untouched = suggested and chosen == Recipe()
    carried = None if previous is None or untouched else _carried(series, previous, chosen, others)
    if carried and not suggested:
        return carried, False
    return suggest(series, carried or Recipe(), others), True


def _carried(
    series: Series, previous: Series, recipe: Recipe, others: Mapping[str, Series]
) -> Recipe | None:
    own, theirs = measure_of(series), measure_of(previous)
    if (series.axis, own.kind, own.per) != (previous.axis, theirs.kind, theirs.per):
        return None
    symbols = {parameter.key for parameter in LAWS[recipe.law].parameters}

    def general(one: Recipe) -> Recipe:
        settings = {key: value for key, value in one.settings.items() if key not in symbols}
        return replace(one, preparation=replace(one.preparation, left_out=()), settings=settings)

    pairing = Pairing(previous, others, ())
    partners = [others.get(key) for key in named_by(replace(recipe, standard=None))]
    if not all(one and pairing.partner(series, one) not in (None, series) for one in partners):
        return None
    if general(recipe) == general(suggest(previous)):
        return None
    return pairing.recipe_for(series, general(recipe))


def steps_of(recipe: Recipe) -> Recipe:
    """The steps that make other values of a series, and which a suggestion never takes itself."""
    how = recipe.preparation
    steps = Preparation(
        spread_unknown=how.spread_unknown,
        add=how.add,
        regroup=how.regroup,
        divide_by=how.divide_by,
        shares=how.shares,
    )
    return Recipe(preparation=steps, exposure=recipe.exposure)


def only_steps_differ(before: Recipe, after: Recipe) -> bool:
    """Whether a change says what is to be fitted, and leaves the choice of how."""

    def rest(one: Recipe) -> object:
        how = one.preparation
        rows = how.ages, how.divisor, how.first, how.last, how.cumulation, how.left_out
        return one.law, one.estimator, dict(one.settings), one.standard, rows

    return rest(before) == rest(after)


def with_kept(
    project: Project, series: Series, recipe: Recipe | None, others: tuple[Series, ...]
) -> Project:
    originals = {one.id: one for one in (series, *others)}
    copies = kept_copies(originals.values(), {kept.id for kept in project.derived})
    ids = {key: copy.id for key, copy in zip(originals, copies, strict=True)}
    recipes = dict(project.recipes)
    if recipe:
        recipes[copies[0].id] = renaming(recipe, ids)
    return replace(project, derived=project.derived + copies, current=copies[0].id, recipes=recipes)


def with_setting(recipe: Recipe, key: str, value: Setting | None) -> Recipe:
    """None gives the setting back to the program."""
    settings = {k: v for k, v in {**recipe.settings, key: value}.items() if v is not None}
    return replace(recipe, settings=settings)


def with_estimator(recipe: Recipe, key: str) -> Recipe:
    """Another estimator, without the options and held parameters that it has no use for."""
    law, estimator = LAWS[recipe.law], ESTIMATORS[key]
    usable = {option.key for option in law.options + estimator.options}
    usable |= {p.key for p in law.parameters if p.role == "constant" or estimator.can_hold}
    settings = {k: v for k, v in recipe.settings.items() if k in usable}
    return replace(recipe, estimator=key, settings=settings)
