"""A national projection of two million rows in the window: time, longest stall and peak memory.

python -m tests.benchmarks.bench_national [PLACES]
"""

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
    measure("clear the filter", lambda: (box.set_key(None), box.chosen.emit(None)))
    measure(f"fit the {len(session.listed)} listed", page.fit_listed.click)
    for key in space.offered:
        measure(f"open {key}", lambda key=key: space.open_tab(key))
    measure("back to the fit", lambda: space.open_tab("fit"))
    measure("make a recovery copy", window.files.saver.autosave.timer.timeout.emit)
    return session.series.id


def main(places="1800"):
    QStandardPaths.setTestModeEnabled(True)
    application()
    pacing.share_interpreter()
    with tempfile.TemporaryDirectory() as name:
        path = write_projection(Path(name, "national.csv"), int(places), 31)
        print(f"{path.stat().st_size / 1e6:.0f} MB")
        first = Watch(Path(name))
        shown = work(first, path)
        first.window.files.saver.autosave._copy.release()  # as if it had crashed
        first.close()
        second = Watch(Path(name))
        dialogs.ask = lambda *question: True
        second.measure("recover", second.window.files.offer_recovery)
        series = second.window.session.series
        assert (series.id, series.values[3]) == (shown, 4321)
        project = path.with_suffix(".gmdesk")
        second.measure("save", lambda: second.window.files.saver.start(project))
        print(f"  {project.stat().st_size / 1e6:.0f} MB")
        second.close()
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**10
    print(f"Peak memory, with both windows: {peak:.0f} MB")


if __name__ == "__main__":
    main(*sys.argv[1:])
