"""Life tables against a population whose survival is known exactly, and on awkward input."""

from dataclasses import replace

import numpy as np
import pytest

from gmdesk.analyses.life_table.calculation import LifeTableChoices, calculate
from gmdesk.analyses.life_table.closing import Closing
from gmdesk.analyses.life_table.separation import Separation
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.messages import Refusal
from gmdesk.text.words import say
from tests.life_tables import (
    ABRIDGED,
    alive,
    coverage,
    expectancy,
    labels,
    place,
    rates,
    series,
    years_lived,
)

SINGLE = list(range(101))
E0 = float(expectancy(0))


def table_of(source, population=None, **choices):
    return calculate(source, LifeTableChoices(**choices), population=population)


def of_rates(starts, changed=(), **how):
    values = rates(starts)
    for age, value in dict(changed).items():
        values[starts.index(age)] = value
    return series(labels(starts), values, **how)


def codes(result):
    return [message.code.removeprefix("life-table.") for message in result.messages]


def counts(starts, people=1e6):
    population = people * years_lived(starts) / E0
    deaths = series(labels(starts), population * rates(starts), "counts", subject="deaths")
    return deaths, series(labels(starts), population, "counts")


def check_identities(table):
    assert table.dx.sum() == pytest.approx(table.lx[0]) and table.qx[-1] == 1
    assert (table.lx >= 0).all() and (np.diff(table.lx) <= 0).all() and (table.ex > 0).all()
    assert (table.ax >= 0).all() and (table.ax <= table.widths).all()
    np.testing.assert_allclose(table.dx, table.mx * table.Lx, rtol=1e-7, atol=1e-9)
    np.testing.assert_allclose(table.Tx, np.cumsum(table.Lx[::-1])[::-1], atol=1e-9)


@pytest.mark.parametrize(
    "starts",
    [SINGLE, ABRIDGED, list(range(0, 90, 5)), [0, 1, *range(5, 90, 10)], list(range(60, 95, 5))],
)
@pytest.mark.parametrize("kind", ["death-rates", "probabilities", "survivors", "counts"])
def test_every_kind_of_input_gives_the_true_expectancy(starts, kind):
    left, population = alive(starts), None
    if kind == "counts":
        source, population = counts(starts)
    elif kind == "survivors":
        source = series(starts, 100_000 * left, kind, 100_000)
    elif kind == "probabilities":
        source = series(labels(starts), -1000 * np.diff(left, append=0) / left, kind, 1000)
    else:
        source = series(labels(starts), 100_000 * rates(starts), kind, 100_000)
    result = table_of(source, population)
    by_rate = kind in ("death-rates", "counts")
    assert result.closed.method == ("rate" if by_rate else "kannisto")
    assert codes(result) == (["population"] if population else [])
    assert result.table.ex[0] == pytest.approx(expectancy(starts[0]), abs=0.04 if by_rate else 0.15)
    assert result.table.starts.tolist() == starts
    check_identities(result.table)


def test_a_last_single_age_is_not_open_and_an_unmarked_last_group_is():
    closed = table_of(series(range(91), rates(list(range(92)))[:-1]))
    assert closed.labels[-2:] == ["90", "91+"] and closed.table.qx[-2] < 0.2
    assert closed.table.ex[0] == pytest.approx(E0, abs=0.1)
    for starts in (ABRIDGED, list(range(81))):
        unmarked = table_of(series(starts, rates(starts)))
        assert unmarked.labels[-1] == f"{starts[-1]}+" and codes(unmarked) == ["taken_as_open"]
        assert unmarked.table.ex[0] == pytest.approx(E0, abs=0.03)
    cut = table_of(series(ABRIDGED[:-1], rates(ABRIDGED)[:-1]))
    assert cut.labels[-2:] == ["80-84", "85+"]


@pytest.mark.parametrize("law", ["kannisto", "gompertz", "makeham"])
def test_a_law_closes_at_any_open_age(law):
    found = [table_of(of_rates(ABRIDGED), closing=Closing(law, open_age=age)) for age in (70, 110)]
    assert [one.labels[-1] for one in found] == ["70+", "110+"]
    assert (
        found[0].table.ex[0] == pytest.approx(found[1].table.ex[0]) == pytest.approx(E0, abs=0.15)
    )
    check_identities(found[1].table)


def test_an_open_age_inside_a_group_needs_single_ages():
    asked = {"closing": Closing(open_age=97)}
    grouped = table_of(of_rates(ABRIDGED), **asked)
    assert grouped.labels[-1] == "95+" and codes(grouped) == ["open_age_moved"]
    assert table_of(of_rates(ABRIDGED), single_ages=True, **asked).labels[-1] == "97+"


@pytest.mark.parametrize("value", [np.nan, 0.0, 6.0])
def test_a_law_takes_over_where_the_oldest_ages_give_out(value):
    result = table_of(of_rates(SINGLE, {98: value}))
    assert result.labels[-1] == "100+" and codes(result) == ["gap"]
    assert result.table.mx[98] == pytest.approx(rates(SINGLE)[98], rel=0.1)
    assert result.table.ex[0] == pytest.approx(E0, abs=0.02)


@pytest.mark.parametrize("starts", [ABRIDGED, list(range(0, 90, 5))])
def test_expansion_keeps_the_survivors_and_finds_the_single_ages(starts):
    grouped, single = (table_of(of_rates(starts), single_ages=one).table for one in (False, True))
    np.testing.assert_allclose(single.lx[starts], grouped.lx, rtol=1e-12)
    np.testing.assert_allclose(single.mx[15:85], rates(SINGLE)[15:85], rtol=0.02)
    assert single.ex[0] == pytest.approx(grouped.ex[0], abs=0.02)
    check_identities(single)


