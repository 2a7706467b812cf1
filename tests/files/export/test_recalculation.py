"""LibreOffice, calculating from the formulas alone, must get gmdesk's numbers for every law."""

import shutil
import subprocess
from dataclasses import replace

import numpy as np
import openpyxl
import pytest

from gmdesk.analyses.fit.section import goodness_rows
from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.laws import LAWS
from gmdesk.core.series.labels import make_series
from gmdesk.files.export import Export, write_workbook
from tests.core import toy_law
from tests.core.mexico import ACTIVE_PEOPLE, ACTIVITY_RATES, WORKING_AGES
from tests.core.published import CASES, fit_case
from tests.core.registry import ABRIDGED, SPECIMENS, heligman_pollard
from tests.core.schedules import mortality
from tests.files.export.workbooks import column, row_of

AGES = np.arange(40, 100, 5)
RATES = (0.001 + 2e-5 * 1.1**AGES) * (1 + 0.05 * np.sin(AGES))
GROUPS = [f"{age}-{age + 4}" for age in AGES]
ACTIVE = (WORKING_AGES, ACTIVE_PEOPLE)
SHARES = (WORKING_AGES, ACTIVITY_RATES)


def fitted(case, law, preparation=None, others=None, **changes):
    labels, values = (CASES[case]["labels"], CASES[case]["values"]) if case in CASES else case
    recipe = Recipe(law, LAWS[law].estimators[0], preparation or Preparation())
    return fit_series(make_series("s", labels, values), replace(recipe, **changes), others or {})


def whole_of_life(law):
    """Rates and probabilities by group, single ages, and exact ages."""
    ages, starts, widths = np.arange(95), ABRIDGED.starts, ABRIDGED.widths
    single = heligman_pollard(SPECIMENS["heligman-pollard"].truth, ages) * (1 + 0.05 * np.sin(ages))
    sums = np.add.reduceat(single, np.array(starts, dtype=int))
    tables = {
        law: (mortality(sums / widths, starts, widths), "auto"),
        f"{law}-q": (mortality(1 - np.exp(-sums), starts, widths, "probabilities"), "auto"),
        f"{law}-single": (mortality(single, ages, 1 + 0 * ages, "probabilities"), "auto"),
        f"{law}-exact": (mortality(single[::4], ages[::4], 0 * ages[::4]), "exact"),
    }
    return {
        name: fit_series(series, Recipe(law, preparation=Preparation(how)))
        for name, (series, how) in tables.items()
    }


def declared_only():
    with toy_law.registered():
        return {
            f"bell-{how}": fit_series(
                toy_law.people(0), Recipe("bell", preparation=Preparation(cumulation=how))
            )
            for how in ("none", "cumulate")
        }


def examples():
    first = {case["law"]: case for case in reversed(CASES.values()) if case["law"]}
    found = {law: fit_case(case) for law, case in first.items()}
    deaths = (tuple(GROUPS), tuple(np.round(RATES * 300) - 1 + (AGES > 45)))
    deaths = (deaths[0], tuple(max(count, 0) for count in deaths[1]))
    people = {"people": make_series("people", GROUPS, [300.0] * len(GROUPS))}
    rates = (tuple(GROUPS), tuple(RATES))
    gappy = (tuple(GROUPS), (None, 9, 14, 20, None, 37, 45, 52, 58, 63, 65, 67))
    dates = ("1950-06-06", "1960-06-08", "1970-01-28", "1980-06-04", "1990-03-12")
    return found | {
        "exponential": fitted("mexico-1960-1990", "exponential"),
        "makeham-onset": fitted("first-marriage-risk", "makeham-onset"),
        "logistic": fitted("ecuador-slow-decline", "logistic"),
        "brass-logit": fitted("chile-1952-survivors", "brass-logit"),
        "gompertz-hazard": fitted(rates, "gompertz-hazard"),
        "makeham-hazard": fitted(rates, "makeham-hazard"),
        "kannisto": fitted(rates, "kannisto"),
        "beard": fitted(rates, "beard"),
        **whole_of_life("siler"),
        **whole_of_life("heligman-pollard"),
        **{law: fitted(ACTIVE, law) for law in ("makeham-two-bends", "makeham-hump")},
        **{law: fitted(SHARES, law) for law in ("makeham-proportion", "makeham-proportion-hump")},
        "two-bends-cumulated": fitted(
            ACTIVE, "makeham-two-bends", Preparation(cumulation="cumulate")
        ),
        "cumulated": fit_case(CASES["aguascalientes-1990-active-men"]),
        "negative-d": fit_case(CASES["aguascalientes-1990-inactive-men"]),
        "rescaled": fit_case(CASES["mexico-1952-fertility"], rescale=True),
        "booth": fitted("mexico-1973-relational", "relational-gompertz"),
        "poisson": fitted(
            deaths, "gompertz-hazard", None, people, estimator="poisson", exposure="people"
        ),
        "gaps": fitted(gappy, "gompertz", Preparation(cumulation="already", left_out=(80.0,))),
        "recent-growth": fitted((dates, (2580, 3490, 4820, 6680, 8110)), "recent-growth"),
        "counts": fitted((dates, (25.8, 34.9, 48.2, 66.8, 81.1)), "logistic-rate"),
    }


