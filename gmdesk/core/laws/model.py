"""What a law and an estimator must be able to do. Everything works on stacks of series.

A parameter is a float or a column with one line per series, so that the same expression serves a
single curve and a whole batch.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, Literal

import numpy as np

from gmdesk.core.checks.findings import Findings
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.laws.declarations import Estimator, Law
from gmdesk.core.laws.declarations import Values as Values
from gmdesk.core.laws.forms import MakehamForm, StraightForm
from gmdesk.core.laws.observation import DYING, NODES, POINT, WEIGHTS, Observation, weighted_sum
from gmdesk.core.laws.search.losses import Loss
from gmdesk.core.messages import Message, Term, Text, note, warning
from gmdesk.core.sections import Chart, Table
from gmdesk.core.series import Floats, Mask
from gmdesk.core.series.standards import StandardKind

Working = tuple[tuple[Table, ...], tuple[Chart, ...]]


@dataclass(frozen=True, slots=True)
class Quantity:
    """Something that follows from the parameters, such as total fertility."""

    key: str
    title: Text
    value: float | Text


def placed(title: Term, data: Prepared) -> Text:
    """The title of a place on the axis, which says whether that is an age or a year."""
    if data.axis.kind == "year":
        return note("derived.at_year", what=title)
    return note("derived.at_age", what=title) if data.axis.kind == "age" else title


@dataclass(frozen=True, slots=True, eq=False)
class SheetFormula:
    """A row's fitted value as a spreadsheet expression, without the leading equals sign.

    Its blanks are the parameters' keys, `{x}`, `{position}`, and the keys of `constants` and of
    `columns`, which have a title and a value for each row.
    """

    template: str
    constants: dict[str, float] = field(default_factory=dict)
    columns: dict[str, tuple[Text, Floats]] = field(default_factory=dict)
    running: bool = False
    """Whether the value of the row before is to be added."""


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
    """A law with its mathematics. `value`, `sheet` and `starts` are all that a new one needs."""

    value: Callable[[Values, Floats, Any], Floats] | None = None
    """The curve (..., n) from the parameters (..., 1), x (n,) and the standard (n,) or None."""
    sheet: str = ""
    """The same for a spreadsheet, with the blanks of a `SheetFormula`."""
    starts: Callable[[Prepared, Values], list[Values]] = lambda data, known: [{}]
    """From the data and the values known, the sets of estimated parameters to descend from."""
    finalists: int | None = None
    """With many starts: how many to follow to the end, after a short descent from each."""
    rules: tuple[Rule, ...] = ()
    observation: Observation = POINT
    frame: Literal["steps", "years", "age"] = "steps"
    """What x counts: steps from the first point, years from the first point, or age itself."""
    ages: Literal["exact", "completed"] | None = None
    """How the law reads ages, if it has a view."""
    pliant: bool = False
    """Whether it has so many parameters that the data hold the curve, but hardly any of them."""
    positive: bool = True
    """Whether its curve is never negative."""
    log_scale: bool = False
    """Whether least squares works on logarithms."""
    standard_kind: StandardKind = "values"
    radix: str | None = None
    """The key of the size of the cohort, in a law of survivors."""
    derive: Callable[["Model", Values, Prepared], tuple[Quantity, ...]] = lambda law, p, data: ()
    extends: Extension | None = None
    makeham: MakehamForm | None = None
    """What the classical estimators need."""
    straight: StraightForm | None = None
    """What regression and averages need."""

    @property
    def cumulates(self) -> bool:
        """Whether it can be fitted to cumulated values."""
        return self.is_for("cumulated") and self.observation.cumulated is not None

    @property
    def sums_rows(self) -> bool:
        """Whether its level is the sum of the rows, so that none may be missing among them."""
        return "fertility-rates" in self.measures and self.straight is not None

    # The curve, and what is observed of it

    def at(self, p: Values, data: Prepared, positions: Floats) -> Floats:
        """The curve itself, at exact ages or dates."""
        assert self.value is not None
        return self.value(p, data.x_at(positions), standard_at(data, positions))

    def mean(self, p: Values, data: Prepared, starts: Floats, widths: Floats) -> Floats:
        """The curve's mean over each row, by quadrature. Override it with `sheet_mean`."""
        nodes = starts + widths * NODES[:, None]
        return weighted_sum(partial(self.at, p, data), nodes, WEIGHTS[:, None])

    def observed(self, data: Prepared) -> Observation:
        """What the rows of this table show of the curve."""
        own = self.observation
        if data.cumulated and own.cumulated:
            return replace(own.cumulated, open_to=own.open_to)
        return DYING if data.of_probabilities else own

    def curve(self, p: Values, data: Prepared, positions: Floats) -> Floats:
        """The value of a row like the table's at each position: it passes through the fitted."""
        observation = self.observed(data)
        if observation.of_mean is None:
            return self.at(p, data, positions)
        return self.over(p, data, *observation.around(data, np.atleast_1d(positions)))

    def at_rows(self, p: Values, data: Prepared) -> Floats:
        return self.curve(p, data, data.positions)

    def over(self, p: Values, data: Prepared, starts: Floats, widths: Floats) -> Floats:
        """The values of any rows."""
        observation = self.observed(data)
        if observation.of_mean is None:
            return self.curve(p, data, starts + widths * (1.0 if data.cumulated else 0.5))
        return observation.over(partial(self.mean, p, data), data, starts, widths)

    def cumulative(self, p: Values, data: Prepared, positions: Floats) -> Floats | None:
        return self.curve(p, data, positions) if data.cumulated else None

    def population(self, p: Values, data: Prepared, years: Floats) -> Floats | None:
        return None

    def smooth(self, p: Values) -> bool:
        """Whether the curve has values between the rows."""
        return True

    def derived(self, p: Values, data: Prepared) -> tuple[Quantity, ...]:
        return self.derive(self, p, data)

    def first_estimator(self, *, exposed: bool) -> str:
        """The whole of life has ages with no deaths, which only Poisson likelihood can use."""
        counted = exposed and self.pliant and "poisson" in self.estimators
        return "poisson" if counted else self.estimators[0]

    # The search

    def search(self, task: "Task", loss: Loss) -> "Solution | None":
        """The result of a search of the law's own. None leaves it to the general one."""
        return None

    def start_values(self, data: Prepared, known: Values) -> list[Values]:
        return self.starts(data, known)

    def unit(self, key: str, data: Prepared) -> float | None:
        """A change that moves the curve appreciably, where a parameter's size does not tell."""
        return None

    def unreachable(self, known: Values, data: Prepared) -> Mask | None:
        """The values that the curve cannot reach with these constants, if it can tell."""
        return None

    # What there is to say

    def check(self, given: Values, data: Prepared, findings: Findings) -> None:
        """Refuse constants or data under which nothing could be estimated."""

    def review(self, p: Values, data: Prepared, findings: Findings) -> None:
        """Say what is doubtful about these parameters."""

    def at_bound(self, key: str, value: float) -> Message:
        """What it means that a search ended with a parameter on one of its bounds."""
        return warning("fit.limit_constant", key=key, value=value)

    # The spreadsheet

    def sheet_mean(self, data: Prepared) -> str:
        """`mean` for a row that begins at `{start}`, in x, and is `{width}` years wide."""
        return "+".join(
            f"{weight:.15g}*({self.sheet_at(f'{{start}}+{node / data.step:.15g}*{{width}}')})"
            for node, weight in zip(NODES, WEIGHTS, strict=True)
        )

    def sheet_at(self, x: str) -> str:
        return self.sheet.replace("{x}", f"({x})")

    def span_columns(self, data: Prepared) -> dict[str, tuple[Text, Floats]]:
        """Where each row begins and how wide it is, unless rows are points."""
        observation = self.observed(data)
        if observation.of_mean is None:
            return {}
        return {
            "start": (Term("x at the start"), data.x_at(np.array(data.axis.starts))),
            "width": (Term("Width"), observation.widths(data)),
        }

    def sheet_formula(self, p: Values, data: Prepared) -> SheetFormula:
        observation, spans = self.observed(data), self.span_columns(data)
        template = (
            observation.sheet.replace("{mean}", self.sheet_mean(data)) if spans else self.sheet
        )
        return SheetFormula(
            template, columns=standard_column(data) | spans, running=observation.running
        )


def standard_at(data: Prepared, positions: Floats) -> Floats | None:
    return None if data.standard_curve is None else data.standard_curve.at(positions)


def standard_column(data: Prepared) -> dict[str, tuple[Text, Floats]]:
    return {} if data.standard is None else {"standard": (Term("Standard"), data.standard)}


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
    weights: Callable[[Floats, Floats], Floats] | None = None
    """From the observed and fitted values, if its weights follow the curve."""
