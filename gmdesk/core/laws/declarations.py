"""How laws and estimators describe themselves. Panels, help and export are made from this."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from gmdesk.core.fitting.recipe import Setting
from gmdesk.core.messages import Term
from gmdesk.core.series.measure_kinds import Kind

Values = Mapping[str, Any]
"""Parameters by key, each a float or an array."""

Question = Literal["age-structure", "fertility", "mortality", "population"]

QUESTIONS: dict[Question, Term] = {
    "age-structure": Term("Age structure"),
    "fertility": Term("Fertility"),
    "mortality": Term("Mortality"),
    "population": Term("Population over time"),
}


@dataclass(frozen=True, slots=True)
class Parameter:
    """A symbol of a formula.

    An `estimated` one comes from the estimator unless it is held. A `constant` comes from the
    user; left unset it takes `default`, or is found from the data when there is no default.
    """

    key: str
    meaning: Term
    role: Literal["estimated", "constant"] = "estimated"
    default: float | None = None
    positive: bool = False
    bounds: tuple[float, float] | None = None
    """The range in which the general search looks for it."""
    timeless: bool = False
    """Whether it keeps its meaning when the origin of x moves."""
    neutral: float | None = None
    """The value on either side of which the curve has another character."""


@dataclass(frozen=True, slots=True)
class Option:
    """A choice that a law or an estimator offers. A default of None means automatic."""

    key: str
    title: Term
    kind: Literal["choice", "integer", "number", "flag"]
    default: Setting | None = None
    choices: tuple[tuple[str, Term], ...] = ()
    help: str = ""


@dataclass(frozen=True, eq=False, kw_only=True)
class Law:
    """`formula` is plain text; `typeset` is the same with <i>, <sup> and <sub>."""

    key: str
    title: Term
    questions: tuple[Question, ...]
    purpose: Term
    formula: str
    typeset: str
    source: str
    parameters: tuple[Parameter, ...]
    estimators: tuple[str, ...]
    """The keys of the estimators that can apply, the default first."""
    options: tuple[Option, ...] = ()
    needs_standard: bool = False
    default_standard: str | None = None
    measures: tuple[Kind, ...] = ()
    """What it is a law of. With none, it is a curve for any series."""
    age_range: tuple[float, float] | None = None
    """The ages that it is meant for, where it is not meant for all."""
    per_one: bool = False
    """Whether its shape depends on the unit, so that rates must be per person."""
    level: str | None = None
    """The key of the parameter that sets the level of the result, if one does."""

    interpolates: bool = False
    """Whether it passes through every value, so that it is for projecting and has no residuals."""

    def is_for(self, kind: Kind) -> bool:
        return not self.measures or kind in self.measures

    @property
    def of_mortality(self) -> bool:
        """Whether it describes the risk of dying by age."""
        return "death-rates" in self.measures or "probabilities" in self.measures

    @property
    def takes_exposure(self) -> bool:
        """Whether it can be given deaths and the population that they came from."""
        return "death-rates" in self.measures

    @property
    def of_growth(self) -> bool:
        """Whether it describes growth rates, into which counts are first turned."""
        return "growth-rates" in self.measures


@dataclass(frozen=True, eq=False, kw_only=True)
class Estimator:
    key: str
    title: Term
    purpose: Term
    options: tuple[Option, ...] = ()
    can_hold: bool = False
    """Whether some parameters can be held fixed while it estimates the rest."""
