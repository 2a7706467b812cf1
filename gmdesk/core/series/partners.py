"""In a batch, the series that goes with each one: each state's deaths over its own population."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import chain

from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.series import Series

_Identity = tuple[str, str, str, tuple[tuple[str, str], ...]]


class Pairing:
    """The keys that a named series shares with the anchor follow each series; the rest stay."""

    def __init__(
        self, anchor: Series | None, others: Mapping[str, Series], batch: Iterable[Series]
    ) -> None:
        self._anchor, self._others = anchor, others
        self._pool = chain(batch, others.values())
        self._index: dict[_Identity, Series] = {}
        self._links: dict[str, dict[int, str]] = {}

    def partner(self, series: Series, named: Series) -> Series | None:
        if self._anchor is None or series is self._anchor:
            return named
        if named.id not in self._links:
            self._links[named.id] = _links(self._anchor, named)
            self._index.update({(s.book, s.sheet, s.title, s.keys): s for s in self._pool})
        own, keys = dict(series.keys), list(named.keys)
        for place, dimension in self._links[named.id].items():
            if dimension not in own:
                return None
            keys[place] = keys[place][0], own[dimension]
        if tuple(keys) == named.keys:
            return named
        return self._index.get((named.book, named.sheet, named.title, tuple(keys)))

    def recipe_for(self, series: Series, recipe: Recipe) -> Recipe:
        """The recipe with the ids of this series' own partners."""

        def follow(key: str) -> str:
            found = self.partner(series, self._others[key]) if key in self._others else None
            return found.id if found else key

        how = recipe.preparation
        if not (how.add or how.divide_by or recipe.exposure):
            return recipe
        divide_by = how.divide_by and follow(how.divide_by)
        how = replace(how, add=tuple(map(follow, how.add)), divide_by=divide_by)
        return replace(
            recipe, preparation=how, exposure=recipe.exposure and follow(recipe.exposure)
        )


def _links(anchor: Series, named: Series) -> dict[int, str]:
    """For each key of `named` that the anchor has too, the anchor's name for its dimension.

    Two tables may head the same dimension differently; the value then shows that they are one.
    """
    own, theirs = dict(anchor.keys), dict(named.keys)
    unmatched = {value: dimension for dimension, value in anchor.keys if dimension not in theirs}
    links = {}
    for place, (dimension, value) in enumerate(named.keys):
        if own.get(dimension) == value:
            links[place] = dimension
        elif dimension not in own and value in unmatched:
            links[place] = unmatched.pop(value)
    return links
