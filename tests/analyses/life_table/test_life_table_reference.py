"""The cases of DemoTools, MortCast, MortalityLaws, PAS, MORTPAK and the ONS."""

import json
from dataclasses import replace

import numpy as np

from gmdesk.analyses.life_table.calculation import LifeTableChoices, calculate
from gmdesk.analyses.life_table.closing import Closing
from gmdesk.analyses.life_table.old_ages import fit_old_ages
from gmdesk.analyses.life_table.separation import (
    Separation,
    child_factor,
    infant_factor,
    probability,
)
from gmdesk.core.series.labels import make_series
from gmdesk.core.series.measure import Correction
from tests.shared import shared_file

RULES = {"ak": "andreev-kingkade", "cd_m": "coale-demeny", "none": "other-ages"}
ESTIMATORS = {"log_rate": "log-rates", "logit_ols": "logits"}
KINDS = {"mx": "death-rates", "qx": "probabilities", "lx": "survivors", "deaths": "counts"}


def cases(method):
    every = json.loads(shared_file("reference/graduation.json").read_text(encoding="utf-8"))
    return [case for case in every if case["method"] == method]


def agree(case, got):
    for key, expected in case["expect"].items():
        expected = np.array(expected, dtype=float)
        stated = ~np.isnan(expected)
        np.testing.assert_allclose(
            np.array(got[key])[stated],
            expected[stated],
            rtol=case["rtol"],
            atol=case.get("atol", {}).get(key, 0),
            err_msg=f"{case['id']}: {key}",
        )


def rule(name, options):
    return RULES.get(name) or options["region"]


def series_of(inputs, key, kind):
    series = make_series(key, inputs["labels"], inputs[key])
    return replace(series, correction=Correction(kind, 1.0))


def test_factors_of_infants_and_children():
    found = cases("infant_a")
    assert len(found) == 16
    for case in found:
        inputs, options = case["inputs"], case["inputs"]["options"]
        name = rule(options["rule"], options)
        rules, got = Separation(options["sex"], name, name), {"a0": [], "a1": []}
        for value in inputs.get("m0") or inputs["q0"]:
            a0 = infant_factor(rules, value, value if "q0" in inputs else None)
            got["a0"].append(a0)
            if "a1" in case["expect"]:
                q0 = value if "q0" in inputs else probability(value, a0, 1)
                got["a1"].append(child_factor(rules, value, q0))
        agree(case, got)


def test_laws_for_old_ages():
    found = cases("close_rates")
    assert len(found) == 12
    for case in found:
        options, series = case["inputs"]["options"], series_of(case["inputs"], "mx", "death-rates")
        starts = np.array(series.axis.starts)
        rows = (starts >= options["fit_first"]) & (starts <= options["fit_last"])
        estimator = ESTIMATORS[options["fit"]]
        law = fit_old_ages(options["law"], estimator, starts[rows], series.values[rows])
        agree(case, {"mx": law.rates(np.array(options["ages"], dtype=float))})


def closing_of(options):
    how = options["close"]
    if how == "rate":
        return Closing("rate")
    if how == "given_e":
        return Closing("given", expectancy=options["e_open"])
    ages = how["fit_first"], how["fit_last"], how["from"], options["open_age"]
    return Closing(how["law"], ESTIMATORS[how["fit"]], *ages)


def table_of(inputs):
    options = inputs["options"]
    rules = Separation(
        options["sex"],
        rule(options["infant"], options),
        rule(options.get("child", "none"), options),
        options["a_rule"].removesuffix("_mortpak"),
    )
    key = next(key for key in KINDS if key in inputs)
    series = series_of(inputs, key, KINDS[key])
    population = series_of(inputs, "exposures", "counts") if key == "deaths" else None
    choices = LifeTableChoices(
        sex=options["sex"], rules=rules, closing=closing_of(options), q0=options.get("q0")
    )
    return calculate(series, choices, population=population).table


def test_life_tables():
    found = [case for case in cases("life_table") if "greville_demotools" not in json.dumps(case)]
    assert len(found) == len(cases("life_table")) - 3 > 40
    for case in found:
        table = table_of(case["inputs"])
        agree(case, {key: getattr(table, key) for key in case["expect"]})
