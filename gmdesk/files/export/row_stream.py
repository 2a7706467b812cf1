"""The rows of a table, written straight into the stream in which XlsxWriter keeps a sheet's cells.

It takes four times as long to hand XlsxWriter the cells one by one. This is the only module that
knows its insides, and tests/files/export/test_row_stream.py holds the two to the same result.
"""

import functools
import re
from collections.abc import Iterable, Sequence
from itertools import repeat
from typing import Any

from gmdesk.files.export.book import ROW, WorkbookWriter

_LIKE_AN_ESCAPE = re.compile("_x[0-9a-fA-F]{4}_")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f]")


class RowStream:
    """A cell is its address, which `write` adds, and the rest, which the other methods give."""

    def __init__(self, book: WorkbookWriter, sheet: Any, top: int, columns: int) -> None:
        from xlsxwriter.utility import xl_col_to_name

        self._book, self._sheet = book, sheet
        self._starts = [f'<c r="{xl_col_to_name(column)}' for column in range(columns)]
        self._styles: dict[tuple[str, str], str] = {}
        sheet._write_single_row(top)

    def style(self, name: str, number_format: str = "General") -> str:
        key = name, number_format
        if key not in self._styles:
            self._styles[key] = f'" s="{self._book.style(*key)._get_xf_index()}"'
        return self._styles[key]

    def write(self, top: int, columns: Sequence[Sequence[str]], heights: Sequence[float]) -> None:
        """A block of rows, given by its columns, below those before. `heights` are in points."""
        sheet, end = self._sheet, top + len(heights)
        numbers = [*map(str, range(top + 1, end + 1))]
        for row, height in enumerate(heights, top):
            if height != ROW:
                sheet.set_row(row, height)  # from which it places the charts below
        pieces: list[Iterable[str]] = [repeat('<row r="'), numbers, map(_of_height, heights)]
        for start, cells in zip(self._starts, columns, strict=False):
            pieces += repeat(start), numbers, cells
        sheet.fh.write("".join(map("".join, zip(*pieces, repeat("</row>")))))
        for row in (top, end - 1):
            sheet._check_dimensions(row, max(len(columns) - 1, 0))
        sheet.previous_row = end


@functools.cache
def _of_height(points: float) -> str:
    """In whole pixels."""
    return f'" ht="{0.75 * int(points / 0.75 + 0.5):g}" customHeight="1">'


def number_cells(style: str, values: Iterable[float]) -> list[str]:
    return [*map(f"{style}><v>%.16G</v></c>".__mod__, values)]


def blank_cell(style: str) -> str:
    return f"{style}/>"


def formula_cell(style: str, formula: str, value: float | None) -> str:
    stored = "" if value is None else float(value)
    return f"{style}><f>{_escaped(formula.removeprefix('='))}</f><v>{stored}</v></c>"


@functools.lru_cache(maxsize=1024)
def text_cell(style: str, text: str) -> str:
    text = _LIKE_AN_ESCAPE.sub(r"_x005F\g<0>", text)
    text = _CONTROL.sub(lambda control: f"_x{ord(control[0]):04X}_", text)
    spaced = ' xml:space="preserve"' if text != text.strip() else ""
    return f'{style} t="inlineStr"><is><t{spaced}>{_escaped(text)}</t></is></c>'


def _escaped(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
