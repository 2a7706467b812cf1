"""What must hold for every law under every estimator."""

from dataclasses import asdict, replace

import numpy as np
import pytest

from gmdesk.core.fitting.batch import fit_batch
from gmdesk.core.fitting.single import fit_series, refit, refit_many, why_not
from gmdesk.core.messages import Refusal
from gmdesk.core.series.rows import select
from gmdesk.text.words import say
from tests.core.registry import FITTED_LAWS, PAIRS, PEOPLE, SPECIMENS
from tests.core.simulated import series_of

every_pair = pytest.mark.parametrize(("law", "estimator"), PAIRS)


def noisy(law, seed=0):
    specimen = SPECIMENS[law]
    exact = specimen.values(specimen.truth)
    return exact * np.random.default_rng(seed).lognormal(0, 0.002, len(exact))


def test_every_law_has_a_specimen():
    assert set(SPECIMENS) == set(FITTED_LAWS)


@every_pair
def test_an_exact_curve_gives_back_its_parameters(law, estimator):
    specimen, rng = SPECIMENS[law], np.random.default_rng(1)
    for _ in range(3):
        truth = {key: value * rng.uniform(0.985, 1.015) for key, value in specimen.truth.items()}
        fit = specimen.fit(law, estimator, specimen.values(truth), truth)
        assert fit.parameters == pytest.approx(truth, rel=1e-6)
        from_adult_ages = ["scope.old_ages"] * (law == "kannisto")
        assert [m.code for m in fit.messages if m.level == "warning"] == from_adult_ages


@pytest.mark.parametrize("unit", [1e-12, 7.3, 1e15])
@pytest.mark.parametrize(("law", "estimator"), [p for p in PAIRS if SPECIMENS[p[0]].scales])
def test_units_change_only_the_scale(law, estimator, unit):
    specimen, values = SPECIMENS[law], noisy(law)

    def scaled(p):
        return {key: value * unit if key in specimen.scales else value for key, value in p.items()}

    plain = specimen.fit(law, estimator, values, specimen.truth)
    other = specimen.fit(law, estimator, values * unit, scaled(specimen.truth))
    assert other.fitted / unit == pytest.approx(plain.fitted, rel=1e-6)
    assert other.parameters == pytest.approx(scaled(plain.parameters), rel=1e-4, abs=0)


@every_pair
def test_the_printed_formula_gives_the_fitted_values(law, estimator):
    specimen = SPECIMENS[law]
    fit = specimen.fit(law, estimator, noisy(law), specimen.truth)
    x = (fit.data.positions - fit.origin) / fit.step
    assert specimen.formula(fit.parameters, x, specimen.standard) == pytest.approx(fit.fitted, 1e-9)
    assert fit.curve(fit.data.positions) == pytest.approx(fit.fitted, rel=1e-9)
    assert in_a_sheet(fit) == pytest.approx(fit.fitted, rel=1e-9)
    again = replace(fit.recipe, settings={**fit.recipe.settings, **fit.parameters})
    evaluated = fit_series(fit.series, again, specimen.request(law, estimator, specimen.truth)[1])
    assert evaluated.free == ()
    assert evaluated.fitted == pytest.approx(fit.fitted, rel=1e-12)


def in_a_sheet(fit):
    formula = fit.sheet_formula()
    names = {**fit.parameters, **formula.constants, "x": fit.data.x}
    names |= {key: values for key, (_, values) in formula.columns.items()}
    text = formula.template.format(**{key: key for key in names}).replace("^", "**")
    functions = {"EXP": np.exp, "LN": np.log, "IF": np.where, "MAX": np.maximum, "MIN": np.minimum}
    values = eval(text, functions, names)
    return np.cumsum(values) if formula.running else values


@pytest.mark.parametrize("law", FITTED_LAWS)
def test_any_parameter_can_be_held(law):
    specimen = SPECIMENS[law]
    values = specimen.values(specimen.truth)
    for key, value in specimen.truth.items():
        fit = specimen.fit(law, "least-squares", values, specimen.truth, **{key: value})
        assert key not in fit.free
        assert fit.parameters == pytest.approx(specimen.truth, rel=1e-6), key


