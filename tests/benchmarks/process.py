"""What a whole Python process costs."""

import compileall
import functools
import os
import subprocess
import sys
from pathlib import Path

import gmdesk


@functools.cache
def _compiled():
    """As an installed program is."""
    return compileall.compile_dir(Path(gmdesk.__file__).parent, quiet=1)


def cost(*arguments, repeats=3, output=os.devnull):
    """The CPU seconds and the peak bytes of the quickest run. Some series may be refused."""
    assert _compiled()
    costs = []
    for _ in range(repeats):
        with open(output, "wb") as out:
            command = [sys.executable, *map(str, arguments)]
            process = subprocess.Popen(command, stdout=out, stderr=subprocess.PIPE)
        said = process.stderr.read()
        _, status, used = os.wait4(process.pid, 0)
        assert os.waitstatus_to_exitcode(status) in (0, 1), said
        assert b"Traceback" not in said, said
        costs.append((used.ru_utime + used.ru_stime, used.ru_maxrss * 1024))
    return min(costs)
