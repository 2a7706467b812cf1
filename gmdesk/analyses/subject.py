"""What an analysis is asked about: a series, its recipe, and its fit if that is wanted."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from gmdesk.analyses.fit.advice import Advice, advice_on
from gmdesk.core.checks.data import OF_THE_DATA
from gmdesk.core.checks.findings import refusal_of
from gmdesk.core.fitting.preparation import NO_OTHERS, prepare
from gmdesk.core.fitting.prepared import Prepared
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.result import Fit
from gmdesk.core.fitting.single import fit_series
from gmdesk.core.laws import LAWS
from gmdesk.core.messages import Message, Refusal, warning
from gmdesk.core.series import Series
from gmdesk.core.series.measure import measure_of
from gmdesk.core.series.neighbours import Neighbours
from gmdesk.core.series.siblings import own_recipe
from gmdesk.core.uncertainty import Uncertainty, estimate
from gmdesk.text.words import say, series_name

PICKED_FOR = "_for"
"""After the key of an option that names a series: the id of the series that it was picked for."""


class Subject:
    """Nothing is fitted until `fit` is read, and intervals only when there is a `level`.

    `others` holds the series that the recipe and the options may name, by id. `remarks` are what
    the reader assumed or doubted. A fit, its refusal or its intervals can be handed in, and
    with `advised` its advice or that there is none.
    """

    def __init__(
        self,
        series: Series,
        recipe: Recipe | None,
        others: Mapping[str, Series] = NO_OTHERS,
        *,
        remarks: Iterable[Message] | None = None,
        level: float | None = None,
        members: Sequence["Member"] = (),
        outcome: Fit | Message | None = None,
        uncertainty: Uncertainty | None = None,
        advised: bool = False,
        advice: Advice | None = None,
    ) -> None:
        self._advised, self._advice = advised, advice
        self.series, self.others, self.members = series, others, members
        self.remarks = series.notes if remarks is None else tuple(remarks)
        self.level = uncertainty.level if uncertainty else level
        self._recipe, self._outcome, self._uncertainty = recipe, outcome, uncertainty

    @property
    def recipe(self) -> Recipe:
        return self._recipe or Recipe()

    @property
    def neighbours(self) -> Neighbours:
        """Among very many series, only those that `others` finds most like this one."""
        around = getattr(self.others, "around", None)
        return Neighbours(partial(around, self.series) if around else self.others.values)

    def named(self, settings: Mapping[str, Any], key: str) -> Series | None:
        """The series that an option names or, if it was picked for another, this one's own."""
        named = self.others.get(settings.get(key) or "")
        picked_for = settings.get(key + PICKED_FOR) or self.series.id
        if named is None or picked_for == self.series.id:
            return named
        anchor = self.others.get(picked_for)
        return anchor and self.neighbours.counterpart(self.series, anchor, named)

    @property
    def choices(self) -> Sequence[Message]:
        """What was decided for the user in making the recipe."""
        return ()

    @property
    def outcome(self) -> Fit | Message:
        """The fit, or why there is none."""
        if self._outcome is None:
            try:
                self._outcome = self._fitted()
            except Refusal as refusal:
                self._outcome = refusal.message
        return self._outcome

    @property
    def fit(self) -> Fit:
        """Raises the fit's `Refusal`."""
        if isinstance(outcome := self.outcome, Message):
            raise refusal_of(outcome)
        return outcome

    @property
    def uncertainty(self) -> Uncertainty | None:
        if self._uncertainty is None and self.level:
            self._uncertainty = estimate(self.fit, self.level)
        return self._uncertainty

    @property
    def advice(self) -> Advice | None:
        """A better law, if the fit is not good and there is one."""
        if not self._advised:
            self._advised, self._advice = True, advice_on(self.fit, self.others)
        return self._advice

    def prepared(self, series: Series, recipe: Recipe) -> Prepared:
        """Its series, or one made from it, under another recipe. A batch prepares many at once."""
        return prepare(series, recipe, self.others)

    def data_doubts(self) -> list[Message]:
        """What the fit's checks doubt of the values themselves, whatever the curve."""
        said = self.outcome.messages if isinstance(self.outcome, Fit) else ()
        return [message for message in said if message.code in OF_THE_DATA]

    def member_doubts(self) -> list[Message]:
        """The reader's warnings on the other members: the first few, and how many more."""
        said = [
            warning("members.doubt", name=member.name, doubt=remark)
            for member in self.members
            for remark in member.subject.remarks
            if remark.level != "note" and member.subject.series is not self.series
        ]
        return said if len(said) <= 3 else [*said[:2], warning("members.more", count=len(said) - 2)]

    def fit_messages(self) -> list[Message]:
        """All that is said of the fit and of its recipe, intervals aside."""
        poor = [self.fit.verdict.message] if self.fit.verdict.grade == "poor" else []
        return poor + self.fit_remarks()

    def fit_remarks(self) -> list[Message]:
        """The same without the verdict."""
        chosen = [message for message in self.choices if message.level != "note"]
        return [*self.fit.messages, *chosen, *recipe_doubts(self.series, self.recipe)]

    def _fitted(self) -> Fit:
        return fit_series(self.series, self.recipe, self.others)


def recipe_doubts(series: Series, recipe: Recipe) -> list[Message]:
    """What the user may have meant to say of this series."""
    unsaid = recipe.preparation.cumulation == "none" and LAWS[recipe.law].cumulates
    if not (unsaid and measure_of(series).kind == "cumulated"):
        return []
    grouped = series.axis.kind == "age" and max(series.axis.widths, default=0) > 1
    return [warning("cli.looks-cumulated")] if grouped else []


class Sibling(Subject):
    """A series under the recipe that was made for `anchor`, with its own divisor or population."""

    def __init__(
        self, series: Series, recipe: Recipe, others: Mapping[str, Series], anchor: Series | None
    ) -> None:
        super().__init__(series, recipe, others)
        self._anchor = anchor

    def _fitted(self) -> Fit:
        recipe = own_recipe(self.series, self.recipe, self._anchor, self.others)
        return fit_series(self.series, recipe, self.others)


@dataclass(frozen=True, eq=False)
class Member:
    """One of several series in an analysis, with a short name and the year guessed for it."""

    id: str
    name: str
    year: float | None
    subject: Subject


def shared_name(series: Sequence[Series]) -> str:
    """What the names of several series have in common."""
    keys = series[0].keys if series else ()
    return " · ".join(say(key[1]) for key in keys if all(key in one.keys for one in series))


def distinguishing_names(series: Sequence[Series]) -> list[str]:
    """Each series named by the keys that tell it from the rest."""
    shared = set(series[0].keys).intersection(*(one.keys for one in series)) if series else set()

    def name(one: Series) -> str:
        own = " · ".join(say(key[1]) for key in one.keys if key not in shared)
        return one.renamed or own or series_name(one)

    names = [name(one) for one in series]
    for place in ("sheet", "book"):
        if len(set(names)) < len(names) and len({getattr(one, place) for one in series}) > 1:
            names = [f"{n} ({getattr(one, place)})" for n, one in zip(names, series, strict=True)]
    return names
