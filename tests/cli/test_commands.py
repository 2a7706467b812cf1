import io
import os
import subprocess
import sys
import types

import openpyxl
import pytest

from gmdesk import __main__, system
from gmdesk.cli import commands, main
from gmdesk.version import VERSION
from tests.core.published import CASES

MEN, WOMEN = (CASES[f"aguascalientes-1990-active-{sex}"] for sex in ("men", "women"))
GROUPS = ["--law", "makeham", "--estimator", "groups", "--cumulate"]
KEYS = {"sheet", "name", "status", "message", "warnings", "law", "estimator", "parameters"}
KEYS |= {"origin", "step", "labels", "observed", "fitted", "sse", "r2"}
KEYS |= {"verdict", "verdict_reason", "error_percent"}


@pytest.fixture
def census(table):
    gappy = [*MEN["values"][:5], None, *MEN["values"][6:]]
    columns = {"Men": MEN["values"], "Women": WOMEN["values"], "Población": gappy}
    return table(MEN["labels"], head="Age", **columns)


def test_series_are_listed_with_null_where_missing(gmdesk, census):
    men, _, gappy = gmdesk("series", census, "--json").json
    assert (men["name"], men["labels"], men["values"]) == ("Men", MEN["labels"], MEN["values"])
    assert gappy["values"][5] is None
    assert "Women  (12 rows, 12-14 to 65 y más)" in gmdesk("series", census).out


@pytest.mark.parametrize(
    ("texts", "names"),
    [
        (["POBLACION"], ["Población"]),
        (["men"], ["Men", "Women"]),
        ([" men"], ["Men"]),
        (["men", "wo"], ["Women"]),
    ],
)
def test_where(gmdesk, census, texts, names):
    flags = [flag for text in texts for flag in ("--where", text)]
    assert [one["name"] for one in gmdesk("series", census, *flags, "--json").json] == names


def test_by_picks_the_axis_and_age_is_the_default(gmdesk, table):
    path = table(["0-4", "5-9", "10-14"], **{str(y): [y, y + 1, y + 2] for y in (1990, 2000, 2010)})
    assert gmdesk("series", path, "--json").json[0]["labels"] == ["0-4", "5-9", "10-14"]
    assert gmdesk("series", path, "--by", "year", "--json").json[0]["values"] == [1990, 2000, 2010]


def test_a_guess_at_the_decimal_mark_is_told_and_can_be_overruled(gmdesk, tmp_path):
    path = tmp_path / "marks.csv"
    path.write_text("Edad;Total\n0-4;8.237\n5-9;7.120\n10-14;6.005\n")
    guessed = gmdesk("series", path, "--json")
    assert guessed.json[0]["warnings"][0] in guessed.err
    for mark, value in (("point", 8.237), ("comma", 8237)):
        assert gmdesk("series", path, "--decimal", mark, "--json").json[0]["values"][0] == value


def test_an_unreadable_cell_is_told_by_address(gmdesk, table):
    path = table(MEN["labels"], Men=[*MEN["values"][:3], "#DIV/0!", *MEN["values"][4:]])
    run = gmdesk("fit", path, "--law", "makeham", "--json")
    assert "B5" in run.err and any("B5" in text for text in run.json[0]["warnings"])


def test_a_refused_series_keeps_every_key_and_stops_nothing(gmdesk, census):
    run = gmdesk("fit", census, *GROUPS, "--single-ages", "--interval", "0,9", "--json")
    assert run.code == 1 and [one["status"] for one in run.json] == ["ok", "ok", "refused"]
    assert all(
        set(one) == KEYS | {"single_ages", "intervals", "standard_errors", "textbook_errors"}
        for one in run.json
    )
    men, _, refused = run.json
    assert "35-39" in refused["message"]
    assert sum(men["single_ages"][str(age)] for age in range(15, 20)) == pytest.approx(23470)
    assert men["intervals"]["K"][0] < men["parameters"]["K"] < men["intervals"]["K"][1]


def test_nothing_is_cumulated_unasked_and_a_suggestion_says_that_it_is_one(gmdesk, census):
    (suggested,) = gmdesk("fit", census, "--where", "women", "--json").json
    assert suggested["observed"] == WOMEN["values"]
    assert "suggested" in suggested["message"]
    (named,) = gmdesk("fit", census, "--where", "women", "--law", "makeham", "--json").json
    assert named["observed"] == WOMEN["values"]


def test_a_suggestion_gives_way_to_the_estimator(gmdesk, table):
    case = CASES["mexico-1973-relational"]
    path = table(case["labels"], rate=case["values"])
    assert gmdesk("fit", path, "--json").json[0]["law"] == "relational-gompertz"
    (fit,) = gmdesk("fit", path, "--estimator", "groups", "--json").json
    assert (fit["law"], fit["estimator"]) == ("makeham", "groups")


