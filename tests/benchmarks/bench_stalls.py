"""The longest that the window's event loop waits during batches and while files open.

python -m tests.benchmarks.bench_stalls [COUNT ...] [files] [ages] [windows]

A timer ticks every 2 ms. A stall is the gap between two ticks, less any time for which other
programs had the processor. `collector` is the longest pass of Python's garbage collector in it.
`windows` imitates that system's clock, by which a wait for the interpreter may last 15.6 ms.
"""

import gc
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEventLoop, QSettings, QStandardPaths, Qt, QTimer
from PySide6.QtTest import QTest

from gmdesk.ui.shell.app import application
from gmdesk.ui.shell.window import MainWindow
from gmdesk.ui.state import pacing
from gmdesk.ui.widgets import dialogs
from tests.benchmarks.national import write_active
from tests.shared import SHARED, shared_file

LIMIT = 100  # ms


class Watch:
    def __init__(self, folder):
        self.window = MainWindow(QSettings(str(folder / "s.ini"), QSettings.Format.IniFormat))
        self.window.showNormal()
        self.window.resize(1366, 700)
        self.jobs = self.window.session.jobs
        self._passes, self._began = [], 0.0
        gc.callbacks.append(self._collecting)
        QTest.qWait(500)  # the workspace is made while the user looks for a file

    def _collecting(self, phase, info):
        if phase == "start":
            self._began = time.thread_time()
        else:
            self._passes.append(time.thread_time() - self._began)

    def measure(self, name, action):
        """Run an action in the event loop, until a moment after the last job."""
        loop, ticks, busy = QEventLoop(), [], [time.perf_counter()] * 2
        self._passes.clear()

        def tick():
            ticks.append((time.perf_counter(), time.process_time()))
            if len(ticks) == 1:
                action()
            if len(ticks) == 1 or self.jobs.busy():
                busy[1] = time.perf_counter()
            elif time.perf_counter() - busy[1] > 0.3:
                loop.quit()

        timer = QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer)
        timer.timeout.connect(tick)
        timer.start()
        loop.exec()
        timer.stop()
        stall = 1000 * np.diff(ticks, axis=0).min(axis=1).max()
        collector = 1000 * max(self._passes, default=0)
        used = ticks[-1][1] - ticks[0][1]
        print(
            f"{name[:48]:48} {busy[1] - busy[0]:6.1f} s ({used:5.1f} CPU)   stall {stall:4.0f} ms"
            f"{' *' if stall > LIMIT else '  '} collector {collector:3.0f} ms",
            flush=True,
        )

    def cancelling(self, name, start):
        """How long after a cancel the worker is free again."""
        times = []

        def cancel():
            times.append(time.perf_counter())
            self.jobs.cancel()
            self.jobs.submit("next", lambda _: times.append(time.perf_counter()), id, slow=True)

        self.measure(name, lambda: (start(), QTimer.singleShot(40, cancel)))
        print(f"{'':48} stopped {1000 * (times[1] - times[0]):.0f} ms after the cancel")

    def single_ages(self, target):
        """Of all the listed series, by the tab's own button."""
        space = self.window.workspace
        dialogs.file_to_save = lambda *asked: target
        self.measure("open the Single ages tab", lambda: space.open_tab("single-ages"))
        self.cancelling("  start and cancel", space.side.for_listed.click)
        self.measure(f"  {space.side.for_listed.text()}", space.side.for_listed.click)
        print(f"  {target.stat().st_size / 1e6:.1f} MB")
        target.unlink()

    def close(self):
        gc.callbacks.pop()
        self.jobs.close()
        self.window.hide()
        self.window.deleteLater()


def batch(folder, count):
    watch, path = Watch(folder), write_active(folder / f"{count}.csv", count)
    space = watch.window.workspace
    watch.measure(f"open {count} series", lambda: watch.window.open_paths([str(path)]))
    watch.measure("  open the Batch tab", lambda: space.open_tab("batch"))
    page = space.page("batch")
    watch.cancelling("  start and cancel", page.fit_all.click)
    watch.measure("  fit all", page.fit_all.click)
    assert len(page.run.listing.fits) == count
    watch.measure("  worst first", page.worst.click)
    watch.measure("  sort by name", lambda: page.table.horizontalHeader().sectionClicked.emit(0))
    watch.measure("  show a row", lambda: page.table.selectRow(3))
    watch.measure("  plot another parameter", lambda: page.parameter.set_key("K") or page.refresh())
    watch.measure("  filter", lambda: space.series_list.search.setText("villa"))
    watch.measure("  fit the listed", page.fit_listed.click)
    target = folder / "out.xlsx"
    export = partial(watch.window.exporter.export, str(target), watch.window.exported)
    watch.cancelling("  export and cancel", export)
    watch.measure("  export", export)
    target.unlink()
    watch.measure("  open the Compare tab", lambda: space.open_tab("compare"))
    watch.close()


def files(folder):
    for path in sorted((SHARED / "census").glob("*"), key=lambda p: -p.stat().st_size)[:5]:
        watch = Watch(folder)
        watch.measure(f"open {path.name}", lambda w=watch, p=path: w.window.open_paths([str(p)]))
        watch.close()


def ages(folder):
    watch, census = Watch(folder), shared_file("census/cpv2020_b_eum_01_poblacion.xlsx")
    watch.measure(
        "open INEGI's population workbook", lambda: watch.window.open_paths([str(census)])
    )
    watch.single_ages(folder / "ages.xlsx")
    watch.close()


def main(*wanted):
    QStandardPaths.setTestModeEnabled(True)
    app = application()
    pacing.share_interpreter()
    if "windows" in wanted:
        sys.setswitchinterval(0.0156)
        wanted = [what for what in wanted if what != "windows"]
    print(f"* is over {LIMIT} ms. Platform: {app.platformName()}")
    with tempfile.TemporaryDirectory() as name:
        for what in wanted or ("7500", "75000", "files", "ages"):
            if what.isdigit():
                batch(Path(name), int(what))
            else:
                {"files": files, "ages": ages}[what](Path(name))


if __name__ == "__main__":
    main(*sys.argv[1:])
