"""A declaration is all that a law needs, and nothing outside it knows its symbols."""

import ast
import inspect
import re
import sys
from dataclasses import replace
from types import ModuleType
from unittest.mock import patch

import numpy as np
import pytest

from gmdesk.analyses.compare.ranking import compare
from gmdesk.analyses.what_if.sensitivity import quantities, reaches, solve, usual_lever
from gmdesk.analyses.what_if.views import view_of
from gmdesk.core import laws
from gmdesk.core.fitting.batch import fit_batch
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.laws import LAWS
from gmdesk.core.laws.model import Model
from gmdesk.core.uncertainty import estimate
from tests.core import toy_law as toy
from tests.core.registry import PAIRS, PEOPLE, SPECIMENS
from tests.core.test_registry import in_a_sheet, noisy

BELL = Recipe("bell", settings={"weights": "poisson"})


@pytest.fixture
def bell():
    with toy.registered():
        yield


@pytest.mark.parametrize("cumulation", ["none", "cumulate"])
def test_a_declared_law_is_fitted_to_the_sums_of_uneven_groups(bell, cumulation):
    fit = fit_series(toy.people(), replace(BELL, preparation=Preparation(cumulation=cumulation)))
    assert fit.parameters == pytest.approx(toy.TRUTH, rel=1e-7)
    assert not [m for m in fit.messages if m.level == "warning"]
    assert in_a_sheet(fit) == pytest.approx(fit.fitted, rel=1e-12)
    assert fit.working
    single = fit.over(np.arange(85), 1)
    areas = toy.area(toy.TRUTH, np.arange(86))
    assert single == pytest.approx(np.diff(areas) if cumulation == "none" else areas[1:] - areas[0])


def test_its_intervals_cover_the_truth(bell):
    batch = fit_batch([toy.people(seed) for seed in range(100)], BELL)
    found = [estimate(batch.fit(i)).intervals for i in range(100)]
    for key, value in toy.TRUTH.items():
        assert 88 <= sum(one[key][0] < value < one[key][1] for one in found) < 100, key
    assert batch.fit(7).parameters == pytest.approx(fit_series(toy.people(7), BELL).parameters)


def test_it_has_what_if_and_a_place_in_the_comparison(bell):
    fit = fit_series(toy.people(0), BELL)
    assert set(reaches(fit)) == set(toy.TRUTH)
    assert len(view_of(fit).line()[0]) > len(fit.fitted)  # a negative d is no zigzag here
    doubled, _ = solve(fit, "total", 2 * quantities(fit)["total"].value, usual_lever(fit))
    assert doubled == pytest.approx(fit.parameters | {"a": 2 * fit.parameters["a"]})
    best = compare(fit.series, BELL).entries[0]
    assert best.fit.law.key == "bell"


SYMBOLS = {parameter.key for law in LAWS.values() for parameter in law.parameters}


def other(symbol):
    return f"new_{symbol}" if symbol in SYMBOLS else symbol


class Renaming(ast.NodeTransformer):
    def visit_Constant(self, node):
        if not isinstance(node.value, str):
            return node
        text = re.sub(r"\{(\w+)\}", lambda blank: f"{{{other(blank[1])}}}", other(node.value))
        return ast.copy_location(ast.Constant(text), node)


@pytest.fixture(scope="module")
def renamed():
    """Every law, from its own module's source with every symbol renamed."""

    def declared(module):
        return {law.key: law for law in vars(module).values() if isinstance(law, Model)}

    modules = [m for m in vars(laws).values() if inspect.ismodule(m) and declared(m)]
    found = {}
    with patch.dict(sys.modules):
        # These two lend their parameters to other modules.
        for module in dict.fromkeys([laws.makeham, laws.linked, *modules]):
            copy = sys.modules[module.__name__] = ModuleType(module.__name__)
            tree = Renaming().visit(ast.parse(inspect.getsource(module)))
            exec(compile(tree, module.__file__, "exec"), vars(copy))
            found |= declared(copy)
    return found


def answers(fit):
    """The numbers and the words of a fit, without its symbols."""
    spread, keys = estimate(fit), list(fit.parameters)
    numbers = [
        *fit.parameters.values(),
        *fit.fitted,
        *in_a_sheet(fit),
        *np.ravel(list(spread.intervals.values())),
        *(q.value for q in fit.derived() if isinstance(q.value, float)),
        *(v for table in fit.working for row in table.rows for v in row if isinstance(v, float)),
    ]
    codes = [message.code for message in (*fit.messages, *spread.messages)]
    smooth = [fit.smooth({key: -0.5}) for key in keys]
    return numbers, (codes, smooth, [key == usual_lever(fit) for key in keys])


@pytest.mark.parametrize(("law", "estimator"), PAIRS)
def test_renaming_every_symbol_changes_no_answer(renamed, law, estimator):
    specimen = SPECIMENS[law]
    recipe, others = specimen.request(law, estimator, specimen.truth)
    series = specimen.series(noisy(law) * (PEOPLE if recipe.exposure else 1))
    numbers, words = answers(fit_series(series, recipe, others))
    settings = {other(key): value for key, value in recipe.settings.items()}
    with patch.dict(LAWS, renamed):
        fit = fit_series(series, replace(recipe, settings=settings), others)
        assert not SYMBOLS & set(fit.parameters)
        assert answers(fit) == (pytest.approx(numbers, rel=1e-9, nan_ok=True), words)
