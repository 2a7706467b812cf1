"""Siler, Heligman-Pollard and Beard, on real schedules and on rates over intervals."""

import numpy as np
import pytest
from scipy.integrate import quad

import gmdesk
from gmdesk.core.fitting.batch import fit_batch
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.messages import Refusal
from gmdesk.core.uncertainty import estimate
from tests.core.published import codes
from tests.core.registry import ABRIDGED, SPECIMENS, beard, heligman_pollard, siler
from tests.core.schedules import LAW_KEYS, best_loss, fitted, loss, mortality, schedules
from tests.core.simulated import series_of
from tests.core.test_registry import in_a_sheet

STARTS, WIDTHS = np.array(ABRIDGED.starts), np.array(ABRIDGED.widths)
SILER, HUMPED = SPECIMENS["siler"].truth, SPECIMENS["heligman-pollard"].truth
YEARS = np.arange(95.0)


def hazards(p):
    """Integrated over each group."""
    rows = zip(STARTS, STARTS + WIDTHS, strict=True)
    return np.array([quad(lambda x: siler(p, x), *row)[0] for row in rows])


def probabilities(p):
    return 1 - np.multiply.reduceat(1 - heligman_pollard(p, YEARS), STARTS.astype(int))


@pytest.mark.parametrize("law", LAW_KEYS)
def test_the_best_known_loss_is_reached_on_every_real_schedule(law):
    for schedule in schedules():
        assert loss(fitted(schedule, law)) <= 1.001 * best_loss(schedule, law), schedule["id"]


def test_there_is_a_word_exactly_when_the_hump_is_on_a_limit():
    said = []
    for schedule in schedules():
        said.append("fit.hump_age_at_limit" in codes(fitted(schedule, "heligman-pollard")))
        assert said[-1] == ("F" in schedule["best"]["heligman_pollard"]["at_limit"]), schedule["id"]
    assert any(said) and not all(said)


def test_midpoints_would_miss_the_infant_decay():
    rates = hazards(SILER) / WIDTHS
    assert fit_series(mortality(rates, STARTS, WIDTHS), Recipe("siler")).parameters[
        "B"
    ] == pytest.approx(3)
    points = mortality(rates, STARTS + WIDTHS / 2, 0 * WIDTHS)
    assert fit_series(points, Recipe("siler", preparation=Preparation("exact"))).parameters["B"] < 2


@pytest.mark.parametrize(
    ("law", "truth", "values"),
    [
        ("siler", SILER, 1 - np.exp(-hazards(SILER))),
        ("heligman-pollard", HUMPED, probabilities(HUMPED)),
    ],
)
def test_probabilities_compound_over_a_group(law, truth, values):
    series = [mortality(values, STARTS, WIDTHS, kind) for kind in ("probabilities", "death-rates")]
    batch = fit_batch(series, Recipe(law))
    fit = batch.fit(0)
    assert fit.parameters == pytest.approx(truth, rel=1e-6)
    assert batch.fit(1).parameters != pytest.approx(truth, rel=0.1)
    assert in_a_sheet(fit) == pytest.approx(values, rel=1e-7)
    assert 1 - np.prod(1 - fit.over(np.arange(1, 5), 1)) == pytest.approx(values[1])


def test_single_ages_give_the_law_as_it_is_printed():
    values = heligman_pollard(HUMPED, YEARS)
    for kind in ("probabilities", "death-rates"):
        fit = fit_series(mortality(values, YEARS, 1 + 0 * YEARS, kind), Recipe("heligman-pollard"))
        assert fit.parameters == pytest.approx(HUMPED, rel=1e-6)
        assert ("fit.rates_as_probabilities" in codes(fit)) == (kind == "death-rates")
        assert in_a_sheet(fit) == pytest.approx(values, rel=1e-7)
        assert fit.over(0, 1) == pytest.approx(values[0])
        assert fit.curve(20.5) == pytest.approx(values[20])


def test_a_named_law_takes_fractional_ages_as_points_and_rates_per_thousand():
    ages = STARTS + (WIDTHS - 1) / 2
    series = gmdesk.make_series("Death rates per 1000", ages, 1000 * siler(SILER, ages))
    assert gmdesk.fit(series, "siler").parameters == pytest.approx(SILER, rel=1e-6)
    old, truth = ages[ages > 60], SPECIMENS["beard"].truth
    series = gmdesk.make_series("Death rates", old, beard(truth, old))
    assert gmdesk.fit(series, "beard").parameters == pytest.approx(truth, rel=1e-6)


@pytest.mark.parametrize("name", ["mx", "qx"])
def test_real_schedules_from_birth_get_a_law_of_the_whole_of_life(name):
    for schedule in schedules()[::6]:
        rates = np.array(schedule["rate"])
        values = rates if name == "mx" else 1 - np.exp(-rates * schedule["width"])
        result = gmdesk.fit(gmdesk.make_series(name, schedule["age"], values))
        assert result.law in LAW_KEYS[:2] and len(result.fitted) == len(rates), schedule["id"]


def test_an_open_group_is_not_taken_for_five_years():
    rates = np.append(hazards(SILER) / WIDTHS, 0.9)
    fit = fit_series(mortality(rates, [*STARTS, 95], [*WIDTHS, np.inf]), Recipe("siler"))
    assert fit.parameters == pytest.approx(SILER, rel=1e-6)
    assert "data.open_group_unused" in codes(fit)


def test_beard_without_a_plateau_is_gompertz_and_no_cause_for_doubt():
    ages = np.arange(60, 100)
    rates = 0.01 * np.exp(0.09 * (ages - 60) + 2e-4 * (ages - 60) ** 2)
    beard, gompertz = (
        fit_series(mortality(rates, ages, 1 + 0 * ages), Recipe(law))
        for law in ("beard", "gompertz-hazard")
    )
    assert beard.fitted == pytest.approx(gompertz.fitted, rel=1e-7)
    assert "fit.term_vanishes" in codes(beard) and not beard.at_limit
    assert estimate(beard).intervals["K"][0] == 0


@pytest.mark.parametrize("law", LAW_KEYS[:2])
def test_what_a_law_of_the_whole_of_life_cannot_take_is_refused(law):
    rates = hazards(SILER) / WIDTHS
    for values, first, code in (
        (1000 * rates, 0, "not_per_person"),
        (rates, 30, "needs_childhood"),
    ):
        recipe = Recipe(law, preparation=Preparation(first=first))
        with pytest.raises(Refusal) as refusal:
            fit_series(mortality(values, STARTS, WIDTHS), recipe)
        assert refusal.value.message.code == f"fit.{code}"


@pytest.mark.parametrize("law", LAW_KEYS)
def test_intervals_from_deaths_cover_the_true_curve(law):
    specimen, rng = SPECIMENS[law], np.random.default_rng(0)
    truth, exposure = specimen.values(specimen.truth), np.full(len(specimen.axis), 3e5)
    deaths = [series_of(rng.poisson(truth * exposure), specimen.axis) for _ in range(60)]
    others = {"people": series_of(exposure, specimen.axis, "people")}
    batch = fit_batch(deaths, Recipe(law, "poisson", exposure="people"), others)
    fits = [batch.fit(i) for i in range(len(deaths))]
    bands = np.array([estimate(fit).band(fit.at_rows) for fit in fits])
    assert 0.91 < ((bands[:, 0] < truth) & (truth < bands[:, 1])).mean() < 0.985
