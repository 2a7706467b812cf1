"""The program: a command if one is named, and otherwise the window."""

import atexit
import gc
import os
import re
import sys

_BETWEEN_COLLECTIONS = 1_000_000
"""New objects. Most of a command's live to its end, and would be looked over again and again."""


def _names_a_command(word: str) -> bool:
    """The commands are looked up only for a bare word, so that a file's window starts fast."""
    if not re.fullmatch("[a-z-]+", word):
        return False
    from gmdesk.analyses.registry import ANALYSES

    return word in ("series", *(analysis.command for analysis in ANALYSES.values()))


def main() -> int:
    # Our matrices are small: more threads gain nothing, and spin on the core that the window needs.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # macOS may add a process number to the arguments of an application that it starts.
    arguments = [argument for argument in sys.argv[1:] if not argument.startswith("-psn_")]
    if any(a.startswith("-") for a in arguments) or any(map(_names_a_command, arguments[:1])):
        gc.set_threshold(_BETWEEN_COLLECTIONS)
        from gmdesk import cli

        atexit.register(gc.freeze)  # or Python searches all that is left for garbage as it ends
        return cli.main(arguments)

    from gmdesk.system import obstacle

    if reason := obstacle():
        print(reason, file=sys.stderr)
        return 2

    from gmdesk.ui.shell.app import run

    return run(arguments)


if __name__ == "__main__":
    sys.exit(main())
