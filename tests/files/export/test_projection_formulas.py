"""LibreOffice gets our projections from the exported formulas, and follows a changed count."""

import shutil
import subprocess

import openpyxl
import pytest

from gmdesk.cli import main
from tests.analyses.test_parts import STATE, TOWNS, written

RUNS = {
    "recommended": ["--where", "Alba", "--project-to", "2040", "--analysis", "growth"],
    "law": ["--where", "Brea", "--project-to", "2040", "--law", "exponential", "--meet-last"],
    "dates": ["--where", "Brea", "--estimate-on", "15/3"],
    "parts": ["--project-parts", "2040"],
}
SHEETS = ("Projection", "Growth scenarios", "Census dates", "Parts of a place")


def export(folder, name, flags, **changed):
    path = written(folder, {"Centro": STATE, **TOWNS, **changed})
    out = folder / f"{name}.xlsx"
    assert main(["fit", str(path), "--by", "year", *flags, "--out", str(out)]) == 0
    return out


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    office = shutil.which("soffice") or pytest.skip("LibreOffice is not installed")
    folder = tmp_path_factory.mktemp("projections")
    (bare := folder / "bare").mkdir()
    for name, flags in RUNS.items():
        book = openpyxl.load_workbook(export(folder, name, flags))
        book.save(bare / f"{name}.xlsx")  # which drops every stored result
    book = openpyxl.load_workbook(folder / "recommended.xlsx")
    next(row for row in book["Projection"] if row[0].value == "P, the last count")[1].value = 61000
    book.save(bare / "changed.xlsx")
    export(folder, "changed", RUNS["recommended"], Alba=[40000, 52000, 61000])
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [office, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "done"]
    subprocess.run([*command, *bare.iterdir()], check=True, capture_output=True, timeout=600)
    return folder


def live_values(path, formulas, sheets):
    values = openpyxl.load_workbook(path, data_only=True)
    book = openpyxl.load_workbook(formulas)
    cells = (c for sheet in book if sheet.title in sheets for row in sheet for c in row)
    return [values[c.parent.title][c.coordinate].value for c in cells if c.data_type == "f"]


@pytest.mark.parametrize("name", [*RUNS, "changed"])
def test_recalculated_formulas_give_our_numbers(folder, name):
    sheets = SHEETS[:1] if name == "changed" else SHEETS
    ours, bare = folder / f"{name}.xlsx", folder / "bare" / f"{name}.xlsx"
    expected = live_values(ours, ours, sheets)
    assert len(expected) >= 12
    assert live_values(folder / "done" / bare.name, bare, sheets) == pytest.approx(expected, 1e-9)
