"""How long the window takes to appear, against an empty PySide6 and pyqtgraph window.

python -m tests.benchmarks.bench_start [PROGRAM]

Each is started afresh, in turns, and timed until its window is on the screen. It needs an X
display (Xvfb with -noreset) and xdotool. PROGRAM is an installed gmdesk; by default this one.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time

EMPTY = """
from PySide6.QtWidgets import QApplication, QMainWindow
import pyqtgraph
app = QApplication([])
window = QMainWindow(windowTitle="empty")
window.setCentralWidget(pyqtgraph.PlotWidget())
window.resize(1366, 768)
window.show()
app.exec()
"""


def until_shown(command, title, home):
    environment = {**os.environ, "QT_QPA_PLATFORM": "xcb"}
    environment.update(XDG_CONFIG_HOME=home, XDG_DATA_HOME=home, PYTHONPYCACHEPREFIX=home)
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program is compiled
    began = time.perf_counter()
    with subprocess.Popen(command, env=environment) as program:
        find = ["xdotool", "search", "--onlyvisible", "--name", f"^{title}$"]
        while subprocess.run(find, capture_output=True).returncode:
            assert program.poll() is None
            time.sleep(0.005)
        taken = time.perf_counter() - began
        program.kill()
    time.sleep(0.2)
    return taken


def main(*program):
    ours, peer = list(program) or [sys.executable, "-m", "gmdesk"], [sys.executable, "-c", EMPTY]
    with tempfile.TemporaryDirectory() as home:
        runs = [
            (until_shown(ours, "gmdesk", home), until_shown(peer, "empty", home)) for _ in range(11)
        ]
    mine, empty = (statistics.median(times) for times in zip(*runs, strict=True))
    print(f"gmdesk {mine:.2f} s, empty window {empty:.2f} s: {mine / empty:.2f} times (limit 1.5)")


if __name__ == "__main__":
    main(*sys.argv[1:])
