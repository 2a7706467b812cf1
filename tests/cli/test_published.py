"""The published results, reached from plain files through the command line."""

import pytest

from tests.core.published import CASES
from tests.shared import shared_file

RUNS = [
    pytest.param(case, estimator, id=f"{case['id']}-{estimator}")
    for case in CASES.values()
    for estimator in {case["estimator"], case.get("also_estimator", case["estimator"])}
    if case["law"]
]
RUNS.sort(key=lambda run: run.id)


def flags(case, estimator, table):
    found = [table(case["labels"], value=case["values"]), "--law", case["law"], "--json"]
    found += ["--estimator", estimator] if estimator else []
    found += ["--cumulate"] if case.get("cumulate") else []
    for key, value in {**case.get("set", {}), **case.get("given", {})}.items():
        found += ["--set", f"{key}={value}"]
    if "standard" in case:
        found += ["--standard", table(case["labels"], "standard.csv", value=case["standard"])]
    if "fit_labels" in case:
        found += ["--from", case["fit_labels"][0], "--to", case["fit_labels"][1]]
    found += ["--single-ages", "curve"] if "single_ages" in case["expect"] else []
    if "projection" in case["expect"]:
        found += ["--project-to", max(case["expect"]["projection"])]
    return found


@pytest.mark.parametrize(("case", "estimator"), RUNS)
def test_case(gmdesk, table, case, estimator):
    run = gmdesk("fit", *flags(case, estimator, table))
    assert run.code == 0, run
    (fit,) = run.json
    expect = case["expect"]
    assert (fit["status"], fit["law"]) == ("ok", case["law"])
    assert estimator in (None, fit["estimator"])
    for key, value in case.get("given", {}).items():
        assert fit["parameters"][key] == value
    for key in ("parameters", "single_ages", "projection"):
        for name, value in expect.get(key, {}).items():
            slack = 2e-6 if key == "parameters" else 0
            assert fit[key][name] == pytest.approx(value, rel=expect[f"{key}_rtol"], abs=slack)
    if "fitted" in expect:
        assert fit["fitted"] == pytest.approx(expect["fitted"], rel=expect["fitted_rtol"])


@pytest.mark.parametrize("declared", [[], ["--already-cumulated"]])
def test_the_fall_in_a_cumulated_series_is_named(gmdesk, table, declared):
    case = CASES["aguascalientes-1990-children-born-typo"]
    (fit,) = gmdesk("fit", *flags(case, "groups", table), *declared).json
    assert any("50-54" in text and "falls" in text for text in fit["warnings"])


def test_rates_rescaled_to_the_observed_total_fertility(gmdesk, table):
    case = CASES["mexico-1952-fertility"]
    (fit,) = gmdesk("fit", *flags(case, "groups", table), "--set", "rescale=true").json
    found, expected = dict(zip(fit["labels"], fit["fitted"], strict=True)), case["expect"]
    for label, value in expected["rescaled"].items():
        assert found[label] == pytest.approx(value, rel=expected["rescaled_rtol"])


@pytest.mark.parametrize("exposure", [[], ["--exposure", "pop"]])
def test_swedish_deaths_agree_with_r(gmdesk, exposure):
    chosen = ["--where", "2019", "--where", " men", "--from", 30, "--to", 90, *exposure]
    method = ["--law", "gompertz-hazard", "--estimator", "poisson", "--json"]
    run = gmdesk("fit", shared_file("reference/sweden-deaths.csv"), *chosen, *method)
    (fit,) = run.json
    assert fit["parameters"] == pytest.approx({"B": 7.354065e-6, "C": 1.1162614}, rel=1e-6)
    assert ("“pop” was taken" in run.err) == (not exposure)


def test_seychelles_survivors_against_their_own_standard(gmdesk):
    path = shared_file("reference/seychelles-survivors.csv")
    method = ["--law", "brass-logit", "--estimator", "regression", "--json"]
    for standard in (["--standard", "ls"], ["--where", "lx", "--standard", path]):
        (fit,) = gmdesk("fit", path, *method, *standard).json
        assert fit["parameters"] == pytest.approx({"a": -0.6851507, "b": 1.193756, "radix": 1})
