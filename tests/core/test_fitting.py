import contextlib
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series, why_not
from gmdesk.core.laws import LAWS
from gmdesk.core.messages import Refusal
from gmdesk.core.series.labels import make_series
from gmdesk.text.words import say
from tests.core.published import CASES, codes, fit_case
from tests.core.registry import PAIRS, M
from tests.core.simulated import groups_axis, points_axis, series_of

ACTIVE = [5630, 33074, 51493, 55093, 49713, 46288, 42257, 38453]
ACTIVE += [32541, 24414, 15829, 9430, 5121, 2574, 1012, 475]
CUMULATE = Preparation(cumulation="cumulate")
X = np.arange(12.0)
CURVE = 900 * 1.05**X * 0.1 ** (0.6**X)
NOISY = CURVE * np.random.default_rng(2).lognormal(0, 0.01, 12)


def fitted(values, law="makeham", estimator="least-squares", **settings):
    return fit_series(series_of(values), Recipe(law, estimator, settings=settings))


def refusal(*args, **kwargs):
    with pytest.raises(Refusal) as raised:
        fitted(*args, **kwargs)
    assert say(raised.value.message)
    return raised.value.message


@pytest.mark.parametrize(
    ("estimator", "expected"),
    [
        ("least-squares", (473129, 0.992758, 0.036305, 0.716013)),
        ("groups", (461024, 0.993906, 0.021388, 0.692537)),
    ],
)
def test_active_men_of_aguascalientes_in_2020(estimator, expected):
    fit = fit_series(series_of(ACTIVE, groups_axis(16)), Recipe("makeham", estimator, CUMULATE))
    assert list(fit.parameters.values()) == pytest.approx(expected, rel=2e-6, abs=6e-7)
    assert [m for m in fit.messages if m.level == "warning"] == []


def test_goodness_by_its_definitions():
    fit = fit_series(series_of(ACTIVE, groups_axis(16)), Recipe(preparation=CUMULATE))
    y, f, found = np.cumsum(ACTIVE), fit.fitted, fit.goodness
    sse = ((y - f) ** 2).sum()
    assert found.r2 == pytest.approx(1 - sse / (16 * y.var()))
    assert found.chi2 == pytest.approx(((y - f) ** 2 / f).sum())
    assert found.aicc == pytest.approx(16 * np.log(sse / 16) + 2 * 5 + 2 * 5 * 6 / 10)
    assert found.worst_percent == pytest.approx(100 * np.abs(f / y - 1).max())
    error = np.abs(np.diff(f, prepend=0) - ACTIVE).sum() / sum(ACTIVE)
    assert found.by_group_error == pytest.approx(100 * error)


def test_only_like_fits_share_a_likelihood():
    tag = fitted(NOISY).goodness.likelihood
    assert fitted(NOISY, "gompertz", "groups").goodness.likelihood == tag
    assert fitted(NOISY, weights="relative").goodness.likelihood != tag
    assert fitted(CURVE).goodness.likelihood != tag


@pytest.mark.parametrize(("weights", "power"), [("equal", 0), ("poisson", 0.5), ("relative", 1)])
@pytest.mark.parametrize("held", [{}, {"K": 1000}, {"a": 1.03}, {"b": 0.12, "d": 0.65}])
def test_weights_and_held_parameters_agree_with_scipy(weights, power, held):
    from scipy.optimize import least_squares

    start = {"K": 900, "a": 1.05, "b": 0.1, "d": 0.6}
    free = [key for key in start if key not in held]
    peer = least_squares(
        lambda p: (M(held | dict(zip(free, p, strict=True)), X) - NOISY) / NOISY**power,
        [start[key] for key in free],
        x_scale="jac",
        method="lm",
        ftol=1e-14,
        xtol=1e-14,
    )
    fit = fitted(NOISY, weights=weights, **held)
    assert [fit.parameters[key] for key in free] == pytest.approx(peer.x, rel=1e-6)


def test_overlapping_groups_by_hand():
    sums = np.convolve(np.log(NOISY), np.ones(3), "valid")
    first, second = np.diff(sums), np.diff(sums, 2)
    d = second[:-1] @ second[1:] / (second[:-1] @ second[:-1])
    shares = d ** np.arange(9) * (d**3 - 1)
    log_b = np.linalg.lstsq(shares[:-1, None] * (d - 1), second)[0][0]
    a, b = np.exp((first - shares * log_b).mean() / 3), np.exp(log_b)
    v = a**X * b ** (d**X)
    fit = fitted(NOISY, estimator="overlapping-groups", m=3)
    assert list(fit.parameters.values()) == pytest.approx([NOISY @ v / (v @ v), a, b, d])
    assert fitted(NOISY, estimator="overlapping-groups").goodness.sse <= fit.goodness.sse


