"""The series ids in a project, and what becomes of them when the sheets are read anew.

Series are found again each time a project opens, perhaps by a release that names or reads them
differently. A saved copy of each one in use says which series was meant.
"""

import contextlib
import itertools
import json
from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.messages import Message, warning
from gmdesk.core.series import Series
from gmdesk.files.project.model import Project
from gmdesk.text.words import series_name

_MOST_LISTED = 10_000
"""Of a longer list, as in a batch of a whole country, the other ids are kept without copies."""
Sharing = Callable[[Series], Iterable[Series]]
"""Gives the series that now lie in the cells of one that was found earlier."""


def named_by(recipe: Recipe) -> tuple[str, ...]:
    """The ids of the other series that a recipe uses."""
    steps = recipe.preparation
    return tuple(filter(None, (recipe.standard, recipe.exposure, steps.divide_by, *steps.add)))


def renaming(recipe: Recipe, ids: Mapping[str, str]) -> Recipe:
    """The recipe with other ids for the series that it uses."""
    steps = recipe.preparation
    return replace(
        recipe,
        standard=_renamed(recipe.standard, ids),
        exposure=_renamed(recipe.exposure, ids),
        preparation=replace(
            steps, divide_by=_renamed(steps.divide_by, ids), add=_renamed(steps.add, ids)
        ),
    )


def _renamed(value: Any, ids: Mapping[str, str]) -> Any:
    if isinstance(value, Mapping):
        return {_renamed(key, ids): _renamed(item, ids) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return type(value)(_renamed(item, ids) for item in value)
    if parts := _parts(value):
        new = _renamed(parts, ids)
        return value if new == parts else json.dumps(new, ensure_ascii=False)
    return ids.get(value, value) if isinstance(value, str) else value


def _parts(value: Any) -> list[Any]:
    """A key made of several things, such as that of a fit's scenarios, is a list in JSON."""
    if isinstance(value, str) and value.startswith('["'):
        with contextlib.suppress(ValueError, RecursionError):
            return list(json.loads(value))
    return []


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
        yield from _texts(_parts(value))
    elif isinstance(value, Mapping | list | tuple):
        for item in value.items() if isinstance(value, Mapping) else value[:_MOST_LISTED]:
            yield from _texts(item)


def _ids_in(project: Project) -> Iterable[str]:
    used = [named_by(recipe) for recipe in project.recipes.values()]
    keyed = [*project.recipes, *project.names, *project.measures]
    named = _texts([project.current, keyed, used, project.settings])
    return dict.fromkeys(named)


def in_use(project: Project, by_id: Mapping[str, Series]) -> tuple[Series, ...]:
    """The series of workbooks that the project names anywhere."""
    return tuple(by_id[key] for key in _ids_in(project) if key in by_id and by_id[key].book)


def kept_copies(series: Iterable[Series], taken: Container[str]) -> tuple[Series, ...]:
    """Copies that belong to no sheet, with ids of their own so that they hide no other series."""
    free = (key for n in itertools.count(1) if (key := f"kept-{n}") not in taken)
    return tuple(
        replace(one, id=next(free), book="", sheet="", label_cells=None, value_cells=None)
        for one in series
    )


def relinked(
    project: Project, copies: tuple[Series, ...], by_id: Mapping[str, Series], sharing: Sharing
) -> tuple[Project, tuple[Message, ...]]:
    """Point the project at today's series; one that is not read as it was is kept whole."""
    strays = [copy for copy in copies if not _alike(copy, by_id.get(copy.id))]
    if not strays:
        return project, ()
    ids = _heirs(strays, sharing)
    lost = [copy for copy in strays if copy.id not in ids]
    kept = kept_copies(lost, by_id)
    ids |= {old.id: new.id for old, new in zip(lost, kept, strict=True)}
    project = _pointed(replace(project, derived=(*project.derived, *kept)), ids)
    names = tuple(series_name(series) for series in kept[:3])
    return project, (warning("project.kept_whole", count=len(kept), names=names),) if kept else ()


def followed(
    project: Project, before: Mapping[str, Series], after: Container[str], sharing: Sharing
) -> Project:
    """After a heading is edited, recipes, names and settings go to the series that it renamed."""
    ids = _heirs(
        [before[key] for key in _ids_in(project) if key not in after and key in before], sharing
    )
    return _pointed(project, ids) if ids else project


def _heirs(strays: list[Series], sharing: Sharing) -> dict[str, str]:
    """For each id, that of the series which now has the same numbers in the same cells."""
    return {
        stray.id: heir.id
        for stray in strays
        for heir in reversed(list(sharing(stray)))
        if _alike(stray, heir)
    }


def _pointed(project: Project, ids: Mapping[str, str]) -> Project:
    return replace(
        project,
        current=_renamed(project.current, ids),
        suggested=_renamed(project.suggested, ids),
        names={ids.get(key, key): name for key, name in project.names.items()},
        measures={ids.get(key, key): said for key, said in project.measures.items()},
        recipes={ids.get(key, key): renaming(r, ids) for key, r in project.recipes.items()},
        settings={key: _renamed(tab, ids) for key, tab in project.settings.items()},
    )


def _alike(copy: Series, found: Series | None) -> bool:
    """Whether two series are the same numbers from the same cells, and so give the same fit."""

    def essence(s: Series) -> object:
        cells = list(s.value_cells or ())
        return s.book, s.sheet, cells, s.axis.kind, s.axis.starts, s.axis.widths, s.unknown

    return (
        found is not None
        and essence(copy) == essence(found)
        and np.array_equal(copy.values, found.values, equal_nan=True)
    )
