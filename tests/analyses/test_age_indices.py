"""The arithmetic of age quality against DemoTools and the US Census Bureau's PAS."""

import json

import numpy as np
import pytest

from gmdesk.analyses.age_quality import indices
from gmdesk.analyses.age_quality.smoothing import FORMULAS
from tests.analyses.populations import analysed, series
from tests.shared import shared_file

_SETTINGS = {"last_group": "last", "small_population_adjustment": "adjusted"}


def _cases(method):
    cases = json.loads(shared_file("reference/graduation.json").read_text(encoding="utf-8"))
    own = [case for case in cases if case["method"] == method]
    assert len(own) >= 6
    return own


def _check(case, **got):
    for field, expected in case["expect"].items():
        wanted = np.array(expected, dtype=float)
        known, atol = ~np.isnan(wanted), case.get("atol", {}).get(field, 0)
        found = np.array(got[field], dtype=float)[known]
        np.testing.assert_allclose(found, wanted[known], case["rtol"], atol, err_msg=case["id"])


def _settings(prefix, case):
    options = case["inputs"]["options"].items()
    return {f"{prefix}_{_SETTINGS.get(key, key)}": value for key, value in options}


@pytest.mark.parametrize("index", ["whipple", "myers", "bachi"])
def test_the_indices_of_digits(index):
    for case in _cases(index):
        one = series(case["inputs"]["values"], case["inputs"]["labels"])
        record = analysed(one, **_settings(index, case)).record()
        _check(case, index=record[index], percent_by_digit=record.get(f"{index}_digits"))


def test_the_age_sex_index():
    for case in _cases("un_age_sex_index"):
        given = case["inputs"]
        men = series(given["males"], given["labels"], Sex="Males")
        women = series(given["females"], given["labels"], Sex="Females")
        rows = analysed(women, men, **_settings("un", case)).section().tables[0].rows[3:]
        fields = ("index", "age_ratio_score_males", "age_ratio_score_females", "sex_ratio_score")
        _check(case, **{field: row[1] for field, row in zip(fields, rows, strict=True)})


@pytest.mark.parametrize("method", FORMULAS)
def test_the_smoothings(method):
    for case in _cases(method.replace("-", "_")):
        given = case["inputs"]
        record = analysed(series(given["values"], given["labels"]), smooth=method).record()
        smoothed = list(record["smoothed"].values())
        _check(case, smoothed=smoothed)
        for value, expected, reported in zip(
            smoothed, case["expect"]["smoothed"], given["values"], strict=True
        ):
            assert expected is not None or value == reported


def test_the_indices_reach_the_ends_of_their_scales():
    flat, tens = np.ones(100), 1.0 * (np.arange(100) % 10 == 0)
    assert (indices.whipple(flat), indices.whipple(tens)) == (100, 500)
    for shares in (indices.myers_shares, indices.bachi_shares):
        assert indices.preference(shares(flat)) == pytest.approx(0, abs=1e-12)
        assert indices.preference(shares(tens)) == pytest.approx(90)


def test_the_chance_level_of_the_age_sex_index_is_what_noise_gives():
    rng, mean = np.random.default_rng(1), np.full(15, 400.0)
    drawn = [
        indices.age_sex_index(*rng.poisson(mean, (2, 15)) * 1.0).joint_score for _ in range(400)
    ]
    assert indices.age_sex_chance(mean, mean) == pytest.approx(np.mean(drawn), rel=0.04)
