"""A sheet held by columns behaves as the same sheet held by rows."""

import csv
import io
import random

import pytest

from gmdesk.files import coded
from gmdesk.files.grid import Block, Book
from gmdesk.files.project import editing, navigation
from gmdesk.files.project.archive import Saved, read_project, write_project
from gmdesk.files.project.model import Document, Project, Shift
from gmdesk.files.reading import read_pasted, text


@pytest.fixture
def sheets(monkeypatch):
    chance = random.Random(5)
    lines = ["A title", "", "Place,Age,People"]
    lines += [f"{chance.choice(['Ñu', ' Sur', ''])},{n % 9},{n * 7}" for n in range(60)]
    lines[20:23] = ["", "Sur,3,4,a note,,x", '="05",1']
    by_rows = read_pasted("\n".join(lines), "t").sheets[0]
    monkeypatch.setattr(text, "LONG", 5)
    monkeypatch.setattr(coded, "_MOST_CODES", 8)
    by_columns = read_pasted("\n".join(lines), "t").sheets[0]
    assert [column.packed for column in by_columns.rows.columns] == [False, False, True]
    return by_rows, by_columns


def cells(sheet):
    return [(row, list(line.items())) for row, line in sheet.rows.items()]


def changed(document, chance):
    row, column = chance.randrange(70), chance.randrange(5)
    if (draw := chance.random()) < 0.5:
        return editing.set_cells(document, "t", {(row, column): chance.choice([None, 2.5, "Sur"])})
    if draw < 0.65:
        block = Block(row, column // 2, row + 2, 9)
        return editing.set_cells(document, "t", editing.cleared(document.book.sheets[0], [block]))
    shift = Shift("rows", row, chance.choice([-3, 2]))
    return editing.shifted(
        document, "t", shift if draw < 0.9 else Shift("columns", column, chance.choice([-1, 1]))
    )


def seen(before, after, spot):
    (sheet,) = after.book.sheets
    return (
        cells(sheet),
        sheet.size(),
        sheet.cell(*spot),
        list(sheet.filled_rows(spot[1])),
        navigation.find(sheet, "sur", spot),
        navigation.find(sheet, "1", spot, backwards=True),
        navigation.first_change(Project((before,)), Project((after,))),
    )


@pytest.mark.parametrize("seed", range(6))
def test_edits_searches_and_saving(sheets, tmp_path, seed):
    histories = []
    for sheet in sheets:
        chance, history = random.Random(seed), []
        document = Document(Book("b", (sheet,), "b.csv"))
        for _ in range(25):
            before, document = document, changed(document, chance)
            history.append(seen(before, document, (chance.randrange(66), chance.randrange(3))))
        histories.append(history)
    assert histories[0] == histories[1]
    write_project(tmp_path / "p.gmdesk", Saved(Project((document,))))
    (again,) = read_project(tmp_path / "p.gmdesk").project.documents
    assert isinstance(again.book.sheets[0].rows, coded.CodedRows)
    assert cells(again.book.sheets[0]) == histories[0][-1][0]
    assert again.originals.get("t", {}) == document.originals["t"]


def test_an_edit_shares_the_columns(sheets):
    edited = sheets[1].with_cells({(5, 2): 1})
    assert edited.rows.columns == sheets[1].rows.columns
    assert (edited.cell(5, 2), sheets[1].cell(5, 2)) == (1, "14")


@pytest.mark.parametrize("seed", range(8))
def test_lines_split_by_numpy_are_those_of_the_csv_module(monkeypatch, seed):
    chance = random.Random(seed)
    usual = ["", "7", " 12.5", "Ñuble", "a name of more than eight bytes", '"x; y"', '"5"" tall"']
    odd = ['"two\nlines"', '5" tall', '="05"', "a;b", '"a"b', "\n"]
    rows = (chance.choices(usual + odd, [200] * 7 + [1] * 6, k=3) for _ in range(600))
    table = "sep=;\n" + "\n".join(map(";".join, rows))
    for name, value in (("LONG", 10), ("_SAMPLE", 300), ("_TEXT_PIECE", 400)):
        monkeypatch.setattr(text, name, value)
    records = csv.reader(io.StringIO(table[6:]), delimiter=";", skipinitialspace=True)
    wanted = [
        [(n, field.strip().replace('="05"', "05")) for n, field in enumerate(fields) if field]
        for fields in records
    ]
    assert cells(read_pasted(table, "t").sheets[0]) == [(n, x) for n, x in enumerate(wanted) if x]