@every_pair
def test_constants_need_not_be_typed(law, estimator):
    specimen = SPECIMENS[law]
    recipe, others = specimen.request(law, estimator, specimen.truth)
    series = specimen.series(noisy(law) * (PEOPLE if estimator == "poisson" else 1))
    fit = fit_series(series, replace(recipe, settings=specimen.settings), others)
    taken = {m.values["key"] for m in fit.messages if m.code == "fit.constant_taken"}
    assert taken == set(fit.parameters) - set(fit.free)
    assert fit.goodness.r2 > 0.9


def changed(values, index, value):
    values = values.copy()
    values[index] = value
    return values


def awkward(values):
    rng, count = np.random.default_rng(3), len(values)
    return [
        changed(values, 0, 0),
        changed(values, slice(-2, None), 0),
        changed(values, 3, -values[3]),
        changed(values, 3, np.nan),
        changed(values, [0, -1], np.nan),
        changed(values, slice(2, None), np.nan),
        changed(values, 4, 1000 * values.max()),
        changed(values, 4, np.inf),
        changed(values * 0, 2, values[2]),
        values[::-1],
        -values,
        values * 0,
        values * np.nan,
        values * 1e200,
        np.full(count, values[0]),
        values[0] * 1.1 ** np.arange(count),
        values * rng.lognormal(0, 1, count),
    ]


def assert_whole(fit):
    assert np.isfinite(list(fit.parameters.values())).all()
    assert np.isfinite(fit.fitted[fit.data.used]).all()
    measures = [value for value in asdict(fit.goodness).values() if isinstance(value, float)]
    assert np.isfinite(measures).all()
    assert all("nan" not in say(message).split() for message in fit.messages)
    assert all(len(row) == len(table.columns) for table in fit.working for row in table.rows)
    assert all(q.value == q.value for q in fit.derived())
    assert fit.sheet_formula().template


@every_pair
def test_awkward_data_gets_a_result_or_a_sentence_alone_and_in_a_batch(law, estimator):
    specimen = SPECIMENS[law]
    recipe, others = specimen.request(law, estimator, specimen.truth)
    values = noisy(law) * (PEOPLE if estimator == "poisson" else 1)
    series = [specimen.series(line) for line in (values, *awkward(values))]
    for rows in ([0], [0, 1, 2], [0, 1, 2, 3, 4], [0, 1, 3, 4, 5, 6]):
        series.append(series_of(values[rows], select(specimen.axis, rows)))
    batch = fit_batch(series, recipe, others)
    for i, one in enumerate(series):
        try:
            fit = fit_series(one, recipe, others)
        except Refusal as refusal:
            assert say(batch.refusal(i)) == say(refusal.message), i
            assert np.isnan(batch.parameters[i]).all()
            continue
        assert_whole(fit)
        assert (fit.law.key, fit.estimator.key) == (law, estimator)
        assert batch.refusal(i) is None, i
        if fit.converged and fit.identifiable and not fit.at_limit:
            assert batch.fit(i).fitted == pytest.approx(fit.fitted, rel=1e-4, nan_ok=True), i
            assert [m.code for m in batch.messages(i)] == [m.code for m in fit.messages], i
    assert not batch.refused[0]


@every_pair
def test_refits_agree_with_fresh_fits(law, estimator):
    specimen = SPECIMENS[law]
    lines = np.array([noisy(law, seed) for seed in range(3)])
    fits = [specimen.fit(law, estimator, line, specimen.truth) for line in lines[:2]]
    lines[2, 1] = np.nan
    found = refit_many(fits[0], lines)
    assert found[:2] == pytest.approx(np.array([[*f.parameters.values()] for f in fits]), rel=1e-4)
    assert np.isnan(found[2]).all()
    assert refit(fits[0], lines[1]).fitted == pytest.approx(fits[1].fitted, rel=1e-6)
    others = specimen.request(law, estimator, specimen.truth)[1]
    assert why_not(fits[0].series, fits[0].recipe, others)[estimator] is None


@pytest.mark.parametrize(
    ("law", "estimator"), [p for p in PAIRS if "TF" not in SPECIMENS[p[0]].truth]
)
def test_a_refit_on_other_rows_keeps_the_origin(law, estimator):
    specimen = SPECIMENS[law]
    fit = specimen.fit(law, estimator, specimen.values(specimen.truth), specimen.truth)
    rows = np.arange(len(fit.fitted))
    again = refit(fit, used=(rows > 0) & (rows < len(rows) - 1))
    assert again.origin == fit.origin
    assert again.parameters == pytest.approx(specimen.truth, rel=1e-5)
