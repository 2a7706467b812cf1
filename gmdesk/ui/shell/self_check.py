"""The window working through its main job unattended, to test an installed copy.

`packaging/smoke.py` starts it by naming a folder in GMDESK_SELF_CHECK.
"""

import json
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QEventLoop, QSettings, QTimer
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QDialogButtonBox

from gmdesk.core.fitting.examples import examples, tasks
from gmdesk.core.fitting.recipe import Recipe
from gmdesk.core.fitting.single import fit_series
from gmdesk.resources import DOCS
from gmdesk.ui.manual.search import search
from gmdesk.ui.plots.figure import Figure, picture
from gmdesk.ui.shell.window import MainWindow


def settle(window: MainWindow) -> None:
    """Run the event loop until no job is left."""
    loop, quiet = QEventLoop(), 0
    while quiet < 3:
        QTimer.singleShot(20, loop.quit)
        loop.exec()
        quiet = 0 if window.session.jobs.busy() else quiet + 1


def _manual_works(window: MainWindow) -> bool:
    """Its text, its search and its picture, in the window's language."""
    window.show_manual("tab:start")
    manual = window.menus.help
    assert manual is not None
    found = search(manual.pages.values(), "PROYECCION")
    drawn = not QImage(str(DOCS / "guide" / "es" / "window.png")).isNull()
    return bool(found) and drawn and "Abrir" in manual.text.toPlainText()


def self_check(folder: Path, paths: Sequence[str]) -> int:
    settings = QSettings(str(folder / "settings.ini"), QSettings.Format.IniFormat)
    settings.setValue("view/language", "es")
    window = MainWindow(settings)
    crashes: list[Exception] = []
    window.session.jobs.crashed.connect(crashes.append)
    window.show()
    window.open_paths(paths)
    settle(window)
    plot = window.workspace.plot
    pictures = [picture(plot, suffix, Figure()) for suffix in (".png", ".svg", ".pdf")]
    for key in window.workspace.offered:
        window.workspace.open_tab(key)
        settle(window)
    window.workspace.open_tab("fit")
    window.exporter.export(str(folder / "window.xlsx"), window.exported)
    settle(window)
    rates = next(e.series for e in examples() if e.recipe.law == "relational-gompertz")
    cancel = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    report = {
        "a real window": QApplication.platformName() not in ("offscreen", "minimal"),
        "the file is fitted": window.session.fit is not None,
        "every tab works": not crashes,
        "plots save": all(pictures),
        "the icon": not window.windowIcon().pixmap(32).isNull(),
        "Spanish": window.menus.actions()[0].text() == "&Archivo",
        "Qt's own Spanish": cancel.buttons()[0].text().endswith("Cancelar"),
        "examples and standards": fit_series(rates, Recipe("relational-gompertz")).converged,
        "the tasks' tables": all(task.rows for task in tasks()),
        "the manual": _manual_works(window),
    }
    window.session.jobs.close()
    (folder / "report.json").write_text(json.dumps(report), encoding="utf-8")
    return 0
