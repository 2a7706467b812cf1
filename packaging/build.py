"""Build the self-contained application and this platform's packages into dist/.

python packaging/build.py
"""

import os
import platform
import shutil
import subprocess
import sys
import tarfile
from collections.abc import Sequence
from importlib import metadata
from pathlib import Path

import bootstrap
from bootstrap import ROOT, run

HERE, BUILD, DIST = ROOT / "packaging", ROOT / "build", ROOT / "dist"
FOLDER = DIST / "gmdesk"
ICON = ROOT / "resources" / "icons" / "gmdesk.svg"


def draw_icons() -> None:
    from PySide6.QtCore import QSize
    from PySide6.QtGui import QImageReader

    for suffix, size in (("png", 256), ("ico", 256), ("icns", 512)):
        reader = QImageReader(str(ICON))
        reader.setScaledSize(QSize(size, size))
        if not reader.read().save(str(BUILD / f"gmdesk.{suffix}")):
            sys.exit(f"Could not draw the .{suffix} icon.")


def linux_packages(version: str) -> None:
    with tarfile.open(DIST / f"gmdesk-{version}-linux-{platform.machine()}.tar.gz", "w:gz") as tar:
        tar.add(FOLDER, "gmdesk")
    if not shutil.which("dpkg-deb"):
        print("No dpkg-deb here, so no .deb was made.")
        return
    tree = BUILD / "deb"
    shutil.rmtree(tree, ignore_errors=True)
    shutil.copytree(FOLDER, tree / "opt/gmdesk", symlinks=True)
    for source, target in (
        (HERE / "linux/gmdesk.desktop", "applications/gmdesk.desktop"),
        (HERE / "linux/gmdesk.xml", "mime/packages/gmdesk.xml"),
        (ICON, "icons/hicolor/scalable/apps/gmdesk.svg"),
        (BUILD / "gmdesk.png", "icons/hicolor/256x256/apps/gmdesk.png"),
        (ROOT / "LICENSE", "doc/gmdesk/copyright"),
    ):
        (tree / "usr/share" / target).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, tree / "usr/share" / target)
    (tree / "usr/bin").mkdir()
    (tree / "usr/bin/gmdesk").symlink_to("/opt/gmdesk/gmdesk")
    architecture = subprocess.check_output(["dpkg", "--print-architecture"], text=True).strip()
    control = (HERE / "linux/control").read_text(encoding="utf-8")
    (tree / "DEBIAN").mkdir()
    (tree / "DEBIAN/control").write_text(
        control.format(
            version=version,
            architecture=architecture,
            glibc=platform.libc_ver()[1],
            size=sum(path.lstat().st_size for path in tree.rglob("*")) // 1024,
        ),
        encoding="utf-8",
    )
    target = DIST / f"gmdesk_{version}_{architecture}.deb"
    run("dpkg-deb", "--root-owner-group", "-Zxz", "-z3", "--build", tree, target)


def own_search_path(path: str, roots: Sequence[str]) -> str:
    """The folders of a PATH that lie under `roots`.

    PyInstaller takes each DLL from the first folder of the PATH that has one of that name, which
    may be another program's.
    """
    folders = filter(None, path.split(os.pathsep))
    return os.pathsep.join(one for one in folders if any(map(Path(one).is_relative_to, roots)))


def remove_foreign_icu(folder: Path) -> None:
    """Qt uses the ICU that is part of Windows. Another, such as conda's, stops it from loading."""
    for file in list(folder.rglob("*")):
        if file.name.lower().startswith("icu") and file.suffix.lower() == ".dll":
            theirs = metadata.files("PySide6-Essentials") or ()
            if not any(Path(one) == Path(*file.parts[-2:]) for one in theirs):
                print(f"Left out {file.name}, which is not Qt's.")
                file.unlink()


def freeze() -> None:
    before = os.environ.get("PATH", "")
    if sys.platform == "win32":
        roots = os.environ["SYSTEMROOT"], sys.prefix, sys.base_prefix
        os.environ["PATH"] = own_search_path(before, roots)
    run(sys.executable, "-m", "PyInstaller", "-y", "--log-level=WARN", HERE / "gmdesk.spec")
    os.environ["PATH"] = before


def windows_packages(version: str) -> None:
    remove_foreign_icu(FOLDER)
    shutil.make_archive(str(DIST / f"gmdesk-{version}-windows"), "zip", DIST, "gmdesk")
    usual = Path(os.environ.get("PROGRAMFILES(X86)", "")) / "NSIS"
    if not (compiler := shutil.which("makensis") or shutil.which("makensis", path=usual)):
        print("No makensis here, so no installer was made. Install NSIS and build again.")
        return
    defined = {
        "VERSION": version,
        "FOLDER": FOLDER,
        "ICON": BUILD / "gmdesk.ico",
        "OUTPUT": DIST / f"gmdesk-{version}-setup.exe",
    }
    run(compiler, "-V2", *(f"-D{k}={v}" for k, v in defined.items()), HERE / "windows/gmdesk.nsi")


def macos_packages(version: str) -> None:
    target = DIST / f"gmdesk-{version}-macos-{platform.machine()}.zip"
    run("ditto", "-c", "-k", "--keepParent", DIST / "gmdesk.app", target)


def main() -> None:
    if Path(sys.prefix).resolve() != bootstrap.VENV.resolve():
        bootstrap.main(["install", "package"])
        run(bootstrap.PYTHON, __file__)
        return
    from gmdesk.version import VERSION

    os.umask(0o022)
    BUILD.mkdir(exist_ok=True)
    draw_icons()
    freeze()
    packages = {"win32": windows_packages, "darwin": macos_packages}
    packages.get(sys.platform, linux_packages)(VERSION)
    for path in sorted(DIST.iterdir()):
        if path.is_file():
            print(f"{path.name}: {path.stat().st_size / 1e6:.0f} MB")


if __name__ == "__main__":
    main()
