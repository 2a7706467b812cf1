"""Questions about one column of a panel, answered from a sample of its cells."""

import re

from gmdesk.core.series.labels import OLDEST, parse_age
from gmdesk.files.finding import labels
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.cutting.panels import Panel
from gmdesk.files.finding.keys import Key, KeyCells, Standing
from gmdesk.files.finding.tokens import text_of, whole_number, year_in
from gmdesk.files.grid import Cell
from gmdesk.files.numbers import parse_typed

SAMPLE = 40
_RUN_TOGETHER = re.compile(r"(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:[0-3]\d)?").fullmatch


def bare_number(text: str) -> float | None:
    span = parse_age(text)
    return span.start if span else parse_typed(text)


class Columns:
    """`across` holds the kinds of label in the header, and `keys` the keys found so far."""

    def __init__(self, panel: Panel, headings: dict[int, str], across: set[str]) -> None:
        self.panel, self.headings, self.across = panel, headings, across
        self.lines = [panel.cells[row] for row in panel.body]
        self.keys: dict[int, list[Key]] = {}

    def _key(self, column: int, role: Standing = "stub") -> Key:
        values = [text_of(line.get(column)) for line in self.lines]
        cells = KeyCells(self.panel.body, column, {})
        if values and values[-1].endswith(".0"):  # Whole numbers that a program wrote as floats.
            values = [t[:-2] if t[:-2].isdecimal() and t.endswith(".0") else t for t in values]
        if dittos := set(filter(words.is_ditto, set(values))):
            for line in range(1, len(values)):
                values[line] = values[line - 1] if values[line] in dittos else values[line]
        return Key(self.headings[column], values, cells, role=role)

    def _sample(self, column: int) -> list[Cell]:
        lines = self.lines[:SAMPLE] + self.lines[SAMPLE :: len(self.lines) // SAMPLE + 1]
        return [line[column] for line in lines if column in line]

    def _figures(self) -> list[int]:
        return [column for column in self.panel.columns if column not in self.keys]

    def _axes(self) -> list[Key]:
        return [key for keys in self.keys.values() for key in keys if key.kind]

    def _has_groups(self, column: int) -> bool:
        texts = {cell for cell in self._sample(column) if isinstance(cell, str)}
        spans = (parse_age(text) for text in texts if not text[-1].isdigit() or "-" in text[1:])
        return sum(bool(span and span.width) for span in spans) >= 3

    def _has_ages(self, column: int) -> bool:
        """Whether most cells are whole numbers that someone could have lived."""
        numbers = [whole_number(cell) for cell in self._sample(column)]
        return sum(n is not None and n <= OLDEST for n in numbers) > len(numbers) / 2

    def _is_stepped(self, column: int) -> bool:
        numbers = [bare_number(text_of(cell)) for cell in self._sample(column)[:SAMPLE]]
        return labels.is_regular([number for number in numbers if number is not None], least=5)

    def _names_year(self, column: int) -> bool:
        heading = self.headings[column]
        years = all(map(year_in, self._sample(column)[:3]))
        return years and words.names_year(heading) and words.names_dimension(heading)

    def _names_age(self, column: int) -> bool:
        """Whether the heading is the likes of "Age", and not one that spans columns of values."""
        heading = self.headings[column]
        if column == self.panel.columns[0]:
            return words.names_age(heading) and not words.is_summary(heading)
        measure = words.names_rate(heading) or words.has_sex(heading)
        return (
            words.names_age(heading)
            and words.names_dimension(heading)
            and not measure
            and "age" not in self.across
        )

    def _is_coded(self, column: int) -> bool:
        """Whether numbers are padded with zeros, or headed like the names that follow them."""
        texts = [cell for cell in self._sample(column) if isinstance(cell, str)]
        padded = any(len(text) > 1 and text[0] == "0" and text.isdecimal() for text in texts)
        if padded and len({len(text) for text in texts if text.isdecimal()}) == 1:
            return True
        own, after = self.headings[column].lower(), self.headings.get(column + 1, "").lower()
        return len(own) > 2 and own in after and column + 1 not in self.panel.figures

    def _recurs(self, column: int) -> bool:
        """Whether numbers come back as codes do, or are too few or small to tell from counts."""
        cells = [line[column] for line in self.lines if column in line]
        return len(set(cells)) <= 0.6 * len(cells) or len(cells) < 3

    def _is_headed_as_counts(self, column: int) -> bool:
        """Whether it is the likes of "Population", with figures that do not recur as codes do."""
        heading = self.headings[column]
        named = words.names_people(heading) or words.is_generic_value(heading)
        return named and not self._is_coded(column) and not self._recurs(column)

    def _is_counter(self, column: int) -> bool:
        numbers = [whole_number(line.get(column)) for line in self.lines[:SAMPLE]]
        unnamed = not self.headings[column] or words.names_code(self.headings[column])
        return unnamed and numbers in [list(range(n, n + len(numbers))) for n in (0, 1)]

    def _falls_as_years_rise(self, column: int) -> bool:
        """Whether these are ages beside years of birth."""
        pairs = [
            (whole_number(line.get(self.panel.columns[0])), whole_number(line.get(column)))
            for line in self.lines
        ]
        sums = [year + age for year, age in pairs if year and age is not None]
        return len(sums) > 2 and len(set(sums)) == 1 and bool(year_in(sums[0]))

    def _are_years_of_birth(self, column: int, ages: Key) -> bool:
        pairs = zip(map(parse_age, ages.values[:SAMPLE]), self.lines, strict=False)
        sums = [
            age.start + year for age, line in pairs if age and (year := year_in(line.get(column)))
        ]
        return len(sums) > 9 and len(set(sums)) == 1

    def _has_run_together_dates(self, column: int) -> bool:
        heading = self.headings[column]
        named = words.names_year(heading) or words.names_duration(heading)
        if not named or words.names_people(heading):
            return False
        return all(_RUN_TOGETHER(text_of(cell)) for cell in self._sample(column) or [None])

    def _zero_adds_up(self, key: Key) -> bool:
        """Whether, in the last column, the rows labelled 0 hold as much as all the others."""
        last = self.panel.columns[-1]
        counts = [whole_number(line.get(last)) or 0 for line in self.lines]
        zeros = (n for n, text in zip(counts, key.values, strict=True) if text in ("0", "00"))
        return 2 * sum(zeros) == sum(counts) > 0
