"""Prepared tables for many series that are asked for one after another."""

from collections.abc import Hashable, Mapping, Sequence

from gmdesk.core.fitting.fitted_measure import stacking_key
from gmdesk.core.fitting.plan import plan_of
from gmdesk.core.fitting.preparation import Part, prepare, prepare_stack
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.series import Series

_AHEAD = 200
_MOST_RECIPES = 16


class Preparer:
    """Gives what `prepare` does. A stack costs little more than one series, so the like series
    that follow the one asked for are prepared with it, and kept until they are asked for.
    """

    def __init__(self, series: Sequence[Series], others: Mapping[str, Series]) -> None:
        self._series, self._others = series, others
        self._ready: dict[Hashable, dict[int, tuple[Part, int]]] = {}

    def prepared(self, index: int, recipe: Recipe) -> Prepared:
        how = recipe.preparation
        if how.add or how.divide_by or recipe.exposure or recipe.standard or recipe.settings:
            return prepare(self._series[index], recipe, self._others)
        if len(self._ready) > _MOST_RECIPES:
            self._ready.clear()
        ready = self._ready.setdefault((recipe.law, recipe.estimator, how), {})
        if index not in ready:
            for passed in [line for line in ready if line < index]:
                del ready[passed]
            ready.update(self._from(index, recipe))
        part, member = ready[index]
        return part.single(member)

    def _from(self, index: int, recipe: Recipe) -> dict[int, tuple[Part, int]]:
        plan, first = plan_of(recipe), self._series[index]
        key, following = stacking_key(first, plan), self._series[index : index + _AHEAD]
        alike = [
            (line, one)
            for line, one in enumerate(following, index)
            if one.axis is first.axis and stacking_key(one, plan) == key
        ]
        series = [one for _, one in alike]
        parts = prepare_stack(series, recipe, plan, self._others, lambda _, partner: partner)
        return {
            alike[place][0]: (part, member)
            for part in parts
            for member, place in enumerate(part.members.tolist())
        }
