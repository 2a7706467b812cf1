"""A national projection of two million rows in the window: time, longest stall and peak memory.

python -m tests.benchmarks.bench_national [PLACES]
"""

import multiprocessing
import os
import resource
import sys
import tempfile
from pathlib import Path

from PySide6.QtCore import QStandardPaths, Qt
from PySide6.QtTest import QTest

from gmdesk.ui.shell.app import application
from gmdesk.ui.state import pacing
from gmdesk.ui.widgets import dialogs
from tests.benchmarks.bench_stalls import Watch
from tests.benchmarks.national import municipality, write_projection


def print_peak():
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**10
    print(f"  peak memory so far: {peak:.0f} MB", flush=True)


def work(watch, path):
    window, measure = watch.window, watch.measure
    session, space = window.session, window.workspace
    watch.cancelling("open and cancel", lambda: window.open_paths([str(path)]))
    measure("open", lambda: window.open_paths([str(path)]))
    print(f"  {len(session.others)} series")
    listing, editor = space.series_list, space.editor
    measure("search", lambda: listing.search.setText(municipality(40)))
    measure("clear the search", listing.search.clear)
    box = listing.filters.dimensions["Year"]
    measure("filter by year", lambda: (box.set_key("2030"), box.chosen.emit("2030")))
    measure("show the last series", lambda: session.select(session.listed[-1].id))
    row, column = session.series.value_cells.at(3)
    measure("edit a figure", lambda: editor.commands.enter(row, column, "4321"))
    assert session.fit.series.values[3] == 4321
    measure("misspell a key", lambda: editor.commands.enter(row, 3, "Mujers"))
    assert (row, 3) in editor.source.found.problems
    measure("undo", session.history.stack.undo)
    measure(
        "go to the top",
        lambda: QTest.keyClick(editor.grid, Qt.Key.Key_Up, Qt.KeyboardModifier.ControlModifier),
    )
    measure("open the Batch tab", lambda: space.open_tab("batch"))
    page = space.page("batch")
    measure(f"fit the {len(session.listed)} listed", page.fit_listed.click)
    target = str(path.with_suffix(".xlsx"))
    measure("export them", lambda: window.exporter.export(target, window.exported))
    watch.single_ages(path.with_suffix(".xlsx"))
    print_peak()
    space.open_tab("batch")
    measure("clear the filter", lambda: (box.set_key(None), box.chosen.emit(None)))
    measure(f"fit the {len(session.listed)} listed", page.fit_listed.click)
    measure("worst first", page.worst.click)
    row, column = session.series.value_cells.at(4)
    measure("edit a figure under the batch", lambda: editor.commands.enter(row, column, "4000"))
    measure("export them", lambda: window.exporter.export(target, window.exported))
    print_peak()
    watch.single_ages(path.with_suffix(".xlsx"))
    print_peak()
    for key in space.offered:
        measure(f"open {key}", lambda key=key: space.open_tab(key))
    measure("back to the fit", lambda: space.open_tab("fit"))
    measure("make a recovery copy", window.files.saver.autosave.timer.timeout.emit)


def before_a_crash(watch, path):
    work(watch, path)
    path.with_suffix(".id").write_text(watch.window.session.series.id, encoding="utf-8")


def after_it(watch, path):
    dialogs.ask = lambda *question: True
    watch.measure("recover", watch.window.files.offer_recovery)
    series, project = watch.window.session.series, path.with_suffix(".gmdesk")
    assert (series.id, series.values[3]) == (path.with_suffix(".id").read_text("utf-8"), 4321)
    watch.measure("save", lambda: watch.window.files.saver.start(project))
    print(f"  {project.stat().st_size / 1e6:.0f} MB")


def in_a_window(steps, path):
    QStandardPaths.setTestModeEnabled(True)
    application()
    pacing.share_interpreter()
    steps(Watch(path.parent), path)
    print_peak()
    os._exit(0)


def main(places="1800"):
    with tempfile.TemporaryDirectory() as name:
        path = write_projection(Path(name, "national.csv"), int(places), 31)
        print(f"{path.stat().st_size / 1e6:.0f} MB", flush=True)
        for steps in (before_a_crash, after_it):
            process = multiprocessing.Process(target=in_a_window, args=(steps, path))
            process.start()
            process.join()


if __name__ == "__main__":
    main(*sys.argv[1:])
