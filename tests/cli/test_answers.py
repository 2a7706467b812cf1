"""What the flags for single ages and intervals give, and what is said of doubtful data."""

import numpy as np
import pytest

from gmdesk.text.words import tr
from tests.core.published import CASES

FIVES = [f"{age}-{age + 4}" for age in range(15, 75, 5)]
MEN = CASES["aguascalientes-1990-active-men"]["values"]


@pytest.mark.parametrize(("values", "join"), [("counts", np.sum), ("rates", np.mean)])
def test_the_user_says_whether_values_add_up(gmdesk, table, values, join):
    shares = [31.5, 72.1, 88.2, 93.4, 92.8, 90.1]
    run = gmdesk("fit", table(FIVES[:6], y=shares), "--single-ages", "--values", values, "--json")
    ages = np.reshape(list(run.json[0]["single_ages"].values()), (6, 5))
    assert join(ages, axis=1) == pytest.approx(shares)


def test_nist_rat42_has_its_certified_ceiling_and_error(gmdesk, table):
    weights = [8.93, 10.8, 18.59, 22.33, 39.35, 56.11, 61.73, 64.62, 67.08]
    file = table([9, 14, 21, 28, 42, 57, 63, 70, 79], head="x", y=weights)
    (one,) = gmdesk("fit", file, "--law", "logistic", "--interval", 0.95, "--json").json
    assert one["parameters"]["k1"] == pytest.approx(72.462237576, rel=1e-8)
    assert one["standard_errors"]["k1"] == pytest.approx(1.7340283401, rel=1e-6)
    assert one["standard_errors"]["b"] / one["step"] == pytest.approx(3.4465663377e-3, rel=1e-6)


def test_a_refused_series_still_names_its_mistyped_row(gmdesk, table):
    file = table(FIVES, y=[*MEN[:5], -MEN[5], *MEN[6:]])
    run = gmdesk("fit", file, "--law", "makeham", "--estimator", "groups", "--json")
    assert run.code == 1 and any("40-44" in words for words in run.json[0]["warnings"])


def test_values_that_look_cumulated_are_fitted_as_asked_with_a_hint(gmdesk, table):
    file = table(FIVES, y=np.cumsum(MEN).tolist())
    (one,) = gmdesk("fit", file, "--law", "makeham", "--json").json
    assert one["origin"] == 17.5 and "--already-cumulated" in " ".join(one["warnings"])
    (one,) = gmdesk("fit", file, "--law", "makeham", "--already-cumulated", "--json").json
    assert one["origin"] == 20 and "--already-cumulated" not in " ".join(one["warnings"])


def test_a_file_of_standards_may_also_hold_the_fitted_series(gmdesk, table):
    doubled = [2 * count for count in MEN]
    both = table(FIVES, "both.csv", y=doubled, model=MEN)
    run = gmdesk(
        "fit", table(FIVES, y=doubled), "--law", "makeham-ratio", "--standard", both, "--json"
    )
    assert run.json[0]["parameters"]["K"] == pytest.approx(2)


def test_an_absurd_percentage_is_only_said_to_be_large():
    assert tr("by {error:.1f}%", error=1.6e13).split() == ["by", ">", "10", "000%"]
