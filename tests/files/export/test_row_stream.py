"""The rows that we stream are, to the byte, those that XlsxWriter would have written."""

import io
import zipfile

import pytest

from gmdesk.files.export import row_stream
from gmdesk.files.export.book import ROW, WorkbookWriter

TEXTS = ["Año", " edge ", "a<b & c>d", "two\nlines", "bell\x07", "_x0041_", "=1+1", "x\r"]
NUMBERS = [0.0, 1.0, -2.5, 1 / 3, 1e-300, 6.02e23, 123456789012345.0]
FORMULAS = [('=IF(A1<B1,"&",EXP(2))', 0.1), ("=A1/0", None)]


def cell_by_cell(book, sheet, height):
    style = book.style("right", "0.00")
    for column, text in enumerate(TEXTS):
        sheet.write_string(1, column, text, book.style("left"))
    sheet.set_row(1, height)
    sheet.write_row(2, 0, NUMBERS * 5, style)
    sheet.write_row(3, 0, NUMBERS[::-1] * 5, style)
    sheet.set_row(3, height)
    for column, (formula, value) in enumerate(FORMULAS):
        sheet.write_formula(4, column, formula, style, value or "")
    sheet.write_blank(4, 2, None, style)


def streamed(book, sheet, height):
    stream = row_stream.RowStream(book, sheet, 1, 40)

    def write(row, cells, height=ROW):
        stream.write(row, [[cell] for cell in cells], [height])

    write(1, [row_stream.text_cell(stream.style("left"), text) for text in TEXTS], height)
    style = stream.style("right", "0.00")
    numbers = row_stream.number_cells(style, NUMBERS * 5)
    stream.write(2, list(zip(numbers, reversed(numbers), strict=True)), [ROW, height])
    formulas = [row_stream.formula_cell(style, *formula) for formula in FORMULAS]
    write(4, [*formulas, row_stream.blank_cell(style)])


@pytest.mark.parametrize("height", [ROW, 28.75, 409.0])
def test_the_stream_writes_what_the_library_does(tmp_path, height):
    def sheet_by(write):
        output = io.BytesIO()
        book = WorkbookWriter(output, str(tmp_path))
        sheet = book.add_sheet("Table")
        book.write_text(sheet, 0, 0, "Above", "title")
        write(book, sheet, height)
        book.write_text(sheet, 5, 0, "Below", "note")
        book.close()
        return zipfile.ZipFile(output).read("xl/worksheets/sheet1.xml").decode()

    assert sheet_by(streamed) == sheet_by(cell_by_cell)
