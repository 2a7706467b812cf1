"""Do the main job with an installed gmdesk, outside the checkout and with no Python on the path.

python packaging/smoke.py PROGRAM [WINDOWED PROGRAM]

It needs the standard library only, and a screen (on a server, run it under Xvfb with -noreset).
"""

import json
import math
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from xml.etree import ElementTree

# Nájera Campos (1994), active men in Aguascalientes in 1990, and her parameters by groups.
LABELS = ["12-14", *(f"{age}-{age + 4}" for age in range(15, 65, 5)), "65 y más"]
COUNTS = [3802, 23470, 26061, 24011, 20467, 17023, 12889, 10435, 7165, 5432, 3875, 5503]
PUBLISHED = {"K": 122694.8, "a": 1.025032, "b": 0.043717, "d": 0.562393}


def require(condition: object, what: str) -> None:
    print(f"{'ok' if condition else 'FAILED'}: {what}")
    if not condition:
        sys.exit(1)


def numbers_in(workbook: Path) -> list[float]:
    with zipfile.ZipFile(workbook) as parts:
        require(any("charts/chart" in name for name in parts.namelist()), "a native chart")
        return [
            float(text)
            for name in parts.namelist()
            if name.startswith("xl/worksheets/sheet")
            for cell in ElementTree.fromstring(parts.read(name)).iterfind(".//{*}c")
            if cell.get("t") is None and (text := cell.findtext("{*}v"))
        ]


def main(console: str, windowed: str, folder: Path) -> None:
    table = folder / "población.csv"
    rows = zip(["Edad", *LABELS], ["Hombres", *COUNTS], strict=True)
    table.write_text("".join(f"{label},{count}\n" for label, count in rows), encoding="utf-8")
    kept = {k: v for k, v in os.environ.items() if not k.startswith(("PYTHON", "QT_QPA_PLATFORM"))}
    environment = {**kept, "PATH": str(folder), "GMDESK_SELF_CHECK": str(folder)}

    def call(*command: object) -> bytes:
        words = [str(word) for word in command]
        return subprocess.check_output(words, cwd=folder, env=environment, timeout=180)

    fit = (console, "fit", table, "--law", "makeham", "--cumulate")
    found = json.loads(call(*fit, "--estimator", "groups", "--json"))[0]["parameters"]
    agree = all(math.isclose(found[key], PUBLISHED[key], rel_tol=1e-4) for key in PUBLISHED)
    require(agree, "the command line gives the published parameters")
    call(*fit, "--single-ages", "--interval", "0.95", "--out", "command.xlsx")
    require(numbers_in(folder / "command.xlsx"), "the command line exports")

    call(windowed, folder / "command.xlsx")
    require((folder / "report.json").exists(), "the window opens an Excel workbook")
    call(windowed, table)
    report = json.loads((folder / "report.json").read_text(encoding="utf-8"))
    for what, passed in report.items():
        require(passed, what)
    scale = json.loads(call(console, "fit", table, "--json"))[0]["parameters"]["K"]
    exported = numbers_in(folder / "window.xlsx")
    require(
        any(math.isclose(n, scale, rel_tol=1e-9) for n in exported), "the window exports its fit"
    )


if __name__ == "__main__":
    programs = [os.path.abspath(name) for name in sys.argv[1:]]
    with tempfile.TemporaryDirectory() as scratch:
        main(programs[0], programs[-1], Path(scratch))
