"""Telling a table's columns of keys from its columns of values."""

import re
from collections import Counter
from dataclasses import replace
from itertools import pairwise, product

from gmdesk.core.messages import note
from gmdesk.core.series import AxisKind
from gmdesk.core.series.labels import OLDEST, parse_age, parse_year
from gmdesk.files.finding import labels
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.context import Context
from gmdesk.files.finding.cutting.panels import Panel
from gmdesk.files.finding.keys import Key, distinct
from gmdesk.files.finding.naming.columns import SAMPLE, Columns, bare_number
from gmdesk.files.finding.naming.key_columns import (
    beside_codes,
    filled,
    joined_edges,
    one_axis_of_a_kind,
    over_its_block,
    summed_over,
    unpacked,
    with_subtotals,
)
from gmdesk.files.finding.tokens import is_label, text_of, whole_number, year_in
from gmdesk.files.reading.markup import serial_date

_DOTTED_YEAR = re.compile(r"(?:1[., ][89]|2[., ]0)\d\d").fullmatch


class Stubs(Columns):
    """`keys` holds the keys by column, and `values` lists the other columns."""

    def __init__(
        self, panel: Panel, headings: dict[int, str], across: set[str], context: Context
    ) -> None:
        super().__init__(panel, headings, across)
        self.context = context
        self._find_keys()
        self.values = [column for column in panel.columns if column not in self.keys]

    def _find_keys(self) -> None:
        for column in self.panel.columns:
            self.context.tick()
            if column not in self.panel.figures or self._has_groups(column):
                self.keys[column] = self._from_words(column)
        self._join_edges()
        self._split_fused()
        self._find_serial_dates()
        self._find_run_together_dates()
        self.plain = self._is_plain()
        if not self._labels_from_the_edge():
            self._find_years()
            self._find_bare_labels()
            self._find_years_of_birth()
            if not (self.plain and self._axes()):
                self._find_codes()

    def row_keys(self) -> list[Key]:
        """The keys from left to right, with those that are written once carried down."""
        keys = beside_codes(self._with_asides())
        keys = with_subtotals(keys)
        for axis in [key for key in keys if key.kind][-1:]:
            keys = [key if key.role == "aside" else over_its_block(key, axis) for key in keys]
        whole = summed_over(keys)
        keys = [
            key if key.role == "aside" else whole.get(key) or filled(key, keys[:index])
            for index, key in enumerate(keys)
        ]
        return one_axis_of_a_kind(keys)

    def _with_asides(self) -> list[Key]:
        """The keys, of which notes and those that stand among the values are asides."""
        axes = [column for column, keys in self.keys.items() if any(key.kind for key in keys)]
        end = max(min(self.values, default=0), *axes, 0)
        leading = max(self.values, default=0) < min(self.keys, default=0)
        found = []
        for column in sorted(self.keys):
            for key in self.keys[column]:
                whole = all(key.values)
                remark = words.is_housekeeping(key.name) and not key.kind and not whole
                named = whole and (leading or words.names_dimension(key.name))
                late = column > end and key.role == "stub" and not named
                found.append(replace(key, role="aside") if remark or late else key)
        return found

    def _from_words(self, column: int) -> list[Key]:
        keys = []
        for key in unpacked(self._key(column)):
            dated = self.context.recover(key)
            if "age" in self.across and words.counts_other_things(key.name):
                keys.append(key)  # The corner names both sides, as in "Children by age of mother".
            elif labels.are_ages(dated.values, key.name, self.context.title):
                keys.append(replace(dated, kind=labels.kind_of_ages(key.name)))
            elif _mostly_years(key):
                keys.append(replace(self.context.without_footnotes(key), kind="year"))
            elif self._interleaved_ages(dated):
                keys.append(replace(dated, kind=self.context.bare_kind(dated, key.name)))
            else:
                keys.append(dated if dated is key or labels.split_fused(dated, "age") else key)
        return keys

    def _join_edges(self) -> None:
        columns = self.panel.columns
        if self.across - {"year"} or any(k.kind != "year" for k in self._axes()):
            return
        for start, size in product(range(min(len(columns), 6)), (2, 3)):
            part = columns[start : start + size]
            if start + size >= len(columns) or not all(map(self._has_ages, (part[0], part[-1]))):
                continue
            if size == 3 and any(whole_number(cell) is not None for cell in self._sample(part[1])):
                continue
            key = joined_edges([self._key(column) for column in part])
            if key and not labels.not_ages(key.values, key.name, self.context.title):
                self.keys |= {column: [] for column in part} | {part[0]: [key]}
                return

    def _split_fused(self) -> None:
        """Look for labels inside other words, such as "Men 0-4", when no column has them alone."""
        named = any(self._names_age(c) or self._names_year(c) for c in self._figures())
        kinds: list[AxisKind] = ["age"] if "age" not in self.across else []
        kinds += ["year"] if "year" not in self.across and not named and not self._axes() else []
        if any(map(self._names_age, self._figures())) or any(
            k.kind != "year" for k in self._axes()
        ):
            return
        for kind, (column, keys) in product(kinds, reversed(self.keys.items())):
            if keys and not keys[-1].kind and (parts := labels.split_fused(keys[-1], kind)):
                self.keys[column] = keys[:-1] + parts
                return

    def _interleaved_ages(self, key: Key) -> bool:
        starts = [span.start for text in set(key.values) if (span := parse_age(text))]
        return "age" not in self.across and labels.is_regular(starts, least=4)

    def _labels_from_the_edge(self) -> bool:
        """Whether a row of ages or years heads every column, as in a pasted pair of rows."""
        header = self.panel.cells[self.panel.header[-1]] if self.panel.header else {}
        return len(header) > 2 and all(is_label(header.get(c)) for c in self.panel.columns[:3])

    def _is_plain(self) -> bool:
        """Whether labels in the first column tell every row apart, so the rest are values."""
        first, *others = self.panel.columns
        if first not in self.keys and ("age" in self.across or self._is_index(first, others)):
            return False
        cells = [line[first] for line in self.lines if first in line]
        if len(set(cells)) < 0.7 * len(self.lines):
            return False
        if first in self.keys:
            cells = list(filter(is_label, cells))
            return len(set(cells)) == len(cells) >= 0.7 * len(self.lines)
        numbers = [n for cell in cells if (n := bare_number(text_of(cell))) is not None]
        rising = sorted(set(numbers))
        return numbers in (rising, rising[::-1]) or (
            len(rising) == len(numbers) and labels.is_regular(rising)
        )

    def _is_index(self, first: int, others: list[int]) -> bool:
        """Whether the first column only numbers the rows, or is a value beside the real labels."""
        heading = self.headings[first]
        named = [c for c in others if self._names_age(c) or self._names_year(c)]
        if self._axes() or words.is_generic_value(heading) or words.names_people(heading):
            return bool(named or self._axes())
        if self._is_counter(first) or words.names_code(heading):
            return any(
                column != others[-1] and (self.headings[column] != "x" or self._is_stepped(column))
                for column in named
            )
        numbers = [whole_number(cell) or 0 for cell in self._sample(first)[:SAMPLE]]
        rises = all(a < b <= OLDEST for a, b in pairwise(numbers))
        if words.names_dimension(heading) or rises or self._is_stepped(first):
            return False
        return any(map(self._is_stepped, named))

    def _find_serial_dates(self) -> None:
        """Dates that lost their format, and show as a spreadsheet's count of days."""
        for column in self._figures()[:1]:
            days = [whole_number(cell) or 0 for cell in self._sample(column)] or [0]
            if words.is_date(self.headings[column]) and 2500 < min(days) <= max(days) < 80_000:
                key = self._key(column)
                dates = [str(serial_date(int(t))) if t.isdecimal() else t for t in key.values]
                self.keys[column] = [replace(key, values=dates, kind="year")]
                self.context.assume(note("reading.serial_dates", heading=key.name))

    def _find_run_together_dates(self) -> None:
        """Months and days written as 202207 or 20220701."""
        for column in filter(self._has_run_together_dates, self._figures()[:-1][:3]):
            key = self._key(column)
            dates = [
                f"{t[:4]}-{t[4:6]}-{t[6:] or '01'}" if t.isdecimal() else t for t in key.values
            ]
            self.keys[column] = [replace(key, values=dates, kind="year")]

    def _find_years_of_birth(self) -> None:
        """They only say the ages beside them in another way."""
        ages = next((key for key in self._axes() if key.kind == "age"), None)
        for column in self._figures()[:1] if ages and len(self._figures()) > 1 else []:
            if ages and self._are_years_of_birth(column, ages):
                self.keys[column] = [self._key(column, "aside")]

    def _find_years(self) -> None:
        figures = self._figures()
        for column in figures if len(figures) > 1 else []:
            heading = self.headings[column]
            named = words.names_year(heading) and words.names_dimension(heading)
            if named and all(_DOTTED_YEAR(text_of(c)) for c in self._sample(column) or [None]):
                key = self._key(column)
                plain = [re.sub("[., ]", "", text) for text in key.values]
                self.keys[column] = [replace(key, values=plain, kind="year")]
                return
            years = self._years_in(column, 0.5 if named else 0.6)
            if years and not parse_year(heading) and self._hold_years(column, years, named):
                key = self.context.without_footnotes(self._key(column))
                self.keys[column] = [replace(key, kind="year")]
                return

    def _years_in(self, column: int, share: float = 0.6) -> list[float]:
        """The years in a column's sample, if this share of it could be years."""
        sample = self._sample(column)
        years = [year for cell in sample if (year := year_in(cell))]
        if column == self.panel.columns[0] and len(years) < len(sample):
            years = [year for cell in sample if (year := parse_year(str(cell)))]
        return years if len(years) >= share * len(sample) else []

    def _hold_years(self, column: int, years: list[float], named: bool) -> bool:
        """Whether numbers that could be years are so, by their heading, place and order."""
        heading, figures = self.headings[column], self._figures()
        if column == self.panel.columns[0]:
            counts = words.has_sex(heading) and bool(self._axes())
            return named or not (counts or "year" in self.across)
        if self.plain:
            return named and len(set(years)) == 1
        if named or "year" in self.across or is_label(heading):
            return named
        repeated = len(set(years)) <= len(years) / 3 and column != figures[-1]
        return repeated or (column == figures[0] and _are_stepped(years))

    def _find_bare_labels(self) -> None:
        groups = [key for key in self._axes() if key.kind != "year"]
        figures = self._figures()
        named = [column for column in figures if self._names_age(column)]
        candidates = [*named, *figures[:1]]
        if groups:
            candidates = [c for c in named if distinct([self._key(c)]) > 2 * distinct(groups)]
        if self.plain:
            candidates = [column for column in figures[:1] if column == self.panel.columns[0]]
            candidates += [] if groups else filter(self._falls_as_years_rise, named)
        for column in candidates if len(figures) > 1 else []:
            key = self.context.recover(self._key(column))
            numbers = [n for text in key.values if (n := bare_number(text)) is not None]
            if len(numbers) >= len(key.values) / 4 and self._could_label(column, key, numbers):
                plausible = min(numbers) >= 0 and sorted(numbers)[int(len(numbers) * 0.75)] <= 130
                key = replace(key, kind=self.context.bare_kind(key, key.name, plausible))
                self.keys[column] = [self.context.age_codes(key, self._zero_adds_up(key))]
                return

    def _could_label(self, column: int, key: Key, numbers: list[float]) -> bool:
        heading, first = key.name, column == self.panel.columns[0]
        repeated = len(set(numbers)) <= len(numbers) / 2
        ordered = sum(b < a for a, b in pairwise(numbers)) in (0, 1, len(numbers) - 1)
        regular = labels.is_regular(numbers) and (ordered or repeated or first)
        if self._names_age(column):
            return first or (max(numbers) < 1000 and (regular or repeated))
        if "age" in self.across or self._is_code_of_next(column, key):
            return False
        if self._axes():
            return self.plain or (regular and self._labels_within_years(heading, repeated))
        if first:
            return (ordered or regular) and not self._codes_the_rows(heading, min(numbers))
        return regular and _could_head_labels(heading)

    def _codes_the_rows(self, heading: str, least: float) -> bool:
        """Whether the first column, beside years that run across, is headed as codes are."""
        corner = words.names_year(heading) and least == 0  # It only names the header's rows.
        coded = words.names_code(heading) or words.names_place(heading)
        return coded and not corner and "year" in self.across

    def _labels_within_years(self, heading: str, repeated: bool) -> bool:
        """Whether the years leave rows to be told apart, which this column could do."""
        years = distinct(self._axes())
        unnamed = not heading or words.names_duration(heading)
        return years < len(self.lines) / 2 and unnamed and (repeated or years == 1)

    def _is_code_of_next(self, column: int, key: Key) -> bool:
        following = [c for c in self.panel.columns if c > column][:1]
        names = [k for c in following for k in self.keys.get(c, []) if not k.kind]
        return bool(names) and distinct(names) > max(2, 0.8 * distinct([key]))

    def _find_codes(self) -> None:
        """Columns of numbers that stand for a place or a sex."""
        last_key = max(
            (c for c, keys in self.keys.items() if any(k.kind for k in keys)), default=-1
        )
        first_words = min(self.keys, default=-1)
        for column in self._figures():
            if len(self._figures()) == 1:
                return
            self.context.tick()
            leading = column < first_words and not self.keys[first_words][0].kind
            leading = leading and not self._is_headed_as_counts(column)
            if self._is_headed_as_code(column) or self._holds_codes(column, last_key, leading):
                self.keys[column] = [self._key(column, "code")]

    def _is_headed_as_code(self, column: int) -> bool:
        heading = self.headings[column]
        own = is_label(heading) or words.is_total(heading) or words.has_sex(heading)
        opens = column == self.panel.columns[0] and bool(self.across) and not own
        return words.names_code(heading) or (
            opens and column + 1 not in self.keys and self._is_stub(column)
        )

    def _holds_codes(self, column: int, last_key: int, leading: bool) -> bool:
        """`leading` is whether it comes before the first column of words, and those are names."""
        numbers = [whole_number(cell) for cell in self._sample(column)]
        if column == self._figures()[-1] and column > last_key:
            values_first = self._figures()[-2] < min(self.keys, default=0) < column
            return values_first and self._is_coded(column) and self._recurs(column)
        if leading and numbers.count(None) < len(numbers) / 2 and self._heads_names(column):
            return True
        if None in numbers:
            return False
        counter = column < last_key and self._is_counter(column)
        coded = leading or counter or self._is_coded(column) or self._is_named_key(column)
        return coded or self._classifies(column, last_key)

    def _heads_names(self, column: int) -> bool:
        """Whether a column shares its heading with the names beside it, or is headed as a place."""
        heading = self.headings[column]
        return heading == self.headings.get(column + 1) or words.names_place(heading)

    def _is_named_key(self, column: int) -> bool:
        """Whether it is headed "Region" or "Sex", and holds no counts as "Área urbana" does."""
        heading = self.headings[column]
        if words.names_calendar(heading) and len(heading.split()) < 3:
            return self._recurs(column) and self._is_stepped(column)
        if not words.names_dimension(heading) or words.names_age(heading):
            return False
        if len(heading.split()) > 2:
            return False
        if column == self._figures()[0] and not words.names_people(heading):
            return self._recurs(column) or len(heading.split()) == 1 or not self._axes()
        return self._recurs(column)

    def _is_stub(self, column: int) -> bool:
        """Whether a first column of numbers stands outside the header of ages or years."""
        heading = self.headings[column]
        return not labels.has_year(heading) and not (
            re.search(r"\d", heading) and "age" in self.across
        )

    def _classifies(self, column: int, last_key: int) -> bool:
        """Whether a few values come back in turn, and tell apart rows that nothing else does."""
        if column != self._figures()[0] or is_label(self.headings[column]):
            return False
        counts = Counter(line[column] for line in self.lines if column in line)
        if column < last_key and counts.total() < len(self.lines) / 3:
            return True
        if min(counts.values(), default=0) < 3:
            return False
        keys = [filled(key, []) for keys in self.keys.values() for key in keys]
        return (
            column < last_key or distinct([*keys, self._key(column)]) >= 1.5 * distinct(keys) > 1.5
        )


def _could_head_labels(heading: str) -> bool:
    return not heading or words.names_duration(heading) or words.names_year(heading)


def _are_stepped(years: list[float]) -> bool:
    return labels.is_regular(years) and all(year % 1 == 0 for year in years)


def _mostly_years(key: Key) -> bool:
    texts = set(key.values) - {""}
    years = sum(parse_year(text) is not None for text in texts)
    return labels.are_years(texts) and years >= len(texts) / 5
