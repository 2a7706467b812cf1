"""Workbooks as they are really saved: raised marks, hidden lines, formats and odd containers."""

import gzip
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
import xlwt

from gmdesk.core.messages import Refusal
from gmdesk.files.finding import find_series
from gmdesk.files.grid import Block, CellError, Scaled
from gmdesk.files.project.archive import Saved, read_project, write_project
from gmdesk.files.project.editing import shifted
from gmdesk.files.project.model import Document, Project, Shift
from gmdesk.files.reading import read_book
from gmdesk.files.reading.display import join_runs, number_format
from gmdesk.text.words import say

SAMPLES = Path(__file__).parent / "samples"


@pytest.fixture
def path(tmp_path):
    return tmp_path / "table.xlsx"


def write_xlsx(path, inline=False):
    with xlsxwriter.Workbook(path, {"constant_memory": inline}) as book:
        sheet = book.add_worksheet()
        sheet.set_column(2, 2, options={"hidden": True})
        sheet.write(0, 0, 85, book.add_format({"num_format": '0"+"'}))
        sheet.write_rich_string(0, 1, "68", book.add_format({"font_script": 1}), "1")
        sheet.set_row(1, options={"hidden": True})
        sheet.write(1, 1, 0.125, book.add_format({"num_format": "0.0%"}))
        sheet.write(1, 2, 1234567, book.add_format({"num_format": "#,##0,"}))


def write_xls(path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Sheet")
    sheet.write(0, 0, 85, xlwt.easyxf(num_format_str='0"+"'))
    sheet.write_rich_text(0, 1, ["68", ("1", xlwt.easyfont("escapement superscript"))])
    sheet.write(1, 1, 0.125, xlwt.easyxf(num_format_str="0.0%"))
    sheet.write(1, 2, 1234567, xlwt.easyxf(num_format_str="#,##0,"))
    sheet.row(1).hidden = sheet.col(2).hidden = True
    book.save(path)


def write_flat_ods(path):
    number = '<table:table-cell office:value-type="float" office:value="{}"><text:p>{}</text:p>'
    number += "</table:table-cell>"
    path.write_text(
        f"""<?xml version="1.0"?><office:document><style:style style:name="T1">
        <style:text-properties style:text-position="super 58%"/></style:style><table:table>
        <table:table-column table:number-columns-repeated="2"/>
        <table:table-column table:visibility="collapse" table:number-columns-repeated="900"/>
        <table:table-row>{number.format(85, "85+")}<table:table-cell>
        <text:p>68<text:span text:style-name="T1">1</text:span></text:p></table:table-cell>
        </table:table-row><table:table-row table:visibility="collapse"><table:table-cell/>
        {number.format(0.125, "12,5%")}{number.format(1234567, "1.235")}</table:table-row>
        </table:table></office:document>"""
    )


def write_xml2003(path):
    number = '<Cell ss:Index="{}" ss:StyleID="{}"><Data ss:Type="Number">{}</Data></Cell>'
    path.write_text(
        f"""<Workbook><Style ss:ID="a"><NumberFormat ss:Format="0\\+"/></Style>
        <Style ss:ID="b"><NumberFormat ss:Format="Percent"/></Style>
        <Style ss:ID="c"><NumberFormat ss:Format="#,##0,"/></Style>
        <Worksheet><Table><Column ss:Index="3" ss:Hidden="1"/><Row>{number.format(1, "a", 85)}
        <Cell><ss:Data ss:Type="String"><Font>68</Font><Sup><Font>1</Font></Sup></ss:Data></Cell>
        </Row><Row ss:Hidden="1">{number.format(2, "b", 0.125)}{number.format(3, "c", 1234567)}
        </Row></Table></Worksheet></Workbook>"""
    )


@pytest.mark.parametrize(
    "write",
    [write_xlsx, lambda path: write_xlsx(path, True), write_xls, write_flat_ods, write_xml2003],
)
def test_every_format_tells_what_is_seen(path, write):
    write(path)
    (sheet,) = read_book(path).sheets
    assert sheet.rows == {0: {0: "85+", 1: "68¹"}, 1: {1: 0.125, 2: 1234567}}
    assert (sheet.hidden_rows, sheet.hidden_columns) == ({1}, {2})
    assert sheet.scaled == (Scaled(Block(1, 1, 1, 1), 100), Scaled(Block(1, 2, 1, 2), 0.001))


def test_what_is_hidden_or_scaled_moves_with_its_cells_and_is_saved(path):
    write_xlsx(path)
    document = shifted(Document(read_book(path)), "Sheet1", Shift("rows", 0, 2))
    document = shifted(document, "Sheet1", Shift("columns", 1, -1))
    write_project(path.with_suffix(".gmdesk"), Saved(Project((document,))))
    (sheet,) = read_project(path.with_suffix(".gmdesk")).project.documents[0].book.sheets
    assert (sheet.hidden_rows, sheet.hidden_columns) == ({3}, {1})
    assert sheet.scaled == (Scaled(Block(3, 1, 3, 1), 0.001),)


@pytest.mark.parametrize(
    ("code", "value", "shown"),
    [
        ('[>=85]0" y más";0', 85, ("85 y más", 1)),
        ('[>=85]0" y más";0', 80, (80, 1)),
        ('[=0]"<1";General', 0, ("<1", 1)),
        ('"<"0', 1, ("<1", 1)),
        ('00"-"00', 509, ("05-09", 1)),
        ('[=999]"No especificado";0', 999, ("No especificado", 1)),
        ('0;-0;"n.d."', 0, ("n.d.", 1)),
        ('0" años"', 75, (75, 1)),
        ("+0;-0", 5, (5, 1)),
        ('0.0"%"', 12.5, (12.5, 1)),
        ('#,##0.0,," M"', 2500000, (2500000, 1e-6)),
        ("#,##0;#,##0", -1200, (-1200, -1)),
        ("#,##0;[Red]#,##0", -1200, (-1200, 1)),
        ("#,##0_);(#,##0)", -1200, (-1200, 1)),
        ('_-* #,##0_-;-* #,##0_-;_-* "-"_-;_-@_-', 0, (0, 1)),
        ("#\\ ###\\ ##0", 1519, (1519, 1)),
        ("###,###,##0", 1519, (1519, 1)),
        ("0.00E+00", 15, (15, 1)),
        (";;;", -7, (-7, 1)),
    ],
)
def test_number_formats(code, value, shown):
    found = number_format(code)
    assert (found.show(value) if found else (value, 1)) == shown


@pytest.mark.parametrize(
    ("runs", "text"),
    [
        ([("1", True), (" 68", False)], "68¹"),
        ([("68", False), ("(10)", True)], "68¹⁰"),
        ([("68", False), ("1/", True)], "68¹"),
        ([("2010", False), ("a/", True)], "2010 (a)"),
        ([("0-4", False), ("2", True)], "0-4²"),
        ([("1", False), ("st", True)], "1st"),
    ],
)
def test_a_raised_mark_never_joins_a_number(runs, text):
    assert join_runs(runs) == text


def test_a_series_says_which_of_its_cells_look_different(path):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["Age", "0-4", "5-9", "10+"])
        sheet.write_column(0, 1, ["Share", 0.25, 0.5, 0.75], book.add_format({"num_format": "0%"}))
        sheet.write_column(0, 2, ["People", 30, 20, 10])
        sheet.set_row(2, options={"hidden": True})
    (sheet,) = read_book(path).sheets
    share, people = find_series(sheet).series
    assert [(m.code, m.level, m.values["cells"]) for m in people.notes] == [
        ("reading.hidden_cells", "warning", ("C3",))
    ]
    assert "B2:B4 as percentages. They were read as stored: 0.25 for 25%" in say(share.notes[-1])


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ("<span style='display: none'>7</span>68", "68"),
        ("<span class='key'><b>7</b></span>68<i hidden>0</i>", "68"),
        ("68<sup><a href='#n'>1</a></sup>", "68¹"),
        ("68<span class=note>1</span>", "68¹"),
        ("10 a 1<span style='display:none'>4 años</span>", "10 a 14 años"),
    ],
)
def test_a_page_is_read_as_it_is_seen(path, cell, text):
    path.write_text(
        "<html xmlns:x='urn:schemas-microsoft-com:office:excel'><style><!-- td.a, .key "
        "{display:none} .note {vertical-align:super} @media print {.b {display:none}} --></style>"
        f"<table><tr><td class=a>9<td>{cell}<td class=b>5<tr style='display:none'><td>3</table>",
        encoding="utf-8",
    )
    (sheet,) = read_book(path).sheets
    assert (sheet.rows, sheet.hidden_rows) == ({0: {0: text, 1: "5"}, 1: {0: "3"}}, {1})


