"""Formulas whose stored 0 is no result: programs that write workbooks do not calculate them."""

import itertools
import re
from collections.abc import Iterator, Mapping

from gmdesk.files.grid import Cell, CellError
from gmdesk.files.reading.filling import Filling

_RANGE = re.compile(r"\b([A-Z]{1,3})(\d+)(?::([A-Z]{1,3})(\d+))?\b")
_ONLY_GROWS = re.compile(r"(?:[@+*/(),; ]|SUM|AVERAGE|0\.1|1\.0|1\.1|1)+")
_MOST_TRIED, _MOST_CELLS = 200, 2000


class Formulas:
    """Watches the formulas of a workbook as it is read."""

    def __init__(self) -> None:
        self._zeros: dict[Filling, dict[tuple[int, int], str]] = {}
        self._any_result = False

    def see(self, sheet: Filling, row: int, column: int, formula: str, result: Cell) -> None:
        if result == 0:
            self._zeros.setdefault(sheet, {})[row, column] = formula
        elif result is not None and not isinstance(result, CellError):
            self._any_result = True

    def mark_uncalculated(self, asks_to_calculate: bool = False) -> None:
        """Turn the zeros into formulas without a result, where they cannot be trusted.

        That is in a workbook that asks to be calculated on opening and has no other result, and
        on a sheet where one of them only adds or multiplies positive numbers.
        """
        for sheet, zeros in self._zeros.items():
            tried = itertools.islice(zeros.values(), _MOST_TRIED)
            if (asks_to_calculate and not self._any_result) or any(
                _is_positive(formula, sheet.rows) for formula in tried
            ):
                for (row, column), formula in zeros.items():
                    sheet.put(row, column, CellError("=" + formula))


def _is_positive(formula: str, rows: Mapping[int, Mapping[int, Cell]]) -> bool:
    plain = re.sub(r"\[\.|(?<=:)\.|[\]$]", "", formula)  # OpenDocument writes [.A1:.B2].
    if len(plain) > 200 or not _ONLY_GROWS.fullmatch(
        re.sub(r"\d+", _short, _RANGE.sub("@", plain))
    ):
        return False
    for found in _RANGE.finditer(plain):
        cells = [rows.get(row, {}).get(column) for row, column in _places(found)]
        numbers = [cell for cell in cells if isinstance(cell, int | float)]
        if len(cells) > _MOST_CELLS or not numbers or min(numbers) < 0 or not max(numbers):
            return False
    return True


def _short(digits: re.Match[str]) -> str:
    return "1" if int(digits[0]) else "0"


def _places(found: re.Match[str]) -> Iterator[tuple[int, int]]:
    rows = range(int(found[2]) - 1, int(found[4] or found[2]))[: _MOST_CELLS + 1]
    columns = range(column_number(found[1]), column_number(found[3] or found[1]) + 1)
    return itertools.islice(itertools.product(rows, columns), _MOST_CELLS + 1)


def column_number(letters: str) -> int:
    """A is 0 and AA is 26."""
    number = 0
    for letter in letters:
        number = 26 * number + int(letter, 36) - 9
    return number - 1
