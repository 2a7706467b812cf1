import gc

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, QSettings, QStandardPaths
from PySide6.QtWidgets import QFileDialog

from gmdesk.text import numbers, translation
from gmdesk.ui.shell.window import MainWindow
from gmdesk.ui.state import pacing
from tests.ui.desk import Desk
from tests.ui.fonts import provide_fonts


@pytest.fixture
def desk(qtbot, tmp_path, monkeypatch):
    """The real window, in English with a decimal point, with settings of its own."""
    monkeypatch.setattr(
        QStandardPaths, "writableLocation", lambda kind: str(tmp_path / "home" / kind.name)
    )
    settings = QSettings(str(tmp_path / "settings.ini"), QSettings.Format.IniFormat)
    for name, value in {"language": "en", "decimal": "point", "theme": "light"}.items():
        settings.setValue(f"view/{name}", value)
    provide_fonts()
    pacing.share_interpreter()
    window = MainWindow(settings)
    desk = Desk(window, qtbot, tmp_path)
    for ask in ("getSaveFileName", "getOpenFileName"):
        monkeypatch.setattr(QFileDialog, ask, lambda *a, **k: (str(desk.dialog_answer), ""))
    crashes = []
    window.session.jobs.crashed.connect(crashes.append)
    window.showNormal()
    window.resize(1366, 700)
    window.activateWindow()
    qtbot.waitExposed(window)
    yield desk
    window.session.jobs.close()
    window.hide()
    window.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    qtbot.wait(1)
    gc.enable()  # for the tests that have no event loop
    translation.install("en")
    vars(numbers.marks).update(vars(numbers.Marks()))
    if crashes:
        raise crashes[0]