@pytest.mark.parametrize("groups", ["greville", "half", "constant"])
def test_wild_rates_never_give_negative_survivors(groups):
    random = np.random.default_rng(17)
    for starts in (ABRIDGED, list(range(91))) * 15:
        values = rates(starts) * np.exp(random.normal(1.5, 2, len(starts)))
        values[:-1][random.random(len(starts) - 1) < 0.1] = 0
        source, rules = series(labels(starts), values), Separation(groups=groups)
        table = table_of(source, rules=rules, single_ages=random.random() < 0.5).table
        assert ((table.qx >= 0) & (table.qx <= 1) & (table.lx >= 0) & (table.ex > 0)).all()


@pytest.mark.parametrize("starts", [ABRIDGED, list(range(40, 95, 5))])
def test_rates_at_the_middles_of_their_groups(starts):
    middles = np.convolve(starts, [0.5, 0.5], "valid")
    table = table_of(series(middles, rates(starts)[:-1])).table
    assert table.starts.tolist() == starts
    assert table.ex[0] == pytest.approx(expectancy(starts[0]), abs=0.15)


@pytest.mark.parametrize("ages", ["auto", "exact", "completed"])
def test_a_fitted_table_has_the_fitted_rates_after_the_observed_ones(ages):
    source = series(range(90), rates(list(range(91)))[:-1])
    fit = fit_series(source, Recipe("makeham-hazard", preparation=Preparation(ages, first=30)))
    result = calculate(source, LifeTableChoices(), fit=fit)
    np.testing.assert_allclose(result.table.mx[:90], [*source.values[:30], *fit.fitted])
    assert result.table.ex[0] == pytest.approx(E0, abs=0.02) and codes(result) == ["observed_below"]


def test_the_sex_is_the_series_own_or_said_to_be_assumed():
    m0 = rates(ABRIDGED)[0]
    male, female = 0.14929 - 1.99545 * m0, 0.14903 - 2.05527 * m0
    assert table_of(of_rates(ABRIDGED, sex="male")).table.ax[0] == pytest.approx(male)
    chosen = table_of(of_rates(ABRIDGED, sex="male"), sex="female")
    assert chosen.table.ax[0] == pytest.approx(female) and codes(chosen) == ["sex_overruled"]
    unknown = table_of(of_rates(ABRIDGED, sex=None))
    assert unknown.table.ax[0] == pytest.approx((1.05 * male + female) / 2.05)
    assert codes(unknown) == ["sex_assumed"]


def test_deaths_and_population_on_different_ages_and_of_unstated_age():
    deaths, population = counts(SINGLE)[0], counts(ABRIDGED)[1]
    result = table_of(deaths, population)
    np.testing.assert_allclose(result.table.mx, rates(ABRIDGED))
    deaths = replace(deaths, unknown=deaths.values.sum() / 10)
    np.testing.assert_allclose(table_of(deaths, population).table.mx, 1.1 * rates(ABRIDGED))
    np.testing.assert_allclose(
        table_of(deaths, population, prorate=False).table.mx, rates(ABRIDGED)
    )


def test_an_open_group_without_deaths_is_closed_by_a_law():
    deaths, population = place(SINGLE, 20_000, np.random.default_rng(3))
    deaths.values[-1] = 0
    result = table_of(deaths, population)
    assert result.closed.method == "kannisto" and np.isfinite(result.errors).all()
    assert abs(result.table.ex[0] - E0) < 3 * result.errors[0]


def test_the_standard_error_is_the_spread_of_simulated_places():
    random = np.random.default_rng(5)
    found = [table_of(*place(ABRIDGED, 200_000, random)) for _ in range(300)]
    spread = np.std([one.table.ex for one in found], axis=0)
    np.testing.assert_allclose(np.mean([one.errors for one in found], axis=0), spread, rtol=0.13)


def test_the_interval_covers_in_a_small_place_with_empty_ages():
    at_birth, at_65, empty, _ = coverage(ABRIDGED, 5000, 300)
    assert empty == 1 and 0.91 < at_birth < 0.985 and 0.91 < at_65 < 0.985


@pytest.mark.parametrize(
    ("source", "code"),
    [
        (of_rates(ABRIDGED, {85: 0.06}), "odd_open"),
        (of_rates(ABRIDGED, {70: 2.0}), "high_rate"),
        (of_rates(ABRIDGED, per=100), "implausible"),
        (series(labels(ABRIDGED)[:14], rates(ABRIDGED)[:14]), "long_tail"),
        (of_rates(ABRIDGED, {0: np.nan}), "late_start"),
    ],
)
def test_a_doubtful_table_is_warned_of(source, code):
    result = table_of(source)
    assert result.messages[codes(result).index(code)].level == "warning"


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (of_rates(ABRIDGED, {30: np.nan}), "no value at 30-34"),
        (series(["0", "1-4", "10-14", "15+"], [0.01, 0.001, 0.001, 0.02]), "no value at 5-9"),
        (of_rates(ABRIDGED, {30: -0.1}), "30-34 is negative"),
        (of_rates(ABRIDGED, {30: 1.2}, kind="probabilities"), "30-34 is 1.2"),
        (series([0, 1, 5, 10], [1000, 900, 950, 800], "survivors"), "rise to 950 at 5"),
        (series(labels(ABRIDGED)[:6], rates(ABRIDGED)[:6]), "end at age 25"),
        (of_rates(ABRIDGED, kind="fertility-rates"), "not read as death rates"),
        (counts(ABRIDGED)[0], "need their population"),
    ],
)
def test_what_can_have_no_life_table_is_refused_with_its_place(source, words):
    with pytest.raises(Refusal) as refused:
        table_of(source)
    assert words in say(refused.value.message)
