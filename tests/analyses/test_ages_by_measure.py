"""A known life table is grouped, and must come back by single age whatever its column."""

import numpy as np
import pytest

from gmdesk.analyses.older_ages.extension import older_ages
from gmdesk.analyses.registry import ANALYSES
from gmdesk.analyses.single_ages.splitting import METHODS, split
from gmdesk.analyses.single_ages.table import whole_table
from gmdesk.analyses.subject import Subject
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.messages import Message, Refusal
from gmdesk.core.series.labels import make_series
from gmdesk.core.series.measure import measure_of
from gmdesk.text.words import say
from tests.core import life
from tests.core.life import ABRIDGED, FIVES, column, labels, life_series
from tests.core.published import codes

PEOPLE = life.YEARS * np.exp(-0.015 * life.AGES)
CUMULATE = Preparation(cumulation="cumulate")


def ages_of(series, recipe=None, method="keep-totals", **options):
    fit = recipe and fit_series(series, recipe)
    asked = "open_age" in options
    table = whole_table(series, recipe or Recipe(), {}, fit, to_the_end=asked)
    return split(table, fit, method, **options)


def people(starts=FIVES):
    return make_series(
        "Población", labels(starts), np.add.reduceat(PEOPLE, starts).round().tolist()
    )


@pytest.mark.parametrize("bare", [False, True])
@pytest.mark.parametrize("starts", [ABRIDGED, FIVES])
@pytest.mark.parametrize(
    ("name", "within"),
    [("mx", 0.04), ("qx", 0.04), ("px", 0.003), ("lx", 0.005), ("dx", 0.04), ("Lx", 0.005),
     ("Tx", 0.002), ("ex", 0.01)],
)  # fmt: skip
def test_each_column_comes_back(name, within, starts, bare):
    found = ages_of(life_series(name, starts, bare=bare), open_age=100)
    truth = column(name, list(range(101)))
    assert found.ages.tolist() == list(range(100))
    assert found.values[15:80] == pytest.approx(truth[15:80], rel=within)
    assert found.values[0] == pytest.approx(truth[0], rel=0.08)
    assert found.values[85:95] == pytest.approx(truth[85:95], rel=0.15)
    assert found.open_value == pytest.approx(truth[100], rel=0.6)


@pytest.mark.parametrize("method", ["keep-totals", "sprague", "beers"])
@pytest.mark.parametrize("per", [1, 1000])
def test_probabilities_compound(method, per):
    found = ages_of(life_series("qx", FIVES, per), method=method)
    survival = (1 - found.values / per).reshape(-1, 5).prod(axis=1)
    assert 1 - survival == pytest.approx(column("qx", FIVES)[:-1])
    assert found.open_value == per


@pytest.mark.parametrize("bare", [False, True])
@pytest.mark.parametrize("name", ["mx", "qx"])
def test_rates_keep_all_their_ages_whatever_was_fitted(name, bare):
    recipe = Recipe("gompertz", preparation=Preparation(first=40, last=75))
    truth = column(name, list(range(101)))
    for method in ("keep-totals", "curve"):
        found = ages_of(life_series(name, bare=bare), recipe, method)
        assert found.ages[:85].tolist() == list(range(85))
        assert found.values[0] == pytest.approx(truth[0])
        assert found.values[50:75] == pytest.approx(truth[50:75], rel=0.05)


@pytest.mark.parametrize("starts", [FIVES, ABRIDGED, [0, *range(10, 90, 10)], [0, *FIVES[3:]]])
def test_deaths_under_five_are_mostly_of_infants(starts):
    found = ages_of(life_series("dx", starts, title="Defunciones"))
    assert found.values[0] == pytest.approx(life.DX[0], rel=0.15)
    assert (np.diff(found.values[:5]) < 0).all()
    assert np.add.reduceat(found.values, starts[:-1]) == pytest.approx(column("dx", starts)[:-1])


def test_a_cause_that_spares_infants_gets_no_infant_pattern():
    found = ages_of(
        make_series("Homicidios", labels(FIVES[:7]), [40, 38, 90, 900, 1500, 1400, 9e3])
    )
    assert found.values[0] < 20 and "ages.infant_pattern" not in codes(found)


def test_proportions_stay_under_their_whole_and_average_back():
    shares = [35.0, 88.0, 99.2, 99.9, 100.0, 99.6, 97.0, 70.0, 20.0]
    found = ages_of(make_series("Tasa de actividad", labels(FIVES[3:12], False), shares))
    assert found.values.min() >= 0 and found.values.max() <= 100
    assert found.values.reshape(-1, 5).mean(axis=1) == pytest.approx(shares)