def test_an_estimator_that_does_not_apply_is_never_swapped(gmdesk, census):
    run = gmdesk("fit", census, "--law", "logistic", "--estimator", "groups", "--json")
    assert run.code == 1
    assert {(one["status"], one["estimator"]) for one in run.json} == {("refused", "groups")}


def test_each_series_of_deaths_gets_its_own_population(gmdesk, tmp_path):
    rows = [
        f"{area},{age},{size * level * 2 ** (age // 10)},{size}"
        for area, size, level in (("North", 10**6, 1e-4), ("South", 10**7, 2e-4))
        for age in range(40, 90, 10)
    ]
    path = tmp_path / "deaths.csv"
    path.write_text("\n".join(["area,age,deaths,population", *rows]))
    north, south = gmdesk("fit", path, "--estimator", "poisson", "--json").json
    assert [north["observed"][0], south["observed"][0]] == pytest.approx([16e-4, 32e-4])


@pytest.mark.parametrize("value", ["1.025", "1,025", "1025e-3"])
def test_a_setting_takes_either_decimal_mark(gmdesk, census, value):
    run = gmdesk("fit", census, "--law", "makeham", "--cumulate", "--set", f"a={value}", "--json")
    assert run.json[0]["parameters"]["a"] == 1.025


def test_a_range_may_be_given_in_any_ages(gmdesk, census):
    fit = gmdesk("fit", census, *GROUPS, "--from", "15", "--to", "40 a 54", "--json").json[0]
    assert fit["labels"] == MEN["labels"][1:9]


def test_an_answer_that_cannot_be_had_is_empty_with_a_reason(gmdesk, census):
    fit = gmdesk("fit", census, *GROUPS, "--project-to", "20", "--json").json[0]
    assert fit["status"] == "ok" and fit["projection"] == {}
    assert any("Projection: there is no result" in text for text in fit["warnings"])


def test_text_for_people(gmdesk, census):
    run = gmdesk("fit", census, *GROUPS, "--where", " men")
    assert "K = 122694.8" in run.out and "65 y más" in run.out and "open group" in run.err


def test_one_series_gives_the_full_workbook(gmdesk, census):
    out = census.with_name("men.xlsx")
    assert (
        gmdesk("fit", census, *GROUPS, "--where", " men", "--single-ages", "--out", out).code == 0
    )
    book = openpyxl.load_workbook(out, data_only=True)
    assert {"Summary", "Fitted values", "Working", "Single ages"} <= set(book.sheetnames)
    ((sheet, cell),) = book.defined_names["K_"].destinations
    assert book[sheet][cell].value == pytest.approx(MEN["expect"]["parameters"]["K"], rel=1e-4)


def test_several_series_give_the_tidy_workbook(gmdesk, census):
    out = census.with_name("all.xlsx")
    run = gmdesk("fit", census, *GROUPS, "--single-ages", "--out", out)
    assert run.code == 1 and "Población" in run.err
    sheets = [list(sheet.values) for sheet in openpyxl.load_workbook(out) if sheet.auto_filter.ref]
    head, *rows = next(rows for rows in sheets if "K" in rows[0])
    expected = [case["expect"]["parameters"]["K"] for case in (MEN, WOMEN)]
    *found, refused = (row[head.index("K")] for row in rows)
    assert found == pytest.approx(expected, rel=1e-4) and refused is None
    ages = next(rows for rows in sheets if rows[0][:3] == ("Age", "Men", "Women"))
    assert [row[0] for row in ages[1:54]] == list(range(12, 65))


def test_the_summary_names_a_file_once_however_its_path_is_written(gmdesk, census, monkeypatch):
    monkeypatch.chdir(census.parent)
    gmdesk("fit", census.name, *GROUPS, "--out", "all.xlsx")
    rows = openpyxl.load_workbook(census.with_name("all.xlsx"))["Summary"].values
    assert [row[1] for row in rows if row[0] == "File"] == [census.name]


def test_a_refused_series_writes_no_workbook(gmdesk, census):
    out = census.with_name("none.xlsx")
    run = gmdesk("fit", census, *GROUPS, "--where", "pobl", "--out", out)
    assert run.code == 1 and "35-39" in run.err and not out.exists()


def test_the_source_is_not_overwritten(gmdesk, census):
    source = census.rename(census.with_suffix(".xlsx"))
    before = source.read_bytes()
    assert gmdesk("fit", source, "--out", source).code == 2
    assert source.read_bytes() == before


