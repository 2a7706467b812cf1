from dataclasses import replace

import numpy as np
import pytest

from gmdesk.analyses.batch import answers
from gmdesk.analyses.batch.charts import across
from gmdesk.analyses.batch.lazy_rows import BlockRows
from gmdesk.analyses.batch.listing import Listing
from gmdesk.analyses.batch.section import batch_sections
from gmdesk.analyses.batch.subjects import Subjects
from gmdesk.analyses.registry import ANALYSES
from gmdesk.core.fitting.batch import Batch
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.messages import Message
from gmdesk.core.progress import Cancelled, silent
from gmdesk.core.sections import Section
from gmdesk.core.uncertainty import estimate
from gmdesk.text.words import say
from tests.benchmarks.bench_coverage import STATE
from tests.simulations import CUMULATE, cumulated, makeham, poisson, series_of

RECIPE = Recipe(preparation=CUMULATE)
MEAN = cumulated("", STATE, 16, poisson).mean


def fit_batch(series, recipe):
    return Subjects(series, recipe).fits()


def batch_section(fits, also, level=None, progress=silent, long_form=True):
    asked = [(ANALYSES[key], settings) for key, settings in {"fit": {}, **also}.items()]
    subjects = fits.subjects.at_level(level)
    sections = batch_sections(subjects, asked, long_form=long_form, progress=progress)
    tables = tuple(table for section in sections for table in section.tables)
    return Section("", tables, messages=tuple(m for one in sections for m in one.messages))


def places(count):
    rng = np.random.default_rng(0)
    axis = series_of(MEAN).axis
    keys = ((("Place", f"Place {i // 2}"), ("Sex", ("Men", "Women")[i % 2])) for i in range(count))
    return [
        replace(series_of(poisson(MEAN, rng), key=str(i), keys=own), axis=axis)
        for i, own in enumerate(keys)
    ]


@pytest.fixture(scope="module")
def batch():
    series = places(24)
    series[3] = replace(series[3], values=np.zeros(16))
    series[5] = replace(series[5], values=series[5].values * np.linspace(0.2, 3, 16))
    series[6] = series_of(series[6].values[:12], 15, key="6", keys=series[6].keys)
    return fit_batch(series, RECIPE)


def records(section, title):
    table = next(table for table in section.tables if say(table.title) == title)
    titles = [say(column.title) for column in table.columns]
    rows = ([say(v) if isinstance(v, Message) else v for v in row] for row in table.rows)
    return [dict(zip(titles, row, strict=True)) for row in rows]


def of(rows, place, sex):
    return [row for row in rows if (row["Place"], row["Sex"]) == (f"Place {place}", sex)]


def test_each_row_gives_back_its_fitted_values_through_the_formula(batch):
    section = batch_section(batch, {})
    rows, fitted = records(section, "Batch parameters"), records(section, "Batch fitted values")
    assert len(rows) == 24 and len(fitted) == 22 * 16 + 12
    row, own = of(rows, 3, "Men")[0], of(fitted, 3, "Men")
    assert (row["Origin"], row["Step"], row["Status"]) == (20, 5, "Fitted")
    curve = makeham(np.arange(12), *(row[key] for key in "Kabd"))
    assert [r["Fitted"] for r in own] == pytest.approx(curve)
    assert [r["Observed"] for r in own] == batch.series[6].values.cumsum().tolist()
    assert own[0]["Age"] == "15-19"
    assert rows[3]["Status"] == "Refused" and rows[3]["Warnings or reason"]
    assert "23 series fitted" in say(section.messages[0]) and all(map(say, section.messages))


def test_single_ages_projections_and_intervals_for_every_series(batch):
    section = batch_section(batch, {"single-ages": {}, "projection": {"to": 100}}, 0.9)
    single = fit_series(batch.series[0], RECIPE)
    ages = records(section, "Single ages")
    values = [row["Keeping each group's total"] for row in of(ages, 0, "Men")]
    assert np.reshape(values, (16, 5)).sum(axis=1) == pytest.approx(batch.series[0].values)
    assert isinstance(batch.subjects[3].outcome, Message)
    assert [row["Keeping each group's total"] for row in of(ages, 1, "Women")] == [0] * 80
    ahead = of(records(section, "Older ages"), 0, "Men")
    assert [row["Age"] for row in ahead] == ["90-94", "95-99", "100-104"]
    expected = np.diff(makeham(np.arange(15, 19), **single.parameters))
    assert [row["Projected"] for row in ahead] == pytest.approx(expected, rel=1e-5)
    assert all(list(row.values())[4] < row["Projected"] < list(row.values())[5] for row in ahead)
    own = of(records(section, "Batch intervals"), 0, "Men")
    for row, (key, ends) in zip(own, estimate(single, 0.9).intervals.items(), strict=True):
        assert row["Parameter"] == key and list(row.values())[5:7] == pytest.approx(ends, rel=1e-5)


def test_ages_from_the_curve_have_a_band(batch):
    rows = records(batch_section(batch, {"single-ages": {"method": "curve"}}, 0.95), "Single ages")
    value, low, high = np.transpose([list(row.values())[3:6] for row in of(rows, 0, "Men")])
    assert len(value) == 80 and (low < value).all() and (value < high).all()


