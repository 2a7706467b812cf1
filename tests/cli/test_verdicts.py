"""The verdict, a better law, a law out of its place, and textbook errors, as a user gets them."""

import numpy as np
import openpyxl
import pytest
from scipy.optimize import curve_fit

import gmdesk as api
from tests.core.mexico import ACTIVE_PEOPLE, INACTIVE_PEOPLE, WORKING_AGES

AGES = np.arange(0, 100, 5)
GROUPS = [f"{age}-{age + 4}" for age in AGES]
RATES = 0.03 * np.exp(-0.6 * (AGES + 2.5)) + 4e-4 + 2e-5 * 1.1 ** (AGES + 2.5)
CLASSICAL = ("--law", "makeham", "--cumulate")


@pytest.fixture
def census(table):
    return table(WORKING_AGES, Active=ACTIVE_PEOPLE, Inactive=INACTIVE_PEOPLE)


def said(record):
    return " ".join(record["warnings"])


def test_a_first_fit_is_good_and_needs_no_warning(gmdesk, census):
    for record in gmdesk("fit", census, "--json").json:
        assert (record["verdict"], record["law"]) == ("good", "makeham-hump")
        assert "does better" not in said(record) and "Poor" not in said(record)
    assert gmdesk("fit", census).out.splitlines()[1].strip().startswith("Good fit.")


def test_a_chosen_law_that_does_poorly_is_told_of_a_better_one(gmdesk, census):
    record = gmdesk("fit", census, *CLASSICAL, "--json").json[1]
    missed = np.abs(np.diff(record["fitted"], prepend=0) - INACTIVE_PEOPLE)
    assert record["r2"] > 0.99 and record["verdict"] == "poor"
    assert record["error_percent"] == pytest.approx(100 * missed.sum() / sum(INACTIVE_PEOPLE))
    assert record["verdict_reason"] in record["warnings"][0]
    assert "“Makeham with a hump” does better" in said(record)
    series = api.make_series("Inactive", WORKING_AGES, INACTIVE_PEOPLE)
    result = api.fit(series, "makeham", cumulate=True)
    assert (result.verdict, result.warnings[:2]) == ("poor", record["warnings"][:2])


def test_a_batch_workbook_has_each_verdict(gmdesk, census, tmp_path):
    gmdesk("fit", census, "--law", "makeham-two-bends", "--out", tmp_path / "all.xlsx")
    head, *rows = openpyxl.load_workbook(tmp_path / "all.xlsx")["Batch parameters"].values
    records = gmdesk("fit", census, "--law", "makeham-two-bends", "--json").json
    assert [row[head.index("Verdict")].lower() for row in rows] == [r["verdict"] for r in records]
    assert len({record["verdict"] for record in records}) == 2


def test_a_law_outside_its_ages_says_so(gmdesk, table):
    path = table(GROUPS, mx=RATES)
    (whole,) = gmdesk("fit", path, "--law", "kannisto", "--json").json
    assert whole["verdict"] == "poor" and "a law of old ages, 80 to 110" in said(whole)
    (old,) = gmdesk("fit", path, "--law", "kannisto", "--from", "80", "--json").json
    assert old["verdict"] == "good" and "old ages" not in said(old)


def test_a_law_outside_its_units_or_its_measure_says_so(gmdesk, table):
    path = table(GROUPS[14:], **{"Death rate per 1000": 1000 * RATES[14:]})
    (record,) = gmdesk("fit", path, "--law", "kannisto", "--json").json
    assert "rates per person, and these are per 1000" in said(record)
    (record,) = gmdesk("fit", path, "--law", "makeham-proportion", "--json").json
    assert "a law for another measure" in said(record)
    (record,) = gmdesk("fit", path, "--json").json
    assert record["verdict"] == "good" and record["observed"] == pytest.approx(RATES[14:])


def test_textbook_errors_are_those_of_ordinary_least_squares(gmdesk, census):
    record = gmdesk("fit", census, *CLASSICAL, "--interval", "0.95", "--json").json[0]
    _, covariance = curve_fit(
        lambda x, K, a, b, d: K * a**x * b ** (d**x),
        np.arange(16.0),
        np.cumsum(ACTIVE_PEOPLE),
        list(record["parameters"].values()),
    )
    textbook = list(record["textbook_errors"].values())
    assert textbook == pytest.approx(np.sqrt(np.diag(covariance)), rel=1e-3)
    assert record["standard_errors"]["K"] > 1.5 * textbook[0]  # the errors of sums are carried on
