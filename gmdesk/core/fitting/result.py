"""A fit: a law's parameters for one series, and everything that can be read from them."""

import functools
from collections.abc import Mapping
from dataclasses import field

import numpy as np
from numpy.typing import ArrayLike

from gmdesk.core.checks.findings import Findings
from gmdesk.core.fitting.goodness import Goodness, percent_difference
from gmdesk.core.fitting.prepared import Prepared, decumulated
from gmdesk.core.fitting.recipe import Recipe, Setting
from gmdesk.core.laws.model import Method, Model, Quantity, SheetFormula, Task, Working
from gmdesk.core.light import light_dataclass
from gmdesk.core.messages import Message
from gmdesk.core.sections import Chart, Table
from gmdesk.core.series import Floats, Series, finite_or_missing
from gmdesk.core.verdict import Verdict

__all__ = ["Fit", "Goodness", "Quantity", "SheetFormula"]

Overrides = Mapping[str, float] | None


@light_dataclass(eq=False, kw_only=True)
class Fit:
    """Wherever a method takes `parameters`, they override some or all of the fitted ones."""

    series: Series
    recipe: Recipe
    data: Prepared
    law: Model
    estimator: Method
    parameters: dict[str, float]
    """In the law's order, constants included."""
    free: tuple[str, ...]
    """The keys that were estimated; none when the law was only evaluated."""
    fitted: Floats
    """At every row of `data`, used or not."""
    goodness: Goodness
    verdict: Verdict
    merit: tuple[int, float]
    """Of several fits of one series, the best has the least."""
    messages: tuple[Message, ...]
    """Warnings first, those of the preparation included."""
    converged: bool = True
    at_limit: bool = False
    """The best curve lies at an edge of what the formula can express."""
    identifiable: bool = True
    """False when the data cannot tell some of the parameters apart."""
    options: Mapping[str, Setting | None] = field(default_factory=dict)
    """Every option of the law and the estimator, as set or by default; None is automatic."""

    @property
    def origin(self) -> float:
        return self.data.origin

    @property
    def step(self) -> float:
        return self.data.step

    @property
    def percent_difference(self) -> Floats:
        """100 (fitted − observed)/observed by row; NaN where the observed is zero or missing."""
        return percent_difference(self.data.observed, self.fitted)

    @property
    def working(self) -> tuple[Table, ...]:
        """The estimator's calculation, as one would check it by hand."""
        return self._working[0]

    @property
    def working_charts(self) -> tuple[Chart, ...]:
        return self._working[1]

    @functools.cached_property
    def _working(self) -> Working:
        if not self.free:
            return (), ()
        given = {k: np.array([[v]]) for k, v in self.parameters.items() if k not in self.free}
        task = Task(self.law, self.data.pick(None), given, self.free, self.options, Findings(1))
        with np.errstate(all="ignore"):
            return self.estimator.working(task, self._values(None))

    def _values(self, parameters: Overrides) -> dict[str, np.float64]:
        """As numpy numbers, which overflow to infinity where Python's would raise."""
        return {k: np.float64(v) for k, v in {**self.parameters, **(parameters or {})}.items()}

    @np.errstate(all="ignore")
    def curve(self, positions: ArrayLike, parameters: Overrides = None) -> Floats:
        """The curve on the fitted scale at any ages or years; NaN where it has no value."""
        at = np.asarray(positions, dtype=float)
        return finite_or_missing(self.law.curve(self._values(parameters), self.data, at))

    @np.errstate(all="ignore")
    def at_rows(self, parameters: Overrides = None) -> Floats:
        return finite_or_missing(self.law.at_rows(self._values(parameters), self.data))

    @np.errstate(all="ignore")
    def over(self, starts: ArrayLike, widths: ArrayLike, parameters: Overrides = None) -> Floats:
        """What the law gives for any rows, on the fitted scale. A width of 0 is an exact age."""
        at, spans = np.atleast_1d(*np.array(np.broadcast_arrays(starts, widths), dtype=float))
        return finite_or_missing(self.law.over(self._values(parameters), self.data, at, spans))

    def smooth(self, parameters: Overrides = None) -> bool:
        """Whether the curve has values between the rows, and does not zigzag through them."""
        return self.law.smooth(self._values(parameters))

    def by_group(self, parameters: Overrides = None) -> Floats:
        """The fitted values to set beside `data.by_group`: de-cumulated if they are cumulated."""
        values = self.at_rows(parameters)
        if not self.data.cumulated:
            return values
        values[: np.argmax(~np.isnan(self.data.observed))] = np.nan
        return decumulated(values)

    @np.errstate(all="ignore")
    def cumulative(self, exact_positions: ArrayLike, parameters: Overrides = None) -> Floats | None:
        """The total reached by exact ages, for a cumulated fit or a fertility law; else None."""
        at = np.asarray(exact_positions, dtype=float)
        values = self.law.cumulative(self._values(parameters), self.data, at)
        return None if values is None else finite_or_missing(values)

    @np.errstate(all="ignore")
    def population(self, years: ArrayLike, parameters: Overrides = None) -> Floats | None:
        """The population in any years, for a law of growth rates; else None."""
        at = np.asarray(years, dtype=float)
        values = self.law.population(self._values(parameters), self.data, at)
        return None if values is None else finite_or_missing(values)

    @np.errstate(all="ignore")
    def derived(self, parameters: Overrides = None) -> tuple[Quantity, ...]:
        """What follows from the parameters. A quantity that does not exist is left out."""
        return tuple(
            Quantity(q.key, q.title, float(q.value)) if isinstance(q.value, float) else q
            for q in self.law.derived(self._values(parameters), self.data)
            if not isinstance(q.value, float) or np.isfinite(q.value)
        )

    @np.errstate(all="ignore")
    def sheet_formula(self) -> SheetFormula:
        return self.law.sheet_formula(self._values(None), self.data)
