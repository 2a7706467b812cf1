"""Each format gives the same cells, and a bad file gets a plain message."""

import datetime
import random
import zipfile

import openpyxl
import pytest
import xlwt

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Cancelled
from gmdesk.files.grid import Block, CellError
from gmdesk.files.reading import limits, read_book
from gmdesk.text.words import say

DATE = datetime.date(2024, 9, 5)
ROWS = {0: {0: "Población"}, 2: {1: 12, 2: 0.5, 3: DATE, 4: CellError("#DIV/0!")}}


def write_xlsx(path, **cells):
    book = openpyxl.Workbook()
    for address, value in dict(
        A1="Población", B3=12, C3=0.5, D3=DATE, E3="#DIV/0!", **cells
    ).items():
        book.active[address] = value
    book.active.merge_cells("A1:C1")
    book.create_sheet("Old").sheet_state = "hidden"
    book.save(path)


def write_xls(path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Sheet")
    sheet.write_merge(0, 0, 0, 2, "Población")
    sheet.write(2, 1, 12)
    sheet.write(2, 2, 0.5)
    sheet.write(2, 3, DATE, xlwt.easyxf(num_format_str="D-MMM"))
    sheet.row(2).set_cell_error(4, 0x07)
    book.add_sheet("Old").visibility = 1
    book.save(path)


def write_ods(path, more=""):
    content = f"""<office:document-content xmlns:office="o" xmlns:table="t"
    xmlns:text="x" xmlns:style="s">
    <style:style style:name="h"><style:table-properties table:display="false"/></style:style>
    <table:table table:name="Sheet">
    <table:table-row><table:table-cell table:number-columns-spanned="3">
    <office:annotation><text:p>A remark</text:p></office:annotation><text:p>Población</text:p>
    </table:table-cell></table:table-row><table:table-row/>
    <table:table-row><table:table-cell/>
    <table:table-cell office:value-type="float" office:value="12"/>
    <table:table-cell office:value-type="percentage" office:value="0.5"/>
    <table:table-cell office:value-type="date" office:date-value="2024-09-05"/>
    <table:table-cell table:formula="of:=1/0"><text:p>#DIV/0!</text:p></table:table-cell>
    </table:table-row>{more}<table:table-row table:number-rows-repeated="1048000">
    <table:table-cell table:number-columns-repeated="16384"/></table:table-row></table:table>
    <table:table table:name="Old" table:style-name="h"/></office:document-content>"""
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("content.xml", content)


def write_xml2003(path):
    path.write_text(
        """<?xml version="1.0"?><Workbook xmlns:ss="s"><Worksheet ss:Name="Sheet"><Table>
        <Row><Cell ss:MergeAcross="2"><Data ss:Type="String">Población</Data></Cell></Row>
        <Row ss:Index="3"><Cell ss:Index="2"><Data ss:Type="Number">12</Data></Cell>
        <Cell><Data ss:Type="Number">0.5</Data></Cell>
        <Cell><Data ss:Type="DateTime">2024-09-05T00:00:00</Data></Cell>
        <Cell><Data ss:Type="Error">#DIV/0!</Data></Cell></Row></Table></Worksheet>
        <Worksheet ss:Name="Old"><Visible>SheetHidden</Visible></Worksheet></Workbook>""",
        encoding="utf-8",
    )


def rewrite(path, part, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert old in parts[part]
    parts[part] = parts[part].replace(old, new, 1)
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, data)


def refusal(path):
    with pytest.raises(Refusal) as caught:
        read_book(path)
    assert say(caught.value.message)
    return caught.value.message.code.removeprefix("reading.")


@pytest.fixture
def path(tmp_path):
    return tmp_path / "misnamed.csv"


WRITERS = [write_xlsx, write_xls, write_ods, write_xml2003]


@pytest.mark.parametrize("write", WRITERS)
def test_a_format_is_told_by_its_content(path, write):
    write(path)
    before = path.read_bytes()
    first, second = read_book(path).sheets
    assert (first.name, first.rows, first.merged) == ("Sheet", ROWS, (Block(0, 0, 0, 2),))
    assert (first.hidden, second.hidden) == (False, True)
    assert path.read_bytes() == before


def test_a_web_page(path):
    path.write_text(
        "<html><style>td{}</style><h1>Censo</h1><table><tr><th rowspan=2>Edad<th colspan=2>Sexo"
        "<tr><td>Hombres<sup>1</sup><td>Mujeres<tr><td>0&nbsp;a<br>4<td><td>1&#160;200</table>"
    )
    (sheet,) = read_book(path).sheets
    assert sheet.rows == {
        0: {0: "Censo"},
        1: {0: "Edad", 1: "Sexo"},
        2: {1: "Hombres¹", 2: "Mujeres"},
        3: {0: "0 a 4", 2: "1 200"},
    }
    assert sheet.merged == (Block(1, 0, 2, 0), Block(1, 1, 1, 2))


def test_a_formula_without_a_result_a_far_cell_and_a_wrong_declared_size(path):
    write_xlsx(path, A5="=B3+1", XFD1048576=7)
    rewrite(path, "xl/worksheets/sheet1.xml", b"A1:XFD1048576", b"A1:A1")
    extra = {4: {0: CellError("=B3+1")}, 1_048_575: {16_383: 7}}
    assert read_book(path).sheets[0].rows == ROWS | extra


@pytest.mark.parametrize("part", ["xl/worksheets/sheet1.xml", "xl/workbook.xml"])
def test_entities_are_not_expanded(path, part):
    write_xlsx(path)
    rewrite(path, part, b"<work", b'<!DOCTYPE x [<!ENTITY a "b">]><work')
    assert refusal(path) == "entities"


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (b"", "empty"),
        (b" \n;;\n", "empty"),
        (b"%PDF-1.7", "pdf"),
        (b"\x89PNG\r\n\x1a\n" + bytes(range(256)), "not_a_table"),
        (b"<html><p>Not found</p></html>", "not_a_table"),
        (b'[{"age": 1}]', "not_a_table"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"\xd0\xcf\x11\xe0 cut short", "damaged"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        (b'a,b\n1,"2\n' + b"3,4\n" * 50, "open_quote"),
    ],
)
def test_bad_files(path, data, code):
    path.write_bytes(data)
    assert refusal(path) == code


