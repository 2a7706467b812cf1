"""The system libraries that Qt needs on Linux. Standard library only: the set-up script uses it.

Qt blames libxcb-cursor whichever is missing, and aborts, so they are checked before it loads.
"""

import ctypes
import os
import shutil
import sys

# Each library with its package for apt, dnf and pacman.
_ALWAYS = {
    "libEGL.so.1": ("libegl1", "libglvnd-egl", "libglvnd"),
    "libGL.so.1": ("libgl1", "libglvnd-glx", "libglvnd"),
    "libX11.so.6": ("libx11-6", "libX11", "libx11"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus-libs", "dbus"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig", "fontconfig"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2", "glib2"),
    "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon", "libxkbcommon"),
    "libzstd.so.1": ("libzstd1", "libzstd", "zstd"),
}
_FOR_X11 = {
    "libX11-xcb.so.1": ("libx11-xcb1", "libX11-xcb", "libx11"),
    "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor", "xcb-util-cursor"),
    "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm", "xcb-util-wm"),
    "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image", "xcb-util-image"),
    "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms", "xcb-util-keysyms"),
    "libxcb-randr.so.0": ("libxcb-randr0", "libxcb", "libxcb"),
    "libxcb-render.so.0": ("libxcb-render0", "libxcb", "libxcb"),
    "libxcb-render-util.so.0": (
        "libxcb-render-util0",
        "xcb-util-renderutil",
        "xcb-util-renderutil",
    ),
    "libxcb-shape.so.0": ("libxcb-shape0", "libxcb", "libxcb"),
    "libxcb-shm.so.0": ("libxcb-shm0", "libxcb", "libxcb"),
    "libxcb-sync.so.1": ("libxcb-sync1", "libxcb", "libxcb"),
    "libxcb-util.so.1": ("libxcb-util1", "xcb-util", "xcb-util"),
    "libxcb-xfixes.so.0": ("libxcb-xfixes0", "libxcb", "libxcb"),
    "libxcb-xkb.so.1": ("libxcb-xkb1", "libxcb", "libxcb"),
    "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11", "libxkbcommon-x11"),
}
_MANAGERS = ("apt-get install -y", "dnf install -y", "pacman -S --needed --noconfirm")


def missing_libraries(*, x11: bool = True) -> list[str]:
    if not sys.platform.startswith("linux"):
        return []
    return [name for name in (_ALWAYS | _FOR_X11 if x11 else _ALWAYS) if not _loads(name)]


def install_command(libraries: list[str]) -> list[str]:
    """What root must run to get these; empty where the package manager is not one we know."""
    for index, manager in enumerate(_MANAGERS):
        if shutil.which(manager.split()[0]):
            return manager.split() + sorted({(_ALWAYS | _FOR_X11)[n][index] for n in libraries})
    return []


def advice(libraries: list[str]) -> str:
    text = f"gmdesk needs system libraries that are missing: {', '.join(libraries)}."
    command = install_command(libraries)
    return f"{text}\nInstall them with:\n\n    sudo {' '.join(command)}\n" if command else text


def obstacle() -> str:
    """Why no window can open here, or nothing."""
    if not sys.platform.startswith("linux"):
        return ""
    wayland = "wayland" if os.environ.get("WAYLAND_DISPLAY") else "xcb"
    x11 = (os.environ.get("QT_QPA_PLATFORM") or wayland) == "xcb"
    if libraries := missing_libraries(x11=x11):
        return advice(libraries)
    if x11 and not os.environ.get("DISPLAY"):
        return "There is no screen to open the window on. For the command line: gmdesk --help"
    return ""


def _loads(name: str) -> bool:
    try:
        ctypes.CDLL(name)
    except OSError:
        return False
    return True
