import numpy as np
import pytest

from gmdesk.analyses.compare.ranking import compare, makeham_verdict
from gmdesk.analyses.compare.section import compare_charts, compare_section, headline_of
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.fitting.suggest import suggest
from gmdesk.core.laws import LAWS
from gmdesk.core.progress import Cancelled
from gmdesk.core.series.labels import make_series
from gmdesk.text.words import say
from tests.benchmarks.bench_coverage import GOMPERTZ, LEVELLING, MAKEHAM, SLOW
from tests.core.mexico import INACTIVE_PEOPLE, WORKING_AGES
from tests.simulations import CUMULATE, cumulated, deaths, fertility, makeham, poisson, series_of

RECIPE = Recipe(preparation=CUMULATE)


def counts(truth, seed=0):
    return series_of(poisson(cumulated("", truth, 16, poisson).mean, np.random.default_rng(seed)))


def entry_of(comparison, law, estimator="least-squares"):
    wanted = law, estimator
    return next(e for e in comparison.entries if (e.fit.law.key, e.fit.estimator.key) == wanted)


@pytest.fixture(scope="module")
def compared():
    return compare(counts(SLOW), RECIPE)


def test_every_law_and_estimator_is_fitted_or_has_a_reason(compared):
    seen = [(entry.fit.law.key, entry.fit.estimator.key) for entry in compared.entries]
    for failure in compared.failures:
        keys = [failure.estimator] if failure.estimator else LAWS[failure.law].estimators
        seen += [(failure.law, key) for key in keys]
    assert sorted(seen) == sorted((k, e) for k, law in LAWS.items() for e in law.estimators)
    reasons = {failure.law: say(failure.reason) for failure in compared.failures}
    assert "death rates" in reasons["kannisto"] and "standard" in reasons["makeham-ratio"]


def test_the_measures_follow_their_definitions(compared):
    groups = counts(SLOW).values
    entry, simple = entry_of(compared, "makeham"), entry_of(compared, "gompertz")

    def aicc(one, k):
        misses = makeham(np.arange(16), **one.fit.parameters) - groups.cumsum()
        return 16 * np.log(misses @ misses / 16) + 2 * k + 2 * k * (k + 1) / (16 - k - 1)

    def missed(parameters):
        return np.abs(np.diff(makeham(np.arange(16), **parameters), prepend=0) - groups)

    assert simple.aicc_gap - entry.aicc_gap == pytest.approx(aicc(simple, 4) - aicc(entry, 5))
    assert entry.fit.verdict.error == pytest.approx(
        100 * missed(entry.fit.parameters).sum() / groups.sum()
    )
    short = fit_series(series_of(groups[:12]), RECIPE).parameters
    expected = 100 * missed(short)[12:].sum() / groups[12:].sum()
    assert entry.backtest_error == pytest.approx(expected, rel=1e-5)
    assert min(entry.aicc_gap for entry in compared.entries if entry.group == 1) == 0


def test_the_first_is_the_suggestion_and_the_poor_come_last():
    series = make_series("Inactivos", WORKING_AGES, INACTIVE_PEOPLE)
    comparison = compare(series, RECIPE)
    assert comparison.entries[0].fit.law.key == suggest(series).law
    assert "“Makeham with a hump” comes first. Good fit." in say(headline_of(comparison))
    grades = [entry.fit.verdict.grade for entry in comparison.entries]
    assert grades == sorted(grades, key=["good", "fair", "poor"].index) and grades[-1] == "poor"


def test_aicc_never_crosses_data_or_likelihoods():
    schedule = fertility("", "least-squares", 5000).fit(np.random.default_rng(0))
    comparison = compare(schedule.series, schedule.recipe)
    groups = {}
    for entry in comparison.entries:
        groups.setdefault(entry.group, set()).add(entry.fit.goodness.likelihood)
    assert len(groups) > 1 and all(len(tags) == 1 for tags in groups.values())
    assert entry_of(comparison, "linear-gompertz").group == 1
    assert entry_of(comparison, "gompertz").group != 1  # it is fitted to cumulated rates
    section = compare_section(comparison)
    assert {row[8] for row in section.tables[0].rows} >= {"A", "B"}
    assert "compare.groups" in [message.code for message in section.messages]


def test_the_verdict_is_not_fooled_by_correlated_residuals():
    """Gompertz is true. The verdict may err once in twenty; AICc errs more often."""
    verdicts = []
    for seed in range(120):
        series = counts(LEVELLING, seed)
        fits = (
            fit_series(series, Recipe(law, preparation=CUMULATE)) for law in ("makeham", "gompertz")
        )
        verdicts.append(makeham_verdict(*fits).code)
    assert verdicts.count("compare.earns") <= 12
    assert verdicts.count("compare.unproven") > verdicts.count("compare.earns")


def test_a_real_trend_earns_its_parameter(compared):
    assert "parameter a earns its place" in say(compared.extension)


@pytest.mark.parametrize(
    ("law", "truth", "said"),
    [("makeham-hazard", MAKEHAM, "A earns"), ("gompertz-hazard", GOMPERTZ, "A does not earn")],
)
def test_for_deaths_the_verdict_is_on_the_background(law, truth, said):
    case = deaths("", law, truth, 60_000, ages=(30, 90, 5))
    fit = case.fit(np.random.default_rng(0))
    comparison = compare(fit.series, case.recipe, {"e": series_of(case.exposures, **case.axis)})
    assert said in say(comparison.extension)
    assert {e.fit.estimator.key for e in comparison.entries if e.group == 1} == {"poisson"}


def test_the_overlay_has_few_curves_and_the_chosen_one(compared):
    section = compare_section(compared)
    assert len(section.charts[0].traces) <= 5
    assert section.charts[0].traces[0].y == pytest.approx(counts(SLOW).values)
    number = max(i for i, entry in enumerate(compared.entries) if entry.group == 1)
    last, chosen = compared.entries[number].fit, compare_charts(compared, number)[0].traces[-1]
    assert chosen.y == pytest.approx(last.by_group())
    assert len(section.tables[0].rows) == len(compared.entries) + len(compared.failures)


@pytest.mark.parametrize("values", [[0] * 6, [4, 9], [5] * 6, [10, 30, 45, 52], [np.nan] * 5])
@pytest.mark.parametrize("kind", ["age", "year"])
def test_awkward_series_are_compared_or_explained(values, kind):
    section = compare_section(
        compare(series_of(values, 2000 if kind == "year" else 0, kind=kind), Recipe())
    )
    assert all(map(say, section.messages))
    assert all(row[5] is not None or say(row[9]) for row in section.tables[0].rows)


def test_it_can_be_cancelled():
    def stop(fraction):
        if fraction > 0.2:
            raise Cancelled

    with pytest.raises(Cancelled):
        compare(counts(SLOW), RECIPE, progress=stop)
