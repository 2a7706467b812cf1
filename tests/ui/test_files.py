import os
import subprocess
import sys
import threading
from dataclasses import replace

import pytest
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QInputDialog, QMessageBox

from gmdesk.core.fitting.recipe import Recipe
from gmdesk.files.project.archive import read_project, write_project
from gmdesk.ui.shell import errors
from gmdesk.ui.widgets.dialogs import data_folder

AGES = [f"{age}-{age + 4}" for age in range(0, 40, 5)]
MEN = [900, 880, 850, 800, 720, 650, 560, 470]


class Answers(list):
    """The buttons to press in the next message boxes, and what those boxes said."""

    asked = ()


@pytest.fixture
def answers(monkeypatch):
    def press(box):
        waiting.asked += (box.text(),)
        wanted = waiting.pop(0)
        next(b for b in box.buttons() if b.text().replace("&", "") == wanted).click()
        return box.result()

    waiting = Answers()
    monkeypatch.setattr(QMessageBox, "exec", press)
    yield waiting
    assert not waiting


@pytest.fixture
def files(desk, answers):
    desk.open_table(AGES, Men=MEN)
    desk.dialog_answer = desk.folder / "work"
    return desk.window.files


def write_notes(desk, text="mine"):
    desk.session.change("notes", notes=text)
    desk.settle()


def copies():
    return list(data_folder("recovery").glob("*.gmdesk"))


def test_workbooks_are_added_and_are_no_unsaved_work(desk, files):
    path = desk.open_table(AGES, Men=MEN[::-1])
    assert [d.book.name for d in desk.session.project.documents] == ["table.csv", "table (2).csv"]
    assert list(desk.session.series.values) == MEN[::-1] and files.recent() == [str(path)]
    files.close_workbook("table (2).csv")
    desk.settle()
    assert list(desk.session.series.values) == MEN
    files.open_path(path)
    files.open_path(path)
    desk.settle()
    assert len({d.book.name for d in desk.session.project.documents}) == 3
    assert files.may_close()


def test_what_cannot_be_opened_loses_nothing(desk, files):
    before = desk.session.project
    for name, said in (("bad.gmdesk", "damaged"), ("bad.xlsx", "damaged")):
        (desk.folder / name).write_bytes(b"PK\x03\x04 cut short")
        desk.window.banner.hide()
        desk.open(desk.folder / name)
        assert said in desk.window.banner.text.text()
    (desk.folder / "table.csv").unlink()
    files.open_path(files.recent()[0])
    assert desk.session.project is before and files.recent() == []


def test_a_pasted_table_is_unsaved_work(desk, answers):
    QGuiApplication.clipboard().setText("Año\tPoblación\n1990\t81,2\n2000\t97,5\n2010\t112,3\n")
    desk.menu("Paste a table")
    assert list(desk.session.series.values) == [81.2, 97.5, 112.3]
    answers += ["Cancel", "Don’t save"]
    assert not desk.window.files.may_close() and desk.window.files.may_close()


def test_a_project_opens_the_same_without_its_workbook(desk, files):
    session, grid = desk.session, desk.workspace.editor.grid
    session.set_recipe(Recipe("gompertz"))
    grid.setFocus()
    desk.qtbot.keyClicks(grid, "7")  # still being typed
    desk.menu("Save the project")
    assert desk.window.windowTitle() == "work.gmdesk – gmdesk"
    results = desk.results()
    (desk.folder / "table.csv").unlink()
    desk.menu("New project")
    assert session.series is None and desk.window.windowTitle() == "gmdesk"
    desk.open(desk.folder / "work.gmdesk")
    assert list(session.series.values) == [7, *MEN[1:]] and session.recipe.law == "gompertz"
    assert desk.results() == results and grid.cells.originals == {(1, 1): "900"}
    assert not session.project.derived and not files.saver.unsaved


def test_a_save_in_progress_survives_closing(desk, files):
    write_notes(desk)
    gate = threading.Event()
    desk.session.jobs.submit("long", lambda progress: gate.wait(10), bool, slow=True)
    files.save()
    assert files.may_close()
    gate.set()
    assert read_project(desk.folder / "work.gmdesk").project.notes == "mine"


def test_work_stays_unsaved_until_it_is_on_the_disk(desk, files, answers):
    write_notes(desk)
    gate = threading.Event()  # holds the worker, so that the cancel comes before the save
    desk.session.jobs.submit("busy", lambda progress: gate.wait(30), id, slow=True)
    files.save()
    desk.session.jobs.cancel()
    gate.set()
    assert files.saver.unsaved
    files.save()
    write_notes(desk, "later")
    assert files.title() == "work.gmdesk * – gmdesk"
    (desk.folder / "work.gmdesk").chmod(0o444)
    answers += ["Save", "OK"]
    assert not files.may_close() and "read-only" in answers.asked[-1]
    (desk.folder / "work.gmdesk").chmod(0o644)
    answers += ["Save"]
    assert files.may_close() and read_project(desk.folder / "work.gmdesk").project.notes == "later"


def save_elsewhere(path):
    """As another window does, on a drive whose dates do not show it."""
    before, saved = path.stat(), read_project(path)
    write_project(path, replace(saved, project=replace(saved.project, notes="ours")))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def notes_in(path):
    return read_project(path).project.notes


@pytest.mark.parametrize("reopened", [False, True])
def test_a_save_keeps_what_was_saved_elsewhere_meanwhile(desk, files, answers, reopened):
    shared = desk.folder / "work.gmdesk"
    desk.menu("Save the project")
    if reopened:
        desk.open(shared)
    save_elsewhere(shared)
    write_notes(desk)
    answers += ["Cancel"]
    desk.menu("Save the project")
    assert "“work.gmdesk” has been changed" in answers.asked[-1] and files.saver.unsaved
    answers += ["Save", "Save as…", "Cancel"]
    desk.dialog_answer = shared
    assert not files.may_close()
    answers += ["Save", "Save as…"]
    desk.dialog_answer = desk.folder / "second.gmdesk"
    assert files.may_close()
    assert (notes_in(shared), notes_in(desk.dialog_answer)) == ("ours", "mine")


