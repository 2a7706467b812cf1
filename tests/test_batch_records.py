"""Records that are read off a batch's arrays are those of each series' own report."""

from dataclasses import replace

import numpy as np
import pytest

from gmdesk.analyses.batch import subjects as batch_subjects
from gmdesk.analyses.registry import FIT
from gmdesk.app import batch_records
from gmdesk.app.records import reports
from gmdesk.app.requests import RecipeRequest
from gmdesk.app.selection import Source
from gmdesk.core.messages import warning
from gmdesk.core.series.labels import make_series
from tests.benchmarks.national import write_active
from tests.shared import shared_file

ASKED = [(FIT, {})]
REQUESTS = [
    RecipeRequest(),
    RecipeRequest("makeham"),
    RecipeRequest("makeham", cumulation="cumulate"),
    RecipeRequest("makeham", "groups", cumulation="cumulate", first=15),
    RecipeRequest("gompertz", settings={"K": 1e4}),
]


@pytest.fixture(autouse=True)
def few_are_advised(monkeypatch):
    monkeypatch.setattr(batch_subjects, "_MOST_ADVISED", 3)
    monkeypatch.setattr(batch_subjects, "_WORST_ADVISED", 2)


def both_ways(request, series, remarks):
    subjects = request.subjects(series, {one.id: one for one in series}, remarks)
    quick = list(batch_records.records(subjects, ASKED))
    whole = [report.record() for report in reports(subjects, ASKED)]
    assert [list(record.items()) for record in quick] == [list(one.items()) for one in whole]
    return quick


@pytest.mark.parametrize("asked", REQUESTS)
def test_sound_doubtful_and_refused_series(tmp_path, asked):
    series = list(Source(str(write_active(tmp_path / "active.csv", 30))).select())
    first, rows = series[0], np.arange(16)
    changed = [
        np.where(rows == 5, np.nan, first.values),
        np.where(rows == 4, 10 * first.values, first.values),
        first.values.cumsum(),
        first.values / 1e4,
        0 * first.values,
    ]
    series += [replace(first, id=str(n), values=values) for n, values in enumerate(changed)]
    series[3] = replace(series[3], notes=(warning("cli.looks-cumulated"),))
    ages = np.arange(80)
    heaped = np.round(9e4 * 0.98**ages * np.where(ages % 5, 1, 1.6))
    series.append(make_series("heaped", [*map(str, ages)], heaped.tolist()))
    found = both_ways(asked, series, lambda one: one.notes)
    assert {record["status"] for record in found} >= {"ok"}
    assert any(record["warnings"] for record in found)


@pytest.mark.parametrize("asked", REQUESTS[:3])
def test_a_published_census(asked):
    source = Source(str(shared_file("census/cpv2020_b_eum_01_poblacion.xlsx")))
    assert len(both_ways(asked, list(source.select())[::20], source.remarks)) == 81
