import re
import zipfile
from collections.abc import Sequence
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import openpyxl
import pytest

from gmdesk.core.laws import LAWS
from gmdesk.core.messages import note
from gmdesk.core.sections import Chart, Column, Section, Table, Trace
from gmdesk.core.series.cells import Cells
from gmdesk.core.uncertainty import NO_LIMIT, estimate
from gmdesk.files.export import Edit, Export, sections, write_workbook
from gmdesk.files.export.names import cell_names, sheet_name
from gmdesk.text import words
from tests.core.published import CASES, fit_case
from tests.files.export.workbooks import column, row_of, texts

CASE = CASES["aguascalientes-1990-active-men"]
FIT = fit_case(CASE)
AWKWARD = ["=1+1", "<b>", "<r>&</r>", "http://example.org", "Total!A1", "{=A1}", "a/b:[c]*?", "'5'"]


@pytest.fixture
def written(tmp_path):
    def write(export):
        write_workbook(tmp_path / "out.xlsx", export)
        return openpyxl.load_workbook(tmp_path / "out.xlsx")

    return write


class Lazy(Sequence):
    def __len__(self):
        return 25

    def __getitem__(self, index):
        if isinstance(index, slice):
            return [self[number] for number in range(25)[index]]
        return f"row {index}", index


def test_the_summary_says_where_the_numbers_came_from_and_what_was_done(written):
    series = replace(FIT.series, book="c.xlsx", sheet="02", value_cells=Cells(range(78, 90), [4]))
    export = Export(
        replace(FIT, series=series),
        edits=(Edit("c.xlsx", "02", "E80", 23407, 23470),),
        assumptions=(note("export.shifted", book="c.xlsx", sheet="02"),),
        notes="Checked against the print.",
    )
    book = written(export)
    summary = book["Summary"]
    assert book.sheetnames[:5] == ["Summary", "Data", "Parameters", "Fitted values", "Working"]
    expected = {"File": "c.xlsx", "Sheet": "02", "Cells of the values": "E79:E90", "Law": "Makeham"}
    expected |= {"Origin": "15", "Step": "5", "Edits": "c.xlsx, 02, E80: 23407 → 23470"}
    assert {key: row_of(summary, key)[1] for key in expected} == expected
    everything = " ".join(texts(summary))
    for part in ("cumulated", "K·a^x·b^(d^x)", "65 y más", "inserted", "the print", "gmdesk 0."):
        assert part in everything
    assert column(book["Data"], "Value", 12) == CASE["values"]
    assert column(book["Data"], "Source cell", 12)[-1] == "E90"


def test_many_edits_get_a_sheet(written):
    edits = tuple(Edit("c.xlsx", "02", f"E{n}", None, n) for n in range(1, 51))
    sheet = written(Export(FIT, edits=edits))["Edits"]
    assert column(sheet, "New value", 50) == [str(n) for n in range(1, 51)]


def test_parameters_are_named_cells_with_their_intervals(written):
    uncertainty = estimate(FIT)
    book = written(Export(FIT, uncertainty=uncertainty))
    for key, value in CASE["expect"]["parameters"].items():
        ((sheet, cell),) = book.defined_names[f"{key}_"].destinations
        assert book[sheet][cell].value == pytest.approx(value, rel=1e-4)
        shown = row_of(book[sheet], key)[2:5]
        assert shown == pytest.approx((uncertainty.errors[key], *uncertainty.intervals[key]))
    assert "K_" in column(book["Fitted values"], "Fitted, cumulated", 1)[0]
    assert book["Fitted values"].freeze_panes == "A5"


def test_the_reason_for_having_no_intervals_is_given(written):
    fit = fit_case(CASES["ecuador-two-asymptotes"])
    uncertainty = estimate(fit)
    shown = texts(written(Export(fit, uncertainty=uncertainty))["Parameters"])
    assert words.say(uncertainty.reason) in shown and "Standard error" not in shown


def test_charts_are_native_with_titled_axes_and_stored_points(written, tmp_path):
    written(Export(FIT))
    with zipfile.ZipFile(tmp_path / "out.xlsx") as archive:
        charts = [archive.read(n).decode() for n in archive.namelist() if "charts/chart" in n]
    assert len(charts) == 3
    for xml in charts:
        axes = re.findall(r"<c:valAx>.*?</c:valAx>", xml)
        assert len(axes) == 2 and all("<a:t>" in axis for axis in axes)
        assert "<c:numCache>" in xml and "<c:v>None" not in xml and "nan" not in xml
    assert "<c:v>3802" in charts[0]