@pytest.mark.parametrize(("drop", "labels"), [("last", ("8", "9")), ("first", ("0", "1"))])
def test_a_length_that_is_no_multiple_of_four(drop, labels):
    fit = fitted(CURVE[:10], estimator="groups", drop=drop)
    assert fit.fitted == pytest.approx(CURVE[:10])
    assert fit.messages[0].values["labels"] == labels


def test_a_negative_ratio_has_no_even_root():
    zigzag = 100 * 0.5 ** ((-0.6) ** np.arange(4.0))
    assert fitted(zigzag, estimator="groups").parameters["d"] == pytest.approx(-0.6)
    assert refusal(zigzag.repeat(2), estimator="groups").code == "fit.negative_ratio"


@pytest.mark.parametrize(
    ("values", "code"),
    [
        (100 * np.exp(0.5 * X - 0.04 * X * X), "fit.limit_d_one"),
        (100 * 1.1**X * np.where(X == 0, 0.5, 1), "fit.limit_d_zero"),
        (100 * 1.1**X * np.where(X == 11, 0.5, 1), "fit.limit_d_large"),
    ],
)
@pytest.mark.parametrize("unit", [1e-20, 1, 1e20])
def test_an_optimum_at_a_limit_is_said_and_can_be_written_down(values, code, unit):
    fit = fitted(values * unit)
    assert fit.at_limit
    assert code in codes(fit)
    assert fit.goodness.r2 > 0.997
    in_a_sheet = {key: float(f"{value:.15g}") for key, value in fit.parameters.items()}
    assert M(in_a_sheet, X) / unit == pytest.approx(fit.fitted / unit, rel=1e-7)


@pytest.mark.parametrize("values", [np.full(12, 7.0), 7 * 1.2**X])
def test_without_a_bend_b_is_one(values):
    fit = fitted(values)
    assert not fit.identifiable
    assert fit.parameters["b"] == 1
    assert fit.fitted == pytest.approx(values)


def test_a_ceiling_that_the_data_do_not_show():
    fit = fitted(7 * 1.2**X, "logistic")
    assert fit.at_limit
    assert "fit.limit_constant" in codes(fit)


def test_a_value_beyond_an_asymptote():
    message = refusal(CURVE, "makeham-asymptote", "groups", k1=1400)
    assert (message.code, message.row) == ("fit.beyond_asymptote", 10)
    assert "check.unreachable" in codes(fitted(CURVE, "makeham-asymptote", k1=1400))


@pytest.mark.parametrize(
    ("settings", "code"),
    [
        ({"k9": 1}, "setting.unknown"),
        ({"K": "much"}, "setting.not_number"),
        ({"b": -1}, "setting.not_positive"),
        ({"weights": "heavy"}, "setting.not_choice"),
        ({"d": 1}, "fit.d_held_at_one"),
        ({"estimator": "groups", "d": 0.5}, "fit.cannot_hold"),
        ({"estimator": "pivots", "spacing": 4}, "fit.pivots_outside"),
        ({"estimator": "pivots", "first": 0.5}, "setting.not_whole"),
        ({"estimator": "poisson"}, "fit.estimator_not_for_law"),
        ({"law": "weibull"}, "fit.unknown_law"),
    ],
)
def test_bad_requests(settings, code):
    assert refusal(CURVE, **settings).code == code


def test_why_an_estimator_cannot_apply():
    uneven = make_series("y", ["12-14", "15-19", "20-24", "25-29", "30-34"], [1, 3, 4, 3, 2])
    reasons = why_not(uneven, Recipe())
    assert reasons.pop("least-squares") is None
    assert {reason.code for reason in reasons.values()} == {"fit.unequal_spacing"}
    assert why_not(uneven, Recipe("kannisto"))["poisson"].code == "fit.needs_exposure"


def test_rescaling_as_an_option():
    case = CASES["mexico-1952-fertility"]
    assert fit_case(case, rescale="true").fitted.sum() == pytest.approx(sum(case["values"]))


