"""Published tables: one to try each task on, and worked examples with their sources' recipes."""

import functools
import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from gmdesk.core.fitting.recipe import Preparation, Recipe
from gmdesk.core.laws.declarations import Question
from gmdesk.core.messages import Term
from gmdesk.core.series import Series
from gmdesk.core.series.labels import make_series
from gmdesk.resources import FOLDER

_TITLES = {
    "aguascalientes-1990-active-men": Term("Active men by age, Aguascalientes 1990"),
    "aguascalientes-1990-active-women": Term("Active women by age, Aguascalientes 1990"),
    "aguascalientes-1990-active-total": Term("Active population by age, Aguascalientes 1990"),
    "aguascalientes-1980-active-total": Term("Active population by age, Aguascalientes 1980"),
    "aguascalientes-1990-inactive-total": Term("Inactive population by age, Aguascalientes 1990"),
    "aguascalientes-1990-inactive-women": Term("Inactive women by age, Aguascalientes 1990"),
    "aguascalientes-1990-inactive-men": Term(
        "Inactive men, Aguascalientes 1990: a curve that zigzags"
    ),
    "mexico-1976-employed": Term("Employed population by single age, Mexico 1976"),
    "colombia-1964-men": Term("Men smoothed against a model population, Colombia 1964"),
    "mexico-1973-relational": Term("Fertility corrected against a standard, Mexico 1973"),
    "mexico-1973-linearised": Term("Fertility by single age, Mexico 1973"),
    "mexico-1952-fertility": Term("A Makeham curve on fertility rates, Mexico 1952"),
    "mexico-1988-fertility-scenarios": Term("A base for fertility scenarios, Mexico 1988"),
    "us-1898-cohort-fertility": Term("Cumulated fertility of the 1898 cohort, United States"),
    "us-1898-cohort-fertility-pivots": Term(
        "The 1898 cohort of the United States, by three pivots"
    ),
    "sweden-1911-married-under-20": Term("Family size of women married under 20, Sweden 1911"),
    "sweden-1911-married-20-24": Term("Family size of women married at 20-24, Sweden 1911"),
    "sweden-1911-married-25-29": Term("Family size of women married at 25-29, Sweden 1911"),
    "sweden-1911-married-30-34": Term("Family size of women married at 30-34, Sweden 1911"),
    "sweden-1911-married-35-39": Term("Family size of women married at 35-39, Sweden 1911"),
    "first-marriage-risk": Term("The risk of first marriage"),
    "sterile-women": Term("Sterile women by age"),
    "aguascalientes-1990-mothers": Term("Mothers by age, Aguascalientes 1990"),
    "aguascalientes-1980-children-born": Term(
        "Children ever born by mother's age, Aguascalientes 1980"
    ),
    "aguascalientes-1980-children-surviving": Term(
        "Surviving children by mother's age, Aguascalientes 1980"
    ),
    "aguascalientes-1990-children-born-typo": Term(
        "Children ever born, Aguascalientes 1990: finding a misprint"
    ),
    "chile-1960-survivors": Term("Survivors from age 15, Chile 1960"),
    "chile-1952-survivors": Term("Survivors from age 5, Chile 1952"),
    "west-female-q0": Term("Infant mortality by level of the West model tables"),
    "west-female-q0-groups": Term("Infant mortality in the West model tables, by groups"),
    "mexico-1960-1990": Term("Mexico projected from the censuses of 1960 to 1990"),
    "mexico-1920-1990-groups": Term("Mexico 1920 to 1990, by groups"),
    "mexico-1920-1990-optimum": Term("Mexico 1920 to 1990, by least squares"),
    "mexico-1920-1990-printed-projection": Term(
        "Mexico 1920 to 1990: a fine fit and a poor projection"
    ),
    "mexico-censuses-to-mid-year": Term("Mexico's censuses on their own dates, 1921 to 1990"),
    "mexico-1980-2005-stationary": Term("Mexico from 1980 towards a stationary population"),
    "mexico-1980-2005-shrinking": Term("Mexico from 1980 towards a shrinking population"),
    "jicotlan-1990-2000": Term("Jicotlán 1990 to 2000: a shrinking municipality"),
    "ecuador-slow-decline": Term("Ecuador 1960 to 2000 under a ceiling, slow decline"),
    "ecuador-fast-decline": Term("Ecuador 1960 to 2000 under a ceiling, fast decline"),
    "ecuador-two-asymptotes": Term("Ecuador 1960 to 2000 between a floor and a ceiling"),
    "ecuador-linked-projections": Term("Two projections of Ecuador linked, 1960 to 2000"),
}
_STANDARDS = {
    "colombia-1964-men": Term("Coale-Demeny West, men, level 23"),
    "mexico-1973-relational": Term("Fertility rates, Mexico 1975"),
    "ecuador-linked-projections": Term("Ecuador 1960 to 2000, slow decline"),
}

