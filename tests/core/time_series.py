"""Series by year for the tests of projections and scenarios."""

from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.series.labels import make_series
from tests.core.published import CASES


def series_of(case):
    return make_series(case, CASES[case]["labels"], CASES[case]["values"])


def by_year(values, start=1960, step=10, years=None):
    years = years or [start + step * index for index in range(len(values))]
    return make_series("Total", [str(year) for year in years], list(values))


def fitted(series, law, estimator="least-squares", settings=None, **steps):
    return fit_series(series, Recipe(law, estimator, Preparation(**steps), settings or {}))


MEXICO = series_of("mexico-1920-1990-groups")
BY_GROUPS = Recipe("makeham", "groups", Preparation(cumulation="cumulate"))
RECENT = Recipe("recent-growth", "last-counts")
CENSUSES = make_series(
    "Population",
    ["1980", "1990", "1995", "2000", "2005", "2010", "2020"],
    [66846833, 81249645, 91158290, 97483412, 103263388, 112336538, 126014024],
)
"""Mexico, from INEGI."""
