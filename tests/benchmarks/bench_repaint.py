"""A turn of a what-if spin box in the real window, against a bare pyqtgraph redraw.

Run it as `python -m tests.benchmarks.bench_repaint`, on a display or under `xvfb-run`. The bare
plot has the same size, curves and pens, and no legend, grid, titles or controls.
"""

import statistics
import tempfile
import time
from pathlib import Path

import pyqtgraph as pg
from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication

from gmdesk.ui.shell.window import MainWindow
from gmdesk.ui.widgets.theme import apply_theme
from tests.core.published import CASES, fit_case

ROUNDS, TURNS = 8, 50


def settle(app, session):
    quiet = time.monotonic() + 0.4
    while time.monotonic() < quiet:
        app.processEvents()
        time.sleep(0.002)
        if session.jobs.busy():
            quiet = time.monotonic() + 0.4


def bare_plot(page):
    plot = pg.PlotWidget(background="w")
    plot.resize(page.view.size())
    observed, *curves = page.view.charts[0].traces
    plot.addItem(pg.ScatterPlotItem(observed.x, observed.y, size=7, pen=None, brush="k"))
    for trace, (item, _) in zip(curves, page.view.plots[0].key.entries[1:], strict=True):
        moving = pg.PlotCurveItem(trace.x, trace.y, pen=item.opts["pen"], antialias=True)
        plot.addItem(moving)
    plot.show()
    return plot, moving, curves[-1]


def timed(app, step):
    """The processor time of each step with its painting, in milliseconds."""
    times = []
    for turn in range(TURNS):
        began = time.thread_time()
        step(1 if turn < TURNS // 2 else -1, turn)
        app.processEvents()
        times.append(1000 * (time.thread_time() - began))
    return times


def main():
    app = QApplication([])
    apply_theme("light")
    with tempfile.TemporaryDirectory() as folder:
        window = MainWindow(QSettings(str(Path(folder) / "s.ini"), QSettings.Format.IniFormat))
        window.resize(1366, 740)
        window.show()
        fit = fit_case(CASES["aguascalientes-1990-active-men"])
        window.session.keep(fit.series, fit.recipe)
        settle(app, window.session)
        window.workspace.open_tab("what-if")
        settle(app, window.session)
        page = window.workspace.page("what-if")
        plot, moving, trace = bare_plot(page)
        plot.move(window.frameGeometry().right() + 10, 0)
        ours, free, still = [], [], []

        def redraw(sign, turn):
            moving.setData(trace.x, trace.y * (1 + 0.005 * min(turn + 1, TURNS - turn - 1)))

        for _ in range(ROUNDS):
            ours += timed(app, lambda sign, turn: page.spins["K"].stepBy(sign))
            settle(app, window.session)
            plot.enableAutoRange()
            free += timed(app, redraw)
            plot.disableAutoRange()
            still += timed(app, redraw)
        turn = statistics.median(ours)
        print(f"a turn: {turn:.2f} ms")
        for name, times in (("axes following", free), ("axes fixed", still)):
            bare = statistics.median(times)
            print(f"bare, {name}: {bare:.2f} ms, ratio {turn / bare:.2f}")
        window.session.history.stack.setClean()
        window.close()


if __name__ == "__main__":
    main()
