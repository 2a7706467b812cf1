"""The licences of everything that a frozen build carries."""

import platform
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

HERE = Path(__file__).resolve().parent
QT = """Qt and Qt for Python (PySide6, shiboken6), by The Qt Company and contributors, are used
under the GNU Lesser General Public License, version 3, which follows with the GPL.
They are unmodified shared libraries in the PySide6 and shiboken6 folders, which you may replace.
Their source is at https://code.qt.io, and the third-party code within Qt (ICU, HarfBuzz, PCRE2
and others) is listed with its licences at https://doc.qt.io/qt-6/licenses-used-in-qt.html."""


def _text(path: object) -> str:
    return Path(str(path)).read_text(encoding="utf-8", errors="replace")


def _python_packages(modules: Iterable[str]) -> dict[str, str]:
    owners = metadata.packages_distributions()
    names = {name for module in modules for name in owners.get(module.split(".")[0], ())}
    found = {}
    for name in sorted((names | {"pyinstaller"}) - {"gmdesk"}, key=str.lower):
        package = metadata.distribution(name)
        texts = [
            _text(file.locate())
            for file in package.files or ()
            if file.parts[0].endswith("-info")
            and file.name.upper().startswith(("LICEN", "COPYING"))
        ]
        declared = package.metadata.get("License-Expression") or package.metadata.get("License", "")
        found[f"{name} {package.version}"] = "\n\n".join(texts) or declared
    return found


def _system_libraries(binaries: Iterable[str]) -> dict[str, str]:
    """On Debian and Ubuntu, the copyright file of each package that a library was copied from."""
    if not shutil.which("dpkg"):
        return {}
    patterns = [
        f"*/{Path(p).resolve().name}" for p in binaries if p.startswith(("/lib", "/usr/lib"))
    ]
    listed = subprocess.run(["dpkg", "-S", *patterns], capture_output=True, text=True).stdout
    names = sorted({line.split(":")[0] for line in listed.splitlines()})
    files = {name: Path("/usr/share/doc", name, "copyright") for name in names}
    return {name: _text(file) for name, file in files.items() if file.exists()}


def write_notices(target: Path, modules: Iterable[str], binaries: Iterable[str]) -> None:
    folders = (sysconfig.get_path("stdlib"), sys.base_prefix)
    python = [file for folder in folders if (file := Path(folder, "LICENSE.txt")).exists()]
    parts = {
        "gmdesk": _text(HERE.parent / "LICENSE"),
        "Qt": "\n\n".join([QT, *map(_text, sorted((HERE / "licences").iterdir(), reverse=True))]),
        f"Python {platform.python_version()}": _text(python[0]) if python else "PSF-2.0",
        **_python_packages(modules),
        **_system_libraries(binaries),
    }
    rule = "=" * 79
    text = "".join(f"{rule}\n{name}\n{rule}\n\n{body}\n\n" for name, body in parts.items())
    target.write_text(text, encoding="utf-8")
