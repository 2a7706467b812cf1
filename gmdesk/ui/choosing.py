"""Small changes to recipes, and how a result joins the project."""

import itertools
from collections.abc import Mapping
from dataclasses import replace

from gmdesk.core.estimators import ESTIMATORS
from gmdesk.core.laws import LAWS
from gmdesk.core.recipe import Recipe, Setting
from gmdesk.core.series import Series
from gmdesk.core.suggest import suggest
from gmdesk.files.project.model import Project


def named_by(recipe: Recipe) -> tuple[str, ...]:
    """The ids of the other series that a recipe uses."""
    steps = recipe.preparation
    return tuple(filter(None, (recipe.standard, recipe.exposure, steps.divide_by, *steps.add)))


def offer(
    series: Series, previous: Series | None, recipe: Recipe, others: Mapping[str, Series]
) -> Recipe:
    """The suggestion, unless the user has just overruled the same one on a like series."""
    suggested = suggest(series)
    if previous is None or previous.axis != series.axis or suggest(previous) != suggested:
        return suggested
    return replace(recipe, preparation=replace(recipe.preparation, left_out=()))


def with_kept(
    project: Project, series: Series, recipe: Recipe | None, others: tuple[Series, ...]
) -> Project:
    """Copies get ids of their own, so that they never hide a series of a workbook."""
    taken = {kept.id for kept in project.derived}
    free = (key for n in itertools.count(1) if (key := f"kept-{n}") not in taken)
    ids = {one.id: next(free) for one in (series, *others)}
    copies = tuple(
        replace(one, id=ids[one.id], book="", sheet="", label_cells=None, value_cells=None)
        for one in (series, *others)
    )
    recipes = dict(project.recipes)
    if recipe:
        steps = recipe.preparation

        def new(key: str | None) -> str | None:
            return ids.get(key, key) if key else None

        added = tuple(ids.get(key, key) for key in steps.add)
        recipes[copies[0].id] = replace(
            recipe,
            standard=new(recipe.standard),
            exposure=new(recipe.exposure),
            preparation=replace(steps, divide_by=new(steps.divide_by), add=added),
        )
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