EXAMPLES = examples() | declared_only()


def changed(fit):
    """The first parameter, which is K in the Makeham family, one per cent up."""
    key, value = next(iter(fit.parameters.items()))
    return {key: value * 1.01}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("laws")
    for name, fit in EXAMPLES.items():
        write_workbook(folder / f"{name}.xlsx", Export(fit))
    return folder


@pytest.fixture(scope="module")
def recalculated(folder):
    """Saving through openpyxl drops every stored result, so LibreOffice has to calculate."""
    office = shutil.which("soffice") or pytest.skip("LibreOffice is not installed")
    bare = folder / "bare"
    bare.mkdir()
    for name, fit in EXAMPLES.items():
        book = openpyxl.load_workbook(folder / f"{name}.xlsx")
        for sheet in book:  # the rest only slows LibreOffice down
            sheet._charts.clear()
            if sheet.title not in ("Parameters", "Fitted values", "Chart data"):
                book.remove(sheet)
        book.save(bare / f"{name}.xlsx")
        ((key, value),) = changed(fit).items()
        ((sheet, cell),) = book.defined_names[f"{key}_"].destinations
        book[sheet][cell] = value
        book.save(bare / f"{name}-changed.xlsx")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [office, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "done"]
    subprocess.run([*command, *bare.iterdir()], check=True, capture_output=True, timeout=600)
    return folder / "done"


def check(path, fit):
    book = openpyxl.load_workbook(path, data_only=True)
    assert not [c for sheet in book for row in sheet for c in row if c.data_type == "e"]
    sheet, count = book["Fitted values"], len(fit.fitted)
    expected = {"Fitted": fit.fitted, "x": fit.data.x, "Difference, %": fit.percent_difference}
    if fit.data.cumulated:
        expected["Fitted, cumulated"] = expected.pop("Fitted")
        expected["Fitted, by group"] = fit.by_group()
        expected["Difference by group, %"] = 100 * (fit.by_group() / fit.data.by_group - 1)
    for title, values in expected.items():
        found = np.array(column(sheet, title, count), dtype=float)
        slack = 1e-8 if "%" in title else 1e-14
        np.testing.assert_allclose(found, values, rtol=1e-9, atol=slack, err_msg=title)
    for title, value in goodness_rows(fit):
        if title not in ("Points fitted", "AIC", "AICc"):
            following = row_of(book["Parameters"], title)[2]
            assert following == pytest.approx(value, rel=1e-7, abs=1e-18), title


def test_every_law_has_an_example():
    assert {fit.law.key for fit in EXAMPLES.values()} == {*LAWS, "bell"}


@pytest.mark.parametrize("name", EXAMPLES)
def test_results_are_stored_for_viewers_that_do_not_calculate(folder, name):
    check(folder / f"{name}.xlsx", EXAMPLES[name])


@pytest.mark.parametrize("name", EXAMPLES)
def test_libreoffice_gets_our_numbers(recalculated, name):
    check(recalculated / f"{name}.xlsx", EXAMPLES[name])


@pytest.mark.parametrize("name", EXAMPLES)
def test_everything_follows_a_changed_parameter(recalculated, name):
    fit = EXAMPLES[name]
    settings = {**fit.recipe.settings, **fit.parameters, **changed(fit)}
    settings.pop("rescale", None)
    others = {}
    if fit.recipe.exposure:
        others["people"] = make_series("people", GROUPS, fit.data.exposures)
    if fit.recipe.standard == "standard":
        case = CASES[fit.series.name]
        others["standard"] = make_series("standard", case["labels"], case["standard"])
    with toy_law.registered():
        moved = fit_series(fit.series, replace(fit.recipe, settings=settings), others)
    assert not np.allclose(moved.fitted, fit.fitted, rtol=1e-6, atol=0, equal_nan=True)
    check(recalculated / f"{name}-changed.xlsx", moved)


def test_the_curve_in_the_chart_follows_k(recalculated):
    book = openpyxl.load_workbook(recalculated / "makeham-changed.xlsx", data_only=True)
    fit = EXAMPLES["makeham"]
    top = next(row[0].row for row in book["Chart data"] if row[0].value == "Fitted")
    drawn = [book["Chart data"].cell(top + 1 + i, 2).value for i in range(len(fit.fitted))]
    assert drawn == pytest.approx(1.01 * fit.fitted)
