"""A recipe: how to prepare a series and what to fit to it, as plain data."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

Setting = float | int | str | bool
Cumulation = Literal["none", "cumulate", "already", "decumulate"]


@dataclass(frozen=True, slots=True)
class Preparation:
    """The optional steps before a fit, applied in the order of these fields.

    Other series are named by id. Rows are named by their start (an age or a year), so that a
    recipe carries over to a table with other labels.
    """

    ages: Literal["auto", "exact", "completed"] = "auto"
    """Whether a bare age is an exact age or begins a group that runs to the next.

    `exact` also puts the value of a group at its start, where a life table's survivors belong.
    """
    spread_unknown: bool = False
    add: tuple[str, ...] = ()
    regroup: int | None = None
    """The width of the groups to make, in years."""
    divide_by: str | None = None
    divisor: float | None = None
    shares: bool = False
    first: float | None = None
    last: float | None = None
    cumulation: Cumulation = "none"
    left_out: tuple[float, ...] = ()
    """Rows that stay in the table, and in a cumulated sum, but do not enter the fit."""


@dataclass(frozen=True, slots=True)
class Recipe:
    """`settings` holds the law's constants, parameters held fixed and options, by key."""

    law: str = "makeham"
    estimator: str = "least-squares"
    preparation: Preparation = Preparation()
    settings: Mapping[str, Setting] = field(default_factory=dict)
    standard: str | None = None
    """`booth`, `brass` or the id of a series."""
    exposure: str | None = None
    """The id of the population that the series' deaths came from."""
