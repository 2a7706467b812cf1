import numpy as np
import pytest

from gmdesk.core.fitting.preparation import prepare
from gmdesk.core.fitting.preparer import Preparer
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.messages import Refusal
from tests.core.simulated import active_population, groups_axis, series_of


def outcome(work, *arguments):
    try:
        data = work(*arguments)
    except Refusal as refusal:
        return refusal.message
    arrays = (data.observed, data.by_group, data.used, data.level)
    return data.series, data.axis, data.origin, data.messages, [a.tobytes() for a in arrays]


@pytest.mark.parametrize("how", [{}, {"first": 20, "shares": True}, {"cumulation": "cumulate"}])
def test_series_prepared_ahead_are_as_each_is_alone(how):
    axes, values = (
        (groups_axis(16), groups_axis(16, 0)),
        active_population(np.random.default_rng(0), 40),
    )
    values[3, 0] = values[9, 7] = values[11] = np.nan
    values[20] /= 1e6
    series = [series_of(line, axes[i % 5 == 0], str(i)) for i, line in enumerate(values)]
    recipe, preparer = Recipe(preparation=Preparation(**how)), Preparer(series, {})
    for index in (*range(5, 40), *range(40)):
        assert outcome(preparer.prepared, index, recipe) == outcome(prepare, series[index], recipe)
