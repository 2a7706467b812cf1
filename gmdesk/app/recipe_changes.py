"""Small changes to recipes, and how a result joins the project."""

from collections.abc import Mapping
from dataclasses import replace

from gmdesk.core.estimators import ESTIMATORS
from gmdesk.core.fitting.recipe import Recipe, Setting
from gmdesk.core.fitting.suggest import suggest
from gmdesk.core.laws import LAWS
from gmdesk.core.series import Series
from gmdesk.core.series.partners import Pairing
from gmdesk.files.project.links import kept_copies, named_by, renaming
from gmdesk.files.project.model import Project


def offer(
    series: Series, previous: Series | None, recipe: Recipe, others: Mapping[str, Series]
) -> Recipe:
    """The suggestion, unless the user has just overruled the same one on a like series.

    Then their choice goes on, less what was particular to that series, and with this one's own
    divisor or population.
    """
    suggested = suggest(series)
    if previous is None or previous.axis != series.axis or recipe == suggested:
        return suggested
    if recipe == (usual := suggest(previous)) or usual != suggested:
        return suggested
    recipe = replace(recipe, preparation=replace(recipe.preparation, left_out=()))
    pairing = Pairing(previous, others, ())
    partners = [others.get(key) for key in named_by(replace(recipe, standard=None))]
    if not all(one and pairing.partner(series, one) not in (None, series) for one in partners):
        return suggested
    symbols = {parameter.key for parameter in LAWS[recipe.law].parameters}
    return replace(
        pairing.recipe_for(series, recipe),
        settings={key: value for key, value in recipe.settings.items() if key not in symbols},
    )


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
