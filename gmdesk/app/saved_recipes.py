"""Recipes from a project or a recipe file, for the series of a run."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.messages import Message, Refusal
from gmdesk.core.series import Series
from gmdesk.files.project.links import named_by
from gmdesk.files.project.recipes import Counterparts, read_recipes


@dataclass(frozen=True)
class SavedRecipes:
    """By series id. `unfit` says why a series lacks what its recipe needs."""

    recipes: Mapping[str, Recipe] = field(default_factory=dict)
    unfit: Mapping[str, Message] = field(default_factory=dict)


def from_file(
    path: Path, chosen: Sequence[Series], among: Sequence[Series]
) -> tuple[SavedRecipes, list[Series]]:
    """The file's recipe for each series, and the series that are not another's divisor."""
    portable, counterparts = read_recipes(path)[0], Counterparts(among)
    if portable.measure:
        chosen = [replace(one, correction=portable.correction_for(one)) for one in chosen]
    recipes, unfit = {}, {}
    for series in chosen:
        try:
            recipes[series.id] = counterparts.applied(portable, series)
        except Refusal as refusal:
            recipes[series.id], unfit[series.id] = portable.recipe, refusal.message
    named = {key for own, recipe in recipes.items() if own not in unfit for key in named_by(recipe)}
    rest = [series for series in chosen if series.id not in named or series.id not in unfit]
    return SavedRecipes(recipes, unfit), rest
