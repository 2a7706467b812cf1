"""How an analysis describes itself. Its tab, flags, JSON, batch and export follow from this."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

import numpy as np

from gmdesk.analyses.subject import Subject
from gmdesk.core.light import light_dataclass
from gmdesk.core.messages import Message, Term, Text
from gmdesk.core.progress import Progress, silent
from gmdesk.core.sections import Column, Section, Table, Value
from gmdesk.core.series import Floats, Series

Settings = Mapping[str, Any]
"""An analysis's choices by key, as a project saves them. One left to the program is absent."""
Record = dict[str, Any]
"""JSON keys and their values. Once released, a key is never changed."""


@dataclass(frozen=True, eq=False, kw_only=True)
class AnalysisOption:
    """A choice, as a control of the tab and, if it has a `flag`, on the command line.

    A default of None is automatic. A `series` is an id in the settings and a name on the command
    line; in a batch each series gets its own counterpart of it. Read it with `Subject.named`.
    """

    key: str
    title: Term
    kind: Literal["choice", "integer", "number", "flag", "series", "text"]
    default: Any = None
    choices: Mapping[str, Term] = field(default_factory=dict)
    hints: Mapping[str, Term] = field(default_factory=dict)
    """A line on each choice, which the tab shows under the one in use."""
    bounds: tuple[float, float] = (-math.inf, math.inf)
    help: str = ""
    flag: str = ""
    metavar: str | None = None
    asks: bool = False
    """Whether giving the flag is what asks for the analysis. A choice may then be left unsaid."""
    shown: Callable[[Series, Settings], bool] = lambda series, settings: True
    folded: bool = False
    """Whether the tab keeps it under Details."""


@light_dataclass(eq=False)
class Profile:
    """An answer's main table, by age or year: `values` is (labels, columns), the main one first."""

    title: Text
    axis: Text
    labels: Sequence[Value]
    columns: tuple[Column, ...]
    values: Floats

    @classmethod
    def of(cls, table: Table) -> "Profile":
        """From a table whose first column is the age or year. Text and formulas are left out."""
        kept = [i for i, column in enumerate(table.columns) if i and column.format != "text"]
        labels, *_ = cells = list(zip(*table.rows, strict=True)) or [()] * len(table.columns)
        values = np.array([cells[i] for i in kept], dtype=float).reshape(len(kept), len(labels)).T
        columns = tuple(replace(table.columns[i], formula=None) for i in kept)
        return cls(table.title, table.columns[0].title, labels, columns, values)


@light_dataclass(eq=False, kw_only=True)
class Answer:
    """A result with all its doubts. Tables and charts are laid out only for who shows them."""

    messages: tuple[Message, ...]
    lay_out: Callable[[], Section]
    """Its section's own messages are not used."""
    headline: Text = ""
    """The result in one sentence, shown above the messages."""
    grade: str = ""
    """`good`, `fair` or `poor`, where the headline is a verdict."""
    record: Callable[[], Record] | None = None
    """Without it, the JSON has the section's tables."""
    member_records: Mapping[str, Record] = field(default_factory=dict)
    """From several series: keys to add to each one's JSON, by id."""
    profile: Profile | None = None
    """What a batch sets side by side."""
    figures: Sequence[tuple[Column, Value]] = ()
    """This series' row in a batch's overview."""
    severity: float | None = None
    """The overview lists the highest first."""
    rests_on_fit: bool | None = None
    """Whether the fit's warnings are this answer's too. By default, if the analysis needs a fit."""

    @classmethod
    def of(cls, section: Section, *, by_row: bool = True) -> "Answer":
        """A section as it is. With `by_row`, its first table is the profile."""
        profile = Profile.of(section.tables[0]) if by_row and section.tables else None
        return cls(messages=section.messages, lay_out=lambda: section, profile=profile)

    def section(self) -> Section:
        return replace(
            self.lay_out(), messages=self.messages, headline=self.headline, grade=self.grade
        )


@dataclass(frozen=True, eq=False, kw_only=True)
class Analysis:
    """`key` names its settings in a project, so it is never changed."""

    key: str
    title: Term
    purpose: Term
    needs: Literal["series", "fit", "several"]
    answer: Callable[[Subject, Settings, Progress], Answer]
    """May raise `Refusal`. Front ends call `run`."""
    applies: Callable[[Series], bool] = lambda series: True
    """Whether it has a tab for this series. It is asked in the window's thread: keep it cheap."""
    within: str = ""
    """The key of the analysis from whose tab it is reached, if it has no tab of its own."""
    own_recipes: bool = False
    """Whether each of several series keeps its own recipe. Otherwise all take the first's."""
    when_by_age: tuple[Term, str] | None = None
    when_by_year: tuple[Term, str] | None = None
    """Its title and `within` for a series on that axis, if those differ."""
    options: tuple[AnalysisOption, ...] = ()
    command: str = "fit"
    """The command that has its flags. Any other than `fit` is its own."""
    with_law: Settings = field(default_factory=dict)
    """The settings that naming a law on its own command stands for."""
    blank: Record = field(default_factory=dict)
    """Its JSON keys, as they stand when there is no answer."""
    blank_intervals: Record = field(default_factory=dict)
    """The keys that it has besides when intervals were asked for."""
    uses_intervals: Callable[[Settings], bool] = lambda settings: False
    """Whether the answer changes when the fit's intervals arrive, a moment after the fit."""
    slow: bool = False

    def settled(self, settings: Settings) -> Settings:
        """The settings with the options' defaults, and without what is automatic."""
        if not (settings or self.options):
            return settings
        given = {key: value for key, value in settings.items() if value is not None}
        return {o.key: o.default for o in self.options if o.default is not None} | given

    def run(self, subject: Subject, settings: Settings, progress: Progress = silent) -> Answer:
        """The answer, with the warnings on the series and the fit that it rests on."""
        answer = self.answer(subject, self.settled(settings), progress)
        inherited = list(subject.remarks)
        if answer.rests_on_fit or (answer.rests_on_fit is None and self.needs == "fit"):
            inherited += subject.fit_messages()
        elif self.needs == "fit":
            inherited += subject.data_doubts()
        inherited += subject.member_doubts() if self.needs == "several" else ()
        said = distinct([*answer.messages, *[m for m in inherited if m.level != "note"]])
        return answer if said == answer.messages else replace(answer, messages=said)


Asked = Sequence[tuple[Analysis, Settings]]


def distinct(messages: Iterable[Message]) -> tuple[Message, ...]:
    said: list[Message] = []
    for message in messages:
        if message not in said:
            said.append(message)
    return tuple(said)


def listed(values: Floats) -> list[float | None]:
    """For JSON, which has no NaN."""
    plain = values.tolist()
    return plain if math.isfinite(sum(plain)) else [finite(value) for value in plain]


def finite(value: float | None) -> float | None:
    return float(value) if value is not None and math.isfinite(value) else None


def by_position(positions: Iterable[float], values: Floats) -> Record:
    """{"15": value} or {"2030": value}."""
    return {f"{at:.8g}": value for at, value in zip(positions, listed(values), strict=True)}
