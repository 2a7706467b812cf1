"""Telling a header of years or ages from a row of counts that look like them."""

from dataclasses import dataclass
from itertools import groupby, pairwise

from gmdesk.core.series.labels import parse_age
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.cutting.rows import plainly_data
from gmdesk.files.finding.labels import is_regular
from gmdesk.files.finding.tokens import (
    CellShape,
    Row,
    footnoted_years,
    is_label,
    shape,
    text_of,
    whole_number,
    year_in,
)


@dataclass(frozen=True, slots=True)
class Surroundings:
    """The next rows, the nearest rows of words above, and the last row of figures, if any."""

    below: list[Row]
    header: list[Row]
    last: Row
    opening: bool
    """Whether a table could begin here."""


def is_header(cells: Row, around: Surroundings) -> bool:
    """Whether the numbers in a row are years or ages that head the columns."""
    below, opening = around.below, around.opening
    if not below:
        return False
    if opening and _is_corner(cells, around):
        return True
    if not opening and plainly_data(cells):
        return False
    figures = (cell for cell in cells.values() if shape(cell) is CellShape.NUMBER)
    noted = footnoted_years(list(map(text_of, cells.values()))) if opening else {}
    odd = sum(not year_in(cell) and text_of(cell) not in noted for cell in figures)
    if not odd or (odd == 1 and opening and _rise_but_for_one(cells)):
        return _Years(cells, around).head_columns()
    return _ages_across(cells, around)


def _rise_but_for_one(cells: Row) -> bool:
    """Whether a row has five years or more that rise, with one mistyped among them at most."""
    numbers = [whole_number(cell) for cell in cells.values() if shape(cell) is CellShape.NUMBER]
    years = [number for number in numbers if number and year_in(number)]
    if len(years) < len(numbers):
        return len(years) > 4 and years == sorted(set(years))
    rests = (years[:n] + years[n + 1 :] for n in range(len(years) if len(years) > 5 else 0))
    return any(rest == sorted(set(rest)) for rest in rests)


def _is_corner(cells: Row, around: Surroundings) -> bool:
    """Whether a row of labels begins with a heading such as "Age", which has labels under it."""
    text, first = text_of(cells[min(cells)]), min(cells)
    named = words.names_dimension(text) and (words.names_age(text) or words.is_classifier(text))
    if not named or is_label(text) or not any(is_label(row.get(first)) for row in around.below):
        return False
    figures = [cell for cell in cells.values() if shape(cell) is CellShape.NUMBER]
    numbers = list(dict.fromkeys(whole_number(cell) or 0 for cell in figures))
    headed = any(words.names_age(text_of(row.get(first))) for row in around.header[-2:])
    if headed and _lacks_the_youngest(around.below[0]):
        return False
    return all(map(is_label, figures)) and (not headed or numbers == sorted(numbers))


def _lacks_the_youngest(under: Row) -> bool:
    """Whether a row is that of age 1 or of 5-9, so that the one above is likely to be data."""
    span = parse_age(text_of(under[min(under)]))
    return span is not None and (span.start == 1 or span[:2] == (5, 5))


