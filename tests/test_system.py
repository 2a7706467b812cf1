import sys

import pytest

from gmdesk import system

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux needs system libraries")


@pytest.mark.parametrize(
    ("manager", "line"),
    [
        ("apt-get", "sudo apt-get install -y libxcb-icccm4 libxcb-keysyms1"),
        ("dnf", "sudo dnf install -y xcb-util-keysyms xcb-util-wm"),
    ],
)
def test_missing_libraries_are_named_with_the_line_that_installs_them(monkeypatch, manager, line):
    monkeypatch.setattr(
        system, "_loads", lambda name: "icccm" not in name and "keysyms" not in name
    )
    monkeypatch.setattr(system.shutil, "which", lambda name: name == manager)
    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
    assert line in system.obstacle()
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    assert system.obstacle() == ""


def test_no_screen_is_said_plainly(monkeypatch):
    monkeypatch.setattr(system, "_loads", lambda name: True)
    for name in ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)
    assert "no screen" in system.obstacle()