def test_users_text_stays_text(written, tmp_path):
    x = np.arange(3.0)
    made = tuple(
        Section(
            text,
            (Table(text, (Column(text, "text"),), [(text,)]),),
            (Chart(text, text, text, (Trace(text, x, x), Trace("\x01", x, -x))),),
        )
        for text in AWKWARD
    )
    book = written(Export(None, made, notes="\n".join(AWKWARD)))
    assert not [c for sheet in book for row in sheet for c in row if c.data_type == "f"]
    for sheet, text in zip(book.worksheets, AWKWARD, strict=False):
        assert texts(sheet) == [text] * 3 and text in texts(book["Summary"])
    with zipfile.ZipFile(tmp_path / "out.xlsx") as archive:
        for name in archive.namelist():
            formulas = [
                e.text
                for e in ElementTree.fromstring(archive.read(name)).iter()
                if e.tag.endswith("}f")
            ]
            assert all(formula.startswith("'Chart data'!") for formula in formulas)


def test_numbers_that_a_sheet_cannot_hold(written):
    values = [np.nan, None, np.inf, -NO_LIMIT, np.int64(7), np.float32(0.5)]
    empty = Chart("c", "x", "y", (Trace("t", np.zeros(2), np.full(2, np.nan)),))
    table = Table("T", (Column("n"),), [(value,) for value in values])
    sheet = written(Export(None, (Section("S", (table,), (empty,)),)))["S"]
    assert column(sheet, "n", 6) == [None, None, "∞", "-∞", 7, 0.5]


def test_formats_suit_the_numbers_and_columns_are_wide_enough(written):
    kinds = ("plain", "number", "parameter", "parameter", "percent", "whole")
    table = Table(
        "T", tuple(Column(k, k) for k in kinds), [(1990, 0.01234, 2e-5, 0.5, 1.5, 1.3e11)]
    )
    sheet = written(Export(None, (Section("T", (table,)),)))["T"]
    formats = [cell.number_format for cell in sheet[sheet.max_row][:6]]
    assert formats == [
        "General",
        "#,##0.0000000",
        "0.000000E+00",
        "0.0######",
        "#,##0.00",
        "#,##0",
    ]
    assert sheet.column_dimensions["F"].width > len("130,000,000,000")


def test_a_tidy_table_is_filtered_and_goes_on_past_the_row_limit(written, monkeypatch):
    monkeypatch.setattr(sections, "MOST_ROWS", 10)
    table = Table("Fits", (Column("name", "text"), Column("n")), Lazy())
    book = written(Export(None, (Section("Batch", (table,)),)))
    assert book.sheetnames == ["Fits", "Fits (2)", "Fits (3)", "Summary"]
    sheets = book.worksheets[:-1]
    assert [sheet.auto_filter.ref for sheet in sheets] == ["A1:B11", "A1:B11", "A1:B6"]
    assert {sheet.freeze_panes for sheet in sheets} == {"A2"}
    assert [cell.value for sheet in sheets for cell in sheet["B"][1:]] == list(range(25))


def test_all_our_words_go_through_the_translator(written, monkeypatch):
    monkeypatch.setattr(words, "translate", lambda english, *rest: f"¡{english}")
    book = written(Export(FIT, uncertainty=estimate(FIT)))
    ours = [c.value for sheet in book for row in sheet for c in row if c.data_type == "s"]
    english = {text for text in ours if re.search("[a-z]{4}", text) and "¡" not in text}
    assert english == {CASE["id"], FIT.law.source}


def test_sheet_names_obey_excel():
    assert sheet_name("a/b [c]", []) == "a b c"
    assert sheet_name("'DATA'", ["Data"]) == "DATA (2)"
    assert sheet_name("History", []) == "History (2)"
    assert sheet_name("???", []) == "_"
    names = []
    for _ in range(12):
        names.append(sheet_name("Población económicamente activa por entidad", names))
    assert len(set(names)) == 12 and max(map(len, names)) <= 31


def test_cell_names_are_never_references_and_differ_in_more_than_case():
    names = cell_names(["a", "A", "C", "R", "k1", "x0", "P0", "rc", "R1C1", "radix", "TF"])
    assert list(names.values()) == "a_ A__ C_ R_ k1_ x0_ P0_ rc_ R1C1_ radix TF".split()  # noqa: SIM905
    for law in LAWS.values():
        names = cell_names([parameter.key for parameter in law.parameters])
        assert len({name.lower() for name in names.values()}) == len(law.parameters)