# By tab: the task, its table's title, and that table's headings.
_TASKS = {
    "single-ages": (
        Term("Split age groups into single ages"),
        Term("Population by age group and sex, Mexico 2020"),
        (Term("Age"), Term("Men"), Term("Women")),
    ),
    "age-quality": (
        Term("Check a census's ages"),
        Term("Population by single age, Chiapas 2020"),
        (Term("Age"), Term("Men")),
    ),
    "life-table": (
        Term("Build a life table"),
        Term("Deaths and population of women, Venezuela 1965"),
        (Term("Age"), Term("Deaths"), Term("Population")),
    ),
    "projection": (
        Term("Project a population"),
        Term("Population of Ecuador, 1960 to 2000"),
        (Term("Year"), Term("Population")),
    ),
    "fit": (
        Term("Fit a fertility curve"),
        Term("Age-specific fertility rates, Mexico 1973"),
        (Term("Age"), Term("Fertility rate")),
    ),
}


@dataclass(frozen=True)
class StarterTask:
    """Something to do on the page `tab`, and a table to try it on with no choices made."""

    tab: str
    title: Term
    table: Term
    headings: tuple[Term, ...]
    source: str
    rows: tuple[tuple[str | float, ...], ...]


@functools.cache
def tasks() -> tuple[StarterTask, ...]:
    tables = json.loads((FOLDER / "examples" / "tasks.json").read_text(encoding="utf-8"))
    made = []
    for tab, words in _TASKS.items():
        table = tables[tab]
        columns = (map(float, column) for column in table["columns"])
        rows = tuple(zip(table["labels"], *columns, strict=True))
        made.append(StarterTask(tab, *words, table["source"], rows))
    return tuple(made)


@dataclass(frozen=True, eq=False)
class Example:
    key: str
    title: Term
    source: str
    question: Question
    series: Series
    recipe: Recipe
    others: Mapping[str, Series]
    """The standard, by id, where the recipe has one."""


@functools.cache
def examples() -> tuple[Example, ...]:
    """By question, with the best one to begin with first in each."""
    file = FOLDER / "examples" / "published.json"
    cases = json.loads(file.read_text(encoding="utf-8"))
    return tuple(_example(key, title, cases[key]) for key, title in _TITLES.items())


def _example(key: str, title: Term, case: dict[str, Any]) -> Example:
    def series(identity: str, name: Term, values: list[float]) -> Series:
        made = make_series(identity, case["labels"], values, case.get("kind"))
        return replace(made, keys=(("", name),), title=case["source"])

    others, standard = {}, None
    if "standard" in case:
        standard = f"{key}-standard"
        others[standard] = series(standard, _STANDARDS[key], case["standard"])
    how = Preparation(**case["preparation"])
    recipe = Recipe(case["law"], case["estimator"], how, case["settings"], standard)
    observed = series(key, title, case["values"])
    return Example(key, title, case["source"], case["question"], observed, recipe, others)
