"""The longest that the window's event loop waits during batches and while files open.

python -m tests.benchmarks.bench_stalls [COUNT ...] [files] [windows]

A timer ticks every 2 ms. A stall is the gap between two ticks, less any time for which other
programs had the processor. `collector` is the longest pass of Python's garbage collector in it.
`windows` imitates that system's clock, by which a wait for the interpreter may last 15.6 ms.
"""

import gc
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEventLoop, QSettings, QStandardPaths, Qt, QTimer
from PySide6.QtTest import QTest

from gmdesk.ui.shell.app import application
from gmdesk.ui.shell.window import MainWindow
from gmdesk.ui.state import pacing
from tests.core.simulated import active_population, groups_axis
from tests.shared import SHARED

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
        print(
            f"{name[:52]:52} {busy[1] - busy[0]:6.1f} s   stall {stall:4.0f} ms"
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
        print(f"{'':52} stopped {1000 * (times[1] - times[0]):.0f} ms after the cancel")

    def close(self):
        gc.callbacks.pop()
        self.jobs.close()
        self.window.hide()
        self.window.deleteLater()


def country(folder, count):
    counts, path = active_population(np.random.default_rng(1), count), folder / f"{count}.csv"
    sexes = ("Total", "Men", "Women")
    lines = [",".join(("Municipality", "Sex", *groups_axis(16).labels))]
    for i, line in enumerate(counts.astype(int).tolist()):
        lines.append(",".join((f"Place {i // 3}", sexes[i % 3], *map(str, line))))
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


def batch(folder, count):
    watch, path = Watch(folder), country(folder, count)
    space = watch.window.workspace
    watch.measure(f"open {count} series", lambda: watch.window.open_paths([str(path)]))
    watch.measure("  open the Batch tab", lambda: space.open_tab("batch"))
    page = space.page("batch")
    watch.cancelling("  start and cancel", page.fit_all.click)
    watch.measure("  fit all", page.fit_all.click)
    assert len(page.run.listing.batch) == count
    watch.measure("  worst first", page.worst.click)
    watch.measure("  sort by name", lambda: page.table.horizontalHeader().sectionClicked.emit(0))
    watch.measure("  show a row", lambda: page.table.selectRow(3))
    watch.measure("  plot another parameter", lambda: page.parameter.set_key("K") or page.refresh())
    watch.measure("  filter", lambda: space.series_list.search.setText("e"))
    watch.measure("  fit the listed", page.fit_listed.click)
    exporter, target = watch.window.exporter, str(folder / "out.xlsx")
    watch.cancelling("  export and cancel", lambda: exporter.export(target, lambda: [page]))
    if count < 10_000:
        watch.measure("  export", lambda: exporter.export(target, lambda: [page]))
    watch.measure("  open the Compare tab", lambda: space.open_tab("compare"))
    watch.close()


def files(folder):
    for path in sorted((SHARED / "census").glob("*"), key=lambda p: -p.stat().st_size)[:5]:
        watch = Watch(folder)
        watch.measure(f"open {path.name}", lambda w=watch, p=path: w.window.open_paths([str(p)]))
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
        for what in wanted or ("7500", "75000", "files"):
            if what == "files":
                files(Path(name))
            else:
                batch(Path(name), int(what))


if __name__ == "__main__":
    main(*sys.argv[1:])
