"""What a law and an estimator must be able to do. Everything works on stacks of series.

A parameter is a float or a column with one line per series, so that the same expression serves a
single curve and a whole batch.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from gmdesk.core.checks.findings import Findings
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.laws.declarations import Estimator, Law
from gmdesk.core.messages import Term, Text
from gmdesk.core.sections import Chart, Table
from gmdesk.core.series import Floats, Mask
from gmdesk.core.series.standards import StandardKind

Values = Mapping[str, Any]
"""Parameters by key, each a float or an array."""

Working = tuple[tuple[Table, ...], tuple[Chart, ...]]


@dataclass(frozen=True, slots=True)
class Quantity:
    """Something that follows from the parameters, such as total fertility."""

    key: str
    title: Term
    value: float | Text


@dataclass(frozen=True, slots=True, eq=False)
class SheetFormula:
    """A row's fitted value as a spreadsheet expression, without the leading equals sign.

    Its blanks are the parameters' keys, `{x}`, `{position}`, and the keys of `constants` and of
    `columns`, which have a title and a value for each row.
    """

    template: str
    constants: dict[str, float] = field(default_factory=dict)
    columns: dict[str, tuple[Text, Floats]] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Rule:
    """How to find a parameter that the user did not give and no formula yields.

    `guesses` gets the data and the values known so far, and returns candidates, the most sensible
    first. Without `bounds` the first is taken. With them a search estimates the parameter from
    every candidate, provided that the option `freed_by`, if there is one, is on.
    """

    key: str
    guesses: Callable[[Prepared, Values], list[Any]]
    bounds: Callable[[Prepared], tuple[Any, Any]] | None = None
    freed_by: str | None = None


@dataclass(frozen=True, slots=True)
class Extension:
    """How a law goes beyond the `simpler` one: by the parameter `key`.

    `contrast` is a well-behaved function of the parameters that is zero where the two are the same.
    """

    simpler: str
    key: str
    contrast: Callable[[Values], float]


@dataclass(frozen=True, eq=False, kw_only=True)
class Model(Law):
    """A law with its mathematics."""

    rules: tuple[Rule, ...] = ()
    frame: Literal["steps", "years", "age"] = "steps"
    """What x counts: steps from the first point, years from the first point, or age itself."""
    ages: Literal["exact", "completed"] | None = None
    """How the law reads ages, if it has a view."""
    positive: bool = True
    """Whether its curve is never negative."""
    log_scale: bool = False
    """Whether least squares works on logarithms."""
    standard_kind: StandardKind = "values"
    extends: Extension | None = None

    @property
    def sums_rows(self) -> bool:
        """Whether its level is the sum of the rows, so that none may be missing among them."""
        return "fertility-rates" in self.measures

    def smooth(self, p: Values) -> bool:
        """Whether the curve has values between the rows."""
        return True

    def curve(self, p: Values, data: Prepared, positions: Floats) -> Floats:
        raise NotImplementedError

    def at_rows(self, p: Values, data: Prepared) -> Floats:
        return self.curve(p, data, data.positions)

    def over(self, p: Values, data: Prepared, starts: Floats, widths: Floats) -> Floats:
        return self.curve(p, data, starts + widths * (1.0 if data.cumulated else 0.5))

    def cumulative(self, p: Values, data: Prepared, positions: Floats) -> Floats | None:
        return self.curve(p, data, positions) if data.cumulated else None

    def population(self, p: Values, data: Prepared, years: Floats) -> Floats | None:
        return None

    def derived(self, p: Values, data: Prepared) -> tuple[Quantity, ...]:
        return ()

    def check(self, given: Values, data: Prepared, findings: Findings) -> None:
        """Refuse constants under which nothing could be estimated."""

    def review(self, p: Values, data: Prepared, findings: Findings) -> None:
        """Say what is doubtful about these parameters."""

    def sheet_formula(self, p: Values, data: Prepared) -> SheetFormula:
        raise NotImplementedError


@dataclass(frozen=True, eq=False)
class Task:
    """A stack of series to estimate. `given` and `known` hold columns."""

    law: Model
    data: Prepared
    given: Values
    """What the user fixed, and the constants that were taken from the data."""
    free: tuple[str, ...]
    options: Mapping[str, Any]
    findings: Findings

    @property
    def count(self) -> int:
        return len(self.data.observed)

    @property
    def searched(self) -> list[Rule]:
        """The rules of the free parameters that have one."""
        return [rule for rule in self.law.rules if rule.key in self.free]

    def column(self, value: Any) -> Floats:
        return np.broadcast_to(np.asarray(value, dtype=float), (self.count, 1))

    def candidates(self) -> list[dict[str, Floats]]:
        """The given values with every combination of guesses for the searched ones."""
        found = [dict(self.given)]
        for rule in self.searched:
            found = [
                {**known, rule.key: self.column(guess)}
                for known in found
                for guess in rule.guesses(self.data, known)
            ]
        return found


@dataclass(frozen=True, eq=False)
class Solution:
    """The free parameters as columns, and how each series' search ended."""

    values: Values
    converged: Mask | bool = True
    at_limit: Mask | bool = False
    unidentifiable: Mask | bool = False


@dataclass(frozen=True, eq=False, kw_only=True)
class Method(Estimator):
    """An estimator with its mathematics. One that `can_hold` also searches for constants."""

    solve: Callable[[Task], Solution]
    check: Callable[[Task], None] = lambda task: None
    """Refuses what it can tell cheaply that it cannot fit; it runs before `solve`."""
    working: Callable[[Task, Values], Working] = lambda task, p: ((), ())
    """The calculation for a stack of one series, as one would check it by hand."""
    counts_deaths: bool = False
    """Whether it maximises the Poisson likelihood."""