def test_a_missing_file_a_folder_and_another_archive(path):
    assert refusal(path) == "not_found"
    assert refusal(path.parent) == "not_a_table"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("letter.txt", "Dear colleague")
    assert refusal(path) == "not_a_table"


@pytest.mark.parametrize("write", WRITERS)
def test_damage_anywhere_gives_cells_or_a_message(path, write):
    write(path)
    whole, chance, refused = path.read_bytes(), random.Random(0), 0
    for _ in range(60):
        data = bytearray(whole)
        start = chance.randrange(len(data))
        data[start : start + 4] = chance.randbytes(4)
        path.write_bytes(data)
        try:
            read_book(path)
        except Refusal:
            refused += 1
    assert refused


@pytest.mark.parametrize(
    ("write", "limit", "code"),
    [
        (write_xlsx, "FILE_BYTES", "too_large"),
        (write_xlsx, "UNPACKED_BYTES", "too_large_unpacked"),
        (write_xlsx, "CELLS", "too_many_cells"),
        (write_xls, "CELLS", "too_many_cells"),
        (write_ods, "CELLS", "too_many_cells"),
        (lambda path: path.write_text("1,2\n3,4\n5,6\n"), "CELLS", "too_many_cells"),
        (lambda path: path.write_text("1;2\n" * 3, "utf-16"), "CELLS", "too_many_cells"),
        (lambda path: path.write_text("<table>" + "<td>1" * 5), "CELLS", "too_many_cells"),
    ],
)
def test_limits(path, monkeypatch, write, limit, code):
    write(path)
    monkeypatch.setattr(limits, limit, 4)
    assert refusal(path) == code


def test_repeated_cells_are_counted_without_being_written_out(path):
    write_ods(
        path,
        '<table:table-row table:number-rows-repeated="1000000"><table:table-cell '
        'table:number-columns-repeated="1000" office:value-type="float" office:value="1"/>'
        "</table:table-row>",
    )
    assert refusal(path) == "too_many_cells"


@pytest.mark.parametrize("write", WRITERS)
def test_reading_can_be_cancelled(path, write):
    def cancel(fraction):
        raise Cancelled

    write(path)
    with pytest.raises(Cancelled):
        read_book(path, cancel)


def test_formulas_that_were_never_calculated_are_told_in_xls(path):
    book = xlwt.Workbook()
    book.add_sheet("First").write(0, 0, 1)
    book.add_sheet("Second").write(1, 2, xlwt.Formula("1+1"))
    book.save(path)
    assert [sheet.rows for sheet in read_book(path).sheets] == [
        {0: {0: 1}},
        {1: {2: CellError("=")}},
    ]


def test_a_page_gives_the_stored_number_and_not_the_rounded_one(path):
    path.write_text(
        '<table><tr><td sdval="8.2374">8.237<td x:num="8237">8.237<td sdval="45174">5-Sep<td>8.237'
    )
    assert read_book(path).sheets[0].rows == {0: {0: 8.2374, 1: 8237, 2: "5-Sep", 3: "8.237"}}
