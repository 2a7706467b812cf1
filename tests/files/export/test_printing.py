import openpyxl
import pytest

from gmdesk.core.sections import Column, Section, Table
from gmdesk.files.export import Export, write_workbook

COLUMNS = tuple(Column(f"Column {n}") for n in range(7))


@pytest.fixture
def path(tmp_path):
    tables = [Table(f"Table {n}", COLUMNS, [[1e9 + n] * 7] * 28) for n in range(3)]
    write_workbook(tmp_path / "out.xlsx", Export(None, (Section("Three", tuple(tables)),)))
    return tmp_path / "out.xlsx"


def test_a_sheet_is_either_fitted_to_pages_or_has_breaks(path):
    three, summary = openpyxl.load_workbook(path)
    assert summary.sheet_properties.pageSetUpPr.fitToPage and not summary.row_breaks.brk
    assert not getattr(three.sheet_properties.pageSetUpPr, "fitToPage", False)
    tops = [three.cell(one.id + 2, 1).value for one in three.row_breaks.brk]
    assert tops == ["Table 1", "Table 2"]


def test_a_scaled_sheet_fills_the_width_of_a4_and_no_more(path):
    sheet, digit = openpyxl.load_workbook(path)["Three"], 0.556 * 10 / 72  # Arial 10, in inches
    digits = sum((one.max - one.min + 1) * one.width for one in sheet.column_dimensions.values())
    room = 8.27 - sheet.page_margins.left - sheet.page_margins.right
    assert 0.9 * room < digits * digit * sheet.page_setup.scale / 100 < room