def test_only_a_real_change_is_asked_about_and_it_may_be_replaced(desk, files, answers):
    shared = desk.folder / "work.gmdesk"
    desk.menu("Save the project")
    for sync in (lambda: os.utime(shared, (1e9, 1e9)), shared.unlink):
        sync()
        write_notes(desk, str(sync))
        files.save()
        desk.menu("Save the project")
    assert not answers.asked
    save_elsewhere(shared)
    write_notes(desk)
    answers += ["Replace"]
    desk.menu("Save the project")
    desk.menu("Save the project")
    assert notes_in(shared) == "mine" and not files.saver.unsaved


@pytest.mark.parametrize("changed", [False, True])
def test_recovered_work_knows_whether_its_file_has_changed(desk, files, answers, changed):
    shared = desk.folder / "work.gmdesk"
    desk.menu("Save the project")
    write_notes(desk)
    files.autosave_now()
    data_folder("recovery").joinpath("left.gmdesk").write_bytes(copies()[0].read_bytes())
    if changed:
        save_elsewhere(shared)
    answers += ["Don’t save", "Recover", *["Cancel"] * changed]
    desk.menu("New project")
    files.offer_recovery()
    desk.settle()
    desk.menu("Save the project")
    assert notes_in(shared) == ("ours" if changed else "mine")


def test_a_recipe_goes_to_the_next_census(desk, files, monkeypatch):
    session = desk.session
    session.set_recipe(recipe := replace(session.recipe, law="gompertz", estimator="groups"))
    desk.settle()
    desk.menu("Save this fit")
    desk.menu("Save the recipe…")
    desk.menu("Save the project")
    monkeypatch.setattr(QInputDialog, "getItem", lambda *given: (given[3][-1], True))
    for name in ("work.gmrecipe", "work.gmdesk"):
        desk.menu("Save the project")
        desk.menu("New project")
        desk.open_table(AGES, name="next.csv", Men=[2 * value for value in MEN])
        assert session.recipe != recipe
        desk.dialog_answer = desk.folder / name
        desk.menu("Apply a saved recipe…")
        assert session.recipe == recipe and session.fit
        desk.dialog_answer = desk.folder / "next"


def test_the_recovery_copy_comes_by_timer_and_goes_on_saving(desk, files):
    files.saver.autosave.timer.setInterval(1)
    write_notes(desk)
    desk.qtbot.waitUntil(lambda: len(copies()) == 1)
    desk.menu("Save the project")
    assert not copies()
    write_notes(desk, "more")
    desk.qtbot.waitUntil(lambda: len(copies()) == 1)
    assert read_project(copies()[0]).origin == str(desk.folder / "work.gmdesk")


WORKER = """
import os, sys
from PySide6.QtCore import QSettings, QStandardPaths
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget
from gmdesk.ui.project.files import Files
from gmdesk.ui.state.session import Session

QStandardPaths.writableLocation = lambda kind: sys.argv[1]
app, window = QApplication([]), QWidget()
session = Session(window)
files = Files(window, session, QSettings(sys.argv[1] + "/other.ini", QSettings.Format.IniFormat))
files.open_path(sys.argv[2])
session.change("notes", notes="unsaved")
while not session.project.documents:
    QTest.qWait(10)
print(files.autosave_now(), flush=True)
sys.stdin.read()
os._exit(1)  # as in a crash, nothing is tidied away
"""


def test_recovery_after_a_crash(desk, answers):
    table, files = desk.open_table(AGES, Men=MEN), desk.window.files
    desk.menu("New project")
    command = [sys.executable, "-c", WORKER, str(data_folder("")), str(table)]
    offscreen, pipe = {**os.environ, "QT_QPA_PLATFORM": "offscreen"}, subprocess.PIPE
    with subprocess.Popen(command, env=offscreen, stdin=pipe, stdout=pipe, text=True) as child:
        # The copy is left alone until it is written: Windows cannot replace a file that is open.
        assert child.stdout.readline() == "True\n"
        files.offer_recovery()
        assert len(copies()) == 1 and not answers.asked  # its window is still running
    answers += ["Not now", "Recover", "Don’t save"]
    files.offer_recovery()
    files.offer_recovery()
    desk.settle()
    assert desk.session.project.notes == "unsaved" and list(desk.session.series.values) == MEN
    assert files.saver.unsaved and len(copies()) == 1
    assert files.may_close() and not copies()


def test_faults_keep_the_work_and_share_one_dialog(desk, files, monkeypatch):
    write_notes(desk)
    monkeypatch.setattr(sys, "stderr", None)
    desk.session.jobs.crashed.disconnect()  # here a crash is the point, not a failure
    faults = errors.install(desk.window, files, desk.session)
    try:
        for error in [ValueError("<b>first")] * 50:
            sys.excepthook(type(error), error, None)
        desk.session.jobs.submit("fault", lambda progress: 1 / 0, bool)
        desk.settle()
        (dialog,) = desk.window.findChildren(errors.FaultDialog)
        desk.click(dialog.copy)
        dialog.reject()
    finally:
        faults.uninstall()
    log = (data_folder("logs") / "gmdesk.log").read_text(encoding="utf-8")
    for text in (log, QGuiApplication.clipboard().text()):
        assert text.count("<b>first") == text.count("ZeroDivisionError") == 1
    assert read_project(copies()[0]).project.notes == "mine"
