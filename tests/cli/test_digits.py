"""Printed parameters give the curve. They are read back and put through the formula by hand."""

import re

import numpy as np
import openpyxl
import pytest

import gmdesk
from gmdesk.cli import main
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.text.digits import printed
from gmdesk.text.numbers import significant
from tests.files.export.workbooks import row_of
from tests.shared import shared_file

AGES = np.arange(0, 100, 5)
LABELS = [f"{age}-{age + 4}" for age in AGES]
X = np.arange(20)
FLAGS = ["--law", "makeham", "--estimator", "least-squares"]


def makeham(x, K, a, b, d):
    return np.exp(np.log(K) + x * np.log(a) + np.log(b) * d**x)


# A sex ratio that falls away at the last ages: to seven digits b is 1, and the fall is gone.
STEEP = makeham(X, 103.21, 0.9912345678, 0.99999998765432, 2.4567891).round(4)


def gives(texts, fitted, x=X):
    values = {key: float(re.sub(r"\s", "", text)) for key, text in texts.items()}
    return makeham(x, **values) == pytest.approx(fitted, rel=1.01e-6)


def as_excel_shows(cell):
    decimals = len(re.split("[.E]", cell.number_format + ".")[1])
    return f"{cell.value:.{decimals}{'e' if 'E' in cell.number_format else 'f'}}"


@pytest.fixture
def table(tmp_path):
    lines = [f"{label},{value},{2 * value}" for label, value in zip(LABELS, STEEP, strict=True)]
    (tmp_path / "ratios.csv").write_text("\n".join(["Age,North,South", *lines]))
    return tmp_path / "ratios.csv"


@pytest.fixture
def fitted():
    result = gmdesk.fit(gmdesk.make_series("North", LABELS, STEEP), "makeham", "least-squares")
    assert not gives({key: f"{v:.7g}" for key, v in result.parameters.items()}, result.fitted)
    assert {type(value) for value in result.parameters.values()} == {float}
    return result.fitted


def test_on_the_command_line(table, fitted, capsys):
    main(["fit", str(table), "--where", "North", *FLAGS])
    assert gives(dict(re.findall(r"^ +([Kabd]) = (\S+)", capsys.readouterr().out, re.M)), fitted)


def test_in_the_workbook_of_a_fit(table, fitted):
    out = table.with_suffix(".xlsx")
    main(["fit", str(table), "--where", "North", *FLAGS, "--out", str(out)])
    book = openpyxl.load_workbook(out)
    lines = row_of(book["Summary"], "Parameters")[1].splitlines()
    assert gives(dict(line.split(" = ") for line in lines), fitted)
    cells = {row[0].value: row[1] for row in book["Parameters"]}
    assert gives({key: as_excel_shows(cells[key]) for key in "Kabd"}, fitted)
    assert book["Parameters"].column_dimensions["B"].width > len(as_excel_shows(cells["b"]))


def test_in_the_workbook_of_a_batch(table, fitted):
    out = table.with_suffix(".xlsx")
    main(["fit", str(table), *FLAGS, "--interval", "0.95", "--out", str(out)])
    book = openpyxl.load_workbook(out)
    cells = {column[0].value: column[1] for column in book["Batch parameters"].columns}
    assert gives({key: as_excel_shows(cells[key]) for key in "Kabd"}, fitted)
    cells = {column[0].value: column[1:5] for column in book["Batch intervals"].columns}
    assert gives(dict(zip("Kabd", map(as_excel_shows, cells["Value"]), strict=True)), fitted)


def test_census_counts_and_sex_ratios():
    census = gmdesk.read_series(shared_file("census/cpv2020_b_eum_01_poblacion.xlsx"), sheet="03")
    for series in census[::3]:
        fit = fit_series(series._inner, Recipe(law="makeham", estimator="least-squares"), {})
        texts = {key: significant(value) for key, value in printed(fit).items()}
        assert gives(texts, fit.fitted, fit.data.x), series.name
