# PyInstaller's recipe for the one-folder application. Run it through build.py.
import re
import shutil
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_submodules

sys.path.insert(0, SPECPATH)
from notices import write_notices

from gmdesk.text.translation import LANGUAGES
from gmdesk.version import VERSION

ROOT = Path(SPECPATH).parent
BUILD = ROOT / "build"
UNUSED_MODULES = [
    *(f"PySide6.Qt{name}" for name in "Network Qml Quick Sql Xml Test UiTools DBus".split()),
    *"pyqtgraph.opengl pyqtgraph.examples matplotlib PIL tkinter ssl _ssl readline".split(),
    *"pytest _pytest hypothesis mypy setuptools pygments rich".split(),
]
UNUSED_FILES = re.compile(
    r"Qt6?(Qml|Quick|Pdf|Network|VirtualKeyboard|EglF|WlShell)|opengl32sw|pyqtgraph/colors/maps"
    r"|plugins/(egldevice|generic|network|tls|xcbgl|wayland-graphics)"
    r"|q(gif|jpeg|pdf|tga|tiff|wbmp|webp|eglfs|linuxfb|minimal|vnc|vkkhr|gtk3|tvirtualkeyboard)"
    rf"|PySide6/(Qt/)?translations/(?!qtbase_({'|'.join(LANGUAGES)})\.qm)"
)


def wanted(entry):
    return not UNUSED_FILES.search(entry[0].replace("\\", "/"))


def only_needed(binaries):
    """Drop the Linux system libraries that came only with a plugin that was dropped."""
    from PyInstaller.depend.bindepend import get_imports

    system = {name for name, source, _ in binaries if source.startswith(("/lib", "/usr/lib"))}
    system = {name for name in system if "/" not in name and not name.startswith("libpython")}
    roots = [source for name, source, kind in binaries if name not in system and kind != "SYMLINK"]
    needed = {Path(name).name for source in roots for name, _ in get_imports(source)}
    return [entry for entry in binaries if entry[0] not in system - needed]


found = Analysis(
    [str(Path(SPECPATH, "entry.py"))],
    pathex=[str(ROOT)],
    datas=[(str(ROOT / "resources"), "gmdesk/bundled"), (str(ROOT / "docs"), "gmdesk/bundled/docs")],
    hiddenimports=collect_submodules("gmdesk"),
    excludes=UNUSED_MODULES,
)
binaries = [entry for entry in found.binaries if wanted(entry)]
if sys.platform == "linux":
    binaries = only_needed(binaries)
datas = [entry for entry in found.datas if wanted(entry) and "__pycache__" not in entry[0]]
notices = BUILD / "THIRD-PARTY-NOTICES.txt"
write_notices(notices, [entry[0] for entry in found.pure], [entry[1] for entry in binaries])
if sys.platform == "darwin":
    datas.append((notices.name, str(notices), "DATA"))

# On Windows a program either has a console or has none, so there is one of each.
programs = {"win32": {"gmdesk-window": False, "gmdesk": True}, "darwin": {"gmdesk": False}}
icon = {"win32": str(BUILD / "gmdesk.ico"), "darwin": str(BUILD / "gmdesk.icns")}.get(sys.platform)
code = PYZ(found.pure)
folder = COLLECT(
    *(
        EXE(code, found.scripts, exclude_binaries=True, name=name, console=console, icon=icon)
        for name, console in programs.get(sys.platform, {"gmdesk": True}).items()
    ),
    binaries,
    datas,
    name="gmdesk",
)
shutil.copy(notices, Path(DISTPATH, "gmdesk"))
if sys.platform == "darwin":
    project = {"CFBundleTypeName": "gmdesk project", "CFBundleTypeExtensions": ["gmdesk"]}
    BUNDLE(
        folder,
        name="gmdesk.app",
        icon=icon,
        version=VERSION,
        bundle_identifier="gmdesk",
        info_plist={
            "CFBundleDocumentTypes": [{**project, "CFBundleTypeRole": "Editor"}],
            "CFBundleLocalizations": list(LANGUAGES),
        },
    )