def test_a_series_that_cannot_be_projected_says_why(batch):
    section = batch_section(batch, {"projection": {"to": 80}})
    rows = records(section, "Older ages")
    assert not of(rows, 0, "Men")
    assert of(records(section, "Projection by series"), 0, "Men")[0]["Warnings or reason"]
    assert [row["Age"] for row in of(rows, 3, "Men")] == ["75-79", "80-84"]
    assert "23 series have no result" in say(section.messages[1])


def test_ages_go_down_and_series_across(batch):
    ages = batch_section(batch, {"single-ages": {}}, long_form=False).tables[0]
    assert [column.title for column in ages.columns[:3]] == [
        "Age",
        "Place 0 · Men",
        "Place 0 · Women",
    ]
    cells = np.array(list(ages.rows))
    assert cells[:, 0].tolist() == list(range(10, 90)) and not cells[:, 4].any()
    assert cells[:, 1].reshape(16, 5).sum(axis=1) == pytest.approx(batch.series[0].values)
    assert cells[5:65, 7].sum() == pytest.approx(batch.series[6].values.sum())


def test_series_under_different_laws_share_one_listing():
    series = places(3)
    recipes = [RECIPE, replace(RECIPE, law="gompertz"), RECIPE]
    rows = records(
        batch_section(Subjects(series, lambda _: recipes).fits(), {}), "Batch parameters"
    )
    assert [(row["Law"], row["a"] is None) for row in rows] == [
        ("Makeham", False),
        ("Gompertz", True),
        ("Makeham", False),
    ]
    assert rows[1]["d"] == pytest.approx(fit_series(series[1], recipes[1]).parameters["d"])


def test_rows_are_made_only_when_read(monkeypatch):
    many, made, fit = fit_batch(places(400), RECIPE), [], Batch.fit
    monkeypatch.setattr(Batch, "fit", lambda self, index: made.append(index) or fit(self, index))
    rows = batch_section(many, {}).tables[1].rows
    assert len(rows) == 6400 and rows[-1][:3] == ("Place 199", "Women", "85-89")
    assert set(made) == {0, 399}


def test_blocks_skip_empty_ones():
    rows = BlockRows([2, 0, 1], lambda block: [(block, n) for n in range([2, 0, 1][block])])
    assert list(rows) == rows[:] == [(0, 0), (0, 1), (2, 0)]


def test_orders(batch):
    listing = Listing(batch)
    assert listing.worst_first()[:2].tolist() == [3, 5]
    assert listing.order(0).tolist() == list(range(24))  # Place 9 comes before Place 10
    column = [c.title for c in listing.narrow_table(listing.order(0)).columns].index("K")
    for descending in (False, True):
        order = listing.order(column, descending)
        assert order[-1] == 3
        sizes = batch.parameter("K")[order[:-1]].tolist()
        assert sizes == sorted(sizes, reverse=descending)


def test_keys_that_differ_between_tables_each_get_a_column():
    first, second = places(2)
    second = replace(
        second, sheet="Other", keys=(("Sex", "Men"), ("Sex", "Married")), renamed="Mine"
    )
    listing = Listing(fit_batch([first, second], RECIPE))
    assert [c.title for c in listing.keys.columns] == ["Sheet", "Place", "Sex", "Sex", "Name"]
    assert listing.keys.of(1) == ["Other", "", "Men", "Married", "Mine"]


def test_the_odd_series_is_marked_and_never_thinned_away():
    series = places(1500)
    series[777] = replace(series[777], values=series[777].values * np.linspace(0.2, 3, 16))
    usual, odd = across(fit_batch(series, RECIPE), "d").chart.traces
    assert len(usual.x) <= 700 and 778 in odd.x and len(odd.x) < 6
    assert "Place 388 · Women" in odd.labels


def test_all_refused_and_cancelling(batch):
    nothing = fit_batch([batch.series[3]], RECIPE)
    assert len(batch_section(nothing, {}, 0.95).tables) == 1
    assert not any(len(trace.x) for trace in across(nothing, "d").chart.traces)

    def stop(fraction):
        if fraction > 0.3:
            raise Cancelled

    with pytest.raises(Cancelled):
        batch_section(batch, {}, 0.95, stop)


def test_more_series_than_fit_across_a_sheet_go_down_it(monkeypatch):
    fits, also = fit_batch(places(4), RECIPE), {"single-ages": {}}
    usual = batch_section(fits, also, long_form=False).tables[0]
    monkeypatch.setattr(answers, "MOST_ACROSS", 3)
    turned = batch_section(fits, also, long_form=False).tables[0]
    ages, *series = zip(*usual.rows, strict=True)
    assert [say(column.title) for column in turned.columns[1:]] == ["Sex", *map(str, ages)]
    assert [" · ".join(row[:2]) for row in turned.rows] == [c.title for c in usual.columns[1:]]
    np.testing.assert_array_equal([row[2:] for row in turned.rows], series)