def test_the_population_is_the_integral_of_the_rate():
    censuses = make_series("P", ["1970", "1980", "1990", "2000", "2010"], [900, 700, 600, 560, 550])
    fit = fit_series(censuses, Recipe("logistic-rate", "regression"))
    years = np.linspace(1970, 2900, 100_001)
    expected = 900 * np.exp(np.trapezoid(fit.curve(years), years))
    assert fit.population([2900]) == pytest.approx(expected)
    assert {q.key: q.value for q in fit.derived()}["limit_population"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("law", "truth"),
    [
        ("makeham-asymptote", (0.867, 0.977, 5.376, 0.863, 262.0)),
        ("makeham-asymptote", (2.94, 0.933, 5.4, 0.874, 334.0)),
        ("makeham-two-asymptotes", (2.62, 0.962, 3.025, 0.878, 87.2, 26.1)),
        ("makeham-two-asymptotes", (2.522, 0.7195, 0.8254, 1.0818, 78.3, 32.9)),
    ],
)
def test_free_constants_are_followed_along_their_valley(law, truth):
    (K, a, b, d, k1, k2), x = (*truth, 0.0)[:6], np.arange(13)
    fit = fit_series(series_of(k2 + (k1 - k2) / (1 + K * a**x * b ** (d**x))), Recipe(law))
    assert tuple(fit.parameters.values()) == pytest.approx(truth, rel=1e-4)


def test_a_share_that_starts_at_zero_is_not_its_own_radix():
    x = np.arange(14)
    values = 1e5 / (1 + 10 ** (1.8 - 3.9 * 0.98**x * 0.96 ** (1.2**x)))
    fit = fit_series(series_of(values), Recipe("makeham-logit", "groups", settings={"k1": 1.8}))
    assert tuple(fit.parameters.values()) == pytest.approx((3.9, 0.98, 0.96, 1.2, 1.8, 1e5))


def test_an_onset_given_as_an_age_is_refused():
    assert refusal(CURVE, law="makeham-onset", x0=15).code == "fit.late_onset"


def test_small_populations_may_be_rates_in_per_cent():
    series = series_of([2.5, 2.2, 1.9, 1.6], points_axis(4, 1980, 5, "year"))
    fit = fit_series(series, Recipe("logistic-rate", "regression"))
    assert "prepare.small_counts" in [m.code for m in fit.messages if m.level == "warning"]


_NUMBERS = st.sampled_from([0, -1, 0.003, 0.5, 1, 2, 7, 40, 1e5, 1e300, 1e-300])


@settings(max_examples=250)
@given(
    st.sampled_from([*PAIRS, ("recent-growth", "last-counts")]),
    st.lists(st.sampled_from([np.nan, 0, -3, 0.01, 0.2, 0.25, 1, 5, 80, 3e6]), max_size=9),
    st.sampled_from([groups_axis, points_axis, lambda n: points_axis(n, 1990, 5, "year")]),
    st.builds(
        Preparation,
        ages=st.sampled_from(["auto", "exact", "completed"]),
        regroup=st.sampled_from([None, None, None, 0, 10]),
        divide_by=st.sampled_from([None, None, "other"]),
        shares=st.booleans(),
        first=st.sampled_from([None, None, 2, 15]),
        cumulation=st.sampled_from(["none", "none", "cumulate", "already", "decumulate"]),
        left_out=st.sampled_from([(), (2.0, 20.0)]),
    ),
    st.data(),
)
def test_any_request_gets_a_result_or_a_sentence(pair, values, axis, how, data):
    law, estimator = pair
    keys = st.sampled_from([parameter.key for parameter in LAWS[law].parameters])
    recipe = Recipe(law, estimator, how, data.draw(st.dictionaries(keys, _NUMBERS)))
    other = data.draw(st.sampled_from(["other", "other", "booth", "brass", None]))
    recipe = replace(recipe, standard=other, exposure="other" if estimator == "poisson" else None)
    series = series_of(values, axis(len(values)))
    others = {"other": series_of(0.9 - 0.1 * np.arange(len(values)), series.axis, "other")}
    assert all(reason is None or say(reason) for reason in why_not(series, recipe, others).values())
    with contextlib.suppress(Refusal):
        fit = fit_series(series, recipe, others)
        assert np.isfinite([*fit.parameters.values(), *fit.fitted[fit.data.used]]).all()
        assert all(say(message) for message in fit.messages)
        assert all(q.value == q.value for q in fit.derived())
        assert all(table.rows for table in fit.working)
        assert fit.curve(fit.data.positions + 0.3).shape == fit.by_group().shape
        assert fit.sheet_formula().template
