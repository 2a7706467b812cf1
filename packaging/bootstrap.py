"""Install gmdesk into .venv beside this checkout's code, then open the window or run the tests.

python packaging/bootstrap.py [FILE]
python packaging/bootstrap.py test [PYTEST OPTIONS]
python packaging/bootstrap.py install [EXTRA]...      only install
python packaging/bootstrap.py libraries               only Linux's system libraries, as root
"""

import hashlib
import importlib.util
import os
import runpy
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def run(*command: object) -> None:
    if code := subprocess.call([str(word) for word in command], cwd=ROOT):
        sys.exit(code)


def system_libraries(*, x11: bool) -> None:
    """Install them as root; otherwise stop with the line that would."""
    system = runpy.run_path(str(ROOT / "gmdesk" / "system.py"))
    if not (missing := system["missing_libraries"](x11=x11)):
        return
    command = system["install_command"](missing)
    if not command or os.geteuid() != 0:
        sys.exit(system["advice"](missing))
    if command[0] == "apt-get":
        os.environ["DEBIAN_FRONTEND"] = "noninteractive"
        run("apt-get", "update", "-qq")
    run(*command)


def environment(extras: "list[str]") -> None:
    """Nothing is fetched when it is up to date, so that later starts need no network."""
    if not PYTHON.exists():
        if importlib.util.find_spec("ensurepip") is None:
            sys.exit(
                "Python's venv is missing. Install it with:\n\n    sudo apt install python3-venv"
            )
        run(sys.executable, "-m", "venv", VENV)
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamps = [VENV / f"installed-{name}" for name in ("gmdesk", *extras)]
    if not all(stamp.exists() and stamp.read_text() == wanted for stamp in stamps):
        print("Installing gmdesk and its libraries. This takes a minute or two.", flush=True)
        target = f".[{','.join(extras)}]" if extras else "."
        run(PYTHON, "-m", "pip", "install", "--quiet", "--editable", target)
        for stamp in stamps:
            stamp.write_text(wanted)


def main(arguments: "list[str]") -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("gmdesk needs Python 3.11 or later.")
    if arguments[:1] == ["test"]:
        system_libraries(x11=False)
        environment(["test"])
        run(PYTHON, "-m", "pytest", "-q", "-n", "auto", "--maxprocesses", 4, *arguments[1:])
    elif arguments == ["libraries"]:
        system_libraries(x11=True)
    elif arguments[:1] == ["install"]:
        system_libraries(x11=True)
        environment(arguments[1:])
    else:
        system_libraries(x11=True)
        environment([])
        return subprocess.call([str(PYTHON), "-m", "gmdesk", *arguments])
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
