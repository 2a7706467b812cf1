"""The things that a series can measure, as plain values."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from gmdesk.core.light import light_dataclass
from gmdesk.core.messages import Message, Term, Text, note

Kind = Literal[
    "counts",
    "cumulated",
    "death-rates",
    "probabilities",
    "survivors",
    "fertility-rates",
    "proportions",
    "rates",
    "exact-ages",
    "totals",
    "growth-rates",
]
Sex = Literal["male", "female", "both"]
Counted = Literal["people", "deaths", "births", "events"]
Column = Literal["mx", "qx", "px", "ax", "lx", "dx", "Lx", "Sx", "Tx", "ex", "fx"]

KINDS: Mapping[Kind, Term] = {
    "counts": Term("Counts"),
    "cumulated": Term("A running sum"),
    "death-rates": Term("Death rates"),
    "probabilities": Term("Probabilities of dying"),
    "survivors": Term("Survivors"),
    "fertility-rates": Term("Fertility rates"),
    "proportions": Term("Proportions"),
    "rates": Term("Other rates or means"),
    "exact-ages": Term("Values at exact ages"),
    "totals": Term("Totals over time"),
    "growth-rates": Term("Growth rates"),
}
RELATIVE: frozenset[Kind] = frozenset(
    ("death-rates", "probabilities", "fertility-rates", "proportions", "rates", "growth-rates")
)
"""The kinds that are so many per `Measure.per`."""
SEXES: Mapping[Sex, Term] = {
    "male": Term("men"),
    "female": Term("women"),
    "both": Term("both sexes"),
}
COUNTS_OF: Mapping[Counted, Term] = {
    "people": Term("Counts of people"),
    "deaths": Term("Counts of deaths"),
    "births": Term("Counts of births"),
    "events": Term("Counts of something else"),
}
_PLAIN_EVIDENCE = ("measure.name", "measure.heading", "measure.corrected")
_COUNTED: Mapping[Counted | None, Term] = {
    "people": Term("People"),
    "deaths": Term("Deaths"),
    "births": Term("Births"),
}
_COLUMNS: Mapping[Column | None, Term] = {
    "px": Term("Probabilities of surviving"),
    "Lx": Term("Years lived (Lx)"),
    "Tx": Term("Years left to live (Tx)"),
    "ex": Term("Life expectancy"),
}


@light_dataclass(slots=True)
class Measure:
    """What the values of a series are.

    Over a group of ages, `counts` add up, `probabilities` compound, and rates and `proportions`
    average. `survivors` and `exact-ages` belong to the start of their row, and `cumulated` to its
    end. By year, a series is `totals` or `growth-rates`, or keeps the kind of rate that it is.
    """

    kind: Kind
    per: float = 1.0
    """Values ÷ `per` are per person: 100 for percentages. Of survivors, the radix; of counts, 1."""
    sex: Sex | None = None
    subject: Counted | None = None
    """What is counted, where that is known."""
    column: Column | None = None
    """The life table's column. `px` is a probability of surviving, and its kind `probabilities`."""
    unit: float = 1.0
    """How many each unit of a count stands for: 1000 in a table in thousands."""
    evidence: tuple[Message, ...] = ()
    assumed: bool = False
    """Whether the evidence is weak, so that the user should be told what was assumed."""
    corrected: bool = False

    @property
    def adds_up(self) -> bool:
        return self.kind == "counts"

    @property
    def averages(self) -> bool:
        """Whether a group's value is a mean of the values at its ages."""
        return self.kind in ("death-rates", "fertility-rates", "proportions", "rates")

    @property
    def at_exact_ages(self) -> bool:
        return self.kind in ("survivors", "exact-ages")

    @property
    def ceiling(self) -> float | None:
        """What no value can pass, on the table's own scale."""
        return self.per if self.kind in ("probabilities", "proportions", "survivors") else None

    @property
    def title(self) -> Text:
        """In words, with its unit: "Death rates, per 1 000"."""
        what = _COLUMNS.get(self.column, KINDS[self.kind])
        if self.kind in ("counts", "totals") and self.subject and self.column != "Lx":
            what = COUNTS_OF[self.subject]
        return self._with_unit(what)

    @property
    def axis_title(self) -> Text:
        """As a figure names it: "People, in thousands"."""
        if self.kind in ("counts", "totals") and self.column != "Lx":
            return self._with_unit(_COUNTED.get(self.subject, Term("Number")))
        if self.kind == "proportions" and self.per == 100:
            return Term("Percentage")
        return self.title

    def _with_unit(self, what: Term) -> Text:
        if self.kind in RELATIVE and self.per == 100:
            return note("measure.per_cent", what=what)
        if self.kind in RELATIVE and self.per != 1:
            return note("measure.per", what=what, per=self.per)
        if self.unit in (1e3, 1e6):
            return note("measure.thousands" if self.unit == 1e3 else "measure.millions", what=what)
        return what

    @property
    def why(self) -> Text:
        """The evidence, leaving out words of the table where only the unit is in doubt."""
        if len(self.evidence) > 1 and self.evidence[0].code not in _PLAIN_EVIDENCE:
            return note("measure.two_reasons", first=self.evidence[0], second=self.evidence[1])
        return self.evidence[-1] if self.evidence else ""

    @property
    def assumption(self) -> Message:
        """What to tell the user when the measure is `assumed`."""
        return note("measure.assumed", what=self.title, why=self.why)


@dataclass(frozen=True, slots=True)
class Correction:
    """What the user says of a series. Whatever is None is still inferred."""

    kind: Kind | None = None
    per: float | None = None
    sex: Sex | None = None
    subject: Counted | None = None

    @classmethod
    def of(cls, measure: Measure) -> "Correction":
        """What gives a result the measure of its source."""
        per = measure.per if measure.kind in RELATIVE else None
        return cls(measure.kind, per, measure.sex, measure.subject)
