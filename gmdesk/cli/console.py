"""Output that survives a narrow encoding, a closed pipe and a program with no console."""

import contextlib
import errno
import os
import re
import sys
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TextIO

from gmdesk.core.messages import Refusal
from gmdesk.core.progress import Progress, silent
from gmdesk.text.words import tr

_MOST_LINES = 20
_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")
_STAND_INS = {"−": "-", "–": "-", "·": "*", "²": "2", "\xa0": " ", "…": "...", "μ": "mu"}
_PATIENCE = 2.0  # seconds


class _Gauge:
    """A percentage on the terminal's last line, once the work has proved long. It never falls."""

    def __init__(self) -> None:
        self.began, self.percent, self.shown = 0.0, -1, ""

    def __call__(self, fraction: float) -> None:
        if int(100 * fraction) > self.percent and time.monotonic() - self.began > _PATIENCE:
            self.percent = int(100 * fraction)
            self._draw(f"gmdesk: {self.percent}%")

    def wipe(self) -> None:
        if self.shown:
            self._draw("")

    def _draw(self, text: str) -> None:
        with contextlib.suppress(OSError):
            print(f"\r{text:{len(self.shown) or 1}}\r", end="", file=sys.stderr, flush=True)
        self.shown = text


_gauge = _Gauge()


@contextlib.contextmanager
def gauge() -> Iterator[Progress]:
    """The progress of a command, which only a terminal is shown."""
    _gauge.began, _gauge.percent = time.monotonic(), -1
    watched = sys.stderr is not None and not sys.stderr.closed and sys.stderr.isatty()
    try:
        yield _gauge if watched else silent
    finally:
        _gauge.wipe()


def show(lines: Iterable[str], *, as_they_are: bool = False) -> None:
    """Write to standard output. A reader that has stopped listening is no fault."""
    try:
        _write(sys.stdout, lines, as_they_are)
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


def _write(stream: TextIO | None, lines: Iterable[str], as_they_are: bool = False) -> None:
    if stream is None or stream.closed:
        return
    _gauge.wipe()
    encoding = stream.encoding or "utf-8"
    for line in lines:
        text = line if as_they_are else _encodable(_CONTROLS.sub(" ", line), encoding)
        stream.write(text + "\n")
    stream.flush()


def _encodable(text: str, encoding: str) -> str:
    with contextlib.suppress(UnicodeEncodeError):
        text.encode(encoding)
        return text
    fitted = (c if c.encode(encoding, "ignore") else _STAND_INS.get(c, "?") for c in text)
    return "".join(fitted)


def _silence(stream: TextIO) -> None:
    """Python flushes once more as it exits, and would complain."""
    with contextlib.suppress(OSError, ValueError), open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())
