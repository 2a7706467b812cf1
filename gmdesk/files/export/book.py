"""A workbook being written: its sheets' names, its styles and its cells."""

import contextlib
import io
from typing import Any

from gmdesk.files.export.names import sheet_name

FONT = "Arial"
"""Every system has it or one with its measures, so that widths and page breaks hold."""
ROW = 15.75
"""The height of a row, in points."""
INK = "#1F3A56"
_RULE = {"bottom": 1, "bottom_color": "#D9DEE4", "valign": "vcenter"}
_HEADER = {
    "bold": True,
    "font_color": "#FFFFFF",
    "bg_color": INK,
    "text_wrap": True,
    "valign": "vcenter",
}
_PROSE = {"text_wrap": True, "valign": "vcenter"}
_STYLES: dict[str, dict[str, object]] = {
    "title": {**_PROSE, "bold": True, "font_size": 15, "font_color": INK},
    "subtitle": {**_PROSE, "font_color": "#4A5560"},
    "heading": {**_PROSE, "bold": True, "font_size": 12, "font_color": INK},
    "note": _PROSE,
    "warning": {**_PROSE, "bg_color": "#FFF1CC"},
    "error": {**_PROSE, "bg_color": "#FDE0DC"},
    "header-left": {**_HEADER, "align": "left", "indent": 1},
    "header-right": {**_HEADER, "align": "right"},
    "key": {**_RULE, "bold": True, "text_wrap": True},
    "left": {**_RULE, "align": "left", "indent": 1},
    "wrapped": {**_RULE, "align": "left", "indent": 1, "text_wrap": True},
    "right": {**_RULE, "align": "right"},
    "link": {**_RULE, "font_color": "#0563C1", "underline": 1},
    "input": {"border": 1, "border_color": "#7F8C99", "bg_color": "#E3F0FA", "valign": "vcenter"},
}


class WorkbookWriter:
    """Rows go to disk as they are written, so each sheet must be written from the top down."""

    def __init__(self, output: io.FileIO, scratch: str) -> None:
        import xlsxwriter

        options = {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
        font = {"font_name": FONT, "font_size": 10}
        self.workbook = xlsxwriter.Workbook(output, options | {"default_format_properties": font})
        self._styles: dict[tuple[str, str], Any] = {}

    def add_sheet(self, title: str) -> Any:
        sheet = self.workbook.add_worksheet(sheet_name(title, self.workbook.sheetnames))
        sheet.set_default_row(ROW)
        return sheet

    def style(self, name: str, number_format: str = "General") -> Any:
        key = name, number_format
        if key not in self._styles:
            self._styles[key] = self.workbook.add_format(
                {**_STYLES[name], "num_format": number_format}
            )
        return self._styles[key]

    def write_text(self, sheet: Any, row: int, column: int, text: str, style: str) -> None:
        """Text as text, whether it looks like a formula, a link or markup."""
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would take this for its own rich text and write it unescaped.
            sheet.write_rich_string(row, column, text[0], text[1], text[2:], self.style(style))
        else:
            sheet.write_string(row, column, text, self.style(style))

    def close(self) -> None:
        from xlsxwriter.exceptions import FileCreateError

        try:
            self.workbook.close()
        except FileCreateError as error:
            raise error.args[0] from None

    def release(self) -> None:
        """Close the scratch files of an unfinished workbook, which Windows could not delete."""
        for sheet in self.workbook.worksheets():
            for handle in (sheet.row_data_fh, sheet.fh):
                with contextlib.suppress(OSError):
                    if handle:
                        handle.close()
