"""The rows of a table, written straight into the stream in which XlsxWriter keeps a sheet's cells.

It takes four times as long to hand XlsxWriter the cells one by one. This is the only module that
knows its insides, and tests/files/export/test_row_stream.py holds the two to the same result.
"""

import functools
import re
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

    def write(self, row: int, cells: list[str], height: float = ROW) -> None:
        """Rows must come from the top down. `height` is in points."""
        sheet, number = self._sheet, str(row + 1)
        if height != ROW:
            sheet.set_row(row, height)  # from which it places the charts below
            height = 0.75 * int(height / 0.75 + 0.5)
        line = "".join([f"{a}{number}{b}" for a, b in zip(self._starts, cells, strict=False)])
        sheet.fh.write(f'<row r="{number}" ht="{height:g}" customHeight="1">{line}</row>')
        sheet._check_dimensions(row, max(len(cells) - 1, 0))
        sheet.previous_row = row + 1


def number_cell(style: str, value: float) -> str:
    return f"{style}><v>{value:.16G}</v></c>"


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