@pytest.mark.parametrize(
    ("flags", "hint"),
    [
        ("--law nope", "makeham"),
        ("--estimator nope", "least-squares"),
        ("--sheet nope", "table"),
        ("--where nope", "Women"),
        ("--by year", "--by age"),
        ("--set K", "k1=411"),
        ("--law makeham --set z=1", "K"),
        ("--law makeham --set K=nan", "K"),
        ("--law makeham --standard booth", "no standard"),
        ("--law makeham --exposure women", "no exposure"),
        ("--standard nope", "booth"),
        ("--exposure nope", "population"),
        ("--from nope", "12-14"),
        ("--interval 95", "0.95"),
        ("--project-to soon", "number"),
        ("--out out.xlsx", "--json"),
        ("--cumul", "--cumul"),
    ],
)
def test_unusable_input_is_explained(gmdesk, census, flags, hint):
    run = gmdesk("fit", census, "--json", *flags.split())
    assert (run.code, run.out) == (2, "") and hint in run.err


@pytest.mark.parametrize("content", [None, b"", b"PK\x03\x04 broken", b"Only some words."])
def test_unusable_files_are_explained(gmdesk, tmp_path, content):
    if content is not None:
        (tmp_path / "bad.xlsx").write_bytes(content)
    run = gmdesk("series", tmp_path / "bad.xlsx", "--json")
    assert (run.code, run.out) == (2, "") and run.err


def test_a_fault_of_ours_is_one_line(monkeypatch, capsys):
    monkeypatch.setattr(commands, "list_series", lambda arguments: 1 / 0)
    assert main(["series", "any.csv"]) == 2
    assert capsys.readouterr().err.count("\n") == 1


def test_the_language_reaches_help_and_results(gmdesk, census):
    assert "esta ayuda." in gmdesk("fit", "--help", "--lang", "es").out
    assert "Observado" in gmdesk("--lang", "es", "fit", census, "--where", "women").out


def test_an_old_windows_console_and_no_console(census, monkeypatch):
    narrow = io.TextIOWrapper(io.BytesIO(), encoding="cp437")
    monkeypatch.setattr(sys, "stdout", narrow)
    monkeypatch.setattr(sys, "stderr", None)
    arguments = ["fit", str(census), "--where", "women", "--law", "logistic"]
    assert main(arguments) == 0
    assert "(k1 - k2)" in narrow.buffer.getvalue().decode("cp437")
    monkeypatch.setattr(sys, "stdout", None)
    assert main(arguments) == main(["--help"]) == 0


def test_a_closed_pipe_is_no_fault_and_qt_is_never_loaded(census):
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-X", "importtime", "-m", "gmdesk", "fit", census, "--where", "men"]
    done = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE, check=False)
    os.close(writing)
    assert done.returncode == 0 and b"numpy" in done.stderr
    assert not [word for word in (b"PySide", b"pyqtgraph", b"BrokenPipe") if word in done.stderr]


@pytest.mark.parametrize(("given", "used"), [(None, "1"), ("3", "3")])
def test_linear_algebra_has_one_thread_unless_more_are_asked_for(given, used):
    code = (
        "import os, sys, gmdesk.__main__ as program; assert 'numpy' not in sys.modules; "
        "program.main(); print(os.environ['OPENBLAS_NUM_THREADS'])"
    )
    env = {name: value for name, value in os.environ.items() if name != "OPENBLAS_NUM_THREADS"}
    env |= {"OPENBLAS_NUM_THREADS": given} if given else {}
    done = subprocess.run([sys.executable, "-c", code, "--version"], env=env, capture_output=True)
    assert done.stdout.decode().split()[-1] == used


def test_anything_but_a_command_opens_the_window(monkeypatch, capsys):
    monkeypatch.setattr(__main__.gc, "set_threshold", id)  # or it would hold for later tests
    monkeypatch.setattr(system, "obstacle", lambda: None)
    monkeypatch.setitem(sys.modules, "gmdesk.ui.shell.app", types.SimpleNamespace(run=list))
    for arguments, result in (([], []), (["a.xlsx"], ["a.xlsx"]), (["--version"], 0)):
        monkeypatch.setattr(sys, "argv", ["gmdesk", *arguments])
        assert __main__.main() == result
    assert capsys.readouterr().out == f"gmdesk {VERSION}\n"


def test_what_keeps_the_window_from_opening_is_told(monkeypatch, capsys):
    monkeypatch.setattr(system, "obstacle", lambda: "There is no screen.")
    monkeypatch.setattr(sys, "argv", ["gmdesk"])
    assert __main__.main() == 2 and "no screen" in capsys.readouterr().err
