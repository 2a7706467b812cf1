from dataclasses import replace

import numpy as np

from gmdesk.app import requests
from gmdesk.app.batch_run import request_for, run_batch
from gmdesk.app.catalog import Catalog
from gmdesk.core.progress import silent
from gmdesk.files.project.editing import set_cells
from gmdesk.files.project.model import Document, Project
from gmdesk.files.reading import read_book
from tests.benchmarks.national import write_active


def test_after_an_edit_only_that_series_gets_a_new_suggestion(tmp_path, monkeypatch):
    document = Document(read_book(write_active(tmp_path / "active.csv", 120)))
    catalog = Catalog().updated(Project((document,)), silent)
    series = list(catalog.by_id.values())[7]
    request = request_for(None, series, None)
    before = run_batch(request, catalog, silent)
    document = set_cells(document, series.sheet, {series.value_cells.at(3): 99_999.0})
    catalog = catalog.updated(replace(catalog.project, documents=(document,)), silent)
    afresh = run_batch(request, catalog, silent).listing
    sought, first_fits = [], requests.first_fits
    monkeypatch.setattr(
        requests, "first_fits", lambda some, *rest: sought.extend(some) or first_fits(some, *rest)
    )
    after = run_batch(request, catalog, silent, before).listing
    assert [one.id for one in sought] == [series.id]
    assert after.errors[7] != before.listing.errors[7]
    assert after.fits.recipes == afresh.fits.recipes
    np.testing.assert_allclose(after.errors, afresh.errors, rtol=1e-4)
    assert after.fits.fit(8).series is catalog.by_id[after.fits.series[8].id]
