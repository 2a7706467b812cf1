"""One analysis on many series: their profiles side by side or in long form, and an overview."""

import functools
import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np

from gmdesk.analyses.batch.keys import KeyColumns
from gmdesk.analyses.batch.lazy_rows import BlockRows, LazyRows, Row
from gmdesk.analyses.batch.listing import joined
from gmdesk.analyses.batch.subjects import Subjects
from gmdesk.analyses.declaration import Analysis, Answer, Profile, Settings
from gmdesk.analyses.subject import Subject, distinguishing_names, shared_name
from gmdesk.core.messages import Message, Refusal, Term, Text, note, warning
from gmdesk.core.progress import Progress, paced, part
from gmdesk.core.sections import Column, Section, Table, Value
from gmdesk.core.series import Floats
from gmdesk.core.series.labels import parse_age, parse_year

MOST_ACROSS = 16_000
"""Excel has 16 384 columns. More series than this are written down the sheet."""
_SAID = Column(Term("Warnings or reason"), "text")

Listener = Callable[[Analysis, Subject, Answer | Message], None]
"""Is shown each series' answer, or why it has none, before all but its figures is dropped."""


@dataclass(frozen=True, slots=True, eq=False)
class _Kept:
    """As much of one answer as the tables need."""

    said: Message | None
    refused: bool = False
    profile: Profile | None = None
    figures: Sequence[tuple[Column, Value]] = ()
    severity: float | None = None
    rows: Table | None = None
    """The first table of an answer that has neither a profile nor figures."""


def answers_section(
    subjects: Subjects,
    analysis: Analysis,
    settings: Settings,
    long_form: bool,
    progress: Progress,
    heard: Listener,
) -> Section:
    if analysis.needs == "several":
        return analysis.run(subjects.together(analysis), settings, progress).section()
    kept, count = [], len(subjects)
    for index in range(count):
        progress(index / count)
        stage = part(progress, index / count, (index + 1) / count)
        subject = subjects[index]
        try:
            own = subjects.settings_for(index, analysis, settings)
            answer: Answer | Message = analysis.run(subject, own, stage)
        except Refusal as refusal:
            answer = refusal.message
        heard(analysis, subject, answer)
        kept.append(_kept(answer))
    ending = part(progress, 1.0, 1.0)
    keys = KeyColumns(subjects.series, ending)
    profiles = [one.profile for one in kept]
    tables = profile_tables(subjects, keys, profiles, long_form, ending) + _stacked(keys, kept)
    overview = _overview(analysis, keys, kept)
    ranked = any(one.severity is not None for one in kept)
    refused = sum(one.refused for one in kept)
    doubted = sum(one.said is not None for one in kept) - refused
    said = [note("batch.answered", title=analysis.title, count=count - refused, doubted=doubted)]
    if refused:
        said.append(warning("batch.unanswered", table=overview.title, count=refused))
    ordered = (overview, *tables) if ranked else (*tables, overview)
    return Section(analysis.title, ordered, messages=tuple(said))


def _kept(answer: Answer | Message) -> _Kept:
    if isinstance(answer, Message):
        return _Kept(answer, refused=True)
    said = joined([message for message in answer.messages if message.level != "note"])
    if answer.profile is None and not answer.figures:
        return _Kept(said, rows=next(iter(answer.section().tables), None))
    profile = answer.profile and replace(answer.profile, labels=_shared(*answer.profile.labels))
    return _Kept(said, False, profile, answer.figures, answer.severity)


@functools.lru_cache(maxsize=64, typed=True)
def _shared(*labels: Value) -> tuple[Value, ...]:
    """Thousands of series have the same labels, and one copy will do."""
    return labels


def _overview(analysis: Analysis, keys: KeyColumns, kept: Sequence[_Kept]) -> Table:
    """A row for each series, with its figures and its warnings; the gravest first."""
    columns = _union([column for column, _ in one.figures] for one in kept)
    order = sorted(range(len(kept)), key=lambda index: -(kept[index].severity or 0.0))

    def row(number: int) -> Row:
        one, values = kept[order[number]], list[Value]([None] * len(columns))
        for column, value in one.figures:
            values[_place(columns, column.title) or 0] = value
        return (*keys.of(order[number]), *values, one.said)

    title = note("batch.by_series", title=analysis.title)
    return Table(title, (*keys.columns, *columns, _SAID), LazyRows(len(kept), row))