def test_a_page_of_frames_names_the_sheet_to_open(path):
    path.write_text('<html><frameset><frame src="t_files/sheet001.htm"></frameset></html>')
    with pytest.raises(Refusal) as caught:
        read_book(path)
    assert "t_files/sheet001.htm" in say(caught.value.message)


@pytest.mark.parametrize(
    ("formula", "other_result", "cell"),
    [
        ("A1-A2", 0, CellError("=A1-A2")),
        ("A1-A2", 14, 0),
        ("SUM($A$1:A2)*0.5", 14, CellError("=SUM($A$1:A2)*0.5")),
        ("A1*0", 14, 0),
        ("A1*A9", 14, 0),
    ],
)
def test_a_stored_zero_is_trusted_only_if_it_can_be_a_result(path, formula, other_result, cell):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, [7, 7])
        sheet.write_formula(0, 1, formula)
        sheet.write_formula(1, 1, "A1*2", value=other_result)
    assert read_book(path).sheets[0].cell(0, 1) == cell


@pytest.mark.parametrize(
    ("name", "first"),
    [
        ("spare-sector.xls", [912, 874, 851]),
        ("strict-ooxml.xlsx", [105432, 101211, 98765]),
        ("raised-digit.ods", [105432, 101211, 98765]),
    ],
)
def test_saved_samples(name, first):
    found = find_series(read_book(SAMPLES / name).sheets[0])
    assert found.series[0].values[:3].tolist() == first


def test_compressed_tables(path):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["A2"] = "Age", 5
    book.save(path)
    packed = path.with_suffix(".zip")
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("readme.txt", "Thank you")
        archive.writestr("data/people.csv", "a,b\n1,2\n")
        archive.write(path, "more.xlsx")
    assert [(s.name, s.cell(1, 0)) for s in read_book(packed).sheets] == [
        ("people", "1"),
        ("Sheet", 5),
    ]
    path.write_bytes(gzip.compress(b"a\tb\n1\t2\n"))
    assert read_book(path).sheets[0].rows == {0: {0: "a", 1: "b"}, 1: {0: "1", 1: "2"}}
