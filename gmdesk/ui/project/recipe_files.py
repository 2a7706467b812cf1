"""Saving the current recipe, and applying a saved one to the current series."""

from pathlib import Path

from PySide6.QtWidgets import QInputDialog, QWidget

from gmdesk.core.messages import note, warning
from gmdesk.core.series import Series
from gmdesk.files.project import recipes
from gmdesk.files.project.links import named_by
from gmdesk.text.words import series_name, tr
from gmdesk.ui.state.session import Session


def save(session: Session, series: Series, path: Path) -> None:
    recipe = recipes.portable(series, session.recipe, session.others, series_name(series))
    recipes.write_recipe(path, recipe)
    session.told.emit(note("project.recipe_saved", name=path.name))


def apply(window: QWidget, session: Session, series: Series, path: Path) -> None:
    source = _choose(window, recipes.read_recipes(path), series)
    if source is None:
        return
    recipe = recipes.applied(source, series, session.others.around(series))
    project, said = session.project, source.measure and source.correction_for(series)
    measures = {**project.measures, series.id: said} if said else project.measures
    chosen = {**project.recipes, series.id: recipe}
    session.change(tr("Apply a recipe"), recipes=chosen, measures=measures)
    session.told.emit(note("project.recipe_applied", name=source.name))
    for other in filter(None, map(session.others.get, named_by(recipe))):
        book = other.book or tr("Kept series")
        session.told.emit(note("project.recipe_uses", name=series_name(other), book=book))
    if rows := recipe.preparation.left_out:
        session.told.emit(warning("project.recipe_leaves_out", rows=rows))


def _choose(
    window: QWidget, found: list[recipes.Portable], series: Series
) -> recipes.Portable | None:
    if len(found) == 1:
        return found[0]
    found.sort(key=lambda one: recipes.words(one.keys) != recipes.words(series.keys))
    names = [f"{number}. {one.name}" for number, one in enumerate(found, 1)]
    question = tr("Which of the project’s fits has the recipe that you want?")
    name, accepted = QInputDialog.getItem(window, tr("Apply a recipe"), question, names, 0, False)
    return found[names.index(name)] if accepted else None