def _union(lists: Iterable[Sequence[Column]]) -> list[Column]:
    """Columns are told apart by their titles, which cannot always be hashed."""
    found: list[Column] = []
    for column in chain.from_iterable(lists):
        if _place(found, column.title) is None:
            found.append(column)
    return found


def _place(columns: Sequence[Column], title: Text) -> int | None:
    for place, column in enumerate(columns):
        if column.title == title:
            return place
    return None


def profile_tables(
    subjects: Subjects,
    keys: KeyColumns,
    profiles: Sequence[Profile | None],
    long_form: bool,
    progress: Progress,
) -> list[Table]:
    """Ages or years down and series across, a table for each column; or one long table."""
    present = [profile for profile in profiles if profile]
    if not present:
        return []
    first, columns = present[0], _union(profile.columns for profile in paced(present, progress))
    axis = first.axis if all(p.axis == first.axis for p in present) else Term("Age or year")
    head = Column(axis, "plain" if isinstance(first.labels[0], int | float) else "text")
    if long_form:
        return [_long(first.title, keys, head, columns, profiles)]
    label_sets = {id(p.labels): p.labels for p in present}
    labels = list(dict.fromkeys(label for one in label_sets.values() for label in one))
    if len(set(map(tuple, label_sets.values()))) > 1:
        labels.sort(key=_position)
    row_of = {label: row for row, label in enumerate(labels)}
    rows_of = {key: [row_of[label] for label in one] for key, one in label_sets.items()}
    caption = shared_name(subjects.series)
    turned = len(profiles) > MOST_ACROSS
    names, tables = [] if turned else distinguishing_names(subjects.series), []
    for number, column in enumerate(columns):
        cells = np.full((len(labels), len(profiles)), np.nan)
        for index, one in enumerate(paced(profiles, progress)):
            if one and (place := _place(one.columns, column.title)) is not None:
                cells[rows_of[id(one.labels)], index] = one.values[:, place]
        if turned:
            heads = (*keys.columns, *(Column(_heading(label), column.format) for label in labels))
            rows = LazyRows(len(profiles), functools.partial(_wide_row, keys.of, cells.T))
        else:
            heads = (head, *(Column(name, column.format) for name in names))
            rows = LazyRows(len(labels), functools.partial(_wide_row, lambda i: [labels[i]], cells))
        title = column.title if number else first.title
        tables.append(Table(title, heads, rows, caption=caption))
    return tables


def _wide_row(names: Callable[[int], Row], cells: Floats, row: int) -> Row:
    return (*names(row), *cells[row].tolist())


def _heading(label: Value) -> Text:
    return label if isinstance(label, str | Message) else f"{label:.8g}"


def _position(label: Value) -> tuple[float, float]:
    if isinstance(label, int | float):
        return label, 0.0
    if (year := parse_year(str(label))) is not None:
        return year, 0.0
    span = parse_age(str(label))
    return (span.start, span.width) if span else (math.inf, 0.0)


def _long(
    title: Text,
    keys: KeyColumns,
    head: Column,
    columns: Sequence[Column],
    profiles: Sequence[Profile | None],
) -> Table:
    def rows(index: int) -> list[Row]:
        one, own = profiles[index], keys.of(index)
        assert one
        cells = np.full((len(one.labels), len(columns)), np.nan)
        cells[:, [_place(columns, column.title) or 0 for column in one.columns]] = one.values
        return [
            (*own, label, *line) for label, line in zip(one.labels, cells.tolist(), strict=True)
        ]

    counts = [len(one.labels) if one else 0 for one in profiles]
    return Table(title, (*keys.columns, head, *columns), BlockRows(counts, rows))


def _stacked(keys: KeyColumns, kept: Sequence[_Kept]) -> list[Table]:
    first = next((one.rows for one in kept if one.rows), None)
    if first is None:
        return []

    def rows(index: int) -> list[Row]:
        table = kept[index].rows
        return [(*keys.of(index), *row) for row in (table.rows if table else ())]

    counts = [len(one.rows.rows) if one.rows else 0 for one in kept]
    return [Table(first.title, (*keys.columns, *first.columns), BlockRows(counts, rows))]
