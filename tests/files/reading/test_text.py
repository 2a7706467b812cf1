"""Delimited, aligned and pasted text."""

import pytest

from gmdesk.core.messages import Refusal
from gmdesk.files.finding import find_series
from gmdesk.files.reading import read_book, read_pasted

ROWS = [["Año", "Población", "Tasa"], ["1990", "1200", "2"], ["2000", "1500", "3"]]


def cells(sheet):
    return [list(row.values()) for row in sheet.rows.values()]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]
)
@pytest.mark.parametrize("separator", [",", ";", "\t", "   "])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_separators_and_line_ends(tmp_path, encoding, separator, newline):
    path = tmp_path / "table.xls"
    path.write_bytes(newline.join(map(separator.join, ROWS)).encode(encoding))
    book = read_book(path)
    assert cells(book.sheets[0]) == ROWS
    assert bool(book.notes) == (encoding == "cp1252")


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        (
            "Censo, 2020\na;b\n1;2,5\n2;3,5",
            [["Censo, 2020"], ["a", "b"], ["1", "2,5"], ["2", "3,5"]],
        ),
        ('a,b\n"x; y","1,200"\n"z; w","2,400"', [["a", "b"], ["x; y", "1,200"], ["z; w", "2,400"]]),
        (
            '"0";"12"\n"1";"14"\n"2";"16"\n"Updated:"\n"2024 08:00"\n"Code 1"\n"Table 7"',
            [
                ["0", "12"],
                ["1", "14"],
                ["2", "16"],
                ["Updated:"],
                ["2024 08:00"],
                ["Code 1"],
                ["Table 7"],
            ],
        ),
        ("Only prose here", [["Only prose here"]]),
        ("sep=;\na;b\n1;2", [["a", "b"], ["1", "2"]]),
        ("De 0 a 4,12\nDe 5 a 9,13", [["De 0 a 4", "12"], ["De 5 a 9", "13"]]),
        ('="0-4",12\n="5-9",13', [["0-4", "12"], ["5-9", "13"]]),
    ],
)
def test_separators(text, rows):
    assert cells(read_pasted(text, "t").sheets[0]) == rows


@pytest.mark.parametrize(
    ("text", "first", "values"),
    [
        ("0-4\t10\n5-9\t20\n10+\t35\n", "0-4", [[10, 20, 35]]),
        ("0-4\t5-9\t10+\n10\t20\t35\n", "0-4", [[10, 20, 35]]),
        ("1990\t2000\t2010\n10\t20\t35", "1990", [[10, 20, 35]]),
        ("15\t20\t25\t30\n10\t20\t35\t31", "15", [[10, 20, 35, 31]]),
        ("0\t1\t2\t3\t4\t5\n9\t8\t7\t6\t5\t3", "0", [[9, 8, 7, 6, 5, 3]]),
        ("1\t2\t3\t4\n0,5\t0,25\t0,2\t0,1", "1", [[0.5, 0.25, 0.2, 0.1]]),
        ("15-19 0,067\n20-24 0,131\n25-29 0,122", "15-19", [[0.067, 0.131, 0.122]]),
        ("15 0,067\n20 0,131\n25 0,122", "15", [[0.067, 0.131, 0.122]]),
        (
            "0 a 4 años 1 234 5 678\n5 a 9 años 987 12 045\n10 años y más 10 500 640",
            "0 a 4 años",
            [[1234, 987, 10500], [5678, 12045, 640]],
        ),
        (
            "Cuadro 2. Censo de 2020\nGrupo de edad Ambos sexos Hombres Mujeres\n"
            "De 0 a 4 1 203 600 603\nDe 5 a 9 201 300 100 100 101 200\n10 y más 12 - 12\n"
            "Fuente: censo de 2020",
            "De 0 a 4",
            [[1203, 201300, 12], [600, 100100, 0], [603, 101200, 12]],
        ),
        ("0-4 123 456\n5-9 234 567\n10+ 345 678", "0-4", [[123, 234, 345], [456, 567, 678]]),
        ("Edad Total\n0-4 123 456\n5-9 234 567\n10+ 345 678", "0-4", [[123456, 234567, 345678]]),
        (
            "1990 81 249 645\n2000 97 483 412\n2010 112 336 538",
            "1990",
            [[81249645, 97483412, 112336538]],
        ),
        (
            "1990 2000 2010\n81 249 645 97 483 412 112 336 538",
            "1990",
            [[81249645, 97483412, 112336538]],
        ),
        ("Edad 0 a 4 5 a 9 10 y más\nHombres 1 200 1 100 900", "0 a 4", [[1200, 1100, 900]]),
        (
            "Age   Men   Women\n0-4    10      11\n5-9            21\n10+    30      31",
            "0-4",
            [[10, -1, 30], [11, 21, 31]],
        ),
    ],
)
def test_pasted_blocks(text, first, values):
    found = find_series(read_pasted(text, "Pasted").sheets[0]).series
    assert [[v if v == v else -1 for v in series.values.tolist()] for series in found] == values
    assert found[0].axis.labels[0] == first


def test_spaces_taken_as_thousands_are_announced():
    book = read_pasted("0-4 1 234\n5-9 2 345\n10+ 3 456", "Pasted")
    assert [note.code for note in book.notes] == ["reading.spaces_as_thousands"]


def test_an_empty_clipboard():
    with pytest.raises(Refusal, match="nothing_pasted"):
        read_pasted(" \n", "Pasted")


@pytest.mark.parametrize("encoding", ["cp1252", "cp850", "mac-roman"])
@pytest.mark.parametrize(
    "words", ["Año;Población", "AÑO;POBLACIÓN", "São Paulo;População", "Âge;Décès", "Größe;Männer"]
)
def test_the_code_page_is_the_one_that_makes_words(tmp_path, encoding, words):
    path = tmp_path / "table.csv"
    path.write_bytes(f"{words}\n1;2\n3;4\n".encode(encoding))
    book = read_book(path)
    assert cells(book.sheets[0])[0] == words.split(";")
    assert len(book.notes) == 1


def test_a_line_typed_on_windows_does_not_spoil_a_file_in_utf8(tmp_path):
    path = tmp_path / "table.csv"
    path.write_bytes("Año;Población\n1;2\n".encode() + "Cañete;4\n".encode("cp1252"))
    assert cells(read_book(path).sheets[0])[::2] == [["Año", "Población"], ["Cañete", "4"]]


def test_a_footnote_of_many_lines_is_one_cell():
    footnote = "\n".join(f"Note {n}: see the census, 2020" for n in range(40))
    sheet = read_pasted(f'Age,Men\n0-4,12\n5-9,13\n10+,14\n"{footnote}"\n', "t").sheets[0]
    assert cells(sheet)[3:] == [["10+", "14"], [footnote]]


def test_a_quote_that_swallows_rows_is_refused_by_its_line():
    with pytest.raises(Refusal) as caught:
        read_pasted('Age;Men\n0-4;12\n"5-9;13\n10-14;14\n15+;9\n', "t")
    assert caught.value.message.values == {"line": 3}
