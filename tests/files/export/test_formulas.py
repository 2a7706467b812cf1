import openpyxl

from gmdesk.core.sections import Column, Section, Table
from gmdesk.files.export import Export, write_workbook


def test_blanks_become_addresses_on_any_sheet(tmp_path):
    columns = (
        Column("Age", "plain"),
        Column("lx", key="lx", formula=["{radix}", *["{lx-1}/2"] * 49]),
        Column("Tx", formula="SUM({lx:})/{lx@0}+{lx@-1}+MAX({:lx})"),
    )
    table = Table("Long", columns, [(age, 8 / 2**age, 0.5) for age in range(50)])
    constants = Table("Constants", (Column("", "text"), Column("")), [("Radix", 8.0)], ["radix"])
    write_workbook(tmp_path / "live.xlsx", Export(None, (Section("Main", (table, constants)),)))
    book = openpyxl.load_workbook(tmp_path / "live.xlsx")
    radix = next(row[1] for row in book["Main"] if row[0].value == "Radix")
    first, second = (row for row in book["Long"] if row[0].value in (0, 1))
    top = first[0].row
    assert radix.value == 8 and first[1].value.replace("'", "") == f"=Main!$B${radix.row}"
    assert second[1].value == f"=B{top}/2"
    last = f"B${top + 49}"
    assert second[2].value == f"=SUM(B{top + 1}:{last})/B${top}+{last}+MAX(B${top}:{last})"
