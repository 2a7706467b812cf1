"""PC-Axis files."""

import pytest

from gmdesk.core.messages import Refusal
from gmdesk.files.finding import find_series
from gmdesk.files.reading import read_book

HEAD = """CHARSET="ANSI";
{more}
TITLE="Población por sexo;#"
"edad y año";
UNITS="personas";
STUB="Sexo","Edad";
HEADING="Año";
VALUES("Sexo")="Hombres","Muje"
"res";
VALUES("Edad")="0-4 años","5-9 años",
"10 y más, años";
VALUES("Año")="2010","2020";
CODES("Sexo")="H","M";
NOTE("Edad")="DATA=1 2 3;";
DATA=
"""
FIGURES = "1 2\n3 4\n5 6\n7 8\n9 10\n11 12;"


def read(tmp_path, data=FIGURES, more="", encoding="utf-8"):
    path = tmp_path / "table.px"
    path.write_bytes((HEAD.format(more=more) + data).replace("\n", "\r\n").encode(encoding))
    return read_book(path)


def lines(book):
    return [list(cells.values()) for cells in book.sheets[0].rows.values()]


def test_the_last_variable_changes_fastest(tmp_path):
    title, header, *body = lines(read(tmp_path))
    assert title == ["Población por sexo; edad y año (personas)"]
    assert header == ["Sexo", "Edad", "Año", "Value"]
    assert body[1:3] == [["Hombres", "0-4 años", "2020", 2], ["Hombres", "5-9 años", "2010", 3]]
    assert body[-1] == ["Mujeres", "10 y más, años", "2020", 12]


@pytest.mark.parametrize(
    ("more", "encoding"),
    [
        ('CODEPAGE="iso-8859-15";', "iso-8859-15"),
        ('CODEPAGE="ibm850";', "cp850"),
        ('CODEPAGE="windows-1252";', "utf-8"),
        ('CODEPAGE="utf-8";', "utf-8-sig"),
        ("", "cp850"),
        ("", "cp1252"),
    ],
)
def test_code_pages(tmp_path, more, encoding):
    book = read(tmp_path, more=more, encoding=encoding)
    assert lines(book)[1][2] == "Año"
    assert bool(book.notes) == (not more)


def test_dots_are_missing_a_dash_is_zero_and_the_point_is_decimal(tmp_path):
    sheet = read(tmp_path, '1.250,2;".."\t4 "-" 6 7 8 "......" 10 11 12').sheets[0]
    men = next(one for one in find_series(sheet).series if one.name == "Hombres · 2010")
    assert [line[3] for line in list(sheet.rows.values())[2:7:2]] == [1.25, "..", "-"]
    assert men.values[0] == 1.25 and men.values[1] != men.values[1]


def test_with_keys_the_lines_left_out_are_zeros(tmp_path):
    keys = 'KEYS("Sexo")=CODES;\nKEYS("Edad")=VALUES;'
    book = read(tmp_path, '"M","10 y más, años",11 12\n"H","5-9 años",3 "."\n;', keys)
    assert [line[-1] for line in lines(book)[2:]] == [0, 0, 3, ".", 0, 0, 0, 0, 0, 0, 11, 12]


@pytest.mark.parametrize(("main", "first"), [("es", "Sexo"), ("eu", "sex")])
def test_a_language_whose_words_are_known_is_chosen(tmp_path, main, first):
    more = f"""LANGUAGE="{main}"; LANGUAGES="{main}","en"; STUB[en]="sex","age"; HEADING[en]="year";
    VALUES[en]("sex")="Men","Women"; VALUES[en]("age")="0-4","5-9","10+";
    VALUES[en]("year")="2010","2020";"""
    assert lines(read(tmp_path, more=more))[1][0] == first


def test_a_file_cut_short_is_refused(tmp_path):
    with pytest.raises(Refusal) as caught:
        read(tmp_path, "1 2 3 4 5")
    assert caught.value.message.values == {"found": 5, "wanted": 12}


def test_values_of_one_name_are_told_apart_by_their_codes(tmp_path):
    path = tmp_path / "table.px"
    path.write_text(
        'DECIMALS=0;\nSTUB="place";\nVALUES("place")="Mira","Sol","Mira";\n'
        'CODES("place")="01","02","03";\nDATA=1 2 3;'
    )
    assert lines(read_book(path))[1:] == [["Mira [01]", 1], ["Sol", 2], ["Mira [03]", 3]]
