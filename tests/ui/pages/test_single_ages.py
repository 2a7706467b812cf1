import pytest

from tests.core.published import CASES, fit_case

CASE = CASES["mexico-1976-employed"]


def test_single_ages_from_the_first_click_to_a_kept_series(desk):
    fit = fit_case(CASE)
    desk.show(fit.series, fit.recipe)
    page = desk.tab("single-ages")
    desk.click(page.controls["whole"])
    assert sum(int("".join(row[1].split())) for row in desk.results()) == sum(CASE["values"])

    desk.click(page.controls["compare"])
    assert len(page.view.charts[0].traces) == 5
    desk.click(page.controls["compare"])

    desk.choose(page.controls["method"], "curve")
    age, value, low, high = page.section.tables[0].rows[25 - 12]
    assert (age, value) == (25, pytest.approx(CASE["expect"]["single_ages"]["25"], abs=2))
    assert low < value < high and "law itself may be wrong" in page.messages.text()

    desk.session.history.stack.undo()
    desk.settle()
    assert page.controls["method"].key() == "keep-totals"
    desk.click(page.keep)
    assert len(desk.session.series.axis) == 58
    assert desk.session.series.values.sum() == sum(CASE["values"])


def test_a_method_that_cannot_apply_says_why(desk):
    fit = fit_case(CASES["mexico-1960-1990"])
    desk.show(fit.series, fit.recipe)
    page = desk.tab("single-ages")
    assert len(desk.results()) == 31
    desk.choose(page.controls["method"], "sprague")
    assert page.section is None and "Sprague splits age groups" in page.view.placeholder
