import numpy as np
import pytest

from gmdesk.analyses.what_if.sensitivity import ALL, quantities, reaches, shifted, solve
from gmdesk.analyses.what_if.views import age_bands, view_of
from gmdesk.core.messages import Refusal
from tests.core.published import CASES, fit_case

MEN = CASES["aguascalientes-1990-active-men"]
SCENARIOS = CASES["mexico-1988-fertility-scenarios"]


def by_label(case, values, labels):
    return [values[case["labels"].index(label)] for label in labels]


def test_published_sweep():
    view = view_of(fit_case(MEN))
    for change, expected in MEN["expect"]["sweep"].items():
        key, value = change.split("=")
        for step, fitted in expected.items():
            assert view.at_rows({key: float(value)})[int(step)] == pytest.approx(fitted, rel=1e-5)


@pytest.mark.parametrize("percent", SCENARIOS["expect"]["total_fertility"])
def test_published_changes_of_all_parameters(percent):
    fit, expect = fit_case(SCENARIOS), SCENARIOS["expect"]
    moved, rates = (
        shifted(fit, float(percent)),
        expect["all_parameters_changed_by_percent"][percent],
    )
    found = by_label(SCENARIOS, view_of(fit).at_rows(moved), rates)
    assert found == pytest.approx(list(rates.values()), rel=expect["rtol"])
    total = quantities(fit, moved)["total_fertility"].value
    assert round(total, 1) == expect["total_fertility"][percent]


def test_published_rescaling_is_the_target_of_the_observed_total_fertility():
    case = CASES["mexico-1952-fertility"]
    fit, expected = fit_case(case), case["expect"]["rescaled"]
    moved, _ = solve(fit, "total_fertility", 5 * sum(case["values"]), "K")
    for values in (fit.at_rows(moved), fit_case(case, rescale=True).fitted):
        assert by_label(case, values, expected) == pytest.approx(
            list(expected.values()), rel=case["expect"]["rescaled_rtol"]
        )


def test_a_total_fertility_of_2_7_takes_the_published_fall_of_about_7_5_per_cent():
    fit = fit_case(SCENARIOS)
    moved, percent = solve(fit, "total_fertility", 2.7)
    K, a, b, d = (value * (1 + percent / 100) for value in SCENARIOS["given"].values())
    x = np.arange(8)
    assert 5 * np.sum(K * a**x * b ** (d**x)) == pytest.approx(2.7)
    assert percent == pytest.approx(-7.5, abs=0.6) and moved["K"] == pytest.approx(K)


@pytest.mark.parametrize(
    ("quantity", "target", "lever", "code"),
    [
        ("mean_age", 30, "K", "what-if.no_effect"),
        ("mean_age", 80, ALL, "what-if.out_of_reach"),
        ("total_fertility", -1, "K", "what-if.out_of_reach"),
        ("limit_population", 1, "K", "what-if.no_quantity"),
    ],
)
def test_a_target_that_cannot_be_met_is_refused(quantity, target, lever, code):
    with pytest.raises(Refusal) as raised:
        solve(fit_case(SCENARIOS), quantity, target, lever)
    assert raised.value.message.code == code


@pytest.mark.parametrize("key", ["mexico-1960-1990", "mexico-1973-linearised", SCENARIOS["id"]])
def test_a_slider_moves_the_curve_visibly_and_keeps_it_in_sight(key):
    fit = fit_case(CASES[key])
    for name, reach in reaches(fit).items():
        ends = [fit.by_group({name: reach.value(end)}) - fit.by_group() for end in (-1, 1)]
        assert 0.1 < np.abs(ends).max() / fit.by_group().max() < 0.51
        assert reach.value(0) == fit.parameters[name]
        assert reach.position(reach.rounded(0.4)) == pytest.approx(0.4, abs=0.01)


def test_rates_cumulate_to_total_fertility():
    view = view_of(fit_case(CASES["mexico-1973-linearised"]), "cumulated")
    assert view.positions[-1] == 50
    assert (view.observed[-1], view.at_rows()[-1]) == pytest.approx((6.447, 6.447))


def test_age_bands_are_whole_groups():
    fit = fit_case(MEN)
    assert {k: v.sum() for k, v in age_bands(fit).items()} == {"12-29": 4, "30-59": 6, "60+": 2}
    assert [v.sum() for v in age_bands(fit, "15 a 24; 65 y más").values()] == [2, 1]
    for text, code in (
        ("15-22", "splits"),
        ("65-69", "splits"),
        ("0-4", "empty"),
        ("x", "unreadable"),
    ):
        with pytest.raises(Refusal) as raised:
            age_bands(fit, text)
        assert raised.value.message.code == f"what-if.band_{code}"
