"""Gather the English of `tr()` and `Term()` into the .ts files, and compile them.

Run it, translate what is new in `pyside6-linguist`, and run it again.
"""

import subprocess
import sysconfig
from pathlib import Path

from gmdesk.text.translation import LANGUAGES, source_file

PACKAGE = Path(__file__).resolve().parents[1] / "gmdesk"
SCRIPTS = Path(sysconfig.get_path("scripts"))


def main() -> None:
    sources = sorted(PACKAGE.rglob("*.py"))
    options = ["-tr-function-alias", "tr+=Term", "-locations", "none", "-no-obsolete"]
    for language in LANGUAGES.keys() - {"en"}:
        target = source_file(language)
        update = [SCRIPTS / "pyside6-lupdate", *options, "-target-language", language, *sources]
        subprocess.run([*update, "-ts", target], check=True)
        subprocess.run([SCRIPTS / "pyside6-lrelease", "-nounfinished", target], check=True)


if __name__ == "__main__":
    main()
