"""The Windows packages, as far as they can be tried elsewhere."""

import importlib
import os
import shutil
import subprocess
import tomllib
from pathlib import Path

import pytest
from packaging.requirements import Requirement

ROOT = Path(__file__).parents[1]


@pytest.fixture
def build(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "packaging")
    spec = importlib.util.spec_from_file_location("building", ROOT / "packaging/build.py")
    spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
    return module


def test_qt_stays_at_a_version_that_runs_on_windows_10():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    (qt,) = (Requirement(one) for one in project["dependencies"] if one.startswith("PySide6"))
    assert "6.12.9" in qt.specifier and "6.13.0" not in qt.specifier


def test_no_foreign_library_is_sought_or_kept(build, tmp_path, monkeypatch):
    system, conda = str(tmp_path / "Windows" / "System32"), str(tmp_path / "conda" / "bin")
    path = os.pathsep.join([conda, "", system])
    assert build.own_search_path(path, [str(tmp_path / "Windows")]) == system
    (tmp_path / "_internal/PySide6").mkdir(parents=True)
    for name in ("icuuc.dll", "ICUDT73.DLL", "PySide6/icuin.dll", "PySide6/Qt6Core.dll"):
        (tmp_path / "_internal" / name).touch()
    monkeypatch.setattr(build.metadata, "files", lambda name: ["PySide6/icuin.dll"])
    build.remove_foreign_icu(tmp_path)
    assert {file.name for file in tmp_path.rglob("*.*")} == {"icuin.dll", "Qt6Core.dll"}


@pytest.mark.skipif(not shutil.which("makensis"), reason="needs NSIS")
def test_the_installer_keeps_its_spanish_where_scripts_are_read_as_ansi(build, qapp, tmp_path):
    build.BUILD = tmp_path
    build.draw_icons()
    script, folder, output = tmp_path / "gmdesk.nsi", tmp_path / "program", tmp_path / "made.exe"
    written = (ROOT / "packaging/windows/gmdesk.nsi").read_bytes()
    script.write_bytes(written.replace(b"SetCompressor /SOLID lzma", b"SetCompress off"))
    folder.mkdir()
    (folder / "gmdesk.exe").touch()
    defined = {"VERSION": 1, "FOLDER": folder, "ICON": tmp_path / "gmdesk.ico", "OUTPUT": output}
    options = ["-V2", "-WX", "-INPUTCHARSET", "CP1252", *(f"-D{k}={v}" for k, v in defined.items())]
    subprocess.run(["makensis", *options, script], check=True)
    for words in ("está abierto. Ciérrelo", "versión 1809", "17763"):
        assert words.encode("utf-16-le") in output.read_bytes()
