"""A recipe taken from one census to the next, in a file of its own or from a saved project."""

import functools
import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from gmdesk.core import folding
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.messages import Refusal
from gmdesk.core.series import SEPARATOR, Series
from gmdesk.core.series.measure import Correction
from gmdesk.core.series.standards import STANDARDS
from gmdesk.files.project import archive, values
from gmdesk.files.project.links import named_by, renaming
from gmdesk.text.words import say, series_name
from gmdesk.version import VERSION

Keys = tuple[tuple[str, str], ...]
_KIND = "gmdesk recipe"
_MOST_BYTES = 2**20
fold = functools.lru_cache(maxsize=4096)(folding.fold)


@dataclass(frozen=True)
class Portable:
    """A recipe with the keys of its own series, and those of each series that it names."""

    name: str
    recipe: Recipe
    keys: Keys
    others: Mapping[str, Keys]
    apart: tuple[str, ...]
    """The others that came from another workbook. The rest are never sought in another census."""
    measure: Correction | None = None
    """What the user said that the series measures."""

    def correction_for(self, series: Series) -> Correction | None:
        """The series' own, or else the recipe's, but for the sex, which is each series' own."""
        return series.correction or (self.measure and replace(self.measure, sex=None))


def portable(series: Series, recipe: Recipe, by_id: Mapping[str, Series], name: str) -> Portable:
    others = {key: by_id[key].keys for key in named_by(recipe) if key in by_id}
    apart = tuple(key for key in others if not series.book or by_id[key].book != series.book)
    return Portable(name, recipe, series.keys, others, apart, series.correction)


def write_recipe(path: Path, recipe: Portable) -> None:
    head = {"kind": _KIND, "format": values.FORMAT, "gmdesk": VERSION}
    with archive.writing(path) as output:
        output.write(values.dumps(head | values.encode(recipe), indent=1))


def read_recipes(path: Path) -> list[Portable]:
    """The recipe in a recipe file, or those of a project with the current one first."""
    if archive.is_project(path):
        return _of_project(archive.read_project(path, cells=False), path.name)
    with values.reading_errors(path.name):
        with path.open("rb") as stream:
            text = stream.read(_MOST_BYTES)
        if _KIND.encode() not in text:
            raise Refusal("project.not_a_recipe", name=path.name)
        data = json.loads(text)
        values.check_format(data, path.name)
        name, keys = values.decode(str, data["name"]), values.decode(Keys, data["keys"])
        others = values.decode(Mapping[str, Keys], data["others"])
        apart = values.decode(tuple[str, ...], data["apart"])
        said = values.decode_correction(data["measure"]) if data.get("measure") else None
        return [Portable(name, values.decode_recipe(data["recipe"]), keys, others, apart, said)]


def _of_project(saved: archive.Saved, name: str) -> list[Portable]:
    project = saved.project
    by_id = {series.id: series for series in (*saved.copies, *project.derived)}
    found = [
        portable(series, project.recipes[key], by_id, project.names.get(key) or series_name(series))
        for key in sorted(project.recipes, key=lambda key: key != project.current)
        if (series := by_id.get(key))
    ]
    for fit in project.saved_fits:
        found.append(portable(fit.series, fit.recipe, {s.id: s for s in fit.others}, fit.name))
    if not found:
        raise Refusal("project.no_recipes", name=name)
    return found


def words(keys: Keys) -> list[str]:
    """What names a series, whatever the order, case and accents of a table's headings."""
    return sorted(fold(value) for _, value in keys)


class Counterparts:
    """Series that a recipe may name, indexed by their keys when one is first sought."""

    def __init__(self, candidates: Iterable[Series]) -> None:
        self._candidates = iter(candidates)
        self._by_words: dict[tuple[str, ...], list[Series]] = {}

    def applied(self, source: Portable, series: Series) -> Recipe:
        """The recipe for `series`, naming the counterparts of the series that it was saved with.

        What those shared with the recipe's own series, they must share with this one: the active
        men of one state over its men become the active women of another over its women.
        """
        ids = {}
        for key in (key for key in named_by(source.recipe) if key not in STANDARDS):
            if key not in source.others:
                raise Refusal("project.recipe_incomplete")
            for one in self._candidates:
                self._by_words.setdefault(tuple(words(one.keys)), []).append(one)
            keys = _wanted(source.others[key], source.keys, series.keys)
            near = [
                one
                for one in self._by_words.get(tuple(words(keys)), ())
                if one.id != series.id and (key in source.apart or one.book == series.book)
            ]
            ids[key] = _counterpart(keys, series, near)
        return renaming(source.recipe, ids)


def applied(source: Portable, series: Series, candidates: Iterable[Series]) -> Recipe:
    return Counterparts(candidates).applied(source, series)


def _wanted(other: Keys, own: Keys, target: Keys) -> Keys:
    """The keys that differ from `target` as `other` differs from `own`."""
    replaced = set()
    for position, (title, value) in enumerate(own):
        if (title, value) not in other:
            by_title = [key for key in target if fold(key[0]) == fold(title)]
            by_value = [key for key in target if fold(key[1]) == fold(value)]
            by_position = [target[position]] if len(own) == len(target) else []
            replaced.update(by_title if len(by_title) == 1 else by_value or by_position)
    shared = (key for key in target if key not in replaced)
    return (*shared, *(key for key in other if key not in own))


def _counterpart(keys: Keys, series: Series, pool: list[Series]) -> str:
    """The nearest series of the pool: in the same sheet, the same workbook, or elsewhere."""
    name = SEPARATOR.join(say(value) for _, value in keys)
    by_distance: dict[tuple[bool, bool], list[str]] = {}
    for one in pool:
        if one.axis.kind == series.axis.kind:
            elsewhere = one.book != series.book
            distance = elsewhere, elsewhere or one.sheet != series.sheet
            by_distance.setdefault(distance, []).append(one.id)
    if not by_distance:
        raise Refusal("project.recipe_needs", name=name)
    nearest = by_distance[min(by_distance)]
    if len(nearest) > 1:
        raise Refusal("project.recipe_ambiguous", name=name, count=len(nearest))
    return nearest[0]