class _Years:
    """A row whose numbers could all be years; `stub` holds the words before them."""

    def __init__(self, cells: Row, around: Surroundings) -> None:
        self.cells, self.around, self.left = cells, around, min(cells)
        self.years = {column: year for column, cell in cells.items() if (year := year_in(cell))}
        self.first = min(self.years, default=0)
        self.stub = [text_of(cell) for column, cell in cells.items() if column < self.first]

    def head_columns(self) -> bool:
        if not self.years:
            return False
        if not self.around.opening and _repeats(self.cells, list(self.years), self.around.header):
            return True
        if self._is_labelled() or self._years_go_down() or self._are_counts():
            return False
        return self._open_a_table() if self.around.opening else self._open_a_page()

    def _is_labelled(self) -> bool:
        """Whether the row has an age, perhaps one that a spreadsheet turned into a date."""
        slip = self.stub and self.around.opening and _rise_but_for_one(self.cells)
        texts = self.stub if slip else map(text_of, self.cells.values())
        if any(map(parse_age, texts)) or any(map(words.is_unknown, self.stub)):
            return True
        return shape(self.cells[self.left]) is CellShape.LABEL and self._over_ages(self.left)

    def _are_counts(self) -> bool:
        """Whether the row below looks as much like years, and this one is in no order of time."""
        under = self.around.below[0]
        figures = [under[column] for column in self.years if column in under]
        if not figures or not all(map(year_in, figures)):
            return False
        headed = any(self.years.keys() <= row.keys() for row in self.around.header)
        years = list(dict.fromkeys(self.years.values()))
        if headed and not self.stub and _lacks_the_youngest(under):
            return not is_regular(years) and len(years) == len(self.years)
        ordered = years in (sorted(years), sorted(years)[::-1])
        return not is_regular(years) and not (ordered and min(years) > 1750 and max(years) <= 2100)

    def _over_ages(self, column: int) -> bool:
        return any(parse_age(text_of(row.get(column))) for row in self.around.below)

    def _years_go_down(self) -> bool:
        below, first = self.around.below, self.first
        if any(
            column > first and words.is_total(text_of(cell)) and self._over_groups(column)
            for column, cell in self.cells.items()
        ):
            return True  # As in "2010 | Total | 2300 | 2275", over the ages of that year.
        filled = [row for row in below if len(row) > 1]
        if (self.around.opening and not filled) or not all(year_in(r.get(first)) for r in filled):
            return False
        labelled = any(c < first and parse_age(text_of(v)) for c, v in below[0].items())
        return (not labelled and len(self.years) < 3) or (not self.stub and first == min(below[0]))

    def _over_groups(self, column: int) -> bool:
        """Whether a column goes on with age groups, or with single ages from 0."""
        under = [row.get(column) for row in self.around.below]
        singles = list(map(text_of, under)) == ["0", "1", "2"]
        return singles or any(shape(cell) is CellShape.LABEL for cell in under)

    def _open_a_table(self) -> bool:
        header, years = self.around.header, self.years
        if any(len({year_in(row.get(c)) for c in years} - {None}) > 1 for row in header):
            return False  # Counts that only look like years, under the years themselves.
        if self.stub and words.names_year(self.stub[-1]) and words.is_classifier(self.stub[-1]):
            return True
        single = [year for c, year in years.items() if shape(self.cells[c]) is CellShape.NUMBER]
        run = single or list(years.values())
        orderly = run in (sorted(run), sorted(run)[::-1]) or len(set(run)) <= max(4, len(run) / 1.5)
        orderly = orderly or _rise_but_for_one(self.cells)
        return is_regular(run, least=3) or (orderly and not self._is_fully_headed())

    def _is_fully_headed(self) -> bool:
        above = self.around.header[-1] if self.around.header else {}
        if not self.stub or above.get(self.left) == self.cells[self.left]:
            return False
        return all(shape(above.get(column)) >= CellShape.LABEL for column in self.years) and (
            min(above) <= self.left or words.is_plain_total(self.stub[-1])
        )

    def _open_a_page(self) -> bool:
        stub, last, years = self.stub, self.around.last, list(self.years.values())
        if self._has_headings():
            return True
        if len(set(years)) < 2 or any(map(words.is_total, stub)):
            return False
        if not stub and self._lacks_its_year():
            return False
        if not all(words.is_sex(text) or words.names_dimension(text) for text in stub):
            return len(years) > 3 and {b - a for a, b in pairwise(years)} in ({1}, {5}, {10})
        if stub and not any(map(words.names_age, stub)) and not is_regular(years):
            return False
        labelled = not stub or is_label(self.around.below[0].get(self.left))
        return not year_in(last.get(self.first)) and labelled

    def _lacks_its_year(self) -> bool:
        """Whether the rows around have years where this one is blank."""
        column = min(self.around.last)
        near = (self.around.last, self.around.below[0])
        return column < self.left and all(year_in(row.get(column)) for row in near)

    def _has_headings(self) -> bool:
        """Whether words stand under the last row's figures, or the header's corner comes back."""
        under_figures = sum(
            shape(cell) is CellShape.TEXT
            and shape(self.around.last.get(column)) is CellShape.NUMBER
            for column, cell in self.cells.items()
            if column > self.first
        )
        corners = [text_of(row.get(self.left)) for row in self.around.header if len(row) > 1]
        return under_figures > 1 or (bool(self.stub) and self.stub[0] in corners)


def _repeats(cells: Row, columns: list[int], header: list[Row]) -> bool:
    return any(all(row.get(column) == cells[column] for column in columns) for row in header)


def _ages_across(cells: Row, around: Surroundings) -> bool:
    ages = _ages_in(cells, around.below[0], around.opening)
    starts = [start for start, _ in groupby(ages.values())]
    if len(starts) < 3 or sum(b <= a for a, b in pairwise(starts)) > len(starts) / 4:
        return False
    if not around.opening:
        long_run = len(starts) > 9 and is_regular(starts) and not is_label(cells[min(cells)])
        return long_run or _repeats(cells, list(ages), around.header)
    for row in around.header:
        headings = {row[column] for column in ages if column in row}
        if len(headings) > len(ages) / 2 and (len(headings) > 3 or min(row) <= min(cells)):
            return False
    return is_regular(starts, least=3 if _begins_plainly(cells, min(ages), around) else 6)


def _begins_plainly(cells: Row, first: int, around: Surroundings) -> bool:
    """Whether the corner is empty or names a dimension, or the table is only a pair of rows."""
    stub = [text_of(cell) for column, cell in cells.items() if column < first]
    if min(cells) > min(around.below[0]) or all(map(words.names_dimension, stub or ["-"])):
        return True
    return len(around.below) == 1 and not around.header


def _ages_in(cells: Row, under: Row, opening: bool) -> dict[int, float]:
    """The age in each column; none if the row has other numbers, or begins with its own label."""
    ages: dict[int, float] = {}
    strays = min(len(cells) // 3, 3) if opening else 0  # Such as 999, or a date.
    for column, cell in cells.items():
        if shape(cell) not in (CellShape.NUMBER, CellShape.LABEL):
            continue
        span = parse_age(text_of(cell))
        if span is None:
            strays -= 1
            if strays < 0 or not ages or (shape(cell) is CellShape.NUMBER and len(cells) < 12):
                return {}
        elif ages or shape(cell) is CellShape.NUMBER or column > min(under):
            ages[column] = span.start
        elif not (opening and span.start == 0 and not is_label(under.get(column))):
            return {}
    return ages
