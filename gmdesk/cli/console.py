"""Output that survives a narrow encoding, a closed pipe and a program with no console."""

import contextlib
import errno
import os
import re
import sys
from collections.abc import Iterable, Mapping, Sequence
from typing import TextIO

from gmdesk.core.messages import Refusal
from gmdesk.text.words import tr

_MOST_LINES = 20
_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")
_STAND_INS = {"−": "-", "–": "-", "·": "*", "²": "2", "\xa0": " ", "…": "...", "μ": "mu"}


def show(lines: Iterable[str]) -> None:
    """Write to standard output. A reader that has stopped listening is no fault."""
    try:
        _write(sys.stdout, lines)
    except OSError as error:
        _silence(sys.stdout)
        if error.errno not in (errno.EPIPE, errno.EINVAL, errno.EBADF):  # EINVAL is Windows's
            raise Refusal("cli.no-output", reason=error.strerror or "") from error


def tell(text: str) -> None:
    """Write to standard error."""
    try:
        _write(sys.stderr, [f"gmdesk: {text}"])
    except OSError:
        _silence(sys.stderr)


def tell_some(lines: Sequence[str]) -> None:
    for line in lines[:_MOST_LINES]:
        tell(line)
    if len(lines) > _MOST_LINES:
        tell(tr("… and {count} more.", count=len(lines) - _MOST_LINES))


def about(concerned: Mapping[str, Sequence[str]]) -> list[str]:
    """Each remark once, with the first series that it concerns and how many more."""
    lines = []
    for words, names in concerned.items():
        others = len(names) - 1
        who = tr("{name} and {count} more", name=names[0], count=others) if others else names[0]
        lines.append(f"{who}: {words}")
    return lines


def _write(stream: TextIO | None, lines: Iterable[str]) -> None:
    if stream is None or stream.closed:
        return
    for line in lines:
        stream.write(_encodable(_CONTROLS.sub(" ", line), stream.encoding or "utf-8") + "\n")
    stream.flush()


def _encodable(text: str, encoding: str) -> str:
    if text.isascii():
        return text
    fitted = (c if c.encode(encoding, "ignore") else _STAND_INS.get(c, "?") for c in text)
    return "".join(fitted)


def _silence(stream: TextIO) -> None:
    """Python flushes once more as it exits, and would complain."""
    with contextlib.suppress(OSError, ValueError), open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())
