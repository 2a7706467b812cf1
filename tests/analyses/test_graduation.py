import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gmdesk.analyses.single_ages.graduation import round_within, spread
from gmdesk.analyses.single_ages.multipliers import multipliers

TAIL = np.array([3650, 1070, 164, 5, 0.4])
GROUPS = st.lists(
    st.tuples(st.one_of(st.just(0.0), st.floats(1e-9, 1e9)), st.sampled_from([1, 3, 4, 5, 10, 25])),
    min_size=1,
    max_size=14,
)


def sums(values, widths):
    return np.add.reduceat(values, np.cumsum((0, *widths[:-1])))


@given(GROUPS, st.booleans())
def test_any_groups_keep_their_totals_and_stay_positive(groups, guided):
    totals, widths = np.array([g[0] for g in groups]), tuple(g[1] for g in groups)
    guide = np.random.default_rng(1).lognormal(0, 3, sum(widths)) if guided else None
    values = spread(totals, widths, guide)
    assert (values >= 0).all()
    assert sums(values, widths) == pytest.approx(totals, rel=1e-11)
    whole = round_within(values, widths)
    assert (whole == np.round(whole)).all() and (np.abs(whole - values) <= 1).all()
    assert (sums(whole, widths) == np.round(sums(values, widths))).all()


def test_a_steep_tail_falls_all_the_way_where_the_multipliers_go_negative():
    values = spread(TAIL, (5,) * 5)
    assert (values > 0).all() and (np.diff(values) < 0).all()
    assert all((multipliers(method, 5) @ TAIL).min() < 0 for method in ("sprague", "beers"))


@pytest.mark.parametrize(
    ("totals", "widths"),
    [(TAIL, (5,) * 5), ([3802, 23470, 26061, 24011, 37490, 12889], (3, 5, 5, 5, 10, 5))],
)
def test_the_slope_bends_no_more_at_an_edge_than_beside_it(totals, widths):
    bends = np.abs(np.diff(np.log(spread(np.array(totals, dtype=float), widths)), 2))
    at_edge = np.zeros(len(bends), dtype=bool)
    at_edge[np.cumsum(widths[:-1]) - 1] = at_edge[np.cumsum(widths[:-1]) - 2] = True
    assert bends[at_edge].max() <= 1.2 * bends[~at_edge].max()


@pytest.mark.parametrize("middle", [0, 0.001, 10])
def test_neighbours_die_away_towards_an_empty_group(middle):
    values = spread(np.array([1000, 1000, 1000, middle, 1000, 1000.0]), (5,) * 6)
    steps = np.abs(np.diff(values))
    assert max(steps[14], steps[19]) < 0.2 * 200 and values.max() < 1.5 * 200


def test_a_true_guide_is_recovered_and_a_wild_one_does_no_harm():
    ages = np.arange(12, 70) + 0.5
    truth, widths = (ages - 11) ** 2 * np.exp(-ages / 8), (3, *[5] * 11)
    totals = sums(truth, widths)
    assert spread(totals, widths, 7 * truth) == pytest.approx(truth, rel=1e-6)
    plain = spread(totals, widths)
    for wild in (1 / truth, truth - truth.mean(), truth * np.nan):
        assert spread(totals, widths, wild) == pytest.approx(plain, rel=1e-6)


@pytest.mark.parametrize("method", ["sprague", "beers"])
def test_multipliers_keep_totals_and_reproduce_cubics(method):
    matrix = multipliers(method, 8)
    assert matrix.reshape(8, 5, 8).sum(axis=1) == pytest.approx(np.eye(8), abs=1e-12)
    for power in range(4):
        truth = (np.arange(40) - 20.0) ** power
        assert matrix @ sums(truth, (5,) * 8) == pytest.approx(truth, abs=1e-8)


def test_sprague_follows_from_his_osculatory_formula():
    """In Everett's form, on the cumulated totals of five groups."""

    def cumulated_at(s):
        u = np.vstack([np.zeros(5), np.tril(np.ones((5, 5)))])
        second, fourth = np.diff(u, 2, axis=0), np.diff(u, 4, axis=0)
        return sum(
            t * u[2 + i]
            + t * (t**2 - 1) / 6 * second[1 + i]
            + t**3 * (t - 1) * (5 * t - 7) / 24 * fourth[i]
            for i, t in enumerate((1 - s, s))
        )

    derived = np.diff([cumulated_at(s) for s in np.linspace(0, 1, 6)], axis=0)
    assert multipliers("sprague", 5)[10:15] == pytest.approx(derived, abs=1e-12)