def test_net_rates_may_be_negative():
    rates = [2.5, -1.0, -8.5, -3.0, 1.5, 2.0]
    found = ages_of(make_series("Tasa neta de migración (‰)", labels(FIVES[:6], False), rates))
    assert found.values.reshape(-1, 5).mean(axis=1) == pytest.approx(rates)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("starts", [FIVES, FIVES[:14], list(range(86))])
def test_the_open_group_is_spread_and_adds_back(starts, method):
    series, age = people(starts), starts[-1]
    found = ages_of(series, Recipe(preparation=CUMULATE), method, open_age=100, whole=True)
    inside = found.values[found.ages >= age]
    assert inside.sum() + found.open_value == series.values[-1]
    assert inside[:10] == pytest.approx(PEOPLE[age : age + 10], rel=0.1)


def test_the_rate_of_an_open_group_is_that_of_its_ages():
    found = ages_of(life_series("mx"), open_age=110)
    rates = found.values[85:]
    alive = np.exp(-np.append(0, np.cumsum(rates)))
    years = (-np.diff(alive) / rates).sum() + alive[-1] / found.open_value
    assert 1 / years == pytest.approx(column("mx", ABRIDGED)[-1])


def test_an_earlier_open_age_gathers_the_older_ones():
    found = ages_of(people(), open_age=65)
    assert found.ages[-1] == 64 and found.open_value == pytest.approx(people().values[13:].sum())


@pytest.mark.parametrize(
    ("series", "code"),
    [
        (make_series("Población", labels(FIVES[:4], False), [9, 8, 7, 5]), "ages.no_open_group"),
        (make_series("% activos", labels(FIVES[10:14]), [90, 80, 60, 25]), "ages.cannot_reopen"),
    ],
)
def test_what_cannot_be_spread_says_so_and_keeps_its_ages(series, code):
    found = ages_of(series, open_age=100)
    assert code in codes(found) and found.open_age is None and len(found.ages) >= 15


def test_bare_ages_of_counts_are_groups_and_a_large_last_one_may_be_open():
    counts = [9160, 7550, 6220, 5170, 4270, 2900, 3460]
    series = make_series("Población", [str(age) for age in range(50, 85, 5)], counts, "age")
    found = ages_of(series, Recipe("gompertz"))
    assert (found.values.sum(), found.open_value) == pytest.approx((sum(counts[:-1]), 3460))
    assert "data.taken_as_open" in codes(found)
    spread = ages_of(series, open_age=95)
    assert spread.values[30:].sum() + spread.open_value == pytest.approx(3460)


def test_a_probability_over_one_is_refused_by_name():
    with pytest.raises(Refusal) as raised:
        ages_of(make_series("nqx", labels(FIVES[12:], False), [0.05, 0.08, 1.3, 0.2, 0.3, 0.45]))
    assert "70-74" in say(raised.value.message)


def test_a_refused_fit_does_not_stop_the_kept_totals_and_the_result_keeps_its_measure():
    subject = Subject(life_series("qx"), Recipe("logistic", "groups"))
    assert isinstance(subject.outcome, Message)
    (kept,) = ANALYSES["single-ages"].run(subject, {}).section().results
    assert len(kept.values) == 86 and measure_of(kept).kind == "probabilities"
    with pytest.raises(Refusal):
        ANALYSES["single-ages"].run(subject, {"method": "curve"})


@pytest.mark.parametrize("last", [80, 70, None])
@pytest.mark.parametrize(
    ("law", "how"), [("makeham", "cumulate"), ("exponential", "none"), ("gompertz", "cumulate")]
)
def test_a_curve_never_holds_more_than_the_open_group(law, how, last):
    series = people()
    fit = fit_series(series, Recipe(law, preparation=Preparation(last=last, cumulation=how)))
    found = older_ages(fit, 105)
    inside = found.values[np.array(found.axis.starts) >= 85]
    assert inside.min() >= 0 and inside.sum() <= series.values[-1] * (1 + 1e-9)
    assert any(code.startswith("older.") for code in codes(found))


def test_a_probability_is_held_at_one_and_a_death_rate_is_not():
    how = Preparation(first=60, last=80)
    risks = older_ages(fit_series(life_series("qx"), Recipe("exponential", preparation=how)), 110)
    assert risks.values.max() == 1 and "older.over" in codes(risks)
    rates = older_ages(fit_series(life_series("mx"), Recipe("exponential", preparation=how)), 112)
    assert rates.values.max() > 1 and not rates.messages
